"""``rectpart verify``: is a partition valid?"""

from typing import Annotated

import typer

from rectpart.api.decide import as_instance
from rectpart.api.verify import as_partition
from rectpart.cli import options
from rectpart.cli.console import CHECK_FAILED, show, show_json
from rectpart.cli.options import checked_number, grid_step
from rectpart.display import counted
from rectpart.geometry.numbers import spell
from rectpart.geometry.partition import Incidence
from rectpart.geometry.snap import longest, snapped_key
from rectpart.verify.checker import verify_partition


def command(
    file: options.InstanceFile,
    partition: Annotated[str, typer.Argument(metavar="PARTITION.json", help="Its rectangles.")],
    delta: options.Delta = None,
    k: options.Bound = None,
    cuts: Annotated[
        Incidence | None,
        typer.Option(
            help="Where each cut must start: at a reflex vertex, on the boundary, or anywhere.  "
            "[default: vertex; any with point holes]"
        ),
    ] = None,
    grid: options.GridOption = None,
    as_json: options.AsJson = False,
) -> None:
    """Check a partition's tiling, incidence, width and count.

    If it is not valid, the first fault and its place are named, and the exit code is 1.
    """
    step = grid_step(grid)
    instance = as_instance(file, checked_number("--delta", delta), k, step)
    rectangles = as_partition(partition, instance.polygon, step)
    verdict = verify_partition(instance, rectangles, cuts=cuts)
    if as_json:
        moved = snapped_key(longest([instance.snapped, rectangles.snapped]))
        show_json({"valid": verdict.valid, "reason": verdict.reason} | moved)
    elif verdict:
        show(f"valid: {counted(rectangles.count, 'rectangle')}, width {spell(rectangles.width)}")
    else:
        show(f"not valid: {verdict.reason}")
    if not verdict:
        raise typer.Exit(CHECK_FAILED)
