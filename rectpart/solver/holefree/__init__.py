"""Polygons without holes: every objective, by one recurrence.

`plain` states the recurrence, `kernel` evaluates it in cubic time, and both work on `tracks`.
"""

from collections.abc import Sequence

from rectpart.budget import UNLIMITED, Budget
from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, Point, divide
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.solver.attempt import Measure, Slivers
from rectpart.solver.holefree import cubic, plain
from rectpart.solver.holefree.tracks import Tracks

COSTS = {"ink": (1, 0), "count": (0, 1)}
"""Alpha and beta, where a rectangle costs alpha·(w + h) + beta."""


def cheapest(
    walk: Sequence[Point], delta: Number, measure: Measure, budget: Budget, *, tuned: bool = True
) -> Partition | None:
    """The best vertex-cut partition of width ≥ delta, for a walk such as `Tracks.of` takes."""
    tracks = Tracks.of(walk, budget)
    solver = cubic.cheapest if tuned else plain.cheapest
    if isinstance(measure, Slivers):
        slivers = measure._replace(below=tracks.in_units(measure.below))
        return solver(tracks, tracks.in_units(delta), *COSTS["count"], budget, slivers)
    return solver(tracks, tracks.in_units(delta), *COSTS[measure], budget)


def widest(walk: Sequence[Point], budget: Budget, *, tuned: bool = True) -> Number:
    """The largest width of any vertex-cut partition."""
    tracks = Tracks.of(walk, budget)
    solver = cubic.widest if tuned else plain.widest
    return divide(solver(tracks, budget) * tracks.unit, 1)


def fewest(polygon: Polygon, delta: Number, budget: Budget = UNLIMITED) -> Partition | None:
    """The fewest rectangles of width ≥ delta by vertex cuts, or None if there is no way."""
    parts = pieces(polygon)
    if polygon.points or any(part.holes for part in parts):
        raise InputError("the cubic solver is for polygons without holes")
    rectangles: list[Sequence[Number]] = []
    for part in parts:
        if (found := cheapest(part.outer, delta, "count", budget)) is None:
            return None
        rectangles += found.rectangles
    return Partition(rectangles)
