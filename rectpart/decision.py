"""The front door for TH(P, δ, k): any engine in, a checked answer out."""

from dataclasses import dataclass
from typing import Literal

from rectpart.budget import Budget
from rectpart.errors import InputError, check_choice
from rectpart.geometry.numbers import Number, exact
from rectpart.geometry.partition import Instance, Partition, Rectangle
from rectpart.verify.checker import verify_partition

Engine = Literal["search", "sat", "cubic"]
DecisionCuts = Literal["vertex", "any"]


@dataclass(frozen=True)
class Decision:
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

    def _repr_svg_(self) -> str:
        from rectpart.pictures import svg

        return svg(self)


def decide(
    instance: object,
    delta: Number | float | None = None,
    k: int | None = None,
    *,
    engine: Engine = "search",
    cuts: DecisionCuts = "vertex",
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Decision:
    """Is there a vertex-cut partition of width ≥ delta with at most k rectangles?

    `instance` is an `Instance`, whose own delta and k the arguments override, or anything that
    `partition` takes. With `cuts="any"` the cuts need no anchor; that needs `sat` and no k.
    The limits are in seconds and megabytes, and raise `LimitReached`.

    >>> ell = [(0, 0), (5, 0), (5, 2), (3, 2), (3, 4), (0, 4)]
    >>> decide(ell, 2, 2).th, decide(ell, 2, 1).th, decide(ell, 3).th
    (True, False, False)
    """
    budget = Budget.start(time_limit, memory_limit)
    instance = as_instance(instance, delta, k)
    found = run_engine(instance, engine, budget, cuts)
    if found and not (verdict := verify_partition(instance, found, cuts=cuts)):
        raise AssertionError(f"{engine} made an invalid partition: {verdict.reason}")
    return Decision(instance, found)


def as_instance(shape: object, delta: Number | float | None, k: int | None) -> Instance:
    from rectpart.formats.interop import as_polygon

    given = shape if isinstance(shape, Instance) else Instance(as_polygon(shape))
    return Instance(
        given.polygon, exact(given.delta if delta is None else delta), given.k if k is None else k
    )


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
        from rectpart.solver.search import search

        return search(polygon, delta, objective=None, k=k, budget=budget)
    if engine == "sat":
        from rectpart.solver.cnf import solve

        return solve(instance, budget)
    from rectpart.solver.holefree import fewest

    found = fewest(polygon, delta, budget)
    return found if found and (k is None or found.count <= k) else None
