"""Reading GDSII and OASIS: each layer of a cell, flattened and merged, in the file's user units.

The file is checked for being whole, gdstk parses and flattens it in a child process (`flatten`),
and each layer is merged (`layers`).
"""

import os
import pickle
import re
import struct
import subprocess
import sys
import tempfile
import warnings
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

from rectpart.budget import UNLIMITED
from rectpart.errors import InputError, InputWarning
from rectpart.formats.files import decode_narrow
from rectpart.formats.layout import Layer, Layout, Shape, Units
from rectpart.formats.layouts.layers import Rings, layer_shapes
from rectpart.geometry.numbers import Number, divide, exact, quote
from rectpart.geometry.snap import snap

_BGNSTR, _ENDSTR, _ENDLIB, _XY, _ENDEL, _LAST_RECORD = 0x05, 0x07, 0x04, 0x10, 0x11, 0x3B
_ELEMENTS = 0x08, 0x09, 0x0A, 0x0B, 0x0C, 0x15, 0x2D  # boundary, path, two references, text, …
_NAMES, _TEXT = (0x06, 0x12), 6
_GRAMMAR = {
    "library": {_BGNSTR: "cell", _ENDLIB: "end"},
    "cell": {_ENDSTR: "library"} | dict.fromkeys(_ELEMENTS, "element"),
    "element": {_XY: "placed"},
    "placed": {_XY: "placed", _ENDEL: "cell"},
}
_STRUCTURAL = {kind for steps in _GRAMMAR.values() for kind in steps}
_BYTES_A_VERTEX = 400
"""A low estimate of what merging takes, to refuse at once a layout that cannot fit."""
_COMPLAINT = re.compile(r"^(?:\[GDSTK\] |(?=\w+Error))(.*)", re.MULTILINE)
_OASIS_END, _OASIS_END_SIZE = 2, 256


def read_library(
    data: bytes, kind: str, layers: list[str], cell: str | None, grid: Number | float | None
) -> Layout:
    """`kind` is "GDSII" or "OASIS"."""
    choices = [_choice(layer) for layer in layers]
    if kind == "GDSII":
        data = _checked(data)
    elif len(data) < _OASIS_END_SIZE or data[-_OASIS_END_SIZE] != _OASIS_END:
        raise InputError("the OASIS file is truncated: it has no END record")
    flat = _flatten(data, kind, choices, cell)
    UNLIMITED.check(_BYTES_A_VERTEX * sum(len(points) for *_, points in flat["groups"]))
    units = Units(float(f"{flat['unit']:.12g}"), _ratio(flat["precision"], flat["unit"]))
    shapes: list[Shape] = []
    for top, tag, sizes, array in flat["groups"]:
        points = list(zip(*array.T.tolist(), strict=True))
        rings: Rings = [points[i:j] for i, j in pairwise(accumulate(sizes, initial=0))]
        step = units.step
        if grid:
            scaled = snap([[(x * step, y * step) for x, y in ring] for ring in rings], grid)
            step = exact(grid)
            rings = [[(x // step, y // step) for x, y in ring] for ring in scaled]
        shapes += layer_shapes(rings, step, top, Layer(*tag))
    return Layout(tuple(shapes), units=units)


def _choice(layer: str) -> tuple[int, int | None]:
    if not (match := re.fullmatch(r"\s*(\d{1,10})\s*(?:[/:]\s*(\d{1,10})\s*)?", layer)):
        raise InputError(f"{quote(layer)} is not a layer, such as 67/20 or 67")
    return int(match[1]), int(match[2]) if match[2] else None


def _ratio(precision: float, unit: float) -> Number:
    """The number that was meant, such as 1/1000 or 1/3000, from the doubles that were stored."""
    decimal, inverse = (exact(f"{ratio:.12g}") for ratio in (precision / unit, unit / precision))
    return min(decimal, divide(1, inverse), key=lambda ratio: ratio.denominator)


def _checked(data: bytes) -> bytes:
    """Follow the chain of GDSII records, which gdstk trusts. Names come back in UTF-8."""
    state, at, copied = "library", 0, 0
    pieces: list[bytes] = []
    while state != "end":
        if at + 4 > len(data):
            raise InputError(f"byte {len(data)}: the GDSII file is truncated")
        size, kind = struct.unpack_from(">HB", data, at)
        if size < 4 or kind > _LAST_RECORD or (kind in _STRUCTURAL and kind not in _GRAMMAR[state]):
            raise InputError(f"byte {at}: the GDSII file is damaged: this record cannot be here")
        state = _GRAMMAR[state].get(kind, state)
        if kind in _NAMES and not (name := data[at + 4 : at + size].rstrip(b"\0")).isascii():
            name = decode_narrow(name).encode()[:60_000]
            name += b"\0" * (len(name) % 2)
            pieces += data[copied:at], struct.pack(">HBB", len(name) + 4, kind, _TEXT), name
            copied = at + size
        at += size
    if data[at:].strip(b"\0"):
        raise InputError(f"byte {at}: the GDSII library ends here, but the file goes on")
    return b"".join([*pieces, data[copied:]])


def _flatten(data: bytes, kind: str, layers: object, cell: str | None) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        (copy := Path(folder, "library")).write_bytes(data)
        child = subprocess.run(
            [sys.executable, "-P", "-m", "rectpart.formats.layouts.flatten"],
            input=pickle.dumps((copy, kind, layers, cell)),
            capture_output=True,
            cwd=folder,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        )
    complaints = _COMPLAINT.findall(child.stderr.decode(errors="replace"))
    if child.returncode:
        cause = complaints[-1] if complaints else "it crashed or hung"
        raise InputError(f"gdstk cannot read the {kind} file, which may be damaged: {cause}")
    if lost := [line for line in complaints if re.search("Absolute|XGEOMETRY", line)]:
        raise InputError(f"the {kind} file cannot be read faithfully: {lost[0]}")
    answer, notes = pickle.loads(child.stdout)
    if isinstance(answer, InputError):
        raise answer
    for note in notes:
        warnings.warn(note, InputWarning, stacklevel=2)
    return answer
