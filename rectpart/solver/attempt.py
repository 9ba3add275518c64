"""What a solver knows so far. Solvers that may be cut short yield these as they go."""

from math import inf
from typing import Literal, NamedTuple

from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon

Measure = Literal["ink", "count"]


class Attempt(NamedTuple):
    algorithm: str
    partition: Partition | None
    """The best found."""
    bound: Number | float
    """No partition does better. Infinite if there is no partition at all."""


def measured(partition: Partition | None, polygon: Polygon, measure: Measure) -> Number | float:
    if partition is None:
        return inf
    return partition.count if measure == "count" else partition.ink(polygon)
