"""Tiles: what stands at a point of the grid drawing.

A tile is one gadget with an arm from each of its ports. An arm is a chain of wires, turns and
inverters, which ends in a link or, at a spare port, in a cap. Arms are found by A* on the number of
vertices, from the gadgets' pictures alone, so a kit may have gadgets of any shape.
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from heapq import heapify, heappop, heappush
from itertools import count, permutations, product
from math import inf
from typing import NamedTuple

from rectpart.errors import InputError
from rectpart.geometry.rays import Heading
from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.reduction.assembly.links import Links, Side
from rectpart.reduction.assembly.placement import Box, Part, Placement, hull, territory
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import CLAUSES, CONNECTORS, Kit, senses
from rectpart.reduction.kit.ports import Cell, Port, State
from rectpart.reduction.kit.text import BUILT_IN, built_in

_PATIENCE = 20_000
"""Partial tiles to try before giving up."""

Goal = tuple[Side, State] | str
"""A link, with the state of its port when its signal is true; or the role of a cap."""


class Need(NamedTuple):
    role: str
    """Clause; variable, where a variable has its cap; or wire, anywhere else."""
    links: tuple[tuple[Side, State], ...]


class Terminal(NamedTuple):
    centre: Cell
    band: tuple[int, int]
    """The room that the link takes, across its axis."""


class Tile(NamedTuple):
    parts: tuple[Part, ...]
    """Their literals are i + 1 for the signal of the i-th link. The first part is the core."""
    terminals: dict[Side, Terminal]
    box: Box


class _Arm(NamedTuple):
    port: Port
    when_true: State
    goal: Goal
    signal: int
    root: int
    """Which obstacle the arm grows from."""
    owed: tuple[Gadget, ...] = ()
    """Connectors that the arm must start with."""


class _Move(NamedTuple):
    placement: Placement
    entry: int
    when_true: State

    def exits(self) -> list[tuple[int, State]]:
        """The other port and its state; a cap has none."""
        return [(i, state) for i, state in enumerate(self.when_true) if i != self.entry]


class _Draft(NamedTuple):
    parts: tuple[Part, ...]
    obstacles: tuple[tuple[Box, list[Box]], ...]
    arms: tuple[_Arm, ...]
    ends: tuple[tuple[Side, Placement], ...] = ()


class Router:
    def __init__(self, kit: Kit) -> None:
        kit.validate()
        self.kit, self.links = kit, Links(kit["shifter"])
        self.tile, self.estimate = cache(self._tile), cache(self._estimate)
        self._moves, self._distances = cache(self._find_moves), cache(self._find_distances)
        self._cores = cache(self._find_cores)
        ours = built_in(kit.name).gadgets if kit.name in BUILT_IN else kit.gadgets
        self._on_trial = tuple(g for g in kit.playing(*CONNECTORS) if g not in ours)
        """A user's connectors lead to every clause, or a cheaper way round would hide a leak."""

    def _estimate(self, need: Need) -> float:
        """The vertices of the tile if nothing were in the way; infinite if there is no tile."""
        return min(map(self._outlook, self._starts(need)), default=inf)

    def _tile(self, need: Need) -> Tile:
        tick = count()
        queue = [(self._outlook(d), len(d.arms), next(tick), d) for d in self._starts(need)]
        heapify(queue)
        for _ in range(_PATIENCE):
            if not queue or queue[0][0] == inf:
                break
            if not (draft := heappop(queue)[-1]).arms:
                return self._finish(draft)
            for grown in self._grow(draft):
                heappush(queue, (self._outlook(grown), len(grown.arms), next(tick), grown))
        raise InputError(f"the kit's gadgets cannot be joined into a {need.role} without touching")

    def _find_cores(self, roles: tuple[str, ...]) -> list[tuple[_Draft, list[Port]]]:
        return [
            (
                _Draft((Part(placement, (), placement.state(sense)),), (_obstacle(placement),), ()),
                [placement.port(index) for index in range(len(gadget.ports))],
            )
            for gadget, symmetry in product(self.kit.playing(*roles), SYMMETRIES)
            for placement in [Placement(gadget, symmetry)]
            for sense in senses(gadget)
        ]

    def _starts(self, need: Need) -> Iterator[_Draft]:
        goals: list[tuple[Goal, int]] = [(link, i) for i, link in enumerate(need.links, 1)]
        roles: tuple[str, ...] = CLAUSES
        if need.role != "clause":
            if need.role == "variable" and len(goals) > 1:
                goals.append(("variable", 1))
            roles = (("variable",), CONNECTORS, ("split",))[len(goals) - 1]
        owed = self._on_trial if need.role == "clause" else ()
        for core, ports in self._cores(roles):
            (part,) = core.parts
            spare = [("constant", 0)] * (len(ports) - len(goals))
            for order in dict.fromkeys(permutations([*goals, *spare], len(ports))):
                if len(ports) >= len(goals):
                    arms = (
                        _Arm(port, state, goal, signal, 0, owed if signal else ())
                        for port, state, (goal, signal) in zip(
                            ports, part.when_true, order, strict=True
                        )
                    )
                    yield _Draft(
                        (part._replace(literals=tuple(signal for _, signal in order)),),
                        core.obstacles,
                        tuple(arms),
                    )

    def _grow(self, draft: _Draft) -> Iterator[_Draft]:
        """End the first open arm, or lengthen it by one gadget."""
        arm, rest = draft.arms[0], draft.arms[1:]
        if not arm.owed and (link := self._link(arm.goal, arm.port.heading, arm.when_true)):
            side, placement = link
            placement = placement.with_port_at(self.links.port_at(side), arm.port.centre)
            half, band = self.links.reserved(side)
            if self._fits(obstacle := _obstacle(placement, [*half, band]), draft, arm):
                ends = *draft.ends, (side, placement)
                yield _Draft(draft.parts, (*draft.obstacles, obstacle), rest, ends)
        for move in self._moves(arm.goal, arm.port.heading, arm.when_true, arm.owed):
            placement = move.placement.with_port_at(move.entry, arm.port.centre)
            if self._fits(obstacle := _obstacle(placement), draft, arm):
                part = Part(placement, (arm.signal,) * len(move.when_true), move.when_true)
                root, obstacles = len(draft.obstacles), (*draft.obstacles, obstacle)
                onward = [
                    _Arm(placement.port(i), state, arm.goal, arm.signal, root, arm.owed[1:])
                    for i, state in move.exits()
                ]
                yield _Draft((*draft.parts, part), obstacles, (*onward, *rest), draft.ends)

    def _link(self, goal: Goal, heading: Heading, state: State) -> tuple[Side, Placement] | None:
        """The link, if it can be joined here."""
        if isinstance(goal, str) or goal[1] != state:
            return None
        placement = self.links.placement(goal[0].axis)
        mates = self.kit.style.mates(heading, placement.port(self.links.port_at(goal[0])).heading)
        return (goal[0], placement) if mates else None

    def _find_moves(
        self, goal: Goal, heading: Heading, state: State, owed: tuple[Gadget, ...]
    ) -> list[_Move]:
        """The different ways to join a connector, or the goal's cap, to a port."""
        moves: dict[object, _Move] = {}
        gadgets = self.kit.playing(*CONNECTORS, *([goal] if isinstance(goal, str) else []))
        for gadget, symmetry in product(owed[:1] or gadgets, SYMMETRIES):
            for entry, reading in product(range(len(gadget.ports)), senses(gadget)):
                placement = Placement(gadget, symmetry).with_port_at(entry, (0, 0))
                sense, port = placement.state(reading), placement.port(entry)
                if sense[entry] == state and self.kit.style.mates(heading, port.heading):
                    shape = gadget.name, frozenset(placement.corners())
                    moves.setdefault(shape, _Move(placement, entry, sense))
        return list(moves.values())

    def _find_distances(
        self, goal: Goal, owed: tuple[Gadget, ...]
    ) -> dict[tuple[Heading, State], float]:
        """The fewest vertices from a port to the goal, with nothing in the way."""
        poses = list(product(self.kit.style.headings, "HV"))
        distance = {pose: 0 if not owed and self._link(goal, *pose) else inf for pose in poses}
        beyond = self._distances(goal, owed[1:]) if owed else distance
        for _, pose in product(poses, poses):
            for move in self._moves(goal, *pose, owed):
                onward = sum(beyond[move.placement.port(i).heading, s] for i, s in move.exits())
                distance[pose] = min(distance[pose], vertices(move.placement.gadget) + onward)
        return distance

    def _outlook(self, draft: _Draft) -> float:
        return sum(vertices(part.placement.gadget) for part in draft.parts) + sum(
            self._distances(arm.goal, arm.owed)[arm.port.heading, arm.when_true]
            for arm in draft.arms
        )

    def _fits(self, obstacle: tuple[Box, list[Box]], draft: _Draft, arm: _Arm) -> bool:
        """Whether something touches only the gadget that it is joined to, and only in the port."""
        (x, y), reach = arm.port.centre, self.kit.style.reach
        port = x - reach, y - reach, x + reach, y + reach
        for index, (bounds, boxes) in enumerate(draft.obstacles):
            near = (box for box in obstacle[1] if _contact(box, bounds))
            for one, other in product(near, boxes) if _contact(obstacle[0], bounds) else ():
                contact = _contact(one, other)
                if contact and (index != arm.root or _contact(contact, port) != contact):
                    return False
        return True

    def _finish(self, draft: _Draft) -> Tile:
        boxes = [_obstacle(part.placement)[0] for part in draft.parts]
        terminals = {}
        for side, placement in draft.ends:
            half, (_, low, _, high) = self.links.reserved(side)
            seam = self.links.shifter.seam
            across = placement.box((seam, low, seam, high))
            boxes += across, *map(placement.box, half)
            centre = placement.port(self.links.port_at(side)).centre
            terminals[side] = Terminal(centre, (across[1 - side.axis], across[3 - side.axis]))
        return Tile(draft.parts, terminals, hull(boxes))


@lru_cache(maxsize=8)
def router(kit: Kit) -> Router:
    """The kit's router, which remembers its tiles. Raises `InputError` if the kit is unfit."""
    return Router(kit)


@cache
def vertices(gadget: Gadget) -> int:
    """What a gadget adds to the vertices of a polygon, with half the loss at each of its ports."""
    return gadget.polygon.vertex_count - len(gadget.ports) * gadget.style.vertices_lost // 2


def _obstacle(placement: Placement, boxes: list[Box] | None = None) -> tuple[Box, list[Box]]:
    placed = [placement.box(box) for box in boxes or territory(placement.gadget)]
    return hull(placed), placed


def _contact(a: Box, b: Box) -> Box | None:
    if a[0] > b[2] or b[0] > a[2] or a[1] > b[3] or b[1] > a[3]:
        return None
    return max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])
