"""Polygons with holes, exactly: branch and bound with a 0/1 variable for each candidate rectangle.

The relaxation nearly always has a whole optimum, so that there is nothing to branch on. HiGHS
solves only the relaxations. Every tiling and every bound is checked in integers, so no tolerance
decides an optimum.

The candidates rule out most cuts that have no reflex vertex, but not those in the middle of a
chord. Where a tiling has one, the search branches on the rectangles at its ends.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import chain, pairwise
from math import gcd, inf

import numpy as np

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.partition import Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import Segment, crossings
from rectpart.geometry.rings import corners_of
from rectpart.solver.arrangement import joined
from rectpart.solver.attempt import Attempt, Measure, Slivers
from rectpart.solver.holes.candidates import NE, SW, Array, candidates
from rectpart.solver.holes.relaxation import Relaxation

Columns = tuple[int, ...]


def improving(piece: Polygon, delta: Number, measure: Measure, budget: Budget) -> Iterator[Attempt]:
    """What is known after each relaxation. The last attempt is the optimum at width ≥ delta.

    This takes one of `pieces`, or a rectangle with point holes, with whole coordinates.
    """
    points, corners = candidates(piece, delta, budget)
    if not corners.size:
        yield Attempt("milp", None, inf)
        return
    costs, unit, surplus = np.ones(corners.shape[1], np.int64), 1, 0
    if isinstance(measure, Slivers):
        costs += measure.penalty * _are_slivers(points, corners, measure.below)
    elif measure == "ink":
        (costs, unit), surplus = _half_perimeters(points, corners), int(piece.perimeter) // 2
    signed = corners_of(piece.rings)
    relaxation = Relaxation(corners, costs, np.array([signed.get(p, 0) for p in points]), budget)

    best: Partition | None = None
    least: int | float = inf

    def attempt(bound: int | float) -> Attempt:
        bound = min(bound, least, queue[0][0] if queue else inf)
        return Attempt("milp", best, bound if bound == inf else bound * unit - surplus)

    # The least bound goes first, and then the node with the most rectangles in place.
    queue: list[tuple[int | float, int, Columns, Columns]] = [(0, 0, (), ())]
    while queue and queue[0][0] < least:
        bound, _, used, unused = heappop(queue)
        decided = {*used, *unused}
        for estimate, shares in relaxation.estimates(used, unused):
            bound = max(bound, estimate)
            chosen = [*used, *(j for j in shares if shares[j] > 0.5 and j not in decided)]
            doubtful = chain(sorted(shares, key=lambda j: abs(shares[j] - 0.5)), range(len(costs)))
            if relaxation.tiles(chosen):
                tiling = {
                    j: Rectangle(*points[corners[SW, j]], *points[corners[NE, j]]) for j in chosen
                }
                faults = [] if piece.points else _unanchored(piece, list(tiling.values()))
                if not faults and (cost := sum(costs[chosen].tolist())) < least:
                    best, least = Partition(tiling.values()), cost
                # Once these are all in place, the node has this tiling or its fault.
                doubtful = chain(j for j in chosen if not faults or _touches(tiling[j], faults))
            yield attempt(bound)
            if bound >= least:
                break
        else:
            if (column := next((j for j in doubtful if j not in decided), None)) is not None:
                heappush(queue, (bound, -len(used) - 1, (*used, column), unused))
                heappush(queue, (bound, -len(used), used, (*unused, column)))
    yield attempt(inf)


def _half_perimeters(points: list[Point], corners: Array) -> tuple[Array, int]:
    """Each rectangle's w + h, in the largest unit that keeps them whole; and that unit."""
    sums = [int(x + y - sum(points[0])) for x, y in points]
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
    crossed: list[list[int]] = [[] for _ in segments]
    for v, h in crossings(segments):
        crossed[v].append(h)
        crossed[h].append(v)
    seen: set[int] = set()
    for first in range(len(segments)):
        if first in seen:
            continue
        group = [first]
        seen.add(first)
        for i in group:
            group += [other for other in crossed[i] if other not in seen]
            seen.update(crossed[i])
        ends = [segments[i].at(end) for i in group for end in segments[i][2:]]
        middles = {segments[i].at(segments[other].line) for i in group for other in crossed[i]}
        if sum(end in vertices for end in ends) < len(group) + len(middles):
            return [*middles, *(end for end in ends if end not in vertices)]
    return []


def _between(vertices: set[Point], rectangles: list[Rectangle]) -> Iterator[Segment]:
    """The rectangles' sides, joined end to end and divided at the vertices."""
    sides = (
        Segment(axis, r[side], r[1 - axis], r[3 - axis])
        for r in rectangles
        for side, axis in enumerate((0, 1, 0, 1))
    )
    along = sorted(vertices), sorted(vertex[::-1] for vertex in vertices)
    for axis, line, low, high in joined(sides):
        on = along[axis]
        inner = on[bisect_right(on, (line, low)) : bisect_left(on, (line, high))]
        for ends in pairwise([low, *(position for _, position in inner), high]):
            yield Segment(axis, line, *ends)
