"""The exhaustive vertex-cut search: variable elimination on the ray model.

It is complete on any polygon, calls no SAT solver and knows nothing of gadgets.
"""

from collections.abc import Iterable, Iterator
from math import inf
from typing import Literal

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition, off_lattice
from rectpart.geometry.polygon import Polygon, on_lattice
from rectpart.solver.elimination import Charge, minimise
from rectpart.solver.model import RayModel, ray_model


def search(
    polygon: Polygon,
    delta: Number = 0,
    *,
    objective: Literal["count", "ink"] | None = "count",
    k: int | None = None,
    budget: Budget = UNLIMITED,
) -> Partition | None:
    """The best vertex-cut partition of width ≥ δ, or None if there is none.

    With no objective any such partition will do. With `k`, the objective is the count, and only
    partitions with at most k rectangles are of interest, which can save much time.
    """
    polygon, factor = on_lattice(polygon, delta)
    model = ray_model(polygon, int(delta * factor), budget)
    charges: Iterable[Charge] = ()
    if k is not None or objective == "count":
        charges = half_cuts(model)
    elif objective == "ink":
        charges = _lengths(model)
    bound = inf if k is None else model.half_cuts(k)
    optima = minimise(model.clauses, charges, bound=bound, budget=budget)
    return off_lattice(model.partition(optima.solution()), factor) if optima.costs else None


def half_cuts(model: RayModel) -> Iterator[Charge]:
    """Charge each cut to its reflex vertex, and a chord half to each end."""
    for cuts in model.cuts_at.values():
        yield {cut.variables[0]: 1 if cut.is_chord else 2 for cut in cuts}


def _lengths(model: RayModel) -> Iterator[Charge]:
    for cut in dict.fromkeys(cut for cuts in model.cuts_at.values() for cut in cuts):
        drawn = 0
        for variable, extent in zip(cut.variables, cut.extents, strict=True):
            length = int(extent.high - extent.low)
            yield {variable: length - drawn}
            drawn = length
