"""A large polygon with a few holes: the relaxation of `milp`, without listing its rectangles.

A round shape has O(n⁴) candidate rectangles, far too many to list. But most equations between them
can be solved by the recurrence. What is left is a programme whose columns are `trees` of
rectangles, and whose equations lie on the holes' tracks. Its `master` proposes prices, and each
cubic pass of the recurrence answers with better trees and with a bound in integers.

The best mix of trees is nearly always a partition. Where it is not, the prices still rule out all
but a few rectangles, and `milp` branches on those. docs/proofs.md proves both bounds.
"""

from collections.abc import Generator, Iterator
from itertools import count
from math import inf

import numpy as np

from rectpart import progress
from rectpart.budget import Budget
from rectpart.geometry.numbers import Number
from rectpart.geometry.polygon import Polygon
from rectpart.solver.attempt import Attempt, Measure, Slivers
from rectpart.solver.holefree.tracks import Tracks
from rectpart.solver.holes import milp
from rectpart.solver.holes.candidates import Array, Candidates
from rectpart.solver.holes.few.kernel import INFINITY, Tariff
from rectpart.solver.holes.few.master import Master, Pool
from rectpart.solver.holes.few.trees import Pricing, Trees, precision_for

COOLING = 0.6
COLDEST = 0.2
MOST_COOLINGS = 20
MOST_SOLVES = 60
COLUMNS_PER_ROW = 8
"""The pool is thinned to this size while the prices are rough."""
TOLERANCE = 1e-5


def improving(piece: Polygon, measure: Measure, budget: Budget) -> Iterator[Attempt]:
    """For one of `pieces` with holes and whole coordinates, and no least side.

    The last attempt is the optimum. There are none if the numbers are too large for 64 bits.
    """
    tracks = Tracks.of(piece.outer, budget, piece.holes)
    tariffs = _tariffs(tracks, measure)
    if not precision_for(tracks, tariffs):
        return
    progress.doing("solving the subpolygons between the holes")
    solver = _Solver(piece, measure, Trees(tracks, tariffs, budget), budget)
    pricing = yield from solver.relaxations(*solver.rough_prices())
    yield from solver.branchings(pricing)


def _tariffs(tracks: Tracks, measure: Measure) -> list[Tariff]:
    if isinstance(measure, Slivers):
        stout = min(tracks.in_units(measure.below), max(tracks.at) + 1)
        return [Tariff(stout, 0, 1), Tariff(1, 0, 1 + measure.penalty)]
    return [Tariff(1, 1, 0) if measure == "ink" else Tariff(1, 0, 1)]


class _Solver:
    def __init__(self, piece: Polygon, measure: Measure, trees: Trees, budget: Budget) -> None:
        self.piece, self.measure, self.trees, self.budget = piece, measure, trees, budget

    def rough_prices(self) -> tuple[Pool, Array]:
        """A pool of good trees and nearly the best prices, by smoothing less and less."""
        trees = self.trees
        prices, covers = np.zeros(len(trees.targets)), trees.covers()
        pool = trees.columns(trees.priced(prices, passes=2), inf)
        temperature = pool.costs.max() / 16
        for _ in self.budget.paced(progress.track(range(MOST_COOLINGS), "pricing the holes")):
            master = Master(pool, trees.targets)
            prices = master.smoothed(master.centred(prices), temperature, covers)
            pool = pool.only(np.argsort(pool.reduced(prices))[: COLUMNS_PER_ROW * len(prices)])
            pool |= trees.columns(trees.priced(prices, passes=2), inf)
            if (temperature := temperature * COOLING) < COLDEST:
                break
        return pool, prices

    def relaxations(self, pool: Pool, prices: Array) -> Generator[Attempt, None, Pricing]:
        """Solve the pool and add better trees, until there are none. Returns the best pricing."""
        progress.doing("pricing the holes exactly")
        trees, reach = self.trees, float(pool.costs.max())
        best = trees.priced(prices, passes=0)
        for _ in range(MOST_SOLVES):
            master = Master(pool, trees.targets)
            prices, shares = master.solved(master.centred(prices), reach, self.budget)
            if (chosen := pool.only(np.flatnonzero(shares > 0.5))).meets(trees.targets):
                yield Attempt("milp", trees.partition(chosen.sources), 0)
            prices = master.centred(prices)
            pricing = trees.priced(prices)
            if pricing.bound > best.bound:
                best = pricing
                yield Attempt("milp", None, self._in_measure(best.bound))
            known = len(pool)
            pool |= trees.columns(pricing, -TOLERANCE)
            if len(pool) == known:
                break
        return best

    def branchings(self, pricing: Pricing) -> Iterator[Attempt]:
        """Branch among the rectangles of ever dearer trees, until no dearer one could help."""
        if pricing.bound == -INFINITY:
            return
        unit = self.trees.precision
        for doubling in count():
            gap = -pricing.bound % unit + (2**doubling - 1) * unit
            others = self._in_measure(pricing.bound + gap + 1)
            kept = Candidates.of(self.trees.sieve(pricing, gap).rectangles, self.piece)
            for attempt in milp.branch_and_bound(self.piece, kept, self.measure, self.budget):
                yield attempt._replace(bound=min(attempt.bound, others))
            if attempt.bound <= others:
                return

    def _in_measure(self, fine: int) -> Number:
        """A bound on a partition's measure, from one on its cost times the precision."""
        cost = -(-fine // self.trees.precision)
        if self.measure == "ink":
            return cost * self.trees.tracks.unit - self.piece.perimeter // 2
        return cost
