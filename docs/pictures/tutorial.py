"""Draw the pictures of the README and of docs/tutorial.md: python docs/pictures/tutorial.py"""

from pathlib import Path

from matplotlib.figure import Figure

import rectpart
from rectpart.drawing.canvas import Canvas, panels, save
from rectpart.drawing.palette import CUT, INK, NOTE
from rectpart.drawing.partitions import paint
from rectpart.geometry.rays import rays, reflex_vertices

HERE = Path(__file__).parent
EXAMPLES = HERE.parent.parent / "examples"

HAT = rectpart.Polygon([(0, 0), (9, 0), (9, 4), (7, 4), (7, 5), (2, 5), (2, 4), (0, 4)])
UNSATISFIABLE = [(1, 2), (-1, 2), (1, -2), (-1, -2)]


def point_out(canvas: Canvas, text: str, at: tuple[float, float], to: tuple[float, float]) -> None:
    """Write a term, with an arrow to an example of it."""
    start, end = canvas.place([at, to])
    arrow = {"arrowstyle": "->", "color": NOTE, "shrinkB": 3}
    canvas.axes.annotate(text, end, start, arrowprops=arrow, color=INK, ha="center", va="center")


def terms() -> Figure:
    figure, (left, *others) = panels([(-0.5, 0, 9.5, 6)] * 3, inches=3.2)
    paint(left, [HAT], [])
    ends = [(ray.at(ray.low), ray.at(ray.high)) for ray in rays(HAT.rings)]
    left.lines(ends, CUT, 1, linestyles="dashed")
    left.dots(reflex_vertices(HAT.rings), size=7)
    left.title("two reflex vertices, and their rays", 11)
    point_out(left, "reflex vertex", (0.9, 5.6), (2, 4))
    point_out(left, "chord", (4.5, 2.8), (4.5, 4))
    point_out(left, "ray", (5.2, 1.2), (7, 1.2))

    for canvas, objective in zip(others, ("count", "thick"), strict=True):
        solution = rectpart.partition(HAT, objective)
        paint(canvas, [HAT], solution.rectangles)
        canvas.title(f"{solution.count} rectangles, width {solution.width}", 11)
    point_out(others[0], "cut", (4.5, 2.8), (4.5, 4))
    return figure


def main() -> None:
    save(terms(), HERE / "tutorial-terms.svg")
    result = rectpart.check(EXAMPLES / "paper.cnf", as_in_paper=True)
    kit, miss = result.reduction.kit, rectpart.reduce(UNSATISFIABLE, as_in_paper=True)
    rectpart.draw(result, HERE / "proof.svg")
    rectpart.draw(result, HERE / "tutorial-polygon.svg", view="polygon")
    rectpart.draw(miss, HERE / "tutorial-nearest.svg", view="partition")
    for name in "turn", "clause":
        rectpart.draw(kit, HERE / f"tutorial-{name}.svg", gadget=name, title=False)


if __name__ == "__main__":
    main()
