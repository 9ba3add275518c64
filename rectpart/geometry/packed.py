"""Polygons and their rectangles by the million: whole coordinates, in flat arrays."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, Self

import numpy as np

from rectpart.geometry.arrays import Chains, Integers, owners, sort_order, spans, starts_of
from rectpart.geometry.numbers import Point
from rectpart.geometry.rings import Ring


def chains_of(rings: Sequence[Sequence[Point]]) -> Chains:
    """Rings with whole coordinates, as arrays."""
    points = np.array([point for ring in rings for point in ring], np.int64).reshape(-1, 2)
    return Chains.of_sizes(points, np.array([len(ring) for ring in rings], np.int64))


def rings_of(chains: Chains) -> list[Ring]:
    points = list(zip(*chains.points.T.tolist(), strict=True))
    return [tuple(points[start:end]) for start, end in pairwise(chains.starts.tolist())]


@dataclass(frozen=True, eq=False)
class Polygons:
    """Polygon i has the rings from ``starts[i]`` up to ``starts[i + 1]``, in their normal form."""

    rings: Chains
    starts: Integers

    @classmethod
    def of(cls, polygons: Sequence[Sequence[Sequence[Point]]]) -> Self:
        """From the rings of each."""
        counts = np.array([len(rings) for rings in polygons], np.int64)
        return cls(chains_of([ring for rings in polygons for ring in rings]), starts_of(counts))

    @classmethod
    def joined(cls, parts: Sequence["Polygons"]) -> Self:
        counts = np.concatenate([np.zeros(0, np.int64), *(part.ring_counts for part in parts)])
        return cls(Chains.joined(part.rings for part in parts), starts_of(counts))

    @property
    def ring_counts(self) -> Integers:
        return np.diff(self.starts)

    @cached_property
    def vertices(self) -> Chains:
        """All the vertices of each polygon, as one chain."""
        return Chains(self.rings.points, self.rings.starts[self.starts])

    def rings_of(self, row: int) -> list[Ring]:
        return rings_of(self.rings.between(self.starts[row], self.starts[row + 1]))

    def between(self, first: int, last: int) -> "Polygons":
        starts = self.starts[first : last + 1]
        return Polygons(self.rings.between(starts[0], starts[-1]), starts - starts[0])

    def take(self, rows: Integers) -> "Polygons":
        counts = self.starts[rows + 1] - self.starts[rows]
        return Polygons(self.rings.take(spans(self.starts[rows], counts)), starts_of(counts))

    def scaled(self, factor: int) -> "Polygons":
        if factor == 1:
            return self
        return Polygons(Chains(self.rings.points * factor, self.rings.starts), self.starts)

    def bounds(self) -> Integers:
        """For each polygon the least x and y, then the greatest."""
        return bounds_of(self.vertices)

    def __len__(self) -> int:
        return len(self.starts) - 1


def bounds_of(chains: Chains) -> Integers:
    """For each chain the least x and y, then the greatest."""
    firsts = chains.starts[:-1]
    extremes = np.minimum, np.maximum
    return np.stack([f.reduceat(axis, firsts) for f in extremes for axis in chains.points.T], 1)


@dataclass(frozen=True, eq=False)
class Tilings:
    """Polygon i has the rectangles ``boxes[starts[i]:starts[i + 1]]``: none if it is unsolved."""

    boxes: Integers
    """A row of x0, y0, x1 and y1 for each rectangle."""
    starts: Integers

    @classmethod
    def gathered(cls, parts: Iterable[tuple[Integers, Integers]], polygons: int) -> Self:
        """From parts in any order, each of them boxes and the polygon that each belongs to."""
        nothing = np.zeros((0, 4), np.int64), np.zeros(0, np.int64)
        boxes, owner = (np.concatenate(column) for column in zip(nothing, *parts, strict=True))
        counts = np.bincount(owner, minlength=polygons)
        return cls(boxes.take(sort_order(owner), axis=0), starts_of(counts))

    @property
    def counts(self) -> Integers:
        return np.diff(self.starts)

    @property
    def owners(self) -> Integers:
        return owners(self.starts)

    def between(self, first: int, last: int) -> "Tilings":
        starts = self.starts[first : last + 1]
        return Tilings(self.boxes[starts[0] : starts[-1]], starts - starts[0])

    def take(self, rows: Integers) -> "Tilings":
        counts = self.starts[rows + 1] - self.starts[rows]
        return Tilings(self.boxes.take(spans(self.starts[rows], counts), axis=0), starts_of(counts))

    def __getitem__(self, row: int) -> Integers:
        return self.boxes[self.starts[row] : self.starts[row + 1]]

    def __len__(self) -> int:
        return len(self.starts) - 1


class Measures(NamedTuple):
    """Of each tiling. All are zero for a polygon that has no rectangles."""

    rectangles: Integers
    ink: Integers
    width: Integers
    slivers: Integers

    @classmethod
    def of(cls, polygons: Polygons, tilings: Tilings, sliver: int, scale: int = 1) -> "Measures":
        """The rectangles' coordinates are `scale` times those of the polygons."""
        sides = tilings.boxes[:, 2:] - tilings.boxes[:, :2]
        steps = np.abs(polygons.rings.points[polygons.rings.following] - polygons.rings.points)
        if int(sides.max(initial=0)) * len(sides) >= 2**60:  # so that no sum wraps
            sides, steps = sides.astype(object), steps.astype(object)
        widths = np.minimum(sides[:, 0], sides[:, 1])
        perimeters = np.add.reduceat(steps[:, 0] + steps[:, 1], polygons.vertices.starts[:-1])

        tiled = np.flatnonzero(tilings.counts)
        firsts = tilings.starts[tiled]
        ink, width, slivers = np.zeros((3, len(tilings)), sides.dtype)
        ink[tiled] = np.add.reduceat(sides[:, 0] + sides[:, 1], firsts)
        ink[tiled] -= perimeters[tiled] // 2 * scale
        width[tiled] = np.minimum.reduceat(widths, firsts)
        slivers[tiled] = np.add.reduceat(widths < sliver, firsts, dtype=np.int64)
        return cls(tilings.counts, ink, width, slivers)
