"""Elimination for a mesh: one table grows, and takes in its neighbours one by one.

Taking the smallest join first starts many tables, and where they meet the joins are half as wide
again as the mesh. A single table that crosses the mesh from one side keeps close to its width. The
variables of that table are its frontier. How wide it gets depends on the start, so several are
tried, on the scopes alone.
"""

from collections import defaultdict
from collections.abc import Generator, Iterator, Mapping, Sequence
from math import inf
from typing import NamedTuple

from rectpart.errors import LimitReached
from rectpart.solver.rays.branching import VARIABLE_WORK, Found, Task, components
from rectpart.solver.rays.elimination import Factor, Network
from rectpart.solver.rays.relations import Joiner

_MOST_STARTS = 64

_CANDIDATE_WORK = 5
"""What it costs to weigh a table as the next, in rows of a join."""


class _Advance(NamedTuple):
    """The frontier after it has taken in one more table."""

    width: int
    left_behind: list[int]
    work: int


def by_frontier(tables: list[Factor], bound: float, limit: float, joiner: Joiner) -> Task:
    """The cheapest solution within the bound; `LimitReached` if a join must pass 2**limit rows."""
    too_wide = LimitReached(f"a table of more than 2^{limit} rows is needed")
    order = []
    for component in components(tables):
        its_order = yield from _best_order(component, limit, joiner)
        if its_order is None:
            raise too_wide
        order += its_order
    network = Network.of(tables, joiner, bound)
    for _ in network.eliminations_in(order, limit):
        joiner.work += VARIABLE_WORK
        yield None
    if not network.is_finished():
        raise too_wide
    return None if network.is_hopeless else Found(network.least, network.steps)


def _best_order(
    tables: Sequence[Factor], widest: float, joiner: Joiner
) -> Generator[None, None, list[int] | None]:
    """The variables of connected tables, as the best frontier found leaves them behind."""
    tables_of = defaultdict(list)
    for table in tables:
        for variable in table.scope:
            tables_of[variable].append(table)
    best, fewest_rows, spent = None, inf, 0
    for start in tables[:: 1 + len(tables) // _MOST_STARTS]:
        order, rows = [], 0
        for width, left_behind, work in _advances(start, tables_of):
            joiner.work += work
            yield None
            spent += work
            rows += 2**width
            if width > widest or rows >= fewest_rows:
                break
            order += left_behind
        else:
            best, fewest_rows = order, rows
        if spent >= fewest_rows:  # A better order could no longer make up for the planning.
            break
    return best


def _advances(start: Factor, tables_of: Mapping[int, list[Factor]]) -> Iterator[_Advance]:
    """Always take in the neighbour that widens the frontier least."""
    ahead: dict[int, list[Factor]] = {}
    """For each variable of the frontier, its tables that are still to come."""

    def widening(table: Factor) -> int:
        entering = sum(v not in ahead for v in table.scope)
        leaving = sum(len(ahead.get(v, tables_of[v])) == 1 for v in table.scope)
        return entering - leaving

    candidates = [start]
    while candidates:
        taken = min(candidates, key=widening)
        left_behind = []
        for variable in taken.scope:
            to_come = ahead.get(variable, tables_of[variable])
            ahead[variable] = [table for table in to_come if table is not taken]
            if not ahead[variable]:
                del ahead[variable]
                left_behind.append(variable)
        yield _Advance(len(ahead), left_behind, _CANDIDATE_WORK * len(candidates))
        candidates = list(dict.fromkeys(table for to_come in ahead.values() for table in to_come))
