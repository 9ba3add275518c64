"""Partitions and bounds in O(n log n) time, which stand in when a solver runs out of time.

Any set of whole horizontal rays becomes a vertex-cut partition once every reflex vertex that they
miss draws its vertical ray as far as the first of them. Polygons are those of `pieces`.
"""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Collection

from rectpart.geometry.numbers import Number, Point, divide
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import (
    HORIZONTAL,
    VERTICAL,
    Segment,
    cut_up,
    rays,
    reflex_vertices,
    segment,
)
from rectpart.geometry.rings import edges


def completed(piece: Polygon, drawn: Collection[Segment]) -> Partition:
    """The partition that has these horizontal rays, and otherwise only vertical cuts."""
    served = {cut.at(end) for cut in drawn for end in (cut.low, cut.high)}
    events: list[tuple[Number, int, Number, int]] = [
        (x, 1, y, heading[1])
        for (x, y), heading in reflex_vertices(piece.rings).items()
        if (x, y) not in served
    ]
    for axis, y, low, high in *drawn, *(segment(*e) for ring in piece.rings for e in edges(ring)):
        if axis == HORIZONTAL:
            events += (low, 0, y, 0), (high, 2, y, 0)
    cuts, heights = list(drawn), list[Number]()
    for x, kind, y, way in sorted(events):
        if kind == 1:
            end = heights[bisect_right(heights, y) if way > 0 else bisect_left(heights, y) - 1]
            cuts.append(segment((x, y), (x, end)))
        elif kind == 0:
            insort(heights, y)
        else:
            heights.pop(bisect_left(heights, y))
    return cut_up(piece.rings, cuts)


def shorter_rays(piece: Polygon) -> Partition:
    """Let each reflex vertex draw the shorter of its two rays."""
    reflex = reflex_vertices(piece.rings)
    shortest: dict[Point, Segment] = {}
    for ray in sorted(rays(piece.rings), key=lambda ray: ray.high - ray.low):
        for end in {ray.at(ray.low), ray.at(ray.high)} & reflex.keys():
            shortest.setdefault(end, ray)
    return completed(piece, {ray for ray in shortest.values() if ray.axis == HORIZONTAL})


def least_count(piece: Polygon) -> int:
    """A bound on the count: one cut serves at most two reflex vertices."""
    return max(1, (len(reflex_vertices(piece.rings)) + 1) // 2 + 1 - len(piece.holes))


def least_ink(piece: Polygon) -> Number:
    """A bound on the ink: a cut reaches at least the next grid line, and may serve both ends."""
    lines = [sorted({vertex[axis] for ring in piece.rings for vertex in ring}) for axis in (0, 1)]
    steps = (
        min(
            way * (line[bisect_left(line, at) + way] - at)
            for line, at, way in zip(lines, vertex, heading, strict=True)
        )
        for vertex, heading in reflex_vertices(piece.rings).items()
    )
    return divide(sum(steps), 2)


def neck(piece: Polygon) -> Number:
    """A bound on the width: the least distance between two edges that face each other."""
    shot = rays(piece.rings)
    columns, rows = (
        cut_up(piece.rings, (ray for ray in shot if ray.axis == axis)).rectangles
        for axis in (VERTICAL, HORIZONTAL)
    )
    return min(*(r.y1 - r.y0 for r in columns), *(r.x1 - r.x0 for r in rows))
