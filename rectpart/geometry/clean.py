"""The one place where rings, as people write them, become a polygon's rings.

Each ring is turned into signed corners, the holes' are subtracted from the outline's, and the sum
is traced afresh. That one step mends winding, repeated and collinear vertices, spikes, the seams
of keyholes, and holes that lie along the boundary or along each other. What it cannot mend is
looked at again, to name the ring at fault.
"""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from rectpart.errors import InputError, located
from rectpart.geometry.given import RawRing, as_list, exact_points
from rectpart.geometry.numbers import (
    MAX_DIGITS,
    TOO_LARGE,
    Number,
    Point,
    spell_point,
)
from rectpart.geometry.rings import Ring, corners_of, edges, trace
from rectpart.geometry.snap import Grid, Move, is_long_double, snapped


class Cleaned(NamedTuple):
    rings: list[Ring]
    """The outer ring and then the holes, in the normal form of `Polygon`."""
    points: list[Point]
    snapped: Move | None


def clean(
    outer: RawRing, holes: Iterable[RawRing] = (), points: RawRing = (), grid: Grid = None
) -> Cleaned:
    doubles: set[Number] = set()
    rings = [exact_points(outer, "vertex", doubles)]
    with located("holes"):
        holes = as_list(holes, "a list of rings")
    for number, hole in enumerate(holes, 1):
        rings.append(exact_points(hole, f"hole {number}, vertex", doubles))
    rings.append(exact_points(points, "point hole", doubles))
    try:
        return _cleaned(rings, grid, doubles)
    except InputError:
        # Fractions are taken as meant if they make a polygon. These may have been made of floats.
        suspects = {c for ring in rings for point in ring for c in point if is_long_double(c)}
        if grid is not None or suspects == doubles:
            raise
    return _cleaned(rings, grid, suspects)


def _cleaned(rings: list[Sequence[Point]], grid: Grid, doubles: set[Number]) -> Cleaned:
    """The last of the rings is the point holes."""
    scale = _scale(rings)
    rings, move = snapped(rings, grid, doubles)
    if move:
        scale = _scale(rings)
    *rings, spots = rings
    traced = _traced(rings) if scale == 1 else _traced_as_integers(rings, scale)
    _check_points_inside(traced, spots)
    return Cleaned(traced, list(dict.fromkeys(spots)), move)


def _traced(rings: list[Sequence[Point]]) -> list[Ring]:
    rings = [_wound(ring, -1 if i else 1) for i, ring in enumerate(rings)]
    try:
        parts = trace(corners_of(rings))
    except InputError:
        _check_each_ring(rings)
        _check_holes_inside(rings)
        raise
    if not parts:
        raise InputError("the polygon encloses nothing")
    if len(rings) > 1 and sorted(map(len, rings)) != sorted(map(len, parts[0])):
        _check_each_ring(rings)  # One ring's fault may have been cancelled by another ring.
    if len(parts) > 1:
        raise InputError(
            f"the polygon falls apart: a second part is at {spell_point(parts[1][0][0])}"
        )
    return parts[0]


def _traced_as_integers(rings: list[Sequence[Point]], scale: int) -> list[Ring]:
    """The same, ten times as fast as in fractions."""
    original: dict[Number, Number] = {}

    def scaled(value: Number) -> int:
        original[whole := value.numerator * (scale // value.denominator)] = value
        return whole

    try:
        traced = _traced([[(scaled(x), scaled(y)) for x, y in ring] for ring in rings])
    except InputError:
        traced = None
    if traced is None:
        return _traced(rings)  # for a message in the user's own coordinates
    return [tuple((original[x], original[y]) for x, y in ring) for ring in traced]


def slanted_edge(ring: Sequence[Point]) -> tuple[Point, Point] | None:
    """A slanted edge that the ring does not run back along, as it does on a seam or a spike."""
    slanted = [(a, b) for a, b in edges(ring) if a[0] != b[0] and a[1] != b[1]]
    if not slanted:
        return None
    slopes = [Fraction(b[1] - a[1], b[0] - a[0]) for a, b in slanted]
    loose_ends: Counter[tuple[Point, Fraction]] = Counter()
    for (start, end), slope in zip(slanted, slopes, strict=True):
        loose_ends[start, slope] -= 1
        loose_ends[end, slope] += 1
    for edge, slope in zip(slanted, slopes, strict=True):
        if any(loose_ends[end, slope] for end in edge):
            return edge
    return None


def _wound(ring: Sequence[Point], sign: int) -> Sequence[Point]:
    """The ring, run so that its area has this sign."""
    twice_area: Number = 0
    rectilinear = True
    for (x0, y0), (x1, y1) in edges(ring):
        if y0 != y1:
            twice_area += (x0 + x1) * (y1 - y0)
            rectilinear &= x0 == x1
    if not rectilinear and (edge := slanted_edge(ring)):
        (x0, y0), (x1, y1) = edge
        short, long = sorted((max(x1 - x0, x0 - x1), max(y1 - y0, y0 - y1)))
        hint = "; if that is rounding, set a grid to snap to" if 1000 * short < long else ""
        raise InputError(f"the edge from {' to '.join(map(spell_point, edge))} is slanted{hint}")
    return ring if sign * twice_area >= 0 else ring[::-1]


def _check_each_ring(rings: list[Sequence[Point]]) -> None:
    for number, ring in enumerate(rings):
        if len(ring) > 5:  # fewer vertices make a rectangle at most
            with located(
                f"hole {number} crosses itself" if number else "the outline crosses itself"
            ):
                trace(corners_of([ring[::-1] if number else ring]))


def _check_holes_inside(rings: list[Sequence[Point]]) -> None:
    outline, *holes = ([p for p, w in corners_of([ring]).items() if w % 2] for ring in rings)
    numbers = {min(hole): number for number, hole in enumerate(holes, 1) if hole}
    if outside := _uncovered(outline, numbers):
        place = min(outside)
        raise InputError(f"hole {numbers[place]} lies outside the polygon at {spell_point(place)}")


def _check_points_inside(rings: list[Ring], points: Sequence[Point]) -> None:
    """A point on the boundary is inside: one of the four quadrants around it is covered."""
    for sx, sy in (1, 1), (1, -1), (-1, 1), (-1, -1):
        if not points:
            return
        mirrored = [(sx * x, sy * y) for ring in rings for x, y in ring]
        outside = _uncovered(mirrored, [(sx * x, sy * y) for x, y in points])
        points = [(sx * x, sy * y) for x, y in outside]
    if points:
        raise InputError(f"the point hole {spell_point(points[0])} lies outside the polygon")


def _uncovered(corners: Iterable[Point], probes: Iterable[Point]) -> list[Point]:
    """The probes just north-east of which there is none of the region with these corners."""
    heights: list[Number] = []  # of the horizontal edges that cross the sweep line
    waiting = sorted(corners, reverse=True)
    outside = []
    for x, y in sorted(probes):
        while waiting and waiting[-1][0] <= x:
            at = bisect_left(heights, height := waiting.pop()[1])
            if heights[at : at + 1] == [height]:
                del heights[at]
            else:
                heights.insert(at, height)
        if bisect_right(heights, y) % 2 == 0:
            outside.append((x, y))
    return outside


def _scale(rings: list[Sequence[Point]]) -> int:
    """The common denominator, which many unlike fractions would make enormous."""
    scale = 1
    for denominator in {c.denominator for ring in rings for point in ring for c in point}:
        if (scale := lcm(scale, denominator)) > TOO_LARGE:
            raise InputError(
                f"the common denominator has more digits than the limit of {MAX_DIGITS}"
            )
    return scale
