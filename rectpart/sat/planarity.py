"""The incidence graph of a formula, its planar embedding, or the reason that there is none.

Variable v is node v, and the i-th clause, counted from 0, is node ~i. Nodes are integers so that
no result depends on the hash seed.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import networkx as nx

from rectpart.sat.formula import Clause

T = TypeVar("T")

Edge = tuple[int, int]

Embedding = dict[int, list[int]]
"""Each node's neighbours, clockwise."""


def incidences(clauses: Iterable[Clause]) -> list[Edge]:
    return [(~i, abs(literal)) for i, clause in enumerate(clauses) for literal in clause]


def embed(edges: Iterable[Edge]) -> Embedding | None:
    """A planar embedding, or None if there is none."""
    planar, embedding = nx.check_planarity(nx.Graph(list(edges)))
    return embedding.get_data() if planar and isinstance(embedding, nx.PlanarEmbedding) else None


def components(edges: Iterable[Edge]) -> list[list[int]]:
    """The nodes of each connected component, sorted."""
    return sorted(sorted(nodes) for nodes in nx.connected_components(nx.Graph(list(edges))))


@dataclass(frozen=True)
class Kuratowski:
    """A subdivision of K5 or K3,3."""

    edges: tuple[Edge, ...]

    def __str__(self) -> str:
        graph = nx.Graph(list(self.edges))
        branches = sorted((node for node in graph if graph.degree[node] > 2), key=_by_name)
        others = sorted(set(graph) - set(branches), key=_by_name)
        text = f"{'K5' if len(branches) == 5 else 'K3,3'} on {', '.join(map(_name, branches))}"
        more = f" and {len(others) - 20} more" if len(others) > 20 else ""
        return f"{text}, through {', '.join(map(_name, others[:20]))}{more}" if others else text


def kuratowski(edges: Sequence[Edge]) -> Kuratowski:
    """A minimal non-planar subgraph of a graph that is not planar."""
    return Kuratowski(tuple(minimal(edges, lambda part: embed(part) is None)))


def minimal(items: Sequence[T], fails: Callable[[list[T]], bool]) -> list[T]:
    """Drop items, by halves and then ever fewer, for as long as the rest still fails.

    No single item can be dropped from the result.

    >>> minimal(range(100), lambda part: 7 in part and 70 in part)
    [7, 70]
    """
    kept, step = list(items), len(items)
    while kept:
        step, before, start = (step + 1) // 2, len(kept), 0
        while start < len(kept):
            if fails(rest := kept[:start] + kept[start + step :]):
                kept = rest
            else:
                start += step
        if step == 1 and len(kept) == before:
            break
    return kept


def _name(node: int) -> str:
    return f"x{node}" if node > 0 else f"clause {-node}"


def _by_name(node: int) -> tuple[bool, int]:
    return node < 0, abs(node)
