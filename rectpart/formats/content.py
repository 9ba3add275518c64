"""What a file or an array holds: polygons as text, pixels or tiles, or a library of cells.

Polygons come first. Text is taken for a mask or a grid of tiles only where it cannot be a polygon,
or where the user has chosen values. The readers of images and libraries are imported when needed.
"""

import re
import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

from rectpart.errors import InputError
from rectpart.formats import detection
from rectpart.formats.exact_json import loads
from rectpart.formats.files import PathLike
from rectpart.formats.layout import Layout
from rectpart.formats.polygons import wkt
from rectpart.formats.polygons.cells import NoHeader, has_header
from rectpart.formats.polygons.records import Entry, entries_of, polygon_of
from rectpart.geometry.snap import Grid

if TYPE_CHECKING:
    from rectpart.formats.layouts.masks.raster import Raster

_JSON_TILES = re.compile(r'\s*\[\s*(\[[^\[\]{},]*,[^\[\]{},]*,|\[\s*(true|false)|"\d+"\s*[,\]])')
"""The start of a list of rows that are no points: they are too long, or not of numbers."""
_ZEROS_AND_ONES = re.compile(r"(?:[\s,;|\[\]]|[01]\b)*+")
_NO_POINTS = "these rows are not points [x, y]"


class Choice(NamedTuple):
    """What the user wants of a file."""

    grid: Grid = None
    layers: tuple[str, ...] = ()
    cell: str | None = None
    keep_hierarchy: bool = False
    values: tuple[int, ...] = ()
    invert: bool = False

    def refuse_cells(self) -> None:
        if self.layers or self.cell is not None:
            raise InputError("only GDSII and OASIS files have layers and cells to choose from")
        if self.keep_hierarchy:
            raise InputError("only GDSII and OASIS files have a hierarchy to keep")

    def refuse_pixels(self) -> None:
        if self.values:
            raise InputError("only a mask or a grid of tiles has values to choose from")
        if self.invert:
            raise InputError("only a PNG or other mask, or a grid of tiles, can be inverted")


Content = Layout | Iterable[Entry]
"""Entries are polygons as they were written, which may come with a delta or with rectangles."""


def of_file(data: bytes, path: PathLike, choice: Choice) -> Content:
    kind = detection.binary_kind(data, path)
    if kind in detection.LIBRARIES:
        from rectpart.formats.layouts.gds import read_library

        choice.refuse_pixels()
        layers = list(choice.layers)
        return read_library(data, kind, layers, choice.cell, choice.grid, choice.keep_hierarchy)
    choice.refuse_cells()
    if kind == "NPY":
        from rectpart.formats.layouts.masks.tiles import array_of_npy

        return of_value(array_of_npy(data), choice)
    if kind:
        return _layout(_image(data, kind), choice)
    if netpbm := detection.as_netpbm(data):
        try:
            raster = _image(netpbm, "Netpbm")
        except InputError:
            if not _has_polygon(data, path):  # "P2" may be the title of a table.
                raise
        else:
            return _layout(raster, choice)
    return _of_text(detection.text_of(data), path, choice)


def of_value(value: Any, choice: Choice) -> Content:
    """For an array, nested lists, or a shape of another library."""
    choice.refuse_cells()
    if not is_grid(value, chosen=bool(choice.values)):
        choice.refuse_pixels()
        return entries_of(value)
    from rectpart.formats.layouts.masks import tiles

    try:
        is_list = isinstance(value, list | tuple)
        found = tiles.tiles_of_lists(value) if is_list else tiles.tiles_of_array(value)
    except InputError as error:
        raise InputError(f"{_NO_POINTS}, nor a grid of tiles: {error}") from None
    return _layout(tiles.raster_of(found, _NO_POINTS, chosen=bool(choice.values)), choice)


def is_grid(value: Any, *, chosen: bool = False) -> bool:
    """Whether this is meant for rows of tiles. Pairs of numbers are points, unless `chosen`."""
    if getattr(value, "ndim", None) == 2 and hasattr(value, "dtype"):
        return bool(chosen or value.shape[1] != 2 or value.dtype.kind == "b")
    if not isinstance(value, list | tuple) or not value:
        return False
    if isinstance(first := value[0], str):
        return first.isdigit()
    if not _is_row(first) or not _is_scalar(first[0]):
        return False
    if chosen or all(isinstance(tile, bool) for tile in first):
        return True
    return all(_is_row(row) and len(row) != 2 for row in value[:2])


def _is_row(value: Any) -> bool:
    return (isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0) and len(value) > 0


def _is_scalar(value: Any) -> bool:
    is_number = hasattr(value, "__float__") and not getattr(value, "ndim", 0)
    return is_number or isinstance(value, str | None)


def _of_text(text: str, path: PathLike, choice: Choice) -> Content:
    if detection.JSON_START.match(text):
        if (choice.values or _JSON_TILES.match(text)) and (rows := _json_rows(text)):
            return of_value(rows, choice)
    elif choice.values:
        is_named = wkt.START.match(text) or has_header(text)
        if not is_named and (layout := _of_tiles(text, "", choice)):
            return layout
    try:
        entries = detection.text_entries(text, path)
    except (NoHeader, detection.UnknownFormat) as error:
        doubt = str(error) if isinstance(error, NoHeader) else ""
        if layout := _of_tiles(text, doubt, choice):
            return layout
        raise
    choice.refuse_pixels()
    return map(_hinting_at_tiles, entries) if _ZEROS_AND_ONES.fullmatch(text) else entries


def _hinting_at_tiles(entry: Entry) -> Entry:
    """Pairs of zeros and ones that are no polygon may be a grid of two columns."""
    try:
        polygon_of(entry.sound())
    except InputError as error:
        return entry._replace(fault=f"{error}; if the numbers are tiles, give partition --value 1")
    return entry


def _json_rows(text: str) -> Any:
    """None if it is not one JSON value, in which case the reader of polygons says why."""
    try:
        return loads(text, number=str)
    except InputError:
        return None


def _of_tiles(text: str, doubt: str, choice: Choice) -> Layout | None:
    """`doubt` is why the text is no table of polygons, if it looks like one."""
    from rectpart.formats.layouts.masks import tiles

    try:
        found = tiles.tiles_of_text(text)
    except InputError as error:
        if doubt:
            raise InputError(f"{doubt}; nor is it a grid of tiles: {error}") from None
        raise
    if found is None:
        return None
    return _layout(tiles.raster_of(found, doubt, chosen=bool(choice.values)), choice)


def _has_polygon(data: bytes, path: PathLike) -> bool:
    try:
        with warnings.catch_warnings(action="ignore"):
            entries = detection.text_entries(detection.text_of(data), path)
            return any(polygon_of(entry.sound()) for entry in entries)
    except InputError:
        return False


def _image(data: bytes, kind: str) -> "Raster":
    if kind == "PNG":
        from rectpart.formats.layouts.masks.png import read_png

        return read_png(data)
    if kind == "Netpbm":
        from rectpart.formats.layouts.masks.netpbm import read_netpbm

        return read_netpbm(data)
    from rectpart.formats.layouts.masks.images import read_bmp, read_tiff

    return read_bmp(data) if kind == "BMP" else read_tiff(data)


def _layout(raster: "Raster", choice: Choice) -> Layout:
    from rectpart.formats.layouts.masks.raster import layout_of

    return layout_of(raster, choice.values, choice.invert, choice.grid)
