"""`as_in_paper`: vertical cuts mean true on every wire."""

from collections import Counter
from itertools import product

import pytest

from rectpart import Formula, InputError, check, check_gadgets, generate, reduce
from rectpart.reduction.kit.kit import CLAUSES, CONNECTORS, senses
from rectpart.reduction.kit.text import BUILT_IN, built_in
from tests.formulas import ALL_EIGHT, EXAMPLES, PAPER, truth_table

counting_kits = pytest.mark.parametrize(
    "kit", [name for name in BUILT_IN if built_in(name).style.counts]
)


def is_cut_vertically(partition, centre):
    """From the rectangles alone: whether none of them reaches across the port's vertical chord."""
    x, y = centre
    return not any(
        x0 < x < x1 and y0 < y + 2 and y - 2 < y1 for x0, y0, x1, y1 in partition.rectangles
    )


def directions(reduction, partition, assignment):
    """For every port: whether its cut is vertical, and whether the literal on it is true."""
    for placement, literals, _ in reduction.parts:
        for index, literal in enumerate(literals):
            yield is_cut_vertically(partition, placement.port(index).centre), literal in assignment


@counting_kits
@pytest.mark.parametrize("clauses", [PAPER, [(1, -2), (-1,), (-2, 3, -1), (3,)]])
def test_every_wire_is_cut_vertically_just_when_it_is_true(clauses, kit):
    result = check(clauses, kit, as_in_paper=True)
    reduction = result.reduction
    found = [(reduction.partition_from(model), model) for model in truth_table(Formula(clauses))]
    for partition, model in [(result.partition, result.assignment), *found]:
        assert set(directions(reduction, partition, model)) == {(True, True), (False, False)}


def test_the_default_layout_would_fail_that():
    result = check(PAPER)
    assert len(set(directions(result.reduction, result.partition, result.assignment))) > 2


@counting_kits
def test_inverters_stand_on_the_negated_literals_and_nowhere_else(kit):
    reduction = reduce(generate("random", 25, 2), kit, as_in_paper=True)
    inverted, negated = Counter(), Counter()
    for placement, literals, _ in reduction.parts:
        gadget = placement.gadget
        if gadget.name in CLAUSES:
            negated.update(literal for literal in literals if literal < 0)
        elif gadget.name in CONNECTORS and len(set(senses(gadget)[0])) == 2:
            assert sum(literals) == 0
            inverted[min(literals)] += 1
        else:
            assert len(set(literals)) == 1
    assert inverted == negated != Counter()


@counting_kits
def test_a_clause_with_its_own_inverter_is_a_valid_gadget(kit):
    changed = reduce(PAPER, kit, as_in_paper=True).kit
    assert senses(changed["clause"]) == ("VVV",)
    assert check_gadgets(changed).valid


@counting_kits
def test_the_answers_stay_right(kit):
    for size, answer in product((3, 8), (True, False)):
        result = check(generate("twins", size, size, satisfiable=answer), kit, as_in_paper=True)
        assert (result.faults, result.th) == ((), answer)
    assert check(ALL_EIGHT, kit, as_in_paper=True).agree


def test_a_kit_with_nodes_is_refused():
    with pytest.raises(InputError, match="pass on nodes"):
        reduce(PAPER, "thickness", as_in_paper=True)


def test_from_the_command_line(rectpart, tmp_path):
    vertices = reduce(PAPER, as_in_paper=True).instance.polygon.vertex_count
    run = rectpart("check", EXAMPLES / "paper.cnf", "--as-in-paper", "--json")
    assert (run.json["agree"], run.json["vertices"]) == (True, vertices)
    model = tmp_path / "model.cnf"
    run = rectpart("reduce", EXAMPLES / "paper.cnf", "--as-in-paper", "-o", model, "--json")
    assert run.json["vertices"] == vertices and "--as-in-paper" in model.read_text()
