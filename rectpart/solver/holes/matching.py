"""The fewest rectangles, holes allowed, by matching chords.

Every reflex vertex needs a cut, and only a chord serves two. So the best partition draws as many
chords as can be drawn without touching. Those that touch form a bipartite graph, horizontal against
vertical, whose largest independent set comes from a largest matching by König's theorem.
"""

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import HORIZONTAL, rays, reflex_vertices
from rectpart.solver.arrangement import meetings
from rectpart.solver.greedy import completed


def fewest(piece: Polygon, budget: Budget = UNLIMITED) -> Partition:
    """For one of `pieces`, with whole coordinates."""
    reflex = reflex_vertices(piece.rings)
    chords = [r for r in rays(piece.rings) if r.at(r.low) in reflex and r.at(r.high) in reflex]
    touching: dict[int, list[int]] = {i: [] for i, c in enumerate(chords) if c.axis == HORIZONTAL}
    for vertical, horizontal in budget.paced(meetings(chords)):
        touching[horizontal].append(vertical)
    return completed(piece, [chords[i] for i in _independent(touching, budget)])


def _independent(neighbours: dict[int, list[int]], budget: Budget) -> list[int]:
    """The left half of a largest independent set of a bipartite graph.

    Each round grows disjoint alternating trees from the unmatched left vertices, and each tree that
    finds a free right vertex flips its path. What the last round reaches is the answer.
    """
    left_of: dict[int, int] = {}
    right_of: dict[int, int] = {}
    while True:
        size = len(left_of)
        came_from: dict[int, int] = {}
        reached: list[int] = []
        for root in budget.paced([left for left in neighbours if left not in right_of]):
            tree, free = [root], None
            for left in tree:
                for right in neighbours[left]:
                    if right not in came_from:
                        came_from[right] = left
                        if right not in left_of:
                            free = right
                            break
                        tree.append(left_of[right])
                if free is not None:
                    break
            while free is not None:
                left = left_of[free] = came_from[free]
                right_of[left], free = free, right_of.get(left)
            reached += tree
        if len(left_of) == size:
            return reached
