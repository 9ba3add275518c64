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
    ties_down: list[list[Tie]] = [[] for _ in groups]
    ties_up: list[list[Tie]] = [[] for _ in groups]
    for tie in ties:
        ties_down[tie.upper].append(tie)
        ties_up[tie.lower].append(tie)
    position = [0] * len(groups)

    def are_spanned(own: list[Tie]) -> bool:
        for lower, upper, offset in own:
            if not spans(position[upper] - position[lower] + offset):
                return False
        return True

    # Each group in turn comes to rest as low as it can.
    ceilings: list[list[_Ceiling]] = [[] for _ in groups]
    skyline = _Skyline()
    for group, extents in enumerate(groups):
        for extent in extents:
            for below, top in skyline.under(extent):
                distance = top + 1 - extent.low
                ceilings[below].append(_Ceiling(group, distance))
                position[group] = max(position[group], position[below] + distance)
        while not are_spanned(ties_down[group]):
            position[group] += 1
        for extent in extents:
            skyline.cover(extent, group)

    # Whatever is tied more to what lies above than to what lies below goes up as far as it can.
    for group in reversed(range(len(groups))):
        if len(ties_up[group]) > len(ties_down[group]):
            position[group] = min(position[above] - distance for above, distance in ceilings[group])
            while not are_spanned(ties_down[group] + ties_up[group]):
                position[group] -= 1
    return position


class _Ceiling(NamedTuple):
    """A later group, and the least distance of its position from that of the one below."""

    group: int
    distance: int


class _Top(NamedTuple):
    group: int
    high: int


class _Skyline:
    """The far side of the last box, at every place across the axis."""

    def __init__(self) -> None:
        self._steps: list[int] = []
        self._tops: list[_Top | None] = [None]
        """Before the first step, and then from each step on."""

    def under(self, extent: Extent) -> list[_Top]:
        first = bisect_right(self._steps, extent.across_low)
        last = bisect_right(self._steps, extent.across_high)
        return [top for top in self._tops[first : last + 1] if top]

    def cover(self, extent: Extent, group: int) -> None:
        start, stop = extent.across_low, extent.across_high + 1
        first, last = bisect_left(self._steps, start), bisect_right(self._steps, stop)
        resumed = self._tops[last]
        self._steps[first:last] = start, stop
        self._tops[first + 1 : last + 1] = _Top(group, extent.high), resumed
