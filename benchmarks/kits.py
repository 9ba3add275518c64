"""The size of the polygons of the kit `compact`, beside those of `paper`.

    python -m benchmarks.kits

Times are processor seconds for `reduce`.
"""

import time
from random import Random

import rectpart
from rectpart.sat.hard_families import threshold


def main() -> None:
    formulas = {
        "planar, 200 clauses": rectpart.generate("random", 200, three=True),
        "planar, 2,000 clauses": rectpart.generate("random", 2000, three=True),
        "random, 20 variables": threshold(20, Random(0), satisfiable=True),
    }
    print("formula                kit      crossovers  vertices  a clause  of paper's  seconds")
    for name, formula in formulas.items():
        baseline = None
        for kit in "paper", "compact":
            start = time.process_time()
            reduction = rectpart.reduce(formula, kit)
            seconds, vertices = time.process_time() - start, reduction.instance.polygon.vertex_count
            baseline = baseline or vertices
            print(
                f"{name:23}{kit:9}{reduction.crossovers:10}{vertices:10,}"
                f"{vertices / len(formula.clauses):10.0f}{vertices / baseline:12.2f}{seconds:9.1f}"
            )


if __name__ == "__main__":
    main()
