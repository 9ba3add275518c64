"""Which families are really hard? The time to decide their no-instances, against size.

    python -m benchmarks.hardness PICTURE [--cap SECONDS]

A family stops at the first size that an engine does not finish within the cap and 8 GB, or that
passes a million vertices.
"""

import argparse
import gc
import time
from collections.abc import Iterator

import rectpart
from rectpart.drawing.canvas import new_figure, save

SIZES = {
    "twins": (10, 30, 100, 300, 1000, 3000),
    "parity": (2, 3, 4, 6, 8, 10, 11, 12, 13, 14, 16),
    "pigeonhole": (2, 3, 4, 5, 6, 7, 8),
    "threshold": (4, 8, 12, 16, 20, 24, 28, 32, 36),
}
RUNS = ("paper", "search"), ("paper", "sat"), ("thickness", "search"), ("thickness", "sat")
COLOURS = "#56b4e9", "#d55e00", "#009e73", "#7b5ea7"


def series(family: str, kit: str, engine: str, cap: float) -> Iterator[tuple[int, float, bool]]:
    """Vertices, seconds, and whether the engine finished."""
    for size in SIZES[family]:
        formula = rectpart.generate(family, size, satisfiable=False)
        try:
            instance = rectpart.reduce(formula, kit, max_vertices=10**6).instance
        except rectpart.InputError:
            return
        gc.collect()
        start, finished = time.process_time(), True
        try:
            if rectpart.decide(instance, engine=engine, time_limit=cap, memory_limit=8000):
                raise AssertionError(f"{family} {size} is a no-instance")
        except rectpart.LimitReached:
            finished = False
        point = instance.polygon.vertex_count, time.process_time() - start, finished
        print(kit, engine, family, size, *point, flush=True)
        yield point
        if not finished:
            return


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture")
    parser.add_argument("--cap", type=float, default=60)
    options = parser.parse_args()
    gc.disable()
    figure = new_figure(9, 7)
    grid = figure.subplots(2, 2, sharex=True, sharey=True)
    for axes, (kit, engine) in zip(grid.flat, RUNS, strict=True):
        for family, colour in zip(SIZES, COLOURS, strict=True):
            vertices, seconds, finished = zip(
                *series(family, kit, engine, options.cap), strict=True
            )
            done = sum(finished)
            axes.loglog(vertices[:done], seconds[:done], "o-", color=colour, ms=4, label=family)
            if not finished[-1]:
                axes.plot(vertices[-2:], seconds[-2:], ":", color=colour)
                axes.plot(vertices[-1], seconds[-1], "^", color=colour, ms=10, mfc="white")
        axes.set(title=f"{kit} kit, {engine} engine", xlabel="vertices", ylabel="seconds")
        axes.grid(alpha=0.3)
        axes.label_outer()
    grid[0, 1].plot([], "k^", mfc="white", label="stopped by a limit")
    grid[0, 1].legend(frameon=False, loc="lower right")
    save(figure, options.picture)


if __name__ == "__main__":
    main()
