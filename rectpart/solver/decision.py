"""TH(P, δ, k): the engines that decide it, and the answer that a caller gets."""

from dataclasses import dataclass
from typing import Literal

from rectpart.budget import Budget
from rectpart.display import Drawable
from rectpart.errors import InputError, check_choice
from rectpart.geometry.partition import Instance, Partition, Rectangle

Engine = Literal["search", "sat", "cubic"]

DecisionCuts = Literal["vertex", "any"]


@dataclass(frozen=True)
class Decision(Drawable):
    """A yes with a partition that has passed the checker, or a no that is proven."""

    instance: Instance
    partition: Partition | None

    @property
    def th(self) -> bool:
        return self.partition is not None

    @property
    def rectangles(self) -> tuple[Rectangle, ...] | None:
        return None if self.partition is None else self.partition.rectangles

    def __bool__(self) -> bool:
        return self.th


def run_engine(
    instance: Instance, engine: Engine, budget: Budget, cuts: DecisionCuts = "vertex"
) -> Partition | None:
    """An engine's own answer, before any check."""
    check_choice(engine, Engine)
    check_choice(cuts, DecisionCuts)
    polygon, delta, k = instance.polygon, instance.delta, instance.k
    if polygon.points:
        raise InputError("TH is not defined for point holes, which no vertex cut need reach")
    if cuts == "any":
        from rectpart.solver.lattice import tile

        if engine != "sat" or k is not None:
            raise InputError("arbitrary cuts are decided by the sat engine, with no k")
        return tile(polygon, delta, budget)
    if engine == "search":
        from rectpart.solver.rays.search import search

        return search(polygon, delta, objective=None, k=k, budget=budget)
    if engine == "sat":
        from rectpart.solver.rays.cnf import solve

        return solve(instance, budget)
    from rectpart.solver.holefree import fewest

    found = fewest(polygon, delta, budget)
    return found if found and (k is None or found.count <= k) else None
