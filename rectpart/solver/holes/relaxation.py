"""The linear relaxation of choosing rectangles, with a lower bound that owes nothing to floats.

Rectangles tile a polygon exactly when their signed corners add up to its own. So there is a row for
each grid point, and a column with four entries for each rectangle. HiGHS sees only the columns
that price out well. Its dual solution is a hint: any prices at all give a valid bound, so they are
rounded, and the bound is worked out in integers over all the columns.

A double cannot tell one unit among lengths of 10¹². Such prices are refined: HiGHS is shown what
each column costs beyond the prices so far, magnified, and its answer is added to them.
"""

from collections.abc import Iterator, Sequence
from math import inf
from operator import mul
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

PIVOTS_PER_SLICE = 20_000
"""Each slice starts by weighing every row again, so short ones would take most of the time."""

BYTES_PER_COLUMN = 700

PRECISION = 2**16
"""Prices are rounded to this fraction of the unit of cost. A refinement magnifies by as much."""

VISIBLE_BITS = 24
"""The costs that HiGHS sees have no more bits than this before the point."""


class Estimate(NamedTuple):
    bound: int | float
    """No tiling that obeys the decisions costs less. Infinite if there is none."""
    shares: dict[int, float]
    """The columns that HiGHS uses, and how much of each."""


class _View(NamedTuple):
    """The costs as HiGHS sees them: less some prices, and in units of `scale`."""

    prices: list[int]
    """Times `PRECISION`."""
    scale: int


def new_highs(targets: Array) -> Any:
    """A silent HiGHS with an equation for each target, and no columns yet."""
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    highs.setOptionValue("presolve", "off")  # it takes longer than the solving
    highs.setOptionValue("simplex_iteration_limit", PIVOTS_PER_SLICE)
    highs.addRows(len(targets), targets, targets, 0, 0 * targets, [], [])
    return highs


def run_highs(highs: Any, budget: Budget) -> str:
    """Pivot in slices, so that limits and Ctrl-C are heard. Returns the name of the status."""
    status = "kIterationLimit"
    while status in ("kIterationLimit", "kTimeLimit"):
        budget.check()
        highs.setOptionValue("time_limit", highs.getRunTime() + budget.seconds_left)
        highs.run()
        status = highs.getModelStatus().name
    return status


class Relaxation:
    """Choose columns of `corners`, at least cost, whose signs add up to `weights`."""

    def __init__(self, corners: Array, costs: Array, weights: Array, budget: Budget) -> None:
        self._corners, self._costs, self._weights, self._budget = corners, costs, weights, budget
        self._dearest = int(costs.max())
        scale = 1 << max(0, self._dearest.bit_length() - VISIBLE_BITS)
        self._view = self._coarse = _View([0] * len(weights), scale)
        self._loaded: Array = np.empty(0, np.int64)
        self._highs, self._is_sifted = new_highs(weights), False
        at_vertices = (weights != 0)[corners].sum(axis=0)
        self._load(np.flatnonzero((at_vertices >= 2) | (len(costs) <= ALL_AT_ONCE)))

    def tiles(self, columns: Sequence[int]) -> bool:
        left = self._weights.copy()
        for sign, corner in zip(SIGNS, self._corners, strict=True):
            np.subtract.at(left, corner[list(columns)], sign)
        return not left.any()

    def estimates(self, used: Sequence[int], unused: Sequence[int]) -> Iterator[Estimate]:
        """Solve with some columns decided, in rounds, until neither columns nor digits help."""
        must, may = np.zeros(len(self._costs), bool), np.ones(len(self._costs), bool)
        must[list(used)], may[list(unused)] = True, False
        self._show(self._coarse)
        while True:
            hints, shares = self._solve(must, may)
            prices = [round(hint * PRECISION) * self._view.scale for hint in hints.tolist()]
            # Where HiGHS finds no solution its hints are a ray: with no costs, they prove it.
            if shares:
                prices = [new + old for new, old in zip(prices, self._view.prices, strict=True)]
            reduced = self._reduced(prices, slice(None), with_costs=bool(shares))
            total = sum(map(mul, prices, self._weights.tolist()))
            paying = must | (may & (reduced < 0))
            total += sum(reduced[paying].tolist())
            if shares:
                yield Estimate(-(-total // PRECISION), shares)
            else:
                yield Estimate(inf if total > 0 else 0, shares)

            paying[self._loaded] = False
            if len(fresh := np.flatnonzero(paying)) > SMALL_CHANGE:
                if shares:
                    self._show(_View(prices, self._view.scale))
                if shares and not self._is_sifted:
                    self._sift(reduced, [*shares, *used])
                else:
                    self._highs.clearSolver()
                    self._load(self._best_at_each_corner(fresh, reduced))
            elif len(fresh):
                self._load(fresh)
            elif shares and self._view.scale > 1:
                self._show(_View(prices, max(1, self._view.scale // PRECISION)))
            else:
                return

    def _solve(self, must: Array, may: Array) -> tuple[Array, dict[int, float]]:
        highs, loaded = self._highs, self._loaded
        highs.changeColsBounds(len(loaded), np.arange(len(loaded)), must[loaded], may[loaded])
        if (status := run_highs(highs, self._budget)) != "kOptimal":
            *_, ray = highs.getDualRay() if status == "kInfeasible" else [self._weights]
            return np.array(ray), {}
        solution = highs.getSolution()
        amounts = np.array(solution.col_value)
        support = np.flatnonzero(amounts > 1e-6)
        shares = dict(zip(loaded[support].tolist(), amounts[support].tolist(), strict=True))
        return np.array(solution.row_dual), shares

    def _reduced(self, prices: list[int], columns: Array | slice, with_costs: bool = True) -> Array:
        """Exactly, and times `PRECISION`: what these columns cost beyond their corners' prices."""
        fits = max(*map(abs, prices), PRECISION * self._dearest) < 2**60
        exact = np.array(prices, np.int64 if fits else object)
        reduced = self._costs[columns].astype(exact.dtype)
        reduced *= PRECISION * with_costs
        for sign, corner in zip(SIGNS, self._corners, strict=True):
            reduced -= (sign * exact)[corner[columns]]
        return reduced

    def _seen(self, columns: Array) -> Array:
        """Their costs in the present view. What is far from breaking even is put on the horizon."""
        prices, scale = self._view
        reduced = self._reduced(prices, columns)
        horizon = min(PRECISION * scale << VISIBLE_BITS, int(abs(reduced).max(initial=0)))
        edge = np.array([horizon], reduced.dtype)
        return np.array(np.clip(reduced, -edge, edge) / (PRECISION * scale), float)

    def _show(self, view: _View) -> None:
        if view is not self._view:
            self._view, loaded = view, self._loaded
            self._highs.changeColsCost(len(loaded), np.arange(len(loaded)), self._seen(loaded))

    def _sift(self, reduced: Array, needed: list[int]) -> None:
        """Start again, once, with only the columns that look good at the first true prices."""
        loaded = self._loaded[np.argsort(reduced[self._loaded], kind="stable")]
        fifth = len(reduced) // 5
        cheap = np.flatnonzero(reduced <= np.partition(reduced, fifth)[fifth])
        kept = needed, loaded[: len(loaded) // 3], self._best_at_each_corner(cheap, reduced)
        self._highs, self._is_sifted, self._loaded = new_highs(self._weights), True, loaded[:0]
        self._load(np.unique(np.concatenate(kept)))

    def _best_at_each_corner(self, columns: Array, reduced: Array) -> Array:
        columns = columns[np.argsort(reduced[columns], kind="stable")]
        best = [np.unique(corner[columns], return_index=True)[1] for corner in self._corners]
        return np.unique(columns[np.concatenate(best)])

    def _load(self, columns: Array) -> None:
        n = len(columns)
        self._budget.check(BYTES_PER_COLUMN * n)
        entries = 4 * n, 4 * np.arange(n), self._corners[:, columns].T.ravel(), np.tile(SIGNS, n)
        self._highs.addCols(n, self._seen(columns), np.zeros(n), np.ones(n), *entries)
        self._loaded = np.concatenate([self._loaded, columns])
