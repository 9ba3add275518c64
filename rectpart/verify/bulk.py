"""The partition checker for many polygons at once. It shares no code with any solver.

It applies the rules of `checker` to arrays, and gives no reasons. One rule is left to `checker`
itself, since it is seldom needed: which of two cuts that cross may be the one that is broken.

Tiling. The signed corners of the rectangles must add up to those of the polygon.

Incidence. Along a line, take the sides of the rectangles less the polygon's edges. What is left
is the maximal segments, each covered twice, and each needs a vertex of the polygon at an end.
"""

import numpy as np
from numpy.typing import NDArray

from rectpart.geometry.packed import Polygons, Tilings
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.verify.checker import verify_partition

Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]

_BATCH = 2**15
"""Vertices that are checked together."""


def verify_all(
    polygons: Polygons, tilings: Tilings, min_side: int = 0, *, vertex_cuts: bool = True
) -> Flags:
    """For each polygon, whether its rectangles tile it, are wide enough and are cut as asked."""
    valid = np.ones(len(polygons), bool)
    batch_of = polygons.vertices.starts[:-1] // _BATCH
    firsts = np.flatnonzero(np.diff(batch_of, prepend=-1)).tolist()
    for first, last in zip(firsts, [*firsts[1:], len(polygons)], strict=False):
        batch = polygons.between(first, last), tilings.between(first, last)
        valid[first:last] = _valid(*batch, min_side, vertex_cuts)
    return valid


def _valid(polygons: Polygons, tilings: Tilings, min_side: int, vertex_cuts: bool) -> Flags:
    valid = np.ones(len(polygons), bool)
    x0, y0, x1, y1 = tilings.boxes.T
    box_owner = np.repeat(np.arange(len(tilings)), tilings.counts)
    valid[box_owner[np.minimum(x1 - x0, y1 - y0) < max(min_side, 1)]] = False

    # Every vertex and every corner of a rectangle, as a numbered point of its polygon.
    x, y = polygons.rings.points.T
    vertex_owner = np.repeat(np.arange(len(polygons)), polygons.vertices.sizes)
    owner = np.concatenate([vertex_owner, np.tile(box_owner, 4)])
    xs, ys = np.concatenate([x, x0, x1, x0, x1]), np.concatenate([y, y0, y0, y1, y1])
    point, sample = _numbered(owner, xs, ys)
    start = point[: len(x)]
    end = start[polygons.rings.following]
    south_west, south_east, north_west, north_east = point[len(x) :].reshape(4, -1)
    owner, xs, ys = owner[sample], xs[sample], ys[sample]

    def times(*points: Integers) -> Integers:
        return np.bincount(np.concatenate(points), minlength=len(sample))

    vertical = xs[start] == xs[end]
    excess = times(south_west, north_east, start[vertical])
    excess -= times(south_east, north_west, end[vertical])
    valid[owner[excess != 0]] = False
    if not vertex_cuts:
        return valid

    # Points are numbered by x and then y, so an edge runs from its lesser number to its greater.
    lesser, greater = np.minimum(start, end), np.maximum(start, end)
    upwards = times(south_west, south_east, greater[vertical])
    upwards -= times(north_west, north_east, lesser[vertical])
    eastwards = times(south_west, north_west, greater[~vertical])
    eastwards -= times(south_east, north_east, lesser[~vertical])
    is_vertex, tiled = times(start) > 0, valid[owner]
    for change, along in (upwards, (xs, ys)), (eastwards, (ys, xs)):
        ends = np.flatnonzero((change != 0) & tiled)
        ends = ends[_numbered(owner[ends], along[0][ends], along[1][ends])[1]]
        valid[owner[ends[::2]][~is_vertex[ends[::2]] & ~is_vertex[ends[1::2]]]] = False

    crossed = owner[times(south_west, south_east, north_west, north_east) == 4]
    for row in set(crossed[valid[crossed]].tolist()):
        polygon = Polygon._traced(polygons.rings_of(row))
        valid[row] = verify_partition(
            polygon, Partition(tilings[row].tolist()), cuts="vertex"
        ).valid
    return valid


def _numbered(*columns: Integers) -> tuple[Integers, Integers]:
    """Number the different rows in sorted order. Also gives, for each number, a row that has it."""
    keys, size = np.zeros(len(columns[0]), np.int64), 1
    if not len(keys):
        return keys, keys
    for column in columns:
        digits = column - column.min()
        if size * (int(digits.max()) + 1) >= 2**63:
            digits = np.unique(digits, return_inverse=True)[1]
            keys = np.unique(keys, return_inverse=True)[1]
        keys = keys * (digits.max() + 1) + digits
        size = int(keys.max()) + 1
    order = np.argsort(keys, kind="stable")
    is_new = np.diff(keys[order], prepend=-1) != 0
    numbers = np.empty_like(order)
    numbers[order] = np.cumsum(is_new) - 1
    return numbers, order[is_new]
