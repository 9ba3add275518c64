"""What a layout file is to hold: the rectangles, and unchanged, each shape that has none."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from rectpart.formats.layout import Layer
from rectpart.formats.layouts.flatten import Sheet
from rectpart.formats.layouts.layers import PackedShapes
from rectpart.formats.layouts.outcomes import NO_FORM, PackedOutcomes
from rectpart.formats.results import LayoutResult
from rectpart.geometry.arrays import Chains, Integers
from rectpart.geometry.keyholes import keyhole, rough_keyhole
from rectpart.geometry.numbers import Number, common_denominator, divide
from rectpart.geometry.packed import Polygons, chains_of
from rectpart.geometry.rings import Ring

DEFAULT_CELL, DEFAULT_LAYER = "TOP", Layer(1, 0)

_BOX_RING = [0, 1, 2, 1, 2, 3, 0, 3]
"""The columns of x0, y0, x1, y1 that make a counterclockwise ring."""


class Piece(NamedTuple):
    """Some rings, with a step of their own. Their numbers are whole, but may be of any size."""

    rings: Chains
    step: Number
    sheet_of: Integers

    @property
    def extent(self) -> Number:
        """The greatest distance from zero."""
        points = self.rings.points
        return max(int(points.max(initial=0)), -int(points.min(initial=0))) * self.step

    def grain(self, unit: Number) -> Number:
        """A length of which every coordinate is a multiple. `unit` is long enough, if it is one."""
        if Fraction(self.step, unit).denominator == 1:
            return unit
        return int(np.gcd.reduce(self.rings.points, axis=None, initial=0)) * self.step

    def in_steps(self, step: Number) -> Chains:
        """For a step that holds every coordinate."""
        points, ratio = self.rings.points, Fraction(self.step, step)
        if ratio != 1 and len(points):
            points = points // ratio.denominator * ratio.numerator
        return Chains(points.astype(np.int64, copy=False), self.rings.starts)


class Contents(NamedTuple):
    sheets: list[Sheet]
    pieces: list[Piece]
    bad: list[Piece]
    """The bad shapes of a text file. Any numbers may be in them, so a layout may not hold them."""
    bad_count: int
    unread: int
    """How many more were so bad that they have no rings."""


def contents_of(result: LayoutResult) -> Contents:
    shapes = result.layout.shapes
    if isinstance(result.outcomes, PackedOutcomes):
        contents = _packed(result.outcomes)
    else:
        contents = _listed(result)
    if isinstance(shapes, PackedShapes):
        contents.pieces.extend(_leftovers(shapes))
    return contents


def _packed(outcomes: PackedOutcomes) -> Contents:
    shapes, tilings = outcomes.shapes, outcomes.tilings
    corners = tilings.boxes.take(_BOX_RING, axis=1).reshape(-1, 2)
    rings = Chains(corners, np.arange(0, len(corners) + 1, 4))
    rectangles = Piece(rings, outcomes.step, np.repeat(shapes.sheet_of, tilings.counts))
    rows = np.flatnonzero((tilings.counts == 0) & (outcomes.forms != NO_FORM))
    unsolved = Piece(_keyholes(shapes.polygons.take(rows)), shapes.step, shapes.sheet_of[rows])
    return Contents(shapes.sheets, [rectangles, unsolved], [], 0, 0)


def _leftovers(shapes: PackedShapes) -> Iterator[Piece]:
    """In a hierarchy the slanted shapes stay the elements that they were, and are not here."""
    if leftovers := shapes.leftovers:
        yield Piece(_keyholes(leftovers.parts), shapes.step, leftovers.part_sheets)
        if not shapes.in_place:
            yield Piece(leftovers.slanted.rings, shapes.step, leftovers.slanted.sheet_of)


def _keyholes(polygons: Polygons) -> Chains:
    if len(polygons.rings) == len(polygons):
        return polygons.rings
    return chains_of([keyhole(polygons.rings_of(row)) for row in range(len(polygons))])


def _listed(result: LayoutResult) -> Contents:
    shapes = result.layout.shapes
    known = shapes.sheets if isinstance(shapes, PackedShapes) else []
    numbers = {sheet: number for number, sheet in enumerate(known)}
    sound: list[tuple[Ring, int]] = []
    bad: list[tuple[Ring, int]] = []
    unread = 0
    for row, outcome in enumerate(result.outcomes):
        shape = outcome.shape
        if isinstance(shapes, PackedShapes) and len(shapes) == len(result.outcomes):
            number = int(shapes.sheet_of[row])
        else:
            sheet = Sheet(shape.cell or DEFAULT_CELL, shape.layer or DEFAULT_LAYER)
            number = numbers.setdefault(sheet, len(numbers))
        if outcome.solution and outcome.solution.partition:
            for x0, y0, x1, y1 in outcome.solution.rectangles:
                sound.append((((x0, y0), (x1, y0), (x1, y1), (x0, y1)), number))
        elif shape.polygon:
            sound.append((keyhole(shape.polygon.rings), number))
        elif shape.rings:
            bad.append((rough_keyhole(shape.rings), number))
        elif not known:
            unread += 1
    return Contents(list(numbers), [_piece(sound)], [_piece(bad)], len(bad), unread)


def _piece(rings: Sequence[tuple[Ring, int]]) -> Piece:
    values = [c for ring, _ in rings for point in ring for c in point]
    scale = common_denominator(values)
    points = np.array([c.numerator * (scale // c.denominator) for c in values], object)
    sizes = np.array([len(ring) for ring, _ in rings], np.int64)
    sheet_of = np.array([sheet for _, sheet in rings], np.int64)
    return Piece(Chains.of_sizes(points.reshape(-1, 2), sizes), divide(1, scale), sheet_of)
