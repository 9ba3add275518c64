"""The forms of shapes, apart from where they stand: point lists, rectangles and trapezoids.

Each distinct form is kept once, under a number. Point lists stay bytes until the whole file has
been read, and are then decoded together.
"""

from collections.abc import Sequence
from itertools import chain

import numpy as np

from rectpart.formats.layouts.library import FARTHEST, Vector, keeping
from rectpart.formats.layouts.oasis.stream import (
    DIRECTIONS,
    FIRST_GENERAL_LIST,
    LAST_LIST,
    Damage,
    too_far,
)
from rectpart.geometry.arrays import Chains, Flags, Integers, spans

PointList = tuple[int, bytes]
Corners = tuple[Vector, ...]

_ACROSS_FIRST, _UP_FIRST, _ALONG_AXES, _WITH_DIAGONALS = range(FIRST_GENERAL_LIST)
_BLOCK = 2**15
"""How many lists are decoded at a time, so that scratch arrays stay small."""


class Forms:
    """Point lists have the numbers from 0 up, and lists of corners those from -1 down."""

    def __init__(self, *, closed: bool) -> None:
        self._closed = closed
        self._lists: dict[PointList, int] = {}
        self._corners: dict[Corners, int] = {}

    def of_list(self, steps: PointList) -> int:
        return self._lists.setdefault(steps, len(self._lists))

    def of_corners(self, corners: Corners) -> int:
        return self._corners.setdefault(corners, -1 - len(self._corners))

    def decoded(self) -> Chains:
        """Form n is chain n, which for a negative number counts from the end."""
        lists, corners = list(self._lists), list(self._corners)[::-1]
        blocks = [
            _decode(lists[start : start + _BLOCK], self._closed)
            for start in range(0, len(lists), _BLOCK)
        ]
        coordinates = np.fromiter(chain.from_iterable(chain.from_iterable(corners)), np.int64)
        sizes = np.fromiter(map(len, corners), np.int64)
        return Chains.joined([*blocks, Chains.of_sizes(near(coordinates).reshape(-1, 2), sizes)])


def near(coordinates: Integers) -> Integers:
    """The same coordinates, if they are within the limit."""
    if coordinates.size and not -FARTHEST < coordinates.min() <= coordinates.max() < FARTHEST:
        raise too_far()
    return coordinates


def trapezoid(w: int, h: int, a: int, b: int, *, upright: bool) -> Corners:
    """In a box of w by h. Its two slanted sides lean by a and by b."""
    if upright:
        return (0, max(a, 0)), (0, h + min(b, 0)), (w, h - max(b, 0)), (w, -min(a, 0))
    return (max(a, 0), h), (w + min(b, 0), h), (w - max(b, 0), 0), (-min(a, 0), 0)


def compact_trapezoid(kind: int, w: int, h: int) -> Corners:
    """The 26 types of CTRAPEZOID. Where a type fixes w by h, or h by w, that has been done."""
    if kind < 16:
        upright = kind >= 8
        leans = _UPRIGHT_LEANS[kind - 8] if upright else _LYING_LEANS[kind]
        length, thickness = (h, w) if upright else (w, h)
        a, b = (lean * thickness for lean in leans)
        if max(abs(a), abs(b), abs(a - b)) > length:
            raise Damage("a CTRAPEZOID is too short for its slanted sides")
        return trapezoid(w, h, a, b, upright=upright)
    match kind:
        case 16:
            return (0, 0), (0, h), (w, 0)
        case 17:
            return (0, 0), (0, h), (w, h)
        case 18:
            return (0, 0), (w, h), (w, 0)
        case 19:
            return (0, h), (w, h), (w, 0)
        case 20:
            return (0, 0), (h, h), (w, 0)
        case 21:
            return (0, h), (w, h), (h, 0)
        case 22:
            return (0, 0), (0, h), (w, w)
        case 23:
            return (w, 0), (0, w), (w, h)
        case 24 | 25:
            return (0, 0), (w, 0), (w, h), (0, h)
    raise Damage(f"there is no type {kind} of CTRAPEZOID")


_LYING_LEANS = (0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, 1), (1, 1), (-1, -1)
_UPRIGHT_LEANS = (0, 1), (0, -1), (-1, 0), (1, 0), (-1, 1), (1, -1), (-1, -1), (1, 1)


def _decode(lists: Sequence[PointList], closed: bool) -> Chains:
    """The points of each list, from (0, 0) on."""
    kinds = np.array([kind for kind, _ in lists])
    values, starts = _integers([steps for _, steps in lists])
    counts = np.diff(starts)
    kind, place = np.repeat(kinds, counts), spans(np.zeros_like(counts), counts)
    steps = Chains(_steps(values, kind, place), starts)
    steps = keeping(steps, ~_is_second(values, kind, place))

    # A list of the last type gives each step as a change from the step before.
    changes = np.repeat(kinds == LAST_LIST, steps.sizes)
    if changes.any():
        steps.points[changes] = near(_running_sums(steps)[changes])

    # A polygon of alternating steps leaves out its last corner, which is level with its first.
    implied = closed & (kinds <= _UP_FIRST)
    sizes = 1 + steps.sizes + implied
    found = Chains.of_sizes(np.zeros((sizes.sum(), 2), np.int64), sizes)
    found.points[spans(found.starts[:-1] + 1, steps.sizes)] = near(_running_sums(steps))
    last = found.starts[1:][implied] - 1
    kept_axis = 1 - (kinds + steps.sizes)[implied] % 2
    found.points[last, kept_axis] = found.points[last - 1, kept_axis]
    return found


def _integers(strings: list[bytes]) -> tuple[Integers, Integers]:
    """The unsigned integers in all the strings, and where those of each string start."""
    data = np.frombuffer(b"".join(strings), np.uint8)
    bounds = np.concatenate([[0], np.flatnonzero(data < 128) + 1])
    lengths = np.diff(bounds)
    bits, shifts = (data & 127).astype(np.int64), 7 * spans(np.zeros_like(lengths), lengths)
    if bits[shifts >= 56].any():
        raise too_far()
    values = np.add.reduceat(bits << np.minimum(shifts, 56), bounds[:-1])
    return values, np.searchsorted(bounds, np.cumsum([0, *map(len, strings)]))


def _steps(values: Integers, kind: Integers, place: Integers) -> Integers:
    """The step that starts with each integer, given the type of its list and its place there."""
    signed = np.where(values & 1, -(values >> 1), values >> 1)
    cases = [kind <= _UP_FIRST, kind == _ALONG_AXES, kind == _WITH_DIAGONALS]
    direction = np.select(cases, [(kind + place) & 1, values & 3, values & 7], values >> 1 & 7)
    length = np.select(cases, [signed, values >> 2, values >> 3], values >> 4)
    steps: Integers = np.array(DIRECTIONS).take(direction, axis=0) * length[:, None]
    pairs = np.flatnonzero(((kind >= FIRST_GENERAL_LIST) & (values & 1 == 1))[:-1])
    steps[pairs, 0] = np.where(values[pairs] & 2, -1, 1) * (values[pairs] >> 2)
    steps[pairs, 1] = signed[pairs + 1]
    return steps


def _is_second(values: Integers, kind: Integers, place: Integers) -> Flags:
    """Whether each integer is the second half of a general step.

    An odd integer that starts a step has a second half. So a step starts after every even
    integer, and from there on, as long as they are odd, firsts and seconds alternate.
    """
    surely_first = (place == 0) | (kind < FIRST_GENERAL_LIST)
    surely_first[1:] |= values[:-1] & 1 == 0
    index = np.arange(len(values))
    second: Flags = (index - np.maximum.accumulate(index * surely_first)) & 1 == 1
    return second


def _running_sums(steps: Chains) -> Integers:
    """Within each chain. The total may wrap round, but its differences are right."""
    totals = np.concatenate([np.zeros((1, 2), np.int64), np.cumsum(steps.points, axis=0)])
    sums: Integers = totals[1:] - np.repeat(totals[steps.starts[:-1]], steps.sizes, axis=0)
    return sums
