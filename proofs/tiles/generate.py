"""Write a kit's tiles as Coq text: python generate.py KIT [FOLDER]

KIT is paper or thickness, or a file of gadgets that replace some of theirs and have the same ports.
The pictures come from the kit, and the places from the stored layout. A SAT solver supplies the
hints for each tile's logic.
"""

import sys
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from textwrap import wrap

from layout import DOORS, OPEN_SIDES, PITCH, Layout, read_layout
from pysat.solvers import Glucose4

from rectpart.formats.reduction import coq
from rectpart.formats.reduction.kits import read_kit
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.ports import Cell, Port
from rectpart.verify.theorem.pieces import (
    Clause,
    Joints,
    Literal,
    Piece,
    pieces_of,
    point_of,
    ports_of,
    rules_of,
)
from rectpart.verify.theorem.prover import Derivation, Prover

Signals = dict[str, bool]
"""At the doors of a tile."""

_HEAD = """(* Made by tiles/generate.py from the {} kit. Do not edit. *)
From Coq Require Import String.
From Rectpart Require Import {}.
"""

_FACING = {"West": "East", "East": "West", "South": "North", "North": "South"}

_FADING = {"North": True, "South": False}
FORBIDDEN: dict[str, list[Signals]] = {
    "Positive": [{"North": True, "East": True}],
    "Negative": [{"North": True, "West": False}],
    "Cap": [],
    "Start": [{"East": True}],
    "Finish": [{"West": False}],
    "Cross": [_FADING, {"East": True, "West": False}],
    "Tap": [_FADING, {"East": True, "West": False, "South": False}],
}
"""What `demands` in Tiles.v rules out."""


def ideal_signals(kind: str) -> Iterator[Signals]:
    """What `ideal` in Tiles.v allows."""
    for west, south in product((False, True), repeat=2):
        east = {"Positive": not south, "Start": False, "Tap": west or south}.get(kind, west)
        north = west if kind == "Negative" else south
        signals = {"West": west or kind == "Finish", "South": south, "East": east, "North": north}
        yield {side: signals[side] for side in OPEN_SIDES[kind]}


class Tiles:
    """The pieces of every tile, with one name for each gadget that several tiles share."""

    def __init__(self, kit: Kit, layout: Layout) -> None:
        self.kit = kit
        ports = {port.centre: port for placed in layout["Cross"] for port in ports_of(placed)}
        mates = {side: Port(DOORS[side], ports[DOORS[_FACING[side]]].heading) for side in DOORS}
        self.doors = {side: point_of(kit.style, ports[DOORS[side]], mates[side]) for side in DOORS}
        self.pieces = {
            kind: pieces_of(placed, Joints(placed, [mates[side] for side in OPEN_SIDES[kind]]))
            for kind, placed in layout.items()
        }
        distinct = {_shape(piece): piece for tile in self.pieces.values() for piece in tile}
        self.gadgets = list(distinct.values())
        self.names = dict(zip(distinct, coq.gadget_names(self.gadgets), strict=True))

    def pictures(self) -> Iterator[str]:
        yield _HEAD.format(self.kit.name, "Gadgets")
        for name, piece in zip(self.names.values(), self.gadgets, strict=True):
            yield from coq.gadget_text(name, piece, counted=self.kit.style.counts)

    def tiles(self) -> Iterator[str]:
        counted = self.kit.style.counts
        yield _HEAD.format(self.kit.name, f"Tiles {self.kit.name.title()}Gadgets")
        for kind, pieces in self.pieces.items():
            names = [self.names[_shape(piece)] for piece in pieces]
            yield "\n"
            yield from coq.assembly_text(f"{kind.lower()}_gadgets", names, pieces, counted=counted)
            yield from self._tile(kind, list(rules_of(pieces)))
        cases = " | ".join(f"{kind} => {kind.lower()}" for kind in self.pieces)
        doors = f"{coq.term(self.doors['West'])} {coq.term(self.doors['South'])}"
        tile_for = f"(fun k => match k with Blank => tile_of [] [] [] | {cases} end)"
        yield "\n" + coq.definition("tiles", "tileset", f"Tileset {PITCH} {doors} {tile_for}")
        passes = [f"{kind.lower()}_gadgets_passes" for kind in self.pieces]
        claim = f"all_pass {coq.term(counted)} (parts (tile_for tiles k))"
        yield f"Lemma all_gadgets_pass k : {claim}.\n"
        yield "Proof.\n  destruct k.\n"
        yield from (f"  - exact {lemma}.\n" for lemma in ["(Forall_nil _)", *passes])
        yield "Qed.\n"

    def _tile(self, kind: str, rules: list[Clause]) -> Iterator[str]:
        def given(signals: Signals) -> list[Clause]:
            return [*rules, *([Literal(on, self.doors[side])] for side, on in signals.items())]

        name, refutations = kind.lower(), []
        for number, signals in enumerate(FORBIDDEN[kind], 1):
            refutations.append(f"{name}_refutation_{number}")
            yield from coq.derivation_text(refutations[-1], _refutation(given(signals)))
        settings = dict.fromkeys(_setting(rules, given(s)) for s in ideal_signals(kind))
        strings = [[f'"{line}"%string' for line in wrap(bits, 80)] for bits in settings]
        tile = f"tile_of {name}_gadgets {coq.term(strings)} {coq.term(refutations)}"
        yield coq.definition(name, "tile", tile)


def _shape(piece: Piece) -> str:
    return repr(piece._replace(partitions=[], places=[]))


def _numbered(clauses: list[Clause]) -> tuple[Prover, list[list[int]]]:
    prover = Prover(clauses)
    return prover, [[prover.number(literal) for literal in clause] for clause in clauses]


def _refutation(clauses: list[Clause]) -> Derivation:
    prover, numbered = _numbered(clauses)
    with Glucose4(bootstrap_with=numbered, with_proof=True) as solver:
        solver.solve()
        learned = [line for line in solver.get_proof() or () if not line.startswith("d")]
    for line in learned:
        prover.prove([int(word) for word in line.split()[:-1]])
    return prover.derivation([[]], {})


def _setting(rules: list[Clause], clauses: list[Clause]) -> str:
    prover, numbered = _numbered(clauses)
    with Glucose4(bootstrap_with=numbered) as solver:
        true = set(solver.get_model() if solver.solve() else ())
    points: list[Cell] = [literal.point for rule in rules for literal in rule]
    return "".join("01"[prover.number(Literal(True, point)) in true] for point in points)


def main(kit_name: str, folder: str = str(Path(__file__).parent.parent / "kits")) -> None:
    kit = read_kit(kit_name)
    tiles = Tiles(kit, read_layout(kit))
    Path(folder, f"{kit.name.title()}Gadgets.v").write_text("".join(tiles.pictures()), "utf-8")
    Path(folder, f"{kit.name.title()}Tiles.v").write_text("".join(tiles.tiles()), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
