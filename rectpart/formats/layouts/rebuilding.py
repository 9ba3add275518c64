"""Cells for new shapes: flat ones, or those that were read, with the new in place of the old."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TypeVar

import numpy as np

from rectpart.formats.layouts.flatten import Sheet
from rectpart.formats.layouts.hierarchy import METADATA_CELL, NOT_CHOSEN, Selection
from rectpart.formats.layouts.layers import PackedShapes
from rectpart.formats.layouts.library import (
    Cell,
    Lattice,
    Library,
    Paths,
    References,
    Repetition,
    Scatter,
    Shapes,
)
from rectpart.geometry.arrays import NO_CHAINS, Chains, Flags, Integers, sort_order, starts_of
from rectpart.geometry.packed import bounds_of

T = TypeVar("T")

_NO_ROWS, _NO_PAIRS = np.zeros(0, np.int64), np.zeros((0, 2), np.int64)
_NO_PATHS = Paths(NO_CHAINS, _NO_ROWS, _NO_PAIRS, np.zeros(0, bool))
_NO_SHAPES = Shapes(NO_CHAINS, _NO_PAIRS, _NO_PATHS)
_NO_REFERENCES = References(_NO_ROWS, _NO_PAIRS, np.zeros(0, bool), np.zeros(0), np.zeros(0))
_METADATA_PROPERTY = "KLAYOUT_CONTEXT"


def shapes_by_cell(sheets: list[Sheet], rings: Chains, sheet_of: Integers) -> dict[str, Shapes]:
    """Each ring gets the layer and the properties of its sheet."""
    numbers: dict[str, int] = {}
    cell_of = np.array([numbers.setdefault(sheet.cell, len(numbers)) for sheet in sheets])[sheet_of]
    if (cell_of[1:] < cell_of[:-1]).any():
        order = sort_order(cell_of)
        rings, sheet_of = rings.take(order), sheet_of[order]
    layers = np.array([sheet.layer for sheet in sheets], np.int64)
    has_properties = np.array([bool(sheet.properties) for sheet in sheets])
    starts = starts_of(np.bincount(cell_of, minlength=len(numbers))).tolist()
    found = {}
    for name, first, last in zip(numbers, starts, starts[1:], strict=False):
        own = sheet_of[first:last]
        rows = np.flatnonzero(has_properties[own]).tolist()
        properties = {row: sheets[own[row]].properties for row in rows}
        found[name] = Shapes(rings.between(first, last), layers[own], _NO_PATHS, {}, properties)
    return found


def flat_cells(shapes: Mapping[str, Shapes]) -> tuple[Cell, ...]:
    return tuple(Cell(name, own, _NO_REFERENCES) for name, own in shapes.items() if len(own))


def flattening_loses(selection: Selection) -> list[str]:
    """What a flat file leaves out and a kept hierarchy would not, such as "3 labels"."""
    library = selection.library
    cells = [cell for cell in library.cells if not cell.absent and cell.name != METADATA_CELL]

    def labels(index: int) -> int:
        own = library.cells[index].labels
        return sum(label.repetition.copies if label.repetition else 1 for label in own)

    def lines(index: int) -> int:
        is_chosen = selection.ring_layers[index] != NOT_CHOSEN
        return int(np.count_nonzero(_are_lines(library.cells[index].shapes) & is_chosen))

    lists = [library.properties]
    for cell in map(library.cells.__getitem__, selection.children):
        lists += cell.properties, *cell.shapes.properties.values()
        lists += *cell.references.properties.values(), *(label.properties for label in cell.labels)
    properties = sum(isinstance(p.name, int) or not p.standard for each in lists for p in each)
    amounts = [
        (len(cells) - len(selection.tops), "cell", "cells"),
        (selection.in_flat_tops(labels), "label", "labels"),
        (properties, "property", "properties"),
        (selection.in_flat_tops(lines), "shape of no width", "shapes of no width"),
        (len(selection.other_layers), "other layer", "other layers"),
        (len(library.layer_names), "layer name", "layer names"),
    ]
    return [f"{n:,} {one if n == 1 else many}" for n, one, many in amounts if n > 0]


def kept_cells(source: PackedShapes) -> tuple[Cell, ...]:
    """Every cell, without the shapes that were read from it.

    KLayout's notes of where cells came from are dropped, or it would fetch the old shapes again.
    """
    selection = source.selection
    passed: defaultdict[str, list[int]] = defaultdict(list)
    if source.leftovers:
        slanted = source.leftovers.slanted
        for sheet, row in zip(slanted.sheet_of.tolist(), slanted.rows.tolist(), strict=True):
            passed[source.sheets[sheet].cell].append(row)
    cells = []
    for index, cell in enumerate(selection.library.cells):
        if index in selection.children:
            stays = (selection.ring_layers[index] == NOT_CHOSEN) | _are_lines(cell.shapes)
            stays[passed[cell.name]] = True
            cell = replace(cell, shapes=_taken(cell.shapes, np.flatnonzero(stays)))
        elif cell.name == METADATA_CELL:
            cell = Cell(cell.name, _NO_SHAPES, _NO_REFERENCES, absent=True)
        properties = tuple(each for each in cell.properties if each.name != _METADATA_PROPERTY)
        cells.append(replace(cell, properties=properties))
    return tuple(cells)


def _are_lines(shapes: Shapes) -> Flags:
    """Shapes of no width, which serve as marks, and vanish in merging."""
    x0, y0, x1, y1 = bounds_of(shapes.rings).T
    are_lines: Flags = (x0 == x1) | (y0 == y1)
    are_lines[shapes.first_path :] |= shapes.paths.widths == 0
    return are_lines


def _taken(shapes: Shapes, rows: Integers) -> Shapes:
    """For rows in rising order."""
    wires = rows[rows >= shapes.first_path] - shapes.first_path
    spines, widths, extensions, round_ends = shapes.paths
    paths = Paths(spines.take(wires), widths[wires], extensions[wires], round_ends[wires])
    new_rows = np.full(len(shapes), -1)
    new_rows[rows] = np.arange(len(rows))

    def renumbered(by_row: Mapping[int, T]) -> dict[int, T]:
        return {int(new_rows[row]): value for row, value in by_row.items() if new_rows[row] >= 0}

    sparse = renumbered(shapes.repetitions), renumbered(shapes.properties)
    return Shapes(shapes.rings.take(rows), shapes.layers[rows], paths, *sparse)


def with_shapes(cell: Cell, new: Shapes | None) -> Cell:
    """New shapes, which are polygons without repetitions, go before those that the cell has."""
    if new is None:
        return cell
    old = cell.shapes
    shapes = Shapes(
        Chains.joined([new.rings, old.rings]),
        np.concatenate([new.layers, old.layers]),
        old.paths,
        {len(new) + row: each for row, each in old.repetitions.items()},
        {**new.properties, **{len(new) + row: each for row, each in old.properties.items()}},
    )
    return replace(cell, shapes=shapes)


def extent_of(cell: Cell) -> int:
    """A bound on every coordinate and length in a cell, with its repetitions."""
    shapes, references = cell.shapes, cell.references
    arrays = [shapes.rings.points, shapes.paths.spines.points, shapes.paths.widths]
    arrays += shapes.paths.extensions, references.origins
    arrays.append(np.array([label.origin for label in cell.labels], np.int64))
    plain = max(int(np.abs(array).max(initial=0)) for array in arrays)
    return max(plain, *map(abs, _repeated_corners(cell)), 0)


def _repeated_corners(cell: Cell) -> Iterator[int]:
    shapes, references = cell.shapes, cell.references
    repeated = [(shapes.rings[row], each) for row, each in shapes.repetitions.items()]
    repeated += ((references.origins[[row]], each) for row, each in references.repetitions.items())
    repeated += ((np.array([t.origin]), t.repetition) for t in cell.labels if t.repetition)
    for points, repetition in repeated:
        own = *points.min(axis=0).tolist(), *points.max(axis=0).tolist()
        yield from (side + offset for side, offset in zip(own, repetition.bounds, strict=True))


def in_finer_units(cell: Cell, factor: int) -> Cell:
    if factor == 1:
        return cell

    def chains(old: Chains) -> Chains:
        return Chains(old.points * factor, old.starts)

    def repetition(old: Repetition) -> Repetition:
        if isinstance(old, Scatter):
            return Scatter(old.offsets * factor)
        (dx, dy), (du, dv) = old.column_step, old.row_step
        return Lattice(
            old.columns, old.rows, (dx * factor, dy * factor), (du * factor, dv * factor)
        )

    def repetitions(old: Mapping[int, Repetition]) -> dict[int, Repetition]:
        return {row: repetition(each) for row, each in old.items()}

    shapes, references = cell.shapes, cell.references
    spines, widths, extensions, round_ends = shapes.paths
    paths = Paths(chains(spines), widths * factor, extensions * factor, round_ends)
    shapes = replace(
        shapes, rings=chains(shapes.rings), paths=paths, repetitions=repetitions(shapes.repetitions)
    )
    references = replace(
        references,
        origins=references.origins * factor,
        repetitions=repetitions(references.repetitions),
    )
    labels = tuple(
        label._replace(
            origin=(label.origin[0] * factor, label.origin[1] * factor),
            repetition=label.repetition and repetition(label.repetition),
        )
        for label in cell.labels
    )
    return replace(cell, shapes=shapes, references=references, labels=labels)


def layers_in(library: Library) -> Iterator[Integers]:
    """Arrays with a row of layer and datatype for every shape and label."""
    for cell in library.cells:
        yield cell.shapes.layers
        yield np.array([*{label.layer for label in cell.labels}], np.int64).reshape(-1, 2)
