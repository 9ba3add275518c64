"""Compaction along one axis: slide rigid groups of boxes together, keeping their order."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple


class Extent(NamedTuple):
    """A box, ends included: fixed across the axis, and relative to its group along it."""

    across_low: int
    across_high: int
    low: int = 0
    high: int = 0


class Tie(NamedTuple):
    """Something stretched from a group to a later one. Its length is their distance + `offset`."""

    lower: int
    upper: int
    offset: int = 0


def compact(
    groups: Sequence[Sequence[Extent]],
    ties: Iterable[Tie],
    spans: Callable[[int], bool] = lambda length: length > 0,
) -> list[int]:
    """A position for each group, such that boxes that face each other keep a gap, in their order.

    Every tie gets a length that `spans` accepts, and it must accept all great lengths. Where a
    group's own boxes overlap across the axis, the one that reaches farthest must come last.
    """
    down: list[list[Tie]] = [[] for _ in groups]
    up: list[list[Tie]] = [[] for _ in groups]
    for tie in ties:
        down[tie.upper].append(tie)
        up[tie.lower].append(tie)
    position = [0] * len(groups)

    def settle(group: int, start: int, step: int) -> None:
        position[group] = start
        own = down[group] + up[group] if step < 0 else down[group]
        while not all(spans(position[t.upper] - position[t.lower] + t.offset) for t in own):
            position[group] += step

    ceilings: list[list[tuple[int, int]]] = [[] for _ in groups]
    skyline = _Skyline()
    for group, extents in enumerate(groups):
        floor = 0
        for extent in extents:
            for other, top in skyline.under(extent):
                ceilings[other].append((group, gap := top + 1 - extent.low))
                floor = max(floor, position[other] + gap)
        settle(group, floor, 1)
        for extent in extents:
            skyline.cover(extent, group)

    # Whatever is tied more to what lies above than to what lies below goes up as far as it can.
    for group in reversed(range(len(groups))):
        if len(up[group]) > len(down[group]):
            settle(group, min(position[other] - gap for other, gap in ceilings[group]), -1)
    return position


class _Skyline:
    """The last box at every place across the axis, as its group and its far side."""

    def __init__(self) -> None:
        self._starts: list[int] = []
        self._tops: list[tuple[int, int] | None] = [None]

    def under(self, extent: Extent) -> list[tuple[int, int]]:
        first, last = (bisect_right(self._starts, place) for place in extent[:2])
        return [top for top in self._tops[first : last + 1] if top]

    def cover(self, extent: Extent, group: int) -> None:
        start, stop = extent.across_low, extent.across_high + 1
        first, last = bisect_left(self._starts, start), bisect_right(self._starts, stop)
        self._starts[first:last] = start, stop
        self._tops[first + 1 : last + 1] = (group, extent.high), self._tops[last]
