"""The nearest miss of many unsatisfiable formulas. A failure raises.

python -m benchmarks.sweep_nearest 100

Each must pass the checker, have the fewest rectangles by the other engine, and have overpayments
that add up to its excess over k. The two engines take turns to find it.
"""

import argparse
from collections import Counter

from rectpart.reduction.kit.kit import CLAUSES
from tests.api.test_nearest import confirmed_miss, unsatisfiable


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("count", type=int)
    parser.add_argument("--kit", default="paper")
    options = parser.parse_args()
    outcomes: Counter[str] = Counter()
    for seed in range(options.count):
        miss = confirmed_miss(unsatisfiable(seed), options.kit, "sat" if seed % 4 > 1 else "search")
        roles = {culprit.part.placement.gadget.name for culprit in miss.culprits}
        outcomes[f"k + {miss.excess}, {'in clauses' if roles <= set(CLAUSES) else 'in wires'}"] += 1
    print("no disagreement:", dict(sorted(outcomes.items())))


if __name__ == "__main__":
    main()
