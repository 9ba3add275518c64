"""Sparse cost tables over Boolean columns, and the one operation on them: join, then minimise.

A relation does not name its variables. The same piece of polygon therefore has the same relation
wherever it stands, and a `Joiner` works each one out once.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from itertools import compress, product
from math import log2
from operator import itemgetter
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget

Row = tuple[int, ...]
Columns = tuple[int, ...]

_SMALL = 5000
"""Rows. Larger relations hardly recur, and are not kept for reuse."""


class Relation:
    """The possible rows, each with its cost above the cheapest. Equal only to itself."""

    __slots__ = "density", "link", "rows", "spread"

    def __init__(self, rows: dict[Row, int]) -> None:
        self.rows = rows
        self.spread = max(rows.values(), default=0)
        self.density = log2(len(rows)) - len(next(iter(rows))) if rows else 0.0
        """The logarithm of the share of all rows that are possible."""
        self.link = _link(rows)
        """A column that is constant, or two that determine each other, if there are such."""


class Joined(NamedTuple):
    relation: Relation
    cost: int
    """Of the cheapest row, which the relation counts as 0."""
    best: dict[Row, Row]
    """For each row, the values of the dropped columns that give its cost."""


class Joiner:
    def __init__(self, budget: Budget = UNLIMITED) -> None:
        self.budget = budget
        self._relations: dict[frozenset[tuple[Row, int]], Relation] = {}
        self._joins: dict[object, Joined] = {}
        self.all_but = cache(self._all_but)
        """The relation of a clause, given the one row that falsifies it."""
        self.linear = cache(self._linear)
        """The relation that allows every row, given the cost of each column being true."""

    def relation(self, rows: dict[Row, int]) -> Relation:
        if len(rows) > _SMALL:
            return Relation(rows)
        key = frozenset(rows.items())
        return self._relations.get(key) or self._relations.setdefault(key, Relation(rows))

    def _all_but(self, falsifier: Row) -> Relation:
        rows = product((0, 1), repeat=len(falsifier))
        return self.relation({row: 0 for row in rows if row != falsifier})

    def _linear(self, weights: tuple[int, ...]) -> Relation:
        rows = product((0, 1), repeat=len(weights))
        return self.relation({row: sum(compress(weights, row)) for row in rows})

    def within(self, relation: Relation, cost: float) -> Relation:
        return self.relation({row: c for row, c in relation.rows.items() if c <= cost})

    def join(self, parts: tuple[tuple[Relation, Columns], ...], kept: int, dropped: int) -> Joined:
        """Add up relations. The first `kept` columns stay; the minimum is taken over the rest."""
        key = parts, kept, dropped
        if (joined := self._joins.get(key)) is None:
            joined = self._join(parts, kept, dropped)
            if all(len(relation.rows) <= _SMALL for relation, _ in parts):
                self._joins[key] = joined
        return joined

    def _join(self, parts: Sequence[tuple[Relation, Columns]], kept: int, dropped: int) -> Joined:
        waiting = sorted(parts, key=lambda part: len(part[1]))
        largest, first = waiting.pop()
        have, rows = list(first), list(largest.rows.items())
        while waiting:
            known = set(have)
            growth = [len(set(columns) - known) + part.density for part, columns in waiting]
            relation, columns = waiting.pop(growth.index(min(growth)))
            shared = [column for column in columns if column in known]
            fresh = [column for column in columns if column not in known]
            key, rest = _picker(columns, shared), _picker(columns, fresh)
            matches = defaultdict(list)
            for row, cost in relation.rows.items():
                matches[key(row)].append((rest(row), cost))
            key = _picker(have, shared)
            found = [matches.get(key(row), ()) for row, _ in rows]
            have += fresh
            if (size := sum(map(len, found))) > _SMALL:
                self.budget.check(about_to_allocate=size * (400 + 24 * len(have)))
            rows = [
                (row + more, cost + extra)
                for (row, cost), options in self.budget.paced(zip(rows, found, strict=True))
                for more, extra in options
            ]

        stays, goes = _picker(have, range(kept)), _picker(have, range(kept, kept + dropped))
        rows.sort(key=itemgetter(1))
        least = rows[0][1] if rows else 0
        costs: dict[Row, int] = {}
        best = {}
        for row, cost in self.budget.paced(rows):
            if (short := stays(row)) not in costs:
                costs[short], best[short] = cost - least, goes(row)
        return Joined(self.relation(costs), least, best)


def _picker(columns: Sequence[int], wanted: Sequence[int]) -> Callable[[Row], Row]:
    places = [columns.index(column) for column in wanted]
    if len(places) > 1:
        return itemgetter(*places)
    return itemgetter(slice(places[0], places[0] + 1) if places else slice(0))


def _link(rows: dict[Row, int]) -> Columns:
    seen: dict[bytes, int] = {}
    for index, values in enumerate(zip(*rows, strict=True)):
        column = bytes(values)
        if column[0]:
            column = column.translate(_NEGATION)
        if 1 not in column:
            return (index,)
        if (twin := seen.setdefault(column, index)) != index:
            return twin, index
    return ()


_NEGATION = bytes.maketrans(b"\0\1", b"\1\0")
