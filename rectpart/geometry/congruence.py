"""Which polygons are the same but for a translation, a quarter turn or a reflection.

A polygon is fixed by the multiset of its vertices. So move it to the origin in each of its eight
orientations, sort the vertices, and take the least list: congruent polygons get the same one.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, product
from math import gcd
from typing import NamedTuple

from rectpart.geometry.numbers import Number, Point, common_denominator, divide
from rectpart.geometry.partition import Rectangle
from rectpart.geometry.polygon import Polygon

Span = tuple[Number, Number]


class Turn(NamedTuple):
    """One of the eight orientations. The mirrors come before the swap."""

    mirror_x: bool
    mirror_y: bool
    swap: bool


TURNS = [Turn(*choices) for choices in product((False, True), repeat=3)]


class Pose(NamedTuple):
    form: int
    """The index of the first polygon that is congruent to this one."""
    turn: Turn
    """What takes this polygon to the standard orientation of its form."""
    origin: Point
    """The least x and the least y."""


class _AtOrigin(NamedTuple):
    """A polygon in the coarsest whole units that hold it. Its translates give the same."""

    scale: int
    point_holes: int
    """So many of the coordinates are theirs. Those of the vertices follow."""
    xs: tuple[int, ...]
    ys: tuple[int, ...]


def poses(polygons: Iterable[Polygon]) -> Iterator[Pose]:
    forms: dict[object, int] = {}
    translates: dict[_AtOrigin, tuple[int, Turn]] = {}  # spares most polygons the eight sorts
    for index, polygon in enumerate(polygons):
        shape, origin = _at_origin(polygon)
        if shape not in translates:
            listing, turn = min(_listings(shape))
            form = forms.setdefault((shape.scale, shape.point_holes, listing), index)
            translates[shape] = form, turn
        form, turn = translates[shape]
        yield Pose(form, turn, origin)


def _at_origin(polygon: Polygon) -> tuple[_AtOrigin, Point]:
    """Also gives the polygon's least x and least y."""
    given_xs, given_ys = zip(*chain(polygon.points, *polygon.rings), strict=True)
    scale = common_denominator(given_xs + given_ys)
    xs = [x.numerator * (scale // x.denominator) for x in given_xs]
    ys = [y.numerator * (scale // y.denominator) for y in given_ys]
    left, bottom = min(xs), min(ys)
    origin = given_xs[xs.index(left)], given_ys[ys.index(bottom)]
    xs, ys = [x - left for x in xs], [y - bottom for y in ys]
    if (factor := gcd(scale, *xs, *ys)) > 1:
        xs, ys = [x // factor for x in xs], [y // factor for y in ys]
    return _AtOrigin(scale // factor, len(polygon.points), tuple(xs), tuple(ys)), origin


def _listings(shape: _AtOrigin) -> Iterator[tuple[tuple[int, ...], Turn]]:
    """The sorted point holes and then the sorted vertices, in each orientation."""
    width, height = max(shape.xs), max(shape.ys)
    mirrored_xs, mirrored_ys = [width - x for x in shape.xs], [height - y for y in shape.ys]
    for turn in TURNS:
        xs = mirrored_xs if turn.mirror_x else shape.xs
        ys = mirrored_ys if turn.mirror_y else shape.ys
        points = list(zip(ys, xs, strict=True) if turn.swap else zip(xs, ys, strict=True))
        holes, vertices = points[: shape.point_holes], points[shape.point_holes :]
        yield tuple(chain(*sorted(holes), *sorted(vertices))), turn


def reoriented(tiles: Sequence[Rectangle], source: Turn, target: Turn) -> list[Rectangle]:
    """A tiling of one polygon, turned to fit a congruent one, with its corner at the origin."""
    across = _from_zero([(r.x0, r.x1) for r in tiles], source.mirror_x)
    up = _from_zero([(r.y0, r.y1) for r in tiles], source.mirror_y)
    if source.swap != target.swap:
        across, up = up, across
    across, up = _from_zero(across, target.mirror_x), _from_zero(up, target.mirror_y)
    return sorted(Rectangle(x0, y0, x1, y1) for (x0, x1), (y0, y1) in zip(across, up, strict=True))


def _from_zero(spans: list[Span], mirror: bool) -> list[Span]:
    if mirror:
        spans = [(-high, -low) for low, high in spans]
    least = min(low for low, _ in spans)
    return [(divide(low - least, 1), divide(high - least, 1)) for low, high in spans]


def translated(tiles: Sequence[Rectangle], by: Point) -> Iterator[tuple[Number, ...]]:
    dx, dy = by
    for x0, y0, x1, y1 in tiles:
        yield divide(x0 + dx, 1), divide(y0 + dy, 1), divide(x1 + dx, 1), divide(y1 + dy, 1)
