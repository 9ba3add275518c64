"""Snapping never changes an answer unseen."""

import json
import math
import random
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from rectpart import (
    InputError,
    InputWarning,
    Instance,
    Partition,
    Polygon,
    decide,
    partition,
    read_polygons,
    verify_partition,
)

pytestmark = pytest.mark.filterwarnings("ignore::rectpart.InputWarning")

CASES = Path(__file__).parents[1] / "cases"
NOISY = 3 * 0.1


def box(width, height, x=0, y=0):
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]


def ell(h):
    return [(0, 0), (3 * h, 0), (3 * h, h), (h, h), (h, 3 * h), (0, 3 * h)]


@pytest.mark.parametrize("unit", [0.1, 0.01, 0.001, 0.005, 0.0254])
def test_a_shape_of_width_h_is_wide_enough_for_h(unit):
    for h in (k * unit for k in range(1, 201)):
        shapes = (
            (box(50, h), [(0, 0, 50, h)]),
            (ell(h), [(0, 0, 3 * h, h), (0, h, h, 3 * h)]),
        )
        for shape, rectangles in shapes:
            assert decide(shape, h).th
            assert partition(shape, "count", min_side=h).count == len(rectangles)
            assert verify_partition(Instance(Polygon(shape), h), rectangles)
            assert not decide(shape, h * 1.000001).th


def test_a_side_that_was_long_enough_stays_so_wherever_it_lies():
    rng = random.Random(0)
    for _ in range(500):
        y = rng.choice([0, 0.1, math.pi, 1000.3, 5000000.1, -2 / 3]) * rng.randint(1, 9)
        h = rng.choice([0.1, 0.0254, 1 / 3, math.e]) * rng.randint(1, 50)
        exactly = Fraction(str(y + h)) - Fraction(str(y))
        for delta in h, (y + h) - y:
            if exactly >= Fraction(str(delta)):
                assert decide(box(10 ** rng.randint(3, 7), h, 0, y), delta).th


def test_a_fraction_is_never_noise(tmp_path):
    (step,) = read_polygons(CASES / "tiny-step.json")
    table = tmp_path / "step.csv"
    table.write_text("x,y\n" + "".join(f"{x},{y}\n" for x, y in step.outer))
    for polygon in step, Polygon(step.outer), *read_polygons(table):
        assert polygon.snapped is None and partition(polygon, "count").count == 3
    assert decide(box(1, 0.3), NOISY).th
    assert not decide(box(1, 0.3), Fraction(str(NOISY))).th
    assert not decide(box(1, 0.3), NOISY, grid=0).th


def test_a_long_width_that_is_no_noise_stays():
    assert Instance(Polygon(box(10**6, 2)), 2.0000123456789012).snapped is None


def test_a_move_of_delta_alone_is_told():
    with pytest.warns(InputWarning, match="least side, from 0.30000000000000004 to 0.3$"):
        instance = Instance(Polygon(box(1, 0.3)), NOISY)
    assert instance.snapped == (Fraction(str(NOISY)), instance.delta)


def test_the_json_says_what_moved(rectpart, tmp_path):
    noisy, moved = CASES / "noisy-delta.json", {"from": NOISY, "to": 0.3}
    answer = rectpart("decide", noisy, "--json").json
    assert (answer["th"], answer["count"], answer["snapped"]) == (True, 1, moved)
    answer = rectpart("decide", noisy, "--json", "--grid", 0).json
    assert answer["th"] and "snapped" not in answer
    (rectangles := tmp_path / "p.json").write_text(json.dumps({"rectangles": [[0, 0, 1, NOISY]]}))
    assert rectpart("verify", noisy, rectangles, "--json").json == {
        "valid": True,
        "reason": None,
        "snapped": moved,
    }


def test_a_grid_snaps_the_polygon_and_its_partition_but_not_delta(rectpart, tmp_path):
    (shape := tmp_path / "i.json").write_text(json.dumps({"outer": box(2.01, 0.98), "delta": 1}))
    (rectangles := tmp_path / "p.json").write_text('{"rectangles": [[0, 0, 1.99, 1.02]]}')
    assert not rectpart("decide", shape, "--json").json["th"]
    assert rectpart("decide", shape, "--json", "--grid", 0.5).json["th"]
    assert not rectpart("decide", shape, "--json", "--grid", 0.5, "--delta", 1.1).json["th"]
    assert rectpart("verify", shape, rectangles).code == 1
    assert rectpart("verify", shape, rectangles, "--grid", 0.5).code == 0
    assert "--grid" in rectpart("verify", shape, rectangles, "--grid", -1).err


def test_the_checker_takes_values_as_people_have_them():
    rows = [[0, 0, 1, NOISY]]
    for given in rows, np.array(rows), Partition(rows), partition(box(1, NOISY)):
        assert verify_partition(box(1, NOISY), given)
        assert verify_partition(CASES / "noisy-delta.json", given)
        assert not verify_partition(box(1, 0.4), given)
    assert verify_partition(Polygon(box(1, NOISY), grid=0), rows)
    for bad, cause in ([[0, 0, 1]], "rectangle 1"), (None, "not a list of rectangles"):
        with pytest.raises(InputError, match=cause):
            verify_partition(box(1, 1), bad)
