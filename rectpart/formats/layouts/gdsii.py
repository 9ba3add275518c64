"""Reading GDSII into a `Library`, one kind of element at a time.

Nothing carries over from one element to the next: a record that is left out has its default.
"""

import warnings
from collections import defaultdict
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.files import decode_narrow
from rectpart.formats.layout import Layer
from rectpart.formats.layouts.gathering import Contents, Rows, cells_of, numbered
from rectpart.formats.layouts.gdsii_records import Record, Records, decode_reals
from rectpart.formats.layouts.library import (
    Cell,
    Label,
    Lattice,
    Lettering,
    Library,
    Paths,
    Properties,
    Property,
    References,
    Repetition,
    Scatter,
    rounded,
)
from rectpart.geometry.arrays import Chains, Flags, Integers
from rectpart.geometry.numbers import quote

MIRRORED, ABSOLUTE_MAGNIFICATION, ABSOLUTE_ANGLE = 0x8000, 0x0004, 0x0002
"""The bits of STRANS."""
FLUSH, ROUND, SQUARE, EXTENDED = 0, 1, 2, 4
"""The values of PATHTYPE."""

_MISSING = -1


class _Groups:
    """The groups of records that some kinds of record open, as a table with a row for each."""

    def __init__(self, records: Records, *kinds: Record) -> None:
        self.records = records
        chosen = np.zeros(256, np.bool_)
        chosen[list(kinds)] = True
        groups = np.flatnonzero(chosen[records.group_kinds])
        self.openers = records.openers[groups]
        self.kinds = records.group_kinds[groups]
        self._row_of_group = np.full(len(records.openers), _MISSING, np.int32)
        self._row_of_group[groups] = np.arange(len(groups))

    def __len__(self) -> int:
        return len(self.openers)

    def holders(self) -> Integers:
        return np.searchsorted(self.records.of_kind(Record.BGNSTR), self.openers) - 1

    def every(self, kind: Record) -> tuple[Integers, NDArray[np.int32]]:
        """The records of a kind in these groups, and the row of each."""
        found = self.records.of_kind(kind) if len(self) else self.openers
        rows = self._row_of_group[self.records.groups[found]]
        return found[rows != _MISSING], rows[rows != _MISSING]

    def one(self, kind: Record, *, needed: bool | Flags = False) -> Integers:
        """The record of a kind in each row, or `_MISSING`."""
        found, rows = self.every(kind)
        self.records.refuse_any(found[1:][rows[1:] == rows[:-1]], "this {} record is repeated")
        column = np.full(len(self), _MISSING)
        column[rows] = found
        self.refuse(needed & (column == _MISSING), f"this {{}} has no {kind.name} record")
        return column

    def integers(self, kind: Record, dtype: str, default: int | Integers | None = None) -> Integers:
        """The number in each row's record of a kind. Without a default, there must be one."""
        found = self.one(kind, needed=default is None)
        column = np.full(len(self), 0 if default is None else default, np.int64)
        column[found != _MISSING] = self.records.numbers(found[found != _MISSING], dtype)
        return column

    def reals(self, kind: Record, default: float) -> NDArray[np.float64]:
        found = self.one(kind)
        column = np.full(len(self), default)
        words = self.records.numbers(found[found != _MISSING], ">u8")
        column[found != _MISSING] = decode_reals(words)
        return column

    def strings(self, kind: Record) -> list[bytes]:
        return self.records.strings(self.one(kind, needed=True))

    def layers(self, *datatypes: Record) -> Integers:
        datatype = sum(self.integers(kind, ">u2", 0) for kind in datatypes)
        return np.column_stack([self.integers(Record.LAYER, ">u2"), datatype])

    def chains(self, *, rings: bool = False) -> Chains:
        """The points of each row, which may fill several XY records. A ring loses its repeat."""
        found, rows = self.every(Record.XY)
        counts = self.records.sizes[found].astype(np.int64) // 8
        found, rows, counts = found[counts > 0], rows[counts > 0], counts[counts > 0]
        sizes = np.bincount(rows, counts, len(self)).astype(np.int64)
        self.refuse(sizes == 0, "this {} has no points")
        if rings:
            first = np.flatnonzero(np.diff(rows, prepend=-1))
            last = np.flatnonzero(np.diff(rows, append=len(self)))
            first_points = self.records.numbers(found[first], "u8")
            closed = (first_points == self.records.last_points(found[last])) & (sizes > 1)
            counts[last] -= closed
            sizes -= closed
        return Chains.of_sizes(self.records.points(found, counts), sizes)

    def properties(self) -> dict[int, Properties]:
        values, rows = self.every(Record.PROPVALUE)
        unnamed = self.records.kinds[values - 1] != Record.PROPATTR
        self.records.refuse_any(values[unnamed], "this {} does not follow a PROPATTR record")
        attributes = self.records.numbers(values - 1, ">u2").tolist()
        found: defaultdict[int, list[Property]] = defaultdict(list)
        for row, attribute, value in zip(
            rows.tolist(), attributes, self.records.strings(values), strict=True
        ):
            found[row].append(Property(attribute, (value,)))
        return {row: tuple(properties) for row, properties in found.items()}

    def refuse(self, rows: Flags, cause: str) -> None:
        self.records.refuse_any(self.openers[rows], cause)


def read_gdsii(data: bytes) -> Library:
    """Everything in a GDSII file. Raises `InputError` unless it can be read faithfully."""
    records = Records(data)
    header, cells = _Groups(records, Record.HEADER), _Groups(records, Record.BGNSTR)
    polygons, paths = _Groups(records, Record.BOUNDARY, Record.BOX), _Groups(records, Record.PATH)
    references, texts = _Groups(records, Record.SREF, Record.AREF), _Groups(records, Record.TEXT)
    unit, precision = _units(header)

    decoded = cache(decode_narrow)
    names, targets = numbered(
        list(map(decoded, cells.strings(Record.STRNAME))),
        list(map(decoded, references.strings(Record.SNAME))),
    )
    contents = Contents(
        names=names,
        defined=len(cells),
        cell_properties=cells.properties(),
        polygons=_rings(polygons),
        polygon_layers=polygons.layers(Record.DATATYPE, Record.BOXTYPE),
        polygon_rows=Rows(polygons.holders(), {}, polygons.properties()),
        paths=_paths(paths),
        path_layers=paths.layers(Record.DATATYPE),
        path_rows=Rows(paths.holders(), {}, paths.properties()),
        references=_references(references, targets, names),
        reference_holders=references.holders(),
        labels=_labels(texts),
        label_holders=texts.holders(),
    )
    found = cells_of(contents)
    _check_absolute_widths(found, paths)
    titles = records.strings(records.of_kind(Record.LIBNAME))
    return Library(
        found,
        unit,
        precision,
        name=decoded(titles[0]) if titles else "",
        properties=header.properties().get(0, ()),
        left_out=_left_out(records),
    )


def _units(header: _Groups) -> tuple[float, float]:
    """The user unit and the database unit, in metres."""
    record = header.one(Record.UNITS, needed=True)
    words = np.concatenate([header.records.numbers(record, ">u8", skip) for skip in (0, 8)])
    step, precision = decode_reals(words).tolist()
    if not (1e-30 < precision < 1e30 and 1e-30 * step < precision < 1e30 * step):
        header.records.refuse_any(record, f"its units are {step:g} and {precision:g}")
    return precision / step, precision


def _rings(polygons: _Groups) -> Chains:
    """A BOX stands for the bounding box of its points."""
    rings = polygons.chains(rings=True)
    is_box = polygons.kinds == Record.BOX
    if not is_box.any():
        return rings
    given = rings.take(np.flatnonzero(is_box))
    x0, y0 = np.minimum.reduceat(given.points, given.starts[:-1]).T
    x1, y1 = np.maximum.reduceat(given.points, given.starts[:-1]).T
    corners = np.column_stack([x0, y0, x1, y0, x1, y1, x0, y1]).reshape(-1, 2)
    boxes = Chains.of_sizes(corners, np.full(len(given), 4))
    order = np.arange(len(rings))
    order[is_box] = len(rings) + np.arange(len(boxes))
    return Chains.joined([rings, boxes]).take(order)


def _paths(paths: _Groups) -> Paths:
    types = paths.integers(Record.PATHTYPE, ">u2", FLUSH)
    known = np.isin(types, [FLUSH, ROUND, SQUARE, EXTENDED])
    paths.refuse(~known, "the type of this {} is not 0, 1, 2 or 4")
    widths = np.abs(paths.integers(Record.WIDTH, ">i4", 0))
    usual = np.where((types == ROUND) | (types == SQUARE), widths // 2, 0)
    extensions = [paths.integers(end, ">i4", usual) for end in (Record.BGNEXTN, Record.ENDEXTN)]
    return Paths(paths.chains(), widths, np.column_stack(extensions), types == ROUND)


def _check_absolute_widths(cells: tuple[Cell, ...], paths: _Groups) -> None:
    """A negative width is one that no reference magnifies. Tools disagree on whether it does."""
    absolute = set(paths.holders()[paths.integers(Record.WIDTH, ">i4", 0) < 0].tolist())
    if not absolute:
        return
    placed = [cell.references for cell in cells]
    magnified = {number for each in placed for number in each.cells[each.magnifications != 1]}
    waiting = list(magnified)
    while waiting:
        below = set(placed[waiting.pop()].cells) - magnified
        magnified |= below
        waiting += below
    if spoilt := absolute & magnified:
        name = quote(cells[min(spoilt)].name)
        raise _unfaithful(f"cell {name} is magnified, and has a path of absolute width")


def _references(references: _Groups, targets: Integers, names: list[str]) -> References:
    flags = references.integers(Record.STRANS, ">u2", 0)
    for bit, what in (ABSOLUTE_MAGNIFICATION, "magnification"), (ABSOLUTE_ANGLE, "angle"):
        for holder in references.holders()[flags & bit != 0][:1]:
            name = quote(names[holder])
            raise _unfaithful(f"a reference in cell {name} has the flag 'Absolute {what}'")
    places, is_array = references.chains(), references.kinds == Record.AREF
    references.refuse(
        places.sizes != np.where(is_array, 3, 1), "this {} has the wrong number of points"
    )
    return References(
        cells=targets,
        origins=places.points[places.starts[:-1]],
        mirrored=flags & MIRRORED != 0,
        magnifications=references.reals(Record.MAG, 1.0),
        angles=references.reals(Record.ANGLE, 0.0),
        repetitions=_arrays(references, places, np.flatnonzero(is_array)),
        properties=references.properties(),
    )


def _arrays(references: _Groups, places: Chains, rows: Integers) -> dict[int, Repetition]:
    """An AREF gives its origin, the point past its last column, and the point past its last row."""
    records = references.records
    found = references.one(Record.COLROW, needed=references.kinds == Record.AREF)[rows]
    counts = np.column_stack([records.numbers(found, ">u2", skip) for skip in (0, 2)])
    records.refuse_any(found[~counts.all(axis=1)], "an array has no columns or no rows")
    corners = places.take(rows).points.reshape(-1, 3, 2)
    reaches = corners[:, 1:] - corners[:, :1]
    steps, remainders = np.divmod(reaches, counts[:, :, None])
    arrays: dict[int, Repetition] = {
        row: Lattice(across, up, tuple(column_step), tuple(row_step))
        for row, (across, up), (column_step, row_step) in zip(
            rows.tolist(), counts.tolist(), steps.tolist(), strict=True
        )
    }
    if len(uneven := np.flatnonzero(remainders.any(axis=(1, 2)))):
        limits.SHAPES.check(int(counts[uneven].prod(axis=1, dtype=np.int64).sum()))
        arrays |= {int(rows[i]): _uneven_array(counts[i].tolist(), reaches[i]) for i in uneven}
        message = (
            f"byte {records.starts[found[uneven[0]]]}: the steps of an array are not whole "
            "database units, so its copies are rounded to them"
        )
        warnings.warn(message, InputWarning, stacklevel=2)
    return arrays


def _uneven_array(counts: list[int], reaches: Integers) -> Scatter:
    across, up = (
        rounded(np.outer(np.arange(count), reach) / count)
        for count, reach in zip(counts, reaches, strict=True)
    )
    return Scatter((up[:, None] + across).reshape(-1, 2))


def _labels(texts: _Groups) -> list[Label]:
    def optional(kind: Record, column: NDArray[Any]) -> NDArray[np.object_]:
        values = column.astype(object)
        values[texts.one(kind) == _MISSING] = None
        return values

    limits.SHAPES.check(len(texts))
    places, properties = texts.chains(), texts.properties()
    letterings = map(
        cache(Lettering),
        optional(Record.PRESENTATION, texts.integers(Record.PRESENTATION, ">u2", 0)),
        optional(Record.STRANS, texts.integers(Record.STRANS, ">u2", 0)),
        optional(Record.MAG, texts.reals(Record.MAG, 1.0)),
        optional(Record.ANGLE, texts.reals(Record.ANGLE, 0.0)),
    )
    layers = map(cache(Layer), *texts.layers(Record.TEXTTYPE).T.tolist())
    origins = zip(*places.points[places.starts[:-1]].T.tolist(), strict=True)
    labels = list(map(Label, texts.strings(Record.STRING), layers, origins, letterings))
    for row, each in properties.items():
        labels[row] = labels[row]._replace(properties=each)
    return labels


def _left_out(records: Records) -> dict[str, int]:
    kinds = {
        "NODE elements": Record.NODE,
        "ELFLAGS records": Record.ELFLAGS,
        "PLEX records": Record.PLEX,
    }
    return {name: count for name, kind in kinds.items() if (count := len(records.of_kind(kind)))}


def _unfaithful(cause: str) -> InputError:
    return InputError(f"the GDSII file cannot be read faithfully: {cause}")
