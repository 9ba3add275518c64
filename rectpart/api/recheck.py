"""Check a certificate again, with no solver.

Every formula is rebuilt from its shape and must equal the stored one, so a swapped file is caught.
The proofs go to `verify/drat.py`, and the partitions to the partition checker.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rectpart.budget import Budget
from rectpart.errors import InputError, located
from rectpart.formats.files import PathLike, read_text
from rectpart.formats.reading import read_instance
from rectpart.formats.reduction.certificates import (
    INSTANCE,
    KIT,
    MANIFEST,
    NO,
    file_stem,
    is_table,
    read_manifest,
    read_record,
)
from rectpart.formats.reduction.dimacs import read_formula
from rectpart.formats.reduction.kits import read_gadgets
from rectpart.geometry.numbers import spell
from rectpart.geometry.partition import Partition
from rectpart.progress import doing, track
from rectpart.reduction.kit.text import BUILT_IN, built_in, claim
from rectpart.sat.counting import Encoding
from rectpart.verify import claims
from rectpart.verify.certificates import Recheck, check_state
from rectpart.verify.drat import check_refutation


def recheck(folder: PathLike, *, time_limit: float | None = None) -> Recheck:
    """Check a folder that `certify`, `certify_no` or `certify_formula` wrote."""
    budget, folder = Budget.start(time_limit), Path(folder)
    manifest = read_manifest(folder)
    if manifest["claim"] == "formula":
        from rectpart.api.theorem import recheck_formula

        return recheck_formula(folder, budget)
    if manifest["claim"] == "gadgets":
        steps = _gadgets(folder, budget)
    else:
        steps = _no(folder, manifest, budget)
    proven: list[str] = []
    try:
        proven.extend(budget.paced(steps))
    except InputError as fault:
        return Recheck(str(fault), tuple(proven))
    return Recheck(None, tuple(proven))


def _gadgets(folder: Path, budget: Budget) -> Iterator[str]:
    kit = read_gadgets(folder / KIT)
    variants = [variant for gadget in kit.gadgets for variant in gadget.variants]
    for index, gadget in enumerate(track(variants, "checking proofs")):
        stem = file_stem(index, gadget)
        record = read_record(path := folder / f"{stem}.json")
        minimum, partitions = record.get("minimum"), record.get("partitions")
        with located(path):
            if type(minimum) is not int or not isinstance(partitions, dict):
                raise InputError('it needs a "minimum" and "partitions"')
            for state in gadget.intended:
                with located(f"state {state}"):
                    check_state(gadget, state, _partition(partitions.get(state)), minimum)
        _check_proof(folder, stem, claims.gadget_is_sound(gadget, minimum), budget)
        cost = f", at {minimum} half-cuts" if gadget.style.counts else ""
        yield f"{gadget.name} {claim(gadget, gadget.intended)}{cost}"
    if kit.name in BUILT_IN and kit == built_in(kit.name):
        yield f"these are the gadgets of the {kit.name} kit, all of them and unchanged"
    elif kit.is_whole:
        with located(folder / KIT):
            kit.validate()
        yield "these gadgets make a whole kit, though not one that rectpart ships"


def _partition(rows: Any) -> Partition:
    if not is_table(rows) or any(len(row) != 4 for row in rows):
        raise InputError("its partition is missing")
    return Partition(rows)


def _no(folder: Path, manifest: dict[str, Any], budget: Budget) -> Iterator[str]:
    instance = read_instance(folder / INSTANCE)
    with located(folder / MANIFEST):
        if not is_table(groups := manifest.get("groups")):
            raise InputError('"groups" must be lists of literals')
        claim = claims.answer_is_no(instance, list(map(tuple, groups)))
    _check_proof(folder, NO, claim, budget)
    count = "" if instance.k is None else f" with at most {instance.k} rectangles"
    yield (
        f"the polygon of {instance.polygon.vertex_count} vertices in {INSTANCE} has no vertex-cut "
        f"partition of width {spell(instance.delta)}{count}"
    )


def _check_proof(folder: Path, stem: str, rebuilt: Encoding, budget: Budget) -> None:
    if read_formula(path := folder / f"{stem}.cnf").clauses != tuple(rebuilt.clauses):
        raise InputError(f"{path}: this is not the formula that the shape gives")
    proof = read_text(path := folder / f"{stem}.drat")
    doing(f"checking {path.name}")
    with located(path):
        check_refutation(rebuilt.clauses, proof, budget)
