"""``rectpart discover``: search for a gadget."""

from typing import Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import tell


def command(
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="The gadget to find, such as split or constant.")
    ],
    kit: Annotated[
        str, typer.Option(metavar="K", help="One of our kits, or a file that holds that gadget.")
    ] = "paper",
    table: Annotated[
        str | None,
        typer.Option(
            metavar="STATES",
            help="Such as 'HH VV', or 'a or bc' for the thickness kit.  [default: the gadget's]",
        ),
    ] = None,
    shrink: Annotated[
        bool, typer.Option("--shrink", help="Start from the gadget, and look for a smaller one.")
    ] = False,
    out: Annotated[
        str, typer.Option("--out", "-o", metavar="FILE", help="Where to write the gadget.")
    ] = "-",
    seed: options.Seed = 0,
    trials: Annotated[
        int | None, typer.Option(metavar="N", help="[default: up to 2000; 16 to shrink]")
    ] = None,
    rounds: Annotated[
        int, typer.Option(metavar="N", help="The length of a trial. A rare table may need 20000.")
    ] = 250,
    jobs: options.Jobs = None,
    time_limit: options.TimeLimit = None,
) -> None:
    """Search for a shape with a given table, or shrink one.

    The result is a file for gadgets and --kit. If none is found, the exit code is 3.
    """
    from rectpart.api.discover import discover
    from rectpart.formats.files import check_writable
    from rectpart.formats.reduction.kits import write_kit

    check_writable(out, source=kit)
    found = discover(
        name, kit, table=table, shrink=shrink, seed=seed, trials=trials, rounds=rounds,
        jobs=jobs, time_limit=time_limit,
    )  # fmt: skip
    write_kit(out, found)
    (gadget,) = found.gadgets
    tell(f"a valid {name} of {gadget.polygon.vertex_count} vertices and {len(gadget.cells)} cells")
