import io
import json
from pathlib import Path

import numpy as np
import pytest

from rectpart.api.layouts import partition_layout
from rectpart.api.partition import partition
from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.interop import as_polygon
from rectpart.formats.reading import read_layout, read_polygons
from tests.formats.layouts.masks.test_images import CLASSES, MASK, pixels

pytestmark = pytest.mark.filterwarnings("error")

CASES = Path(__file__).parents[3] / "cases"


def table(tiles, separator=",", cell="{}", end="\n"):
    return "".join(separator.join(map(cell.format, row)) + end for row in tiles.tolist())


def npy(array):
    np.save(content := io.BytesIO(), array)
    return content.getvalue()


def spellings(tiles):
    yield from (table(tiles, separator) for separator in (",", ", ", ";", "\t", "|", "  ", ""))
    yield from (table(tiles, " ", "{:.18e}"), table(tiles, ",", '"{}"'), table(tiles, end=",\n"))
    yield from (
        table(tiles, ";", "{},0"),
        table(tiles, end="\n,,\n\n"),
        table(tiles, "", end=" \n"),
    )
    yield "sep=;\nLevel 2\n\n# made by a script\n" + table(tiles, ";")
    yield "".join(f",,{line}\n" for line in table(tiles).split())
    frame = [f"{number},{line}\n" for number, line in enumerate(table(tiles).split())]
    yield "".join(f",{number}" for number in range(tiles.shape[1])) + "\n" + "".join(frame)
    yield from (json.dumps(tiles.tolist(), indent=1), json.dumps((1.0 * tiles).tolist()))
    yield json.dumps(table(tiles, "").split())


def test_every_spelling_gives_the_same_tiles(saved):
    for text in *spellings(MASK * 1), table(MASK), json.dumps(MASK.tolist()):
        for content in text.encode(), text.replace("\n", "\r\n").encode("utf-16"):
            assert (pixels(read_polygons(saved(content))) == MASK).all()
    for text in spellings(CLASSES):
        assert (pixels(read_polygons(saved(text), values=[1, 3])) == CLASSES % 2).all()
    assert (pixels(read_polygons(saved(table(MASK - 1)), values=-1, invert=True)) == MASK).all()


def test_arrays_are_grids_as_files_are(saved):
    for array in MASK, MASK * 1.0, np.asfortranarray(MASK * 255), MASK.astype(">u2"):
        for source in array, array.tolist(), list(array), saved(npy(array)):
            assert (pixels(read_polygons(source)) == MASK).all()
    assert (pixels(read_polygons(CLASSES, values=np.arange(2))) == (CLASSES < 2)).all()
    solutions = partition_layout(MASK, "count").solutions
    assert (pixels(solution.polygon for solution in solutions) == MASK).all()
    assert partition(np.tri(3), "count").count == 3
    assert as_polygon(np.ones((3, 2), bool)).bounds == (0, 0, 2, 3)


@pytest.mark.parametrize(("suffix", "count"), [("csv", 4), ("json", 4), ("txt", 2)])
def test_the_ones_are_inside(suffix, count):
    for values in (), 1:
        (polygon,) = read_polygons(CASES / f"tiles.{suffix}", values=values)
        assert partition(polygon, "count").count == count


def test_two_columns_are_points_unless_values_are_chosen(saved):
    square = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    for content in table(square), json.dumps(square.tolist()), npy(square):
        assert [polygon.area for polygon in read_polygons(saved(content))] == [1]
        assert [polygon.area for polygon in read_polygons(saved(content), values=1)] == [4]
    (shape,) = read_layout(saved("1,1\n1,0\n1,1\n0,0\n")).shapes
    assert "--value" in shape.fault


def test_a_guess_is_never_silent(saved):
    numbers = table(np.arange(13)[None])
    for text, message in (
        (numbers + table(MASK * 1), "line 1 is taken for the numbers of the columns"),
        (",".join("ABCDEFGHIJKLM") + "\n" + table(MASK * 1), "line 1: .* is taken for a title"),
        ("11111111111l1\n" + table(MASK * 1, ""), "line 1: .* is taken for a title"),
    ):
        with pytest.warns(InputWarning, match=message):
            assert (pixels(read_polygons(saved(text))) == MASK).all()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            "0,0,4,4\n4,0,8,4\n",
            r"add one such as .*; if they are tiles, the values are 0, 4, 8, and --value",
        ),
        ("0,0,4,4\n4,4,0,0\n", "no header says .* --value"),
        ("0,0,1,1\n", "no header says .* --value"),
        ("[[0,0,5],[4,0,5]]", r"not points \[x, y\]; if they are tiles, .* --value"),
        (
            "0120\n0110\n",
            "nothing says which tiles are inside: the values are 0, 1, 2, and --value",
        ),
        ("1,1,1\n1,0\n", "nor is it a grid of tiles: line 2 has 2 tiles, and line 1 has 3"),
        ("[[1,1,1],[1,0,1],[1]]", "row 3 has 1 tiles, and row 1 has 3"),
        ("n/a,1,1\n1,0,1\n1,1,1\n", "line 1, column 1: .* not 'n/a'"),
        ("1,1,1\n#N/A,0,1\n1,1,1\n", "line 2, column 1: .* not '#N/A'"),
        ("1,1,1\n1,,1\n", "line 2, column 2: a tile is a whole number"),
        ("1,1,1\n1,0.5,1\n", "line 2, column 2: .* not '0.5'"),
        ("[[1,1,1],[1,null,1]]", "row 2, column 2: .* not None"),
        ("111\n1x1\n", "line 2: '1x1' is not a row of digits"),
        ("000\n000\n", "no light tile; the values are 0,"),
        (npy(MASK)[:-1], "NPY file is truncated"),
        (npy(np.array([{}])), "holds no numbers"),
        (npy(MASK).replace(b"(11, 13), }      ", b"(99999, 99999), }"), "more pixels than"),
        (npy(np.full((3, 3), np.nan)), "row 1, column 1: .* not nan"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_each_doubt_and_fault_is_named(saved, content, message):
    with pytest.raises(InputError, match=f"input: .*{message}"):
        read_polygons(saved(content))


def test_only_masks_and_grids_have_values(saved):
    for text in "x,y\n0,0\n1,0\n1,1\n0,1", '{"outer": []}', "POLYGON ((0 0,1 0,1 1,0 1))":
        with pytest.raises(InputError, match="only a mask or a grid of tiles has values"):
            read_layout(saved(text), values=1)
    with pytest.raises(InputError, match="values are whole numbers"):
        read_layout(MASK, values="1")


def test_too_many_tiles_are_refused(saved, monkeypatch):
    monkeypatch.setattr(limits, "PIXELS", limits.PIXELS._replace(most=MASK.size - 1))
    for content in *spellings(MASK * 1), npy(MASK):
        with pytest.raises(InputError, match="more pixels than the limit"):
            read_layout(saved(content))
