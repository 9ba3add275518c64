"""Both engines against the naive enumeration. `benchmarks.sweep_reduction` runs more seeds."""

import random
import subprocess
import sys
from itertools import islice

import pytest

import rectpart
from rectpart import InputError, Instance, LimitReached, Polygon, decide
from rectpart.geometry.families import diamond
from rectpart.geometry.polygon import pieces
from rectpart.geometry.rays import reflex_vertices
from rectpart.solver.rays.search import search
from rectpart.verify.checker import verify_partition
from tests import naive
from tests.shapes import picture, random_polygon, symmetries


def small_polygon(rng, *, with_hole):
    """One with at least 4 reflex vertices, and with few enough tilings to judge them all."""
    while True:
        columns, rows, density = rng.randint(3, 6), rng.randint(4, 5), rng.uniform(0.7, 0.9)
        polygon = random_polygon(rng, columns, rows, density, 4)
        rings = [ring for piece in pieces(polygon) for ring in piece.rings]
        has_hole = any(piece.holes for piece in pieces(polygon))
        if len(reflex_vertices(rings)) >= 4 and has_hole >= with_hole:
            tilings = naive.tilings(*naive.grid(polygon), cuts="vertex")
            if next(islice(tilings, 10_000, None), None) is None:
                return polygon


def agrees_with_enumeration(seed):
    """At every width that matters, the optimum is a yes, and one step past it in δ or k a no."""
    rng = random.Random(seed)
    polygon = small_polygon(rng, with_hole=seed % 4 > 0)
    measures = naive.measures(polygon)
    widest = max(width for _, width, _ in measures)
    for delta in {0, rng.randint(1, widest), widest}:
        ink, fewest = (min(m[i] for m in measures if m[1] >= delta) for i in (0, 2))
        assert search(polygon, delta).count == fewest
        assert search(polygon, delta, objective="ink").ink(polygon) == ink
        for engine in "search", "sat":
            assert decide(polygon, delta, fewest, engine=engine).partition.count == fewest
            assert not decide(polygon, delta, fewest - 1, engine=engine)
            assert decide(polygon, delta, engine=engine)
    for engine in "search", "sat":
        assert not decide(polygon, widest + 1, engine=engine)
        assert not decide(polygon, widest + 1, 99, engine=engine)
    return polygon


@pytest.mark.parametrize("batch", range(4))
def test_engines_agree_with_enumeration(batch):
    polygons = [agrees_with_enumeration(seed) for seed in range(25 * batch, 25 * batch + 25)]
    assert any(polygon.holes for polygon in polygons)


def test_the_oracle_loses_nothing_by_skipping_rectangles():
    rng = random.Random(0)
    for _ in range(20):
        xs, ys, inside = naive.grid(random_polygon(rng, 4, 4, 0.75))
        everything, pruned = (naive.tilings(xs, ys, inside, 0, cuts) for cuts in ("any", "vertex"))
        assert {t for t in everything if naive.obeys(t, inside)} <= set(pruned)


@pytest.mark.parametrize("seed", range(8))
def test_engines_agree_on_larger_polygons_in_every_orientation(seed):
    polygon = random_polygon(random.Random(seed), 12, 12, 0.62, 4)
    for delta in 0, 1:
        fewest = search(polygon, delta).count
        assert not decide(polygon, delta, fewest - 1, engine="sat")
        for image in symmetries(polygon):
            assert verify_partition(Instance(image, delta, fewest), search(image, delta, k=fewest))


@pytest.mark.parametrize("seed", range(25))
def test_arbitrary_cuts_agree_with_enumeration_on_the_lattice(seed):
    polygon = random_polygon(random.Random(seed), 4, 3, 0.85, 3)
    x0, y0, x1, y1 = polygon.bounds
    lattice = {"xs": list(range(x0, x1 + 1)), "ys": list(range(y0, y1 + 1))}
    expected = next(naive.partitions(polygon, 2, "any", **lattice), None) is not None
    assert decide(polygon, 2, engine="sat", cuts="any").th == expected


def test_a_cut_from_no_vertex_can_beat_every_vertex_cut():
    ring = [(0, 4), (0, 10), (11, 10), (11, 5), (10, 5), (10, 0), (1, 0), (1, 4)]
    assert not decide(ring, 2)
    assert decide(ring, 2, engine="sat", cuts="any")


def test_a_corner_of_a_hole_has_two_cuts_in_some_narrow_partitions():
    polygon = picture("##### ##### ##.## ##### #####")
    counts = {delta: {len(p) for p in naive.partitions(polygon, delta)} for delta in (1, 2)}
    assert counts == {1: {4, 5, 6, 7, 8}, 2: {4}}


@pytest.mark.parametrize("engine", ["search", "sat", "cubic"])
def test_fractions_are_exact(engine):
    ell = Polygon([(0, 0), (0.5, 0), (0.5, 0.2), (0.3, 0.2), (0.3, 0.4), (0, 0.4)])
    assert decide(ell, 0.2, 2, engine=engine)
    assert not decide(ell, 0.2000001, engine=engine)
    assert not decide(ell, 0.2, 1, engine=engine)


@pytest.mark.parametrize("engine", ["search", "sat"])
@pytest.mark.parametrize("limit", [{"time_limit": 1e-6}, {"memory_limit": 1}])
def test_a_limit_gives_unknown_and_not_no(engine, limit):
    with pytest.raises(LimitReached):
        decide(diamond(400), 1, 100, engine=engine, **limit)


def test_numbers_beyond_any_float():
    far = 10**350
    ell = Polygon([(x * far, y * far) for x, y in [(0, 0), (5, 0), (5, 3), (4, 3), (4, 4), (0, 4)]])
    for image in symmetries(ell):
        assert search(image, objective="ink").ink(image) == 3 * far
        assert all(decide(image, far, far, engine=engine) for engine in ("search", "sat"))


def test_point_holes_are_refused():
    with pytest.raises(InputError, match="point holes"):
        decide(Polygon([(0, 0), (2, 0), (2, 2), (0, 2)], points=[(1, 1)]))


def test_the_search_uses_neither_a_sat_solver_nor_the_reduction(tmp_path):
    rectpart.write_instance(path := tmp_path / "i.json", rectpart.reduce([(1, 2, 3)]).instance)
    script = (
        "import sys, rectpart; assert rectpart.decide(rectpart.read_instance(sys.argv[1]));"
        "print([m for m in sys.modules if m.startswith(('pys', 'rectpart.reduction'))])"
    )
    assert subprocess.check_output([sys.executable, "-c", script, path], text=True) == "[]\n"
