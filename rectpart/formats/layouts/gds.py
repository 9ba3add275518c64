"""Reading GDSII and OASIS as a layout: the chosen layers, merged, in the file's user units.

The bytes become a `Library`, `hierarchy` chooses a part of it, `flatten` lays that out in sheets,
and `layers` merges each sheet.
"""

from fractions import Fraction

import numpy as np

from rectpart.budget import UNLIMITED
from rectpart.errors import InputError, located
from rectpart.formats import limits
from rectpart.formats.layout import Layout, Units
from rectpart.formats.layouts.flatten import flattened, in_place
from rectpart.formats.layouts.hierarchy import Selection, layer_choice
from rectpart.formats.layouts.layers import packed_shapes
from rectpart.formats.layouts.library import FARTHEST, Library
from rectpart.geometry.arrays import Chains
from rectpart.geometry.numbers import Number, divide, exact, spell
from rectpart.geometry.snap import Grid, Move, snapped
from rectpart.progress import doing

_BYTES_A_VERTEX = 80
"""A low estimate of what merging takes, to refuse at once a layout that cannot fit."""


def read_library(
    data: bytes,
    kind: str,
    layers: list[str],
    cell: str | None,
    grid: Grid,
    keep_hierarchy: bool = False,
) -> Layout:
    """`kind` is "GDSII" or "OASIS"."""
    for layer in layers:
        layer_choice(layer)  # A slip is refused before the file is parsed.
    doing(f"reading {kind}")
    library = _parsed(data, kind)
    units = Units(float(f"{library.unit:.12g}"), _ratio(library.precision, library.unit))
    selection = Selection.of(library, layers, cell)
    _check_size(selection, keep_hierarchy)

    doing("merging shapes")
    artwork = in_place(selection) if keep_hierarchy else flattened(selection)
    step, move = units.step, None
    if grid and Fraction(step, exact(grid)).denominator > 1:
        rings, move = _on_grid(artwork.rings, step, exact(grid))
        artwork, step = artwork._replace(rings=rings), exact(grid)
    shapes = packed_shapes(artwork, step, selection, keep_hierarchy)
    return Layout(shapes, units=units, snapped=move)


def _parsed(data: bytes, kind: str) -> Library:
    if kind == "GDSII":
        from rectpart.formats.layouts.gdsii import read_gdsii

        return read_gdsii(data)
    from rectpart.formats.layouts.oasis import read_oasis

    return read_oasis(data)


def _ratio(precision: float, unit: float) -> Number:
    """The number that was meant, such as 1/1000 or 1/3000, from the doubles that were stored."""
    decimal, inverse = (exact(f"{ratio:.12g}") for ratio in (precision / unit, unit / precision))
    return min(decimal, divide(1, inverse), key=lambda ratio: ratio.denominator)


def _check_size(selection: Selection, keep_hierarchy: bool) -> None:
    counts = selection.own_shapes, selection.own_vertices
    if keep_hierarchy:
        shapes, vertices = (sum(map(own, selection.children)) for own in counts)
    else:
        shapes, vertices = map(selection.in_flat_tops, counts)
    with located("once repeated" if keep_hierarchy else "once flattened"):
        limits.SHAPES.check(shapes)
        limits.VERTICES.check(vertices)
    UNLIMITED.check(_BYTES_A_VERTEX * vertices)


def _on_grid(rings: Chains, step: Number, grid: Number) -> tuple[Chains, Move | None]:
    """From database units to steps of the grid, with halves going up; and the longest move."""
    if not len(rings):
        return rings, None
    values, which = np.unique(rings.points, return_inverse=True)
    ratio = Fraction(step, grid)
    numerators = values.astype(object) * ratio.numerator
    nearest = (2 * numerators + ratio.denominator) // (2 * ratio.denominator)
    if np.abs(nearest).max() >= FARTHEST:
        raise InputError(f"a coordinate is beyond the limit of 2^50 steps of {spell(grid)}")
    moves = np.abs(nearest * ratio.denominator - numerators)
    worst = int(values[moves == moves.max()][-1]) * step
    points = nearest.astype(np.int64)[which].reshape(-1, 2)
    return Chains(points, rings.starts), snapped([[(worst, worst)]], grid).move
