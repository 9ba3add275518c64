"""A gadget put in its place: stretched, turned or mirrored, and moved."""

from collections.abc import Container, Iterable
from functools import cache
from typing import NamedTuple

from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.rays import Segment, segment
from rectpart.geometry.rings import corners_of
from rectpart.geometry.symmetry import IDENTITY, Symmetry
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import Cell, Port, State, opposite
from rectpart.sat.formula import holds


class Box(NamedTuple):
    """Some room, from its south-west corner to its north-east corner."""

    x0: int
    y0: int
    x1: int
    y1: int

    def span(self, axis: int) -> tuple[int, int]:
        """From where to where it reaches along x (axis 0) or y (axis 1)."""
        return (self.y0, self.y1) if axis else (self.x0, self.x1)

    def touches(self, other: "Box") -> bool:
        x0, y0, x1, y1 = self
        return x0 <= other.x1 and other.x0 <= x1 and y0 <= other.y1 and other.y0 <= y1

    def shared_with(self, other: "Box") -> "Box":
        """What two boxes that touch have in common, which may be a segment or a point."""
        x0, y0, x1, y1 = self
        return Box(max(x0, other.x0), max(y0, other.y0), min(x1, other.x1), min(y1, other.y1))

    def holds(self, other: "Box") -> bool:
        return self.shared_with(other) == other


def hull(boxes: Iterable[Box]) -> Box:
    x0, y0, x1, y1 = zip(*boxes, strict=True)
    return Box(min(x0), min(y0), max(x1), max(y1))


class Placement(NamedTuple):
    """Its methods carry things from the gadget's own picture into the polygon."""

    gadget: Gadget
    symmetry: Symmetry = IDENTITY
    x: int = 0
    y: int = 0
    extra: int = 0
    """Repeats of the gadget's `^` column."""

    def point(self, point: Point) -> Cell:
        x, y = int(point[0]), int(point[1])
        if self.extra and x > self.gadget.seam:
            x += self.extra
        x, y = self.symmetry(x, y)
        return x + self.x, y + self.y

    def port(self, index: int) -> Port:
        centre, heading = self.gadget.ports[index]
        return Port(self.point(centre), self.symmetry(*heading))

    def state(self, state: State) -> State:
        """From the picture's H and V to the polygon's, or back."""
        return opposite(state) if self.symmetry.swap else state

    def cut(self, cut: Segment) -> Segment:
        return segment(self.point(cut.at(cut.low)), self.point(cut.at(cut.high)))

    def box(self, box: Iterable[Number]) -> Box:
        left, bottom, right, top = box
        (x0, y0), (x1, y1) = self.point((left, bottom)), self.point((right, top))
        return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))

    def corners(self) -> list[tuple[Cell, int]]:
        """The gadget's signed corners. A mirror changes their signs."""
        sign = self.symmetry.sx * self.symmetry.sy
        return [(self.point(corner), sign * weight) for corner, weight in _corners(self.gadget)]

    def moved(self, dx: int, dy: int) -> "Placement":
        return Placement(self.gadget, self.symmetry, self.x + dx, self.y + dy, self.extra)

    def with_port_at(self, index: int, centre: Cell) -> "Placement":
        x, y = self.point(self.gadget.ports[index].centre)
        return self.moved(centre[0] - x, centre[1] - y)


class Part(NamedTuple):
    """A placed gadget, and the signal at each of its ports."""

    placement: Placement
    literals: tuple[int, ...]
    """0 stands for false."""
    when_true: State
    """Each port's state, as it lies in the polygon, when its literal is true."""

    def state(self, true: Container[int]) -> State:
        """Its state as it lies in the polygon, when just these variables are true."""
        return self.carrying([literal != 0 and holds(literal, true) for literal in self.literals])

    def carrying(self, signals: Iterable[bool]) -> State:
        """Its state as it lies in the polygon, when its ports' literals have these values."""
        return _state(self.when_true, tuple(signals))


@cache
def _state(when_true: State, signals: tuple[bool, ...]) -> State:
    ports = zip(when_true, signals, strict=True)
    return "".join(state if signal else opposite(state) for state, signal in ports)


@cache
def _corners(gadget: Gadget) -> list[tuple[Point, int]]:
    return list(corners_of(gadget.polygon.rings).items())


@cache
def territory(gadget: Gadget) -> list[Box]:
    """The cells that only a gadget's neighbours may touch, as a box for each run in a row."""
    cells = set(gadget.cells).difference(*map(gadget.style.beyond, gadget.ports))
    boxes = []
    for x, y in sorted(cells):
        if (x - 1, y) not in cells:
            end = x + 1
            while (end, y) in cells:
                end += 1
            boxes.append(Box(x, y, end, y + 1))
    return boxes


@cache
def vertices(gadget: Gadget) -> int:
    """What a gadget adds to the vertices of a polygon, with half the loss at each of its ports."""
    return gadget.polygon.vertex_count - len(gadget.ports) * gadget.style.vertices_lost // 2
