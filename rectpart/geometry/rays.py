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
from rectpart.geometry.rings import Ring, by_column, by_row, edges

VERTICAL, HORIZONTAL = 0, 1
"""An axis is the index of the coordinate that stays the same along a segment."""

Heading = tuple[int, int]

_OPENS, _SHOOTS, _CLOSES = range(3)
"""What happens on a sweep line, in this order: a wall includes its ends."""

_Event = tuple[Number, int, Number, int]
"""The line, what happens, where on the line, and which way a ray goes."""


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
        before, after = ring[-1:] + ring[:-1], ring[1:] + ring[:1]
        for (x0, y0), vertex, (x1, y1) in zip(before, ring, after, strict=True):
            # The interior lies to the left of the diagonal from the vertex before to the one after.
            east, north = x1 > x0, y1 > y0
            arrives_level = vertex[1] == y0
            turns_left = (east == north) == arrives_level
            yield vertex, not turns_left, (-1 if north else 1, 1 if east else -1)


def reflex_vertices(rings: Iterable[Ring]) -> dict[Point, Heading]:
    """Each reflex vertex, with the directions of its horizontal and its vertical ray."""
    return {vertex: heading for vertex, is_reflex, heading in _turns(rings) if is_reflex}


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
        events: list[_Event] = [
            (vertex[axis], _SHOOTS, vertex[along], way[along]) for vertex, way in reflex.items()
        ]
        for wall in walls:
            if wall.axis != axis:
                events += (wall.low, _OPENS, wall.line, 0), (wall.high, _CLOSES, wall.line, 0)
        across: list[Number] = []
        for line, kind, position, way in pace(sorted(events)):
            if kind == _OPENS:
                insort(across, position)
            elif kind == _CLOSES:
                del across[bisect_left(across, position)]
            elif way > 0:
                found.add(Segment(axis, line, position, across[bisect_right(across, position)]))
            else:
                found.add(Segment(axis, line, across[bisect_left(across, position) - 1], position))
    return sorted(found)


def crossings(segments: Sequence[Segment]) -> Iterator[tuple[int, int]]:
    """The indices of each vertical and horizontal segment that cross, from south-west onwards."""
    ends, crosses, starts = range(3)  # in this order, since to touch is not to cross
    events: list[tuple[Number, int, int]] = []
    for index, (axis, line, low, high) in enumerate(segments):
        if axis == VERTICAL:
            events += (low, starts, index), (high, ends, index)
        else:
            events.append((line, crosses, index))
    upright: list[tuple[Number, int]] = []
    for _, kind, index in sorted(events):
        _, line, low, high = segments[index]
        if kind == starts:
            insort(upright, (line, index))
        elif kind == ends:
            del upright[bisect_left(upright, (line, index))]
        else:
            past_low = bisect_left(upright, (low, len(segments)))
            at_high = bisect_left(upright, (high, 0), past_low)
            for _, vertical in upright[past_low:at_high]:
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
            for near_row in rows[i + 1 : bisect_left(lines, line + delta)]:
                for high, low, lower in rows[i]:
                    first_past_low = bisect_right(near_row, (low, low))
                    for k in range(first_past_low, len(near_row)):
                        _, other_low, upper = near_row[k]
                        if other_low >= high:
                            break
                        yield lower, upper


def cut_up(rings: Sequence[Ring], cuts: Iterable[Segment]) -> Partition:
    """The rectangles between the cuts of a vertex-cut partition. A cut may be given twice.

    Every corner of a rectangle is a convex vertex or lies at the end of a cut. Sorted along their
    rows and columns, the corners of one rectangle then come up together.
    """
    north, south, east, west = set[Point](), set[Point](), set[Point](), set[Point]()
    for axis, line, low, high in cuts:  # the points from which a cut leaves in each direction
        if axis == VERTICAL:
            north.add((line, low))
            south.add((line, high))
        else:
            east.add((low, line))
            west.add((high, line))
    vertices: defaultdict[tuple[bool, Heading], list[Point]] = defaultdict(list)
    for vertex, is_reflex, heading in _turns(rings):
        vertices[is_reflex, heading].append(vertex)

    def corners(heading: Heading, level: set[Point], upright: set[Point]) -> set[Point]:
        """Between the two rays of a vertex there is a corner only if both are drawn."""
        found = level | upright
        found.difference_update(vertices[True, heading])
        found.update(level & upright, vertices[False, heading])
        return found

    south_west = by_column(corners((1, 1), east, north))
    north_west = by_column(corners((1, -1), east, south))
    south_east = by_row(corners((-1, 1), west, north))
    east_side = dict(zip(by_row(south_west), (x for x, _ in south_east), strict=True))
    west_sides = zip(south_west, north_west, strict=True)
    return Partition([(*corner, east_side[corner], top) for corner, (_, top) in west_sides])
