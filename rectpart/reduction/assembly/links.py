"""Links: straight runs of phase shifters, which span the distance between two tiles.

A link along x is the shifter as it is drawn, and a link along y is the same after a quarter turn.
One that can be stretched at will is a single gadget. One that cannot is repeated.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rectpart.errors import InputError
from rectpart.geometry.symmetry import IDENTITY, QUARTER_TURN
from rectpart.reduction.assembly.placement import Box, Placement, hull, territory
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import senses
from rectpart.reduction.kit.ports import Cell, State, opposite

_FAR = 10**6


class Side(NamedTuple):
    """Of a tile."""

    axis: int
    """0 for a link along x, and 1 for one along y."""
    is_far: bool
    """Whether the link leaves towards the greater coordinates."""

    @property
    def facing(self) -> "Side":
        """The side at which that link reaches the next tile."""
        return Side(self.axis, not self.is_far)


WEST, EAST, SOUTH, NORTH = Side(0, False), Side(0, True), Side(1, False), Side(1, True)


class Reserve(NamedTuple):
    """The room that a link takes beside a tile, in the shifter's picture."""

    half: list[Box]
    """The half of the shifter that is next to the tile."""
    band: Box
    """Where the rest lies, however long it is."""


@dataclass(frozen=True)
class Links:
    shifter: Gadget

    def __post_init__(self) -> None:
        shifter, xs = self.shifter, (self._x(0), self._x(1))
        if shifter.stretch is None or not min(xs) < shifter.seam < max(xs):
            raise InputError("gadget shifter: it needs a marked column between its ports")
        copies_mate = shifter.style.mates(*(port.heading for port in shifter.ports))
        if self.is_repeated and (self.drift(0) or self.inverts or not copies_mate):
            raise InputError("gadget shifter: its copies must join in a level row")

    @cached_property
    def is_repeated(self) -> bool:
        """Whether a link is a row of shifters, each plain or one unit wider."""
        return len(self.shifter.variants) > 1

    @cached_property
    def inverts(self) -> bool:
        """Whether the two ends of a link are in opposite states."""
        return senses(self.shifter)[0] in ("HV", "VH")

    @cached_property
    def near_port(self) -> int:
        """The index of the port at the west or south end."""
        return min((0, 1), key=self._x)

    @cached_property
    def far_port(self) -> int:
        return 1 - self.near_port

    @cached_property
    def shortest(self) -> int:
        return self._x(self.far_port) - self._x(self.near_port)

    def drift(self, axis: int) -> int:
        """How far a link moves sideways."""
        placement, across = self.placement(axis), 1 - axis
        near, far = placement.port(self.near_port), placement.port(self.far_port)
        return far.centre[across] - near.centre[across]

    def arrival(self, state: State) -> State:
        """The state at one end of a link, given that at the other."""
        return opposite(state) if self.inverts else state

    def states(self, at_near_end: State) -> State:
        """Of a shifter's two ports, in their own order."""
        near_to_far = at_near_end + self.arrival(at_near_end)
        return near_to_far if self.near_port == 0 else near_to_far[::-1]

    def copies(self, length: int) -> int:
        """The fewest shifters that reach so far."""
        if not self.is_repeated:
            return 1
        widest = self.shortest + 1
        return max(1, (length + widest - 1) // widest)

    def spans(self, length: int) -> bool:
        return self.copies(length) * self.shortest <= length

    def placement(self, axis: int) -> Placement:
        return Placement(self.shifter, QUARTER_TURN if axis else IDENTITY)

    def port_at(self, side: Side) -> int:
        """The index of the port by which a link is joined to this side of a tile."""
        return self.near_port if side.is_far else self.far_port

    def reserved(self, side: Side) -> Reserve:
        boxes, seam = territory(self.shifter), self.shifter.seam
        low, high = hull(boxes).span(1)
        west, east = Box(-_FAR, low, seam, high), Box(seam, low, _FAR, high)
        next_to_tile, band = (west, east) if side.is_far else (east, west)
        clipped = (box.shared_with(next_to_tile) for box in boxes)
        return Reserve([box for box in clipped if box.x0 < box.x1], band)

    def lay(self, axis: int, start: Cell, length: int) -> Iterator[Placement]:
        """The shifters of a link whose near port is at `start`. The wider ones come first."""
        symmetry, copies = QUARTER_TURN if axis else IDENTITY, self.copies(length)
        extra = length - copies * self.shortest
        if not self.is_repeated:
            yield Placement(self.shifter, symmetry, 0, 0, extra).with_port_at(self.near_port, start)
            return
        plain, wide = self.shifter.variants
        for index in range(copies):
            gadget = wide if index < extra else plain
            placement = Placement(gadget, symmetry).with_port_at(self.near_port, start)
            yield placement
            start = placement.port(self.far_port).centre

    def _x(self, port: int) -> int:
        return self.shifter.ports[port].centre[0]
