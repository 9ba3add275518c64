"""``rectpart campaign``: many cross-checks."""

from pathlib import Path
from typing import Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import BAD_INPUT, CHECK_FAILED, UNKNOWN, show, show_json, tell
from rectpart.cli.reduce import AsInPaper

LISTED = 10
"""Cases that did not agree, which are named on the terminal. The log has them all."""


def command(
    source: Annotated[
        str,
        typer.Argument(
            metavar="FAMILY or FOLDER",
            help="A folder of DIMACS files, a family of formulas as for generate, or mixed: "
            "random planar formulas of which at least a third are unsatisfiable.",
        ),
    ] = "mixed",
    log: Annotated[
        Path,
        typer.Option(metavar="FILE", help="Results are appended here, and not computed again."),
    ] = Path("campaign.jsonl"),
    count: Annotated[int, typer.Option(metavar="N", help="How many formulas of a family.")] = 100,
    size: Annotated[
        int | None,
        typer.Option(
            metavar="N", help="As for generate; for mixed, the most clauses.  [default: small]"
        ),
    ] = None,
    seed: Annotated[int, typer.Option(metavar="S", help="That of the first formula.")] = 0,
    kit: options.KitOption = "paper",
    engine: options.EngineOption = "search",
    as_in_paper: AsInPaper = False,
    time_limit: Annotated[
        float, typer.Option(metavar="SECONDS", help="For each case, which is then unknown.")
    ] = 60,
    memory_limit: Annotated[
        float | None, typer.Option(metavar="MB", help="For each process, likewise.")
    ] = None,
    jobs: options.Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster at this address.")
    ] = None,
    as_json: options.AsJson = False,
) -> None:
    """Cross-check many formulas in parallel. Run it again to resume.

    Each disagreement is shrunk, and the smallest is written and drawn beside the log. The exit code
    is 1 after a disagreement, or else 2 after bad input, or else 3 if a case is unknown.
    """
    from rectpart.api.campaign import campaign

    found = campaign(
        source, log, count=count, size=size, seed=seed, kit=kit, engine=engine,
        as_in_paper=as_in_paper,
        time_limit=time_limit, memory_limit=memory_limit, jobs=jobs, scheduler=scheduler,
    )  # fmt: skip
    tally, others = found.tally, [result for result in found.results if result.status != "agree"]
    for result in others[:LISTED]:
        tell(f"{result.case}: {result.status}: {result.reason}")
    counts = {
        "cases": len(found.results),
        "unsatisfiable": sum(result.satisfiable is False for result in found.results),
        "agreements": tally["agree"],
        "disagreements": tally["disagree"],
        "unknown": tally["unknown"],
        "bad_input": tally["bad input"],
    }
    if as_json:
        paths = {"files": list(map(str, found.files)), "log": str(found.log)}
        show_json({"agree": found.agree, **counts, **paths})
    else:
        show(*(f"{key.replace('_', ' '):15}{number:,}" for key, number in counts.items()))
        show(*(f"{'wrote':15}{path}" for path in (found.log, *found.files)))
    for status, code in ("disagree", CHECK_FAILED), ("bad input", BAD_INPUT), ("unknown", UNKNOWN):
        if any(result.status == status for result in others):
            raise typer.Exit(code)
