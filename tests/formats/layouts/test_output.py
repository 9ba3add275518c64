"""Nothing is lost on the way to a layout file. KLayout makes the inputs and judges the outputs."""

import json
import random
import warnings
from collections import Counter
from fractions import Fraction
from pathlib import Path

import gdstk
import klayout.db as db
import pytest

from rectpart.api.layouts import partition_layout, write_layout
from rectpart.errors import InputError, InputWarning
from rectpart.formats.reading import read_layout, read_polygons
from rectpart.geometry.polygon import Polygon
from tests.formats.layouts.test_gds import library, polygon, regions
from tests.shapes import picture, random_polygon

CASES = Path(__file__).parents[2] / "cases"
FORMATS = [("gds", "gds"), ("gds", "oas"), ("oas", "gds"), ("oas", "oas")]
ELL = [(0, 0), (50, 0), (50, 20), (20, 20), (20, 60), (0, 60)]


def points(*pairs):
    return [db.Point(*pair) for pair in pairs]


def loaded(path):
    layout = db.Layout()
    layout.read(str(path))
    return layout


def design(path):
    """Every kind of element, with properties, on a layer to choose and on one to leave."""
    rng, layout = random.Random(1), db.Layout()
    leaf, middle, top, spare = map(layout.create_cell, ["LEAF", "MIDDLE", "TOP", "SPARE"])
    metal, other = layout.layer(1, 0), layout.layer(40000, 7)
    for cell in leaf, middle, spare:
        for layer in metal, other:
            shapes = cell.shapes(layer)
            shapes.insert(polygon(*random_polygon(rng, 5, 5).rings).moved(-40, 0))
            shapes.insert(polygon(ELL)).set_property(5, "net a")
            shapes.insert(polygon(ELL).moved(10, 10)).set_property(5, "net b")
            shapes.insert(db.Path(points((0, 90), (40, 90), (40, 130)), 4, 2, 7))
            shapes.insert(db.Path(points((0, -9), (40, -9)), 0))
            shapes.insert(db.Path(points((40, 130), (70, 160)), 4)).set_property(1, "slanted")
            shapes.insert(db.Text("pin", db.Trans(3, -4))).set_property(2, "odd")
            for i in range(12):  # which OASIS writes as repetitions
                shapes.insert(db.Box(200 + 9 * i, 0, 204 + 9 * i, 4))
                shapes.insert(db.Text("dot", db.Trans(i * i, 300)))
    for turn in range(8):
        place = db.Trans(turn % 4, turn > 3, 700 * turn, -turn)
        middle.insert(db.CellInstArray(leaf, place)).set_property(9, f"u{turn}")
    steps = db.Vector(20000, 100), db.Vector(0, 3000)
    top.insert(db.CellInstArray(middle, db.ICplxTrans(2, 90, True, 5, 6), *steps, 2, 3))
    top.insert(db.CellInstArray(leaf, db.Trans(-9000, 0), *steps, 1, 4))
    for i in range(5):
        top.insert(db.CellInstArray(leaf, db.Trans(-20000, 1000 * i * i)))
    layout.write(str(path))
    return path


def inventory(path, scale=1):
    """All that a file has, but for the outlines of the shapes on layer 1/0."""
    layout, found = loaded(path), Counter()
    for cell in layout.each_cell():
        found["cell", cell.name] += 1
        for each in cell.each_inst():
            for place in each.cell_inst.each_cplx_trans():
                place.disp *= scale
                found[cell.name, each.cell.name, str(place), str(each.properties())] += 1
        for index in layout.layer_indexes():
            layer, covered = str(layout.get_info(index)), {}
            for shape in cell.shapes(index).each():
                key = cell.name, layer, str(shape.properties())
                if shape.is_text():
                    found[*key, shape.text_string, str(shape.text_pos * scale)] += 1
                elif layer != "1/0" or not shape.area() or not shape.polygon.is_rectilinear():
                    figure = shape.path if shape.is_path() else shape.polygon
                    found[*key, str(figure * scale)] += 1
                else:
                    covered.setdefault(key, db.Region()).insert(shape.polygon * scale)
            for key, region in covered.items():
                found[*key, frozenset(str(each) for each in region.merged().each())] += 1
    return found


def convert(source, target, *, solving=(), **reading):
    """The result, and the warnings of the writer."""
    result = partition_layout(read_layout(source, **reading), **dict(solving))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        write_layout(target, result)
    return result, "\n".join(str(warning.message) for warning in caught)


def assert_same_region(source, target):
    (dbu, before), (new_dbu, after) = regions(source), regions(target)
    assert (new_dbu, after.keys()) == (pytest.approx(dbu), before.keys())
    assert all((region ^ after[key]).is_empty() for key, region in before.items())


@pytest.mark.parametrize(("source", "target"), FORMATS)
def test_a_kept_hierarchy_differs_only_in_the_chosen_shapes(tmp_path, source, target):
    source, target = design(tmp_path / f"in.{source}"), tmp_path / f"out.{target}"
    result, said = convert(source, target, layers="1/0", keep_hierarchy=True)
    assert result.tally["bad"] == 3
    assert "3 shapes have no partition" in said
    assert "flat" not in said
    assert inventory(target) == inventory(source)
    assert_same_region(source, target)

    layout = loaded(target)
    shapes = [*layout.cell("LEAF").shapes(layout.layer(1, 0)).each(db.Shapes.SRegions)]
    assert sum(not shape.polygon.is_box() for shape in shapes if shape.area()) == 1
    assert max(each.size() for each in layout.cell("TOP").each_inst()) == 6


def test_only_the_cells_under_the_chosen_one_are_partitioned(tmp_path):
    source, target = design(tmp_path / "in.gds"), tmp_path / "out.gds"
    result, _ = convert(source, target, layers="1/0", cell="MIDDLE", keep_hierarchy=True)
    assert {shape.cell for shape in result.layout.shapes} == {"LEAF", "MIDDLE"}
    assert len({shape.name for shape in result.layout.shapes}) == len(result.outcomes)
    assert inventory(target) == inventory(source)


@pytest.mark.parametrize(("source", "target"), FORMATS[1:3])
def test_finer_units_scale_the_whole_hierarchy(tmp_path, source, target):
    layout = loaded(design(source := tmp_path / f"in.{source}"))
    ring = [(0, 0), (0, 5), (2, 5), (2, 4), (6, 4), (6, 1), (3, 1), (3, 0)]
    layout.cell("TOP").shapes(layout.layer(1, 0)).insert(polygon(ring))
    layout.write(str(source))
    solving = {"objective": "thick", "cuts": "anchored"}
    target = tmp_path / f"out.{target}"
    _, said = convert(source, target, layers="1/0", keep_hierarchy=True, solving=solving)
    assert "divided by 2" in said
    assert inventory(target) == inventory(source, scale=2)


def test_labels_keep_their_lettering_or_say_that_they_cannot(tmp_path):
    label = gdstk.Label("Vdd", (1, 2), "ne", 1.5, 2.5, True, layer=3, texttype=4)
    wire = gdstk.FlexPath([(0, 0), (5, 0)], 1, ends="round", simple_path=True, layer=2)
    source = library(tmp_path / "a.gds", A=[gdstk.Polygon(ELL), label, wire])
    convert(source, tmp_path / "b.gds", keep_hierarchy=True)
    (cell,) = gdstk.read_gds(tmp_path / "b.gds").cells
    fields = "text", "origin", "anchor", "magnification", "x_reflection", "layer", "texttype"
    assert [getattr(cell.labels[0], f) for f in fields] == [getattr(label, f) for f in fields]
    assert (cell.labels[0].rotation, cell.paths[0].ends) == (pytest.approx(1.5), ("round",))
    _, said = convert(source, tmp_path / "b.oas", keep_hierarchy=True)
    assert "round or odd paths (1), sizes and alignments of labels (1)" in said
    assert gdstk.oas_validate(tmp_path / "b.oas")[0]


def test_what_only_oasis_has_is_kept_there_and_named_elsewhere(tmp_path):
    layout = db.Layout()
    top = layout.create_cell("TOP")
    shape = top.shapes(layout.layer(db.LayerInfo(1, 0, "metal"))).insert(polygon(ELL))
    shape.set_property("net", [-3, 2.5, "a b"])
    top.set_property("owner", "me")
    layout.write(str(source := tmp_path / "a.oas"))
    assert convert(source, tmp_path / "b.oas", keep_hierarchy=True)[1] == ""
    again = loaded(tmp_path / "b.oas")
    assert (again.layer_infos()[0].name, again.top_cell().property("owner")) == ("metal", "me")
    assert [s.property("net") for s in again.top_cell().shapes(0).each()] == [[-3, 2.5, "a b"]] * 2
    assert "named properties (3)" in convert(source, tmp_path / "b.gds", keep_hierarchy=True)[1]


def test_flat_output_says_what_it_leaves_out(tmp_path):
    _, said = convert(design(tmp_path / "in.gds"), tmp_path / "out.gds", layers="1/0", cell="TOP")
    labels = 26 * (6 * 9 + 4 + 5)
    assert (
        f"it is flat, and leaves out 3 cells, {labels:,} labels, 24 properties, "
        "63 shapes of no width and 1 other layer; --keep-hierarchy keeps"
    ) in said
    plain = library(tmp_path / "a.gds", A=[gdstk.Polygon(ELL)])
    assert convert(plain, tmp_path / "b.gds")[1] == ""


@pytest.mark.parametrize("suffix", ["gds", "oas"])
@pytest.mark.parametrize("keep_hierarchy", [False, True])
def test_slanted_and_too_thin_shapes_are_passed_through(tmp_path, suffix, keep_hierarchy):
    rng, layout = random.Random(suffix), db.Layout()
    shapes = layout.create_cell("TOP").shapes(layout.layer(1, 0))
    for i in range(60):
        shapes.insert(polygon(*random_polygon(rng, 7, 7, 0.85, 5).rings).moved(100 * i, 0))
        if i % 3 == 0:
            shapes.insert(polygon([(-9, 0), (7, 4), (-9, 11)]).moved(100 * i, 0))
    layout.write(str(source := tmp_path / "in.gds"))
    target, solving = tmp_path / f"out.{suffix}", {"objective": "count", "min_side": 0.002}
    result, said = convert(source, target, keep_hierarchy=keep_hierarchy, solving=solving)
    assert min(result.tally[status] for status in ("bad", "too thin", "optimal")) >= 3
    assert f"{result.tally['bad'] + result.tally['too thin']} shapes have no partition" in said
    assert_same_region(source, target)


def test_a_polygon_of_more_points_than_a_record_holds_is_passed_through(tmp_path):
    teeth = [(4 * i + dx, y) for i in range(2100) for dx, y in ((0, 1), (0, 5), (1, 5), (1, 1))]
    layout = db.Layout()
    comb = polygon([(-1, 0), (-1, 1), *teeth, (9000, 1), (9001, 0)])
    layout.create_cell("TOP").shapes(layout.layer(1, 0)).insert(comb)
    layout.write(str(source := tmp_path / "in.oas"))
    convert(source, tmp_path / "out.gds")
    assert_same_region(source, tmp_path / "out.gds")


def test_the_bad_and_the_thin_shapes_of_a_text_file_are_passed_through(rectpart, tmp_path):
    frame = picture("##### #.#.# #####")
    records = [
        {"outer": [[10, 0], [14, 0], [14, 4], [10, 4]]},
        {"outer": [[20, 0], [26, 0], [20, 6]], "holes": [[[21, 1], [22, 1], [21, 2]]]},
        {"outer": frame.outer, "holes": frame.holes},
        {"outer": "unreadable"},
    ]
    (source := tmp_path / "in.jsonl").write_text("\n".join(map(json.dumps, records)))
    run = rectpart("partition", source, "--min-side", 2, "-o", out := tmp_path / "out.gds")
    assert "2 shapes have no partition, and are passed through" in run.err
    assert "lacks 1 bad shape" in run.err
    assert regions(out)[1]["TOP", "1/0"].area() == (16 + 17.5 + 13) * 10**6

    records[1]["outer"][1][0] = 26.123456789012344
    source.write_text("\n".join(map(json.dumps, records[:2])))
    assert "lacks 1 bad shape" in rectpart("partition", source, "-o", out).err
    assert regions(out)[1]["TOP", "1/0"].area() == 16 * 10**6


def test_the_octagon_pad_keeps_all_its_area(rectpart, tmp_path):
    run = rectpart("partition", CASES / "octagon-pad.gds", "-o", out := tmp_path / "a.gds")
    assert (run.code, "is slanted" in run.err, "passed through" in run.err) == (2, True, True)
    region = regions(out)[1]["TOP", "1/0"]
    assert region.area() == 13.5 * 10**6
    assert sorted(each.num_points() for each in region.each()) == [4, 4, 6, 8]


def test_an_array_and_its_label_are_kept(rectpart, tmp_path):
    source, out = CASES / "array-with-label.gds", tmp_path / "a.gds"
    assert "1 cell and 1 label; --keep-hierarchy" in rectpart("partition", source, "-o", out).err
    assert rectpart("partition", source, "--keep-hierarchy", "-o", out).err == ""
    cells = {cell.name: cell for cell in gdstk.read_gds(out).cells}
    (array,), (label,) = cells["TOP"].references, cells["TOP"].labels
    assert (array.repetition.columns, array.repetition.rows, label.text) == (30, 30, "VDD")
    assert len(cells["PART"].polygons) == 2


def test_a_grid_finer_than_the_units_divides_them(tmp_path):
    source = library(tmp_path / "a.gds", A=[gdstk.rectangle((0, 0), (0.01, 0.001))])
    with pytest.warns(InputWarning, match="from 0.01 to 0.0105"):
        result, said = convert(source, tmp_path / "b.gds", grid=Fraction(3, 2000))
    assert ("divided by 2" in said, result.snapped.length) == (True, Fraction(1, 2000))
    assert read_polygons(tmp_path / "b.gds")[0].bounds[2:] == (
        Fraction("0.0105"),
        Fraction("0.0015"),
    )


def test_oasis_warns_past_32_bits(tmp_path):
    def result(size):
        return partition_layout([Polygon([(1, 0), (size, 0), (size, 1), (1, 1)])])

    with warnings.catch_warnings(action="error"):
        write_layout(tmp_path / "a.oas", result(2**31 - 1))
    with pytest.warns(InputWarning, match=r"pass 2\^31 database units"):
        write_layout(tmp_path / "a.oas", result(2**31))


def test_what_gdsii_cannot_hold_is_refused_and_spares_the_old_file(tmp_path):
    content = gdstk.Library()
    dots = gdstk.rectangle((0, 0), (0.001, 0.001), layer=2)
    dots.repetition = gdstk.Repetition(30_000, 30_000, spacing=(0.002, 0.002))
    content.new_cell("A").add(gdstk.Polygon(ELL), dots)
    content.new_cell("B").add(gdstk.Polygon(ELL, layer=70_000))
    content.write_oas(source := tmp_path / "a.oas")
    (out := tmp_path / "b.gds").write_text("old")
    with pytest.raises(InputError, match=r"b\.gds: GDSII cannot hold the layer 70000/0"):
        convert(source, out, layers="0", keep_hierarchy=True)
    content.remove(content["B"]).write_oas(source)
    with pytest.raises(InputError, match="written out: there are more shapes"):
        convert(source, out, layers="0", keep_hierarchy=True)
    assert out.read_text() == "old"
    convert(source, tmp_path / "b.oas", layers="0", keep_hierarchy=True)
    assert (tmp_path / "b.oas").stat().st_size < 1000
