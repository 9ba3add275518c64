"""From any formula to one that can be drawn: tidy, planar, connected, with short clauses."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from rectpart.budget import UNLIMITED, Budget
from rectpart.display import counted
from rectpart.errors import InputError
from rectpart.progress import say
from rectpart.sat.crossovers import planarised
from rectpart.sat.formula import Clause, Formula, spell_clause, spell_literal
from rectpart.sat.planarity import embed, incidences, kuratowski
from rectpart.sat.rewriting import (
    TRUE,
    Definitions,
    Terms,
    connected,
    shortened,
    tidied,
    with_rings,
)


@dataclass(frozen=True, repr=False)
class NormalForm:
    """A formula that can be drawn, and how it came from the given one."""

    given: Formula
    formula: Formula
    definitions: Definitions
    crossovers: int
    split_clauses: int

    def spell(self, literal: int) -> str:
        """A copy goes by the name of its original. The other added variables are y1, y2 and on."""
        original = self.original(literal)
        if abs(original) <= self.definitions.original:
            return spell_literal(original)
        return f"{'¬' if original < 0 else ''}y{self._helpers[abs(original)]}"

    def clause_number(self, literals: Iterable[int]) -> int | None:
        """Which given clause, counted from 1, is false exactly when this clause of ours is.

        None for a clause that was added, which holds under every assignment.
        """
        given, waiting = set(), [literal for literal in literals if literal]
        while waiting:
            literal = self.original(waiting.pop())
            if abs(literal) <= self.definitions.original:
                given.add(literal)
                continue
            terms = self._terms(abs(literal))
            if literal > 0 and all(len(term) == 1 for term in terms):
                waiting += (alternative for (alternative,) in terms)  # the head of a long clause
            elif literal > 0 or terms != TRUE:
                return None
        if any(-literal in given for literal in given):
            return None
        return self._numbers.get(frozenset(given))

    def _terms(self, variable: int) -> Terms:
        return self.definitions.terms[variable - self.definitions.original - 1]

    def original(self, literal: int) -> int:
        """The literal that this one is a copy of, or else itself."""
        while abs(literal) > self.definitions.original:
            match self._terms(abs(literal)):
                case ((copied,),):
                    literal = copied if literal > 0 else -copied
                case _:
                    break
        return literal

    @cached_property
    def _helpers(self) -> dict[int, int]:
        """A number for each added variable that is no copy."""
        first = self.definitions.original + 1
        added = range(first, first + len(self.definitions.terms))
        helpers = (variable for variable in added if self.original(variable) == variable)
        return {variable: number for number, variable in enumerate(helpers, 1)}

    @cached_property
    def _numbers(self) -> dict[frozenset[int], int]:
        return _clause_numbers(self.given)


def normal_form(
    formula: Formula,
    *,
    rings: bool,
    crossover: str = "lichtenstein",
    strict: bool = False,
    watch: Callable[[int], None] = lambda _: None,
    budget: Budget = UNLIMITED,
) -> NormalForm:
    """`strict` refuses what is not planar 3-SAT. `watch` is told a forecast of crossovers.

    With `rings`, no variable that has both signs occurs more than three times.
    """
    new = Definitions(formula.variable_count)
    clauses = tidied(formula.clauses, new)
    long_clauses = [clause for clause in clauses if len(clause) > 3]
    if strict and long_clauses:
        raise _too_long(formula, long_clauses[0])
    crossovers = 0
    if embed(incidences(clauses)) is None:
        if strict:
            raise _not_planar(formula, clauses)
        clauses, crossovers = planarised(clauses, new, watch, budget, crossover)
        say(f"the formula is not planar: added {counted(crossovers, 'crossover')}")
    if long_clauses:
        say(f"split {counted(len(long_clauses), 'clause')} of more than three literals")
    clauses = connected(shortened(clauses, new), new)
    budget.check()
    if rings:
        clauses = with_rings(clauses, new)
    return NormalForm(formula, Formula(clauses), new, crossovers, len(long_clauses))


def _too_long(formula: Formula, clause: Clause) -> InputError:
    number = _clause_numbers(formula)[frozenset(clause)]
    more = " …" if len(clause) > 8 else ""
    return InputError(
        f"clause {number}: {spell_clause(clause[:8])}{more} "
        f"has {len(clause)} literals, and planar 3-SAT allows 3"
    )


def _not_planar(formula: Formula, clauses: list[Clause]) -> InputError:
    number = _clause_numbers(formula)
    edges = [(-number[frozenset(clause)], abs(x)) for clause in clauses for x in clause]
    return InputError(f"the formula is not planar: it holds a {kuratowski(edges)}")


def _clause_numbers(formula: Formula) -> dict[frozenset[int], int]:
    """Where each clause first stands in the formula as it was given."""
    numbers: dict[frozenset[int], int] = {}
    for number, clause in enumerate(formula.clauses, 1):
        numbers.setdefault(frozenset(clause), number)
    return numbers
