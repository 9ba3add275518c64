"""A layout: all the shapes of one file, the bad ones included, with what a writer must keep."""

import operator
from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar, overload

from rectpart.display import Drawable, counted
from rectpart.errors import InputError
from rectpart.formats import limits
from rectpart.geometry.numbers import Number, Point, quote, spell_point
from rectpart.geometry.overlap import first_overlap, united
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import Ring
from rectpart.geometry.snap import Move, longest

T = TypeVar("T")


class OnRequest(Sequence[T]):
    """Stands for a tuple whose items are kept in arrays, and become objects when asked for."""

    @abstractmethod
    def make(self, row: int) -> T: ...

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[T, ...]: ...
    def __getitem__(self, index: int | slice) -> T | tuple[T, ...]:
        rows = range(len(self))[index]
        return tuple(map(self.make, rows)) if isinstance(rows, range) else self.make(rows)

    def __iter__(self) -> Iterator[T]:
        return map(self.make, range(len(self)))

    def __add__(self, other: Sequence[T]) -> tuple[T, ...]:
        return (*self, *other)

    def __radd__(self, other: Sequence[T]) -> tuple[T, ...]:
        return (*other, *self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, tuple | OnRequest):
            return NotImplemented
        return len(self) == len(other) and all(map(operator.eq, self, other))

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        return f"<{counted(len(self), 'item')}, each made on request>"


class Layer(NamedTuple):
    number: int
    datatype: int

    def __str__(self) -> str:
        return f"{self.number}/{self.datatype}"


class Units(NamedTuple):
    """The scale of a GDSII or OASIS file."""

    metres: float
    """The length of the user unit, in which coordinates are given."""
    step: Number
    """The database unit, in user units."""


@dataclass(frozen=True, slots=True)
class Shape:
    """One polygon of a file, or the reason why there is none in its place."""

    name: str
    place: str
    """Where to look in the file: a line or a feature, or a cell, a layer and a point."""
    polygon: Polygon | None
    fault: str | None = None
    cell: str | None = None
    layer: Layer | None = None
    partition: Partition | None = None
    """Rectangles to draw on the polygon."""
    rings: tuple[Ring, ...] = ()
    """The outline and the holes of a bad shape as they were given, to be passed through."""


@dataclass(frozen=True, repr=False)
class Layout(Drawable):
    """The shapes of a file, in its order."""

    shapes: Sequence[Shape]
    source: str = ""
    """What messages call the file."""
    units: Units | None = None
    crs: object = None
    """The coordinate reference system that a GeoJSON file declared."""
    y_down: bool = False
    """Whether y counts the rows of an image, from the top."""
    snapped: Move | None = None
    """The longest move of a coordinate, where all the shapes were snapped together."""

    def __repr__(self) -> str:
        source = f" of {quote(self.source)}" if self.source else ""
        return f"<Layout{source}: {counted(len(self.shapes), 'shape')}>"

    def where(self, shape: Shape) -> str:
        """The file, place and name of a shape, to start a message with."""
        place = shape.place
        if shape.name and not shape.cell:
            place = f"{place} {quote(shape.name)}".strip()
        return ": ".join(part for part in (self.source, place) if part)

    def polygons(self) -> list[Polygon]:
        """Every polygon. Raises `InputError` for the first bad shape."""
        polygons = []
        for shape in self.shapes:
            if shape.polygon is None:
                raise InputError(f"{self.where(shape)}: {shape.fault}".removeprefix(": "))
            polygons.append(shape.polygon)
        return polygons

    def merged(self) -> "Layout":
        """The same region, with the polygons that overlap or touch united. Bad shapes come last.

        A polygon that meets no other keeps its name. Layers, and cells, stay apart.
        """
        if self._is_merged:
            return self
        layers: defaultdict[tuple[str | None, Layer | None], list[Shape]] = defaultdict(list)
        for shape in self.shapes:
            layers[shape.cell, shape.layer].append(shape)
        shapes = [shape for shapes in layers.values() for shape in _united(shapes)]
        moves = (shape.polygon.snapped for shape in self.shapes if shape.polygon)
        return replace(self, shapes=tuple(shapes), snapped=longest([self.snapped, *moves]))

    def overlap(self) -> Point | None:
        """A point just north-east of which two polygons of one layer overlap, if any do."""
        if self._is_merged or self.y_down:  # The parts of an image are apart.
            return None
        layers: defaultdict[tuple[str | None, Layer | None], list[Polygon]] = defaultdict(list)
        for shape in self.shapes:
            if shape.polygon:
                layers[shape.cell, shape.layer].append(shape.polygon)
        return next(filter(None, map(first_overlap, layers.values())), None)

    @property
    def _is_merged(self) -> bool:
        """GDSII and OASIS are merged as they are read."""
        return isinstance(self.shapes, OnRequest)


def _united(shapes: list[Shape]) -> Iterator[Shape]:
    """For the shapes of one layer."""
    cell, layer = shapes[0].cell, shapes[0].layer
    polygons = [shape.polygon for shape in shapes if shape.polygon]
    unchanged = {shape.polygon.rings: shape for shape in reversed(shapes) if shape.polygon}
    for polygon in united(polygons, limits.VERTICES.check):
        known = unchanged.get(polygon.rings)
        if known and known.polygon and known.polygon.points == polygon.points:
            yield known
        else:
            yield Shape("", f"at {spell_point(polygon.outer[0])}", polygon, None, cell, layer)
    yield from (shape for shape in shapes if not shape.polygon)
