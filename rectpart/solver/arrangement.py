"""Sets of horizontal and vertical segments: their union, where they meet, the faces they leave."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from rectpart.geometry.numbers import Point
from rectpart.geometry.rays import Segment, crossings, segment
from rectpart.geometry.rings import Ring, edges


def joined(segments: Iterable[Segment]) -> list[Segment]:
    """The maximal segments of the union, sorted."""
    union: list[Segment] = []
    for this in sorted(segments):
        if union and union[-1][:2] == this[:2] and union[-1].high >= this.low:
            union[-1] = union[-1]._replace(high=max(union[-1].high, this.high))
        else:
            union.append(this)
    return union


def meetings(segments: Sequence[Segment]) -> Iterator[tuple[int, int]]:
    """Like `crossings`, with the pairs that only touch. Coordinates must be whole."""
    return crossings([Segment(s.axis, 2 * s.line, 2 * s.low - 1, 2 * s.high + 1) for s in segments])


def faces(rings: Iterable[Ring], slits: Iterable[Segment]) -> Iterator[list[Point]]:
    """Walk around each face, counterclockwise from its least point, and list the turns.

    The slits and the rings must all hang together. A walk follows both sides of a slit.
    """
    boundary = [edge for ring in rings for edge in edges(ring)]
    segments = [segment(*edge) for edge in boundary] + joined(slits)
    stops = [{s.low, s.high} for s in segments]
    for v, h in meetings(segments):
        stops[v].add(segments[h].line)
        stops[h].add(segments[v].line)

    ahead: dict[tuple[Point, tuple[int, int]], Point] = {}
    for i, s in enumerate(segments):
        for way in (
            (1, -1) if i >= len(boundary) else (1 if boundary[i][0] < boundary[i][1] else -1,)
        ):
            for start, end in pairwise(sorted(stops[i])[::way]):
                ahead[s.at(start), (way * s.axis, way * (1 - s.axis))] = s.at(end)

    unwalked = set(ahead)
    for step in sorted(ahead, key=lambda step: (step[0], step[1][::-1])):
        walk = []
        while step in unwalked:
            unwalked.remove(step)
            point, (dx, dy) = ahead[step], step[1]
            leftmost_first = (-dy, dx), (dx, dy), (dy, -dx), (-dx, -dy)
            step = next((point, way) for way in leftmost_first if (point, way) in ahead)
            if step[1] != (dx, dy):
                walk.append(point)
        if walk:
            yield walk[-1:] + walk[:-1]
