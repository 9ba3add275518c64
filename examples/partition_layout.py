"""Cut every shape of a small chip into the thickest rectangles, and write them as OASIS and SVG.

Usage: python examples/partition_layout.py [FOLDER]
"""

import sys
from pathlib import Path

from rectpart import partition_layout, read_layout, write_layout


def main(folder: Path) -> None:
    layout = read_layout(Path(__file__).with_name("chip.gds"), cell="CHIP")
    result = partition_layout(layout, "thick", jobs=None)
    print(result.summary())
    for outcome in result.outcomes:
        if solution := outcome.solution:
            print(f"{outcome.shape.name}: {outcome.status}, count {solution.count}")
        else:
            print(f"{outcome.shape.place}: {outcome.error}")
    for name in "chip.oas", "chip.svg":
        write_layout(folder / name, result)


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else "out"))
