"""A ray model as a network of tables: its clauses, and what each vertex pays for its cuts."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Literal

from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.model import RayModel

Criterion = Literal["count", "ink"] | None
"""What a network minimises. With None, any solution is as good as another."""


def load(
    network: Network, model: RayModel, criterion: Criterion, name: Callable[[int], int] = int
) -> None:
    """Put a model's clauses and costs into a network, with its variables renamed."""
    for clause in network.budget.paced(model.clauses):
        network.add_clause([name(x) if x > 0 else -name(-x) for x in clause])
    if criterion is not None:
        charges = _half_cuts(model) if criterion == "count" else _half_lengths(model)
        for charge in network.budget.paced(charges):
            network.add_charge({name(variable): cost for variable, cost in charge.items()})


def _half_cuts(model: RayModel) -> Iterator[dict[int, int]]:
    """Each vertex pays for its own cuts, and for half of a chord."""
    for cuts in model.cuts_at.values():
        yield {cut.variables[0]: cut.half_cuts for cut in cuts}


def _half_lengths(model: RayModel) -> Iterator[dict[int, int]]:
    """Each stretch of a cut pays for the length that it adds."""
    for cuts in model.cuts_at.values():
        for cut in cuts:
            lengths = [0, *(int(extent.high - extent.low) for extent in cut.extents)]
            for variable, (shorter, longer) in zip(cut.variables, pairwise(lengths), strict=True):
                yield {variable: cut.half_cuts * (longer - shorter)}
