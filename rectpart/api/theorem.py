"""A theorem for one formula: it is satisfiable exactly when its polygon has a partition.

The folder holds the formula, the polygon and hints. Coq is given text that is made afresh from
those three, so a folder supplies data and never code.
"""

from pathlib import Path

from rectpart.api.check import reduce
from rectpart.budget import Budget
from rectpart.display import counted
from rectpart.errors import InputError, located
from rectpart.formats.files import PathLike, check_writable
from rectpart.formats.reading import read_instance
from rectpart.formats.reduction import coq
from rectpart.formats.reduction.certificates import INSTANCE, MANIFEST, Files, write_certificate
from rectpart.formats.reduction.dimacs import FormulaLike, read_formula, write_formula
from rectpart.formats.reduction.hints import hints_text, read_hints
from rectpart.formats.reduction.kits import KitLike
from rectpart.formats.writing import write_instance
from rectpart.geometry.partition import Instance
from rectpart.sat.formula import Formula
from rectpart.verify.certificates import Recheck
from rectpart.verify.theorem.coqc import failed_lemma, find_coq
from rectpart.verify.theorem.hints import hints_for

CLAIM = "formula"
FORMULA, HINTS, TRANSCRIPT = "formula.cnf", "hints.json", "Claim.v"


def certify_formula(
    formula: FormulaLike,
    folder: PathLike,
    kit: KitLike = "paper",
    *,
    as_in_paper: bool = False,
    time_limit: float | None = None,
) -> Recheck:
    """Have Coq prove that the polygon which `reduce` gives has the formula's answer.

    Neither side is solved. The certificate is written only if the verdict is valid. Raises
    `InputError` if Coq is not installed.
    """
    budget = Budget.start(time_limit)
    check_writable(Path(folder, MANIFEST))
    find_coq()
    reduction = reduce(formula, kit, as_in_paper=as_in_paper, time_limit=time_limit)
    statement = coq.statement_text(reduction.formula, reduction.instance)
    hints = hints_for(reduction, budget)
    text = coq.theorem_text(statement, hints, counted=reduction.kit.style.counts)
    if verdict := _judge(text, reduction.formula, reduction.instance, budget):
        write_formula(Path(folder, FORMULA), reduction.formula)
        write_instance(Path(folder, INSTANCE), reduction.instance)
        files: Files = {HINTS: [hints_text(hints)], TRANSCRIPT: [text]}
        write_certificate(folder, files, {"claim": CLAIM})
    return verdict


def recheck_formula(folder: Path, budget: Budget) -> Recheck:
    """Check what `certify_formula` wrote. Raises `InputError` if Coq is not installed."""
    find_coq()
    try:
        formula, instance = read_formula(folder / FORMULA), read_instance(folder / INSTANCE)
        with located(folder / INSTANCE):
            statement = coq.statement_text(formula, instance)
        hints = read_hints(folder / HINTS)
        with located(folder / HINTS):
            text = coq.theorem_text(statement, hints, counted=instance.k is not None)
    except InputError as fault:
        return Recheck(str(fault))
    return _judge(text, formula, instance, budget)


def _judge(text: str, formula: Formula, instance: Instance, budget: Budget) -> Recheck:
    if lemma := failed_lemma(coq.abridged(text), budget):
        return Recheck(f"Coq rejects the lemma {lemma}: {coq.fault_behind(lemma)}")
    within = "" if instance.k is None else f" with at most {counted(instance.k, 'rectangle')}"
    claim = (
        f"{FORMULA}, of {counted(len(formula.clauses), 'clause')}, is satisfiable exactly when the "
        f"polygon of {instance.polygon.vertex_count:,} vertices in {INSTANCE} has a partition of "
        f"width 2{within}, by vertex cuts or by any cuts"
    )
    return Recheck(None, (claim,))
