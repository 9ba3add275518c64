"""Anchored cuts, as vertex cuts: a point of the boundary where a cut may start becomes a vertex.

The paper, after O'Rourke and Tewari, puts such points on O(n²) lines. For a fixed δ, O(n) lines
will do: with the fewest rectangles, and every cut pushed west or south as far as it goes, each cut
lies 0, δ or 2δ beyond some edge. docs/proofs.md shows why.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from itertools import combinations

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, Point, divide
from rectpart.geometry.rays import segment
from rectpart.geometry.rings import Ring, edges

Lines = Callable[[set[Number], Number], Iterable[Number]]
"""From the edges' coordinates along one axis, and δ, to the coordinates that cuts may have."""

BYTES_PER_ANCHOR = 2000


def shifts(coordinates: set[Number], delta: Number) -> Iterable[Number]:
    return (c + k * delta for c in coordinates for k in range(3))


def fractions(coordinates: set[Number], _delta: Number) -> Iterable[Number]:
    """The paper's lines: the edges', and those at a third, a half and two thirds between two."""
    pairs = combinations(coordinates, 2)
    return (divide(k * a + (6 - k) * b, 6) for a, b in pairs for k in (0, 2, 3, 4, 6))


def with_anchors(ring: Ring, lines: Lines, delta: Number, budget: Budget) -> list[Point]:
    """The ring, with a point wherever one of the lines meets an edge."""
    grid = [
        sorted(set(budget.paced(lines({vertex[axis] for vertex in ring}, delta))))
        for axis in (0, 1)
    ]
    walk = []
    for start, end in budget.paced(edges(ring)):
        edge = segment(start, end)
        across = grid[1 - edge.axis]
        inner = across[bisect_right(across, edge.low) : bisect_left(across, edge.high)]
        walk += [start, *map(edge.at, inner if start < end else reversed(inner))]
    budget.check(BYTES_PER_ANCHOR * len(walk))
    return walk
