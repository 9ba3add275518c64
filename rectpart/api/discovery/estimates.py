"""A quick estimate of a shape's table, to steer the search by.

It counts every tiling whose walls lie on rays. That is more than the vertex cuts allow, but seldom
cheaper. Whatever the search reports has had its exact table checked.
"""

from collections.abc import Callable
from functools import cache
from itertools import product

import numpy as np

from rectpart.api.discovery import cells as sets
from rectpart.api.discovery import tilings
from rectpart.api.discovery.cells import EAST, NORTH, STRIDE, Cells, cells_of
from rectpart.api.discovery.shapes import MARGIN, Shape
from rectpart.api.discovery.tilings import Grid, Numbers
from rectpart.compiled import compiled
from rectpart.geometry.rays import VERTICAL, Segment
from rectpart.reduction.kit.ports import PortStyle

Setting = str
"""A state that does not depend on how the ports face: for each port H, V or N between chords, and
between nodes GRANTED or WITHHELD."""

GRANTED, WITHHELD = "+", "-"

_OVERLAPPED = {"H": ["01"], "V": ["10"], "N": ["11"], GRANTED: ["0", "1"], WITHHELD: ["0"]}
"""Which of its watched segments may lie within rectangles, when a port is so set."""


@cache
def settings(style: PortStyle, port_count: int) -> list[Setting]:
    letters = style.states if style.counts else GRANTED + WITHHELD
    return ["".join(setting) for setting in product(letters, repeat=port_count)]


def estimated_costs(shape: Shape, style: PortStyle) -> Numbers:
    """The cost of each of the `settings`, but for a constant. Without a tiling it is vast."""
    watched = [segment for port in shape.ports for segment in style.deciding(port)]
    uprights, levels = sets.wall_sides(shape.cells, NORTH), sets.wall_sides(shape.cells, EAST)
    _, _, east, north = sets.bounds(shape.cells)
    boxes = []
    for segment in watched:
        (x0, y0), (x1, y1) = segment.at(segment.low), segment.at(segment.high)
        boxes.append((x0 - MARGIN, y0 - MARGIN, x1 - MARGIN, y1 - MARGIN))
        if not style.counts:  # The side of a node lies on no ray until the next gadget is there.
            sides = _sides(segment)
            uprights |= sides if segment.axis == VERTICAL else 0
            levels |= 0 if segment.axis == VERTICAL else sides
    grids = (_grid(cells, east, north) for cells in (shape.cells, uprights, levels))
    counts = _compiled()(*grids, np.array(boxes), tilings.KEYS)
    masks, drawn_chords = _readout(style, len(shape.ports))
    least: Numbers = counts[masks].min(axis=1)
    if style.counts:
        return 2 * least - drawn_chords
    return np.where(least < tilings.NONE, 0, least)


def _sides(segment: Segment) -> Cells:
    points = map(segment.at, range(int(segment.low), int(segment.high)))
    return cells_of((int(x), int(y)) for x, y in points)


def _grid(cells: Cells, east: int, north: int) -> Grid:
    packed = np.frombuffer(cells.to_bytes((east + 1) * STRIDE // 8, "little"), np.uint8)
    bits = np.unpackbits(packed, bitorder="little").reshape(-1, STRIDE)
    return bits[MARGIN:, MARGIN : north + 1].copy()


@cache
def _readout(style: PortStyle, port_count: int) -> tuple[Numbers, Numbers]:
    """For each setting, the masks of the tilings that suit it, and how many chords it draws."""
    masks, drawn_chords = [], []
    for setting in settings(style, port_count):
        choices = product(*(_OVERLAPPED[letter] for letter in setting))
        suited = [int("".join(bits)[::-1], 2) for bits in choices]
        masks.append(np.resize(suited, 1 if style.counts else 2**port_count))
        drawn_chords.append(port_count - setting.count("N"))
    return np.array(masks), np.array(drawn_chords)


@cache
def _compiled() -> Callable[..., Numbers]:
    return compiled(tilings.fewest, name="the search")
