"""The hints for one reduction: its gadgets, and why their rules have the formula's answer.

Both derivations follow the rewriting that made the normal form, a clause at a time. Neither looks
for an assignment or a partition, so a hard formula costs no more than an easy one of its size.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.reduce import Reduction
from rectpart.sat.formula import Formula
from rectpart.sat.rewriting import Definitions
from rectpart.verify.theorem.pieces import (
    Clause,
    Joints,
    Literal,
    Piece,
    pieces_of,
    point_of,
    ports_of,
    rules_of,
)
from rectpart.verify.theorem.prover import Derivation, Prover


class Hints(NamedTuple):
    pieces: list[Piece]
    forth: Derivation
    """From the formula to the rules of the pieces."""
    back: Derivation


class _Signal(NamedTuple):
    literal: int
    """Of the normal form. 0 stands for false."""
    shown_by: Literal
    """The state of a port that says that the literal is true."""
    reaches_clause: bool


def hints_for(reduction: Reduction, budget: Budget = UNLIMITED) -> Hints:
    placements = [part.placement for part in reduction._parts]
    joints = Joints(placements)
    pieces = pieces_of(placements, joints, budget)
    rules, signals = list(rules_of(pieces)), list(_signals(reduction, joints))
    forth = _forth(reduction, rules, signals, budget)
    return Hints(pieces, forth, _back(reduction, rules, signals, budget))


def _signals(reduction: Reduction, joints: Joints) -> Iterator[_Signal]:
    for part in reduction._parts:
        gadget, ports = part.placement.gadget, ports_of(part.placement)
        for port, literal, state in zip(ports, part.literals, part.when_true, strict=True):
            point = point_of(gadget.style, port, joints.mate(port))
            yield _Signal(literal, Literal(state == "V", point), gadget.name in CLAUSES)


def _as_points(formula: Formula) -> list[Clause]:
    return [[Literal(x > 0, (abs(x), 0)) for x in clause] for clause in formula.clauses]


def _signed(meaning: dict[int, int], literal: int) -> int:
    return meaning[literal] if literal > 0 else -meaning[-literal]


def _forth(
    reduction: Reduction, rules: list[Clause], signals: list[_Signal], budget: Budget
) -> Derivation:
    """Define the variables that the rewriting added, and give each port its signal's value."""
    formula, definitions = reduction.formula, reduction._normal.definitions
    prover = Prover(_as_points(formula))
    meaning = {x: prover.number(Literal(True, (x, 0))) for x in formula.variables}
    for variable, terms in enumerate(definitions.terms, definitions.original + 1):
        cases = [prover.all_of([_signed(meaning, x) for x in term]) for term in terms]
        meaning[variable] = prover.any_of(cases)
    false = prover.any_of([])
    prover.drop_repeats()

    states = {}
    for literal, (when_true, point), _ in signals:
        value = _signed(meaning, literal) if literal else false
        states[point] = value if when_true else -value
    return prover.derivation(budget.paced(rules), states)


def _back(
    reduction: Reduction, rules: list[Clause], signals: list[_Signal], budget: Budget
) -> Derivation:
    """Call a variable true if some clause receives it as true. That satisfies the normal form."""
    formula, normal = reduction.formula, reduction._normal
    prover = Prover(rules)
    received = defaultdict(list)
    for signal in signals:
        if signal.reaches_clause:
            received[signal.literal].append(prover.number(signal.shown_by))
    variables = sorted({*formula.variables, *normal.formula.variables})
    meaning = {variable: prover.any_of(received[variable]) for variable in variables}

    for variable in budget.paced(variables):
        for port in received[-variable]:
            prover.prove([-port, -meaning[variable]])
    clauses = [[_signed(meaning, x) for x in clause] for clause in normal.formula.clauses]
    reasons = [prover.reason_for(clause) for clause in budget.paced(clauses)]
    prover.set_aside()
    for clause, reason in zip(clauses, reasons, strict=True):
        prover.learn(clause, reason or [])

    _equate_copies(prover, normal.definitions, meaning, budget)
    values = {(variable, 0): meaning[variable] for variable in formula.variables}
    return prover.derivation(budget.paced(_as_points(formula)), values)


def _equate_copies(
    prover: Prover, definitions: Definitions, meaning: dict[int, int], budget: Budget
) -> None:
    """Show that each copy of a variable equals it, or implies it past a one-way crossover."""
    implications = defaultdict(list)
    for variable, terms in enumerate(definitions.terms, definitions.original + 1):
        match terms:
            case ((source,),):
                copy, original = meaning[variable], _signed(meaning, source)
                implications[original].append([-copy, original])
                implications[-original].append([copy, -original])
    for waiting in implications.values():
        # Each round gets past one more crossover, at least.
        while len(left := [c for c in budget.paced(waiting) if not prover.prove(c)]) < len(waiting):
            waiting = left
