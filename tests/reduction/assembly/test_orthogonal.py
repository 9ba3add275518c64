from collections import Counter
from random import Random

import networkx as nx
import pytest

from rectpart import Formula, generate
from rectpart.reduction.assembly.orthogonal import flow
from rectpart.reduction.assembly.orthogonal.drawing import draw_orthogonally
from rectpart.reduction.assembly.orthogonal.flow import Arc, cheapest_flow
from rectpart.reduction.normal_form import normal_form
from tests.formulas import ALL_EIGHT


@pytest.mark.parametrize("seed", range(30))
def test_the_flow_is_as_cheap_as_that_of_networkx(seed):
    rng, count = Random(seed), 12
    supplies = [rng.randint(-3, 3) for _ in range(count - 1)]
    supplies.append(-sum(supplies))
    arcs = [Arc(node, (node + 1) % count, 5) for node in range(count)]
    arcs += [Arc(*rng.sample(range(count), 2), rng.randrange(4)) for _ in range(25)]
    graph = nx.MultiDiGraph()
    graph.add_nodes_from((node, {"demand": -supply}) for node, supply in enumerate(supplies))
    graph.add_weighted_edges_from(arcs)
    cost = 0
    for arc, units in zip(arcs, cheapest_flow(supplies, arcs), strict=True):
        assert units >= 0
        supplies[arc.tail] -= units
        supplies[arc.head] += units
        cost += units * arc.cost
    assert (cost, any(supplies)) == (nx.min_cost_flow_cost(graph), False)


def test_the_compiled_flow_gives_the_same_drawing(monkeypatch):
    clauses = normal_form(generate("random", 60), rings=False).formula.clauses
    plain = draw_orthogonally(clauses)
    monkeypatch.setattr(flow, "FEW_NODES", 0)
    assert draw_orthogonally(clauses) == plain


def check_drawing(formula):
    clauses = normal_form(formula, rings=False).formula.clauses
    drawing = draw_orthogonally(clauses)
    spots = drawing.spots
    taken = Counter((2 * spot.column, 2 * spot.row) for spot in spots)
    received, wires = [[] for _ in clauses], nx.Graph()
    wires.add_nodes_from(index for index, spot in enumerate(spots) if spot.node > 0)
    for axis, near, far, literal in drawing.runs:
        (x0, y0), (x1, y1) = ((2 * spots[end].column, 2 * spots[end].row) for end in (near, far))
        assert (x0 == x1 and y0 < y1) if axis else (y0 == y1 and x0 < x1)
        taken.update((x0, y) for y in range(y0 + 1, y1))
        taken.update((x, y0) for x in range(x0 + 1, x1))
        low, high = sorted(spots[end].node for end in (near, far))
        assert high == abs(literal)
        if low < 0:
            received[~low].append(literal)
        else:
            assert low == high
            wires.add_edge(near, far)
    assert max(taken.values()) == 1
    assert list(map(sorted, received)) == list(map(sorted, clauses))
    assert nx.is_forest(wires)
    assert nx.number_connected_components(wires) == len(Formula(clauses).variables)
    return drawing


@pytest.mark.parametrize("size", [1, 2, 3, 5, 8, 13, 40])
def test_runs_join_each_clause_to_its_variables_and_never_cross(size):
    for seed in range(25):
        check_drawing(generate("random", size, seed, three=seed % 2 == 0))


def test_a_formula_with_crossovers_is_drawn():
    check_drawing(Formula(ALL_EIGHT))


def test_a_ring_of_four_needs_no_bend():
    assert len(check_drawing(Formula([(1, 2), (-1, -2)])).spots) == 4
