"""PNG masks. The pixel in column x and row y is the unit square from (x, y) to (x + 1, y + 1).

The signed corners of a set of pixels are its second difference, so no contour is followed here.
"""

import io
import struct
import warnings
import zlib
from collections import defaultdict
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL.PngImagePlugin import PngImageFile

from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.layout import Layout, Shape
from rectpart.geometry.numbers import Number, Point, spell_point
from rectpart.geometry.polygon import Polygon, polygons_of
from rectpart.geometry.snap import snap


def read_mask(data: bytes, grid: Number | float | None, invert: bool) -> Layout:
    """The light pixels, or with `invert` all the others."""
    inside = _light(*_pixels(data)) ^ invert
    if not inside.any():
        raise InputError(f"the mask has no {'dark' if invert else 'light'} pixel")
    if not invert and not inside.all() and inside[[0, -1]].all() and inside[:, [0, -1]].all():
        message = "the mask is light all round its edge; invert it if the dark pixels are meant"
        warnings.warn(message, InputWarning, stacklevel=2)
    shapes = (
        Shape("", f"at {spell_point(polygon.outer[0])}", polygon)
        for polygon in polygons_of_mask(inside, grid)
    )
    return Layout(tuple(shapes), y_down=True)


def polygons_of_mask(
    inside: NDArray[np.bool_], grid: Number | float | None = None
) -> list[Polygon]:
    """The connected parts of a set of pixels, which is indexed by row and then by column."""
    weights = np.diff(np.diff(np.pad(inside, 1).view(np.int8), axis=0), axis=1)
    limits.VERTICES.check(int(np.count_nonzero(weights)))
    rows, columns = np.nonzero(weights)
    (points,) = snap([list(zip(columns.tolist(), rows.tolist(), strict=True))], grid)
    corners: defaultdict[Point, int] = defaultdict(int)
    for point, weight in zip(points, weights[rows, columns].tolist(), strict=True):
        corners[point] += weight
    return polygons_of(corners)


def _pixels(data: bytes) -> tuple[NDArray[Any], NDArray[np.bool_]]:
    """The brightness of each pixel, and whether it is mostly opaque."""
    if data[12:16] == b"IHDR" and len(data) >= 24:
        width, height = struct.unpack_from(">II", data, 16)
        limits.PIXELS.check(width * height)
    if b"IEND" not in data:
        raise InputError("the PNG file is truncated")
    try:
        PngImageFile(io.BytesIO(data)).verify()  # Loading alone skips the checksums.
        image = PngImageFile(io.BytesIO(data))
        if image.mode.startswith("I"):  # 16 bits, which a conversion would clip
            levels = np.asarray(image)
            return levels, levels != image.info.get("transparency", -1)
        if not image.has_transparency_data:
            return np.asarray(image.convert("L")), np.broadcast_to(True, image.size[::-1])
        both = np.asarray(image.convert("RGBA").convert("LA"))
        return both[..., 0], both[..., 1] >= 128
    except (OSError, SyntaxError, ValueError, IndexError, struct.error, zlib.error) as error:
        raise InputError(f"the PNG file is damaged ({error})") from None


def _light(levels: NDArray[Any], opaque: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The lighter half of the range of brightness; on a transparent ground, whatever is drawn."""
    if not opaque.all():
        if opaque.any() and np.ptp(levels[opaque]):
            message = "every opaque pixel is taken to be inside, whatever its colour"
            warnings.warn(message, InputWarning, stacklevel=2)
        return opaque
    low, high = int(levels.min()), int(levels.max())
    middle = (low + high) // 2 if low < high else 0
    if between := np.count_nonzero((levels > low) & (levels < high)):
        message = f"{between:,} pixels are neither {low} nor {high}; those above {middle} are light"
        warnings.warn(message, InputWarning, stacklevel=2)
    return levels > middle
