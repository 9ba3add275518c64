"""Random GDSII and OASIS files, written record by record, read by us and by KLayout.

python -m benchmarks.sweep_readers 2000

A difference raises. Otherwise it prints how many files were the same, and why each of the others
was refused.
"""

import argparse
import tempfile
from collections import Counter
from pathlib import Path

from tests.formats.layouts.referee import judge


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("count", type=int)
    parser.add_argument("--first", type=int, default=0, help="the seed of the first file")
    options = parser.parse_args()
    outcomes: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(options.first, options.first + options.count):
            try:
                outcomes[judge(seed, Path(folder))] += 1
            except Exception as error:
                error.add_note(f"on the file of seed {seed}")
                raise
    print(f"no difference in {options.count:,} files")
    for outcome, count in sorted(outcomes.items()):
        print(f"{count:6,}  {outcome}")


if __name__ == "__main__":
    main()
