"""The union of shapes that may overlap, exactly, on arrays.

Adding up signed corners gives the depth to which each place is covered. Cut the plane into slabs
at every y that occurs. Along a slab the depth is a running sum over the vertical edges, and the
union has an edge wherever that sum leaves zero or returns to it.

A tall edge crosses the slabs of shapes that are far to its left and right, so a large input is
first cut into vertical strips, each with slabs of its own. The cuts cancel when corners are added.

Only the order of coordinates matters, so the work is done on their ranks. Regions that are to
stay apart get ranks of their own, and are then all merged in one pass.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import isqrt
from typing import NamedTuple

import numpy as np

from rectpart.geometry.arrays import (
    Chains,
    Integers,
    batches,
    owners,
    ranked,
    run_heads,
    sort_order,
    spans,
    starts_of,
)
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.rings import Corners, Ring

BATCH = 2**16
"""Corners that are worked on together."""
PIECES = 2**20
"""Pieces of edges, one for each slab, that are held at once."""

SizeCheck = Callable[[int], None]
"""Is told how many corners a union has so far, and may raise. There can be n² of them."""


class CornerArrays(NamedTuple):
    """Signed corners, as `rings` describes them."""

    x: Integers
    y: Integers
    weight: Integers

    def take(self, rows: Integers | slice) -> "CornerArrays":
        return CornerArrays(self.x[rows], self.y[rows], self.weight[rows])

    def transposed(self) -> "CornerArrays":
        return CornerArrays(self.y, self.x, self.weight)


class Ranked(NamedTuple):
    """Corners whose coordinates are ranks, and what the ranks stand for."""

    corners: CornerArrays
    xs: Integers
    ys: Integers
    groups: Integers
    """The group of each rank of x."""

    @classmethod
    def of(cls, corners: CornerArrays, groups: Integers) -> "Ranked":
        """No two groups share a rank, so they neither overlap nor touch."""
        x, with_x = ranked(corners.x, groups)
        y, with_y = ranked(corners.y, groups)
        in_ranks = CornerArrays(x, y, corners.weight)
        return cls(in_ranks, corners.x[with_x], corners.y[with_y], groups[with_x])


class _Edges(NamedTuple):
    """Vertical edges, from left to right, and by how much the depth grows across each."""

    x: Integers
    low: Integers
    high: Integers
    change: Integers


def covered(corners: Corners, check: SizeCheck | None = None) -> Iterator[tuple[Point, int]]:
    """The signed corners of the places whose depth is not zero, for numbers of any kind.

    >>> twice = {(0, 0): 2, (0, 1): -2, (1, 0): -2, (1, 1): 2}
    >>> dict(covered(twice))
    {(0, 0): 1, (0, 1): -1, (1, 0): -1, (1, 1): 1}
    """
    (x, xs), (y, ys) = _exactly_ranked(list(corners))
    found = union(CornerArrays(x, y, np.array(list(corners.values()), np.int64)), check)
    for column, row, weight in zip(*(each.tolist() for each in found), strict=True):
        yield (xs[column], ys[row]), weight


def covered_twice(rings: Sequence[Ring]) -> Point | None:
    """The least corner of the places that the rings of some polygons cover more than once."""
    (x, xs), (y, ys) = _exactly_ranked([point for ring in rings for point in ring])
    sizes = np.array([len(ring) for ring in rings], np.int64)
    depths = _vertex_corners(Chains.of_sizes(np.stack([x, y], axis=1), sizes))
    once = union(depths)
    excess = _summed(_joined([depths, once._replace(weight=-once.weight)]))
    return (xs[excess.x[0]], ys[excess.y[0]]) if len(excess.weight) else None


def _exactly_ranked(points: Sequence[Point]) -> Iterator[tuple[Integers, list[Number]]]:
    """For x and then for y: the rank of each point, and what the ranks stand for."""
    for axis in 0, 1:
        values = [point[axis] for point in points]
        ratios = [value.as_integer_ratio() for value in values]  # far quicker to hash
        different = dict(zip(ratios, values, strict=True))
        ordered = sorted(different, key=lambda ratio: (ratio[0] // ratio[1], different[ratio]))
        rank_of = {ratio: rank for rank, ratio in enumerate(ordered)}
        ranks = np.array([rank_of[ratio] for ratio in ratios], np.int64)
        yield ranks, [different[ratio] for ratio in ordered]


def filled(rings: Chains) -> tuple[CornerArrays, Integers]:
    """The corners of what each rectilinear ring winds round, and the ring that each is from.

    A ring may run either way and cross itself. Each gets a depth of one.
    """
    parts, sources = [], []
    for first, last in batches(rings.starts, BATCH):
        batch = rings.between(first, last)
        corners, ring = _vertex_corners(batch), owners(batch.starts)
        is_box = batch.sizes == 4

        boxes = np.flatnonzero(is_box[ring])
        x, y, weight = corners.take(boxes)
        parts.append(CornerArrays(x, y, weight * np.repeat(_winding(x, y), 4)))
        sources.append(first + ring[boxes])

        others = np.flatnonzero(~is_box[ring])
        apart = Ranked.of(corners.take(others), ring[others])
        x, y, weight = union(apart.corners)
        parts.append(CornerArrays(apart.xs[x], apart.ys[y], weight))
        sources.append(first + apart.groups[x])
    return _joined(parts), np.concatenate([np.zeros(0, np.int64), *sources])


def _vertex_corners(rings: Chains) -> CornerArrays:
    """A vertical edge gives −1 to its start and +1 to its end."""
    x, y = rings.points.T
    following = rings.following
    vertical = (x == x[following]).astype(np.int64)
    weight = -vertical
    weight[following] += vertical
    return CornerArrays(x, y, weight)


def _winding(x: Integers, y: Integers) -> Integers:
    """For rings of four vertices, the sign of the area, from the cross product of the diagonals."""
    (x0, x1, x2, x3), (y0, y1, y2, y3) = x.reshape(-1, 4).T, y.reshape(-1, 4).T
    cross = np.sign(x2 - x0) * np.sign(y3 - y1) - np.sign(y2 - y0) * np.sign(x3 - x1)
    signs: Integers = np.sign(cross)
    return signs


def union(corners: CornerArrays, check: SizeCheck | None = None) -> CornerArrays:
    """The corners of the places whose depth is not zero, by x and then y. All are in ranks."""
    parts, size = [], 0
    for strips, ys in _in_strips(_summed(corners)):
        for x, y, weight in _swept(strips):
            parts.append(CornerArrays(x, ys[y], weight))
            size += len(weight)
            if check:
                check(size // 2)  # At most half of them cancel, as a rule, along the cuts.
    return _summed(_joined(parts))


def _joined(parts: Iterable[CornerArrays]) -> CornerArrays:
    nothing = np.zeros((3, 0), np.int64)
    return CornerArrays(*(np.concatenate(column) for column in zip(nothing, *parts, strict=True)))


def _summed(corners: CornerArrays) -> CornerArrays:
    """Each point once, by x and then y, unless its weights cancel."""
    keys = corners.x * (corners.y.max(initial=0) + 1) + corners.y
    order = sort_order(keys)
    firsts = np.flatnonzero(run_heads(keys[order]))
    weight = np.add.reduceat(corners.weight[order], firsts)
    kept = np.flatnonzero(weight)
    rows = order[firsts[kept]]
    return CornerArrays(corners.x[rows], corners.y[rows], weight[kept])


def _edges(summed: CornerArrays) -> _Edges:
    """The weights on each vertical line add up to zero, so one running sum serves for all."""
    change = np.cumsum(summed.weight)
    lower = np.flatnonzero(change)
    return _Edges(summed.x[lower], summed.y[lower], summed.y[lower + 1], change[lower])


def _in_strips(summed: CornerArrays) -> Iterator[tuple[CornerArrays, Integers]]:
    """Batches of strips with their own ranks of y, summed; and the y that each rank stands for."""
    vertical = _edges(summed)
    pieces = int((vertical.high - vertical.low).sum())
    if pieces <= 3 * len(summed.x):
        yield summed, np.arange(summed.y.max(initial=0) + 1)
        return

    # With s strips there are about pieces / s pieces, and s cuts through `crossed` edges each.
    y, left, right, change = _edges(_summed(summed.transposed()))
    corners_before = starts_of(np.bincount(summed.x))
    crossed = int((corners_before[right] - corners_before[left]).sum()) // len(summed.x)
    count = isqrt(pieces // (4 * crossed + 4)) + 1
    cuts = np.unique(summed.x[len(summed.x) * np.arange(1, count) // count])

    # A horizontal edge that passes a cut ends there in one strip, and starts again in the next.
    first, last = np.searchsorted(cuts, left, "right"), np.searchsorted(cuts, right, "right")
    cut, edge = spans(first, last - first), np.repeat(np.arange(len(y)), last - first)
    ending = CornerArrays(cuts[cut], y[edge], -change[edge])
    starting = CornerArrays(ending.x, ending.y, change[edge])
    corners = _joined([summed, ending, starting])
    strip = np.concatenate([np.searchsorted(cuts, summed.x, "right"), cut, cut + 1])

    order, starts = sort_order(strip), starts_of(np.bincount(strip))
    for first_strip, last_strip in batches(starts, BATCH):
        rows = order[starts[first_strip] : starts[last_strip]]
        batch = corners.take(rows)
        ranks, with_rank = ranked(batch.y, strip[rows])
        yield _summed(batch._replace(y=ranks)), batch.y[with_rank]


def _swept(summed: CornerArrays) -> Iterator[CornerArrays]:
    """The corners of the union, for some slabs at a time. Slab y lies between y and y + 1."""
    edges = _edges(summed)
    size = int(edges.high.max(initial=0)) + 1
    begun, ended = np.bincount(edges.low, minlength=size), np.bincount(edges.high, minlength=size)
    for bottom, top in batches(starts_of(np.cumsum(begun - ended)), PIECES):
        within = np.flatnonzero((edges.low < top) & (edges.high > bottom))
        low, high = np.maximum(edges.low[within], bottom), np.minimum(edges.high[within], top)
        edge, slab = np.repeat(within, high - low), spans(low, high - low)

        order = sort_order(slab)
        inside = np.cumsum(edges.change[edge[order]]) != 0
        sign = np.empty(len(slab), np.int8)
        sign[order] = np.diff(inside.view(np.int8), prepend=np.int8(0))

        # Back along each edge, pieces in a row that have one sign make one edge of the union.
        firsts = np.flatnonzero(run_heads(edge) | run_heads(sign))
        lasts = np.append(firsts, len(slab))[1:] - 1
        kept = np.flatnonzero(sign[firsts])
        firsts, lasts = firsts[kept], lasts[kept]
        x, weight = edges.x[edge[firsts]], sign[firsts].astype(np.int64)
        lower, upper = (
            CornerArrays(x, slab[firsts], weight),
            CornerArrays(x, slab[lasts] + 1, -weight),
        )
        yield _joined([lower, upper])
