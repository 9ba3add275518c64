"""Well-known text, read exactly: libraries for it hold doubles.

A geometry is a word and then lists of positions in parentheses, so it is read as the GeoJSON of
the same name. Geometries follow one another, usually one a line.
"""

import re
from collections.abc import Iterator
from typing import Any

from rectpart.errors import InputError
from rectpart.formats import limits
from rectpart.formats.exact_json import place_in
from rectpart.formats.polygons.records import Entry, entries_of
from rectpart.geometry.numbers import quote

_HEAD = (
    r"(?:SRID\s*=\s*\d+\s*;\s*)?"
    r"(?P<type>(?:MULTI)?(?:POLYGON|LINESTRING|POINT)|LINEARRING|GEOMETRYCOLLECTION)"
    r"\s*+(?:ZM|Z|M)?\s*+(?P<body>\(|EMPTY\b)"
)
START = re.compile(rf"(?:\s*+(?:#|--).*+)*+\s*+{_HEAD}", re.IGNORECASE)
_TOKEN = re.compile(rf"(?:#|--\s).*|{_HEAD}|[(),;]|[^(),;#\s][^(),;#]*", re.IGNORECASE)


def entries(text: str) -> Iterator[Entry]:
    limits.VERTICES.check(text.count(","))
    found = list(geometries(text))
    line, seen = 1, 0
    for offset, geometry in found:
        line, seen = line + text.count("\n", seen, offset), offset
        yield from entries_of(geometry, f"line {line}" if found[1:] else "")


def geometries(text: str) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each geometry as GeoJSON, with its numbers still text, and where it starts."""
    open_lists: list[list[Any]] = []
    wants_item = True
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token.startswith(("#", "-- ")) or (token in ",;" and not open_lists):
            continue
        try:
            if token in ",)" and open_lists and not wants_item:
                if not (wants_item := token == ","):
                    open_lists.pop()
            elif token in ",;)" or not (wants_item if open_lists else match["type"]):
                raise InputError(f"{quote(token.strip())} is out of place in WKT")
            else:
                item, inner = _item(match)
                if open_lists:
                    open_lists[-1].append(item)
                else:
                    yield match.start(), item
                if wants_item := inner is not None:
                    open_lists.append(inner)
                    limits.NESTING.check(len(open_lists))
        except InputError as error:
            raise InputError(f"{place_in(text, match.start())}: {error}") from None
    if open_lists:
        raise InputError(f"{place_in(text, len(text.rstrip()))}: the WKT is truncated")


def _item(match: re.Match[str]) -> tuple[Any, Any]:
    """A geometry, a list or a position; and the list that it opens, if any."""
    inner: list[Any] = []
    if kind := match["type"]:
        key = "geometries" if kind.upper() == "GEOMETRYCOLLECTION" else "coordinates"
        return {"type": kind, key: inner}, inner if match["body"] == "(" else None
    return (inner, inner) if match[0] == "(" else (match[0].split(), None)
