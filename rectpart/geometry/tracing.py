"""From many rings to the polygons of their union, on arrays.

`merge` gives the union's signed corners. They are traced as `rings.trace` traces them, with the
same result, but no ring is walked: each vertical edge learns its successor by sorting, and its
place in its ring by doubling that step.
"""

import numpy as np

from rectpart.geometry.arrays import (
    Chains,
    Integers,
    batches,
    ranked,
    run_heads,
    sort_order,
    starts_of,
)
from rectpart.geometry.merge import BATCH, CornerArrays, Ranked, SizeCheck, filled, union
from rectpart.geometry.packed import Polygons


def merged(
    rings: Chains, groups: Integers, check: SizeCheck | None = None
) -> tuple[Polygons, Integers]:
    """The connected parts of each group of rectilinear rings, and the group of each part.

    Parts are sorted by group, and then by their least vertex.
    """
    order, band = _bands(rings, groups)
    firsts = np.append(np.flatnonzero(run_heads(band)), len(band))
    band_groups = groups[order[firsts[:-1]]]
    parts, part_groups, vertices = [], [np.zeros(0, np.int64)], 0
    for first, last in batches(starts_of(rings.sizes[order])[firsts], BATCH):
        rows = slice(firsts[first], firsts[last])
        corners, ring = filled(rings.take(order[rows]))
        apart = Ranked.of(corners, band[rows][ring] - first)
        del corners, ring
        found = traced(union(apart.corners, check))
        x, y = found.rings.points.T
        part_groups.append(band_groups[first + apart.groups[x[found.vertices.starts[:-1]]]])
        x[:], y[:] = apart.xs[x], apart.ys[y]
        parts.append(found)
        vertices += len(x)
        if check:
            check(vertices)
    return Polygons.joined(parts), np.concatenate(part_groups)


def _bands(rings: Chains, groups: Integers) -> tuple[Integers, Integers]:
    """Split each group wherever a vertical line misses all its rings, to work on less at a time.

    Gives the rings by group and from west to east, and in that order the band of each.
    """
    x, firsts = rings.points[:, 0], rings.starts[:-1]
    ends = np.concatenate([np.minimum.reduceat(x, firsts), np.maximum.reduceat(x, firsts)])
    west, east = ranked(ends, np.tile(groups, 2))[0].reshape(2, -1)
    order = sort_order(west)
    opens_band = np.zeros(len(order), bool)
    opens_band[1:] = west[order[1:]] > np.maximum.accumulate(east[order[:-1]])
    return order, np.cumsum(opens_band)


def traced(corners: CornerArrays) -> Polygons:
    """The connected parts of a region of depth one, whose corners are ranks, by x and then y."""
    # A pinch, of weight ±2, is two vertices. Vertical edge k has the vertices 2k and 2k + 1.
    x, y, weight = (np.repeat(column, np.abs(corners.weight)) for column in corners)
    edges = np.arange(len(x) // 2)
    runs_up = weight[::2] < 0  # The interior is on the left.
    starts, ends = 2 * edges + ~runs_up, 2 * edges + runs_up
    across = _horizontal_neighbours(y, weight)
    leader, steps = _places_in_rings(across[starts] // 2)

    # A ring's first edge is its leader, which runs down on an outline and up on a hole.
    leaders = np.flatnonzero(leader == edges)
    ring = (np.cumsum(leader == edges) - 1)[leader]
    is_hole = runs_up[leaders]
    outline = np.arange(len(leaders))
    if is_hole.any():
        floors = np.flatnonzero(x[across[ends]] > x[ends])  # edges after which a ring runs east
        left, right = ends[floors], across[ends[floors]]
        least = 2 * leaders[is_hole]
        below = highest_below(x[left], x[right], y[left], x[least], y[least])
        outline[is_hole] = ring[floors[below]]
        while is_hole[outline].any():
            outline = outline[outline]

    order = sort_order(outline)
    sizes = 2 * np.bincount(ring)
    ring_starts = starts_of(sizes[order])
    first = np.empty_like(order)
    first[order] = ring_starts[:-1]

    # An outline begins at the end of its leader, and a hole at the start.
    place = 2 * steps - ~is_hole[ring]
    vertices = np.empty(len(x), np.int64)
    vertices[first[ring] + place + np.where(place < 0, sizes[ring], 0)] = starts
    vertices[first[ring] + place + 1] = ends
    rings = Chains(np.stack([x[vertices], y[vertices]], axis=1), ring_starts)
    return Polygons(rings, np.append(np.flatnonzero(~is_hole[order]), len(order)))


def _horizontal_neighbours(y: Integers, weight: Integers) -> Integers:
    """Pair the vertices up along each row, so that what touches at a corner is connected."""
    order = sort_order(y)
    twins = np.flatnonzero(weight[order] == 2)
    order[twins] = order[twins.reshape(-1, 2)[:, ::-1].ravel()]
    neighbour = np.empty_like(order)
    neighbour[order[::2]], neighbour[order[1::2]] = order[1::2], order[::2]
    return neighbour


def _places_in_rings(previous: Integers) -> tuple[Integers, Integers]:
    """For each member of some cycles, the least of its cycle and how many steps back that is."""
    least = np.arange(len(previous)) << 32  # The low bits count the steps.
    jump, length = previous, 1
    while ((further := least[jump] + length) < least).any():
        np.minimum(least, further, out=least)
        jump, length = jump[jump], 2 * length
    return least >> 32, least & (2**32 - 1)


def highest_below(
    left: Integers, right: Integers, height: Integers, x: Integers, y: Integers
) -> Integers:
    """For each point, the highest horizontal edge with left ≤ x < right and height < y.

    A segment tree over the points' columns, a level at a time: an edge is filed under at most two
    nodes of a level, and a point looks under one.
    """
    columns, node = np.unique(x, return_inverse=True)
    low, high = np.searchsorted(columns, left), np.searchsorted(columns, right)
    stride = max(height.max(), y.max()) + 1
    best, best_height = np.full((2, len(x)), -1)
    edge = np.arange(len(left))
    while (unfiled := low < high).any():
        edge, low, high = edge[unfiled], low[unfiled], high[unfiled]
        at_low, at_high = low % 2 == 1, high % 2 == 1
        filed = np.concatenate([edge[at_low], edge[at_high]])
        keys = np.concatenate([low[at_low], high[at_high] - 1]) * stride + height[filed]
        if len(filed):
            order = sort_order(keys)
            found = order[np.searchsorted(keys[order], node * stride + y) - 1]
            found_height = keys[found] - node * stride
            better = (best_height < found_height) & (found_height < y)
            best[better], best_height[better] = filed[found[better]], found_height[better]
        low, high, node = (low + 1) // 2, high // 2, node // 2
    return np.asarray(best)
