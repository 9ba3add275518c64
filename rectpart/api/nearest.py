"""A no, explained: the partition that comes nearest to a yes.

A falsified clause costs one cut, so an assignment that falsifies a single clause often gives k + 1
rectangles, and after a no nothing can be nearer. Otherwise an engine finds the fewest. That may be
fewer than any assignment gives, since a wire that overpays can tell many clauses what they want.
"""

from dataclasses import replace

from rectpart.budget import Budget
from rectpart.bulk import in_bulk
from rectpart.errors import InputError, check_choice
from rectpart.geometry.numbers import quote
from rectpart.progress import doing
from rectpart.reduction.explanation import Explanation, explain, explain_partition
from rectpart.reduction.reduce import Reduction
from rectpart.sat.counting import Encoding, within
from rectpart.solver.decision import Engine, fewest
from rectpart.verify.checker import verify_partition
from rectpart.verify.crosscheck import CrossCheck, cross_check


def nearest_miss(
    subject: CrossCheck | Reduction,
    *,
    engine: Engine = "sat",
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Explanation:
    """A partition of width δ with the fewest rectangles, and the gadgets that overpay in it.

    With no bound on the count a no has no partition, so this gives the assignment that starves the
    fewest gadgets. For a yes, it is a partition in which no gadget is at fault. A reduction is
    checked first. The engine is "sat" by default, since the search is slow with cuts to spare.

    >>> from rectpart import check
    >>> nearest_miss(check([(1,), (-1,)])).excess
    1
    """
    check_choice(engine, Engine)
    budget = Budget.start(time_limit, memory_limit)
    if isinstance(subject, Reduction):
        subject = cross_check(subject, engine, budget)
    if not isinstance(subject, CrossCheck):
        raise InputError(f"{quote(subject)} is not what `check` or `reduce` returns")
    return subject.nearest or nearest_to(subject, engine, budget)


@in_bulk()
def nearest_to(result: CrossCheck, engine: Engine, budget: Budget) -> Explanation:
    reduction = result.reduction
    if reduction is None or not result.agree:
        raise InputError(f"a check that has failed has no nearest miss: {result.faults[0]}")
    doing("looking for the nearest miss")
    if result.partition is not None:
        found = explain_partition(reduction, result.partition)
    elif (k := reduction.instance.k) is None:
        found = _least_starved(reduction, budget)
    else:
        found = _fewest_above(reduction, k, engine, budget)
    return replace(found, is_nearest=True)


def _least_starved(reduction: Reduction, budget: Budget) -> Explanation:
    found = _by_assignment(reduction, len(reduction.formula.clauses), budget)
    assert found is not None, "no assignment falsifies more than all clauses"
    return found


def _fewest_above(reduction: Reduction, k: int, engine: Engine, budget: Budget) -> Explanation:
    """Given that k rectangles are too few. Of the nearest, an assignment's is easiest to read."""
    found = _by_assignment(reduction, 1, budget)
    if found and found.excess == 1:
        return _checked(found)
    instance = reduction.instance
    partition = fewest(instance.polygon, instance.delta, engine, budget, at_least=k + 1)
    if partition is None:  # a user's clause may have no partition at all when it is false
        return _least_starved(reduction, budget)
    excess = partition.count - k
    found = _by_assignment(reduction, excess, budget)
    if found and found.excess == excess:
        return _checked(found)
    return _checked(explain_partition(reduction, partition))


def _checked(found: Explanation) -> Explanation:
    unbounded = replace(found.reduction.instance, k=None)
    verdict = verify_partition(unbounded, found.partition)
    assert verdict, f"the nearest partition is invalid: {verdict.reason}"
    return found


def _by_assignment(reduction: Reduction, most: int, budget: Budget) -> Explanation | None:
    """By an assignment that falsifies the fewest clauses, unless that is more than `most`."""
    variables = reduction.formula.variables
    dense = {variable: number for number, variable in enumerate(variables, 1)}
    encoding, falsified = Encoding(len(variables)), []
    for clause in dict.fromkeys(map(frozenset, reduction.formula.clauses)):
        falsified.append(encoding.fresh())
        literals = (dense[x] if x > 0 else -dense[-x] for x in sorted(clause))
        encoding.clauses.append((*literals, falsified[-1]))
    for bound in range(1, most + 1):
        if isinstance(true := within(encoding, falsified, bound, budget), set):
            return explain(reduction, [v for v in variables if dense[v] in true])
    return None
