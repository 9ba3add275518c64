"""Three searches take turns on the tables that elimination leaves, and the first to finish wins.

How much to eliminate cannot be told in advance. Small joins make cheap nodes to branch on, which
suits tables that propagate well. Large joins save nodes, which suits a moderate treewidth. Either
of those searches is complete. The third, for meshes, never branches, and may have to give up.
"""

from typing import NamedTuple

from rectpart.budget import MEGABYTE, Budget
from rectpart.errors import LimitReached
from rectpart.progress import doing
from rectpart.solver.rays.branching import Found, Search, Task, flattened
from rectpart.solver.rays.elimination import Network, retrace
from rectpart.solver.rays.frontier import by_frontier
from rectpart.solver.rays.relations import Joiner
from rectpart.solver.rays.tuning import Tuning

_TURN = 10_000
"""The work of one turn, about a hundredth of a second."""

_RESERVE = 64 * MEGABYTE
"""The searches with large joins leave this much, so that the other can always go on."""


class _Racer(NamedTuple):
    task: Task
    joiner: Joiner
    reserve: int
    """Bytes that must be free for it to go on."""


def race(network: Network, tuning: Tuning, *, any_will_do: bool) -> set[int] | None:
    """The true variables of a cheapest solution within the network's bound, if there is one."""
    if network.is_hopeless:
        return None
    tables, slack, budget = list(network.tables), network.slack, network.budget
    enough = slack if any_will_do else 0
    nimble = Search(tuning.small_join, Joiner(budget))
    thorough = Search(tuning.large_join, Joiner(budget))
    for_meshes = Joiner(budget)
    racers = [
        _Racer(flattened(nimble.widening(tables, slack, enough)), nimble.joiner, reserve=0),
        _Racer(flattened(thorough.afresh(tables, slack, enough)), thorough.joiner, _RESERVE),
        _Racer(by_frontier(tables, slack, tuning.frontier_join, for_meshes), for_meshes, _RESERVE),
    ]
    doing("branching")
    found = _first_to_finish(racers, budget)
    return None if found is None else retrace(network.steps + found.steps, set())


def _first_to_finish(racers: list[_Racer], budget: Budget) -> Found | None:
    """Let whichever search has worked least go on. One that memory is too short for drops out."""
    while True:
        racer = min(racers, key=lambda racer: racer.joiner.work)
        end_of_turn = racer.joiner.work + _TURN
        try:
            budget.check(about_to_allocate=racer.reserve)
            while racer.joiner.work < end_of_turn:
                next(racer.task)
        except StopIteration as finished:
            found: Found | None = finished.value
            return found
        except LimitReached:
            racer.task.close()
            racers.remove(racer)
            if not racers or not budget.seconds_left:
                raise
