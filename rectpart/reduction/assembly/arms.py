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
from rectpart.reduction.assembly.links import Links, Side
from rectpart.reduction.assembly.placement import Placement, vertices
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import CONNECTORS, Kit, senses
from rectpart.reduction.kit.ports import State

Goal = tuple[Side, State] | str
"""A link, with the state of its port when its signal is true; or the role of a cap."""


class Tip(NamedTuple):
    """The open port at the end of an arm, wherever it is."""

    heading: Heading
    when_true: State


class Move(NamedTuple):
    """A gadget that is joined to a tip at the origin."""

    placement: Placement
    entry: int
    """The port by which it is joined."""
    when_true: State
    exit: int | None
    """The other port. A cap has none."""

    @property
    def tip(self) -> Tip | None:
        if self.exit is None:
            return None
        return Tip(self.placement.port(self.exit).heading, self.when_true[self.exit])


Owed = tuple[Gadget, ...]
"""Connectors that an arm must start with."""


class Arms:
    def __init__(self, kit: Kit, links: Links, *, as_in_paper: bool) -> None:
        self.kit, self.links, self.as_in_paper = kit, links, as_in_paper
        self.moves, self.distances = cache(self._moves), cache(self._distances)
        self._joinings = cache(self._find_joinings)

    def link(self, goal: Goal, tip: Tip) -> Side | None:
        """The side of the goal's link, if that can be joined to this tip."""
        if isinstance(goal, str):
            return None
        side, when_true = goal
        port = self.links.placement(side.axis).port(self.links.port_at(side))
        fits = when_true == tip.when_true and self.kit.style.mates(tip.heading, port.heading)
        return side if fits else None

    def _moves(self, goal: Goal, tip: Tip, owed: Owed) -> list[Move]:
        """The different ways to join a connector, or the goal's cap, to a tip."""
        if owed:
            return self._joinings(owed[0], tip)
        if isinstance(goal, str):
            gadgets, wanted = self.kit.playing(*CONNECTORS, goal), "V"
        else:
            gadgets, (_, wanted) = self.kit.playing(*CONNECTORS), goal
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
            other_port = 1 - entry if len(gadget.ports) == 2 else None
            for when_true in map(placement.state, senses(gadget)):
                if when_true[entry] == tip.when_true:
                    move = Move(placement, entry, when_true, other_port)
                    by_shape.setdefault(frozenset(placement.corners()), move)
        return list(by_shape.values())

    def _distances(self, goal: Goal, owed: Owed) -> dict[Tip, float]:
        """The fewest vertices from each tip to the goal, by Bellman and Ford's rounds."""
        tips = [Tip(heading, state) for heading in self.kit.style.headings for state in "HV"]
        distance = {tip: 0 if not owed and self.link(goal, tip) else inf for tip in tips}
        beyond = self.distances(goal, owed[1:]) if owed else distance
        steps = [
            (tip, vertices(move.placement.gadget), move.tip)
            for tip in tips
            for move in self.moves(goal, tip, owed)
        ]
        for _ in tips:
            for tip, cost, onward in steps:
                distance[tip] = min(distance[tip], cost + (beyond[onward] if onward else 0))
        return distance
