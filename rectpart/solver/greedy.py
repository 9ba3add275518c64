"""Partitions and bounds in O(n log n) time, which stand in when a solver runs out of time.

Any set of whole horizontal rays becomes a vertex-cut partition once every reflex vertex that they
miss draws its vertical ray as far as the first of them. Polygons are those of `pieces`.
"""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Collection
from enum import IntEnum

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


class _Event(IntEnum):
    """In a sweep from west to east, in the order that they take at one x."""

    WALL_STARTS = 0
    RAY = 1
    WALL_ENDS = 2


def completed(piece: Polygon, drawn: Collection[Segment]) -> Partition:
    """The partition that has these horizontal rays, and otherwise only vertical cuts."""
    served = {cut.at(end) for cut in drawn for end in (cut.low, cut.high)}
    events: list[tuple[Number, _Event, Number, int]] = [
        (x, _Event.RAY, y, upwards)
        for (x, y), (_, upwards) in reflex_vertices(piece.rings).items()
        if (x, y) not in served
    ]
    starts, ray, ends = _Event
    boundary = (segment(*edge) for ring in piece.rings for edge in edges(ring))
    for axis, y, west, east in *drawn, *boundary:
        if axis == HORIZONTAL:
            events += (west, starts, y, 0), (east, ends, y, 0)

    cuts, heights = list(drawn), list[Number]()
    for x, event, y, upwards in sorted(events):
        if event is ray:
            nearest = bisect_right(heights, y) if upwards > 0 else bisect_left(heights, y) - 1
            cuts.append(segment((x, y), (x, heights[nearest])))
        elif event is starts:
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
    xs, ys = grid_lines(piece)

    def step(lines: list[Number], start: Number, way: int) -> Number:
        return way * (lines[bisect_left(lines, start) + way] - start)

    reflex = reflex_vertices(piece.rings).items()
    return divide(sum(min(step(xs, x, dx), step(ys, y, dy)) for (x, y), (dx, dy) in reflex), 2)


def grid_lines(piece: Polygon) -> tuple[list[Number], list[Number]]:
    """Every x of a vertex, and every y, in order."""
    xs, ys = zip(*(vertex for ring in piece.rings for vertex in ring), strict=True)
    return sorted(set(xs)), sorted(set(ys))


def neck(piece: Polygon) -> Number:
    """A bound on the width: the least distance between two edges that face each other."""
    shot = rays(piece.rings)
    columns, rows = (
        cut_up(piece.rings, (ray for ray in shot if ray.axis == axis)).rectangles
        for axis in (VERTICAL, HORIZONTAL)
    )
    return min(*(r.y1 - r.y0 for r in columns), *(r.x1 - r.x0 for r in rows))
