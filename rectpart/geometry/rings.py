"""From rings to signed corners and back.

A rectilinear region is a signed sum of the quadrants north-east of its corners: a rectangle is
+1 at its south-west and north-east corners and −1 at the other two. The sum is unique, so shapes
are joined and subtracted by adding weights, and repeated vertices, spikes and seams cancel.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, Point, spell_point

Ring = tuple[Point, ...]
"""A closed chain with the interior on its left. The first vertex is not repeated."""

Corners = Mapping[Point, int]


def edges(ring: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return zip(ring, (*ring[1:], *ring[:1]), strict=True)


def signed_area(ring: Sequence[Point]) -> Number:
    """Positive for a counterclockwise rectilinear ring."""
    return sum(x * (y1 - y0) for (x, y0), (_, y1) in edges(ring))


def corners_of(rings: Iterable[Sequence[Point]]) -> defaultdict[Point, int]:
    """The signed corners of what lies to the left of the rings."""
    corners: defaultdict[Point, int] = defaultdict(int)
    for ring in rings:
        for start, end in edges(ring):
            if start[0] == end[0]:
                corners[start] -= 1
                corners[end] += 1
    return corners


def trace(corners: Corners, *, join: bool = True) -> list[list[Ring]]:
    """The connected parts of a region, each as its outer ring and then its holes.

    Where two cells of the region meet at a corner only, `join` says whether that connects them.
    Every ring starts at its least vertex, and rings and parts are sorted by those.
    Raises `InputError` if the corners cover some place twice, or less than not at all.
    """
    points = sorted(point for point, weight in corners.items() if weight)
    # A pinch, of weight ±2, is two vertices: the ends of the edges before it and after it.
    vertices = [p for p in points for _ in range(min(2, abs(corners[p])))]
    ring_below = _sweep(points, corners)
    vertical = [i ^ 1 for i in range(len(vertices))]
    horizontal = _horizontal_neighbours(vertices, corners, join)

    parts: list[list[Ring]] = []
    part_of: list[list[Ring] | None] = [None] * len(vertices)
    for first in range(len(vertices)):
        if part_of[first] is not None:
            continue
        support = ring_below.get(first)
        if support is None:
            parts.append(part := [])
            steps = horizontal, vertical
        else:
            part = part_of[support] or []
            steps = vertical, horizontal
        ring: list[Point] = []
        i = first
        while part_of[i] is None:
            j = steps[0][i]
            part_of[i] = part_of[j] = part
            ring += vertices[i], vertices[j]
            i = steps[1][j]
        part.append(tuple(ring))
    return parts


def _horizontal_neighbours(vertices: list[Point], corners: Corners, join: bool) -> list[int]:
    """Pair the vertices up along each row."""
    order = sorted(range(len(vertices)), key=lambda i: vertices[i][1])
    for k in range(len(order) - 1):
        i, j = order[k : k + 2]
        # The first twin of a pinch has the edge below it, and by default the edge to its left.
        if j == i + 1 and vertices[i] == vertices[j] and (corners[vertices[i]] > 0) == join:
            order[k : k + 2] = j, i
    neighbour = [0] * len(vertices)
    for i, j in zip(order[::2], order[1::2], strict=True):
        neighbour[i], neighbour[j] = j, i
    return neighbour


def _sweep(points: list[Point], corners: Corners) -> dict[int, int]:
    """Check that every place is covered once or not at all, sweeping from left to right.

    Returns, for each vertex where a new gap opens in the region, a vertex of the horizontal edge
    below it. That tells which part a hole belongs to.
    """
    heights: list[Number] = []  # of the horizontal edges that cross the sweep line
    left_ends: list[int] = []
    below: dict[int, int] = {}
    vertex = change = 0
    for low, high in pairwise(points):
        change += corners[low]
        if not change:
            continue
        i, j = bisect_right(heights, low[1]), bisect_left(heights, high[1])
        depth = i % 2 + change
        if depth not in (0, 1) or i != j:
            place = low if depth not in (0, 1) else (low[0], heights[i])
            raise InputError(f"rings cross or overlap at {spell_point(place)}")
        if change < 0:
            below[vertex] = left_ends[i - 1]
        for y, end, at in (high[1], vertex + 1, j), (low[1], vertex, i):
            k = bisect_left(heights, y, max(at - 1, 0))
            if k < len(heights) and heights[k] == y:
                del heights[k], left_ends[k]
            else:
                heights.insert(k, y)
                left_ends.insert(k, end)
        vertex += 2
    return below
