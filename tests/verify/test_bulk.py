"""The bulk checker gives the verdicts of the checker, on good tilings and on spoiled ones."""

import random
from collections import Counter
from itertools import islice

import numpy as np
import pytest

from rectpart.geometry.packed import Polygons, Tilings
from rectpart.geometry.partition import Instance, Partition
from rectpart.verify import bulk
from rectpart.verify.checker import verify_partition
from tests import naive
from tests.shapes import picture, random_polygon

FAULTS = "no area", "no rectangle", "overlap", "leaves the", "has no reflex", "cross", "less than"


def cases(rng):
    polygons = [random_polygon(rng, 3, 4, 0.75) for _ in range(40)]
    for polygon in [picture(".#. ### .#."), picture(".##. #### #### .##."), *polygons]:
        xs, ys, inside = naive.grid(polygon)
        every = list(islice(naive.tilings(xs, ys, inside), 400))
        for tiling in rng.sample(every, min(len(every), 25)):
            boxes = [[xs[a], ys[b], xs[c], ys[d]] for a, b, c, d in tiling]
            match rng.randrange(12):
                case 0:
                    boxes.pop()
                case 1:
                    boxes.append(boxes[0])
                case 2 | 3:
                    rng.choice(boxes)[rng.randrange(4)] += rng.choice([-1, 1])
                case 4:  # turned inside out, which leaves its corners as they were
                    boxes[0] = boxes[0][2:] + boxes[0][:2]
            yield polygon, boxes


@pytest.mark.parametrize("scale", [1, 2**45])
@pytest.mark.parametrize(("min_side", "cuts"), [(0, "vertex"), (2, "vertex"), (0, "any")])
def test_the_verdicts_are_those_of_the_checker(monkeypatch, min_side, cuts, scale):
    monkeypatch.setattr(bulk, "_BATCH", 999)
    tried = list(cases(random.Random(0)))
    polygons = Polygons.of([polygon.rings for polygon, _ in tried])
    polygons.rings.points[:] *= scale
    parts = [
        (scale * np.array(boxes, int).reshape(-1, 4), np.full(len(boxes), i))
        for i, (_, boxes) in enumerate(tried)
    ]
    tilings = Tilings.gathered(parts, len(tried))
    valid = bulk.verify_all(polygons, tilings, min_side * scale, vertex_cuts=cuts == "vertex")

    verdicts = [verify_partition(Instance(p, min_side), Partition(b), cuts=cuts) for p, b in tried]
    assert valid.tolist() == [verdict.valid for verdict in verdicts]
    assert 10 < valid.sum() < len(valid) - 100
    if min_side:
        seen = Counter(f for f in FAULTS for v in verdicts if f in (v.reason or ""))
        assert set(seen) == set(FAULTS)
