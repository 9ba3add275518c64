import random
from itertools import islice

import pytest

from rectpart.api.partition import partition
from rectpart.errors import InputError
from rectpart.geometry import families
from rectpart.geometry.polygon import Polygon
from tests.solver.agreement import check_slivers, small_with_and_without_holes
from tests.solver.holefree.test_holefree import TWO_CUTS
from tests.solver.holes.test_holes import FRACTIONAL

ELL = [(0, 0), (5, 0), (5, 2), (3, 2), (3, 5), (0, 5)]


def test_no_tiling_has_fewer_slivers():
    rng = random.Random(0)
    polygons = islice(small_with_and_without_holes(rng), 40)
    assert {check_slivers(polygon, rng) for polygon in polygons} == {True, False}


@pytest.mark.parametrize("polygon", [Polygon(TWO_CUTS), FRACTIONAL, families.diamond(60)])
def test_slivers_begin_just_past_the_thick_width(polygon):
    thick = partition(polygon, "thick")
    at_width = partition(polygon, "slivers", sliver=thick.width)
    assert (at_width.slivers, at_width.count) == (0, thick.count)
    assert partition(polygon, "slivers", sliver=thick.width + 0.5).slivers > 0
    all_thin = partition(polygon, "slivers", sliver=10**30)
    assert all_thin.slivers == all_thin.count == partition(polygon, "count").count


@pytest.mark.parametrize("family", ["diamond", "random-polygon", "comb"])
def test_the_solvers_agree_beyond_the_reach_of_the_list(family):
    polygon = families.FAMILIES[family](48, 1)
    for sliver in 4, 9, 20:
        found = [
            partition(polygon, "slivers", sliver=sliver, algorithm=algorithm)
            for algorithm in ("cubic", "lingas", "milp")
        ]
        assert len({(solution.slivers, solution.count) for solution in found}) == 1


def test_other_objectives_only_count_them():
    assert partition(ELL).slivers is None
    assert partition(ELL, sliver=2.5).slivers == 1
    assert partition(ELL, sliver=2).slivers == 0


def test_noise_makes_no_sliver():
    with pytest.warns(UserWarning, match="float noise"):
        solution = partition([(0, 0), (1, 0), (1, 0.3), (0, 0.3)], "slivers", sliver=3 * 0.1)
    assert solution.slivers == 0 and solution.snapped


def test_cut_short_it_claims_only_what_is_proven():
    solution = partition(FRACTIONAL, "slivers", sliver=4, memory_limit=1)
    assert (solution.optimal, solution.bound, solution.factor) == (False, 0, None)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "--sliver D"),
        ({"sliver": 0}, "must be positive"),
        ({"sliver": "thin"}, "sliver: "),
        ({"sliver": 1, "cuts": "anchored"}, "vertex cuts only"),
        ({"sliver": 1, "algorithm": "search"}, "search does not do slivers"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(InputError, match=message):
        partition(ELL, "slivers", **options)
