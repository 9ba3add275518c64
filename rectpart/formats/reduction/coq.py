"""Coq text for a formula's theorem, made from numbers and pictures alone.

No text from a file is ever passed on: a picture must consist of marks, and a name is reduced to its
letters. Each check is a lemma of its own, so a failure says which one.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import NamedTuple

from rectpart.errors import InputError
from rectpart.formats.limits import Limit
from rectpart.geometry.numbers import Point, spell_point
from rectpart.geometry.partition import Instance
from rectpart.reduction.kit.gadget import MAX_PORTS
from rectpart.reduction.kit.ports import DELTA
from rectpart.sat.formula import Formula
from rectpart.verify.theorem.hints import Hints
from rectpart.verify.theorem.pieces import Piece
from rectpart.verify.theorem.prover import Derivation

BY_COMPUTATION = "Proof. vm_cast_no_check (eq_refl true). Qed."

AREA = Limit(5_000_000, "unit cells for Coq to check")
"""Of the polygon. Coq holds every cell in memory."""

_DRAWN = Limit(10 * AREA.most, "cells in the gadgets' pictures and partitions")
_PORTS = Limit(MAX_PORTS, "ports in a gadget")

_CHUNK = 32
"""Items in one list literal. Coq reads lists by recursion, and long ones slowly."""

_WIDTH = 100

_HEAD = """(* Made by rectpart. `rectpart recheck` makes it anew, and never runs a stored copy.
   The theorem is at the end, and Statement.v defines its terms. *)
From Coq Require Import String.
From Rectpart Require Import Instance.

"""

_THEOREM = """
Theorem polygon_encodes_formula : encodes F (enclosed_by rings) k.
Proof.
  exact (instance_encodes gadgets_passes (eq_refl whole)
    {}).
Qed.
Print Assumptions polygon_encodes_formula.
"""


class _Check(NamedTuple):
    lemma: str
    test: str
    fault: str


_CHECKS = (
    _Check("gadgets_fit", "check_closed whole", "the gadgets overlap, touch or leave a port open"),
    _Check(
        "rings_enclose_the_gadgets",
        "check_rings rings whole",
        "the polygon is not the one that the gadgets make",
    ),
    _Check(
        "k_is_their_sum",
        "check_bound counted k whole",
        "k is not the sum of the gadgets' rectangles",
    ),
    _Check(
        "formula_gives_rules",
        "derives (as_points F) (rules whole) forth",
        "the gadgets' rules are not shown to follow from the formula",
    ),
    _Check(
        "rules_give_formula",
        "derives (rules whole) (as_points F) back",
        "the formula is not shown to follow from the gadgets' rules",
    ),
)
"""The hypotheses of `instance_encodes`, in its order."""


def term(value: object) -> str:
    """Numbers, truth values, tuples and lists. A string is Coq text of our own making."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int):
        return str(value) if value >= 0 else f"({value})"
    if isinstance(value, tuple):
        return f"({', '.join(map(term, value))})"
    if isinstance(value, list):
        if len(value) <= _CHUNK:
            return f"[{'; '.join(map(term, value))}]"
        return f"(concat {term([value[i : i + _CHUNK] for i in range(0, len(value), _CHUNK)])})"
    assert isinstance(value, str)
    return value


def definition(name: str, kind: str, value: object) -> str:
    lines = wrap(term(value) + ".", _WIDTH - 2, break_long_words=False, break_on_hyphens=False)
    return f"Definition {name} : {kind} :=\n" + "".join(f"  {line}\n" for line in lines)


def gadget_names(pieces: Sequence[Piece]) -> list[str]:
    """Such as split_3."""
    roles = ("_".join(re.findall("[a-z]+", piece.name[:40])) or "gadget" for piece in pieces)
    return [f"{role}_{number}" for number, role in enumerate(roles, 1)]


def gadget_text(name: str, piece: Piece, *, counted: bool) -> Iterator[str]:
    """A gadget, and the lemma that its table is as claimed."""
    if not all(re.fullmatch("[#.+ a-fA-F]*", line) for _, line in piece.lines):
        raise InputError(f"the picture of {name} holds something that is no mark")
    lines = ";\n   ".join(f'({term(times)}, "{line}"%string)' for times, line in piece.lines)
    boxes = [[f"Box {' '.join(map(term, box))}" for box in boxes] for boxes in piece.partitions]
    yield f"\nDefinition {name} : gadget := drawn {term(piece.sideways)}\n  [{lines}]\n"
    yield f"  {term(piece.ports)}\n  {term(piece.rules)}\n  {term(piece.rectangles)}\n"
    yield "  [" + ";\n   ".join(map(term, boxes)) + "].\n"
    yield f"Lemma {name}_has_its_table : check {term(counted)} {name} = true.\n{BY_COMPUTATION}\n"


def assembly_text(
    name: str, gadgets: Sequence[str], pieces: Sequence[Piece], *, counted: bool
) -> Iterator[str]:
    """Where the gadgets stand, and the lemma that they all have their tables."""
    copies = [(gadget, piece.places) for gadget, piece in zip(gadgets, pieces, strict=True)]
    yield definition(name, "assembly", copies)
    yield f"Lemma {name}_passes : all_pass {term(counted)} {name}.\nProof. exact\n"
    yield from (f"  (one_more_passes {gadget}_has_its_table\n" for gadget in gadgets)
    yield f"  (Forall_nil _){')' * len(gadgets)}.\nQed.\n"


def derivation_text(name: str, derivation: Derivation) -> Iterator[str]:
    yield definition(name, "derivation", f"Derivation {' '.join(map(term, derivation))}")


def formula_text(formula: Formula) -> str:
    clauses = [[(x > 0, f"{abs(x)}%positive") for x in clause] for clause in formula.clauses]
    return definition("F", "formula", clauses)


def statement_text(formula: Formula, instance: Instance) -> str:
    """The formula, the rings and k. Of all the text, only this needs to be right."""
    if instance.delta != DELTA or instance.polygon.points:
        raise InputError(f"the theorem is about width {DELTA}, in a polygon with no point holes")
    AREA.check(int(instance.polygon.area))
    rings = [[_lattice_point(vertex) for vertex in ring] for ring in instance.polygon.rings]
    return (
        formula_text(formula)
        + definition("rings", "list (list point)", rings)
        + definition("k", "option Z", "None" if instance.k is None else f"Some {instance.k:d}")
    )


def _lattice_point(vertex: Point) -> tuple[int, int]:
    x, y = map(int, vertex)
    if (x, y) != vertex:
        raise InputError(f"the vertex {spell_point(vertex)} is not on the integer lattice")
    return x, y


def _cells_drawn(piece: Piece) -> int:
    """An upper bound, even if the numbers make no sense."""
    _PORTS.check(len(piece.ports))
    width = max((len(line) for _, line in piece.lines), default=0) + 1
    height = sum(abs(times) for times, _ in piece.lines)
    boxes = (box for partition in piece.partitions for box in partition)
    covered = sum((abs(x1 - x0) + 1) * (abs(y1 - y0) + 1) for x0, y0, x1, y1 in boxes)
    return width * height * max(1, len(piece.places)) + covered


def theorem_text(statement: str, hints: Hints, *, counted: bool) -> str:
    """A whole file, which ends by printing the axioms that its theorem rests on."""
    _DRAWN.check(sum(map(_cells_drawn, hints.pieces)))
    text = [_HEAD, statement, f"Definition counted := {term(counted)}.\n"]
    names = gadget_names(hints.pieces)
    for name, piece in zip(names, hints.pieces, strict=True):
        text += gadget_text(name, piece, counted=counted)
    text += assembly_text("gadgets", names, hints.pieces, counted=counted)
    text.append("Definition whole := assemble gadgets.\n")
    text += derivation_text("forth", hints.forth)
    text += derivation_text("back", hints.back)
    text += (f"Lemma {c.lemma} : {c.test} = true.\n{BY_COMPUTATION}\n" for c in _CHECKS)
    return "".join([*text, _THEOREM.format(" ".join(check.lemma for check in _CHECKS))])


def abridged(text: str) -> str:
    """The same with a name for each frequent number, which Coq reads five times as fast."""
    number = re.compile(r"(?<![\w-])\d+(?![\w%])")
    frequent = [digits for digits, uses in Counter(number.findall(text)).items() if uses > 3]
    names = {digits: f"n{digits}" for digits in frequent}
    definitions = "".join(f"Definition {name} := {digits}.\n" for digits, name in names.items())
    body = number.sub(lambda found: names.get(found[0], found[0]), text.removeprefix(_HEAD))
    return _HEAD + definitions + body


def fault_behind(lemma: str) -> str:
    """What it means that this lemma fails."""
    faults = {check.lemma: check.fault for check in _CHECKS}
    return faults.get(lemma, "that gadget lacks an intended state, or some cuts allow another")
