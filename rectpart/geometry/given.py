"""Lists and points as people pass them, turned into exact numbers or refused by name."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from rectpart.errors import InputError
from rectpart.geometry.numbers import TOO_LARGE, Number, Point, exact, quote
from rectpart.geometry.snap import may_be_noise

RawRing = Iterable[Iterable[Any]]
"""Pairs of numbers of any kind: a list of tuples, say, or an array of two columns."""


def as_list(items: Any, what: str) -> list[Any]:
    """The items of a list, an array or an iterator; but text and mappings are not lists."""
    if type(items) is list:
        return items
    try:
        if not isinstance(items, str | bytes | Mapping):
            return list(items)
    except TypeError:
        pass
    raise InputError(f"{quote(items)} is not {what}")


def exact_points(raw: RawRing, each: str, doubles: set[Number]) -> Sequence[Point]:
    """Pairs of exact numbers. Those that may be float noise are added to `doubles`.

    `each` is what a message calls one of the points.
    """
    items = as_list(raw, "a list of points")
    high = TOO_LARGE
    try:
        points: list[Point] = [
            (x, y)
            for x, y in items
            if type(x) is int is type(y) and abs(x) < high and abs(y) < high
        ]
        if len(points) == len(items):
            return points
    except (TypeError, ValueError):
        pass
    points = []
    try:
        points.extend(_exact_point(item, doubles) for item in items)
    except InputError as error:
        raise InputError(f"{each} {len(points) + 1}: {error}") from None
    return points


def _exact_point(item: Any, doubles: set[Number]) -> Point:
    if isinstance(item, Mapping):
        named = {str(key).strip().lower(): value for key, value in item.items()}
        item = [named["x"], named["y"]] if {"x", "y"} <= named.keys() else item
    if len(pair := as_list(item, "a point [x, y]")) != 2:
        raise InputError(f"{quote(item)} is not a point [x, y]")
    point = exact(pair[0]), exact(pair[1])
    for given, value in zip(pair, point, strict=True):
        if may_be_noise(given, value):
            doubles.add(value)
    return point
