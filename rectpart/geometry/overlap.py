"""Polygons that may overlap, with coordinates of any kind: whether they do, and their union."""

from collections.abc import Callable, Sequence
from itertools import combinations

from rectpart.errors import InputError
from rectpart.geometry.numbers import Point
from rectpart.geometry.polygon import Polygon, polygons_of
from rectpart.geometry.rings import corners_of

_FEW = 50
"""So many polygons have their bounding boxes compared first, which may spare loading numpy."""


def united(
    polygons: Sequence[Polygon], check: Callable[[int], None] | None = None
) -> list[Polygon]:
    """The connected parts of the union. `check` is told how many vertices it has so far."""
    from rectpart.geometry.merge import covered

    if any(polygon.points for polygon in polygons):
        if len(polygons) == 1:
            return list(polygons)
        raise InputError("a polygon with point holes cannot be merged with others")
    depths = corners_of(ring for polygon in polygons for ring in polygon.rings)
    return polygons_of(dict(covered(depths, check)))


def first_overlap(polygons: Sequence[Polygon]) -> Point | None:
    """The south-west corner of some place that is covered twice.

    Ever more of the polygons are tried, so that a heap of them at one place is soon found out.
    """
    if len(polygons) <= _FEW and not _boxes_overlap(polygons):
        return None
    from rectpart.geometry.merge import covered_twice

    count = 1
    while count < len(polygons):
        count = count * 16 if count * 64 < len(polygons) else len(polygons)
        if place := covered_twice([ring for each in polygons[:count] for ring in each.rings]):
            return place
    return None


def _boxes_overlap(polygons: Sequence[Polygon]) -> bool:
    return any(
        max(x0, u0) < min(x1, u1) and max(y0, v0) < min(y1, v1)
        for (x0, y0, x1, y1), (u0, v0, u1, v1) in combinations((p.bounds for p in polygons), 2)
    )
