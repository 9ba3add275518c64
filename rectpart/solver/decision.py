"""TH(P, δ, k): the engines that decide it, and the answer that a caller gets."""

from dataclasses import dataclass
from typing import Literal

from rectpart.budget import Budget
from rectpart.display import Drawable
from rectpart.errors import InputError, check_choice
from rectpart.geometry.numbers import Number, spell
from rectpart.geometry.partition import Instance, Partition, Rectangle
from rectpart.geometry.polygon import Polygon

Engine = Literal["search", "sat", "cubic"]

DecisionCuts = Literal["vertex", "any"]


@dataclass(frozen=True, repr=False)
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

    def __repr__(self) -> str:
        polygon, delta, k = self.instance.polygon, self.instance.delta, self.instance.k
        answer = "no" if self.partition is None else f"yes, count {self.partition.count:,}"
        bound = "no k" if k is None else f"k = {k:,}"
        return (
            f"<Decision {answer}: {polygon.vertex_count:,} vertices, δ = {spell(delta)}, {bound}>"
        )


def run_engine(
    instance: Instance, engine: Engine, budget: Budget, cuts: DecisionCuts = "vertex"
) -> Partition | None:
    """An engine's own answer, before any check."""
    check_choice(engine, Engine)
    check_choice(cuts, DecisionCuts)
    polygon, delta, k = instance.polygon, instance.delta, instance.k
    _refuse_point_holes(polygon)
    if cuts == "any":
        from rectpart.solver.lattice import tile

        _refuse_for_any_cuts(engine, k)
        return tile(polygon, delta, budget)
    if engine == "search":
        from rectpart.solver.rays.search import search

        return search(polygon, delta, objective=None, k=k, budget=budget)
    if engine == "sat":
        from rectpart.solver.rays.cnf import solve

        return solve(instance, budget)
    found = fewest(polygon, delta, engine, budget)
    return found if found and (k is None or found.count <= k) else None


def fewest(
    polygon: Polygon, delta: Number, engine: Engine, budget: Budget, at_least: int = 0
) -> Partition | None:
    """An engine's vertex-cut partition of width ≥ δ with the fewest rectangles, before any check.

    `at_least` is a count that the caller has proven no such partition to go below. It is tried
    first, since a bound makes the engines much faster.
    """
    check_choice(engine, Engine)
    _refuse_point_holes(polygon)
    if at_least and (found := run_engine(Instance(polygon, delta, at_least), engine, budget)):
        return found
    if engine == "search":
        from rectpart.solver.rays.search import search

        return search(polygon, delta, objective="count", budget=budget)
    if engine == "sat":
        from rectpart.solver.rays import cnf

        return cnf.fewest(polygon, delta, budget)
    from rectpart.solver import holefree

    return holefree.fewest(polygon, delta, budget)


def _refuse_point_holes(polygon: Polygon) -> None:
    if polygon.points:
        raise InputError("TH is not defined for point holes, which no vertex cut need reach")


def _refuse_for_any_cuts(engine: Engine, k: int | None) -> None:
    causes = []
    if engine != "sat":
        causes.append(f"the engine is {engine}")
    if k is not None:
        causes.append(f"k is {k}")
    if causes:
        rule = "arbitrary cuts are decided by the sat engine, with no k"
        raise InputError(f"{rule}, but {' and '.join(causes)}")
