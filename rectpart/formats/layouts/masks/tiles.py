"""Grids of tile values: a table without a header, rows of digits, nested lists, or an array.

A few columns of numbers may as well be points or rectangles, and among many values there is no
telling which are meant. So unless values are chosen, a grid must be plainly a mask.
"""

import io
import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from rectpart.budget import UNLIMITED
from rectpart.errors import InputError
from rectpart.formats import limits
from rectpart.formats.layouts.masks.raster import Raster, Samples, warn
from rectpart.formats.polygons.cells import is_comment
from rectpart.geometry.numbers import quote

_WIDEST_COORDINATES = 4
"""Up to so many columns could be coordinates."""
_SEPARATORS = ";", "\t", "|", ",", None
"""None is any white space. A comma may be a decimal mark beside those before it."""
_TITLE_LINES = 50
_PADDING = ' \t\xa0",;|'
_WORDS = {"true": "1", "false": "0"}
_DIGITS = re.compile(r"[0-9]+")


class _Line(NamedTuple):
    place: str
    text: str


class _Row(NamedTuple):
    place: str
    tiles: Samples


def raster_of(tiles: Samples, doubt: str, *, chosen: bool) -> Raster:
    """`doubt` is why the numbers are no polygon, and `chosen` whether values have been named."""
    raster = Raster(tiles, tiles, element="tile")
    if chosen or _is_plainly_a_mask(tiles):
        return raster
    if doubt:
        raise InputError(f"{doubt}; if they are tiles, {raster.listing()}")
    raise InputError(f"nothing says which tiles are inside: {raster.listing()}")


def _is_plainly_a_mask(tiles: Samples) -> bool:
    """It has zeros and one greater value. If it is narrow, that is 1 or 255, in several rows."""
    (rows, columns), high = tiles.shape, tiles.max()
    if high < 0 or np.any((tiles != 0) & (tiles != high)):
        return False
    if columns > _WIDEST_COORDINATES or tiles.dtype.kind == "b":
        return True
    return rows > 1 and high in (0, 1, 255)


def tiles_of_array(array: Samples) -> Samples:
    if array.ndim != 2 or not array.size or array.dtype.kind not in "biuf":
        raise InputError(
            f"a grid of tiles has rows and columns of numbers, and this is an array of "
            f"{array.dtype} with the shape {array.shape}"
        )
    limits.PIXELS.check(array.size)
    if np.ma.is_masked(array):
        raise InputError("some tiles of the array are masked; fill them with a value")
    array = np.asarray(array)
    if array.dtype.kind == "f":
        for row, column in np.argwhere(~_is_whole(array))[:1]:
            raise _not_whole(f"row {row + 1}, column {column + 1}", array[row, column].item())
    return array


def tiles_of_lists(rows: Sequence[Any]) -> Samples:
    """Each row is a list of numbers, or a string of digits."""
    found = []
    for number, row in enumerate(rows, 1):
        place = f"row {number}"
        if isinstance(row, str) and _DIGITS.fullmatch(row):
            found.append(_Row(place, _digits(row)))
        elif isinstance(row, list | tuple | np.ndarray) and len(row):
            found.append(_Row(place, _numbers(row, place)))
        else:
            raise InputError(f"{place}: {quote(row)} is not a row of tiles")
    return _stacked(found)


def tiles_of_text(text: str) -> Samples | None:
    """None if no line near the top is a row of numbers or of digits."""
    limits.LINES.check(text.count("\n"))
    lines = [
        _Line(f"line {number}", line.strip(" "))
        for number, line in enumerate(text.split("\n"), 1)
        if line.strip(_PADDING) and not is_comment(line.lstrip())
    ]
    above = _Line("", "")
    for start, (_, line) in enumerate(lines[:_TITLE_LINES]):
        for separator in _SEPARATORS:
            if _is_row(cells := _cells(line, separator)):
                if len(_cells(above.text, separator)) == len(cells):
                    _warn_of_title(above)
                return _separated(lines[start:], separator)
        if _DIGITS.fullmatch(digits := line.strip(_PADDING)):
            if len(above.text) == len(digits):
                _warn_of_title(above)
            return _rows_of_digits(lines[start:])
        above = lines[start]
    return None


def _warn_of_title(line: _Line) -> None:
    """A title as wide as the grid may be a spoiled row."""
    warn(f"{line.place}: {quote(line.text)} is taken for a title")


def array_of_npy(data: bytes) -> Samples:
    """The array in a file of numpy's, without trusting the size in its header."""
    stream, npy = io.BytesIO(data), np.lib.format
    try:
        is_first_version = npy.read_magic(stream) == (1, 0)
        read_header = npy.read_array_header_1_0 if is_first_version else npy.read_array_header_2_0
        shape, by_columns, dtype = read_header(stream)
    except Exception as error:  # The header is Python source, which can fail in many ways.
        raise InputError(f"the header of the NPY file is truncated or damaged ({error})") from None
    if dtype.kind not in "biuf" or min(shape, default=0) < 1:
        raise InputError(f"the NPY file holds no numbers, but {dtype} in the shape {shape}")
    limits.PIXELS.check(count := math.prod(shape))
    if len(data) - stream.tell() < count * dtype.itemsize:
        raise InputError("the NPY file is truncated")
    flat = np.frombuffer(data, dtype, count, stream.tell())
    return flat.reshape(shape, order="F" if by_columns else "C")


def _cells(line: str, separator: str | None) -> list[str]:
    """A separator at the end of the line is let pass, as map editors write one."""
    line = line.replace('"', "").replace("−", "-")
    if separator not in (",", None):
        line = line.replace(",", ".")
    return line.rstrip(_PADDING).split(separator)


def _is_row(cells: list[str]) -> bool:
    """Mostly numbers, so that a row with a spoiled cell is not taken for a title."""
    filled = [cell for cell in cells if cell.strip()]
    numbers = sum(_number(cell) is not None for cell in filled)
    return numbers > 1 and 2 * numbers > len(filled)


def _separated(lines: list[_Line], separator: str | None) -> Samples:
    first = _cells(lines[0].text, separator)
    _check_size(len(lines) * len(first))
    margin = 0
    while not first[margin].strip():
        margin += 1
    # A data frame writes the numbers of its columns above it, and those of its rows beside it.
    numbered = [_number(cell) for cell in first[margin:]] == list(range(len(first) - margin))
    second = _cells(lines[1].text, separator) if len(lines) > 1 else first
    labelled = numbered and margin == 1 and bool(second[0].strip())
    rows = []
    for place, line in lines[1:] if labelled else lines:
        cells = _cells(line, separator)
        skipped = margin if labelled or not "".join(cells[:margin]).strip() else 0
        rows.append(_Row(place, _numbers(cells[skipped:], place)))
    tiles = _stacked(rows)
    if numbered and not labelled and len(rows) > 1 and max(tiles[1:].max(), 1) < tiles[0, -1]:
        warn(f"{rows[0].place} is taken for the numbers of the columns, and left out")
        return tiles[1:]
    return tiles


def _rows_of_digits(lines: list[_Line]) -> Samples:
    rows = []
    for place, line in lines:
        if not _DIGITS.fullmatch(digits := line.strip(_PADDING)):
            raise InputError(f"{place}: {quote(line)} is not a row of digits")
        rows.append(_Row(place, _digits(digits)))
    return _stacked(rows)


def _digits(text: str) -> Samples:
    return np.frombuffer(text.encode(), np.uint8) - ord("0")


def _numbers(cells: Any, place: str) -> Samples:
    try:
        tiles = np.array(cells, np.float64)
    except (ValueError, TypeError, OverflowError):
        tiles = np.zeros(())
    if tiles.ndim != 1:
        tiles = np.array([_number(cell) for cell in cells], np.float64)  # None becomes NaN.
    for column in np.flatnonzero(~_is_whole(tiles))[:1]:
        raise _not_whole(f"{place}, column {column + 1}", cells[column])
    return tiles.astype(np.uint8 if 0 <= tiles.min() <= tiles.max() < 256 else np.int64)


def _number(cell: object) -> float | None:
    text = str(cell).strip().lower()
    try:
        return float(_WORDS.get(text, text))
    except ValueError:
        return None


def _is_whole(values: Samples) -> Samples:
    whole: Samples = (np.abs(values) < np.float64(1e15)) & (values == np.floor(values))
    return whole


def _not_whole(place: str, cell: object) -> InputError:
    return InputError(f"{place}: a tile is a whole number of up to 15 digits, not {quote(cell)}")


def _stacked(rows: list[_Row]) -> Samples:
    if not rows:
        raise InputError("the grid has no rows")
    width = len(rows[0].tiles)
    limits.PIXELS.check(len(rows) * width)
    for row in rows:
        if len(row.tiles) != width:
            raise InputError(
                f"{row.place} has {len(row.tiles):,} tiles, and {rows[0].place} has {width:,}"
            )
    return np.stack([row.tiles for row in rows])


def _check_size(tiles: int) -> None:
    limits.PIXELS.check(tiles)
    UNLIMITED.check(2 * tiles)
