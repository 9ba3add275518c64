"""The partition checker. It shares no code with any solver, and takes O(n log n) time.

Tiling. A region is a unique signed sum of the quadrants north-east of its corners. So rectangles
tile a polygon exactly when their corners add up to its corners, and the least point where they
do not is the south-west corner of a gap or an overlap.

Incidence. The sides of the rectangles join into maximal segments. Where two of those cross, one
passes through and the other is two cuts, each of which needs an anchor of its own.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from rectpart.errors import check_choice
from rectpart.geometry.numbers import Number, Point, spell, spell_point
from rectpart.geometry.partition import Incidence, Instance, Partition, Rectangle
from rectpart.geometry.polygon import Polygon

Span = tuple[Number, Number, Number]
"""Part of a line: the line's coordinate, then from where to where along it."""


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
    polygon, rectangles = instance.polygon, partition.rectangles
    yield from (f"rectangle {r} has no area" for r in rectangles if r.width <= 0)
    yield from _tiling_faults(polygon, rectangles)
    if cuts != "any":
        yield from _incidence_faults(polygon, rectangles, cuts)
    yield from _point_faults(polygon, rectangles)
    for r in rectangles:
        if r.width < instance.delta:
            yield f"rectangle {r} has width {spell(r.width)}, less than {spell(instance.delta)}"
    if instance.k is not None and len(rectangles) > instance.k:
        yield f"there are {len(rectangles)} rectangles, more than {instance.k}"


def _edges(polygon: Polygon) -> Iterator[tuple[Point, Point]]:
    for ring in polygon.rings:
        yield from zip(ring, ring[1:] + ring[:1], strict=True)


def _tiling_faults(polygon: Polygon, rectangles: tuple[Rectangle, ...]) -> Iterator[str]:
    excess: defaultdict[Point, int] = defaultdict(int)
    for x0, y0, x1, y1 in rectangles:
        excess[x0, y0] += 1
        excess[x1, y1] += 1
        excess[x0, y1] -= 1
        excess[x1, y0] -= 1
    for start, end in _edges(polygon):
        if start[0] == end[0]:
            excess[start] += 1
            excess[end] -= 1
    if not any(excess.values()):
        return
    x, y = place = min(point for point, weight in excess.items() if weight)
    covering = [r for r in rectangles if r.x0 <= x < r.x1 and r.y0 <= y < r.y1]
    if excess[place] < 0:
        yield f"no rectangle covers the polygon just north-east of {spell_point(place)}"
    elif len(covering) > 1:
        yield f"rectangles {covering[0]} and {covering[1]} overlap at {spell_point(place)}"
    else:
        yield f"rectangle {covering[0]} leaves the polygon at {spell_point(place)}"


def _incidence_faults(
    polygon: Polygon, rectangles: tuple[Rectangle, ...], cuts: Incidence
) -> Iterator[str]:
    anchor = "reflex vertex" if cuts == "vertex" else "end on the boundary"
    vertices = {vertex for ring in polygon.rings for vertex in ring}
    borders = [_spans(polygon, axis) for axis in (0, 1)]
    segments = [_segments(rectangles, borders[axis], axis) for axis in (0, 1)]

    # A segment with two anchors can afford to be broken once, and one with a single anchor never.
    spare: dict[tuple[int, Span], int] = {}
    for axis in 0, 1:
        for span in segments[axis]:
            ends = [(span[0], t) if axis == 0 else (t, span[0]) for t in span[1:]]
            anchors = sum(
                end in vertices or (cuts == "anchored" and bool(_on(borders, 1 - axis, end)))
                for end in ends
            )
            if not anchors:
                yield f"the cut from {' to '.join(map(spell_point, ends))} has no {anchor}"
            spare[axis, span] = anchors - 1

    # Every crossing breaks one of its two segments. That can be arranged exactly when no
    # connected group of segments has more crossings than spare anchors.
    leader = {segment: segment for segment in spare}
    corners = Counter(p for r in rectangles for p in ((r.x0, r.y0), (r.x1, r.y1)))
    facing = Counter(p for r in rectangles for p in ((r.x0, r.y1), (r.x1, r.y0)))
    for crossing in sorted(p for p, n in corners.items() if n + facing[p] == 4):
        groups = []
        for axis in 0, 1:
            group = axis, _on(segments, axis, crossing)[0]
            while leader[group] != group:
                leader[group] = leader[leader[group]]
                group = leader[group]
            groups.append(group)
        if groups[0] != groups[1]:
            leader[groups[1]] = groups[0]
            spare[groups[0]] += spare[groups[1]]
        spare[groups[0]] -= 1
        if spare[groups[0]] < 0:
            yield f"cuts cross at {spell_point(crossing)}, which leaves one with no {anchor}"


def _point_faults(polygon: Polygon, rectangles: tuple[Rectangle, ...]) -> Iterator[str]:
    if polygon.points:
        borders = [_spans(polygon, axis) for axis in (0, 1)]
        walls = [sorted(borders[a] + _segments(rectangles, borders[a], a)) for a in (0, 1)]
        for point in polygon.points:
            if not (_on(walls, 0, point) or _on(walls, 1, point)):
                yield f"no cut passes through the point hole {spell_point(point)}"


def _spans(polygon: Polygon, axis: int) -> list[Span]:
    """The polygon's vertical (axis 0) or horizontal (axis 1) edges, sorted."""
    along = 1 - axis
    return sorted(
        (a[axis], min(a[along], b[along]), max(a[along], b[along]))
        for a, b in _edges(polygon)
        if a[axis] == b[axis]
    )


def _segments(rectangles: tuple[Rectangle, ...], borders: list[Span], axis: int) -> list[Span]:
    """The maximal segments, sorted: where the rectangles' sides lie that are not on an edge."""
    change: defaultdict[Point, int] = defaultdict(int)
    for r in rectangles:
        for line in r[axis], r[axis + 2]:
            change[line, r[1 - axis]] += 1
            change[line, r[3 - axis]] -= 1
    for line, low, high in borders:
        change[line, low] -= 1
        change[line, high] += 1
    ends = sorted(point for point, step in change.items() if step)
    return [(line, low, high) for (line, low), (_, high) in zip(ends[::2], ends[1::2], strict=True)]


def _on(spans: list[list[Span]], axis: int, point: Point) -> list[Span]:
    """The span along this axis that holds the point, if there is one."""
    line, t = point[axis], point[1 - axis]
    i = bisect_right(spans[axis], (line, t), key=lambda span: span[:2])
    return [span for span in spans[axis][i - 1 : i] if span[0] == line and t <= span[2]]
