import random
from collections import Counter

from rectpart.geometry.merge import covered
from rectpart.geometry.polygon import polygons_of
from tests.shapes import from_cells


def test_the_union_of_boxes_is_the_set_of_their_cells():
    rng = random.Random(0)
    for _ in range(300):
        depths, cells, union = Counter(), set(), Counter()
        for _ in range(rng.randint(1, 9)):
            (x0, x1), (y0, y1) = (sorted(rng.sample(range(9), 2)) for _ in "xy")
            depths.update([(x0, y0), (x1, y1)])
            depths.subtract([(x0, y1), (x1, y0)])
            cells |= {(x, y) for x in range(x0, x1) for y in range(y0, y1)}
        for point, weight in covered(depths):
            union[point] += weight
        assert polygons_of(union) == from_cells(cells)
