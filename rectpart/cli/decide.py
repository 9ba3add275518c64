"""``rectpart decide``: TH on any polygon."""

from pathlib import Path
from typing import Annotated

import typer

from rectpart.api.decide import as_instance, decide
from rectpart.cli import options
from rectpart.cli.console import show, show_json, tell
from rectpart.cli.options import checked_number, grid_step
from rectpart.display import counted
from rectpart.errors import InputError, located
from rectpart.geometry.numbers import spell
from rectpart.geometry.snap import snapped_key
from rectpart.solver.decision import Decision, DecisionCuts, Engine


def command(
    file: options.InstanceFile,
    delta: options.Delta = None,
    k: options.Bound = None,
    engine: Annotated[
        Engine | None,
        typer.Option(
            help="The exhaustive search, a SAT solver, or the cubic solver for polygons without "
            "holes.  [default: search]"
        ),
    ] = None,
    cuts: Annotated[
        DecisionCuts,
        typer.Option(help="With any, cuts need no anchor; that takes the sat engine and no k."),
    ] = "vertex",
    out: Annotated[
        Path | None,
        typer.Option("--out", "-o", metavar="PARTITION.json", help="On yes, write the partition."),
    ] = None,
    certificate: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="On no, write a proof by the sat engine, for recheck."),
    ] = None,
    grid: options.GridOption = None,
    time_limit: options.TimeLimit = None,
    memory_limit: options.MemoryLimit = None,
    as_json: options.AsJson = False,
) -> None:
    """Decide TH for any polygon.

    Is there a partition by vertex cuts with width at least D and at most N rectangles? With no N,
    any number will do. The exit code is 0 for yes and for no.
    """
    from rectpart.formats.files import check_writable, source_name
    from rectpart.formats.writing import write_partition

    if certificate and cuts == "any":
        raise InputError("a certificate is for vertex cuts")
    if out:
        check_writable(out, source=file)
    instance = as_instance(file, checked_number("--delta", delta), k, grid_step(grid))
    engine = engine or ("sat" if certificate or cuts == "any" else "search")
    with located(source_name(file)):
        decision = decide(
            instance, engine=engine, cuts=cuts, time_limit=time_limit, memory_limit=memory_limit
        )
    found = decision.partition
    if out and found:
        write_partition(out, found)
    if str(out) != "-" or not found:  # Otherwise the partition is the output.
        _show(decision, as_json)
    if certificate and found:
        tell("the answer is yes, so no certificate is written: the partition is its own proof")
    elif certificate:
        from rectpart.api.certify import certify_no

        certify_no(instance, certificate, time_limit=time_limit)


def _show(decision: Decision, as_json: bool) -> None:
    instance, found = decision.instance, decision.partition
    if as_json:
        count = found.count if found else None
        answer = {"th": decision.th, "count": count, "rectangles": decision.rectangles}
        show_json(answer | snapped_key(instance.snapped))
    elif found:
        show(f"yes: {counted(found.count, 'rectangle')}, width {spell(found.width)}")
    else:
        bound = "" if instance.k is None else f" and at most {instance.k:,} rectangles"
        show(f"no: there is no partition with width at least {spell(instance.delta)}{bound}")
