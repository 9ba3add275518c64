from itertools import product
from math import inf

from hypothesis import given, settings
from hypothesis import strategies as st

from rectpart.budget import UNLIMITED
from rectpart.sat.counting import Encoding, refutation, within
from rectpart.sat.formula import Formula
from rectpart.sat.solver import solve_formula
from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.relations import Joiner
from tests.formulas import clause_lists

VARIABLES = range(1, 8)


def models(clauses):
    for values in product((0, 1), repeat=len(VARIABLES)):
        true = {v for v, value in zip(VARIABLES, values, strict=True) if value}
        if all(any((abs(x) in true) == (x > 0) for x in clause) for clause in clauses):
            yield true


@settings(max_examples=300)
@given(
    clause_lists(7, tidy=True),
    st.lists(
        st.dictionaries(st.sampled_from(VARIABLES), st.integers(0, 3), max_size=3), max_size=6
    ),
    st.lists(st.sampled_from(VARIABLES), max_size=3, unique=True),
    st.sampled_from([0, 1, 2, 4, inf]),
)
def test_elimination_agrees_with_a_truth_table(clauses, charges, free, bound):
    def cost(true):
        return sum(weight for charge in charges for v, weight in charge.items() if v in true)

    expected = {}
    for true in models(clauses):
        state = tuple(int(v in true) for v in free)
        if cost(true) <= bound:
            expected[state] = min(cost(true), expected.get(state, inf))
    network = Network(Joiner(), tuple(free), bound)
    for clause in clauses:
        network.add_clause(clause)
    for charge in charges:
        network.add_charge(charge)
    optima = network.minimise()
    assert optima.costs == expected
    for state, least in expected.items():
        true = optima.solution(state)
        assert true in list(models(clauses))
        assert cost(true) == least


@settings(max_examples=200)
@given(clause_lists(7, tidy=True), st.integers(-1, 4), st.randoms(use_true_random=False))
def test_counting_agrees_with_a_truth_table(clauses, bound, rng):
    possible = any(len(true) <= bound for true in models(clauses))
    found = within(Encoding(7, list(clauses)), VARIABLES, bound, UNLIMITED)
    assert isinstance(found, set) == possible

    (direct := Encoding(7, list(clauses))).at_most(VARIABLES, bound)
    assert (solve_formula(Formula(direct.clauses)) is not None) == possible

    # The groups that were found refute the bound, and no groups at all can refute it falsely.
    shuffled = rng.sample(VARIABLES, 7)
    groups = [tuple(shuffled[:3]), (), tuple(shuffled[4:])] if possible else found
    if possible:
        groups[1] = (Encoding(7).count(groups[0], 3)[1], shuffled[3])
    refutation(claim := Encoding(7, list(clauses)), VARIABLES, bound, groups)
    assert (solve_formula(Formula(claim.clauses)) is not None) == possible
