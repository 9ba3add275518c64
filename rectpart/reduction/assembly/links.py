"""Links: straight runs of phase shifters, which span the distance between two tiles.

A link along x is the shifter as it is drawn, and a link along y is the same after a quarter turn.
One that can be stretched at will is a single gadget. One that cannot is repeated.

In a tight layout, a gadget of one of the two tiles may be a carrier: it stretches along the link
itself, and puts one of its ports where the shifter's would have been. That saves the shifter.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from rectpart.errors import InputError
from rectpart.geometry.symmetry import IDENTITY, QUARTER_TURN, SYMMETRIES
from rectpart.reduction.assembly.placement import Box, Placement, hull, territory
from rectpart.reduction.kit.gadget import MAX_SIDE, Gadget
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
    carriers: tuple[Gadget, ...] = ()
    """The gadgets that may stretch in its place."""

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

    def carried(self, placement: Placement, port: int) -> Side | None:
        """The side whose link a placed gadget can carry, by stretching this port away."""
        gadget = placement.gadget
        if gadget not in self.carriers or self.is_repeated or self.inverts:
            return None
        past_seam = [x > gadget.seam for (x, _), _ in gadget.ports]
        if len(past_seam) == 1 or past_seam.count(past_seam[port]) > 1:
            return None
        dx, dy = placement.symmetry(1 if past_seam[port] else -1, 0)
        side = Side(axis=abs(dy), is_far=dx + dy > 0)
        last_port = self.placement(side.axis).port(self.port_at(side.facing))
        return side if placement.port(port).heading == last_port.heading else None

    def reserved(self, side: Side) -> Reserve:
        arriving = self._arrivals
        low, high = hull([*arriving[WEST], *arriving[EAST]]).span(1)
        seam = self.shifter.seam
        west, east = Box(-_FAR, low, seam, high), Box(seam, low, _FAR, high)
        next_to_tile, band = (west, east) if side.is_far else (east, west)
        clipped = (box.shared_with(next_to_tile) for box in arriving[Side(0, side.is_far)])
        return Reserve([box for box in clipped if box.x0 < box.x1], band)

    def lane(self, side: Side, shifter: Placement, carrier: Placement) -> Box:
        """The room that a carrier needs from its seam onwards, in place of this shifter."""
        low, high = shifter.box(self.reserved(side).band).span(1 - side.axis)
        seam = carrier.point((carrier.gadget.seam, 0))[side.axis]
        start, stop = (seam + 1, _FAR) if side.is_far else (-_FAR, seam - 1)
        return Box(low, start, high, stop) if side.axis else Box(start, low, stop, high)

    @cached_property
    def _arrivals(self) -> dict[Side, list[Box]]:
        return {side: self._arriving(side) for side in (WEST, EAST)}

    def _arriving(self, side: Side) -> list[Box]:
        """All that may reach a tile's west or east side: the shifter, or the end of a carrier."""
        x, _ = centre = self.shifter.ports[self.port_at(side)].centre
        nearby = Box(x - MAX_SIDE, -_FAR, x + MAX_SIDE, _FAR)
        boxes = list(territory(self.shifter))
        for gadget, symmetry in product(self.carriers, SYMMETRIES):
            placement = Placement(gadget, symmetry, extra=2 * MAX_SIDE)
            for port in range(len(gadget.ports)):
                if self.carried(placement, port) == side.facing:
                    placed = map(placement.with_port_at(port, centre).box, territory(gadget))
                    boxes += (box.shared_with(nearby) for box in placed if box.touches(nearby))
        return list(dict.fromkeys(boxes))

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
