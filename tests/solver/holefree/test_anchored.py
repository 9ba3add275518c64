import random
from fractions import Fraction
from itertools import islice

import pytest

from rectpart.api.partition import partition
from rectpart.budget import UNLIMITED
from rectpart.geometry.polygon import Polygon
from rectpart.solver import holefree
from rectpart.solver.holefree.anchored import fractions, with_anchors
from tests.shapes import picture, symmetries
from tests.solver import sixths
from tests.solver.agreement import check_against_sixths, hole_free

HALF = Polygon([(0, 0), (0, 5), (2, 5), (2, 4), (6, 4), (6, 1), (3, 1), (3, 0)])

# A windmill in the middle, whose two upright cuts share the distance from x = 0 to x = 10.
THIRD = Polygon([
    (1, -4), (6, -4), (6, 0), (11, 0), (11, 4), (10, 4), (10, 10), (9, 10), (9, 19), (4, 19),
    (4, 15), (-1, 15), (-1, 11), (0, 11), (0, 5), (1, 5),
])  # fmt: skip


def test_the_best_cut_may_lie_at_a_third():
    for image in symmetries(THIRD):
        solution = partition(image, "thick", cuts="anchored")
        assert (solution.width, solution.count, solution.optimal) == (Fraction(10, 3), 9, True)
    assert partition(THIRD, "thick").width == 3
    assert not sixths.exists(THIRD, Fraction(10, 3) + Fraction(1, 6))


@pytest.mark.parametrize(
    "polygon",
    [HALF, picture(".##. #### #### .##."), picture("###.. ##### ##### ##### .####")],
    ids=["half", "cross", "steps"],
)
def test_no_partition_on_the_lattice_of_sixths_is_better(polygon):
    check_against_sixths(polygon)


def test_shifted_lines_do_as_well_as_all_halves_and_thirds():
    helped = 0
    small = (piece for piece in hole_free(random.Random(3)) if piece.vertex_count <= 12)
    for piece in islice(small, 60):
        walk = with_anchors(piece.outer, fractions, 0, UNLIMITED)
        width = holefree.widest(walk, UNLIMITED)
        count = holefree.cheapest(walk, width, "count", UNLIMITED).count
        solution = partition(piece, "thick", cuts="anchored")
        assert (solution.width, solution.count) == (width, count)
        helped += width > partition(piece, "thick").width
    assert helped


def test_the_earlier_algorithm_finds_the_half():
    solution = partition(HALF, "count", cuts="anchored", min_side=1.5, algorithm="orourke-tewari")
    assert (solution.count, solution.algorithm) == (4, "orourke-tewari")
    assert partition(HALF, "count", min_side=1.5).partition is None
    assert partition(HALF, "count", cuts="anchored", min_side=1.6).partition is None
