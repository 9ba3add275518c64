"""Layouts are made and judged by KLayout, which shares no code with gdstk or with us."""

import gzip
import random
from fractions import Fraction
from pathlib import Path

import gdstk
import klayout.db as db
import pytest

from rectpart.api.layouts import partition_layout, write_layout
from rectpart.budget import Budget
from rectpart.errors import InputError, InputWarning, LimitReached
from rectpart.formats.layouts import gds
from rectpart.formats.reading import read_layout, read_polygons
from rectpart.geometry.polygon import Polygon
from tests.shapes import random_polygon

CHIP = Path(__file__).parents[3] / "examples" / "chip.gds"


def polygon(*rings):
    shape = db.Polygon([db.Point(*point) for point in rings[0]])
    for hole in rings[1:]:
        shape.insert_hole([db.Point(*point) for point in hole])
    return shape


def regions(path):
    """The database unit, and the flattened shapes of each layer of each top cell."""
    layout = db.Layout()
    layout.read(str(path))
    found = {}
    for cell in layout.top_cells():
        for index in layout.layer_indexes():
            region = db.Region()
            region.insert(cell.begin_shapes_rec(index))
            if not region.is_empty():
                found[cell.name, str(layout.get_info(index))] = region
    return layout.dbu, found


def library(path, **cells):
    """A file whose cells hold gdstk's elements."""
    content = gdstk.Library()
    for name, elements in cells.items():
        content.new_cell(name).add(*elements)
    content.write_gds(path)
    return path


def square():
    return gdstk.rectangle((0, 0), (1, 1))


@pytest.mark.parametrize(("source", "target"), [("gds", "oas"), ("oas", "gds")])
def test_a_hierarchy_comes_back_with_an_empty_xor(tmp_path, source, target):
    rng, layout = random.Random(source), db.Layout()
    layout.dbu = 0.00025
    leaf, middle, top, spare = map(layout.create_cell, ["LEAF", "MIDDLE", "TOP", "SPARE"])
    metal, via = layout.layer(68, 20), layout.layer(40000, 1)
    leaf.shapes(metal).insert(polygon(*random_polygon(rng, 4, 4).rings))
    leaf.shapes(via).insert(
        polygon([(0, 0), (9, 0), (9, 9), (0, 9)], [(2, 3), (5, 3), (5, 6), (2, 6)])
    )
    leaf.shapes(via).insert(db.Text("label", 0, 0))
    middle.shapes(metal).insert(
        db.Path([db.Point(0, 0), db.Point(40, 0), db.Point(40, 30)], 4, 2, 2)
    )
    for turn in range(8):
        middle.insert(db.CellInstArray(leaf, db.Trans(turn % 4, turn > 3, 14 * turn, turn % 3 * 9)))
    top.insert(
        db.CellInstArray(middle, db.ICplxTrans(2), db.Vector(400, 0), db.Vector(0, 300), 2, 3)
    )
    spare.shapes(metal).insert(polygon([(0, 0), (2, 0), (2, 4), (4, 4), (4, 2), (0, 2)]))
    layout.write(str(original := tmp_path / f"in.{source}"))

    result = partition_layout(read_layout(original), "count")
    write_layout(written := tmp_path / f"out.{target}", result)
    (dbu, before), (new_dbu, after) = regions(original), regions(written)
    assert (new_dbu, after.keys()) == (pytest.approx(dbu), before.keys())
    assert (
        result.distinct < len(result.outcomes) == sum(r.merged().count() for r in before.values())
    )
    for key, region in before.items():
        assert (region ^ after[key]).is_empty()
        assert all(box.is_box() for box in after[key].each())
        assert sum(box.area() for box in after[key].each()) == region.merged().area()
    write_layout(again := tmp_path / f"again.{target}", result)
    assert again.read_bytes() == written.read_bytes()


def test_layers_and_cells_are_chosen_and_coordinates_are_user_units(saved):
    packed = saved(gzip.compress(CHIP.read_bytes()))
    (wire,) = read_polygons(packed, layers="2", cell="UNIT")
    assert wire.bounds == tuple(map(Fraction, ["0.25", "0.7", "1.7", "1.7"]))
    assert wire.name == "UNIT/2/0#1"
    for options, message in (
        ({"layers": ["1/0", "1/7"]}, "nothing on layer 1/7; the layers are 1/0, 2/0"),
        ({"layers": "metal"}, "'metal' is not a layer"),
        ({"cell": "chip"}, "no cell 'chip'; the cells are CHIP, UNIT"),
    ):
        with pytest.raises(InputError, match=message):
            read_layout(CHIP, **options)


def test_a_slanted_shape_spoils_what_it_touches_and_no_more(tmp_path):
    halves = [gdstk.Polygon([(5, 0), (7, 1), corner]) for corner in [(7, 0), (5, 1)]]
    roof = gdstk.Polygon([(0, 1), (1, 1), (0, 2)])
    path = library(tmp_path / "a.gds", A=[square(), roof, square().translate(3, 0), *halves])
    house, *others = read_layout(path).shapes
    assert house.place == "cell 'A', layer 0/0, at (0, 0)"
    assert "slanted" in house.fault
    assert [(s.polygon.bounds, s.polygon.area) for s in others] == [
        ((3, 0, 4, 1), 1),
        ((5, 0, 7, 1), 2),
    ]


def test_a_grid_straightens_and_merges(tmp_path):
    skewed = gdstk.Polygon([(1.002, 0), (2, 0.001), (2, 1), (1.001, 1)])
    with pytest.warns(InputWarning, match="grid of 0.01"):
        (merged,) = read_polygons(library(tmp_path / "a.gds", A=[square(), skewed]), grid=0.01)
    assert merged.outer == ((0, 0), (2, 0), (2, 1), (0, 1))


def array(cell):
    return gdstk.Reference(cell, columns=30_000, rows=30_000, spacing=(2, 2))


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"A": [gdstk.Reference("B")], "B": [gdstk.Reference("A")]}, "refers to itself: . → . → ."),
        (
            {"A": [array("B")], "B": [array("C")], "C": [square()]},
            "flattened: there are more shapes",
        ),
        ({"A": [array("B")], "B": [array("C")], "C": []}, "there is no polygon"),
        (
            {f"C{i}": [gdstk.Reference(f"C{i + 1}") if i < 200 else square()] for i in range(201)},
            "more levels of nesting",
        ),
    ],
)
def test_a_hierarchy_is_checked_before_it_is_flattened(tmp_path, cells, message):
    with pytest.raises(InputError, match=message):
        read_layout(library(tmp_path / "a.gds", **cells))


def test_a_cell_that_is_not_in_the_file_is_named_and_counts_as_empty(tmp_path):
    path = library(tmp_path / "a.gds", A=[square(), gdstk.Reference("B")])
    with pytest.warns(InputWarning, match="not in the file, and count as empty: 'B'"):
        assert [polygon.area for polygon in read_polygons(path)] == [1]


def test_a_layout_that_cannot_fit_in_memory_is_unknown_at_once(monkeypatch):
    monkeypatch.setattr(gds, "UNLIMITED", Budget(memory=1000))
    with pytest.raises(LimitReached, match="MB of memory"):
        read_layout(CHIP)


def test_files_that_would_lose_shapes_are_refused(saved, tmp_path):
    data = CHIP.read_bytes()
    gdstk.read_gds(CHIP).write_oas(tmp_path / "a.oas", compression_level=0, validation="crc32")
    oasis = (tmp_path / "a.oas").read_bytes()
    for content, message in (
        (data[:-4], "the GDSII file is truncated"),
        (data + data, "the file goes on"),
        (data.replace(b"\0\4\x08\0", b"\0\4\x26\0", 1), r"byte \d+: the GDSII file is damaged"),
        (data.replace(b"\x1a\x01\x80\x00", b"\x1a\x01\x80\x04"), "Absolute magnification"),
        (data.replace(b"CHIP", b"UNIT"), "two cells are named 'UNIT'"),
        (oasis[:-30], "the OASIS file is truncated"),
        (oasis.replace(b"CHIP", b"CHOP"), "checksum is wrong"),
        (b"<html>", "named as GDSII, but"),
    ):
        with pytest.raises(InputError, match=message):
            read_layout(saved(content, "input.gds"))


def test_padding_and_latin_1_names_are_read(saved):
    content = CHIP.read_bytes().replace(b"UNIT", "PUCÉ".encode("latin-1")) + bytes(2000)
    assert read_layout(saved(content), cell="PUCÉ").shapes[0].cell == "PUCÉ"


def test_a_cut_between_database_units_makes_them_finer(tmp_path):
    ring = [(0, 0), (0, 5), (2, 5), (2, 4), (6, 4), (6, 1), (3, 1), (3, 0)]
    source = library(tmp_path / "a.gds", A=[gdstk.Polygon(ring).scale(0.001)])
    result = partition_layout(read_layout(source), "thick", cuts="anchored")
    with pytest.warns(InputWarning, match="divided by 2"):
        write_layout(tmp_path / "b.gds", result)
    dbu, found = regions(tmp_path / "b.gds")
    assert dbu == pytest.approx(0.0005)
    assert (found["A", "0/0"] ^ db.Region(polygon(ring) * 2)).is_empty()


def test_coordinates_are_never_wrapped_or_rounded(tmp_path):
    for size, suffix in (Fraction(7, 3), "gds"), (2_000_000_000, "gds"), (3_000_000_005, "oas"):
        box = Polygon([(1, 0), (size, 0), (size, 1), (1, 1)])
        write_layout(path := tmp_path / f"a.{suffix}", result := partition_layout([box]))
        assert read_polygons(path)[0].rings == box.rings
    with pytest.raises(InputError, match="GDSII cannot hold coordinates up to 3000000005"):
        write_layout(tmp_path / "far.gds", result)
