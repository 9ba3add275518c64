"""Placed gadgets, in the form that proofs/Gadgets.v checks.

Coq knows of no symmetry, stretch or style of port. So a gadget is drawn anew for each way that it
lies, with a margin of one cell that shows what its neighbours have there. A port becomes a point,
which is true when a vertical cut runs through it.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, groupby, product
from string import ascii_lowercase
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.rays import Heading, cut_up
from rectpart.progress import track
from rectpart.reduction.assembly.placement import Placement
from rectpart.reduction.kit.ports import Cell, Port, PortStyle, State
from rectpart.reduction.kit.tables import table

CORE, OUTSIDE, BEYOND, UNKNOWN = "#", ".", "+", " "

Box = tuple[int, int, int, int]


class Literal(NamedTuple):
    """Coq's variables are points, for a formula as for ports."""

    sign: bool
    point: Cell


Clause = list[Literal]


class Piece(NamedTuple):
    """A gadget as it lies, and the places where copies of it stand."""

    name: str
    sideways: bool
    """Whether the lines are columns. They are never the longer side."""
    lines: list[tuple[int, str]]
    """From the top or the right, each with how often it is repeated."""
    ports: list[Cell]
    rules: list[Clause]
    rectangles: int
    partitions: list[list[Box]]
    """For each state, read as a binary number with V for 1. Empty if it is not intended."""
    places: list[Cell]


def rules_of(pieces: Iterable[Piece]) -> Iterator[Clause]:
    """The clauses of a whole assembly, in Coq's order."""
    for piece in pieces:
        for (dx, dy), rule in product(piece.places, piece.rules):
            yield [Literal(sign, (x + dx, y + dy)) for sign, (x, y) in rule]


class Joints:
    """Which gadgets meet at each port."""

    def __init__(self, placements: Iterable[Placement], doors: Iterable[Port] = ()) -> None:
        """`doors` are the ports of neighbours that are not among the placements."""
        self._headings: dict[Cell, list[Heading]] = {}
        for port in *(port for placed in placements for port in ports_of(placed)), *doors:
            self._headings.setdefault(port.centre, []).append(port.heading)

    def mate(self, port: Port) -> Port:
        """The same port, as the gadget on its other side has it."""
        one, other = self._headings[port.centre]
        return Port(port.centre, other if one == port.heading else one)


def ports_of(placement: Placement) -> list[Port]:
    return [placement.port(index) for index in range(len(placement.gadget.ports))]


def point_of(style: PortStyle, port: Port, mate: Port) -> Cell:
    """The middle of the vertical cut that shows a port's state."""
    x, y = port.centre
    return (x, y) if style.counts else (x - port.heading[0] - mate.heading[0], y)


def pieces_of(
    placements: Sequence[Placement], joints: Joints, budget: Budget = UNLIMITED
) -> list[Piece]:
    alike: dict[object, list[Placement]] = {}
    for placement in placements:
        headings = tuple(joints.mate(port).heading for port in ports_of(placement))
        unplaced = placement.moved(-placement.x, -placement.y)
        alike.setdefault((unplaced, headings), []).append(placement)
    groups = budget.paced(track(alike.values(), "drawing gadgets for Coq"))
    return [_piece(copies, joints) for copies in groups]


def _piece(copies: list[Placement], joints: Joints) -> Piece:
    first, gadget = copies[0], copies[0].gadget
    pairs = [(port, joints.mate(port)) for port in ports_of(first)]
    marks = _marks(first, pairs)
    columns, rows = (range(min(along), max(along) + 1) for along in zip(*marks, strict=True))
    left, bottom = columns.start, rows.start

    sideways = len(columns) > len(rows)
    if sideways:
        lines = ["".join(marks.get((x, y), UNKNOWN) for y in rows) for x in reversed(columns)]
    else:
        lines = ["".join(marks.get((x, y), UNKNOWN) for x in columns) for y in reversed(rows)]

    points = [point_of(gadget.style, port, mate) for port, mate in pairs]
    points = [(x - left, y - bottom) for x, y in points]
    states = ["".join(state) for state in product("HV", repeat=len(points))]
    allowed = [state for state in states if first.state(state) in gadget.intended]
    partitions = {
        state: [
            (x0 - left, y0 - bottom, x1 - left, y1 - bottom)
            for x0, y0, x1, y1 in _partition(first, state)
            if _is_taken(marks[x0, y0], state)
        ]
        for state in allowed
    }
    return Piece(
        name=gadget.name,
        sideways=sideways,
        lines=[(len(list(repeats)), line) for line, repeats in groupby(lines)],
        ports=points,
        rules=_prime_clauses(points, allowed),
        rectangles=min(map(len, partitions.values())),
        partitions=[partitions.get(state, []) for state in states],
        places=[(left + copy.x - first.x, bottom + copy.y - first.y) for copy in copies],
    )


def cells_of(placement: Placement) -> Iterator[Cell]:
    for x, y in placement.gadget.cells:
        x0, y0, x1, y1 = placement.box((x, y, x + 1, y + 1))
        yield from product(range(x0, x1), range(y0, y1))


def _marks(placement: Placement, pairs: list[tuple[Port, Port]]) -> dict[Cell, str]:
    """The gadget's cells and all that touch them, in the letters of `mark_of`."""
    style, cells = placement.gadget.style, set(cells_of(placement))
    around = {(x + dx, y + dy) for x, y in cells for dx in (-1, 0, 1) for dy in (-1, 0, 1)}
    marks = dict.fromkeys(around, OUTSIDE) | dict.fromkeys(cells, CORE)
    for letter, (port, mate) in zip(ascii_lowercase, pairs, strict=False):
        marks |= dict.fromkeys(style.surroundings(mate) - cells, BEYOND)
        for maybe_hole in style.corner(mate):
            del marks[maybe_hole]
        for cell in style.square(port.centre):
            if (mark := _port_mark(style, port, cell, letter)) != CORE:
                marks[cell] = mark
    return marks


def _port_mark(style: PortStyle, port: Port, cell: Cell, letter: str) -> str:
    """A capital if the gadget takes this cell in state V only, and a small letter for H only."""
    (x, y), (dx, dy) = port
    if not style.counts:
        return letter.upper() if style.granted(port) == "V" else letter
    is_past_vertical_chord = (cell[0] >= x) == (dx > 0)
    is_past_horizontal_chord = (cell[1] >= y) == (dy > 0)
    if is_past_vertical_chord:
        return BEYOND if is_past_horizontal_chord else letter
    return letter.upper() if is_past_horizontal_chord else CORE


def _is_taken(mark: str, state: State) -> bool:
    if not mark.isalpha():
        return mark == CORE
    return mark.isupper() == (state[ascii_lowercase.index(mark.lower())] == "V")


def _partition(placement: Placement, state: State) -> list[Box]:
    """A cheapest partition of the gadget's picture. A faulty gadget may have none."""
    gadget, drawn = placement.gadget, placement.state(state)
    if (cuts := table(gadget).cuts.get(drawn)) is None:
        return []
    rectangles = cut_up(gadget.region(drawn).rings, cuts).rectangles
    return [placement.box((int(x0), int(y0), int(x1), int(y1))) for x0, y0, x1, y1 in rectangles]


def _prime_clauses(points: list[Cell], allowed: list[State]) -> list[Clause]:
    """All the shortest clauses that hold in the allowed states, so that units propagate."""
    models = [
        {Literal(s == "V", point) for s, point in zip(state, points, strict=True)}
        for state in allowed
    ]
    primes: list[Clause] = []
    for length in range(1, len(points) + 1):
        choices = product(combinations(points, length), product((False, True), repeat=length))
        for chosen, signs in choices:
            clause = list(map(Literal, signs, chosen))
            holds = not any(model.isdisjoint(clause) for model in models)
            if holds and not any(set(prime) < set(clause) for prime in primes):
                primes.append(clause)
    return primes
