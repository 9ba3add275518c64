"""The part of a library that is asked for: which cells, which layers, and how much that comes to.

Everything here is worked out from the hierarchy, before anything is flattened.
"""

import re
import warnings
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import Self

import numpy as np

from rectpart.errors import InputError, InputWarning
from rectpart.formats import limits
from rectpart.formats.layout import Layer
from rectpart.formats.layouts.library import Cell, Library
from rectpart.geometry.arrays import Integers, ranked
from rectpart.geometry.numbers import quote

NOT_CHOSEN = -1

METADATA_CELL = "$$$CONTEXT_INFO$$$"
"""KLayout's note of where its cells came from. It is no part of the design."""
_NAMES_LISTED = 40


@dataclass(frozen=True, eq=False, repr=False)
class Selection:
    """Cells are known by their indexes in the library."""

    library: Library
    tops: list[int]
    """In the order of their names."""
    children: dict[int, Counter[int]]
    """Each cell under the tops, children first, and how often it places each of its own."""
    layers: list[Layer]
    """The chosen ones, in order."""
    other_layers: list[Layer]
    ring_layers: dict[int, Integers]
    """For each ring of each of those cells, an index into `layers`, or `NOT_CHOSEN`."""

    @classmethod
    def of(cls, library: Library, layers: Sequence[str], cell: str | None) -> Self:
        """By default, every layer of every top cell."""
        tops = _tops(library, cell)
        children = _children_first(library, tops)
        if absent := sorted(library.cells[i].name for i in children if library.cells[i].absent):
            names = _listing([quote(name) for name in absent])
            message = (
                f"some cells are referred to but are not in the file, and count as empty: {names}"
            )
            warnings.warn(message, InputWarning, stacklevel=2)

        each = [library.cells[index].shapes.layers for index in children]
        pairs = np.concatenate([np.zeros((0, 2), np.int64), *each])
        ranks, rows = ranked(pairs[:, 1], ranked(pairs[:, 0])[0])
        present = [Layer(*pair) for pair in pairs[rows].tolist()]
        wanted = _chosen(present, layers)
        is_chosen = np.array([layer in wanted for layer in present], bool)
        numbers = np.where(is_chosen, np.cumsum(is_chosen) - 1, NOT_CHOSEN)[ranks]
        by_cell = np.split(numbers, np.cumsum([len(pairs) for pairs in each], dtype=np.int64))
        others = [layer for layer in present if layer not in wanted]
        ring_layers = dict(zip(children, by_cell, strict=False))
        return cls(library, tops, children, sorted(wanted), others, ring_layers)

    def own_shapes(self, index: int) -> int:
        """How many shapes a cell itself has on the chosen layers, with their repetitions."""
        return self._counted(index, np.ones(len(self.ring_layers[index]), np.int64))

    def own_vertices(self, index: int) -> int:
        return self._counted(index, self.library.cells[index].shapes.rings.sizes)

    def _counted(self, index: int, amounts: Integers) -> int:
        amounts = amounts * (self.ring_layers[index] != NOT_CHOSEN)
        repetitions = self.library.cells[index].shapes.repetitions
        more = (int(amounts[row]) * (each.copies - 1) for row, each in repetitions.items())
        return int(amounts.sum()) + sum(more)

    def once_flattened(self, own: Callable[[int], int]) -> dict[int, int]:
        """For each cell, the sum of some amount over it and over every copy of every cell in it."""
        totals: dict[int, int] = {}
        for index, children in self.children.items():
            totals[index] = own(index) + sum(totals[c] * copies for c, copies in children.items())
        return totals

    def in_flat_tops(self, own: Callable[[int], int]) -> int:
        totals = self.once_flattened(own)
        return sum(totals[top] for top in self.tops)


def layer_choice(text: str) -> tuple[int, int | None]:
    """A layer and a datatype, or None for any."""
    if not (match := re.fullmatch(r"\s*(\d{1,10})\s*(?:[/:]\s*(\d{1,10})\s*)?", text)):
        raise InputError(f"{quote(text)} is not a layer, such as 67/20 or 67")
    return int(match[1]), int(match[2]) if match[2] else None


def _chosen(present: list[Layer], choices: Sequence[str]) -> set[Layer]:
    chosen = set() if choices else set(present)
    for number, datatype in map(layer_choice, choices):
        found = {
            layer
            for layer in present
            if layer.number == number and datatype in (None, layer.datatype)
        }
        if not found:
            wanted = number if datatype is None else Layer(number, datatype)
            listing = _listing([str(layer) for layer in present])
            raise InputError(f"there is nothing on layer {wanted}; the layers are {listing}")
        chosen |= found
    return chosen


def _tops(library: Library, chosen: str | None) -> list[int]:
    indexes = {cell.name: i for i, cell in enumerate(library.cells) if not cell.absent}
    if chosen is not None:
        if chosen not in indexes:
            listing = _listing(sorted(indexes))
            raise InputError(f"there is no cell {chosen!r}; the cells are {listing}")
        return [indexes[chosen]]
    real = [indexes[name] for name in sorted(indexes) if name != METADATA_CELL]
    # A cycle has no top cell, and would go unseen if only the top cells were followed.
    placed = set().union(*_children_first(library, real).values())
    return [index for index in real if index not in placed]


def _children_first(library: Library, tops: list[int]) -> dict[int, Counter[int]]:
    children: dict[int, Counter[int]] = {}
    waiting = list(tops)
    while waiting:
        if (index := waiting.pop()) not in children:
            children[index] = _placed_by(library.cells[index])
            waiting += children[index]
    try:
        order = list(TopologicalSorter(children).static_order())
    except CycleError as error:
        cycle = [library.cells[index].name for index in reversed(error.args[1])]
        raise InputError(f"cell {cycle[0]!r} refers to itself: {' → '.join(cycle[:9])}") from None
    depths: dict[int, int] = {}
    for index in order:
        depths[index] = max((depths[child] + 1 for child in children[index]), default=0)
        limits.NESTING.check(depths[index])
    return {index: children[index] for index in order}


def _placed_by(cell: Cell) -> Counter[int]:
    targets = cell.references.cells.tolist()
    copies = Counter(targets)
    for row, repetition in cell.references.repetitions.items():
        copies[targets[row]] += repetition.copies - 1
    return copies


def _listing(names: Sequence[str]) -> str:
    more = len(names) - _NAMES_LISTED
    return (", ".join(names[:_NAMES_LISTED]) or "none") + (f" and {more:,} more" * (more > 0))
