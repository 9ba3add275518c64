"""A grid drawing of a formula's incidence graph.

It is a visibility representation (Tamassia and Tollis; Rosenstiehl and Tarjan): every variable and
clause is a horizontal bar, and every literal is a vertical leg between two bars. The bars go up in
an st-order, in which each has a neighbour below and one above, so the legs never cross.
"""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple

from rectpart.reduction.assembly.compaction import Extent, Tie, compact
from rectpart.sat.formula import Clause
from rectpart.sat.planarity import Edge, Embedding, embed, incidences

_TRIALS = 600
"""Divided by the number of legs, this is how many drawings are compared."""


class Leg(NamedTuple):
    clause: int
    """A node of the incidence graph: ~i for the i-th clause."""
    literal: int
    column: int


@dataclass(frozen=True)
class GridDrawing:
    """Each bar runs from its first leg to its last. At most three segments meet in a point."""

    rows: dict[int, int]
    """By node of the incidence graph."""
    legs: tuple[Leg, ...]

    def bars(self) -> dict[int, list[int]]:
        """The columns where legs meet each bar, in order."""
        columns = defaultdict(set)
        for clause, literal, column in self.legs:
            columns[clause].add(column)
            columns[abs(literal)].add(column)
        return {node: sorted(columns[node]) for node in self.rows}

    def ends(self, leg: Leg) -> tuple[int, int]:
        """The node at the bottom of a leg, and the one at the top."""
        one, other = leg.clause, abs(leg.literal)
        return (one, other) if self.rows[one] < self.rows[other] else (other, one)

    @property
    def size(self) -> tuple[int, int]:
        """The last column and the last row."""
        return max(leg.column for leg in self.legs), max(self.rows.values())


def draw_on_grid(clauses: Sequence[Clause]) -> GridDrawing:
    """Draw a connected planar formula whose clauses have one to three distinct variables."""
    edges = incidences(clauses)
    embedding = embed(edges)
    assert embedding is not None, "the formula must be planar by now"
    around = _biconnected(embedding)
    starts = [*edges, *(edge[::-1] for edge in edges)]
    starts = starts[:: -(-len(starts) // max(1, _TRIALS // len(edges)))]
    return min((_draw(clauses, around, *start) for start in starts), key=_bulk)


def _bulk(drawing: GridDrawing) -> int:
    """The length of all bars and legs, with a penalty for not being square."""
    rows = drawing.rows
    legs = sum(abs(rows[leg.clause] - rows[abs(leg.literal)]) for leg in drawing.legs)
    bars = sum(columns[-1] - columns[0] for columns in drawing.bars().values())
    return legs + bars + 2 * max(drawing.size)


def _faces(embedding: Embedding) -> Iterator[list[Edge]]:
    after = {(v, a): b for v, ring in embedding.items() for a, b in pairwise([*ring, ring[0]])}
    seen = set()
    for edge in after:
        face = []
        while edge not in seen:
            seen.add(edge)
            face.append(edge)
            edge = edge[1], after[edge[::-1]]
        if face:
            yield face


def _biconnected(embedding: Embedding) -> Embedding:
    """Put a new node into each face that meets some node twice, joined to all the face's nodes."""
    extra = count(max(embedding) + 1)
    hubs: Embedding = {}
    spoke_before: dict[Edge, int] = {}
    for face in _faces(embedding):
        if len(corners := dict(face)) < len(face):
            hub = next(extra)
            hubs[hub] = [v for v, w in reversed(face) if corners[v] == w]
            spoke_before.update(dict.fromkeys(corners.items(), hub))
    return hubs | {
        v: [n for w in ring for n in (spoke_before.get((v, w)), w) if n is not None]
        for v, ring in embedding.items()
    }


class _Order:
    """A list of integers that can grow at any place."""

    def __init__(self, first: int) -> None:
        self._next: tuple[dict[int | None, int | None], ...] = tuple(
            {None: first, first: None} for _ in range(2)
        )

    def insert(self, new: int, beside: int, *, after: bool) -> None:
        onward, back = self._next[after], self._next[not after]
        onward[new], back[new] = onward[beside], beside
        back[onward[beside]] = new
        onward[beside] = new

    def __iter__(self) -> Iterator[int]:
        item = self._next[True][None]
        while item is not None:
            yield item
            item = self._next[True][item]


def _st_order(around: Embedding, s: int, t: int) -> list[int]:
    """An order from s to t in which every other node lies between two of its neighbours.

    Nodes are peeled off breadth first, which keeps legs short. A node may go when that leaves the
    rest connected: when the faces opened so far meet it in a single wedge.
    """
    face_of = {edge: face for face in _faces(around) for edge in face}
    wedges, gone, opened = Counter[int](), dict[int, None](), set()
    queue = deque([s])
    while queue:
        node = queue.popleft()
        if node in gone or node == t or (node != s and wedges[node] != 1):
            continue
        gone[node] = None
        for other in around[node]:
            if (face := face_of[node, other])[0] not in opened:
                opened.add(face[0])
                wedges.update(start for start, _ in face)
        wedges.subtract(around[node])
        queue += around[node]
    return [*gone, t]


def _draw(clauses: Sequence[Clause], around: Embedding, s: int, t: int) -> GridDrawing:
    literals = {(~i, abs(x)): x for i, clause in enumerate(clauses) for x in clause}
    upwards = _st_order(around, s, t)
    lane_of = _lanes(around, upwards, set(literals))
    real = {node for edge in literals for node in edge}
    rows = {node: row for row, node in enumerate(node for node in upwards if node in real)}
    legs = tuple(Leg(edge[0], literal, lane_of[edge]) for edge, literal in literals.items())
    return _narrowed(_lowered(GridDrawing(rows, legs)))


def _lanes(around: Embedding, upwards: list[int], real: set[Edge]) -> dict[Edge, int]:
    """Order the edges from left to right. At each bar one leg carries straight on, if one can."""
    height = {node: index for index, node in enumerate(upwards)}
    order, fresh = _Order(0), count(1)
    lane: dict[Edge, int] = {}
    for node in upwards[:-1]:
        ring = around[node]
        rising = [height[other] > height[node] for other in ring]
        turns = (i for i in range(len(ring)) if rising[i] and not rising[i - 1])
        first = ring.index(upwards[-1]) if all(rising) else next(turns)
        edges = [(min(node, other), max(node, other)) for other in ring[first:] + ring[:first]]
        up, down = edges[: sum(rising)], edges[: sum(rising) - 1 : -1]
        below = next((edge for edge in down if edge in real), down[0] if down else None)
        through = next((i for i, edge in enumerate(up) if edge in real), 0)
        lane[up[through]] = lane[below] if below else 0
        for edge in up[:through]:
            lane[edge] = next(fresh)
            order.insert(lane[edge], lane[up[through]], after=False)
        for left, edge in pairwise(up[through:]):
            lane[edge] = next(fresh)
            order.insert(lane[edge], lane[left], after=True)
    column = {number: index for index, number in enumerate(order)}
    return {edge: column[number] for edge, number in lane.items()}


def _lowered(drawing: GridDrawing) -> GridDrawing:
    """Compact a drawing that has each bar in a row of its own."""
    bars, rows = drawing.bars(), drawing.rows
    ties = (Tie(*(rows[node] for node in drawing.ends(leg))) for leg in drawing.legs)
    lowered = compact([[Extent(bars[node][0], bars[node][-1])] for node in rows], ties)
    return GridDrawing({node: lowered[row] for node, row in rows.items()}, drawing.legs)


def _narrowed(drawing: GridDrawing) -> GridDrawing:
    lanes = {lane: i for i, lane in enumerate(sorted({leg.column for leg in drawing.legs}))}
    groups: list[list[Extent]] = [[] for _ in lanes]
    for leg in drawing.legs:
        groups[lanes[leg.column]].append(Extent(*(drawing.rows[n] for n in drawing.ends(leg))))
    ties = (Tie(lanes[a], lanes[b]) for bar in drawing.bars().values() for a, b in pairwise(bar))
    column = compact(groups, ties)
    legs = (leg._replace(column=column[lanes[leg.column]]) for leg in drawing.legs)
    return GridDrawing(drawing.rows, tuple(legs))
