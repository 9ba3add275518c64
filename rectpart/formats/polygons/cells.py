"""Finding the table in a text: its separator, its header, and how it writes numbers.

The table starts at the first line that is a header with data below it, or a row of numbers.
Whatever stands above is a title. Where two readings are possible, none is guessed.
"""

import csv
import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.polygons import wkt
from rectpart.geometry.numbers import quote

if TYPE_CHECKING:
    from _csv import Reader

VERTEX, BOX, GEOMETRY = ("x", "y"), ("x0", "y0", "x1", "y1"), ("wkt",)
"""The columns that make a row a vertex, a rectangle, or a whole geometry."""

_SYNONYMS = {
    "x": "lon lng long longitude east easting",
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
    "width": "w",
    "height": "h",
    "ring": "ringid hole contour loop",
}
_COLUMNS = {
    word: column for column, words in _SYNONYMS.items() for word in (column, *words.split())
}
_DECORATION = re.compile(r"[(\[].*|coord(inate)?s?|[\W_]([nuµμmc]m|px)$|[\W_]")
_NUMBER = re.compile(r"[-+−]?([.,]?\d[\d.,/]*+(e[-+]?\d+)?|nan|inf|infinity)", re.IGNORECASE)
_GROUPED = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_UNIT = re.compile(r"[(\[]?([nuµμmck]?m|px|in|ft|deg|dbu|units?|-)[)\]]?", re.IGNORECASE)
_TOTAL = re.compile(r"(totals?|sum):?", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV|DIV/0!|NAME\?|(VALUE|REF|NUM|NULL|SPILL|CALC)!)(?!\w)")
_SEPARATORS = ",;\t| "
_TITLE_LINES = 50


class NoHeader(InputError):
    """The rows are longer than points, and nothing names their columns."""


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
    is_bare: bool = False
    """Whether there is no header, and two columns of numbers are taken for x and y."""
    above: int | None = None
    """The last line with anything in it above bare numbers."""


def read_table(text: str) -> Table | None:
    """The rows below the header, with decimal points in their numbers, or None."""
    limits.LINES.check(text.count("\n"))
    lines = text.split("\n")
    with _long_cells():
        if (start := _find_start(lines)) is None or (kind := _kind(start.header)) is None:
            return None
        if start.above is not None:
            _warn_of_title(lines, start.above, start)
        rows = list(_rows(lines, start, kind))
    if rows and all(_UNIT.fullmatch(rows[0].cells[column]) for column in kind):
        del rows[0]
    totals = [row for row in rows if _TOTAL.fullmatch(row.cells.get("name", ""))]
    if len(rows) > 1 and totals == rows[-1:]:
        message = f"line {rows.pop().line} is taken for a row of totals, and left out"
        warnings.warn(message, InputWarning, stacklevel=2)
    if not rows:
        raise InputError(f"line {start.line}: there are no rows below the header")
    if kind != GEOMETRY:
        _settle_decimal_mark(rows, kind, start.separator)
    return Table(kind, rows)


def is_comment(start: str) -> bool:
    """Whether a line that starts so is a comment. A spreadsheet's errors start with # too."""
    return start.startswith("#") and not _SPREADSHEET_ERROR.match(start)


def has_header(text: str) -> bool:
    """Whether a line near the top names columns of vertices, rectangles or geometries."""
    try:
        with _long_cells():
            start = _find_start(text.split("\n"))
    except NoHeader:
        return False
    return start is not None and not start.is_bare


@contextmanager
def _long_cells() -> Iterator[None]:
    usual = csv.field_size_limit(limits.FILE_SIZE.most)
    try:
        yield
    finally:
        csv.field_size_limit(usual)


def _split(lines: Iterable[str], separator: str) -> "Reader":
    tidy = (" ".join(line.split()) if separator == " " else line for line in lines)
    return csv.reader((line + "\n" for line in tidy), delimiter=separator, skipinitialspace=True)


def _cells(line: str, separator: str) -> list[str]:
    return [cell.strip() for cell in next(_split([line], separator), [])]


def _kind(header: list[str]) -> tuple[str, ...] | None:
    return next((kind for kind in (GEOMETRY, BOX, VERTEX) if set(kind) <= set(header)), None)


def _find_start(lines: list[str]) -> _Start | None:
    """A title may look like a header, so the last header above the first value is the one."""
    filled = (i for i, line in enumerate(lines) if line.strip().strip(_SEPARATORS + '"'))
    headers: list[_Start] = []
    above = None
    for i in islice(filled, _TITLE_LINES):
        for start in headers:
            if _heads(start, _cells(lines[i], start.separator)):
                return start
        if found := list(_headers(lines, i)):
            headers = found
        elif bare := _bare_numbers(lines, i):
            return bare._replace(above=above)
        above = i
    return headers[0] if headers else None


def _headers(lines: list[str], i: int) -> Iterator[_Start]:
    """The ways to read a line as a header."""
    for separator in _SEPARATORS:
        names = _cells(lines[i][:10_000].lstrip("#"), separator)
        header = [_COLUMNS.get(_DECORATION.sub("", name.lower()), "?") for name in names]
        if kind := _kind(header):
            if twice := [column for column in kind if header.count(column) > 1]:
                raise InputError(f"line {i + 1}: two columns could be {twice[0]}")
            if kind == VERTEX and {"width", "height"} <= set(header):
                raise InputError(
                    f"line {i + 1}: these look like rectangles, not vertices; "
                    "give rectangles as x0, y0, x1, y1"
                )
            yield _Start(i + 1, separator, header)


def _heads(start: _Start, cells: list[str]) -> bool:
    """Could these cells be a row under this header?"""
    if (start.separator == " " or len(start.header) == 1) and len(cells) != len(start.header):
        return False
    named = dict(zip(start.header, cells, strict=False))
    return any(_is_value(named.get(column, "")) for column in (*VERTEX, *BOX, *GEOMETRY))


def _bare_numbers(lines: list[str], i: int) -> _Start | None:
    for separator in _SEPARATORS.replace("\t", ""):  # Here tabs and spaces may be mixed.
        cells = _cells(lines[i], separator)
        values = [cell for cell in cells if cell]
        if len(values) < 2 or not all(map(_NUMBER.fullmatch, values)):
            continue
        if len(values) > 2:
            raise NoHeader(
                f"line {i + 1}: no header says which of these numbers are x and y "
                "(add one such as x,y,z or x0,y0,x1,y1)"
            )
        axes = iter(VERTEX)
        header = [next(axes) if cell else "" for cell in cells]
        return _Start(i, separator, header, is_bare=True)
    return None


def _warn_of_title(lines: list[str], i: int, start: _Start) -> None:
    """A title as wide as the table may be an unknown header, or a spoiled row."""
    cells = list(filter(None, _cells(lines[i], start.separator)))
    if len(cells) == len(VERTEX) or any(map(_is_value, cells)):
        message = f"line {i + 1}: {quote(lines[i])} is taken for a title, and the columns for x, y"
        warnings.warn(message, InputWarning, stacklevel=2)


def _rows(lines: list[str], start: _Start, kind: tuple[str, ...]) -> Iterator[Row]:
    header, line, gap = start.header, start.line + 1, False
    columns = {number for number, column in enumerate(header) if column}
    reader = _split([*lines[start.line :], ""], start.separator)
    for raw in reader:
        if raw and start.line + reader.line_num > len(lines):
            raise InputError(f"line {line}: a quotation mark is never closed")
        cells = [cell.strip() for cell in raw]
        named = dict.fromkeys(header, "") | dict(zip(header, cells, strict=False))
        if not any(cells):
            gap = True
        elif not is_comment(cells[0]) or all(_is_value(named[column]) for column in kind):
            has_strays = any(cell for number, cell in enumerate(cells) if number not in columns)
            if has_strays or (start.separator == " " and len(cells) < len(header)):
                raise InputError(
                    f"line {line}: {quote(lines[line - 1])} does not fit "
                    f"the table's {len(columns)} columns"
                )
            yield Row(line, named, gap)
            gap = False
        line = start.line + reader.line_num + 1


def _is_value(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell) or wkt.START.match(cell))


def _settle_decimal_mark(rows: list[Row], kind: tuple[str, ...], separator: str) -> None:
    """Read commas as decimal marks, unless they may just as well group thousands."""

    def cells_with(mark: str) -> list[tuple[Row, str]]:
        return [(row, column) for row in rows for column in kind if mark in row.cells[column]]

    commas, points = cells_with(","), cells_with(".")
    points_may_group = separator == ";"  # as they do where the decimal mark is a comma
    if not (commas or (points and points_may_group)):
        return
    marked = commas or points
    row, column = marked[0]
    first = f"line {row.line}: {quote(row.cells[column])}"
    if commas and points:
        other, _ = points[0]
        raise InputError(
            f"{first} has a comma and line {other.line} a point; use one decimal mark only"
        )
    if all(_GROUPED.fullmatch(row.cells[column]) for row, column in marked):
        if commas:
            raise InputError(
                f"{first} may have a decimal comma or a thousands separator; "
                "write a decimal point, or no separator"
            )
        warnings.warn(f"{first} is read as a decimal, not as thousands", InputWarning, stacklevel=2)
    for row, column in commas:
        row.cells[column] = row.cells[column].replace(",", ".")
