"""Exact shapes as numpy arrays and shapely geometries."""

from typing import TYPE_CHECKING, Any

from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon

if TYPE_CHECKING:
    import shapely
    from numpy.typing import NDArray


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
