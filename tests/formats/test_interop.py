import random
from fractions import Fraction

import numpy as np
import pytest
import shapely

from rectpart.api.partition import partition
from rectpart.errors import InputError
from rectpart.formats.interop import as_polygon
from rectpart.geometry.convert import to_numpy, to_shapely
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from tests.shapes import random_polygon

RING = [(0, 0), (5, 0), (5, 2), (3, 2), (3, 4), (0, 4)]


@pytest.mark.parametrize(
    "shape",
    [
        RING,
        [RING],
        {"outer": np.array(RING), "holes": None},
        *(np.array(RING, kind) for kind in (np.uint8, np.int64, np.float32, object)),
        shapely.Polygon(RING),
        shapely.force_3d(shapely.MultiPolygon([shapely.Polygon(RING)])),
        shapely.LinearRing(RING),
    ],
)
def test_shapes_of_other_libraries_are_taken(shape):
    assert repr(as_polygon(shape)) == repr(Polygon(RING))


def test_what_is_not_one_polygon_is_refused():
    endless = {"geometries": []}
    endless["geometries"].append(endless)
    two = shapely.box(0, 0, 1, 1) | shapely.box(2, 2, 3, 3)
    for shape in None, 3, "a.json", np.zeros((4, 3)), shapely.Point(0, 0), two, endless:
        with pytest.raises(InputError):
            as_polygon(shape)


def test_shapely_finds_the_rectangles_equal_to_the_polygon():
    for seed in range(10):
        polygon = random_polygon(random.Random(seed))
        region, boxes = to_shapely(polygon), to_shapely(partition(polygon).partition)
        assert region.is_valid
        assert shapely.union_all(boxes.geoms).equals(region)
        assert boxes.area == polygon.area


def test_arrays_are_integers_where_they_can_be():
    assert to_numpy(Partition([(0, 0, 2**62 + 1, 1)])).tolist() == [[0, 0, 2**62 + 1, 1]]
    assert to_numpy(Partition([(0, 0, Fraction(1, 2), 1)])).tolist() == [[0, 0, 0.5, 1]]
    assert to_numpy(Partition([])).shape == (0, 4)
