"""Records: polygons as plain data, in the keys of our JSON, before their rings are cleaned.

Every text format is read into records. This module finds them in nested data: our own objects,
GeoJSON, bare lists of points or rings, and lists of any of those. A fault spoils only the record
that it is in.
"""

import re
import warnings
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from rectpart.errors import InputError, InputWarning, located
from rectpart.formats import limits
from rectpart.formats.exact_json import check_version, loads
from rectpart.geometry.given import as_list
from rectpart.geometry.numbers import Number, quote
from rectpart.geometry.polygon import Polygon

T = TypeVar("T")
Record = Mapping[str, Any]


class Entry(NamedTuple):
    """One record of a file, or the reason why there is none in this place."""

    place: str
    record: Record
    fault: str | None = None

    def sound(self) -> Record:
        """The record, or `InputError` if there is none."""
        if self.fault:
            raise InputError(self.fault)
        return self.record


_KEYS = {"outer", "holes", "points", "name", "delta", "k", "rectangles", "format_version"}
_INHERITED = "format_version", "crs"
_NEAR_MISSES = {"hole", "inner", "inners", "interiors", "point_holes"}
_COLLECTIONS = {"polygons": "polygon", "features": "feature", "geometries": "part"}


def only(items: Iterable[T]) -> T:
    """The one polygon, where there must be exactly one."""
    if len(found := list(items)) != 1:
        raise InputError(f"one polygon is needed, and there are {len(found):,}")
    return found[0]


def polygon_of(record: Record, grid: Number | float | None = None) -> Polygon:
    if "outer" not in record:
        raise InputError("there are rectangles here, but no polygon")
    return Polygon(
        record["outer"],
        record.get("holes", ()),
        points=record.get("points", ()),
        name=record.get("name", ""),
        grid=grid_for(record, grid),
    )


def grid_for(record: Record, grid: Number | float | None) -> Number | float | None:
    """What we wrote ourselves is exact, however much it looks like noise."""
    return 0 if grid is None and "format_version" in record else grid


def json_entries(text: str) -> Iterator[Entry]:
    """The entries of one JSON value, or of one a line. Decimals stay text until they are used."""
    limits.VERTICES.check(text.count("["))  # over all lines together
    try:
        value = loads(text, number=str)
    except InputError:
        if not _is_json_lines(text):
            raise
    else:
        yield from entries_of(value)
        return
    limits.LINES.check(text.count("\n"))
    for number, line in enumerate(text.split("\n"), 1):
        if line := line.strip("\x1e").rstrip():  # GeoJSON sequences start each line with RS
            place = f"line {number}"
            try:
                value = loads(line, number=str, line=number)
            except InputError as error:
                yield Entry("" if str(error).startswith(place) else place, {}, str(error))
            else:
                yield from entries_of(value, place)


def _is_json_lines(text: str) -> bool:
    """Does the first line or the second hold a whole value, with no sign of a list around it?"""
    lines = [match[0].rstrip() for match in islice(re.finditer(r"\S.*", text), 2)]
    if len(lines) < 2 or lines[0].endswith(("[", "{", ",")):
        return False
    return any(line.endswith(("}", "]]")) and _is_balanced(line) for line in lines)


def _is_balanced(line: str) -> bool:
    return line.count("[") + line.count("{") == line.count("]") + line.count("}")


def entries_of(value: Any, place: str = "", inherited: Record | None = None) -> Iterator[Entry]:
    """The entries in nested data, in order."""
    waiting = [(value, place, dict(inherited or {}), 0)]
    while waiting:
        value, place, record, depth = waiting.pop()
        value = getattr(value, "__geo_interface__", value)
        try:
            limits.NESTING.check(depth)
            read = _read_object if isinstance(value, Mapping) else _read_list
            parts = read(value, record)
        except InputError as error:
            yield Entry(place, record, str(error))
            continue
        if parts is None:
            yield Entry(place, record)
            continue
        kind, items = parts
        several = len(items) > 1
        for number in range(len(items), 0, -1):  # The last to be pushed is the first to be read.
            heritage = {key: record[key] for key in _INHERITED if key in record}
            if kind == "part" and (name := record.get("name")):
                heritage["name"] = f"{name}#{number}" if several else name
            within = f"{place}, {kind} {number}".removeprefix(", ") if several else place
            waiting.append((items[number - 1], within, heritage, depth + 1))


Parts = tuple[str, list[Any]]
"""What the members of a collection are called, and the members."""


def _read_list(value: Any, record: dict[str, Any]) -> Parts | None:
    """A list is told by how deep its first number lies."""
    items = as_list(value, "a polygon")
    depth, first = 0, items
    while depth < 4 and _is_list(first) and len(first):
        depth, first = depth + 1, first[0]
    if isinstance(first, Mapping) and "x" in _folded(first):
        depth += 1
    elif isinstance(first, Mapping) or hasattr(first, "__geo_interface__") or depth == 4:
        return "polygon", items
    if depth == 3 and len(items) > 1 and all(_is_list(item) and len(item) == 1 for item in items):
        record.update(outer=[point for (point,) in items])  # A contour of OpenCV.
    elif depth == 3:
        record.update(outer=items[0], holes=items[1:])
    else:
        record.update(outer=items)
    return None


def _is_list(value: object) -> bool:
    return isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0


def _read_object(value: Mapping[Any, Any], record: dict[str, Any]) -> Parts | None:
    members = _folded(value)
    labels = {}
    if isinstance(properties := members.get("properties"), Mapping):
        labels = {str(key).lower(): label for key, label in properties.items() if label is not None}
    for name in members.get("id"), labels.get("id"), labels.get("name"), members.get("name"):
        if isinstance(name, str | int):
            record["name"] = str(name)
    check_version(members.get("format_version"))
    record.update((key, members[key]) for key in _INHERITED if key in members)
    if "outer" in members or "rectangles" in members:
        for key in sorted(_NEAR_MISSES & members.keys()):
            message = f'the key "{key}" is ignored; holes go under "holes" or "points"'
            warnings.warn(message, InputWarning, stacklevel=2)
        record.update((key, members[key]) for key in _KEYS - {"name"} if key in members)
        return None
    for key, kind in _COLLECTIONS.items():
        if key in members:
            with located(key):
                return kind, as_list(members[key], "a list")
    if "geometry" in members:
        return "part", [members["geometry"]]
    if "coordinates" in members:
        return _read_geometry(str(members.get("type")), members["coordinates"], record)
    if str(members.get("type")).lower() == "feature":
        raise InputError("the feature has no geometry")
    raise InputError(f'there is no "outer" ring and no GeoJSON among the keys {quote([*value])}')


def _read_geometry(kind: str, coordinates: Any, record: dict[str, Any]) -> Parts | None:
    items = as_list(coordinates, "a list of coordinates")
    match kind.strip().lower():
        case "multipolygon":
            return "part", [{"type": "polygon", "coordinates": item} for item in items]
        case "polygon":
            rings = items or [[]]
        case "linestring" | "linearring" if items and items[0] == items[-1]:
            rings = [items]
        case _:
            raise InputError(f"a geometry of type {quote(kind)} is not a polygon")
    outer, *holes = (_flat(as_list(ring, "a ring")) for ring in rings)
    record.update(outer=outer, holes=holes)
    return None


def _flat(ring: list[Any]) -> list[Any]:
    """Drop heights and measures, if every position has them; one long position is a mistake."""
    sizes = {len(position) if _is_list(position) else 0 for position in ring}
    return [position[:2] for position in ring] if sizes in ({3}, {4}) else ring


def _folded(value: Mapping[Any, Any]) -> dict[str, Any]:
    """The members that are not null, with keys in lower case: "Holes" must not be ignored."""
    members: dict[str, Any] = {}
    for key, member in value.items():
        if (folded := str(key).strip().lower()) in members and folded in _KEYS:
            raise InputError(f"the key {quote(folded)} occurs twice, in different spellings")
        if member is not None:
            members[folded] = member
    return members
