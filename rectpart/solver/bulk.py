"""Many small polygons without holes at once: the recurrence of `holefree.plain`, on arrays.

Polygons with the same number of vertices go through it side by side. First every step of the
recurrence is listed, for all of them: a subpolygon Q(a, b), and the rectangle on the tracks a, c,
d and b that splits it. Then round k settles the k-th subpolygon of each, in the order of `plain`.

That is O(n⁴) work for a polygon, but none of it in Python, and it needs no compiler.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.geometry.arrays import Flags, Integers, batches, run_heads, sort_order, starts_of
from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.packed import Measures, Polygons, Tilings
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.progress import track
from rectpart.solver.solution import Objective, Solution

NAME = "bulk"
MOST_VERTICES = 126
"""So that the rank of an edge fits in a byte."""
MOST_SUBPOLYGONS = 800
"""The steps grow with the square of this number, and beyond it the cubic solver is the faster."""
LONGEST = 2**52
"""No side is longer, so that no sum of costs reaches `_INFINITY`."""

_INFINITY = 2**60
_BATCH = 2**19
"""Pairs of edges that are worked on together."""
_WORK = 2**22
"""The most that the squares of their numbers of subpolygons add up to, which bounds the memory."""
_SHUFFLE = np.argsort(np.argsort(np.arange(MOST_VERTICES) * 2654435761 % 2**32))
"""The order of collinear edges, as in `holefree.tracks`."""


class Goal(NamedTuple):
    """What is asked. Lengths are whole, like the coordinates."""

    objective: Objective
    min_side: int = 0
    sliver: int = 0


class Solved(NamedTuple):
    taken: Flags
    """Whether each polygon is one for this solver: small, with no hole and no pinch."""
    tilings: Tilings
    """Optimal. If a polygon was taken and has no rectangles, no partition is wide enough."""


class _Steps(NamedTuple):
    """The steps of the recurrence. A subpolygon is an index into a table by polygon, a and b."""

    whole: Integers
    parts: tuple[Integers, Integers, Integers]
    """Q(a, c), Q(c, d) and Q(d, b)."""
    sides: tuple[Integers, Integers]
    """The lengths of the rectangle's sides."""
    rounds: Integers
    """Where the steps of each round start."""


def solve_all(polygons: Polygons, goal: Goal) -> Solved:
    """The best partition by vertex cuts of each polygon that is small enough."""
    goal = Goal(goal.objective, min(goal.min_side, LONGEST + 1), min(goal.sliver, LONGEST + 1))
    taken, parts = np.zeros(len(polygons), bool), []
    for rows, n in track(list(_batches(polygons)), "partitioning small shapes"):
        x, y = polygons.rings.points[polygons.vertices.starts[rows] + np.arange(n)[:, None]].T
        simple = ~_pinched(x, y)
        rows, lines = rows[simple], np.where(np.arange(n) % 2, x[simple], y[simple])
        ranks = _ranks(lines)
        crossings = _crossings(ranks)
        subpolygons = np.count_nonzero(crossings, axis=(1, 2)) // 2 - (n - 1)
        small = np.flatnonzero(subpolygons <= MOST_SUBPOLYGONS)
        taken[rows[small]] = True
        for first, last in batches(starts_of(subpolygons[small] ** 2), _WORK):
            some = small[first:last]
            steps = _steps(lines[some], ranks[some], crossings[some])
            boxes, owner = _solved(lines[some], steps, goal)
            parts.append((boxes, rows[some][owner]))
    return Solved(taken, Tilings.gathered(parts, len(polygons)))


def _batches(polygons: Polygons) -> Iterator[tuple[Integers, int]]:
    """Some polygons, and the number of vertices that they all have."""
    sizes = np.where(polygons.ring_counts == 1, polygons.vertices.sizes, 0)
    for vertices in np.flatnonzero(np.bincount(sizes)[: MOST_VERTICES + 1]).tolist():
        if vertices:
            rows, step = np.flatnonzero(sizes == vertices), _BATCH // vertices**2
            yield from ((rows[i : i + step], vertices) for i in range(0, len(rows), step))


def _pinched(x: Integers, y: Integers) -> Flags:
    x, y = np.ascontiguousarray(x.T), np.ascontiguousarray(y.T)
    pinched = np.zeros(x.shape[1], bool)
    for i in range(1, len(x)):
        pinched |= ((x[:i] == x[i]) & (y[:i] == y[i])).any(axis=0)
    return pinched


def _solved(lines: Integers, steps: _Steps, goal: Goal) -> tuple[Integers, Integers]:
    """The rectangles and their polygons. A row has the y of each even edge, the x of each odd."""
    count, n = lines.shape
    width, length = np.minimum(*steps.sides), np.maximum(*steps.sides)
    roots = np.arange(count) * n * n + n - 1
    least: int | Integers = goal.min_side
    if goal.objective == "thick":
        narrowness = np.where(width > 0, -width, -_INFINITY)
        table, _ = _evaluated(steps, narrowness, np.maximum, _table(count, n, -_INFINITY))
        least = np.maximum(-table[roots], least)[steps.whole // (n * n)]

    if goal.objective == "ink":
        cost = width + length
    elif goal.objective == "slivers":
        cost = 1 + n * (width < goal.sliver)
    else:
        cost = np.ones_like(width)
    cost[width < least] = _INFINITY
    cost[width == 0] = 0
    table, values = _evaluated(steps, cost, np.add, _table(count, n, 0))
    chosen = _chosen(steps, table, values, roots[table[roots] < _INFINITY])
    return _rectangles(lines, steps, chosen[width[chosen] > 0])


def _steps(lines: Integers, ranks: NDArray[np.int16], crossings: Flags) -> _Steps:
    n = lines.shape[1]
    edges = np.arange(n)
    known = crossings & (edges >= edges[:, None] - 1)  # Q(a + 1, a) is a step back.
    leaving = known.reshape(-1, n)
    arriving = np.ascontiguousarray(known.transpose(0, 2, 1)).reshape(-1, n)
    rank, line = ranks.ravel(), lines.ravel()

    # Below, an edge is numbered through all the polygons: it is polygon · n + its own number.
    a, b, rounds = _subpolygons(known, ranks)
    node, c = np.divmod(np.flatnonzero(leaving.take(a, axis=0)), n)
    first = (a - a % n)[node]
    c += first
    pair, d = np.divmod(np.flatnonzero(leaving.take(c, 0) & arriving.take(b[node], 0)), n)
    node, c, first = node[pair], c[pair], first[pair]
    a, b, d = a[node], b[node], d + first

    turn = (rank[c] - rank[b]) * (rank[d] - rank[a])
    counterclockwise = np.flatnonzero(np.where(a & 1, -turn, turn) > 0)
    a, b, c, d, first, node = (v[counterclockwise] for v in (a, b, c, d, first, node))
    return _Steps(
        whole=a * n + b - first,
        parts=(a * n + c - first, c * n + d - first, d * n + b - first),
        sides=(np.abs(line[a] - line[d]), np.abs(line[b] - line[c])),
        rounds=np.searchsorted(node, rounds),
    )


def _ranks(lines: Integers) -> NDArray[np.int16]:
    """The order of parallel edges, once each has moved inwards by its own infinitesimal."""
    n = lines.shape[1]
    forward = np.roll(lines, -1, axis=1) > np.roll(lines, 1, axis=1)
    inwards = forward ^ (np.arange(n) % 2 == 1)
    keys = (2 * lines + inwards) * MOST_VERTICES + _SHUFFLE[:n]
    ranks = np.empty(lines.shape, np.int16)
    np.put_along_axis(ranks, np.argsort(keys, axis=1), np.arange(n, dtype=np.int16), axis=1)
    return ranks


def _crossings(ranks: NDArray[np.int16]) -> Flags:
    """By polygon, a and b: whether the tracks of those edges cross."""
    count, n = ranks.shape
    rank = np.ascontiguousarray(ranks.T, np.int8)
    before, after = np.roll(rank, 1, axis=0), np.roll(rank, -1, axis=0)
    low, high = np.minimum(before, after), np.maximum(before, after)
    reaches = []
    for own, other in (slice(0, n, 2), slice(1, n, 2)), (slice(1, n, 2), slice(0, n, 2)):
        # By edge, edge across it, and polygon. Beyond an end lies interior if an odd number follow.
        line, there = rank[own, None], rank[None, other]
        meets = (low[None, other] <= line) & (line <= high[None, other])
        behind, ahead = meets & (there < low[own, None]), meets & (there > high[own, None])
        start = np.where(_odd(behind), (there * behind).max(axis=1), low[own])
        end = np.where(_odd(ahead), n - ((n - there) * ahead).max(axis=1), high[own])
        reaches.append((start[:, None] <= there) & (there <= end[:, None]))
    even_odd = reaches[0] & reaches[1].transpose(1, 0, 2)
    crossings = np.zeros((count, n, n), bool)
    crossings[:, ::2, 1::2] = even_odd.transpose(2, 0, 1)
    crossings[:, 1::2, ::2] = even_odd.transpose(2, 1, 0)
    return crossings


def _odd(flags: Flags) -> Any:
    return np.logical_xor.reduce(flags, axis=1)


def _subpolygons(known: Flags, ranks: NDArray[np.int16]) -> tuple[Integers, Integers, Integers]:
    """The edges a and b of each subpolygon, by round; and where each round starts."""
    n = ranks.shape[1]
    edges = np.arange(n)
    a, own_b = np.divmod(np.flatnonzero(known & (edges > edges[:, None] + 1)), n)
    polygon, own_a = np.divmod(a, n)
    b = polygon * n + own_b
    rank, start, end = (np.roll(ranks, shift, axis=1).ravel() for shift in (0, 1, -1))

    def place(track: Integers, number: Integers, crosser: Integers) -> Any:
        """As in `plain`: on the edge itself, or on the ray behind it or ahead of it."""
        way = end[track] - start[track]
        behind = (rank[crosser] - start[track]) * way < 0
        ahead = (rank[crosser] - end[track]) * way > 0
        return 3 * number - 2 * behind + 2 * ahead

    places = 4 * n
    keys = (polygon * places + (3 * n - place(a, own_a, b))) * places + place(b, own_b, a)
    round_ = np.empty(len(a), np.int64)
    round_[sort_order(keys)] = np.arange(len(a)) - starts_of(np.bincount(polygon))[polygon]
    order = sort_order(round_)
    return a[order], b[order], starts_of(np.bincount(round_))


def _table(count: int, n: int, nothing: int) -> Integers:
    """Neighbouring edges cut off nothing, and all else is yet to be found."""
    edges = np.arange(n)
    one = np.where(np.abs(edges - edges[:, None]) == 1, nothing, _INFINITY)
    return np.tile(one.ravel(), count)


def _evaluated(
    steps: _Steps, cost: Integers, join: np.ufunc, table: Integers
) -> tuple[Integers, Integers]:
    """The best value of each subpolygon, and the value that each step offered."""
    values = cost.copy()
    for start, stop in pairwise(steps.rounds.tolist()):
        offers = values[start:stop]
        for part in steps.parts:
            join(offers, table[part[start:stop]], out=offers)
        np.minimum.at(table, steps.whole[start:stop], offers)
    return table, values


def _chosen(steps: _Steps, table: Integers, values: Integers, roots: Integers) -> Integers:
    """The steps of one best partition for each root."""
    best = np.flatnonzero(values == table[steps.whole])
    best = best[run_heads(steps.whole[best])]
    choice = np.full(len(table), -1, np.int32)
    choice[steps.whole[best]] = best
    chosen, waiting = [np.zeros(0, np.int32)], roots
    while len(waiting):
        found = choice[waiting]
        chosen.append(found[found >= 0])
        waiting = np.concatenate([part[chosen[-1]] for part in steps.parts])
    return np.concatenate(chosen, dtype=np.int64)


def _rectangles(lines: Integers, steps: _Steps, chosen: Integers) -> tuple[Integers, Integers]:
    n, line = lines.shape[1], lines.ravel()
    (a, b), (c, d) = np.divmod(steps.whole[chosen], n), np.divmod(steps.parts[1][chosen], n)
    polygon = a // n
    pairs = np.array([[line[a], line[d + polygon * n]], [line[b + polygon * n], line[c]]])
    xs, ys = np.where(a & 1, pairs, pairs[::-1])
    return np.stack([xs.min(0), ys.min(0), xs.max(0), ys.max(0)], axis=1), polygon


def proven(
    polygon: Polygon,
    found: Partition | None,
    objective: Objective,
    sliver: Number | None,
    measures: Measures,
    step: Number,
) -> Solution:
    """One result of this solver as a `Solution`. The measures are its own, in these steps."""
    bound: Number | None = None
    if found and objective in ("ink", "thick"):
        bound = divide(int(measures.ink if objective == "ink" else measures.width) * step, 1)
    elif found:
        bound = int(measures.rectangles if objective == "count" else measures.slivers)
    return Solution(polygon, objective, found, True, bound, NAME, sliver=sliver)
