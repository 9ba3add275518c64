import csv
import json
import runpy
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import pytest
import shapely

from rectpart.api import layouts as batch
from rectpart.errors import LimitReached
from rectpart.formats.reading import read_instance, read_partition, read_polygons
from rectpart.verify.checker import verify_partition

EXAMPLES = Path(__file__).parents[2] / "examples"
BRACKET = EXAMPLES / "bracket.json"
CASES = Path(__file__).parents[1] / "geometry" / "cases.jsonl"
NAME = "=1+1 $x_1$ <b> [red]"
SLANTED = {"name": "roof", "outer": [[0, 0], [2, 0], [0, 2]]}


def square(name, x=0, size=1):
    return {"name": name, "outer": [[x, 0], [x + size, 0], [x + size, size], [x, size]]}


@pytest.fixture
def jsonl(tmp_path):
    def save(*records):
        (path := tmp_path / "in.jsonl").write_text("\n".join(map(json.dumps, records)))
        return path

    return save


def test_json_has_a_line_for_each_polygon_in_order(rectpart):
    run = rectpart("partition", CASES, "--objective", "thick", "--json")
    cases = map(json.loads, CASES.read_text().splitlines())
    for line, case in zip(map(json.loads, run.out.splitlines()), cases, strict=True):
        assert (line["name"], line["optimal"]) == (case["name"], True)
        assert [line["width"], line["count"]] == case["best"]["thick"]
        assert len(line["rectangles"]) == line["count"]
        assert line["ink"] >= case["best"]["ink"]
    assert run.code == 0
    assert "line 16: snapped float noise" in run.err


@pytest.mark.parametrize("suffix", ["json", "jsonl", "geojson", "wkt", "csv", "CSV.gz"])
def test_each_text_output_reads_back_as_the_partition(rectpart, tmp_path, suffix):
    run = rectpart("partition", BRACKET, "--json", "-o", out := tmp_path / f"out.{suffix}")
    assert list(map(list, read_partition(out).rectangles)) == run.json["rectangles"]
    assert verify_partition(read_instance(BRACKET), read_partition(out))


def test_other_programs_read_the_output(rectpart, tmp_path):
    for name in "a.geojson", "a.wkt", "a.json":
        assert rectpart("partition", EXAMPLES / "rooms.csv", "-o", tmp_path / name).code == 0
    features = shapely.from_geojson((tmp_path / "a.geojson").read_text())
    rooms = shapely.from_wkt((tmp_path / "a.wkt").read_text().splitlines())
    assert [room.area for room in rooms] == [42, 23]
    assert features.area == shapely.union_all(features.geoms).area == 65
    assert read_polygons(tmp_path / "a.json") == read_polygons(EXAMPLES / "rooms.csv")


def test_geojson_keeps_its_crs_and_rounds_thirds_aloud(rectpart, jsonl, tmp_path):
    crs = {"type": "name", "properties": {"name": "EPSG:2056"}}
    source = jsonl({"crs": crs, "outer": [[0, 0], ["1/3", 0], ["1/3", 1], [0, 1]]})
    run = rectpart("partition", source, "-o", out := tmp_path / "a.geojson")
    assert "GeoJSON cannot hold 1/3" in run.err
    assert json.loads(out.read_text())["crs"] == crs
    assert abs(read_partition(out).width - Fraction(1, 3)) < 1e-15


@pytest.mark.parametrize("others", [[], [square("\x1b[2J", 2)]])
def test_a_name_stays_plain_text_everywhere(rectpart, jsonl, tmp_path, others):
    source = jsonl(square(NAME), *others)
    run = rectpart("partition", source, "-o", svg := tmp_path / "a.svg")
    assert NAME in run.out
    assert "\x1b" not in run.out
    assert NAME in ElementTree.parse(svg).getroot().itertext()
    rectpart("partition", source, "-o", table := tmp_path / "a.csv")
    assert next(csv.DictReader(table.read_text().splitlines()))["name"] == "'" + NAME
    assert read_polygons(table)[0].name == NAME


def test_a_bad_shape_is_reported_and_the_rest_are_written(rectpart, jsonl, tmp_path):
    source = jsonl(square("a"), SLANTED, square("b", 2))
    run = rectpart("partition", source, "--json", "-o", out := tmp_path / "a.csv")
    assert [json.loads(line)["count"] for line in run.out.splitlines()] == [1, None, 1]
    assert "in.jsonl: line 2 'roof': the edge from (2, 0) to (0, 2) is slanted" in run.err
    assert "has no rectangles for 1 of the shapes" in run.err
    assert (run.code, read_partition(out).count) == (2, 2)


def test_one_bad_polygon_is_one_message_and_spares_the_old_output(rectpart, jsonl, tmp_path):
    (out := tmp_path / "a.json").write_text("old")
    run = rectpart("partition", jsonl(SLANTED), "-o", out)
    assert (run.code, run.out, run.err.count("\n"), out.read_text()) == (2, "", 1, "old")


def test_results_that_cannot_be_written_are_still_shown(rectpart, jsonl, tmp_path):
    run = rectpart("partition", jsonl(square("far", 2**40)), "--json", "-o", tmp_path / "a.gds")
    assert (run.code, run.json["count"]) == (2, 1)
    assert "GDSII cannot hold" in run.err


def test_none_exists_is_an_answer_and_a_limit_is_not(rectpart, monkeypatch):
    run = rectpart("partition", BRACKET, "--min-side", "7/3", "--json")
    assert (run.code, run.json["rectangles"], run.json["status"]) == (0, None, "too thin")
    assert "no partition exists" in rectpart("partition", BRACKET, "--min-side", 3).out

    def give_up(*_, **__):
        raise LimitReached("the time limit was reached")

    monkeypatch.setattr(batch, "partition", give_up)
    run = rectpart("partition", BRACKET, "--min-side", 3)
    assert (run.code, run.out) == (3, "")
    assert "unknown" in run.err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "out.docx"], "the name must tell the format"),
        (["-o", BRACKET], "it is the input"),
        (["--min-side", "wide"], "--min-side: 'wide' is not a number"),
        (["--grid", "-1"], "must not be negative"),
        (["--layer", "1/0"], "only GDSII and OASIS"),
        (["--invert"], "only a PNG"),
    ],
)
def test_bad_options_are_refused_before_any_work(rectpart, options, message):
    run = rectpart("partition", BRACKET, *options)
    assert (run.code, run.out) == (2, "")
    assert message in run.err


def test_the_example_script_runs(tmp_path, capsys):
    runpy.run_path(EXAMPLES / "partition_layout.py")["main"](tmp_path)
    assert "15 shapes, 4 distinct: 15 optimal" in capsys.readouterr().out
    assert sorted(path.name for path in tmp_path.iterdir()) == ["chip.oas", "chip.svg"]
