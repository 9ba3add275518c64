"""A polygon as the recurrence sees it: numbered edges, their tracks, and their crossings.

The track of an edge is the edge with the rays at its ends. Every side of a rectangle lies on a
track, so every corner is a crossing of two.

Collinear edges are dealt with here, once. Each edge moves inwards by its own infinitesimal, which
leaves a simple polygon in general position, even of a pinched one or of one with slits. Only the
order of the moved edges is kept. What lies between two edges that were collinear is a rectangle
of no area, and the solvers draw those for nothing.
"""

from array import array
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import gcd
from typing import Self

import numpy as np
from numpy.typing import NDArray

from rectpart.budget import MEGABYTE, Budget
from rectpart.errors import LimitReached
from rectpart.geometry.numbers import Number, Point, common_denominator, divide
from rectpart.geometry.partition import Partition
from rectpart.geometry.rings import Ring, edges

Quad = tuple[int, int, int, int]
"""A rectangle, as the edges whose tracks hold its sides, in counterclockwise order."""

Indices = NDArray[np.int32]

BYTES_PER_NODE = 40
"""What the tracks and the tables of the cubic solver take together, at their peak."""

SHUFFLE = 2654435761
"""Multiples of the golden ratio, in 32 bits. Of k collinear edges in this order, each track passes
about log k others, where it would pass k/2 in their natural order."""


@dataclass(frozen=True)
class Tracks:
    """Edges are numbered with the interior on their left, and the even ones are horizontal.

    A node is a crossing as seen from one of its two tracks. Track `a` has the nodes from
    `begin[a]` up to `end[a]`, from south to north or from west to east.
    """

    lines: list[Number]
    """The y of each horizontal edge and the x of each vertical one."""
    unit: Number
    at: list[int]
    """The same as small whole numbers: in units, from the least."""
    rank: list[int]
    """Their order once no two are collinear."""
    following: list[int]
    """The next edge on the same ring."""
    begin: Indices
    end: Indices
    crosser: Indices
    """For each node, the other track."""
    mirror: Indices
    """For each node, the same crossing on the other track."""

    @classmethod
    def of(cls, walk: Sequence[Point], budget: Budget, holes: Iterable[Ring] = ()) -> Self:
        """The tracks of a counterclockwise walk that starts at its least point.

        Where the walk goes straight on or turns back it gets an edge of no length, whose track
        lets a cut start there.
        """
        sides: list[tuple[Number, int]] = []
        following: list[int] = []
        for ring in walk, *map(_from_a_horizontal_edge, holes):
            first = len(sides)
            sides += _edges(ring)
            following += [*range(first + 1, len(sides)), first]
        lines = [line for line, _ in sides]
        n = len(lines)
        order = sorted(range(n), key=lambda a: (a % 2, sides[a], a * SHUFFLE % 2**32))
        rank = sorted(range(n), key=order.__getitem__)
        preceding = sorted(range(n), key=following.__getitem__)
        spans = _extended([sorted((rank[preceding[a]], rank[following[a]])) for a in order])

        begins, ends, crossing_ranks = _crossings(spans, budget)
        crosser = np.array(order, np.int32)[crossing_ranks]
        # Nodes are sorted by track and then by crosser. The other way round, they are the mirrors.
        mirror = np.argsort(crossing_ranks, kind="stable").astype(np.int32)

        unit, at = _in_lowest_terms(lines)
        return cls(lines, unit, at, rank, following, begins[rank], ends[rank], crosser, mirror)

    def __len__(self) -> int:
        return len(self.lines)

    def in_units(self, delta: Number) -> int:
        """The least positive whole number of units that is at least `delta`."""
        return max(1, -(-delta // self.unit))

    def partition(self, quads: Sequence[Quad]) -> Partition:
        """The rectangles that have an area."""
        rectangles = []
        for quad in quads:
            a, c, d, b = (self.lines[edge] for edge in quad)
            starts_upright = quad[0] % 2
            xs, ys = ((a, d), (b, c)) if starts_upright else ((b, c), (a, d))
            (x0, x1), (y0, y1) = sorted(xs), sorted(ys)
            if x0 < x1 and y0 < y1:
                rectangles.append((x0, y0, x1, y1))
        return Partition(rectangles)


def _in_lowest_terms(lines: list[Number]) -> tuple[Number, list[int]]:
    """The largest unit in which each line is a whole distance from the least, and the distances."""
    factor = common_denominator(lines)
    least = min(lines[::2]), min(lines[1::2])  # of the horizontal edges, and of the vertical
    whole = [int((line - least[a % 2]) * factor) for a, line in enumerate(lines)]
    step = gcd(*whole)
    return divide(step, factor), [position // step for position in whole]


def _crossings(spans: list[list[int]], budget: Budget) -> tuple[Indices, Indices, Indices]:
    """The ranks that each track crosses, all in one array, after where each one's begin and end."""
    sizes = [stop - start for _, start, stop in budget.paced(_sweep(spans))]
    nodes = sum(sizes)
    if BYTES_PER_NODE * nodes > MEGABYTE:
        budget.check(BYTES_PER_NODE * nodes)
    if nodes >= 2**31:
        raise LimitReached(f"{nodes // 2:,} subpolygons are more than the tables can index")
    met = array("i")
    for across, start, stop in _sweep(spans):
        met += across[start:stop]
    ends = np.cumsum(sizes, dtype=np.int32)
    return ends - np.array(sizes, np.int32), ends, np.frombuffer(met, np.intc)


def _from_a_horizontal_edge(ring: Ring) -> Ring:
    (_, y0), (_, y1) = ring[:2]
    return ring if y0 == y1 else ring[1:] + ring[:1]


def _edges(walk: Sequence[Point]) -> Iterator[tuple[Number, int]]:
    """Each edge's line, and on which side of it the interior lies."""
    was_horizontal = False
    for (x0, y0), (x1, y1) in edges(walk):
        horizontal = y0 == y1
        forward = 1 if (x0, y0) < (x1, y1) else -1
        if horizontal == was_horizontal:
            yield x0 if horizontal else y0, -forward
        yield (y0, forward) if horizontal else (x0, -forward)
        was_horizontal = horizontal


def _sweep(spans: list[list[int]]) -> Iterator[tuple["array[int]", int, int]]:
    """Sweep across the segments of one direction and then the other, all given by their ranks.

    Yields for each the segments that its line meets, and the slice of those that it meets itself.
    """
    opening: list[list[int]] = [[] for _ in spans]
    closing: list[list[int]] = [[] for _ in spans]
    for segment, (low, high) in enumerate(spans):
        opening[low].append(segment)
        closing[high].append(segment)
    across = array("i")
    for segment, (low, high) in enumerate(spans):
        for other in opening[segment]:
            insort(across, other)
        yield across, bisect_left(across, low), bisect_right(across, high)
        for other in closing[segment]:
            del across[bisect_left(across, other)]


def _extended(spans: list[list[int]]) -> list[list[int]]:
    """From edges to tracks. Beyond an end lies interior if the line meets an odd number more."""
    tracks = []
    for across, start, stop in _sweep(spans):
        has_low_ray, has_high_ray = start % 2, (len(across) - stop) % 2
        tracks.append([across[start - has_low_ray], across[stop - 1 + has_high_ray]])
    return tracks
