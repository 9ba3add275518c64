"""The best guillotine partition of a rectangle with m point holes, in O(m⁵) time and O(m⁴) space.

Gonzalez and Zheng showed that it has at most 1.75 times the least ink. The subproblems are the
boxes of the grid through the points, and all the boxes of one shape are solved together.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.budget import Budget
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.progress import track

FACTOR = Fraction(7, 4)

Pair = tuple[int, int]


class _Cut(NamedTuple):
    """One way to cut all the boxes of a shape."""

    ink: NDArray[Any]
    """For each box, by its south-west corner."""
    first_shape: Pair
    second_offset: Pair


def best(box: Polygon, budget: Budget) -> Partition:
    """For whole coordinates, and points that lie strictly inside."""
    xs, ys = (sorted({point[axis] for point in box.outer + box.points}) for axis in (0, 1))
    fits = (xs[-1] - xs[0] + ys[-1] - ys[0]) * len(xs) * len(ys) < 2**63
    budget.check((8 if fits else 64) * (len(xs) * len(ys)) ** 2 // 4)
    number = np.int64 if fits else object
    x, y = (np.array([line - lines[0] for line in lines], number) for lines in (xs, ys))
    holes = np.zeros((len(xs), len(ys)), int)
    for hole_x, hole_y in box.points:
        holes[xs.index(hole_x), ys.index(hole_y)] = 1
    upto = holes.cumsum(axis=0).cumsum(axis=1)  # the holes at or south-west of each grid point

    # By shape, in grid steps, and then by south-west corner.
    ink: dict[Pair, NDArray[Any]] = {}

    def cuts(w: int, h: int) -> Iterator[_Cut]:
        columns, rows = len(xs) - w, len(ys) - h  # where a box of this shape can start
        across, up = (x[w:] - x[:columns])[:, np.newaxis], y[h:] - y[:rows]
        for k in range(1, w):
            yield _Cut(ink[k, h][:columns] + ink[w - k, h][k:] + up, (k, h), (k, 0))
        for k in range(1, h):
            yield _Cut(ink[w, k][:, :rows] + ink[w, h - k][:, k:] + across, (w, k), (0, k))

    shapes = list(product(range(1, len(xs)), range(1, len(ys))))
    for w, h in budget.paced(track(shapes, "cutting")):
        between_sides = upto[w - 1 : -1] - upto[:-w]
        inside = between_sides[:, h - 1 : -1] - between_sides[:, :-h]
        least = np.min([cut.ink for cut in cuts(w, h)], axis=0) if inside.any() else 0
        ink[w, h] = np.where(inside > 0, least, 0)

    rectangles, todo = [], [(0, 0, len(xs) - 1, len(ys) - 1)]
    while todo:
        i, j, w, h = todo.pop()
        if not ink[w, h][i, j]:
            rectangles.append((xs[i], ys[j], xs[i + w], ys[j + h]))
            continue
        _, first, (di, dj) = min(cuts(w, h), key=lambda cut: cut.ink[i, j])
        todo += (i, j, *first), (i + di, j + dj, w - di, h - dj)
    return Partition(rectangles)
