import random

import numpy as np

from rectpart.api.partition import partition
from rectpart.geometry.congruence import poses
from rectpart.geometry.copies import Copies
from rectpart.geometry.packed import Polygons, Tilings
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.verify.checker import verify_partition
from tests.shapes import random_polygon, symmetries


def moved(polygon, dx, dy, scale=1):
    outer, *holes = ([(x * scale + dx, y * scale + dy) for x, y in ring] for ring in polygon.rings)
    return Polygon(outer, holes)


def test_congruent_polygons_share_a_form_and_its_tiling_fits_each():
    rng = random.Random(0)
    polygons = [
        moved(image, rng.randint(-(2**49), 2**49), rng.randint(-9, 9))
        for _ in range(60)
        for image in symmetries(random_polygon(rng, 3, 4, 0.9, 2))
    ]
    rng.shuffle(polygons)
    copies = Copies.among(Polygons.of([polygon.rings for polygon in polygons]))
    assert copies.originals[copies.forms].tolist() == [pose.form for pose in poses(polygons)]

    tiles = [np.array(partition(polygons[i], "count").rectangles) * 3 for i in copies.originals]
    parts = [(boxes, np.full(len(boxes), form)) for form, boxes in enumerate(tiles)]
    placed = copies.placed(Tilings.gathered(parts, len(tiles)), scale=3)
    for i, polygon in enumerate(polygons):
        assert verify_partition(moved(polygon, 0, 0, 3), Partition(placed[i].tolist()))


def test_polygons_too_large_to_compare_are_never_taken_for_equal():
    boxes = [[[(0, 0), (w, 0), (w, 1), (0, 1)]] for w in (2**33, 2**34, 5, 5)]
    assert Copies.among(Polygons.of(boxes)).forms.tolist() == [0, 1, 2, 2]
