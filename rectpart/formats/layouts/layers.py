"""From the flattened rings of one layer to its polygons.

Merging is done on the integer database grid by our own sweep, because a boolean library would
hand back keyholes with rounded seams. Only rings with slanted edges are left to shapely.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from rectpart.errors import InputError
from rectpart.formats import limits
from rectpart.formats.layout import Layer, Shape
from rectpart.geometry.clean import slanted_edge
from rectpart.geometry.merge import covered
from rectpart.geometry.numbers import Number, Point, divide, spell_point
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import Corners, Ring, corners_of, trace

Rings = Sequence[Sequence[Point]]


def layer_shapes(rings: Rings, step: Number, cell: str, layer: Layer) -> Iterator[Shape]:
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
