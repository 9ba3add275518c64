"""Text as other tools write it."""

import json
from pathlib import Path

import numpy as np
import pytest

from rectpart.api.layouts import partition_layout, write_layout
from rectpart.errors import InputError, InputWarning
from rectpart.formats.interop import as_polygon
from rectpart.formats.reading import read_layout, read_polygons

pytestmark = pytest.mark.filterwarnings("error")

CASES = Path(__file__).parents[2] / "cases"
RING = [[0, 0], [2, 0], [2, 1], [0, 1]]
WKT = "POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))"


def test_a_contour_of_opencv_is_its_points():
    with pytest.raises(InputError, match=r"from \(6, 6\) to \(5, 5\) is slanted"):
        read_polygons(CASES / "contour.json")
    contour = np.array(RING, np.int32)[:, None]
    assert as_polygon(contour) == as_polygon(RING)
    assert read_polygons([contour, contour + 5]) == [as_polygon(RING), as_polygon(contour + 5)]


@pytest.mark.parametrize(
    "text",
    [
        f"SRID=2056;{WKT}",
        f"srid = 2056; GEOMETRYCOLLECTION ({WKT})",
        f"SRID=2056;MULTIPOLYGON ({WKT[8:]})",
        f'id,geom\n1,"SRID=2056;{WKT}"\n',
    ],
)
def test_an_srid_is_carried_into_geojson(saved, tmp_path, text):
    write_layout(path := tmp_path / "a.geojson", partition_layout(read_layout(saved(text))))
    expected = {"type": "name", "properties": {"name": "EPSG:2056"}}
    assert json.loads(path.read_text())["crs"] == read_layout(path).crs == expected


def test_no_system_is_named_unless_one_is_known(saved):
    assert read_layout(saved(f"SRID=0;{WKT}")).crs is None
    with pytest.warns(InputWarning, match="different coordinate systems"):
        assert read_layout(saved(f"SRID=2056;{WKT}\nSRID=4326;{WKT}")).crs is None


@pytest.mark.parametrize("name", ["表", "ソース", "予定表1"])
@pytest.mark.parametrize("lines", [1, 2])
def test_json_that_shift_jis_breaks_is_refused_for_that(saved, name, lines):
    text = (json.dumps({"name": name, "outer": RING}, ensure_ascii=False) + "\n") * lines
    with pytest.raises(InputError, match=r"line 1: .* seems to be Shift-JIS.* save it as UTF-8"):
        read_layout(saved(text.encode("shift-jis")))
    assert read_polygons(saved(text))[0].name == name


def test_an_escape_after_a_latin_1_letter_is_no_sign_of_it(saved):
    text = json.dumps({"name": "é\n", "outer": RING}, ensure_ascii=False)
    with pytest.warns(InputWarning, match="Latin-1"):
        assert read_polygons(saved(text.encode("latin-1")))[0].name == "é\n"


@pytest.mark.parametrize("error", ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?"])
def test_a_spreadsheet_error_is_a_fault_and_no_comment(saved, error):
    bad, good = read_layout(saved(f"x0,y0,x1,y1\n{error},0,1,1\n# a note\n2,0,3,1\n")).shapes
    assert (bad.fault, good.fault) == (f"line 2: {error!r} is not a number", None)
