"""Rectangles, partitions, and the question that is asked about them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, divide, spell
from rectpart.geometry.polygon import Polygon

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


@dataclass(frozen=True, init=False)
class Partition:
    """Rectangles that are meant to tile a polygon, in sorted order."""

    rectangles: tuple[Rectangle, ...]

    def __init__(self, rectangles: Iterable[Iterable[Number]]) -> None:
        vars(self).update(rectangles=tuple(sorted(map(Rectangle._make, rectangles))))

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


def off_lattice(partition: Partition, factor: int) -> Partition:
    """Undo the scaling of `on_lattice`."""
    if factor == 1:
        return partition
    return Partition((divide(c, factor) for c in rectangle) for rectangle in partition.rectangles)


@dataclass(frozen=True)
class Instance:
    """TH(P, δ, k): is there a vertex-cut partition of width ≥ δ with at most k rectangles?"""

    polygon: Polygon
    delta: Number = 0
    k: int | None = None
    """None sets no bound on the count."""

    def __post_init__(self) -> None:
        if self.delta < 0:
            raise InputError(f"delta must not be negative, and it is {spell(self.delta)}")
        if self.k is not None and self.k < 0:
            raise InputError(f"k must not be negative, and it is {self.k}")
