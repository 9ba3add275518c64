"""``rectpart recheck``: check a certificate with no solver."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import CHECK_FAILED, show, show_json

if TYPE_CHECKING:
    from rectpart.verify.certificates import Recheck


def command(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="From certify, or from decide --certificate.")
    ],
    time_limit: options.TimeLimit = None,
    as_json: options.AsJson = False,
) -> None:
    """Check a certificate again, with no solver.

    Each claim is rebuilt from its shapes, and each proof is checked step by step; a formula's
    theorem by Coq. The exit code is 1 if anything fails.
    """
    from rectpart.api.recheck import recheck

    show_verdict(result := recheck(folder, time_limit=time_limit), as_json)
    if not result.valid:
        raise typer.Exit(CHECK_FAILED)


def show_verdict(result: "Recheck", as_json: bool) -> None:
    if as_json:
        show_json({"valid": result.valid, "reason": result.reason, "proven": result.proven})
    else:
        show(*(f"proven: {claim}" for claim in result.proven))
        show("valid" if result.valid else f"not valid: {result.reason}")
