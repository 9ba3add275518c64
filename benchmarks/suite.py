"""Grade the suite's no-instances by the solvers that decide them, beside the grade that it gives.

    python -m benchmarks.suite [FAMILY...]

A solver that fails on one size of a family is taken to fail on the larger ones.
"""

import sys
from functools import partial
from math import inf

from benchmarks.rivals import ENGINES, RIVALS, SOLVERS, seconds
from benchmarks.thresholds import instance_of
from rectpart.api.suite import LADDERS

QUICK, PATIENT = 10, 60
"""Processor seconds."""


class Climb:
    """The solvers on one family, from its smallest size up."""

    def __init__(self, family: str) -> None:
        self._family = family
        self._failed_within = dict.fromkeys(SOLVERS, 0.0)

    def grade(self, size: int) -> str:
        quickly = partial(self._decides, size, QUICK)
        if not any(self._failed_within.values()) and all(map(quickly, SOLVERS)):
            return "trivial"
        if any(map(quickly, RIVALS)):
            return "easy"
        if any(map(quickly, ENGINES)):
            return "medium"
        return "hard" if any(map(partial(self._decides, size, PATIENT), SOLVERS)) else "open"

    def _decides(self, size: int, cap: float, solver: str) -> bool:
        if cap <= self._failed_within[solver]:
            return False
        spent = seconds(solver, instance_of(self._family, size, "compact"), answer=False, cap=cap)
        print(f"  {solver}: {inf if spent is None else spent:.1f} s of {cap}", flush=True)
        if spent is None:
            self._failed_within[solver] = cap
        return spent is not None


if __name__ == "__main__":
    for family in sys.argv[1:] or LADDERS:
        climb = Climb(family)
        for size, given in LADDERS[family].items():
            print(f"{family} {size}: {climb.grade(size)}, and the suite says {given}", flush=True)
