import random
from itertools import islice
from math import inf

import numpy as np
import pytest

from rectpart.api.partition import partition
from rectpart.budget import UNLIMITED
from rectpart.geometry import families
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.solver import greedy, portfolio
from rectpart.solver.holes import milp, relaxation, seams
from rectpart.verify.checker import verify_partition
from tests import naive
from tests.shapes import picture, random_polygon
from tests.solver.agreement import blocks, check_with_holes

# At width 2, the best tiling of each has a cut in the middle of a chord. The second has no other.
MID_CHORD = [
    (0, 0), (11, 0), (11, 2), (10, 2), (10, 4), (11, 4), (11, 14), (8, 14), (8, 11), (6, 11),
    (6, 14), (0, 14), (0, 7), (6, 7), (6, 4), (0, 4),
]  # fmt: skip
ONLY_MID_CHORD = [
    (1, 4), (3, 4), (3, 1), (6, 1), (6, 4), (7, 4), (7, 3), (9, 3), (9, 2), (11, 2), (11, 7),
    (9, 7), (9, 10), (8, 10), (8, 13), (4, 13), (4, 9), (3, 9), (3, 7), (1, 7),
]  # fmt: skip
FRACTIONAL = Polygon(
    [(0, 0), (12, 0), (12, 12), (0, 12)],
    [[(5, 2), (5, 5), (7, 5), (7, 2)], [(7, 8), (7, 9), (10, 9), (10, 8)]],
)


def with_holes(seed):
    rng = random.Random(seed)
    while True:
        yield from (p for p in (random_polygon(rng, 5, 5, 0.85), blocks(rng, 10, 12)) if p.holes)


def test_random_polygons_agree_with_the_search():
    for polygon in islice(with_holes(0), 30):
        check_with_holes(polygon)


def test_columns_may_come_a_few_at_a_time(monkeypatch):
    monkeypatch.setattr(relaxation, "ALL_AT_ONCE", 0)
    monkeypatch.setattr(relaxation, "SMALL_CHANGE", 3)
    monkeypatch.setattr(relaxation, "PIVOTS_PER_SLICE", 5)
    for polygon in islice(with_holes(1), 12):
        check_with_holes(polygon)


@pytest.mark.parametrize("polygon", [Polygon(MID_CHORD), Polygon(ONLY_MID_CHORD), FRACTIONAL])
def test_branching(polygon):
    check_with_holes(polygon)


def test_a_tiling_is_not_yet_a_partition_by_vertex_cuts():
    polygon = Polygon(ONLY_MID_CHORD)
    assert next(naive.partitions(polygon, 2, cuts="any"))
    assert partition(polygon, min_side=2, algorithm="milp").partition is None


def test_faults_of_incidence_are_those_of_the_definition():
    rng, seen = random.Random(4), set()
    for piece in (p for _ in range(12) for p in pieces(random_polygon(rng, 4, 4, 0.8))):
        xs, ys, inside = naive.grid(piece)
        for tiling in islice(naive.tilings(xs, ys, inside), 0, 600, 3):
            found = Partition((xs[a], ys[b], xs[c], ys[d]) for a, b, c, d in tiling)
            seen.add(obeys := naive.obeys(tiling, inside))
            assert obeys == (not milp._unanchored(piece, list(found.rectangles)))
    assert seen == {True, False}


def test_wrong_prices_cost_time_but_never_the_optimum(monkeypatch):
    solve, noise = relaxation.Relaxation._solve, np.random.default_rng(0)

    def noisy(self, must, may):
        prices, shares = solve(self, must, may)
        return prices + noise.normal(0, 0.2, len(prices)), shares

    polygon = picture("#### #.## #### .###")
    least = min(ink for ink, _, _ in naive.measures(polygon))
    monkeypatch.setattr(relaxation.Relaxation, "_solve", noisy)
    outcomes = list(milp.improving(polygon, 0, "ink", UNLIMITED))
    assert len(outcomes) > 2
    assert max(outcome.bound for outcome in outcomes) == least
    assert outcomes[-1].partition.ink(polygon) == least


@pytest.mark.parametrize("long", [10**9, 10**15, 10**30])
def test_one_unit_decides_at_any_scale(long):
    for a, b in (long, long + 1), (long + 1, long):
        frame = [(-a, -b), (3 * long + a, -b), (3 * long + a, 3 * long + b), (-a, 3 * long + b)]
        hole = [(0, 0), (3 * long, 0), (3 * long, 3 * long), (0, 3 * long)]
        solution = partition(Polygon(frame, [hole]))
        assert (solution.ink, solution.optimal) == (4 * long, True)


def test_the_search_takes_over_from_a_long_branching_and_gives_back(monkeypatch):
    monkeypatch.setattr(portfolio, "PATIENCE", 0)
    assert partition(FRACTIONAL).algorithm == "search"
    monkeypatch.setattr(portfolio, "SEARCH_MEMORY", -inf)
    monkeypatch.setattr(portfolio, "search", lambda *_, budget, **__: budget.check())
    solution = partition(FRACTIONAL)
    assert (solution.algorithm, solution.optimal) == ("milp", True)


def test_matching_agrees_with_the_recurrence_where_many_chords_cross():
    for seed in range(30):
        polygon = families.random(120, seed)
        assert (
            len({partition(polygon, "count", algorithm=a).count for a in ("matching", "cubic")})
            == 1
        )


def test_seams_give_a_valid_partition_and_filled_holes_a_true_bound():
    parts = (p for polygon in islice(with_holes(3), 60) for p in pieces(polygon) if p.holes)
    for piece in parts:
        joined, filled = seams.estimates(piece, 0, UNLIMITED)
        assert verify_partition(piece, joined.partition)
        assert filled.bound <= partition(piece).ink


def test_a_large_round_polygon_with_a_hole_is_close_to_its_bound_when_memory_runs_out(monkeypatch):
    monkeypatch.setattr("rectpart.solver.holes.candidates.BYTES_PER_POINT", 10**12)
    diamond = families.diamond(320)
    x, y = (side // 2 for side in diamond.bounds[2:])
    solution = partition(Polygon(diamond.outer, [[(x, y), (x + 9, y), (x + 9, y + 9), (x, y + 9)]]))
    assert (solution.algorithm, solution.optimal) == ("cubic", False)
    assert solution.factor < 1.2


def test_the_quick_partition_is_valid_and_the_quick_bounds_hold():
    for piece in (p for polygon in islice(with_holes(2), 40) for p in pieces(polygon)):
        assert verify_partition(piece, greedy.shorter_rays(piece))
        assert greedy.least_ink(piece) <= partition(piece, "ink").ink
        assert greedy.least_count(piece) <= partition(piece, "count").count
        assert partition(piece, min_side=greedy.neck(piece) + 1).partition is None
