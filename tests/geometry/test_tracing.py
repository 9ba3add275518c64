"""Merging on arrays, against sets of cells and the tracer that walks."""

import random

import numpy as np
import pytest

from rectpart.geometry import merge, tracing
from rectpart.geometry.packed import chains_of
from rectpart.geometry.tracing import merged
from tests.shapes import from_cells


def scribble(rng, size, reach):
    """A rectilinear ring that may run either way, cross itself, repeat points or be empty."""
    turns = rng.choice([2, 2, 2, 3, 5])
    left, bottom = rng.randrange(size), rng.randrange(size)
    xs, ys = ([start + rng.randrange(reach) for _ in range(turns)] for start in (left, bottom))
    ring = [point for i in range(turns) for point in ((xs[i - 1], ys[i]), (xs[i], ys[i]))]
    return ring[1:] + ring[:1] if rng.random() < 0.5 else ring


def wound_cells(ring):
    xs, ys = zip(*ring, strict=True)
    edges = list(zip(ring, ring[1:] + ring[:1], strict=True))
    return {
        (x, y)
        for x in range(min(xs), max(xs))
        for y in range(min(ys), max(ys))
        if sum((y0 <= y) - (y1 <= y) for (x0, y0), (_, y1) in edges if x0 <= x)
    }


@pytest.mark.parametrize(
    ("rounds", "size", "reach", "most"), [(300, 4, 5, 12), (25, 40, 7, 400), (25, 60, 40, 12)]
)
@pytest.mark.parametrize("batch", [30, 2**16])
def test_each_group_becomes_the_polygons_of_its_cells(
    monkeypatch, rounds, size, reach, most, batch
):
    for module, name in (merge, "BATCH"), (merge, "PIECES"), (tracing, "BATCH"):
        monkeypatch.setattr(module, name, batch)
    rng, holes = random.Random(batch), 0
    for _ in range(rounds):
        groups = sorted(rng.choice([3, 3, 3, 9]) for _ in range(rng.randint(0, most)))
        rings = [scribble(rng, size, reach) for _ in groups]
        expected = []
        for group in 3, 9:
            cells = [wound_cells(r) for r, g in zip(rings, groups, strict=True) if g == group]
            expected += [(group, list(p.rings)) for p in from_cells(set().union(*cells))]
        found, found_groups = merged(chains_of(rings), np.array(groups, np.int64))
        assert [(g, found.rings_of(i)) for i, g in enumerate(found_groups)] == expected
        holes += len(found.rings) - len(found)
    assert holes


def test_coordinates_may_be_far_apart():
    far = 2**50 - 1
    boxes = [[(-far, -far), (far, -far), (far, y), (-far, y)] for y in range(5000)]
    found, _ = merged(chains_of(boxes), np.arange(5000) * 9)
    assert [found.rings_of(i) for i in range(5000)] == [[tuple(box)] for box in boxes]
