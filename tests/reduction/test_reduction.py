"""The reduction against truth tables. `rectpart campaign` runs many more formulas."""

from dataclasses import replace
from itertools import combinations, product

import pytest
import shapely
from hypothesis import given, settings

from rectpart import Formula, InputError, check, decide, generate, read_kit, reduce
from rectpart.drawing.reductions import outline
from rectpart.reduction.assembly.grid import draw_on_grid
from rectpart.reduction.assembly.union import MalformedPolygon, unite
from rectpart.reduction.normal_form import normal_form
from rectpart.solver.rays.search import search
from rectpart.verify.checker import verify_partition
from rectpart.verify.crosscheck import cross_check
from tests.formulas import ALL_EIGHT, PAPER, clause_lists, truth_table

both_kits = pytest.mark.parametrize("kit", ["paper", "thickness"])

ODD_FORMULAS = {
    "empty": Formula([]),
    "empty clause": Formula([(1, 2), ()]),
    "unused variables": Formula([(4,)], 6),
    "tautology": Formula([(1, -1, 2), (-2,)]),
    "repeats": Formula([(1, 1, 2), (2, 1), (-1, -1), (-1,)]),
    "disconnected": Formula([(1, 2), (3,), (-4, 5, 6)]),
    "disconnected, no": Formula([(1, 2), (3,), (-3,)]),
    "high degree": Formula([*((1 if v % 2 else -1, v) for v in range(2, 10)), (-2,)]),
    "long clause": Formula([(1, 2, 3, 4, 5), (-1,), (-2,), (-3,), (-5,)]),
}


@both_kits
@pytest.mark.parametrize("engine", ["search", "sat"])
@pytest.mark.parametrize("name", ODD_FORMULAS)
def test_odd_formulas(name, kit, engine):
    result, models = check(ODD_FORMULAS[name], kit, engine=engine), truth_table(ODD_FORMULAS[name])
    assert (result.faults, result.th) == ((), bool(models))
    assert result.assignment in (models or [None])


@both_kits
def test_every_assignment_goes_there_and_back(kit):
    reduction, models = reduce(PAPER, kit), truth_table(Formula(PAPER))
    for assignment in product((1, -1), (2, -2), (3, -3), (4, -4)):
        if assignment not in models:
            with pytest.raises(InputError, match="does not satisfy"):
                reduction.partition_from(assignment)
            continue
        partition = reduction.partition_from(assignment)
        assert verify_partition(reduction.instance, partition)
        assert reduction.instance.k in (None, partition.count)
        assert reduction.assignment_from(partition) == assignment


@both_kits
def test_a_clause_holds_in_seven_of_eight_cases_with_any_signs(kit):
    for signs, forced in product(ALL_EIGHT[::3], ALL_EIGHT):
        instance = reduce([signs, *zip(forced)], kit).instance
        assert decide(instance).th == bool(set(signs) & set(forced))


@both_kits
@settings(max_examples=30)
@given(clause_lists(4, most=8))
def test_random_formulas(kit, clauses):
    result = check(clauses, kit)
    assert (result.faults, result.th) == ((), bool(truth_table(Formula(clauses))))


def fewest_against_k(formula):
    """The fewest rectangles equal k on a yes-instance, and exceed it on a no-instance."""
    result = check(formula)
    instance = result.reduction.instance
    fewest = search(instance.polygon, instance.delta).count
    assert result.agree
    assert fewest == instance.k if result.satisfiable else fewest > instance.k
    return result.satisfiable


@pytest.mark.parametrize("seed", range(5))
def test_the_fewest_rectangles(seed):
    twins = (generate("twins", 4 + 2 * seed, seed, satisfiable=answer) for answer in (True, False))
    assert list(map(fewest_against_k, twins)) == [True, False]


@pytest.mark.parametrize("seed", range(4))
def test_no_cuts_at_all_help_a_thickness_no_instance(seed):
    for answer in False, True:
        instance = reduce(
            generate("twins", 4 + seed, seed, satisfiable=answer), "thickness"
        ).instance
        assert decide(instance, engine="sat", cuts="any").th == answer


def test_a_formula_that_is_not_planar():
    no, yes = check(ALL_EIGHT), check(ALL_EIGHT[1:])
    assert (no.agree, no.th, yes.agree, yes.assignment) == (True, False, True, (-1, -2, -3))
    assert no.reduction.crossovers > 0


@both_kits
def test_the_size_is_known_before_building(kit):
    vertices = reduce(PAPER, kit).instance.polygon.vertex_count
    assert reduce(PAPER, kit, max_vertices=vertices)
    with pytest.raises(InputError, match=f"would have {vertices} vertices, and the limit is 100"):
        reduce(PAPER, kit, max_vertices=100)


@both_kits
def test_the_polygon_is_the_union_of_its_gadgets(kit):
    reduction = reduce(generate("random", 15, 3), kit)
    shapes = [outline(part.placement) for part in reduction._parts]
    union = shapely.unary_union([shapely.Polygon(s.outer, s.holes) for s in shapes])
    polygon = reduction.instance.polygon
    assert union.equals(shapely.Polygon(polygon.outer, polygon.holes))


def test_gadgets_that_do_not_meet_properly_are_caught():
    parts, kit = reduce(PAPER)._parts, read_kit("paper")
    with pytest.raises(MalformedPolygon, match="is open"):
        unite(parts[1:], kit)
    for shift, cause in (1, "overlap"), (1000, "2 polygons"):
        copy = [part._replace(placement=part.placement.moved(shift, 0)) for part in parts]
        with pytest.raises(MalformedPolygon, match=cause):
            unite([*parts, *copy], kit)


@pytest.mark.parametrize("seed", range(12))
def test_nothing_crosses_in_a_grid_drawing(seed):
    clauses = normal_form(generate("random", 3 + 4 * seed, seed), rings=False).formula.clauses
    drawing = draw_on_grid(clauses)
    assert sorted(leg[:2] for leg in drawing.legs) == sorted(
        (~i, x) for i, clause in enumerate(clauses) for x in clause
    )
    bars = {
        node: set(product(range(columns[0], columns[-1] + 1), [drawing.rows[node]]))
        for node, columns in drawing.bars().items()
    }
    # Half-integer rows stand for the stretches between rows.
    legs = [
        {(leg.column, y / 2) for y in range(2 * drawing.rows[low] + 1, 2 * drawing.rows[high])}
        for leg in drawing.legs
        for low, high in [drawing.ends(leg)]
    ]
    assert all(legs)
    assert not any(a & b for a, b in combinations([*bars.values(), *legs], 2))


def kinds(reduction, **changes):
    spoiled = replace(reduction, instance=replace(reduction.instance, **changes))
    return [fault.kind for fault in cross_check(spoiled).faults]


def test_the_cross_check_says_what_broke():
    no, yes = reduce(generate("unsatisfiable", 8, three=True)), reduce([(1, 2), (-1,)])
    assert kinds(no) == kinds(yes) == []
    assert kinds(no, k=no.instance.k + 1) == ["no became yes"]
    assert kinds(yes, k=yes.instance.k - 1) == ["yes became no", "forward witness"]
    polygon = yes.instance.polygon
    crossed = polygon._traced([*polygon.rings, polygon.outer[::-1]])
    assert kinds(yes, polygon=crossed) == ["malformed polygon"]
    # The polygon of another formula: its partitions spell the wrong assignment.
    assert "backward witness" in kinds(replace(yes, formula=Formula([(1,), (-2,)])))


def test_k_is_not_the_sum_of_the_gadgets_rectangles():
    reduction = reduce(PAPER)
    alone = sum(search(part.placement.gadget.polygon, 2).count for part in reduction._parts)
    assert search(reduction.instance.polygon, 2).count == reduction.instance.k < alone
