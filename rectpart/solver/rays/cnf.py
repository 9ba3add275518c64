"""TH by a SAT solver: the ray model, and a bound on the count.

Every reflex vertex costs at least half a cut, so only what it costs beyond that is counted. Most
vertices of a good partition then count for nothing, and the bound is a small number.
"""

from itertools import combinations
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import cut_up
from rectpart.sat.counting import Encoding, cheapest, within
from rectpart.sat.solver import sat_solver
from rectpart.solver.rays.model import RayModel, whole_model


class Counted(NamedTuple):
    """A partition has `floor` half-cuts, and one more for each costly variable that it forces."""

    encoding: Encoding
    costly: list[int]
    floor: int


def encode(model: RayModel) -> Counted:
    encoding = Encoding(model.variable_count, list(model.clauses))
    costly = []
    for cuts in model.cuts_at.values():
        beyond: list[int] = []
        for drawn in *combinations(cuts, 1), *combinations(cuts, 2):
            if len({cut.extents[0].axis for cut in drawn}) == len(drawn):
                extra = sum(cut.half_cuts for cut in drawn) - 1
                beyond += [encoding.fresh() for _ in range(extra - len(beyond))]
                unless = [-cut.variables[0] for cut in drawn]
                encoding.clauses += [(*unless, variable) for variable in beyond[:extra]]
        costly += beyond
    return Counted(encoding, costly, len(model.cuts_at))


def solve(instance: Instance, budget: Budget = UNLIMITED) -> Partition | None:
    """A partition that answers the instance, or None if there is none."""
    outline, model = whole_model(instance.polygon, instance.delta, budget)
    if instance.k is None:
        with sat_solver(model.clauses, budget) as solver:
            return cut_up(outline.rings, model.cuts(solver.true())) if solver.solve() else None
    encoding, costly, floor = encode(model)
    found = within(encoding, costly, outline.half_cuts(instance.k) - floor, budget)
    return cut_up(outline.rings, model.cuts(found)) if isinstance(found, set) else None


def fewest(polygon: Polygon, delta: Number, budget: Budget = UNLIMITED) -> Partition | None:
    """A partition of width ≥ δ with the fewest rectangles, or None if there is none."""
    outline, model = whole_model(polygon, delta, budget)
    encoding, costly, _ = encode(model)
    found = cheapest(encoding, costly, budget)
    return None if found is None else cut_up(outline.rings, model.cuts(found))
