"""Formulas in conjunctive normal form, with DIMACS literals."""

import reprlib
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field
from operator import index

from rectpart.display import counted
from rectpart.errors import InputError

Clause = tuple[int, ...]

Assignment = tuple[int, ...]
"""One literal for each variable, in order."""

_UNUSED_LISTED = 100_000
_LITERALS_SHOWN = 16


@dataclass(frozen=True, init=False, repr=False)
class Formula:
    """A conjunction of clauses.

    >>> print(Formula([(1, -2), (2,)]))
    (x1 ∨ ¬x2) ∧ (x2)
    """

    clauses: tuple[Clause, ...]
    variable_count: int
    comments: tuple[str, ...] = field(compare=False)

    def __init__(
        self,
        clauses: Iterable[Iterable[int]],
        variable_count: int = 0,
        comments: Iterable[str] = (),
    ) -> None:
        if not isinstance(clauses, Iterable):
            raise InputError(f"{reprlib.repr(clauses)} is not a list of clauses")
        clauses = tuple(_clause(number, clause) for number, clause in enumerate(clauses, 1))
        largest = max((abs(literal) for clause in clauses for literal in clause), default=0)
        vars(self).update(
            clauses=clauses, variable_count=max(variable_count, largest), comments=tuple(comments)
        )

    @property
    def variables(self) -> list[int]:
        """Those that occur, in order."""
        return sorted({abs(literal) for clause in self.clauses for literal in clause})

    def satisfied_by(self, assignment: Iterable[int]) -> bool:
        literals = set(assignment)
        return not any(literals.isdisjoint(clause) for clause in self.clauses)

    def assignment(self, true: Container[int]) -> Assignment:
        """The assignment with these variables true.

        Unused variables are listed too, unless the formula declares over 100,000 of them.
        """
        listed: Iterable[int] = range(1, self.variable_count + 1)
        if self.variable_count > len(used := self.variables) + _UNUSED_LISTED:
            listed = used
        return tuple(variable if variable in true else -variable for variable in listed)

    def __repr__(self) -> str:
        if sum(map(len, self.clauses)) + len(self.clauses) <= _LITERALS_SHOWN:
            return f"<Formula: {self}>"
        variables = counted(self.variable_count, "variable")
        return f"<Formula: {variables}, {counted(len(self.clauses), 'clause')}>"

    def __str__(self) -> str:
        return " ∧ ".join(map(spell_clause, self.clauses)) or "true"


def _clause(number: int, given: Iterable[int]) -> Clause:
    try:
        if isinstance(given, Mapping | bytes) or bool in map(type, literals := tuple(given)):
            raise TypeError
        clause = tuple(map(index, literals))
    except TypeError:
        cause = f"{reprlib.repr(given)} is not a list of literals, such as [1, -2]"
        raise InputError(f"clause {number}: {cause}") from None
    if 0 in clause:
        raise InputError(f"clause {number}: 0 is not a literal")
    return clause


def holds(literal: int, true: Container[int]) -> bool:
    return (abs(literal) in true) == (literal > 0)


def spell_literal(literal: int) -> str:
    return f"x{literal}" if literal > 0 else f"¬x{-literal}"


def spell_clause(clause: Clause) -> str:
    return f"({' ∨ '.join(map(spell_literal, clause))})"
