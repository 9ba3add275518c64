"""Writing rectangles as GDSII or OASIS, in the cells, layers and units that they came from.

No coordinate is ever rounded. If a cut falls between database units, the unit is made finer.
"""

import warnings
from datetime import datetime
from fractions import Fraction
from pathlib import Path

import gdstk

from rectpart.errors import InputError, InputWarning
from rectpart.formats.files import PathLike, atomic_write
from rectpart.formats.layout import Layer, Units
from rectpart.formats.results import LayoutResult
from rectpart.geometry.numbers import Number, common_denominator, spell

DEFAULT_CELL, DEFAULT_LAYER, MICROMETRE = "TOP", Layer(1, 0), 1e-6

_EPOCH = datetime(2000, 1, 1)
_LARGEST = {"GDSII": 2**31 - 1, "OASIS": 2**48}
_LARGEST_GDSII_LAYER = 2**16 - 1


def write_library(path: PathLike, result: LayoutResult, kind: str) -> None:
    """`kind` is "GDSII" or "OASIS"."""
    tiled = [(o.shape, o.solution.rectangles) for o in result.outcomes if o.solution]
    values = {c for _, rectangles in tiled for rectangle in rectangles for c in rectangle}
    metres, step = _units(path, result.layout.units, values, kind)
    library = gdstk.Library("rectpart", metres, float(Fraction(str(metres)) * step))
    cells: dict[str, gdstk.Cell] = {}
    for shape, rectangles in tiled:
        name, layer = shape.cell or DEFAULT_CELL, shape.layer or DEFAULT_LAYER
        if kind == "GDSII" and max(layer) > _LARGEST_GDSII_LAYER:
            raise InputError(f"{path}: GDSII cannot hold the layer {layer}; write OASIS instead")
        if name not in cells:
            cells[name] = library.new_cell(name)
        for rectangle in rectangles:
            x0, y0, x1, y1 = map(float, rectangle)
            cells[name].add(gdstk.rectangle((x0, y0), (x1, y1), *layer))
    with atomic_write(path) as draft:
        if kind == "GDSII":
            library.write_gds(draft, timestamp=_EPOCH)
        else:
            library.write_oas(draft, validation="crc32")
        # gdstk does not notice a full disk.
        if not (gdstk.oas_validate(draft)[0] if kind == "OASIS" else _ends_well(draft)):
            raise InputError(f"{path}: cannot write it: the file came out incomplete")


def _ends_well(draft: Path) -> bool:
    with draft.open("rb") as file:
        file.seek(max(0, draft.stat().st_size - 8))
        return file.read() == b"\x00\x04\x07\x00\x00\x04\x04\x00"  # ENDSTR, ENDLIB


def _units(path: PathLike, source: Units | None, values: set[Number], kind: str) -> Units:
    """The source's units if they can hold the values. Other coordinates count as micrometres."""
    metres, step = source or Units(MICROMETRE, Fraction(1, 1000))
    step = Fraction(step, finer := common_denominator(Fraction(value, step) for value in values))
    extent = max(max(values), -min(values))
    if source is None and extent > _LARGEST["GDSII"] * step:
        step = Fraction(1, common_denominator(values))
    if extent > _LARGEST[kind] * step or step < Fraction(1, 10**15):
        raise InputError(
            f"{path}: {kind} cannot hold coordinates up to {spell(extent)} in steps of "
            f"{spell(step)}; write JSON, or set a coarser grid"
        )
    if source and finer > 1:
        message = f"{path}: the database unit is divided by {finer}, to hold every cut exactly"
        warnings.warn(message, InputWarning, stacklevel=4)
    return Units(metres, step)
