"""``rectpart draw``: a picture of any file that the other commands read or write."""

import re
from pathlib import Path
from typing import Annotated, Literal

import typer

from rectpart.cli import options
from rectpart.errors import InputError

View = Literal["polygon", "grid", "partition"]

_DIMACS = re.compile(r"^\s*p\s+cnf\s", re.IGNORECASE | re.MULTILINE)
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
        Path, typer.Option("--out", "-o", metavar="PICTURE", help="Ends in .svg, .png or .pdf.")
    ],
    view: Annotated[
        View | None,
        typer.Option(
            help="Of a formula: its polygon by gadget, its grid drawing, or a partition by signal."
            "  [default: polygon]"
        ),
    ] = None,
    partition: Annotated[
        str | None, typer.Option(metavar="FILE", help="Rectangles to lay over the polygon.")
    ] = None,
    objectives: Annotated[
        bool,
        typer.Option("--objectives", help="Of a polygon: its best partitions side by side."),
    ] = False,
    kit: options.KitOption = "paper",
    time_limit: options.TimeLimit = None,
) -> None:
    """Draw FILE as SVG, PNG or PDF."""
    from rectpart import check, check_gadgets, draw, read_partition, reduce
    from rectpart.drawing.canvas import picture_kind
    from rectpart.formats.files import check_writable, read_bytes
    from rectpart.reduction.kit.text import BUILT_IN

    picture_kind(out)
    check_writable(out, source=file)
    overlay = read_partition(partition) if partition else None
    kind = "gadgets" if file in BUILT_IN else _kind(file, read_bytes(file))
    if view and kind != "formula":
        raise InputError(f"{file}: --view is for a formula")
    subject: object
    if kind == "gadgets":
        subject = check_gadgets(file, time_limit=time_limit)
    elif kind == "shapes":
        subject = _shapes(file, objectives, time_limit)
    elif view == "partition" and overlay is None:
        if not (subject := check(file, kit, time_limit=time_limit)).th:
            raise InputError(f"{file}: the answer is no, so there is no partition to draw")
    else:
        reduction = reduce(file, kit, time_limit=time_limit)
        subject = reduction.drawing if view == "grid" else reduction
    draw(subject, out, partition=overlay)


def _kind(file: str, data: bytes) -> Literal["formula", "gadgets", "shapes"]:
    from rectpart.formats.files import decode, suffix_of

    try:
        text = decode(data)
    except InputError:
        return "shapes"
    if suffix_of(file) == ".cnf" or _DIMACS.search(text):
        return "formula"
    return "gadgets" if _GADGETS.search(text) else "shapes"


def _shapes(file: str, objectives: bool, time_limit: float | None) -> object:
    from rectpart import partition, read_instance
    from rectpart.formats.reading import read_drawable

    if not objectives:
        return read_drawable(file)
    polygon = read_instance(file).polygon
    return [partition(polygon, goal, time_limit=time_limit) for goal in ("ink", "thick", "count")]
