"""The library's front door: a polygon and an objective in, a checked partition out."""

from math import inf
from typing import Literal, cast

from rectpart.budget import Budget
from rectpart.errors import InputError, LimitReached, check_choice
from rectpart.formats import interop
from rectpart.geometry.numbers import Number, divide, exact, spell
from rectpart.geometry.partition import Instance, off_lattice
from rectpart.geometry.polygon import Polygon, on_lattice, pieces
from rectpart.solver.portfolio import Portfolio
from rectpart.solver.solution import Algorithm, Cuts, Objective, Solution
from rectpart.solver.thick import thickest
from rectpart.verify.checker import verify_partition

_ABILITIES = {
    "cubic": {"ink", "thick", "count", "a least side", "anchored cuts"},
    "lingas": {"ink", "count", "a least side"},
    "orourke-tewari": {"thick", "count", "a least side", "anchored cuts"},
    "matching": {"count", "holes"},
    "milp": {"ink", "thick", "count", "a least side", "holes", "point holes"},
    "search": {"ink", "thick", "count", "a least side", "holes"},
    "staircase": {"ink", "point holes"},
    "guillotine": {"ink", "point holes"},
}


def partition(
    polygon: object,
    objective: Objective = "ink",
    *,
    cuts: Cuts = "vertex",
    min_side: Number | float = 0,
    algorithm: Algorithm = "auto",
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Solution:
    """The best partition into rectangles with no side shorter than `min_side`.

    The polygon is a `Polygon`, a shapely geometry, or an array or list of points or rings. The
    limits are in seconds and megabytes. When time runs out the best partition found comes back,
    with `optimal` false. `LimitReached` is raised if none was found that has the least side, or if
    a polygon without holes would not fit in memory.

    >>> ell = [(0, 0), (5, 0), (5, 2), (3, 2), (3, 5), (0, 5)]
    >>> solution = partition(ell, "ink")
    >>> solution.ink, solution.optimal, [str(r) for r in solution.rectangles]
    (2, True, ['[0, 0, 3, 5]', '[3, 0, 5, 2]'])
    >>> partition(ell, "count", min_side=3).partition is None
    True
    """
    budget = Budget.start(time_limit, memory_limit)
    polygon, min_side = interop.as_polygon(polygon), exact(min_side)
    whole, scale = on_lattice(polygon, min_side)
    delta = int(min_side * scale)
    parts = [_punctured(whole)] if polygon.points else pieces(whole)
    _check_request(parts, objective, cuts, min_side, algorithm)

    portfolio = Portfolio(algorithm, cuts == "anchored", budget)
    if objective == "thick":
        (used, found, least), bound = thickest(portfolio, parts, delta)
    else:
        used, found, least = portfolio.cheapest(parts, delta, objective)
    if found is None:
        if least < inf:
            raise LimitReached(
                f"a limit was reached before any partition of width {spell(min_side)} was found"
            )
        return Solution(polygon, objective, None, True, None, used)

    optimal = least == (found.ink(whole) if objective == "ink" else found.count)
    if objective == "thick":
        optimal = optimal and found.width == bound
    else:
        bound = cast(Number, least)
    found = off_lattice(found, scale)
    incidence: Literal[Cuts, "any"] = "any" if parts[0].points else cuts
    if not (verdict := verify_partition(Instance(polygon, min_side), found, cuts=incidence)):
        raise AssertionError(f"{used} made an invalid partition: {verdict.reason}")
    bound = bound if objective == "count" else divide(bound, scale)
    return Solution(polygon, objective, found, optimal, bound, used)


def _punctured(polygon: Polygon) -> Polygon:
    """A rectangle with only the point holes that matter: each once, and none on the boundary."""
    if polygon.vertex_count > 4:
        raise InputError("point holes are supported in a rectangle only")
    x0, y0, x1, y1 = polygon.bounds
    inner = {(x, y) for x, y in polygon.points if x0 < x < x1 and y0 < y < y1}
    return Polygon(polygon.outer, points=sorted(inner), grid=0)


def _check_request(
    parts: list[Polygon], objective: Objective, cuts: Cuts, min_side: Number, algorithm: Algorithm
) -> None:
    """Refuse what no solver here can answer exactly, or what the chosen one cannot."""
    check_choice(objective, Objective)
    check_choice(cuts, Cuts)
    check_choice(algorithm, Algorithm)
    if min_side < 0:
        raise InputError(f"the least side must not be negative, and it is {spell(min_side)}")
    features = {
        objective: True,
        "a least side": min_side > 0,
        # With no bound on the width, the best partition by vertex cuts is the best of all.
        "anchored cuts": cuts == "anchored" and (objective == "thick" or min_side > 0),
        "holes": any(piece.holes for piece in parts),
        "point holes": bool(parts[0].points),
    }
    needs = [feature for feature, needed in features.items() if needed]
    if "point holes" in needs and (objective != "ink" or min_side or cuts == "anchored"):
        raise InputError(
            "with point holes the only objective is ink, with no least side or anchors"
        )
    if "anchored cuts" in needs and "holes" in needs:
        raise InputError("anchored cuts are solved only without holes; vertex cuts are, with them")
    if "anchored cuts" in needs and objective == "ink":
        raise InputError("the least ink with a least side is solved for vertex cuts only")
    if missing := [need for need in needs if need not in _ABILITIES.get(algorithm, needs)]:
        raise InputError(f"the algorithm {algorithm} does not do {missing[0]}")
    if algorithm in ("staircase", "guillotine") and "point holes" not in needs:
        raise InputError(f"the algorithm {algorithm} is for a rectangle with point holes")
