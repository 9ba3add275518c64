import random
from itertools import count, islice
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from rectpart import progress
from rectpart.api.partition import partition
from rectpart.budget import UNLIMITED
from rectpart.geometry.numbers import spell
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.solver import portfolio
from rectpart.solver.attempt import Slivers
from rectpart.solver.holes import few, milp
from rectpart.solver.holes.few.master import Master
from tests.solver.agreement import check_trees, pierced
from tests.solver.holes.test_holes import FRACTIONAL, with_holes

CASES = Path(__file__).parents[2] / "cases"


def small(seed, number):
    parts = (piece for polygon in with_holes(seed) for piece in pieces(polygon) if piece.holes)
    return [FRACTIONAL, *islice(parts, number)]


def test_small_polygons_agree_with_the_listed_rectangles():
    for piece in small(5, 8):
        for measure in "ink", "count", Slivers.of(piece, 3):
            check_trees(piece, measure)


def test_larger_polygons_agree_with_the_listed_rectangles():
    rng = random.Random(0)
    parts = [piece for holes in (1, 2, 3, 4, 5, 6) for piece in pierced(rng, 44, holes)]
    assert len(parts) >= 4
    for piece in parts:
        check_trees(piece, "ink")
        check_trees(piece, Slivers.of(piece, 6))


def test_wrong_prices_cost_time_but_never_the_optimum(monkeypatch):
    """With no shares to go by, the partition has to come through the sieve."""
    solved, noise = Master.solved, np.random.default_rng(0)

    def noisy(self, *arguments):
        prices, shares = solved(self, *arguments)
        return prices + noise.normal(0, 0.3, len(prices)), 0 * shares

    monkeypatch.setattr(Master, "solved", noisy)
    monkeypatch.setattr(Master, "centred", lambda _, prices: prices)
    monkeypatch.setattr(few, "MOST_SOLVES", 2)
    for piece in small(6, 3):
        assert check_trees(piece, "ink")
        assert check_trees(piece, Slivers.of(piece, 2))


@pytest.mark.parametrize("scale", [10**5, 10**7, 10**9])
def test_one_unit_decides_among_long_lengths(scale):
    rng = random.Random(scale)
    (piece, *_) = pierced(random.Random(0), 30, 2)
    moved = {c: c * scale + rng.randrange(9) for ring in piece.rings for v in ring for c in v}
    outer, *holes = ([(moved[x], moved[y]) for x, y in ring] for ring in piece.rings)
    check_trees(*pieces(Polygon(outer, holes)), "ink")


def test_numbers_beyond_64_bits_are_left_to_the_list(monkeypatch):
    monkeypatch.setattr(portfolio, "FEW_VERTICES", 0)
    monkeypatch.setattr(portfolio, "MANY_CROSSINGS", 0)
    (piece, *_), scale = pierced(random.Random(0), 30, 2), 10**15
    outer, *holes = ([(x * scale + (x == 0), y * scale) for x, y in ring] for ring in piece.rings)
    huge = Polygon(outer, holes)
    assert list(few.improving(huge, "ink", UNLIMITED)) == []
    assert round(partition(huge).ink / scale) == partition(piece).ink


def test_whenever_time_runs_out_what_is_claimed_is_true(monkeypatch):
    (piece, *_) = pierced(random.Random(0), 30, 2)
    least = partition(piece).ink
    monkeypatch.setattr(portfolio, "FEW_VERTICES", 0)
    monkeypatch.setattr(portfolio, "MANY_CROSSINGS", 0)
    ticks = count()
    monkeypatch.setattr("rectpart.budget.time", SimpleNamespace(monotonic=lambda: next(ticks)))
    solutions = [partition(piece, time_limit=3**power) for power in range(11)]
    assert all(solution.bound <= least <= solution.ink for solution in solutions)
    assert {solution.optimal for solution in solutions} == {False, True}


def plate(size, pitch, margin):
    side = 2 * margin + (size - 1) * pitch + 4
    starts = range(margin, side - margin, pitch)
    holes = [[(x, y), (x + 4, y), (x + 4, y + 3), (x, y + 3)] for x in starts for y in starts]
    return Polygon([(0, 0), (side, 0), (side, side), (0, side)], holes)


@pytest.mark.parametrize("margin", [1, 20])
def test_an_array_of_holes_falls_apart(margin):
    polygon = plate(6, 10, margin)
    solution = partition(polygon)
    assert (solution.algorithm, solution.optimal) == ("search", True)
    assert solution.ink == partition(polygon, algorithm="milp").ink


def test_lengths_of_a_wide_range_need_no_branching():
    polygon = partition(CASES / "wide-range-holes.json", "count").polygon
    attempts = list(islice(milp.improving(polygon, 0, "ink", UNLIMITED), 10))
    assert len(attempts) < 10
    assert attempts[-1].bound == attempts[-1].partition.ink(polygon) == 83 * 10**12 - 83

    def shrunk(ring):
        return [tuple(c // 10**12 * 1000 + c % 10**12 for c in point) for point in ring]

    assert partition(Polygon(shrunk(polygon.outer), map(shrunk, polygon.holes))).ink == 83_000 - 83


def test_a_long_solve_tells_its_stage_and_its_bound(monkeypatch):
    told = []
    monkeypatch.setattr(progress, "bound", told.append)
    halved = [[(x / 2, y / 2) for x, y in ring] for ring in FRACTIONAL.rings]
    solution = partition(Polygon(halved[0], halved[1:]), min_side=0.5, memory_limit=1)
    ink, bound = spell(solution.ink), spell(solution.bound)
    assert told == [f"ink {ink}, and at least {bound} at width 0.5", None]
    partition(FRACTIONAL)
    assert progress.activity().stage == "branching and bounding"
