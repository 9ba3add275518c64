"""Polygons from a table, in which a row is a vertex, a rectangle or a WKT geometry.

Vertices are grouped into polygons by their labels, and into rings by a ring column or by empty
rows. An empty row may also mean nothing, so it ends a ring only where no other reading works.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate, pairwise
from unicodedata import normalize

from rectpart.errors import InputError, located
from rectpart.formats.polygons import wkt
from rectpart.formats.polygons.cells import BOX, VERTEX, Row, Table
from rectpart.formats.polygons.records import Entry, entries_of
from rectpart.geometry.clean import slanted_edge
from rectpart.geometry.numbers import Point, parse_number

TextPoint = tuple[str, str]

_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r\n]")


def defuse(text: str) -> str:
    """A quoted cell that a spreadsheet takes for text, whatever it starts with.

    >>> print(defuse("=1+1"))
    "'=1+1"
    """
    if _FORMULA.match(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"'


def entries(table: Table) -> Iterator[Entry]:
    groups = _polygons(table.rows) if table.kind == VERTEX else [[row] for row in table.rows]
    for rows in groups:
        name = rows[0].cells.get("name") or rows[0].cells.get("id", "")
        record = {"name": name.removeprefix("'") if _FORMULA.match(name) else name}
        place = f"line {rows[0].line}" if len(groups) > 1 else ""
        try:
            if table.kind == VERTEX:
                yield from entries_of(_rings(rows), place, record)
            elif table.kind == BOX:
                x0, y0, x1, y1 = _numbers(rows[0], BOX)
                yield from entries_of([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], place, record)
            else:
                with located(f"line {rows[0].line}: in the WKT cell"):
                    found = [geometry for _, geometry in wkt.geometries(rows[0].cells["wkt"])]
                    if not found:
                        raise InputError("there is nothing")
                yield from entries_of({"geometries": found}, place, record)
        except InputError as error:
            yield Entry("", record, str(error))


def _numbers(row: Row, columns: tuple[str, ...]) -> list[str]:
    """They stay text, which tells a fraction from a decimal that may be float noise."""
    try:
        if missing := [column for column in columns if not row.cells[column]]:
            raise InputError(f"there is no {missing[0]}")
        for column in columns:
            parse_number(row.cells[column])
        return [row.cells[column] for column in columns]
    except InputError as error:
        raise InputError(f"line {row.line}: {error}") from None


def _polygons(rows: list[Row]) -> list[list[Row]]:
    """Group rows by their labels. An empty cell repeats the one above, as merged cells do."""
    labels = [column for column in ("name", "id", "part", "layer") if column in rows[0].cells]
    for column in labels.copy():
        values = list(accumulate([row.cells[column] for row in rows], _or_above))
        if all(a != b for a, b in pairwise(values)):  # It labels vertices, not polygons.
            labels.remove(column)
            values = [""] * len(rows)
        for row, value in zip(rows, values, strict=True):
            row.cells[column] = value
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(normalize("NFC", row.cells[column]) for column in labels)].append(row)
    return list(groups.values())


def _or_above(above: str, cell: str) -> str:
    return cell or above


def _rings(rows: list[Row]) -> list[list[TextPoint]]:
    if len(rows) < 4:
        raise InputError(
            f"line {rows[0].line}: a polygon has four rows or more, and this one has {len(rows)}"
        )
    labelled = "ring" in rows[0].cells
    points = [(x, y) for x, y in (_numbers(row, VERTEX) for row in rows)]
    rings = [points[:1]]
    for (above, row), point in zip(pairwise(rows), points[1:], strict=True):
        starts_ring = row.cells["ring"] != above.cells["ring"] if labelled else row.after_gap
        if starts_ring:
            rings.append([])
        rings[-1].append(point)
    if labelled or len(rings) == 1:
        return rings
    if any(len(ring) < 4 or _is_slanted(ring) for ring in rings):
        return [points]
    if _is_slanted(points) or all(_parsed(ring[0]) == _parsed(ring[-1]) for ring in rings):
        return rings
    raise InputError(
        f"line {rows[len(rings[0])].line}: the empty row above may or may not start a new ring; "
        'remove it, or add a "ring" column'
    )


def _parsed(point: TextPoint) -> Point:
    x, y = point
    return parse_number(x), parse_number(y)


def _is_slanted(ring: list[TextPoint]) -> bool:
    return slanted_edge([_parsed(point) for point in ring]) is not None
