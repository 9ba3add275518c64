"""Exhaustive search by variable elimination, in time exponential only in the treewidth.

Clauses and costs are tables. To eliminate a variable, join the tables that mention it and keep, for
each state of the other variables, its cheapest value (Dechter's bucket elimination). No case is
skipped, so "no solution" is a proof. Three things keep the tables small:

- the variable with the smallest join goes first;
- the tables' minima add up to a lower bound, and rows that would lift it too high are dropped;
- a variable that a table shows to be constant, or tied to another, is replaced everywhere.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from math import inf
from typing import NamedTuple

from rectpart.progress import track
from rectpart.solver.rays.relations import Joined, Joiner, Relation, Row

Scope = tuple[int, ...]

_NARROW = 4
"""Columns. Tied variables in so small a table are cheaper to eliminate than to replace."""


@dataclass(eq=False, slots=True)
class _Table:
    relation: Relation
    scope: Scope


class _Step(NamedTuple):
    """How to choose the eliminated variables, once the kept ones are known."""

    kept: Scope
    dropped: Scope
    best: Mapping[Row, Row]


@dataclass(frozen=True)
class Optima:
    """The least cost of each possible state of the free variables, and a way to reach it."""

    free: Scope
    costs: dict[Row, int]
    _steps: Sequence[_Step]

    def solution(self, state: Row = ()) -> set[int]:
        """The true variables of a cheapest solution."""
        value = dict(zip(self.free, state, strict=True))
        for kept, dropped, best in reversed(self._steps):
            value.update(zip(dropped, best[tuple([value[v] for v in kept])], strict=True))
        return {variable for variable, true in value.items() if true}


class Network:
    """Tables to be minimised together, over the solutions that cost at most `bound`.

    >>> network = Network(Joiner(), free=(2,))
    >>> network.add_clause((1, 2))
    >>> network.add_charge({1: 3, 2: 5})
    >>> network.minimise().costs
    {(0,): 3, (1,): 5}
    """

    def __init__(self, joiner: Joiner, free: Scope = (), bound: float = inf) -> None:
        self.joiner, self.budget, self.free, self.bound = joiner, joiner.budget, free, bound
        self.tables: dict[_Table, None] = {}
        self.tables_of: defaultdict[int, dict[_Table, None]] = defaultdict(dict)
        self.linked: list[_Table] = []
        self.changed: set[int] = set()
        self.steps: list[_Step] = []
        self.least: float = 0
        """The sum of the tables' minima; infinite once a table is empty."""
        self.slack = inf
        """No row costs more than this above its table's minimum."""

    def add_clause(self, clause: Sequence[int]) -> None:
        relation = self.joiner.all_but(tuple([literal < 0 for literal in clause]))
        self.add_table(relation, tuple(map(abs, clause)))

    def add_charge(self, charge: Mapping[int, int]) -> None:
        """Add the costs of some variables being true, as one table."""
        self.add_table(self.joiner.linear(tuple(charge.values())), tuple(charge))

    def add_table(self, relation: Relation, scope: Scope, cost: int = 0) -> None:
        """Add a relation whose cheapest row has this cost."""
        self.least += cost
        if relation.spread > self.slack:
            relation = self.joiner.within(relation, self.slack)
        if not relation.rows:
            self.least = inf
        elif scope:
            self.tables[table := _Table(relation, scope)] = None
            for variable in scope:
                self.tables_of[variable][table] = None
            self.changed.update(scope)
            if len(relation.link) == 1 or (relation.link and len(scope) > _NARROW):
                self.linked.append(table)

    def minimise(self) -> Optima:
        for _ in self.budget.paced(track(self._eliminations(), "searching", len(self.tables_of))):
            pass
        if self._is_hopeless():
            return Optima(self.free, {}, ())
        anything = _Table(self.joiner.linear((0,) * len(self.free)), self.free)
        joined = self._join([*self.tables, anything], self.free, ())
        settled, rows = int(self.least) + joined.cost, sorted(joined.relation.rows.items())
        costs = {row: settled + cost for row, cost in rows if settled + cost <= self.bound}
        return Optima(self.free, costs, self.steps)

    def _is_hopeless(self) -> bool:
        return self.least == inf or self.least > self.bound

    def _eliminations(self) -> Iterator[int]:
        """Eliminate all but the free variables, yielding each as it goes."""
        queue: list[tuple[float, int]] = []
        size: dict[int, float] = {}
        while not self._is_hopeless():
            if self.bound < inf and 2 * (self.bound - self.least) < self.slack:
                self._tighten()
            elif self.linked:
                if (table := self.linked.pop()) in self.tables:
                    yield from self._substitute(table)
            elif self.changed:
                for variable in self.changed.difference(self.free):
                    if variable in self.tables_of:
                        size[variable] = self._join_size(variable)
                        heappush(queue, (size[variable], variable))
                self.changed.clear()
            elif queue:
                priority, variable = heappop(queue)
                if variable in self.tables_of and priority == size[variable]:
                    yield from self._eliminate(variable)
            else:
                return

    def _join_size(self, variable: int) -> float:
        """The logarithm of the rows to expect, were the tables independent."""
        scope: set[int] = set()
        density = 0.0
        for table in self.tables_of[variable]:
            scope.update(table.scope)
            density += table.relation.density
        return len(scope) + density

    def _eliminate(self, variable: int) -> Scope:
        """Join every table within the variable's neighbourhood, and drop what only they mention."""
        bucket = dict(self.tables_of[variable])
        scope = dict.fromkeys([v for table in bucket for v in table.scope])
        within = set(scope).issuperset
        kept, dropped = list[int](), list[int]()
        for v in scope:
            needed = v in self.free
            for table in self.tables_of[v]:
                if within(table.scope):
                    bucket[table] = None
                else:
                    needed = True
            (kept if needed else dropped).append(v)
        step = _Step(tuple(kept), tuple(dropped), {})
        joined = self._replace(bucket, step.kept, step.dropped)
        return self._record(step._replace(best=joined.best))

    def _substitute(self, table: _Table) -> Scope:
        """Replace a constant variable by its value, or one of two tied variables by the other."""
        tied = [table.scope[column] for column in table.relation.link]
        columns = dict(zip(tied, table.relation.link, strict=True))
        variable, *rest = sorted(tied, key=lambda v: (v in self.free, len(self.tables_of[v])))
        if variable in self.free:
            return ()
        row = next(iter(table.relation.rows))
        values = tuple(row[columns[v]] for v in (variable, *rest))
        rows = [values, (1 - values[0], 1 - values[1])] if rest else [values]
        link = _Table(self.joiner.relation(dict.fromkeys(rows, 0)), (variable, *rest))
        for old in list(self.tables_of[variable]):
            kept = tuple(dict.fromkeys([v for v in (*old.scope, *rest) if v != variable]))
            self._replace([old], kept, (variable,), link)
        return self._record(_Step(tuple(rest), (variable,), {row[1:]: row[:1] for row in rows}))

    def _record(self, step: _Step) -> Scope:
        self.steps.append(step)
        for variable in step.dropped:
            del self.tables_of[variable]
        return step.dropped

    def _tighten(self) -> None:
        self.slack = self.bound - self.least
        for table in [table for table in self.tables if table.relation.spread > self.slack]:
            self._remove(table)
            self.add_table(table.relation, table.scope)

    def _replace(
        self, tables: Collection[_Table], kept: Scope, dropped: Scope, *more: _Table
    ) -> Joined:
        joined = self._join([*tables, *more], kept, dropped)
        for table in tables:
            self._remove(table)
        self.add_table(joined.relation, kept, joined.cost)
        return joined

    def _join(self, tables: list[_Table], kept: Scope, dropped: Scope) -> Joined:
        column = {v: index for index, v in enumerate(kept + dropped)}.__getitem__
        parts = tuple([(table.relation, tuple(map(column, table.scope))) for table in tables])
        return self.joiner.join(parts, len(kept), len(dropped))

    def _remove(self, table: _Table) -> None:
        del self.tables[table]
        for variable in table.scope:
            del self.tables_of[variable][table]
