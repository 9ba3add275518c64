"""Arguments and options that several commands share."""

from typing import Annotated, Literal

import typer

from rectpart.errors import located
from rectpart.geometry.numbers import Number, parse_number
from rectpart.geometry.snap import checked_grid

AsJson = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
TimeLimit = Annotated[
    float | None,
    typer.Option(metavar="SECONDS", help="Give up after this long, with exit code 3."),
]
MemoryLimit = Annotated[
    float | None,
    typer.Option(metavar="MB", help="Give up past this much memory, with exit code 3."),
]
Jobs = Annotated[
    int | None, typer.Option(metavar="N", help="Processes to use.  [default: all cores]")
]
Seed = Annotated[int, typer.Option(metavar="S", help="The same seed gives the same result.")]

FormulaFile = Annotated[
    str, typer.Argument(metavar="F.cnf", help="A DIMACS file; - for standard input.")
]
InstanceFile = Annotated[
    str, typer.Argument(metavar="I.json", help="An instance, or any file with one polygon.")
]
GadgetsArgument = Annotated[
    str, typer.Argument(metavar="KIT or FILE", help="paper, thickness, compact, or a file.")
]
KitOption = Annotated[
    str,
    typer.Option(
        "--kit", metavar="K", help="paper, thickness, compact, or a file that changes one."
    ),
]
EngineOption = Annotated[
    Literal["search", "sat"],
    typer.Option("--engine", help="The exhaustive search, or a SAT solver on the ray model."),
]
Strict = Annotated[
    bool,
    typer.Option(
        "--strict", help="Refuse a long clause or a non-planar formula, and name the cause."
    ),
]
MaxVertices = Annotated[
    int | None,
    typer.Option(metavar="N", help="Refuse to build a larger polygon.  [default: 10000000]"),
]
Delta = Annotated[
    str | None, typer.Option(metavar="D", help="The least width, instead of the file's.")
]
GridOption = Annotated[
    str | None,
    typer.Option(
        "--grid",
        metavar="STEP",
        help="Snap coordinates to multiples of this; 0 for never.  [default: float noise only]",
    ),
]
Bound = Annotated[
    int | None, typer.Option("--k", metavar="N", help="The most rectangles, instead of the file's.")
]


def checked_number(option: str, text: str | None) -> str | None:
    """It stays text, which tells a fraction from a decimal that may be float noise."""
    if text is not None:
        with located(option):
            parse_number(text)
    return text


def grid_step(text: str | None) -> Number | None:
    with located("--grid"):
        return None if text is None else checked_grid(parse_number(text))
