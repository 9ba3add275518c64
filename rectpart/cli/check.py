"""``rectpart check``: a formula's answer, found through its polygon and confirmed."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from rectpart.cli import options
from rectpart.cli.console import CHECK_FAILED, show, show_json
from rectpart.cli.reduce import AsInPaper, measures
from rectpart.progress import doing

if TYPE_CHECKING:
    from rectpart.geometry.partition import Instance
    from rectpart.verify.crosscheck import CrossCheck

LISTED = 200
"""Literals of the assignment that people are shown."""

_ENGINES = {"search": "an exhaustive search", "sat": "the sat engine"}


def command(
    file: options.FormulaFile,
    kit: options.KitOption = "paper",
    engine: options.EngineOption = "search",
    out: Annotated[
        Path | None,
        typer.Option(
            "--out",
            "-o",
            metavar="DIR",
            help="A folder for the instance, its partition or nearest miss, and pictures.",
        ),
    ] = None,
    pictures: Annotated[
        Literal["svg", "png", "pdf", "none"], typer.Option(help="The format of those pictures.")
    ] = "svg",
    as_in_paper: AsInPaper = False,
    strict: options.Strict = False,
    max_vertices: options.MaxVertices = None,
    time_limit: options.TimeLimit = None,
    memory_limit: options.MemoryLimit = None,
    as_json: options.AsJson = False,
) -> None:
    """Answer a formula through its polygon, and cross-check.

    An engine decides the polygon, and a SAT solver the formula. The exit code is 0 when the two
    agree, on yes or on no, and 1 when a check fails.
    """
    from rectpart.api.check import check
    from rectpart.formats.files import check_writable

    if out:
        check_writable(out / "instance.json", source=file)
    result = check(
        file, kit, engine=engine, nearest=out is not None, as_in_paper=as_in_paper, strict=strict,
        max_vertices=max_vertices, time_limit=time_limit, memory_limit=memory_limit,
    )  # fmt: skip
    written = _save(result, out, pictures) if out else []
    if as_json:
        show_json(_record(result))
    else:
        show(*(f"{label:12}{text}" for label, text in _lines(result, engine)))
        if written:
            show(f"{'wrote':12}{', '.join(written)} in {out}")
    if not result.agree:
        raise typer.Exit(CHECK_FAILED)


def _record(result: "CrossCheck") -> dict[str, object]:
    return {
        "satisfiable": result.satisfiable,
        "th": result.th,
        "agree": result.agree,
        "assignment": result.assignment,
        **measures(result.reduction),
        "faults": [fault._asdict() for fault in result.faults],
        "excess": result.excess,
    }


def _lines(result: "CrossCheck", engine: str) -> Iterator[tuple[str, str]]:
    if reduction := result.reduction:
        yield "polygon", reduction.summary
        yield "question", _question(reduction.instance)
    if result.partition:
        yield "answer", f"yes: {_ENGINES[engine]} cut it into {result.partition.count:,}"
    elif result.th is not None:
        yield "answer", f"no: {_ENGINES[engine]} ruled out every way"
    if result.nearest:
        yield "why", result.nearest.sentence
    if (literals := result.assignment) is not None:
        listed = " ".join(map(str, literals[:LISTED])) or "empty"
        more = " …" if len(literals) > LISTED else ""
        yield "assignment", f"{listed}{more} (read off the rectangles; a minus means false)"
    yield "SAT solver", f"the formula is {'satisfiable' if result.satisfiable else 'unsatisfiable'}"
    for fault in result.faults:
        yield "FAILED", str(fault)
    if result.agree and result.satisfiable:
        yield "agree", "yes: that assignment satisfies it, and the solver's gives a partition too"
    elif result.agree:
        yield "agree", "yes: the polygon and the formula both say no"


def _question(instance: "Instance") -> str:
    count = "" if instance.k is None else f"at most {instance.k:,} "
    return (
        f"can cuts from its inner corners make {count}rectangles, "
        f"none thinner than {instance.delta}?"
    )


def _save(result: "CrossCheck", folder: Path, pictures: str) -> list[str]:
    from rectpart.formats.writing import write_instance, write_partition

    if (reduction := result.reduction) is None:
        return []
    doing("writing the files")
    # What was found for an earlier instance must not lie beside this one.
    for name, suffix in product(("partition", "nearest"), ("json", "svg", "png", "pdf")):
        (folder / f"{name}.{suffix}").unlink(missing_ok=True)
    write_instance(folder / "instance.json", reduction.instance)
    written = ["instance.json"]
    if result.partition:
        write_partition(folder / "partition.json", result.partition)
        written.append("partition.json")
    if result.nearest and result.nearest.excess is not None:
        write_partition(folder / "nearest.json", result.nearest.partition)
        written.append("nearest.json")
    if pictures != "none":
        from rectpart.api.draw import View, draw

        views: dict[str, View] = {"grid": "grid", "polygon": "polygon"}
        if result.th or result.nearest:
            views["partition" if result.th else "nearest"] = "partition"
        for name, view in views.items():
            draw(result, folder / f"{name}.{pictures}", view=view)
            written.append(f"{name}.{pictures}")
    return written
