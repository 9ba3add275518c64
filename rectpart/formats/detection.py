"""Which format a file has. Its content decides; its name only words the complaint."""

import re
from collections.abc import Iterator

from rectpart.errors import InputError
from rectpart.formats.exact_json import loads
from rectpart.formats.files import PathLike, decode, suffix_of
from rectpart.formats.polygons import table, wkt
from rectpart.formats.polygons.cells import read_table
from rectpart.formats.polygons.records import Entry, json_entries
from rectpart.geometry.numbers import quote

LIBRARIES = "GDSII", "OASIS"

_SIGNATURES = {
    "GDSII": re.compile(rb"\0\x06\0\x02"),
    "OASIS": re.compile(rb"%SEMI-OASIS\r\n"),
    "PNG": re.compile(rb"\x89PNG"),
    "BMP": re.compile(rb"BM.{12}[\x0c\x28\x34\x38\x40\x6c\x7c]\0\0\0", re.DOTALL),
    "TIFF": re.compile(rb"II[*+]\0|MM\0[*+]"),
    "NPY": re.compile(rb"\x93NUMPY"),
}
_SUFFIXES = {
    ".gds": "GDSII",
    ".gds2": "GDSII",
    ".oas": "OASIS",
    ".png": "PNG",
    ".bmp": "BMP",
    ".tif": "TIFF",
    ".tiff": "TIFF",
    ".npy": "NPY",
}
_RAW_NETPBM = re.compile(rb"P[4-6][\s#]")
_PLAIN_NETPBM = re.compile(r"\s*P[1-3][\s#]")
JSON_START = re.compile(r"\s*[\x1e\[{]")
_JSON_SUFFIXES = {".json", ".jsonl", ".ndjson", ".geojson"}
_DOUBLE_BYTE_BACKSLASH = re.compile(rb"[\x81-\xfe]\\")
_DOUBLE_BYTE_ENCODINGS = {"cp932": "Shift-JIS", "gbk": "GBK", "cp950": "Big5"}


class UnknownFormat(InputError):
    """The text is none of the formats for polygons."""


def binary_kind(data: bytes, path: PathLike) -> str | None:
    """The name of the format, if the file starts with a signature that no text does."""
    if not data:
        raise InputError("the file is empty")
    for kind, signature in _SIGNATURES.items():
        if signature.match(data):
            return kind
    if (named := _SUFFIXES.get(suffix_of(path))) and data.lstrip()[:1] not in b"[{":
        raise InputError(f"it is named as {named}, but does not start as {named} does")
    return None


def as_netpbm(data: bytes) -> bytes | None:
    """The file, in ASCII if it is text, if it starts as PBM, PGM or PPM do."""
    if _RAW_NETPBM.match(data):
        return data
    start = data[:64].translate(None, b"\0\xef\xbb\xbf\xfe\xff").decode("latin-1")
    return decode(data).encode("ascii", "replace") + b"\n" if _PLAIN_NETPBM.match(start) else None


def text_of(data: bytes) -> str:
    text = decode(data, warn=True)
    if not text.strip():
        raise InputError("the file is empty")
    if JSON_START.match(text):
        _refuse_double_byte_json(data, text)
    return text


def text_entries(text: str, path: PathLike) -> Iterator[Entry]:
    """The polygons of JSON, WKT or a table."""
    if JSON_START.match(text):
        return json_entries(text)
    if wkt.START.match(text) or (suffix_of(path) == ".wkt" and "(" in text):
        return wkt.entries(text)
    if rows := read_table(text):
        return table.entries(rows)
    if suffix_of(path) in _JSON_SUFFIXES:
        return json_entries(text)  # for its account of what is wrong
    raise UnknownFormat(
        f"it starts with {quote(text.lstrip()[:200].splitlines()[0])}, and is not JSON, WKT, "
        "GDSII, OASIS, a mask, a grid of tiles or a table of x and y"
    )


def _refuse_double_byte_json(data: bytes, text: str) -> None:
    """In some encodings of East Asia a backslash can be half a character, which breaks a string."""
    if data.isascii() or b"\0" in data or _decodes(data, "utf-8"):
        return
    hazard = _DOUBLE_BYTE_BACKSLASH.search(data)
    names = [name for codec, name in _DOUBLE_BYTE_ENCODINGS.items() if _decodes(data, codec)]
    if hazard and names and not _is_json(text) and not all(map(_is_json, text.split("\n"))):
        line = data.count(b"\n", 0, hazard.start()) + 1
        raise InputError(
            f"line {line}: the JSON is not UTF-8, but seems to be {' or '.join(names)}, where half "
            "a character looks like a backslash; save it as UTF-8"
        )


def _decodes(data: bytes, codec: str) -> bool:
    try:
        data.decode(codec)
    except UnicodeDecodeError:
        return False
    return True


def _is_json(text: str) -> bool:
    try:
        loads(text.strip() or "null", number=str)
    except InputError:
        return False
    return True
