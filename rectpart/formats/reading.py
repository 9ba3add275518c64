"""Reading polygons, instances and partitions from a file of any format, told by its content."""

import operator
import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from rectpart.bulk import in_bulk
from rectpart.errors import InputError, InputWarning, located, warnings_at
from rectpart.formats import content, detection, limits
from rectpart.formats.content import Choice
from rectpart.formats.files import PathLike, read_bytes, source_name
from rectpart.formats.layout import Layout, Shape
from rectpart.formats.polygons.records import Entry, Record, grid_for, only, polygon_of
from rectpart.geometry.given import as_list, exact_points
from rectpart.geometry.numbers import Number, exact, quote, spell
from rectpart.geometry.partition import Instance, Partition, partition_of
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import Ring
from rectpart.geometry.snap import Grid, checked_grid, longest


def read_layout(
    path: PathLike | Iterable[Any],
    *,
    layers: str | Iterable[str] = (),
    cell: str | None = None,
    grid: Grid = None,
    invert: bool = False,
    values: int | Iterable[int] = (),
    merge: bool = False,
    keep_hierarchy: bool = False,
) -> Layout:
    """Every shape of a file. A bad shape is kept as a fault in its place, and spoils no other.

    From GDSII and OASIS, `layers` ("67/20", or "67" for all its datatypes) and `cell` choose what
    is read: by default every layer of every top cell. `grid` is as for `Polygon`.

    From a mask or a grid of tiles, which may also be given as an array, the pixels that have one
    of the `values` are read: by default the light ones. `invert` takes all the others.

    `merge` unites the shapes that overlap or touch, as is always done on a layer of GDSII or OASIS.
    `keep_hierarchy` reads each cell's own shapes instead of flattening, and `write_layout` then
    puts their rectangles back in place.

    >>> [polygon.bounds for polygon in read_layout([[7, 7, 0], [0, 2, 7]], values=2).polygons()]
    [(1, 1, 2, 2)]
    """
    choice = Choice(
        grid=None if grid is None else checked_grid(grid),
        layers=(layers,) if isinstance(layers, str) else tuple(layers),
        cell=cell,
        keep_hierarchy=keep_hierarchy,
        values=_whole_numbers(values),
        invert=invert,
    )
    if not isinstance(path, str | os.PathLike):
        return _whole_layout(content.of_value(path, choice), choice.grid, merge)
    data = read_bytes(path)
    with _reading(path):
        layout = _whole_layout(content.of_file(data, path, choice), choice.grid, merge)
    return replace(layout, source=source_name(path))


def read_polygons(
    path: PathLike | Iterable[Any],
    *,
    layers: str | Iterable[str] = (),
    cell: str | None = None,
    grid: Grid = None,
    invert: bool = False,
    values: int | Iterable[int] = (),
    merge: bool = False,
) -> list[Polygon]:
    """As `read_layout`, but the first bad shape raises `InputError`."""
    layout = read_layout(
        path, layers=layers, cell=cell, grid=grid, invert=invert, values=values, merge=merge
    )
    return layout.polygons()


def read_instance(path: PathLike, *, grid: Grid = None) -> Instance:
    """The one polygon of a file. Where the file has no delta it is 0, and with no k, None."""
    data = read_bytes(path)
    with _reading(path):
        found = content.of_file(data, path, Choice(grid))
        if isinstance(found, Layout):
            return Instance(only(found.polygons()))
        record = only(entry.sound() for entry in found)
        del data, found  # A large polygon needs their memory.
        delta, k = _number(record, "delta"), _number(record, "k")
        if not isinstance(k, int | None):
            raise InputError(f"k: {spell(k)} is not a whole number")
        if delta and grid_for(record, grid) != 0:
            delta = record["delta"]  # as it was written, for it may be float noise
        return Instance(polygon_of(record, grid), delta or 0, k)


def read_partition(
    path: PathLike, *, polygon: Polygon | None = None, grid: Grid = None
) -> Partition:
    """The rectangles of one polygon, from any text format that `rectpart partition` writes.

    They are read as they stand: whether they tile anything is for the checker to say. Float noise
    is snapped as it was in `polygon`, and `grid` is as for `Polygon`.
    """
    data = read_bytes(path)
    with _reading(path):
        if kind := detection.binary_kind(data, path):
            raise InputError(f"a partition is read from text, and this is {kind}")
        entries = list(detection.text_entries(detection.text_of(data), path))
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
        found = content.of_file(data, path, Choice())
        drawable = found if isinstance(found, Layout) else _with_rectangles(list(found))
        if isinstance(drawable, Layout):
            _warn_of_faults(drawable)
        return drawable


def _with_rectangles(entries: list[Entry]) -> Polygon | Partition | Layout:
    tilings = [
        _partition(entry.record) if "rectangles" in entry.record else None for entry in entries
    ]
    is_single = len(entries) == 1
    if is_single and tilings[0] and "outer" not in entries[0].record:
        return tilings[0]
    layout = _text_layout(entries, None)
    if is_single and not tilings[0]:
        return only(layout.polygons())
    pairs = zip(layout.shapes, tilings, strict=True)
    return Layout(tuple(replace(shape, partition=tiling) for shape, tiling in pairs))


def _warn_of_faults(layout: Layout) -> None:
    """Bad shapes are left out of a picture. If all are bad, the first is the error."""
    if not any(shape.polygon for shape in layout.shapes):
        layout.polygons()
        raise InputError("there is no polygon in it")
    for shape in layout.shapes:
        if shape.fault:
            message = f"{layout.where(shape)}: {shape.fault}; it is left out".removeprefix(": ")
            warnings.warn(message, InputWarning, stacklevel=2)


def _whole_numbers(values: Any) -> tuple[int, ...]:
    given = list(values) if isinstance(values, Iterable) else [values]
    try:
        return tuple(map(operator.index, given))
    except TypeError:
        raise InputError(f"values are whole numbers, not {quote(values)}") from None


def _number(record: Record, key: str) -> Number | None:
    with located(key):
        return exact(record[key]) if key in record else None


def _partition(record: Record, polygon: Polygon | None = None, grid: Grid = None) -> Partition:
    return partition_of(record["rectangles"], polygon, grid_for(record, grid))


@contextmanager
def _reading(path: PathLike) -> Iterator[None]:
    with located(source_name(path)), warnings_at(source_name(path)), in_bulk():
        yield


def _whole_layout(found: content.Content, grid: Grid, merge: bool) -> Layout:
    layout = found if isinstance(found, Layout) else _text_layout(found, grid)
    if not layout.shapes:
        raise InputError("there is no polygon in it")
    return layout.merged() if merge else layout


def _text_layout(entries: Iterable[Entry], grid: Grid) -> Layout:
    shapes: list[Shape] = []
    systems: list[object] = []
    for count, entry in enumerate(entries, 1):
        limits.SHAPES.check(count)
        name, crs = entry.record.get("name", ""), entry.record.get("crs")
        if crs and len(systems) < 2 and crs not in systems:
            systems.append(crs)
        try:
            with warnings_at(entry.place):
                shapes.append(Shape(name, entry.place, polygon_of(entry.sound(), grid)))
        except InputError as error:
            shapes.append(Shape(name, entry.place, None, str(error), rings=_given_rings(entry)))
    if len(systems) > 1:
        message = "the shapes are in different coordinate systems, so the output names none"
        warnings.warn(message, InputWarning, stacklevel=2)
    return Layout(tuple(shapes), crs=systems[0] if len(systems) == 1 else None)


def _given_rings(entry: Entry) -> tuple[Ring, ...]:
    """The outline and the holes of a bad shape as they stand, if they are lists of points."""
    try:
        record = entry.sound()
        given = record.get("outer", ()), *as_list(record.get("holes", ()), "a list of rings")
        rings = tuple(tuple(exact_points(ring, "vertex", set())) for ring in given)
    except InputError:
        return ()
    return rings if all(len(ring) >= 3 for ring in rings) else ()
