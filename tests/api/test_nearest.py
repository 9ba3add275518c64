"""The nearest miss. `python -m benchmarks.sweep_nearest 100` runs many more formulas."""

import random
from dataclasses import replace
from itertools import combinations

import pytest

from rectpart import (
    Formula,
    InputError,
    LimitReached,
    check,
    generate,
    read_instance,
    read_partition,
    reduce,
    write_formula,
)
from rectpart.api.nearest import nearest_miss
from rectpart.budget import UNLIMITED
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.solver.decision import fewest
from rectpart.verify.checker import verify_partition
from tests.formulas import PAPER, truth_table

TORN = [(1, 2), (1, 3), (1, 4), (-1, 5), (-1, 6), (-1, 7), *((-v,) for v in range(2, 8))]
"""Every assignment falsifies three clauses, but x1 can be true for some and false for others."""


def unsatisfiable(seed):
    """Barely so, or far from it."""
    if seed % 2:
        return generate("twins", 3 + seed % 11, seed, satisfiable=False)
    rng = random.Random(seed)
    variables = range(1, rng.randint(3, 6))
    while True:
        sizes = [
            min(rng.choice((1, 1, 2, 2, 3)), len(variables)) for _ in range(rng.randint(4, 12))
        ]
        formula = Formula(
            [v * rng.choice((1, -1)) for v in rng.sample(variables, n)] for n in sizes
        )
        if not truth_table(formula):
            return formula


def confirmed_miss(formula, kit="paper", engine="search"):
    """The nearest miss by one engine, held against the checker and the other engine."""
    result = check(formula, kit, engine=engine)
    miss, instance = nearest_miss(result, engine=engine), result.reduction.instance
    other = "sat" if engine == "search" else "search"
    assert result.th is False and miss.is_nearest
    assert verify_partition(replace(instance, k=None), miss.partition)
    assert miss.partition.count == fewest(instance.polygon, instance.delta, other, UNLIMITED).count
    overpaid = sum(culprit.overpayment for culprit in miss.culprits)
    assert overpaid == miss.partition.count - instance.k == miss.excess > 0
    return miss


@pytest.mark.parametrize("seed", range(8))
def test_the_nearest_miss_has_the_fewest_rectangles(seed):
    confirmed_miss(unsatisfiable(seed), engine="sat" if seed % 4 > 1 else "search")


def test_a_wire_that_overpays_can_beat_every_assignment():
    miss = confirmed_miss(TORN)
    assert miss.excess == 2
    assert any(miss.name(culprit).endswith("of x1") for culprit in miss.culprits)
    assert miss.sentence.startswith("The nearest partition has ")


def test_falsified_clauses_are_blamed_when_they_do_as_well():
    miss = confirmed_miss([(1,), (-1,), (2,), (-2,)])
    assert [one.part.placement.gadget.name in CLAUSES for one in miss.culprits] == [True, True]


@pytest.mark.parametrize("clauses", [TORN, [(1,), (-1,)], [(1, 2), ()]])
def test_with_no_count_the_fewest_gadgets_starve(clauses):
    miss = nearest_miss(reduce(clauses, "thickness"))
    fewest_false = next(
        dropped
        for dropped in range(len(clauses))
        for kept in combinations(clauses, len(clauses) - dropped)
        if truth_table(Formula(kept))
    )
    assert [culprit.starved for culprit in miss.culprits] == [True] * fewest_false
    assert miss.excess is None and "without the nodes" in miss.sentence


@pytest.mark.parametrize("kit", ["paper", "thickness"])
def test_a_yes_has_no_culprit(kit):
    result = check(PAPER, kit, nearest=True)
    assert result.nearest is None and nearest_miss(result).culprits == ()
    assert result.excess == (0 if kit == "paper" else None)


def test_what_is_refused():
    with pytest.raises(InputError, match="not what `check` or `reduce` returns"):
        nearest_miss(PAPER)
    no = reduce([(1,), (-1,)])
    with pytest.raises(InputError, match="no became yes"):
        nearest_miss(replace(no, instance=replace(no.instance, k=None)))


def test_a_limit_on_the_way_does_not_lose_the_answer(monkeypatch):
    def out_of_time(*_, **__):
        raise LimitReached("the time limit was reached")

    monkeypatch.setattr("rectpart.api.nearest.fewest", out_of_time)
    result = check(TORN, nearest=True)
    assert (result.th, result.agree, result.nearest, result.excess) == (False, True, None, None)


def test_check_writes_it_and_leaves_nothing_stale(rectpart, tmp_path):
    no, yes, out = tmp_path / "no.cnf", tmp_path / "yes.cnf", tmp_path / "out"
    write_formula(no, Formula([(1,), (-1,)]))
    write_formula(yes, Formula([(1,)]))
    run = rectpart("check", no, "--out", out, "--json")
    instance, nearest = read_instance(out / "instance.json"), read_partition(out / "nearest.json")
    assert (run.code, run.json["excess"], nearest.count) == (0, 1, instance.k + 1)
    assert verify_partition(replace(instance, k=None), nearest)
    assert "overpays" in (out / "nearest.svg").read_text("utf-8")

    run = rectpart("check", no, "--out", out, "--kit", "thickness")
    assert "without the nodes that it needs" in run.out
    assert [path.name for path in out.glob("nearest.*")] == ["nearest.svg"]

    run = rectpart("check", yes, "--out", out, "--pictures", "none")
    assert "TH" not in run.out and "witness" not in run.out
    assert not list(out.glob("nearest.*"))
