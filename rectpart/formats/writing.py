"""Writing instances, partitions and the results for whole layouts.

The name of the file picks the format. A file appears whole or not at all, and the same results
always give the same bytes.
"""

import warnings
from collections.abc import Callable, Iterator
from fractions import Fraction

from rectpart.errors import InputError, InputWarning
from rectpart.formats.exact_json import FORMAT_VERSION, dumps
from rectpart.formats.files import PathLike, suffix_of, write_text
from rectpart.formats.layout import Shape
from rectpart.formats.polygons.table import defuse
from rectpart.formats.results import LayoutResult, Outcome
from rectpart.geometry.numbers import Number, Point, common_denominator, spell
from rectpart.geometry.partition import Instance, Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.snap import Move, longest, snapped_key
from rectpart.solver.solution import Solution

PICTURES = ".svg", ".png", ".pdf"

_VERSION: dict[str, object] = {"format_version": FORMAT_VERSION}
_MEASURES = "count", "ink", "width", "optimal", "objective", "bound", "factor", "algorithm"


def write_instance(path: PathLike, instance: Instance, **extra_keys: object) -> None:
    """Write an instance as JSON. Readers ignore the extra keys."""
    record = _VERSION | {"delta": instance.delta, "k": instance.k} | _rings(instance.polygon)
    write_text(path, [dumps(record | extra_keys), "\n"])


def write_partition(path: PathLike, partition: Partition) -> None:
    """Write a partition as JSON."""
    write_text(path, [dumps(_VERSION | {"rectangles": partition.rectangles}), "\n"])


def write_results(path: PathLike, result: LayoutResult) -> None:
    """Write the rectangles as JSON, JSON Lines, GeoJSON, WKT, CSV, GDSII or OASIS."""
    suffix = output_suffix(path)
    if suffix in _TEXT:
        write_text(path, _TEXT[suffix](result))
    else:
        from rectpart.formats.layouts.gds_writer import write_library

        write_library(path, result, _LIBRARIES[suffix])


def output_suffix(path: PathLike) -> str:
    """The suffix that picks the format, which is worth checking before any work is done."""
    suffix = ".jsonl" if str(path) == "-" else suffix_of(path)
    if suffix not in (known := [*_TEXT, *_LIBRARIES, *PICTURES]):
        raise InputError(f"{path}: the name must tell the format, by one of {' '.join(known)}")
    return suffix


def has_contents(path: PathLike, result: LayoutResult) -> bool:
    """Whether there is a partition to write, or a layout whose shapes can be passed through."""
    from_layout_to_layout = result.layout.units and passes_through(path)
    return bool(result.partitioned or (from_layout_to_layout and result.outcomes))


def passes_through(path: PathLike) -> bool:
    """Whether the format takes the shapes that have no partition."""
    return output_suffix(path) in _LIBRARIES


def result_records(result: LayoutResult) -> Iterator[dict[str, object]]:
    """What ``--json`` prints for each shape. Without a partition the measures are null."""
    return (record for record, _ in _records(result))


def _records(result: LayoutResult) -> Iterator[tuple[dict[str, object], Shape]]:
    measures: dict[int | None, dict[str, object]] = {}  # Equal shapes have the same.
    for outcome in result.outcomes:
        shape, solution = outcome.shape, outcome.solution
        record: dict[str, object] = {"name": shape.name}
        if shape.layer:
            record |= {"cell": shape.cell, "layer": str(shape.layer)}
        record |= {"status": outcome.status, "rectangles": _rectangles(outcome) or None}
        if solution is None:
            error = f"{shape.place}: {outcome.error}".removeprefix(": ")
            record |= dict.fromkeys(_MEASURES) | {"optimal": False, "error": error}
            record |= {"slivers": None} if result.sliver else {}
        else:
            if outcome.form is None or outcome.form not in measures:
                measures[outcome.form] = _measures(solution)
            record |= measures[outcome.form]
        yield record | snapped_key(_longest_move(result, shape)), shape


def _measures(solution: Solution) -> dict[str, object]:
    keys = (*_MEASURES, "slivers") if solution.sliver else _MEASURES
    return {key: getattr(solution, key) for key in keys}


def _longest_move(result: LayoutResult, shape: Shape) -> Move | None:
    own = shape.polygon.snapped if shape.polygon else None
    return longest([own, result.snapped]) if own else result.snapped


def _rings(polygon: Polygon) -> dict[str, object]:
    name = {"name": polygon.name} if polygon.name else {}
    points = {"points": polygon.points} if polygon.points else {}
    return {**name, "outer": polygon.outer, "holes": polygon.holes, **points}


def _full_records(result: LayoutResult) -> Iterator[dict[str, object]]:
    """With its polygon, a record can be checked and drawn alone."""
    for record, shape in _records(result):
        yield record | (_rings(shape.polygon) if shape.polygon else {})


def _json_lines(result: LayoutResult) -> Iterator[str]:
    return (dumps(_VERSION | record) + "\n" for record in _full_records(result))


def _json(result: LayoutResult) -> Iterator[str]:
    if len(result.outcomes) == 1:
        return _json_lines(result)
    return _collection(_VERSION, "polygons", _full_records(result))


def _collection(head: dict[str, object], key: str, members: Iterator[object]) -> Iterator[str]:
    """An object whose last value is a long list, with a line for each member."""
    yield dumps(head | {key: []}).removesuffix("]}")
    for i, member in enumerate(members):
        yield ("\n" if i == 0 else ",\n") + dumps(member)
    yield "\n]}\n"


def _geojson(result: LayoutResult) -> Iterator[str]:
    """A feature for each rectangle: the parts of a valid MultiPolygon may not share a side."""
    crs = {"crs": result.layout.crs} if result.layout.crs else {}
    head = {"type": "FeatureCollection", **_VERSION, **crs}
    return _collection(head, "features", _features(result))


def _features(result: LayoutResult) -> Iterator[dict[str, object]]:
    for number, shape, rings in _decimal_rings(result, "GeoJSON"):
        properties: dict[str, object] = {"name": shape.name, "polygon": number}
        if shape.layer:
            properties["layer"] = str(shape.layer)
        properties |= snapped_key(_longest_move(result, shape))
        for ring in rings:
            geometry = {"type": "Polygon", "coordinates": [ring]}
            yield {"type": "Feature", "properties": properties, "geometry": geometry}


def _wkt(result: LayoutResult) -> Iterator[str]:
    """A line for each shape, so that lines match up even where there is no partition."""
    for _, _, rings in _decimal_rings(result, "WKT"):
        boxes = (", ".join(f"{spell(x)} {spell(y)}" for x, y in ring) for ring in rings)
        body = ", ".join(f"POLYGON (({box}))" for box in boxes)
        yield f"GEOMETRYCOLLECTION ({body})\n" if body else "GEOMETRYCOLLECTION EMPTY\n"


def _csv(result: LayoutResult) -> Iterator[str]:
    layer_columns = "layer,datatype," if result.layout.units else ""
    yield f"name,polygon,{layer_columns}x0,y0,x1,y1\n"
    for number, outcome in enumerate(result.outcomes, 1):
        head = f"{defuse(outcome.shape.name)},{number}"
        if layer := outcome.shape.layer:
            head += f",{layer.number},{layer.datatype}"
        for rectangle in _rectangles(outcome):
            yield ",".join([head, *map(spell, rectangle)]) + "\n"


def _rectangles(outcome: Outcome) -> tuple[Rectangle, ...]:
    return outcome.solution.rectangles if outcome.solution else ()


def _decimal_rings(
    result: LayoutResult, kind: str
) -> Iterator[tuple[int, Shape, list[list[Point]]]]:
    """Each shape's number, and its rectangles as closed rings, for formats with no fractions."""
    rounded: dict[Number, Number] = {}
    for number, outcome in enumerate(result.outcomes, 1):
        boxes: list[tuple[Number, ...]] = list(_rectangles(outcome))
        values = [c for box in boxes for c in box]
        if not _divides_a_power_of_ten(common_denominator(values)):
            endless = (c for c in values if not _divides_a_power_of_ten(c.denominator))
            rounded |= {c: _decimal(c) for c in endless}
            boxes = [tuple(rounded.get(c, c) for c in box) for box in boxes]
        rings = [[(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)] for x0, y0, x1, y1 in boxes]
        yield number, outcome.shape, rings
    if rounded:
        message = f"{kind} cannot hold {spell(min(rounded))}, so it is rounded; JSON is exact"
        warnings.warn(message, InputWarning, stacklevel=2)


def _divides_a_power_of_ten(number: int) -> bool:
    return pow(10, number.bit_length(), number) == 0


def _decimal(value: Number) -> Number:
    return round(Fraction(value), 15 + len(str(value.denominator)))


_TEXT: dict[str, Callable[[LayoutResult], Iterator[str]]] = {
    ".json": _json,
    ".jsonl": _json_lines,
    ".geojson": _geojson,
    ".wkt": _wkt,
    ".csv": _csv,
}
_LIBRARIES = {".gds": "GDSII", ".gds2": "GDSII", ".oas": "OASIS"}
