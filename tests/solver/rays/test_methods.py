"""Each method of the engines alone: rooms, contraction, branching, the frontier, and clauses."""

import random
from math import inf

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rectpart
from rectpart import Instance, LimitReached, Polygon, verify_partition
from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.families import diamond
from rectpart.geometry.rays import Segment, cut_up
from rectpart.sat.counting import cheapest
from rectpart.sat.solver import sat_solver
from rectpart.solver import holefree
from rectpart.solver.rays import cnf
from rectpart.solver.rays.condense import condense
from rectpart.solver.rays.elimination import Network, retrace
from rectpart.solver.rays.frontier import by_frontier
from rectpart.solver.rays.model import whole_model
from rectpart.solver.rays.outline import survey
from rectpart.solver.rays.race import race
from rectpart.solver.rays.relations import Joiner
from rectpart.solver.rays.rooms import cutting, split
from rectpart.solver.rays.rooms.sweeps import Segments
from rectpart.solver.rays.rooms.walls import find_walls
from rectpart.solver.rays.search import search
from rectpart.solver.rays.table_clauses import table_clauses
from rectpart.solver.rays.tuning import Tuning
from tests import naive
from tests.formulas import clause_lists
from tests.shapes import random_polygon
from tests.solver.rays.test_elimination import VARIABLES, models
from tests.solver.rays.test_engines import small_polygon

IN_ROOMS = Tuning(one_room=0, plain=0, fewest_pairs=1)
CUT_SHORT = Tuning(plain=0, small_join=-inf, large_join=-inf, frontier_join=-inf)
"""Nothing is eliminated, so the branching does all the work, or CaDiCaL."""
BARELY = Tuning(one_room=0, plain=0, fewest_pairs=1, room_join=4, small_join=2, large_join=4)


def methods_agree_with_enumeration(seed):
    """As `agrees_with_enumeration`, on the same polygon, by the methods of large polygons."""
    rng = random.Random(seed)
    polygon = small_polygon(rng, with_hole=seed % 4 > 0)
    measures = naive.measures(polygon)
    widest = max(width for _, width, _ in measures)
    for delta in {0, rng.randint(1, widest), widest}:
        least_ink = min(ink for ink, width, _ in measures if width >= delta)
        fewest = min(count for _, width, count in measures if width >= delta)
        yes, no = Instance(polygon, delta, fewest), Instance(polygon, delta, fewest - 1)
        for tuning in CUT_SHORT, (IN_ROOMS if seed % 3 else BARELY):
            assert search(polygon, delta, objective="ink", tuning=tuning).ink(polygon) == least_ink
            assert verify_partition(yes, search(polygon, delta, tuning=tuning))
            assert verify_partition(yes, search(polygon, delta, k=yes.k, tuning=tuning))
            assert verify_partition(yes, cnf.fewest(polygon, delta, tuning=tuning))
            assert verify_partition(yes, cnf.solve(yes, tuning=tuning))
            assert search(polygon, delta, k=no.k, tuning=tuning) is None
            assert cnf.solve(no, tuning=tuning) is None
        network, partition = condense(polygon, delta, "count", None, UNLIMITED, BARELY)
        assert verify_partition(yes, partition(by_frontier_alone(network)))
    for tuning in CUT_SHORT, IN_ROOMS:
        assert search(polygon, widest + 1, objective=None, tuning=tuning) is None
        assert cnf.fewest(polygon, widest + 1, tuning=tuning) is None
    return polygon


@pytest.mark.parametrize("seed", range(15))
def test_each_method_agrees_with_enumeration(seed):
    methods_agree_with_enumeration(seed)


def by_frontier_alone(network, limit=inf):
    """The true variables that it finds. On a small network the branching would finish first."""
    if network.is_hopeless:
        return None
    task = by_frontier(list(network.tables), network.slack, limit, Joiner())
    try:
        while True:
            next(task)
    except StopIteration as finished:
        return finished.value and retrace(network.steps + finished.value.steps, set())


def network_of(clauses, charges, bound):
    network = Network(Joiner(), bound=bound)
    for clause in clauses:
        network.add_clause(clause)
    for charge in charges:
        network.add_charge(charge)
    return network


@settings(max_examples=200)
@given(
    clause_lists(7, tidy=True),
    st.lists(
        st.dictionaries(st.sampled_from(VARIABLES), st.integers(0, 3), max_size=3), max_size=6
    ),
    st.sampled_from([0, 1, 2, 4, inf]),
    st.sampled_from([-inf, 1, 2]),
)
def test_branching_frontier_and_clauses_agree_with_a_truth_table(clauses, charges, bound, limit):
    def cost(true):
        return sum(weight for charge in charges for v, weight in charge.items() if v in true)

    allowed = [true for true in models(clauses) if cost(true) <= bound]
    least = min(map(cost, allowed), default=None)
    network = network_of(clauses, charges, bound)
    network.eliminate(limit)
    tuning = CUT_SHORT._replace(small_join=limit, large_join=limit + 1)
    best = race(network, tuning, any_will_do=False)
    some = race(network, tuning, any_will_do=True)
    crossed = by_frontier_alone(network)
    if not allowed:
        assert best is None and some is None and crossed is None
        return
    assert best in allowed and crossed in allowed and some in allowed
    assert cost(best) == cost(crossed) == least

    encoding, costly, numbers = table_clauses(network.tables, UNLIMITED)
    found = cheapest(encoding, costly, UNLIMITED)
    true = retrace(network.steps, {v for v, number in numbers.items() if number in found})
    assert true in allowed
    assert cost(true) == least == network.least + len(found.intersection(costly))
    assert network.minimise().costs == {(): least}


@pytest.mark.parametrize("seed", range(20))
def test_the_arrays_find_the_rays_that_the_plain_sweep_finds(seed):
    polygon = random_polygon(random.Random(seed), 14, 14, 0.8, 5)
    for delta in 0, 1, 2:
        outline = survey(polygon, delta, UNLIMITED)
        walls = find_walls(outline.rings, delta, UNLIMITED)
        assert (walls is None) == outline.is_too_thin
        if walls is not None:
            numbers = (walls.coordinates[ranks].tolist() for ranks in walls.segments)
            found = list(map(Segment, (~walls.is_vertical).tolist(), *numbers))
            sketch = outline.sketch
            assert found[: walls.ray_count] == sorted(sketch.chords + sketch.rays)
            near = {found[i] for i in walls.partners.other if i >= walls.ray_count}
            assert near == set(sketch.edges)


@pytest.mark.parametrize("seed", range(20))
def test_the_arrays_cut_out_the_rectangles_that_the_plain_sweep_does(seed):
    outline, model = whole_model(random_polygon(random.Random(seed), 10, 10, 0.8, 5), 0)
    with sat_solver(model.clauses, UNLIMITED) as solver:
        assert solver.solve()
        cuts = sorted(model.cuts(solver.true()))
    walls = find_walls(outline.rings, 0, UNLIMITED)
    xs, ys = (
        walls.coordinates[: walls.x_count].tolist(),
        walls.coordinates[walls.x_count :].tolist(),
    )

    def rank(axis, value):
        return len(xs) + ys.index(value) if axis else xs.index(value)

    ranks = [(rank(a, line), rank(1 - a, low), rank(1 - a, high)) for a, line, low, high in cuts]
    twice = [Segments(*np.array(ranks).T)] * 2
    found = cutting.cut_up(walls.corners, walls.coordinates, walls.x_count, twice)
    assert found == cut_up(outline.rings, cuts)


@pytest.mark.parametrize("seed", range(6))
def test_rooms_give_the_optimum_of_the_whole(seed):
    polygon = random_polygon(random.Random(seed), 16, 16, 0.62, 1 + seed % 3)
    whole = Tuning(one_room=10**9)
    fewest = search(polygon, 1, tuning=whole).count
    assert verify_partition(Instance(polygon, 1, fewest), search(polygon, 1, tuning=IN_ROOMS))
    inks = {search(polygon, objective="ink", tuning=t).ink(polygon) for t in (whole, IN_ROOMS)}
    assert len(inks) == 1


@pytest.mark.parametrize("scale", [2**58, 2**61, 10**350])
def test_rooms_take_numbers_of_any_size(scale):
    small = random_polygon(random.Random(3), 7, 7, 0.7, 2)
    outer, *holes = ([(x * scale - 1, y * scale) for x, y in ring] for ring in small.rings)
    large = Polygon(outer, holes)
    for tuning in IN_ROOMS, BARELY:
        least_ink = search(large, objective="ink", tuning=tuning).ink(large)
        assert least_ink == scale * search(small, objective="ink").ink(small)
        assert search(large, scale, tuning=tuning).count == search(small, 1).count


def test_a_rectangle_has_no_rooms():
    assert search(Polygon([(0, 0), (3, 0), (3, 2), (0, 2)]), 2, tuning=IN_ROOMS).count == 1


@pytest.mark.parametrize("satisfiable", [True, False])
def test_a_formula_with_crossings_is_left_to_the_last_stage(satisfiable):
    formula = rectpart.generate("threshold", 4, satisfiable=satisfiable)
    instance, tuning = rectpart.reduce(formula).instance, Tuning(small_join=2)
    polygon, delta, k = instance.polygon, instance.delta, instance.k
    assert not condense(polygon, delta, "count", k, UNLIMITED, tuning).network.is_finished()
    for found in search(polygon, delta, k=k, tuning=tuning), cnf.solve(instance, tuning=tuning):
        assert verify_partition(instance, found) if satisfiable else found is None


@pytest.mark.parametrize("family", ["parity", "dominoes"])
@pytest.mark.parametrize("satisfiable", [True, False])
def test_a_frontier_crosses_a_mesh_or_gives_up(family, satisfiable):
    formula = rectpart.generate(family, 6, satisfiable=satisfiable)
    instance = rectpart.reduce(formula, "compact").instance
    tuning = Tuning(small_join=5)
    network, partition = condense(
        instance.polygon, instance.delta, "count", instance.k, UNLIMITED, tuning
    )
    true = by_frontier_alone(network, limit=16)
    assert verify_partition(instance, partition(true)) if satisfiable else true is None
    with pytest.raises(LimitReached):
        by_frontier_alone(network, limit=5)


@pytest.mark.parametrize(("limit", "is_finished"), [(7, True), (4, False)])
def test_elimination_in_a_given_order_stops_at_a_large_join(limit, is_finished):
    network = network_of([(1, 2, 3, 4), (-1, 5, 6, 7), (-2, -3, -5, -6)], [], inf)
    eliminated = list(network.eliminations_in(range(1, 8), limit))
    assert network.is_finished() == is_finished == bool(eliminated)


class Stingy(Budget):
    """Has no memory for any large table."""

    def check(self, about_to_allocate=0):
        if about_to_allocate:
            raise LimitReached("no memory")


def test_a_round_polygon_is_decided_without_large_tables():
    polygon = diamond(300)
    fewest = holefree.fewest(polygon, 2, UNLIMITED).count
    found = search(polygon, 2, k=fewest, budget=Stingy())
    assert verify_partition(Instance(polygon, 2, fewest), found)
    with pytest.raises(LimitReached):
        search(polygon, 2, k=fewest, budget=Stingy(), branch=False)


def test_rooms_are_the_same_in_batches(monkeypatch):
    instance = rectpart.reduce([(1, 2, 3), (-1, -2), (-3, 1)]).instance
    whole = search(instance.polygon, instance.delta, k=instance.k)
    monkeypatch.setattr(split, "_BATCH", 50)
    assert search(instance.polygon, instance.delta, k=instance.k) == whole
    assert verify_partition(instance, whole)
