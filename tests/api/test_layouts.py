import random
from fractions import Fraction

import pytest

from rectpart.api import layouts as batch
from rectpart.api.layouts import partition_layout
from rectpart.api.partition import partition
from rectpart.errors import InputError, LimitReached
from rectpart.geometry.congruence import poses
from rectpart.geometry.polygon import Polygon
from rectpart.verify.checker import verify_partition
from tests.shapes import picture, random_polygon, symmetries


def moved(polygon, dx, dy, scale=1):
    outer, *holes = ([(x * scale + dx, y * scale + dy) for x, y in ring] for ring in polygon.rings)
    return Polygon(outer, holes)


def bars(count):
    return [picture("#" * length) for length in range(1, count + 1)]


def test_congruent_shapes_are_solved_once_and_each_gets_its_own_partition():
    rng = random.Random(0)
    originals = [random_polygon(rng, 4, 4) for _ in range(6)]
    polygons = [
        moved(image, Fraction(rng.randint(-99, 99), 8), rng.randint(0, 10**20), Fraction(1, 5))
        for original in originals
        for image in symmetries(original)
    ]
    rng.shuffle(polygons)
    result = partition_layout(polygons)
    assert result.distinct == len(originals)
    for polygon, solution in zip(polygons, result.solutions, strict=True):
        assert solution.polygon == polygon
        assert verify_partition(polygon, solution.partition)
        assert solution.ink == partition(polygon).ink


def test_scale_and_point_holes_tell_shapes_apart():
    ring = [(0, 0), (4, 0), (4, 3), (0, 3)]
    polygons = [Polygon(ring, points=points) for points in ([], [(1, 1)], [(2, 1)], [(3, 2)])]
    polygons.append(moved(polygons[0], 0, 0, Fraction(1, 7)))
    assert [pose.form for pose in poses(polygons)] == [0, 1, 2, 1, 4]


def test_each_shape_has_its_own_fate(monkeypatch):
    def moody(polygon, **options):
        if error := {4: LimitReached("time"), 5: ZeroDivisionError()}.get(polygon.area):
            raise error
        return partition(polygon, **options)

    monkeypatch.setattr(batch, "partition", moody)
    shapes = [picture("### ###"), [(0, 0), (1, 1), (0, 1)], *bars(5)[2:]]
    result = partition_layout(shapes, min_side=2)
    statuses = [outcome.status for outcome in result.outcomes]
    assert statuses == ["optimal", "bad", "too thin", "unknown", "unknown"]
    assert "ZeroDivisionError" in str(result.outcomes[-1].error)
    assert result.summary().startswith("5 shapes, 4 distinct: 2 unknown, 1 optimal, 1 bad")


@pytest.mark.parametrize(
    "option",
    [{"min_side": -1}, {"jobs": 0}, {"time_limit": 0}, {"objective": "area"}, {"cuts": "any"}],
)
def test_a_bad_option_is_refused_once(option):
    with pytest.raises(InputError):
        partition_layout(bars(2), **option)


def test_processes_and_a_cluster_give_the_same_result():
    from distributed import LocalCluster

    polygons = [random_polygon(random.Random(seed), 4, 4) for seed in range(6)]
    here = partition_layout(polygons, "count")
    assert partition_layout(polygons, "count", jobs=2) == here
    with LocalCluster(n_workers=1, processes=False, dashboard_address=None) as cluster:
        assert partition_layout(polygons, "count", scheduler=cluster.scheduler_address) == here


def test_a_shape_that_kills_its_worker_costs_the_others_nothing(monkeypatch):
    def fragile_pool(function, tasks, **_):
        for task in tasks:
            if any(polygon.area == 7 for _, polygon in task):
                raise LimitReached("a worker process died")
            yield task, function(task)

    monkeypatch.setattr(batch, "run_each", fragile_pool)
    statuses = [outcome.status for outcome in partition_layout(bars(40), jobs=2).outcomes]
    assert statuses == ["optimal"] * 6 + ["unknown"] + ["optimal"] * 33
