import json
import re
from fractions import Fraction

import pytest

from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.exact_json import loads
from rectpart.formats.reading import read_instance, read_layout, read_partition, read_polygons
from rectpart.formats.writing import write_instance, write_partition
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.polygon import Polygon

pytestmark = pytest.mark.filterwarnings("error")

OUTER, HOLE = [[-1, 0], [7.5, 0], [7.5, 6], [-1, 6]], [[2, 2], [4, 2], [4, 4], [2, 4]]
FRAME = Polygon(OUTER, [HOLE])
GEOMETRY = {"type": "Polygon", "coordinates": [OUTER + OUTER[:1], HOLE + HOLE[:1]]}
WKT = "POLYGON ((-1 0, 7.5 0, 7.5 6, -1 6, -1 0), (2 2, 4 2, 4 4, 2 4, 2 2))"
KEYHOLE = [*OUTER, OUTER[0], HOLE[0], *HOLE[::-1]]


def lines(points, pattern="{},{}\n"):
    return "".join(pattern.format(*point) for point in points)


CSV = "x,y,ring\n" + lines(OUTER, "{},{},0\n") + lines(HOLE, "{},{},1\n")
SAMPLES = {
    "ours": json.dumps({"outer": OUTER, "holes": [HOLE], "unknown": [1]}, indent=1),
    "rings": json.dumps([OUTER, HOLE]),
    "points": json.dumps(KEYHOLE),
    "objects": json.dumps([{"x": x, "y": y} for x, y in KEYHOLE]),
    "geometry": json.dumps(GEOMETRY),
    "features": json.dumps({"features": [{"properties": {}, "geometry": GEOMETRY}]}),
    "wkt": WKT,
    "ewkt": "SRID=2056;MULTIPOLYGON Z (" + re.sub(r"(\d)([,)])", r"\1 9\2", WKT[8:]) + ");",
    "wkt in csv": f'note,WKT\n"a, b","{WKT}"\n',
    "wkt column": f"WKT\n{WKT}\n",
    "csv": CSV,
    "bare": lines(KEYHOLE),
    "plain": "# made by a script\n" + lines(KEYHOLE, "  {}   {}\n"),
    "blocks": lines(OUTER, "{} {}\n") + "\n" + lines(HOLE, "{}\t{}\n"),
    "tabs": CSV.replace(",", "\t"),
    "european": "sep=;\n" + CSV.replace(",", ";").replace(".", ","),
    "titled": "Plan of x and y, 2nd floor\n\nRun 3 of 5,,\n" + CSV,
    "empty rows": CSV.replace("\n", "\n,,\n\n"),
    "gap in a ring": lines(KEYHOLE[:3]) + "\n" + lines(KEYHOLE[3:]),
    "units row": CSV.replace("\n", "\n[mm],-,-\n", 1),
    "swapped": "id,Y (um),X_coord\n"
    + "".join(f"{i},{y},{x}\n" for i, (x, y) in enumerate(KEYHOLE)),
    "savetxt": "# x y\n" + lines(KEYHOLE, "{:.18e} {:.18e}\n"),
    "quoted": lines(KEYHOLE, ',"{}", "{}",\n'),
}


@pytest.mark.parametrize("sample", SAMPLES)
def test_every_spelling_gives_the_same_polygon(saved, sample):
    text = SAMPLES[sample]
    for each in text, f"\n\n{text}\n\n", text.rstrip(), text.upper(), text.lower():
        for content in each.encode(), each.replace("\n", "\r\n").encode("utf-16"):
            assert read_polygons(saved(content)) == [FRAME]


def test_content_outranks_the_name(saved):
    assert read_polygons(saved(WKT, "a.json")) == read_polygons(saved(SAMPLES["ours"], "a.gds"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (" \n", "the file is empty"),
        ("p cnf 1 1\n", "it starts with 'p cnf 1 1', and is not JSON"),
        ('{"outer": [[0, 0],\n[1, 0]', "line 2, column 7: the JSON is truncated"),
        ('{"outer": [[0, 0] [1, 0]]}', "line 1, column 19: this is not JSON"),
        ('{"outer": [], "outer": []}', "'outer' occurs twice"),
        ('{"outer": [], "holes": [], "Holes": []}', "'holes' occurs twice"),
        ('{"vertices": []}', 'no "outer" ring'),
        ('{"format_version": 2, "outer": []}', "version 2.*upgrade"),
        ('{"type": "Point", "coordinates": [1, 2]}', "'Point' is not a polygon"),
        ('{"features": []}', "there is no polygon"),
        ("[[0, 0], [NaN, 1]]", "vertex 2: 'NaN' is not a finite number"),
        ("[[0, 0], [true, 1]]", "vertex 2: True is not a number"),
        ("[[1e999999999, 0]]", "more digits than the limit"),
        (f"[[{'9' * 5000}, 0]]", "line 1, column 3: .* more digits than the limit"),
        ("[" * 100_000, "column 101: there are more levels of nesting"),
        ("[" * 101 + "]" * 101, "more levels of nesting"),
        ("GEOMETRYCOLLECTION (" * 5000, "more levels of nesting"),
        (WKT[:-1], "the WKT is truncated"),
        (WKT + ")", r"column 70: '\)' is out of place"),
        (WKT.replace("0, 7.5 6", "0 7.5 6"), "vertex 2: .* is not a point"),
        ("x,y\n", "line 1: there are no rows below"),
        ("x,y,X\n1,2,3\n", "two columns could be x"),
        ("x,y,w,h\n" + lines(HOLE, "{},{},1,1\n"), "line 1: these look like rectangles"),
        ("0,0,1\n", "line 1: no header says which"),
        (CSV.replace("7.5", "7,5"), "line 3: '7,5,0,0' does not fit"),
        (CSV.replace("7.5,6", "7.5,"), "line 4: there is no y"),
        (CSV.replace("7.5,6", "n/a,6"), "line 4: 'n/a' is not a number"),
        (CSV.replace("4,4,1", '4,4,"1'), "line 8: a quotation mark is never closed"),
        ("x;y\n0;0\n1,200;0\n1,200;1\n0;1\n", "line 3: '1,200' may have a decimal comma or"),
        ("x;y\n0;0\n1.200;0\n1.200;0,5\n0;0,5\n", "use one decimal mark"),
        ("0 0\n9 0\n9 9\n0 9\n\n0 4\n2 4\n2 2\n0 2\n", "line 6: the empty row above may or may"),
    ],
    ids=lambda text: text[:24],
)
def test_each_fault_names_the_file_and_its_cause(saved, text, message):
    with pytest.raises(InputError, match=f"input: .*{message}"):
        read_polygons(saved(text))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (json.dumps({"outer": KEYHOLE, "hole": [HOLE]}), 'the key "hole" is ignored'),
        ("b,a\n" + lines(KEYHOLE), "line 1: 'b,a' is taken for a title"),
        (f"Küche\n{CSV}".encode("latin-1"), "line 1 is not UTF-8"),
        ("name,x,y\n" + lines(KEYHOLE, ",{},{}\n") + "Total,9,9", "line 12 .* row of totals"),
        ("\n" + lines(KEYHOLE).replace("7.5", "7.500000000000001", 1), "snapped float noise"),
    ],
)
def test_a_guess_is_never_silent(saved, content, message):
    with pytest.warns(InputWarning, match=f"input: {message}"):
        assert read_polygons(saved(content)) == [FRAME]


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("{broken\n" + SAMPLES["geometry"] + "\n\n" + SAMPLES["rings"], "line 1"),
        (
            json.dumps({"features": [{"type": "Feature"}, *[{"geometry": GEOMETRY}] * 2]}),
            "feature 1",
        ),
        (f"POLYGON ((0 0, 1 0, 0 1, 0 0))\n{WKT}\n{WKT}", "line 1"),
        (
            "id,x,y\n"
            + "a,0,nan\n" * 4
            + lines(KEYHOLE, "b,{},{}\n")
            + lines(KEYHOLE, "c,{},{}\n"),
            "line 2",
        ),
    ],
)
def test_a_bad_shape_spoils_only_itself(saved, text, place):
    bad, *good = read_layout(saved(text)).shapes
    assert bad.polygon is None
    assert place in bad.place + bad.fault
    assert [shape.polygon.rings for shape in good] == [FRAME.rings] * 2


def test_names_come_from_properties_and_columns(saved):
    parts = {"type": "MultiPolygon", "coordinates": [[OUTER], [HOLE]]}
    feature = json.dumps(
        {"id": 7, "properties": {"Name": "lot", "K": 1, "k": 2}, "geometry": parts}
    )
    assert [polygon.name for polygon in read_polygons(saved(feature))] == ["lot#1", "lot#2"]
    merged_cells = (
        "name,x,y\n#1" + lines(OUTER, ",{},{}\n") + '"two\nlines"' + lines(HOLE, ",{},{}\n")
    )
    assert [polygon.name for polygon in read_polygons(saved(merged_cells))] == ["#1", "two\nlines"]


def test_many_warnings_are_cut_short(saved):
    noisy = json.dumps({"outer": [[0, 0], [0.1 + 0.2, 0], [0.3, 1], [0, 1]]}) + "\n"
    with pytest.warns(InputWarning) as caught:
        read_polygons(saved(noisy * 50))
    assert "input: line 2: snapped" in str(caught[1].message)
    assert str(caught[-1].message).endswith("and 47 more warnings")


@pytest.mark.parametrize(
    ("sample", "limit"),
    [("rings", "VERTICES"), ("wkt", "VERTICES"), ("bare", "LINES"), ("wkt", "SHAPES")],
)
def test_too_much_is_refused(saved, monkeypatch, sample, limit):
    monkeypatch.setattr(limits, limit, getattr(limits, limit)._replace(most=19))
    with pytest.raises(InputError, match=f"more {limit.lower()} than the limit of 19"):
        read_polygons(saved((SAMPLES[sample] + "\n") * 20))


def test_brackets_in_strings_are_not_nesting():
    assert loads(json.dumps(['"[' * 500, 0.1])) == ['"[' * 500, Fraction(1, 10)]


def test_instances_and_partitions_survive_a_round_trip_exactly(tmp_path):
    third, noise_like = Fraction(1, 3), Fraction("0.30000000000000004")
    outer = [(third, 0), (10**30, 0), (10**30, noise_like), (third, noise_like)]
    instance = Instance(Polygon(outer, points=[(1, 0.1)], name="é\n\ud800", grid=0), 7 * third, 0)
    write_instance(tmp_path / "i", instance, kit="paper")
    assert read_instance(tmp_path / "i") == instance
    write_partition(tmp_path / "p", partition := Partition([(0, third, noise_like, 2)]))
    assert read_partition(tmp_path / "p") == partition
    assert json.loads((tmp_path / "p").read_text())["format_version"] == 1


def test_an_instance_needs_one_polygon_and_may_lack_its_bounds(saved):
    assert read_instance(saved(WKT)) == Instance(FRAME, 0, None)
    record = {"outer": KEYHOLE, "Delta": "7/3", "K": 4.0}
    assert read_instance(saved(json.dumps(record))) == Instance(FRAME, Fraction(7, 3), 4)
    for text, message in (
        (json.dumps(record | {"K": 4.5}), "k: 4.5 is not a whole number"),
        (json.dumps(record | {"Delta": -1}), "delta must not be negative"),
        (WKT * 2, "one polygon is needed, and there are 2"),
        ('{"rectangles": []}', "no polygon"),
    ):
        with pytest.raises(InputError, match=message):
            read_instance(saved(text))


def test_a_partition_is_read_as_it_stands_but_for_noise(saved):
    text = json.dumps({"rectangles": [[2, 2, 1, 1], [0, 0, 0.1 + 0.2, 1]]})
    with pytest.warns(InputWarning, match="noise"):
        assert read_partition(saved(text)) == Partition([(2, 2, 1, 1), (0, 0, Fraction(3, 10), 1)])
    for text, message in (WKT, "not a partition"), ('{"rectangles": [[1]]}', "rectangle 1"):
        with pytest.raises(InputError, match=message):
            read_partition(saved(text))
