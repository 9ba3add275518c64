"""The recurrence as it reads, in O(n⁴) time: Lingas et al. for ink, O'Rourke and Tewari for width.

Where the tracks of two edges a < b cross, they cut off the part of the polygon that has the edges
between them. That is the paper's ≤2-cut subpolygon Q(a, b), and the crossing is its origin point.
Some rectangle has a corner there, with sides on the tracks of a, c, d and b, so

    best(a, b) = min over c and d of  best(a, c) + best(c, d) + best(d, b) + cost(a, c, d, b).

Neighbouring edges cut off nothing, in either order: a step back, from a + 1 to a, is the corner
between the two cuts of one vertex. The numbering starts at a convex vertex, so the whole polygon is
Q(0, n − 1). docs/proofs.md proves the recurrence, and the order in which it is evaluated.
"""

from collections.abc import Callable, Iterator
from functools import reduce
from math import inf
from operator import add

from rectpart.budget import Budget
from rectpart.geometry.partition import Partition
from rectpart.progress import track
from rectpart.solver.attempt import NO_SLIVERS, Slivers
from rectpart.solver.holefree.tracks import Quad, Tracks

Corner = tuple[int, int]
Value = int | float
"""A whole number, or infinity where there is no partition."""

BYTES_PER_NODE = 250


def cheapest(
    tracks: Tracks,
    delta: int,
    alpha: int,
    beta: int,
    budget: Budget,
    slivers: Slivers = NO_SLIVERS,
) -> Partition | None:
    """The best partition when a rectangle of width ≥ delta costs alpha·(w + h) + beta."""

    def cost(w: int, h: int) -> Value:
        if min(w, h) < delta:
            return inf
        return alpha * (w + h) + beta + (slivers.penalty if min(w, h) < slivers.below else 0)

    least, quads = _best(tracks, cost, add, 0, budget)
    return None if least == inf else tracks.partition(quads)


def widest(tracks: Tracks, budget: Budget) -> int:
    """The largest width of any partition."""
    least, _ = _best(tracks, lambda w, h: -min(w, h), max, -max(tracks.at), budget)
    return -int(least)


def _best(
    tracks: Tracks,
    cost: Callable[[int, int], Value],
    join: Callable[[Value, Value], Value],
    nothing: int,
    budget: Budget,
) -> tuple[Value, list[Quad]]:
    """The value of the whole polygon, and its rectangles. `nothing` is neutral for `join`."""
    n, at, rank = len(tracks), tracks.at, tracks.rank
    budget.check(BYTES_PER_NODE * len(tracks.crosser))
    crossers = [tracks.crosser[i:j].tolist() for i, j in zip(tracks.begin, tracks.end, strict=True)]
    crossing = [set(others) for others in crossers]

    def splits(a: int, b: int) -> Iterator[Corner]:
        """Each c and d in order, but for a step back, that make a counterclockwise rectangle."""
        for c in (c for c in crossers[a] if c >= a - 1):
            for d in (d for d in crossers[b] if c - 1 <= d <= b + 1 and d in crossing[c]):
                turn = (rank[c] - rank[b]) * (rank[d] - rank[a])
                if (-turn if a % 2 else turn) > 0:
                    yield c, d

    origins = [(a, b) for a in range(n) for b in crossers[a] if b > a + 1]
    origins.sort(key=lambda origin: _turn_of(rank, *origin))
    best: dict[Corner, Value] = {}
    for a in range(n - 1):
        best[a, a + 1] = best[a + 1, a] = nothing
    choice: dict[Corner, Corner] = {}
    for a, b in budget.paced(track(origins, "solving subpolygons")):
        least: Value = inf
        for c, d in splits(a, b):
            w, h = abs(at[a] - at[d]), abs(at[b] - at[c])
            # A part that had not had its turn would raise KeyError here.
            terms = best[a, c], best[c, d], best[d, b], cost(w, h) if w and h else nothing
            if inf not in terms and (value := reduce(join, terms)) < least:
                least, choice[a, b] = value, (c, d)
        best[a, b] = least

    quads, todo = [], [(0, n - 1)]
    while todo:
        if (corner := todo.pop()) in choice:
            (a, b), (c, d) = corner, choice[corner]
            quads.append((a, c, d, b))
            todo += (a, c), (c, d), (d, b)
    return best[0, n - 1], quads


def _turn_of(rank: list[int], a: int, b: int) -> tuple[int, int]:
    """A key that sorts Q(a, b) after all its parts: starting earlier, or else ending later."""
    return -_place(rank, a, b), _place(rank, b, a)


def _place(rank: list[int], a: int, b: int) -> int:
    """Where b crosses the track of a: 3a on the edge, 3a − 2 behind it and 3a + 2 ahead of it.

    Around a reflex vertex the order is thus: the first edge, the second edge's ray, the first
    edge's ray, the second edge.
    """
    start, end = rank[a - 1], rank[(a + 1) % len(rank)]
    is_behind = (rank[b] - start) * (end - start) < 0
    is_ahead = (rank[b] - end) * (end - start) > 0
    return 3 * a - 2 * is_behind + 2 * is_ahead
