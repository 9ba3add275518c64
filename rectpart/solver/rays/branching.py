"""Branch and bound on the tables that elimination leaves, in bounded memory.

A node fixes one variable and eliminates again, which also propagates constants and ties and applies
the bound. What is left falls into components that share no variable, and each is solved alone. This
is Larrosa's variable elimination within branch and bound.

How much to eliminate cannot be told in advance. Small joins make cheap nodes, which suits tables
that propagate well. Large joins save nodes, which suits a moderate treewidth. So two searches take
turns, one of each kind, and the first to finish gives the answer. Either is complete.
"""

from collections import defaultdict
from collections.abc import Collection, Generator, Iterator
from functools import lru_cache
from math import inf
from typing import Any, NamedTuple

from rectpart.budget import MEGABYTE, Budget
from rectpart.errors import LimitReached
from rectpart.progress import doing
from rectpart.solver.rays.elimination import Factor, Network, Step, retrace
from rectpart.solver.rays.relations import Joiner, Relation, sample

_TABLE_WORK, _VARIABLE_WORK = 10, 100
"""What it costs to look at a table, and to eliminate a variable, in rows of a join."""

_SAMPLE = 128
"""Rows that are looked at to choose a variable."""

_TURN = 10_000
"""The work of one turn, about a hundredth of a second."""

_RESERVE = 64 * MEGABYTE
"""The search with the large joins leaves this much, so that the other can always go on."""


class _Found(NamedTuple):
    cost: int
    steps: list[Step]


_Task = Generator[Any, Any, _Found | None]
"""Recursion without the stack: a task yields another to get its result, or None to pause."""


class _Racer(NamedTuple):
    task: _Task
    joiner: Joiner
    reserve: int
    """Bytes that must be free for it to go on."""


def branch(network: Network, small: float, large: float, *, any_will_do: bool) -> set[int] | None:
    """The true variables of a cheapest solution within the network's bound, if there is one.

    The two searches eliminate up to joins of 2**small and 2**large rows.
    """
    if network.is_hopeless:
        return None
    tables, slack, budget = list(network.tables), network.slack, network.budget
    enough = slack if any_will_do else 0
    nimble, thorough = _Search(small, budget), _Search(large, budget)
    racers = [
        _Racer(_run(nimble.widening(tables, slack, enough)), nimble.joiner, reserve=0),
        _Racer(_run(thorough.afresh(tables, slack, enough)), thorough.joiner, reserve=_RESERVE),
    ]
    doing("branching")
    found = _race(racers, budget)
    return None if found is None else retrace(network.steps + found.steps, set())


def _race(racers: list[_Racer], budget: Budget) -> _Found | None:
    """Let whichever search has worked least go on. One that memory is too short for drops out."""
    while True:
        racer = min(racers, key=lambda racer: racer.joiner.work)
        end_of_turn = racer.joiner.work + _TURN
        try:
            budget.check(about_to_allocate=racer.reserve)
            while racer.joiner.work < end_of_turn:
                next(racer.task)
        except StopIteration as finished:
            found: _Found | None = finished.value
            return found
        except LimitReached:
            racer.task.close()
            racers.remove(racer)
            if not racers or not budget.seconds_left:
                raise


def _run(task: _Task) -> _Task:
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


class _Search:
    """Each task finds a solution that costs at most `bound` above the tables' minima, if it can.

    That solution is the cheapest, or else costs no more than `enough`.
    """

    def __init__(self, limit: float, budget: Budget) -> None:
        self.limit = limit
        self.joiner = Joiner(budget)
        self._small_leanings = lru_cache(maxsize=2**12)(_leanings)

    def widening(self, tables: list[Factor], bound: float, enough: float) -> _Task:
        """Try tight bounds first, since they propagate best."""
        dearest = min(bound, sum(table.relation.spread for table in tables))
        trial = 0
        while True:
            found: _Found | None = yield self.afresh(tables, min(trial, dearest), enough)
            if found is not None or trial >= dearest:
                return found
            enough = max(enough, trial + 1)
            trial = max(2, 4 * trial)

    def afresh(self, tables: list[Factor], bound: float, enough: float) -> _Task:
        network = Network(self.joiner, bound=bound)
        for table in tables:
            network.add_table(table.relation, table.scope)
        return self._node(network, enough)

    def _node(self, network: Network, enough: float) -> _Task:
        for _ in network.eliminations(self.limit):
            self.joiner.work += _VARIABLE_WORK
            yield None
        self.joiner.work += _TABLE_WORK * len(network.tables)
        if network.is_hopeless:
            return None
        cost, steps, bound = network.least, network.steps, network.bound
        components = sorted(_components(network.tables), key=len)
        del network  # Its index would stay alive at every depth.
        for component in components:
            # Only the last may settle for less than its best: the others need what it leaves.
            its_enough = _less(enough, cost) if component is components[-1] else 0
            found = yield self._split(component, _less(bound, cost), its_enough)
            if found is None:
                return None
            cost += found.cost
            steps += found.steps
        return _Found(cost, steps)

    def _split(self, tables: list[Factor], bound: float, enough: float) -> _Task:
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


def _components(tables: Collection[Factor]) -> Iterator[list[Factor]]:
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
