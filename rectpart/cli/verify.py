"""``rectpart verify``: is a partition valid?"""

from typing import Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import CHECK_FAILED, show, show_json
from rectpart.cli.decide import overridden
from rectpart.geometry.numbers import spell
from rectpart.geometry.partition import Incidence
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
    as_json: options.AsJson = False,
) -> None:
    """Check a partition's tiling, incidence, width and count.

    If it is not valid, the first fault and its place are named, and the exit code is 1.
    """
    from rectpart.formats.reading import read_partition

    instance, rectangles = overridden(file, delta, k), read_partition(partition)
    verdict = verify_partition(instance, rectangles, cuts=cuts)
    if as_json:
        show_json({"valid": verdict.valid, "reason": verdict.reason})
    elif verdict:
        count = rectangles.count
        show(f"valid: {count:,} rectangle{'s' * (count > 1)}, width {spell(rectangles.width)}")
    else:
        show(f"not valid: {verdict.reason}")
    if not verdict:
        raise typer.Exit(CHECK_FAILED)
