"""The loops of `trees`, over flat arrays, to be compiled.

A strip is a longest rectangle of the polygon between two parallel tracks a and d. It holds no hole,
so the tracks that cross it are consecutive on a and on d, as they are in `holefree.kernel`. But
with holes the order of the edges no longer says which of them may be c and which b. Any may be
either, unless that puts a corner ahead of both its rays.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.geometry.arrays import Flags, Integers
from rectpart.solver.holefree.tracks import Indices

INFINITY = 2**60
FINITE = INFINITY // 2
"""What is less than this is a true sum of costs and prices."""


class Nodes(NamedTuple):
    """The node on track x where y crosses stands for a corner that turns from x onto y."""

    at: Integers
    """Where the crossing lies along the track."""
    mirror: Indices
    ahead: NDArray[np.int8]
    """The `quadrant` that is ahead of both rays, or 0 where one of the tracks is an edge."""


class Subtrees(NamedTuple):
    beyond: Integers
    """What a rectangle pays for having this corner: a price, or the best tree on its other side."""
    mirrored: Integers
    """`beyond` of each node's mirror, so that a sweep reads it in order."""
    best: Integers
    """The best tree on the other side of this corner. −INFINITY where nobody asks."""
    choice: Indices
    """The nodes at which the best tree's side c crosses a and d."""
    is_link: Flags
    """Whether `best` is passed on to `beyond`."""


class Tariff(NamedTuple):
    """A rectangle of width ≥ `least` may be had for alpha·(w + h) + beta."""

    least: int
    alpha: int
    beta: int


def quadrant(along: int, across: int) -> int:
    """A code for two directions, each 1 or −1: along a node's track, and along its crosser."""
    return 3 * along + across


def find_strips(
    begin: Indices, end: Indices, crosser: Indices, mirror: Indices, wall: Indices, found: Indices
) -> int:
    """Count the strips, and list as many as fit in `found`.

    A row has the strip's first node on the lower track, the same on the higher track, and the
    number of steps to its last. `wall` is for the gap from each node to the next on its track: 1 or
    −1 for an edge with the interior above or below, 0 for a ray, and −1 too past the last node.
    """
    # The node of each node's crosser at which the room above its gap ends.
    ceiling = np.empty(len(crosser), np.int32)
    for c in range(len(begin)):
        top = end[c] - 1
        for j in range(end[c] - 1, begin[c] - 1, -1):
            if wall[mirror[j]] < 0:
                top = j
            ceiling[mirror[j]] = top

    count = 0
    for k in range(len(crosser)):
        for j in range(ceiling[k], mirror[k], -1):
            offset = mirror[j] - k
            if k > 0 and _reaches(crosser, mirror, ceiling, k - 1, offset):
                break  # listed already, like all that are lower
            if count < len(found):
                steps = 1
                while _reaches(crosser, mirror, ceiling, k + steps, offset):
                    steps += 1
                found[count, 0], found[count, 1], found[count, 2] = k, k + offset, steps
            count += 1
    return count


def _reaches(crosser: Indices, mirror: Indices, ceiling: Indices, k: int, offset: int) -> bool:
    """Whether the room above the gap at node k reaches that at node k + offset."""
    return bool(mirror[k] < mirror[k + offset] <= ceiling[k])


def sweep(nodes: Nodes, values: Subtrees, strips: Indices, tariff: Tariff) -> bool:
    """Offer every rectangle of the strips to its corner between b and a. Was any link improved?

    A strip is its first and last node on a, the offset to d, and the side of a that d is on.
    """
    at, mirror, ahead = nodes
    beyond, mirrored, best, choice, is_link = values
    least, alpha, beta = tariff
    improved = False
    for row in range(len(strips)):
        first, last, offset, side = strips[row, 0], strips[row, 1], strips[row, 2], strips[row, 3]
        step = 1 if last > first else -1
        width = abs(at[mirror[first]] - at[mirror[first + offset]])
        scale = step if width else 0  # a strip of no width has no area, however long it is
        c_on_a, c_on_d = quadrant(step, side), quadrant(step, -side)
        b_on_a, b_on_d = quadrant(-step, side), quadrant(-step, -side)
        level = far = INFINITY  # the best c that is level with b, and the best far enough behind
        level_node = far_node = lag = first
        previous = scale * at[first]
        for k in range(first, last + step, step):
            here = scale * at[k]
            if here != previous:
                level, previous = INFINITY, here
                while width >= least and here - scale * at[lag] >= least:
                    offer = beyond[lag] + mirrored[lag + offset] - alpha * scale * at[lag]
                    if offer < far and ahead[lag] != c_on_a and ahead[lag + offset] != c_on_d:
                        far, far_node = offer, lag
                    lag += step
            total, node = far + alpha * (here + width) + beta, far_node
            if level <= total:
                total, node = level, level_node
            total += beyond[k + offset]
            if total < min(best[k], FINITE) and ahead[k] != b_on_a and ahead[k + offset] != b_on_d:
                best[k] = total
                choice[k, 0], choice[k, 1] = node, node + offset
                if is_link[k]:
                    beyond[k] = mirrored[mirror[k]] = total
                    improved = True
            offer = beyond[k] + mirrored[k + offset]
            if offer < level and ahead[k] != c_on_a and ahead[k + offset] != c_on_d:
                level, level_node = offer, k
    return improved


HELPERS = quadrant, _reaches
