"""The exhaustive vertex-cut search: on the ray model, eliminate while it pays, then branch.

The search is complete on any polygon, calls no SAT solver and knows nothing of gadgets.
"""

from rectpart.budget import UNLIMITED, Budget
from rectpart.bulk import in_bulk
from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.solver.rays.condense import condense
from rectpart.solver.rays.costs import Criterion
from rectpart.solver.rays.race import race
from rectpart.solver.rays.tuning import USUAL, Tuning


@in_bulk()
def search(
    polygon: Polygon,
    delta: Number = 0,
    *,
    objective: Criterion = "count",
    k: int | None = None,
    branch: bool = True,
    budget: Budget = UNLIMITED,
    tuning: Tuning = USUAL,
) -> Partition | None:
    """The best vertex-cut partition of width ≥ δ, or None if there is none.

    With no objective any such partition will do. With `k`, any with at most k rectangles will.
    Without `branch` the search only eliminates: where the treewidth is large, it then soon ends
    with `LimitReached` for lack of memory, instead of running on.
    """
    criterion = objective if k is None else "count"
    network, partition = condense(polygon, delta, criterion, k, budget, tuning)
    if branch and not network.is_finished():
        true = race(network, tuning, any_will_do=k is not None)
    else:
        optima = network.minimise()
        true = optima.solution() if optima.costs else None
    return None if true is None else partition(true)
