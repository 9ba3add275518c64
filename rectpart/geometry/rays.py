"""Rays, where they cross, and the rectangles that a set of cuts leaves.

Each reflex vertex has two rays, the extensions of its edges. A ray that ends in another reflex
vertex is a chord. Everything here is a sweep or a sort, so that a long thin polygon never pays for
its dense canonical grid. Rings are those of `pieces`.
"""

from bisect import bisect_left, bisect_right, insort
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.partition import Partition
from rectpart.geometry.rings import Ring, edges

VERTICAL, HORIZONTAL = 0, 1
"""An axis is the index of the coordinate that stays the same along a segment."""

Heading = tuple[int, int]

_Event = tuple[Number, int, Number, int]


class Segment(NamedTuple):
    axis: int
    line: Number
    low: Number
    high: Number

    def at(self, position: Number) -> Point:
        return (self.line, position) if self.axis == VERTICAL else (position, self.line)


def segment(start: Point, end: Point) -> Segment:
    (x0, y0), (x1, y1) = (start, end) if start < end else (end, start)
    return Segment(VERTICAL, x0, y0, y1) if x0 == x1 else Segment(HORIZONTAL, y0, x0, x1)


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
    return shoot(reflex_vertices(rings), [segment(*edge) for ring in rings for edge in edges(ring)])


def shoot(
    reflex: Mapping[Point, Heading],
    walls: Collection[Segment],
    pace: Callable[[Iterable[_Event]], Iterable[_Event]] = iter,
) -> list[Segment]:
    """The rays, for one who has the reflex vertices and edges at hand. `pace` watches the sweep."""
    found = set()
    for axis in VERTICAL, HORIZONTAL:
        along = 1 - axis
        # At each position walls open, then rays are shot, then walls close.
        events: list[_Event] = [
            (vertex[axis], 1, vertex[along], way[along]) for vertex, way in reflex.items()
        ]
        for wall in walls:
            if wall.axis != axis:
                events += (wall.low, 0, wall.line, 0), (wall.high, 2, wall.line, 0)
        across: list[Number] = []
        for line, kind, position, way in pace(sorted(events)):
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


def side_by_side(segments: Sequence[Segment], delta: Number) -> Iterator[tuple[int, int]]:
    """The indices of each two parallel segments that overlap less than δ apart, the lower first.

    Segments on one line must not overlap.
    """
    for axis in VERTICAL, HORIZONTAL:
        on_line: defaultdict[Number, list[tuple[Number, Number, int]]] = defaultdict(list)
        for index, (its_axis, line, low, high) in enumerate(segments):
            if its_axis == axis:
                on_line[line].append((high, low, index))
        lines = sorted(on_line)
        rows = [sorted(on_line[line]) for line in lines]
        for i, line in enumerate(lines):
            for row in rows[i + 1 : bisect_left(lines, line + delta)]:
                for high, low, lower in rows[i]:
                    k = bisect_right(row, (low, low))
                    while k < len(row) and row[k][1] < high:
                        yield lower, row[k][2]
                        k += 1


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
