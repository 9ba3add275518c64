"""The hints for Coq, replayed here, so that these tests need no Coq."""

import pytest
from hypothesis import example, given, settings

from rectpart import reduce
from rectpart.formats.reduction.hints import hints_text, read_hints
from rectpart.reduction.kit.text import BUILT_IN
from rectpart.verify.theorem.hints import hints_for
from rectpart.verify.theorem.pieces import Literal, rules_of
from rectpart.verify.theorem.prover import Prover
from tests.formulas import ALL_EIGHT, PAPER, clause_lists


def negated(literal):
    return Literal(not literal.sign, literal.point)


def derives(given, goal, derivation):
    """As `derives` in Logic.v, but for the freshness of definitions."""
    known = [None, *given]
    for point, parts in derivation.definitions:
        known.append([Literal(True, point), *map(negated, parts)])
        known += ([Literal(False, point), part] for part in parts)

    def is_tautology(clause):
        return any(negated(literal) in clause for literal in clause)

    def holds(clause, reason):
        false = set(clause)
        for number in reason:
            match [literal for literal in known[number] if literal not in false]:
                case []:
                    return True
                case [unit]:
                    false.add(negated(unit))
                case _:
                    break
        return is_tautology(clause)

    for clause, reason in derivation.lemmas:
        if not holds(clause, reason):
            return False
        known.append(clause)
    meaning, reasons = dict(derivation.meanings), iter(derivation.reasons)
    meant = ([meaning[x] if sign else negated(meaning[x]) for sign, x in clause] for clause in goal)
    return all(is_tautology(clause) or holds(clause, next(reasons)) for clause in meant)


def as_points(clauses):
    return [[Literal(x > 0, (abs(x), 0)) for x in clause] for clause in clauses]


@pytest.mark.parametrize("kit", BUILT_IN)
@settings(max_examples=12)
@given(clause_lists(6, most=8, longest=5))
@example(ALL_EIGHT)
@example([(1,), ()])
def test_the_formula_and_the_rules_derive_each_other(kit, clauses):
    hints = hints_for(reduce(clauses, kit))
    formula, rules = as_points(clauses), list(rules_of(hints.pieces))
    assert derives(formula, rules, hints.forth)
    assert derives(rules, formula, hints.back)


def test_what_does_not_follow_gets_no_reason():
    given, goal = as_points([(1, 2), (-1, 2)]), as_points([(2,), (1,)])
    prover = Prover(given)
    meanings = {(x, 0): prover.number(Literal(True, (x, 0))) for x in (1, 2)}
    derivation = prover.derivation(goal, meanings)
    assert derives(given, goal[:1], derivation)
    assert derivation.reasons[1] == [] and not derives(given, goal, derivation)


def test_hints_are_read_as_they_were_written(tmp_path):
    hints = hints_for(reduce(PAPER))
    (path := tmp_path / "hints.json").write_text(hints_text(hints))
    assert read_hints(path) == hints
