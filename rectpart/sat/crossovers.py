"""Any formula made planar: draw it with few crossings, and put a crossover on each.

A large planar part is drawn first, and the other clauses are put in one by one. Then each clause in
turn is lifted and put back in its best face, for as long as that helps.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from random import Random

import networkx as nx

from rectpart.budget import UNLIMITED, Budget
from rectpart.progress import track
from rectpart.sat.crossover_clauses import CROSSOVERS
from rectpart.sat.formula import Clause
from rectpart.sat.pieces import Piece, Pieces, with_crossovers
from rectpart.sat.planar_map import End, Node, PlanarMap
from rectpart.sat.planarity import Edge, components, embed, incidences
from rectpart.sat.rewriting import Definitions

_EFFORT = 600_000
"""Roughly the wires visited in the search for fewer crossings. It bounds the time, repeatably."""

_FRESH_STARTS = 12

_GLANCE = 20
"""So many neighbours of a node are enough to tell what is close to it."""

_SAMPLE = 20
"""A forecast is spread over at least so many placed clauses."""

_PATIENCE = 3
"""Rounds without a gain before a drawing is given up."""


def planarised(
    clauses: list[Clause],
    new: Definitions,
    watch: Callable[[int], None] = lambda _: None,
    budget: Budget = UNLIMITED,
    crossover: str = "lichtenstein",
) -> tuple[list[Clause], int]:
    """A planar formula with the same answer, and the number of its crossovers.

    The clauses must be `tidied`. `watch` is told a forecast of the crossings, and may raise.
    """
    planar: list[Clause] = []
    total = 0

    def watch_part(forecast: int) -> None:
        watch(total + forecast)

    for nodes in components(incidences(clauses)):
        part = [clauses[~node] for node in reversed(nodes) if node < 0]
        if embed(incidences(part)) is None:
            drawing = _fewest_crossings(part, watch_part, budget)
            total += drawing.crossings
            part = with_crossovers(part, drawing, CROSSOVERS[crossover], new)
        planar += part
    return planar, total


def _fewest_crossings(
    clauses: list[Clause], watch: Callable[[int], None], budget: Budget
) -> Pieces:
    """The best of several drawings, each from another planar part."""
    graph = nx.Graph(incidences(clauses))
    nodes = [~index for index in range(len(clauses))]
    nodes.sort(key=lambda node: _is_far_reaching(graph, node))
    search = _Search(graph, sorted(set(nodes) - _holding_together(graph)), budget)
    drawings = []
    for _ in range(_FRESH_STARTS):
        drawings.append(search.improved(search.first_drawing(nodes, watch)))
        if search.effort > _EFFORT // 4 or drawings[-1].crossings <= 1:
            break
        search.rng.shuffle(nodes)
    return min(drawings, key=lambda drawing: drawing.crossings)


@dataclass
class _Search:
    graph: "nx.Graph[int]"
    movable: list[int]
    """The clauses that may be lifted."""
    budget: Budget
    rng: Random = field(default_factory=lambda: Random(0))
    effort: int = 0

    def first_drawing(self, clauses: list[int], watch: Callable[[int], None]) -> PlanarMap:
        """The earlier a clause is listed, the likelier it is to be in the planar part."""
        drawing = PlanarMap(embed(_planar_part(self.graph, clauses, self.budget)) or {})
        missing = _outwards(self.graph, drawing)
        least_sample = min(len(missing), _SAMPLE)
        for placed, node in enumerate(self.budget.paced(track(missing, "adding crossovers")), 1):
            drawing.place(node, self.graph[node], self.rng)
            # Later clauses cross more, so the average so far makes for a low forecast.
            watch(drawing.crossings * len(missing) // max(placed, least_sample))
        return drawing

    def improved(self, drawing: PlanarMap) -> Pieces:
        """The best that the drawing becomes, in rounds that lift clauses and put them back."""
        best, stale_rounds = _pieces(drawing), 0
        while True:
            self._move_clauses(drawing)
            if stale_rounds == _PATIENCE:
                return best
            if drawing.crossings < best.crossings:
                best, stale_rounds = _pieces(drawing), 0
            else:
                stale_rounds += 1

    def _move_clauses(self, drawing: PlanarMap) -> None:
        wires = len(self.graph.edges) + 2 * drawing.crossings
        affordable = max(_EFFORT - self.effort, 0) // wires
        moving = self.rng.sample(self.movable, min(len(self.movable), affordable))
        self.effort += wires * (len(moving) + 1)
        for node in self.budget.paced(track(moving, "saving crossovers")):
            drawing.lift(node)
            drawing.place(node, self.graph[node], self.rng)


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
    layers = list(nx.bfs_layers(graph, list(drawing.clauses)))  # clauses and variables, in turn
    drawn = set(layers[1])
    return [
        clause
        for layer in layers[2::2]
        for clause in sorted(layer, key=lambda node: (len(graph[node].keys() - drawn), node))
    ]


def _pieces(drawing: PlanarMap) -> Pieces:
    ends = drawing.ends()
    piece: dict[End, Piece] = {}
    for number, first in enumerate(ends):
        stack = [first]
        while stack:
            if (end := stack.pop()) not in piece:
                piece[end] = Piece(end.variable, number)
                stack += (end.twin, end.after) if end.node is Node.JUNCTION else (end.twin,)
    clauses = [drawing.clauses[node] for node in sorted(drawing.clauses, reverse=True)]
    return Pieces(
        [[piece[end] for end in around] for around in clauses],
        [[piece[end] for end in around] for around in _crossings(ends)],
    )


def _crossings(ends: list[End]) -> Iterator[list[End]]:
    seen: set[End] = set()
    for end in ends:
        if end.node is Node.CROSSING and end not in seen:
            seen.update(around := end.around())
            yield around
