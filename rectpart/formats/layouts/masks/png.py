"""PNG, with every sample as it is stored.

Pillow only undoes the compression and the filters. Its own reading of the chunks keeps eight bits
of a 16-bit colour, compares a transparent key with rescaled samples, and refuses long comments.
"""

import struct
import warnings
import zlib
from collections import defaultdict
from functools import reduce
from typing import NamedTuple

import numpy as np
from PIL import Image

from rectpart.errors import InputError
from rectpart.formats.layouts.masks.raster import (
    Raster,
    Samples,
    check_size,
    of_channels,
    of_palette,
    warn_of_frames,
    warn_of_orientation,
)

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_GREY, _COLOUR, _PALETTE, _GREY_AND_ALPHA, _COLOUR_AND_ALPHA = 0, 2, 3, 4, 6
_CHANNELS = {_GREY: 1, _COLOUR: 3, _PALETTE: 1, _GREY_AND_ALPHA: 2, _COLOUR_AND_ALPHA: 4}
_DEPTHS = {_GREY: (1, 2, 4, 8, 16), _PALETTE: (1, 2, 4, 8)}
_MODE_OF_BYTES = {1: "L", 2: "LA", 3: "RGB", 4: "RGBA"}
_CRITICAL = b"IHDR", b"PLTE", b"IDAT", b"IEND"
_ADAM7 = [
    (0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)
]  # fmt: skip
"""For each pass of an interlaced image: its first column and row, and its steps."""


class _Header(NamedTuple):
    columns: int
    rows: int
    depth: int
    colour_type: int
    compression: int
    filtering: int
    interlaced: int

    @property
    def filtered_size(self) -> int:
        """The bytes of all rows, each with one in front that names its filter."""
        size = 0
        for x, y, across, down in _ADAM7 if self.interlaced else [(0, 0, 1, 1)]:
            if columns := len(range(x, self.columns, across)):
                bits = columns * self.depth * _CHANNELS[self.colour_type]
                size += len(range(y, self.rows, down)) * (1 + (bits + 7) // 8)
        return size


def read_png(data: bytes) -> Raster:
    header = _header(data)
    chunks = _chunks(data)
    channels = _channels(header, b"".join(chunks[b"IDAT"]))
    _warn_of_extras(chunks)
    key = b"".join(chunks[b"tRNS"][:1])
    if header.colour_type == _PALETTE:
        if not chunks[b"PLTE"]:
            raise _damaged("it has no palette")
        return of_palette(channels[0], chunks[b"PLTE"][0], key)
    raster = of_channels(channels)
    if raster.has_alpha or not key:
        return raster
    if len(key) != 2 * len(channels):
        raise _damaged("its transparent colour has the wrong length")
    clear = [level % 2**header.depth for (level,) in struct.iter_unpack(">H", key)]
    differences = [channel != level for channel, level in zip(channels, clear, strict=True)]
    return raster._replace(opaque=reduce(np.logical_or, differences))


def _header(data: bytes) -> _Header:
    if len(data) < 33:
        raise InputError("the PNG file is truncated")
    if not data.startswith(_SIGNATURE):
        raise _damaged("its line ends have been converted, as if it were text")
    if data[8:16] != b"\0\0\0\x0dIHDR":
        raise _damaged("it does not start with its header")
    header = _Header(*struct.unpack_from(">IIBBBBB", data, 16))
    check_size(header.columns, header.rows)
    kind, depth = header.colour_type, header.depth
    if kind not in _CHANNELS or depth not in _DEPTHS.get(kind, (8, 16)):
        raise _damaged(f"there is no colour type {kind} of {depth} bits")
    if header.compression or header.filtering or header.interlaced > 1:
        raise _damaged("its header names a method that PNG does not have")
    return header


def _chunks(data: bytes) -> defaultdict[bytes, list[bytes]]:
    chunks: defaultdict[bytes, list[bytes]] = defaultdict(list)
    at = len(_SIGNATURE)
    while b"IEND" not in chunks:
        end = at + 8 + int.from_bytes(data[at : at + 4])
        if end + 4 > len(data):
            raise InputError(f"byte {len(data)}: the PNG file is truncated")
        name, content = data[at + 4 : at + 8], data[at + 8 : end]
        if zlib.crc32(content, zlib.crc32(name)) != int.from_bytes(data[end : end + 4]):
            raise _damaged(f"the chunk at byte {at} has the wrong checksum")
        if name[:1].isupper() and name not in _CRITICAL:
            raise InputError(f"the PNG file needs a reader that knows the chunk {repr(name)[1:]}")
        chunks[name].append(content)
        at = end + 4
    return chunks


def _channels(header: _Header, packed: bytes) -> list[Samples]:
    def decoded(mode: str, raw_mode: str) -> list[Samples]:
        size = header.columns, header.rows
        image = Image.frombytes(mode, size, packed, "zip", raw_mode, header.interlaced)
        return [np.asarray(band) for band in image.split()]

    count = _CHANNELS[header.colour_type]
    mode = _MODE_OF_BYTES[count]
    try:
        _check_length(packed, header.filtered_size)
        if header.depth < 8:
            return decoded("P", f"P;{header.depth}")
        if header.depth == 8:
            return decoded(mode, mode)
        if twice_as_wide := _MODE_OF_BYTES.get(2 * count):
            halves = decoded(twice_as_wide, twice_as_wide)
            highs, lows = halves[::2], halves[1::2]
        else:  # Pillow keeps the high bytes; told the wrong byte order, it keeps the low ones.
            highs, lows = decoded(mode, f"{mode};16B"), decoded(mode, f"{mode};16L")
    except (ValueError, zlib.error) as error:
        raise _damaged(f"its pixels cannot be unpacked ({error})") from None
    return [high.astype(np.uint16) << 8 | low for high, low in zip(highs, lows, strict=True)]


def _check_length(packed: bytes, needed: int) -> None:
    """Pillow would fill the rows that are missing with zeros."""
    stream = zlib.decompressobj()
    for start in range(0, len(packed), 2**14):
        needed -= len(stream.decompress(packed[start : start + 2**14]))
        if needed <= 0:
            return
    raise ValueError("there are too few of them")


def _warn_of_extras(chunks: defaultdict[bytes, list[bytes]]) -> None:
    for animation in chunks[b"acTL"][:1]:
        warn_of_frames(int.from_bytes(animation[:4]))
    for content in chunks[b"eXIf"][:1]:
        exif = Image.Exif()
        try:
            with warnings.catch_warnings(action="ignore"):
                exif.load(content)
                orientation = exif.get(0x0112)
        except (OSError, SyntaxError, ValueError, struct.error):
            continue  # A viewer could not use it either.
        warn_of_orientation(orientation)


def _damaged(cause: str) -> InputError:
    return InputError(f"the PNG file is damaged: {cause}")
