"""Tiles: what stands at a station.

A tile is one gadget, its core, with an arm from each of its ports. An arm ends in a link or, at a
spare port, in a cap. The tile with the fewest vertices is found by A*, an arm at a time.
"""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from heapq import heapify, heappop, heappush
from itertools import count, permutations, product
from math import inf
from typing import NamedTuple

from rectpart.errors import InputError
from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.reduction.assembly.arms import Arms, Goal, Move, Owed, Tip
from rectpart.reduction.assembly.links import Links, Side
from rectpart.reduction.assembly.placement import Box, Part, Placement, hull, territory, vertices
from rectpart.reduction.kit.kit import CLAUSES, CONNECTORS, Kit, senses
from rectpart.reduction.kit.ports import Cell, Port, State
from rectpart.reduction.kit.text import BUILT_IN, built_in

_PATIENCE = 20_000
"""Partial tiles to try before giving up."""

_CORES = {1: ("variable",), 2: CONNECTORS, 3: ("split",)}
"""The roles that can carry one signal along so many arms."""


class Need(NamedTuple):
    role: str
    """The station's."""
    links: tuple[tuple[Side, State], ...]
    """Each link, with the state of its port when its signal is true."""


class Terminal(NamedTuple):
    """Where a link is joined to a tile."""

    centre: Cell
    band: tuple[int, int]
    """The room that the link takes, across its axis."""


class Tile(NamedTuple):
    parts: tuple[Part, ...]
    """The core comes first. The literal i stands for the signal of the i-th link, from 1."""
    terminals: dict[Side, Terminal]
    box: Box


class _Obstacle(NamedTuple):
    hull: Box
    boxes: list[Box]


class _Core(NamedTuple):
    placement: Placement
    when_true: State
    ports: list[Port]
    obstacle: _Obstacle


class _Arm(NamedTuple):
    centre: Cell
    tip: Tip
    goal: Goal
    signal: int
    root: int
    """Which obstacle the arm grows from."""
    owed: Owed


class _End(NamedTuple):
    """A link, as the shifter that it starts with."""

    side: Side
    placement: Placement


class _Draft(NamedTuple):
    parts: tuple[Part, ...]
    obstacles: tuple[_Obstacle, ...]
    arms: tuple[_Arm, ...]
    """Those that are still open."""
    ends: tuple[_End, ...] = ()


class Router:
    """`as_in_paper` takes a kit from `with_one_sense`, and makes V true at every port."""

    def __init__(self, kit: Kit, as_in_paper: bool = False) -> None:
        kit.validate()
        self.kit, self.as_in_paper, self.links = kit, as_in_paper, Links(kit["shifter"])
        self.tile, self.estimate = cache(self._tile), cache(self._estimate)
        self._arms = Arms(kit, self.links, as_in_paper=as_in_paper)
        self._cores = cache(self._find_cores)
        ours = built_in(kit.name).gadgets if kit.name in BUILT_IN else kit.gadgets
        self._on_trial = tuple(g for g in kit.playing(*CONNECTORS) if g not in ours)
        """A user's connectors lead to every clause, or a cheaper way round would hide a leak."""

    def _estimate(self, need: Need) -> float:
        """The vertices of the tile if nothing were in the way; infinite if there is no tile."""
        return min(map(self._outlook, self._starts(need)), default=inf)

    def _tile(self, need: Need) -> Tile:
        tick = count()

        def entry(draft: _Draft) -> tuple[float, int, int, _Draft]:
            return self._outlook(draft), len(draft.arms), next(tick), draft

        queue = list(map(entry, self._starts(need)))
        heapify(queue)
        for _ in range(_PATIENCE):
            if not queue:
                break
            outlook, _, _, draft = heappop(queue)
            if outlook == inf:
                break
            if not draft.arms:
                return self._finish(draft)
            for grown in self._grow(draft):
                heappush(queue, entry(grown))
        raise InputError(f"the kit's gadgets cannot be joined into a {need.role} without touching")

    def _find_cores(self, roles: tuple[str, ...]) -> list[_Core]:
        cores = []
        for gadget, symmetry in product(self.kit.playing(*roles), SYMMETRIES):
            placement = Placement(gadget, symmetry)
            ports = [placement.port(index) for index in range(len(gadget.ports))]
            obstacle = _obstacle(placement, territory(gadget))
            for when_true in map(placement.state, senses(gadget)):
                if not (self.as_in_paper and "H" in when_true):
                    cores.append(_Core(placement, when_true, ports, obstacle))
        return cores

    def _starts(self, need: Need) -> Iterator[_Draft]:
        """Every core that could serve, with every way to give its ports their goals."""
        goals: list[tuple[Goal, int]] = [(link, i) for i, link in enumerate(need.links, 1)]
        if need.role == "variable" and len(goals) > 1:
            goals.append(("variable", 1))
        is_clause = need.role == "clause"
        for core in self._cores(CLAUSES if is_clause else _CORES[len(goals)]):
            if len(core.ports) < len(goals):
                continue
            spare = [("constant", 0)] * (len(core.ports) - len(goals))
            for order in dict.fromkeys(permutations([*goals, *spare])):
                arms = []
                for port, state, (goal, signal) in zip(
                    core.ports, core.when_true, order, strict=True
                ):
                    owed = self._on_trial if is_clause and signal else ()
                    arms.append(_Arm(port.centre, Tip(port.heading, state), goal, signal, 0, owed))
                part = Part(core.placement, tuple(arm.signal for arm in arms), core.when_true)
                yield _Draft((part,), (core.obstacle,), tuple(arms))

    def _grow(self, draft: _Draft) -> Iterator[_Draft]:
        """End the first open arm, or lengthen it by one gadget."""
        arm = draft.arms[0]
        side = None if arm.owed else self._arms.link(arm.goal, arm.tip)
        if side and (ended := self._ended(draft, side)):
            yield ended
        for move in self._arms.moves(arm.goal, arm.tip, arm.owed):
            if lengthened := self._lengthened(draft, move):
                yield lengthened

    def _ended(self, draft: _Draft, side: Side) -> _Draft | None:
        arm, *others = draft.arms
        shifter = self.links.placement(side.axis).with_port_at(self.links.port_at(side), arm.centre)
        reserve = self.links.reserved(side)
        obstacle = _obstacle(shifter, [*reserve.half, reserve.band])
        if not self._fits(obstacle, draft, arm):
            return None
        ends = *draft.ends, _End(side, shifter)
        return _Draft(draft.parts, (*draft.obstacles, obstacle), tuple(others), ends)

    def _lengthened(self, draft: _Draft, move: Move) -> _Draft | None:
        arm, *arms = draft.arms
        placement = move.placement.moved(*arm.centre)
        obstacle = _obstacle(placement, territory(placement.gadget))
        if not self._fits(obstacle, draft, arm):
            return None
        if move.exit is not None:
            centre, heading = placement.port(move.exit)
            tip, root = Tip(heading, move.when_true[move.exit]), len(draft.obstacles)
            arms.insert(0, _Arm(centre, tip, arm.goal, arm.signal, root, arm.owed[1:]))
        part = Part(placement, (arm.signal,) * len(move.when_true), move.when_true)
        return _Draft((*draft.parts, part), (*draft.obstacles, obstacle), tuple(arms), draft.ends)

    def _outlook(self, draft: _Draft) -> float:
        so_far = sum(vertices(part.placement.gadget) for part in draft.parts)
        return so_far + sum(self._arms.distances(arm.goal, arm.owed)[arm.tip] for arm in draft.arms)

    def _fits(self, new: _Obstacle, draft: _Draft, arm: _Arm) -> bool:
        """Whether something touches only the gadget that it is joined to, and only in the port."""
        (x, y), reach = arm.centre, self.kit.style.reach
        port = Box(x - reach, y - reach, x + reach, y + reach)
        return all(
            index == arm.root and port.holds(contact)
            for index, old in enumerate(draft.obstacles)
            for contact in _contacts(new, old)
        )

    def _finish(self, draft: _Draft) -> Tile:
        boxes = [part.placement.box(hull(territory(part.placement.gadget))) for part in draft.parts]
        terminals, seam = {}, self.links.shifter.seam
        for side, shifter in draft.ends:
            half, band = self.links.reserved(side)
            across = shifter.box((seam, band.y0, seam, band.y1))
            boxes += across, *map(shifter.box, half)
            centre = shifter.port(self.links.port_at(side)).centre
            terminals[side] = Terminal(centre, across.span(1 - side.axis))
        parts = tuple(map(_true_when_vertical, draft.parts)) if self.as_in_paper else draft.parts
        return Tile(parts, terminals, hull(boxes))


@lru_cache(maxsize=8)
def router(kit: Kit, as_in_paper: bool = False) -> Router:
    """The kit's router, which remembers its tiles. Raises `InputError` if the kit is unfit."""
    return Router(kit, as_in_paper)


def _obstacle(placement: Placement, boxes: Iterable[Box]) -> _Obstacle:
    placed = list(map(placement.box, boxes))
    return _Obstacle(hull(placed), placed)


def _contacts(one: _Obstacle, other: _Obstacle) -> Iterator[Box]:
    if one.hull.touches(other.hull):
        for box in filter(other.hull.touches, one.boxes):
            yield from map(box.shared_with, filter(box.touches, other.boxes))


def _true_when_vertical(part: Part) -> Part:
    """The same part, described by the literals that are true when its cuts are vertical."""
    ports = zip(part.literals, part.when_true, strict=True)
    literals = tuple(literal if state == "V" else -literal for literal, state in ports)
    return Part(part.placement, literals, "V" * len(literals))
