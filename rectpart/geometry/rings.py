"""From rings to signed corners and back.

A rectilinear region is a signed sum of the quadrants north-east of its corners: a rectangle is
+1 at its south-west and north-east corners and −1 at the other two. The sum is unique, so shapes
are joined and subtracted by adding weights, and repeated vertices, spikes and seams cancel.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from operator import itemgetter

from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, Point, spell_point

Ring = tuple[Point, ...]
"""A closed chain with the interior on its left. The first vertex is not repeated."""

Corners = Mapping[Point, int]

_X, _Y = itemgetter(0), itemgetter(1)


def by_column(points: Iterable[Point]) -> list[Point]:
    """The same as `sorted`. Two sorts by a number take half as long as one by a pair."""
    return sorted(sorted(points, key=_Y), key=_X)


def by_row(points: Iterable[Point]) -> list[Point]:
    return sorted(sorted(points, key=_X), key=_Y)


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
    points = by_column([point for point, weight in corners.items() if weight])
    return trace_sorted(points, [corners[point] for point in points], join=join)


def trace_sorted(points: list[Point], weights: list[int], *, join: bool = True) -> list[list[Ring]]:
    """`trace`, for corners that are sorted, with no weight of 0."""
    supports = _sweep(points, weights)
    vertices, along_row = _vertices(points, weights, join)

    # Up each column the vertices pair off, so vertex i has its vertical edge to vertex i ^ 1.
    parts: list[list[Ring]] = []
    part_of: list[list[Ring] | None] = [None] * len(vertices)
    for first in range(0, len(vertices), 2):
        if part_of[first] is not None:
            continue
        is_hole = first in supports
        part = part_of[supports[first]] if is_hole else None
        if part is None:
            parts.append(part := [])
        ring, i = [], first
        while part_of[i] is None:  # north from the first vertex, which is right for a hole
            part_of[i] = part_of[i ^ 1] = part
            ring.append(vertices[i])
            ring.append(vertices[i ^ 1])
            i = along_row[i ^ 1]
        part.append(tuple(ring) if is_hole else (ring[0], *reversed(ring[1:])))
    return parts


def _vertices(points: list[Point], weights: list[int], join: bool) -> tuple[list[Point], list[int]]:
    """The vertices in order, and for each the index of the other end of its horizontal edge.

    A pinch, of weight ±2, is two vertices. The first has the edge below it, and either the edge to
    its left or, if the two are swapped in their row, the one to its right.
    """
    vertices, order = points, list(range(len(points)))
    if 2 in weights or -2 in weights:
        vertices, order = [], []
        for point, weight in zip(points, weights, strict=True):
            index = len(vertices)
            if abs(weight) == 1:
                vertices.append(point)
                order.append(index)
            else:
                vertices += point, point
                order += (index + 1, index) if (weight > 0) == join else (index, index + 1)
    heights = list(map(_Y, vertices))
    order.sort(key=heights.__getitem__)
    along_row = [0] * len(vertices)
    for left, right in zip(order[::2], order[1::2], strict=True):
        along_row[left], along_row[right] = right, left
    return vertices, along_row


def _sweep(points: list[Point], weights: list[int]) -> dict[int, int]:
    """Check that every place is covered once or not at all, sweeping from left to right.

    Returns, for each vertex where a new gap opens in the region, a vertex of the horizontal edge
    below it. That tells which part a hole belongs to.
    """
    heights: list[Number] = []  # of the horizontal edges that cross the sweep line
    left_ends: list[int] = []  # the vertex at which each of those starts
    supports: dict[int, int] = {}
    vertex = change = 0
    for ((x, low), (_, high)), weight in zip(pairwise(points), weights, strict=False):
        change += weight
        if not change:
            continue
        # A vertical edge runs from low to high, and the cover changes by so much across it.
        i = bisect_right(heights, low)
        if i % 2 + change not in (0, 1):
            raise InputError(f"rings cross or overlap at {spell_point((x, low))}")
        above = heights[i] if i < len(heights) else None
        if above is not None and above < high:
            raise InputError(f"rings cross or overlap at {spell_point((x, above))}")
        if change < 0:
            supports[vertex] = left_ends[i - 1]

        # At each of its ends a horizontal edge stops, or else one starts.
        stops_low, stops_high = i > 0 and heights[i - 1] == low, above == high
        if stops_low and stops_high:
            del heights[i - 1 : i + 1], left_ends[i - 1 : i + 1]
        elif stops_low:
            heights[i - 1], left_ends[i - 1] = high, vertex + 1
        elif stops_high:
            heights[i], left_ends[i] = low, vertex
        else:
            heights[i:i], left_ends[i:i] = (low, high), (vertex, vertex + 1)
        vertex += 2
    return supports
