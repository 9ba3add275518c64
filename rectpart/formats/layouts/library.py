"""A GDSII or OASIS file as one value: its cells, and what each of them holds.

Nothing is flattened, merged or scaled here. Coordinates are whole database units, and whatever a
file may hold by the million is kept in arrays, with a row for each element. What few elements
have, a repetition or properties, is kept in a dict by the number of the row.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.formats.layout import Layer
from rectpart.geometry.arrays import Chains, Flags, Integers

Vector = tuple[int, int]
Bounds = tuple[int, int, int, int]

FARTHEST = 2**50
"""No coordinate, offset or step of a library is this far from zero, so doubles hold them all."""


def rounded(values: NDArray[np.float64]) -> Integers:
    """To the nearest integer, and halves away from zero, as layout tools round."""
    whole: Integers = (values + np.copysign(0.5, values)).astype(np.int64)
    return whole


def keeping(chains: Chains, wanted: Flags) -> Chains:
    """The same chains with only some of their points."""
    dropped_before = np.searchsorted(np.flatnonzero(~wanted), chains.starts)
    return Chains(chains.points.compress(wanted, axis=0), chains.starts - dropped_before)


class Lattice(NamedTuple):
    """Copies in columns and rows. The steps may point in any direction."""

    columns: int
    rows: int
    column_step: Vector
    row_step: Vector

    @property
    def copies(self) -> int:
        return self.columns * self.rows

    @property
    def offsets(self) -> Integers:
        row, column = np.divmod(np.arange(self.copies), self.columns)
        return np.outer(column, self.column_step) + np.outer(row, self.row_step)

    @property
    def bounds(self) -> Bounds:
        """Of the offsets."""
        xs, ys = (
            [0, (self.columns - 1) * across, (self.rows - 1) * up]
            for across, up in zip(self.column_step, self.row_step, strict=True)
        )
        xs.append(sum(xs))
        ys.append(sum(ys))
        return min(xs), min(ys), max(xs), max(ys)


class Scatter(NamedTuple):
    """Copies at any offsets, of which the first is (0, 0)."""

    offsets: Integers

    @property
    def copies(self) -> int:
        return len(self.offsets)

    @property
    def bounds(self) -> Bounds:
        xs, ys = self.offsets.T.tolist()
        return min(xs), min(ys), max(xs), max(ys)


Repetition = Lattice | Scatter
"""Where an element stands, relative to its own place. Offsets are in the coordinates of the cell
that holds the element: those of a reference are not turned or magnified with it. Count the
`copies` before asking for the `offsets`, since a few bytes can stand for billions."""


class Property(NamedTuple):
    name: int | str
    """A number for an attribute of GDSII, which OASIS calls S_GDS_PROPERTY: it has one string."""
    values: tuple[int | float | bytes, ...]
    standard: bool = False
    """Whether OASIS marks it as one that its standard defines."""


Properties = tuple[Property, ...]


class Paths(NamedTuple):
    """Paths as the file has them, for a writer that passes them through."""

    spines: Chains
    widths: Integers
    extensions: Integers
    """A row for each path: how far it reaches past its first point, and past its last."""
    round_ends: Flags


@dataclass(frozen=True, slots=True, eq=False)
class Shapes:
    """The polygons of a cell, and after them the outlines of its paths.

    A ring does not repeat its first point. It may wind either way, have slanted edges, cross
    itself or enclose nothing; what it winds round is inside. It has at least one point.
    """

    rings: Chains
    layers: Integers
    """A row of layer and datatype for each ring."""
    paths: Paths
    """Path i has the ring ``first_path + i``."""
    repetitions: Mapping[int, Repetition] = field(default_factory=dict)
    properties: Mapping[int, Properties] = field(default_factory=dict)

    @property
    def first_path(self) -> int:
        return len(self.rings) - len(self.paths.spines)

    def __len__(self) -> int:
        return len(self.rings)


@dataclass(frozen=True, slots=True, eq=False)
class References:
    """Placements of cells. Each is mirrored in the x axis, magnified, turned, and then moved."""

    cells: Integers
    """Indexes into `Library.cells`."""
    origins: Integers
    mirrored: Flags
    magnifications: NDArray[np.float64]
    """Finite and positive."""
    angles: NDArray[np.float64]
    """Finite, in degrees anticlockwise."""
    repetitions: Mapping[int, Repetition] = field(default_factory=dict)
    properties: Mapping[int, Properties] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.cells)


class Lettering(NamedTuple):
    """How GDSII shows a text. None stands for a record that the file leaves out."""

    presentation: int | None = None
    """The font and the alignment, as the bits of the PRESENTATION record."""
    flags: int | None = None
    """The bits of the STRANS record."""
    magnification: float | None = None
    angle: float | None = None


class Label(NamedTuple):
    text: bytes
    layer: Layer
    """The layer and the text type."""
    origin: Vector
    lettering: Lettering = Lettering()
    repetition: Repetition | None = None
    properties: Properties = ()


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Cell:
    name: str
    shapes: Shapes
    references: References
    labels: tuple[Label, ...] = ()
    properties: Properties = ()
    absent: bool = False
    """Whether the file only refers to this cell. It is then empty, and is not to be written."""

    def __repr__(self) -> str:
        return (
            f"<Cell {self.name!r}: {len(self.shapes):,} shapes, "
            f"{len(self.references):,} references, {len(self.labels):,} labels>"
        )


class LayerName(NamedTuple):
    """An OASIS name for some layers. A range is its least and its greatest number, or None."""

    name: str
    numbers: tuple[int, int | None]
    datatypes: tuple[int, int | None]
    of_labels: bool


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Library:
    """The names of the cells differ. Whether a cell contains itself has not been checked."""

    cells: tuple[Cell, ...]
    unit: float
    """The user unit, in metres. In OASIS it is always a micrometre."""
    precision: float
    """The database unit, in metres."""
    name: str = ""
    properties: Properties = ()
    layer_names: tuple[LayerName, ...] = ()
    left_out: Mapping[str, int] = field(default_factory=dict)
    """What the file holds beside all this, none of it geometry, such as {"NODE elements": 3}."""

    def __repr__(self) -> str:
        return f"<Library {self.name!r}: {len(self.cells):,} cells>"
