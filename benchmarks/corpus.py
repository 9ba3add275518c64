"""Ink, width, count, slivers and time on a corpus of polygons, beside KLayout and gdstk.

    python -m benchmarks.corpus POLYGONS.jsonl [--time-limit SECONDS]

The polygons must have integer coordinates. Each measure is set against the best that any method
reached on that polygon. A line may hold known optima, ``"best": {"ink", "count", "thick"}``, and
ours are then held against those too. Times are processor time for the cutting alone.

The corpus mixes nanometres, pixels and rooms, so a sliver is a rectangle with a side shorter than
the median edge of its own polygon. The column of slivers is their total.
"""

import argparse
import json
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import fmean, median, median_low
from typing import Any, NamedTuple

import gdstk
import klayout.db as db

from rectpart.api.partition import partition
from rectpart.formats.reading import read_polygons
from rectpart.geometry.numbers import Number, exact
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import edges
from rectpart.solver.attempt import slivers_in
from rectpart.solver.solution import Objective
from rectpart.verify.checker import verify_partition

OBJECTIVES: tuple[Objective, ...] = "ink", "thick", "count", "slivers"


class Run(NamedTuple):
    valid: bool
    ink: Number
    width: Number
    pieces: int
    slivers: int
    seconds: float
    proven: bool


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    start = time.process_time()
    return work(), time.process_time() - start


def sliver_size(polygon: Polygon) -> Number:
    sides = (edge for ring in polygon.rings for edge in edges(ring))
    return median_low(abs(x1 - x0) + abs(y1 - y0) for (x0, y0), (x1, y1) in sides)


def judged(polygon: Polygon, tiles: Partition, seconds: float, proven: bool = False) -> Run:
    valid = verify_partition(polygon, tiles, cuts="any").valid
    slivers = slivers_in(tiles, sliver_size(polygon))
    return Run(valid, tiles.ink(polygon), tiles.width, tiles.count, slivers, seconds, proven)


def ours(objective: Objective, time_limit: float, polygon: Polygon) -> Run:
    sliver = sliver_size(polygon) if objective == "slivers" else None
    solve = partial(partition, polygon, objective, sliver=sliver, time_limit=time_limit)
    solution, seconds = timed(solve)
    return judged(polygon, solution.partition, seconds, solution.optimal)


def in_klayout(polygon: Polygon) -> db.Polygon:
    outer, *holes = ([db.Point(x, y) for x, y in ring] for ring in polygon.rings)
    shape = db.Polygon(outer)
    for hole in holes:
        shape.insert_hole(hole)
    return shape


def klayout(mode: int, polygon: Polygon) -> Run:
    pieces, seconds = timed(partial(in_klayout(polygon).decompose_trapezoids, mode))
    boxes = (piece.bbox() for piece in pieces)
    return judged(polygon, Partition((b.left, b.bottom, b.right, b.top) for b in boxes), seconds)


def fracture(polygon: Polygon) -> Run:
    """gdstk cuts down to five points, which leaves a rectilinear piece with four corners."""
    outer, *holes = map(gdstk.Polygon, polygon.rings)
    keyholed = gdstk.boolean(outer, holes, "not") if holes else [outer]
    pieces, seconds = timed(lambda: [piece for each in keyholed for piece in each.fracture(5)])
    corners = [[*low, *high] for low, high in (p.bounding_box() for p in pieces if p.area())]
    on_grid = ([exact(round(c, 3)) for c in box] for box in corners)
    return judged(polygon, Partition(on_grid), seconds)


def compare(runs: dict[str, list[Run]]) -> None:
    """Means over the polygons of the ratio to the best; and how often the best is missed."""
    valid = [[run for run in each if run.valid] for each in zip(*runs.values(), strict=True)]
    print(
        "| method | valid | ink ÷ least | width ÷ greatest | thinner than needed | count ÷ fewest "
        "| slivers | median ms | total s |\n" + "|---" * 9 + "|"
    )
    for method, results in runs.items():
        pairs = [(run, rivals) for run, rivals in zip(results, valid, strict=True) if run.valid]
        ink = fmean(run.ink / least for run, rs in pairs if (least := min(r.ink for r in rs)))
        widths = [run.width / max(r.width for r in rs) for run, rs in pairs]
        count = fmean(run.pieces / min(r.pieces for r in rs) for run, rs in pairs)
        seconds = [run.seconds for run in results]
        print(
            f"| {method} | {len(pairs)} | {ink:.2f} | {fmean(widths):.2f} "
            f"| {sum(width < 1 for width in widths)} | {count:.2f} "
            f"| {sum(run.slivers for run, _ in pairs):,} "
            f"| {1000 * median(seconds):.3f} | {sum(seconds):.2f} |"
        )


def against_known(runs: dict[str, list[Run]], records: list[dict[str, Any]]) -> int:
    """Print how ours compare with the known optima, and return the number of contradictions."""
    print(
        "\n| objective | proven optimal | known | equal to known | slowest s |\n" + "|---" * 5 + "|"
    )
    wrong = []
    for objective in OBJECTIVES:
        results, known, equal = runs[f"rectpart {objective}"], 0, 0
        for run, record in zip(results, records, strict=True):
            found = {
                "ink": run.ink,
                "count": run.pieces,
                "thick": [run.width, run.pieces],
                "slivers": [run.slivers, run.pieces],
            }
            best = record.get("best", {}).get(objective)
            known += best is not None
            equal += found[objective] == best
            if not run.valid or (run.proven and best not in (None, found[objective])):
                wrong.append(f"{record.get('name')}: {objective} {found[objective]}, not {best}")
        proven, slowest = sum(run.proven for run in results), max(run.seconds for run in results)
        print(f"| {objective} | {proven} of {len(results)} | {known} | {equal} | {slowest:.1f} |")
    own_runs = zip(*(runs[f"rectpart {objective}"] for objective in OBJECTIVES), strict=True)
    for record, (*others, fewest) in zip(records, own_runs, strict=True):
        if fewest.proven and any(run.slivers < fewest.slivers for run in others):
            wrong.append(f"{record.get('name')}: another objective has fewer slivers")
    print(*wrong, sep="\n")
    return len(wrong)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--time-limit", type=float, default=60)
    options = parser.parse_args()
    polygons = read_polygons(options.corpus)
    methods: dict[str, Callable[[Polygon], Run]] = {
        **{f"rectpart {name}": partial(ours, name, options.time_limit) for name in OBJECTIVES},
        "KLayout, simple (default)": partial(klayout, db.Polygon.TD_simple),
        "KLayout, horizontal": partial(klayout, db.Polygon.TD_htrapezoids),
        "KLayout, vertical": partial(klayout, db.Polygon.TD_vtrapezoids),
        "gdstk fracture": fracture,
    }
    runs = {}
    for name, method in methods.items():
        method(polygons[0])  # Imports and compiling are not timed.
        runs[name] = [method(polygon) for polygon in polygons]
    compare(runs)
    lines = filter(str.strip, options.corpus.read_text(encoding="utf-8-sig").splitlines())
    return bool(against_known(runs, [json.loads(line) for line in lines]))


if __name__ == "__main__":
    sys.exit(main())
