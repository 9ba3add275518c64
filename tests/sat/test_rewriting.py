import random

import networkx as nx
import pytest
from hypothesis import given, settings

from rectpart import Formula, InputError, generate
from rectpart.reduction.normal_form import normal_form
from rectpart.sat.crossover_clauses import crossover
from rectpart.sat.families import FAMILIES
from rectpart.sat.planarity import embed, incidences, kuratowski
from rectpart.sat.rewriting import Definitions
from rectpart.sat.solver import solve_formula
from tests.formulas import ALL_EIGHT, clause_lists, truth_table


def test_the_crossover_by_enumeration():
    clauses = crossover(1, 2, 3, 4, new := Definitions(4))
    models = truth_table(Formula(clauses))
    assert [m[:4] for m in models] == [(a, 2 * b, 3 * a, 4 * b) for a in (-1, 1) for b in (-1, 1)]
    assert all(new.extend(m[:4]) == {x for x in m if x > 0} for m in models)
    # A wheel through the four terminals can be added only if they lie around the outside, in order.
    wheel = [(1, 2), (2, 3), (3, 4), (4, 1), *((99, v) for v in range(1, 5))]
    assert embed(incidences(clauses) + wheel)
    assert not embed([*incidences(clauses), *wheel, (1, 3)])


def check_normal_form(formula, rings):
    normal = normal_form(formula, rings=rings)
    clauses = normal.formula.clauses
    graph = nx.Graph(incidences(clauses))
    assert nx.is_planar(graph) and nx.is_connected(graph)
    assert all(1 <= len(c) == len(set(map(abs, c))) <= 3 for c in clauses)
    literals = {x for clause in clauses for x in clause}
    assert not rings or all(graph.degree[v] <= 3 for v in literals if v > 0 and -v in literals)
    models, found = truth_table(formula), solve_formula(normal.formula)
    assert (found is not None) == bool(models)
    assert found is None or formula.satisfied_by(found)
    for model in models[:: len(models) // 4 + 1]:
        assert normal.formula.satisfied_by(
            normal.formula.assignment(normal.definitions.extend(model))
        )
    return normal


@settings(max_examples=60)
@given(clause_lists(6, longest=5))
def test_the_normal_form_keeps_the_answer(clauses):
    check_normal_form(Formula(clauses), rings=len(clauses) % 2)


@pytest.mark.parametrize("seed", range(4))
def test_dense_formulas_are_made_planar(seed):
    rng = random.Random(seed)
    clauses = [
        [v * rng.choice((1, -1)) for v in rng.sample(range(1, 9), rng.choice((2, 3, 3, 4)))]
        for _ in range(22)
    ]
    assert check_normal_form(Formula([*clauses, (1, 9), (9, 10, 2)]), rings=seed % 2).crossovers


def test_tapping_wires_saves_crossings():
    """As a graph, K3,8 needs 12 crossings."""
    assert check_normal_form(Formula(ALL_EIGHT), rings=False).crossovers <= 4


def test_strictness_names_the_cause():
    with pytest.raises(InputError, match=r"clause 2: \(x1 ∨ x2 ∨ ¬x3 ∨ x4\) has 4 literals"):
        normal_form(Formula([(1,), (1, 2, -3, 4)]), rings=False, strict=True)
    with pytest.raises(InputError, match=r"K3,3 on x1, x2, x3, clause 2, clause 4, clause 5$"):
        clauses = [(5, -5), (1, 2, 3), (4,), (-1, 2, 3), (1, -2, 3)]
        normal_form(Formula(clauses), rings=False, strict=True)


def test_a_kuratowski_subgraph_is_minimal():
    found = kuratowski(incidences(nx.relabel_nodes(nx.complete_graph(5), lambda n: n + 1).edges))
    assert str(found).startswith("K5 on x1, x2, x3, x4, x5, through clause 1")
    assert len(found.edges) == 20


@pytest.mark.parametrize("three", [False, True])
@pytest.mark.parametrize("family", FAMILIES)
def test_families_are_planar_and_have_their_answers(family, three):
    small = {"parity": (1, 2, 4), "pigeonhole": (1, 2, 3), "threshold": (3,), "dominoes": (2, 4)}
    sizes = small.get(family, (8, 9, 60))
    for seed, size in enumerate(sizes):
        for answer in FAMILIES[family].answers:
            formula = generate(family, size, seed, satisfiable=answer, three=three)
            assert embed(incidences(formula.clauses))
            assert {len(set(map(abs, c))) for c in formula.clauses} <= ({3} if three else {1, 2, 3})
            assert answer in (None, solve_formula(formula) is not None)
            assert sizes[0] < 8 or len(formula.clauses) == size
    assert formula == generate(family, size, seed, satisfiable=answer, three=three)


@pytest.mark.parametrize(("family", "size"), [("twins", 30), ("parity", 3)])
def test_twins_are_one_literal_apart(family, size):
    no, yes = (generate(family, size, 5, satisfiable=answer).clauses for answer in (False, True))
    pairs = [pair for a, b in zip(no, yes, strict=True) for pair in zip(a, b, strict=True)]
    assert [x + y for x, y in pairs if x != y] == [0]


def test_seeds_differ():
    assert len({generate("planted", 12, seed) for seed in range(-3, 4)}) == 7
