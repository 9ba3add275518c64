"""Pictures of the reduction: the grid drawing, and the polygon by gadget or by signal."""

from collections.abc import Iterable, Iterator
from itertools import product
from math import hypot, sqrt

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from rectpart.drawing.canvas import INK, LITERAL, Canvas, panels
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.reduction.assembly.grid import GridDrawing
from rectpart.reduction.assembly.placement import Part, Placement
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.reduce import Reduction
from rectpart.reduction.witness import signal_reader
from rectpart.sat.formula import spell_literal

ROLE_COLOURS = {
    "variable": "#56b4e9", "clause": "#f0b54d", "pair": "#f5d78f", "split": "#5fc8a5",
    "inverter": "#e58a7b", "turn": "#c9a8dc", "wire": "#d5dbe3", "shifter": "#e9edf2",
    "constant": "#9aa5b1",
}  # fmt: skip
TRUE, FALSE, CLAUSE = "#8ecaf0", "#f6c99f", "#e4e9ef"
"""Blue and orange, which all kinds of colour vision tell apart."""

_MOST_LABELS = 150
_LONGEST_TITLE = 90


def draw_grid(drawing: GridDrawing) -> Figure:
    """Variables and clauses as bars, and literals as legs, dashed if negated."""
    columns, rows = drawing.size
    inches = min(max(0.8 * max(drawing.size), 3), 14)
    figure, (canvas,) = panels([(-2, -2, 4 * columns + 2, 4 * rows + 2)], inches=inches)
    unit = 72 * inches / (max(drawing.size) + 1)
    for is_positive, style in (True, "solid"), (False, (0, (2.5, 1.5))):
        legs = (leg for leg in drawing.legs if (leg.literal > 0) == is_positive)
        chains = (
            [(4 * leg.column, 4 * drawing.rows[n]) for n in drawing.ends(leg)] for leg in legs
        )
        canvas.lines(chains, INK, min(1.4, unit / 12), linestyles=[style], zorder=1)
    bars = {
        node: (
            4 * bar[0] - 1,
            4 * drawing.rows[node] - 1,
            4 * bar[-1] + 1,
            4 * drawing.rows[node] + 1,
        )
        for node, bar in drawing.bars().items()
    }
    fills = [ROLE_COLOURS["variable" if node > 0 else "clause"] for node in bars]
    canvas.rectangles(bars.values(), fills, INK, min(0.9, unit / 20), zorder=2)
    for node, (x0, y0, x1, _) in bars.items() if len(bars) <= _MOST_LABELS else ():
        name = f"x{node}" if node > 0 else f"C{-node}"
        canvas.text(((x0 + x1) // 2, y0 + 1), name, min(11, 0.7 * unit / max(len(name), 3)))
    legend(canvas, {role: ROLE_COLOURS[role] for role in ("variable", "clause")}, "dashed: negated")
    return figure


def draw_reduction(reduction: Reduction, partition: Partition | None = None) -> Figure:
    """The polygon coloured by gadget; or, with a partition, by the signal that each carries."""
    instance, polygon = reduction.instance, reduction.instance.polygon
    x0, y0, x1, y1 = polygon.bounds
    side = float(max(x1 - x0, y1 - y0))
    inches = min(max(side / 10, 4), 9 if side < 250 else 16)
    figure, (canvas,) = panels([polygon.bounds], inches=inches)
    unit = 72 * inches / side
    line = min(1.0, max(0.08, unit / 5))

    # Gadgets overlap in their ports, where the more telling one should be on top.
    rank = {role: -index for index, role in enumerate(ROLE_COLOURS)}
    parts = sorted(reduction._parts, key=lambda part: rank[part.placement.gadget.name.split()[-1]])
    if partition is None:
        roles = [part.placement.gadget.name.split()[-1] for part in parts]
        fills = [ROLE_COLOURS[role] for role in roles]
        key = {role: colour for role, colour in ROLE_COLOURS.items() if role in set(roles)}
    else:
        read = signal_reader(partition)
        fills = [_signal_colour(part, read(part)) for part in parts]
        key = {"true": TRUE, "false": FALSE, "clause": CLAUSE}
    canvas.polygons((outline(part.placement) for part in parts), fills, "none")
    if partition is not None:
        canvas.rectangles(partition.rectangles, "none", "#52606d", 0.55 * line)
    canvas.polygons([polygon], "none", INK, line)
    if len(reduction.drawing.rows) <= _MOST_LABELS:
        _label(canvas, polygon, reversed(parts), min(10, max(3.0, 4.2 * sqrt(unit))), unit)

    formula = str(reduction.formula) if len(reduction.formula.clauses) < 20 else ""
    if not 0 < len(formula) <= _LONGEST_TITLE:
        formula = f"{len(reduction.formula.clauses):,} clauses"
    bound = "no bound on the count" if instance.k is None else f"k = {instance.k:,}"
    found = "" if partition is None else f", {partition.count:,} rectangles"
    canvas.title(f"{formula}\n{polygon.vertex_count:,} vertices, δ = 2, {bound}{found}", 10)
    legend(canvas, key)
    return figure


def outline(placement: Placement) -> Polygon:
    way = (
        -1 if (placement.symmetry.sx * placement.symmetry.sy < 0) != placement.symmetry.swap else 1
    )
    rings = placement.gadget.polygon.rings
    return Polygon._traced([tuple(map(placement.point, ring[::way])) for ring in rings])


def legend(canvas: Canvas, colours: dict[str, str], note: str = "") -> None:
    """A row of swatches under a canvas."""
    swatches = [Patch(fc=colour, ec=INK, lw=0.6, label=name) for name, colour in colours.items()]
    swatches += [Patch(fc="none", ec="none", label=note)] * bool(note)
    box = canvas.axes.legend(
        handles=swatches, loc="upper center", bbox_to_anchor=(0.5, 0), frameon=False, fontsize=9,
        ncols=len(swatches) if len(swatches) < 8 else 5, handlelength=1.1, columnspacing=1.2,
    )  # fmt: skip
    for text in box.get_texts():
        text.set(**LITERAL)


def _signal_colour(part: Part, signals: list[bool]) -> str:
    """By the value of the variable, whichever literal of it the gadget carries."""
    if part.placement.gadget.name in CLAUSES:
        return CLAUSE
    return TRUE if signals[0] == (part.literals[0] >= 0) else FALSE


def _labels(parts: Iterable[Part]) -> Iterator[tuple[Placement, str]]:
    """Each clause with its literals, and each variable once, at its most telling gadget."""
    named = {0}
    for placement, literals, _ in parts:
        if placement.gadget.name in CLAUSES:
            yield placement, "∨".join(spell_literal(x) for x in sorted(literals, key=abs) if x)
        elif (variable := abs(literals[0])) not in named:
            named.add(variable)
            yield placement, spell_literal(variable)


def _label(
    canvas: Canvas, polygon: Polygon, parts: Iterable[Part], size: float, unit: float
) -> None:
    """Put each label in the nearest place that is clear of the polygon and of other labels."""
    taken = [shapely.Polygon(polygon.outer, polygon.holes)]
    shapely.prepare(taken[0])
    _, bottom, _, top = taken[0].bounds
    steps = sorted(product(range(-24, 25), repeat=2), key=lambda step: hypot(*step))
    for placement, text in _labels(parts):
        x0, y0, x1, y1 = map(int, outline(placement).bounds)
        x, y = np.add(steps, ((x0 + x1) // 2, (y0 + y1) // 2)).T
        half_width, half_height = (0.33 * len(text) + 0.25) * size / unit, 0.75 * size / unit
        boxes = shapely.box(x - half_width, y - half_height, x + half_width, y + half_height)
        blocked = shapely.intersects(taken[0], boxes) | (y < bottom) | (y > top)
        blocked[shapely.STRtree(taken[1:]).query(boxes)[0]] = True
        taken.append(boxes[best := blocked.argmin()])
        canvas.text((int(x[best]), int(y[best])), text, size, zorder=4)
