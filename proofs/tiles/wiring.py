"""Wires between given ports of a tile, found by best-first search.

A wire is a chain of the kit's connectors. It is steered by distances on a coarse grid, which count
for more near other gadgets, so that one wire leaves room for the next.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from heapq import heappop, heappush
from itertools import count, product
from typing import NamedTuple

from layout import PITCH

from rectpart.geometry.rays import Heading
from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.reduction.assembly.placement import Placement
from rectpart.reduction.kit.kit import CONNECTORS, Kit, senses
from rectpart.reduction.kit.ports import Cell, Port, State
from rectpart.verify.theorem.pieces import cells_of

ROOM = range(6, PITCH - 1)
"""Where a wire may lie, along either axis, clear of the next tiles."""

_STRETCHES = 0, 1, 2, 3, 8, 24, 72
_BLOCK = 4
_CLEARANCE = 6
"""In blocks."""
_PATIENCE = 30_000


class NoWayError(Exception):
    """The wire cannot be laid."""


class End(NamedTuple):
    """An open port, and its state when the wire's signal is true."""

    port: Port
    when_true: State


class _Chain(NamedTuple):
    end: End
    placements: tuple[Placement, ...]
    length: int


def joinable(kit: Kit, roles: Iterable[str], end: End) -> Iterator[tuple[Placement, list[End]]]:
    """Each way to join such a gadget to an open port, with the ports that are then open."""
    for placement, entry, sense in _poses(kit, tuple(roles), end.port.heading, end.when_true):
        placed = placement.moved(*end.port.centre)
        yield placed, [End(placed.port(i), state) for i, state in enumerate(sense) if i != entry]


@cache
def _poses(
    kit: Kit, roles: tuple[str, ...], heading: Heading, state: State
) -> list[tuple[Placement, int, State]]:
    poses = {}
    for gadget, symmetry in product(kit.playing(*roles), SYMMETRIES):
        is_elastic = gadget.stretch is not None and len(gadget.variants) == 1
        ways = gadget.variants, _STRETCHES if is_elastic else [0], range(len(gadget.ports))
        for variant, extra, entry, sense in product(*ways, senses(gadget)):
            placed = Placement(variant, symmetry, extra=extra).with_port_at(entry, (0, 0))
            lying = placed.state(sense)
            if lying[entry] == state and kit.style.mates(heading, placed.port(entry).heading):
                poses[frozenset(cells_of(placed))] = placed, entry, lying
    return list(poses.values())


def _around(cells: Iterable[Cell], reach: int = 1) -> set[Cell]:
    steps = range(-reach, reach + 1)
    return {(x + dx, y + dy) for x, y in cells for dx in steps for dy in steps}


@cache
def _shadow(placement: Placement, mates: tuple[Port, ...]) -> set[Cell]:
    style, cells = placement.gadget.style, set(cells_of(placement))
    joints = set().union(*(style.square(mate.centre, 1) for mate in mates))
    theirs = set().union(*map(style.surroundings, mates))
    return _around(cells - joints) | (_around(cells) - theirs)


def shadow(placement: Placement, mates: Iterable[Port]) -> set[Cell]:
    """The cells that must be free for a gadget that is joined to these ports."""
    x, y = placement.x, placement.y
    relative = tuple(Port((i - x, j - y), heading) for (i, j), heading in mates)
    cells = _shadow(placement.moved(-x, -y), relative)
    squares = set().union(*(placement.gadget.style.square(mate.centre) for mate in relative))
    return {(i + x, j + y) for i, j in cells - squares}


def _block(cell: Cell) -> Cell:
    return cell[0] // _BLOCK, cell[1] // _BLOCK


def distances(taken: set[Cell], goal: Cell, starts: Iterable[Cell]) -> dict[Cell, int]:
    """From each block to the goal. Raises `NoWayError` if one of the starts is shut in."""
    sources = [_block(start) for start in starts]
    blocked = set(map(_block, taken)) - _around([_block(goal), *sources])
    cramped = _around(blocked, _CLEARANCE)
    found: dict[Cell, int] = {}
    queue = [(0, _block(goal))]
    while queue:
        distance, (x, y) = heappop(queue)
        if (x, y) in found or (x, y) in blocked or not 0 < min(x, y) <= max(x, y) < PITCH // _BLOCK:
            continue
        found[x, y] = distance
        step = _BLOCK * (4 if (x, y) in cramped else 1)
        for block in (x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1):
            heappush(queue, (distance + step, block))
    if not all(source in found for source in sources):
        raise NoWayError
    return found


def wire(kit: Kit, taken: set[Cell], start: End, goal: End) -> tuple[Placement, ...]:
    """A chain from one open port to another, which touches none of the cells that are taken."""
    left = distances(taken, goal.port.centre, [start.port.centre])
    tick, seen = count(), set()
    queue = [(0, next(tick), start, _Chain(start, (), 0))]
    while queue and len(seen) < _PATIENCE:
        _, _, before, chain = heappop(queue)
        port, when_true = chain.end
        arrives = port.centre == goal.port.centre
        if arrives and not kit.style.mates(port.heading, goal.port.heading):
            continue
        mates = [before.port, goal.port] if arrives else [before.port]
        if chain.end in seen or not _is_clear(chain, mates, taken):
            continue
        seen.add(chain.end)
        if arrives and when_true == goal.when_true:
            return chain.placements
        for placed, (end,) in () if arrives else joinable(kit, (*CONNECTORS, "shifter"), chain.end):
            if end not in seen and (rest := left.get(_block(end.port.centre))) is not None:
                length = chain.length + 8 + placed.extra // 2
                longer = _Chain(end, (*chain.placements, placed), length)
                heappush(queue, (length + 2 * rest, next(tick), chain.end, longer))
    raise NoWayError


def _is_clear(chain: _Chain, mates: list[Port], taken: set[Cell]) -> bool:
    """Whether the chain's last gadget has room."""
    if not chain.placements:
        return True
    *earlier, last = chain.placements
    needed = shadow(last, mates)
    if not taken.isdisjoint(needed) or not all(x in ROOM and y in ROOM for x, y in cells_of(last)):
        return False
    near = (
        other
        for other in earlier
        if max(abs(other.x - last.x), abs(other.y - last.y)) < 30 + other.extra + last.extra
    )
    return all(needed.isdisjoint(cells_of(other)) for other in near)
