"""Which families are really hard? The time to decide their no-instances, against size.

    python -m benchmarks.hardness PICTURE [--cap SECONDS] [--most VERTICES]

A family stops at the first size that an engine does not finish within the cap, in processor time,
or that has too many vertices.
"""

import argparse
from typing import NamedTuple

import rectpart
from benchmarks.rivals import ENGINES, seconds
from rectpart.drawing.canvas import new_figure, save


class Family(NamedTuple):
    name: str
    sizes: tuple[int, ...]
    colour: str
    marker: str


FAMILIES = (
    Family("twins", (10, 60, 300, 1500), "#56b4e9", "o"),
    Family("dominoes", (2, 4, 6, 7, 8, 9, 10, 12), "#000000", "s"),
    Family("parity", (2, 4, 8, 12, 14, 16), "#d55e00", "D"),
    Family("pigeonhole", (2, 4, 6, 8, 9), "#009e73", "v"),
    Family("threshold", (4, 10, 20, 50), "#7b5ea7", "P"),
)
KITS = "paper", "thickness"


class Point(NamedTuple):
    vertices: int
    seconds: float | None
    """None if the cap was reached."""


def climb(family: Family, kit: str, cap: float, most: int) -> dict[str, list[Point]]:
    """For each engine, its time on each size until it passes the cap."""
    series: dict[str, list[Point]] = {engine: [] for engine in ENGINES}
    going = list(ENGINES)
    for size in family.sizes:
        formula = rectpart.generate(family.name, size, satisfiable=False)
        try:
            instance = rectpart.reduce(formula, kit, max_vertices=most).instance
        except rectpart.InputError:
            break
        for engine in going:
            spent = seconds(engine, instance, answer=False, cap=cap)
            series[engine].append(point := Point(instance.polygon.vertex_count, spent))
            print(kit, engine, family.name, size, *point, flush=True)
        going = [engine for engine in going if series[engine][-1].seconds is not None]
        if not going:
            break
    return series


def plot(axes, family: Family, points: list[Point], cap: float) -> None:
    finished = [point for point in points if point.seconds is not None]
    if not finished:
        return
    vertices, spent = zip(*finished, strict=True)
    style = {"color": family.colour, "marker": family.marker, "ms": 4}
    axes.loglog(vertices, spent, label=family.name, **style)
    if points[-1].seconds is None:
        axes.plot([vertices[-1], points[-1].vertices], [spent[-1], cap], ":", color=family.colour)
        axes.plot(points[-1].vertices, cap, "^", color=family.colour, ms=10, mfc="white")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture")
    parser.add_argument("--cap", type=float, default=60)
    parser.add_argument("--most", type=int, default=10**6)
    options = parser.parse_args()
    figure = new_figure(9, 7)
    grid = figure.subplots(len(KITS), len(ENGINES), sharex=True, sharey=True)
    for row, kit in zip(grid, KITS, strict=True):
        for family in FAMILIES:
            series = climb(family, kit, options.cap, options.most)
            for axes, engine in zip(row, ENGINES, strict=True):
                plot(axes, family, series[engine], options.cap)
        for axes, engine in zip(row, ENGINES, strict=True):
            axes.set(title=f"{kit} kit, {engine} engine", xlabel="vertices", ylabel="seconds")
            axes.grid(alpha=0.3)
            axes.label_outer()
    grid[0, 0].plot([], "k^", mfc="white", label=f"not decided in {options.cap:g} s")
    grid[0, 1].legend(*grid[0, 0].get_legend_handles_labels(), frameon=False, loc=(1.02, 0))
    save(figure, options.picture)


if __name__ == "__main__":
    main()
