"""Small partitions for the terminal, and the names of states."""

from collections import defaultdict
from collections.abc import Iterator

from rectpart.geometry.partition import Partition
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import State

_EAST, _NORTH, _WEST, _SOUTH = 1, 2, 4, 8
_STROKES = " ╶╵└╴─┘┴╷┌│├┐┬┤┼"
"""For each sum of directions, the character with strokes that way."""
_WIDE = 2
"""Characters to a unit, which makes a cell about square."""


def text_picture(partition: Partition) -> Iterator[str]:
    """The lines of a partition with small natural coordinates. The inside is dotted."""
    strokes: defaultdict[tuple[int, int], int] = defaultdict(int)
    dotted: set[tuple[int, int]] = set()
    for rectangle in partition.rectangles:
        x0, y0, x1, y1 = map(int, rectangle)
        left, right = _WIDE * x0, _WIDE * x1
        dotted.update((x, y) for x in range(left, right, _WIDE) for y in range(y0, y1))
        for x in range(left, right):
            for y in y0, y1:
                strokes[x, y] |= _EAST
                strokes[x + 1, y] |= _WEST
        for y in range(y0, y1):
            for x in left, right:
                strokes[x, y] |= _NORTH
                strokes[x, y + 1] |= _SOUTH

    def character(x: int, y: int) -> str:
        if directions := strokes.get((x, y)):
            return _STROKES[directions]
        return "·" if (x, y) in dotted else " "

    last_x, last_y = max(x for x, _ in strokes), max(y for _, y in strokes)
    for y in range(last_y, -1, -1):
        yield "".join(character(x, y) for x in range(last_x + 1)).rstrip()


def state_name(gadget: Gadget, state: State) -> str:
    """Between nodes, a state is better known by the nodes that it grants."""
    return state if gadget.style.counts else f"granted {gadget.granted(state) or 'none'}"


def in_order(gadget: Gadget) -> list[State]:
    """The states without N: in alphabetical order, or between nodes from the fewest granted."""
    states = sorted(state for state in gadget.all_states() if "N" not in state)
    if not gadget.style.counts:
        states.sort(key=lambda state: (len(gadget.granted(state)), gadget.granted(state)))
    return states
