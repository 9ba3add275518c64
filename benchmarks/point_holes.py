"""A square with point holes: ink beside the exact optimum, proven factors, and time.

python -m benchmarks.point_holes [--seeds N]
"""

import argparse
import time
from statistics import fmean

from rectpart.api.partition import partition
from rectpart.geometry import families


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--seeds", type=int, default=30)
    seeds = range(parser.parse_args().seeds)

    print("Ink ÷ optimum, mean and worst:\n")
    print("| points | staircase | guillotine | default |\n" + "|---" * 4 + "|")
    for m in 3, 5, 10, 15, 25:
        boxes = [families.points(m, seed) for seed in seeds]
        optima = [partition(box, algorithm="milp") for box in boxes]
        assert all(optimum.optimal for optimum in optima)
        cells = []
        for algorithm in "staircase", "guillotine", "auto":
            ratios = [
                partition(best.polygon, algorithm=algorithm).ink / best.ink for best in optima
            ]
            cells.append(f"{fmean(ratios):.3f}, {max(ratios):.3f}")
        print(f"| {m} | {' | '.join(cells)} |")

    print("\nThe default, worst of 5:\n")
    print("| points | algorithm | proven factor | seconds |\n" + "|---" * 4 + "|")
    for m in 15, 25, 50, 200, 1000:
        solutions, times = [], []
        for seed in range(5):
            start = time.process_time()
            solutions.append(partition(families.points(m, seed)))
            times.append(time.process_time() - start)
        worst = max(solutions, key=lambda solution: solution.factor)
        print(f"| {m} | {worst.algorithm} | {float(worst.factor):.2f} | {max(times):.2f} |")


if __name__ == "__main__":
    main()
