"""Sets of horizontal and vertical segments: their union, where they meet, the faces they leave."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rectpart.geometry.numbers import Point
from rectpart.geometry.rays import VERTICAL, Heading, Segment, crossings, segment
from rectpart.geometry.rings import Ring, edges


class Tangle(NamedTuple):
    members: list[int]
    pairs: list[tuple[int, int]]


class _Step(NamedTuple):
    start: Point
    heading: Heading


def joined(segments: Iterable[Segment]) -> list[Segment]:
    """The maximal segments of the union, sorted."""
    union: list[Segment] = []
    for this in sorted(segments):
        last = union[-1] if union else None
        if last and last.axis == this.axis and last.line == this.line and last.high >= this.low:
            union[-1] = last._replace(high=max(last.high, this.high))
        else:
            union.append(this)
    return union


def meetings(segments: Sequence[Segment]) -> Iterator[tuple[int, int]]:
    """Like `crossings`, with the pairs that only touch. Coordinates must be whole."""
    return crossings([Segment(s.axis, 2 * s.line, 2 * s.low - 1, 2 * s.high + 1) for s in segments])


def tangles(count: int, pairs: Iterable[tuple[int, int]]) -> Iterator[Tangle]:
    """The connected sets of so many segments, given the pairs that cross or meet."""
    pairs_of: list[list[tuple[int, int]]] = [[] for _ in range(count)]
    for pair in pairs:
        for member in pair:
            pairs_of[member].append(pair)
    seen: set[int] = set()
    for first in range(count):
        if first in seen:
            continue
        members = [first]
        seen.add(first)
        for member in members:
            new = {other for pair in pairs_of[member] for other in pair} - seen
            members += sorted(new)
            seen |= new
        yield Tangle(members, [(v, h) for i in members for v, h in pairs_of[i] if v == i])


def faces(rings: Iterable[Ring], slits: Iterable[Segment]) -> Iterator[list[Point]]:
    """Walk around each face, counterclockwise from its least point, and list the turns.

    The slits and the rings must all hang together. A walk follows both sides of a slit.
    """
    ahead = _steps(rings, slits)
    unwalked = set(ahead)
    eastward = [step for step in ahead if step.heading == (1, 0)]
    for step in sorted(eastward):  # A face leaves its least point eastwards.
        walk = []
        while step in unwalked:
            unwalked.remove(step)
            point, (dx, dy) = ahead[step], step.heading
            leftmost_first = (-dy, dx), (dx, dy), (dy, -dx), (-dx, -dy)
            step = next(_Step(point, way) for way in leftmost_first if (point, way) in ahead)
            if step.heading != (dx, dy):
                walk.append(point)
        if walk:
            yield walk[-1:] + walk[:-1]


def _steps(rings: Iterable[Ring], slits: Iterable[Segment]) -> dict[_Step, Point]:
    """Where each step leads. Edges are walked their own way, and slits both ways."""
    boundary = [edge for ring in rings for edge in edges(ring)]
    inside = joined(slits)
    segments = [segment(*edge) for edge in boundary] + inside
    ways = [[1 if start < end else -1] for start, end in boundary] + [[1, -1]] * len(inside)
    stops = [{s.low, s.high} for s in segments]
    for v, h in meetings(segments):
        stops[v].add(segments[h].line)
        stops[h].add(segments[v].line)

    ahead = {}
    for s, its_ways, its_stops in zip(segments, ways, stops, strict=True):
        for way in its_ways:
            heading = (0, way) if s.axis == VERTICAL else (way, 0)
            for start, end in pairwise(sorted(its_stops, reverse=way < 0)):
                ahead[_Step(s.at(start), heading)] = s.at(end)
    return ahead
