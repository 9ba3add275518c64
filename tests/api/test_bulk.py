"""The path through arrays gives what `partition` gives for each shape alone."""

import json
import pickle
import random
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import klayout.db as db
import pytest

from rectpart.api import bulk, layouts
from rectpart.api.layouts import partition_layout, write_layout
from rectpart.api.partition import partition
from rectpart.errors import InputError, LimitReached
from rectpart.formats.layout import Layer
from rectpart.formats.reading import read_layout, read_polygons
from rectpart.geometry.copies import Copies
from rectpart.geometry.partition import Instance
from rectpart.geometry.polygon import Polygon
from rectpart.verify.checker import verify_partition
from tests.formats.layouts.test_gds import polygon
from tests.shapes import random_polygon

CASES = Path(__file__).parents[1] / "cases"
CHIP = Path(__file__).parents[2] / "examples" / "chip.gds"
REQUESTS = [
    {"objective": "ink"},
    {"objective": "count", "min_side": Fraction(3, 2000)},
    {"objective": "thick", "sliver": 0.002},
    {"objective": "slivers", "sliver": 0.0025},
    {"objective": "thick", "cuts": "anchored"},
    {"objective": "count", "cuts": "anchored", "min_side": Fraction(10**20 + 1, 10**23)},
    {"objective": "ink", "algorithm": "lingas"},
]


@pytest.fixture(scope="module")
def chip(tmp_path_factory):
    rng, layout = random.Random(0), db.Layout()
    top = layout.create_cell("TOP")
    for i in range(14):
        shape = polygon(*random_polygon(rng, 4, 4, 0.75).rings)
        for j in range(3):
            place = db.Trans(rng.randrange(4), rng.random() < 0.5, 50 * i, 50 * j)
            top.shapes(layout.layer(1 + j % 2, 0)).insert(shape.transformed(place))
    top.shapes(layout.layer(1, 0)).insert(polygon([(300, 200), (309, 200), (300, 209)]))
    layout.write(str(path := tmp_path_factory.mktemp("chip") / "chip.gds"))
    return path


def assert_as_if_alone(result, options):
    for outcome in result.outcomes:
        shape, found = outcome.shape.polygon, outcome.solution
        try:
            alone = partition(shape, **options) if shape else None
        except InputError:
            alone = None
        if alone is None:
            assert outcome.status == "bad"
            continue
        assert (found.polygon, found.optimal, found.bound) == (shape, True, alone.bound)
        assert (found.factor, found.sliver) == (alone.factor, alone.sliver)
        if options["objective"] != "ink":
            assert found.count == alone.count
        if found.partition:
            instance = Instance(shape, options.get("min_side", 0))
            assert verify_partition(instance, found.partition, cuts=options.get("cuts", "vertex"))


@pytest.mark.parametrize("options", REQUESTS, ids=str)
def test_each_shape_of_a_file_gets_what_it_would_alone(chip, options):
    result = partition_layout(read_layout(chip), **options)
    assert_as_if_alone(result, options)
    listed = replace(result, outcomes=tuple(result.outcomes))
    assert (result.tally, result.by_layer()) == (listed.tally, listed.by_layer())
    assert result.rectangle_count == listed.rectangle_count
    places = [[outcome.shape.place for outcome in each.failures()] for each in (result, listed)]
    assert places[0] == places[1] != []


@pytest.mark.parametrize("options", REQUESTS[:4], ids=str)
def test_many_polygons_are_solved_in_bulk_too(chip, monkeypatch, options):
    monkeypatch.setattr(layouts, "MANY", 5)
    polygons = [shape.polygon for shape in read_layout(chip).shapes if shape.polygon]
    far = Polygon([(10**30, 0), (10**30 + 1, 0), (10**30 + 1, 7), (10**30, 7)])
    result = partition_layout([*polygons, far], **options)
    assert {"bulk"} < {solution.algorithm for solution in result.solutions}
    assert_as_if_alone(result, options)


@pytest.mark.parametrize("suffix", ["gds", "oas", "json", "jsonl", "csv", "geojson", "wkt"])
def test_arrays_and_objects_are_written_alike(chip, tmp_path, suffix):
    result = partition_layout(read_layout(chip), "count", min_side=0.002, sliver=0.003)
    listed = replace(result, outcomes=tuple(result.outcomes))
    files = [tmp_path / f"{name}.{suffix}" for name in "ab"]
    for file, each in zip(files, (result, listed), strict=True):
        write_layout(file, each)
    if suffix in ("gds", "oas"):
        assert read_layout(files[0]).shapes == read_layout(files[1]).shapes
        assert read_layout(files[0]).shapes == result.layout.shapes
    else:
        assert files[0].read_text() == files[1].read_text()


@pytest.mark.parametrize("spoiled", ["solver", "copies"])
def test_a_wrong_rectangle_never_gets_out(chip, monkeypatch, spoiled):
    solve_all, placed = bulk.solve_all, Copies.placed

    def bad_solver(*arguments):
        (solved := solve_all(*arguments)).tilings.boxes[-1, 2] += 1
        return solved

    if spoiled == "solver":
        monkeypatch.setattr(bulk, "solve_all", bad_solver)
    else:
        monkeypatch.setattr(
            Copies, "placed", lambda c, *a: placed(c._replace(turns=c.turns * 0), *a)
        )
    with pytest.raises(AssertionError, match="invalid partition"):
        partition_layout(read_layout(chip))


def test_shapes_and_outcomes_behave_as_tuples(chip):
    result = partition_layout(layout := read_layout(chip))
    shapes = tuple(layout.shapes)
    assert layout.shapes == shapes != layout.shapes[1:]
    assert (layout.shapes[-1], layout.shapes[::7]) == (shapes[-1], shapes[::7])
    assert layout.shapes + shapes[:1] == shapes + shapes[:1]
    assert hash(layout) == hash(read_layout(chip))
    with pytest.raises(IndexError):
        layout.shapes[len(shapes)]
    assert pickle.loads(pickle.dumps(result)).solutions == result.solutions
    assert partition_layout(layout, jobs=2).solutions == result.solutions
    assert partition_layout(replace(layout, shapes=shapes[:3])).tally.total() == 3


def test_a_layout_and_its_result_show_themselves():
    result = partition_layout(layout := read_layout(CHIP))
    assert repr(layout).endswith("chip.gds': 15 shapes>")
    assert repr(result).startswith("<LayoutResult: 15 shapes, 4 distinct: 15 optimal; ")
    assert len(repr(result.outcomes[0])) < 80
    assert all("<svg" in value._repr_svg_() for value in (layout, result))


def test_people_get_a_row_for_each_layer(rectpart, chip):
    run = rectpart("partition", chip, "--objective", "slivers", "--sliver", "0.002")
    header, first, second = (line.split() for line in run.out.splitlines())
    assert header == ["layer", "shapes", "rectangles", "slivers", "ink", "width", "result"]
    assert (first[:2], first[-4:]) == (["1/0", "29"], ["28", "optimal,", "1", "bad"])
    result = partition_layout(read_layout(chip), "slivers", sliver=0.002)
    totals = result.by_layer()[Layer(2, 0)]
    assert list(map(Fraction, second[1:6])) == [14, totals[1], totals[4], totals[2], totals[3]]


@pytest.mark.parametrize(("name", "merged", "apart"), [("overlap", 1, 2), ("abut", 1, 3)])
def test_boxes_are_merged_on_request_and_overlaps_are_told(rectpart, name, merged, apart):
    source = CASES / f"boxes-{name}.csv"
    run = rectpart("partition", source, "--merge", "--json")
    assert (run.json["count"], run.err) == (merged, "")
    run = rectpart("partition", source, "--json")
    assert len(run.out.splitlines()) == apart
    assert ("overlap at (2, 0)" in run.err and "--merge" in run.err) == (name == "overlap")


def test_merging_is_exact_and_spares_what_it_does_not_touch(tmp_path):
    def box(name, x0, x1):
        return {"name": name, "outer": [[x0, 0], [x1, 0], [x1, 1], [x0, 1]]}

    roof = {"name": "roof", "outer": [[0, 0], [2, 0], [0, 2]]}
    records = [roof, box("a", 0, "1/3"), box("b", "1/3", 10**30), box("alone", -2, "-1/1000000007")]
    (path := tmp_path / "a.jsonl").write_text("\n".join(map(json.dumps, records)))
    alone, long, bad = read_layout(path, merge=True).shapes
    assert (alone.name, long.polygon.bounds, bad.name) == ("alone", (0, 0, 10**30, 1), "roof")
    assert read_layout(path).overlap() is None
    assert read_polygons(CHIP, merge=True) == read_polygons(CHIP)


def test_one_overlap_among_many_polygons_is_found(tmp_path):
    rows = [f"{i},0,{i + 1},1" for i in range(2000)]
    (path := tmp_path / "a.csv").write_text("\n".join(["x0,y0,x1,y1", *rows]))
    assert read_layout(path).overlap() is None
    path.write_text("\n".join(["x0,y0,x1,y1", *rows, "1500.5,0.5,1501,3"]))
    assert read_layout(path).overlap() == (Fraction("1500.5"), Fraction("0.5"))


def test_the_json_says_when_something_was_snapped(rectpart, tmp_path):
    (path := tmp_path / "a.json").write_text(json.dumps([[0, 0], [1, 0], [1, 0.3], [0, 0.3]]))
    assert "snapped" not in rectpart("partition", path, "--min-side", 0.3, "--json").json
    move = {"from": 3 * 0.1, "to": 0.3}
    run = rectpart("partition", path, "--min-side", 3 * 0.1, "--json", "-o", tmp_path / "b.json")
    assert (run.json["count"], run.json["snapped"]) == (1, move)
    assert json.loads((tmp_path / "b.json").read_text())["snapped"] == move
    run = rectpart("partition", path, "--min-side", 3 * 0.1, "--grid", 0, "--json")
    assert (run.json["status"], "snapped" in run.json) == ("too thin", False)

    path.write_text(json.dumps([[0, 0], [1, 0], [1, 3 * 0.1], [0, 3 * 0.1]]))
    for options in [], ["--merge"]:
        assert rectpart("partition", path, "--json", *options).json["snapped"] == move
    first = rectpart("partition", CHIP, "--grid", 0.2, "--json").out.splitlines()[0]
    assert "snapped" in json.loads(first)


def test_only_a_layout_file_has_a_hierarchy(rectpart):
    run = rectpart("partition", CASES / "boxes-abut.csv", "--keep-hierarchy")
    assert (run.code, "only GDSII and OASIS" in run.err) == (2, True)


def test_a_cluster_that_is_gone_is_not_tried_again(monkeypatch):
    calls = []

    def closed(*_, **options):
        calls.append(options["patience"])
        raise LimitReached("the cluster was closed")

    monkeypatch.setattr(layouts, "run_each", closed)
    result = partition_layout(read_polygons(CHIP), scheduler="unused", time_limit=7)
    assert (result.tally, calls) == ({"unknown": 15}, [7])
