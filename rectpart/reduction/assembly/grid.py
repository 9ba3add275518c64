"""A grid drawing of a formula's incidence graph.

It is a visibility representation (Tamassia and Tollis; Rosenstiehl and Tarjan): every variable and
clause is a horizontal bar, and every literal is a vertical leg between two bars. The bars go up in
an st-order, in which each has a neighbour below and one above, so the legs never cross.
"""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from math import ceil
from typing import NamedTuple

from rectpart.display import Drawable, counted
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


@dataclass(frozen=True, repr=False)
class GridDrawing(Drawable):
    """Each bar runs from its first leg to its last. Only at its left end can two legs meet it."""

    rows: dict[int, int]
    """By node of the incidence graph."""
    legs: tuple[Leg, ...]

    def __repr__(self) -> str:
        return f"<GridDrawing: {counted(len(self.rows), 'bar')}, {counted(len(self.legs), 'leg')}>"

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
    bottoms_and_tops = [*edges, *((variable, clause) for clause, variable in edges)]
    trials = max(1, _TRIALS // len(edges))
    spread = bottoms_and_tops[:: ceil(len(bottoms_and_tops) / trials)]
    return min((_draw(clauses, around, bottom, top) for bottom, top in spread), key=_bulk)


def _bulk(drawing: GridDrawing) -> int:
    """The length of all bars and legs, with a penalty for not being square."""
    rows = drawing.rows
    legs = sum(abs(rows[leg.clause] - rows[abs(leg.literal)]) for leg in drawing.legs)
    bars = sum(columns[-1] - columns[0] for columns in drawing.bars().values())
    return legs + bars + 2 * max(drawing.size)


def _faces(embedding: Embedding) -> Iterator[list[Edge]]:
    """Each face, as the directed edges around it."""
    after = {(v, a): b for v, ring in embedding.items() for a, b in pairwise([*ring, ring[0]])}
    seen = set()
    for start, end in after:
        face = []
        while (start, end) not in seen:
            seen.add((start, end))
            face.append((start, end))
            start, end = end, after[end, start]
        if face:
            yield face


def _biconnected(embedding: Embedding) -> Embedding:
    """Put a new node into each face that meets some node twice, joined to all the face's nodes."""
    unused = count(max(embedding) + 1)
    around: Embedding = {}
    hub_before: dict[Edge, int] = {}
    for face in _faces(embedding):
        last_exit = dict(face)  # A node that comes twice is joined at its last visit.
        if len(last_exit) < len(face):
            hub = next(unused)
            around[hub] = [node for node, onward in reversed(face) if last_exit[node] == onward]
            hub_before.update(dict.fromkeys(last_exit.items(), hub))
    for node, ring in embedding.items():
        around[node] = []
        for other in ring:
            if (node, other) in hub_before:
                around[node].append(hub_before[node, other])
            around[node].append(other)
    return around


class _Lanes:
    """Numbered lanes from left to right. A new one can open beside any other."""

    FIRST, _EDGE = 0, -1
    """The first lane, and the mark at which the list closes into a circle."""

    def __init__(self) -> None:
        self._right = {self._EDGE: self.FIRST, self.FIRST: self._EDGE}
        self._left = dict(self._right)

    def open_right_of(self, lane: int) -> int:
        new, beyond = len(self._right), self._right[lane]
        self._right[lane], self._right[new] = new, beyond
        self._left[beyond], self._left[new] = new, lane
        return new

    def open_left_of(self, lane: int) -> int:
        return self.open_right_of(self._left[lane])

    def __iter__(self) -> Iterator[int]:
        lane = self._right[self._EDGE]
        while lane != self._EDGE:
            yield lane
            lane = self._right[lane]


def _st_order(around: Embedding, s: int, t: int) -> list[int]:
    """An order from s to t in which every other node lies between two of its neighbours.

    Nodes are peeled off breadth first, which keeps legs short. A node may go when that leaves the
    rest connected: when the faces opened so far meet it in a single wedge.
    """
    faces = list(_faces(around))
    face_of = {edge: number for number, face in enumerate(faces) for edge in face}
    wedges: Counter[int] = Counter()  # a node's opened faces, less the edges that it has lost
    peeled: dict[int, None] = {}
    opened: set[int] = set()
    queue = deque([s])
    while queue:
        node = queue.popleft()
        if node in peeled or node == t or (node != s and wedges[node] != 1):
            continue
        peeled[node] = None
        for other in around[node]:
            wedges[other] -= 1
            if (face := face_of[node, other]) not in opened:
                opened.add(face)
                for corner, _ in faces[face]:
                    wedges[corner] += 1
        queue += around[node]
    return [*peeled, t]


def _draw(clauses: Sequence[Clause], around: Embedding, s: int, t: int) -> GridDrawing:
    literals = {(~i, abs(x)): x for i, clause in enumerate(clauses) for x in clause}
    upwards = _st_order(around, s, t)
    column_of = _columns(around, upwards, set(literals))
    real = {node for edge in literals for node in edge}
    rows = {node: row for row, node in enumerate(node for node in upwards if node in real)}
    legs = tuple(Leg(i, literal, column_of[i, v]) for (i, v), literal in literals.items())
    return _narrowed(_lowered(GridDrawing(rows, legs)))


def _columns(around: Embedding, upwards: list[int], real: set[Edge]) -> dict[Edge, int]:
    """Order the edges from left to right. At each bar the first leg carries straight on."""
    height = {node: index for index, node in enumerate(upwards)}
    lanes = _Lanes()
    lane_of: dict[Edge, int] = {}
    for node in upwards[:-1]:
        up, down = _fans(node, around[node], height, top=upwards[-1])
        through = _first_real(up, real)
        lane = lane_of[down[_first_real(down, real)]] if down else lanes.FIRST
        lane_of[up[through]] = lane
        for edge in up[:through]:
            lane_of[edge] = lanes.open_left_of(lane)
        for left, edge in pairwise(up[through:]):
            lane_of[edge] = lanes.open_right_of(lane_of[left])
    column = {lane: index for index, lane in enumerate(lanes)}
    return {edge: column[lane] for edge, lane in lane_of.items()}


def _fans(
    node: int, clockwise: list[int], height: dict[int, int], top: int
) -> tuple[list[Edge], list[Edge]]:
    """A node's edges upwards and its edges downwards, each from left to right."""
    rises = [height[other] > height[node] for other in clockwise]
    if all(rises):
        first = clockwise.index(top)
    else:
        first = next(i for i in range(len(rises)) if rises[i] and not rises[i - 1])
    edges = [
        (min(node, other), max(node, other)) for other in clockwise[first:] + clockwise[:first]
    ]
    up, down_from_the_right = edges[: sum(rises)], edges[sum(rises) :]
    return up, down_from_the_right[::-1]


def _first_real(edges: list[Edge], real: set[Edge]) -> int:
    """The index of the first edge that is a leg; or 0, if all lead to added nodes."""
    return next((index for index, edge in enumerate(edges) if edge in real), 0)


def _lowered(drawing: GridDrawing) -> GridDrawing:
    """Compact a drawing that has each bar in a row of its own."""
    bars, rows = drawing.bars(), drawing.rows
    groups = [[Extent(bars[node][0], bars[node][-1])] for node in rows]
    ties = (Tie(rows[low], rows[high]) for low, high in map(drawing.ends, drawing.legs))
    lowered = compact(groups, ties)
    return GridDrawing({node: lowered[row] for node, row in rows.items()}, drawing.legs)


def _narrowed(drawing: GridDrawing) -> GridDrawing:
    """Compact the columns. The legs of one column slide together."""
    columns = sorted({leg.column for leg in drawing.legs})
    group_of = {column: group for group, column in enumerate(columns)}
    groups: list[list[Extent]] = [[] for _ in columns]
    for leg in drawing.legs:
        low, high = drawing.ends(leg)
        groups[group_of[leg.column]].append(Extent(drawing.rows[low], drawing.rows[high]))
    neighbours = (pair for bar in drawing.bars().values() for pair in pairwise(bar))
    narrowed = compact(groups, (Tie(group_of[left], group_of[right]) for left, right in neighbours))
    legs = (Leg(leg.clause, leg.literal, narrowed[group_of[leg.column]]) for leg in drawing.legs)
    return GridDrawing(drawing.rows, tuple(legs))
