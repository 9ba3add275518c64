import random
from fractions import Fraction

import pytest

from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.polygon import Polygon
from rectpart.verify.checker import verify_partition
from tests import naive
from tests.shapes import picture, random_polygon

ELL = Polygon([(0, 0), (5, 0), (5, 2), (3, 2), (3, 4), (0, 4)])
HALVES = [(0, 0, 5, 2), (0, 2, 3, 4)]


@pytest.mark.parametrize(
    ("rectangles", "reason"),
    [
        (HALVES, None),
        (HALVES[:1], "no rectangle covers the polygon just north-east of (0, 2)"),
        (
            [(0, 0, 5, 2), (0, 1, 3, 4)],
            "rectangles [0, 0, 5, 2] and [0, 1, 3, 4] overlap at (0, 1)",
        ),
        ([(0, 0, 5, 2), (0, 2, 4, 4)], "rectangle [0, 2, 4, 4] leaves the polygon at (3, 2)"),
        ([(0, 0, 5, 2), (1, 2, 4, 4)], "no rectangle covers the polygon just north-east of (0, 2)"),
        ([*HALVES, (1, 1, 1, 2)], "rectangle [1, 1, 1, 2] has no area"),
        (
            [(0, 0, 2, 2), (2, 0, 5, 2), (0, 2, 3, 4)],
            "the cut from (2, 0) to (2, 2) has no reflex vertex",
        ),
    ],
)
def test_the_first_fault_is_named(rectangles, reason):
    assert verify_partition(ELL, Partition(rectangles)).reason == reason


@pytest.mark.parametrize("unit", [Fraction(1, 3), 10**30 + 1])
def test_the_least_slip_is_seen_at_any_scale(unit):
    polygon = Polygon([(x * unit, y * unit) for x, y in ELL.outer])
    lower, (x0, y0, x1, y1) = ([c * unit for c in rectangle] for rectangle in HALVES)
    assert verify_partition(Instance(polygon, 2 * unit), Partition([lower, (x0, y0, x1, y1)]))
    slip = Fraction(1, 10**40)
    assert not verify_partition(polygon, Partition([lower, (x0, y0 + slip, x1, y1)]))


def test_width_and_count():
    assert verify_partition(Instance(ELL, 2, 2), Partition(HALVES))
    assert "less than 3" in verify_partition(Instance(ELL, 3, 2), Partition(HALVES)).reason
    assert "more than 1" in verify_partition(Instance(ELL, 2, 1), Partition(HALVES)).reason


def test_a_point_hole_must_lie_on_a_cut():
    assert verify_partition(Polygon(ELL.outer, points=[(1, 2), (0, 1)]), Partition(HALVES))
    verdict = verify_partition(Polygon(ELL.outer, points=[(1, 1)]), Partition(HALVES))
    assert "point hole (1, 1)" in verdict.reason


def test_each_cut_of_a_crossing_needs_its_own_anchor():
    polygon = picture("##.. #### #### .###")
    crossed = Partition([(1, 0, 2, 1), (2, 0, 4, 1), (0, 1, 2, 4), (2, 1, 4, 3)])
    assert "cuts cross at (2, 1)" in verify_partition(polygon, crossed).reason
    assert verify_partition(polygon, crossed, cuts="anchored")


@pytest.mark.parametrize("cuts", ["vertex", "anchored"])
def test_incidence_agrees_with_the_definition(cuts):
    rng = random.Random(1)
    seen = set()
    for _ in range(25):
        polygon = random_polygon(rng, 4, 4, 0.78)
        xs, ys, inside = naive.grid(polygon)
        tilings = list(naive.tilings(xs, ys, inside))
        for tiling in rng.sample(tilings, min(150, len(tilings))):
            partition = Partition((xs[a], ys[b], xs[c], ys[d]) for a, b, c, d in tiling)
            expected = naive.obeys(tiling, inside, cuts)
            assert verify_partition(polygon, partition, cuts=cuts).valid == expected
            seen.add(expected)
    assert seen == {True, False}
