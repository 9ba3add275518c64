from random import Random

import numpy as np
import pytest

from rectpart import InputError, LimitReached, check, check_gadgets, discover, read_kit
from rectpart.api.discovery.estimates import estimated_costs, settings
from rectpart.api.discovery.shapes import changed, settled, shape_of
from rectpart.api.discovery.target import kind_of, setting_of, with_table
from rectpart.api.discovery.tilings import NONE
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import CHORDS, Port, alignment
from rectpart.reduction.kit.tables import compute_table
from tests.formulas import PAPER


def estimate(shape, style):
    costs = zip(settings(style, len(shape.ports)), estimated_costs(shape, style), strict=True)
    return {setting: cost for setting, cost in costs if cost < NONE}


def exact(gadget):
    """The table in the estimate's terms, which count rectangles rather than cuts."""
    offset = 2 - 2 * len(gadget.polygon.holes) if gadget.style.counts else 0
    costs = compute_table(gadget).costs
    return {setting_of(gadget, state): cost + offset for state, cost in costs.items()}


@pytest.mark.parametrize("kit", ["paper", "thickness"])
def test_the_estimate_of_each_of_our_gadgets_is_cheapest_where_its_table_is(kit):
    for gadget in read_kit(kit).gadgets:
        costs = estimate(shape_of(gadget), gadget.style)
        least = min(exact(gadget).values())
        assert {setting for setting, cost in costs.items() if cost <= least} == {
            setting_of(gadget, state) for state in gadget.intended
        }


def test_a_settled_shape_is_a_gadget_and_its_estimate_a_lower_bound():
    rng, start = Random(0), read_kit("paper")["split"]
    shape, compared, equal = shape_of(start), 0, 0
    while compared < 100:
        candidate = settled(changed(shape, start.style, rng), start.style)
        if (
            candidate
            and candidate.vertex_count <= 24
            and candidate.area < 110
            and candidate != shape
        ):
            shape, gadget = candidate, Gadget("any", start.style, candidate.rows())
            gadget.validate()
            assert (shape.vertex_count, shape.area) == (
                gadget.polygon.vertex_count,
                len(gadget.cells),
            )
            costs, true = estimate(shape, start.style), exact(gadget)
            assert all(costs[setting] <= cost for setting, cost in true.items())
            compared, equal = compared + 1, equal + (costs == true)
    assert equal > 70


def test_two_wires_side_by_side_are_no_crossing():
    corners = (0, 0), (9, 0), (9, 9), (0, 9)
    target = with_table("crossing", CHORDS, "HHHH HVHV VHVH VVVV")
    excess = np.array([s not in target.wanted for s in settings(CHORDS, 4)], np.int64)
    for order, is_crossing in ((0, 1, 2, 3), True), ((1, 0, 3, 2), True), ((0, 2, 1, 3), False):
        errors, _ = target.nearest(excess, tuple(Port(corners[i], (1, 1)) for i in order))
        assert (errors == 0) == is_crossing


def test_a_shrunk_turn_still_turns():
    (turn,) = discover("turn", shrink=True, trials=1, jobs=1).gadgets
    assert alignment(*(port.heading for port in turn.ports)) == 0


@pytest.mark.parametrize(("name", "vertices"), [("inverter", 16), ("clause", 18)])
def test_the_smallest_known_gadgets_are_found_from_nothing(name, vertices):
    (gadget,) = discover(name, jobs=1, trials=3).gadgets
    assert gadget.polygon.vertex_count == vertices


def test_a_shifter_can_be_found_from_nothing():
    found = discover("shifter", jobs=1)
    assert check_gadgets(found).valid
    assert check(PAPER, found).agree


def test_tables_share_a_kind_only_if_they_differ_in_how_they_are_read():
    ports = tuple(Port(centre, (1, 1)) for centre in [(0, 0), (9, 0), (9, 9), (0, 9)])

    def kind(states):
        excess = np.array([s not in states.split() for s in settings(CHORDS, 4)], np.int64)
        return kind_of(excess, CHORDS, ports)

    side_by_side = kind("HHHH HHVV VVHH VVVV")
    assert side_by_side == kind("HHHH HVVH VHHV VVVV")
    assert side_by_side != kind("HHHH HVHV VHVH VVVV")
    assert kind("HHHV HHVN") == kind("HVVV NHVV") != kind("HHHV HVHN")


def test_a_longer_trial_finds_what_a_short_one_does_not():
    wanted = {"table": "HHH HHV HVH VHV VVH VVV", "trials": 1, "jobs": 1}
    with pytest.raises(LimitReached, match="in 1 trial of 2 rounds"):
        discover("not all equal", rounds=2, **wanted)
    assert check_gadgets(discover("not all equal", rounds=500, **wanted)).valid


@pytest.mark.parametrize("option", ["trials", "rounds"])
def test_a_search_of_no_length_is_refused(option):
    with pytest.raises(InputError, match=f"number of {option} must be at least 1"):
        discover("wire", **{option: 0})
