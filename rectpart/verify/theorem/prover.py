"""Derivations by unit propagation, in the form that proofs/Logic.v checks.

This is no SAT solver. It proves a clause that it is given, by denying it and propagating units,
with at most one guess at a time. Inside, a literal is a signed number, as in DIMACS.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from rectpart.reduction.kit.ports import Cell
from rectpart.verify.theorem.pieces import Clause, Literal

Reason = list[int]
"""Clauses by their numbers, from 1. Each becomes a unit in turn, and the last one fails."""

Trail = dict[int, int]
"""The literals that are true, in order, each with the clause that forced it or 0."""


class Derivation(NamedTuple):
    definitions: list[tuple[Cell, list[Literal]]]
    """New variables, each the conjunction of some literals."""
    lemmas: list[tuple[Clause, Reason]]
    meanings: list[tuple[Cell, Literal]]
    """What each variable of the goal stands for."""
    reasons: list[Reason]
    """For each clause of the goal that does not become a tautology."""


class Prover:
    """Knows some clauses. All definitions must be made before the first lemma is proven."""

    def __init__(self, given: Iterable[Clause]) -> None:
        self._variables: dict[Cell, int] = {}
        self._clauses: dict[int, Sequence[int]] = {}
        self._holding: defaultdict[int, list[int]] = defaultdict(list)
        self._facts: Trail = {}
        self._absurdity: Reason | None = None
        self._definitions: dict[int, Sequence[int]] = {}
        self._lemmas: dict[int, Reason] = {}
        for clause in given:
            self._add([self.number(literal) for literal in clause])
        self._unused_columns = count(max([0, *(x for x, _ in self._variables)]) + 1)

    def number(self, literal: Literal) -> int:
        variable = self._variables.setdefault(literal.point, len(self._variables) + 1)
        return variable if literal.sign else -variable

    def all_of(self, parts: Sequence[int]) -> int:
        """A literal that is true exactly when all of these are."""
        assert not self._lemmas, "Coq numbers the clauses of definitions before all lemmas"
        if len(parts) == 1:
            return parts[0]
        new = self.number(Literal(True, (next(self._unused_columns), 0)))
        self._definitions[new] = parts
        self._add([new, *(-part for part in parts)])
        for part in parts:
            self._add([-new, part])
        return new

    def any_of(self, parts: Sequence[int]) -> int:
        return -self.all_of([-part for part in parts])

    def drop_repeats(self) -> None:
        """Restate each clause that repeats a literal, which would never be seen as a unit."""
        for number, clause in list(self._clauses.items()):
            if len(distinct := list(dict.fromkeys(clause))) < len(clause):
                self._lemmas[self._add(distinct)] = [number]

    def set_aside(self) -> None:
        """Propagate through none of the clauses known so far."""
        self._holding.clear()

    def reason_for(self, clause: Sequence[int]) -> Reason | None:
        """Why the clause holds, if propagation alone shows it."""
        if self._absurdity is not None:
            return self._absurdity
        trail = dict.fromkeys((-literal for literal in clause), 0)
        if known := next((literal for literal in clause if literal in self._facts), 0):
            return self._explain(self._facts[known], {})
        failed = self._propagate(trail)
        return self._explain(failed, trail) if failed else None

    def learn(self, clause: Sequence[int], reason: Reason) -> None:
        self._lemmas[self._add(clause)] = reason

    def prove(self, clause: Sequence[int]) -> bool:
        """Learn a clause if it can be shown. Guesses are made near its first literal."""
        if any(-literal in clause for literal in clause):
            return True
        guesses = self._guesses(clause)
        while (reason := self.reason_for(clause)) is None:
            for guess in guesses:
                if (partial := self.reason_for([*clause, guess])) is not None:
                    self.learn([*clause, guess], partial)
                    break
            else:
                return False
        self.learn(clause, reason)
        return True

    def derivation(self, goal: Iterable[Clause], meanings: dict[Cell, int]) -> Derivation:
        """Prove the goal. A clause that is not shown gets an empty reason, which Coq rejects."""
        reasons = []
        for clause in goal:
            meant = [meanings[point] if sign else -meanings[point] for sign, point in clause]
            if set(meant).isdisjoint(-literal for literal in meant):
                is_proven = self.prove(list(dict.fromkeys(meant)))
                reasons.append([len(self._clauses)] if is_proven else [])
        return self._trimmed(meanings, reasons)

    def _add(self, clause: Sequence[int]) -> int:
        number = len(self._clauses) + 1
        self._clauses[number] = clause
        for literal in clause:
            self._holding[literal].append(number)
        undecided = [literal for literal in clause if -literal not in self._facts]
        if self._absurdity is None and not undecided:
            self._absurdity = self._explain(number, {})
        elif self._absurdity is None and len(undecided) == 1 and undecided[0] not in self._facts:
            trail = {undecided[0]: number}
            if failed := self._propagate(trail):
                self._absurdity = self._explain(failed, trail)
            self._facts |= trail
        return number

    def _propagate(self, trail: Trail) -> int:
        """Extend the trail breadth first. Returns the clause that fails, or 0."""
        facts, queue = self._facts, list(trail)
        for true in queue:
            for number in self._holding[-true]:
                undecided = [
                    x for x in self._clauses[number] if -x not in trail and -x not in facts
                ]
                if not undecided:
                    return number
                unit = undecided[0]
                if len(undecided) == 1 and unit not in trail and unit not in facts:
                    trail[unit] = number
                    queue.append(unit)
        return 0

    def _explain(self, last: int, trail: Trail) -> Reason:
        """The clauses that led to this one, each after those that it needs."""
        ordered: dict[int, None] = {}
        stack = [last]
        while stack:
            causes = (trail.get(-x, self._facts.get(-x)) for x in self._clauses[stack[-1]])
            if missing := [cause for cause in causes if cause and cause not in ordered]:
                stack += missing
            else:
                ordered[stack.pop()] = None
        return list(ordered)

    def _guesses(self, clause: Sequence[int]) -> Iterator[int]:
        """Literals of the clauses that are shortened by denying this one's first literal."""
        trail = {-literal: 0 for literal in clause[:1]}
        self._propagate(trail)
        shortened = [self._clauses[number] for true in trail for number in self._holding[-true]]
        taken = {abs(literal) for literal in (*trail, *clause)}
        for variable in dict.fromkeys(abs(x) for other in shortened for x in other):
            if variable not in taken:
                yield from (variable, -variable)

    def _trimmed(self, meanings: dict[Cell, int], reasons: list[Reason]) -> Derivation:
        """Leave out the lemmas that are not used, and number the others anew."""
        used = {number for reason in reasons for number in reason}
        for number in reversed(self._lemmas):
            if number in used:
                used.update(self._lemmas[number])
        kept = [number for number in self._lemmas if number in used]
        new_number = dict(zip(kept, count(len(self._clauses) - len(self._lemmas) + 1)))
        points = dict(enumerate(self._variables, 1))

        def renumbered(reason: Reason) -> Reason:
            return [new_number.get(number, number) for number in reason]

        def spelled(literals: Iterable[int]) -> list[Literal]:
            return [Literal(literal > 0, points[abs(literal)]) for literal in literals]

        return Derivation(
            [(points[new], spelled(parts)) for new, parts in self._definitions.items()],
            [(spelled(self._clauses[n]), renumbered(self._lemmas[n])) for n in kept],
            list(zip(meanings, spelled(meanings.values()), strict=True)),
            [renumbered(reason) for reason in reasons],
        )
