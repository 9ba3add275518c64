"""The partition checker. It shares no code with any solver, and takes O(n log n) time.

Tiling. A region is a unique signed sum of the quadrants north-east of its corners. So rectangles
tile a polygon exactly when their corners add up to its corners, and the least point where they
do not is the south-west corner of a gap or an overlap.

Incidence. The sides of the rectangles join into maximal segments. Where two of those cross, one
passes through and the other is two cuts, each of which needs an anchor of its own.

Both are checked one line at a time, where a point is a single exact number.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rectpart.bulk import in_bulk
from rectpart.errors import check_choice
from rectpart.geometry.numbers import Number, Point, spell, spell_point
from rectpart.geometry.partition import Incidence, Instance, Partition, Rectangle
from rectpart.geometry.polygon import Polygon

_VERTICAL, _HORIZONTAL = 0, 1

_Spans = list[Number]
"""Parts of one line: the lower and the upper end of the first, then of the second, and so on."""


@dataclass(frozen=True, repr=False)
class Verdict:
    """Whether something is valid, and if not, the first fault and its place."""

    reason: str | None = None

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {'valid' if self.valid else f'invalid: {self.reason}'}>"

    @property
    def valid(self) -> bool:
        return self.reason is None

    def __bool__(self) -> bool:
        return self.valid


@in_bulk()
def verify_partition(
    instance: Instance | Polygon, partition: Partition, *, cuts: Incidence | None = None
) -> Verdict:
    """Check tiling, incidence, point holes, width and count, in that order.

    Cuts must be vertex cuts unless `cuts` says otherwise, or there are point holes to be reached.
    """
    if isinstance(instance, Polygon):
        instance = Instance(instance)
    cuts = cuts or ("any" if instance.polygon.points else "vertex")
    check_choice(cuts, Incidence)
    return Verdict(next(_faults(instance, partition, cuts), None))


def _faults(instance: Instance, partition: Partition, cuts: Incidence) -> Iterator[str]:
    """Each step relies on those before it, so only the first fault means anything."""
    rectangles, delta, k = partition.rectangles, instance.delta, instance.k
    for x0, y0, x1, y1 in rectangles:
        if x1 <= x0 or y1 <= y0:
            yield f"rectangle {Rectangle(x0, y0, x1, y1)} has no area"
    lines = _lines(instance.polygon, rectangles)
    yield from _tiling_faults(lines[_VERTICAL], rectangles)
    segments = _Segments(lines)
    if cuts != "any":
        yield from _incidence_faults(segments, cuts)
    for point in instance.polygon.points:
        if not segments.is_on_a_wall(point):
            yield f"no cut passes through the point hole {spell_point(point)}"
    for x0, y0, x1, y1 in rectangles:
        if x1 - x0 < delta or y1 - y0 < delta:
            thin = Rectangle(x0, y0, x1, y1)
            yield f"rectangle {thin} has width {spell(thin.width)}, less than {spell(delta)}"
    if k is not None and len(rectangles) > k:
        yield f"there are {len(rectangles)} rectangles, more than {k}"


class _Line:
    """What lies along one line. "After" is east of a vertical line, north of a horizontal one."""

    __slots__ = "edges_after", "edges_before", "sides_after", "sides_before"

    def __init__(self) -> None:
        # The sides of the rectangles that lie before the line, and of those after it.
        self.sides_before: _Spans = []
        self.sides_after: _Spans = []
        # The edges that have the polygon before the line, and those that have it after.
        self.edges_before: _Spans = []
        self.edges_after: _Spans = []


_Lines = dict[Number, _Line]


def _lines(polygon: Polygon, rectangles: tuple[Rectangle, ...]) -> tuple[_Lines, _Lines]:
    """The vertical lines by their x, and the horizontal ones by their y."""
    at_x, at_y = defaultdict[Number, _Line](_Line), defaultdict[Number, _Line](_Line)
    for x0, y0, x1, y1 in rectangles:
        at_x[x0].sides_after += y0, y1
        at_x[x1].sides_before += y0, y1
        at_y[y0].sides_after += x0, x1
        at_y[y1].sides_before += x0, x1
    for ring in polygon.rings:  # The interior lies to the left of each edge.
        x0, y0 = ring[-1]
        for x1, y1 in ring:
            if y1 < y0:
                at_x[x0].edges_after += y1, y0
            elif y0 < y1:
                at_x[x0].edges_before += y0, y1
            elif x0 < x1:
                at_y[y0].edges_after += x0, x1
            else:
                at_y[y0].edges_before += x1, x0
            x0, y0 = x1, y1
    return dict(at_x), dict(at_y)


def _tiling_faults(columns: _Lines, rectangles: tuple[Rectangle, ...]) -> Iterator[str]:
    for x in sorted(columns):
        # Each span here adds to the excess of rectangles over polygon, or takes from it.
        line = columns[x]
        adding, taking = line.sides_after + line.edges_before, line.sides_before + line.edges_after
        plus, minus = sorted(adding[::2] + taking[1::2]), sorted(adding[1::2] + taking[::2])
        if plus == minus:
            continue
        excess = Counter(plus)
        excess.subtract(minus)
        y = min(y for y, weight in excess.items() if weight)
        place = spell_point((x, y))
        covering = [r for r in rectangles if r.x0 <= x < r.x1 and r.y0 <= y < r.y1]
        if excess[y] < 0:
            yield f"no rectangle covers the polygon just north-east of {place}"
        elif len(covering) > 1:
            yield f"rectangles {covering[0]} and {covering[1]} overlap at {place}"
        else:
            yield f"rectangle {covering[0]} leaves the polygon at {place}"


class _Segment(NamedTuple):
    axis: int
    line: Number
    low: Number
    high: Number

    @property
    def ends(self) -> tuple[Point, Point]:
        if self.axis == _VERTICAL:
            return (self.line, self.low), (self.line, self.high)
        return (self.low, self.line), (self.high, self.line)


class _Segments:
    """The maximal segments of a tiling, and the polygon's edges, to be looked up by a point."""

    def __init__(self, lines: tuple[_Lines, _Lines]) -> None:
        self.lines = lines
        self._segments: dict[_Line, _Spans] = {}
        self._edges: dict[_Line, _Spans] = {}

    def through(self, point: Point, axis: int) -> _Segment | None:
        if line := self.lines[axis].get(point[axis]):
            if line not in self._segments:
                self._segments[line] = _cuts_along(line)
            if span := _holding(self._segments[line], point[1 - axis]):
                return _Segment(axis, point[axis], *span)
        return None

    def edges_through(self, point: Point) -> int:
        """In how many of the two directions the point is on an edge: both, at a vertex."""
        count = 0
        for axis in _VERTICAL, _HORIZONTAL:
            if line := self.lines[axis].get(point[axis]):
                if line not in self._edges:
                    self._edges[line] = sorted(line.edges_before + line.edges_after)
                count += _holding(self._edges[line], point[1 - axis]) is not None
        return count

    def is_on_a_wall(self, point: Point) -> bool:
        on_a_cut = self.through(point, _VERTICAL) or self.through(point, _HORIZONTAL)
        return bool(on_a_cut or self.edges_through(point))


def _cuts_along(line: _Line) -> _Spans:
    """In a tiling, the rectangles' sides less the polygon's. Two ends in one place cancel."""
    lows, highs = line.sides_after[::2], line.sides_after[1::2]
    return sorted(set(lows) ^ set(highs) ^ set(line.edges_after))


def _holding(spans: _Spans, place: Number) -> tuple[Number, Number] | None:
    """Of sorted spans that do not overlap, the one that holds a place, ends included."""
    passed = bisect_right(spans, place)
    if passed % 2:
        return spans[passed - 1], spans[passed]
    return (spans[passed - 2], place) if passed and spans[passed - 1] == place else None


def _incidence_faults(segments: _Segments, cuts: Incidence) -> Iterator[str]:
    # No segment ends at a convex vertex, so any vertex at its end is a reflex one.
    anchor, edges_needed = ("reflex vertex", 2) if cuts == "vertex" else ("end on the boundary", 1)

    def anchors(segment: _Segment) -> int:
        return sum(segments.edges_through(end) >= edges_needed for end in segment.ends)

    for segment in _away_from_vertices(segments.lines):
        if not anchors(segment):
            yield f"the cut from {' to '.join(map(spell_point, segment.ends))} has no {anchor}"

    # Every crossing breaks one of its two segments. A segment with two anchors can afford that
    # once, and one with a single anchor never. So it can be arranged exactly when no connected
    # group of segments has more crossings than spare anchors.
    leader: dict[_Segment, _Segment] = {}
    spare: dict[_Segment, int] = {}

    def group_of(segment: _Segment | None) -> _Segment:
        assert segment is not None, "a crossing lies on two segments"
        if segment not in leader:
            leader[segment], spare[segment] = segment, anchors(segment) - 1
        while leader[segment] != segment:
            leader[segment] = leader[leader[segment]]
            segment = leader[segment]
        return segment

    for crossing in _crossings(segments.lines[_VERTICAL]):
        one = group_of(segments.through(crossing, _VERTICAL))
        other = group_of(segments.through(crossing, _HORIZONTAL))
        if one != other:
            leader[other] = one
            spare[one] += spare[other]
        spare[one] -= 1
        if spare[one] < 0:
            yield f"cuts cross at {spell_point(crossing)}, which leaves one with no {anchor}"


def _away_from_vertices(lines: tuple[_Lines, _Lines]) -> Iterator[_Segment]:
    """The maximal segments that have no vertex at either end, in order."""
    for axis in _VERTICAL, _HORIZONTAL:
        for position in sorted(lines[axis]):
            line = lines[axis][position]
            if line.sides_before and line.sides_after:
                vertices, ends = {*line.edges_before, *line.edges_after}, _cuts_along(line)
                for low, high in zip(ends[::2], ends[1::2], strict=True):
                    if low not in vertices and high not in vertices:
                        yield _Segment(axis, position, low, high)


def _crossings(columns: _Lines) -> Iterator[Point]:
    """The points where four rectangles of a tiling meet, in order."""
    for x in sorted(columns):
        before, after = columns[x].sides_before, columns[x].sides_after
        if len(before) > 2 and len(after) > 2:
            for y in sorted(set(before[::2]).intersection(before[1::2], after[::2], after[1::2])):
                yield x, y
