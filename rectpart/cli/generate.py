"""``rectpart generate``: formulas, hard instances and polygons from a seed."""

from typing import Annotated, Literal

import typer

from rectpart.budget import Budget
from rectpart.cli import options
from rectpart.errors import InputError


def command(
    family: Annotated[str, typer.Argument(metavar="FAMILY", help="One of those above.")],
    size: Annotated[int, typer.Option(metavar="N", help="What it counts is said above.")],
    seed: options.Seed = 0,
    out: Annotated[
        str, typer.Option("--out", "-o", metavar="F.cnf", help="The file to write; - to print it.")
    ] = "-",
    answer: Annotated[
        Literal["yes", "no"] | None,
        typer.Option(help="Whether the formula is to be satisfiable, where there is a choice."),
    ] = None,
    three: Annotated[
        bool, typer.Option("--three", help="Give every clause exactly three distinct variables.")
    ] = False,
    kind: Annotated[
        Literal["formula", "instance", "dimacs", "wcnf", "mps"] | None,
        typer.Option(
            "--as",
            help="The formula, its polygon, or that polygon's ray model.  "
            "[default: formula, or by .json, .wcnf or .mps]",
        ),
    ] = None,
    kit: options.KitOption = "paper",
    time_limit: options.TimeLimit = None,
) -> None:
    """Write a planar formula, its instance, or a polygon. The file records how to make it again.

    \b
    Formulas of N clauses:
      random         the answer is left to chance
      planted        satisfiable
      unsatisfiable  fails by one clause
      twins          that formula, or with --answer yes the same but for one literal
    Hard formulas, with --answer:
      parity         Tseitin's, on a grid of N by N
      dominoes       a mutilated chessboard of N by 2N, which is hard when smallest
      pigeonhole     with N holes
      threshold      random 3-SAT in N variables
    Polygons of about N vertices, or with N point holes:
      diamond, comb, spiral, random-polygon, points
    """
    from rectpart.api.generate import kind_to_write, write_generated, write_shape
    from rectpart.formats.files import check_writable
    from rectpart.geometry import families as shapes
    from rectpart.sat.families import FAMILIES, Recipe

    check_writable(out)
    if family in shapes.FAMILIES:
        if answer or three or kind not in (None, "instance"):
            raise InputError(
                f"--answer, --three and --as are for formulas, and {family} is a shape"
            )
        write_shape(out, family, size, seed)
    elif family in FAMILIES:
        recipe = Recipe(family, size, seed, None if answer is None else answer == "yes", three)
        write_generated(out, recipe, kind or kind_to_write(out), kit, Budget.start(time_limit))
    else:
        names = ", ".join([*FAMILIES, *shapes.FAMILIES])
        raise InputError(f"there is no family {family!r}; there are {names}")
