"""Choose the solvers for a polygon, run them, and keep the best that is known when time runs out.

Polygons have whole coordinates here. They are split at their pinches, which no cut can pass.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from math import inf

import psutil

from rectpart import progress
from rectpart.budget import MEGABYTE, Budget
from rectpart.errors import LimitReached
from rectpart.geometry.numbers import Number, Point, exact, spell
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import Segment, crossings, rays
from rectpart.solver import greedy
from rectpart.solver.arrangement import meetings, tangles
from rectpart.solver.attempt import Attempt, Measure, Slivers, measured
from rectpart.solver.holes import matching
from rectpart.solver.rays.search import search

PLAIN = "lingas", "orourke-tewari"

FEW_VERTICES = 100
"""Up to here, branch and bound is quick whatever the shape."""

MANY_VERTICES = 300
"""Beyond this, branch and bound may not finish, so a good partition is secured first."""

FEW_HOLES, MANY_CROSSINGS = 16, 1500
"""With no more holes, and more crossings of rays, the rectangles are better left unlisted."""

SMALL_TANGLE = 100
"""The search is quick where no connected group of rays crosses itself more often."""

PATIENCE = 100
"""So many relaxations go by before the exhaustive search has its turn."""

SEARCH_MEMORY = 500 * MEGABYTE
"""If its tables pass this size, the search gives the turn back."""


@dataclass(frozen=True)
class Portfolio:
    algorithm: str
    anchored: bool
    budget: Budget
    step: Number = 1
    """How long one step of the lattice is, for messages."""

    def cheapest(self, parts: Sequence[Polygon], delta: Number, measure: Measure) -> Attempt:
        """The least ink or count at width ≥ delta, over all the parts."""
        attempts = []
        for piece in parts:
            attempts.append(self._best(piece, delta, measure))
            if attempts[-1].bound == inf:
                return attempts[-1]
        if len(attempts) == 1:
            return attempts[0]
        names = " and ".join(sorted({attempt.algorithm for attempt in attempts}))
        found = [attempt.partition for attempt in attempts if attempt.partition]
        is_whole = len(found) == len(parts)
        whole = Partition(r for part in found for r in part.rectangles) if is_whole else None
        return Attempt(names, whole, sum(attempt.bound for attempt in attempts))

    def widest(self, piece: Polygon) -> Number | None:
        """The largest width, if one pass of the recurrence gives it and there is time for that."""
        if piece.holes or self.anchored or self.algorithm not in ("auto", "cubic", *PLAIN):
            return None
        from rectpart.solver import holefree

        try:
            return holefree.widest(piece.outer, self.budget, tuned=self.algorithm not in PLAIN)
        except LimitReached:
            if self.budget.seconds_left:
                raise
            return None

    def _best(self, piece: Polygon, delta: Number, measure: Measure) -> Attempt:
        """The best partition of any attempt, with the best bound of any."""
        name, best = self.algorithm, None
        least: Number | float = inf
        bound: Number | float = 0
        try:
            for attempt in self._anytime(piece, delta, measure):
                bound = max(bound, attempt.bound)
                value = measured(attempt.partition, piece, measure)
                if attempt.partition and attempt.partition.width >= delta and value < least:
                    name, best, least = attempt.algorithm, attempt.partition, value
                if least == bound:
                    return Attempt(name if best else attempt.algorithm, best, bound)
                progress.bound(self._standing(least, bound, delta, measure))
        finally:
            progress.bound(None)
        return Attempt(name, best, bound)

    def _standing(
        self, least: Number | float, bound: Number | float, delta: Number, measure: Measure
    ) -> str:
        """Such as "ink 131, and at least 120"."""

        def figure(value: Number | float) -> str:
            if isinstance(measure, Slivers):
                return str(value // measure.penalty)
            return spell(exact(value) * (self.step if measure == "ink" else 1))

        name = "slivers" if isinstance(measure, Slivers) else measure
        found = f"{name} {figure(least)}, and" if least < inf else name
        width = f" at width {spell(delta * self.step)}" if delta else ""
        return f"{found} at least {figure(bound)}{width}"

    def _anytime(self, piece: Polygon, delta: Number, measure: Measure) -> Iterator[Attempt]:
        """The attempts, and after them a quick stand-in if they were cut short."""
        try:
            yield from self._attempts(piece, delta, measure)
        except LimitReached as limit:
            if self.budget.seconds_left:  # so it was memory
                if not piece.holes:
                    raise
                progress.say(f"settling for less than a proven optimum: {limit}")
            yield _stand_in(piece, measure)

    def _attempts(self, piece: Polygon, delta: Number, measure: Measure) -> Iterator[Attempt]:
        algorithm, budget = self.algorithm, self.budget

        def optimum(name: str, found: Partition | None) -> Attempt:
            return Attempt(name, found, measured(found, piece, measure))

        if piece.points:
            from rectpart.solver import points

            yield from points.improving(piece, algorithm, budget)
            return
        # Matching ignores the width. That settles the count or bounds it, and is quick.
        worth_matching = measure != "ink" and (piece.holes or not delta)
        if algorithm == "matching" or (algorithm == "auto" and worth_matching):
            fewest = matching.fewest(piece, budget)
            yield Attempt("matching", fewest, fewest.count)
        if algorithm == "search" and not isinstance(measure, Slivers):
            yield optimum("search", search(piece, delta, objective=measure, budget=budget))
        elif algorithm == "milp" or piece.holes:
            yield from self._with_holes(piece, delta, measure)
        else:
            name = algorithm if algorithm in PLAIN else "cubic"
            yield optimum(name, self._without_holes(piece, delta, measure))

    def _without_holes(self, piece: Polygon, delta: Number, measure: Measure) -> Partition | None:
        from rectpart.solver import holefree
        from rectpart.solver.holefree.anchored import fractions, shifts, with_anchors

        tuned = self.algorithm not in PLAIN
        walk: Sequence[Point] = piece.outer
        if self.anchored and delta:
            walk = with_anchors(piece.outer, shifts if tuned else fractions, delta, self.budget)
        return holefree.cheapest(walk, delta, measure, self.budget, tuned=tuned)

    def _with_holes(self, piece: Polygon, delta: Number, measure: Measure) -> Iterator[Attempt]:
        """Branch and bound, after whatever suits the polygon's shape better."""
        from rectpart.solver.holes import milp

        attempts = milp.improving(piece, delta, measure, self.budget)
        if self.algorithm == "auto":
            if not delta and piece.vertex_count > FEW_VERTICES:
                yield from self._by_shape(piece, measure)
            elif measure == "ink" and piece.vertex_count > MANY_VERTICES:
                yield from self._seams(piece, delta)
            # Where the relaxation is weak, the treewidth may still be small.
            yield from islice(attempts, PATIENCE)
            yield from self._searched(piece, delta, measure)
        yield from attempts

    def _by_shape(self, piece: Polygon, measure: Measure) -> Iterator[Attempt]:
        shot = rays(piece.rings)
        crossed = list(islice(crossings(shot), MANY_CROSSINGS + len(shot)))
        if len(crossed) < len(shot) and _falls_apart(shot, set(crossed)):
            yield from self._searched(piece, 0, measure)
        if measure == "ink" and piece.vertex_count > MANY_VERTICES:
            yield from self._seams(piece, 0)
        if len(piece.holes) <= FEW_HOLES and len(crossed) > MANY_CROSSINGS:
            from rectpart.solver.holes import few

            yield from few.improving(piece, measure, self.budget)

    def _seams(self, piece: Polygon, delta: Number) -> Iterator[Attempt]:
        from rectpart.solver.holes import seams

        return seams.estimates(piece, delta, self.budget)

    def _searched(self, piece: Polygon, delta: Number, measure: Measure) -> Iterator[Attempt]:
        """The optimum by elimination, if its tables stay small."""
        if isinstance(measure, Slivers):
            return
        progress.doing("searching exhaustively")
        memory = psutil.Process().memory_info().rss + SEARCH_MEMORY
        budget = Budget(self.budget.deadline, min(memory, self.budget.memory or inf))
        with suppress(LimitReached):
            found = search(piece, delta, objective=measure, branch=False, budget=budget)
            yield Attempt("search", found, measured(found, piece, measure))


def _falls_apart(shot: list[Segment], crossed: set[tuple[int, int]]) -> bool:
    """Whether the rays make only small tangles, as they do between the holes of an array."""
    connected = tangles(len(shot), meetings(shot))
    return all(len(crossed.intersection(tangle.pairs)) <= SMALL_TANGLE for tangle in connected)


def _stand_in(piece: Polygon, measure: Measure) -> Attempt:
    if piece.points:
        from rectpart.solver import points

        return points.stripes(piece)
    bound = greedy.least_ink(piece) if measure == "ink" else greedy.least_count(piece)
    return Attempt("greedy", greedy.shorter_rays(piece), bound)
