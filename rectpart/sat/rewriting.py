"""Rewritings that keep a formula's answer, and a planar formula planar.

Each one only adds variables, and defines every new one in terms of older ones. So a model of the
original extends to the rewritten formula without any solving, and a model of the rewritten formula
is a model of the original as it stands.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from rectpart.sat.formula import Clause, Formula, holds
from rectpart.sat.planarity import Embedding, components, embed, incidences

Terms = tuple[tuple[int, ...], ...]
"""A disjunction of conjunctions of literals."""

TRUE: Terms = ((),)


@dataclass
class Definitions:
    """The variables added after the first `original`, and what each stands for."""

    original: int
    terms: list[Terms] = field(default_factory=list)

    def add(self, terms: Terms) -> int:
        self.terms.append(terms)
        return self.original + len(self.terms)

    def extend(self, true: Iterable[int]) -> set[int]:
        """From the true variables of the original to those of the rewritten formula."""
        extended = {variable for variable in true if 0 < variable <= self.original}
        for variable, terms in enumerate(self.terms, self.original + 1):
            if any(all(holds(literal, extended) for literal in term) for term in terms):
                extended.add(variable)
        return extended


def tidied(clauses: Iterable[Clause], new: Definitions) -> list[Clause]:
    """No repeated literal or clause, no tautology, no empty clause, and at least one clause."""
    distinct: dict[frozenset[int], Clause] = {}
    for clause in clauses:
        literals = frozenset(clause)
        if not any(-literal in literals for literal in literals):
            distinct.setdefault(literals, tuple(dict.fromkeys(clause)))
    if distinct.pop(frozenset(), None) is not None:
        absurd = new.add(TRUE)
        return [*distinct.values(), (absurd,), (-absurd,)]
    return list(distinct.values()) or [(new.add(TRUE),)]


def shortened(clauses: list[Clause], new: Definitions) -> list[Clause]:
    """Split each long clause of a planar formula into a chain, in the order around it."""
    if all(len(clause) <= 3 for clause in clauses):
        return clauses
    around = _embedding(clauses)
    short: list[Clause] = []
    for i, clause in enumerate(clauses):
        if len(clause) > 3:
            literal_of = {abs(literal): literal for literal in clause}
            so_far, *middle, second_last, last = (literal_of[v] for v in around[~i])
            for literal in middle:
                either = new.add(((so_far,), (literal,)))
                short.append((so_far, literal, -either))
                so_far = either
            clause = so_far, second_last, last
        short.append(clause)
    return short


def with_rings(clauses: list[Clause], new: Definitions) -> list[Clause]:
    """Make every variable that has both signs occur at most three times.

    A more frequent one gets a copy for each occurrence, and each copy implies the next around it.
    """
    around = _embedding(clauses)
    literals = {literal for clause in clauses for literal in clause}
    copy_in: dict[tuple[int, int], int] = {}
    rings: list[Clause] = []
    both_signs = sorted(v for v in literals if v > 0 and -v in literals)
    for variable in (v for v in both_signs if len(around[v]) > 3):
        copies = [variable, *(new.add(((variable,),)) for _ in around[variable][1:])]
        rings += [(-a, b) for a, b in pairwise([*copies, variable])]
        for node, copy in zip(around[variable], copies, strict=True):
            copy_in[~node, variable], copy_in[~node, -variable] = copy, -copy
    renamed = (tuple(copy_in.get((i, x), x) for x in clause) for i, clause in enumerate(clauses))
    return [*renamed, *rings]


def connected(clauses: list[Clause], new: Definitions) -> list[Clause]:
    """Chain the components together, by clauses that a new variable satisfies."""
    parts = components(incidences(clauses))
    if len(parts) == 1:
        return clauses
    last_clauses = (clauses[~min(nodes)] for nodes in parts)
    ends = [clause[0] for clause in last_clauses]
    always = new.add(TRUE)
    return [*clauses, *((literal, always) for literal in ends)]


def exactly_three(formula: Formula) -> Formula:
    """Pad short clauses: C becomes (C ∨ z) ∧ (C ∨ ¬z) for a new z, until three variables remain."""
    count, padded, waiting = formula.variable_count, [], list(formula.clauses[::-1])
    while waiting:
        if len(clause := waiting.pop()) >= 3:
            padded.append(clause)
        else:
            count += 1
            waiting += (*clause, -count), (*clause, count)
    return Formula(padded, count)


def _embedding(clauses: list[Clause]) -> Embedding:
    embedding = embed(incidences(clauses))
    assert embedding is not None, "the formula must be planar by now"
    return embedding
