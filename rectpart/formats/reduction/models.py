"""An instance as a problem for other solvers: DIMACS CNF, WCNF or MPS.

All three hold the ray model. The CNF is satisfiable exactly when TH is true. The other two minimise
the number of cuts, and a comment says what optimum makes TH true.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from rectpart.errors import check_choice
from rectpart.formats.files import PathLike, suffix_of, write_text
from rectpart.formats.writing import write_instance
from rectpart.geometry.numbers import spell
from rectpart.geometry.partition import Instance
from rectpart.sat.dimacs import clause_line, comment_lines, dimacs_lines
from rectpart.sat.solver import interruptible
from rectpart.solver.rays.cnf import encode
from rectpart.solver.rays.model import RayModel, whole_model

ModelFormat = Literal["instance", "dimacs", "wcnf", "mps"]

SUFFIXES: dict[str, ModelFormat] = {".cnf": "dimacs", ".wcnf": "wcnf", ".mps": "mps"}


def kind_of(path: PathLike) -> ModelFormat:
    return SUFFIXES.get(suffix_of(path), "instance")


def export(
    path: PathLike,
    instance: Instance,
    kind: ModelFormat | None = None,
    *,
    command: str = "",
    known: tuple[bool, str] | None = None,
) -> None:
    """Write an instance in the format that `kind` or else the suffix tells; by default as JSON.

    `command` is recorded in the file, as the way to make it again. So is `known`: whether TH is
    true, and by what that is known. No reader of ours looks at either.
    """
    kind = kind or kind_of(path)
    record = {"command": command} if command else {}
    answer_note = ""
    if known:
        is_true, reason = known
        record |= {"answer": "yes" if is_true else "no", "known_by": reason}
        answer_note = f"answer: {record['answer']}, known by {reason}"
    if kind == "instance":
        write_instance(path, instance, **record)
        return
    check_choice(kind, ModelFormat)
    outline, model = whole_model(instance.polygon, instance.delta)
    bound = "no bound on the count" if instance.k is None else f"k = {instance.k}"
    notes = [command, f"the ray model of TH with delta = {spell(instance.delta)} and {bound}"]
    if kind == "dimacs":
        half_cuts = None if instance.k is None else outline.half_cuts(instance.k)
        write_text(path, _dimacs(model, half_cuts, [*notes, answer_note]))
        return
    if instance.k is None:
        notes.append("TH is true if there is any solution")
    else:
        notes.append(f"TH is true if the optimum is at most {instance.k - outline.surplus}")
    lines = _wcnf if kind == "wcnf" else _mps
    write_text(path, lines(model, model.cut_variables(), [*notes, answer_note]))


def _dimacs(model: RayModel, half_cuts: int | None, notes: list[str]) -> Iterable[str]:
    from pysat.card import CardEnc, EncType

    if half_cuts is None:
        return dimacs_lines(model.clauses, model.variable_count, notes)
    encoding, costly, floor = encode(model)
    if half_cuts < floor:
        encoding.clauses.append(())
    elif half_cuts - floor < len(costly):
        top = encoding.variable_count
        with interruptible():
            bound = CardEnc.atmost(costly, half_cuts - floor, top, encoding=EncType.kmtotalizer)
        encoding.clauses += bound.clauses
        encoding.variable_count = max(top, bound.nv)
    return dimacs_lines(encoding.clauses, encoding.variable_count, notes)


def _wcnf(model: RayModel, cuts: Sequence[int], notes: list[str]) -> Iterator[str]:
    """The format of the MaxSAT Evaluations since 2022."""
    yield from comment_lines(notes)
    yield from (f"h {clause_line(clause)}" for clause in model.clauses)
    yield from (f"1 {-cut} 0\n" for cut in cuts)


def _mps(model: RayModel, cuts: Sequence[int], notes: list[str]) -> Iterator[str]:
    """Free MPS. A clause says that its literals add up to at least 1."""
    entries, costly = defaultdict(list), set(cuts)
    for row, clause in enumerate(model.clauses):
        for literal in clause:
            entries[abs(literal)].append(f"c{row} {1 if literal > 0 else -1}")
    # With no column at all, HiGHS does not look at the rows.
    variables = range(1, max(model.variable_count, 1) + 1)
    yield from comment_lines(notes, "*")
    yield "NAME rectpart\nROWS\n N cuts\n"
    yield from (f" G c{row}\n" for row in range(len(model.clauses)))
    yield "COLUMNS\n"
    for variable in variables:
        for entry in f"cuts {int(variable in costly)}", *entries[variable]:
            yield f" x{variable} {entry}\n"
    yield "RHS\n"
    for row, clause in enumerate(model.clauses):
        if least := 1 - sum(literal < 0 for literal in clause):
            yield f" rhs c{row} {least}\n"
    yield "BOUNDS\n"
    yield from (f" BV bounds x{variable}\n" for variable in variables)
    yield "ENDATA\n"
