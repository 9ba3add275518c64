"""Pictures of layouts: a panel for each layer of each cell, with a scale."""

import warnings
from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from math import isclose
from typing import NamedTuple

from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar  # type: ignore[import-untyped]

from rectpart.drawing.canvas import Box, Canvas, around, panels
from rectpart.drawing.palette import INK
from rectpart.drawing.partitions import brief, caption, clipped, columns_for, paint, slivers_of
from rectpart.errors import InputError, InputWarning
from rectpart.formats.layout import Layout
from rectpart.formats.results import LayoutResult
from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.partition import Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import corners_of, trace
from rectpart.solver.solution import Solution

MOST_PANELS = MOST_LABELS = 36

_UNIT_NAMES = {1e-9: "nm", 1e-6: "µm", 1e-3: "mm", 1.0: "m"}
_LABEL_POINTS = 8


class _Item(NamedTuple):
    polygon: Polygon
    rectangles: Sequence[Rectangle]
    solution: Solution | None


class _Panel(NamedTuple):
    title: str
    items: list[_Item]

    @property
    def box(self) -> Box:
        return around(box for item in self.items for box in (item.polygon.bounds, *item.rectangles))


def draw_layout(subject: Layout | LayoutResult) -> Figure:
    """A panel for each layer of each cell. Polygons from a list get one each if they overlap."""
    layout = subject if isinstance(subject, Layout) else subject.layout
    layers = _layers(subject, layout)
    listed = layers.get("", [])
    stand_apart = len(listed) == 1 or _overlap(listed)
    if stand_apart:
        shown = _first([_Panel(_title(item), [item]) for item in listed])
        boxes = [panel.box for panel in shown]
    else:
        shown = _first([_Panel(title, items) for title, items in layers.items()])
        boxes = [around(panel.box for panel in shown)] * len(shown)

    inches = 3.2 if len(shown) > 1 else 6
    figure, canvases = panels(boxes, columns=columns_for(len(shown)), inches=inches, footer=0.35)
    for canvas, (title, items) in zip(canvases, shown, strict=True):
        paint(
            canvas,
            [item.polygon for item in items],
            [rectangle for item in items for rectangle in item.rectangles],
            [sliver for item in items if item.solution for sliver in slivers_of(item.solution)],
        )
        canvas.title(title)
        if not stand_apart and len(listed) <= MOST_LABELS:
            _label(canvas, listed, inches)
        if layout.y_down:
            canvas.axes.invert_yaxis()
        _scale_bar(canvas, _unit_name(layout))
    return figure


def _layers(subject: Layout | LayoutResult, layout: Layout) -> dict[str, list[_Item]]:
    """The good shapes, by the title of their cell and layer. Those from a list have none."""
    layers = defaultdict(list)
    if isinstance(subject, Layout):
        solutions: list[Solution | None] = [None] * len(layout.shapes)
    else:
        solutions = [outcome.solution for outcome in subject.outcomes]
    for shape, solution in zip(layout.shapes, solutions, strict=True):
        if shape.polygon:
            title = f"{clipped(shape.cell)}\n{shape.layer}" if shape.cell else ""
            tiling = solution or shape.partition
            layers[title].append(
                _Item(shape.polygon, tiling.rectangles if tiling else (), solution)
            )
    if not layers:
        raise InputError("there is no polygon to draw")
    return layers


def _overlap(items: Sequence[_Item]) -> bool:
    try:
        trace(corners_of(ring for item in items for ring in item.polygon.rings))
    except InputError:
        return True
    return False


def _title(item: _Item) -> str:
    return caption(item.solution) if item.solution else clipped(item.polygon.name)


def _first(wanted: list[_Panel]) -> list[_Panel]:
    if len(wanted) > MOST_PANELS:
        message = f"the picture shows the first {MOST_PANELS} of {len(wanted):,} panels"
        warnings.warn(message, InputWarning, stacklevel=3)
    return wanted[:MOST_PANELS]


def _label(canvas: Canvas, items: Sequence[_Item], inches: float) -> None:
    """Write each name in its polygon's thickest rectangle, unless it would run into another."""
    line_height = 1.2 * _LABEL_POINTS / (72 * inches)
    written: list[tuple[float, float, float]] = []
    for polygon, rectangles, _ in items:
        if not (name := clipped(polygon.name)):
            continue
        x0, y0, x1, y1 = max(rectangles or [Rectangle(*polygon.bounds)], key=lambda r: r.width)
        centre = divide(x0 + x1, 2), divide(y0 + y1, 2)
        ((x, y),) = canvas.place([centre])
        reach = 0.3 * len(name) * line_height
        if all(
            abs(x - other_x) > reach + other_reach or abs(y - other_y) > line_height
            for other_x, other_y, other_reach in written
        ):
            written.append((x, y, reach))
            canvas.text(centre, name, _LABEL_POINTS)


def _scale_bar(canvas: Canvas, unit: str) -> None:
    x0, y0, x1, y1 = canvas.box
    side = max(x1 - x0, y1 - y0) or 1
    length = round_length(divide(side, 4))
    bar = AnchoredSizeBar(
        canvas.axes.transData,
        float(length / side),
        f"{brief(length)} {unit}".strip(),
        "upper left",
        bbox_to_anchor=(0, 0),
        bbox_transform=canvas.axes.transAxes,
        size_vertical=0.004,
        sep=3,
        pad=0.4,
        frameon=False,
        color=INK,
        fontproperties=FontProperties(size=_LABEL_POINTS),
    )
    bar.set_clip_on(False)
    canvas.axes.add_artist(bar)


def round_length(most: Number) -> Fraction:
    """The greatest length up to this one that is 1, 2 or 5 times a power of ten.

    >>> print(round_length(70), round_length(Fraction(1, 4)))
    50 1/5
    """
    power = Fraction(10) ** (Decimal(most.numerator) / most.denominator).adjusted()
    return max(length for length in (power / 2, power, 2 * power, 5 * power) if length <= most)


def _unit_name(layout: Layout) -> str:
    if layout.units is None:
        return "px" if layout.y_down else ""
    metres = layout.units.metres
    names = (name for length, name in _UNIT_NAMES.items() if isclose(length, metres))
    return next(names, f"× {metres:g} m")
