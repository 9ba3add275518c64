"""From sheets of rings to the shapes of a layout, which stay in arrays until one is asked for.

Merging is done on the integer database grid by our own sweep, because a boolean library would
hand back keyholes with rounded seams. Only rings with slanted edges are left to `slanted`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

import numpy as np

from rectpart.formats import limits
from rectpart.formats.layout import OnRequest, Shape
from rectpart.formats.layouts.flatten import Artwork, Sheet
from rectpart.formats.layouts.hierarchy import Selection
from rectpart.geometry.arrays import Chains, Flags, Integers, run_heads
from rectpart.geometry.clean import slanted_edge
from rectpart.geometry.numbers import Number, divide, spell_point
from rectpart.geometry.packed import Polygons, rings_of
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.tracing import merged


class Leftovers(NamedTuple):
    """What the bad shapes are made of, exactly, for a writer that passes them through."""

    slanted: Artwork
    """Rings as the file has them."""
    parts: Polygons
    """The rectilinear polygons that those touch."""
    part_sheets: Integers


@dataclass(frozen=True, eq=False, repr=False)
class PackedShapes(OnRequest[Shape]):
    """The shapes of a GDSII or OASIS file, by sheet and then by their least vertex."""

    polygons: Polygons
    """In steps. The rings of a bad shape are rounded, and only say where it is."""
    step: Number
    """In user units."""
    sheets: list[Sheet]
    sheet_of: Integers
    faults: Mapping[int, str]
    leftovers: Leftovers | None
    selection: Selection
    in_place: bool
    """Whether these are each cell's own shapes, so that the hierarchy can be written again."""

    def __len__(self) -> int:
        return len(self.polygons)

    def make(self, row: int) -> Shape:
        sheet, scale = self.sheets[self.sheet_of[row]], in_user_units(self.step)
        rings = [
            tuple((scale(x), scale(y)) for x, y in ring) for ring in self.polygons.rings_of(row)
        ]
        name, fault = self.name(row), self.faults.get(row)
        polygon = None if fault else Polygon._traced(rings, name=name)
        place = f"{sheet}, at {spell_point(rings[0][0])}"
        return Shape(name, place, polygon, fault, sheet.cell, sheet.layer)

    def name(self, row: int) -> str:
        number = self.sheet_of[row]
        sheet = self.sheets[number]
        return f"{sheet.cell}/{sheet.layer}#{row - self._first_on_layer[number] + 1}"

    @cached_property
    def _first_on_layer(self) -> list[int]:
        """For each sheet, the first shape of its cell and layer."""
        starts = np.searchsorted(self.sheet_of, np.arange(len(self.sheets))).tolist()
        firsts: dict[object, int] = {}
        return [
            firsts.setdefault((sheet.cell, sheet.layer), start)
            for sheet, start in zip(self.sheets, starts, strict=True)
        ]


@lru_cache(maxsize=4)
def in_user_units(step: Number) -> Callable[[Number], Number]:
    """Multiply by the step. Coordinates recur, and a fraction is slow to make."""
    return lru_cache(2**16)(lambda steps: divide(steps * step.numerator, step.denominator))


def packed_shapes(
    artwork: Artwork, step: Number, selection: Selection, in_place: bool
) -> PackedShapes:
    """Merge each sheet."""
    shapes = partial(
        PackedShapes, step=step, sheets=artwork.sheets, selection=selection, in_place=in_place
    )
    is_slanted = _slanted(artwork.rings)
    straight = artwork.take(np.flatnonzero(~is_slanted)) if is_slanted.any() else artwork
    polygons, sheet_of = merged(straight.rings, straight.sheet_of, limits.VERTICES.check)
    if not is_slanted.any():
        return shapes(polygons, sheet_of=sheet_of, faults={}, leftovers=None)

    from rectpart.formats.layouts.slanted import joined_with_slanted

    slanted = artwork.take(np.flatnonzero(is_slanted))
    found = joined_with_slanted(polygons, sheet_of, slanted, step)
    leftovers = Leftovers(
        slanted.take(found.spoiled_rings),
        polygons.take(found.spoiled_parts),
        sheet_of[found.spoiled_parts],
    )
    return shapes(found.polygons, sheet_of=found.sheet_of, faults=found.faults, leftovers=leftovers)


def _slanted(rings: Chains) -> Flags:
    """Which rings have a slanted edge, other than a seam that they run back along."""
    x, y = rings.points.T
    following = rings.following
    start = np.flatnonzero((x != x[following]) & (y != y[following]))
    end, ring = following[start], np.searchsorted(rings.starts, start, "right") - 1
    firsts = np.flatnonzero(run_heads(ring))
    is_slanted = np.zeros(len(rings), bool)
    is_slanted[ring] = True
    # Seams sweep no area, so only such rings need a closer look. Wrapping keeps a zero sum zero.
    swept = np.add.reduceat((x[start] + x[end]) * (y[end] - y[start]), firsts)
    doubtful = ring[firsts[swept == 0]]
    is_slanted[doubtful] = [bool(slanted_edge(each)) for each in rings_of(rings.take(doubtful))]
    return is_slanted
