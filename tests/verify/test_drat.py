import random
from pathlib import Path

import dratify
import pytest

from rectpart import InputError, LimitReached, recheck
from rectpart.budget import Budget
from rectpart.sat.hard_families import pigeonhole
from rectpart.verify.drat import check_refutation
from tests.verify.forgeries import forgery, line, random_clause, true_proof, twins


def accepts(clauses, proof):
    try:
        check_refutation(clauses, proof)
    except InputError:
        return False
    return True


def dratify_accepts(clauses, variables, proof, **options):
    formula = dratify.CNF(variables)
    for clause in clauses:
        formula.add(map(dratify.from_dimacs, clause))
    result = dratify.check_proof(formula, proof, **options)
    return result.ok and result.reached_empty


def test_no_forgery_passes():
    forgeries = map(forgery, range(10_000))
    assert [proof for clauses, _, proof in forgeries if accepts(clauses, proof)] == []


def test_a_deleted_reason_proves_nothing():
    result = recheck(Path(__file__).parents[1] / "cases" / "forged-no")
    assert not result.proven and "no.drat: the proof fails: line 1" in result.reason


def test_a_second_checker_gives_the_same_verdicts():
    rng, verdicts = random.Random(0), []
    for _ in range(600):
        clauses, last, variables = twins(rng)
        clauses.append(last)
        assert accepts(clauses, "\n".join(true_proof(clauses)))
        guesses = [line(random_clause(rng, variables)) for _ in range(rng.randint(0, 2))]
        verdicts.append(accepts(clauses, proof := "\n".join([*guesses, "0\n"])))
        assert verdicts[-1] == dratify_accepts(clauses, variables, proof, check_rat=False)
    assert 10 < sum(verdicts) < 590


def test_a_long_proof_with_deletions():
    clauses = pigeonhole(7, False).clauses
    proof = "\n".join(true_proof(clauses))
    assert "\nd " in proof and accepts(clauses, proof)
    assert not accepts(clauses[1:], proof)
    with pytest.raises(LimitReached):
        check_refutation(clauses, proof, Budget.start(1e-9))


def test_a_line_that_is_no_step_is_named():
    with pytest.raises(InputError, match="line 2: this is not a step"):
        check_refutation([(1,), (-1,)], "c fine\n1 0 0\n0\n")
