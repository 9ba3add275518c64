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
    r"(?:SRID\s*=\s*(?P<srid>-?\d+)\s*;\s*)?"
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
        yield from entries_of(geometry, f"line {line}" if len(found) > 1 else "")


def geometries(text: str) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each geometry as GeoJSON, with its numbers still text, and where it starts."""
    open_lists: list[list[Any]] = []
    wants_item = True
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token.startswith(("#", "-- ")) or (token in ",;" and not open_lists):
            continue
        try:
            item_fits = wants_item if open_lists else bool(match["type"])
            if token == "," and open_lists and not wants_item:
                wants_item = True
            elif token == ")" and open_lists and not wants_item:
                open_lists.pop()
            elif token in ",;)" or not item_fits:
                raise InputError(f"{quote(token.strip())} is out of place in WKT")
            else:
                item, inner = _item(match)
                if open_lists:
                    open_lists[-1].append(item)
                else:
                    yield match.start(), item
                wants_item = inner is not None
                if wants_item:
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
        geometry = {"type": kind, key: inner, "crs": _system(match["srid"])}
        return geometry, inner if match["body"] == "(" else None
    if match[0] == "(":
        return inner, inner
    return match[0].split(), None


def _system(srid: str | None) -> dict[str, Any] | None:
    """As PostGIS names it in GeoJSON. There 0 and -1 stand for an unknown system."""
    code = (srid or "").lstrip("0")
    if not code or code.startswith("-"):
        return None
    return {"type": "name", "properties": {"name": f"EPSG:{code}"}}
