"""What ``rectpart partition`` tells people: a row for each shape, or for each layer of a layout."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import islice
from math import ceil
from pathlib import Path

from rectpart.cli.console import show, show_table, tell
from rectpart.formats.layout import Layer, Layout
from rectpart.formats.results import LayoutResult, Outcome, Totals
from rectpart.formats.writing import has_contents, passes_through
from rectpart.geometry.numbers import Number, spell, spell_point

LISTED = 400
"""People get so many rows, rectangles or faults at most."""


def warn_of_overlap(layout: Layout) -> None:
    if place := layout.overlap():
        tell(
            f"warning: {layout.source}: shapes overlap at {spell_point(place)}, and each is "
            "partitioned by itself; --merge unites them first"
        )


def show_results(result: LayoutResult, min_side: Number) -> None:
    measures = ["rectangles", *(["slivers"] if result.sliver else []), "ink", "width"]
    outcomes = result.outcomes
    if result.layout.units and len(outcomes) > 1:
        layers = result.by_layer().items()
        rows = [_layer_row(layer, totals, measures) for layer, totals in islice(layers, LISTED)]
        show_table(("layer", "shapes", *measures, "result"), rows)
        _show_rest(len(layers))
    else:
        numbered = enumerate(outcomes[:LISTED], 1)
        rows = [_shape_row(number, outcome, measures) for number, outcome in numbered]
        show_table(("polygon", *measures, "result"), rows)
        _show_rest(len(outcomes))
    if len(outcomes) == 1 and result.partitioned:
        rectangles = result.solutions[0].rectangles
        show("", *rectangles[:LISTED])
        _show_rest(len(rectangles))
    if result.tally["too thin"]:
        show(f"too thin: no partition exists in which every side is at least {spell(min_side)}")


def _show_rest(count: int) -> None:
    if count > LISTED:
        show(f"… and {count - LISTED:,} more, which --json or -o gives")


def _layer_row(layer: Layer | None, totals: Totals, measures: Sequence[str]) -> list[object]:
    statuses = totals.tally.most_common()
    verdict = ", ".join(f"{count:,} {status}" for status, count in statuses)
    values = [getattr(totals, measure) if totals.rectangles else None for measure in measures]
    return [layer, totals.tally.total(), *map(_cell, values), verdict]


def _shape_row(number: int, outcome: Outcome, measures: Sequence[str]) -> list[object]:
    solution, verdict = outcome.solution, str(outcome.status)
    if solution and verdict == "unproven":
        verdict = "not proven optimal"
        if solution.factor is not None:
            verdict += f", but within {spell(Fraction(ceil(1000 * solution.factor), 1000))} times"
    attributes = ("count" if measure == "rectangles" else measure for measure in measures)
    values = [getattr(solution, attribute) if solution else None for attribute in attributes]
    return [outcome.shape.name or f"#{number}", *map(_cell, values), verdict]


def _cell(value: Number | None) -> str:
    return "-" if value is None else spell(value)


def tell_faults(result: LayoutResult, out: Path | None) -> None:
    """Faults and the summary go to standard error."""
    failures = list(islice(result.failures(), LISTED))
    for outcome in failures:
        unknown = "unknown: " if outcome.status == "unknown" else ""
        tell(f"{unknown}{result.layout.where(outcome.shape)}: {outcome.error}")
    if len(result.outcomes) > 1:
        tell(result.summary())
    missing = len(result.outcomes) - result.partitioned
    if not (out and missing):
        return
    if not has_contents(out, result):
        if missing > 1 or not failures:
            tell(f"{out} is not written: there is no partition to put in it")
    elif not passes_through(out):
        tell(f"warning: {out} has no rectangles for {missing:,} of the shapes")
