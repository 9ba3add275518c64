"""The front door for TH(P, δ, k): any engine in, a checked answer out."""

import os

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, exact
from rectpart.geometry.partition import Instance
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.snap import Grid
from rectpart.solver.decision import Decision, DecisionCuts, Engine, run_engine
from rectpart.verify.checker import verify_partition


def decide(
    instance: object,
    delta: Number | float | None = None,
    k: int | None = None,
    *,
    engine: Engine = "search",
    cuts: DecisionCuts = "vertex",
    grid: Grid = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Decision:
    """Is there a vertex-cut partition of width ≥ delta with at most k rectangles?

    `instance` is an `Instance` or its file, whose own delta and k the arguments override, or
    anything that `partition` takes. With `cuts="any"` the cuts need no anchor; that needs `sat`
    and no k. `grid` is as for `Polygon`.
    The limits are in seconds and megabytes, and raise `LimitReached`.

    >>> ell = [(0, 0), (5, 0), (5, 2), (3, 2), (3, 4), (0, 4)]
    >>> decide(ell, 2, 2).th, decide(ell, 2, 1).th, decide(ell, 3).th
    (True, False, False)
    """
    budget = Budget.start(time_limit, memory_limit)
    instance = as_instance(instance, delta, k, grid)
    found = run_engine(instance, engine, budget, cuts)
    if found and not (verdict := verify_partition(instance, found, cuts=cuts)):
        raise AssertionError(f"{engine} made an invalid partition: {verdict.reason}")
    return Decision(instance, found)


def as_instance(
    shape: object, delta: Number | float | str | None, k: int | None, grid: Grid = None
) -> Instance:
    """An instance, a file or a shape, with these bounds in place of its own."""
    from rectpart.formats.interop import as_polygon
    from rectpart.formats.reading import read_instance

    if isinstance(shape, str | os.PathLike):
        given = read_instance(shape, grid=grid)
    else:
        given = shape if isinstance(shape, Instance) else Instance(as_polygon(shape, grid=grid))
    if grid and isinstance(shape, Instance | Polygon):
        old = given.polygon
        moved = Polygon(old.outer, old.holes, points=old.points, name=old.name, grid=grid)
        given = Instance(moved, given.delta, given.k)
    return given.asking(exact(delta) if grid == 0 and delta is not None else delta, k)
