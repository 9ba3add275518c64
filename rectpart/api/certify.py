"""Write certificates: folders that `recheck` accepts without trusting any solver."""

from pathlib import Path

from rectpart.budget import Budget
from rectpart.errors import InputError
from rectpart.formats.exact_json import dumps
from rectpart.formats.files import PathLike, check_writable, read_text
from rectpart.formats.reduction.certificates import (
    INSTANCE,
    KIT,
    MANIFEST,
    NO,
    Files,
    file_stem,
    write_certificate,
)
from rectpart.formats.reduction.dimacs import is_formula
from rectpart.formats.reduction.kits import KitLike, read_gadgets
from rectpart.formats.writing import write_instance
from rectpart.geometry.partition import Instance
from rectpart.progress import track
from rectpart.reduction.kit.text import BUILT_IN, kit_lines
from rectpart.sat.counting import Encoding, Group, within
from rectpart.sat.dimacs import dimacs_lines
from rectpart.sat.solver import sat_solver
from rectpart.solver.rays.cnf import encode
from rectpart.solver.rays.model import whole_model
from rectpart.verify import claims
from rectpart.verify.gadgets import KitReport, report_on_kit


def names_a_formula(subject: str) -> bool:
    """Or else a kit or a file of gadgets."""
    if subject in BUILT_IN:
        return False
    is_there = subject == "-" or Path(subject).exists()
    return is_formula(subject, read_text(subject) if is_there else "")


def certify(kit: KitLike, folder: PathLike, *, time_limit: float | None = None) -> KitReport:
    """Write, for each gadget, its intended partitions and a proof that nothing else is as good.

    Nothing is written unless the report that comes back is valid.
    """
    budget = Budget.start(time_limit)
    check_writable(Path(folder, MANIFEST))
    if not (report := report_on_kit(read_gadgets(kit), budget)):
        return report
    files: Files = {KIT: kit_lines(report.kit)}
    for index, found in enumerate(track(report.gadgets, "proving")):
        gadget, minimum, stem = found.gadget, found.minimum or 0, file_stem(index, found.gadget)
        partitions = {state: found.partitions[state].rectangles for state in gadget.intended}
        files[f"{stem}.json"] = dumps({"minimum": minimum, "partitions": partitions}), "\n"
        files |= _proof(stem, claims.gadget_is_sound(gadget, minimum), budget)
    write_certificate(folder, files, {"claim": "gadgets"})
    return report


def certify_no(instance: Instance, folder: PathLike, *, time_limit: float | None = None) -> None:
    """Write a proof that TH is false. Raises `InputError` if it is true."""
    budget = Budget.start(time_limit)
    check_writable(Path(folder, MANIFEST))
    groups: list[Group] = []
    if instance.k is not None:
        outline, model = whole_model(instance.polygon, instance.delta, budget)
        encoding, costly, floor = encode(model)
        found = within(encoding, costly, outline.half_cuts(instance.k) - floor, budget)
        groups = [] if isinstance(found, set) else found
    files = _proof(NO, claims.answer_is_no(instance, groups), budget)
    write_instance(Path(folder, INSTANCE), instance)
    write_certificate(folder, files, {"claim": "no", "groups": groups})


def _proof(stem: str, claim: Encoding, budget: Budget) -> Files:
    with sat_solver(claim.clauses, budget, with_proof=True) as solver:
        if solver.solve():
            raise InputError("there is a partition, so there is nothing to refute")
        return {
            f"{stem}.cnf": dimacs_lines(claim.clauses, claim.variable_count),
            f"{stem}.drat": [f"{line}\n" for line in solver.proof()],
        }
