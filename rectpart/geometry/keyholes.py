"""A polygon with holes as one ring, for formats that have no holes.

The ring runs along a seam to each hole, round it, and back along the same seam.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.rings import Ring, edges
from rectpart.geometry.tracing import highest_below


def keyhole(rings: Sequence[Ring]) -> Ring:
    """For the rings of a `Polygon`. A seam drops from each hole's least vertex to an edge."""
    outer, *holes = rings
    if not holes:
        return outer
    floors = [(a, b) for ring in rings for a, b in edges(ring) if a[0] < b[0]]
    xs, ys = (sorted({point[axis] for ring in rings for point in ring}) for axis in (0, 1))
    column, row = ({value: rank for rank, value in enumerate(axis)} for axis in (xs, ys))
    below = highest_below(
        *np.array([(column[a[0]], column[b[0]], row[a[1]]) for a, b in floors]).T,
        *np.array([(column[hole[0][0]], row[hole[0][1]]) for hole in holes]).T,
    )
    standing: defaultdict[tuple[Point, Point], list[Ring]] = defaultdict(list)
    for hole, floor in zip(holes, below.tolist(), strict=True):
        standing[floors[floor]].append(hole)

    walk: list[Point] = []
    waiting = list(edges(outer))[::-1]
    while waiting:
        start, end = waiting.pop()
        if not walk or walk[-1] != start:
            walk.append(start)
        for hole in sorted(standing.pop((start, end), []), reverse=True):
            foot = hole[0][0], start[1]
            detour = [(foot, hole[0]), *edges(hole), (hole[0], foot), (foot, foot)]
            waiting += reversed(detour)
    return tuple(walk)


def rough_keyhole(rings: Sequence[Ring]) -> Ring:
    """For rings of any kind and winding. The seams start at the first vertex, and may cross."""
    outer, *holes = rings
    walk = list(outer)
    for hole in holes:
        against = hole[::-1] if _twice_area(hole) * _twice_area(outer) > 0 else hole
        walk += outer[0], *against, against[0]
    return tuple(walk)


def _twice_area(ring: Ring) -> Number:
    return sum((x0 + x1) * (y1 - y0) for (x0, y0), (x1, y1) in edges(ring))
