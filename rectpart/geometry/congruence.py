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

Turn = tuple[bool, bool, bool]
"""Whether to mirror x, whether to mirror y, and whether then to swap them."""


class Pose(NamedTuple):
    form: int
    """The index of the first polygon that is congruent to this one."""
    turn: Turn
    """What takes this polygon to the standard orientation of its form."""
    origin: Point
    """The least x and the least y."""


def poses(polygons: Iterable[Polygon]) -> Iterator[Pose]:
    forms: dict[object, int] = {}
    translates: dict[object, tuple[int, Turn]] = {}  # spares most polygons the eight sorts
    for index, polygon in enumerate(polygons):
        axes = list(zip(*chain(polygon.points, *polygon.rings), strict=True))
        scale = common_denominator(chain(*axes))
        xs, ys = ([c.numerator * (scale // c.denominator) for c in axis] for axis in axes)
        origin = axes[0][xs.index(left := min(xs))], axes[1][ys.index(bottom := min(ys))]
        xs, ys = [x - left for x in xs], [y - bottom for y in ys]
        if (factor := gcd(scale, *xs, *ys)) > 1:
            xs, ys = [x // factor for x in xs], [y // factor for y in ys]
        key = (scale // factor, len(polygon.points), *xs, *ys)
        if key not in translates:
            listing, turn = min(_listings(xs, ys, len(polygon.points)))
            translates[key] = forms.setdefault((*key[:2], *listing), index), turn
        yield Pose(*translates[key], origin)


def _listings(xs: list[int], ys: list[int], points: int) -> Iterator[tuple[list[int], Turn]]:
    """The sorted point holes and then the sorted vertices, in each orientation."""
    width, height = max(xs), max(ys)
    across, up = [xs, [width - x for x in xs]], [ys, [height - y for y in ys]]
    for turn in product((False, True), (False, True), (False, True)):
        us, vs = across[turn[0]], up[turn[1]]
        pairs = list(zip(vs, us, strict=True) if turn[2] else zip(us, vs, strict=True))
        yield list(chain(*sorted(pairs[:points]), *sorted(pairs[points:]))), turn


def reoriented(tiles: Sequence[Rectangle], source: Turn, target: Turn) -> list[Rectangle]:
    """A tiling of one polygon, turned to fit a congruent one, with its corner at the origin."""
    spans = [[(r.x0, r.x1) for r in tiles], [(r.y0, r.y1) for r in tiles]]
    spans = [_from_zero(axis, mirror) for axis, mirror in zip(spans, source, strict=False)]
    if source[2] != target[2]:
        spans.reverse()
    spans = [_from_zero(axis, mirror) for axis, mirror in zip(spans, target, strict=False)]
    return sorted(Rectangle(x0, y0, x1, y1) for (x0, x1), (y0, y1) in zip(*spans, strict=True))


def _from_zero(spans: list[tuple[Number, Number]], mirror: bool) -> list[tuple[Number, Number]]:
    spans = [(-high, -low) for low, high in spans] if mirror else spans
    least = min(low for low, _ in spans)
    return [(divide(low - least, 1), divide(high - least, 1)) for low, high in spans]


def translated(tiles: Sequence[Rectangle], by: Point) -> Iterator[tuple[Number, ...]]:
    for tile in tiles:
        yield tuple(divide(c + offset, 1) for c, offset in zip(tile, by * 2, strict=True))
