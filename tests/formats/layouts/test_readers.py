"""The readers of GDSII and OASIS, on files that are written record by record."""

import contextlib
import dataclasses
import random
import subprocess
import sys
import warnings
from collections import Counter
from fractions import Fraction
from pathlib import Path

import gdstk
import klayout.db as db
import pytest

from rectpart.errors import InputError, InputWarning
from rectpart.formats.layouts.gdsii import read_gdsii
from rectpart.formats.layouts.library import LayerName, Lettering, Property
from rectpart.formats.layouts.oasis import read_oasis
from rectpart.formats.reading import read_layout, read_polygons
from tests.formats.layouts import gdsii_files as gds
from tests.formats.layouts import oasis_files as oas
from tests.formats.layouts.gdsii_files import ON_LAYER, SQUARE, element, record, xy
from tests.formats.layouts.oasis_files import signed, string, unsigned
from tests.formats.layouts.referee import FORMATS, assert_same, judge, klayout_reading

pytestmark = pytest.mark.filterwarnings("error")

CASES = Path(__file__).parents[2] / "cases"
CHIP = Path(__file__).parents[3] / "examples" / "chip.gds"
BOX = oas.rectangle(9, 9, 0, 0)


def test_random_files_are_read_as_klayout_reads_them(tmp_path):
    outcomes = Counter(judge(seed, tmp_path) for seed in range(120))
    assert min(outcomes["gds: the same"], outcomes["oas: the same"]) > 50


def test_the_referee_sees_a_difference(saved):
    layout = klayout_reading(saved(data := CHIP.read_bytes()))
    assert_same(library := read_gdsii(data), layout)
    with pytest.raises(AssertionError):
        assert_same(dataclasses.replace(library, precision=2e-9), layout)
    library.cells[0].shapes.rings.points[0] += 1
    with pytest.raises(AssertionError):
        assert_same(library, layout)


@pytest.mark.parametrize("level", [0, 2, 10])
def test_what_other_tools_write_is_read(tmp_path, level):
    warnings.simplefilter("ignore", InputWarning)
    for seed in range(level, level + 4):
        (source := tmp_path / "a.gds").write_bytes(
            gds.RandomFile(random.Random(seed), True).bytes()
        )
        layout, options = klayout_reading(source), db.SaveLayoutOptions()
        layout.rename_cell(0, "A0")
        options.oasis_compression_level, options.oasis_permissive = level, True
        options.oasis_strict_mode = options.oasis_write_cblocks = bool(seed % 2)
        options.write_context_info = False
        for suffix, (_, read) in FORMATS.items():
            options.set_format_from_filename(str(path := tmp_path / f"b.{suffix}"))
            layout.write(str(path), options)
            assert_same(read(path.read_bytes()), klayout_reading(path))
    check = {0: None, 2: "crc32", 10: "checksum32"}[level]
    gdstk.read_gds(CHIP).write_oas(path, compression_level=level // 2, validation=check)
    assert_same(read_oasis(path.read_bytes()), klayout_reading(path))


@pytest.mark.parametrize(
    ("name", "boxes"),
    [
        ("extension-record.oas", ["0 0 .01 .01", ".02 0 .03 .01", ".04 0 .05 .01"]),
        ("modal-height.oas", ["0 0 .3 .1", "0 1 .2 1.2", "0 2 .2 2.2"]),
        ("path-without-width.gds", ["0 -.01 .1 .01"]),
        ("path-of-one-point.gds", ["0 0 1 1", "4.5 -.5 5.5 .5"]),
        ("path-doubles-back.gds", ["0 -.01 .11 .01"]),
        ("absolute-text.gds", ["0 0 .01 .02"]),
    ],
)
def test_files_that_a_reader_once_got_wrong(name, boxes):
    polygons = read_polygons(CASES / name)
    assert [p.bounds for p in polygons] == [tuple(map(Fraction, box.split())) for box in boxes]
    assert {polygon.vertex_count for polygon in polygons} == {4}


def test_an_absent_cell_is_named_and_the_rest_is_read():
    with pytest.warns(InputWarning, match="'STD'"):
        (polygon,) = read_polygons(CASES / "absent-cell.gds")
    assert polygon.vertex_count == 6


@pytest.mark.skipif(sys.platform != "linux", reason="the limit is Linux's")
def test_a_layout_is_read_under_a_hard_limit_on_memory():
    limit = "import resource; resource.setrlimit(resource.RLIMIT_AS, (3 * 2**30,) * 2)"
    read = f"import rectpart; print(len(rectpart.read_layout({str(CHIP)!r}).shapes))"
    child = subprocess.run([sys.executable, "-c", f"{limit}; {read}"], capture_output=True)
    assert (child.stdout.strip(), child.stderr) == (b"%d" % len(read_layout(CHIP).shapes), b"")


def in_cell(*records):
    return gds.library(gds.cell("A", *records))


def placing(*records, kind="SREF"):
    placement = element(kind, record("SNAME", "B"), *records)
    wire = element("PATH", ON_LAYER, record("WIDTH", -4), xy((0, 0), (9, 0)))
    return gds.library(gds.cell("A", placement), gds.cell("B", wire))


def test_every_kind_of_gdsii_record_is_read_or_refused_by_name():
    """Whichever kind is slipped in, the square is never lost in silence."""
    never_released = "TEXTNODE SPACING UINTEGER USTRING LINKTYPE LINKKEYS RESERVED"
    for name in gds.NUMBERS:
        for data in (
            gds.library(gds.cell("A", SQUARE), header=record(name)),
            in_cell(record(name), SQUARE),
            in_cell(SQUARE[:-4], record(name), SQUARE[-4:]),
        ):
            try:
                assert read_gdsii(data).cells[0].shapes.rings[0].sum() == 36
            except InputError as error:
                assert ("no agreed meaning" in str(error)) == (name in never_released.split())


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (in_cell(SQUARE)[:-30], "truncated"),
        (in_cell(b"\0\2\0\0"), "byte 96: .* cannot have 2 bytes"),
        (in_cell(b"\0\4\x5a\0"), "the kind 0x5A has no agreed meaning"),
        (in_cell(SQUARE[:-4]), "the kind ENDSTR cannot be here"),
        (in_cell(element("BOUNDARY", xy((0, 0)))), "this BOUNDARY has no LAYER record"),
        (in_cell(element("BOUNDARY", ON_LAYER)), "this BOUNDARY has no points"),
        (in_cell(element("BOUNDARY", ON_LAYER * 2, xy((0, 0)))), "DATATYPE record is repeated"),
        (in_cell(element("BOUNDARY", ON_LAYER, record("XY", 1))), "XY record has the wrong length"),
        (in_cell(SQUARE.replace(b"\x10\3", b"\x10\2")), "XY record has the wrong type"),
        (in_cell(SQUARE[:-4], record("PROPVALUE", "v"), SQUARE[-4:]), "not follow a PROPATTR"),
        (in_cell(element("PATH", ON_LAYER, record("PATHTYPE", 3), xy((0, 0)))), "not 0, 1, 2 or 4"),
        (gds.library(units=(0.0, 1e-9)), "its units are 0 and 1e-09"),
        (placing(record("STRANS", 2), xy((0, 0))), "cell 'A' has the flag 'Absolute angle'"),
        (placing(record("MAG", 2.0), xy((0, 0))), "cell 'B' is magnified, and has a path of abs"),
        (placing(record("MAG", -1.0), xy((0, 0))), "cannot have the magnification -1"),
        (placing(xy((0, 0), (1, 1))), "this SREF has the wrong number of points"),
        (placing(xy(*[(0, 0)] * 3), kind="AREF"), "this AREF has no COLROW record"),
        (placing(record("COLROW", 0, 1), xy(*[(0, 0)] * 3), kind="AREF"), "no columns or no rows"),
        (placing(record("COLROW", 9999, 9999), xy((0, 0), (1, 0), (0, 1)), kind="AREF"), "limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_fault_of_gdsii_is_named(data, message):
    with pytest.raises(InputError, match=message):
        read_gdsii(data)


@pytest.mark.parametrize(
    ("records", "message"),
    [
        (BOX[:-1], "byte 37: .* this record does not end"),
        (b"\x23", "the kind 35 cannot be here"),
        (b"\3" + string("B") + BOX, "outside any cell"),
        (BOX + oas.cell("B") + b"\x14\0", "repeats the width, but none has been given"),
        (b"\x14\xfb\1\0\1\1\0\0", "a square cannot have a height"),
        (b"\x1a\xe3\1\0\4\5\3", "too short for its slanted sides"),
        (b"\x1a\xe3\1\0\x1a\5\3", "no type 26 of CTRAPEZOID"),
        (b"\x15\x23\1\0\6\0", "no type 6 of point list"),
        (b"\x15\x23\1\0\4" + unsigned(2**60), "does not end"),
        (b"\x15\x23\1\0\2\2" + unsigned(2**51, 2**51), "beyond the limit of 2"),
        (b"\x15\x23\1\0\2\1" + unsigned(2**70), "beyond the limit of 2"),
        (oas.rectangle(2**70, 1, 0, 0), "beyond the limit of 2"),
        (oas.rectangle(1, 1, -(2**63), 0), "beyond the limit of 2"),
        (oas.rectangle(1, 1, 0, 0, unsigned(2, 2**30, 2**30)), "beyond the limit of 2"),
        (oas.rectangle(1, 1, 0, 0, unsigned(2, 2**60, 0)), "more copies in a row than the limit"),
        (oas.rectangle(1, 1, 0, 0, unsigned(12)), "no type 12 of repetition"),
        (oas.rectangle(2**200, 1, 0, 0), "an integer is too large"),
        (b"\x11\xc0\7", "no CELLNAME record has the number 7"),
        (b"\3\1B\4\1C\1", "some CELLNAME records have a number, and some have none"),
        (b"\4\1B\1\4\1C\1", "two CELLNAME records have the number 1"),
        (oas.cell("A"), "two cells are named 'A'"),
        (b"\x12\x84\1B\2\0", "divided by zero"),
        (b"\x12\x82\1B\6\0\0\xc0\x7f", "the angle nan"),
        (b"\x21\3\1\1\0\0", "XGEOMETRY"),
        (oas.block(oas.block(BOX)), "byte 37: .* byte 0 of this compressed block, there is anoth"),
        (oas.block(BOX[:4]) + BOX[4:], "compressed block, this record does not end"),
        (unsigned(34, 0, 5, 2) + b"\xff\xff", "cannot be unpacked"),
        (unsigned(34, 0, 2**40, 0), "once unpacked"),
        (unsigned(34, 0, 1) + oas.block(BOX)[3:], "does not unpack to the 1 bytes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_fault_of_oasis_is_named(records, message):
    with pytest.raises(InputError, match=message):
        read_oasis(oas.library(oas.cell("A"), records))


@pytest.mark.parametrize("validation", [1, 2])
def test_both_checksums_are_checked(validation):
    data = oas.library(oas.cell("A"), BOX, validation=validation)
    assert len(read_oasis(data).cells[0].shapes) == 1
    with pytest.raises(InputError, match="its checksum is wrong"):
        read_oasis(data.replace(b"\x09\x09", b"\x09\x08"))


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_spoiled_file_is_read_or_refused(suffix, rounds=400):
    warnings.simplefilter("ignore", InputWarning)
    writer, read = FORMATS[suffix]
    rng, accepted = random.Random(suffix), 0
    for _ in range(rounds):
        data = bytearray(writer.RandomFile(rng, tame=False).bytes())
        span = len(data) - 256 if suffix == "oas" else len(data.rstrip(b"\0"))
        for _ in range(rng.randint(1, 3)):
            data[rng.randrange(span)] = rng.choice([0, 1, 2, 127, 128, 255, rng.randrange(256)])
        with contextlib.suppress(InputError):
            accepted += bool(read(bytes(data)))
    assert rounds / 50 < accepted < rounds


@pytest.mark.parametrize(
    ("records", "passes"),
    [
        (oas.rectangle(1, 1, 2**31 - 2, -(2**31)), False),
        (oas.rectangle(2, 1, 2**31 - 2, 0), True),
        (oas.rectangle(1, 1, 0, -(2**31) - 1), True),
        (oas.rectangle(1, 1, -(2**30), 0, unsigned(2, 0, 2**31)), False),
        (oas.rectangle(1, 1, 2**30, 0, unsigned(2, 0, 2**30)), True),
        (BOX + b"\x11\x90\1B" + signed(2**31), True),
    ],
    ids=range(6),
)
def test_oasis_coordinates_past_32_bits_get_a_warning(records, passes):
    warned = pytest.warns(InputWarning, match=r"cell 'A' has coordinates past 2\^31")
    with warned if passes else contextlib.nullcontext():
        assert len(read_oasis(oas.library(oas.cell("A"), records)).cells[0].shapes) == 1


def test_what_is_rounded_gets_a_warning():
    wire = element("PATH", ON_LAYER, record("WIDTH", 3), xy((0, 0), (9, 0)))
    with pytest.warns(InputWarning, match="cell 'A', layer 1/0: .* odd width"):
        (cell,) = read_gdsii(in_cell(wire)).cells
    assert sorted(cell.shapes.rings[0].tolist()) == [[0, -2], [0, 2], [9, -2], [9, 2]]
    with pytest.warns(InputWarning, match="steps of an array are not whole"):
        uneven = placing(record("COLROW", 3, 1), xy((0, 0), (32, 0), (0, 1)), kind="AREF")
        (array,) = read_gdsii(uneven).cells[0].references.repetitions.values()
    assert array.offsets.tolist() == [[0, 0], [11, 0], [21, 0]]


def test_where_klayout_departs_from_the_standards_we_do_not():
    square_ends = record("PATHTYPE", 2) + record("WIDTH", -4)
    (cell,) = read_gdsii(in_cell(element("PATH", ON_LAYER, square_ends, xy((0, 0), (9, 0))))).cells
    assert sorted(cell.shapes.rings[0].tolist()) == [[-2, -2], [-2, 2], [11, -2], [11, 2]]
    texts = b"\x13\x63\0\1\0", b"\x13\x40" + string("spelt"), b"\x13\0", b"\5" + string("numbered")
    (cell,) = read_oasis(oas.library(oas.cell("A"), *texts)).cells
    assert [label.text for label in cell.labels] == [b"numbered", b"spelt", b"spelt"]


def test_what_is_not_geometry_is_kept_or_counted():
    note = record("PROPATTR", 7) + record("PROPVALUE", "seven")
    lettering = record("PRESENTATION", 5) + record("STRANS", 0x8004) + record("MAG", 0.5)
    text = element("TEXT", record("LAYER", 3), lettering, xy((1, 2)), record("STRING", "VDD"))
    node = element("NODE", record("LAYER", 1), xy((0, 0)))
    library = read_gdsii(gds.library(gds.cell("A", note, text, node), header=note))
    assert library.properties == library.cells[0].properties == (Property(7, (b"seven",)),)
    assert library.cells[0].labels[0].lettering == Lettering(5, 0x8004, 0.5, None)
    assert (library.name, library.left_out) == ("LIB", {"NODE elements": 1})

    def standard(name, count, values):
        return bytes([28, count << 4 | 5]) + string(name) + values

    library = read_oasis(
        oas.library(
            b"\3" + string("A") + standard("S_CELL_OFFSET", 1, unsigned(8, 40)),
            standard("S_GDS_PROPERTY", 2, unsigned(8, 7, 11) + string("seven\0")),
            b"\x0b" + string("M1") + unsigned(3, 5, 2, 1),
            unsigned(13, 0, 32, 1) + string("x"),
        )
    )
    assert library.cells[0].properties == (Property(7, (b"seven",)),)
    assert library.layer_names == (LayerName("M1", (5, 5), (1, None), of_labels=False),)
    assert library.left_out == {"XELEMENT records": 1}
