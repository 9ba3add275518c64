"""Prices for a pool of columns: the least cost of a mix of them that meets some equations.

Nothing here is trusted, so it is all in floating point. The programme is so degenerate that the
simplex method alone takes minutes over it, and then gives extreme prices that mislead the search
for more columns. So the prices come first, from cheap passes over the equations, and HiGHS only
goes the last few pivots from there.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np

from rectpart.budget import Budget
from rectpart.compiled import compiled
from rectpart.solver.holes.candidates import Array
from rectpart.solver.holes.relaxation import new_highs, run_highs

ROUNDS_OF_SCALING = 100
ROUNDS_OF_CENTRING = 50
OVERSHOOT = 1.5
"""Going further than each equation asks speeds up the scaling, as in over-relaxation."""


class Equations(NamedTuple):
    """A sparse matrix. Row r has the entries from `start[r]` up to `start[r + 1]`."""

    start: Array
    column: Array
    entry: Array

    @classmethod
    def of(cls, row: Array, column: Array, entry: Array, count: int) -> "Equations":
        order = np.argsort(row, kind="stable")
        start = np.searchsorted(row[order], np.arange(count + 1))
        return cls(start, column[order].astype(np.int32), entry[order].astype(np.float64))


@dataclass(frozen=True)
class Pool:
    """A sparse matrix, as its entries in the order of their columns, with each column's cost."""

    costs: Array
    column: Array
    row: Array
    entry: Array
    sources: Sequence[Any]
    """For each column, whatever its maker needs to know it by."""

    @classmethod
    def of(
        cls, costs: Array, column: Array, row: Array, entry: Array, sources: Sequence[Any]
    ) -> Self:
        """From entries in any order, of which those in one place add up."""
        rows = int(row.max(initial=0)) + 1
        places, place = np.unique(column * rows + row, return_inverse=True)
        sums = np.bincount(place, entry).astype(np.int64)
        column, row = np.divmod(places[sums != 0], rows)
        return cls(costs, column, row, sums[sums != 0], sources)

    def __len__(self) -> int:
        return len(self.costs)

    def __or__(self, other: Self) -> "Pool":
        """Both pools, with each column once."""
        both = Pool(
            np.concatenate([self.costs, other.costs]),
            np.concatenate([self.column, other.column + len(self)]),
            np.concatenate([self.row, other.row]),
            np.concatenate([self.entry, other.entry]),
            [*self.sources, *other.sources],
        )
        # Whole numbers this small add up exactly, so equal columns have equal marks.
        noise = np.random.default_rng(0).integers(2**40, size=both.row.max(initial=0) + 1)
        _, firsts = np.unique(both.reduced(noise), return_index=True)
        return both.only(firsts)

    def only(self, chosen: Array) -> "Pool":
        is_kept = np.zeros(len(self), bool)
        is_kept[chosen] = True
        stays = is_kept[self.column]
        column = (np.cumsum(is_kept) - 1)[self.column[stays]]
        sources = [self.sources[j] for j in np.flatnonzero(is_kept).tolist()]
        return Pool(self.costs[is_kept], column, self.row[stays], self.entry[stays], sources)

    def worth(self, prices: Array) -> Array:
        return np.bincount(self.column, self.entry * prices[self.row], len(self))

    def reduced(self, prices: Array) -> Array:
        reduced: Array = self.costs - self.worth(prices)
        return reduced

    def meets(self, targets: Array) -> bool:
        """Whether the columns, each taken once, add up to the targets."""
        return np.array_equal(np.bincount(self.row, self.entry, len(targets)), targets)


@dataclass(frozen=True)
class Master:
    pool: Pool
    targets: Array

    @cached_property
    def _rows(self) -> Equations:
        return Equations.of(self.pool.row, self.pool.column, self.pool.entry, len(self.targets))

    def smoothed(self, prices: Array, temperature: float, implied: Array) -> Array:
        """Prices at which shares of exp(−reduced cost / temperature) nearly meet the equations.

        This is Sinkhorn's scaling. It carries news only from row to neighbouring row, so it is also
        given some `implied` equations, as sums of the others, that reach far.
        """
        start, column, entry = ([part] for part in self._rows)
        for weights in implied:
            worth = self.pool.worth(weights)
            column.append(np.flatnonzero(worth).astype(np.int32))
            entry.append(worth[column[-1]])
            start.append(start[-1][-1:] + len(column[-1]))
        rows = Equations(*map(np.concatenate, (start, column, entry)))
        targets = np.concatenate([self.targets, implied @ self.targets])

        shares = np.exp(np.clip(-self.pool.reduced(prices) / temperature, -400, 100))
        scale = compiled(_scale, name="the scaling of prices")
        own, shared = np.split(scale(rows, targets, shares, ROUNDS_OF_SCALING), [len(prices)])
        moved: Array = prices + temperature * np.nan_to_num(own + shared @ implied)
        return moved

    def centred(self, prices: Array) -> Array:
        """Prices that give the same bound, with the reduced costs spread more evenly."""
        centre = compiled(_centre, name="the centring of prices")
        moves = centre(self._rows, self.targets, self.pool.reduced(prices), ROUNDS_OF_CENTRING)
        moved: Array = prices + moves
        return moved

    def solved(self, prices: Array, reach: float, budget: Budget) -> tuple[Array, Array]:
        """The best prices within `reach` of these, and the share of each column."""
        pool, rows = self.pool, len(self.targets)
        highs = new_highs(self.targets)
        # No share passes 1. Any finite ceiling lets the dual simplex start from the given prices.
        floors, ceilings = np.zeros(len(pool)), np.full(len(pool), 2.0)
        starts = np.searchsorted(pool.column, np.arange(len(pool)))
        entries = len(pool.row), starts, pool.row, pool.entry
        highs.addCols(len(pool), pool.reduced(prices), floors, ceilings, *entries)
        each, ones = np.arange(rows), np.ones(rows)
        for sign in 1, -1:  # An equation may be missed, at a cost.
            highs.addCols(
                rows, reach * ones, 0 * ones, np.inf * ones, rows, each, each, sign * ones
            )
        if run_highs(highs, budget) != "kOptimal":
            return prices, floors
        solution = highs.getSolution()
        return prices + solution.row_dual, np.array(solution.col_value)[: len(pool)]


def _scale(rows: Equations, targets: Array, shares: Array, rounds: int) -> Array:
    """Meet each equation in turn by scaling its columns' shares. Returns the logs of the scales."""
    start, column, entry = rows
    moves = np.zeros(len(targets))
    for _ in range(rounds):
        for r in range(len(targets)):
            plus = minus = 1e-150
            for e in range(start[r], start[r + 1]):
                amount = entry[e] * shares[column[e]]
                plus += max(amount, 0.0)
                minus += max(-amount, 0.0)
            # The root of plus·factor − minus/factor = target.
            factor = (targets[r] + np.sqrt(targets[r] ** 2 + 4 * plus * minus)) / (2 * plus)
            move = OVERSHOOT * min(max(np.log(factor), -4.0), 4.0)
            moves[r] += move
            up, down = np.exp(move), np.exp(-move)
            for e in range(start[r], start[r + 1]):
                if abs(entry[e]) == 1:
                    shares[column[e]] *= up if entry[e] > 0 else down
                else:
                    shares[column[e]] *= np.exp(move * entry[e])
    return moves


def _centre(rows: Equations, targets: Array, reduced: Array, rounds: int) -> Array:
    """Move each price whose target is 0 to halfway between its best columns of either sign."""
    start, column, entry = rows
    moves = np.zeros(len(targets))
    for _ in range(rounds):
        for r in range(len(targets)):
            highest, lowest = np.inf, -np.inf
            for e in range(start[r], start[r + 1]):
                if entry[e] > 0:
                    highest = min(highest, reduced[column[e]] / entry[e])
                else:
                    lowest = max(lowest, reduced[column[e]] / entry[e])
            if targets[r] == 0 and highest < np.inf and lowest > -np.inf:
                move = (highest + lowest) / 2
                moves[r] += move
                for e in range(start[r], start[r + 1]):
                    reduced[column[e]] -= move * entry[e]
    return moves
