"""The library's front door: a polygon and an objective in, a checked partition out."""

from dataclasses import dataclass
from typing import Literal

from rectpart.budget import Budget
from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.partition import Instance, Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.verify.checker import verify_partition

Objective = Literal["ink", "thick", "count"]
Cuts = Literal["vertex", "anchored"]
Algorithm = Literal[
    "auto", "cubic", "plain", "matching", "search", "milp", "staircase", "guillotine"
]


@dataclass(frozen=True)
class Solution:
    """A partition that has passed the checker, and what is proven about it."""

    polygon: Polygon
    objective: Objective
    partition: Partition | None
    """None exactly when it is proven that no partition has the least side asked for."""
    optimal: bool
    bound: Number | None
    """No partition has less ink, fewer rectangles or, for thick, a greater width than this."""
    algorithm: str

    @property
    def rectangles(self) -> tuple[Rectangle, ...]:
        return () if self.partition is None else self.partition.rectangles

    @property
    def count(self) -> int | None:
        return None if self.partition is None else self.partition.count

    @property
    def ink(self) -> Number | None:
        return None if self.partition is None else self.partition.ink(self.polygon)

    @property
    def width(self) -> Number | None:
        return None if self.partition is None else self.partition.width

    @property
    def factor(self) -> Number | None:
        """The objective is proven to be within this factor of the optimum."""
        value = {"ink": self.ink, "thick": self.width, "count": self.count}[self.objective]
        if value is None or self.bound is None:
            return None
        low, high = sorted((value, self.bound))
        return 1 if low == high else divide(high, low) if low else None


def partition(
    polygon: Polygon,
    objective: Objective = "ink",
    *,
    cuts: Cuts = "vertex",
    min_side: Number = 0,
    algorithm: Algorithm = "auto",
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Solution:
    """The best partition of a polygon into rectangles."""
    from rectpart.solver import milp

    budget = Budget.start(time_limit, memory_limit)
    if cuts != "vertex" or polygon.points:
        raise InputError("only vertex cuts without point holes are supported")
    best = milp.cheapest(polygon, min_side, "ink" if objective == "ink" else "count", budget)
    while objective == "thick" and best:
        wider = milp.cheapest(polygon, best.width, "count", budget, strictly=True)
        if wider is None:
            break
        best = wider
    if best is None:
        return Solution(polygon, objective, None, True, None, "milp")
    if not (verdict := verify_partition(Instance(polygon, min_side), best)):
        raise AssertionError(f"the solver's partition is invalid: {verdict.reason}")
    value = {"ink": best.ink(polygon), "thick": best.width, "count": best.count}[objective]
    return Solution(polygon, objective, best, True, value, "milp")
