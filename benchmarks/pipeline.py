"""Processor time of each stage around the engine, on a satisfiable random formula.

python -m benchmarks.pipeline 50                      50 variables and 218 clauses
python -m benchmarks.pipeline 50 --baseline PYTHON    beside the rectpart that PYTHON imports
"""

import argparse
import json
import random
import subprocess
import time
from collections.abc import Callable
from itertools import count
from typing import TypeVar

from pysat.solvers import Cadical195

import rectpart

T = TypeVar("T")

CLAUSES_A_VARIABLE = 4.36


def satisfiable(variables: int) -> tuple[list[list[int]], list[int]]:
    """The first such formula by its seed, and a model."""
    for seed in count():
        rng = random.Random(seed)
        clauses = [
            [v * rng.choice((1, -1)) for v in rng.sample(range(1, variables + 1), 3)]
            for _ in range(round(CLAUSES_A_VARIABLE * variables))
        ]
        with Cadical195(bootstrap_with=clauses) as solver:
            if solver.solve():
                return clauses, solver.get_model()
    raise AssertionError("there is always another seed")


def measure(variables: int) -> tuple[int, dict[str, float]]:
    """The polygon's vertices, and the seconds of each stage."""
    clauses, model = satisfiable(variables)
    seconds = {}

    def timed(stage: Callable[..., T], *arguments: object) -> T:
        start = time.process_time()
        result = stage(*arguments)
        seconds[stage.__name__] = time.process_time() - start
        return result

    reduction = timed(rectpart.reduce, clauses)
    partition = timed(reduction.partition_from, model)
    assert timed(rectpart.verify_partition, reduction.instance, partition)
    assert reduction.formula.satisfied_by(timed(reduction.assignment_from, partition))
    return reduction.instance.polygon.vertex_count, seconds | {"all": sum(seconds.values())}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("variables", type=int)
    parser.add_argument("--baseline", metavar="PYTHON")
    parser.add_argument("--json", action="store_true")
    options = parser.parse_args()
    vertices, seconds = measure(options.variables)
    if options.json:
        print(json.dumps(seconds))
        return
    theirs = {}
    if options.baseline:
        command = [options.baseline, "-I", __file__, str(options.variables), "--json"]
        theirs = json.loads(subprocess.check_output(command))
    print(f"{vertices:,} vertices")
    for stage, ours in seconds.items():
        against = f"{theirs[stage]:8.1f} s{theirs[stage] / ours:6.1f}×" if theirs else ""
        print(f"{stage:18}{ours:6.1f} s{against}")


if __name__ == "__main__":
    main()
