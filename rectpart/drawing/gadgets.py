"""Pictures of gadgets: a partition for every intended state, or those that break a gadget."""

from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.figure import Figure

from rectpart.drawing.canvas import INK, Canvas, new_figure
from rectpart.drawing.partitions import CUT
from rectpart.drawing.reductions import FALSE, TRUE, legend
from rectpart.drawing.text import state_name
from rectpart.geometry.partition import Partition
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import State
from rectpart.verify.gadgets import KitReport

_CELL, _PAGE, _GAP, _CAPTION = 0.11, 9.6, 0.25, 0.42
"""In inches."""
_MOST_FAULTS = 12


class _Panel(NamedTuple):
    gadget: Gadget
    state: State
    partition: Partition | None
    remark: str


def draw_gadgets(report: KitReport) -> Figure:
    """The sheet of a valid kit. If some gadgets are not valid, their faults instead."""
    faults = [
        _Panel(found.gadget, fault.state, fault.partition, fault.reason.replace(", ", ",\n", 1))
        for found in report.gadgets
        for fault in found.faults[:_MOST_FAULTS]
    ]
    return _sheet(
        faults
        or [
            _Panel(found.gadget, state, found.partitions[state], "")
            for found in report.gadgets
            for state in found.gadget.intended
        ]
    )


def _sheet(panels: Sequence[_Panel]) -> Figure:
    """Flow the panels into rows, all at one scale."""
    is_small = max(len(panel.gadget.rows) for panel in panels) <= 12
    scale = _CELL * (1.4 if is_small else 1)
    rows: list[list[tuple[_Panel, float, float]]] = [[]]
    for panel in panels:
        width = max(scale * len(panel.gadget.rows[0]), 2.3 if panel.remark else 0.8)
        if (left := sum(w + _GAP for _, _, w in rows[-1])) + width > _PAGE and rows[-1]:
            rows.append([])
            left = 0
        rows[-1].append((panel, left, width))
    caption = _CAPTION * (2 if panels[0].remark else 1) + _GAP / 2
    heights = [max(scale * len(panel.gadget.rows) for panel, _, _ in row) for row in rows]
    page = (
        max(left + width for row in rows for _, left, width in row),
        sum(heights) + caption * len(rows),
    )
    figure, top = new_figure(*page), page[1]
    for row, height in zip(rows, heights, strict=True):
        top -= caption
        for panel, left, width in row:
            own = scale * len(panel.gadget.rows)
            place = left / page[0], (top - own) / page[1], width / page[0], own / page[1]
            _paint(Canvas(figure.add_axes(place), panel.gadget.polygon.bounds), panel)
        top -= height
    footer = Canvas(figure.add_axes((0, 0, 1, 0.001)), (0, 0, 1, 1))
    if panels[0].gadget.style.counts:
        note = "dotted: stretches here" * any(panel.gadget.stretch for panel in panels)
        legend(footer, {"port in state V": TRUE, "port in state H": FALSE}, note)
    else:
        legend(footer, {"node granted": TRUE, "node left to the neighbour": "white"})
    return figure


def _paint(canvas: Canvas, panel: _Panel) -> None:
    gadget, style = panel.gadget, panel.gadget.style
    canvas.polygons([gadget.polygon], "#d9e0e8", "none")
    for letter, port, state in zip(gadget.letters, gadget.ports, panel.state, strict=True):
        (x, y), colour = port.centre, {"V": TRUE, "H": FALSE, "N": "white"}[state]
        if not style.counts:
            colour = TRUE if state == style.granted(port) else "white"
        canvas.rectangles([(x - 1, y - 1, x + 1, y + 1)], colour, "none")
        dx, dy = port.heading if style.counts else (0, 0)
        canvas.text((x + dx, y + dy), letter, 7, style="italic")
    if panel.partition:
        canvas.rectangles(panel.partition.rectangles, "none", CUT, 0.9)
    if gadget.stretch and len(gadget.variants) == 1:
        ends = (gadget.seam, 0), (gadget.seam, len(gadget.rows))
        canvas.lines([ends], INK, 0.6, linestyles="dotted")
    canvas.polygons([gadget.polygon], "none", INK, 1.1)
    lines = gadget.name[:30], state_name(gadget, panel.state), panel.remark
    canvas.title("\n".join(filter(None, lines)), 8)
