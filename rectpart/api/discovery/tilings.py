"""The fewest rectangles of width 2 that tile a small picture, by what they do at its ports.

Rectangles are laid from the south-west: the first bare cell is always the corner of the next one.
So what is covered is a skyline, and two beginnings with the same skyline have the same future.
This is written for numba, and takes about a hundredth of the time of an exact table.
"""

import numpy as np
from numpy.typing import NDArray

Grid = NDArray[np.uint8]
Numbers = NDArray[np.int64]

NONE = 10_000
"""The count where there is no tiling."""

MAX_SKYLINES = 50_000

KEYS = np.random.RandomState(0).randint(0, 2**62, size=(128, 128), dtype=np.int64)
"""A random number for each point. A region's key is the exclusive or of those of its vertices."""


def fewest(inside: Grid, uprights: Grid, levels: Grid, watched: Numbers, keys: Numbers) -> Numbers:
    """The fewest rectangles, for each set of the watched segments that they overlap.

    The grids are indexed by x and y, and end in an empty row and column. They tell which cells are
    inside, and which have a west side or a south side that a rectangle's side may lie on. A segment
    is its west, south, east and north, and a set of them is a bit mask. A picture that has too many
    skylines gets no count at all.
    """
    width, height = inside.shape
    found = np.full(1 << len(watched), NONE, np.int64)
    skylines = np.empty((MAX_SKYLINES, width), np.int8)
    key_of = np.empty(MAX_SKYLINES, np.int64)
    overlapped = np.empty(MAX_SKYLINES, np.int64)
    counts = np.empty(MAX_SKYLINES, np.int64)
    # The skylines that share their first bare cell form a linked list.
    first = np.full((width, height + 1), -1, np.int64)
    following = np.empty(MAX_SKYLINES, np.int64)

    next_inside = np.full((width, height + 1), height, np.int8)
    for x in range(width):
        for y in range(height - 1, -1, -1):
            next_inside[x, y] = y if inside[x, y] else next_inside[x, y + 1]

    def enlist(skyline: int) -> None:
        lowest = 0
        for column in range(width):
            if skylines[skyline, column] < skylines[skyline, lowest]:
                lowest = column
        following[skyline] = first[lowest, skylines[skyline, lowest]]
        first[lowest, skylines[skyline, lowest]] = skyline

    def leaves_a_slit(west: int, south: int, east: int, north: int) -> bool:
        """Whether some cell would lie alone between this rectangle and the outside."""
        for y in range(south, north):
            if inside[east, y] and not inside[east + 1, y]:
                return True
            if inside[west - 1, y] and not inside[west - 2, y]:
                return True
        for x in range(west, east):  # noqa: SIM110 (numba has no generators here)
            if inside[x, north] and not inside[x, north + 1]:
                return True
        return False

    skylines[0] = next_inside[:, 0]
    key_of[0] = overlapped[0] = counts[0] = 0
    enlist(0)
    known = {0: 0}
    for south in range(height):
        for west in range(width):
            if first[west, south] < 0:
                continue
            ceiling = south
            while inside[west, ceiling] and uprights[west, ceiling]:
                ceiling += 1
            for east in range(west + 1, width):
                if not levels[east - 1, south]:
                    break
                for north in range(south + 1, ceiling + 1):
                    if not inside[east - 1, north - 1]:
                        ceiling = north - 1
                        break
                for north in range(south + 1, ceiling + 1):
                    if not uprights[east, north - 1]:
                        break
                    if east - west < 2 or north - south < 2 or not levels[west:east, north].all():
                        continue
                    if leaves_a_slit(west, south, east, north):
                        continue
                    corners = keys[west, south] ^ keys[west, north]
                    corners ^= keys[east, south] ^ keys[east, north]
                    overlaps = 0
                    for bit, (x0, y0, x1, y1) in enumerate(watched):
                        if west < x1 and x0 < east and south < y1 and y0 < north:
                            overlaps |= 1 << bit

                    before = first[west, south]
                    while before >= 0:
                        # A bare stretch of one cell beside the rectangle could never be covered.
                        fits = (
                            skylines[before, east] != south or skylines[before, east + 1] == south
                        )
                        for column in range(west, east):
                            fits &= skylines[before, column] == south
                        if fits:
                            key, mask = key_of[before] ^ corners, overlapped[before] | overlaps
                            new = len(known)
                            after = known.setdefault(key ^ mask, new)
                            if after == MAX_SKYLINES:
                                return found
                            if after == new:
                                key_of[new], overlapped[new], counts[new] = key, mask, NONE
                                for column in range(width):
                                    skylines[new, column] = skylines[before, column]
                                for column in range(west, east):
                                    skylines[new, column] = next_inside[column, north]
                                enlist(new)
                            counts[after] = min(counts[after], counts[before] + 1)
                        before = following[before]

    complete = first[0, height]
    while complete >= 0:
        found[overlapped[complete]] = counts[complete]
        complete = following[complete]
    return found
