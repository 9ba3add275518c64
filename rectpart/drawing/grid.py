"""A grid drawing: a box for each variable and clause, and a line for each literal."""

from collections import defaultdict
from typing import NamedTuple

from matplotlib.figure import Figure

from rectpart.drawing.canvas import around, panels
from rectpart.drawing.palette import INK, ROLE_COLOURS
from rectpart.reduction.assembly.grid import GridDrawing
from rectpart.reduction.assembly.orthogonal.drawing import OrthogonalDrawing
from rectpart.reduction.normal_form import NormalForm
from rectpart.sat.formula import spell_literal

_COLUMN, _ROW = 14, 10
"""The distances between grid points, in the units of a diagram."""
_HALF_WIDTH, _HALF_HEIGHT = 5, 3
"""Of a box on one grid point."""
_NAME, _LITERALS = 2.2, 1.6
"""The sizes of a box's two lines of text."""
_SMALLEST_POINTS = 2.5
"""Smaller text is left out."""


class Writing(NamedTuple):
    x: float
    y: float
    size: float
    text: str


class Node(NamedTuple):
    """A variable, or a clause with its literals."""

    box: tuple[int, int, int, int]
    variable: int
    literals: list[int]
    writings: list[Writing]

    @property
    def role(self) -> str:
        return "variable" if self.variable else "clause"


class Edge(NamedTuple):
    ends: tuple[tuple[int, int], tuple[int, int]]
    literal: int


class Diagram(NamedTuple):
    """A grid drawing as boxes, lines and text, for a figure or for the page."""

    nodes: list[Node]
    edges: list[Edge]

    @property
    def box(self) -> tuple[int, int, int, int]:
        lines = ((*start, *end) for (start, end), _ in self.edges)
        x0, y0, x1, y1 = map(int, around([*lines, *(node.box for node in self.nodes)]))
        return x0, y0, x1, y1


def diagram(drawing: GridDrawing | OrthogonalDrawing, normal: NormalForm | None = None) -> Diagram:
    """With the normal form that was drawn, clauses and variables get the names they were given."""
    if isinstance(drawing, OrthogonalDrawing):
        return _orthogonal_diagram(drawing, normal)
    literals, edges = defaultdict(list), []
    for leg in drawing.legs:
        literals[leg.clause].append(leg.literal)
        low, high = ((_COLUMN * leg.column, _ROW * drawing.rows[n]) for n in drawing.ends(leg))
        edges.append(Edge((low, high), leg.literal))
    nodes = [
        _node(node, literals[node], drawing.rows[node], columns[0], columns[-1], normal)
        for node, columns in drawing.bars().items()
    ]
    return Diagram(nodes, edges)


def _orthogonal_diagram(drawing: OrthogonalDrawing, normal: NormalForm | None) -> Diagram:
    """A variable is a tree of lines, with its box on the first of its spots."""
    spots, literals, edges = drawing.spots, defaultdict(list), []
    for run in drawing.runs:
        ends = spots[run.near], spots[run.far]
        clauses = [spot.node for spot in ends if spot.node < 0]
        for clause in clauses:
            literals[clause].append(run.literal)
        near, far = ((_COLUMN * spot.column, _ROW * spot.row) for spot in ends)
        edges.append(Edge((near, far), run.literal if clauses else abs(run.literal)))
    boxed = {spot.node: spot for spot in reversed(spots)}
    nodes = [
        _node(node, literals[node], row, column, column, normal)
        for node, row, column in sorted(boxed.values())
    ]
    return Diagram(nodes, edges)


def _node(
    node: int, literals: list[int], row: int, first: int, last: int, normal: NormalForm | None
) -> Node:
    """A node of the incidence graph, as a box from its first column to its last."""
    spell = normal.spell if normal else spell_literal
    left, right = _COLUMN * first - _HALF_WIDTH, _COLUMN * last + _HALF_WIDTH
    x, y = (left + right) / 2, _ROW * row
    box = left, y - _HALF_HEIGHT, right, y + _HALF_HEIGHT

    def fitted(text: str, size: float, rise: float) -> Writing:
        return Writing(x, y + rise, min(size, (right - left - 1) / (0.66 * len(text))), text)

    if node > 0:
        return Node(box, node, [], [fitted(spell(node), _NAME, 0)])
    number = normal.clause_number(literals) if normal else -node
    name = fitted(f"C{number}", _NAME, 1.2) if number else fitted("added", _LITERALS, 1.2)
    spelled = "∨".join(map(spell, sorted(literals, key=abs)))
    return Node(box, 0, literals, [name, fitted(spelled, _LITERALS, -1.4)])


def draw_grid(drawing: GridDrawing | OrthogonalDrawing, normal: NormalForm | None = None) -> Figure:
    """Variables and clauses as boxes, and literals as lines, dashed if negated."""
    shown = diagram(drawing, normal)
    x0, y0, x1, y1 = shown.box
    side = max(x1 - x0, y1 - y0)
    inches = min(max(side / 11, 1.5), 16)
    figure, (canvas,) = panels([shown.box], inches=inches)
    unit = 72 * inches / side
    line = min(1.5, unit / 3)
    plain = [edge.ends for edge in shown.edges if edge.literal > 0]
    negated = [edge.ends for edge in shown.edges if edge.literal < 0]
    canvas.lines(plain, INK, line, zorder=1)
    canvas.lines(negated, INK, line, zorder=1, linestyles=[(0, (2.5, 1.5))])
    fills = [ROLE_COLOURS[node.role] for node in shown.nodes]
    canvas.rectangles((node.box for node in shown.nodes), fills, INK, 0.65 * line, zorder=2)
    if _NAME * unit >= _SMALLEST_POINTS:
        for node in shown.nodes:
            for x, y, size, text in node.writings:
                canvas.text((x, y), text, 0.95 * size * unit)
    key = {role: ROLE_COLOURS[role] for role in ("variable", "clause")}
    canvas.legend(key, "A dashed line is a negated literal." if negated else "")
    return figure
