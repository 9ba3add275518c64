"""Any formula made planar: draw it with few crossings, and put a crossover on each.

A large planar part is drawn first, and the other clauses are put in one by one. Then each clause in
turn is lifted and put back in its best face, for as long as that helps.
"""

from collections.abc import Callable, Iterator
from itertools import islice
from random import Random

import networkx as nx

from rectpart.budget import UNLIMITED, Budget
from rectpart.progress import track
from rectpart.sat.formula import Clause
from rectpart.sat.planar_map import End, Node, PlanarMap
from rectpart.sat.planarity import Edge, components, embed, incidences
from rectpart.sat.rewriting import Definitions

_EFFORT = 600_000
"""Roughly the wires visited in the search for fewer crossings. It bounds the time, repeatably."""

_FRESH_STARTS = 12
_GLANCE = 20

_PATIENCE = 3
"""Rounds without a gain before a drawing is given up."""


def crossover(a1: int, b1: int, a2: int, b2: int, new: Definitions) -> list[Clause]:
    """Lichtenstein's crossover: planar, with these four around it, and forcing a1 = a2, b1 = b2.

    One variable stands for each value of (a, b). Some one holds, and no two neighbours do.
    """
    quadrants = (a2, b2), (a2, -b1), (-a1, -b1), (-a1, b2)
    cases = [new.add((quadrant,)) for quadrant in quadrants]
    half = new.add(((b2,),))
    clauses: list[Clause] = [(cases[3], cases[0], -half), (cases[1], cases[2], half)]
    for i, (case, (a, b)) in enumerate(zip(cases, quadrants, strict=True)):
        clauses += (-case, a), (-case, b), (case, -a, -b), (-case, -cases[i - 1])
    return clauses


def planarised(
    clauses: list[Clause],
    new: Definitions,
    watch: Callable[[int], None] = lambda _: None,
    budget: Budget = UNLIMITED,
) -> tuple[list[Clause], int]:
    """A planar formula with the same answer, and the number of its crossovers.

    The clauses must be `tidied`. `watch` is told a forecast of the crossings, and may raise.
    """
    planar: list[Clause] = []
    total = 0
    for nodes in components(incidences(clauses)):
        part = [clauses[~node] for node in reversed(nodes) if node < 0]
        if embed(incidences(part)) is None:
            crossings, drawing = _fewest_crossings(part, total, watch, budget)
            total += crossings
            part = _with_crossovers(part, drawing, new)
        planar += part
    return planar, total


Pieces = list[list[tuple[int, int]]]
"""Around each clause and then each crossing, its wires as (variable, which piece of it)."""


def _fewest_crossings(
    clauses: list[Clause], elsewhere: int, watch: Callable[[int], None], budget: Budget
) -> tuple[int, Pieces]:
    graph = nx.Graph(incidences(clauses))
    nodes = sorted(
        (~i for i in range(len(clauses))), key=lambda node: _is_far_reaching(graph, node)
    )
    movable = sorted(set(nodes) - _holding_together(graph))
    rng, effort = Random(0), 0
    best: tuple[int, Pieces] | None = None
    for _ in range(_FRESH_STARTS):
        drawing = PlanarMap(embed(_planar_part(graph, nodes, budget)) or {})
        missing = _outwards(graph, drawing)
        for placed, node in enumerate(budget.paced(track(missing, "adding crossovers")), 1):
            drawing.place(node, graph[node], rng)
            # Later clauses cross more, so the average so far makes for a low forecast.
            watch(
                elsewhere + drawing.crossings * len(missing) // max(placed, min(len(missing), 20))
            )
        stale, fewest = 0, drawing.crossings + 1
        while stale < _PATIENCE:
            stale = 0 if drawing.crossings < fewest else stale + 1
            fewest = min(fewest, drawing.crossings)
            if best is None or fewest < best[0]:
                best = fewest, _pieces(drawing)
            size = len(graph.edges) + 2 * drawing.crossings
            turn = rng.sample(movable, min(len(movable), max(_EFFORT - effort, 0) // size))
            effort += size * (len(turn) + 1)
            for node in budget.paced(track(turn, "saving crossovers")):
                drawing.lift(node)
                drawing.place(node, graph[node], rng)
        if effort > _EFFORT // 4 or fewest <= 1:
            break
        rng.shuffle(nodes)
    assert best is not None
    return best


def _is_far_reaching(graph: "nx.Graph[int]", clause: int) -> bool:
    """Whether no two of its variables are close but through it, as in a likely culprit."""
    seen: set[int] = set()
    for variable in graph[clause]:
        others = islice((other for other in graph[variable] if other != clause), _GLANCE)
        near = {v for other in others for v in islice(graph[other], _GLANCE)}
        if near & seen:
            return False
        seen |= near
    return True


def _holding_together(graph: "nx.Graph[int]") -> set[int]:
    """The clauses without which the other clauses would fall apart."""
    return set(nx.articulation_points(graph.subgraph(n for n in graph if len(graph[n]) > 1)))


def _planar_part(graph: "nx.Graph[int]", clauses: list[int], budget: Budget) -> list[Edge]:
    """The edges of a large connected planar set of clauses, found by halving."""
    kept: list[Edge] = []
    groups, effort = [clauses], 0
    while groups and (effort < _EFFORT // 3 or not kept):
        budget.check()
        group = groups.pop()
        edges = [*kept, *graph.edges(group)]
        effort += len(edges)
        if embed(edges) is not None:
            kept = edges
        elif len(group) > 1:
            groups += group[len(group) // 2 :], group[: len(group) // 2]
    largest = max(map(set[int], components(kept)), key=len)
    return [edge for edge in kept if edge[0] in largest]


def _outwards(graph: "nx.Graph[int]", drawing: PlanarMap) -> list[int]:
    """The missing clauses, each after one that it shares a variable with; the most tied first."""
    layers = list(nx.bfs_layers(graph, list(drawing.clauses)))
    drawn = set(layers[1])
    return [
        clause
        for layer in layers[2::2]
        for clause in sorted(layer, key=lambda node: (len(graph[node].keys() - drawn), node))
    ]


def _pieces(drawing: PlanarMap) -> Pieces:
    ends = drawing.ends()
    piece: dict[End, tuple[int, int]] = {}
    for number, first in enumerate(ends):
        stack = [first]
        while stack:
            if (end := stack.pop()) not in piece:
                piece[end] = end.variable, number
                stack += (end.twin, end.after) if end.node is Node.JUNCTION else (end.twin,)
    clauses = [drawing.clauses[node] for node in sorted(drawing.clauses, reverse=True)]
    return [[piece[end] for end in around] for around in (*clauses, *_crossings(ends))]


def _crossings(ends: list[End]) -> Iterator[list[End]]:
    seen: set[End] = set()
    for end in ends:
        if end.node is Node.CROSSING and end not in seen:
            seen.update(around := end.around())
            yield around


def _with_crossovers(clauses: list[Clause], drawing: Pieces, new: Definitions) -> list[Clause]:
    """Give each piece of a variable its own copy, the first being the variable itself."""
    copy: dict[tuple[int, int], int] = {}
    taken = set()
    for variable, number in dict.fromkeys(wire for around in drawing for wire in around):
        copy[variable, number] = new.add(((variable,),)) if variable in taken else variable
        taken.add(variable)
    planar = []
    for clause, around in zip(clauses, drawing, strict=False):
        nearby = {sign * wire[0]: sign * copy[wire] for wire in around for sign in (1, -1)}
        planar.append(tuple(nearby[literal] for literal in clause))
    for around in drawing[len(clauses) :]:
        a1, b1, a2, b2 = (copy[wire] for wire in around)
        planar += crossover(a1, b1, a2, b2, new)
    return planar
