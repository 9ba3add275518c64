"""Pictures of polygons and their partitions: a dark outline, and finer cuts on a tint."""

from collections.abc import Sequence
from decimal import Decimal
from math import ceil, sqrt

from matplotlib.figure import Figure

from rectpart.display import counted
from rectpart.drawing.canvas import Box, Canvas, around, panels
from rectpart.drawing.palette import CUT, FAULT_FILL, INK, PAPER, TINT
from rectpart.geometry.numbers import Number, spell
from rectpart.geometry.partition import Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.solver.solution import Solution

_GOALS = {
    "ink": "least ink",
    "thick": "thickest",
    "count": "fewest rectangles",
    "slivers": "fewest slivers",
}
_LONGEST_NAME, _LONGEST_NUMBER = 44, 12


def draw_polygon(polygon: Polygon, remark: str = "") -> Figure:
    """A polygon with its holes and point holes, under its name."""
    return draw_partition(Partition([]), polygon, remark)


def draw_partition(
    partition: Partition, polygon: Polygon | None = None, remark: str = ""
) -> Figure:
    """Rectangles, on their polygon if there is one. They need not tile it."""
    polygons = [polygon] if polygon else []
    figure, (canvas,) = panels([around([*partition.rectangles, *(p.bounds for p in polygons)])])
    paint(canvas, polygons, partition.rectangles)
    name = clipped(polygon.name) if polygon else ""
    canvas.title("\n".join(line for line in (name, remark) if line))
    return figure


def draw_solutions(solutions: Sequence[Solution]) -> Figure:
    """Solutions side by side, each under its objective and its measures."""
    boxes = [solution.polygon.bounds for solution in solutions]
    inches = 3.2 if len(boxes) > 1 else 4.5
    figure, canvases = panels(boxes, columns=columns_for(len(boxes)), inches=inches)
    for canvas, solution in zip(canvases, solutions, strict=True):
        paint(canvas, [solution.polygon], solution.rectangles, slivers_of(solution))
        canvas.title(caption(solution))
    return figure


def paint(
    canvas: Canvas,
    polygons: Sequence[Polygon],
    rectangles: Sequence[Box],
    slivers: Sequence[Box] = (),
) -> None:
    """Draw polygons and rectangles, in finer lines the more there is to see."""
    detail = len(rectangles) + sum(polygon.vertex_count for polygon in polygons)
    line = min(1.5, max(0.1, 14 / sqrt(detail + 1)))
    canvas.polygons(polygons, PAPER, "none")
    canvas.rectangles(rectangles, "white", "none")
    canvas.rectangles(rectangles, TINT, CUT, 0.65 * line)
    canvas.rectangles(slivers, FAULT_FILL, CUT, 0.65 * line)
    canvas.polygons(polygons, "none", INK, line)
    canvas.dots((point for polygon in polygons for point in polygon.points), size=3.5 * line)


def slivers_of(solution: Solution) -> list[Rectangle]:
    if solution.sliver is None:
        return []
    return [rectangle for rectangle in solution.rectangles if rectangle.width < solution.sliver]


def caption(solution: Solution) -> str:
    """The polygon's name, the objective, and the measures, a line for each."""
    lines = [clipped(solution.polygon.name)] if solution.polygon.name else []
    goal = _GOALS[solution.objective]
    if solution.sliver is not None and solution.slivers is not None:
        goal += f": {counted(solution.slivers, 'sliver')} under {brief(solution.sliver)}"
    lines.append(goal if solution.optimal else f"{goal} (not proven)")
    if solution.ink is None or solution.width is None:
        lines.append("no partition is wide enough")
    else:
        count = counted(len(solution.rectangles), "rectangle")
        lines.append(f"{count}, ink {brief(solution.ink)}, width {brief(solution.width)}")
    return "\n".join(lines)


def columns_for(count: int) -> int:
    """A few panels stand in a row, and more in a square."""
    return count if count <= 3 else ceil(sqrt(count))


def clipped(name: str) -> str:
    """A name on one line. A long one keeps its end, which is where file names differ."""
    name = name.replace("\n", "\\n")
    return name if len(name) <= _LONGEST_NAME else "…" + name[1 - _LONGEST_NAME :]


def brief(value: Number) -> str:
    """A number exactly if that is short, or else rounded and marked so."""
    if len(text := spell(value)) <= _LONGEST_NUMBER:
        return text
    return f"≈{Decimal(value.numerator) / value.denominator:.6g}"
