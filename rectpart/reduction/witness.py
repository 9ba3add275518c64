"""The two witness maps: an assignment to a partition, and a partition to an assignment."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Container, Sequence
from functools import cache
from itertools import chain

from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition
from rectpart.geometry.rays import VERTICAL, Segment
from rectpart.progress import track
from rectpart.reduction.assembly.placement import Part
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.states import GadgetState, IsDrawn, put_in_state


def states_under(parts: Sequence[Part], true: Container[int]) -> tuple[GadgetState, ...]:
    """Every gadget in the state that it has when just these variables are true."""
    return tuple(put_in_state(part, part.state(true)) for part in track(parts, "cutting gadgets"))


def cut_by_tables(states: Sequence[GadgetState]) -> Partition:
    """Cut every gadget as its table says. A starved one is left out."""
    return Partition(chain.from_iterable(state.rectangles for state in states))


def wall_finder(partition: Partition) -> IsDrawn:
    """A function that tells whether a segment lies all along the rectangles' west or south sides.

    Inside a polygon that they tile, this means that it is drawn.
    """

    @cache
    def facing(axis: int) -> Sequence[tuple[Number, Number, Number, Number]]:
        """The rectangles, sorted; for horizontal segments, with x and y swapped."""
        if axis == VERTICAL:
            return partition.rectangles
        return sorted((y0, x0, y1, x1) for x0, y0, x1, y1 in partition.rectangles)

    def is_drawn(cut: Segment) -> bool:
        rectangles, drawn_from = facing(cut.axis), cut.high
        index = bisect_left(rectangles, (cut.line, cut.high))
        while drawn_from > cut.low:
            if index == 0:
                return False
            index -= 1
            line, low, _, high = rectangles[index]
            if line != cut.line or high < drawn_from:
                return False
            drawn_from = low
        return True

    return is_drawn


def signal_reader(partition: Partition) -> Callable[[Part], list[bool]]:
    """A function that tells, from the rectangles alone, which of a gadget's signals are true."""
    is_drawn = wall_finder(partition)

    def read(part: Part) -> list[bool]:
        signals = []
        for index, when_true in enumerate(part.when_true):
            cut, shows = part.placement.gadget.style.telltale(part.placement.port(index))
            signals.append(is_drawn(cut) == (shows == when_true))
        return signals

    return read


def true_variables(parts: Sequence[Part], partition: Partition) -> set[int]:
    """Read the signals that reach the clauses.

    A signal can fade on its way between nodes, but never grow. So a variable is true if some clause
    receives it as true; one that only occurs negated is true unless some clause receives that.
    """
    read = signal_reader(partition)
    received: dict[int, bool] = defaultdict(bool)
    for part in parts:
        if part.placement.gadget.name in CLAUSES:
            for literal, signal in zip(part.literals, read(part), strict=True):
                received[literal] |= signal
    true = {literal for literal, signal in received.items() if literal > 0 and signal}
    only_negated = (literal for literal in received if literal < 0 and -literal not in received)
    return true | {-literal for literal in only_negated if not received[literal]}
