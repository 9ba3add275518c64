"""The one place where rings, as people write them, become a polygon's rings."""

from collections.abc import Iterable, Sequence

from rectpart.errors import InputError
from rectpart.geometry.numbers import Point, spell_point
from rectpart.geometry.rings import Ring, corners_of, edges, signed_area, trace


def clean(outer: Sequence[Point], holes: Iterable[Sequence[Point]]) -> list[Ring]:
    """The outer ring and then the holes, in the normal form of `Polygon`."""
    rings = [_wound(outer, 1), *(_wound(hole, -1) for hole in holes)]
    parts = trace(corners_of(rings))
    if not parts:
        raise InputError("the polygon encloses nothing")
    if len(parts) > 1:
        raise InputError(
            f"the polygon falls apart: a second part is at {spell_point(parts[1][0][0])}"
        )
    return parts[0]


def _wound(ring: Sequence[Point], sign: int) -> Sequence[Point]:
    for start, end in edges(ring):
        if start[0] != end[0] and start[1] != end[1]:
            raise InputError(f"the edge from {spell_point(start)} to {spell_point(end)} is slanted")
    return ring if sign * signed_area(ring) >= 0 else ring[::-1]
