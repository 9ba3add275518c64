"""What a solver is to minimise, and what it knows so far."""

from math import inf
from typing import Literal, NamedTuple

from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon


class Slivers(NamedTuple):
    """The count, plus a penalty for each rectangle with a side shorter than `below`.

    The penalty exceeds any count, so the least sum has the fewest slivers and then the fewest
    rectangles.
    """

    below: int
    penalty: int

    @classmethod
    def of(cls, polygon: Polygon, below: int) -> "Slivers":
        # A rectangle has four corners. A convex vertex gives one, and a reflex vertex with the far
        # ends of its cuts at most seven.
        return cls(below, 2 * polygon.vertex_count)


NO_SLIVERS = Slivers(below=0, penalty=0)

Measure = Literal["ink", "count"] | Slivers


class Attempt(NamedTuple):
    """Solvers that may be cut short yield these as they go."""

    algorithm: str
    partition: Partition | None
    """The best found."""
    bound: Number | float
    """No partition does better. Infinite if there is no partition at all."""


def measured(partition: Partition | None, polygon: Polygon, measure: Measure) -> Number | float:
    if partition is None:
        return inf
    if isinstance(measure, Slivers):
        return partition.count + measure.penalty * slivers_in(partition, measure.below)
    return partition.count if measure == "count" else partition.ink(polygon)


def slivers_in(partition: Partition, below: Number) -> int:
    return sum(rectangle.width < below for rectangle in partition.rectangles)
