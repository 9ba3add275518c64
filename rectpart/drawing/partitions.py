"""Pictures of polygons and their partitions: a dark outline, and red cuts on a tint."""

import warnings
from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from math import ceil, sqrt
from typing import NamedTuple

from matplotlib.figure import Figure

from rectpart.drawing.canvas import INK, PAPER, Box, Canvas, panels, render
from rectpart.errors import InputError, InputWarning
from rectpart.formats.layout import Layout
from rectpart.formats.results import LayoutResult
from rectpart.geometry.numbers import Number, divide, spell
from rectpart.geometry.partition import Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import corners_of, trace
from rectpart.solver.solution import Solution

MOST_PANELS = MOST_LABELS = 36
CUT, TINT = "#c2410c", "#f59e0b30"
"""The tint is translucent, so that the gaps and overlaps of a faulty partition show."""

_TITLES = {"ink": "least ink", "thick": "thickest", "count": "fewest rectangles"}


class _Item(NamedTuple):
    polygon: Polygon
    rectangles: Sequence[Rectangle]
    solution: Solution | None


def draw_polygon(polygon: Polygon) -> Figure:
    """A polygon with its holes and point holes, under its name."""
    figure, (canvas,) = panels([polygon.bounds])
    paint(canvas, [polygon], [])
    canvas.title(_clipped(polygon.name))
    return figure


def draw_partition(partition: Partition, polygon: Polygon | None = None) -> Figure:
    """Rectangles, on their polygon if there is one. They need not tile it."""
    polygons = [polygon] if polygon else []
    figure, (canvas,) = panels([around([*partition.rectangles, *(p.bounds for p in polygons)])])
    paint(canvas, polygons, partition.rectangles)
    canvas.title(_clipped(polygon.name) if polygon else "")
    return figure


def draw_solutions(solutions: Sequence[Solution]) -> Figure:
    """Solutions side by side, each under its objective and its measures."""
    boxes = [solution.polygon.bounds for solution in solutions]
    figure, canvases = panels(boxes, columns=_columns(len(boxes)), inches=3.2 if boxes[1:] else 4.5)
    for canvas, solution in zip(canvases, solutions, strict=True):
        paint(canvas, [solution.polygon], solution.rectangles)
        canvas.title(caption(solution))
    return figure


def draw_layout(subject: Layout | LayoutResult) -> Figure:
    """A panel for each layer of each cell. Polygons from a list get one each if they overlap."""
    layout = subject if isinstance(subject, Layout) else subject.layout
    layers: defaultdict[str, list[_Item]] = defaultdict(list)
    for i, shape in enumerate(layout.shapes):
        solution = None if isinstance(subject, Layout) else subject.outcomes[i].solution
        tiling = solution or shape.partition
        if shape.polygon:
            title = f"{_clipped(shape.cell)}\n{shape.layer}" if shape.cell else ""
            layers[title].append(
                _Item(shape.polygon, tiling.rectangles if tiling else (), solution)
            )
    if not layers:
        raise InputError("there is no polygon to draw")

    plain = layers.get("", [])
    apart = len(plain) == 1 or _overlap(plain)
    groups = [("", [item]) for item in plain] if apart else list(layers.items())
    if len(groups) > MOST_PANELS:
        message = f"the picture shows the first {MOST_PANELS} of {len(groups):,} panels"
        warnings.warn(message, InputWarning, stacklevel=2)
        del groups[MOST_PANELS:]
    boxes = [
        around([box for item in items for box in (item.polygon.bounds, *item.rectangles)])
        for _, items in groups
    ]
    figure, canvases = panels(
        boxes if apart else [around(boxes)] * len(boxes),
        columns=_columns(len(boxes)),
        inches=3.2 if len(boxes) > 1 else 6,
    )
    for canvas, (title, items) in zip(canvases, groups, strict=True):
        paint(canvas, [item.polygon for item in items], [r for i in items for r in i.rectangles])
        if apart:
            ((polygon, _, solution),) = items
            title = caption(solution) if solution else _clipped(polygon.name)
        elif len(plain) <= MOST_LABELS:
            for item in plain:
                _label(canvas, item)
        canvas.title(title)
        if layout.y_down:
            canvas.axes.invert_yaxis()
    return figure


def svg(solution: Solution) -> str:
    """A solution as SVG, which is how a notebook shows it."""
    return render(draw_solutions([solution]), "svg").decode()


def paint(canvas: Canvas, polygons: Sequence[Polygon], rectangles: Sequence[Box]) -> None:
    """Draw polygons and rectangles, in finer lines the more there is to see."""
    detail = len(rectangles) + sum(polygon.vertex_count for polygon in polygons)
    line = min(1.3, max(0.1, 14 / sqrt(detail + 1)))
    canvas.polygons(polygons, PAPER, "none")
    canvas.rectangles(rectangles, "white", "none")
    canvas.rectangles(rectangles, TINT, CUT, 0.7 * line)
    canvas.polygons(polygons, "none", INK, line)
    canvas.dots((point for polygon in polygons for point in polygon.points), size=3.5 * line)


def caption(solution: Solution) -> str:
    goal = _TITLES[solution.objective] + ("" if solution.optimal else " (not proven)")
    head = f"{_clipped(solution.polygon.name)}\n{goal}".removeprefix("\n")
    if solution.ink is None or solution.width is None:
        return f"{head}\nno partition is wide enough"
    measures = f"ink {_brief(solution.ink)}, width {_brief(solution.width)}"
    return f"{head}\n{solution.count} rectangle{'s' * (solution.count != 1)}, {measures}"


def around(boxes: Sequence[Box]) -> Box:
    """The least box that holds these boxes."""
    x0, y0, x1, y1 = zip(*boxes or [(0, 0, 1, 1)], strict=True)
    return min(x0 + x1), min(y0 + y1), max(x0 + x1), max(y0 + y1)


def _label(canvas: Canvas, item: _Item) -> None:
    """Write the polygon's name in its thickest rectangle."""
    boxes = item.rectangles or [Rectangle(*item.polygon.bounds)]
    x0, y0, x1, y1 = max(boxes, key=lambda box: box.width)
    canvas.text((divide(x0 + x1, 2), divide(y0 + y1, 2)), _clipped(item.polygon.name))


def _overlap(items: Sequence[_Item]) -> bool:
    try:
        trace(corners_of(ring for item in items for ring in item.polygon.rings))
    except InputError:
        return True
    return False


def _columns(count: int) -> int:
    return count if count <= 3 else ceil(sqrt(count))


def _clipped(name: str) -> str:
    name = name.replace("\n", "\\n")
    return name if len(name) <= 44 else "…" + name[-43:]


def _brief(value: Number) -> str:
    if len(text := spell(value)) <= 12:
        return text
    return f"≈{Decimal(value.numerator) / value.denominator:.6g}"
