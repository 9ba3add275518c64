"""A gadget put in its place: stretched, turned or mirrored, and moved."""

from functools import cache
from itertools import groupby
from typing import NamedTuple

from rectpart.geometry.numbers import Point
from rectpart.geometry.rays import Segment, segment
from rectpart.geometry.rings import corners_of
from rectpart.geometry.symmetry import IDENTITY, Symmetry
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import Cell, Port, State, opposite

Box = tuple[int, int, int, int]


class Placement(NamedTuple):
    gadget: Gadget
    symmetry: Symmetry = IDENTITY
    x: int = 0
    y: int = 0
    extra: int = 0
    """Repeats of the gadget's `^` column."""

    def point(self, point: Point) -> Cell:
        x, y = int(point[0]), int(point[1])
        x, y = self.symmetry(x + self.extra if self.extra and x > self.gadget.seam else x, y)
        return x + self.x, y + self.y

    def port(self, index: int) -> Port:
        centre, heading = self.gadget.ports[index]
        return Port(self.point(centre), self.symmetry(*heading))

    def state(self, state: State) -> State:
        """From the picture's H and V to the polygon's, or back."""
        return opposite(state) if self.symmetry.swap else state

    def cut(self, cut: Segment) -> Segment:
        return segment(self.point(cut.at(cut.low)), self.point(cut.at(cut.high)))

    def box(self, box: Box) -> Box:
        (x0, y0), (x1, y1) = self.point(box[:2]), self.point(box[2:])
        return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)

    def corners(self) -> list[tuple[Cell, int]]:
        sign = self.symmetry.sx * self.symmetry.sy
        return [(self.point(corner), sign * weight) for corner, weight in _corners(self.gadget)]

    def moved(self, dx: int, dy: int) -> "Placement":
        return Placement(self.gadget, self.symmetry, self.x + dx, self.y + dy, self.extra)

    def with_port_at(self, index: int, centre: Cell) -> "Placement":
        x, y = self.port(index).centre
        return self.moved(centre[0] - x, centre[1] - y)


class Part(NamedTuple):
    """A placed gadget, and the signal at each of its ports."""

    placement: Placement
    literals: tuple[int, ...]
    """0 stands for false."""
    when_true: State
    """Each port's state, as it lies in the polygon, when its literal is true."""


@cache
def _corners(gadget: Gadget) -> list[tuple[Point, int]]:
    return list(corners_of(gadget.polygon.rings).items())


@cache
def territory(gadget: Gadget) -> list[Box]:
    """The cells that only a gadget's neighbours may touch, as boxes."""
    cells = set(gadget.cells).difference(*map(gadget.style.beyond, gadget.ports))
    boxes = []
    in_rows = enumerate(sorted(cells, key=lambda cell: cell[::-1]))
    for (y, _), run in groupby(in_rows, lambda item: (item[1][1], item[1][0] - item[0])):
        xs = [x for _, (x, _) in run]
        boxes.append((xs[0], y, xs[-1] + 1, y + 1))
    return boxes


def hull(boxes: list[Box]) -> Box:
    x0, y0, x1, y1 = zip(*boxes, strict=True)
    return min(x0), min(y0), max(x1), max(y1)
