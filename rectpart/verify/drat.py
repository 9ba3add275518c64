"""The proof checker: does a list of clauses refute a formula?

A clause may be added if unit propagation finds a conflict once all its literals are assumed false
(RUP). It then follows from the formula. So does everything that is ever held here, whatever is
deleted on the way, and if the empty clause is added the formula has no solution.

That is DRAT without its RAT steps, which keep a formula satisfiable without following from it.
They are sound only if deletions are undone exactly, and CaDiCaL writes none.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.errors import InputError

_STEP = re.compile(r"\s*(d\s+)?((?:-?[1-9][0-9]{0,17}\s+)*)0\s*", re.ASCII)


class _Step(NamedTuple):
    line: int
    is_deletion: bool
    clause: frozenset[int]


def check_refutation(
    formula: Iterable[Iterable[int]], proof: str, budget: Budget = UNLIMITED
) -> None:
    """Raise `InputError` unless the text of the proof shows that the formula has no solution.

    >>> check_refutation([(1, 2), (1, -2), (-1, 2), (-1, -2)], "1 0\\n0\\n")
    >>> check_refutation([(1, 2)], "1 0\\n0\\n")
    Traceback (most recent call last):
    rectpart.errors.InputError: the proof fails: line 1 does not follow by unit propagation
    """
    known = _Consequences()
    for clause in budget.paced(formula):
        known.add(frozenset(clause))
    for step in budget.paced(_steps(proof)):
        if step.is_deletion:
            known.delete(step.clause)
        elif not known.imply(step.clause):
            cause = f"line {step.line} does not follow by unit propagation"
            raise InputError(f"the proof fails: {cause}")
        elif step.clause:
            known.add(step.clause)
        else:
            return
    raise InputError("the proof fails: it does not end with the empty clause")


def _steps(proof: str) -> Iterator[_Step]:
    for number, line in enumerate(proof.split("\n"), 1):
        if match := _STEP.fullmatch(line):
            yield _Step(number, bool(match[1]), frozenset(map(int, match[2].split())))
        elif line.strip() and not line.lstrip().startswith("c"):
            raise InputError(f"line {number}: this is not a step of a DRAT proof")


class _Consequences:
    """Clauses and literals that follow from the formula.

    A clause is a list that is looked at only when one of its first two literals becomes false.
    Deleting it empties the list.
    """

    def __init__(self) -> None:
        self._true: set[int] = set()
        self._is_contradictory = False
        self._watching: defaultdict[int, list[list[int]]] = defaultdict(list)
        self._copies: defaultdict[frozenset[int], list[list[int]]] = defaultdict(list)

    def add(self, literals: frozenset[int]) -> None:
        clause = [literal for literal in literals if -literal not in self._true]
        if len(clause) > 1:
            self._watching[clause[0]].append(clause)
            self._watching[clause[1]].append(clause)
            self._copies[literals].append(clause)
        elif not clause or self._conflicts(clause, []):
            self._is_contradictory = True

    def delete(self, literals: frozenset[int]) -> None:
        if copies := self._copies.get(literals):
            copies.pop().clear()

    def imply(self, clause: frozenset[int]) -> bool:
        assumed: list[int] = []
        follows = self._is_contradictory or self._conflicts([-x for x in clause], assumed)
        self._true.difference_update(assumed)
        return follows

    def _conflicts(self, literals: list[int], trail: list[int]) -> bool:
        """Make the literals true, and all that they force. The trail gets each that is new."""
        true, forced = self._true, list(literals)
        for literal in forced:
            if -literal in true:
                return True
            if literal not in true:
                true.add(literal)
                trail.append(literal)
                forced += self._forced_without(-literal)
        return False

    def _forced_without(self, false: int) -> list[int]:
        """The last hope of each clause that watches this literal, and has no other to watch."""
        true, watching = self._true, self._watching
        forced, staying = [], []
        for clause in filter(None, watching[false]):
            other = clause[1] if clause[0] == false else clause[0]
            if other in true:
                staying.append(clause)
                continue
            for index in range(2, len(clause)):
                if -(spare := clause[index]) not in true:
                    clause[0], clause[1], clause[index] = other, spare, false
                    watching[spare].append(clause)
                    break
            else:
                staying.append(clause)
                forced.append(other)
        watching[false] = staying
        return forced
