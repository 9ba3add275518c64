"""Polygons with holes, exactly: branch and bound with a 0/1 variable for each candidate rectangle.

The relaxation nearly always has a whole optimum, so that there is nothing to branch on. HiGHS
solves only the relaxations. Every tiling and every bound is checked in integers, so no tolerance
decides an optimum.

The candidates rule out most cuts that have no reflex vertex, but not those in the middle of a
chord. Where a tiling has one, the search branches on the rectangles at its ends.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from itertools import chain, pairwise
from math import gcd, inf
from typing import NamedTuple

import numpy as np

from rectpart import progress
from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.partition import Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import HORIZONTAL, VERTICAL, Segment, crossings
from rectpart.geometry.rings import corners_of
from rectpart.solver.arrangement import joined, tangles
from rectpart.solver.attempt import Attempt, Measure, Slivers
from rectpart.solver.holes.candidates import NE, SW, Array, Candidates, candidates
from rectpart.solver.holes.relaxation import Relaxation


class _Node(NamedTuple):
    """The least bound goes first, and then the node with the most rectangles in place."""

    bound: int | float
    minus_placed: int
    used: tuple[int, ...]
    unused: tuple[int, ...]

    def children(self, bound: int | float, column: int) -> Iterator["_Node"]:
        yield _Node(bound, self.minus_placed - 1, (*self.used, column), self.unused)
        yield _Node(bound, self.minus_placed, self.used, (*self.unused, column))


def improving(piece: Polygon, delta: Number, measure: Measure, budget: Budget) -> Iterator[Attempt]:
    """What is known after each relaxation. The last attempt is the optimum at width ≥ delta.

    This takes one of `pieces`, or a rectangle with point holes, with whole coordinates.
    """
    yield from branch_and_bound(piece, candidates(piece, delta, budget), measure, budget)


def branch_and_bound(
    piece: Polygon, among: Candidates, measure: Measure, budget: Budget
) -> Iterator[Attempt]:
    """The same, for the partitions that use only these rectangles."""
    points, corners = among
    if not corners.size:
        yield Attempt("milp", None, inf)
        return
    progress.doing("branching and bounding")
    costs, unit, surplus = np.ones(corners.shape[1], np.int64), 1, 0
    if isinstance(measure, Slivers):
        costs += measure.penalty * _are_slivers(points, corners, measure.below)
    elif measure == "ink":
        (costs, unit), surplus = _half_perimeters(points, corners), int(piece.perimeter) // 2
    signed = corners_of(piece.rings)
    relaxation = Relaxation(corners, costs, np.array([signed.get(p, 0) for p in points]), budget)

    best: Partition | None = None
    least: int | float = inf
    queue = [_Node(0, 0, (), ())]

    def attempt(bound: int | float) -> Attempt:
        bound = min(bound, least, queue[0].bound if queue else inf)
        return Attempt("milp", best, bound if bound == inf else bound * unit - surplus)

    while queue and queue[0].bound < least:
        node = heappop(queue)
        bound, decided = node.bound, {*node.used, *node.unused}
        for estimate, shares in relaxation.estimates(node.used, node.unused):
            bound = max(bound, estimate)
            chosen = [*node.used, *(j for j in shares if shares[j] > 0.5 and j not in decided)]
            most_divided = sorted(shares, key=lambda j: abs(shares[j] - 0.5))
            doubtful: Iterable[int] = chain(most_divided, range(len(costs)))
            if relaxation.tiles(chosen):
                tiling = {j: among.rectangle(j) for j in chosen}
                faults = [] if piece.points else _unanchored(piece, list(tiling.values()))
                if not faults and (cost := sum(costs[chosen].tolist())) < least:
                    best, least = Partition(tiling.values()), cost
                # Once these are all in place, the node has this tiling or its fault.
                doubtful = [j for j in chosen if not faults or _touches(tiling[j], faults)]
            yield attempt(bound)
            if bound >= least:
                break
        else:
            if (column := next((j for j in doubtful if j not in decided), None)) is not None:
                for child in node.children(bound, column):
                    heappush(queue, child)
    yield attempt(inf)


def _half_perimeters(points: list[Point], corners: Array) -> tuple[Array, int]:
    """Each rectangle's w + h, in the largest unit that keeps them whole; and that unit."""
    origin = sum(points[0])
    sums = [int(x + y - origin) for x, y in points]
    unit = gcd(*sums)
    fits = max(sums) - min(sums) < 2**63
    diagonal = np.array([s // unit for s in sums], np.int64 if fits else object)
    return diagonal[corners[NE]] - diagonal[corners[SW]], unit


def _are_slivers(points: list[Point], corners: Array, below: int) -> Array:
    thin = np.zeros(corners.shape[1], bool)
    for coordinates in zip(*points, strict=True):
        lines = sorted(set(coordinates))
        rank = np.array([bisect_left(lines, c) for c in coordinates], np.int32)
        far_enough = np.array([bisect_left(lines, c + below) for c in coordinates], np.int32)
        thin |= rank[corners[NE]] < far_enough[corners[SW]]
    return thin


def _touches(r: Rectangle, points: list[Point]) -> bool:
    return any(r.x0 <= x <= r.x1 and r.y0 <= y <= r.y1 for x, y in points)


def _unanchored(piece: Polygon, rectangles: list[Rectangle]) -> list[Point]:
    """Junctions that together leave some cut without a reflex vertex, if there are any.

    Every cut needs an anchor, and every crossing makes one cut more. So look for segments,
    connected by crossings, that have too few vertices among their ends.
    """
    vertices = {vertex for ring in piece.rings for vertex in ring}
    segments = list(_between(vertices, rectangles))
    for members, crossed in tangles(len(segments), crossings(segments)):
        group = [segments[i] for i in members]
        ends = [cut.at(end) for cut in group for end in (cut.low, cut.high)]
        middles = [(segments[v].line, segments[h].line) for v, h in crossed]
        if sum(end in vertices for end in ends) < len(group) + len(middles):
            return [*middles, *(end for end in ends if end not in vertices)]
    return []


def _between(vertices: set[Point], rectangles: list[Rectangle]) -> Iterator[Segment]:
    """The rectangles' sides, joined end to end and divided at the vertices."""
    sides = []
    for x0, y0, x1, y1 in rectangles:
        sides += [Segment(VERTICAL, x, y0, y1) for x in (x0, x1)]
        sides += [Segment(HORIZONTAL, y, x0, x1) for y in (y0, y1)]
    by_line = {VERTICAL: sorted(vertices), HORIZONTAL: sorted((y, x) for x, y in vertices)}
    for axis, line, low, high in joined(sides):
        on = by_line[axis]
        inner = on[bisect_right(on, (line, low)) : bisect_left(on, (line, high))]
        for ends in pairwise([low, *(position for _, position in inner), high]):
            yield Segment(axis, line, *ends)
