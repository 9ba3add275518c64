"""Where rays end, which cross and which run side by side, for all of them at once.

These are the sweeps of `geometry.rays`, on arrays. Coordinates are ranks, and those of y come after
those of x. So the line of a segment tells its axis, and one pass serves both axes.
"""

from collections.abc import Iterator
from typing import NamedTuple, Self

import numpy as np

from rectpart.budget import Budget
from rectpart.geometry.arrays import Flags, Integers, sort_order, spans

_SHIFT = 31
"""Two ranks make one key, which sorts as the pair does."""

_PAIR_BYTES = 200
"""What finding the rooms needs for each two segments that meet."""


class Segments(NamedTuple):
    line: Integers
    low: Integers
    high: Integers

    def take(self, which: Integers | Flags | slice) -> "Segments":
        return Segments(self.line[which], self.low[which], self.high[which])

    def followed_by(self, *more: "Segments") -> "Segments":
        return Segments(*(np.concatenate(parts) for parts in zip(self, *more, strict=True)))


class Pairs(NamedTuple):
    """Indices, two by two."""

    one: Integers
    other: Integers

    @classmethod
    def joined(cls, parts: list["Pairs"]) -> Self:
        nothing = np.zeros(0, np.int64)
        ones, others = zip((nothing, nothing), *parts, strict=True)
        return cls(np.concatenate(ones), np.concatenate(others))

    def take(self, which: Flags) -> "Pairs":
        return Pairs(self.one[which], self.other[which])


def key_of(major: Integers, minor: Integers) -> Integers:
    return (major << _SHIFT) + minor


def ranks_of(keys: Integers) -> tuple[Integers, Integers]:
    return keys >> _SHIFT, keys & (1 << _SHIFT) - 1


def shoot(
    line: Integers, start: Integers, way: Integers, walls: Segments, budget: Budget
) -> Integers:
    """Where each ray first meets a wall. It runs up its line if `way` is 1, and down if −1."""
    far = np.iinfo(np.int64).max // 2
    distance: Integers = np.full(len(line), far)
    ahead, behind = way > 0, way < 0
    for level, _, keys in budget.paced(_levels(walls)):
        fenced = np.concatenate([[-far], keys, [far]])
        own = key_of(line >> level, start)
        nearest = fenced[fenced.searchsorted(own + ahead) - behind]
        # A wall of another block is further off than any of the ray's own.
        np.minimum(distance, np.abs(nearest - own), out=distance)
    return start + way * distance


def crossings(segments: Segments, upright: int, budget: Budget) -> Pairs:
    """Each vertical and horizontal segment that cross. The first `upright` are the vertical."""
    line, low, high = (column[:upright] for column in segments)
    across, west, east = (column[upright:] for column in segments)
    found, total = [], 0
    for level, walls, keys in budget.paced(_levels(Segments(across, west + 1, east - 1))):
        first = keys.searchsorted(key_of(line >> level, low + 1))
        counts = keys.searchsorted(key_of(line >> level, high)) - first
        total += int(counts.sum())
        if total > 10**5:
            budget.check(about_to_allocate=total * _PAIR_BYTES)
        found.append(
            Pairs(np.arange(upright).repeat(counts), upright + walls[spans(first, counts)])
        )
    return Pairs.joined(found)


def side_by_side(segments: Segments, reach: Integers) -> Iterator[Pairs]:
    """Each two parallel segments that overlap, the second on a line short of the first's `reach`.

    They come in batches, from the nearest lines on. Segments on one line must not overlap.
    """
    order = sort_order(key_of(segments.line, segments.low))
    line, low, high = segments.take(order)
    lows, highs = key_of(line, low), key_of(line, high)
    lines_in_reach = reach[line] - line - 1
    lower = np.arange(len(order))
    for step in range(1, int(lines_in_reach.max(initial=0)) + 1):
        lower = lower[lines_in_reach[lower] >= step]
        first = highs.searchsorted(lows[lower] + (step << _SHIFT), side="right")
        counts = lows.searchsorted(highs[lower] + (step << _SHIFT)) - first
        yield Pairs(order[lower.repeat(counts)], order[spans(first, counts)])


def components(count: int, joined: Pairs) -> Integers:
    """For each node of a graph, the least node that it is connected to."""
    leader = np.arange(count)
    one, other = joined
    while len(one):
        np.minimum.at(leader, np.maximum(one, other), np.minimum(one, other))
        while not np.array_equal(further := leader[leader], leader):
            leader = further
        one, other = leader[one], leader[other]
        one, other = Pairs(one, other).take(one != other)
    return leader


def _levels(walls: Segments) -> Iterator[tuple[int, Integers, Integers]]:
    """A segment tree, from the leaves up.

    Each wall, its ends included, is cut into aligned blocks of 2**level ranks, at most two on each
    level. A line meets the wall exactly when it runs through one of those. For each level this
    yields the blocks' walls and keys, sorted by block and then by the wall's own line.
    """
    left = np.flatnonzero(walls.low <= walls.high)
    first, end, level = walls.low[left], walls.high[left] + 1, 0
    while len(left):
        odd_first, odd_end = first & 1 == 1, end & 1 == 1
        owners = np.concatenate([left[odd_first], left[odd_end]])
        blocks = np.concatenate([first[odd_first], end[odd_end] - 1])
        keys = key_of(blocks, walls.line[owners])
        order = keys.argsort()
        yield level, owners[order], keys[order]
        first, end, level = (first + 1) >> 1, end >> 1, level + 1
        goes_on = first < end
        left, first, end = left[goes_on], first[goes_on], end[goes_on]
