"""Branch and bound on the tables that elimination leaves, in bounded memory.

A node fixes one variable and eliminates again, which also propagates constants and ties and applies
the bound. What is left falls into components that share no variable, and each is solved alone. This
is Larrosa's variable elimination within branch and bound.
"""

from collections import defaultdict
from collections.abc import Collection, Generator, Iterator
from functools import lru_cache
from math import inf
from typing import Any, NamedTuple

from rectpart.solver.rays.elimination import Factor, Network, Step
from rectpart.solver.rays.relations import Joiner, Relation, sample

_TABLE_WORK, VARIABLE_WORK = 10, 100
"""What it costs to look at a table, and to eliminate a variable, in rows of a join."""

_SAMPLE = 128
"""Rows that are looked at to choose a variable."""


class Found(NamedTuple):
    cost: int
    steps: list[Step]


Task = Generator[Any, Any, Found | None]
"""Recursion without the stack: a task yields another to get its result, or None to pause."""


def flattened(task: Task) -> Task:
    """Run a task and all that it calls, pausing between any two steps."""
    stack, result = [task], None
    while stack:
        try:
            called = stack[-1].send(result)
        except StopIteration as finished:
            stack.pop()
            result = finished.value
        else:
            result = None
            if called is not None:
                stack.append(called)
        yield None
    return result


class Search:
    """Each task finds a solution that costs at most `bound` above the tables' minima, if it can.

    That solution is the cheapest, or else costs no more than `enough`.
    """

    def __init__(self, limit: float, joiner: Joiner) -> None:
        self.limit, self.joiner = limit, joiner
        self._small_leanings = lru_cache(maxsize=2**12)(_leanings)

    def widening(self, tables: list[Factor], bound: float, enough: float) -> Task:
        """Try tight bounds first, since they propagate best."""
        dearest = min(bound, sum(table.relation.spread for table in tables))
        trial = 0
        while True:
            found: Found | None = yield self.afresh(tables, min(trial, dearest), enough)
            if found is not None or trial >= dearest:
                return found
            enough = max(enough, trial + 1)
            trial = max(2, 4 * trial)

    def afresh(self, tables: list[Factor], bound: float, enough: float) -> Task:
        return self._node(Network.of(tables, self.joiner, bound), enough)

    def _node(self, network: Network, enough: float) -> Task:
        for _ in network.eliminations(self.limit):
            self.joiner.work += VARIABLE_WORK
            yield None
        self.joiner.work += _TABLE_WORK * len(network.tables)
        if network.is_hopeless:
            return None
        cost, steps, bound = network.least, network.steps, network.bound
        parts = sorted(components(network.tables), key=len)
        del network  # Its index would stay alive at every depth.
        for component in parts:
            # Only the last may settle for less than its best: the others need what it leaves.
            its_enough = _less(enough, cost) if component is parts[-1] else 0
            found = yield self._split(component, _less(bound, cost), its_enough)
            if found is None:
                return None
            cost += found.cost
            steps += found.steps
        return Found(cost, steps)

    def _split(self, tables: list[Factor], bound: float, enough: float) -> Task:
        best = None
        literal = self._choice(tables)
        for side in literal, -literal:
            found = yield self._node(self._assuming(side, tables, bound), enough)
            if found is not None:
                best, bound = found, found.cost - 1
                if found.cost <= max(enough, 0):
                    break
        return best

    def _assuming(self, literal: int, tables: list[Factor], bound: float) -> Network:
        network = Network(self.joiner, bound=bound)
        network.resume(tables)
        network.add_clause((literal,))
        return network

    def _choice(self, tables: list[Factor]) -> int:
        """The variable that strains its tables most either way, with its better value first."""
        if_false: defaultdict[int, float] = defaultdict(float)
        if_true: defaultdict[int, float] = defaultdict(float)
        surcharge: defaultdict[int, int] = defaultdict(int)
        for table in tables:
            is_small = len(table.relation.rows) <= _SAMPLE
            leanings = (self._small_leanings if is_small else _leanings)(table.relation)
            for variable, leaning in zip(table.scope, leanings, strict=True):
                if_false[variable] += leaning.strain_if_false
                if_true[variable] += leaning.strain_if_true
                surcharge[variable] += leaning.surcharge
        variable = max(if_true, key=lambda variable: if_false[variable] * if_true[variable])
        is_true_better = (surcharge[variable], if_true[variable]) < (0, if_false[variable])
        return variable if is_true_better else -variable


class _Leaning(NamedTuple):
    """What a relation makes of one column. A value strains it by ruling out over half its rows."""

    strain_if_false: float
    strain_if_true: float
    surcharge: int
    """How much dearer true is than false."""


def _leanings(relation: Relation) -> list[_Leaning]:
    rows = sample(relation.rows, _SAMPLE)
    base = relation.width / 500  # Where nothing leans, as in a parity, wide tables go first.
    leanings = []
    for column in range(relation.width):
        if_true = [relation.rows[row] for row in rows if row >> column & 1]
        if_false = [relation.rows[row] for row in rows if not row >> column & 1]
        bias = (len(if_true) - len(if_false)) / len(rows)
        surcharge = min(if_true, default=0) - min(if_false, default=0)
        leanings.append(_Leaning(base + max(bias, 0) ** 2, base + min(bias, 0) ** 2, surcharge))
    return leanings


def components(tables: Collection[Factor]) -> Iterator[list[Factor]]:
    tables_of = defaultdict(list)
    for table in tables:
        for variable in table.scope:
            tables_of[variable].append(table)
    seen = set()
    for first in tables:
        if first in seen:
            continue
        seen.add(first)
        component = [first]
        for table in component:
            for variable in table.scope:
                for neighbour in tables_of.pop(variable, ()):
                    if neighbour not in seen:
                        seen.add(neighbour)
                        component.append(neighbour)
        yield component


def _less(bound: float, cost: int) -> float:
    """Subtract, without turning a huge cost into a float."""
    return inf if bound == inf else bound - cost
