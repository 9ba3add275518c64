"""``rectpart reduce``: a formula to an instance."""

import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from rectpart.cli import options
from rectpart.cli.console import show, show_json

if TYPE_CHECKING:
    from rectpart.reduction.reduce import Reduction

AsInPaper = Annotated[
    bool,
    typer.Option(
        "--as-in-paper",
        help="Make vertical cuts mean true on every wire, and invert each negated literal.",
    ),
]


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
    as_in_paper: AsInPaper = False,
    strict: options.Strict = False,
    max_vertices: options.MaxVertices = None,
    time_limit: options.TimeLimit = None,
    memory_limit: options.MemoryLimit = None,
    as_json: options.AsJson = False,
) -> None:
    """Turn a formula into a polygon with holes, a width and a count.

    The polygon can be cut into at most that many rectangles, none thinner than that width, exactly
    when the formula is satisfiable. The formula is not solved.
    """
    from rectpart.api.check import reduce
    from rectpart.formats.files import check_writable
    from rectpart.formats.reduction.models import export, kind_of

    check_writable(out, source=file)
    reduction = reduce(
        file, kit, as_in_paper=as_in_paper, strict=strict, max_vertices=max_vertices,
        time_limit=time_limit, memory_limit=memory_limit,
    )  # fmt: skip
    kind = kind or kind_of(out)
    again = ["rectpart", "reduce", Path(file).name, "--kit", Path(kit).name, "--as", kind]
    if as_in_paper:
        again.append("--as-in-paper")
    export(out, reduction.instance, kind, command=shlex.join(again))
    if out == "-":
        return
    if as_json:
        show_json(measures(reduction))
    else:
        show(f"{out}: {reduction.summary}")


def measures(reduction: "Reduction | None") -> dict[str, object]:
    if reduction is None:
        return dict.fromkeys(("vertices", "holes", "delta", "k", "crossovers", "split_clauses"))
    instance = reduction.instance
    return {
        "vertices": instance.polygon.vertex_count,
        "holes": len(instance.polygon.holes),
        "delta": instance.delta,
        "k": instance.k,
        "crossovers": reduction.crossovers,
        "split_clauses": reduction.split_clauses,
    }
