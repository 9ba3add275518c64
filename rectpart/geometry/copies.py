"""Which of many packed polygons are congruent, and one tiling carried over to all its copies.

The method is that of `congruence`: a polygon is fixed by the multiset of its vertices, so sort
those in each of its eight orientations and take the least list. Nothing is hashed. Polygons with
equally many vertices make the rows of one table.
"""

from typing import NamedTuple

import numpy as np

from rectpart.geometry.arrays import Integers, batches, run_heads, sort_order
from rectpart.geometry.packed import Polygons, Tilings

MIRROR_X, MIRROR_Y, SWAP = 1, 2, 4
"""The bits of a turn, which are applied in this order."""

_LARGEST = 2**31
"""Both coordinates of a vertex share an integer. A polygon that is larger is its own form."""
_BATCH = 2**16


class Copies(NamedTuple):
    forms: Integers
    """For each polygon, the number of its form. Forms are numbered as they first appear."""
    originals: Integers
    """For each form, the first polygon that has it."""
    turns: Integers
    """For each polygon, what takes it to the standard orientation of its form."""
    bounds: Integers

    @classmethod
    def among(cls, polygons: Polygons) -> "Copies":
        bounds = polygons.bounds()
        first, turns = np.arange(len(polygons)), np.zeros(len(polygons), np.int64)
        fits = np.flatnonzero((bounds[:, 2:] - bounds[:, :2] < _LARGEST).all(axis=1))
        sizes = polygons.vertices.sizes[fits]
        order = sort_order(sizes)
        for rows in np.split(fits[order], np.flatnonzero(run_heads(sizes[order]))[1:]):
            if len(rows) > 1:
                listings, turns[rows] = _least_listings(polygons, rows, bounds)
                first[rows] = rows[_first_equal(listings)]
        is_original = first == np.arange(len(polygons))
        return cls((np.cumsum(is_original) - 1)[first], np.flatnonzero(is_original), turns, bounds)

    def placed(self, tilings: Tilings, scale: int = 1) -> Tilings:
        """From the tiling of each original, that of every polygon.

        The rectangles' coordinates are `scale` times those of the polygons.
        """
        placed = tilings.take(self.forms)
        for first, last in batches(placed.starts, _BATCH):
            batch = placed.between(first, last)
            target = first + batch.owners
            source = self.originals[self.forms[target]]
            moving = np.flatnonzero(source != target)
            source, target = source[moving], target[moving]

            spans = batch.boxes[moving].T.reshape(2, 2, -1)  # by end, axis and rectangle
            low, high = scale * self.bounds[source].T.reshape(2, 2, -1)
            spans = np.where(_mirrors(self.turns[source]), high - spans[::-1], spans - low)
            spans = np.where(
                (self.turns[source] ^ self.turns[target]) & SWAP, spans[:, ::-1], spans
            )
            low, high = scale * self.bounds[target].T.reshape(2, 2, -1)
            spans = np.where(_mirrors(self.turns[target]), high - spans[::-1], spans + low)
            batch.boxes[moving] = spans.reshape(4, -1).T
        return placed


def _mirrors(turns: Integers) -> Integers:
    return np.stack([turns & MIRROR_X, turns & MIRROR_Y])


def _least_listings(
    polygons: Polygons, rows: Integers, bounds: Integers
) -> tuple[Integers, Integers]:
    """For polygons of one size, the sorted vertices in the standard orientation; and the turns."""
    starts = polygons.vertices.starts
    size = starts[rows[0] + 1] - starts[rows[0]]
    listings, turns = np.empty((len(rows), size), np.int64), np.zeros(len(rows), np.int64)
    step = _BATCH // size + 1
    for batch in (slice(i, i + step) for i in range(0, len(rows), step)):
        points = polygons.rings.points.take(starts[rows[batch], None] + np.arange(size), axis=0)
        x, y = points[..., 0], points[..., 1]
        x0, y0, x1, y1 = bounds[rows[batch]].T[..., None]
        across, up = (x - x0, x1 - x), (y - y0, y1 - y)
        least, each = listings[batch], np.arange(len(x))
        least[:] = _LARGEST**2
        for turn in range(8):
            u, v = across[bool(turn & MIRROR_X)], up[bool(turn & MIRROR_Y)]
            listing = v * _LARGEST + u if turn & SWAP else u * _LARGEST + v
            listing.sort(axis=1)
            differs = (listing != least).argmax(axis=1)
            less = listing[each, differs] < least[each, differs]
            least[less], turns[batch][less] = listing[less], turn
    return listings, turns


def _first_equal(table: Integers) -> Integers:
    """For each row, the first that is equal to it."""
    rows = table.view(np.dtype((np.void, table.strides[0]))).ravel()
    _, firsts, which = np.unique(rows, return_index=True, return_inverse=True)
    return firsts[which]
