"""Writing results as GDSII or OASIS, in the cells, layers and units that they came from.

No coordinate is ever rounded. If a cut falls between database units, the unit is made finer.
Nothing is dropped in silence: a shape without a partition is passed through, and whatever else the
new file lacks is named in a warning, once the file is written.
"""

import warnings
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

import numpy as np

from rectpart.display import counted
from rectpart.errors import InputError, InputWarning, located
from rectpart.formats.files import PathLike, atomic_write
from rectpart.formats.layout import Layer, Units
from rectpart.formats.layouts import gdsii_writer, oasis_writer, rebuilding
from rectpart.formats.layouts.contents import Piece, contents_of
from rectpart.formats.layouts.layers import PackedShapes
from rectpart.formats.layouts.library import Cell, Library
from rectpart.formats.results import LayoutResult
from rectpart.geometry.arrays import Chains
from rectpart.geometry.numbers import Number, common_denominator, spell
from rectpart.progress import doing

_DEFAULT_UNITS = Units(1e-6, Fraction(1, 1000))
_FINEST = Fraction(1, 10**15)
_LARGEST = {"GDSII": gdsii_writer.LARGEST, "OASIS": oasis_writer.LARGEST}
_ENCODERS = {"GDSII": gdsii_writer.gdsii_bytes, "OASIS": oasis_writer.oasis_bytes}


def write_library(path: PathLike, result: LayoutResult, kind: str) -> None:
    """`kind` is "GDSII" or "OASIS"."""
    doing(f"writing {kind}")
    with located(str(path)):
        library, notes = _library(result, kind)
        if kind == "GDSII":
            _check_layers(library)
    lost: Counter[str] = Counter()
    with atomic_write(path) as draft, draft.open("wb") as file, located(str(path)):
        file.writelines(_ENCODERS[kind](library, lost))
    if +lost:
        notes.append(f"{kind} has no place for these, which are left out: {_inventory(lost)}")
    for note in notes:
        warnings.warn(f"{path}: {note}", InputWarning, stacklevel=4)


def _library(result: LayoutResult, kind: str) -> tuple[Library, list[str]]:
    """What to write, and what to say about it."""
    shapes, given = result.layout.shapes, result.layout.units
    source = shapes if isinstance(shapes, PackedShapes) else None
    kept = rebuilding.kept_cells(source) if source and source.in_place else ()
    contents = contents_of(result)

    pieces, dropped = contents.pieces, contents.unread + contents.bad_count
    units, extent = _units(given, pieces, kept, kind)
    if contents.bad_count:
        with suppress(InputError):
            units, extent = _units(given, pieces + contents.bad, kept, kind)
            pieces, dropped = pieces + contents.bad, contents.unread
    pieces = [piece for piece in pieces if len(piece.rings)] or pieces[:1]
    parts = [piece.in_steps(units.step) for piece in pieces]
    rings = parts[0] if len(parts) == 1 else Chains.joined(parts)
    sheet_of = np.concatenate([piece.sheet_of for piece in pieces])
    new = rebuilding.shapes_by_cell(contents.sheets, rings, sheet_of)

    finer = int(given.step / units.step) if given else 1
    precision = float(Fraction(str(units.metres)) * units.step)
    if source and source.in_place:
        cells = (rebuilding.in_finer_units(cell, finer) for cell in kept)
        whole = tuple(rebuilding.with_shapes(cell, new.get(cell.name)) for cell in cells)
        library = replace(
            source.selection.library, cells=whole, unit=units.metres, precision=precision
        )
    else:
        library = Library(rebuilding.flat_cells(new), units.metres, precision)

    notes = [*_unpartitioned(len(result.outcomes) - result.partitioned, dropped)]
    if finer > 1:
        notes.append(f"the database unit is divided by {finer}, to hold every cut exactly")
    if extent > gdsii_writer.LARGEST * units.step:
        notes.append(
            "coordinates pass 2^31 database units, which tools of 32 bits, such as KLayout, misread"
        )
    return library, notes + (list(_left_out(source)) if source else [])


def _units(
    given: Units | None, pieces: list[Piece], kept: tuple[Cell, ...], kind: str
) -> tuple[Units, Number]:
    """The given units if they hold every coordinate, and else finer ones; and the largest of those.

    Coordinates that come with no units count as micrometres.
    """
    metres, step = given or _DEFAULT_UNITS
    kept_extent = max(map(rebuilding.extent_of, kept), default=0) * step
    extent = max(kept_extent, *(piece.extent for piece in pieces))
    finer = common_denominator(Fraction(piece.grain(step), step) for piece in pieces)
    step = Fraction(step, finer)
    if given is None and extent > _LARGEST["GDSII"] * step:
        step = Fraction(1, common_denominator(piece.grain(1) for piece in pieces))
    if extent > _LARGEST[kind] * step or step < _FINEST:
        raise InputError(
            f"{kind} cannot hold coordinates up to {spell(extent)} in steps of {spell(step)}; "
            "write JSON, or set a coarser grid"
        )
    return Units(metres, step), extent


def _check_layers(library: Library) -> None:
    for layers in rebuilding.layers_in(library):
        if layers.max(initial=0) > gdsii_writer.LARGEST_LAYER:
            layer = Layer(*layers[layers.max(axis=1).argmax()].tolist())
            raise InputError(f"GDSII cannot hold the layer {layer}; write OASIS instead")


def _unpartitioned(count: int, dropped: int) -> Iterator[str]:
    if passed := count - dropped:
        verb = "has no partition, and is" if passed == 1 else "have no partition, and are"
        yield f"{counted(passed, 'shape')} {verb} passed through unchanged"
    if dropped:
        yield f"it lacks {counted(dropped, 'bad shape')}, whose coordinates it cannot hold"


def _left_out(source: PackedShapes) -> Iterator[str]:
    if not source.in_place:
        losses = rebuilding.flattening_loses(source.selection)
        if losses:
            *most, last = losses
            listing = f"{', '.join(most)} and {last}" if most else last
            yield f"it is flat, and leaves out {listing}; --keep-hierarchy keeps all that"
    if unread := source.selection.library.left_out:
        yield f"these are no geometry, and are left out: {_inventory(unread)}"


def _inventory(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{what} ({count:,})" for what, count in counts.items() if count)
