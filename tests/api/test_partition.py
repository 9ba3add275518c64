import json
import subprocess
import sys
from fractions import Fraction
from itertools import count, product
from pathlib import Path
from types import SimpleNamespace

import pytest
import shapely

from rectpart.api.partition import partition
from rectpart.errors import InputError, LimitReached
from rectpart.geometry import families
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.solver.holes import matching
from tests.shapes import picture, symmetries
from tests.solver.holefree.test_anchored import THIRD
from tests.solver.holes.test_holes import FRACTIONAL

LINES = (Path(__file__).parents[1] / "geometry" / "cases.jsonl").read_text().splitlines()
CASES = {case["name"]: case for case in map(json.loads, LINES)}
ELL = [(0, 0), (5, 0), (5, 2), (3, 2), (3, 5), (0, 5)]
FRAME = picture("### #.# ###")


@pytest.mark.parametrize(
    "name", ["tie-break", "anchored-wins", "anchored-half", "sliver", "crossing-chords"]
)
def test_known_optima_under_every_symmetry(name):
    best = CASES[name]["best"]
    for polygon in symmetries(Polygon(CASES[name]["outer"])):
        assert partition(polygon, "ink").ink == best["ink"]
        assert partition(polygon, "count").count == best["count"]
        for cuts, key in ("vertex", "thick"), ("anchored", "thick_anchored"):
            if key in best:
                solution = partition(polygon, "thick", cuts=cuts)
                assert [solution.width, solution.count] == best[key]


def test_the_narrowest_piece_sets_the_width_for_the_others():
    """Alone, the T takes three rectangles to be 2 wide. Beside the unit square, it takes two."""
    tee = "####### ####### ####### ####### ####### ####### ..###.."
    alone = partition(picture(tee), "thick")
    pinched = partition(picture(".......# " + tee.replace(" ", ". ") + "."), "thick")
    assert [(s.width, s.count) for s in (alone, pinched)] == [(2, 3), (1, 3)]


def test_shapes_come_in_and_go_out_in_the_forms_of_other_libraries():
    shape = shapely.Polygon([(x / 4, y / 4) for x, y in ELL])
    solution = partition(shape, min_side=0.5)
    assert (solution.ink, solution.bound, solution.factor) == (Fraction(1, 2), Fraction(1, 2), 1)
    assert shapely.union_all(solution.to_shapely().geoms).equals(shape)
    assert solution.to_numpy().tolist() == [[0, 0, 0.75, 1.25], [0.75, 0, 1.25, 0.5]]
    assert "<svg" in solution._repr_svg_()


@pytest.mark.parametrize("objective", ["ink", "thick", "count"])
@pytest.mark.parametrize("polygon", [ELL, FRAME])
def test_none_exists(polygon, objective):
    for min_side in 2.5, 10**30:
        solution = partition(polygon, objective, min_side=min_side)
        assert (solution.partition, solution.optimal, solution.rectangles) == (None, True, ())
        assert (solution.count, solution.ink, solution.width, solution.factor) == (None,) * 4


@pytest.mark.parametrize(
    ("polygon", "options", "message"),
    [
        (ELL, {"objective": "area"}, "'area' is not one of ink, thick, count"),
        (ELL, {"min_side": -1}, "must not be negative"),
        (ELL, {"time_limit": 0}, "must be positive"),
        (ELL, {"algorithm": "matching"}, "matching does not do ink"),
        (ELL, {"objective": "count", "algorithm": "matching", "min_side": 1}, "a least side"),
        (ELL, {"objective": "thick", "algorithm": "milp", "cuts": "anchored"}, "anchored cuts"),
        (ELL, {"cuts": "anchored", "min_side": 1}, "vertex cuts only"),
        (ELL, {"algorithm": "guillotine"}, "with point holes"),
        (FRAME, {"algorithm": "cubic"}, "cubic does not do holes"),
        (FRAME, {"objective": "thick", "cuts": "anchored"}, "only without holes"),
    ],
)
def test_refusals(polygon, options, message):
    with pytest.raises(InputError, match=message):
        partition(polygon, **options)


@pytest.mark.parametrize(
    ("polygon", "options"),
    [
        *product([THIRD, FRACTIONAL], [{"objective": o} for o in ("ink", "thick", "count")]),
        (THIRD, {"objective": "thick", "cuts": "anchored"}),
        (THIRD, {"objective": "thick", "min_side": 3}),
        (FRACTIONAL, {"objective": "count", "min_side": 2}),
        (families.points(6), {"objective": "ink"}),
    ],
)
def test_whenever_time_runs_out_what_is_claimed_is_true(monkeypatch, polygon, options):
    """The clock moves on by a second each time that it is read."""
    best = partition(polygon, **options)
    ticks = count()
    monkeypatch.setattr("rectpart.budget.time", SimpleNamespace(monotonic=lambda: next(ticks)))
    monkeypatch.setattr("rectpart.budget._next_check", float("inf"))
    claims = []
    for seconds in sorted({round(1.25**i) for i in range(50)}):
        try:
            solution = partition(polygon, time_limit=seconds, **options)
        except LimitReached:
            assert "min_side" in options
            claims.append(False)
            continue
        if options["objective"] == "thick":
            assert solution.width <= best.width <= solution.bound
            assert not solution.optimal or (solution.width, solution.count) == (
                best.width,
                best.count,
            )
        else:
            value = getattr(solution, options["objective"])
            assert solution.bound <= best.bound <= value <= solution.factor * best.bound
            assert not solution.optimal or value == best.bound
        claims.append(solution.optimal)
        if solution.optimal and False in claims:
            return
    assert set(claims) == {True}  # the quick bounds were enough


def test_what_would_not_fit_in_memory_is_refused_with_its_estimate():
    with pytest.raises(LimitReached, match=r"about [\d,]+ MB of memory are needed"):
        partition(families.diamond(20_000), memory_limit=3000)
    with pytest.raises(LimitReached, match=r"about [\d,]+ MB of memory are needed"):
        partition(families.points(300), algorithm="guillotine", memory_limit=3000)


def test_with_holes_a_partition_comes_back_even_so():
    solution = partition(FRACTIONAL, memory_limit=1)
    assert (solution.algorithm, solution.optimal) == ("greedy", False)
    assert 0 < solution.bound < solution.ink


def test_an_invalid_partition_is_never_returned(monkeypatch):
    monkeypatch.setattr(matching, "fewest", lambda *_: Partition([(0, 0, 5, 5)]))
    with pytest.raises(AssertionError, match="invalid partition"):
        partition(ELL, "count")


def test_a_small_polygon_loads_no_compiler():
    code = (
        "import sys; from rectpart.api.partition import partition;"
        "assert 'numpy' not in sys.modules;"
        f"partition({ELL}); assert not {{'numba', 'highspy'}} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_polygon_may_be_a_file(tmp_path):
    path = tmp_path / "ell.json"
    path.write_text(json.dumps({"outer": ELL}))
    assert partition(path).ink == partition(str(path)).ink == 2
    with pytest.raises(InputError, match=r"absent\.json"):
        partition(tmp_path / "absent.json")


def test_a_solution_has_a_short_repr():
    assert repr(partition(ELL)) == "<Solution: 2 rectangles, ink 2, width 2; optimal for ink>"
    assert "no partition" in repr(partition(ELL, min_side=3))
    assert "not proven optimal" in repr(partition(FRACTIONAL, memory_limit=1))
