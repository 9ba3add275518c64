"""The `sat` engine, and the plain encoding: the ray model as it stands, with a count on top.

Every reflex vertex costs at least half a cut, so only what it costs beyond that is counted. Most
vertices of a good partition then count for nothing, and the bound is a small number.

Raising that bound one core at a time is quadratic in the size of the polygon. So under a count a
large polygon is first condensed, as for the search, and CaDiCaL gets the tables that are left.
Otherwise this engine shares only the ray model with the search.
"""

from collections.abc import Callable, Iterator
from itertools import combinations
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.bulk import in_bulk
from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import cut_up
from rectpart.progress import doing
from rectpart.sat.counting import Encoding, cheapest, within
from rectpart.sat.solver import sat_solver
from rectpart.solver.rays.condense import condense
from rectpart.solver.rays.elimination import retrace
from rectpart.solver.rays.model import Cut, RayModel, whole_model
from rectpart.solver.rays.table_clauses import table_clauses
from rectpart.solver.rays.tuning import USUAL, Tuning


class Counted(NamedTuple):
    """A partition has `floor` half-cuts, and one more for each costly variable that it forces."""

    encoding: Encoding
    costly: list[int]
    floor: int


def encode(model: RayModel) -> Counted:
    """The plain encoding. Stored certificates depend on the order of its clauses."""
    encoding = Encoding(model.variable_count, list(model.clauses))
    costly = []
    for cuts in model.cuts_at.values():
        beyond: list[int] = []
        for drawn in _drawn_together(cuts):
            extra = sum(cut.half_cuts for cut in drawn) - 1
            while len(beyond) < extra:
                beyond.append(encoding.fresh())
            unless = [-cut.variables[0] for cut in drawn]
            encoding.clauses += [(*unless, variable) for variable in beyond[:extra]]
        costly += beyond
    return Counted(encoding, costly, len(model.cuts_at))


def _drawn_together(cuts: list[Cut]) -> Iterator[tuple[Cut, ...]]:
    """What a vertex may have: one of its cuts, or one on each of its rays."""
    for cut in cuts:
        yield (cut,)
    for one, other in combinations(cuts, 2):
        if one.axis != other.axis:
            yield one, other


@in_bulk()
def solve(
    instance: Instance, budget: Budget = UNLIMITED, tuning: Tuning = USUAL
) -> Partition | None:
    """A partition that answers the instance, or None if there is none."""
    polygon, delta, k = instance.polygon, instance.delta, instance.k
    if k is None:
        outline, model = whole_model(polygon, delta, budget)
        doing("running CaDiCaL")
        with sat_solver(model.clauses, budget) as solver:
            return cut_up(outline.rings, model.cuts(solver.true())) if solver.solve() else None
    problem = _problem(polygon, delta, k, budget, tuning)
    found = within(problem.encoding, problem.costly, int(problem.slack), budget)
    return problem.partition(found) if isinstance(found, set) else None


@in_bulk()
def fewest(
    polygon: Polygon, delta: Number, budget: Budget = UNLIMITED, tuning: Tuning = USUAL
) -> Partition | None:
    """A partition of width ≥ δ with the fewest rectangles, or None if there is none."""
    problem = _problem(polygon, delta, None, budget, tuning)
    found = cheapest(problem.encoding, problem.costly, budget)
    return None if found is None else problem.partition(found)


class _Problem(NamedTuple):
    encoding: Encoding
    costly: list[int]
    slack: float
    """So many of the costly variables may be true."""
    partition: Callable[[set[int]], Partition]


def _problem(
    polygon: Polygon, delta: Number, k: int | None, budget: Budget, tuning: Tuning
) -> _Problem:
    if polygon.vertex_count <= tuning.plain:
        outline, model = whole_model(polygon, delta, budget)
        encoding, costly, floor = encode(model)
        slack = len(costly) if k is None else outline.half_cuts(k) - floor
        return _Problem(
            encoding, costly, slack, lambda true: cut_up(outline.rings, model.cuts(true))
        )

    network, partition = condense(polygon, delta, "count", k, budget, tuning)
    if network.is_hopeless:
        return _Problem(Encoding(0, [()]), [], 0, partition)
    encoding, costly, numbers = table_clauses(network.tables, budget)

    def partition_of(true: set[int]) -> Partition:
        left = {variable for variable, number in numbers.items() if number in true}
        return partition(retrace(network.steps, left))

    return _Problem(encoding, costly, network.slack, partition_of)
