import io
import struct

import numpy as np
import pytest
from PIL import Image

from rectpart.api.layouts import partition_layout
from rectpart.errors import InputError, InputWarning
from rectpart.formats.reading import read_layout, read_polygons

pytestmark = pytest.mark.filterwarnings("error::rectpart.errors.InputWarning")

MASK = np.random.default_rng(0).random((9, 14)) < 0.55
GREY = MASK.astype(np.uint8) * 255


def png(pixels, mode=None):
    image = Image.fromarray(pixels)
    image.convert(mode or image.mode).save(content := io.BytesIO(), "PNG")
    return content.getvalue()


@pytest.mark.parametrize("invert", [False, True])
def test_a_mask_is_covered_pixel_for_pixel(saved, invert):
    cover = np.zeros(MASK.shape, int)
    for solution in partition_layout(read_layout(saved(png(MASK)), invert=invert)).solutions:
        for x0, y0, x1, y1 in solution.rectangles:
            cover[y0:y1, x0:x1] += 1
    assert (cover == MASK ^ invert).all()


def test_every_kind_of_png_gives_the_same_polygons(saved):
    black_on_clear = np.dstack([0 * GREY, GREY])
    kinds = [png(GREY, mode) for mode in ("L", "P", "RGB", "RGBA", "LA")]
    kinds += png(GREY // 255), png(MASK.astype(np.uint16) * 700 + 300), png(black_on_clear)
    expected = read_polygons(saved(png(MASK)))
    for content in kinds:
        assert read_polygons(saved(content)) == expected


def test_grey_pixels_and_a_light_ground_get_a_warning(saved):
    with pytest.warns(InputWarning, match="2 pixels are neither 0 nor 255"):
        (bar,) = read_polygons(saved(png(np.array([[0, 127, 128, 255]], np.uint8))))
    assert bar.bounds == (2, 0, 4, 1)
    with pytest.warns(InputWarning, match="invert it"):
        read_polygons(saved(png(np.pad(MASK, 1, constant_values=True))))


def test_bad_masks_are_refused(saved):
    data = png(GREY)
    for content, message in (
        (png(0 * GREY), "no light pixel"),
        (data[:-20], "truncated"),
        (data[:-20] + b"\xff\xff" + data[-18:], "damaged"),
        (data[:16] + struct.pack(">II", 10**5, 10**5) + data[24:], "more pixels than the limit"),
    ):
        with pytest.raises(InputError, match=message):
            read_polygons(saved(content))
