"""The linear relaxation of choosing rectangles, with a lower bound that owes nothing to floats.

Rectangles tile a polygon exactly when their signed corners add up to its own. So there is a row for
each grid point, and a column with four entries for each rectangle. HiGHS sees only the columns
that price out well. Its dual solution is a hint: any prices at all give a valid bound, so they are
rounded, and the bound is worked out in integers over all the columns.
"""

from collections.abc import Iterator, Sequence
from math import inf
from typing import Any, NamedTuple

import highspy
import numpy as np

from rectpart.budget import Budget
from rectpart.solver.holes.candidates import Array

SIGNS = 1, 1, -1, -1

ALL_AT_ONCE = 100_000
"""With more columns than this, HiGHS starts from a few and is given others as they are needed."""

SMALL_CHANGE = 5000
"""So few new columns are best added to the last basis. After more, a fresh start is quicker."""

PIVOTS_PER_SLICE = 2000
BYTES_PER_COLUMN = 700

PRECISION = 2**16
"""Prices are rounded to this fraction of the unit of cost."""


class Estimate(NamedTuple):
    bound: int | float
    """No tiling that obeys the decisions costs less. Infinite if there is none."""
    shares: dict[int, float]
    """The columns that HiGHS uses, and how much of each."""


class Relaxation:
    """Choose columns of `corners`, at least cost, whose signs add up to `weights`."""

    def __init__(self, corners: Array, costs: Array, weights: Array, budget: Budget) -> None:
        self._corners, self._costs, self._weights, self._budget = corners, costs, weights, budget
        self._dearest = int(costs.max())
        self._scale = 1 << max(0, self._dearest.bit_length() - 24)
        self._loaded: Array = np.empty(0, np.int64)
        self._highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        self._highs.silent()
        self._highs.setOptionValue("presolve", "off")  # it takes longer than the solving
        self._highs.setOptionValue("simplex_iteration_limit", PIVOTS_PER_SLICE)
        self._highs.addRows(len(weights), weights, weights, 0, 0 * weights, [], [])
        at_vertices = (weights != 0)[corners].sum(axis=0)
        self._load(np.flatnonzero((at_vertices >= 2) | (len(costs) <= ALL_AT_ONCE)))

    def tiles(self, columns: Sequence[int]) -> bool:
        left = self._weights.copy()
        for sign, corner in zip(SIGNS, self._corners, strict=True):
            np.subtract.at(left, corner[list(columns)], sign)
        return not left.any()

    def estimates(self, used: Sequence[int], unused: Sequence[int]) -> Iterator[Estimate]:
        """Solve with some columns decided, in rounds, until no other column would help."""
        must, may = np.zeros(len(self._costs), bool), np.ones(len(self._costs), bool)
        must[list(used)], may[list(unused)] = True, False
        while True:
            prices, shares = self._solve(must, may)
            # Where HiGHS finds no solution its prices are a ray: with no costs, they prove it.
            reduced, total = self._price(prices, with_costs=bool(shares))
            paying = must | (may & (reduced < 0))
            total += sum(reduced[paying].tolist())
            yield Estimate(-(-total // PRECISION) if shares else inf if total > 0 else 0, shares)

            paying[self._loaded] = False
            if not len(fresh := np.flatnonzero(paying)):
                return
            if len(fresh) > SMALL_CHANGE:
                fresh = self._best_at_each_corner(fresh, reduced)
                self._highs.clearSolver()
            self._load(fresh)

    def _solve(self, must: Array, may: Array) -> tuple[Array, dict[int, float]]:
        """Pivot in slices, so that limits and Ctrl-C are heard."""
        highs, loaded = self._highs, self._loaded
        highs.changeColsBounds(len(loaded), np.arange(len(loaded)), must[loaded], may[loaded])
        status = highspy.HighsModelStatus.kIterationLimit
        while status.name in ("kIterationLimit", "kTimeLimit"):
            self._budget.check()
            highs.setOptionValue("time_limit", highs.getRunTime() + self._budget.seconds_left)
            highs.run()
            status = highs.getModelStatus()
        if status.name != "kOptimal":
            ray = highs.getDualRay()[2] if status.name == "kInfeasible" else self._weights
            return np.array(ray), {}
        solution = highs.getSolution()
        amounts = np.array(solution.col_value)
        support = np.flatnonzero(amounts > 1e-6)
        shares = dict(zip(loaded[support].tolist(), amounts[support].tolist(), strict=True))
        return np.array(solution.row_dual), shares

    def _price(self, prices: Array, with_costs: bool) -> tuple[Array, int]:
        """Exactly: what each column costs beyond its corners' prices, and the polygon's price."""
        whole = [round(price * PRECISION) * self._scale for price in prices.tolist()]
        fits = max(*map(abs, whole), PRECISION * self._dearest) < 2**60
        exact = np.array(whole, np.int64 if fits else object)
        reduced = self._costs.astype(exact.dtype) * (PRECISION * with_costs)
        for sign, corner in zip(SIGNS, self._corners, strict=True):
            reduced -= (sign * exact)[corner]
        return reduced, sum((exact * self._weights).tolist())

    def _best_at_each_corner(self, columns: Array, reduced: Array) -> Array:
        columns = columns[np.argsort(reduced[columns], kind="stable")]
        best = [np.unique(corner[columns], return_index=True)[1] for corner in self._corners]
        return np.unique(columns[np.concatenate(best)])

    def _load(self, columns: Array) -> None:
        n = len(columns)
        self._budget.check(BYTES_PER_COLUMN * n)
        costs = (self._costs[columns] / self._scale).astype(float)
        entries = 4 * np.arange(n), self._corners[:, columns].T.ravel(), np.tile(SIGNS, n)
        self._highs.addCols(n, costs, np.zeros(n), np.ones(n), 4 * n, *entries)
        self._loaded = np.concatenate([self._loaded, columns])
