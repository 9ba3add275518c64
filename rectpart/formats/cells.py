"""Finding the table in a text: its separator, its header, and how it writes numbers.

The table starts at the first line that is a header with data below it, or a row of numbers.
Whatever stands above is a title. Where two readings are possible, none is guessed.
"""

import csv
import re
import warnings
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from typing import TYPE_CHECKING, NamedTuple

from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits, wkt
from rectpart.geometry.numbers import quote

if TYPE_CHECKING:
    from _csv import Reader

VERTEX, BOX, GEOMETRY = ("x", "y"), ("x0", "y0", "x1", "y1"), ("wkt",)
"""The columns that make a row a vertex, a rectangle, or a whole geometry."""

_SYNONYMS = {
    "x": "lon lng long longitude east easting col column",
    "y": "lat latitude north northing",
    "x0": "xmin minx",
    "y0": "ymin miny",
    "x1": "xmax maxx",
    "y1": "ymax maxy",
    "wkt": "geometry geom thegeom shapewkt",
    "name": "label",
    "id": "polygon polygonid poly shape shapeid fid",
    "part": "partid",
    "layer": "",
    "ring": "ringid hole contour loop",
}
_COLUMNS = {
    word: column for column, words in _SYNONYMS.items() for word in (column, *words.split())
}
_DECORATION = re.compile(r"[(\[].*|coord(inate)?s?|[\W_]([nuµμmc]m|px)$|[\W_]")
_NUMBER = re.compile(r"[-+−]?([.,]?\d[\d.,/]*+(e[-+]?\d+)?|nan|inf|infinity)", re.IGNORECASE)
_GROUPED = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_SEPARATORS = ",;\t| "
_TITLE_LINES = 50


class Row(NamedTuple):
    line: int
    cells: dict[str, str]
    after_gap: bool
    """Whether an empty row comes just before this one."""


class Table(NamedTuple):
    kind: tuple[str, ...]
    rows: list[Row]


class _Start(NamedTuple):
    line: int
    """How many lines stand above the data."""
    separator: str
    header: list[str]
    """What each column holds: a key of `_SYNONYMS`, "?" for something else, or "" for nothing."""


def read_table(text: str) -> Table | None:
    """The rows below the header, with decimal points in their numbers, or None."""
    limits.VERTICES.check(text.count("\n"))
    lines = text.split("\n")
    field_limit = csv.field_size_limit(limits.FILE_SIZE.most)
    try:
        if (start := _find_start(lines)) is None or (kind := _kind(start.header)) is None:
            return None
        rows = list(_rows(lines, start, kind))
    finally:
        csv.field_size_limit(field_limit)
    if kind != GEOMETRY:
        _settle_decimal_mark(rows, kind, start.separator)
    return Table(kind, rows)


def _split(lines: Iterable[str], separator: str) -> "Reader":
    tidy = (" ".join(line.split()) if separator == " " else line for line in lines)
    return csv.reader((line + "\n" for line in tidy), delimiter=separator, skipinitialspace=True)


def _cells(line: str, separator: str) -> list[str]:
    return [cell.strip() for cell in next(_split([line], separator), [])]


def _kind(header: list[str]) -> tuple[str, ...] | None:
    return next((kind for kind in (GEOMETRY, BOX, VERTEX) if set(kind) <= set(header)), None)


def _find_start(lines: list[str]) -> _Start | None:
    filled = (i for i, line in enumerate(lines) if line.strip().strip(_SEPARATORS + '"'))
    numbers = list(islice(filled, _TITLE_LINES))
    for above, (i, below) in zip([None, *numbers], pairwise([*numbers, None]), strict=False):
        assert i is not None
        for separator in _SEPARATORS:
            names = _cells(lines[i][:10_000].lstrip("# "), separator)
            header = [_COLUMNS.get(_DECORATION.sub("", name.lower()), "?") for name in names]
            if (kind := _kind(header)) and below is not None:
                data = dict(zip(header, _cells(lines[below], separator), strict=False))
                if any(_NUMBER.fullmatch(c) or wkt.START.match(c) for c in data.values()):
                    if twice := [column for column in kind if header.count(column) > 1]:
                        raise InputError(f"line {i + 1}: two columns could be {twice[0]}")
                    return _Start(i + 1, separator, header)
        for separator in _SEPARATORS.replace("\t", ""):
            cells = _cells(lines[i], separator)
            if len(values := list(filter(None, cells))) > 1 and all(map(_NUMBER.fullmatch, values)):
                if len(values) > 2:
                    raise InputError(
                        f"line {i + 1}: there are {len(values)} numbers in the row, "
                        "and no header says which are x and y"
                    )
                if above is not None and len(_cells(lines[above], separator)) == len(cells):
                    title = f"line {above + 1}: {quote(lines[above])} is taken for a title"
                    warnings.warn(f"{title}, and the columns for x, y", InputWarning, stacklevel=2)
                axes = iter(VERTEX)
                return _Start(i, separator, [cell and next(axes) for cell in cells])
    return None


def _rows(lines: list[str], start: _Start, kind: tuple[str, ...]) -> Iterator[Row]:
    header, line, gap = start.header, start.line + 1, False
    reader = _split(islice(lines, start.line, None), start.separator)
    for raw in reader:
        cells = [cell.strip() for cell in raw]
        named = dict.fromkeys(header, "") | dict(zip(header, cells, strict=False))
        if not any(cells):
            gap = True
        elif not cells[0].startswith("#") or all(_is_value(named[column]) for column in kind):
            strays = any(cell for i, cell in enumerate(cells) if not "".join(header[i : i + 1]))
            if strays or (start.separator == " " and len(cells) < len(header)):
                raise InputError(
                    f"line {line}: {quote(lines[line - 1])} does not fit "
                    f"the table's {len(list(filter(None, header)))} columns"
                )
            yield Row(line, named, gap)
            gap = False
        line = start.line + reader.line_num + 1


def _is_value(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell) or wkt.START.match(cell))


def _settle_decimal_mark(rows: list[Row], kind: tuple[str, ...], separator: str) -> None:
    """Read commas as decimal marks, unless they may just as well group thousands."""
    commas, points = (
        [(row, column) for row in rows for column in kind if mark in row.cells[column]]
        for mark in ",."
    )
    if not (marked := commas or (points if separator == ";" else [])):
        return
    row, column = marked[0]
    first = f"line {row.line}: {quote(row.cells[column])}"
    if commas and points:
        other = points[0][0].line
        raise InputError(f"{first} has a comma and line {other} a point; use one decimal mark only")
    if all(_GROUPED.fullmatch(row.cells[column]) for row, column in marked):
        if commas:
            raise InputError(
                f"{first} may have a decimal comma or a thousands separator; "
                "write a decimal point, or no separator"
            )
        warnings.warn(f"{first} is read as a decimal, not as thousands", InputWarning, stacklevel=2)
    for row, column in commas:
        row.cells[column] = row.cells[column].replace(",", ".")
