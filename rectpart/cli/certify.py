"""``rectpart certify``: proofs of the gadgets' tables."""

from pathlib import Path
from typing import Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import CHECK_FAILED, tell
from rectpart.cli.gadgets import present


def command(
    out: Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="The folder to write.")],
    kit: options.GadgetsArgument = "paper",
    time_limit: options.TimeLimit = None,
    as_json: options.AsJson = False,
) -> None:
    """Write a certificate of each gadget's table, for recheck.

    It holds a partition for every intended state, and a DIMACS file with a DRAT proof that no other
    state does as well. For a polygon's "no", see decide --certificate.
    """
    from rectpart.api.certify import certify

    present(report := certify(kit, out, time_limit=time_limit), as_json)
    if not report.valid:
        tell("a gadget is not valid, so nothing is written")
        raise typer.Exit(CHECK_FAILED)
    tell(f"wrote the certificate to {out}")
