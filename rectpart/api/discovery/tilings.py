"""The fewest rectangles of width 2 that tile a small picture, by what they do at its ports.

Rectangles are laid from the south-west: the first bare cell is always the corner of the next one.
So what is covered is a skyline, and two beginnings with the same skyline have the same future. A
forward pass lists the skylines and the steps between them. Most lead nowhere, so the counting is
left to a backward pass, which meets only the others. All this is written for numba.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Grid = NDArray[np.uint8]
Numbers = NDArray[np.int64]

NONE = 10_000
"""The count where there is no tiling."""

MAX_STEPS = 20_000
"""A picture that takes more gets no count at all."""

_SLOTS = 2**15
"""Of the hash table of skylines. numba's own dictionary takes most of the time of a step."""

KEYS = np.random.RandomState(0).randint(1, 2**62, size=(128, 128), dtype=np.int64)
"""A random number for each point. A region's key is the exclusive or of those of its vertices."""


class Picture(NamedTuple):
    """Grids by x and y, which end in an empty column and row."""

    inside: Grid
    uprights: Grid
    """The cells whose west side a rectangle's side may lie on."""
    levels: Grid
    """The same for the south side."""


def fewest(picture: Picture, watched: Numbers, keys: Numbers) -> Numbers:
    """The fewest rectangles, for each set of the watched segments that they overlap.

    A segment is its west, south, east and north, and a set of them is a bit mask.
    """
    steps, skyline_count, complete = _steps(picture, watched, keys)
    masks = 1 << len(watched)
    to_finish = np.empty((skyline_count, masks), np.int16)
    can_finish = np.zeros(skyline_count, np.bool_)
    to_finish[0] = NONE
    if complete > 0:
        to_finish[complete], can_finish[complete] = NONE, True
        to_finish[complete, 0] = 0
    for step in range(len(steps) - 1, -1, -1):
        before, after, overlapped = steps[step, 0], steps[step, 1], steps[step, 2]
        if can_finish[after]:
            if not can_finish[before]:
                to_finish[before], can_finish[before] = NONE, True
            for mask in range(masks):
                count = to_finish[after, mask] + 1
                if count < NONE and count < to_finish[before, mask | overlapped]:
                    to_finish[before, mask | overlapped] = count
    counts: Numbers = to_finish[0].astype(np.int64)
    return counts


def _steps(picture: Picture, watched: Numbers, keys: Numbers) -> tuple[Numbers, int, int]:
    """The steps, the number of skylines, and the one that covers all (or -1). The bare one is 0.

    A step is the skyline before a rectangle, the one after it, and the segments that it overlaps.
    """
    width, height = picture.inside.shape
    next_inside = np.full((width, height + 1), height, np.int8)
    for x in range(width):
        for y in range(height - 1, -1, -1):
            next_inside[x, y] = y if picture.inside[x, y] else next_inside[x, y + 1]

    steps, step_count = np.empty((MAX_STEPS, 3), np.int64), 0
    skylines, skyline_count = np.empty((MAX_STEPS + 1, width), np.int8), 1
    key_of = np.empty(MAX_STEPS + 1, np.int64)
    by_key = np.zeros(_SLOTS, np.int16)
    # The skylines that share their first bare cell form a linked list.
    first = np.full((width, height + 1), -1, np.int64)
    following = np.empty(MAX_STEPS + 1, np.int64)
    floor_ends = np.empty(MAX_STEPS + 1, np.int64)

    skylines[0], key_of[0] = next_inside[:, 0], 0
    x, y, floor_ends[0] = _floor(skylines, 0)
    following[0], first[x, y] = -1, 0
    for cell in range(width * height):
        south, west = divmod(cell, width)
        if first[west, south] < 0:
            continue
        for east, north in _far_corners(picture, west, south):
            corners = keys[west, south] ^ keys[west, north] ^ keys[east, south] ^ keys[east, north]
            overlapped = _overlapped(watched, west, south, east, north)
            before = int(first[west, south])
            while before >= 0:
                # The rectangle must stand on the floor, and leave no single bare cell beside it.
                if floor_ends[before] == east or floor_ends[before] >= east + 2:
                    if step_count == MAX_STEPS:
                        return steps[:0], 1, -1
                    key = key_of[before] ^ corners
                    slot = _slot(key, by_key, key_of)
                    if not by_key[slot]:
                        new, skyline_count = skyline_count, skyline_count + 1
                        by_key[slot], key_of[new] = new, key
                        for x in range(width):
                            skylines[new, x] = skylines[before, x]
                        for x in range(west, east):
                            skylines[new, x] = next_inside[x, north]
                        x, y, floor_ends[new] = _floor(skylines, new)
                        following[new], first[x, y] = first[x, y], new
                    steps[step_count, 0], steps[step_count, 1] = before, by_key[slot]
                    steps[step_count, 2] = overlapped
                    step_count += 1
                before = following[before]
    return steps[:step_count], skyline_count, first[0, height]


def _slot(key: int, by_key: NDArray[np.int16], key_of: Numbers) -> int:
    """Where the skyline with this key is listed, or else a free slot, which holds 0."""
    slot = key % _SLOTS
    while by_key[slot] and key_of[by_key[slot]] != key:
        slot = (slot + 1) % _SLOTS
    return slot


def _floor(skylines: NDArray[np.int8], skyline: int) -> tuple[int, int, int]:
    """The west, south and east of the level stretch that starts at the first bare cell."""
    width, west, south = skylines.shape[1], 0, skylines[skyline, 0]
    for x in range(width):
        if skylines[skyline, x] < south:
            west, south = x, skylines[skyline, x]
    east = west
    while east < width and skylines[skyline, east] == south:
        east += 1
    return west, south, east


def _far_corners(picture: Picture, west: int, south: int) -> list[tuple[int, int]]:
    """The north-east corners of the rectangles that have this south-west corner."""
    inside, uprights, levels = picture
    corners = []
    ceiling = south
    while uprights[west, ceiling]:
        ceiling += 1
    east = west
    while levels[east, south] and inside[east, south]:
        top = south
        while top < ceiling and inside[east, top]:
            top += 1
        east, ceiling = east + 1, top
        for north in range(south + 1, ceiling + 1):
            if not uprights[east, north - 1]:
                break
            is_thick = east - west >= 2 and north - south >= 2
            if is_thick and _may_end(picture, west, south, east, north):
                corners.append((east, north))
    return corners


def _may_end(picture: Picture, west: int, south: int, east: int, north: int) -> bool:
    """Whether its north side is allowed, and no cell lies alone between it and the outside."""
    inside, _, levels = picture
    for x in range(west, east):
        if not levels[x, north] or (inside[x, north] and not inside[x, north + 1]):
            return False
    for y in range(south, north):
        if inside[east, y] and not inside[east + 1, y]:
            return False
        if inside[west - 1, y] and not inside[west - 2, y]:
            return False
    return True


def _overlapped(watched: Numbers, west: int, south: int, east: int, north: int) -> int:
    mask = 0
    for bit in range(len(watched)):
        x0, y0, x1, y1 = watched[bit]
        if west < x1 and x0 < east and south < y1 and y0 < north:
            mask |= 1 << bit
    return mask


HELPERS = _steps, _slot, _floor, _far_corners, _may_end, _overlapped
