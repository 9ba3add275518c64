"""Shapes from and to other libraries: shapely, numpy, and anything that speaks GeoJSON."""

from typing import TYPE_CHECKING, Any

from rectpart.formats.records import entries_of, only, polygon_of
from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon

if TYPE_CHECKING:
    import shapely
    from numpy.typing import NDArray


def as_polygon(shape: object, *, grid: Number | float | None = None) -> Polygon:
    """A polygon from a shapely geometry, an array or list of points or of rings, or a dict.

    >>> as_polygon([(0, 0), (0.5, 0), (0.5, 4), (0, 4)]).area
    Fraction(2, 1)
    """
    if isinstance(shape, Polygon):
        return shape
    return polygon_of(only(entries_of(shape)).sound(), grid)


def to_numpy(partition: Partition) -> "NDArray[Any]":
    """A row x0, y0, x1, y1 for each rectangle: int64 if that is exact, else float64."""
    import numpy as np

    rows = partition.rectangles
    whole = all(c.denominator == 1 and -(2**63) <= c < 2**63 for row in rows for c in row)
    return np.array(rows, np.int64 if whole else np.float64).reshape(-1, 4)


def to_shapely(shape: Partition | Polygon) -> "shapely.Geometry":
    """A partition as a collection of boxes, or a polygon as a valid geometry, in doubles."""
    import shapely

    if isinstance(shape, Partition):
        return shapely.GeometryCollection(list(shapely.box(*to_numpy(shape).astype(float).T)))
    outer, *holes = ([(float(x), float(y)) for x, y in ring] for ring in shape.rings)
    return shapely.make_valid(shapely.Polygon(outer, holes))
