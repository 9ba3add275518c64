"""``rectpart reduce``: a formula to an instance."""

import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from rectpart.cli import options
from rectpart.cli.console import show, show_json

if TYPE_CHECKING:
    from rectpart.reduction.reduce import Reduction


def command(
    file: options.FormulaFile,
    out: Annotated[
        str,
        typer.Option("--out", "-o", metavar="I.json", help="The file to write; - to print it."),
    ],
    kit: options.KitOption = "paper",
    kind: Annotated[
        Literal["instance", "dimacs", "wcnf", "mps"] | None,
        typer.Option(
            "--as", help="The polygon, or its ray model.  [default: by .cnf, .wcnf or .mps]"
        ),
    ] = None,
    strict: options.Strict = False,
    max_vertices: options.MaxVertices = None,
    time_limit: options.TimeLimit = None,
    memory_limit: options.MemoryLimit = None,
    as_json: options.AsJson = False,
) -> None:
    """Turn a formula into a polygon with holes, a width and a count.

    TH is true of them exactly when the formula is satisfiable. The formula is not solved.
    """
    from rectpart.api.check import reduce
    from rectpart.formats.files import check_writable
    from rectpart.formats.reduction.models import export, kind_of

    check_writable(out, source=file)
    reduction = reduce(
        file, kit, strict=strict, max_vertices=max_vertices,
        time_limit=time_limit, memory_limit=memory_limit,
    )  # fmt: skip
    kind = kind or kind_of(out)
    again = ["rectpart", "reduce", Path(file).name, "--kit", Path(kit).name, "--as", kind]
    export(out, reduction.instance, kind, command=shlex.join(again))
    if out != "-":
        show_json(measures(reduction)) if as_json else show(f"{out}: {describe(reduction)}")


def measures(reduction: "Reduction | None") -> dict[str, object]:
    keys = "vertices", "holes", "delta", "k", "crossovers", "split_clauses"
    if reduction is None:
        return dict.fromkeys(keys)
    instance, polygon = reduction.instance, reduction.instance.polygon
    values = polygon.vertex_count, len(polygon.holes), instance.delta, instance.k
    return dict(zip(keys, (*values, reduction.crossovers, reduction.split_clauses), strict=True))


def describe(reduction: "Reduction") -> str:
    instance, holes = reduction.instance, len(reduction.instance.polygon.holes)
    bound = "no bound on the count" if instance.k is None else f"k = {instance.k:,}"
    size = f"{instance.polygon.vertex_count:,} vertices, {holes:,} hole{'s' * (holes != 1)}"
    return f"{size}, δ = {instance.delta}, {bound}"
