"""A rectangle with point holes: little ink, and a lower bound that says how little.

The problem is NP-hard. Cuts need no anchor here, since there is no reflex vertex to start from.
"""

from collections.abc import Iterator
from itertools import islice, pairwise
from math import ceil

from rectpart.budget import Budget
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.solver.attempt import Attempt
from rectpart.solver.holes import milp
from rectpart.solver.points import guillotine, staircase

# Unless told otherwise, spend about a second on doing better than the staircases.
GUILLOTINE_POINTS = 50
MILP_POINTS = 25
MILP_RELAXATIONS = 200


def improving(box: Polygon, algorithm: str, budget: Budget) -> Iterator[Attempt]:
    """For whole coordinates, and distinct points that lie strictly inside."""
    tree = staircase.spanning_tree(box, budget)
    bound = sum(link.weight for link in tree)
    yield Attempt("staircase", None, bound)
    if algorithm in ("auto", "staircase"):
        found = staircase.along(tree, box, budget)
        yield Attempt("staircase", found, max(bound, -(-found.ink(box) // 3)))
    if algorithm == "guillotine" or (algorithm == "auto" and len(box.points) <= GUILLOTINE_POINTS):
        found = guillotine.best(box, budget)
        yield Attempt("guillotine", found, ceil(found.ink(box) / guillotine.FACTOR))
    if algorithm == "milp":
        yield from milp.improving(box, 0, "ink", budget)
    if algorithm == "auto" and len(box.points) <= MILP_POINTS:
        yield from islice(milp.improving(box, 0, "ink", budget), MILP_RELAXATIONS)


def stripes(box: Polygon) -> Attempt:
    """A cut right across through each point, for when time has run out."""
    west, south, east, north = box.bounds
    ys = sorted({south, north, *(y for _, y in box.points)})
    found = Partition((west, low, east, high) for low, high in pairwise(ys))
    reach = max(min(x - west, east - x, y - south, north - y) for x, y in box.points)
    return Attempt("greedy", found, 2 * reach)
