"""From any formula to one that can be drawn: tidy, planar, connected, with short clauses."""

from collections.abc import Callable
from dataclasses import dataclass

from rectpart.budget import UNLIMITED, Budget
from rectpart.errors import InputError
from rectpart.progress import say
from rectpart.sat.crossovers import planarised
from rectpart.sat.formula import Formula, spell_clause
from rectpart.sat.planarity import embed, incidences, kuratowski
from rectpart.sat.rewriting import Definitions, connected, shortened, tidied, with_rings


@dataclass(frozen=True)
class NormalForm:
    formula: Formula
    definitions: Definitions
    crossovers: int
    split_clauses: int


def normal_form(
    formula: Formula,
    *,
    rings: bool,
    strict: bool = False,
    watch: Callable[[int], None] = lambda _: None,
    budget: Budget = UNLIMITED,
) -> NormalForm:
    """`strict` refuses what is not planar 3-SAT. `watch` is told a forecast of crossovers."""
    new = Definitions(formula.variable_count)
    clauses = tidied(formula.clauses, new)
    split, crossovers = sum(len(clause) > 3 for clause in clauses), 0
    if strict and split:
        long = next(clause for clause in clauses if len(clause) > 3)
        more = " …" if len(long) > 8 else ""
        raise InputError(
            f"clause {_numbers(formula)[frozenset(long)]}: {spell_clause(long[:8])}{more} "
            f"has {len(long)} literals, and planar 3-SAT allows 3"
        )
    if embed(incidences(clauses)) is None:
        if strict:
            number = _numbers(formula)
            edges = [(-number[frozenset(clause)], abs(x)) for clause in clauses for x in clause]
            raise InputError(f"the formula is not planar: it holds a {kuratowski(edges)}")
        clauses, crossovers = planarised(clauses, new, watch, budget)
        say(f"the formula is not planar: added {_many(crossovers, 'crossover')}")
    if split:
        say(f"split {_many(split, 'clause')} of more than three literals")
    clauses = connected(shortened(clauses, new), new)
    budget.check()
    return NormalForm(
        Formula(with_rings(clauses, new) if rings else clauses), new, crossovers, split
    )


def _numbers(formula: Formula) -> dict[frozenset[int], int]:
    """Where each clause first stands in the formula as it was given."""
    return {frozenset(c): number for number, c in reversed(list(enumerate(formula.clauses, 1)))}


def _many(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
