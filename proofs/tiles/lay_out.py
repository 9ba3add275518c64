"""Lay a kit's tiles out, and store where their gadgets stand: python lay_out.py KIT

This is needed only when a gadget's ports move. Nothing here is trusted, since Coq checks the tiles.

A tile with a crossing is cut out of the polygon that `reduce` gives for a crossover. A hub variable
ties the crossover's four ends together. Where the drawing leaves the hub on the outside, it is
taken away, and wires lead from the ends to the doors. About one drawing in ten will do.
"""

import sys
from contextlib import suppress
from itertools import count, product
from random import Random

from layout import DOORS, OPEN_SIDES, PITCH, Layout, write_layout
from wiring import End, NoWayError, distances, joinable, shadow, wire

from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.reduction.assembly.placement import Placement
from rectpart.reduction.kit.kit import Kit, senses
from rectpart.reduction.kit.ports import Cell, opposite
from rectpart.reduction.kit.text import built_in
from rectpart.reduction.reduce import build
from rectpart.sat.crossovers import crossover
from rectpart.sat.formula import Formula
from rectpart.sat.rewriting import Definitions
from rectpart.verify.theorem.pieces import cells_of, ports_of

Stubs = dict[str, tuple[Placement, End]]
"""For each side, the shifter at its door. The signal at its inner end is true if the door is V."""


def stubs(kit: Kit) -> Stubs:
    """Every tile has the same gadget at a door, so any two tiles fit."""
    found, shifter = {}, kit["shifter"]
    for axis, near, far in (0, "West", "East"), (1, "South", "North"):
        pairs = []
        for symmetry, entry, sense in product(SYMMETRIES, (0, 1), senses(shifter)):
            before = Placement(shifter, symmetry).with_port_at(entry, DOORS[near])
            ends = list(map(End, ports_of(before), before.state(sense)))
            door, inner = ends[entry], ends[1 - entry]
            gives_way = kit.style.counts or kit.style.granted(door.port) == "H"
            for after, (outer,) in joinable(kit, ["shifter"], door):
                fits = shadow(after, [door.port]).isdisjoint(cells_of(before))
                if door.when_true == "V" and gives_way and fits and not after.extra:
                    span = outer.port.centre[axis] - inner.port.centre[axis]
                    pairs.append((span, before, inner, after, outer))
        _, before, inner, after, outer = max(pairs, key=lambda pair: pair[0])
        found[near] = after, outer
        before = before.moved(*((0, PITCH) if axis else (PITCH, 0)))
        index = next(i for i in (0, 1) if before.port(i).centre != DOORS[far])
        found[far] = before, End(before.port(index), inner.when_true)
    return found


def negated(end: End) -> End:
    return End(end.port, opposite(end.when_true))


def cells(placements: list[Placement]) -> set[Cell]:
    return {cell for placement in placements for cell in cells_of(placement)}


def small_tile(kit: Kit, doors: Stubs, kind: str) -> list[Placement]:
    placements = [doors[side][0] for side in OPEN_SIDES[kind]]
    first, *second = (doors[side][1] for side in OPEN_SIDES[kind])
    if second:
        goal = negated(second[0]) if kind == "Positive" else second[0]
        return [*placements, *wire(kit, cells(placements), first, goal)]
    # A constant holds its signal false.
    role, end = ("variable" if kind == "Cap" else "constant"), first
    for cap, _ in joinable(kit, [role], negated(end) if kind == "Finish" else end):
        if shadow(cap, [end.port]).isdisjoint(cells(placements)):
            return [*placements, cap]
    raise NoWayError


def core(kit: Kit, kind: str, rng: Random) -> tuple[list[Placement], dict[str, End]]:
    """A crossover in the middle of the tile, with an open port that leads to each side."""
    west, south, east, north, hub, *ends = rng.sample(range(1, 10), 9)
    sides = dict(zip(ends, OPEN_SIDES[kind], strict=True))
    onward = (east, north) if kind == "Tap" else (east,)
    terminals = (-west,), (-south,), onward, (north,)
    clauses = crossover(west, south, east, north, Definitions(9))
    for terminal, end in zip(terminals, ends, strict=True):
        clauses += (*terminal, end), (-end, hub)
    rng.shuffle(clauses)
    reduction = build(Formula(clauses), kit, strict=True)

    x0, y0, x1, y1 = map(int, reduction.instance.polygon.bounds)
    if max(x1 - x0, y1 - y0) > 0.8 * PITCH:
        raise NoWayError
    placements, open_ends = [], {}
    for part in reduction._parts:
        if {abs(literal) for literal in part.literals} <= {0, hub, *ends} and any(part.literals):
            continue
        placed = part.placement.moved((PITCH - x0 - x1) // 2, (PITCH - y0 - y1) // 2)
        placements.append(placed)
        for port, literal, state in zip(
            ports_of(placed), part.literals, part.when_true, strict=True
        ):
            if side := sides.get(literal):
                # The clause at an exit is satisfied by a signal that is false.
                end = End(port, state)
                open_ends[side] = negated(end) if side in ("East", "North") else end
    return placements, open_ends


def large_tile(kit: Kit, doors: Stubs, kind: str) -> list[Placement]:
    for seed in count():
        with suppress(NoWayError):
            print(f"{kind}: trying seed {seed}", file=sys.stderr)
            placements, ends = core(kit, kind, Random(seed))
            placements += [stub for stub, _ in doors.values()]
            starts = [end.port.centre for end in ends.values()]
            distances(cells(placements), doors["West"][1].port.centre, starts)
            for side, (_, door) in doors.items():
                placements += wire(kit, cells(placements), ends[side], door)
                print(f"  reached the {side} door", file=sys.stderr)
            break
    return placements


def lay_out(kit: Kit) -> Layout:
    doors = stubs(kit)
    return {
        kind: (large_tile if len(sides) == 4 else small_tile)(kit, doors, kind)
        for kind, sides in OPEN_SIDES.items()
    }


if __name__ == "__main__":
    chosen = built_in(sys.argv[1])
    write_layout(chosen, lay_out(chosen))
