"""From the chosen part of a library to sheets of rings: flattened, or each cell's own in place.

To flatten, the placements of each cell are collected from the top down, and its rings are then
copied to all of them at once. Placements are composed in doubles, which is exact for quarter turns
and whole magnifications. Any other vertex is rounded once, at the end, as layout tools do.
"""

import warnings
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.errors import InputError, InputWarning
from rectpart.formats.layout import Layer
from rectpart.formats.layouts.hierarchy import NOT_CHOSEN, Selection
from rectpart.formats.layouts.library import (
    FARTHEST,
    Properties,
    References,
    Repetition,
    rounded,
)
from rectpart.geometry.arrays import Chains, Flags, Integers, ranked, sort_order, starts_of

Complex = NDArray[np.complex128]

_QUARTER_TURNS = np.array([1, 1j, -1, -1j])
_NOISE = 5e-4
"""In database units. A vertex that is rounded by less was meant to be whole."""


class Sheet(NamedTuple):
    """Shapes that are merged with each other, and with no others."""

    cell: str
    layer: Layer
    properties: Properties = ()

    def __str__(self) -> str:
        return f"cell {self.cell!r}, layer {self.layer}"


class Artwork(NamedTuple):
    """Rings, in the order of their sheets."""

    sheets: list[Sheet]
    rings: Chains
    sheet_of: Integers
    rows: Integers
    """For each ring, the row that it has among the shapes of the cell that it comes from."""

    def take(self, rings: Integers) -> "Artwork":
        return Artwork(self.sheets, self.rings.take(rings), self.sheet_of[rings], self.rows[rings])


class _Placements(NamedTuple):
    """Each takes a point z, or its conjugate if mirrored, to ``factor · z + shift``."""

    mirrored: Flags
    factor: Complex
    shift: Complex
    top: Integers
    """In which of the top cells it lies."""

    def of(self, points: Complex) -> Complex:
        """A row of these points for each placement."""
        placed: Complex = self._mirroring(points) * self.factor[:, None] + self.shift[:, None]
        return placed

    def then(self, mirrored: Flags, factor: Complex, shift: Complex) -> "_Placements":
        """The placements of a cell that is placed like this within the one that these place."""
        return _Placements(
            (self.mirrored[:, None] ^ mirrored).ravel(),
            (self.factor[:, None] * self._mirroring(factor)).ravel(),
            self.of(shift).ravel(),
            np.repeat(self.top, len(shift)),
        )

    def _mirroring(self, points: Complex) -> Complex:
        return np.where(self.mirrored[:, None], points.conj(), points)


def flattened(selection: Selection) -> Artwork:
    """A sheet for each chosen layer of each top cell."""
    names = [selection.library.cells[top].name for top in selection.tops]
    layers = selection.layers
    parts, rounded_keys = [], set()

    def sheet(key: int) -> Sheet:
        top, layer = divmod(key, len(layers))
        return Sheet(names[top], layers[layer])

    for index, placements in _placements(selection):
        rings, rows = _own_rings(selection, index)
        keys = (placements.top[:, None] * len(layers) + selection.ring_layers[index][rows]).ravel()
        sizes = np.tile(rings.sizes, len(placements.top))
        exactly = placements.of(_as_complex(rings.points)).view(np.float64).reshape(-1, 2)
        if not (near := np.abs(exactly) < FARTHEST).all():
            place = sheet(np.repeat(keys, sizes)[~near.all(axis=1)][0])
            raise InputError(f"{place}: a coordinate is beyond the limit of 2^50 database units")
        points = exactly.astype(np.int64)
        if (points != exactly).any():
            points = rounded(exactly)
            moved = (np.abs(points - exactly) > _NOISE).any(axis=1)
            rounded_keys.update(np.unique(np.repeat(keys, sizes)[moved]).tolist())
        parts.append((Chains.of_sizes(points, sizes), keys, np.tile(rows, len(placements.top))))
    for key in sorted(rounded_keys):
        message = f"{sheet(key)}: vertices between database units are rounded to them"
        warnings.warn(message, InputWarning, stacklevel=2)

    rings, keys, rows = _sorted(parts)
    sheet_of, firsts = ranked(keys)
    return Artwork([sheet(key) for key in keys[firsts].tolist()], rings, sheet_of, rows)


def in_place(selection: Selection) -> Artwork:
    """A sheet for each chosen layer of each cell. Shapes with other properties get another."""
    cells = selection.library.cells
    sheets: list[Sheet] = []
    parts = []
    for index in sorted(selection.children, key=lambda index: cells[index].name):
        rings, rows = _own_rings(selection, index)
        if (np.abs(rings.points) >= FARTHEST).any():
            message = "a coordinate is beyond the limit of 2^50 database units"
            raise InputError(f"cell {cells[index].name!r}: {message}")
        kinds, kind_of = numbered_properties(
            cells[index].shapes.properties, len(cells[index].shapes)
        )
        layer, kind = selection.ring_layers[index][rows], kind_of[rows]
        keys, firsts = ranked(kind, layer)
        parts.append((rings, len(sheets) + keys, rows))
        sheets += (
            Sheet(cells[index].name, selection.layers[layer[i]], kinds[kind[i]]) for i in firsts
        )
    return Artwork(sheets, *_sorted(parts))


def numbered_properties(
    properties: Mapping[int, Properties], rows: int
) -> tuple[list[Properties], Integers]:
    """The different lists of properties, the empty one first, and which of them each row has."""
    numbers: dict[Properties, int] = {(): 0}
    kind_of = np.zeros(rows, np.int64)
    for row, each in properties.items():
        kind_of[row] = numbers.setdefault(each, len(numbers))
    return list(numbers), kind_of


def repeated(rows: Integers, repetitions: Mapping[int, Repetition]) -> tuple[Integers, Integers]:
    """Each of these rows once for each of its copies, and the offset of that copy."""
    copies = np.ones(len(rows), np.int64)
    places = np.flatnonzero(np.isin(rows, list(repetitions))) if repetitions else rows[:0]
    chosen = [repetitions[row] for row in rows[places].tolist()]
    copies[places] = [repetition.copies for repetition in chosen]
    starts = starts_of(copies)
    offsets = np.zeros((starts[-1], 2), np.int64)
    for place, repetition in zip(places.tolist(), chosen, strict=True):
        offsets[starts[place] : starts[place + 1]] = repetition.offsets
    return np.repeat(rows, copies), offsets


def shifted(chains: Chains, rows: Integers, offsets: Integers) -> Chains:
    """These chains, each moved by its offset."""
    copies = chains.take(rows)
    if offsets.any():
        copies.points[:] += np.repeat(offsets, copies.sizes, axis=0)
    return copies


def _own_rings(selection: Selection, index: int) -> tuple[Chains, Integers]:
    """A cell's rings on the chosen layers, and their rows."""
    shapes = selection.library.cells[index].shapes
    chosen = np.flatnonzero(selection.ring_layers[index] != NOT_CHOSEN)
    if len(chosen) == len(shapes) and not shapes.repetitions:
        return shapes.rings, chosen
    rows, offsets = repeated(chosen, shapes.repetitions)
    return shifted(shapes.rings, rows, offsets), rows


def _placements(selection: Selection) -> Iterator[tuple[int, _Placements]]:
    """Every place of each cell. One with nothing to show is passed over, however often placed."""
    shapes = selection.once_flattened(selection.own_shapes)
    has_shapes = np.zeros(len(selection.library.cells), bool)
    has_shapes[[index for index, count in shapes.items() if count]] = True
    found: defaultdict[int, list[_Placements]] = defaultdict(list)
    for number, top in enumerate(selection.tops):
        identity = np.zeros(1, bool), np.ones(1, complex), np.zeros(1, complex)
        found[top].append(_Placements(*identity, np.array([number])))

    for index in reversed(selection.children):
        if not has_shapes[index]:
            continue
        here = _Placements(*map(np.concatenate, zip(*found.pop(index), strict=True)))
        yield index, here
        references = selection.library.cells[index].references
        useful = np.flatnonzero(has_shapes[references.cells])
        rows, offsets = repeated(
            useful[sort_order(references.cells[useful])], references.repetitions
        )
        mirrored, factor = references.mirrored[rows], _factors(references)[rows]
        shift = _as_complex(references.origins[rows] + offsets)
        children, firsts = np.unique(references.cells[rows], return_index=True)
        for child, first, last in zip(children, firsts, [*firsts[1:], len(rows)], strict=False):
            with np.errstate(over="ignore", invalid="ignore"):  # It is refused for its coordinates.
                part = here.then(mirrored[first:last], factor[first:last], shift[first:last])
            found[int(child)].append(part)


def _factors(references: References) -> Complex:
    quarters, rest = np.divmod(references.angles % 360, 90)
    turns = _QUARTER_TURNS[quarters.astype(np.int64) % 4]
    factors: Complex = np.where(rest, np.exp(1j * np.radians(references.angles)), turns)
    return factors * references.magnifications


def _as_complex(points: Integers) -> Complex:
    return np.ascontiguousarray(points, np.float64).view(np.complex128).ravel()


def _sorted(parts: list[tuple[Chains, Integers, Integers]]) -> tuple[Chains, Integers, Integers]:
    """Rings, their keys and their rows, all in the order of the keys."""
    rings = Chains.joined(rings for rings, _, _ in parts)
    nothing = np.zeros(0, np.int64)
    keys = np.concatenate([nothing, *(keys for _, keys, _ in parts)])
    rows = np.concatenate([nothing, *(rows for _, _, rows in parts)])
    parts.clear()
    if (keys[1:] >= keys[:-1]).all():
        return rings, keys, rows
    order = sort_order(keys)
    return rings.take(order), keys[order], rows[order]
