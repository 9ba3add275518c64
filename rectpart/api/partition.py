"""The library's front door: a polygon and an objective in, a checked partition out."""

from dataclasses import replace
from math import inf
from typing import cast

from rectpart.api.decide import as_instance
from rectpart.budget import Budget
from rectpart.errors import InputError, LimitReached, located
from rectpart.geometry.numbers import Number, divide, spell
from rectpart.geometry.partition import Incidence, Instance, least_side, off_lattice
from rectpart.geometry.polygon import Polygon, on_lattice, pieces
from rectpart.geometry.snap import longest
from rectpart.solver.attempt import Attempt, Measure, Slivers, measured
from rectpart.solver.portfolio import Portfolio
from rectpart.solver.request import Request
from rectpart.solver.solution import Algorithm, Cuts, Objective, Solution
from rectpart.solver.thick import thickest
from rectpart.verify.checker import verify_partition


def partition(
    polygon: object,
    objective: Objective = "ink",
    *,
    cuts: Cuts = "vertex",
    min_side: Number | float = 0,
    sliver: Number | float | None = None,
    algorithm: Algorithm = "auto",
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Solution:
    """The best partition into rectangles with no side shorter than `min_side`.

    The polygon is a `Polygon`, a file of one, a shapely geometry, or an array or list of points or
    rings. A rectangle with a side shorter than `sliver` is a sliver: the objective "slivers" has
    the fewest of them, and the others only count them.

    The limits are in seconds and megabytes. When time runs out the best partition found comes back,
    with `optimal` false. `LimitReached` is raised if none was found that has the least side, or if
    a polygon without holes would not fit in memory.

    >>> ell = [(0, 0), (5, 0), (5, 2), (3, 2), (3, 5), (0, 5)]
    >>> solution = partition(ell, "ink")
    >>> solution.ink, solution.optimal, [str(r) for r in solution.rectangles]
    (2, True, ['[0, 0, 3, 5]', '[3, 0, 5, 2]'])
    >>> partition(ell, "slivers", sliver=3)
    <Solution: 2 rectangles, 1 sliver, ink 2, width 2; optimal for slivers>
    >>> partition(ell, "count", min_side=3).partition is None
    True
    """
    if not isinstance(polygon, Polygon):
        polygon = as_instance(polygon, None, None).polygon
    with located("min_side"):
        side = least_side(min_side, [polygon])
    with located("sliver"):
        thin = None if sliver is None else least_side(sliver, [polygon])
    request = Request(
        objective, cuts, side.new, thin.new if thin else None, algorithm, time_limit, memory_limit
    )
    return replace(solve(polygon, request), snapped=longest([polygon.snapped, side, thin]))


def solve(polygon: Polygon, request: Request, unit: Number = 1) -> Solution:
    """`partition`, for numbers that are exact already.

    Messages give lengths as multiples of `unit`, which changes nothing else.
    """
    whole, scale = on_lattice(polygon, request.min_side, request.sliver or 0)
    parts = [_punctured(whole)] if polygon.points else pieces(whole)
    request.check_solvable(parts)

    budget = Budget.start(request.time_limit, request.memory_limit)
    anchored = request.cuts == "anchored"
    portfolio = Portfolio(request.algorithm, anchored, budget, step=divide(unit, scale))
    attempt, optimal, bound = _optimised(portfolio, whole, parts, request, scale)

    if attempt.partition is None and not optimal:
        width = spell(request.min_side * unit)
        raise LimitReached(f"a limit was reached before any partition of width {width} was found")
    found = attempt.partition and off_lattice(attempt.partition, scale)
    solution = Solution(
        polygon, request.objective, found, optimal, bound, attempt.algorithm, request.sliver
    )
    _check(solution, request.min_side, "any" if parts[0].points else request.cuts)
    return solution


def _optimised(
    portfolio: Portfolio, whole: Polygon, parts: list[Polygon], request: Request, scale: int
) -> tuple[Attempt, bool, Number | None]:
    """The attempt on the lattice, whether it is proven best, and the bound for `Solution`."""
    delta = int(request.min_side * scale)
    measure = _measure(request, whole, scale)
    if request.objective == "thick":
        attempt, widest = thickest(portfolio, parts, delta)
    else:
        attempt = portfolio.cheapest(parts, delta, measure)
    if attempt.partition is None:
        return attempt, attempt.bound == inf, None

    least = cast(Number, attempt.bound)
    optimal = measured(attempt.partition, whole, measure) == least
    if request.objective == "thick":
        return attempt, optimal and attempt.partition.width == widest, divide(widest, scale)
    if isinstance(measure, Slivers):
        return attempt, optimal, least // measure.penalty
    return attempt, optimal, divide(least, scale) if measure == "ink" else least


def _measure(request: Request, whole: Polygon, scale: int) -> Measure:
    """What is summed over the rectangles. For thick, that comes after the width."""
    if request.objective == "slivers" and request.sliver:
        return Slivers.of(whole, below=int(request.sliver * scale))
    return "ink" if request.objective == "ink" else "count"


def _check(solution: Solution, min_side: Number, cuts: Incidence) -> None:
    if solution.partition is None:
        return
    verdict = verify_partition(Instance(solution.polygon, min_side), solution.partition, cuts=cuts)
    if not verdict:
        raise AssertionError(f"{solution.algorithm} made an invalid partition: {verdict.reason}")


def _punctured(polygon: Polygon) -> Polygon:
    """A rectangle with only the point holes that matter: each once, and none on the boundary."""
    if polygon.vertex_count > 4:
        raise InputError("point holes are supported in a rectangle only")
    x0, y0, x1, y1 = polygon.bounds
    inner = {(x, y) for x, y in polygon.points if x0 < x < x1 and y0 < y < y1}
    return Polygon(polygon.outer, points=sorted(inner), grid=0)
