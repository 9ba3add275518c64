"""``rectpart certify``: proofs of the gadgets' tables, or of one formula's reduction."""

from pathlib import Path
from typing import Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import CHECK_FAILED, tell
from rectpart.cli.gadgets import present
from rectpart.cli.recheck import show_verdict
from rectpart.cli.reduce import AsInPaper
from rectpart.errors import InputError


def command(
    out: Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="The folder to write.")],
    subject: Annotated[
        str,
        typer.Argument(
            metavar="KIT or FILE", help="A kit, a file of gadgets, or a formula in DIMACS."
        ),
    ] = "paper",
    kit: Annotated[
        str | None,
        typer.Option(metavar="K", help="For a formula: the kit, as for reduce.  [default: paper]"),
    ] = None,
    as_in_paper: AsInPaper = False,
    time_limit: options.TimeLimit = None,
    as_json: options.AsJson = False,
) -> None:
    """Write a certificate for a kit or a formula, for recheck.

    For a kit it holds a partition for every intended state of each gadget, and a DRAT proof that no
    other state does as well. For a formula it is a theorem, checked by Coq: the formula is
    satisfiable exactly when its polygon has a partition. For a polygon's "no", see decide
    --certificate.
    """
    from rectpart.api.certify import certify, names_a_formula

    if names_a_formula(subject):
        from rectpart.api.theorem import certify_formula

        verdict = certify_formula(
            subject, out, kit or "paper", as_in_paper=as_in_paper, time_limit=time_limit
        )
        show_verdict(verdict, as_json)
        fault = None if verdict else "the theorem is not proven"
    elif kit or as_in_paper:
        raise InputError(f"--kit and --as-in-paper are for a formula, and {subject} is none")
    else:
        present(report := certify(subject, out, time_limit=time_limit), as_json)
        fault = None if report else "a gadget is not valid"
    if fault:
        tell(f"{fault}, so nothing is written")
        raise typer.Exit(CHECK_FAILED)
    tell(f"wrote the certificate to {out}")
