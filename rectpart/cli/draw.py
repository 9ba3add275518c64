"""``rectpart draw``: a picture of any file that the other commands read or write."""

import re
from pathlib import Path
from typing import Annotated, Literal

import typer

from rectpart.cli import options
from rectpart.cli.reduce import AsInPaper
from rectpart.errors import InputError

View = Literal["polygon", "grid", "partition"]

_LITERAL = re.compile(r"([-¬]?)x?([0-9]{1,18})")
_GADGETS = re.compile(r"^\s*(states|needs|gadget)\s*:", re.IGNORECASE | re.MULTILINE)


def command(
    file: Annotated[
        str,
        typer.Argument(
            metavar="FILE",
            help="A formula, an instance, a partition, polygons, gadgets, or the name of a kit.",
        ),
    ],
    out: Annotated[
        Path,
        typer.Option(
            "--out",
            "-o",
            metavar="PICTURE",
            help="Ends in .svg, .png or .pdf; or in .html, for a formula's interactive page.",
        ),
    ],
    view: Annotated[
        View | None,
        typer.Option(
            help="Of a formula: its polygon by gadget, its grid drawing, or a partition by signal,"
            " which after a no is the nearest miss.  [default: polygon]"
        ),
    ] = None,
    assignment: Annotated[
        str | None,
        typer.Option(
            metavar="LITERALS",
            help="Of a formula: cut its polygon by these literals, such as '1 -2 3', whether they"
            " satisfy it or not. Other variables are false.",
        ),
    ] = None,
    gadget: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Of a kit: this gadget, in every state with its cost."),
    ] = None,
    partition: Annotated[
        str | None, typer.Option(metavar="FILE", help="Rectangles to lay over the polygon.")
    ] = None,
    objectives: Annotated[
        bool,
        typer.Option("--objectives", help="Of a polygon: its best partitions side by side."),
    ] = False,
    kit: options.KitOption = "paper",
    as_in_paper: AsInPaper = False,
    no_title: Annotated[bool, typer.Option("--no-title", help="Leave the title out.")] = False,
    time_limit: options.TimeLimit = None,
) -> None:
    """Draw FILE as SVG, PNG or PDF, or a formula as a page to play with."""
    from rectpart import check, check_gadgets, draw, read_partition, reduce
    from rectpart.drawing.canvas import picture_kind
    from rectpart.formats.files import check_writable, read_bytes
    from rectpart.reduction.kit.text import BUILT_IN

    is_page = picture_kind(out, or_page=True) == "html"
    check_writable(out, source=file)
    overlay = read_partition(partition) if partition else None
    literals = None if assignment is None else _literals(assignment)
    kind = "gadgets" if file in BUILT_IN else _kind(file, read_bytes(file))
    for_a_formula = {
        "--view": view is not None,
        "--assignment": assignment is not None,
        "--as-in-paper": as_in_paper,
        "a page": is_page,
    }
    for option, is_given in for_a_formula.items():
        if is_given and kind != "formula":
            raise InputError(f"{file}: {option} is for a formula")
    if gadget is not None and kind != "gadgets":
        raise InputError(f"{file}: --gadget is for a kit or a file of gadgets")

    subject: object
    if kind == "gadgets":
        subject = check_gadgets(file, time_limit=time_limit)
    elif kind == "shapes":
        subject = _shapes(file, objectives, time_limit)
    elif view == "partition" and overlay is None and literals is None and not is_page:
        subject = check(file, kit, as_in_paper=as_in_paper, nearest=True, time_limit=time_limit)
    else:
        subject = reduce(file, kit, as_in_paper=as_in_paper, time_limit=time_limit)
    draw(
        subject, out, partition=overlay, view=view, assignment=literals, gadget=gadget,
        title=not no_title,
    )  # fmt: skip


def _literals(text: str) -> list[int]:
    from rectpart.geometry.numbers import quote

    literals = []
    for word in text.replace(",", " ").split():
        if not (found := _LITERAL.fullmatch(word)):
            raise InputError(f"--assignment: {quote(word)} is not a literal, such as 2 or -2")
        sign, variable = found.groups()
        literals.append(-int(variable) if sign else int(variable))
    return literals


def _kind(file: str, data: bytes) -> Literal["formula", "gadgets", "shapes"]:
    from rectpart.formats.files import decode
    from rectpart.formats.reduction.dimacs import is_formula

    try:
        text = decode(data)
    except InputError:
        return "shapes"
    if is_formula(file, text):
        return "formula"
    return "gadgets" if _GADGETS.search(text) else "shapes"


def _shapes(file: str, objectives: bool, time_limit: float | None) -> object:
    from rectpart import partition, read_instance
    from rectpart.formats.reading import read_drawable

    if not objectives:
        return read_drawable(file)
    polygon = read_instance(file).polygon
    return [partition(polygon, goal, time_limit=time_limit) for goal in ("ink", "thick", "count")]
