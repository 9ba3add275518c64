"""The two witness maps: an assignment to a partition, and a partition to an assignment."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Sequence

from rectpart.errors import InputError
from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition
from rectpart.geometry.rays import Segment
from rectpart.progress import track
from rectpart.reduction.assembly.placement import Part
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.kit.ports import opposite
from rectpart.reduction.kit.tables import table
from rectpart.sat.formula import holds


def cuts_for(parts: Sequence[Part], true: Container[int]) -> Iterator[Segment]:
    """Put every gadget in the state that an assignment gives it, and cut it as its table says."""
    for placement, literals, when_true in track(parts, "cutting gadgets"):
        gadget = placement.gadget
        state = "".join(
            s if literal and holds(literal, true) else opposite(s)
            for literal, s in zip(literals, when_true, strict=True)
        )
        if (cuts := table(gadget).cuts.get(placement.state(state))) is None:
            raise InputError(f"the {gadget.name} at {placement.port(0).centre} has no partition")
        yield from map(placement.cut, cuts)
        for index, port_state in enumerate(state):
            cut, shows = gadget.style.telltale(placement.port(index))
            if port_state == shows:
                yield cut


def wall_finder(partition: Partition) -> Callable[[Segment], bool]:
    """A function that tells whether a short segment lies all along the sides of rectangles."""
    sides: defaultdict[tuple[int, Number], list[tuple[Number, Number]]] = defaultdict(list)
    for x0, y0, x1, y1 in partition.rectangles:  # being sorted, they fill each list in order
        sides[0, x0].append((y0, y1))
        sides[1, y0].append((x0, x1))

    def is_drawn(cut: Segment) -> bool:
        spans, reached = sides.get(cut[:2], []), cut.low
        first = max(bisect_right(spans, cut.low, key=lambda span: span[0]) - 1, 0)
        for low, high in spans[first : bisect_right(spans, (cut.high,))]:
            reached = max(reached, high) if low <= reached else reached
        return reached >= cut.high

    return is_drawn


def signal_reader(partition: Partition) -> Callable[[Part], list[bool]]:
    """A function that tells, from the rectangles alone, which of a gadget's signals are true."""
    is_drawn = wall_finder(partition)

    def read(part: Part) -> list[bool]:
        style = part.placement.gadget.style
        telltales = (style.telltale(part.placement.port(i)) for i in range(len(part.literals)))
        return [
            is_drawn(cut) == (shows == state)
            for (cut, shows), state in zip(telltales, part.when_true, strict=True)
        ]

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
            for literal, true in zip(part.literals, read(part), strict=True):
                received[literal] |= true
    return {
        abs(literal)
        for literal, true in received.items()
        if (literal > 0 and true) or (literal < 0 and not true and -literal not in received)
    }
