"""An OASIS file as a whole: its frame and its checksum, and then its rows as a `Library`."""

import warnings
import zlib
from collections.abc import Mapping
from functools import cache

import numpy as np

from rectpart.budget import UNLIMITED
from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.files import decode_narrow
from rectpart.formats.layout import Layer
from rectpart.formats.layouts.gathering import Contents, Rows, cells_of, numbered
from rectpart.formats.layouts.library import (
    Label,
    Lettering,
    Library,
    Paths,
    Properties,
    Property,
    References,
    Repetition,
)
from rectpart.formats.layouts.oasis.forms import Forms, near
from rectpart.formats.layouts.oasis.records import Records
from rectpart.formats.layouts.oasis.stream import Damage, Stream, too_far
from rectpart.formats.layouts.oasis.tables import RawProperty, StringNumber, Table
from rectpart.geometry.arrays import Chains, Integers
from rectpart.geometry.numbers import quote
from rectpart.progress import doing

MAGIC = b"%SEMI-OASIS\r\n"
STORED_POINTS = limits.Limit(2**27, "vertices, before flattening,")
"""As many as the largest GDSII file can hold."""

_START, _END, _END_SIZE = 1, 2, 256
_TABLE_OFFSETS = 12
_UNCHECKED, _CRC32, _BYTE_SUM = range(3)
_MICROMETRE = 1e-6
_BYTES_A_POINT = 40
_ABOUT_THE_ENCODING = (b"S_MAX_", b"S_CELL_OFFSET", b"S_BOUNDING_BOX", b"S_TOP_CELL")
"""Standard properties that help a reader through this one file, and would be wrong in another."""


def read_oasis(data: bytes) -> Library:
    """Everything in an OASIS file. Raises `InputError` unless it can be read faithfully."""
    doing("reading the OASIS file")
    if len(data) < len(MAGIC) + _END_SIZE or data[-_END_SIZE] != _END:
        raise InputError("the OASIS file is truncated: it has no END record")
    stream, records = Stream(data[:-_END_SIZE], len(MAGIC)), Records()
    try:
        steps_a_micrometre, offsets_at_end = _start(stream)
        _check_end(data, offsets_at_end)
        records.read(stream)
        contents = _contents(records)
        properties = _properties(records, records.file_properties).get(0, ())
    except Damage as error:
        raise InputError(f"the OASIS file is damaged: {error}") from None
    except OverflowError:
        raise too_far() from None
    _warn_past_32_bits(contents)
    return Library(
        cells_of(contents),
        _MICROMETRE,
        _MICROMETRE / steps_a_micrometre,
        properties=properties,
        layer_names=tuple(records.layer_names),
        left_out=dict(records.left_out),
    )


def _start(stream: Stream) -> tuple[float, bool]:
    """The database units in a micrometre, and whether END holds the offsets of the tables."""
    try:
        if not stream.data.startswith(MAGIC) or stream.unsigned() != _START:
            raise Damage("it has no START record")
        if (version := stream.string()) != b"1.0":
            found = quote(decode_narrow(version))
            raise InputError(f"the OASIS file is of version {found}, and only 1.0 is known")
        if not 1e-24 < (unit := stream.real()) < 1e24:
            raise Damage(f"its unit is {unit:g}")
        if not (offsets_at_end := bool(stream.unsigned())):
            _skip_offsets(stream)
    except IndexError:
        raise Damage("its START record does not end") from None
    return unit, offsets_at_end


def _skip_offsets(stream: Stream) -> None:
    for _ in range(_TABLE_OFFSETS):
        stream.unsigned()


def _check_end(data: bytes, has_offsets: bool) -> None:
    stream = Stream(data, len(data) - _END_SIZE + 1)
    try:
        if has_offsets:
            _skip_offsets(stream)
        stream.string()
        if (scheme := stream.unsigned()) == _UNCHECKED:
            return
        covered = memoryview(data)[: stream.at]
        signature = int.from_bytes(stream.take(4), "little")
    except IndexError:
        raise InputError("the OASIS file is truncated: its END record does not end") from None
    if scheme not in (_CRC32, _BYTE_SUM):
        raise Damage(f"there is no scheme {scheme} of validation")
    # Writers differ on whether the first line counts.
    for part in covered, covered[len(MAGIC) :]:
        if scheme == _CRC32 and zlib.crc32(part) == signature:
            return
        if scheme == _BYTE_SUM and np.frombuffer(part, np.uint8).sum(dtype=np.uint32) == signature:
            return
    raise Damage("its checksum is wrong")


def _contents(records: Records) -> Contents:
    name_of = cache(lambda name: decode_narrow(records.cell_names[name]))
    defined = list(map(name_of, records.cells))
    names, targets = numbered(defined, list(map(name_of, records.placed)))
    polygons, paths = records.polygons.by_column(), records.paths.by_column()
    placements = records.placements.by_column()
    return Contents(
        names=names,
        defined=len(defined),
        cell_properties=_cell_properties(records, defined),
        polygons=_placed(records.rings, polygons["form"], polygons["origin"]),
        polygon_layers=polygons["layer"].copy(),
        polygon_rows=_rows(records, records.polygons),
        paths=Paths(
            _placed(records.spines, paths["form"], paths["origin"]),
            near(paths["width"]),
            near(paths["extensions"]),
            paths["round"] == 1,
        ),
        path_layers=paths["layer"],
        path_rows=_rows(records, records.paths),
        references=References(
            targets,
            near(placements["origin"]),
            placements["mirrored"] == 1,
            np.array(records.magnifications),
            np.array(records.angles),
            records.placements.repetitions,
            _properties(records, records.placements.properties),
        ),
        reference_holders=placements["holder"],
        labels=_labels(records),
        label_holders=records.texts.by_column()["holder"],
    )


def _rows(records: Records, table: Table) -> Rows:
    holders = table.by_column()["holder"].copy()
    return Rows(holders, table.repetitions, _properties(records, table.properties))


def _placed(forms: Forms, numbers: Integers, origins: Integers) -> Chains:
    distinct = forms.decoded()
    numbers = np.where(numbers < 0, numbers + len(distinct), numbers)
    STORED_POINTS.check(total := int(distinct.sizes[numbers].sum()))
    UNLIMITED.check(_BYTES_A_POINT * total)
    chains = distinct.take(numbers)
    for axis in range(2):
        chains.points[:, axis] += np.repeat(near(origins[:, axis]), chains.sizes)
    near(chains.points)
    return chains


def _labels(records: Records) -> list[Label]:
    table, columns = records.texts, records.texts.by_column()
    limits.SHAPES.check(table.count)
    properties, plain = _properties(records, table.properties), Lettering()
    layers = map(cache(Layer), *columns["layer"].T.tolist())
    rows = zip(records.strings, layers, near(columns["origin"]).tolist(), strict=True)
    return [
        Label(
            records.text_strings[string],
            layer,
            (x, y),
            plain,
            table.repetitions.get(row),
            properties.get(row, ()),
        )
        for row, (string, layer, (x, y)) in enumerate(rows)
    ]


def _cell_properties(records: Records, defined: list[str]) -> dict[int, Properties]:
    """They may follow the cell, or its name."""
    found = _properties(records, records.cell_properties)
    numbers = {name: number for number, name in enumerate(defined)}
    for name, properties in _properties(records, records.cell_name_properties).items():
        if (number := numbers.get(decode_narrow(records.cell_names[name]))) is not None:
            found[number] = properties + found.get(number, ())
    return found


def _properties(records: Records, raw: Mapping[int, list[RawProperty]]) -> dict[int, Properties]:
    resolved = {
        row: tuple(filter(None, (_property(records, each) for each in properties)))
        for row, properties in raw.items()
    }
    return {row: properties for row, properties in resolved.items() if properties}


def _property(records: Records, raw: RawProperty) -> Property | None:
    name = records.property_names[raw.name]
    values = tuple(
        records.property_strings[value.number] if isinstance(value, StringNumber) else value
        for value in raw.values
    )
    match name, values:
        case b"S_GDS_PROPERTY", (int(attribute), bytes(text)):
            return Property(attribute, (text.rstrip(b"\0"),))
    if raw.standard and name.startswith(_ABOUT_THE_ENCODING):
        return None
    return Property(decode_narrow(name), values, raw.standard)


def _warn_past_32_bits(contents: Contents) -> None:
    references = contents.references
    origins = Chains(references.origins, np.arange(len(references) + 1))
    for chains, rows in (
        (contents.polygons, contents.polygon_rows),
        (contents.paths.spines, contents.path_rows),
        (origins, Rows(contents.reference_holders, references.repetitions, {})),
    ):
        if far := _rows_past_32_bits(chains, rows.repetitions):
            message = (
                f"cell {quote(contents.names[rows.holders[far[0]]])} has coordinates past 2^31 "
                "database units; they are read exactly, but many layout tools hold only 32 bits"
            )
            warnings.warn(message, InputWarning, stacklevel=2)
            return


def _rows_past_32_bits(chains: Chains, repetitions: Mapping[int, Repetition]) -> list[int]:
    distinct = {id(each): each for each in repetitions.values()}  # A long one may recur often.
    bounds = {key: each.bounds for key, each in distinct.items()}
    reaches = np.array([bounds[id(each)] for each in repetitions.values()], np.int64).reshape(-1, 4)
    if _extent(chains.points) + _extent(reaches) < 2**31:
        return []
    low = np.minimum.reduceat(chains.points, chains.starts[:-1])
    high = np.maximum.reduceat(chains.points, chains.starts[:-1])
    low[list(repetitions)] += reaches[:, :2]
    high[list(repetitions)] += reaches[:, 2:]
    return np.flatnonzero(((low < -(2**31)) | (high >= 2**31)).any(axis=1)).tolist()


def _extent(coordinates: Integers) -> int:
    return int(max(coordinates.max(initial=0), -coordinates.min(initial=0)))
