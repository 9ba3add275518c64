import random

import pytest
import shapely

from rectpart.errors import InputError
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.geometry.rings import signed_area
from tests import naive
from tests.shapes import from_cells, picture


@pytest.mark.parametrize("seed", range(10))
def test_tracing_a_bitmap_agrees_with_shapely(seed):
    rng = random.Random(seed)
    lines = list(range(10))
    for _ in range(30):
        density = rng.uniform(0.4, 0.9)
        cells = {(i, j) for i in range(9) for j in range(9) if rng.random() < density}
        polygons = from_cells(cells)
        union = shapely.unary_union([shapely.box(i, j, i + 1, j + 1) for i, j in cells])
        split = [piece for polygon in polygons for piece in pieces(polygon)]
        assert sorted(p.area for p in split) == sorted(p.area for p in shapely.get_parts(union))
        assert len(polygons) == len(shapely.get_parts(union.buffer(0.1)))
        for parts in polygons, split:
            assert sorted(c for p in parts for c in naive.grid(p, lines, lines)[2]) == sorted(cells)
            assert all(signed_area(p.outer) > 0 for p in parts)
            assert all(signed_area(hole) < 0 for p in parts for hole in p.holes)
        assert all(Polygon(p.outer, p.holes) == p for p in polygons)


def test_a_hole_that_touches_the_outline_is_no_hole_to_a_solver():
    polygon = picture("##. #.# ###")
    assert len(polygon.holes) == 1
    assert [len(piece.holes) for piece in pieces(polygon)] == [0]


def test_crossing_rings_are_refused_with_the_place():
    with pytest.raises(InputError, match=r"\(4, 1\)"):
        Polygon([(0, 0), (4, 0), (4, 4), (0, 4)], [[(2, 1), (6, 1), (6, 2), (2, 2)]])
