"""PBM, PGM and PPM, raw or as plain text. Samples are kept as they are, whatever the maximum."""

import re

import numpy as np

from rectpart.errors import InputError
from rectpart.formats.layouts.masks.raster import Raster, Samples, check_size, of_channels, warn

_NAMES = "PBM", "PGM", "PPM"
_COMMENT = rb"#[^\r\n]*+"
_NUMBER = rb"(?:\s|%s)++(\d{1,18})(?!\d)" % _COMMENT
_END = rb"(?:%s)?\s" % _COMMENT
_HEADERS = {count: re.compile(rb"\s*P[1-6]" + _NUMBER * count + _END) for count in (2, 3)}


def read_netpbm(data: bytes) -> Raster:
    """The file starts with P1 to P6."""
    is_raw, kind = divmod(int(data.lstrip()[1:2]) - 1, 3)
    name = _NAMES[kind]
    if not (header := _HEADERS[2 if name == "PBM" else 3].match(data)):
        raise InputError(f"the header of the {name} file is truncated or damaged")
    columns, rows = int(header[1]), int(header[2])
    maximum = 1 if name == "PBM" else int(header[3])
    check_size(columns, rows)
    if not 0 < maximum < 2**16:
        raise InputError(f"the {name} file is damaged: its maximum is {maximum}")
    body, width = data[header.end() :], columns * (3 if name == "PPM" else 1)
    if not is_raw:
        samples = _whole(_plain_samples(body, name), rows, width, name)
    elif name == "PBM":
        row_bytes = (width + 7) // 8
        packed = _whole(_raw_samples(body, rows * row_bytes, 1), rows, row_bytes, name)
        samples = np.unpackbits(packed, axis=1, count=width)
    else:
        sample_bytes = 1 if maximum < 256 else 2
        samples = _whole(_raw_samples(body, rows * width, sample_bytes), rows, width, name)
    if samples.max() > maximum:
        raise InputError(f"the {name} file is damaged: a sample is above its maximum of {maximum}")
    samples = samples.astype(np.min_scalar_type(maximum), copy=False)
    if name == "PBM":
        return Raster(samples, 1 - samples)  # In it, 1 is black.
    return of_channels(list(samples.reshape(rows, columns, -1).transpose(2, 0, 1)))


def _raw_samples(body: bytes, count: int, size: int) -> Samples:
    """Another image may follow, or a line end, unless the header's own was turned into CR LF."""
    rest = body[count * size :]
    if re.match(rb"\s*P[1-6]\s", rest):
        warn("the file has several images, and only the first is read")
    elif rest.strip() or (rest and body.startswith(b"\n")):
        raise InputError("the image is damaged: it has more pixels than its header says")
    return np.frombuffer(body, f">u{size}", min(count, len(body) // size))


def _plain_samples(body: bytes, name: str) -> Samples:
    body = re.sub(_COMMENT, b"", body)
    if stray := re.search(rb"[^\d\s]|\d{19}", body):
        raise InputError(f"the {name} file is damaged: {repr(stray[0])[1:]} is among its pixels")
    if name == "PBM":  # Its digits need no spaces between them.
        return np.frombuffer(body.translate(None, b" \t\n\r\v\f"), np.uint8) - ord("0")
    return np.fromstring(body, np.int64, sep=" ") if body.strip() else np.zeros(0, np.int64)


def _whole(samples: Samples, rows: int, width: int, name: str) -> Samples:
    if len(samples) < rows * width:
        raise InputError(f"the {name} file is truncated")
    if len(samples) > rows * width:
        raise InputError(f"the {name} file is damaged: it has more pixels than its header says")
    return samples.reshape(rows, width)
