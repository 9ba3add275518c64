"""Rays, where they cross, and the rectangles that a set of cuts leaves.

Each reflex vertex has two rays, the extensions of its edges. A ray that ends in another reflex
vertex is a chord. Everything here is a sweep or a sort, so that a long thin polygon never pays for
its dense canonical grid. Rings are those of `pieces`.
"""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.partition import Partition
from rectpart.geometry.rings import Ring, edges

VERTICAL, HORIZONTAL = 0, 1
"""An axis is the index of the coordinate that stays the same along a segment."""

Heading = tuple[int, int]


class Segment(NamedTuple):
    axis: int
    line: Number
    low: Number
    high: Number

    def at(self, position: Number) -> Point:
        return (self.line, position) if self.axis == VERTICAL else (position, self.line)


def segment(start: Point, end: Point) -> Segment:
    if start[0] == end[0]:
        return Segment(VERTICAL, start[0], *sorted((start[1], end[1])))
    return Segment(HORIZONTAL, start[1], *sorted((start[0], end[0])))


def _turns(rings: Iterable[Ring]) -> Iterator[tuple[Point, bool, Heading]]:
    """Each vertex, whether it is reflex, and the diagonal that points from it into the polygon."""
    for ring in rings:
        for (x0, y0), (x, y), (x1, y1) in zip(
            ring[-1:] + ring[:-1], ring, ring[1:] + ring[:1], strict=True
        ):
            if y0 == y:
                dx, dy = 1 if x0 > x else -1, 1 if y1 > y else -1
                reflex = dx == dy
            else:
                dx, dy = 1 if x1 > x else -1, 1 if y0 > y else -1
                reflex = dx != dy
            yield (x, y), reflex, (-dx, -dy) if reflex else (dx, dy)


def reflex_vertices(rings: Iterable[Ring]) -> dict[Point, Heading]:
    """Each reflex vertex, with the directions of its horizontal and its vertical ray."""
    return {vertex: heading for vertex, reflex, heading in _turns(rings) if reflex}


def rays(rings: Sequence[Ring]) -> list[Segment]:
    """Every ray in full, and every chord once, sorted."""
    reflex = reflex_vertices(rings)
    walls = [segment(*edge) for ring in rings for edge in edges(ring)]
    found = set()
    for axis in VERTICAL, HORIZONTAL:
        along = 1 - axis
        # At each position walls open, then rays are shot, then walls close.
        events = [(vertex[axis], 1, vertex[along], way[along]) for vertex, way in reflex.items()]
        for wall in walls:
            if wall.axis != axis:
                events += (wall.low, 0, wall.line, 0), (wall.high, 2, wall.line, 0)
        across: list[Number] = []
        for line, kind, position, way in sorted(events):
            if kind == 0:
                insort(across, position)
            elif kind == 2:
                del across[bisect_left(across, position)]
            elif way > 0:
                found.add(Segment(axis, line, position, across[bisect_right(across, position)]))
            else:
                found.add(Segment(axis, line, across[bisect_left(across, position) - 1], position))
    return sorted(found)


def crossings(segments: Sequence[Segment]) -> Iterator[tuple[int, int]]:
    """The indices of each vertical and horizontal segment that cross, from south-west onwards."""
    events = []
    for index, (axis, line, low, high) in enumerate(segments):
        events += [(low, 2, index), (high, 0, index)] if axis == VERTICAL else [(line, 1, index)]
    upright: list[tuple[Number, int]] = []
    for _, kind, index in sorted(events):
        _, line, low, high = segments[index]
        if kind == 2:
            insort(upright, (line, index))
        elif kind == 0:
            del upright[bisect_left(upright, (line, index))]
        else:
            first = bisect_left(upright, (low, len(segments)))
            for _, vertical in upright[first : bisect_left(upright, (high, 0), first)]:
                yield vertical, index


def cut_up(rings: Sequence[Ring], cuts: Iterable[Segment]) -> Partition:
    """The rectangles between the cuts of a vertex-cut partition.

    Every corner of a rectangle is a convex vertex or lies at the end of a cut. Sorted along their
    rows and columns, the corners of one rectangle then come up together.
    """
    corners: dict[Heading, set[Point]] = {(dx, dy): set() for dx in (1, -1) for dy in (1, -1)}
    reflex = {}
    for vertex, is_reflex, heading in _turns(rings):
        if is_reflex:
            reflex[vertex] = heading
        else:
            corners[heading].add(vertex)
    already_cut = set()
    for cut in set(cuts):
        for end, way in (cut.at(cut.low), 1), (cut.at(cut.high), -1):
            for side in 1, -1:
                heading = (side, way) if cut.axis == VERTICAL else (way, side)
                # Between the two rays of a vertex there is a corner only if both are drawn.
                if reflex.get(end) != heading or end in already_cut:
                    corners[heading].add(end)
            already_cut.add(end)

    def by_row(heading: Heading) -> list[Point]:
        return sorted(corners[heading], key=lambda point: point[::-1])

    east = dict(zip(by_row((1, 1)), by_row((-1, 1)), strict=True))
    upright = zip(sorted(corners[1, 1]), sorted(corners[1, -1]), strict=True)
    return Partition((*corner, east[corner][0], north[1]) for corner, north in upright)
