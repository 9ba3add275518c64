"""From pixels to polygons. Column x and row y is the unit square from (x, y) to (x + 1, y + 1).

The signed corners of a set of pixels are its second difference, so no contour is followed here.
"""

import warnings
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.layout import Layout, Shape
from rectpart.geometry.arrays import Flags
from rectpart.geometry.numbers import Point, spell_point
from rectpart.geometry.polygon import polygons_of
from rectpart.geometry.snap import Grid, Move, snapped

Samples = NDArray[Any]
"""Indexed by row and then by column."""

_ROWS_AT_ONCE = 16
"""So few that the work on them stays in the cache."""
_VALUES_LISTED = 12


class Raster(NamedTuple):
    values: Samples
    """As the file stores them: grey levels, places in a palette, tiles, or 0xRRGGBB."""
    brightness: Samples
    opaque: Flags | None = None
    has_alpha: bool = False
    """Whether opacity is a channel of its own. The value of a clear pixel then means nothing."""
    hex_digits: int = 0
    """How many it takes to write a value that is a colour."""
    element: str = "pixel"

    def listing(self) -> str:
        """The values, and how to choose among them, for the end of a message."""
        found = np.unique(self.values[self.opaque] if self.has_alpha else self.values)
        spelling = f"#0{self.hex_digits + 2}x" if self.hex_digits else ".16g"
        names = ", ".join(format(value, spelling) for value in found[:_VALUES_LISTED].tolist())
        more = f" and {len(found) - _VALUES_LISTED:,} more" if len(found) > _VALUES_LISTED else ""
        return f"the values are {names or 'none'}{more}, and --value chooses what to partition"


def of_channels(channels: Sequence[Samples]) -> Raster:
    """From unsigned samples of grey, or of red, green and blue; and then perhaps of alpha."""
    has_alpha, opaque = len(channels) in (2, 4), None
    if has_alpha:
        *channels, alpha = channels
        opaque = alpha > np.iinfo(alpha.dtype).max // 2
    grey = channels[0]
    if all(np.array_equal(grey, other) for other in channels[1:]):
        return Raster(grey, grey, opaque, has_alpha)
    bits = 8 * grey.itemsize
    colours, brightness = np.empty(grey.shape, f"u{4 * grey.itemsize}"), np.empty_like(grey)
    for start in range(0, len(grey), _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        red, green, blue = (channel[rows].astype(colours.dtype) for channel in channels)
        colours[rows] = (red << bits | green) << bits | blue
        brightness[rows] = _brightness(red, green, blue)
    return Raster(colours, brightness, opaque, has_alpha, hex_digits=3 * bits // 4)


def of_palette(indexes: Samples, colours: bytes, alphas: bytes = b"") -> Raster:
    """Entries that a palette lacks are black and opaque."""
    palette = np.frombuffer(colours.ljust(768, b"\0"), np.uint8, 768).reshape(256, 3)
    levels = _brightness(*palette.T.astype(np.uint32)).astype(np.uint8).tobytes()
    opacity = bytes(alpha >= 128 for alpha in alphas[:256].ljust(256, b"\xff"))

    def looked_up(table: bytes, dtype: type) -> Samples:
        return np.frombuffer(indexes.tobytes().translate(table), dtype).reshape(indexes.shape)

    opaque = looked_up(opacity, np.bool_) if alphas else None
    return Raster(indexes, looked_up(levels, np.uint8), opaque)


def _brightness(red: Samples, green: Samples, blue: Samples) -> Samples:
    """With the weights of ITU-R BT.601, in units of 2^-16."""
    levels: Samples = (19595 * red + 38470 * green + 7471 * blue + 2**15) >> 16
    return levels


def check_size(columns: int, rows: int) -> None:
    limits.PIXELS.check(columns * rows)
    if min(columns, rows) < 1:
        raise InputError(f"the image has {columns:,} columns and {rows:,} rows")


def warn_of_orientation(orientation: object) -> None:
    if orientation in range(2, 9):
        warn(
            f"the image has the EXIF orientation {orientation}, so a viewer turns or mirrors it; "
            "the pixels are read as they are stored"
        )


def warn_of_frames(count: int) -> None:
    if count > 1:
        warn(f"the file has {count:,} images, and only the first is read")


def warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=3)


def layout_of(
    raster: Raster, values: Sequence[int] = (), invert: bool = False, grid: Grid = None
) -> Layout:
    """The pixels of these values, or else the light ones; with `invert`, all the others."""
    inside = (_of_values(raster, values) if values else _light(raster)) ^ invert
    if not inside.any():
        kind = "other" if values else ("dark" if invert else "light")
        raise InputError(f"the mask has no {kind} {raster.element}; {raster.listing()}")
    if not (values or invert or raster.element == "tile") and _is_framed(inside):
        warn("the mask is light all round its edge; invert it if the dark pixels are meant")
    corners, move = _corners(inside, grid)
    polygons = polygons_of(corners)
    shapes = (Shape("", f"at {spell_point(polygon.outer[0])}", polygon) for polygon in polygons)
    return Layout(tuple(shapes), y_down=True, snapped=move)


def _is_framed(inside: Flags) -> bool:
    return bool(inside[[0, -1]].all() and inside[:, [0, -1]].all() and not inside.all())


def _corners(inside: Flags, grid: Grid) -> tuple[dict[Point, int], Move | None]:
    weights = np.diff(np.diff(np.pad(inside, 1).view(np.int8), axis=0), axis=1)
    limits.VERTICES.check(int(np.count_nonzero(weights)))
    rows, columns = np.nonzero(weights)
    (points,), move = snapped([list(zip(columns.tolist(), rows.tolist(), strict=True))], grid)
    corners: defaultdict[Point, int] = defaultdict(int)
    for point, weight in zip(points, weights[rows, columns].tolist(), strict=True):
        corners[point] += weight
    return corners, move


def _of_values(raster: Raster, values: Sequence[int]) -> Flags:
    inside, missing = np.zeros(raster.values.shape, np.bool_), []
    for value in values:
        found = raster.values == value
        if raster.has_alpha:
            found &= raster.opaque
        if not found.any():
            missing.append(str(value))
        inside |= found
    if missing:
        message = f"no {raster.element} has the value {' or '.join(missing)}; {raster.listing()}"
        if not inside.any():
            raise InputError(message)
        warn(message)
    return inside


def _light(raster: Raster) -> Flags:
    """The lighter half of the range of brightness; on a transparent ground, whatever is drawn."""
    if raster.opaque is not None and not raster.opaque.all():
        if _differ(raster.values, raster.opaque):
            taken = "every opaque pixel is taken to be inside, whatever its colour"
            warn(f"{taken}; {raster.listing()}")
        return raster.opaque
    levels = raster.brightness
    low, high = levels.min().item(), levels.max().item()
    halfway = (low + high) / 2 if isinstance(low, float) else (low + high) // 2
    middle = halfway if low < high else 0
    light: Flags = levels > middle
    if between := np.count_nonzero((levels > low) & (levels < high)):
        warn(
            f"{between:,} pixels are neither {low:.16g} nor {high:.16g}; "
            f"those above {middle:.16g} are light; {raster.listing()}"
        )
    elif raster.values is not levels and any(
        _differ(raster.values, side) for side in (light, ~light)
    ):
        warn(f"pixels of different values are equally light; {raster.listing()}")
    return light


def _differ(values: Samples, among: Flags) -> bool:
    first = values.flat[among.argmax()]
    return bool(np.any((values != first) & among))
