"""A `Library` as the bytes of a GDSII file. Its coordinates and layers must fit already."""

import struct
from collections import Counter
from collections.abc import Iterator

import numpy as np

from rectpart.errors import located
from rectpart.formats import limits
from rectpart.formats.layouts.flatten import numbered_properties, repeated, shifted
from rectpart.formats.layouts.gdsii import EXTENDED, FLUSH, MIRRORED, ROUND, SQUARE
from rectpart.formats.layouts.gdsii_records import Record, encode_real
from rectpart.formats.layouts.library import (
    Cell,
    Label,
    Lattice,
    Library,
    Properties,
    Repetition,
    Shapes,
    Vector,
)
from rectpart.geometry.arrays import Integers, ranked, run_heads, sort_order

LARGEST, LARGEST_LAYER = 2**31 - 1, 2**16 - 1

_NO_DATA, _BITS, _SHORTS, _LONGS, _REALS, _TEXT = 0, 1, 2, 3, 5, 6
_MOST_POINTS = 8191
"""In one XY record. More go on in another, which most readers accept."""
_MOST_BYTES = 2**16 - 6
_MOST_IN_ARRAY = 2**15 - 1
_BATCH = 2**18
_EPOCH = 2 * (2000, 1, 1, 0, 0, 0)
"""The dates of change and of access are fixed, so that equal results give equal files."""


def gdsii_bytes(library: Library, lost: Counter[str]) -> Iterator[bytes]:
    """The file in pieces. What GDSII has no record for is counted in `lost`."""
    _check_copies(library)
    lost["layer names"] += len(library.layer_names)
    yield _shorts(Record.HEADER, 600) + _shorts(Record.BGNLIB, *_EPOCH)
    yield _text(Record.LIBNAME, (library.name or "rectpart").encode())
    step = float(f"{library.precision / library.unit:.15g}")
    yield _reals(Record.UNITS, step, library.precision) + _properties(library.properties, lost)
    for cell in library.cells:
        if not cell.absent:
            yield _shorts(Record.BGNSTR, *_EPOCH) + _text(Record.STRNAME, cell.name.encode())
            yield _properties(cell.properties, lost)
            yield from _boundaries(cell.shapes, lost)
            yield from _paths(cell.shapes, lost)
            yield from _references(cell, library, lost)
            for label in cell.labels:
                yield from _texts(label, lost)
            yield _record(Record.ENDSTR)
    yield _record(Record.ENDLIB)


def _check_copies(library: Library) -> None:
    """GDSII repeats only cells, on a lattice. All else is written out, and may be too much."""
    copies = vertices = 0
    for cell in library.cells:
        for row, repetition in cell.shapes.repetitions.items():
            copies += repetition.copies
            vertices += repetition.copies * len(cell.shapes.rings[row])
        for row, repetition in cell.references.repetitions.items():
            if not _array(cell.references.origins[row].tolist(), repetition):
                copies += repetition.copies
        copies += sum(label.repetition.copies for label in cell.labels if label.repetition)
    with located("once the repetitions that GDSII lacks are written out"):
        limits.SHAPES.check(copies)
        limits.VERTICES.check(vertices)


def _record(kind: Record, data_type: int = _NO_DATA, data: bytes = b"") -> bytes:
    return struct.pack(">HBB", len(data) + 4, kind, data_type) + data


def _shorts(kind: Record, *values: int, data_type: int = _SHORTS) -> bytes:
    return _record(kind, data_type, struct.pack(f">{len(values)}H", *values))


def _longs(kind: Record, *values: int) -> bytes:
    return _record(kind, _LONGS, struct.pack(f">{len(values)}i", *values))


def _reals(kind: Record, *values: float) -> bytes:
    return _record(kind, _REALS, b"".join(map(encode_real, values)))


def _text(kind: Record, text: bytes) -> bytes:
    limits.Limit(_MOST_BYTES, "bytes in a name or a text, for GDSII,").check(len(text))
    return _record(kind, _TEXT, text + b"\0" * (len(text) % 2))


def _points(points: Integers) -> bytes:
    parts = (points[i : i + _MOST_POINTS] for i in range(0, len(points), _MOST_POINTS))
    return b"".join(_record(Record.XY, _LONGS, part.astype(">i4").tobytes()) for part in parts)


def _properties(properties: Properties, lost: Counter[str], copies: int = 1) -> bytes:
    records = b""
    for name, values, standard in properties:
        match name, values:
            case int(), (bytes() as value,) if 0 <= int(name) <= LARGEST_LAYER:
                records += _shorts(Record.PROPATTR, int(name)) + _text(Record.PROPVALUE, value)
            case _ if not standard:  # Those of the OASIS standard describe the file itself.
                lost["named properties"] += copies
    return records


def _boundaries(shapes: Shapes, lost: Counter[str]) -> Iterator[bytes]:
    """Rings of one size and with the same properties differ only in fields of a table."""
    rows, offsets = repeated(np.arange(shapes.first_path), shapes.repetitions)
    if not len(rows):
        return
    kinds, kind_of = numbered_properties(shapes.properties, len(shapes))
    sizes = shapes.rings.sizes
    tables, _ = ranked(sizes[rows], kind_of[rows])
    order = sort_order(tables)
    for members in np.split(order, np.flatnonzero(run_heads(tables[order]))[1:]):
        size, kind = int(sizes[rows[members[0]]]), kind_of[rows[members[0]]]
        ending = _properties(kinds[kind], lost, len(members)) + _record(Record.ENDEL)
        step = _BATCH // size + 1
        for batch in (members[i : i + step] for i in range(0, len(members), step)):
            points = shifted(shapes.rings, rows[batch], offsets[batch]).points.reshape(-1, size, 2)
            yield _boundary_table(points, shapes.layers[rows[batch]], ending)


def _boundary_table(points: Integers, layers: Integers, ending: bytes) -> bytes:
    count, size, _ = points.shape
    opening = _record(Record.BOUNDARY) + _shorts(Record.LAYER, 0) + _shorts(Record.DATATYPE, 0)
    template = opening + _points(np.zeros((size + 1, 2), np.int64)) + ending
    table = np.tile(np.frombuffer(template, np.uint8), (count, 1))
    fields = table[:, : len(opening)].view(">u2")
    fields[:, 4], fields[:, 7] = layers.T

    closed = np.empty((count, size + 1, 2), ">i4")
    closed[:, :-1], closed[:, -1] = points, points[:, 0]
    at = len(opening)
    for first in range(0, size + 1, _MOST_POINTS):
        data = closed[:, first : first + _MOST_POINTS].reshape(count, -1).view(np.uint8)
        table[:, at + 4 : at + 4 + data.shape[1]] = data
        at += 4 + data.shape[1]
    return table.tobytes()


def _paths(shapes: Shapes, lost: Counter[str]) -> Iterator[bytes]:
    paths = shapes.paths
    columns = paths.widths.tolist(), paths.extensions.tolist(), paths.round_ends.tolist()
    for path, (width, (before, after), is_round) in enumerate(zip(*columns, strict=True)):
        row = shapes.first_path + path
        number, datatype = shapes.layers[row].tolist()
        usual = {(width // 2, width // 2): SQUARE, (0, 0): FLUSH}
        path_type = ROUND if is_round else usual.get((before, after), EXTENDED)
        opening = _record(Record.PATH) + _shorts(Record.LAYER, number)
        opening += _shorts(Record.DATATYPE, datatype) + _shorts(Record.PATHTYPE, path_type)
        opening += _longs(Record.WIDTH, width)
        if path_type == EXTENDED or (is_round and (before, after) != (width // 2, width // 2)):
            opening += _longs(Record.BGNEXTN, before) + _longs(Record.ENDEXTN, after)
        ending = _properties(shapes.properties.get(row, ()), lost) + _record(Record.ENDEL)
        for offset in _places((0, 0), shapes.repetitions.get(row)):
            yield opening + _points(paths.spines[path] + offset) + ending


def _references(cell: Cell, library: Library, lost: Counter[str]) -> Iterator[bytes]:
    placed = cell.references
    columns = placed.cells, placed.origins, placed.mirrored, placed.magnifications, placed.angles
    for row, fields in enumerate(zip(*(column.tolist() for column in columns), strict=True)):
        target, origin, mirrored, magnification, angle = fields
        body = _text(Record.SNAME, library.cells[target].name.encode())
        if mirrored or magnification != 1 or angle:
            body += _shorts(Record.STRANS, MIRRORED * mirrored, data_type=_BITS)
            body += _reals(Record.MAG, magnification) if magnification != 1 else b""
            body += _reals(Record.ANGLE, angle) if angle else b""
        ending = _properties(placed.properties.get(row, ()), lost) + _record(Record.ENDEL)
        repetition = placed.repetitions.get(row)
        if array := _array(origin, repetition):
            yield _record(Record.AREF) + body + array + ending
        else:
            for place in _places(origin, repetition):
                yield _record(Record.SREF) + body + _longs(Record.XY, *place) + ending


def _array(origin: Vector, repetition: Repetition | None) -> bytes | None:
    """The size and the three corners of an AREF, if the repetition can be one."""
    if not isinstance(repetition, Lattice):
        return None
    (x, y), (columns, rows, (dx, dy), (du, dv)) = origin, repetition
    corners = x, y, x + columns * dx, y + columns * dy, x + rows * du, y + rows * dv
    if max(columns, rows) > _MOST_IN_ARRAY or max(map(abs, corners)) > LARGEST:
        return None
    return _shorts(Record.COLROW, columns, rows) + _longs(Record.XY, *corners)


def _texts(label: Label, lost: Counter[str]) -> Iterator[bytes]:
    presentation, flags, magnification, angle = label.lettering
    opening = _record(Record.TEXT) + _shorts(Record.LAYER, label.layer.number)
    opening += _shorts(Record.TEXTTYPE, label.layer.datatype)
    if presentation is not None:
        opening += _shorts(Record.PRESENTATION, presentation, data_type=_BITS)
    if flags is not None:
        opening += _shorts(Record.STRANS, flags, data_type=_BITS)
    if magnification is not None:
        opening += _reals(Record.MAG, magnification)
    if angle is not None:
        opening += _reals(Record.ANGLE, angle)
    ending = _text(Record.STRING, label.text) + _properties(label.properties, lost)
    for place in _places(label.origin, label.repetition):
        yield opening + _longs(Record.XY, *place) + ending + _record(Record.ENDEL)


def _places(origin: Vector, repetition: Repetition | None) -> list[Vector]:
    if repetition is None:
        return [origin]
    return [(x, y) for x, y in (repetition.offsets + origin).tolist()]
