"""Any assignment, and any partition, against what the gadgets are said to pay."""

import random
from dataclasses import replace
from itertools import product

import pytest

from rectpart import Formula, check, reduce
from rectpart.budget import UNLIMITED
from rectpart.geometry.rays import cut_up
from rectpart.reduction.explanation import explain, explain_partition
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.kit.text import BUILT_IN, built_in
from rectpart.sat.solver import sat_solver
from rectpart.solver.rays.model import whole_model
from rectpart.verify.checker import verify_partition
from tests.formulas import ALL_EIGHT, PAPER

COUNTING = [name for name in BUILT_IN if built_in(name).style.counts]
FORMULAS = {
    "paper": PAPER,
    "odd": [(1, -2, 3, 4), (-1,), (), (2, 2, -3), (4, -4), (1, 2), (-1, -2), (1, -3)],
    "crossed": ALL_EIGHT[:5],
}


def cases(name):
    """Every assignment, with the numbers of the clauses that it falsifies."""
    formula = Formula(FORMULAS[name])
    for assignment in product(*((v, -v) for v in formula.variables)):
        numbered = enumerate(formula.clauses, 1)
        yield assignment, [n for n, clause in numbered if set(assignment).isdisjoint(clause)]


def blamed(explanation):
    number = explanation.reduction.normal.clause_number
    assert all(one.part.placement.gadget.name in CLAUSES for one in explanation.culprits)
    return sorted(number(one.part.literals) for one in explanation.culprits)


@pytest.mark.parametrize("kit", COUNTING)
@pytest.mark.parametrize("name", FORMULAS)
def test_just_the_falsified_clauses_overpay(name, kit):
    reduction = reduce(FORMULAS[name], kit)
    unbounded = replace(reduction.instance, k=None)
    for assignment, falsified in cases(name):
        found = explain(reduction, assignment)
        assert blamed(found) == falsified
        assert verify_partition(unbounded, found.partition)
        assert found.excess == sum(one.overpayment for one in found.culprits) == len(falsified)
    cuts = [cut for state in found.states for cut in state.cuts]
    assert cut_up(unbounded.polygon.rings, cuts) == found.partition
    assert explain_partition(reduction, found.partition).states == found.states


@pytest.mark.parametrize("name", FORMULAS)
def test_just_the_falsified_clauses_starve(name):
    reduction = reduce(FORMULAS[name], "thickness")
    for assignment, falsified in cases(name):
        found = explain(reduction, assignment)
        assert blamed(found) == falsified and found.excess is None
        assert verify_partition(reduction.instance, found.partition).valid == (not falsified)
        gaps = (one.part.placement for one in found.culprits)
        uncut = sum(
            gap.gadget.region(gap.state(one.state)).area
            for gap, one in zip(gaps, found.culprits, strict=True)
        )
        cut = sum((x1 - x0) * (y1 - y0) for x0, y0, x1, y1 in found.partition.rectangles)
        assert cut + uncut == reduction.instance.polygon.area


@pytest.mark.parametrize("kit", COUNTING)
def test_the_overpayments_of_wasteful_partitions_add_up(kit):
    reduction, rng = reduce(PAPER, kit), random.Random(0)
    unbounded = replace(reduction.instance, k=None)
    outline, model = whole_model(unbounded.polygon, unbounded.delta, UNLIMITED)
    seen = set()
    with sat_solver(model.clauses) as solver:
        for _ in range(25):
            wishes = []
            for variable in rng.sample(range(1, model.variable_count + 1), 60):
                if solver.solve([*wishes, wish := variable * rng.choice((1, 1, -1))]):
                    wishes.append(wish)
            assert solver.solve(wishes)
            partition = cut_up(outline.rings, model.cuts(solver.true()))
            assert verify_partition(unbounded, partition)
            found = explain_partition(reduction, partition)
            assert sum(one.overpayment for one in found.culprits) == found.excess
            assert all(one.overpayment > 0 for one in found.culprits)
            seen.update(port for one in found.states for port in one.state)
    assert seen == {"H", "V", "N"}


def test_the_sentences():
    paper, thickness = reduce(PAPER), reduce(PAPER, "thickness")
    k = paper.instance.k
    assert (
        str(explain(paper, [1])) == f"No gadget overpays, so there are exactly k = {k} rectangles."
    )
    assert str(explain(paper, [1, 2, 3])) == (
        f"This partition has {k + 1} rectangles, 1 more than k = {k}: "
        "clause 2 (¬x1 ∨ ¬x2 ∨ ¬x3) overpays by 1 cut."
    )
    assert str(explain(thickness, [4])) == (
        "This assignment leaves clause 3 (x1 ∨ x2 ∨ x3) without the nodes that it needs, "
        "so with no partition of width 2."
    )
    many = explain(reduce([(v,) for v in range(1, 10)]), [])
    assert str(many).endswith("and the other 3 by 3 cuts in all.")


def test_values_show_themselves_briefly():
    result = check(PAPER)
    assert repr(result) == "<CrossCheck: formula satisfiable, polygon yes; they agree>"
    assert repr(result.reduction).startswith("<Reduction of 3 clauses: 466 vertices, ")
    assert repr(verify_partition(result.reduction.instance, result.partition)) == "<Verdict: valid>"
    assert len(repr(explain(result.reduction, []))) < 200
    assert "<svg" in result.reduction._repr_svg_()
