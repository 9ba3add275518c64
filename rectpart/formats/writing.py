"""Writing instances, partitions and the results for whole layouts.

The name of the file picks the format. A file appears whole or not at all, and the same results
always give the same bytes.
"""

import json
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction

from rectpart.errors import InputError, InputWarning
from rectpart.formats.exact_json import FORMAT_VERSION, dumps
from rectpart.formats.files import PathLike, suffix_of, write_text
from rectpart.formats.listing import Listing, Wanted, members
from rectpart.formats.polygons.table import defuse
from rectpart.formats.results import LayoutResult
from rectpart.geometry.numbers import Number, spell
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.snap import snapped_key
from rectpart.progress import track

PICTURES = ".svg", ".png", ".pdf"

_VERSION: dict[str, object] = {"format_version": FORMAT_VERSION}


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


def result_lines(result: LayoutResult) -> Iterator[str]:
    """What ``--json`` prints for each shape. Without a partition the measures are null."""
    listings = _listings(result, Wanted(dumps, measures=True))
    return (f"{{{_record(listing)}}}" for listing in listings)


def _listings(result: LayoutResult, wanted: Wanted) -> Iterable[Listing]:
    return track(result.listings(wanted), "writing", len(result.outcomes))


def _record(listing: Listing) -> str:
    """The members of a result in JSON."""
    text = f'"name": {json.dumps(listing.name)}'
    if listing.layer:
        text += f', "cell": {json.dumps(listing.cell)}, "layer": "{listing.layer}"'
    rectangles = _rows(listing.rectangles, 4) if listing.rectangles else "null"
    text += f', "status": "{listing.status}", "rectangles": {rectangles}, {listing.measures}'
    return text + _snapped(listing)


def _snapped(listing: Listing) -> str:
    return f", {members(snapped_key(listing.snapped))}" if listing.snapped else ""


def _grouped(numbers: Sequence[str], size: int) -> Iterator[tuple[str, ...]]:
    return zip(*[iter(numbers)] * size, strict=True)


def _rows(numbers: Sequence[str], size: int) -> str:
    """A JSON list of lists of this size."""
    return "[[" + "], [".join(map(", ".join, _grouped(numbers, size))) + "]]"


def _rings(polygon: Polygon) -> dict[str, object]:
    name = {"name": polygon.name} if polygon.name else {}
    points = {"points": polygon.points} if polygon.points else {}
    return {**name, "outer": polygon.outer, "holes": polygon.holes, **points}


def _full_records(result: LayoutResult) -> Iterator[str]:
    """With its polygon, a record can be checked and drawn alone."""
    for listing in _listings(result, Wanted(dumps, measures=True, polygon=True)):
        text = _record(listing)
        if listing.rings:
            outer, *holes = (_rows(ring, 2) for ring in listing.rings)
            text += f', "outer": {outer}, "holes": [{", ".join(holes)}]'
        if listing.points:
            text += f', "points": {_rows(listing.points, 2)}'
        yield text


def _json_lines(result: LayoutResult) -> Iterator[str]:
    version = members(_VERSION)
    return (f"{{{version}, {record}}}\n" for record in _full_records(result))


def _json(result: LayoutResult) -> Iterator[str]:
    if len(result.outcomes) == 1:
        return _json_lines(result)
    return _collection(_VERSION, "polygons", _full_records(result))


def _collection(head: dict[str, object], key: str, records: Iterator[str]) -> Iterator[str]:
    """An object whose last value is a long list, with a line for each record."""
    yield f'{{{members(head)}, "{key}": ['
    separator = "\n"
    for record in records:
        yield f"{separator}{{{record}}}"
        separator = ",\n"
    yield "\n]}\n"


def _geojson(result: LayoutResult) -> Iterator[str]:
    """A feature for each rectangle: the parts of a valid MultiPolygon may not share a side."""
    crs = {"crs": result.layout.crs} if result.layout.crs else {}
    head = {"type": "FeatureCollection", **_VERSION, **crs}
    return _collection(head, "features", _features(result))


def _features(result: LayoutResult) -> Iterator[str]:
    for number, listing in enumerate(_in_decimals(result, "GeoJSON"), 1):
        properties = f'"name": {json.dumps(listing.name)}, "polygon": {number}'
        if listing.layer:
            properties += f', "layer": "{listing.layer}"'
        head = f'"type": "Feature", "properties": {{{properties}{_snapped(listing)}}}'
        for x0, y0, x1, y1 in _grouped(listing.rectangles, 4):
            ring = f"[[{x0}, {y0}], [{x1}, {y0}], [{x1}, {y1}], [{x0}, {y1}], [{x0}, {y0}]]"
            yield f'{head}, "geometry": {{"type": "Polygon", "coordinates": [{ring}]}}'


def _wkt(result: LayoutResult) -> Iterator[str]:
    """A line for each shape, so that lines match up even where there is no partition."""
    for listing in _in_decimals(result, "WKT"):
        body = ", ".join(
            f"POLYGON (({x0} {y0}, {x1} {y0}, {x1} {y1}, {x0} {y1}, {x0} {y0}))"
            for x0, y0, x1, y1 in _grouped(listing.rectangles, 4)
        )
        yield f"GEOMETRYCOLLECTION ({body})\n" if body else "GEOMETRYCOLLECTION EMPTY\n"


def _csv(result: LayoutResult) -> Iterator[str]:
    layer_columns = "layer,datatype," if result.layout.units else ""
    yield f"name,polygon,{layer_columns}x0,y0,x1,y1\n"
    for number, listing in enumerate(_listings(result, Wanted(spell)), 1):
        head = f"{defuse(listing.name)},{number}"
        if listing.layer:
            head += f",{listing.layer.number},{listing.layer.datatype}"
        for x0, y0, x1, y1 in _grouped(listing.rectangles, 4):
            yield f"{head},{x0},{y0},{x1},{y1}\n"


def _in_decimals(result: LayoutResult, kind: str) -> Iterator[Listing]:
    """For formats that have no fractions."""
    rounded: set[Number] = set()

    def decimal(value: Number) -> str:
        if "/" not in (text := spell(value)):
            return text
        rounded.add(value)
        return spell(round(Fraction(value), 15 + len(str(value.denominator))))

    yield from _listings(result, Wanted(decimal))
    if rounded:
        message = f"{kind} cannot hold {spell(min(rounded))}, so it is rounded; JSON is exact"
        warnings.warn(message, InputWarning, stacklevel=2)


_TEXT: dict[str, Callable[[LayoutResult], Iterator[str]]] = {
    ".json": _json,
    ".jsonl": _json_lines,
    ".geojson": _geojson,
    ".wkt": _wkt,
    ".csv": _csv,
}
_LIBRARIES = {".gds": "GDSII", ".gds2": "GDSII", ".oas": "OASIS"}
