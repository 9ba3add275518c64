"""Small partitions for the terminal."""

from collections import defaultdict
from collections.abc import Iterator

from rectpart.geometry.partition import Partition
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import State

_EAST, _NORTH, _WEST, _SOUTH = 1, 2, 4, 8
_STROKES = " ╶╵└╴─┘┴╷┌│├┐┬┤┼"
_WIDE = 2
"""Characters to a unit, which makes a cell about square."""


def text_picture(partition: Partition) -> Iterator[str]:
    """The lines of a partition with small natural coordinates. The inside is dotted."""
    strokes: defaultdict[tuple[int, int], int] = defaultdict(int)
    inside = set()
    for rectangle in partition.rectangles:
        x0, y0, x1, y1 = map(int, rectangle)
        for x in range(_WIDE * x0, _WIDE * x1):
            inside |= {(x, y) for y in range(y0, y1) if x % _WIDE == 0}
            for y in y0, y1:
                strokes[x, y] |= _EAST
                strokes[x + 1, y] |= _WEST
        for y in range(y0, y1):
            for x in _WIDE * x0, _WIDE * x1:
                strokes[x, y] |= _NORTH
                strokes[x, y + 1] |= _SOUTH
    width, height = (max(values) + 1 for values in zip(*strokes, strict=True))
    for y in reversed(range(height)):
        cells = ((strokes[x, y], (x, y) in inside) for x in range(width))
        yield "".join("·" if dot and not way else _STROKES[way] for way, dot in cells).rstrip()


def state_name(gadget: Gadget, state: State) -> str:
    """Between nodes, a state is better known by the nodes that it grants."""
    return state if gadget.style.counts else f"granted {gadget.granted(state) or 'none'}"
