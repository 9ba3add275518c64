"""A quick estimate of a shape's table, to steer the search by.

It counts every tiling whose walls lie on rays. That is more than the vertex cuts allow, but seldom
cheaper. Whatever the search reports has had its exact table checked.
"""

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import product

import numpy as np

from rectpart.api.discovery import cells as sets
from rectpart.api.discovery import tilings
from rectpart.api.discovery.cells import EAST, NORTH, STRIDE, Cells
from rectpart.api.discovery.shapes import MARGIN, Shape
from rectpart.api.discovery.tilings import Grid, Numbers, Picture
from rectpart.compiled import compiled
from rectpart.geometry.rays import HORIZONTAL, VERTICAL
from rectpart.reduction.kit.ports import Port, PortStyle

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
    watched, sides_of_nodes = _watched(style, shape.ports)
    uprights = sets.wall_sides(shape.cells, NORTH) | sides_of_nodes[VERTICAL]
    levels = sets.wall_sides(shape.cells, EAST) | sides_of_nodes[HORIZONTAL]
    _, _, east, north = sets.bounds(shape.cells)
    picture = Picture(*(_grid(cells, east, north) for cells in (shape.cells, uprights, levels)))
    counts = _compiled()(picture, watched, tilings.KEYS)
    masks, drawn_chords = _readout(style, len(shape.ports))
    least: Numbers = counts[masks].min(axis=1)
    if style.counts:
        return 2 * least - drawn_chords
    return np.where(least < tilings.NONE, 0, least)


@lru_cache(maxsize=4096)
def _watched(style: PortStyle, ports: tuple[Port, ...]) -> tuple[Numbers, list[Cells]]:
    """The cuts that decide the ports' states, and by axis those of them that lie on no ray.

    The side of a node is on a ray only once the next gadget is there.
    """
    boxes, off_rays = [], [0, 0]
    for port in ports:
        for cut in style.deciding(port):
            x0, y0, x1, y1 = map(int, (*cut.at(cut.low), *cut.at(cut.high)))
            boxes.append((x0, y0, x1, y1))
            if not style.counts:
                off_rays[cut.axis] |= sets.box(x0, y0, max(x1, x0 + 1), max(y1, y0 + 1))
    return np.array(boxes) - MARGIN, off_rays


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
    return compiled(tilings.fewest, *tilings.HELPERS, name="the search")
