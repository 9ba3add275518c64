"""Tiles: what stands at a station.

A tile is one gadget, its core, with an arm from each of its ports. An arm ends in a link or, at a
spare port, in a cap. The tile with the fewest vertices is found by A*, an arm at a time.
A link that the tile owns counts as a shifter, unless the arm's last gadget can carry it.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache, partial
from heapq import heapify, heappop, heappush
from itertools import chain, count, permutations, product
from math import inf
from operator import getitem
from typing import NamedTuple

from rectpart.errors import InputError
from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.reduction.assembly.arms import Arms, Goal, Move, Outlet, Owed, Tip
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
    own: tuple[Side, ...] = ()
    """The links that the tile may carry."""


class Carrier(NamedTuple):
    """Which of a tile's parts carries a link, and the port that it takes to the other end."""

    part: int
    port: int


class Terminal(NamedTuple):
    """Where a link is joined to a tile."""

    centre: Cell
    band: tuple[int, int]
    """The room that the link takes, across its axis."""
    carrier: Carrier | None
    """If there is one, the centre is where the shifter would have begun."""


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
    tips: list[Tip]
    obstacle: _Obstacle


class _Arm(NamedTuple):
    centre: Cell
    tip: Tip
    goal: Goal
    signal: int
    root: int
    """Which obstacle the arm grows from."""
    last: Carrier
    """The part and the port that it ends in."""
    owed: Owed


class _End(NamedTuple):
    """A link, as the shifter that it starts with."""

    side: Side
    placement: Placement
    carrier: Carrier | None


class _Draft(NamedTuple):
    parts: tuple[Part, ...]
    obstacles: tuple[_Obstacle, ...]
    arms: tuple[_Arm, ...]
    """Those that are still open."""
    ends: tuple[_End, ...] = ()

    def ended(self, end: _End, obstacle: _Obstacle) -> "_Draft":
        """With its first arm closed."""
        return _Draft(self.parts, (*self.obstacles, obstacle), self.arms[1:], (*self.ends, end))


class _Aim(NamedTuple):
    """What one of the core's ports is for."""

    goal: Goal
    signal: int
    owed: Owed = ()


_SPARE = _Aim("constant", 0)


_Build = Callable[[], _Draft | None]
"""Makes a draft, or None if its gadgets would touch. Most are never asked for."""


class _Step(NamedTuple):
    surcharge: float
    """By how much it worsens the outlook: the vertices so far, and the least that are to come."""
    open_arms: int
    build: _Build


class Router:
    """`as_in_paper` takes a kit from `with_one_sense`, and makes V true at every port."""

    def __init__(self, kit: Kit, as_in_paper: bool = False) -> None:
        kit.validate()
        self.kit, self.as_in_paper = kit, as_in_paper
        stretching = (g for g in kit.gadgets if g.stretch and g.stretch.is_free)
        self.links = Links(kit["shifter"], tuple(stretching) if kit.is_tight else ())
        self.tile, self.estimate = cache(self._tile), cache(self._estimate)
        self._arms = Arms(kit, self.links, as_in_paper=as_in_paper)
        self._cores = cache(self._find_cores)
        ours = built_in(kit.name).gadgets if kit.name in BUILT_IN else kit.gadgets
        self._on_trial = tuple(g for g in kit.playing(*CONNECTORS) if g not in ours)
        """A user's connectors lead to every clause, or a cheaper way round would hide a leak."""

    def _estimate(self, need: Need) -> float:
        """The vertices of the tile if nothing were in the way; infinite if there is no tile."""
        return min((outlook for outlook, _, _ in self._starts(need)), default=inf)

    def _tile(self, need: Need) -> Tile:
        tick, patience = count(), _PATIENCE
        queue: list[tuple[float, int, int, _Build]] = [
            (outlook, len(aims), next(tick), partial(_first_draft, core, aims))
            for outlook, core, aims in self._starts(need)
        ]
        heapify(queue)
        while queue and patience:
            outlook, _, _, build = heappop(queue)
            if outlook == inf:
                break
            if draft := build():
                if not draft.arms:
                    return self._finish(draft)
                patience -= 1
                for surcharge, open_arms, step in self._steps(draft):
                    heappush(queue, (outlook + surcharge, open_arms, next(tick), step))
        raise InputError(f"the kit's gadgets cannot be joined into a {need.role} without touching")

    def _find_cores(self, roles: tuple[str, ...]) -> list[_Core]:
        cores = []
        for gadget, symmetry in product(self.kit.playing(*roles), SYMMETRIES):
            placement = Placement(gadget, symmetry)
            ports = [placement.port(index) for index in range(len(gadget.ports))]
            obstacle = _obstacle(placement, territory(gadget))
            for when_true in map(placement.state, senses(gadget)):
                if not (self.as_in_paper and "H" in when_true):
                    tips = [self._arms.tip(placement, when_true, i) for i in range(len(ports))]
                    cores.append(_Core(placement, when_true, ports, tips, obstacle))
        return cores

    def _starts(self, need: Need) -> Iterator[tuple[float, _Core, tuple[_Aim, ...]]]:
        """Every core that could serve, with every way to aim its ports, and the outlook."""
        is_clause = need.role == "clause"
        owed = self._on_trial if is_clause else ()
        aims = [
            _Aim(Outlet(side, when_true, side in need.own), signal, owed)
            for signal, (side, when_true) in enumerate(need.links, 1)
        ]
        if need.role == "variable" and len(aims) > 1:
            aims.append(_Aim("variable", 1))
        orders = {
            ports: list(dict.fromkeys(permutations(aims + [_SPARE] * (ports - len(aims)))))
            for ports in range(len(aims), 4)
        }
        distances = {aim: self._arms.distances(aim.goal, aim.owed) for aim in (*aims, _SPARE)}
        tables = {order: [distances[aim] for aim in order] for order in chain(*orders.values())}
        for core in self._cores(CLAUSES if is_clause else _CORES[len(aims)]):
            cost = vertices(core.placement.gadget)
            for order in orders.get(len(core.ports), ()):
                yield cost + sum(map(getitem, tables[order], core.tips)), core, order

    def _steps(self, draft: _Draft) -> Iterator[_Step]:
        """End the first open arm, or lengthen it by one gadget."""
        arm, others = draft.arms[0], len(draft.arms) - 1
        goal = arm.goal
        to_come = self._arms.distances(goal, arm.owed)[arm.tip]
        if isinstance(goal, Outlet) and not arm.owed and self._arms.ends(goal, arm.tip):
            if goal.is_carried_by(arm.tip):
                yield _Step(-to_come, others, partial(self._carried, draft, goal))
            toll = self._arms.toll(goal, is_carried=False)
            yield _Step(toll - to_come, others, partial(self._ended, draft, goal))
        beyond = self._arms.distances(goal, arm.owed[1:])
        for move in self._arms.moves(goal, arm.tip, arm.owed):
            cost = vertices(move.placement.gadget) + (beyond[move.tip] if move.tip else 0)
            open_arms = others + 1 if move.tip else others
            yield _Step(cost - to_come, open_arms, partial(self._lengthened, draft, move))

    def _ended(self, draft: _Draft, outlet: Outlet) -> _Draft | None:
        arm, side = draft.arms[0], outlet.side
        shifter = self.links.placement(side.axis).with_port_at(self.links.port_at(side), arm.centre)
        reserve = self.links.reserved(side)
        obstacle = _obstacle(shifter, [*reserve.half, reserve.band])
        if not self._fits(obstacle, draft, arm):
            return None
        return draft.ended(_End(side, shifter, None), obstacle)

    def _carried(self, draft: _Draft, outlet: Outlet) -> _Draft | None:
        """The arm's last gadget stands for a shifter that ends in the same port."""
        arm, side = draft.arms[0], outlet.side
        last_port = self.links.port_at(side.facing)
        shifter = self.links.placement(side.axis).with_port_at(last_port, arm.centre)
        lane = self.links.lane(side, shifter, draft.parts[arm.last.part].placement)
        obstacle = _Obstacle(lane, [lane])
        others = (old for index, old in enumerate(draft.obstacles) if index != arm.root)
        if any(any(_contacts(obstacle, old)) for old in others):
            return None
        return draft.ended(_End(side, shifter, arm.last), obstacle)

    def _lengthened(self, draft: _Draft, move: Move) -> _Draft | None:
        arm, *arms = draft.arms
        placement = move.placement.moved(*arm.centre)
        obstacle = _obstacle(placement, territory(placement.gadget))
        if not self._fits(obstacle, draft, arm):
            return None
        if move.exit is not None and move.tip is not None:
            onward = arm._replace(
                centre=placement.port(move.exit).centre,
                tip=move.tip,
                root=len(draft.obstacles),
                last=Carrier(len(draft.parts), move.exit),
                owed=arm.owed[1:],
            )
            arms.insert(0, onward)
        part = Part(placement, (arm.signal,) * len(move.when_true), move.when_true)
        return _Draft((*draft.parts, part), (*draft.obstacles, obstacle), tuple(arms), draft.ends)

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
        for side, shifter, carrier in draft.ends:
            half, band = self.links.reserved(side)
            across = shifter.box((seam, band.y0, seam, band.y1))
            boxes += [across] if carrier else [across, *map(shifter.box, half)]
            centre = shifter.port(self.links.port_at(side)).centre
            terminals[side] = Terminal(centre, across.span(1 - side.axis), carrier)
        parts = tuple(map(_true_when_vertical, draft.parts)) if self.as_in_paper else draft.parts
        return Tile(parts, terminals, hull(boxes))


@lru_cache(maxsize=8)
def router(kit: Kit, as_in_paper: bool = False) -> Router:
    """The kit's router, which remembers its tiles. Raises `InputError` if the kit is unfit."""
    return Router(kit, as_in_paper)


def _first_draft(core: _Core, aims: tuple[_Aim, ...]) -> _Draft:
    arms = [
        _Arm(core.ports[port].centre, core.tips[port], goal, signal, 0, Carrier(0, port), owed)
        for port, (goal, signal, owed) in enumerate(aims)
    ]
    part = Part(core.placement, tuple(aim.signal for aim in aims), core.when_true)
    return _Draft((part,), (core.obstacle,), tuple(arms))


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
