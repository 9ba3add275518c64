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


WEST, EAST, SOUTH, NORTH = Side(0, False), Side(0, True), Side(1, False), Side(1, True)


@dataclass(frozen=True)
class Links:
    shifter: Gadget

    def __post_init__(self) -> None:
        gadget, xs = self.shifter, [port.centre[0] for port in self.shifter.ports]
        if gadget.stretch is None or not min(xs) < gadget.seam < max(xs):
            raise InputError("gadget shifter: it needs a marked column between its ports")
        repeats = gadget.style.mates(*(port.heading for port in gadget.ports))
        if gadget.stretch[1] == "+" and (self.drift(0) or not repeats or self.arrival("H") != "H"):
            raise InputError("gadget shifter: its copies must join in a level row")

    @cached_property
    def start(self) -> int:
        """The index of the port at the near end."""
        return min((0, 1), key=self._x)

    @cached_property
    def shortest(self) -> int:
        return abs(self._x(0) - self._x(1))

    def drift(self, axis: int) -> int:
        """How far a link moves sideways."""
        near, far = (self.placement(axis).port(i).centre for i in (self.start, 1 - self.start))
        return far[1 - axis] - near[1 - axis]

    def arrival(self, state: State) -> State:
        """The state at one end of a link, given that at the other."""
        return state if len(set(senses(self.shifter)[0])) == 1 else opposite(state)

    def copies(self, length: int) -> int:
        return 1 if len(self.shifter.variants) == 1 else max(1, -(-length // (self.shortest + 1)))

    def spans(self, length: int) -> bool:
        return self.copies(length) * self.shortest <= length

    def placement(self, axis: int) -> Placement:
        return Placement(self.shifter, QUARTER_TURN if axis else IDENTITY)

    def port_at(self, side: Side) -> int:
        """The index of the port by which a link is joined to this side of a tile."""
        return self.start if side.is_far else 1 - self.start

    def reserved(self, side: Side) -> tuple[list[Box], Box]:
        """In the shifter's picture, its half next to a tile, and the band where the rest lies."""
        boxes, seam = territory(self.shifter), self.shifter.seam
        _, low, _, high = hull(boxes)
        left, right = (-_FAR, seam) if side.is_far else (seam, _FAR)
        clipped = ((max(x0, left), y0, min(x1, right), y1) for x0, y0, x1, y1 in boxes)
        band = (seam, low, _FAR, high) if side.is_far else (-_FAR, low, seam, high)
        return [box for box in clipped if box[0] < box[2]], band

    def lay(self, axis: int, start: Cell, length: int) -> Iterator[Placement]:
        copies, variants = self.copies(length), self.shifter.variants
        extra = length - copies * self.shortest
        for index in range(copies):
            if len(variants) == 1:
                placement = self.placement(axis)._replace(extra=extra)
            else:
                placement = self.placement(axis)._replace(gadget=variants[index < extra])
            yield (placement := placement.with_port_at(self.start, start))
            start = placement.port(1 - self.start).centre

    def _x(self, port: int) -> int:
        return self.shifter.ports[port].centre[0]
