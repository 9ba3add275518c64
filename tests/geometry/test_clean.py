import json
import random
import warnings
from fractions import Fraction
from itertools import product
from pathlib import Path

import pytest
import shapely

from rectpart.api.partition import partition
from rectpart.errors import InputError, InputWarning
from rectpart.geometry.polygon import Polygon
from tests.shapes import random_polygon

LINES = Path(__file__).with_name("cases.jsonl").read_text().splitlines()
CASES = [json.loads(line, parse_float=Fraction) for line in LINES]
SQUARE = [(0, 0), (9, 0), (9, 9), (0, 9)]


def box(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_each_kind_of_ring_gets_its_known_optima(case):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        polygon = Polygon(case["outer"], case["holes"])
    assert len(caught) == (case["name"] == "float-noise")
    thick = partition(polygon, "thick")
    assert [thick.width, thick.count] == case["best"]["thick"]
    assert partition(polygon, "ink").ink == case["best"]["ink"]
    assert partition(polygon, "count").count == case["best"]["count"]


def roughened(ring, rng):
    """The ring with repeats, collinear vertices and spikes, from anywhere, either way round."""
    rough = []
    for (x, y), (x1, y1) in zip(ring, [*ring[1:], ring[0]], strict=True):
        dx, dy = rng.randint(-4, 4), rng.randint(-4, 4)
        rough += rng.choice(
            [
                [(x, y)],
                [(x, y), (x, y)],
                [(x, y), (Fraction(x + x1, 2), Fraction(y + y1, 2))],
                [(x, y), (x + 2 * dx, y + 2 * dy), (x + dx, y + dy), (x, y)],
            ]
        )
    start = rng.randrange(len(rough))
    return (rough[start:] + rough[: start + rng.randint(0, 1)])[:: rng.choice([1, -1])]


def test_roughened_rings_and_keyholes_clean_to_the_same_polygon():
    rng = random.Random(1)
    for _ in range(200):
        polygon = random_polygon(rng, 6, 6)
        outer, holes = list(polygon.outer), []
        for hole in polygon.holes:
            if rng.random() < 0.5:
                holes.append(roughened(hole, rng))
            else:
                at = rng.randrange(len(outer))
                outer[at:at] = [outer[at], *hole, hole[0]]
        assert Polygon(roughened(outer, rng), holes) == polygon


def test_random_holes_are_cut_out_or_refused_as_shapely_judges():
    rng, accepted = random.Random(2), 0
    for _ in range(400):
        corners = [(rng.randint(-1, 7), rng.randint(0, 7)) for _ in range(2)]
        boxes = [(x, y, x + rng.randint(1, 3), y + rng.randint(1, 3)) for x, y in corners]
        whole, (a, b) = shapely.box(0, 0, 9, 9), (shapely.box(*each) for each in boxes)
        rest = whole - a - b
        connected = rest.buffer(0.1).geom_type == "Polygon"
        if whole.covers(a | b) and not (a & b).area and connected:
            polygon = Polygon(SQUARE, [box(*each) for each in boxes])
            assert (polygon.area, polygon.perimeter) == (rest.area, rest.length)
            accepted += 1
        else:
            with pytest.raises(InputError):
                Polygon(SQUARE, [box(*each) for each in boxes])
    assert 100 < accepted < 300


LOOPED = [(0, 0), (6, 0), (6, 4), (2, 4), (2, 2), (4, 2), (4, 6), (0, 6)]


@pytest.mark.parametrize(
    ("outer", "holes", "message"),
    [
        ([(0, 0), (4, 0), (3, 2), (0, 2)], [], r"from \(4, 0\) to \(3, 2\) is slanted$"),
        ([(0, 0), (4, 0), (4.0001, 2), (0, 2)], [], "slanted; if that is rounding, set a grid"),
        ([(0, 0), (1, 1), (2, 0), (1, -1)], [], "slanted"),
        (SQUARE, [box(1, 1, 2, 2), box(20, 1, 21, 2)], r"hole 2 lies outside .* \(20, 1\)"),
        (box(1, 1, 2, 2), [SQUARE], "hole 1 lies outside"),
        (SQUARE, [box(1, 1, 4, 4), box(3, 3, 5, 5)], r"cross or overlap at \(3, 3\)"),
        ([(0, 0), (2, 0), (2, 4), (4, 4), (4, 2), (0, 2)], [], r"crosses itself.*\(2, 2\)"),
        (LOOPED, [box(2, 2, 4, 4)], "the outline crosses itself"),
        (SQUARE, [box(4, 0, 5, 9)], r"falls apart.*\(5, 0\)"),
        (SQUARE, [SQUARE], "encloses nothing"),
        ([], [], "encloses nothing"),
        ([(0, 0), (float("nan"), 0)], [], "vertex 2: 'nan' is not a finite number"),
        (SQUARE, [[(1, 1), (2, 1, 0)]], r"hole 1, vertex 2: .* is not a point"),
        (SQUARE, box(1, 1, 2, 2), "hole 1, vertex 1: 1 is not a point"),
        ("0 0", [], "not a list of points"),
        ([(Fraction(1, 10**9 + i), 0) for i in range(99)], [], "common denominator"),
    ],
)
def test_each_fault_has_its_own_message(outer, holes, message):
    with pytest.raises(InputError, match=message):
        Polygon(outer, holes)


def test_a_point_hole_must_lie_in_the_closed_polygon():
    polygon = random_polygon(random.Random(3), 5, 5, longest=2)
    region = shapely.make_valid(shapely.Polygon(polygon.outer, polygon.holes))
    for point in product(range(-1, 11), repeat=2):
        if region.covers(shapely.Point(point)):
            assert Polygon(polygon.outer, polygon.holes, points=[point] * 2).points == (point,)
        else:
            with pytest.raises(InputError, match=r"point hole .* lies outside"):
                Polygon(polygon.outer, polygon.holes, points=[point])


@pytest.mark.parametrize(
    ("noisy", "other", "meant"),
    [
        (0.1 + 0.2, 0.3, "0.3"),
        (0.1 + 0.2, 0.1 + 0.2, "0.3"),
        (1000.3 - 1000, 0.3, "0.3"),
        ("2.999999999999999889e-01", 0.3, "0.3"),
        (6.123233995736766e-17, 0, "0"),
        (1 - 2 / 3, 1 / 3, "0.3333333333333333"),
        (5000000.1 + 0.2 + 1e-9, 5000000.3, "5000000.3"),
    ],
)
def test_float_noise_is_snapped_with_a_warning(noisy, other, meant):
    with pytest.warns(InputWarning, match="snapped float noise"):
        polygon = Polygon([(-0.5, 0), (noisy, 0), (other, 0.5), (-0.5, 0.5)])
    assert polygon.bounds[2] == Fraction(meant)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("low", "high"),
    [
        (10**20, 10**20 + 1),
        (1, "1.00000000000000001"),
        (3_000_000_000, "3000000000.00001"),
        (0, "1e-30"),
        (0.7182818284590452, 0.7182818284690452),
    ],
)
def test_fine_detail_is_not_mistaken_for_noise(low, high):
    polygon = Polygon([(-1, 0), (high, 0), (high, 1), (low, 1), (low, 2), (-1, 2)])
    assert polygon.outer[1][0] == Fraction(str(high))
    assert polygon.outer[3][0] == Fraction(str(low))


def test_a_grid_snaps_everything_and_says_how_far():
    with pytest.warns(InputWarning, match=r"grid of 0.5; the longest move is from 2.2 to 2$"):
        polygon = Polygon([(0, 0.01), (4.49, 0), (4.51, 2.2), (0, 2)], grid=0.5)
    assert polygon == Polygon(box(0, 0, 4.5, 2))
