"""Flattening a GDSII or OASIS file with gdstk, in a process of its own.

gdstk can crash, spin or exhaust memory on a damaged file, and it recurses through the hierarchy
unchecked. So it runs here, as a child with limits, and sends back nothing but arrays of integers.
The size of the flattened result is worked out from the hierarchy before anything is flattened.
"""

import faulthandler
import pickle
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any, NamedTuple

import gdstk
import numpy as np
import psutil

from rectpart.errors import InputError, InputWarning, located
from rectpart.formats import limits
from rectpart.geometry.numbers import quote

Tag = tuple[int, int]
Choice = tuple[int, int | None]
"""A layer and a datatype, or None for any."""

_HARMLESS = "Missing reference", "Unsupported record"
"""Both are looked into elsewhere, where it is known whether they matter."""
_METADATA_CELL = "$$$CONTEXT_INFO$$$"


def flatten(path: Path, kind: str, layers: Sequence[Choice], cell: str | None) -> dict[str, Any]:
    """The units, and for each top cell and layer, the sizes and the points of its rings."""
    with _guarded(path.stat().st_size):
        unit, precision, library = _load(path, kind)
    cells: dict[str, Any] = {}
    for each in library.cells:
        if cells.setdefault(_name(each), each) is not each:
            raise InputError(f"two cells are named {quote(_name(each))}")
    tops = _tops(cells, cell)
    order = _children_first(cells, tops)
    tags = _chosen_tags([cells[name] for name in order], layers)
    pruned: dict[str, _Pruned] = {}
    for name in order:
        pruned[name] = _prune(cells[name], tags, pruned)
    with located("once flattened"):
        limits.SHAPES.check(sum(pruned[top].shapes for top in tops))
        limits.VERTICES.check(sum(pruned[top].vertices for top in tops))
    groups = [(top, *group) for top in tops for group in _rings_by_layer(pruned[top].cell)]
    return {"unit": unit, "precision": precision, "groups": groups}


@contextmanager
def _guarded(size: int) -> Iterator[None]:
    """Bound the memory and the time of parsing, in generous proportion to the file."""
    with suppress(AttributeError, ValueError, OSError):  # Not every system can.
        process = psutil.Process()
        ceiling = process.memory_info().vms + 4 * limits.UNPACKED_SIZE.most + 200 * size
        process.rlimit(psutil.RLIMIT_AS, (ceiling, ceiling))
    faulthandler.dump_traceback_later(10 + size / 50_000, exit=True)
    yield
    faulthandler.cancel_dump_traceback_later()


def _load(path: Path, kind: str) -> tuple[float, float, Any]:
    """The library, in database units."""
    with warnings.catch_warnings(record=True) as complaints:
        warnings.simplefilter("always")
        if kind == "GDSII":
            unit, precision = gdstk.gds_units(path)
        elif gdstk.oas_validate(path)[0] is False:
            raise InputError("the OASIS file is damaged: its checksum is wrong")
        else:
            unit, precision = 1e-6, gdstk.oas_precision(path)
        if not (1e-30 < unit < 1e30 and 1e-30 < precision < 1e30):
            raise InputError(f"the {kind} file is damaged: its units are {unit} and {precision}")
        read = gdstk.read_gds if kind == "GDSII" else gdstk.read_oas
        library = read(path, unit=precision, tolerance=0.1)
    for complaint in complaints:
        if not str(complaint.message).startswith(_HARMLESS):
            raise InputError(f"the {kind} file cannot be read faithfully: {complaint.message}")
    return unit, precision, library


def _name(cell: Any) -> str:
    try:
        return cell if isinstance(cell, str) else str(cell.name)
    except TypeError:
        raise InputError("the name of a cell is neither ASCII nor UTF-8") from None


def _listing(names: Sequence[str]) -> str:
    more = f" and {len(names) - 40:,} more" if len(names) > 40 else ""
    return (", ".join(names[:40]) or "none") + more


def _tops(cells: dict[str, Any], chosen: str | None) -> list[str]:
    if chosen is not None:
        if chosen not in cells:
            raise InputError(
                f"there is no cell {chosen!r}; the cells are {_listing(sorted(cells))}"
            )
        return [chosen]
    real = {name: cell for name, cell in cells.items() if name != _METADATA_CELL}
    _children_first(real, list(real))  # A cycle has no top cell, and would go unseen.
    used = {_name(reference.cell) for cell in real.values() for reference in cell.references}
    return sorted(real.keys() - used)


def _children_first(cells: dict[str, Any], tops: list[str]) -> list[str]:
    """The cells that the top cells are made of."""
    children: dict[str, list[str]] = {}
    waiting = list(tops)
    while waiting:
        if (name := waiting.pop()) not in children:
            children[name] = sorted({_name(each.cell) for each in cells[name].references})
            if missing := [child for child in children[name] if child not in cells]:
                raise InputError(
                    f"cell {name!r} refers to {missing[0]!r}, which is not in the file"
                )
            waiting += children[name]
    try:
        return list(TopologicalSorter(children).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        raise InputError(f"cell {cycle[0]!r} refers to itself: {' → '.join(cycle[:9])}") from None


def _tag(shape: Any) -> Tag:
    if isinstance(shape, gdstk.Polygon):
        return shape.layer, shape.datatype
    return shape.layers[0], shape.datatypes[0]


def _chosen_tags(cells: list[Any], layers: Sequence[Choice]) -> set[Tag]:
    present = {_tag(shape) for cell in cells for shape in cell.polygons + cell.paths}
    chosen = set() if layers else present
    for number, datatype in layers:
        found = {tag for tag in present if tag[0] == number and datatype in (None, tag[1])}
        if not found:
            wanted = number if datatype is None else f"{number}/{datatype}"
            listing = _listing([f"{a}/{b}" for a, b in sorted(present)])
            raise InputError(f"there is nothing on layer {wanted}; the layers are {listing}")
        chosen |= found
    return chosen


class _Pruned(NamedTuple):
    """A cell with the chosen layers only, and what flattening it would come to."""

    cell: Any
    shapes: int
    vertices: int
    depth: int


def _prune(cell: Any, tags: set[Tag], done: dict[str, _Pruned]) -> _Pruned:
    """References to nothing are dropped too, however often they are repeated."""
    kept, shapes, vertices, depth = gdstk.Cell(_name(cell)), 0, 0, 0
    for each in cell.polygons + cell.paths + cell.references:
        if isinstance(each, gdstk.Reference):
            part = done[_name(each.cell)]
            each.cell, depth = part.cell, max(depth, part.depth + 1)
        elif _tag(each) not in tags:
            continue
        elif isinstance(each, gdstk.Polygon):
            part = _Pruned(each, 1, each.size, 0)
        else:
            part = _Pruned(each, 1, 2 * each.size, 0)
            if each.size < 2:
                message = f"cell {_name(cell)!r}: a path of a single point is left out"
                warnings.warn(message, InputWarning, stacklevel=2)
        if part.shapes:
            kept.add(each)
            copies = max(each.repetition.size, 1)
            shapes, vertices = shapes + copies * part.shapes, vertices + copies * part.vertices
    limits.NESTING.check(depth)
    return _Pruned(kept, shapes, vertices, depth)


def _rings_by_layer(cell: Any) -> Iterator[tuple[Tag, list[int], Any]]:
    rings: dict[Tag, list[Any]] = {}
    for polygon in cell.get_polygons():
        rings.setdefault((polygon.layer, polygon.datatype), []).append(polygon.points)
    for tag, arrays in sorted(rings.items()):
        points = np.concatenate(arrays).round(3)
        place = f"cell {_name(cell)!r}, layer {tag[0]}/{tag[1]}"
        if not (np.abs(points) < 2**50).all():
            raise InputError(f"{place}: a coordinate is beyond the limit of 2^50 database units")
        whole = np.trunc(points + np.copysign(0.5, points))
        if (whole != points).any():
            message = f"{place}: vertices between database units are rounded to them"
            warnings.warn(message, InputWarning, stacklevel=2)
        yield tag, [len(array) for array in arrays], whole.astype(np.int64)


def _serve() -> None:
    """Answer one pickled request, with the result or an `InputError`, and the warnings."""
    path, kind, layers, cell = pickle.load(sys.stdin.buffer)
    answer: object
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", InputWarning)
        try:
            answer = flatten(path, kind, layers, cell)
        except InputError as error:
            answer = error
    pickle.dump((answer, [str(warning.message) for warning in caught]), sys.stdout.buffer)


if __name__ == "__main__":
    _serve()
