"""The recurrence as it reads, in O(n⁴) time: Lingas et al. for ink, O'Rourke and Tewari for width.

Where the tracks of two edges a < b cross, they cut off the part of the polygon that has the edges
between them. That is the paper's ≤2-cut subpolygon Q(a, b), and the crossing is its origin point.
Some rectangle has a corner there, with sides on the tracks of a, c, d and b, so

    best(a, b) = min over c and d of  best(a, c) + best(c, d) + best(d, b) + cost(a, c, d, b).

Neighbouring edges cut off nothing, in either order: a step back, from a + 1 to a, is the corner
between the two cuts of one vertex. The whole polygon is Q(0, n − 1). docs/solvers.md has the proof.
"""

from collections.abc import Callable
from operator import add

from rectpart.budget import Budget
from rectpart.geometry.partition import Partition
from rectpart.progress import track
from rectpart.solver.holefree.tracks import Quad, Tracks

Corner = tuple[int, int]

BYTES_PER_NODE = 250


def cheapest(tracks: Tracks, delta: int, alpha: int, beta: int, budget: Budget) -> Partition | None:
    """The best partition when a rectangle of width ≥ delta costs alpha·(w + h) + beta."""
    found = _best(
        tracks, lambda w, h: alpha * (w + h) + beta if min(w, h) >= delta else None, add, 0, budget
    )
    return None if found is None else tracks.partition(found[1])


def widest(tracks: Tracks, budget: Budget) -> int:
    """The largest width of any partition."""
    found = _best(tracks, lambda w, h: -min(w, h), max, -max(tracks.at), budget)
    assert found is not None
    return -found[0]


def _best(
    tracks: Tracks,
    cost: Callable[[int, int], int | None],
    join: Callable[[int, int], int],
    nothing: int,
    budget: Budget,
) -> tuple[int, list[Quad]] | None:
    n, at, rank = len(tracks), tracks.at, tracks.rank
    budget.check(BYTES_PER_NODE * len(tracks.crosser))
    crossers = [tracks.crosser[i:j].tolist() for i, j in zip(tracks.begin, tracks.end, strict=True)]
    corners = [(a, b) for a in range(n) for b in crossers[a] if b > a + 1]
    corners.sort(key=lambda corner: (-_place(rank, *corner), _place(rank, *corner[::-1])))

    best = {corner: nothing for a in range(n - 1) for corner in ((a, a + 1), (a + 1, a))}
    choice: dict[Corner, Corner] = {}
    for a, b in budget.paced(track(corners, "solving subpolygons")):
        for c in (c for c in crossers[a] if (a, c) in best):
            for d in (d for d in crossers[b] if (c, d) in best and (d, b) in best):
                turn = (rank[c] - rank[b]) * (rank[d] - rank[a])
                if (-turn if a % 2 else turn) <= 0:
                    continue  # the sides would run clockwise
                w, h = abs(at[a] - at[d]), abs(at[b] - at[c])
                if (own := cost(w, h) if w and h else nothing) is None:
                    continue
                value = join(join(best[a, c], best[c, d]), join(best[d, b], own))
                if (a, b) not in best or value < best[a, b]:
                    best[a, b], choice[a, b] = value, (c, d)

    if (0, n - 1) not in best:
        return None
    quads, todo = [], [(0, n - 1)]
    while todo:
        if (corner := todo.pop()) in choice:
            (a, b), (c, d) = corner, choice[corner]
            quads.append((a, c, d, b))
            todo += (a, c), (c, d), (d, b)
    return best[0, n - 1], quads


def _place(rank: list[int], a: int, b: int) -> int:
    """Where b crosses the track of a, in an order that puts every subpolygon after its parts.

    Around a reflex vertex the order is: the first edge, the second edge's ray, the first edge's
    ray, the second edge.
    """
    start, end = rank[a - 1], rank[(a + 1) % len(rank)]
    behind, ahead = (rank[b] - start) * (end - start) < 0, (rank[b] - end) * (end - start) > 0
    return 3 * a - 2 * behind + 2 * ahead
