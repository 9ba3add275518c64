"""Pictures of gadgets: a kit's intended states, one gadget's whole table, or what breaks one."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import chain, count
from typing import NamedTuple, TypeVar

from matplotlib.figure import Figure

from rectpart.drawing.canvas import LITERAL, Canvas, new_figure, printable
from rectpart.drawing.palette import CUT, FAULT, FAULT_FILL, INK, NOTE, role_colour
from rectpart.drawing.text import in_order, state_name
from rectpart.geometry.partition import Partition
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import Cell, Port, PortStyle, State
from rectpart.verify.gadgets import GadgetReport, KitReport

T = TypeVar("T")

_PAGE, _GAP, _LINE = 10.6, 0.22, 0.17
"""In inches: the width of a sheet, the space between panels, and a line of a caption."""
_MOST_FAULTS, _LONGEST_NAME, _MOST_IN_A_ROW = 12, 30, 4

_CHORD_NOTE = "A dashed square is a port, cut horizontally (H) or vertically (V)."
_NODE_NOTE = "A lettered square is a node. It is white when it is left to the neighbour."


class Row(NamedTuple):
    """A line of a gadget's table."""

    state: State
    name: str
    cost: str
    is_forbidden: bool
    partition: Partition | None


class _Panel(NamedTuple):
    gadget: Gadget
    state: State
    partition: Partition | None
    caption: list[str]
    is_wrong: bool = False


def draw_gadgets(report: KitReport) -> Figure:
    """Every intended state of a valid kit. If some gadgets are not valid, their faults instead."""
    named = by_name(report.gadgets, [found.gadget for found in report.gadgets]).items()
    groups = [_faults(name, found) for name, found in named if found.faults]
    groups = groups or [_intended(name, found) for name, found in named]
    # As large as lets each gadget's states stand in one row.
    fitting = min((_PAGE / len(group) - _GAP) / len(group[0].gadget.rows[0]) for group in groups)
    return _sheet(groups, cell=min(max(fitting, 0.07), 0.16), page=_PAGE)


def by_name(items: Sequence[T], gadgets: Sequence[Gadget]) -> dict[str, T]:
    """An item for each gadget, under its name. The second clause of a kit is "clause 2"."""
    named: dict[str, T] = {}
    for item, gadget in zip(items, gadgets, strict=True):
        numbered = (f"{gadget.name} {number}" for number in count(2))
        named[next(name for name in chain([gadget.name], numbered) if name not in named)] = item
    return named


def draw_gadget(report: GadgetReport) -> Figure:
    """Each state of one gadget with its cost, the forbidden ones included."""
    gadget = report.gadget
    panels = [_entry(report, row) for row in table_rows(report)]
    cell = min(0.3, 2.3 / max(len(gadget.rows), len(gadget.rows[0])))
    in_a_row = _MOST_IN_A_ROW if len(panels) <= 16 else 2 * _MOST_IN_A_ROW
    page = in_a_row * (max(_width(panel, cell) for panel in panels) + _GAP)
    figure = _sheet([panels], cell, page, undecided_note(report))
    title = printable(f"the {gadget.name[:_LONGEST_NAME]}")
    figure.text(0.5, 1, title, ha="center", va="bottom", fontsize=13, color=INK, **LITERAL)
    return figure


def _intended(name: str, report: GadgetReport) -> list[_Panel]:
    gadget, name = report.gadget, name[:_LONGEST_NAME]
    return [
        _Panel(gadget, state, report.partitions[state], [name, state_name(gadget, state)])
        for state in in_order(gadget)
        if state in gadget.intended
    ]


def _faults(name: str, report: GadgetReport) -> list[_Panel]:
    gadget, panels = report.gadget, []
    for fault in report.faults[:_MOST_FAULTS]:
        reason = fault.reason.replace(", ", ",\n", 1).splitlines()
        caption = [name[:_LONGEST_NAME], state_name(gadget, fault.state), *reason]
        panels.append(_Panel(gadget, fault.state, fault.partition, caption, is_wrong=True))
    return panels


def table_rows(report: GadgetReport) -> list[Row]:
    """The states without N, in order. The verdicts are the table's, whatever was intended."""
    gadget, rows = report.gadget, []
    leaks = {fault.state: fault.partition for fault in report.faults}
    for state in in_order(gadget):
        partition = report.partitions.get(state) or leaks.get(state)
        if partition is None:
            is_forbidden, cost = True, "no partition"
        elif gadget.style.counts:
            extra = report.costs[state] - min(report.costs.values())
            is_forbidden, cost = extra > 0, f"{report.costs[state]} half-cuts"
            cost += f" (+{extra})" if extra else ""
        else:
            is_forbidden, cost = False, "can be cut"
        rows.append(Row(state, state_name(gadget, state), cost, is_forbidden, partition))
    return rows


def undecided_note(report: GadgetReport) -> str:
    """One line for all the states with N."""
    if costs := [cost for state, cost in report.costs.items() if "N" in state]:
        return f"With neither cut across some port (N), it costs at least {min(costs)}."
    return ""


def letter_place(style: PortStyle, port: Port) -> Cell:
    """In a port with chords, the outer quarter is clear of both."""
    (x, y), (dx, dy) = port
    return (x + dx, y + dy) if style.counts else (x, y)


def _entry(report: GadgetReport, row: Row) -> _Panel:
    is_fault = any(fault.state == row.state for fault in report.faults)
    verdict = ": not as intended" if is_fault else ": forbidden" if row.is_forbidden else ""
    caption = [row.name + verdict, row.cost]
    return _Panel(report.gadget, row.state, row.partition, caption, is_wrong=bool(verdict))


def _width(panel: _Panel, cell: float) -> float:
    longest_line = max(map(len, panel.caption))
    return max(cell * len(panel.gadget.rows[0]), 0.07 * longest_line)


def _flow(groups: Sequence[list[_Panel]], cell: float, page: float) -> list[list[_Panel]]:
    """Fill rows with panels. A gadget starts a new row unless all its panels fit in this one."""
    rows: list[list[_Panel]] = [[]]

    def fits(panels: list[_Panel]) -> bool:
        return not rows[-1] or sum(_width(p, cell) + _GAP for p in rows[-1] + panels) <= page + 1e-9

    for group in groups:
        if not fits(group):
            rows.append([])
        for panel in group:
            if not fits([panel]):
                rows.append([])
            rows[-1].append(panel)
    return rows


def _sheet(groups: Sequence[list[_Panel]], cell: float, page: float, remark: str = "") -> Figure:
    """Draw the panels in rows, with a unit cell of so many inches."""
    rows = _flow(groups, cell, page)
    caption = _LINE * max(len(panel.caption) for row in rows for panel in row) + _GAP
    heights = [max(cell * len(panel.gadget.rows) for panel in row) for row in rows]
    # The panels of one gadget are alike in width, so that they stand in columns.
    slot = {id(p): max(_width(q, cell) for q in group) for group in groups for p in group}
    across = max(sum(slot[id(panel)] + _GAP for panel in row) for row in rows) - _GAP
    down = sum(heights) + caption * len(rows) + _GAP / 2
    figure = new_figure(across, down)
    top = down
    for row, row_height in zip(rows, heights, strict=True):
        top, left = top - caption, 0.0
        for panel in row:
            width, height = slot[id(panel)], cell * len(panel.gadget.rows)
            axes = figure.add_axes(
                (left / across, (top - height) / down, width / across, height / down)
            )
            _paint(Canvas(axes, panel.gadget.polygon.bounds), panel, cell)
            left += width + _GAP
        top -= row_height

    gadgets = [group[0].gadget for group in groups]
    notes = [_CHORD_NOTE if gadgets[0].style.counts else _NODE_NOTE, remark]
    if any(map(_stretches, gadgets)):
        notes.append("A gadget stretches at its dotted line.")
    footer = Canvas(figure.add_axes((0, 0, 1, 0.001)), (0, 0, 1, 1))
    footer.legend({}, "\n".join(note for note in notes if note))
    return figure


def _stretches(gadget: Gadget) -> bool:
    """Whether it can be pulled to any length."""
    return gadget.stretch is not None and len(gadget.variants) == 1


def _paint(canvas: Canvas, panel: _Panel, cell: float) -> None:
    gadget = panel.gadget
    line = min(1.7, 0.5 + 7 * cell)
    region = gadget.region(panel.state)
    canvas.polygons([gadget.polygon], "white", NOTE, 0.5 * line)
    canvas.polygons([region], FAULT_FILL if panel.is_wrong else role_colour(gadget.name), "none")
    if panel.partition:
        canvas.rectangles(panel.partition.rectangles, "none", CUT, 0.9 * line)
    else:
        canvas.polygons([region], "none", FAULT, 0, hatch="///")
    if _stretches(gadget):
        ends = (gadget.seam, 0), (gadget.seam, len(gadget.rows))
        canvas.lines([ends], NOTE, 0.8, linestyles="dotted")
    canvas.polygons([region], "none", INK, line)
    for letter, port in zip(gadget.letters, gadget.ports, strict=True):
        _mark_port(canvas, gadget, letter, port, cell)
    canvas.title("\n".join(panel.caption), 9)
    if panel.is_wrong:
        canvas.axes.title.set_color(FAULT)


def _mark_port(canvas: Canvas, gadget: Gadget, letter: str, port: Port, cell: float) -> None:
    if gadget.style.counts:
        x, y = port.centre
        reach = gadget.style.reach - Fraction(1, 3)  # just inside, clear of the outline
        square = x - reach, y - reach, x + reach, y + reach
        canvas.rectangles([square], "none", NOTE, 0.6, linestyles=[(0, (3, 2))])
    canvas.text(letter_place(gadget.style, port), letter, min(12, 4 + 40 * cell), style="italic")
