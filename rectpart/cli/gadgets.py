"""``rectpart gadgets``: the workbench."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rectpart.cli import options
from rectpart.cli.console import CHECK_FAILED, show, show_json, show_table

if TYPE_CHECKING:
    from rectpart.verify.gadgets import GadgetReport, KitReport


def command(
    kit: options.GadgetsArgument = "paper",
    out: Annotated[
        Path | None,
        typer.Option(
            "--out",
            "-o",
            metavar="PICTURE",
            help="Draw every intended state, or the partitions that break a gadget.",
        ),
    ] = None,
    source: Annotated[
        bool, typer.Option("--source", help="Print the text pictures instead, to start from.")
    ] = False,
    time_limit: options.TimeLimit = None,
    memory_limit: options.MemoryLimit = None,
    as_json: options.AsJson = False,
) -> None:
    """Compute each gadget's table, and check it.

    A gadget that is not valid is shown with a partition that breaks it, and the exit code is 1.
    """
    from rectpart.api.check import check_gadgets
    from rectpart.formats.files import check_writable
    from rectpart.formats.reduction.kits import read_gadgets, write_kit

    if source:
        write_kit("-", read_gadgets(kit))
        return
    if out:
        check_writable(out, source=kit)
    report = check_gadgets(kit, time_limit=time_limit, memory_limit=memory_limit)
    if out:
        from rectpart.api.draw import draw

        draw(report, out)
    present(report, as_json)
    if not report.valid:
        raise typer.Exit(CHECK_FAILED)


def present(report: "KitReport", as_json: bool) -> None:
    from rectpart.drawing.text import state_name, text_picture

    if as_json:
        show_json({"valid": report.valid, "gadgets": list(map(_record, report.gadgets))})
        return
    costs = ("minimum", "next best") if report.kit.style.counts else ()
    show_table(("gadget", "vertices", "table", *costs, "valid"), map(_summary, report.gadgets))
    for found in report.gadgets:
        if not report.kit.is_whole or not found.valid:
            show("", f"{found.gadget.name}, with ports {', '.join(found.gadget.letters)}:")
            show_table(("state", "half-cuts" if costs else "partition", "intended"), _rows(found))
        for fault in found.faults:
            show(f"fault at {state_name(found.gadget, fault.state)}: {fault.reason}")
        for fault in found.faults:
            if fault.partition:
                show("", f"a partition at {state_name(found.gadget, fault.state)}:")
                show(*text_picture(fault.partition))
                break


def _summary(found: "GadgetReport") -> list[object]:
    from rectpart.reduction.kit.text import claim

    gadget = found.gadget
    cheapest = sorted(state for state, cost in found.costs.items() if cost == found.minimum)
    table = claim(gadget, cheapest).replace(":", "").removeprefix("states ") if cheapest else "none"
    costs = [found.minimum or "-", found.next_best or "-"] if gadget.style.counts else []
    return [gadget.name, gadget.polygon.vertex_count, table, *costs, "yes" if found.valid else "NO"]


def _rows(found: "GadgetReport") -> Iterator[list[object]]:
    from rectpart.drawing.text import state_name

    gadget = found.gadget
    for state in gadget.all_states():
        cost = found.costs.get(state, "none")
        shown = cost if gadget.style.counts or cost == "none" else "yes"
        yield [state_name(gadget, state), shown, "yes" if state in gadget.intended else ""]


def _record(found: "GadgetReport") -> dict[str, object]:
    faults = [
        {
            "state": fault.state,
            "reason": fault.reason,
            "rectangles": fault.partition.rectangles if fault.partition else None,
        }
        for fault in found.faults
    ]
    return {
        "name": found.gadget.name,
        "valid": found.valid,
        "intended": found.gadget.intended,
        "minimum": found.minimum,
        "table": {state: found.costs.get(state) for state in found.gadget.all_states()},
        "faults": faults,
    }
