"""The kit as the paper tells it: vertical cuts mean true at every port.

A gadget may read one of its ports the other way round, as our clauses do. The paper's clause has
an inverter of its own to put that right, and here each such gadget is given one.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import product

from rectpart.errors import InputError, located
from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.reduction.assembly.links import Links
from rectpart.reduction.assembly.placement import Placement
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import CONNECTORS, Kit, senses
from rectpart.reduction.kit.ports import Cell, State, opposite

_REFUSAL = "vertical cuts cannot mean true on every wire, as in the paper"


@lru_cache(maxsize=8)
def with_one_sense(kit: Kit) -> Kit:
    """The kit in which only the connectors that are there to invert do so."""
    kit.validate()
    if not kit.style.counts:
        raise InputError(f"{_REFUSAL}: this kit's wires pass on nodes, and have no inverter")
    if Links(kit["shifter"]).inverts:
        raise InputError(f"{_REFUSAL}: this kit's shifter inverts")
    inverters = [gadget for gadget in kit.playing(*CONNECTORS) if _odd_ports(gadget)]
    if not inverters:
        raise InputError(f"{_REFUSAL}: this kit has no inverter")
    with located(_REFUSAL):
        gadgets = tuple(g if g in inverters else _upright(g, inverters) for g in kit.gadgets)
    return replace(kit, gadgets=gadgets)


def _upright(gadget: Gadget, inverters: list[Gadget]) -> Gadget:
    """The gadget that reads V as true at all its ports, in its own picture."""
    for index in _odd_ports(gadget):
        joined = (new for inverter in inverters for new in _inverted(gadget, index, inverter))
        if (found := next(joined, None)) is None:
            raise InputError(f"no inverter fits this kit's {gadget.name}")
        gadget = found
    if "V" * len(gadget.ports) in senses(gadget):
        return gadget
    transposed = {(y, x): mark for (x, y), mark in gadget.cells.items()}
    intended = sorted(map(opposite, gadget.intended))
    return Gadget(gadget.name, gadget.style, _rows(transposed), tuple(intended))


def _odd_ports(gadget: Gadget) -> list[int]:
    """The ports that are read the other way round from most."""
    when_true = senses(gadget)[0]
    rarer = min("HV", key=when_true.count)
    return [index for index, state in enumerate(when_true) if state == rarer]


def _inverted(gadget: Gadget, index: int, inverter: Gadget) -> Iterator[Gadget]:
    """Each way to join the inverter to this port, so that the two are one valid gadget."""
    port, letter = gadget.ports[index], gadget.letters[index]
    square = gadget.style.square(port.centre)
    for symmetry, entry in product(SYMMETRIES, (0, 1)):
        placement = Placement(inverter, symmetry).with_port_at(entry, port.centre)
        added = {_cell(placement, cell): mark for cell, mark in inverter.cells.items()}
        touching = _around(added.keys() - square) & gadget.cells.keys()
        if touching <= square and gadget.style.mates(port.heading, placement.port(entry).heading):
            way_out = inverter.letters[1 - entry]
            cells = gadget.cells | {
                cell: letter if mark == way_out else "#" for cell, mark in added.items()
            }
            intended = sorted(_flipped(state, index) for state in gadget.intended)
            joined = Gadget(gadget.name, gadget.style, _rows(cells), tuple(intended))
            try:
                joined.validate()
            except InputError:
                continue
            yield joined


def _cell(placement: Placement, cell: Cell) -> Cell:
    x, y = cell
    box = placement.box((x, y, x + 1, y + 1))
    return box.x0, box.y0


def _around(cells: set[Cell]) -> set[Cell]:
    return {(x + dx, y + dy) for x, y in cells for dx, dy in product((-1, 0, 1), repeat=2)}


def _flipped(state: State, index: int) -> State:
    return state[:index] + opposite(state[index]) + state[index + 1 :]


def _rows(cells: dict[Cell, str]) -> tuple[str, ...]:
    xs, ys = zip(*cells, strict=True)
    columns, downwards = range(min(xs), max(xs) + 1), range(max(ys), min(ys) - 1, -1)
    return tuple("".join(cells.get((x, y), ".") for x in columns) for y in downwards)
