"""Time and memory of the cubic solver, beside HiGHS and the earlier algorithms.

    python -m benchmarks.holefree [--cap SECONDS] [--plot PICTURE]

Times are processor time for `partition`, the checker included, and the best of a few runs.
Memory is the peak of what one call allocates, except where a whole process is measured.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from itertools import combinations
from pathlib import Path
from typing import Any

import highspy
import numpy as np

from rectpart.api.partition import partition
from rectpart.drawing.canvas import new_figure, save
from rectpart.geometry import families
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import corners_of

SIZES = 200, 280, 400, 560, 800, 1000, 1400, 2000
SMALL_SIZES = 20, 28, 40, 56, 80, 100, 140

Curve = dict[int, float]


def seconds(polygon: Polygon, objective: Any = "ink", **options: Any) -> float:
    times: list[float] = []
    while len(times) < 7 and sum(times) < 5:
        start = time.process_time()
        assert partition(polygon, objective, **options).optimal
        times.append(time.process_time() - start)
    return min(times)


def megabytes(polygon: Polygon) -> float:
    tracemalloc.start()
    partition(polygon)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def exponent(curve: Curve) -> float:
    return float(np.polyfit(np.log(list(curve)), np.log(list(curve.values())), 1)[0])


def highs(diamond: Polygon, cap: float) -> tuple[float, bool]:
    """HiGHS with a 0/1 variable for each rectangle inside: its time, and whether it finished."""
    xs, ys = (sorted(set(axis)) for axis in zip(*diamond.outer, strict=True))
    signed = corners_of(diamond.rings)
    weights = np.array([[signed[x, y] for y in ys] for x in xs])
    inside = weights.cumsum(axis=0).cumsum(axis=1)
    rows, costs = [], []
    for i, k in combinations(range(len(xs)), 2):
        for j, m in combinations(range(len(ys)), 2):
            if inside[i:k, j:m].all():
                rows += [a * len(ys) + b for a, b in ((i, j), (k, m), (i, m), (k, j))]
                costs.append(xs[k] - xs[i] + ys[m] - ys[j])
    n, model = len(costs), highspy.Highs()
    model.silent()
    model.setOptionValue("time_limit", cap)
    model.setOptionValue("mip_rel_gap", 0.0)
    model.addRows(weights.size, weights.ravel(), weights.ravel(), 0, 0 * weights.ravel(), [], [])
    model.addCols(n, costs, [0] * n, [1] * n, 4 * n, range(0, 4 * n, 4), rows, [1, 1, -1, -1] * n)
    model.changeColsIntegrality(n, range(n), [1] * n)
    start = time.process_time()
    model.run()
    finished = model.getModelStatus() == highspy.HighsModelStatus.kOptimal
    if finished:
        assert round(model.getObjectiveValue()) - diamond.perimeter // 2 == partition(diamond).ink
    return time.process_time() - start, finished


def whole_process(size: int, cache: str) -> str:
    code = (
        "import psutil, time; from rectpart.geometry.families import diamond;"
        f"from rectpart.api.partition import partition; partition(diamond({size}));"
        "print(f'{time.process_time():.1f} s, {psutil.Process().memory_info().rss >> 20} MB')"
    )
    environment = os.environ | {"NUMBA_CACHE_DIR": cache}
    return subprocess.check_output([sys.executable, "-c", code], env=environment, text=True).strip()


def plot(curves: dict[str, Curve], path: Path) -> None:
    figure = new_figure(6.4, 4.2)
    axes = figure.add_subplot(xlabel="vertices of the diamond", ylabel="seconds")
    for (label, curve), marker in zip(curves.items(), "os^vD", strict=True):
        axes.loglog(list(curve), list(curve.values()), marker=marker, markersize=4, label=label)
    ticks = 20, 50, 100, 200, 500, 1000, 2000
    axes.set_xticks(ticks, map(str, ticks))
    axes.grid(color="0.9")
    axes.legend(frameon=False, loc="upper center", bbox_to_anchor=(0.5, -0.15), ncols=2)
    save(figure, path)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--cap", type=float, default=30, help="the time limit for HiGHS")
    parser.add_argument("--plot", type=Path)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as cache:
        for label, size in ("first run", 100), ("later run", 100), ("later run", 1000):
            print(f"whole process, {label}, n = {size}: {whole_process(size, cache)}")

    diamonds = {n: families.diamond(n) for n in SMALL_SIZES + SIZES}
    partition(diamonds[100])  # Loading the kernel is not timed.
    ink, thick = ({n: seconds(p, o) for n, p in diamonds.items()} for o in ("ink", "thick"))
    memory = {n: megabytes(diamonds[n]) for n in SIZES}
    print("\n| n | ink s | thick s | thick ÷ ink | MB |\n" + "|---" * 5 + "|")
    for n in SIZES:
        print(
            f"| {n} | {ink[n]:.3f} | {thick[n]:.3f} | {thick[n] / ink[n]:.1f} | {memory[n]:.1f} |"
        )
    fits = (exponent({n: curve[n] for n in SIZES}) for curve in (ink, thick, memory))
    print("| exponent | {:.2f} | {:.2f} | | {:.2f} |\n".format(*fits))

    lingas, tewari = (
        {n: seconds(diamonds[n], objective, algorithm=algorithm) for n in SMALL_SIZES}
        for objective, algorithm in (("ink", "lingas"), ("thick", "orourke-tewari"))
    )
    mip = {n: highs(diamonds[n], options.cap) for n in SMALL_SIZES if n <= 100}
    spent, finished = mip[100]
    print(f"n = 100: ink {1000 * ink[100]:.1f} ms, thick {1000 * thick[100]:.1f} ms")
    print(f"HiGHS ÷ ink: {'' if finished else 'over '}{spent / ink[100]:,.0f} ({spent:.1f} s)")
    print(f"Lingas et al. ÷ ink: {lingas[100] / ink[100]:,.0f}")
    print(f"O'Rourke and Tewari ÷ thick: {tewari[100] / thick[100]:,.0f}\n")

    for family in families.spiral, families.comb, families.random:
        print(f"{family.__name__} ÷ diamond at n = 2000: {seconds(family(2000)) / ink[2000]:.3f}")
    for n in 30, 100:
        shapes = (
            family(n, seed) for family in (families.diamond, families.random) for seed in range(3)
        )
        slowest = max(seconds(shape, "thick", cuts="anchored") for shape in shapes)
        print(f"anchored, n = {n}, slowest of 6: {slowest:.2f} s")

    if options.plot:
        curves = {
            "HiGHS, where it finished": {n: s for n, (s, finished) in mip.items() if finished},
            "O'Rourke and Tewari, thick (Python)": tewari,
            "Lingas et al., ink (Python)": lingas,
            "cubic, thick": thick,
            "cubic, ink": ink,
        }
        plot(curves, options.plot)


if __name__ == "__main__":
    main()
