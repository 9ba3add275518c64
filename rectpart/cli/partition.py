"""``rectpart partition``: an optimal partition of each polygon in a file."""

from fractions import Fraction
from math import ceil
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import (
    BAD_INPUT,
    UNKNOWN,
    show,
    show_json,
    show_table,
    tell,
)
from rectpart.errors import InputError, located
from rectpart.geometry.numbers import Number, parse_number, spell
from rectpart.solver.solution import Algorithm, Cuts, Objective

if TYPE_CHECKING:
    from rectpart.formats.results import LayoutResult, Outcome

LISTED = 400
"""People get a row for each shape, or a line for each fault, up to so many."""


def command(
    file: Annotated[
        str,
        typer.Argument(
            metavar="FILE",
            help="JSON, GeoJSON, WKT, CSV, GDSII, OASIS or a PNG mask; - for standard input.",
        ),
    ],
    objective: Annotated[
        Objective,
        typer.Option(help="Least total cut length, largest smallest side, or fewest rectangles."),
    ] = "ink",
    cuts: Annotated[
        Cuts, typer.Option(help="Cuts start at reflex vertices, or anywhere on the boundary.")
    ] = "vertex",
    min_side: Annotated[
        str, typer.Option(metavar="D", help="Allow no rectangle with a side shorter than this.")
    ] = "0",
    layer: Annotated[
        list[str] | None,
        typer.Option(metavar="L/D", help="A layer to read; may be repeated.  [default: all]"),
    ] = None,
    cell: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The cell to read.  [default: every top cell]"),
    ] = None,
    invert: Annotated[
        bool, typer.Option("--invert", help="Partition a mask's dark pixels, not its light ones.")
    ] = False,
    grid: Annotated[
        str | None,
        typer.Option(
            metavar="STEP",
            help="Snap coordinates to multiples of this; 0 for never.  [default: float noise only]",
        ),
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(
            "--out",
            "-o",
            metavar="OUT",
            help="Write .json, .jsonl, .geojson, .wkt, .csv, .gds, .oas, .svg, .png or .pdf.",
        ),
    ] = None,
    algorithm: Annotated[Algorithm, typer.Option(help="The solver to use.")] = "auto",
    time_limit: Annotated[
        float | None,
        typer.Option(metavar="SECONDS", help="For each polygon: then settle for the best found."),
    ] = None,
    memory_limit: Annotated[
        float | None, typer.Option(metavar="MB", help="For each process: likewise.")
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option(metavar="N", help="Processes to use.  [default: all cores, if it pays]"),
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster at this address.")
    ] = None,
    as_json: options.AsJson = False,
) -> None:
    """Cut each polygon in FILE into rectangles, optimally.

    A bad shape is reported with its place, the others are still solved, and the exit code is 2.
    """
    from rectpart.api.layouts import partition_layout, write_layout
    from rectpart.formats.files import check_writable
    from rectpart.formats.reading import read_layout
    from rectpart.formats.writing import output_suffix, result_records

    with located("--min-side"):
        least = parse_number(min_side)
    with located("--grid"):
        step = None if grid is None else parse_number(grid)
    if out:
        output_suffix(out)
        check_writable(out, source=file)
    layout = read_layout(file, layers=layer or (), cell=cell, grid=step, invert=invert)
    result = partition_layout(
        layout, objective, cuts=cuts, min_side=least, algorithm=algorithm,
        time_limit=time_limit, memory_limit=memory_limit, jobs=jobs, scheduler=scheduler,
    )  # fmt: skip

    refusal = None
    try:
        if out and result.solutions:
            write_layout(out, result)
    except InputError as error:
        refusal = error  # The results are still shown.
    if str(out) != "-" and (len(result.outcomes) > 1 or result.outcomes[0].solution):
        if as_json:
            for record in result_records(result):
                show_json(record)
        else:
            _show(result, least)
    _report(result, None if refusal else out)
    if refusal:
        raise refusal
    if result.tally["bad"] or result.tally["unknown"]:
        raise typer.Exit(BAD_INPUT if result.tally["bad"] else UNKNOWN)


def _show(result: "LayoutResult", least: Number) -> None:
    outcomes = result.outcomes
    rows = (_row(number, outcome) for number, outcome in enumerate(outcomes[:LISTED], 1))
    show_table(("polygon", "rectangles", "ink", "width", "result"), rows)
    if len(outcomes) > LISTED:
        show(f"… and {len(outcomes) - LISTED:,} more, which --json or -o gives")
    if len(outcomes) == 1 and (solutions := result.solutions):
        rectangles = solutions[0].rectangles
        show("", *rectangles[:LISTED])
        if len(rectangles) > LISTED:
            show(f"… and {len(rectangles) - LISTED:,} more, which --json or -o gives")
    if result.tally["too thin"]:
        show(f"too thin: no partition exists in which every side is at least {spell(least)}")


def _row(number: int, outcome: "Outcome") -> list[object]:
    solution, verdict = outcome.solution, str(outcome.status)
    if solution and verdict == "unproven":
        verdict = "not proven optimal"
        if solution.factor is not None:
            verdict += f", but within {spell(Fraction(ceil(1000 * solution.factor), 1000))} times"
    measures = (solution.count, solution.ink, solution.width) if solution else (None,) * 3
    cells = ["-" if measure is None else spell(measure) for measure in measures]
    return [outcome.shape.name or f"#{number}", *cells, verdict]


def _report(result: "LayoutResult", out: Path | None) -> None:
    """Faults and the summary go to standard error."""
    faults = [outcome for outcome in result.outcomes if outcome.error]
    for outcome in faults[:LISTED]:
        unknown = "unknown: " * (outcome.status == "unknown")
        tell(f"{unknown}{result.layout.where(outcome.shape)}: {outcome.error}")
    if len(result.outcomes) > 1:
        tell(result.summary())
    missing = len(result.outcomes) - len(result.solutions)
    if out and missing == len(result.outcomes) and (missing > 1 or not faults):
        tell(f"{out} is not written: there is no partition to put in it")
    elif out and 0 < missing < len(result.outcomes):
        tell(f"warning: {out} has no rectangles for {missing:,} of the shapes")
