"""The front door to the partition checker, for values in whatever form people have them."""

import os
from fractions import Fraction

from rectpart.api.decide import as_instance
from rectpart.geometry.partition import Incidence, Partition, partition_of
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.snap import Grid
from rectpart.solver.decision import Decision
from rectpart.solver.solution import Solution
from rectpart.verify import checker


def verify_partition(
    instance: object, partition: object, *, cuts: Incidence | None = None, grid: Grid = None
) -> checker.Verdict:
    """Check tiling, incidence, point holes, width and count, in that order.

    `instance` is anything that `decide` takes. `partition` is a `Partition`, a result that has one,
    a file, or rows x0, y0, x1, y1. `grid` is as for `Polygon`, and snaps both. Cuts must be vertex
    cuts unless `cuts` says otherwise, or there are point holes to be reached.

    >>> verify_partition([(0, 0), (2, 0), (2, 1), (0, 1)], [[0, 0, 1, 1]]).reason
    'no rectangle covers the polygon just north-east of (1, 0)'
    """
    question = as_instance(instance, None, None, grid)
    rectangles = as_partition(partition, question.polygon, grid)
    return checker.verify_partition(question, rectangles, cuts=cuts)


def as_partition(given: object, polygon: Polygon, grid: Grid = None) -> Partition:
    """Exact rectangles, snapped as their polygon was."""
    if isinstance(given, str | os.PathLike):
        from rectpart.formats.reading import read_partition

        return read_partition(given, polygon=polygon, grid=grid)
    if isinstance(given, Decision | Solution):
        given = given.partition
    if not isinstance(given, Partition):
        return partition_of(given, polygon, grid)
    kinds = {type(value) for rectangle in given.rectangles for value in rectangle}
    if kinds <= {int, Fraction} and not grid:
        return given
    return partition_of(given.rectangles, polygon, grid)
