"""A layout: all the shapes of one file, the bad ones included, with what a writer must keep."""

from dataclasses import dataclass
from typing import NamedTuple

from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, quote
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon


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


@dataclass(frozen=True)
class Layout:
    shapes: tuple[Shape, ...]
    source: str = ""
    """What messages call the file."""
    units: Units | None = None
    crs: object = None
    """The coordinate reference system that a GeoJSON file declared."""
    y_down: bool = False
    """Whether y counts the rows of an image, from the top."""

    def where(self, shape: Shape) -> str:
        """The file, place and name of a shape, to start a message with."""
        named = (
            f"{shape.place} {quote(shape.name)}".strip() if shape.name and not shape.cell else ""
        )
        return ": ".join(part for part in (self.source, named or shape.place) if part)

    def polygons(self) -> list[Polygon]:
        """Every polygon. Raises `InputError` for the first bad shape."""
        for shape in self.shapes:
            if shape.polygon is None:
                raise InputError(f"{self.where(shape)}: {shape.fault}".removeprefix(": "))
        return [shape.polygon for shape in self.shapes if shape.polygon]
