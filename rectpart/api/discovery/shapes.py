"""The shapes that the search walks through, and the steps from one to the next."""

from functools import cache, lru_cache
from operator import or_
from random import Random
from string import ascii_lowercase
from typing import NamedTuple

from rectpart.api.discovery import cells as sets
from rectpart.api.discovery.cells import EAST, NORTH, STRIDE, Cells, box, cells_of
from rectpart.reduction.kit.gadget import MAX_SIDE, Gadget
from rectpart.reduction.kit.ports import Cell, Port, PortStyle, centre_block

MARGIN = 12
"""A settled shape starts in this row and column, so that no one change takes it off the board."""


class Shape(NamedTuple):
    cells: Cells
    ports: tuple[Port, ...]

    def moved(self, dx: int, dy: int) -> "Shape":
        ports = tuple(Port((x + dx, y + dy), heading) for (x, y), heading in self.ports)
        return Shape(sets.moved(self.cells, dx, dy), ports)

    @property
    def vertex_count(self) -> int:
        return sets.vertices(self.cells).bit_count()

    @property
    def area(self) -> int:
        return self.cells.bit_count()

    @property
    def fingerprint(self) -> int:
        """A hash. That of an integer would not tell a cell from the one 61 bits further on."""
        return hash((self.cells.to_bytes(self.cells.bit_length() // 8 + 1), self.ports))

    def rows(self) -> tuple[str, ...]:
        """Its text picture."""
        marks = dict.fromkeys(sets.members(self.cells), "#")
        for letter, port in zip(ascii_lowercase, self.ports, strict=False):
            marks |= dict.fromkeys(centre_block(port.centre), letter)
        west, south, east, north = sets.bounds(self.cells)
        return tuple(
            "".join(marks.get((x, y), ".") for x in range(west, east))
            for y in reversed(range(south, north))
        )


def shape_of(gadget: Gadget) -> Shape:
    return Shape(cells_of(gadget.cells), gadget.ports).moved(MARGIN, MARGIN)


def random_shape(style: PortStyle, port_count: int, rng: Random) -> Shape:
    """A box, with ports on its rim that face away from it."""
    arm = 0 if style.counts else 2
    width, height = (rng.randint(2 * style.reach, 4 + 2 * port_count) for _ in range(2))

    def place(way: int, side: int) -> int:
        return -arm if way < 0 else side + arm if way > 0 else rng.randint(1, side - 1)

    ports = tuple(
        Port((MARGIN + place(dx, width), MARGIN + place(dy, height)), (dx, dy))
        for dx, dy in rng.sample(style.headings, port_count)
    )
    return Shape(box(MARGIN, MARGIN, MARGIN + width, MARGIN + height), ports)


def changed(shape: Shape, style: PortStyle, rng: Random) -> Shape:
    """The shape after one random change. It needs to be `settled`."""
    corners = _corners(shape.cells)
    corner, chance = rng.choice(corners), rng.random()
    if chance < 0.08:
        return _with_port_nudged(shape, rng)
    if chance < 0.16:
        return _with_port_near(shape, corner, style, rng)
    if chance < 0.4:
        axis = rng.randrange(2)
        return _spliced(shape, axis, corner[axis], rng.choice((-2, -1, -1, 1, 1, 2)))
    if chance < 0.48:
        x, y = (coordinate + rng.randint(-4, 3) for coordinate in corner)
        hole = box(x, y, x + rng.choice((1, 1, 2)), y + rng.choice((1, 1, 2)))
        return shape._replace(cells=shape.cells & ~hole)
    block = _block_at(corner, rng.choice(corners), rng)
    return shape._replace(cells=shape.cells | block if rng.random() < 0.5 else shape.cells & ~block)


@lru_cache(maxsize=1)
def _corners(cells: Cells) -> list[Cell]:
    return list(sets.members(sets.vertices(cells)))


def _with_port(shape: Shape, index: int, port: Port) -> Shape:
    return shape._replace(ports=(*shape.ports[:index], port, *shape.ports[index + 1 :]))


def _with_port_nudged(shape: Shape, rng: Random) -> Shape:
    index = rng.randrange(len(shape.ports))
    (x, y), heading = shape.ports[index]
    return _with_port(shape, index, Port((x + rng.randint(-2, 2), y + rng.randint(-2, 2)), heading))


def _with_port_near(shape: Shape, corner: Cell, style: PortStyle, rng: Random) -> Shape:
    """Cut a port off, and put it at or beyond this corner."""
    index, (dx, dy) = rng.randrange(len(shape.ports)), rng.choice(style.headings)
    old = shape.ports[index]
    rest = shape._replace(cells=shape.cells & ~_stamp(style, old).square)
    distance = rng.choice((0, 0, 1, 2))
    centre = corner[0] + distance * dx, corner[1] + distance * dy
    return _with_port(rest, index, Port(centre, (dx, dy)))


def _spliced(shape: Shape, axis: int, line: int, change: int) -> Shape:
    """Take out the columns or rows just before a line, or repeat the last of them."""
    step = NORTH if axis else EAST

    def between(low: int, high: int) -> Cells:
        return shape.cells & (box(0, low, STRIDE, high) if axis else box(low, 0, high, STRIDE))

    beyond = between(line, STRIDE)
    if change < 0:
        cells = between(0, line + change) | beyond >> (-change * step)
    else:
        last = between(line - 1, line)
        cells = (
            between(0, line) | last << step | last << (change * step) | beyond << (change * step)
        )

    def shifted(centre: Cell) -> Cell:
        shift = change if centre[axis] >= line else 0
        return (centre[0], centre[1] + shift) if axis else (centre[0] + shift, centre[1])

    return Shape(cells, tuple(Port(shifted(centre), heading) for centre, heading in shape.ports))


def _block_at(corner: Cell, other: Cell, rng: Random) -> Cells:
    """A box at or near a corner. Each side is short, or reaches as far as the other corner.

    A box that lines up with two corners moves an edge or removes a step, and adds no vertex.
    """
    is_near = rng.random() < 0.3
    spans = []
    for own, far in zip(corner, other, strict=True):
        start = own + rng.randint(-3, 3) if is_near else own
        reaches = far != start and not is_near and rng.random() < 0.5
        spans.append(
            sorted((start, far if reaches else start + rng.choice((-3, -2, -1, -1, 1, 1, 2, 3))))
        )
    (west, east), (south, north) = spans
    return box(west, south, east, north)


class _Stamp(NamedTuple):
    """What a port asks of the cells around it."""

    centre: Cells
    square: Cells
    inside: Cells
    outside: Cells


@cache
def _stamp(style: PortStyle, port: Port) -> _Stamp:
    surroundings = style.surroundings(port)
    return _Stamp(
        cells_of(centre_block(port.centre)),
        cells_of(style.square(port.centre)),
        cells_of(surroundings - style.corner(port)),
        cells_of(style.square(port.centre, 1) - surroundings),
    )


@lru_cache(maxsize=4096)
def _stamps(style: PortStyle, ports: tuple[Port, ...]) -> _Stamp | None:
    """What they ask together; None if two of them overlap."""
    together = _Stamp(0, 0, 0, 0)
    for port in ports:
        stamp = _stamp(style, port)
        if together.centre & stamp.centre:
            return None
        together = _Stamp(*map(or_, together, stamp))
    return together


def settled(shape: Shape, style: PortStyle) -> Shape | None:
    """The shape with room for its ports, and without thin or loose parts; None if it is spoilt."""
    if (stamp := _stamps(style, shape.ports)) is None:
        return None
    cells = sets.thick_part((shape.cells | stamp.inside) & ~stamp.outside)
    cells = sets.spread(_stamp(style, shape.ports[0]).square, cells, EAST, NORTH)
    if stamp.inside & ~cells or sets.pinches(cells):
        return None
    if style.counts and _has_third_ray(cells, shape.ports):
        return None
    west, south, east, north = sets.bounds(cells)
    if max(east - west, north - south) >= MAX_SIDE:
        return None
    return Shape(cells, shape.ports).moved(MARGIN - west, MARGIN - south)


def _has_third_ray(cells: Cells, ports: tuple[Port, ...]) -> bool:
    centres = cells_of(port.centre for port in ports)
    return any(
        sets.ray_sides(cells, along) & (centres << across | centres >> across)
        for along, across in ((NORTH, EAST), (EAST, NORTH))
    )
