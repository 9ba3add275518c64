"""Variable elimination, in time exponential only in the treewidth.

Clauses and costs are tables. To eliminate a variable, join the tables that mention it and keep, for
each state of the other variables, its cheapest value (Dechter's bucket elimination). No case is
skipped, so "no solution" is a proof. Three things keep the tables small:

- the variable with the smallest join goes first;
- the tables' minima add up to a lower bound, and rows that would lift it too high are dropped;
- a variable that a table shows to be constant, or tied to another, is replaced everywhere.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from math import inf
from typing import NamedTuple, Self

from rectpart.progress import track
from rectpart.solver.rays.relations import FALSE, Joined, Joiner, Relation, Row, values_of

Scope = tuple[int, ...]
"""Variables, which are positive numbers."""

Values = tuple[int, ...]
"""A 0 or a 1 for each variable of a scope."""

_NOBODY = 0
"""Stands in a tie for a variable that is always false."""

_LEEWAY = 4
"""A join is given up once it has so many times the rows of the limit."""


@dataclass(eq=False, slots=True)
class Factor:
    """A table: a relation, and the variable of each of its columns."""

    relation: Relation
    scope: Scope


class Step(NamedTuple):
    """How to choose the eliminated variables, once the kept ones are known."""

    kept: Scope
    dropped: Scope
    winners: Sequence[Row]


def retrace(steps: Sequence[Step], true: set[int]) -> set[int]:
    """Add to the true variables those of the eliminated ones that a cheapest solution has true."""
    for kept, dropped, winners in reversed(steps):
        state, mask = 0, (1 << len(kept)) - 1
        for variable in reversed(kept):
            state = 2 * state + (variable in true)
        for row in winners:
            if row & mask == state:
                break
        else:
            raise AssertionError("a state that was ruled out has been chosen")
        for column, variable in enumerate(dropped, len(kept)):
            if row >> column & 1:
                true.add(variable)
    return true


@dataclass(frozen=True)
class Optima:
    """The least cost of each possible state of the free variables, and a way to reach it."""

    free: Scope
    costs: dict[Values, int]
    _steps: Sequence[Step]

    def solution(self, state: Values = ()) -> set[int]:
        """The true variables of a cheapest solution."""
        true = {variable for variable, value in zip(self.free, state, strict=True) if value}
        return retrace(self._steps, true)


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
        self.tables: dict[Factor, None] = {}
        self.steps: list[Step] = []
        self.least = 0
        """The sum of the tables' minima."""
        self._has_empty_table = False
        self._slack = inf
        """No row costs more than this above its table's minimum."""
        self._tables_of: defaultdict[int, dict[Factor, None]] = defaultdict(dict)
        self._with_ties: list[Factor] = []
        self._changed: set[int] = set()

    @classmethod
    def of(cls, tables: Iterable[Factor], joiner: Joiner, bound: float) -> Self:
        network = cls(joiner, bound=bound)
        for table in tables:
            network.add_table(table.relation, table.scope)
        return network

    @property
    def is_hopeless(self) -> bool:
        return self._has_empty_table or self.least > self.bound

    @property
    def slack(self) -> float:
        """What a solution may cost above the tables' minima."""
        return inf if self.bound == inf else self.bound - self.least

    def add_clause(self, clause: Sequence[int]) -> None:
        self.add_clauses((clause,))

    def add_clauses(
        self, clauses: Iterable[Sequence[int]], name: Callable[[int], int] = int
    ) -> None:
        """Add clauses on a few variables as one table, with those variables renamed."""
        bit_of: dict[int, Row] = {}
        falsifiers = []
        for clause in clauses:
            columns = values = 0
            for literal in clause:
                bit = bit_of.setdefault(abs(literal), 1 << len(bit_of))
                columns |= bit
                if literal < 0:
                    values |= bit
            falsifiers.append((columns, values))
        relation = self.joiner.all_but(len(bit_of), tuple(falsifiers))
        self.add_table(relation, tuple(map(name, bit_of)))

    def add_charge(self, charge: Mapping[int, int]) -> None:
        """Add the costs of some variables being true, as one table."""
        self.add_table(self.joiner.linear(tuple(charge.values())), tuple(charge))

    def add_table(self, relation: Relation, scope: Scope, cost: int = 0) -> None:
        """Add a relation whose cheapest row has this cost."""
        self.least += cost
        if relation.spread > self._slack:
            relation = self.joiner.within(relation, self._slack)
        if not relation.rows:
            self._has_empty_table = True
            return
        if relation.idle:
            relation, scope = self._without_idle(relation, scope)
        if scope:
            table = Factor(relation, scope)
            self.resume((table,))
            self._changed.update(scope)
            if relation.ties:
                self._with_ties.append(table)

    def resume(self, tables: Iterable[Factor]) -> None:
        """Take over what another network left. These variables rest until their tables change."""
        tables_of = self._tables_of
        for table in tables:
            self.tables[table] = None
            for variable in table.scope:
                tables_of[variable][table] = None

    def minimise(self) -> Optima:
        """Eliminate all but the free variables, however large the tables grow."""
        self.eliminate(inf)
        return self.optima()

    def eliminate(self, limit: float) -> None:
        """Eliminate while a join is expected to have at most 2**limit rows."""
        self._changed.update(self._tables_of)
        eliminations = track(self.eliminations(limit), "eliminating", len(self._tables_of))
        for _ in self.budget.paced(eliminations):
            pass

    def is_finished(self) -> bool:
        """Whether there is no solution, or nothing left but the free variables."""
        free = set(self.free)
        return self.is_hopeless or all(free.issuperset(table.scope) for table in self.tables)

    def optima(self) -> Optima:
        """The answer of a network that is finished."""
        if self.is_hopeless:
            return Optima(self.free, {}, ())
        anything = Factor(self.joiner.linear((0,) * len(self.free)), self.free)
        joined = self._join([*self.tables, anything], self.free, (), inf)
        assert joined
        costs = {
            values_of(row, len(self.free)): self.least + joined.cost + cost
            for row, cost in joined.relation.rows.items()
        }
        allowed = {state: costs[state] for state in sorted(costs) if costs[state] <= self.bound}
        return Optima(self.free, allowed, self.steps)

    def eliminations(self, limit: float) -> Iterator[int]:
        """Do as `eliminate` among the variables whose tables have changed, yielding each."""
        queue: list[tuple[float, int]] = []
        size: dict[int, float] = {}
        while not self.is_hopeless:
            if 2 * self.slack < self._slack:
                self._tighten()
            elif self._with_ties:
                yield from self._substitute()
            else:
                for variable in self._changed.difference(self.free):
                    size[variable] = self._join_size(variable)
                    if size[variable] <= limit:
                        heappush(queue, (size[variable], variable))
                self._changed.clear()
                while queue:
                    priority, variable = heappop(queue)
                    if priority == size[variable] and self._tables_of.get(variable):
                        yield from self._eliminate(variable, _LEEWAY * 2**limit)
                        break
                else:
                    return

    def eliminations_in(self, order: Iterable[int], limit: float) -> Iterator[int]:
        """Eliminate in this order, yielding each variable, until a join passes 2**limit rows."""
        for variable in order:
            yield from self.eliminations(-inf)  # This only applies the bound and the ties.
            if self.is_hopeless:
                return
            if self._tables_of.get(variable):
                if not (dropped := self._eliminate(variable, 2**limit)):
                    return
                yield from dropped

    def _join_size(self, variable: int) -> float:
        """The logarithm of the rows to expect, were the tables independent."""
        scope: set[int] = set()
        density = 0.0
        for table in self._tables_of.get(variable, ()):
            scope.update(table.scope)
            density += table.relation.density
        return len(scope) + density

    def _eliminate(self, variable: int, most_rows: float) -> Scope:
        """Join every table within the variable's neighbourhood, and drop what only they mention."""
        bucket = dict(self._tables_of[variable])
        neighbourhood = dict.fromkeys([v for table in bucket for v in table.scope])
        is_within = set(neighbourhood).issuperset
        kept, dropped = list[int](), list[int]()
        for neighbour in neighbourhood:
            is_needed = neighbour in self.free
            for table in self._tables_of[neighbour]:
                if is_within(table.scope):
                    bucket[table] = None
                else:
                    is_needed = True
            (kept if is_needed else dropped).append(neighbour)
        joined = self._join(bucket, tuple(kept), tuple(dropped), most_rows)
        if joined is None:
            return ()
        for table in bucket:
            self._remove(table)
        step = Step(tuple(kept), tuple(dropped), joined.winners)
        self.add_table(joined.relation, step.kept, joined.cost)
        self._changed.update(kept)
        self._record(step)
        return step.dropped

    def _substitute(self) -> Iterable[int]:
        """Replace constant variables by their values, and tied variables by one of their class."""
        replacements = self._replacements()
        affected = {table: None for old in replacements for table in self._tables_of[old]}
        for table in affected:
            column_of: dict[int, int] = {}
            columns, negated = [], 0
            for column, old in enumerate(table.scope):
                new, opposite = replacements.get(old) or (old, False)
                columns.append(
                    FALSE if new == _NOBODY else column_of.setdefault(new, len(column_of))
                )
                negated |= opposite << column
            renamed = self.joiner.renamed(table.relation, tuple(columns), negated)
            self._remove(table)
            self.add_table(renamed.relation, tuple(column_of), renamed.cost)
            self._changed.update(column_of)
        for old, (new, opposite) in replacements.items():
            if new == _NOBODY:
                self._record(Step((), (old,), (int(opposite),)))
            else:
                self._record(Step((new,), (old,), (0b01, 0b10) if opposite else (0b00, 0b11)))
        return replacements

    def _replacements(self) -> dict[int, tuple[int, bool]]:
        """For each tied variable but the leader of its class: the leader, and if they are opposite.

        Ties that contradict each other are passed over. Their tables come out empty.
        """
        leaders: dict[int, tuple[int, bool]] = {}

        def leader_of(variable: int) -> tuple[int, bool]:
            leader, opposite = variable, False
            while leader in leaders:
                leader, flips = leaders[leader]
                opposite ^= flips
            if leader != variable:
                leaders[variable] = leader, opposite
            return leader, opposite

        def standing(variable: int) -> float:
            stays = variable == _NOBODY or variable in self.free
            return inf if stays else len(self._tables_of[variable])

        for table in self._with_ties:
            for tie in table.relation.ties if table in self.tables else ():
                one, one_flips = leader_of(table.scope[tie.column])
                other, other_flips = leader_of(
                    _NOBODY if tie.other == FALSE else table.scope[tie.other]
                )
                if standing(one) > standing(other):
                    one, other = other, one
                if one != other and standing(one) < inf:
                    leaders[one] = other, tie.opposite ^ one_flips ^ other_flips
        self._with_ties.clear()
        return {variable: leader_of(variable) for variable in reversed(list(leaders))}

    def _tighten(self) -> None:
        self._slack = self.slack
        for table in [table for table in self.tables if table.relation.spread > self._slack]:
            self._remove(table)
            self.add_table(table.relation, table.scope)

    def _without_idle(self, relation: Relation, scope: Scope) -> tuple[Relation, Scope]:
        columns, needed = [], list[int]()
        for column, variable in enumerate(scope):
            if column in relation.idle:
                columns.append(FALSE)
            else:
                columns.append(len(needed))
                needed.append(variable)
        return self.joiner.renamed(relation, tuple(columns)).relation, tuple(needed)

    def _join(
        self, tables: Iterable[Factor], kept: Scope, dropped: Scope, most_rows: float
    ) -> Joined | None:
        column_of = {variable: i for i, variable in enumerate(kept + dropped)}.__getitem__
        parts = tuple([(table.relation, tuple(map(column_of, table.scope))) for table in tables])
        return self.joiner.join(parts, len(kept), len(dropped), most_rows)

    def _record(self, step: Step) -> None:
        self.steps.append(step)
        for variable in step.dropped:
            del self._tables_of[variable]

    def _remove(self, table: Factor) -> None:
        del self.tables[table]
        for variable in table.scope:
            del self._tables_of[variable][table]
