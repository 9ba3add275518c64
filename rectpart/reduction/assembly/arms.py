"""Arms: the chains of wires, turns and inverters that lead from a port to a link or a cap.

Here are the steps that an arm can take, and how far it has to go with nothing in its way. Both
follow from the gadgets' pictures alone, so a kit may have gadgets of any shape.
"""

from functools import cache
from itertools import product
from math import inf
from typing import NamedTuple

from rectpart.geometry.rays import Heading
from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.reduction.assembly.links import EAST, NORTH, SOUTH, WEST, Links, Side
from rectpart.reduction.assembly.placement import Placement, vertices
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import CONNECTORS, Kit, senses
from rectpart.reduction.kit.ports import State


class Outlet(NamedTuple):
    """A link, as a tile sees it."""

    side: Side
    when_true: State
    """The state of its port when its signal is true."""
    is_own: bool = False
    """Whether this tile may carry the link, and pays for the shifter if it does not."""

    def is_carried_by(self, tip: "Tip") -> bool:
        return self.is_own and tip.carries == self.side


Goal = Outlet | str
"""Where an arm must end: in a link, or in a cap of this role."""


class Tip(NamedTuple):
    """The open port at the end of an arm, wherever it is."""

    heading: Heading
    when_true: State
    carries: Side | None = None
    """The side whose link the port's gadget could carry from here."""


class Move(NamedTuple):
    """A gadget that is joined to a tip at the origin."""

    placement: Placement
    entry: int
    """The port by which it is joined."""
    when_true: State
    exit: int | None
    """The other port. A cap has none."""
    tip: Tip | None


Owed = tuple[Gadget, ...]
"""Connectors that an arm must start with."""


class Arms:
    def __init__(self, kit: Kit, links: Links, *, as_in_paper: bool) -> None:
        self.kit, self.links, self.as_in_paper = kit, links, as_in_paper
        self.moves, self.distances = cache(self._moves), cache(self._distances)
        self._joinings = cache(self._find_joinings)
        carried = (None, WEST, EAST, SOUTH, NORTH) if links.carriers else (None,)
        self._tips = [Tip(*tip) for tip in product(kit.style.headings, "HV", carried)]

    def tip(self, placement: Placement, when_true: State, port: int) -> Tip:
        heading = placement.port(port).heading
        return Tip(heading, when_true[port], self.links.carried(placement, port))

    def ends(self, goal: Goal, tip: Tip) -> bool:
        """Whether the goal is a link that can be joined to this tip."""
        if isinstance(goal, str) or goal.when_true != tip.when_true:
            return False
        port = self.links.placement(goal.side.axis).port(self.links.port_at(goal.side))
        return self.kit.style.mates(tip.heading, port.heading)

    def toll(self, outlet: Outlet, *, is_carried: bool) -> int:
        """The vertices that a link adds to its tile."""
        return vertices(self.links.shifter) if outlet.is_own and not is_carried else 0

    def _moves(self, goal: Goal, tip: Tip, owed: Owed) -> list[Move]:
        """The different ways to join a connector, or the goal's cap, to a tip."""
        tip = tip._replace(carries=None)
        if owed:
            return self._joinings(owed[0], tip)
        if isinstance(goal, str):
            gadgets, wanted = self.kit.playing(*CONNECTORS, goal), "V"
        else:
            gadgets, wanted = self.kit.playing(*CONNECTORS), goal.when_true
        moves = [move for gadget in gadgets for move in self._joinings(gadget, tip)]
        if not self.as_in_paper:
            return moves
        if tip.when_true == wanted:  # Then an inverter is not needed, and may not serve as a turn.
            return [move for move in moves if set(move.when_true) == {wanted}]
        return [move for move in moves if move.exit is not None]

    def _find_joinings(self, gadget: Gadget, tip: Tip) -> list[Move]:
        by_shape: dict[object, Move] = {}
        for symmetry, entry in product(SYMMETRIES, range(len(gadget.ports))):
            placement = Placement(gadget, symmetry).with_port_at(entry, (0, 0))
            if not self.kit.style.mates(tip.heading, placement.port(entry).heading):
                continue
            other = 1 - entry if len(gadget.ports) == 2 else None
            for when_true in map(placement.state, senses(gadget)):
                if when_true[entry] == tip.when_true:
                    onward = None if other is None else self.tip(placement, when_true, other)
                    move = Move(placement, entry, when_true, other, onward)
                    by_shape.setdefault((frozenset(placement.corners()), onward), move)
        return list(by_shape.values())

    def _distances(self, goal: Goal, owed: Owed) -> dict[Tip, float]:
        """The fewest vertices from each tip to the goal, by Bellman and Ford's rounds."""
        tips = self._tips
        distance = dict.fromkeys(tips, inf)
        for tip in tips:
            if isinstance(goal, Outlet) and not owed and self.ends(goal, tip):
                distance[tip] = self.toll(goal, is_carried=goal.is_carried_by(tip))
        beyond = self.distances(goal, owed[1:]) if owed else distance
        steps = [
            (tip, vertices(move.placement.gadget), move.tip)
            for tip in tips
            for move in self.moves(goal, tip, owed)
        ]
        has_changed = True
        while has_changed:
            has_changed = False
            for tip, cost, onward in steps:
                if (total := cost + (beyond[onward] if onward else 0)) < distance[tip]:
                    distance[tip], has_changed = total, True
        return distance
