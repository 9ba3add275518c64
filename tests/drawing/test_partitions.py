import io
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from rectpart.api.draw import svg
from rectpart.api.layouts import partition_layout, write_layout
from rectpart.api.partition import partition
from rectpart.drawing.canvas import render, save
from rectpart.drawing.layouts import draw_layout
from rectpart.drawing.partitions import draw_partition, draw_polygon
from rectpart.errors import InputError, InputWarning
from rectpart.formats.reading import read_drawable
from rectpart.formats.writing import write_partition
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from tests.shapes import picture

FRAME = picture("### #.# ###")


def pixels(figure):
    return np.asarray(Image.open(io.BytesIO(render(figure, "png", dpi=30))).convert("RGB"))


def colour_at(image, x, y):
    """The colour at a point of FRAME."""
    height, width, _ = image.shape
    return tuple(image[int(height * (1 - y / 3)), int(width * x / 3)])


@pytest.mark.parametrize(
    ("suffix", "start"), [("svg", b"<?xml"), ("PNG", b"\x89PNG"), ("pdf", b"%PDF")]
)
def test_the_same_picture_is_the_same_bytes(tmp_path, monkeypatch, suffix, start):
    paths = [tmp_path / f"{name}.{suffix}" for name in "ab"]
    for epoch, path in enumerate(paths):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", str(epoch * 10**6))
        save(draw_polygon(FRAME), path)
    assert paths[0].read_bytes() == paths[1].read_bytes()
    assert paths[0].read_bytes().startswith(start)


def test_an_unknown_suffix_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"must end in \.svg"):
        save(draw_polygon(FRAME), tmp_path / "a.bmp")


@pytest.mark.parametrize(
    ("offset", "scale"),
    [(10**30, 1), (0, 10**350), (1, Fraction(1, 10**350))],
    ids=["far", "huge", "tiny"],
)
def test_place_and_scale_do_not_change_the_picture(offset, scale):
    outer, hole = ([(x * scale + offset, y * scale - offset) for x, y in r] for r in FRAME.rings)
    assert (pixels(draw_polygon(Polygon(outer, [hole]))) == pixels(draw_polygon(FRAME))).all()


def test_holes_gaps_and_overlaps_can_be_told_apart():
    image = pixels(draw_partition(Partition([(0, 0, 3, 1), (0, 0, 1, 3)]), FRAME))
    hole, gap, once, twice = (
        colour_at(image, x + 0.5, y + 0.5) for x, y in [(1, 1), (2, 2), (2, 0), (0, 0)]
    )
    assert hole == (255, 255, 255)
    assert len({hole, gap, once, twice}) == 4


def test_a_solution_shows_its_measures():
    texts = list(ElementTree.fromstring(svg(partition(FRAME))).itertext())
    assert "4 rectangles, ink 4, width 1" in texts
    assert "no partition is wide enough" in svg(partition(FRAME, min_side=2))


def test_saved_results_are_drawn_as_fresh_ones_are(tmp_path):
    result = partition_layout([FRAME, [(5, 0), (7, 0), (7, 1), (5, 1)], [(0, 0), (1, 1), (0, 1)]])
    write_layout(path := tmp_path / "a.json", result)
    with pytest.warns(InputWarning, match="polygon 3: .* left out"):
        assert (pixels(draw_layout(read_drawable(path))) == pixels(draw_layout(result))).all()
    write_partition(path, tiling := result.solutions[0].partition)
    assert read_drawable(path) == tiling


def test_polygons_that_overlap_get_a_panel_each():
    apart = [(5, 0), (6, 0), (6, 1), (5, 1)]
    assert len(draw_layout(partition_layout([FRAME, apart])).axes) == 1
    assert len(draw_layout(partition_layout([FRAME, picture("##")])).axes) == 2
