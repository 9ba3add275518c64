"""Reading polygons, instances and partitions from a file of any format, told by its content."""

import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from rectpart.errors import InputError, InputWarning, located
from rectpart.formats import limits
from rectpart.formats.exact_json import no_collection
from rectpart.formats.files import PathLike, decode, read_bytes, source_name, suffix_of
from rectpart.formats.layout import Layout, Shape
from rectpart.formats.polygons import table, wkt
from rectpart.formats.polygons.cells import read_table
from rectpart.formats.polygons.records import (
    Entry,
    Record,
    grid_for,
    json_entries,
    only,
    polygon_of,
)
from rectpart.geometry.given import as_list, exact_points
from rectpart.geometry.numbers import Number, exact, quote, spell
from rectpart.geometry.partition import Instance, Partition, partition_of
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import Ring
from rectpart.geometry.snap import Grid, checked_grid, longest

_SIGNATURES = {b"\x00\x06\x00\x02": "GDSII", b"%SEMI-OASIS\r\n": "OASIS", b"\x89PNG": "PNG"}
_BINARY_SUFFIXES = {".gds": "GDSII", ".gds2": "GDSII", ".oas": "OASIS", ".png": "PNG"}
_JSON_START = re.compile(r"\s*[\x1e\[{]")
_JSON_SUFFIXES = {".json", ".jsonl", ".ndjson", ".geojson"}
_WARNINGS_SHOWN = 3


def read_layout(
    path: PathLike,
    *,
    layers: str | Iterable[str] = (),
    cell: str | None = None,
    grid: Grid = None,
    invert: bool = False,
    merge: bool = False,
    keep_hierarchy: bool = False,
) -> Layout:
    """Every shape of a file. A bad shape is kept as a fault in its place, and spoils no other.

    From GDSII and OASIS, `layers` ("67/20", or "67" for all its datatypes) and `cell` choose what
    is read: by default every layer of every top cell. From a PNG the light pixels are read, or
    with `invert` the dark ones. `grid` is as for `Polygon`.

    `merge` unites the shapes that overlap or touch, as is always done on a layer of GDSII or OASIS.
    `keep_hierarchy` reads each cell's own shapes instead of flattening, and `write_layout` then
    puts their rectangles back in place.
    """
    layers = [layers] if isinstance(layers, str) else list(layers)
    grid = None if grid is None else checked_grid(grid)
    data = read_bytes(path)
    with _reading(path):
        kind = _binary_kind(data, path)
        if (layers or cell is not None) and kind not in ("GDSII", "OASIS"):
            raise InputError("only GDSII and OASIS files have layers and cells to choose from")
        if invert and kind != "PNG":
            raise InputError("only a PNG mask can be inverted")
        if keep_hierarchy and kind not in ("GDSII", "OASIS"):
            raise InputError("only GDSII and OASIS files have a hierarchy to keep")
        if kind:
            layout = _binary_layout(data, kind, layers, cell, grid, invert, keep_hierarchy)
        else:
            layout = _text_layout(_entries(data, path), grid)
        if merge:
            layout = layout.merged()
        if not layout.shapes:
            raise InputError("there is no polygon in it")
    return replace(layout, source=source_name(path))


def read_polygons(
    path: PathLike,
    *,
    layers: str | Iterable[str] = (),
    cell: str | None = None,
    grid: Grid = None,
    invert: bool = False,
    merge: bool = False,
) -> list[Polygon]:
    """As `read_layout`, but the first bad shape raises `InputError`."""
    layout = read_layout(path, layers=layers, cell=cell, grid=grid, invert=invert, merge=merge)
    return layout.polygons()


def read_instance(path: PathLike, *, grid: Grid = None) -> Instance:
    """The one polygon of a file. Where the file has no delta it is 0, and with no k, None."""
    data = read_bytes(path)
    with _reading(path):
        if kind := _binary_kind(data, path):
            return Instance(only(_binary_layout(data, kind, [], None, grid, False).polygons()))
        record = only(entry.sound() for entry in _entries(data, path))
        del data
        delta, k = (_number(record, key) for key in ("delta", "k"))
        if isinstance(k, int | None):
            if delta and grid_for(record, grid) != 0:
                delta = record["delta"]  # as it was written, for it may be float noise
            return Instance(polygon_of(record, grid), delta or 0, k)
        raise InputError(f"k: {spell(k)} is not a whole number")


def read_partition(
    path: PathLike, *, polygon: Polygon | None = None, grid: Grid = None
) -> Partition:
    """The rectangles of one polygon, from any text format that `rectpart partition` writes.

    They are read as they stand: whether they tile anything is for the checker to say. Float noise
    is snapped as it was in `polygon`, and `grid` is as for `Polygon`.
    """
    data = read_bytes(path)
    with _reading(path):
        if kind := _binary_kind(data, path):
            raise InputError(f"a partition is read from text, and this is {kind}")
        entries = list(_entries(data, path))
        if any("rectangles" in entry.record for entry in entries):
            return _partition(only(entry.sound() for entry in entries), polygon, grid)
        boxes = _text_layout(entries, grid).polygons()
        if not boxes or any(box.vertex_count != 4 for box in boxes):
            raise InputError('this is not a partition: it has no "rectangles"')
        return Partition((box.bounds for box in boxes), longest(box.snapped for box in boxes))


def read_drawable(path: PathLike) -> Polygon | Partition | Layout:
    """One polygon, bare rectangles, or shapes with whatever rectangles the file gives them."""
    data = read_bytes(path)
    with _reading(path):
        if kind := _binary_kind(data, path):
            layout = _binary_layout(data, kind, [], None, None, False)
        else:
            entries = list(_entries(data, path))
            tilings = [_partition(e.record) if "rectangles" in e.record else None for e in entries]
            if len(entries) == 1 and tilings[0] and "outer" not in entries[0].record:
                return tilings[0]
            layout = _text_layout(entries, None)
            pairs = zip(layout.shapes, tilings, strict=True)
            layout = Layout(tuple(replace(shape, partition=tiling) for shape, tiling in pairs))
        if not any(shape.polygon for shape in layout.shapes) and not layout.polygons():
            raise InputError("there is no polygon in it")
        for shape in layout.shapes:
            if shape.fault:
                message = f"{layout.where(shape)}: {shape.fault}; it is left out".removeprefix(": ")
                warnings.warn(message, InputWarning, stacklevel=2)
    first, *others = layout.shapes
    return layout if others or kind or first.partition else only(layout.polygons())


def _number(record: Record, key: str) -> Number | None:
    with located(key):
        return exact(record[key]) if key in record else None


def _partition(record: Record, polygon: Polygon | None = None, grid: Grid = None) -> Partition:
    return partition_of(record["rectangles"], polygon, grid_for(record, grid))


@contextmanager
def _reading(path: PathLike) -> Iterator[None]:
    with located(source_name(path)), _warnings_at(source_name(path)), no_collection():
        yield


@contextmanager
def _warnings_at(place: str) -> Iterator[None]:
    """Prefix a place to the warnings within, and pass on only the first few of many."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        yield
    messages = [(str(warning.message), warning.category) for warning in caught]
    if (more := len(messages) - _WARNINGS_SHOWN) > 1:
        messages[_WARNINGS_SHOWN:] = [(f"and {more:,} more warnings", InputWarning)]
    for message, category in messages:
        warnings.warn(f"{place}: {message}".removeprefix(": "), category, stacklevel=6)


def _binary_kind(data: bytes, path: PathLike) -> str | None:
    if not data:
        raise InputError("the file is empty")
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            return kind
    if (named := _BINARY_SUFFIXES.get(suffix_of(path))) and data.lstrip()[:1] not in b"[{":
        raise InputError(f"it is named as {named}, but does not start as {named} does")
    return None


def _binary_layout(
    data: bytes,
    kind: str,
    layers: list[str],
    cell: str | None,
    grid: Grid,
    invert: bool,
    keep_hierarchy: bool = False,
) -> Layout:
    if kind == "PNG":
        from rectpart.formats.layouts.mask import read_mask

        return read_mask(data, grid, invert)
    from rectpart.formats.layouts.gds import read_library

    return read_library(data, kind, layers, cell, grid, keep_hierarchy)


def _entries(data: bytes, path: PathLike) -> Iterator[Entry]:
    text = decode(data, warn=True)
    if not text.strip():
        raise InputError("the file is empty")
    if _JSON_START.match(text):
        return json_entries(text)
    if wkt.START.match(text):
        return wkt.entries(text)
    if suffix_of(path) == ".wkt" and "(" in text:
        return wkt.entries(text)
    if rows := read_table(text):
        return table.entries(rows)
    if suffix_of(path) in _JSON_SUFFIXES:
        return json_entries(text)  # for its account of what is wrong
    raise InputError(
        f"it starts with {quote(text.lstrip()[:200].splitlines()[0])}, and is not JSON, WKT, "
        "GDSII, OASIS, PNG or a table of x and y"
    )


def _text_layout(entries: Iterable[Entry], grid: Grid) -> Layout:
    shapes, crs = [], None
    for count, entry in enumerate(entries, 1):
        limits.SHAPES.check(count)
        name, crs = entry.record.get("name", ""), entry.record.get("crs", crs)
        try:
            with _warnings_at(entry.place):
                shapes.append(Shape(name, entry.place, polygon_of(entry.sound(), grid)))
        except InputError as error:
            shapes.append(Shape(name, entry.place, None, str(error), rings=_given_rings(entry)))
    return Layout(tuple(shapes), crs=crs)


def _given_rings(entry: Entry) -> tuple[Ring, ...]:
    """The outline and the holes of a bad shape as they stand, if they are lists of points."""
    try:
        record = entry.sound()
        given = record.get("outer", ()), *as_list(record.get("holes", ()), "a list of rings")
        rings = tuple(tuple(exact_points(ring, "vertex", set())) for ring in given)
    except InputError:
        return ()
    return rings if all(len(ring) >= 3 for ring in rings) else ()
