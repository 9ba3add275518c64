"""The front door to the reduction.

A formula may be a `Formula`, a DIMACS file or a list of clauses. A kit may be the name of one of
ours, such as "paper", a `Kit`, or a file whose gadgets replace some of ours.
"""

import os
import warnings
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import replace

from rectpart.api.nearest import nearest_to
from rectpart.budget import Budget
from rectpart.errors import InputError, InputWarning, LimitReached, located
from rectpart.formats.files import source_name
from rectpart.formats.reduction.dimacs import FormulaLike, as_formula
from rectpart.formats.reduction.kits import KitLike, read_gadgets, read_kit
from rectpart.progress import bound, say
from rectpart.reduction.assembly.union import MalformedPolygon
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.text import BUILT_IN, built_in
from rectpart.reduction.reduce import Reduction, build
from rectpart.solver.decision import Engine
from rectpart.verify.crosscheck import CrossCheck, reduce_and_check
from rectpart.verify.gadgets import KitReport, is_valid, report_on_kit

NEAREST_SECONDS = 120
"""How long `check` seeks the nearest miss if it has no time limit. That can be far harder."""


def reduce(
    formula: FormulaLike,
    kit: KitLike = "paper",
    *,
    as_in_paper: bool = False,
    strict: bool = False,
    max_vertices: int | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Reduction:
    """The instance of TH that has a yes exactly when the formula is satisfiable.

    Long clauses are split and crossovers added, unless `strict` asks for a refusal instead. Each
    wire has its own sense, to save inverters; `as_in_paper` makes vertical cuts mean true on all.

    >>> reduction = reduce([(1, 2, 3)])
    >>> reduction.partition_from([1, -2, -3]).count == reduction.instance.k
    True
    """
    budget = Budget.start(time_limit, memory_limit)
    clauses, gadgets = as_formula(formula), kit_to_use(kit)
    with _named(formula), assembling():
        return build(
            clauses, gadgets, as_in_paper=as_in_paper, strict=strict,
            max_vertices=max_vertices, budget=budget,
        )  # fmt: skip


def check(
    formula: FormulaLike,
    kit: KitLike = "paper",
    *,
    engine: Engine = "search",
    nearest: bool = False,
    as_in_paper: bool = False,
    strict: bool = False,
    max_vertices: int | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> CrossCheck:
    """Reduce a formula, decide the bare polygon, and hold the answer against a SAT solver's.

    With `nearest`, a no comes with its `nearest_miss`. If a limit is reached while that is sought,
    or with no `time_limit` after two minutes, the answer stands without it.

    >>> result = check([(1, 2), (-1,)])
    >>> result.satisfiable, result.th, result.agree, result.assignment
    (True, True, True, (-1, 2))
    """
    budget = Budget.start(time_limit, memory_limit)
    clauses, gadgets = as_formula(formula), kit_to_use(kit)
    with _named(formula):
        result = reduce_and_check(
            clauses, gadgets, engine, as_in_paper=as_in_paper, strict=strict,
            max_vertices=max_vertices, budget=budget,
        )  # fmt: skip
    if nearest and result.agree and not result.th:
        if time_limit is None:
            budget = Budget.start(NEAREST_SECONDS, memory_limit)
        return _with_nearest(result, budget)
    return result


def _with_nearest(result: CrossCheck, budget: Budget) -> CrossCheck:
    bound("the answer is no")
    try:
        return replace(result, nearest=nearest_to(result, "sat", budget))
    except LimitReached as limit:
        say(f"the answer is no; to find its nearest miss, set a higher limit: {limit}")
        return result
    finally:
        bound(None)


def check_gadgets(
    kit: KitLike = "paper", *, time_limit: float | None = None, memory_limit: float | None = None
) -> KitReport:
    """Compute the table of each gadget of a kit or a file, and hold it against the intended one."""
    return report_on_kit(read_gadgets(kit), Budget.start(time_limit, memory_limit))


def kit_to_use(kit: KitLike) -> Kit:
    """A broken gadget is let through with a warning, since its author may want to see it fail."""
    whole = read_kit(kit)
    ours = built_in(whole.name).gadgets if whole.name in BUILT_IN else ()
    for gadget in whole.gadgets:
        if gadget not in ours and not is_valid(gadget):
            message = f"the table of gadget {gadget.name} is not the intended one"
            warnings.warn(f"{message}, so the reduction may be wrong", InputWarning, stacklevel=3)
    return whole


@contextmanager
def assembling() -> Iterator[None]:
    """Outside a cross-check, a malformed polygon is the fault of the kit that was given."""
    try:
        yield
    except MalformedPolygon as error:
        raise InputError(f"the kit's gadgets do not assemble: {error}") from None


def _named(formula: FormulaLike) -> AbstractContextManager[None]:
    return (
        located(source_name(formula)) if isinstance(formula, str | os.PathLike) else nullcontext()
    )
