"""Rectangles, partitions, and the question that is asked about them."""

import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from math import floor, inf
from typing import Literal, NamedTuple

from rectpart.display import Drawable, counted
from rectpart.errors import InputError, InputWarning, located
from rectpart.geometry.given import as_list, exact_points
from rectpart.geometry.numbers import Number, Point, divide, exact, quote, spell
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.snap import (
    Grid,
    Move,
    Snapped,
    denoised_length,
    is_fraction,
    longest,
    may_be_noise,
    snapped,
)

Incidence = Literal["vertex", "anchored", "any"]
"""Where each cut must start: at a reflex vertex, anywhere on the boundary, or anywhere at all."""


class Rectangle(NamedTuple):
    """From its south-west corner to its north-east corner."""

    x0: Number
    y0: Number
    x1: Number
    y1: Number

    @property
    def width(self) -> Number:
        """The shorter side."""
        return min(self.x1 - self.x0, self.y1 - self.y0)

    def __str__(self) -> str:
        return f"[{', '.join(map(spell, self))}]"


@dataclass(frozen=True, init=False, repr=False)
class Partition(Drawable):
    """Rectangles that are meant to tile a polygon, in sorted order."""

    rectangles: tuple[Rectangle, ...]
    snapped: Move | None = field(default=None, init=False, compare=False)
    """The longest move of a coordinate, if any moved on the way in."""

    def __init__(
        self, rectangles: Iterable[Iterable[Number]], _snapped: Move | None = None
    ) -> None:
        vars(self).update(
            rectangles=tuple(sorted(map(Rectangle._make, rectangles))), snapped=_snapped
        )

    def __repr__(self) -> str:
        return f"<Partition: {counted(self.count, 'rectangle')}>"

    @property
    def count(self) -> int:
        return len(self.rectangles)

    @property
    def width(self) -> Number:
        """The smallest side of any rectangle."""
        return min(rectangle.width for rectangle in self.rectangles)

    def ink(self, polygon: Polygon) -> Number:
        """The total length of the cuts."""
        half_perimeters = sum(x1 - x0 + y1 - y0 for x0, y0, x1, y1 in self.rectangles)
        return divide(2 * half_perimeters - polygon.perimeter, 2)


def partition_of(rows: object, polygon: Polygon | None = None, grid: Grid = None) -> Partition:
    """Rows x0, y0, x1, y1 of numbers of any kind, with their noise snapped as the polygon's was."""
    corners: list[Point] = []
    doubles: set[Number] = set()
    for number, item in enumerate(as_list(rows, "a list of rectangles"), 1):
        try:
            if len(row := as_list(item, "[x0, y0, x1, y1]")) != 4:
                raise InputError(f"{quote(item)} is not [x0, y0, x1, y1]")
            corners += exact_points([row[:2], row[2:]], "corner", doubles)
        except InputError as error:
            raise InputError(f"rectangle {number}: {error}") from None
    # The polygon's own coordinates stay where they are, and draw their neighbours to them.
    fixed = [*polygon.rings, polygon.points] if polygon and doubles and grid is None else []
    doubles.difference_update(*(point for ring in fixed for point in ring))
    (moved, *_), move = snapped([corners, *fixed], grid, doubles)
    return Partition((low + high for low, high in zip(moved[::2], moved[1::2], strict=True)), move)


def off_lattice(partition: Partition, factor: int) -> Partition:
    """Undo the scaling of `on_lattice`."""
    if factor == 1:
        return partition
    return Partition((divide(c, factor) for c in rectangle) for rectangle in partition.rectangles)


def least_side(given: object, polygons: Iterable[Polygon]) -> Move:
    """A bound on the width as it was given, and as it is used: denoised with these polygons.

    A fraction never moves.
    """
    length = exact(given)
    if length <= 0 or is_fraction(given):
        return Move(length, length)
    is_noisy = may_be_noise(given, length)
    shapes = (Snapped(list(p.rings), p.snapped) for p in polygons if is_noisy or p.snapped)
    if (move := Move(length, denoised_length(length, is_noisy, shapes))).length:
        warnings.warn(f"snapped float noise in the least side, {move}", InputWarning, stacklevel=3)
    return move


@dataclass(frozen=True, init=False, repr=False)
class Instance(Drawable):
    """TH(P, δ, k): is there a vertex-cut partition of width ≥ δ with at most k rectangles?

    Float noise in δ is snapped along with the polygon's, with a warning.
    """

    polygon: Polygon
    delta: Number
    k: int | None
    """None sets no bound on the count."""
    snapped: Move | None = field(default=None, init=False, compare=False)
    """The longest move of δ or of a coordinate, if any moved."""

    def __init__(
        self, polygon: Polygon, delta: Number | float | str = 0, k: int | None = None
    ) -> None:
        if not isinstance(polygon, Polygon):
            raise InputError(f"{quote(polygon)} is not a Polygon; as_polygon makes one")
        with located("delta"):
            width = least_side(delta, [polygon])
        if width.new < 0:
            raise InputError(f"delta must not be negative, and it is {spell(width.new)}")
        with located("k"):
            most = None if k is None or k == inf else floor(exact(k))
        if most is not None and most < 0:
            raise InputError(f"k must not be negative, and it is {most}")
        move = longest([polygon.snapped, width])
        vars(self).update(polygon=polygon, delta=width.new, k=most, snapped=move)

    def __repr__(self) -> str:
        bound = "no bound on the count" if self.k is None else f"k = {self.k:,}"
        return f"<Instance: {self.polygon._size()}, δ = {spell(self.delta)}, {bound}>"

    def asking(self, delta: Number | float | str | None, k: int | None) -> "Instance":
        """The same polygon, with these bounds where they are not None."""
        most = self.k if k is None else k
        if delta is not None:
            return Instance(self.polygon, delta, most)
        other = Instance(self.polygon, self.delta, most)
        vars(other).update(snapped=self.snapped)
        return other
