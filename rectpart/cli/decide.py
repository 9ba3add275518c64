"""``rectpart decide``: TH on any polygon."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rectpart.api.decide import as_instance, decide
from rectpart.cli import options
from rectpart.cli.console import show, show_json, tell
from rectpart.errors import InputError, located
from rectpart.geometry.numbers import parse_number, spell
from rectpart.solver.decision import DecisionCuts, Engine

if TYPE_CHECKING:
    from rectpart.geometry.partition import Instance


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
    instance = overridden(file, delta, k)
    engine = engine or ("sat" if certificate or cuts == "any" else "search")
    with located(source_name(file)):
        decision = decide(
            instance, engine=engine, cuts=cuts, time_limit=time_limit, memory_limit=memory_limit
        )
    found = decision.partition
    if str(out) == "-" and found:
        pass  # The partition is the output.
    elif as_json:
        count = found and found.count
        show_json({"th": decision.th, "count": count, "rectangles": decision.rectangles})
    elif found:
        show(f"yes: {found.count:,} rectangle{'s' * (found.count > 1)}, width {spell(found.width)}")
    else:
        bound = "" if instance.k is None else f" and at most {instance.k:,} rectangles"
        show(f"no: there is no partition with width at least {spell(instance.delta)}{bound}")
    if out and found:
        write_partition(out, found)
    if certificate and found:
        tell("the answer is yes, so no certificate is written: the partition is its own proof")
    elif certificate:
        from rectpart.api.certify import certify_no

        certify_no(instance, certificate, time_limit=time_limit)


def overridden(file: str, delta: str | None, k: int | None) -> "Instance":
    """The instance in a file, with the options in place of its own values."""
    from rectpart.formats.reading import read_instance

    with located("--delta"):
        width = None if delta is None else parse_number(delta)
    return as_instance(read_instance(file), width, k)
