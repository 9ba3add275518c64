"""The union of shapes that may overlap, exactly.

Adding up signed corners gives the depth to which each place is covered. A sweep from left to
right keeps that depth as a step function of y, and reports where it leaves zero or returns to it.
"""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.rings import Corners


def covered(corners: Corners) -> Iterator[tuple[Point, int]]:
    """The signed corners of the places whose depth is not zero. A point may come twice.

    >>> twice = {(0, 0): 2, (0, 1): -2, (1, 0): -2, (1, 1): 2}
    >>> dict(covered(twice))
    {(0, 0): 1, (0, 1): -1, (1, 0): -1, (1, 1): 1}
    """
    heights: list[Number] = []
    depths = [0]  # depths[i] holds just below heights[i]

    def step_at(y: Number) -> int:
        i = bisect_left(heights, y)
        if i == len(heights) or heights[i] != y:
            heights.insert(i, y)
            depths.insert(i, depths[i])
        return i

    change = 0
    for (x, low), (_, high) in pairwise(sorted(p for p, weight in corners.items() if weight)):
        change += corners[x, low]
        if not change:
            continue
        first, last = step_at(low), step_at(high)
        for i in range(first, last):
            before = depths[i + 1]
            depths[i + 1] += change
            if sign := bool(before + change) - bool(before):
                yield (x, heights[i]), sign
                yield (x, heights[i + 1]), -sign
        for i in last, first:
            if depths[i] == depths[i + 1]:
                del heights[i], depths[i]
