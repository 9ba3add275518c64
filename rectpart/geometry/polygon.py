"""Rectilinear polygons."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Self

from rectpart.display import Drawable, counted
from rectpart.geometry.clean import clean
from rectpart.geometry.given import RawRing
from rectpart.geometry.numbers import Number, Point, common_denominator, divide, quote
from rectpart.geometry.rings import Ring, corners_of, edges, signed_area, trace
from rectpart.geometry.snap import Move


@dataclass(frozen=True, init=False, repr=False)
class Polygon(Drawable):
    """A connected rectilinear region, with or without holes.

    The constructor cleans its rings, so that the interior lies on the left of each, every vertex
    is a corner, and rings meet at corners only. Coordinates are numbers of any kind, and are kept
    exactly, except that float noise is snapped with a warning. A positive `grid` snaps everything
    to its multiples instead, and 0 snaps nothing.

    >>> Polygon([(0, 0), (0, 1), (2, 1), (2, 0), (1, 0)]).outer
    ((0, 0), (2, 0), (2, 1), (0, 1))
    """

    outer: Ring
    holes: tuple[Ring, ...]
    points: tuple[Point, ...]
    """Point holes, which no rectangle may have in its interior."""
    name: str
    snapped: Move | None = field(default=None, init=False, compare=False)
    """The longest move of a coordinate, if any moved."""

    def __init__(
        self,
        outer: RawRing,
        holes: Iterable[RawRing] = (),
        *,
        points: RawRing = (),
        name: str = "",
        grid: Number | float | None = None,
    ) -> None:
        cleaned = clean(outer, holes, points, grid)
        self._fill(cleaned.rings, cleaned.points, name)
        if cleaned.snapped:
            vars(self).update(snapped=cleaned.snapped)

    def __repr__(self) -> str:
        name = f" {quote(self.name)}" if self.name else ""
        return f"<Polygon{name}: {self._size()}>"

    def _size(self) -> str:
        size = f"{self.vertex_count:,} vertices, {counted(len(self.holes), 'hole')}"
        return f"{size}, {counted(len(self.points), 'point hole')}" if self.points else size

    @classmethod
    def _traced(cls, rings: Sequence[Ring], points: Iterable[Point] = (), name: str = "") -> Self:
        """Skip the cleaning, for rings that come from `trace`."""
        polygon = object.__new__(cls)
        polygon._fill(rings, points, name)
        return polygon

    def _fill(self, rings: Sequence[Ring], points: Iterable[Point], name: str) -> None:
        vars(self).update(outer=rings[0], holes=tuple(rings[1:]), points=tuple(points), name=name)

    @property
    def rings(self) -> tuple[Ring, ...]:
        return (self.outer, *self.holes)

    @property
    def vertex_count(self) -> int:
        return sum(map(len, self.rings))

    @property
    def bounds(self) -> tuple[Number, Number, Number, Number]:
        """The least x and y, then the greatest."""
        xs, ys = zip(*self.outer, strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def area(self) -> Number:
        return sum(map(signed_area, self.rings))

    @property
    def perimeter(self) -> Number:
        steps = (x1 - x0 + y1 - y0 for ring in self.rings for (x0, y0), (x1, y1) in edges(ring))
        return sum(max(step, -step) for step in steps)


def polygons_of(corners: dict[Point, int]) -> list[Polygon]:
    """The connected parts of the region with these signed corners."""
    return [Polygon._traced(rings) for rings in trace(corners)]


def pieces(polygon: Polygon) -> list[Polygon]:
    """Split a polygon where it is pinched to a point, which is the form that solvers want.

    A piece has a connected interior, and each ring turns left wherever rings touch. So its reflex
    vertices are exactly its right turns, and rectangles = cuts + 1 − holes. A hole that touches
    the outline has become part of it. Point holes are left behind.
    """
    if len({vertex for ring in polygon.rings for vertex in ring}) == polygon.vertex_count:
        return [Polygon._traced(polygon.rings)]
    return [Polygon._traced(rings) for rings in trace(corners_of(polygon.rings), join=False)]


def on_lattice(polygon: Polygon, *lengths: Number) -> tuple[Polygon, int]:
    """The polygon scaled so that it and the given lengths are integral, and the factor used."""
    coordinates = set(chain.from_iterable(chain(*polygon.rings, polygon.points)))
    factor = common_denominator((*coordinates, *lengths))
    if factor == 1:
        return polygon, 1

    def scaled(points: Ring) -> Ring:
        return tuple((divide(x * factor, 1), divide(y * factor, 1)) for x, y in points)

    rings = [scaled(ring) for ring in polygon.rings]
    return Polygon._traced(rings, scaled(polygon.points), polygon.name), factor
