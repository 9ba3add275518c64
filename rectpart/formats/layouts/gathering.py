"""From the elements of a whole file to its cells, for the readers of GDSII and OASIS alike.

A reader decodes each kind of element for the whole file in one go, so that many small cells cost
no more than one large one. Here the rows are dealt out to their cells.
"""

import warnings
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np

from rectpart.budget import UNLIMITED
from rectpart.errors import InputError, InputWarning
from rectpart.formats.layouts.library import (
    Cell,
    Label,
    Paths,
    Properties,
    References,
    Repetition,
    Shapes,
)
from rectpart.formats.layouts.paths import outlines
from rectpart.geometry.arrays import Chains, Integers
from rectpart.geometry.numbers import quote

T = TypeVar("T")

_EXTREME_MAGNIFICATION = 1e15
_BYTES_A_CELL, _BYTES_A_SPINE_POINT = 2000, 300
"""Low estimates, to refuse at once a file that cannot fit."""


class Rows(NamedTuple):
    """What every element has, whatever its kind. Rows are in the order of the file."""

    holders: Integers
    """The number of the cell that holds it."""
    repetitions: Mapping[int, Repetition]
    properties: Mapping[int, Properties]


class Contents(NamedTuple):
    names: Sequence[str]
    """Of the cells that the file defines, and then of those that it only refers to."""
    defined: int
    cell_properties: Mapping[int, Properties]
    polygons: Chains
    polygon_layers: Integers
    polygon_rows: Rows
    paths: Paths
    path_layers: Integers
    path_rows: Rows
    references: References
    reference_holders: Integers
    labels: Sequence[Label]
    label_holders: Integers


def numbered(defined: Sequence[str], wanted: Sequence[str]) -> tuple[list[str], Integers]:
    """The names of all cells, the absent ones last, and the number of each cell that is wanted."""
    for name, count in Counter(defined).items():
        if count > 1:
            raise InputError(f"two cells are named {quote(name)}")
    numbers = {name: number for number, name in enumerate(defined)}
    found = [numbers.setdefault(name, len(numbers)) for name in wanted]
    return list(numbers), np.array(found, np.int64)


def cells_of(contents: Contents) -> tuple[Cell, ...]:
    _check_references(contents)
    _warn_of_odd_widths(contents)
    count = len(contents.names)
    UNLIMITED.check(
        _BYTES_A_CELL * count + _BYTES_A_SPINE_POINT * len(contents.paths.spines.points)
    )
    shapes = _shapes_by_cell(contents)
    references = _references_by_cell(contents.references, contents.reference_holders, count)
    labels = [tuple(contents.labels[rows]) for rows in _slices(contents.label_holders, count)]
    return tuple(
        Cell(
            name,
            shapes[number],
            references[number],
            labels[number],
            contents.cell_properties.get(number, ()),
            absent=number >= contents.defined,
        )
        for number, name in enumerate(contents.names)
    )


def _check_references(contents: Contents) -> None:
    scales, angles = contents.references.magnifications, contents.references.angles
    sound = (scales > 1 / _EXTREME_MAGNIFICATION) & (scales < _EXTREME_MAGNIFICATION)
    for row in np.flatnonzero(~(sound & np.isfinite(angles)))[:1]:
        holder = contents.names[contents.reference_holders[row]]
        raise InputError(
            f"cell {quote(holder)}: a reference cannot have the magnification {scales[row]:g} "
            f"and the angle {angles[row]:g}"
        )


def _warn_of_odd_widths(contents: Contents) -> None:
    odd = np.flatnonzero(contents.paths.widths % 2)
    if len(odd):
        holder = contents.names[contents.path_rows.holders[odd[0]]]
        number, datatype = contents.path_layers[odd[0]]
        others = f", as are those of {len(odd) - 1:,} more" if len(odd) > 1 else ""
        message = (
            f"cell {quote(holder)}, layer {number}/{datatype}: the sides of a path of odd width "
            f"are rounded outwards to whole database units{others}"
        )
        warnings.warn(message, InputWarning, stacklevel=2)


def _shapes_by_cell(contents: Contents) -> list[Shapes]:
    count, paths = len(contents.names), contents.paths
    path_rings = outlines(paths)
    found = []
    for polygons, wires in zip(
        _shares(contents.polygon_rows, count), _shares(contents.path_rows, count), strict=True
    ):
        rings = contents.polygons.between(polygons.rows.start, polygons.rows.stop)
        layers = contents.polygon_layers[polygons.rows]
        rows, first_path = wires.rows, len(rings)
        if rows.start < rows.stop:
            rings = Chains.joined([rings, path_rings.between(rows.start, rows.stop)])
            layers = np.concatenate([layers, contents.path_layers[rows]])
        spines = paths.spines.between(rows.start, rows.stop)
        own_paths = Paths(
            spines, paths.widths[rows], paths.extensions[rows], paths.round_ends[rows]
        )
        repetitions = polygons.repetitions | _shifted(wires.repetitions, first_path)
        properties = polygons.properties | _shifted(wires.properties, first_path)
        found.append(Shapes(rings, layers, own_paths, repetitions, properties))
    return found


def _references_by_cell(whole: References, holders: Integers, count: int) -> list[References]:
    return [
        References(
            whole.cells[rows],
            whole.origins[rows],
            whole.mirrored[rows],
            whole.magnifications[rows],
            whole.angles[rows],
            repetitions,
            properties,
        )
        for rows, repetitions, properties in _shares(
            Rows(holders, whole.repetitions, whole.properties), count
        )
    ]


class _Share(NamedTuple):
    """The rows of one cell, and what some of them have, by their number within the cell."""

    rows: slice
    repetitions: dict[int, Repetition]
    properties: dict[int, Properties]


def _shares(whole: Rows, count: int) -> list[_Share]:
    shares = [_Share(rows, {}, {}) for rows in _slices(whole.holders, count)]
    for row, repetition in whole.repetitions.items():
        share = shares[whole.holders[row]]
        share.repetitions[row - share.rows.start] = repetition
    for row, properties in whole.properties.items():
        share = shares[whole.holders[row]]
        share.properties[row - share.rows.start] = properties
    return shares


def _slices(holders: Integers, count: int) -> list[slice]:
    bounds = np.searchsorted(holders, np.arange(count + 1)).tolist()
    return [slice(start, stop) for start, stop in pairwise(bounds)]


def _shifted(by_row: Mapping[int, T], shift: int) -> dict[int, T]:
    return {row + shift: value for row, value in by_row.items()}
