"""Whole layouts through ``rectpart partition``: are they right, and does the cost grow linearly?

    python -m benchmarks.layouts check FILE...   GDSII, OASIS or PNG files, judged independently
    python -m benchmarks.layouts scale           10,000 and 100,000 shapes, beside KLayout

Times are processor seconds, and memory is the peak of a process and its children together.
"""

import argparse
import json
import random
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import klayout.db as db
import numpy as np
from PIL import Image

from benchmarks.measure import run

OBJECTIVES = "ink", "thick", "count"
PITCH = 1000


def regions(path: Path) -> dict[object, db.Region]:
    """The flattened shapes on each layer of each top cell, as KLayout reads them."""
    layout = db.Layout()
    layout.read(str(path))
    found: dict[object, db.Region] = {}
    for cell in layout.top_cells():
        for index in layout.layer_indexes():
            (region := db.Region()).insert(cell.begin_shapes_rec(index))
            if not region.is_empty():
                found[round(layout.dbu, 12), cell.name, str(layout.get_info(index))] = region
    return found


def judge_library(original: Path, written: Path) -> tuple[int, int]:
    """How many rectangles there are, and on how many layers they do not tile the original."""
    before, after = regions(original), regions(written)
    faults = len(before.keys() ^ after.keys())
    for key in before.keys() & after.keys():
        boxes = list(after[key].each())
        faults += not (
            (before[key] ^ after[key]).is_empty()
            and all(box.is_box() for box in boxes)
            and sum(box.area() for box in boxes) == before[key].merged().area()
        )
    return sum(region.count() for region in after.values()), faults


def judge_mask(original: Path, written: Path) -> tuple[int, int]:
    """How many rectangles there are, and how many pixels are covered too often or too seldom."""
    light = np.asarray(Image.open(original).convert("L")) > 127
    cover = np.zeros(light.shape, int)
    boxes = [r for line in written.read_text().splitlines() for r in json.loads(line)["rectangles"]]
    for x0, y0, x1, y1 in boxes:
        cover[y0:y1, x0:x1] += 1
    return len(boxes), int(np.count_nonzero(cover != light))


def check(files: Sequence[Path], folder: Path, time_limit: float) -> int:
    print("| file | objective | written as | rectangles | faults | seconds |\n" + "|---" * 6 + "|")
    total = 0
    for file in files:
        is_mask = file.suffix.lower() == ".png"
        for objective in OBJECTIVES:
            for suffix in ["jsonl"] if is_mask else ["gds", "oas"]:
                out = folder / f"out.{suffix}"
                options = "--objective", objective, "--time-limit", time_limit, "-o", out
                seconds = run("partition", file, *options).seconds
                count, faults = (judge_mask if is_mask else judge_library)(file, out)
                print(
                    f"| {file.name} | {objective} | {suffix} | {count} | {faults} | {seconds:.1f} |"
                )
                total += faults
    return total


def make_layout(path: Path, shapes: int, kinds: int) -> None:
    """A flat layout of staircases with 10 vertices, of so many kinds, turned at random."""
    rng, layout = random.Random(0), db.Layout()
    target = layout.create_cell("TOP").shapes(layout.layer(1, 0))
    for i in range(shapes):
        kind = random.Random(i % kinds)
        (a, b, c, d), (p, q, r, s) = (sorted(kind.sample(range(5, 480, 5), 4)) for _ in "xy")
        ring = [(0, 0), (d, 0), (d, p), (c, p), (c, s), (b, s), (b, q), (a, q), (a, r), (0, r)]
        turn = db.Trans(rng.randrange(4), rng.random() < 0.5, i % 300 * PITCH, i // 300 * PITCH)
        target.insert(db.Polygon([db.Point(x, y) for x, y in ring]).transformed(turn))
    layout.write(str(path))


def klayout_seconds(source: Path, out: Path) -> float:
    """To read, merge, cut into trapezoids and write."""
    start, layout = time.process_time(), db.Layout()
    target = layout.create_cell("TOP").shapes(layout.layer(1, 0))
    for region in regions(source).values():
        target.insert(region.merged().decompose_trapezoids_to_region())
    layout.write(str(out))
    return time.process_time() - start


def scale(folder: Path, shapes: int) -> int:
    print("| layout | shapes | seconds | MB | times KLayout | faults |\n" + "|---" * 6 + "|")
    source, out, total = folder / "in.gds", folder / "out.gds", 0
    make_layout(source, 10, 10)
    run("partition", source)  # Whatever is compiled once is compiled now.
    for label, kinds in ("100 kinds", 100), ("all different", shapes):
        costs = []
        for count in shapes // 10, shapes:
            make_layout(source, count, kinds)
            costs.append(run("partition", source, "--jobs", 1, "-o", out)[:2])
            total += (faults := judge_library(source, out)[1])
            seconds, memory = costs[-1]
            ratio = seconds / klayout_seconds(source, out)
            print(
                f"| {label} | {count:,} | {seconds:.1f} | {memory:.0f} | {ratio:.0f} | {faults} |"
            )
        time_ratio, memory_ratio = (large / small for small, large in zip(*costs, strict=True))
        print(f"| {label} | ×10 | ×{time_ratio:.1f} | ×{memory_ratio:.1f} | | |", flush=True)
    return total


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("task", choices=["check", "scale"])
    parser.add_argument("files", nargs="*", type=Path, default=[Path("examples/chip.gds")])
    parser.add_argument("--shapes", type=int, default=100_000)
    parser.add_argument("--time-limit", type=float, default=60)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if options.task == "scale":
            return bool(scale(Path(folder), options.shapes))
        return bool(check(options.files, Path(folder), options.time_limit))


if __name__ == "__main__":
    sys.exit(main())
