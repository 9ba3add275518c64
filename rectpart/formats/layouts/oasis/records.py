"""The records of an OASIS file, followed one by one and written down as rows.

A record gives only what has changed: the rest is in modal variables, which every cell starts
without. Its first byte says which fields it has, and the docstrings below spell out those bits
as the standard does, from the highest to the lowest. Names may be given by a number that is
defined later, so they are left as they come.
"""

import re
import zlib
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import partial
from typing import NoReturn

from rectpart.errors import InputError
from rectpart.formats import limits
from rectpart.formats.files import decode_narrow
from rectpart.formats.layouts.library import LayerName, Repetition
from rectpart.formats.layouts.oasis.forms import Forms, compact_trapezoid, trapezoid
from rectpart.formats.layouts.oasis.stream import Damage, Stream, too_far
from rectpart.formats.layouts.oasis.tables import (
    Name,
    Names,
    RawProperty,
    StringNumber,
    Table,
    Values,
)

RECORDS = limits.Limit(30_000_000, "records")
_NOT_PADDING = re.compile(rb"[^\0]|\Z")
_X, _Y, _REPEATED, _DATATYPE, _LAYER = 0x10, 0x08, 0x04, 0x02, 0x01
"""The bits that end the first byte of every shape and text: XYRDL."""


class _Modal:
    cell_in_hand: int
    layer: int
    datatype: int
    width: int
    height: int
    polygon_point_list: int
    path_point_list: int
    half_width: int
    start_extension: int
    end_extension: int
    ctrapezoid_type: int
    radius: int
    placed_cell: Name
    text_string: Name
    text_layer: int
    text_type: int
    repetition: Repetition
    property_name: Name
    property_values: Values
    property_is_standard: bool
    relative: bool = False

    def __getattr__(self, unset: str) -> NoReturn:
        if unset == "cell_in_hand":
            raise Damage("this record is outside any cell")
        raise Damage(f"this record repeats the {unset.replace('_', ' ')}, but none has been given")


class Records:
    """What the records between START and END say."""

    def __init__(self) -> None:
        self.polygons = Table("layer", "form")
        self.paths = Table("layer", "form", "width", "extensions", "round")
        self.placements = Table("mirrored")
        self.texts = Table("layer")
        self.rings, self.spines = Forms(closed=True), Forms(closed=False)
        self.placed: list[Name] = []
        self.magnifications, self.angles = array("d"), array("d")
        self.strings: list[Name] = []

        self.cells: list[Name] = []
        self.cell_names, self.text_strings = Names("CELLNAME"), Names("TEXTSTRING")
        self.property_names, self.property_strings = Names("PROPNAME"), Names("PROPSTRING")
        self.layer_names: list[LayerName] = []
        self.file_properties: defaultdict[int, list[RawProperty]] = defaultdict(list)
        self.cell_properties: defaultdict[int, list[RawProperty]] = defaultdict(list)
        self.cell_name_properties: defaultdict[int, list[RawProperty]] = defaultdict(list)
        self.left_out: Counter[str] = Counter()

        self._modal = _Modal()
        self._owner: tuple[defaultdict[int, list[RawProperty]], int] | None
        self._owner = self.file_properties, 0
        """Where a property would belong: with the last record that can have one."""
        self._count = self._unpacked = 0
        self._in_block = False
        self._readers: dict[int, Callable[[Stream], None]] = {
            0: self._pad,
            3: partial(self._name, self.cell_names, False),
            4: partial(self._name, self.cell_names, True),
            5: partial(self._name, self.text_strings, False),
            6: partial(self._name, self.text_strings, True),
            7: partial(self._name, self.property_names, False),
            8: partial(self._name, self.property_names, True),
            9: partial(self._name, self.property_strings, False),
            10: partial(self._name, self.property_strings, True),
            11: partial(self._layer_name, of_labels=False),
            12: partial(self._layer_name, of_labels=True),
            13: lambda stream: self._cell(stream.unsigned()),
            14: lambda stream: self._cell(stream.string()),
            15: partial(self._xy_mode, relative=False),
            16: partial(self._xy_mode, relative=True),
            17: partial(self._placement, general=False),
            18: partial(self._placement, general=True),
            19: self._text,
            20: self._rectangle,
            21: self._polygon,
            22: self._path,
            23: partial(self._trapezoid, has_a=True, has_b=True),
            24: partial(self._trapezoid, has_a=True, has_b=False),
            25: partial(self._trapezoid, has_a=False, has_b=True),
            26: self._compact_trapezoid,
            27: self._circle,
            28: self._property,
            29: self._same_property,
            30: partial(self._extension_name, explicit=False),
            31: partial(self._extension_name, explicit=True),
            32: self._extension_element,
            33: self._extension_geometry,
            34: self._block,
        }

    def read(self, stream: Stream) -> None:
        """All the records from here to the end of the stream."""
        readers, end, start = self._readers, len(stream.data), stream.at
        try:
            while (start := stream.at) < end:
                if (kind := stream.unsigned()) not in readers:
                    raise Damage(f"a record of the kind {kind} cannot be here")
                readers[kind](stream)
                self._count += 1
                if not self._count & 0xFFFF:
                    RECORDS.check(self._count)
        except OverflowError:
            raise too_far() from None
        except (Damage, IndexError) as error:
            cause = str(error) if isinstance(error, Damage) else "this record does not end"
            if self._in_block:
                self._in_block = False
                raise Damage(f"at byte {start} of this compressed block, {cause}") from None
            raise InputError(f"byte {start}: the OASIS file is damaged: {cause}") from None

    # ---- The frame

    def _pad(self, stream: Stream) -> None:
        if match := _NOT_PADDING.search(stream.data, stream.at):
            stream.at = match.start()

    def _block(self, stream: Stream) -> None:
        if self._in_block:
            raise Damage("there is another compressed block")
        if method := stream.unsigned():
            raise Damage(f"there is no method {method} of compression")
        size, packed = stream.unsigned(), stream.string()
        self._unpacked += size
        limits.UNPACKED_SIZE.check(self._unpacked)
        try:
            data = zlib.decompressobj(-zlib.MAX_WBITS).decompress(packed, size + 1)
        except zlib.error as error:
            raise Damage(f"this block cannot be unpacked ({error})") from None
        if len(data) != size:
            raise Damage(f"this block does not unpack to the {size:,} bytes that it states")
        self._in_block = True
        self.read(Stream(data))
        self._in_block = False

    def _forget(self) -> None:
        """A cell or a name ends the cell before it, and resets the modal variables."""
        self._modal, self._owner = _Modal(), None
        for table in self.polygons, self.placements, self.texts:
            table.x = table.y = 0

    def _name(self, names: Names, explicit: bool, stream: Stream) -> None:
        self._forget()
        number = names.read(stream, explicit)
        if names is self.cell_names:
            self._owner = self.cell_name_properties, number

    def _layer_name(self, stream: Stream, *, of_labels: bool) -> None:
        self._forget()
        name = decode_narrow(stream.string())
        self.layer_names.append(LayerName(name, stream.interval(), stream.interval(), of_labels))

    def _cell(self, name: Name) -> None:
        self._forget()
        self._modal.cell_in_hand = len(self.cells)
        self._owner = self.cell_properties, len(self.cells)
        self.cells.append(name)

    def _xy_mode(self, stream: Stream, *, relative: bool) -> None:
        self._modal.relative = relative

    # ---- Elements

    def _place(self, stream: Stream, bits: int, table: Table, own: tuple[int, ...]) -> None:
        """Read the position and the repetition with which every element ends, and add its row."""
        modal = self._modal
        pen = self.polygons if table is self.paths else table
        if bits & _X:
            pen.x = stream.signed() + (pen.x if modal.relative else 0)
        if bits & _Y:
            pen.y = stream.signed() + (pen.y if modal.relative else 0)
        if bits & _REPEATED:
            modal.repetition = stream.repetition() or modal.repetition
            table.repetitions[table.count] = modal.repetition
        table.numbers.extend((modal.cell_in_hand, pen.x, pen.y, *own))
        self._owner = table.properties, table.count
        table.count += 1

    def _placement(self, stream: Stream, *, general: bool) -> None:
        """CNXYRAAF, with quarter turns in AA; or in general CNXYRMAF."""
        modal, bits = self._modal, stream.byte()
        if bits & 0x80:
            modal.placed_cell = stream.unsigned() if bits & 0x40 else stream.string()
        self.placed.append(modal.placed_cell)
        if general:
            self.magnifications.append(stream.real() if bits & 0x04 else 1)
            self.angles.append(stream.real() if bits & 0x02 else 0)
        else:
            self.magnifications.append(1)
            self.angles.append(90 * (bits >> 1 & 3))
        self._place(stream, bits >> 1, self.placements, (bits & 0x01,))

    def _text(self, stream: Stream) -> None:
        """0CNXYRTL"""
        modal, bits = self._modal, stream.byte()
        if bits & 0x40:
            modal.text_string = stream.unsigned() if bits & 0x20 else stream.string()
        if bits & _LAYER:
            modal.text_layer = stream.unsigned()
        if bits & _DATATYPE:
            modal.text_type = stream.unsigned()
        self.strings.append(modal.text_string)
        self._place(stream, bits, self.texts, (modal.text_layer, modal.text_type))

    def _shape(self, stream: Stream) -> int:
        """Read the bits, the layer and the datatype with which every shape starts."""
        bits = stream.byte()
        if bits & _LAYER:
            self._modal.layer = stream.unsigned()
        if bits & _DATATYPE:
            self._modal.datatype = stream.unsigned()
        return bits

    def _size(self, stream: Stream, bits: int) -> None:
        if bits & 0x40:
            self._modal.width = stream.unsigned()
        if bits & 0x20:
            self._modal.height = stream.unsigned()

    def _ring(self, stream: Stream, bits: int, form: int) -> None:
        self._place(stream, bits, self.polygons, (self._modal.layer, self._modal.datatype, form))

    def _rectangle(self, stream: Stream) -> None:
        """SWHXYRDL, where S is for a square."""
        modal, bits = self._modal, self._shape(stream)
        self._size(stream, bits)
        if bits & 0x80:
            if bits & 0x20:
                raise Damage("a square cannot have a height")
            modal.height = modal.width
        w, h = modal.width, modal.height
        self._ring(stream, bits, self.rings.of_corners(((0, 0), (w, 0), (w, h), (0, h))))

    def _polygon(self, stream: Stream) -> None:
        """00PXYRDL"""
        modal, bits = self._modal, self._shape(stream)
        if bits & 0x20:
            modal.polygon_point_list = self.rings.of_list(stream.point_list())
        self._ring(stream, bits, modal.polygon_point_list)

    def _trapezoid(self, stream: Stream, *, has_a: bool, has_b: bool) -> None:
        """OWHXYRDL, where O is for one that stands upright."""
        modal, bits = self._modal, self._shape(stream)
        self._size(stream, bits)
        a = stream.signed() if has_a else 0
        b = stream.signed() if has_b else 0
        corners = trapezoid(modal.width, modal.height, a, b, upright=bool(bits & 0x80))
        self._ring(stream, bits, self.rings.of_corners(corners))

    def _compact_trapezoid(self, stream: Stream) -> None:
        """TWHXYRDL. A side that the type implies is modal, as if it had been given."""
        modal, bits = self._modal, self._shape(stream)
        if bits & 0x80:
            modal.ctrapezoid_type = stream.unsigned()
        self._size(stream, bits)
        match modal.ctrapezoid_type:
            case 16 | 17 | 18 | 19 | 25:
                modal.height = modal.width
            case 20 | 21:
                modal.width = 2 * modal.height
            case 22 | 23:
                modal.height = 2 * modal.width
        corners = compact_trapezoid(modal.ctrapezoid_type, modal.width, modal.height)
        self._ring(stream, bits, self.rings.of_corners(corners))

    def _path(self, stream: Stream) -> None:
        """EWPXYRDL, where E is for a scheme of extensions, with two bits for each end."""
        modal, bits = self._modal, self._shape(stream)
        if bits & 0x40:
            modal.half_width = stream.unsigned()
        scheme = stream.unsigned() if bits & 0x80 else 0
        if start := scheme >> 2 & 3:
            modal.start_extension = self._extension(stream, start)
        if end := scheme & 3:
            modal.end_extension = self._extension(stream, end)
        if bits & 0x20:
            modal.path_point_list = self.spines.of_list(stream.point_list())
        body = 2 * modal.half_width, modal.start_extension, modal.end_extension, False
        own = modal.layer, modal.datatype, modal.path_point_list, *body
        self._place(stream, bits, self.paths, own)

    def _extension(self, stream: Stream, scheme: int) -> int:
        """Flush, by half the width, or as stated."""
        if scheme == 3:
            return stream.signed()
        return self._modal.half_width if scheme == 2 else 0

    def _circle(self, stream: Stream) -> None:
        """00rXYRDL. It is kept as a path of one point with round ends."""
        modal, bits = self._modal, self._shape(stream)
        if bits & 0x20:
            modal.radius = stream.unsigned()
        centre, radius = self.spines.of_corners(((0, 0),)), modal.radius
        own = modal.layer, modal.datatype, centre, 2 * radius, radius, radius, True
        self._place(stream, bits, self.paths, own)

    # ---- Properties and extensions

    def _property(self, stream: Stream) -> None:
        """UUUUVCNS, where U counts the values and V is for those of the property before."""
        modal, bits = self._modal, stream.byte()
        if bits & 0x04:
            modal.property_name = stream.unsigned() if bits & 0x02 else stream.string()
        if not bits & 0x08:
            count = stream.unsigned() if bits >> 4 == 15 else bits >> 4
            RECORDS.check(count)
            modal.property_values = tuple(_value(stream) for _ in range(count))
        modal.property_is_standard = bool(bits & 0x01)
        self._same_property(stream)

    def _same_property(self, stream: Stream) -> None:
        modal = self._modal
        found = RawProperty(modal.property_name, modal.property_values, modal.property_is_standard)
        self._count += len(found.values)  # Each is work, however few bytes repeat it.
        RECORDS.check(self._count)
        if self._owner is None:
            self.left_out["properties of names and extensions"] += 1
        else:
            properties, row = self._owner
            properties[row].append(found)

    def _extension_name(self, stream: Stream, *, explicit: bool) -> None:
        self._forget()
        stream.unsigned()
        stream.string()
        if explicit:
            stream.unsigned()
        self.left_out["XNAME records"] += 1

    def _extension_element(self, stream: Stream) -> None:
        stream.unsigned()
        stream.string()
        self._owner = None
        self.left_out["XELEMENT records"] += 1

    def _extension_geometry(self, stream: Stream) -> None:
        raise InputError(
            "the OASIS file cannot be read faithfully: it has an XGEOMETRY record, a shape that "
            "only the tool that wrote it understands"
        )


def _value(stream: Stream) -> int | float | bytes | StringNumber:
    match kind := stream.unsigned():
        case 8:
            return stream.unsigned()
        case 9:
            return stream.signed()
        case 10 | 11 | 12:
            return stream.string()
        case 13 | 14 | 15:
            return StringNumber(stream.unsigned())
    return stream.real(kind)
