"""The recurrence in O(n³) time and O(n²) space, as loops over flat arrays.

Fix the parallel sides a and d of the rectangle. The tracks that cross both make a strip, and in a
polygon without holes they are consecutive on a and on d. Each is a candidate for c if it comes
before d on the boundary, and for b if it comes after. So one sweep along the strip, with a running
minimum over c that lags by δ, settles every b at once. That is the paper's coherence of type 2Rv,
and it serves for its other types too.

This is ordinary Python, which `cubic` compiles, or runs as it is on numbers beyond 64 bits.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.solver.holefree.tracks import Indices

LAST, OFFSET, STEP = range(3)
"""The columns of the list of strips."""


class Table(NamedTuple):
    """The arrays of `Tracks`, and for each node what is known about its subpolygon."""

    at: NDArray[Any]
    begin: Indices
    end: Indices
    crosser: Indices
    mirror: Indices
    value: NDArray[Any]
    choice: Indices
    """The nodes at which the best c crosses a and d."""


class Goal(NamedTuple):
    """The largest width, or else the least sum of alpha·(w + h) + beta at width ≥ delta."""

    widest: bool
    delta: int
    alpha: int
    beta: int
    infinity: int
    sliver: int = 0
    penalty: int = 0
    """What a rectangle costs besides, if its width is less than `sliver`."""


def fill(table: Table, goal: Goal, stretches: Indices) -> None:
    """Settle the subpolygons whose origins are the nodes low ≤ k < high of each (a, low, high)."""
    crosser, mirror, value = table.crosser, table.mirror, table.value
    strips = np.empty((len(table.at), 3), np.int64)
    opposite = np.empty(len(table.at), np.int64)
    for row in range(len(stretches)):
        a, low, high = stretches[row, 0], stretches[row, 1], stretches[row, 2]
        count = _find_strips(table, a, low, high, opposite, strips)
        found = opposite[:count]
        found.sort()
        for d in found:
            # As an int, the step can multiply numbers of any size.
            last, offset, step = strips[d, LAST], strips[d, OFFSET], int(strips[d, STEP])
            first = _first_offer(table, a, d, last, offset, step)
            if goal.widest:
                _sweep_widest(table, a, d, first, last, offset, step)
            else:
                _sweep_cheapest(table, a, d, first, last, offset, step, goal)
        for k in range(low, high):
            if crosser[k] > a:
                value[mirror[k]] = value[k]


def _find_strips(
    table: Table, a: int, low: int, high: int, opposite: NDArray[Any], strips: NDArray[Any]
) -> int:
    """List each d > a whose strip reaches the stretch, and return how many there are.

    `strips[d]` gets the strip's last node in the stretch, the offset from its nodes on a to those
    on d, and the step from c towards b that makes rectangles run counterclockwise.
    """
    begin, end, crosser, mirror = table.begin, table.end, table.crosser, table.mirror
    count = 0
    for side in 1, -1:
        step = side if a % 2 else -side
        start, stop = (high - 1, low - 1) if step > 0 else (low, high)
        for k in range(start, stop, -step):
            farthest = end[crosser[k]] - 1 if side > 0 else begin[crosser[k]]
            for j in range(farthest, mirror[k], -side):
                d, node = crosser[j], mirror[j]
                goes_on = k != start and begin[d] <= node + step < end[d]
                if goes_on and crosser[node + step] == crosser[k + step]:
                    break  # listed already, like all that are nearer
                if d > a:
                    opposite[count] = d
                    strips[d, LAST], strips[d, OFFSET], strips[d, STEP] = k, node - k, step
                    count += 1
    return count


def _first_offer(table: Table, a: int, d: int, last: int, offset: int, step: int) -> int:
    """The first node of the strip that could be c."""
    begin, end, crosser = table.begin, table.end, table.crosser
    stop = max(begin[a], begin[d] - offset) - 1 if step > 0 else min(end[a], end[d] - offset)
    first = last
    for k in range(last, stop, -step):
        if crosser[k] != crosser[k + offset]:
            break
        if a - 1 <= crosser[k] <= d + 1:
            first = k
    return first


def _sweep_cheapest(
    table: Table, a: int, d: int, first: int, last: int, offset: int, step: int, goal: Goal
) -> None:
    """Settle each b of a strip, from three running minima over the c behind it.

    They are over each c that is level with b, at least delta behind, and a whole sliver behind.
    """
    at, crosser, value, choice = table.at, table.crosser, table.value, table.choice
    _, delta, alpha, beta, infinity, sliver, penalty = goal
    width = abs(at[a] - at[d])
    scale = step if width else 0  # a strip of no width has no area, however long it is
    origin = at[crosser[first]]
    may_be_stout = penalty > 0 and width >= max(delta, sliver)
    level = far = stout = infinity
    level_node = far_node = stout_node = first
    far_lag = stout_lag = first  # the next c that each of those two will take in
    previous = far_at = stout_at = 0
    for k in range(first, last + step, step):
        here = scale * (at[crosser[k]] - origin)
        if here != previous:
            level, previous = infinity, here
        if crosser[k] >= d - 1:
            while width >= delta and here - far_at >= delta:
                if a - 1 <= crosser[far_lag] <= d + 1:
                    offer = value[far_lag] + value[far_lag + offset] - alpha * far_at
                    if offer < far:
                        far, far_node = offer, far_lag
                far_lag += step
                far_at = scale * (at[crosser[far_lag]] - origin)
            best, node = far + penalty, far_node
            if may_be_stout:
                while here - stout_at >= max(delta, sliver):
                    if a - 1 <= crosser[stout_lag] <= d + 1:
                        offer = value[stout_lag] + value[stout_lag + offset] - alpha * stout_at
                        if offer < stout:
                            stout, stout_node = offer, stout_lag
                    stout_lag += step
                    stout_at = scale * (at[crosser[stout_lag]] - origin)
                if stout < best:
                    best, node = stout, stout_node
            best += alpha * (here + width) + beta
            if level <= best:
                best, node = level, level_node
            if best + value[k + offset] < value[k]:
                value[k] = best + value[k + offset]
                choice[k, 0], choice[k, 1] = node, node + offset
        if a - 1 <= crosser[k] <= d + 1 and value[k] + value[k + offset] < level:
            level, level_node = value[k] + value[k + offset], k


def _sweep_widest(
    table: Table, a: int, d: int, first: int, last: int, offset: int, step: int
) -> None:
    """The same for width. The lag stops at the first c that is nearer than its parts are wide."""
    at, crosser, value = table.at, table.crosser, table.value
    width = abs(at[a] - at[d])
    scale = step if width else 0
    far = level = 0
    lag = first
    previous = there = scale * at[crosser[first]]
    for k in range(first, last + step, step):
        here = scale * at[crosser[k]]
        if here != previous:
            level, previous = 0, here
        if crosser[k] >= d - 1:
            while there < here:
                if a - 1 <= crosser[lag] <= d + 1:
                    offer = min(value[lag], value[lag + offset])
                    if offer > here - there:
                        break
                    far = max(far, offer)
                lag += step
                there = scale * at[crosser[lag]]
            best = max(level, min(width, max(far, here - there)))
            value[k] = max(value[k], min(best, value[k + offset]))
        if a - 1 <= crosser[k] <= d + 1:
            level = max(level, min(value[k], value[k + offset]))


HELPERS = _find_strips, _first_offer, _sweep_cheapest, _sweep_widest
