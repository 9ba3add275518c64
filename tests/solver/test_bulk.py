"""The bulk solver against the ray model's search, which shares nothing with the recurrence.

A longer sweep: ``python -m tests.solver.test_bulk SEED COUNT``.
"""

import random
import sys

import pytest

from rectpart.api.partition import partition
from rectpart.geometry.packed import Polygons
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.solver import bulk
from rectpart.solver.bulk import Goal, solve_all
from rectpart.verify.checker import verify_partition
from tests.shapes import from_cells, picture, random_polygon

GOALS = [
    *(Goal(objective, least) for objective in ("ink", "count", "thick") for least in (0, 2)),
    Goal("slivers", 0, 3),
    Goal("slivers", 2, 4),
]


def simple_polygons(rng, count):
    found = []
    while len(found) < count:
        size, longest = rng.choice([3, 4, 5, 6, 8]), rng.choice([1, 3, 6])
        polygon = random_polygon(rng, size, size, rng.choice([0.6, 0.75, 0.9]), longest)
        found += [p for p in pieces(polygon) if is_simple(p)]
    return found


def is_simple(polygon):
    small = polygon.vertex_count <= bulk.MOST_VERTICES
    return small and not polygon.holes and len(set(polygon.outer)) == polygon.vertex_count


def score(found, polygon, goal):
    slivers = sum(r.width < goal.sliver for r in found.rectangles)
    first = {"ink": found.ink(polygon), "count": 0, "thick": found.width, "slivers": slivers}
    return first[goal.objective], 0 if goal.objective == "ink" else found.count


@pytest.mark.parametrize("goal", GOALS, ids=str)
def test_every_partition_is_valid_and_as_good_as_the_search_finds(goal, seed=0, count=120):
    polygons = simple_polygons(random.Random(f"{goal}{seed}"), count)
    taken, tilings = solve_all(Polygons.of([p.rings for p in polygons]), goal)
    assert taken.all()
    other = {"sliver": goal.sliver} if goal.sliver else {"algorithm": "search"}
    for i, polygon in enumerate(polygons):
        best = partition(polygon, goal.objective, min_side=goal.min_side, **other).partition
        found = Partition(tilings[i].tolist())
        assert bool(found.count) == (best is not None), polygon.outer
        if best:
            assert verify_partition(Instance(polygon, goal.min_side), found), polygon.outer
            assert score(found, polygon, goal) == score(best, polygon, goal), polygon.outer


def test_holes_pinches_and_large_polygons_are_left_to_the_others():
    comb = picture("#." * 40 + " " + "#" * 80)
    stairs = picture(" ".join("." * i + "#" * (60 - 2 * i) for i in range(30)))
    polygons = [picture("### #.# ###"), picture("#. .#"), comb, stairs, picture("## #.")]
    taken, tilings = solve_all(Polygons.of([p.rings for p in polygons]), Goal("ink"))
    assert (taken.tolist(), tilings.counts.tolist()) == ([False] * 4 + [True], [0, 0, 0, 0, 2])


@pytest.mark.parametrize("objective", ["ink", "thick", "count"])
def test_polygons_of_the_most_vertices_get_what_the_cubic_solver_finds(objective):
    rng, polygons = random.Random(objective), []
    while len(polygons) < 10:
        heights = [rng.randint(1, 3) + 3 * (i % 2) for i in range(62 - len(polygons))]
        (comb,) = from_cells((x, y) for x, top in enumerate(heights) for y in range(top))
        polygons.append(comb)
    goal = Goal(objective)
    taken, tilings = solve_all(Polygons.of([p.rings for p in polygons]), goal)
    assert taken.all()
    assert max(p.vertex_count for p in polygons) >= bulk.MOST_VERTICES - 2
    for i, polygon in enumerate(polygons):
        found, best = Partition(tilings[i].tolist()), partition(polygon, objective).partition
        assert verify_partition(polygon, found)
        assert score(found, polygon, goal) == score(best, polygon, goal)


def test_the_largest_coordinates_do_not_wrap():
    far = bulk.LONGEST // 2
    ring = [(-far, -far), (far, -far), (far, 1), (0, 1), (0, far), (-far, far)]
    packed = Polygons.of([Polygon(ring).rings])
    _, tilings = solve_all(packed, Goal("ink"))
    assert Partition(tilings[0].tolist()).ink(Polygon(ring)) == far
    assert solve_all(packed, Goal("thick", 10**30)).tilings.counts.tolist() == [0]


if __name__ == "__main__":
    for each in GOALS:
        test_every_partition_is_valid_and_as_good_as_the_search_finds(each, *map(int, sys.argv[1:]))
        print(f"{each}: no difference", flush=True)
