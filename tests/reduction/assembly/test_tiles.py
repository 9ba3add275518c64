"""Every tile that some formula can need exists, so that the assembly never gets stuck."""

from itertools import combinations, product
from math import inf

import pytest

from rectpart import generate
from rectpart.reduction.assembly.grid import draw_on_grid
from rectpart.reduction.assembly.links import EAST, NORTH, SOUTH, WEST, Links
from rectpart.reduction.assembly.one_sense import with_one_sense
from rectpart.reduction.assembly.stations import map_of
from rectpart.reduction.assembly.tiles import Need, router
from rectpart.reduction.kit.text import built_in
from rectpart.reduction.normal_form import normal_form

LINK_COUNTS = {"clause": (1, 2, 3), "wire": (2, 3), "variable": (1, 2)}


def every_need():
    for role, counts in LINK_COUNTS.items():
        for count in counts:
            for sides in combinations(sorted((WEST, EAST, SOUTH, NORTH)), count):
                for states in product("HV", repeat=count):
                    yield Need(role, tuple(zip(sides, states, strict=True)))


def assert_it_is_there(routes, need):
    assert routes.estimate(need) < inf
    assert sorted(routes.tile(need).terminals) == [side for side, _ in need.links]


def test_between_chords_there_is_a_tile_for_any_senses():
    routes = router(built_in("paper"))
    for need in every_need():
        assert_it_is_there(routes, need)


def with_every_ownership(need):
    sides = [side for side, _ in need.links]
    for count in range(len(sides) + 1):
        yield from (need._replace(own=own) for own in combinations(sides, count))


@pytest.mark.parametrize("as_in_paper", [False, True])
def test_in_a_tight_layout_there_is_a_tile_whoever_owns_the_links(as_in_paper):
    kit = built_in("compact")
    routes = router(with_one_sense(kit) if as_in_paper else kit, as_in_paper)
    for need in every_need():
        is_needed = need.role == "clause" or all(state == "V" for _, state in need.links)
        if (is_needed or not as_in_paper) and (need.role != "variable" or len(need.links) == 1):
            for owning in with_every_ownership(need):
                assert_it_is_there(routes, owning)
                terminals = routes.tile(owning).terminals
                assert all(side in owning.own for side in terminals if terminals[side].carrier)


def test_as_in_the_paper_there_is_a_clause_for_any_signs():
    routes = router(with_one_sense(built_in("paper")), as_in_paper=True)
    for need in every_need():
        if need.role == "clause" or all(state == "V" for _, state in need.links):
            assert_it_is_there(routes, need)


def test_between_nodes_there_is_a_tile_for_every_flow_that_the_proof_allows():
    kit = built_in("thickness")
    routes = router(kit)

    def is_granted_to_tile(side, state):
        port = routes.links.placement(side.axis).port(routes.links.port_at(side))
        return state != kit.style.granted(port)

    for need in every_need():
        granted = {is_granted_to_tile(*link) for link in need.links}
        can_be_needed = {
            "clause": granted == {True},  # it gets the nodes of its true literals
            "wire": granted == {True, False},  # it passes them on
            "variable": len(granted) == 1,  # it serves one sign
        }[need.role]
        if can_be_needed:
            assert_it_is_there(routes, need)
        elif need.role != "variable":
            assert routes.estimate(need) == inf


def test_a_row_of_shifters_spans_any_distance_from_30_on():
    links = Links(built_in("thickness")["shifter"])
    assert not links.spans(29)
    for length in range(30, 30 + 6 * 7):  # Beyond these, six more wide shifters make up the rest.
        assert links.spans(length)
        *_, last = links.lay(0, (0, 0), length)
        assert last.port(links.far_port).centre == (length, 0)


@pytest.mark.parametrize("rings", [False, True])
def test_no_station_has_other_links_than_those(rings):
    seen = set()
    for seed in range(12):
        clauses = normal_form(generate("random", 3 + 3 * seed, seed), rings=rings).formula.clauses
        stations = map_of(draw_on_grid(clauses), cap_every_variable=not rings).stations
        seen.update((station.role, len(station.links)) for station in stations)
    assert seen == {(role, count) for role, counts in LINK_COUNTS.items() for count in counts}
