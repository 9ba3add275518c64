"""``rectpart suite``: a graded benchmark set."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from rectpart.cli import options
from rectpart.cli.console import show, show_json, show_table


def command(
    out: Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="The folder to write.")],
    kind: Annotated[
        Literal["instance", "dimacs", "wcnf", "mps"],
        typer.Option("--as", help="The polygons as JSON, or their ray models for other solvers."),
    ] = "instance",
    kit: options.KitOption = "compact",
    family: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A family to write; may be repeated.  [default: all]"),
    ] = None,
    up_to: Annotated[
        Literal["trivial", "easy", "medium", "hard", "open"],
        typer.Option(help="The hardest grade to write."),
    ] = "open",
    seed: options.Seed = 0,
    jobs: options.Jobs = None,
    as_json: options.AsJson = False,
) -> None:
    """Write a graded benchmark set, with a manifest.

    Each instance comes as a yes and as a no, and records its answer and the command that makes it
    again. No solver that we measured decides the no of the grade "open" in a minute.
    """
    from rectpart.api.suite import suite

    written = suite(out, kind, kit=kit, seed=seed, families=family or (), up_to=up_to, jobs=jobs)
    if as_json:
        entries = [entry._asdict() for entry in written.entries]
        show_json({"manifest": str(written.manifest), "instances": entries})
        return
    rows = ((entry.file, f"{entry.vertices:,}", entry.grade) for entry in written.entries)
    show_table(("file", "vertices", "grade"), rows)
    show(f"wrote {written.manifest}")
