"""Draw the pictures of docs/solvers.md and docs/proofs.md.

python docs/pictures/solvers.py
"""

from pathlib import Path
from typing import get_args

from matplotlib.figure import Figure

from rectpart.api.partition import partition
from rectpart.budget import UNLIMITED
from rectpart.drawing.canvas import panels, save
from rectpart.drawing.palette import CUT, TINT
from rectpart.drawing.partitions import draw_solutions, paint
from rectpart.geometry import families
from rectpart.geometry.numbers import Point
from rectpart.geometry.polygon import Polygon
from rectpart.solver.points import staircase
from rectpart.solver.solution import Cuts

OUTLINE = [
    (0, 8), (3, 8), (3, 4), (6, 4), (6, 0), (11, 0), (11, 2), (16, 2), (16, 6), (20, 6), (20, 10),
    (22, 10), (22, 14), (18, 14), (18, 17), (14, 17), (14, 20), (8, 20), (8, 16), (5, 16), (5, 12),
    (0, 12),
]  # fmt: skip
THIRD = [
    (1, -4), (6, -4), (6, 0), (11, 0), (11, 4), (10, 4), (10, 10), (9, 10), (9, 19), (4, 19),
    (4, 15), (-1, 15), (-1, 11), (0, 11), (0, 5), (1, 5),
]  # fmt: skip
UNCUT = "#c3ccd6"
"""A subpolygon that is still to be cut."""


def crossing(a: int, b: int) -> Point:
    horizontal, vertical = (b, a) if a % 2 else (a, b)
    return OUTLINE[vertical][0], OUTLINE[horizontal][1]


def recurrence() -> Figure:
    polygon = Polygon(OUTLINE)
    a, c, d, b = 5, 8, 13, 20
    figure, (whole, split) = panels([polygon.bounds] * 2, inches=3.6)
    whole.title("the subpolygon Q(a, b) and its origin o")
    split.title("one rectangle at o, and three smaller subpolygons")
    for canvas, edges, parts in (
        (whole, {"a": a, "b": b}, [("Q(a, b)", a, b, (15, 13))]),
        (
            split,
            {"a": a, "c": c, "d": d, "b": b},
            [
                ("Q(a, c)", a, c, (13.5, 4)),
                ("Q(c, d)", c, d, (20, 12)),
                ("Q(d, b)", d, b, (11, 15)),
            ],
        ),
    ):
        canvas.polygons([polygon])
        for name, first, last, place in parts:
            chain = [crossing(first, last), *OUTLINE[first + 1 : last + 1]]
            canvas.polygons([Polygon(chain)], UNCUT, "none")
            canvas.lines([[chain[1], chain[0], chain[-1]]], CUT, 1.2)
            canvas.text(place, name)
        for name, edge in edges.items():
            (x0, y0), (x1, y1) = ends = OUTLINE[edge : edge + 2]
            length = abs(x1 - x0 + y1 - y0)
            outside = (
                (x0 + x1) / 2 + 0.8 * (y1 - y0) / length,
                (y0 + y1) / 2 - 0.8 * (x1 - x0) / length,
            )
            canvas.lines([ends], linewidth=3, zorder=5)
            canvas.text(outside, name, 11, style="italic")
        canvas.polygons([polygon], "none")
        x, y = crossing(a, b)
        canvas.dots([(x, y)], CUT, 6, zorder=6)
        canvas.text((x - 0.9, y - 0.9), "o", 11, style="italic")
    for fill in "white", TINT:
        split.rectangles([(*crossing(a, c), *crossing(d, b))], fill, CUT, 1.2)
    return figure


def point_holes() -> Figure:
    box = families.points(25, 1)
    figure, (tree, *others) = panels([box.bounds] * 3, inches=3.2)
    paint(tree, [box], [])
    links = staircase.spanning_tree(box, UNLIMITED)
    tree.lines([(link.start, link.bend, link.end) for link in links], CUT)
    tree.title("staircases along the spanning tree")
    for canvas, algorithm, title in zip(
        others, ("staircase", "milp"), ("completed", "the optimum"), strict=True
    ):
        solution = partition(box, algorithm=algorithm)
        paint(canvas, [box], solution.rectangles)
        canvas.title(f"{title}: ink {solution.ink:,}")
    return figure


if __name__ == "__main__":
    shape = Polygon(families.random(28, 1489).outer)
    pictures = {
        "recurrence": recurrence(),
        "objectives": draw_solutions([partition(shape, o) for o in ("ink", "thick", "count")]),
        "anchored": draw_solutions(
            [partition(Polygon(THIRD, name=f"{c} cuts"), "thick", cuts=c) for c in get_args(Cuts)]
        ),
        "point-holes": point_holes(),
    }
    for name, figure in pictures.items():
        save(figure, Path(__file__).with_name(f"solvers-{name}.svg"))
