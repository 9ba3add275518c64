"""``rectpart check``: a formula's answer, found through its polygon and confirmed."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from rectpart.cli import options
from rectpart.cli.console import CHECK_FAILED, show, show_json
from rectpart.cli.reduce import describe, measures

if TYPE_CHECKING:
    from rectpart.verify.crosscheck import CrossCheck

LISTED = 200
"""Literals of the assignment that people are shown."""


def command(
    file: options.FormulaFile,
    kit: options.KitOption = "paper",
    engine: options.EngineOption = "search",
    out: Annotated[
        Path | None,
        typer.Option(
            "--out", "-o", metavar="DIR", help="A folder for the instance, partition and pictures."
        ),
    ] = None,
    pictures: Annotated[
        Literal["svg", "png", "pdf", "none"], typer.Option(help="The format of those pictures.")
    ] = "svg",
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
        file, kit, engine=engine, strict=strict, max_vertices=max_vertices,
        time_limit=time_limit, memory_limit=memory_limit,
    )  # fmt: skip
    if as_json:
        keys = "satisfiable", "th", "agree", "assignment"
        record = {key: getattr(result, key) for key in keys} | measures(result.reduction)
        show_json(record | {"faults": [fault._asdict() for fault in result.faults]})
    else:
        _show(result, engine)
    if out and (written := _save(result, out, pictures)) and not as_json:
        show(f"wrote       {', '.join(written)} in {out}")
    if not result.agree:
        raise typer.Exit(CHECK_FAILED)


def _show(result: "CrossCheck", engine: str) -> None:
    if result.reduction:
        show(f"polygon     {describe(result.reduction)}")
    if result.th is not None:
        count = f", with {result.partition.count:,} rectangles" if result.partition else ""
        show(f"TH          {'yes' if result.th else 'no'}{count} ({engine})")
    show(f"SAT solver  {'satisfiable' if result.satisfiable else 'unsatisfiable'}")
    if (literals := result.assignment) is not None:
        listed = " ".join(map(str, literals[:LISTED])) + " …" * (len(literals) > LISTED)
        show(f"assignment  {listed or 'empty'} (read off the partition)")
    show(*(f"FAILED      {fault}" for fault in result.faults))
    if result.agree:
        show(f"agree       yes{', and both witness maps hold' * result.satisfiable}")


def _save(result: "CrossCheck", folder: Path, pictures: str) -> list[str]:
    from rectpart.formats.writing import write_instance, write_partition

    if (reduction := result.reduction) is None:
        return []
    # A partition of an earlier instance must not lie beside this one.
    for suffix in "json", "svg", "png", "pdf":
        (folder / f"partition.{suffix}").unlink(missing_ok=True)
    write_instance(folder / "instance.json", reduction.instance)
    written = ["instance.json"]
    if result.partition:
        write_partition(folder / "partition.json", result.partition)
        written.append("partition.json")
    if pictures != "none":
        from rectpart.api.draw import draw

        subjects: dict[str, object] = {"grid": reduction.drawing, "polygon": reduction}
        for name, subject in (subjects | {"partition": result} if result.th else subjects).items():
            draw(subject, folder / f"{name}.{pictures}")
            written.append(f"{name}.{pictures}")
    return written
