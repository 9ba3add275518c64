import random
from fractions import Fraction
from functools import cache

import pytest

from rectpart.api.partition import partition
from rectpart.budget import UNLIMITED
from rectpart.errors import InputError
from rectpart.geometry import families
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.solver.points import staircase
from tests import naive


def box(width, height, points):
    return Polygon([(0, 0), (width, 0), (width, height), (0, height)], points=points)


def crowded(rng, most):
    """Distinct inner points on a small grid, so that many share a line or a distance."""
    width, height = rng.randint(2, 12), rng.randint(2, 12)
    points = {(rng.randrange(1, width), rng.randrange(1, height)) for _ in range(most)}
    return box(width, height, sorted(points))


def holds_a_point(polygon, x0, y0, x1, y1):
    return any(x0 < x < x1 and y0 < y < y1 for x, y in polygon.points)


def test_the_optimum_is_that_of_all_tilings():
    rng = random.Random(0)
    for polygon in (crowded(rng, 2) for _ in range(20)):
        xs, ys = (sorted({p[axis] for p in polygon.outer + polygon.points}) for axis in (0, 1))
        least = min(
            Partition(tiling).ink(polygon)
            for tiling in naive.partitions(polygon, cuts="any", xs=xs, ys=ys)
            if not any(holds_a_point(polygon, *r) for r in tiling)
        )
        solution = partition(polygon)
        assert (solution.ink, solution.optimal, solution.factor) == (least, True, 1)


def test_the_guillotine_is_the_best_on_the_whole_lattice():
    @cache
    def least(polygon, x0, y0, x1, y1):
        if not holds_a_point(polygon, x0, y0, x1, y1):
            return 0
        halves = [(y1 - y0, (x0, y0, x, y1), (x, y0, x1, y1)) for x in range(x0 + 1, x1)]
        halves += [(x1 - x0, (x0, y0, x1, y), (x0, y, x1, y1)) for y in range(y0 + 1, y1)]
        return min(cut + least(polygon, *a) + least(polygon, *b) for cut, a, b in halves)

    rng = random.Random(1)
    for polygon in (crowded(rng, 7) for _ in range(12)):
        assert partition(polygon, algorithm="guillotine").ink == least(polygon, *polygon.bounds)


def test_each_step_of_the_proof_of_the_factor_three():
    rng = random.Random(2)
    for polygon in (crowded(rng, rng.randint(1, 25)) for _ in range(120)):
        optimum = partition(polygon, algorithm="milp").ink
        tree = sum(link.weight for link in staircase.spanning_tree(polygon, UNLIMITED))
        stairs, guillotine = (partition(polygon, algorithm=a) for a in ("staircase", "guillotine"))
        assert tree <= optimum <= stairs.ink <= tree + 2 * optimum
        assert max(stairs.bound, guillotine.bound) <= optimum
        assert stairs.factor <= 3
        assert guillotine.factor <= Fraction(7, 4)


def test_many_points_are_within_the_factor_and_not_called_optimal():
    solution = partition(families.points(200))
    assert (solution.algorithm, solution.optimal) == ("staircase", False)
    assert 1 < solution.factor <= 3


@pytest.mark.parametrize("algorithm", ["auto", "staircase", "guillotine", "milp"])
@pytest.mark.parametrize("scale", [1, Fraction(1, 7), 10**30 + 1])
def test_points_that_repeat_or_lie_on_the_boundary_cost_nothing(algorithm, scale):
    idle = [(0, 0), (0, scale), (9 * scale, 2 * scale)]
    assert partition(box(9 * scale, 4 * scale, idle)).ink == 0
    polygon = box(9 * scale, 4 * scale, idle + [(4 * scale, scale)] * 2)
    assert partition(polygon, algorithm=algorithm).ink == 4 * scale


def test_what_is_not_solved_is_refused():
    for options in {"objective": "thick"}, {"min_side": 1}, {"cuts": "anchored"}:
        with pytest.raises(InputError, match="the only objective is ink"):
            partition(families.points(3), **options)
    with pytest.raises(InputError, match="in a rectangle only"):
        partition(Polygon([(0, 0), (5, 0), (5, 2), (3, 2), (3, 4), (0, 4)], points=[(1, 1)]))
