"""Many short lists in one flat array, and the few operations on which bulk geometry rests.

List i is the stretch of the array from ``starts[i]`` up to ``starts[i + 1]``.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


def starts_of(sizes: Integers) -> Integers:
    """Where lists of these sizes start, and where the last one ends."""
    return np.concatenate([np.zeros(1, np.int64), np.cumsum(sizes)])


def owners(starts: Integers) -> Integers:
    """For each item, the number of its list.

    >>> owners(np.array([0, 2, 2, 3])).tolist()
    [0, 0, 2]
    """
    return np.repeat(np.arange(len(starts) - 1), np.diff(starts))


def run_heads(values: NDArray[Any]) -> Flags:
    """Whether each value differs from the one before it."""
    heads = np.ones(len(values), bool)
    heads[1:] = values[1:] != values[:-1]
    return heads


def batches(starts: Integers, size: int) -> Iterator[tuple[int, int]]:
    """Ranges of whole lists, with about so many items each. Work on them stays in the cache.

    >>> list(batches(np.array([0, 1, 2, 9, 10]), 2))
    [(0, 2), (2, 3), (3, 4)]
    """
    firsts = np.flatnonzero(run_heads(starts[:-1] // size))
    return pairwise([*firsts.tolist(), len(starts) - 1])


def sort_order(keys: Integers) -> Integers:
    """The stable order of keys that are not negative.

    numpy merges runs that are in order already, and sorts keys of 16 bits in linear time. Longer
    keys that are well mixed go by digits of that size, which is four times as fast as comparing.
    """
    if np.count_nonzero(keys[1:] < keys[:-1]) <= len(keys) // 256:
        return np.argsort(keys, kind="stable")
    order = np.argsort(keys.astype(np.uint16), kind="stable")
    for shift in range(16, int(keys.max()).bit_length(), 16):
        order = order[np.argsort((keys >> shift).astype(np.uint16)[order], kind="stable")]
    return order


def ranked(values: Integers, groups: Integers | None = None) -> tuple[Integers, Integers]:
    """The rank of each value among the different ones, and for each rank an index that has it.

    With groups, which are not negative, the ranks of one group all come before those of the next.

    >>> ranked(np.array([70, -5, 70, 70]), np.array([0, 0, 0, 1]))[0].tolist()
    [1, 0, 1, 2]
    """
    keys = values - values.min(initial=0)
    if groups is not None:
        if (int(keys.max(initial=0)) + 1) * (int(groups.max(initial=0)) + 1) >= 2**63:
            keys = np.unique(keys, return_inverse=True)[1]
        keys = groups * (keys.max(initial=0) + 1) + keys
    order = sort_order(keys)
    heads = run_heads(keys[order])
    ranks = np.empty_like(order)
    ranks[order] = np.cumsum(heads) - 1
    return ranks, order[heads]


def spans(firsts: Integers, sizes: Integers) -> Integers:
    """The ranges with these first numbers and sizes, one after another.

    >>> spans(np.array([10, 3]), np.array([2, 3])).tolist()
    [10, 11, 3, 4, 5]
    """
    ends = np.cumsum(sizes)
    numbers = np.repeat(firsts - (ends - sizes), sizes)
    numbers += np.arange(len(numbers))
    return numbers


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Chains:
    """Lists of points, end to end: chain i is ``points[starts[i]:starts[i + 1]]``."""

    points: Integers
    """A row of x and y for each point."""
    starts: Integers

    @classmethod
    def of_sizes(cls, points: Integers, sizes: Integers) -> Self:
        return cls(points, starts_of(sizes))

    @classmethod
    def joined(cls, parts: Iterable["Chains"]) -> Self:
        parts = [NO_CHAINS, *parts]
        points = np.concatenate([part.points for part in parts])
        return cls.of_sizes(points, np.concatenate([part.sizes for part in parts]))

    @property
    def sizes(self) -> Integers:
        return self.starts[1:] - self.starts[:-1]

    @property
    def following(self) -> Integers:
        """For each point, the index of the next, when the chains are closed into rings."""
        following = np.arange(1, len(self.points) + 1)
        following[self.starts[1:] - 1] = self.starts[:-1]
        return following

    def between(self, first: int, last: int) -> "Chains":
        """The chains from `first` up to `last`, without a copy of their points."""
        starts = self.starts[first : last + 1]
        return Chains(self.points[starts[0] : starts[-1]], starts - starts[0])

    def take(self, rows: Integers) -> "Chains":
        """The chains with these numbers, in that order. A number may be repeated."""
        firsts = self.starts[rows]
        sizes = self.starts[rows + 1] - firsts
        return Chains.of_sizes(self.points.take(spans(firsts, sizes), axis=0), sizes)

    def __getitem__(self, row: int) -> Integers:
        return self.points[self.starts[row] : self.starts[row + 1]]

    def __len__(self) -> int:
        return len(self.starts) - 1

    def __repr__(self) -> str:
        return f"<{len(self):,} chains of {len(self.points):,} points>"


NO_CHAINS = Chains(np.zeros((0, 2), np.int64), np.zeros(1, np.int64))
