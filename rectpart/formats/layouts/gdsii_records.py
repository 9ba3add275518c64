"""The records of a GDSII file: where each one starts, and whether it may stand there.

A record is two bytes of length, a byte for its kind, a byte for the type of its data, and the
data. Following the lengths is the only step that takes the records one by one. Everything after
it works on arrays with an entry for each record.
"""

import math
from enum import IntEnum
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from rectpart.errors import InputError
from rectpart.formats.limits import Limit
from rectpart.geometry.arrays import Chains, Integers, batches

RECORDS = Limit(100_000_000, "records")
HEAD = 4
"""The bytes of a record that come before its data."""
_WINDOW = 2**18
"""How many bytes, or points, are worked on at a time, so that scratch arrays stay small."""


class Record(IntEnum):
    """Every kind of record in release 6 of the format."""

    HEADER, BGNLIB, LIBNAME, UNITS, ENDLIB, BGNSTR, STRNAME, ENDSTR = range(0x00, 0x08)
    BOUNDARY, PATH, SREF, AREF, TEXT, LAYER, DATATYPE, WIDTH = range(0x08, 0x10)
    XY, ENDEL, SNAME, COLROW, TEXTNODE, NODE, TEXTTYPE, PRESENTATION = range(0x10, 0x18)
    SPACING, STRING, STRANS, MAG, ANGLE, UINTEGER, USTRING, REFLIBS = range(0x18, 0x20)
    FONTS, PATHTYPE, GENERATIONS, ATTRTABLE, STYPTABLE, STRTYPE, ELFLAGS, ELKEY = range(0x20, 0x28)
    LINKTYPE, LINKKEYS, NODETYPE, PROPATTR, PROPVALUE, BOX, BOXTYPE, PLEX = range(0x28, 0x30)
    BGNEXTN, ENDEXTN, TAPENUM, TAPECODE, STRCLASS, RESERVED, FORMAT, MASK = range(0x30, 0x38)
    ENDMASKS, LIBDIRSIZE, SRFNAME, LIBSECUR = range(0x38, 0x3C)


def _kinds(names: str) -> list[Record]:
    return [Record[name] for name in names.split()]


_IN_ELEMENT = "XY ENDEL PROPATTR PROPVALUE ELFLAGS PLEX ELKEY"
_IN_CELL = "BOUNDARY PATH SREF AREF TEXT NODE BOX ENDSTR"
_MAY_FOLLOW = {
    Record.HEADER: "BGNLIB LIBNAME UNITS PROPATTR PROPVALUE BGNSTR ENDLIB REFLIBS FONTS ATTRTABLE "
    "STYPTABLE GENERATIONS FORMAT MASK ENDMASKS LIBDIRSIZE SRFNAME LIBSECUR TAPENUM TAPECODE",
    Record.BGNSTR: f"STRNAME STRCLASS STRTYPE PROPATTR PROPVALUE {_IN_CELL}",
    Record.BOUNDARY: f"LAYER DATATYPE {_IN_ELEMENT}",
    Record.BOX: f"LAYER BOXTYPE {_IN_ELEMENT}",
    Record.PATH: f"LAYER DATATYPE PATHTYPE WIDTH BGNEXTN ENDEXTN {_IN_ELEMENT}",
    Record.SREF: f"SNAME STRANS MAG ANGLE {_IN_ELEMENT}",
    Record.AREF: f"SNAME STRANS MAG ANGLE COLROW {_IN_ELEMENT}",
    Record.TEXT: "LAYER TEXTTYPE PRESENTATION PATHTYPE WIDTH STRANS MAG ANGLE STRING "
    + _IN_ELEMENT,
    Record.NODE: f"LAYER NODETYPE {_IN_ELEMENT}",
    Record.ENDEL: _IN_CELL,
    Record.ENDSTR: "BGNSTR ENDLIB",
}
"""The grammar. A key opens a group of records, which lasts until the next key. The kinds that
appear nowhere were never released or were withdrawn, so nobody knows what they would mean."""

_DATA_SIZES = {
    0: "BOUNDARY PATH SREF AREF TEXT NODE BOX ENDEL ENDSTR ENDLIB",
    2: "LAYER DATATYPE TEXTTYPE BOXTYPE PATHTYPE PRESENTATION STRANS PROPATTR",
    4: "WIDTH BGNEXTN ENDEXTN COLROW",
    8: "MAG ANGLE",
    16: "UNITS",
}
_DATA_TYPES = {3: "XY WIDTH BGNEXTN ENDEXTN", 5: "MAG ANGLE UNITS"}
_ANY = -1


def _table(kinds_by_value: dict[int, str]) -> NDArray[np.int8]:
    table = np.full(256, _ANY, np.int8)
    for value, names in kinds_by_value.items():
        table[_kinds(names)] = value
    return table


def encode_real(value: float) -> bytes:
    """A real of GDSII: a sign, seven bits for a power of 16, and 56 bits of fraction.

    >>> encode_real(1.0).hex(), decode_reals(np.frombuffer(encode_real(-0.001), ">u8")).tolist()
    ('4110000000000000', [-0.001])
    """
    if not value:
        return bytes(8)
    power = -(-math.frexp(value)[1] // 4)
    fraction = int(math.ldexp(abs(value), 56 - 4 * power))
    return bytes([128 * (value < 0) + 64 + power]) + fraction.to_bytes(7)


def decode_reals(words: NDArray[np.uint64]) -> NDArray[np.float64]:
    top, fraction = (words >> 56).astype(np.int32), words & (2**56 - 1)
    sizes = np.ldexp(fraction.astype(np.float64), 4 * (top % 128 - 64) - 56)
    return np.where(top >= 128, -sizes, sizes)


class Records:
    """All the records of a file that keeps to the grammar, known by their numbers."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.starts = self._follow_lengths()
        self.kinds: NDArray[np.uint8] = self._at_every_byte("u1")[self.starts + 2]
        self.sizes = np.diff(self.starts, append=self.starts[-1] + HEAD) - HEAD
        """Of the data."""
        opens = np.zeros(256, np.bool_)
        opens[list(_MAY_FOLLOW)] = True
        is_opener = opens[self.kinds]
        self.openers = np.flatnonzero(is_opener)
        """The record that opens each group."""
        self.groups = np.cumsum(is_opener, dtype=np.int32) - 1
        """The group of each record."""
        self.group_kinds = self.kinds[self.openers]
        self._check_grammar()
        self._check_data()

    def of_kind(self, kind: Record) -> Integers:
        return np.flatnonzero(self.kinds == kind.value)

    def numbers(self, records: Integers, dtype: str, skip: int = 0) -> NDArray[Any]:
        """The number that each record holds, after `skip` bytes of its data."""
        return self._at_every_byte(dtype)[self.starts[records] + (HEAD + skip)]

    def strings(self, records: Integers) -> list[bytes]:
        firsts = self.starts[records] + HEAD
        bounds = zip(firsts.tolist(), (firsts + self.sizes[records]).tolist(), strict=True)
        return [self.data[start:stop].rstrip(b"\0") for start, stop in bounds]

    def points(self, records: Integers, counts: Integers) -> Integers:
        """The first so many points of each of these XY records."""
        found = Chains.of_sizes(np.empty((counts.sum(), 2), np.int64), counts)
        pairs = self._at_every_byte("u8")
        for start, stop in batches(found.starts, _WINDOW):
            block = found.between(start, stop)
            origins = self.starts[records[start:stop]] + HEAD - 8 * block.starts[:-1]
            places = np.repeat(origins, block.sizes) + np.arange(0, 8 * len(block.points), 8)
            block.points[:] = pairs[places].view(">i4").reshape(-1, 2)
        return found.points

    def last_points(self, records: Integers) -> NDArray[np.uint64]:
        """The last point of each of these XY records, as one number that is good for comparing."""
        return self._at_every_byte("u8")[self.starts[records + 1] - 8]

    def refuse_any(self, records: Integers, cause: str) -> None:
        """Raise for the first of these records, if there is one. `{}` stands for its kind."""
        if len(records):
            kind = int(self.kinds[records[0]])
            name = Record(kind).name if kind < len(Record) else f"0x{kind:02X}"
            _damaged(int(self.starts[records[0]]), cause.format(name))

    def _at_every_byte(self, dtype: str) -> NDArray[Any]:
        """The file as overlapping numbers: entry i is the one that starts at byte i."""
        count = max(len(self.data) - np.dtype(dtype).itemsize + 1, 0)
        return np.ndarray(count, dtype, self.data, strides=1)

    def _follow_lengths(self) -> NDArray[np.int32]:
        """Where each record starts, up to ENDLIB."""
        lengths = self._at_every_byte(">u2")[: max(len(self.data) - HEAD + 1, 0)]
        windows: list[NDArray[np.int32]] = []
        base = count = 0
        while base < len(lengths):
            steps = np.maximum(lengths[base : base + _WINDOW], HEAD).data
            found, at, end = [], 0, len(steps)
            while at < end:
                found.append(at)
                at += steps[at]
            starts = np.array(found, np.int32) + base
            is_last = self._at_every_byte("u1")[starts + 2] == Record.ENDLIB.value
            is_broken = lengths[starts] < HEAD
            for stop in np.flatnonzero(is_last | is_broken)[:1]:
                if is_broken[stop]:
                    _damaged(starts[stop], f"a record cannot have {lengths[starts[stop]]} bytes")
                self._check_padding(int(starts[stop]) + HEAD)
                return np.concatenate([*windows, starts[: stop + 1]])
            windows.append(starts)
            base, count = base + at, count + len(starts)
            RECORDS.check(count)
        raise InputError(f"byte {len(self.data)}: the GDSII file is truncated")

    def _check_padding(self, end: int) -> None:
        if self.data.count(0, end) < len(self.data) - end:
            raise InputError(f"byte {end}: the GDSII library ends here, but the file goes on")

    def _check_grammar(self) -> None:
        if self.kinds[0] != Record.HEADER:
            _damaged(0, "it does not start with a HEADER record")
        allowed = np.zeros((256, 256), np.bool_)
        for opener, names in _MAY_FOLLOW.items():
            allowed[opener, _kinds(names)] = True
        fits = allowed[self.group_kinds[self.groups[:-1]], self.kinds[1:]]
        misplaced = np.flatnonzero(~fits)[:1] + 1
        unknown = ~np.isin(self.kinds[misplaced], [Record.HEADER, *allowed.nonzero()[1]])
        self.refuse_any(misplaced[unknown], "a record of the kind {} has no agreed meaning")
        self.refuse_any(misplaced, "a record of the kind {} cannot be here")

    def _check_data(self) -> None:
        sizes, types = _table(_DATA_SIZES)[self.kinds], _table(_DATA_TYPES)[self.kinds]
        wrong = (sizes != _ANY) & (sizes != self.sizes)
        wrong |= (self.kinds == Record.XY.value) & (self.sizes & 7 != 0)
        self.refuse_any(np.flatnonzero(wrong), "this {} record has the wrong length")
        wrong = (types != _ANY) & (types != self._at_every_byte("i1")[self.starts + 3])
        self.refuse_any(np.flatnonzero(wrong), "this {} record has the wrong type of data")


def _damaged(byte: int, cause: str) -> NoReturn:
    raise InputError(f"byte {byte}: the GDSII file is damaged: {cause}")
