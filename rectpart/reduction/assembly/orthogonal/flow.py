"""A flow of least cost where no arc has a capacity, by successive shortest paths.

Of several cheapest flows it always gives the same one, which no library promises from one version
to the next. A formula's polygon depends on that.
"""

from collections.abc import Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget


class Arc(NamedTuple):
    tail: int
    head: int
    cost: int
    """Of a unit. It must not be negative."""


def cheapest_flow(
    supplies: Sequence[int], arcs: Sequence[Arc], budget: Budget = UNLIMITED
) -> list[int]:
    """The flow on each arc. A negative supply is a demand, and all must be possible to meet.

    >>> cheapest_flow([2, -1, -1], [Arc(0, 1, 1), Arc(0, 2, 3), Arc(1, 2, 1)])
    [2, 0, 1]
    """
    network = _Network(supplies, arcs)
    for source in budget.paced(range(len(supplies))):
        while network.excess[source] > 0:
            network.send_unit(source)
    return network.flow


class _Network:
    """Potentials keep every usable arc's reduced cost from being negative, as Dijkstra needs."""

    def __init__(self, supplies: Sequence[int], arcs: Sequence[Arc]) -> None:
        self.arcs, self.excess = arcs, list(supplies)
        self.flow, self.potential = [0] * len(arcs), [0] * len(supplies)
        self.ways: list[list[tuple[int, int, int]]] = [[] for _ in supplies]
        """From each node: an arc's index, or ~index to take flow back; where it leads; its cost."""
        for index, (tail, head, cost) in enumerate(arcs):
            self.ways[tail].append((index, head, cost))
            self.ways[head].append((~index, tail, -cost))

    def send_unit(self, source: int) -> None:
        node, entered_by = self._nearest_demand(source)
        self.excess[source] -= 1
        self.excess[node] += 1
        while node != source:
            way = entered_by[node]
            if way >= 0:
                self.flow[way] += 1
                node = self.arcs[way].tail
            else:
                self.flow[~way] -= 1
                node = self.arcs[~way].head

    def _nearest_demand(self, source: int) -> tuple[int, dict[int, int]]:
        """Search no further than the nearest node that lacks flow, and update the potentials."""
        flow, potential = self.flow, self.potential
        distance, entered_by, settled = {source: 0}, {}, []
        queue = [(0, 0, source)]
        while True:
            reached, _, node = heappop(queue)
            if reached > distance[node]:
                continue
            if self.excess[node] < 0:
                break
            settled.append(node)
            for way, other, cost in self.ways[node]:
                if way >= 0 or flow[~way]:
                    onward = reached + cost + potential[node] - potential[other]
                    if other not in distance or onward < distance[other]:
                        distance[other], entered_by[other] = onward, way
                        heappush(queue, (onward, len(distance), other))  # breadth first on ties
        for nearer in settled:
            potential[nearer] += distance[nearer] - reached
        return node, entered_by
