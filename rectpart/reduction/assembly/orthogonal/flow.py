"""A flow of least cost where no arc has a capacity, by successive shortest paths.

Of several cheapest flows it always gives the same one, which no library promises from one version
to the next. A formula's polygon depends on that.
"""

from collections.abc import Sequence
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.budget import UNLIMITED, Budget
from rectpart.compiled import compiled

Numbers = NDArray[np.int64]

FEW_NODES = 2000
"""Up to here, loading compiled code takes longer than the work."""

_SOURCES_A_SLICE = 200


class Arc(NamedTuple):
    tail: int
    head: int
    cost: int
    """Of a unit. It must not be negative."""


class _Network(NamedTuple):
    """Way 2i goes along arc i, and way 2i + 1 takes its flow back."""

    ways: Numbers
    """Sorted by the node that they leave."""
    first_way: Numbers
    """By node, where its ways start in that list."""
    leads_to: Numbers
    cost: Numbers
    flow: Numbers
    """By arc."""
    excess: Numbers
    """By node, like the rest."""
    potential: Numbers
    """It keeps the reduced cost of every open way from being negative, as Dijkstra needs."""
    distance: Numbers
    """From the present source; −1 for a node that has not been reached."""
    entered_by: Numbers


def cheapest_flow(
    supplies: Sequence[int], arcs: Sequence[Arc], budget: Budget = UNLIMITED
) -> list[int]:
    """The flow on each arc. A negative supply is a demand, and all must be possible to meet.

    >>> cheapest_flow([2, -1, -1], [Arc(0, 1, 1), Arc(0, 2, 3), Arc(1, 2, 1)])
    [2, 0, 1]
    """
    network = _network(supplies, arcs)
    send = _send
    if len(supplies) > FEW_NODES:
        send = compiled(_send, _nearest_demand, name="the search for the fewest bends")
    sources = np.flatnonzero(network.excess > 0)
    for start in budget.paced(range(0, len(sources), _SOURCES_A_SLICE)):
        send(network, sources[start : start + _SOURCES_A_SLICE])
    flow: list[int] = network.flow.tolist()
    return flow


def _network(supplies: Sequence[int], arcs: Sequence[Arc]) -> _Network:
    tails, heads, costs = (np.array(column, np.int64) for column in zip(*arcs, strict=True))
    leaves = np.column_stack([tails, heads]).ravel()
    ways = np.argsort(leaves, kind="stable")
    return _Network(
        ways,
        first_way=np.searchsorted(leaves[ways], np.arange(len(supplies) + 1)),
        leads_to=np.column_stack([heads, tails]).ravel(),
        cost=np.column_stack([costs, -costs]).ravel(),
        flow=np.zeros(len(arcs), np.int64),
        excess=np.array(supplies, np.int64),
        potential=np.zeros(len(supplies), np.int64),
        distance=np.full(len(supplies), -1, np.int64),
        entered_by=np.zeros(len(supplies), np.int64),
    )


def _send(network: _Network, sources: Numbers) -> None:
    """Send all that these nodes have in excess, a unit at a time."""
    for source in sources:
        while network.excess[source] > 0:
            node = _nearest_demand(network, source)
            network.excess[source] -= 1
            network.excess[node] += 1
            while node != source:
                way = network.entered_by[node]
                network.flow[way // 2] += -1 if way % 2 else 1
                node = network.leads_to[way ^ 1]


def _nearest_demand(network: _Network, source: int) -> int:
    """Search no further than the nearest node that lacks flow, and update the potentials."""
    ways, first_way, leads_to, cost, flow, excess, potential, distance, entered_by = network
    distance[source] = 0
    reached = [source]
    queue = [(0, 0, source)]
    while True:
        radius, _, node = heappop(queue)
        if radius > distance[node]:
            continue
        if excess[node] < 0:
            break
        for index in range(first_way[node], first_way[node + 1]):
            way = ways[index]
            if way % 2 and flow[way // 2] == 0:
                continue
            other = leads_to[way]
            onward = radius + cost[way] + potential[node] - potential[other]
            if distance[other] < 0:
                reached.append(other)
            elif distance[other] <= onward:
                continue
            distance[other], entered_by[other] = onward, way
            heappush(queue, (onward, len(reached), other))  # breadth first among equals
    for other in reached:
        potential[other] += min(distance[other] - radius, 0)
        distance[other] = -1
    return node
