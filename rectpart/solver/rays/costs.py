"""A ray model as a network of tables: its clauses, and what each vertex pays for its cuts."""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, pairwise
from typing import Literal, NamedTuple

from rectpart.sat.formula import Clause
from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.model import RayModel

Criterion = Literal["count", "ink"] | None
"""What a network minimises. With None, any solution is as good as another."""

_WIDEST_BUNDLE = 6
"""Variables."""


def load(
    network: Network, model: RayModel, criterion: Criterion, name: Callable[[int], int] = int
) -> None:
    """Put a model's clauses and costs into a network, with its variables renamed."""
    longest_first = sorted(model.clauses, key=len, reverse=True)
    for bundle in network.budget.paced(_bundles(network.budget.paced(longest_first))):
        network.add_clauses(bundle.clauses, name)
    if criterion is not None:
        charges = _half_cuts(model) if criterion == "count" else _half_lengths(model)
        for charge in network.budget.paced(charges):
            network.add_charge({name(variable): cost for variable, cost in charge.items()})


class _Bundle(NamedTuple):
    variables: set[int]
    clauses: list[Clause]


def _bundles(clauses: Iterable[Clause]) -> list[_Bundle]:
    """Clauses that share two variables make one table, as do those of two rays that cross."""
    bundles: list[_Bundle] = []
    bundle_of: dict[tuple[int, int], _Bundle] = {}
    for clause in clauses:
        variables = sorted(map(abs, clause))
        pairs = list(combinations(variables, 2))
        for bundle in filter(None, map(bundle_of.get, pairs)):
            if len(bundle.variables.union(variables)) <= _WIDEST_BUNDLE:
                break
        else:
            bundles.append(bundle := _Bundle(set(), []))
        bundle.variables.update(variables)
        bundle.clauses.append(clause)
        for pair in pairs:
            bundle_of[pair] = bundle
    return bundles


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
