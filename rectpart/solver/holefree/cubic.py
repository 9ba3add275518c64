"""Run the cubic kernel: lay out its table, compile it, and read the partition back.

The kernel works in slices of some hundredths of a second, so that limits and Ctrl-C are heard. It
is left uncompiled for numbers that could pass 64 bits, and for a first polygon so small that
loading the compiler would take a hundred times as long as solving it.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from rectpart.budget import Budget
from rectpart.compiled import compiled, is_loaded
from rectpart.geometry.partition import Partition
from rectpart.progress import track
from rectpart.solver.attempt import NO_SLIVERS, Slivers
from rectpart.solver.holefree import kernel
from rectpart.solver.holefree.kernel import Goal, Table
from rectpart.solver.holefree.tracks import Indices, Tracks

MACHINE_INFINITY = 2**61
"""Three of these still add up within 64 bits."""

STEPS_PER_SLICE = 2**24
SLOWER_UNCOMPILED = 256
FEW_NODES = 200

Fill = Callable[[Table, Goal, Indices], None]


def cheapest(
    tracks: Tracks,
    delta: int,
    alpha: int,
    beta: int,
    budget: Budget,
    slivers: Slivers = NO_SLIVERS,
) -> Partition | None:
    """The best partition when a rectangle of width ≥ delta costs alpha·(w + h) + beta."""
    longest = max(tracks.at)
    if delta > longest:
        return None
    sliver = min(slivers.below, longest + 1)
    goal = Goal(False, delta, alpha, beta, _infinity(tracks), sliver, slivers.penalty)
    table, whole = _solved(tracks, goal, budget)
    if table.value[whole] >= goal.infinity:
        return None
    crosser, mirror, choice = table.crosser.item, table.mirror.item, table.choice.item
    quads, todo = [], [whole]
    while todo:
        ab = todo.pop()  # Each node is named for its track, and then for the one that crosses.
        ac, dc = choice(ab, 0), choice(ab, 1)
        if ac >= 0:
            ba, cd, db = mirror(ab), mirror(dc), ab + dc - ac
            quads.append((crosser(ba), crosser(ac), crosser(cd), crosser(ab)))
            todo += ac, cd, db
    return tracks.partition(quads)


def widest(tracks: Tracks, budget: Budget) -> int:
    """The largest width of any partition."""
    table, whole = _solved(tracks, Goal(True, 1, 0, 0, _infinity(tracks)), budget)
    return int(table.value[whole])


def _infinity(tracks: Tracks) -> int:
    """More than any partition costs: it has at most n rectangles, and alpha and beta are ≤ 1.

    The penalties for slivers come to about n², which is far below the machine's infinity.
    """
    return max(MACHINE_INFINITY, 4 * len(tracks) * (max(tracks.at) + 1))


def _solved(tracks: Tracks, goal: Goal, budget: Budget) -> tuple[Table, int]:
    """The filled table, and the node of the whole polygon."""
    fits = goal.infinity == MACHINE_INFINITY
    nodes, number = len(tracks.crosser), np.int64 if fits else object
    if not fits:
        budget.check(nodes * goal.infinity.bit_length() // 2)
    empty, unknown = (goal.infinity, 0) if goal.widest else (0, goal.infinity)
    table = Table(
        np.array(tracks.at, number),
        tracks.begin,
        tracks.end,
        tracks.crosser,
        tracks.mirror,
        np.full(nodes, unknown, number),
        np.full((nodes, 2), -1, np.int32),
    )
    starts, ends = _vertex_nodes(tracks)
    whole = starts[0]  # Every vertex but this one cuts off nothing.
    table.value[starts[1:]] = table.value[ends[:-1]] = empty

    native = fits and (nodes > FEW_NODES or is_loaded())
    fill = _compiled() if native else kernel.fill
    stretches = _stretches(tracks, starts, ends)
    steps = STEPS_PER_SLICE if native else STEPS_PER_SLICE // SLOWER_UNCOMPILED
    size = max(1, steps // nodes)
    for i in budget.paced(track(range(0, len(stretches), size), "solving subpolygons")):
        fill(table, goal, stretches[i : i + size])
    return table, int(whole)


def _vertex_nodes(tracks: Tracks) -> tuple[Indices, Indices]:
    """For each edge, the nodes of its track at which it starts and ends."""
    owner = tracks.crosser[tracks.mirror]
    at_ends = np.flatnonzero(tracks.crosser == (owner + 1) % len(tracks))
    starts, ends = np.empty((2, len(tracks)), np.int32)
    starts[tracks.crosser[at_ends]] = tracks.mirror[at_ends]
    ends[owner[at_ends]] = at_ends
    return starts, ends


def _stretches(tracks: Tracks, starts: Indices, ends: Indices) -> Indices:
    """Each track in three, (a, low, high): its edge and its rays, in the order of `plain`."""
    a = np.arange(len(tracks), dtype=np.int32)
    low, high = np.minimum(starts, ends), np.maximum(starts, ends) + 1
    parts = [(a, tracks.begin, low), (a, low, high), (a, high, tracks.end)]
    stretches = np.concatenate(parts, axis=1).T
    upwards = np.sign(ends - starts)  # whether the ray at the high end is the one ahead
    place = np.concatenate([3 * a - 2 * upwards, 3 * a, 3 * a + 2 * upwards])
    stretches = stretches[np.argsort(-place)]
    _, lows, highs = stretches.T
    return np.ascontiguousarray(stretches[lows < highs])


@cache
def _compiled() -> Fill:
    return compiled(kernel.fill, *kernel.HELPERS)
