"""Stations, the points of a drawing where something stands, and the straight links between them.

What follows asks little of a drawing: links do not cross, a station has at most one on each side,
and the links of one variable form a tree.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from rectpart.reduction.assembly.grid import GridDrawing
from rectpart.reduction.assembly.links import EAST, NORTH, SOUTH, WEST, Side
from rectpart.reduction.assembly.orthogonal.drawing import OrthogonalDrawing
from rectpart.reduction.kit.ports import State


@dataclass(eq=False, slots=True)
class Station:
    node: int
    """Of the incidence graph: a variable, or ~i for the i-th clause."""
    row: int
    column: int
    role: str = "wire"
    """Clause; variable, where a variable has its cap; or wire, anywhere else."""
    links: dict[Side, "Link"] = field(default_factory=dict)

    def literal(self, side: Side) -> int:
        """The signal on this side, as the station's tile sees it."""
        literal = self.links[side].literal
        return literal if self.role == "clause" else abs(literal)


@dataclass(eq=False, slots=True)
class Link:
    axis: int
    near: Station
    """The one to the west or south."""
    far: Station
    literal: int
    """With the sign that it has in the clause, if the link leads straight to one."""
    label: State = ""
    """The state at the near end when the variable is true. It is empty until it is chosen."""
    owner: Station | None = None
    """The end whose tile may carry it."""


class Map(NamedTuple):
    stations: list[Station]
    links: list[Link]

    def join(self, axis: int, near: Station, far: Station, literal: int) -> None:
        link = Link(axis, near, far, literal)
        near.links[NORTH if axis else EAST] = link
        far.links[SOUTH if axis else WEST] = link
        self.links.append(link)


def map_of(drawing: GridDrawing, *, cap_every_variable: bool) -> Map:
    """A station wherever a leg meets a bar.

    Between nodes, a variable with both signs must be a wire or a split: a cap would feed both.
    """
    bars = {
        node: {column: Station(node, drawing.rows[node], column) for column in columns}
        for node, columns in drawing.bars().items()
    }
    found = Map([station for bar in bars.values() for station in bar.values()], [])
    signs = defaultdict(set)
    for leg in drawing.legs:
        low, high = drawing.ends(leg)
        found.join(1, bars[low][leg.column], bars[high][leg.column], leg.literal)
        signs[abs(leg.literal)].add(leg.literal)
    for node, bar in bars.items():
        row = list(bar.values())
        if node < 0:
            _join_clause(found, row)
            continue
        for left, right in pairwise(row):
            found.join(0, left, right, node)
        if cap_every_variable or len(signs[node]) == 1:
            row[-1].role = "variable"
    return found


def map_of_orthogonal(drawing: OrthogonalDrawing) -> Map:
    """A station at every spot. Only a variable that occurs once needs a cap."""
    found = Map([Station(*spot) for spot in drawing.spots], [])
    for axis, near, far, literal in drawing.runs:
        found.join(axis, found.stations[near], found.stations[far], literal)
    for station in found.stations:
        if station.node < 0:
            station.role = "clause"
        elif len(station.links) == 1:
            station.role = "variable"
    return found


def _join_clause(found: Map, row: list[Station]) -> None:
    """The clause stands in the middle, or on the left. The other stations turn a leg towards it."""
    core = row[1] if len(row) == 3 else row[0]
    core.role = "clause"
    for left, right in pairwise(row):
        bend = right if left is core else left
        (leg,) = bend.links.values()
        found.join(0, left, right, leg.literal)
