"""BMP and TIFF, through Pillow. What it does to show an image is undone, to get what is stored."""

import io
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from PIL import Image, ImageFile
from PIL.BmpImagePlugin import BmpImageFile
from PIL.ExifTags import Base as Tag
from PIL.TiffImagePlugin import TiffImageFile

from rectpart.errors import InputError
from rectpart.formats.layouts.masks.raster import (
    Raster,
    Samples,
    check_size,
    of_channels,
    of_palette,
    warn,
    warn_of_frames,
    warn_of_orientation,
)

_WHITE_IS_ZERO, _SIGNED = 0, 2
_UNDO_ORIENTATION = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_90,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_270,
}
_FAULTS = OSError, SyntaxError, ValueError, TypeError, LookupError, EOFError, OverflowError


def read_bmp(data: bytes) -> Raster:
    with _decoding("BMP"):
        return _raster(_loaded(BmpImageFile(io.BytesIO(data))))


def read_tiff(data: bytes) -> Raster:
    with _decoding("TIFF"):
        tiff = TiffImageFile(io.BytesIO(data))
        pages, tags = tiff.n_frames, dict(tiff.tag_v2)
        orientation = tiff.getexif().get(Tag.Orientation)
        depth = tags.get(Tag.BitsPerSample, (1,))[0]
        if depth > 8 and len(tiff.getbands()) > 1:
            raise InputError(
                f"the TIFF file has colours of {depth} bits, of which only 8 could be read; "
                "save it as grey, or as PNG"
            )
        _check_strips(tiff)
        image = _loaded(tiff)
        if orientation in _UNDO_ORIENTATION:
            image = image.transpose(_UNDO_ORIENTATION[orientation])
        raster = _raster(image)
    warn_of_frames(pages)
    warn_of_orientation(orientation)
    if "jpeg" in tiff.info.get("compression", ""):
        warn("the TIFF file is packed as JPEG, which blurs its pixels")
    if image.mode == "P" or len(image.getbands()) > 1:
        return raster
    return _stored_grey(
        raster.values,
        depth,
        is_signed=tags.get(Tag.SampleFormat, (1,))[0] == _SIGNED,
        white_is_zero=tags.get(Tag.PhotometricInterpretation, _WHITE_IS_ZERO) == _WHITE_IS_ZERO,
    )


def _check_strips(tiff: TiffImageFile) -> None:
    """Pillow would leave black whatever the strips or tiles of the file do not cover."""
    check_size(*tiff.size)
    boxes = [extents for _, extents, *_ in tiff.tile if extents]
    if sum((x1 - x0) * (y1 - y0) for x0, y0, x1, y1 in boxes) < tiff.width * tiff.height:
        raise ValueError("it has fewer pixels than its header says")


def _stored_grey(shown: Samples, depth: int, *, is_signed: bool, white_is_zero: bool) -> Raster:
    """Pillow stretches 2 and 4 bits to 8, and makes white high only up to 8 bits."""
    if shown.dtype.kind == "f":
        if not np.isfinite(shown).all():
            raise InputError("some pixels of the TIFF file are not finite numbers")
        return Raster(shown, -shown if white_is_zero else shown)
    levels = shown.view(f"{'i' if is_signed else 'u'}{shown.itemsize}")
    if depth in (2, 4):
        levels = levels // (255 // (2**depth - 1))
    if not white_is_zero:
        return Raster(levels, levels)
    opposite = 2**depth - 1 - levels
    return Raster(opposite, levels) if depth <= 8 else Raster(levels, opposite)


def _loaded(image: ImageFile.ImageFile) -> Image.Image:
    check_size(*image.size)
    image.load()
    return image


def _raster(image: Image.Image) -> Raster:
    if image.mode == "P":
        return of_palette(np.asarray(image), bytes(image.getpalette() or ()))
    if len(image.getbands()) == 1:
        levels = np.asarray(image)
        levels = levels.astype(np.uint8 if image.mode == "1" else levels.dtype.newbyteorder("="))
        return Raster(levels, levels)
    has_alpha = image.getbands()[-1] in "Aa" and image.mode != "LAB"
    bands = image.convert("RGBA" if has_alpha else "RGB").split()
    return of_channels([np.asarray(band) for band in bands])


@contextmanager
def _decoding(kind: str) -> Iterator[None]:
    """Our limit on pixels takes the place of Pillow's, and its warnings are errors."""
    their_limit, Image.MAX_IMAGE_PIXELS = Image.MAX_IMAGE_PIXELS, None
    try:
        with warnings.catch_warnings(action="error", category=UserWarning):
            yield
    except InputError:
        raise
    except (*_FAULTS, struct.error, UserWarning) as error:
        cause = str(error).strip()
        raise InputError(f"the {kind} file is damaged, or of a rare kind ({cause})") from None
    finally:
        Image.MAX_IMAGE_PIXELS = their_limit
