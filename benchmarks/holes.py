"""Least ink on polygons with holes: the time to a proof, for the whole command on one core.

    python -m benchmarks.holes [FILE...] [--only NAME...]

Beside the generated shapes, each file is timed too. The baseline is the disc without its holes.
"""

import argparse
import json
import sys
import tempfile
from math import isqrt
from pathlib import Path

from benchmarks.measure import run

Ring = list[tuple[int, int]]

PINHOLES = (-8, -58), (29, 49), (-61, 19), (69, -21), (-21, 79)


def disc(radius: int) -> Ring:
    """The outline of the pixels within the radius."""
    heights = [(x, isqrt(radius**2 - x**2)) for x in range(-radius, radius + 1)]
    upper = [point for x, y in heights for point in ((x, y + 1), (x + 1, y + 1))]
    return [(x, 1 - y) for x, y in upper] + upper[::-1]


def square(x: int, y: int, side: int) -> Ring:
    return [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]


def plate(size: int, stagger: int = 0) -> list[Ring]:
    holes = [
        square(6 + 10 * column + stagger * (row % 2), 6 + 10 * row, 4)
        for column in range(size)
        for row in range(size)
    ]
    return [square(0, 0, 10 * size + 6 + stagger), *holes]


def shapes() -> dict[str, list[Ring]]:
    pinholes = [square(x, y, 1) for x, y in PINHOLES]
    return {
        "disc": [disc(120)],
        **{f"disc-{count}": [disc(120), *pinholes[:count]] for count in (1, 2, 5)},
        "ring": [disc(100), disc(50)],
        "plate-900": plate(30),
        "staggered-900": plate(30, stagger=5),
    }


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("files", type=Path, nargs="*")
    parser.add_argument("--only", nargs="*", choices=shapes(), default=list(shapes()))
    options = parser.parse_args()
    print("| input | ink | proven | seconds | times the disc | MB |\n|---|--:|---|--:|--:|--:|")
    all_proven, baseline = True, None
    with tempfile.TemporaryDirectory() as folder:
        generated = {name: Path(folder, f"{name}.json") for name in shapes()}
        for name, (outer, *holes) in shapes().items():
            generated[name].write_text(json.dumps({"outer": outer, "holes": holes}))
        run("partition", generated["disc-1"])  # Compiling is not timed.
        chosen = [generated[name] for name in dict.fromkeys(["disc", *options.only])]
        out = Path(folder, "out.jsonl")
        for path in *chosen, *options.files:
            cost = run("partition", path, "--objective", "ink", "--jobs", 1, "-o", out)
            results = [json.loads(line) for line in out.read_text().splitlines()]
            proven = all(result["optimal"] for result in results)
            all_proven, baseline = all_proven and proven, baseline or cost.seconds
            print(
                f"| {path.stem} | {sum(result['ink'] for result in results):,} "
                f"| {'yes' if proven else 'no'} | {cost.seconds:.1f} "
                f"| {cost.seconds / baseline:.1f} | {cost.megabytes:.0f} |",
                flush=True,
            )
    return not all_proven


if __name__ == "__main__":
    sys.exit(main())
