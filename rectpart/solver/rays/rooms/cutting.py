"""The rectangles between the cuts of a partition. This is `geometry.rays.cut_up` on arrays."""

from collections.abc import Iterable

import numpy as np

from rectpart.geometry.arrays import Integers, run_heads
from rectpart.geometry.partition import Partition
from rectpart.geometry.rays import Heading
from rectpart.solver.rays.rooms.sweeps import Segments, key_of, ranks_of
from rectpart.solver.rays.rooms.walls import Coordinates, Corners


def cut_up(
    polygon: Corners, coordinates: Coordinates, x_count: int, batches: Iterable[Segments]
) -> Partition:
    """The first three are fields of `Walls`. A cut may be given twice."""
    no_cuts = Segments(*np.zeros((3, 0), np.int64))
    cuts = no_cuts.followed_by(*batches)
    is_vertical = cuts.line < x_count
    upright, level = cuts.take(is_vertical), cuts.take(~is_vertical)
    # The points from which a cut leaves in each direction.
    north, south = (_distinct(key_of(upright.line, end)) for end in (upright.low, upright.high))
    east, west = (_distinct(key_of(end, level.line)) for end in (level.low, level.high))

    x0, y0 = _corners(polygon, (1, 1), east, north)
    _, y1 = _corners(polygon, (1, -1), east, south)
    east_sides, its_rows = _corners(polygon, (-1, 1), west, north)
    x1 = np.empty_like(x0)
    x1[key_of(y0, x0).argsort()] = east_sides[key_of(its_rows, east_sides).argsort()]
    numbers = coordinates.astype(object)  # Equal coordinates are then one object.
    return Partition(zip(*(numbers[ranks].tolist() for ranks in (x0, y0, x1, y1)), strict=True))


def _corners(
    polygon: Corners, heading: Heading, level: Integers, upright: Integers
) -> tuple[Integers, Integers]:
    """The x and y of the rectangles' corners that open this way, column by column.

    A cut makes one where it starts. A reflex vertex has a cut for certain, and needs a second.
    """
    opens = (polygon.headings[:, 0] == heading[0]) & (polygon.headings[:, 1] == heading[1])
    convex, reflex = (polygon.keys[opens & (polygon.is_reflex == flag)] for flag in (False, True))
    starts = np.sort(np.concatenate([level, upright, convex]))
    return ranks_of(_distinct(np.delete(starts, starts.searchsorted(reflex))))


def _distinct(keys: Integers) -> Integers:
    keys = np.sort(keys)
    return keys[run_heads(keys)]
