"""Check a certificate again, with no solver.

Every formula is rebuilt from its shape and must equal the stored one, so a swapped file is caught.
The proofs go to dratify, a DRAT checker that is not ours, and the partitions to our own checker.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeGuard

from rectpart.budget import Budget
from rectpart.errors import InputError, located
from rectpart.formats.exact_json import loads
from rectpart.formats.files import PathLike, read_text
from rectpart.formats.reading import read_instance
from rectpart.formats.reduction.dimacs import read_formula
from rectpart.formats.reduction.kits import read_gadgets
from rectpart.geometry.numbers import spell
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.rays import HORIZONTAL, VERTICAL, Segment
from rectpart.progress import track
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import DELTA, State
from rectpart.reduction.kit.text import BUILT_IN, built_in, claim
from rectpart.reduction.witness import wall_finder
from rectpart.sat.counting import Encoding
from rectpart.verify import claims
from rectpart.verify.checker import Verdict, verify_partition
from rectpart.verify.gadgets import cost_of

VERSION = 1
MANIFEST, KIT, INSTANCE, NO = "certificate.json", "kit.txt", "instance.json", "no"


@dataclass(frozen=True)
class Recheck(Verdict):
    """The verdict on a certificate, and what has been established, a sentence each."""

    proven: tuple[str, ...] = ()


def recheck(folder: PathLike, *, time_limit: float | None = None) -> Recheck:
    """Check a folder that `certify` or `certify_no` wrote."""
    budget, folder = Budget.start(time_limit), Path(folder)
    manifest = _record(folder / MANIFEST)
    if manifest.get("format_version") != VERSION or manifest.get("claim") not in ("gadgets", "no"):
        raise InputError(f"{folder / MANIFEST}: this is not a certificate of version {VERSION}")
    steps = _gadgets(folder) if manifest["claim"] == "gadgets" else _no(folder, manifest)
    proven: list[str] = []
    try:
        proven.extend(budget.paced(steps))
    except InputError as fault:
        return Recheck(str(fault), tuple(proven))
    return Recheck(None, tuple(proven))


def file_stem(index: int, gadget: Gadget) -> str:
    return f"{index + 1}-{re.sub('[^a-z0-9]+', '-', gadget.name)[:40]}"


def _gadgets(folder: Path) -> Iterator[str]:
    kit = read_gadgets(folder / KIT)
    variants = [variant for gadget in kit.gadgets for variant in gadget.variants]
    for index, gadget in enumerate(track(variants, "checking proofs")):
        stem = file_stem(index, gadget)
        record = _record(path := folder / f"{stem}.json")
        minimum, partitions = record.get("minimum"), record.get("partitions")
        with located(path):
            if type(minimum) is not int or not isinstance(partitions, dict):
                raise InputError('it needs a "minimum" and "partitions"')
            for state in gadget.intended:
                with located(f"state {state}"):
                    _check_partition(gadget, state, partitions.get(state), minimum)
        _check_proof(folder, stem, claims.gadget_is_sound(gadget, minimum))
        cost = f", at {minimum} half-cuts" if gadget.style.counts else ""
        yield f"{gadget.name} {claim(gadget, gadget.intended)}{cost}"
    if kit.name in BUILT_IN and kit == built_in(kit.name):
        yield f"these are the gadgets of the {kit.name} kit, all of them and unchanged"
    elif kit.is_whole:
        with located(folder / KIT):
            kit.validate()
        yield "these gadgets make a whole kit, though not one that rectpart ships"


def _check_partition(gadget: Gadget, state: State, rows: Any, minimum: int) -> None:
    if not _is_table(rows) or any(len(row) != 4 for row in rows):
        raise InputError("its partition is missing")
    partition = Partition(rows)
    if not (verdict := verify_partition(Instance(gadget.region(state), DELTA), partition)):
        raise InputError(str(verdict.reason))
    if (cost := cost_of(gadget, state, partition)) != minimum:
        raise InputError(f"its partition costs {cost}, not {minimum}")
    is_drawn = wall_finder(partition)
    for ((x, y), _), wanted in zip(gadget.ports, state, strict=True) if gadget.style.counts else ():
        chords = {
            "H": Segment(HORIZONTAL, y, x - 2, x + 2),
            "V": Segment(VERTICAL, x, y - 2, y + 2),
        }
        if [name for name, chord in chords.items() if is_drawn(chord)] != [wanted]:
            raise InputError(f"the port at {(x, y)} is not in state {wanted}")


def _no(folder: Path, manifest: dict[str, Any]) -> Iterator[str]:
    instance = read_instance(folder / INSTANCE)
    with located(folder / MANIFEST):
        if not _is_table(groups := manifest.get("groups")):
            raise InputError('"groups" must be lists of literals')
        claim = claims.answer_is_no(instance, list(map(tuple, groups)))
    _check_proof(folder, NO, claim)
    count = "" if instance.k is None else f" with at most {instance.k} rectangles"
    yield (
        f"the polygon of {instance.polygon.vertex_count} vertices in {INSTANCE} has no vertex-cut "
        f"partition of width {spell(instance.delta)}{count}"
    )


def _check_proof(folder: Path, stem: str, rebuilt: Encoding) -> None:
    import dratify

    if read_formula(path := folder / f"{stem}.cnf").clauses != tuple(rebuilt.clauses):
        raise InputError(f"{path}: this is not the formula that the shape gives")
    formula = dratify.CNF(rebuilt.variable_count)
    for clause in rebuilt.clauses:
        formula.add(map(dratify.from_dimacs, clause))
    proof = read_text(path := folder / f"{stem}.drat")
    with located(path):
        for number, line in enumerate(proof.splitlines(), 1):
            if not _STEP.fullmatch(line):
                raise InputError(f"line {number}: this is not a step of a DRAT proof")
        if proof.strip().rpartition("\n")[2].strip() != "0":
            raise InputError("the proof fails: it does not end with the empty clause")
        if not (result := dratify.check_proof(formula, proof)).ok or not result.reached_empty:
            raise InputError(f"the proof fails: {result.reason}")


_STEP = re.compile(r"\s*((d\s+)?(-?[1-9][0-9]{0,6}\s+)*0\s*|c.*)?")


def _record(path: Path) -> dict[str, Any]:
    text = read_text(path)
    with located(path):
        if not isinstance(record := loads(text), dict):
            raise InputError("a JSON object is expected")
    return record


def _is_table(rows: Any) -> TypeGuard[list[list[int]]]:
    return isinstance(rows, list) and all(
        isinstance(row, list) and all(type(number) is int for number in row) for row in rows
    )
