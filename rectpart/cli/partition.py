"""``rectpart partition``: an optimal partition of each polygon in a file."""

from pathlib import Path
from typing import Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import BAD_INPUT, UNKNOWN
from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, exact, quote
from rectpart.solver.solution import Algorithm, Cuts, Objective


def command(
    file: Annotated[
        str,
        typer.Argument(
            metavar="FILE",
            help="JSON, GeoJSON, WKT, CSV, GDSII, OASIS, a mask or a grid of tiles; "
            "- for standard input.",
        ),
    ],
    objective: Annotated[
        Objective,
        typer.Option(
            help="Least total cut length, largest smallest side, fewest rectangles, or fewest "
            "slivers and then fewest rectangles."
        ),
    ] = "ink",
    cuts: Annotated[
        Cuts, typer.Option(help="Cuts start at reflex vertices, or anywhere on the boundary.")
    ] = "vertex",
    min_side: Annotated[
        str, typer.Option(metavar="D", help="Allow no rectangle with a side shorter than this.")
    ] = "0",
    sliver: Annotated[
        str | None,
        typer.Option(metavar="D", help="A rectangle with a side shorter than this is a sliver."),
    ] = None,
    layer: Annotated[
        list[str] | None,
        typer.Option(metavar="L/D", help="A layer to read; may be repeated.  [default: all]"),
    ] = None,
    cell: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The cell to read.  [default: every top cell]"),
    ] = None,
    keep_hierarchy: Annotated[
        bool,
        typer.Option(
            "--keep-hierarchy",
            help="Partition each cell's own shapes in place, and keep all else that the file has.",
        ),
    ] = False,
    merge: Annotated[
        bool, typer.Option("--merge", help="First unite the shapes that overlap or touch.")
    ] = False,
    value: Annotated[
        list[str] | None,
        typer.Option(
            metavar="N",
            help="The pixels or tiles of this value are inside; may be repeated.  "
            "[default: the light ones]",
        ),
    ] = None,
    invert: Annotated[
        bool, typer.Option("--invert", help="Partition the other pixels or tiles instead.")
    ] = False,
    grid: options.GridOption = None,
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
    GDSII and OASIS output has each shape without a partition as it was.
    """
    from rectpart.api.layouts import partition_layout, write_layout
    from rectpart.cli import layout_report
    from rectpart.formats.files import check_writable
    from rectpart.formats.reading import read_layout
    from rectpart.formats.writing import has_contents, output_suffix, result_lines

    step = options.grid_step(grid)
    least = _length("--min-side", min_side, denoise=step != 0)
    thin = None if sliver is None else _length("--sliver", sliver, denoise=step != 0)
    if out:
        output_suffix(out)
        check_writable(out, source=file)
    layout = read_layout(
        file, layers=layer or (), cell=cell, grid=step, invert=invert, merge=merge,
        keep_hierarchy=keep_hierarchy, values=[_value(text) for text in value or ()],
    )  # fmt: skip
    layout_report.warn_of_overlap(layout)
    result = partition_layout(
        layout, objective, cuts=cuts, min_side=least, sliver=thin, algorithm=algorithm,
        time_limit=time_limit, memory_limit=memory_limit, jobs=jobs, scheduler=scheduler,
    )  # fmt: skip

    refusal = None
    try:
        if out and has_contents(out, result):
            write_layout(out, result)
    except InputError as error:
        refusal = error  # The results are still shown.
    only_shape_failed = len(result.outcomes) == 1 and not result.outcomes[0].solution
    if str(out) != "-" and not only_shape_failed:
        if as_json:
            for line in result_lines(result):
                print(line)
        else:
            layout_report.show_results(result, exact(least))
    layout_report.tell_faults(result, None if refusal else out)
    if refusal:
        raise refusal
    if result.tally["bad"] or result.tally["unknown"]:
        raise typer.Exit(BAD_INPUT if result.tally["bad"] else UNKNOWN)


def _value(text: str) -> int:
    try:
        return int(text, 16 if text.lower().startswith("0x") else 10)
    except ValueError:
        raise InputError(
            f"--value: {quote(text)} is not a whole number, or a colour such as 0xff0000"
        ) from None


def _length(option: str, text: str, *, denoise: bool) -> Number | str:
    """As text a length may be float noise, and as an exact number it is meant."""
    options.checked_number(option, text)
    return text if denoise else exact(text)
