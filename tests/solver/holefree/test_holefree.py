import random
from fractions import Fraction
from itertools import islice
from types import SimpleNamespace

import pytest

from rectpart.api.partition import partition
from rectpart.budget import UNLIMITED
from rectpart.errors import InputError
from rectpart.geometry import families
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.progress import listening
from rectpart.solver import holefree
from rectpart.solver.holefree import cubic, kernel, plain
from rectpart.solver.holefree.tracks import Tracks
from tests import naive
from tests.shapes import from_cells, picture, random_polygon
from tests.solver.agreement import SPACINGS, check_against_search, hole_free, polyominoes

# The origin needs both its cuts, each to part two cuts that nearly face each other. Among its
# eight images, the recurrence has to step back at each of c, d and b.
TWO_CUTS = [
    (0, 0), (0, -4), (19, -4), (19, -5), (24, -5), (24, 5), (20, 5), (20, 4), (12, 4), (12, 30),
    (8, 30), (8, 12), (4, 12), (4, 20), (5, 20), (5, 24), (-5, 24), (-5, 19), (-4, 19), (-4, 0),
]  # fmt: skip


def test_every_tiling_of_small_polygons_is_no_better():
    rng = random.Random(0)
    parts = [p for _ in range(40) for p in pieces(random_polygon(rng, 4, 4, 0.7)) if not p.holes]
    for piece in parts:
        measures = naive.measures(piece)
        thick = partition(piece, "thick", algorithm="cubic")
        assert (-thick.width, thick.count) == min((-width, count) for _, width, count in measures)
        for delta in 0, 2:
            ink = min((ink for ink, width, _ in measures if width >= delta), default=None)
            assert partition(piece, "ink", min_side=delta, algorithm="cubic").ink == ink


def test_polyominoes_agree_with_the_search():
    for i, cells in enumerate(islice(polyominoes(), 0, None, 16)):
        check_against_search(*pieces(*from_cells(cells, *SPACINGS[i % len(SPACINGS)])))


def test_random_polygons_agree_with_the_search():
    widths = {check_against_search(piece) for piece in islice(hole_free(random.Random(1)), 80)}
    assert widths >= {1, 2, 3, 4}


def test_the_plain_recurrence_agrees_with_the_search():
    for piece in islice(hole_free(random.Random(2)), 40):
        check_against_search(piece, plain, images=lambda polygon: [polygon])


@pytest.mark.parametrize("solver", [cubic, plain])
def test_a_vertex_may_need_both_its_cuts(solver):
    assert check_against_search(Polygon(TWO_CUTS), solver) == 4
    corners = [
        (x, y) for r in partition(TWO_CUTS, "thick").rectangles for x in r[::2] for y in r[1::2]
    ]
    assert corners.count((0, 0)) == 3


@pytest.mark.parametrize("family", ["diamond", "random-polygon", "comb", "spiral"])
def test_the_kernel_agrees_with_the_plain_recurrence_beyond_the_reach_of_the_search(family):
    polygon = families.FAMILIES[family](60, 3)
    assert partition(polygon).ink == partition(polygon, algorithm="lingas").ink
    fast, slow = (partition(polygon, "thick", algorithm=a) for a in ("cubic", "orourke-tewari"))
    assert (fast.width, fast.count) == (slow.width, slow.count)


def test_a_part_out_of_order_stops_the_plain_recurrence(monkeypatch):
    """By edges alone, the order is wrong only where a vertex may have both its cuts."""
    monkeypatch.setattr(plain, "_turn_of", lambda _, a, b: (-a, b))
    with pytest.raises(KeyError):
        partition(TWO_CUTS, algorithm="lingas")


def test_any_cuts_do_no_better_for_ink_and_count():
    """Cuts may lie on any line of the lattice, and need no anchor."""
    for drawing in "###. #### .###", ".##. #### ##..", "#### #.## ###.":
        polygon = picture(drawing)
        free = naive.measures(polygon, cuts="any", xs=range(5), ys=range(4))
        assert partition(polygon, "ink").ink == min(ink for ink, _, _ in free)
        assert partition(polygon, "count").count == min(count for _, _, count in free)


def test_slices_of_work_add_up_to_the_whole(monkeypatch):
    polygon = families.diamond(80)
    whole = partition(polygon).ink
    monkeypatch.setattr(cubic, "STEPS_PER_SLICE", 1)
    assert partition(polygon).ink == whole


@pytest.mark.parametrize("scale", [2**50, 2**56, 2**61, 10**40, Fraction(1, 10**30)])
def test_one_unit_decides_at_any_scale(scale):
    """Two rays differ in length by a part in `scale`, which no double could tell."""
    long, unit = (scale, 1) if scale > 1 else (1, scale)
    for a, b in (long, long + unit), (long + unit, long):
        ell = [(0, 0), (3 * long, 0), (3 * long, a), (b, a), (b, 3 * long), (0, 3 * long)]
        assert partition(ell).ink == long


def test_numbers_beyond_64_bits_give_the_same_partition_scaled():
    polygon, scale = families.diamond(40), 10**30
    # The extra unit on one edge keeps the common factor from being divided out.
    east = polygon.bounds[2]
    huge = Polygon([(x * scale + (x == east), y * scale) for x, y in polygon.outer])
    assert partition(huge).ink // scale == partition(polygon).ink
    assert partition(huge, "thick").width // scale == partition(polygon, "thick").width


@pytest.mark.parametrize("family", [families.spiral, families.comb])
def test_thin_shapes_have_few_subpolygons(family):
    polygon = family(3000)
    assert len(Tracks.of(polygon.outer, UNLIMITED).crosser) < 20 * polygon.vertex_count
    assert partition(polygon, "count", algorithm="cubic").count == partition(polygon, "count").count


def test_fewest_takes_pinches_and_fractions_but_no_holes():
    pinched = picture("##.. ##.. ..## ..#.")
    assert holefree.fewest(pinched, Fraction(1, 2)).count == 3
    assert holefree.fewest(pinched, Fraction(3, 2)) is None
    with pytest.raises(InputError, match="without holes"):
        holefree.fewest(picture("### #.# ###"), 1)


def test_compiling_is_announced_once_and_needs_nowhere_to_write(monkeypatch):
    monkeypatch.setattr("numba.core.caching.CacheImpl._locator_classes", [])
    monkeypatch.setattr(kernel, "fill", lambda n: n + 1)  # quicker to compile than the kernel
    monkeypatch.setattr(kernel, "HELPERS", ())
    said = []
    with listening(SimpleNamespace(say=said.append)):
        fill = cubic._compiled.__wrapped__()
        assert (fill(1), fill(2)) == (2, 3)
    assert [message.split()[0] for message in said] == ["compiling"]
