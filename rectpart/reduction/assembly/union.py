"""From placed gadgets to one polygon."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.budget import UNLIMITED, Budget
from rectpart.errors import InputError
from rectpart.geometry.numbers import Point
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import corners_of, trace_sorted
from rectpart.geometry.symmetry import Symmetry
from rectpart.reduction.assembly.placement import Part, Placement
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.ports import PortStyle

_Integers = NDArray[np.int64]


class MalformedPolygon(Exception):
    """The gadgets do not make the polygon that the proof needs. The fault is ours, or the kit's."""


class _Marks(NamedTuple):
    """Points with a number on each: the weight of a corner, or the index of a port's heading."""

    xs: _Integers
    ys: _Integers
    values: _Integers

    def at(self, indices: _Integers | slice) -> "_Marks":
        return _Marks(self.xs[indices], self.ys[indices], self.values[indices])

    def point(self, index: int | np.integer) -> tuple[int, int]:
        return int(self.xs[index]), int(self.ys[index])

    def runs(self) -> _Integers:
        """If they are sorted, the index of the first mark on each point."""
        moves_on = (np.diff(self.xs) != 0) | (np.diff(self.ys) != 0)
        return np.flatnonzero(np.append(True, moves_on))


class _Batch:
    """All the placements of one gadget in one orientation."""

    def __init__(self, placements: list[Placement]) -> None:
        self.model = Placement(placements[0].gadget, placements[0].symmetry)
        rows = [(placement.x, placement.y, placement.extra) for placement in placements]
        self.xs, self.ys, self.extras = np.array(rows, np.int64).T

    @property
    def perimeter(self) -> int:
        return len(self.xs) * int(self.model.gadget.polygon.perimeter) + 2 * int(self.extras.sum())

    def corners(self) -> _Marks:
        weights = [weight for _, weight in self.model.corners()]
        return self._placed(corners_of(self.model.gadget.polygon.rings), weights)

    def ports(self) -> _Marks:
        gadget, turn = self.model.gadget, self.model.symmetry
        headings = [gadget.style.headings.index(turn(*port.heading)) for port in gadget.ports]
        return self._placed([port.centre for port in gadget.ports], headings)

    def _placed(self, points: Iterable[Point], values: list[int]) -> _Marks:
        """These points of the gadget's picture, in each placement."""
        stretched = self.model._replace(extra=1) if self.extras.any() else self.model
        plain = np.array([self.model.point(point) for point in points])
        pull = np.array([stretched.point(point) for point in points]) - plain
        xs = self.xs[:, None] + plain[:, 0] + np.outer(self.extras, pull[:, 0])
        ys = self.ys[:, None] + plain[:, 1] + np.outer(self.extras, pull[:, 1])
        return _Marks(xs.ravel(), ys.ravel(), np.tile(values, len(self.xs)))


def unite(parts: Sequence[Part], kit: Kit, budget: Budget = UNLIMITED) -> Polygon:
    """The polygon that the parts make, once it is certain that they meet at their ports alone.

    It is the sum of the gadgets' signed corners, less those of the squares that two of them share.
    An overlap fails the tracing. Any other contact would shorten the outline or pinch it.
    """
    alike: defaultdict[tuple[Gadget, Symmetry], list[Placement]] = defaultdict(list)
    for placement, _, _ in budget.paced(parts):
        alike[placement.gadget, placement.symmetry].append(placement)
    batches = list(map(_Batch, alike.values()))
    joints = _joints(_sorted(batch.ports() for batch in batches), kit.style)
    shared = _less_squares(joints, kit.style.reach)
    corners = _summed(_sorted([*(batch.corners() for batch in batches), *shared]))
    budget.check()
    try:
        traced = trace_sorted(_points(corners), corners.values.tolist())
    except InputError as error:
        raise MalformedPolygon(str(error)) from None
    if len(traced) != 1:
        raise MalformedPolygon(f"the gadgets make {len(traced)} polygons")
    perimeter = sum(batch.perimeter for batch in batches) - 8 * kit.style.reach * len(joints.xs)
    if (abs(corners.values) > 1).any() or _perimeter(corners) != perimeter:
        raise MalformedPolygon("gadgets touch outside their ports")
    budget.check()
    return Polygon._traced(traced[0])


def _sorted(marks: Iterable[_Marks]) -> _Marks:
    joined = _Marks(*map(np.concatenate, zip(*marks, strict=True)))
    height = np.ptp(joined.ys) + 1
    return joined.at(np.argsort(joined.xs * height + joined.ys, kind="stable"))


def _joints(ports: _Marks, style: PortStyle) -> _Marks:
    """One of each two ports that are joined. All must be."""
    runs = ports.runs()
    is_odd = np.diff(runs, append=len(ports.xs)) % 2 == 1
    if is_odd.any():
        raise MalformedPolygon(f"the port at {ports.point(runs[is_odd][0])} is open")
    ones, others = ports.at(slice(0, None, 2)), ports.at(slice(1, None, 2))
    mates = np.array([[style.mates(a, b) for a in style.headings] for b in style.headings])
    fits = mates[ones.values, others.values]
    if not fits.all():
        raise MalformedPolygon(f"two gadgets do not fit at the port {ones.point(fits.argmin())}")
    return ones


def _less_squares(centres: _Marks, reach: int) -> list[_Marks]:
    """The corners that take away a square around each centre."""
    return [
        _Marks(centres.xs + dx * reach, centres.ys + dy * reach, np.full_like(centres.xs, -dx * dy))
        for dx, dy in product((1, -1), repeat=2)
    ]


def _summed(corners: _Marks) -> _Marks:
    runs = corners.runs()
    totals = corners.at(runs)._replace(values=np.add.reduceat(corners.values, runs))
    return totals.at(np.flatnonzero(totals.values))


def _points(corners: _Marks) -> list[Point]:
    """Equal coordinates are one object, which halves the memory of a large polygon."""
    least = min(corners.xs.min(), corners.ys.min())
    most = max(corners.xs.max(), corners.ys.max())
    numbers = np.arange(least, most + 1).astype(object)
    return list(zip(numbers[corners.xs - least], numbers[corners.ys - least], strict=True))


def _perimeter(corners: _Marks) -> int:
    """With no pinch, the corners pair off into edges along each column and each row."""
    rows = _sorted([_Marks(corners.ys, corners.xs, corners.values)])
    return sum(int(marks.ys[1::2].sum() - marks.ys[::2].sum()) for marks in (corners, rows))
