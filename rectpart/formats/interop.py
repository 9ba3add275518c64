"""Shapes from other libraries: shapely, numpy, and anything that speaks GeoJSON."""

from rectpart.formats.polygons.records import entries_of, only, polygon_of
from rectpart.geometry.numbers import Number
from rectpart.geometry.polygon import Polygon


def as_polygon(shape: object, *, grid: Number | float | None = None) -> Polygon:
    """A polygon from a shapely geometry, an array or list of points or of rings, or a dict.

    >>> as_polygon([(0, 0), (0.5, 0), (0.5, 4), (0, 4)]).area
    Fraction(2, 1)
    """
    if isinstance(shape, Polygon):
        return shape
    return polygon_of(only(entries_of(shape)).sound(), grid)
