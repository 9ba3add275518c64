"""The state of a placed gadget: how it is cut, and what it pays beyond its minimum.

An assignment puts each gadget in a state, whether it satisfies the formula or not. So does a
partition, from whose rectangles the states are read.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.rays import (
    HORIZONTAL,
    VERTICAL,
    Segment,
    crossings,
    cut_up,
    rays,
    reflex_vertices,
    segment,
)
from rectpart.geometry.symmetry import Symmetry
from rectpart.reduction.assembly.placement import Box, Part, Placement
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import Port, State
from rectpart.reduction.kit.tables import table

IsDrawn = Callable[[Segment], bool]
"""Whether a segment lies all along the cuts of some partition."""


class GadgetState(NamedTuple):
    """One gadget of a polygon, under an assignment or in a partition."""

    part: Part
    state: State
    """H, V or N for each port, as it lies in the polygon."""
    overpayment: Number = 0
    """Its cuts beyond its minimum. A cut that two gadgets share counts a half for each."""
    starved: bool = False
    """Whether it cannot be cut to width δ at all."""

    def __repr__(self) -> str:
        fault = ", starved" if self.starved else ""
        if self.overpayment:
            fault = f", overpays by {self.overpayment}"
        return f"<GadgetState: {self.part.placement.gadget.name} in state {self.state}{fault}>"

    @property
    def signals(self) -> tuple[bool | None, ...]:
        """Whether each port's literal is true; None where neither chord is drawn."""
        ports = zip(self.state, self.part.when_true, strict=True)
        return tuple(None if state == "N" else state == when_true for state, when_true in ports)

    @property
    def cuts(self) -> list[Segment]:
        """The cheapest in this state, with those in its ports. If it is starved, only those."""
        placement = self.part.placement
        inner = table(placement.gadget).cuts.get(placement.state(self.state), ())
        cuts = set(map(placement.cut, inner))
        for index, state in enumerate(self.state):
            cuts.update(_port_cuts(placement, index, state))
        return sorted(cuts)

    @property
    def rectangles(self) -> list[tuple[int, int, int, int]]:
        """Between those cuts, on its own side of each port. If it is starved, there are none.

        Every port must be in state H or V, as under any assignment. It is then cut right across,
        so that no rectangle lies in two gadgets.
        """
        gadget, symmetry, x, y, extra = self.part.placement
        at_origin = _rectangles(gadget, symmetry, extra, self.state)
        return [(x0 + x, y0 + y, x1 + x, y1 + y) for x0, y0, x1, y1 in at_origin]


def state_of(part: Part, signals: Sequence[bool]) -> GadgetState:
    """A gadget whose ports' literals have these values."""
    return put_in_state(part, part.carrying(signals))


def put_in_state(part: Part, state: State) -> GadgetState:
    """A gadget in this state, as it lies in the polygon, cut as cheaply as its table allows."""
    overpayment = _overpayments(part.placement.gadget).get(part.placement.state(state))
    return GadgetState(part, state, overpayment or 0, starved=overpayment is None)


def state_in(part: Part, is_drawn: IsDrawn) -> GadgetState:
    """A gadget as a valid partition cuts it, with no help from its table but the minimum."""
    placement, gadget = part.placement, part.placement.gadget
    state = "".join(_port_state(placement, index, is_drawn) for index in range(len(gadget.ports)))
    if not gadget.style.counts:
        return GadgetState(part, state)
    half_cuts = _charge(gadget, lambda cut: is_drawn(placement.cut(cut)))
    return GadgetState(part, state, divide(half_cuts - table(gadget).minimum, 2))


@lru_cache(maxsize=256)
def _overpayments(gadget: Gadget) -> dict[State, Number]:
    found = table(gadget)
    return {state: divide(cost - found.minimum, 2) for state, cost in found.costs.items()}


def _chords(port: Port, reach: int) -> dict[State, Segment]:
    x, y = port.centre
    return {
        "H": Segment(HORIZONTAL, y, x - reach, x + reach),
        "V": Segment(VERTICAL, x, y - reach, y + reach),
    }


def _port_cuts(placement: Placement, index: int, state: State) -> Iterator[Segment]:
    """The chord that is drawn, or the cut that parts a node from the gadget that gives it up."""
    style, port = placement.gadget.style, placement.port(index)
    cut, shows = style.telltale(port)
    if state == shows:
        yield cut
    elif style.counts and state != "N":
        yield _chords(port, style.reach)[state]


def _port_state(placement: Placement, index: int, is_drawn: IsDrawn) -> State:
    style, port = placement.gadget.style, placement.port(index)
    cut, shows = style.telltale(port)
    if is_drawn(cut):
        return shows
    if style.counts:
        return "H" if is_drawn(_chords(port, style.reach)["H"]) else "N"
    return style.granted(port)


@lru_cache(maxsize=2**14)
def _rectangles(gadget: Gadget, symmetry: Symmetry, extra: int, state: State) -> list[Box]:
    placement = Placement(gadget, symmetry, extra=extra)
    return list(map(placement.box, _own_rectangles(gadget, placement.state(state))))


@lru_cache(maxsize=1024)
def _own_rectangles(gadget: Gadget, state: State) -> list[Box]:
    """In the gadget's picture. What lies beyond a port's chord is left to the next gadget."""
    if (cuts := table(gadget).cuts.get(state)) is None:
        return []
    rectangles = cut_up(gadget.region(state).rings, cuts).rectangles
    boxes = [Box(*map(int, rectangle)) for rectangle in rectangles]
    if gadget.style.counts:
        for (x, y), (dx, dy) in gadget.ports:
            far_corner = Box(x + dx, y + dy, x + dx, y + dy)
            boxes = [box for box in boxes if not box.holds(far_corner)]
    return boxes


class _Tariff(NamedTuple):
    """What a gadget may be charged for, in its own picture."""

    starts: list[tuple[Segment, Segment | None]]
    """The first unit of each ray of its reflex vertices, and the whole ray if that is a chord."""
    crosses: list[tuple[Segment, Segment, int]]
    """Two units of each of two rays where they cross, and the gadget's charge if both are drawn."""


def _charge(gadget: Gadget, is_drawn: IsDrawn) -> int:
    """In half-cuts: 2 for each cut from one of its reflex vertices, or 1 if that is a whole chord.

    Where two cuts cross, one of them counts as two.
    """
    starts, crosses = _tariff(gadget)
    half_cuts = 0
    for start, chord in starts:
        if is_drawn(start):
            half_cuts += 1 if chord and is_drawn(chord) else 2
    for upright, level, charge in crosses:
        if is_drawn(upright) and is_drawn(level):
            half_cuts += charge
    return half_cuts


@lru_cache(maxsize=256)
def _tariff(gadget: Gadget) -> _Tariff:
    reflex, all_rays = reflex_vertices(gadget.polygon.rings), rays(gadget.polygon.rings)
    shared = {cut for port in gadget.ports for cut in _chords(port, gadget.style.reach).values()}
    starts = []
    for ray in all_rays:
        low, high = ray.at(ray.low), ray.at(ray.high)
        is_chord = ray in shared or (low in reflex and high in reflex)
        for end, step in (low, ray.at(ray.low + 1)), (high, ray.at(ray.high - 1)):
            if end in reflex:
                starts.append((segment(end, step), ray if is_chord else None))
    crosses = []
    for vertical, horizontal in crossings(all_rays):
        x, y = all_rays[vertical].line, all_rays[horizontal].line
        upright, level = Segment(VERTICAL, x, y - 1, y + 1), Segment(HORIZONTAL, y, x - 1, x + 1)
        crosses.append((upright, level, 1 if all_rays[vertical] in shared else 2))
    return _Tariff(starts, crosses)
