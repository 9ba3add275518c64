"""Reading GDSII and OASIS: each layer of a cell, flattened and merged, in the file's user units.

gdstk parses and flattens, in a child process (see `flatten`). Merging is done here on the integer
database grid, because a boolean library would hand back keyholes with rounded seams.
"""

import os
import pickle
import re
import struct
import subprocess
import sys
import tempfile
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.layout import Layer, Layout, Shape, Units
from rectpart.geometry.clean import slanted_edge
from rectpart.geometry.merge import covered
from rectpart.geometry.numbers import Number, Point, divide, exact, quote, spell_point
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import Corners, Ring, corners_of, trace
from rectpart.geometry.snap import snap

Rings = Sequence[Sequence[Point]]

_ENDLIB, _LAST_RECORD_TYPE = 0x04, 0x3B
_OASIS_END, _OASIS_END_SIZE = 2, 256


def read_library(
    data: bytes, kind: str, layers: list[str], cell: str | None, grid: Number | float | None
) -> Layout:
    """`kind` is "GDSII" or "OASIS"."""
    choices = [_choice(layer) for layer in layers]
    if kind == "GDSII":
        _check_records(data)
    elif len(data) < _OASIS_END_SIZE or data[-_OASIS_END_SIZE] != _OASIS_END:
        raise InputError("the OASIS file is truncated: it has no END record")
    flat = _flatten(data, kind, choices, cell)
    units = Units(float(f"{flat['unit']:.12g}"), _ratio(flat["precision"], flat["unit"]))
    shapes: list[Shape] = []
    for top, tag, sizes, array in flat["groups"]:
        points = list(zip(*array.T.tolist(), strict=True))
        rings: Rings = [points[i:j] for i, j in pairwise(accumulate(sizes, initial=0))]
        step = units.step
        if grid:
            scaled = snap([[(x * step, y * step) for x, y in ring] for ring in rings], grid)
            step = exact(grid)
            rings = [[(x // step, y // step) for x, y in ring] for ring in scaled]
        shapes += _shapes(rings, step, top, Layer(*tag))
    return Layout(tuple(shapes), units=units)


def _choice(layer: str) -> tuple[int, int | None]:
    if not (match := re.fullmatch(r"\s*(\d{1,10})\s*(?:[/:]\s*(\d{1,10})\s*)?", layer)):
        raise InputError(f"{quote(layer)} is not a layer, such as 67/20 or 67")
    return int(match[1]), int(match[2]) if match[2] else None


def _ratio(precision: float, unit: float) -> Number:
    """The number that was meant, such as 1/1000 or 1/3000, from the doubles that were stored."""
    decimal, inverse = (exact(f"{ratio:.12g}") for ratio in (precision / unit, unit / precision))
    return min(decimal, divide(1, inverse), key=lambda ratio: ratio.denominator)


def _check_records(data: bytes) -> None:
    """A GDSII file is a chain of records, each of which starts with its size and its type."""
    at = 0
    while at + 4 <= len(data):
        size, record_type = struct.unpack_from(">HB", data, at)
        if size < 4 or record_type > _LAST_RECORD_TYPE:
            raise InputError(f"byte {at}: the GDSII file is damaged: no record starts here")
        if record_type == _ENDLIB:
            if data[at + size :].strip(b"\0"):
                raise InputError(f"byte {at}: the GDSII library ends here, but the file goes on")
            return
        at += size
    raise InputError(f"byte {len(data)}: the GDSII file is truncated")


def _flatten(data: bytes, kind: str, layers: object, cell: str | None) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        (copy := Path(folder, "library")).write_bytes(data)
        child = subprocess.run(
            [sys.executable, "-P", "-m", "rectpart.formats.flatten"],
            input=pickle.dumps((copy, kind, layers, cell)),
            capture_output=True,
            cwd=folder,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        )
    complaints = re.findall(r"\[GDSTK\] (.*)", child.stderr.decode(errors="replace"))
    if child.returncode:
        cause = complaints[0] if complaints else "gdstk cannot read it"
        raise InputError(f"the {kind} file is damaged: {cause}")
    answer, notes = pickle.loads(child.stdout)
    if isinstance(answer, InputError):
        raise answer
    for note in notes:
        warnings.warn(note, InputWarning, stacklevel=2)
    return answer


def _shapes(rings: Rings, step: Number, cell: str, layer: Layer) -> Iterator[Shape]:
    """Merge one layer, and scale it from the grid to user units."""
    scale = cache(lambda value: divide(value * step.numerator, step.denominator))
    parts, slanted = _merged(rings)
    doubtful: list[list[Ring]] = []
    if slanted:
        parts, doubtful = _merged_with_slanted(parts, slanted)
    found = sorted([(part, True) for part in parts] + [(part, False) for part in doubtful])
    for number, (part, traced) in enumerate(found, 1):
        outer, *holes = (tuple((scale(x), scale(y)) for x, y in ring) for ring in part)
        name = f"{cell}/{layer}#{number}"
        place = f"cell {cell!r}, layer {layer}, at {spell_point(outer[0])}"
        try:
            polygon = (
                Polygon._traced([outer, *holes], name=name)
                if traced
                else Polygon(outer, holes, name=name, grid=0)
            )
        except InputError as error:
            yield Shape(name, place, None, str(error), cell, layer)
        else:
            yield Shape(name, place, polygon, None, cell, layer)


def _merged(rings: Rings) -> tuple[list[list[Ring]], Rings]:
    """The parts of the union of the rectilinear rings; and the other rings."""

    @cache
    def filled(ring: Ring) -> Corners | None:
        return None if slanted_edge(ring) else _union(corners_of([ring]))

    total: defaultdict[Point, int] = defaultdict(int)
    slanted = []
    for ring in filter(None, rings):
        dx, dy = ring[0]
        if (corners := filled(tuple((x - dx, y - dy) for x, y in ring))) is None:
            slanted.append(ring)
            continue
        for (x, y), weight in corners.items():
            total[x + dx, y + dy] += weight
    return trace(_union(total)), slanted


def _union(depths: Corners) -> Corners:
    corners: defaultdict[Point, int] = defaultdict(int)
    for point, weight in covered(depths):
        corners[point] += weight
        limits.VERTICES.check(len(corners))
    return corners


def _merged_with_slanted(
    parts: list[list[Ring]], slanted: Rings
) -> tuple[list[list[Ring]], list[list[Ring]]]:
    """The parts that no slanted ring touches, and the union of all the rest.

    A slanted shape spoils whatever it merges with, unless its slanted edges vanish in the union,
    as where two triangles make a rectangle.
    """
    import numpy as np
    import shapely

    def region(outer: Any, *holes: Any) -> Any:
        return shapely.make_valid(shapely.Polygon(outer, holes))

    def rounded(ring: Any) -> Ring:
        points = list(zip(*np.rint(ring.coords).astype(np.int64).T.tolist(), strict=True))[:-1]
        start = points.index(min(points))
        return (*points[start:], *points[:start])

    sound, odd = [region(*part) for part in parts], [region(ring) for ring in slanted]
    touched = set(shapely.STRtree(sound).query(odd, "intersects")[1].tolist())
    union = shapely.union_all(odd + [sound[i] for i in sorted(touched)])
    return [part for i, part in enumerate(parts) if i not in touched], [
        [rounded(ring) for ring in shapely.get_rings(piece)]
        for piece in shapely.get_parts(shapely.get_parts(union))
        if piece.area
    ]
