"""Shapes from other libraries: shapely, numpy, and anything that speaks GeoJSON."""

from rectpart.formats import content
from rectpart.formats.layout import Layout
from rectpart.formats.polygons.records import only, polygon_of
from rectpart.geometry.numbers import Number
from rectpart.geometry.polygon import Polygon


def as_polygon(shape: object, *, grid: Number | float | None = None) -> Polygon:
    """A polygon from a shapely geometry, an array or list of points or of rings, or a dict.

    Rows that are longer than points, or hold booleans, are a grid of tiles whose ones are inside.

    >>> as_polygon([(0, 0), (0.5, 0), (0.5, 4), (0, 4)]).area
    Fraction(2, 1)
    >>> as_polygon([[1, 1, 1], [1, 0, 0]]).area
    4
    """
    if isinstance(shape, Polygon):
        return shape
    found = content.of_value(shape, content.Choice(grid))
    if isinstance(found, Layout):
        return only(found.polygons())
    return polygon_of(only(found).sound(), grid)
