"""Ports: the squares that two gadgets share, and through which alone they affect each other.

A port is in state H or V, which a quarter turn swaps. There are two styles of port:

- `CHORDS`, the paper's. A 4×4 square of a diagonal wire, where two chords cross. The state says
  which of them is drawn, or N for neither.
- `NODES`. A 2×2 square where a corridor turns. The state says which of its two arms may take it in.
"""

from collections.abc import Set
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from rectpart.geometry.rays import HORIZONTAL, VERTICAL, Heading, Segment

DELTA = 2
"""The width that every kit is drawn for."""

Cell = tuple[int, int]
"""A unit cell, by its south-west corner."""

State = str
"""One of H, V and N for each port of a gadget."""

_OPPOSITE = str.maketrans("HV", "VH")


def opposite(state: State) -> State:
    return state.translate(_OPPOSITE)


class Port(NamedTuple):
    centre: Cell
    heading: Heading
    """Away from the gadget."""


@dataclass(frozen=True)
class PortStyle:
    name: str
    reach: int
    """Half the side of the square."""
    headings: tuple[Heading, ...]
    states: str
    vertices_lost: int
    """When two gadgets are joined."""

    @property
    def counts(self) -> bool:
        """Whether wrong states are ruled out by the count, rather than by the width alone."""
        return "N" in self.states

    def square(self, centre: Cell, margin: int = 0) -> set[Cell]:
        side = range(-self.reach - margin, self.reach + margin)
        return {(centre[0] + dx, centre[1] + dy) for dx, dy in product(side, side)}

    def surroundings(self, port: Port) -> set[Cell]:
        """The cells that a gadget has in and next to its port: the square, and the neck."""
        (x, y), (dx, dy) = port
        inward = self.square((x - self.reach * dx, y - self.reach * dy))
        return self.square(port.centre) | (inward & self.square(port.centre, 1))

    def corner(self, port: Port) -> set[Cell]:
        """The cell in the corner of a diagonal neck, which may be a hole."""
        (x, y), (dx, dy) = port
        return {(x - 3 if dx > 0 else x + 2, y - 3 if dy > 0 else y + 2)} if self.counts else set()

    def suits(self, port: Port, cells: Set[Cell]) -> bool:
        """Whether the cells hold the square and its neck, and nothing else touches the square."""
        return (self.square(port.centre, 1) & cells) | self.corner(port) == self.surroundings(port)

    def beyond(self, port: Port) -> set[Cell]:
        """The cells of the square that the next gadget but one may reach as well."""
        (x, y), (dx, dy) = port
        cells = self.square(port.centre) if self.counts else ()
        return {(i, j) for i, j in cells if (2 * (i - x) + 1) * dx + (2 * (j - y) + 1) * dy > 0}

    def mates(self, one: Heading, other: Heading) -> bool:
        """Whether two gadgets can share a port: head on for chords, at a right angle for nodes."""
        return one[0] * other[0] + one[1] * other[1] == (-2 if self.counts else 0)

    def telltale(self, port: Port) -> tuple[Segment, State]:
        """A cut, and the state that the port is in exactly when that cut is drawn."""
        (x, y), (dx, dy) = port
        if self.counts:
            return Segment(VERTICAL, x, y - 2, y + 2), "V"
        if dx:
            return Segment(VERTICAL, x - dx, y - 1, y + 1), "V"
        return Segment(HORIZONTAL, y - dy, x - 1, x + 1), "H"

    def granted(self, port: Port) -> State:
        """The state in which a node belongs to this gadget."""
        return opposite(self.telltale(port)[1])


CHORDS = PortStyle("chords", 2, ((1, 1), (-1, 1), (-1, -1), (1, -1)), "HVN", 4)
NODES = PortStyle("nodes", 1, ((1, 0), (0, 1), (-1, 0), (0, -1)), "HV", 2)
