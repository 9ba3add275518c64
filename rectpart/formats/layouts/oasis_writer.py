"""A `Library` as the bytes of an OASIS file, with each cell deflated, and a checksum.

Almost everything in OASIS is an unsigned integer of seven bits a byte. Plain rectangles, which are
nearly all that we write, are encoded as one table of those. Other records state every field.
"""

import struct
import zlib
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rectpart.formats.layouts.library import (
    Cell,
    Label,
    LayerName,
    Lettering,
    Library,
    Paths,
    Properties,
    Repetition,
    Scatter,
    Shapes,
    Vector,
)
from rectpart.geometry.arrays import Flags, Integers, run_heads

LARGEST = 2**48

_MAGIC = b"%SEMI-OASIS\r\n"
_START, _END, _LAYER_NAME, _TEXT_LAYER_NAME, _CELL, _ABSOLUTE, _RELATIVE = 1, 2, 11, 12, 14, 15, 16
_PLACEMENT, _TURNED_PLACEMENT, _TEXT, _RECTANGLE, _POLYGON, _PATH = 17, 18, 19, 20, 21, 22
_CIRCLE, _PROPERTY, _DEFLATED = 27, 28, 34
_END_SIZE, _CRC32 = 256, 1

# The bits of a shape's first byte, which say what fields follow.
_LAYER, _DATATYPE, _REPEATED, _Y, _X, _HEIGHT, _WIDTH, _EXTENSIONS = (2**i for i in range(8))
_POINTS = _RADIUS = _HEIGHT
_PLACED = _LAYER | _DATATYPE | _X | _Y

_BATCH = 2**16


class _Figure(NamedTuple):
    """What the records of polygons, paths and circles do not have in common."""

    kind: int
    bits: int
    fields: bytes
    origin: Vector


def oasis_bytes(library: Library, lost: Counter[str]) -> Iterator[bytes]:
    """The file in pieces. What OASIS has no record for is counted in `lost`."""
    checksum = 0
    for piece in _before_checksum(library, lost):
        checksum = zlib.crc32(piece, checksum)
        yield piece
    yield struct.pack("<I", checksum)


def _before_checksum(library: Library, lost: Counter[str]) -> Iterator[bytes]:
    steps_a_micrometre = float(f"{1e-6 / library.precision:.14g}")
    no_tables = bytes(13)
    yield _MAGIC + _unsigned(_START) + _string(b"1.0") + _real(steps_a_micrometre) + no_tables
    yield _properties(library.properties)
    yield from map(_layer_name, library.layer_names)
    for cell in library.cells:
        if not cell.absent:
            yield _unsigned(_CELL) + _string(cell.name.encode()) + _properties(cell.properties)
            is_plain = _plain_rectangles(cell.shapes)
            others = [*_shapes(cell.shapes, np.flatnonzero(~is_plain), lost)]
            others += _placements(cell, library)
            others += (_text(label, lost) for label in cell.labels)
            yield _deflated(b"".join(others))
            plain = np.flatnonzero(is_plain)
            for first in range(0, len(plain), _BATCH):
                yield _deflated(_rectangles(cell.shapes, plain[first : first + _BATCH]))
    padding = bytes(_END_SIZE - 8)  # less the kind, two bytes of length, the scheme and the sum
    yield _unsigned(_END) + _string(padding) + _unsigned(_CRC32)


def _deflated(records: bytes) -> bytes:
    packed = zlib.compress(records, 3, wbits=-15)
    block = _unsigned(_DEFLATED, 0, len(records), len(packed)) + packed
    return min(records, block, key=len)


def _unsigned(*values: int) -> bytes:
    encoded = bytearray()
    for value in values:
        while value > 127:
            encoded.append(value & 127 | 128)
            value >>= 7
        encoded.append(value)
    return bytes(encoded)


def _signed(*values: int) -> bytes:
    return _unsigned(*(2 * abs(value) + (value < 0) for value in values))


def _string(text: bytes) -> bytes:
    return _unsigned(len(text)) + text


def _real(value: float) -> bytes:
    if value.is_integer() and abs(value) < 2**31:
        return _unsigned(int(value < 0), abs(int(value)))
    return _unsigned(7) + struct.pack("<d", value)


def _step(step: Vector) -> bytes:
    """A displacement in any direction."""
    dx, dy = step
    return _unsigned(4 * abs(dx) + 2 * (dx < 0) + 1) + _signed(dy)


def _steps(points: Integers) -> bytes:
    return b"".join(map(_step, np.diff(points, axis=0).tolist()))


def _point_list(points: Integers) -> bytes:
    return _unsigned(4, len(points) - 1) + _steps(points)


def _repetition(repetition: Repetition | None) -> bytes:
    """Empty if there is but one copy."""
    if repetition is None or repetition.copies == 1:
        return b""
    if isinstance(repetition, Scatter):
        return _unsigned(10, repetition.copies - 2) + _steps(repetition.offsets)
    columns, rows, column_step, row_step = repetition
    if columns > 1 and rows > 1:
        return _unsigned(8, columns - 2, rows - 2) + _step(column_step) + _step(row_step)
    return _unsigned(9, repetition.copies - 2) + _step(column_step if columns > 1 else row_step)


def _properties(properties: Properties) -> bytes:
    """The standard's own, but for those of GDSII, describe the file that they were in."""
    records = b""
    for name, values, standard in properties:
        if isinstance(name, int):
            values, standard = (name, *values), True
            name = "S_GDS_PROPERTY"
        elif standard:
            continue
        count_follows, name_follows = 0xF0, 0x04
        records += bytes([_PROPERTY, count_follows | name_follows | standard])
        records += _string(name.encode()) + _unsigned(len(values))
        records += b"".join(_value(value, binary=standard) for value in values)
    return records


def _value(value: int | float | bytes, binary: bool) -> bytes:
    if isinstance(value, float):
        return _real(value)
    if isinstance(value, int):
        return _unsigned(8, value) if value >= 0 else _unsigned(9) + _signed(value)
    is_plain = not binary and value.isascii() and value.decode().isprintable()
    return _unsigned(10 if is_plain else 11) + _string(value)


def _layer_name(named: LayerName) -> bytes:
    record = _unsigned(_TEXT_LAYER_NAME if named.of_labels else _LAYER_NAME)
    record += _string(named.name.encode())
    for least, greatest in named.numbers, named.datatypes:
        record += _unsigned(2, least) if greatest is None else _unsigned(4, least, greatest)
    return record


def _plain_rectangles(shapes: Shapes) -> Flags:
    """Those that run counterclockwise from their least corner, and have nothing attached."""
    is_plain = shapes.rings.sizes == 4
    is_plain[shapes.first_path :] = False
    is_plain[[*shapes.properties, *shapes.repetitions]] = False
    firsts, (x, y) = shapes.rings.starts[:-1][is_plain], shapes.rings.points.T
    (x0, x1, x2, x3), (y0, y1, y2, y3) = ([axis[firsts + i] for i in range(4)] for axis in (x, y))
    is_plain[is_plain] = (x0 == x3) & (x1 == x2) & (y0 == y1) & (y2 == y3) & (x0 < x1) & (y0 < y2)
    return np.asarray(is_plain)


def _rectangles(shapes: Shapes, rows: Integers) -> bytes:
    """Each is placed from the one before, and leaves out the fields that they share."""
    firsts = shapes.rings.starts[rows]
    low, high = shapes.rings.points[firsts], shapes.rings.points[firsts + 2]
    moves = np.diff(low, axis=0, prepend=low[:1] * 0)
    fields = np.column_stack([shapes.layers[rows], high - low, 2 * np.abs(moves) + (moves < 0)])
    stated = np.column_stack([*map(run_heads, fields.T[:4]), moves != 0])
    stated[0] = True
    bits = stated @ np.array([_LAYER, _DATATYPE, _WIDTH, _HEIGHT, _X, _Y])

    table = np.column_stack([np.full(len(rows), _RECTANGLE), bits, fields])
    numbers = table[np.column_stack([np.ones((len(rows), 2), bool), stated])]
    first = 8  # numbers, which place the first rectangle absolutely
    opening = _unsigned(_ABSOLUTE, *numbers[:first].tolist(), _RELATIVE)
    return opening + _unsigned_array(numbers[first:])


def _unsigned_array(numbers: Integers) -> bytes:
    digits = int(numbers.max(initial=0)).bit_length() // 7 + 1
    table = np.empty((len(numbers), digits), np.uint8)
    used = np.ones(table.shape, bool)
    for digit in range(digits):
        rest = numbers >> 7
        table[:, digit] = numbers & 127 | (rest > 0) << 7
        used[:, digit + 1 :] = rest[:, None] > 0
        numbers = rest
    return table[used].tobytes()


def _shapes(shapes: Shapes, rows: Integers, lost: Counter[str]) -> Iterator[bytes]:
    for row in rows.tolist():
        path = row - shapes.first_path
        figure = _path(shapes.paths, path) if path >= 0 else None
        if figure is None and len(ring := shapes.rings[row]) >= 3:
            figure = _Figure(_POLYGON, _POINTS, _point_list(ring), ring[0].tolist())
            lost["centre lines of round or odd paths"] += path >= 0
        if figure is None:
            lost["polygons of under three points"] += 1
            continue
        repetition = _repetition(shapes.repetitions.get(row))
        yield bytes([figure.kind, figure.bits | _PLACED | _REPEATED * bool(repetition)])
        yield _unsigned(*shapes.layers[row].tolist()) + figure.fields + _signed(*figure.origin)
        yield repetition + _properties(shapes.properties.get(row, ()))


def _path(paths: Paths, path: int) -> _Figure | None:
    """None for an odd width, and for round ends on anything but a circle."""
    spine, extensions = paths.spines[path], paths.extensions[path].tolist()
    radius, is_odd = divmod(int(paths.widths[path]), 2)
    if is_odd:
        return None
    if not paths.round_ends[path]:
        both_stated = 0b1111
        fields = _unsigned(radius, both_stated) + _signed(*extensions) + _point_list(spine)
        return _Figure(_PATH, _EXTENSIONS | _WIDTH | _POINTS, fields, spine[0].tolist())
    if len(spine) == 1 and extensions == [radius, radius]:
        return _Figure(_CIRCLE, _RADIUS, _unsigned(radius), spine[0].tolist())
    return None


def _placements(cell: Cell, library: Library) -> Iterator[bytes]:
    named_and_placed, repeated, magnified_and_turned = 0b1011_0000, 0b1000, 0b110
    placed = cell.references
    columns = placed.cells, placed.origins, placed.mirrored, placed.magnifications, placed.angles
    for row, fields in enumerate(zip(*(column.tolist() for column in columns), strict=True)):
        target, origin, mirrored, magnification, angle = fields
        repetition = _repetition(placed.repetitions.get(row))
        bits = named_and_placed | repeated * bool(repetition) | mirrored
        name = _string(library.cells[target].name.encode())
        if magnification == 1 and angle % 90 == 0:
            yield bytes([_PLACEMENT, bits | int(angle // 90 % 4) << 1]) + name
        else:
            yield bytes([_TURNED_PLACEMENT, bits | magnified_and_turned]) + name
            yield _real(magnification) + _real(angle)
        yield _signed(*origin) + repetition + _properties(placed.properties.get(row, ()))


def _text(label: Label, lost: Counter[str]) -> bytes:
    lost["sizes and alignments of labels"] += label.lettering != Lettering()
    string_follows, repetition = 0b0100_0000, _repetition(label.repetition)
    record = bytes([_TEXT, string_follows | _PLACED | _REPEATED * bool(repetition)])
    record += _string(label.text) + _unsigned(*label.layer) + _signed(*label.origin)
    return record + repetition + _properties(label.properties)
