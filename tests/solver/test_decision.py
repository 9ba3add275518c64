import random

import pytest

import rectpart
from rectpart import InputError, decide
from rectpart.budget import UNLIMITED
from rectpart.solver.decision import fewest
from tests import naive
from tests.solver.rays.test_engines import small_polygon

ELL = [(0, 0), (5, 0), (5, 2), (3, 2), (3, 4), (0, 4)]


def test_a_decision_has_a_short_repr():
    assert repr(decide(ELL, 2, 2)) == "<Decision yes, count 2: 6 vertices, δ = 2, k = 2>"
    assert repr(decide(ELL, 2.5)) == "<Decision no: 6 vertices, δ = 2.5, no k>"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"delta": 2}, "but the engine is search$"),
        ({"delta": 2, "k": 3, "engine": "sat"}, "but k is 3$"),
        ({"delta": 2, "k": 3}, "but the engine is search and k is 3$"),
        ({"delta": 1.1, "engine": "sat"}, "1,600 cells of side 0.1 .* width of 11 cells allows 4"),
    ],
)
def test_a_refusal_of_arbitrary_cuts_names_its_cause(options, cause):
    with pytest.raises(InputError, match=cause):
        decide(ELL, cuts="any", **options)


@pytest.mark.parametrize("engine", ["search", "sat"])
def test_the_fewest_rectangles_agree_with_enumeration(engine):
    rng = random.Random(0)
    for _ in range(8):
        polygon = small_polygon(rng, with_hole=True)
        measures = naive.measures(polygon)
        widest = max(width for _, width, _ in measures)
        least = min(count for _, width, count in measures if width == widest)
        for at_least in 0, least - 1, least:
            assert fewest(polygon, widest, engine, UNLIMITED, at_least).count == least
        assert fewest(polygon, widest + 1, engine, UNLIMITED) is None


@pytest.mark.parametrize("engine", ["search", "sat"])
def test_each_contradiction_costs_a_rectangle(engine):
    instance = rectpart.reduce([(1,), (-1,), (2,), (-2,)]).instance
    assert fewest(instance.polygon, instance.delta, engine, UNLIMITED).count == instance.k + 2
