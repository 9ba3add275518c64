"""From angles to coordinates.

Points that are joined by vertical edges share a column, and each horizontal edge puts one column
before another; likewise for rows. That alone could let a face overlap itself. So rectangles are cut
off each face until it is one, and every cut adds one more such order.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.display import Drawable
from rectpart.reduction.assembly.orthogonal.bends import bend
from rectpart.reduction.assembly.orthogonal.graph import Dart, PlaneGraph, graph_of
from rectpart.sat.formula import Clause

_EAST, _NORTH = 0, 1
"""A direction counts quarter turns to the left from east. So its parity is its axis."""


class Spot(NamedTuple):
    """A clause, or a place where a variable's wire ends, bends or splits."""

    node: int
    """A variable, or ~i for the i-th clause."""
    row: int
    column: int


class Run(NamedTuple):
    """A straight piece of wire between two spots, which are given by their indices."""

    axis: int
    near: int
    """The one to the west or south."""
    far: int
    literal: int
    """With the sign that it has in the clause, if the run leads to one."""


@dataclass(frozen=True, repr=False)
class OrthogonalDrawing(Drawable):
    """A spot for each clause, and a tree of runs for each variable. No two runs cross."""

    spots: tuple[Spot, ...]
    runs: tuple[Run, ...]

    def __repr__(self) -> str:
        columns, rows = (last + 1 for last in self.size)
        return f"<OrthogonalDrawing: {len(self.runs):,} runs, on {columns:,}×{rows:,} points>"

    @property
    def size(self) -> tuple[int, int]:
        """The last column and the last row."""
        return max(spot.column for spot in self.spots), max(spot.row for spot in self.spots)


def draw_orthogonally(clauses: Sequence[Clause], budget: Budget = UNLIMITED) -> OrthogonalDrawing:
    """Draw a connected planar formula whose clauses have one to three distinct variables."""
    graph = graph_of(clauses)
    angles = bend(graph, budget)
    directions = _directions(graph, angles)
    runs = tuple(
        Run(direction, graph.point[dart], graph.point[graph.twin[dart]], graph.literal[dart])
        for dart, direction in enumerate(directions)
        if direction in (_EAST, _NORTH)
    )
    orders = [_Order(run.axis, run.near, run.far) for run in runs]
    for face in budget.paced(graph.faces()):
        orders += _cuts(list(_sides(face, graph, angles, directions)))
    columns, rows = (_coordinates(axis, len(graph.nodes), runs, orders) for axis in (0, 1))
    return OrthogonalDrawing(tuple(map(Spot, graph.nodes, rows, columns)), runs)


def _directions(graph: PlaneGraph, angles: list[int]) -> list[int]:
    directions = [_EAST] + [-1] * (len(angles) - 1)
    known = [0]
    for dart in known:
        following = graph.clockwise[dart]
        for other, turn in (graph.twin[dart], 2), (following, -angles[following]):
            if directions[other] < 0:
                directions[other] = (directions[dart] + turn) % 4
                known.append(other)
    return directions


class _Order(NamedTuple):
    """Along an axis, one point comes before another."""

    axis: int
    first: int
    second: int


class _Side(NamedTuple):
    """Of a face, which lies on its left."""

    is_after_convex: bool
    direction: int
    point: int
    """Some point on its line."""


def _sides(
    face: list[Dart], graph: PlaneGraph, angles: list[int], directions: list[int]
) -> Iterator[_Side]:
    for dart in face:
        angle, direction, point = angles[dart], directions[dart], graph.point[dart]
        if angle == 4:  # The way round a dead end has a side of no length.
            yield _Side(False, (direction + 1) % 4, point)
        if angle != 2:
            yield _Side(angle == 1, direction, point)


def _cuts(sides: list[_Side]) -> Iterator[_Order]:
    """Wherever two convex corners follow a reflex one, continue the side before it across the face.

    The side that it meets must reach beyond it. What is left of the outer face has no bay.
    """
    after = [*range(1, len(sides)), 0]
    before = [len(sides) - 1, *range(len(sides) - 1)]
    waiting, gone = list(range(len(sides))), set()
    while waiting:
        if (continued := waiting.pop()) in gone:
            continue
        first = after[continued]
        second = after[first]
        met = after[second]
        convex = [sides[side].is_after_convex for side in (first, second, met)]
        if convex == [False, True, True]:
            gone |= {first, second}
            after[continued], before[met] = met, continued
            waiting += before[before[continued]], before[continued], continued
            direction, here, beyond = sides[met].direction, sides[continued], sides[after[met]]
            pair = (here, beyond) if direction in (_EAST, _NORTH) else (beyond, here)
            yield _Order(direction % 2, *(side.point for side in pair))


def _coordinates(axis: int, count: int, runs: Sequence[Run], orders: list[_Order]) -> list[int]:
    """The least that keep the orders, for each point."""
    onward = {run.near: run.far for run in runs if run.axis != axis}
    line = list(range(count))
    """The first of the points that runs across the axis join."""
    for start in onward.keys() - onward.values():
        point = start
        while point in onward:
            point = onward[point]
            line[point] = start

    later: list[list[int]] = [[] for _ in line]
    unplaced_before = [0] * count
    for order in orders:
        if order.axis == axis:
            later[line[order.first]].append(line[order.second])
            unplaced_before[line[order.second]] += 1
    place = [0] * count
    ready = [point for point in range(count) if not unplaced_before[point]]
    for point in ready:
        for other in later[point]:
            place[other] = max(place[other], place[point] + 1)
            unplaced_before[other] -= 1
            if not unplaced_before[other]:
                ready.append(other)
    assert len(ready) == count, "the orders of a valid set of angles have no cycle"
    return [place[first] for first in line]
