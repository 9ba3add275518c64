"""Whole layouts through ``rectpart partition``: are they right, and does the cost grow linearly?

    python -m benchmarks.layouts check FILE...   GDSII, OASIS or PNG files, judged independently
    python -m benchmarks.layouts pace FILE...    from file to file on one core, beside KLayout
    python -m benchmarks.layouts scale           10,000 and 100,000 shapes, beside KLayout

Times are processor seconds, and memory is the peak of a process and its children together.
"""

import argparse
import compileall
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

import rectpart
from benchmarks.measure import Cost, run

OBJECTIVES = "ink", "thick", "count"
PACED = ["count"], ["ink"], ["count", "--keep-hierarchy"], ["ink", "--keep-hierarchy"]
PITCH = 1000


def regions(path: Path) -> dict[tuple[float, str, str], db.Region]:
    """The flattened shapes on each layer of each top cell, as KLayout reads them."""
    layout = db.Layout()
    layout.read(str(path))
    found: dict[tuple[float, str, str], db.Region] = {}
    for cell in layout.top_cells():
        for index in layout.layer_indexes():
            (region := db.Region()).insert(cell.begin_shapes_rec(index))
            if not region.is_empty():
                found[round(layout.dbu, 12), cell.name, str(layout.get_info(index))] = region
    return found


def xor_faults(original: Path, written: Path) -> int:
    """On how many layers the two cover different places."""
    before, after = regions(original), regions(written)
    shared = before.keys() & after.keys()
    differing = sum(not (before[key] ^ after[key]).is_empty() for key in shared)
    return len(before.keys() ^ after.keys()) + differing


def judge_library(original: Path, written: Path) -> tuple[int, int]:
    """How many rectangles there are, and on how many layers they do not tile the original."""
    before, after = regions(original), regions(written)
    faults = len(before.keys() ^ after.keys())
    for key in before.keys() & after.keys():
        after[key].merged_semantics = False  # so that an overlap counts twice in the area
        faults += not (
            (before[key] ^ after[key]).is_empty()
            and after[key].non_rectangles().is_empty()
            and after[key].area() == before[key].merged().area()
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
    cells: dict[str, db.Cell] = {}
    for (_, name, layer), region in regions(source).items():
        if name not in cells:
            cells[name] = layout.create_cell(name)
        target = cells[name].shapes(layout.layer(db.LayerInfo.from_string(layer)))
        target.insert(region.merged().decompose_trapezoids_to_region())
    layout.write(str(out))
    return time.process_time() - start


def cells_and_labels(path: Path) -> tuple[int, int]:
    """The labels are counted in every copy of every cell."""
    layout = db.Layout()
    layout.read(str(path))
    labels = sum(
        db.Texts(cell.begin_shapes_rec(index)).count()
        for cell in layout.top_cells()
        for index in layout.layer_indexes()
    )
    return layout.cells(), labels


def quickest(repeats: int, source: Path, out: Path, *options: object) -> tuple[Cost, float]:
    """Our best run on one core, and KLayout's best time, taken in turns."""
    ours, theirs = [], []
    for _ in range(repeats):
        theirs.append(klayout_seconds(source, out.with_stem("klayout")))
        ours.append(run("partition", source, "--jobs", 1, "-o", out, *options))
    return min(ours), min(theirs)


def pace(files: Sequence[Path], folder: Path, repeats: int) -> int:
    print(
        "| file | options | seconds | MB | KLayout's seconds | times KLayout | the same, less a "
        "second | cells | labels | faults |\n" + "|---" * 10 + "|"
    )
    out, total = folder / "out.gds", 0
    for file in files:
        for objective, *more in PACED:
            cost, theirs = quickest(repeats, file, out, "--objective", objective, *more)
            kept = cells_and_labels(out)
            if more:
                faults = xor_faults(file, out) + (kept != cells_and_labels(file))
            else:
                faults = judge_library(file, out)[1]
            faults += "unproven" in cost.output
            total += faults
            print(
                f"| {file.name} | {' '.join([objective, *more])} | {cost.seconds:.2f} "
                f"| {cost.megabytes:.0f} | {theirs:.2f} | {cost.seconds / theirs:.1f} "
                f"| {max(cost.seconds - 1, 0) / theirs:.1f} | {kept[0]} | {kept[1]:,} | {faults} |",
                flush=True,
            )
    return total


def scale(folder: Path, shapes: int, repeats: int, lean: bool) -> int:
    print("| layout | shapes | seconds | MB | times KLayout | faults |\n" + "|---" * 6 + "|")
    source, out, total = folder / "in.gds", folder / "out.gds", 0
    families = [("100 kinds", 100), ("all different", shapes)]
    for label, kinds in families[1:] if lean else families:
        costs = []
        for count in shapes // 10, shapes:
            make_layout(source, count, kinds)
            cost, theirs = quickest(repeats, source, out)
            costs.append(cost)
            judged = not (lean and count == shapes)
            faults = judge_library(source, out)[1] if judged else 0
            total += faults
            print(
                f"| {label} | {count:,} | {cost.seconds:.1f} | {cost.megabytes:.0f} "
                f"| {cost.seconds / theirs:.1f} | {faults if judged else ''} |",
                flush=True,
            )
        small, large = costs
        slower, larger = large.seconds / small.seconds, large.megabytes / small.megabytes
        print(f"| {label} | ×10 | ×{slower:.1f} | ×{larger:.1f} | | |", flush=True)
    return total


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("task", choices=["check", "pace", "scale"])
    parser.add_argument("files", nargs="*", type=Path, default=[Path("examples/chip.gds")])
    parser.add_argument("--shapes", type=int, default=100_000)
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--repeats", type=int, default=2, help="of which the best counts")
    parser.add_argument(
        "--lean", action="store_true", help="scale: all different, and no XOR of the larger"
    )
    options = parser.parse_args()
    compileall.compile_dir(Path(rectpart.__file__).parent, quiet=1)  # as installing it does
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if options.task == "scale":
            return bool(scale(folder, options.shapes, options.repeats, options.lean))
        if options.task == "pace":
            return bool(pace(options.files, folder, options.repeats))
        return bool(check(options.files, folder, options.time_limit))


if __name__ == "__main__":
    sys.exit(main())
