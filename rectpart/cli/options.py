"""Arguments and options that several commands share."""

from typing import Annotated, Literal

import typer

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
    str, typer.Argument(metavar="KIT or FILE", help="paper, thickness, or a file of gadgets.")
]
KitOption = Annotated[
    str,
    typer.Option(
        "--kit", metavar="K", help="paper, thickness, or a file of gadgets that replace theirs."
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
Bound = Annotated[
    int | None, typer.Option("--k", metavar="N", help="The most rectangles, instead of the file's.")
]
