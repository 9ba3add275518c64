"""The front door for TH(P, δ, k): any engine in, a checked answer out."""

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, exact
from rectpart.geometry.partition import Instance
from rectpart.solver.decision import Decision, DecisionCuts, Engine, run_engine
from rectpart.verify.checker import verify_partition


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
