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


def centre_block(centre: Cell) -> set[Cell]:
    """The four cells around a point, which carry a port's letter."""
    x, y = centre
    return set(product((x - 1, x), (y - 1, y)))


class Port(NamedTuple):
    centre: Cell
    heading: Heading
    """Away from the gadget."""


def alignment(one: Heading, other: Heading) -> int:
    """1 for headings that are alike, 0 for those at a right angle, and -1 for opposite ones."""
    dot = one[0] * other[0] + one[1] * other[1]
    return (dot > 0) - (dot < 0)


@dataclass(frozen=True, repr=False)
class PortStyle:
    name: str
    reach: int
    """Half the side of the square."""
    headings: tuple[Heading, ...]
    states: str
    vertices_lost: int
    """When two gadgets are joined."""

    def __repr__(self) -> str:
        return f"<PortStyle {self.name}>"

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
        if not self.counts:
            return set()
        (x, y), (dx, dy) = port
        return {(x - 3 if dx > 0 else x + 2, y - 3 if dy > 0 else y + 2)}

    def suits(self, port: Port, cells: Set[Cell]) -> bool:
        """Whether the cells hold the square and its neck, and nothing else touches the square."""
        nearby = self.square(port.centre, 1) & cells
        return nearby | self.corner(port) == self.surroundings(port)

    def beyond(self, port: Port) -> set[Cell]:
        """The cells of the square that the next gadget but one may reach as well.

        They are those whose middles lie past the diagonal across the port.
        """
        if not self.counts:
            return set()
        (x, y), (dx, dy) = port
        square = self.square(port.centre)
        return {(i, j) for i, j in square if (i + 0.5 - x) * dx + (j + 0.5 - y) * dy > 0}

    def mates(self, one: Heading, other: Heading) -> bool:
        """Whether two gadgets can share a port: head on for chords, at a right angle for nodes."""
        return alignment(one, other) == (-1 if self.counts else 0)

    def deciding(self, port: Port) -> tuple[Segment, ...]:
        """The cuts that decide a port's state: its chord for H and for V, or a node's side."""
        cut, _ = self.telltale(port)
        x, y = port.centre
        return (Segment(HORIZONTAL, y, x - 2, x + 2), cut) if self.counts else (cut,)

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
        _, cut_off = self.telltale(port)
        return opposite(cut_off)


CHORDS = PortStyle("chords", 2, ((1, 1), (-1, 1), (-1, -1), (1, -1)), "HVN", 4)
NODES = PortStyle("nodes", 1, ((1, 0), (0, 1), (-1, 0), (0, -1)), "HV", 2)
