"""A gadget's table: its least cost in every state of its ports, by exhaustive search.

Cost is counted in half-cuts. A cut counts 2 for the gadget that has its reflex vertex, and a port's
chord counts 1 for each of the two gadgets that it joins. Between nodes nothing is counted, and the
table says only whether a state can be partitioned at all.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.rays import Segment
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import DELTA, State
from rectpart.solver.rays.costs import load
from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.model import RayModel, whole_model
from rectpart.solver.rays.relations import Joiner


@dataclass(frozen=True)
class Table:
    """A state that has no partition of width δ is missing."""

    costs: dict[State, int]
    cuts: dict[State, frozenset[Segment]]
    """Those of a cheapest partition of the gadget's region."""

    @property
    def minimum(self) -> int:
        return min(self.costs.values(), default=0)

    @property
    def cheapest(self) -> tuple[State, ...]:
        return tuple(sorted(state for state, cost in self.costs.items() if cost == self.minimum))


@lru_cache(maxsize=256)
def table(gadget: Gadget) -> Table:
    """The table of a gadget of a kit, worked out once."""
    return compute_table(gadget)


def compute_table(gadget: Gadget, budget: Budget = UNLIMITED) -> Table:
    return (
        _between_chords(gadget, budget) if gadget.style.counts else _between_nodes(gadget, budget)
    )


def _between_chords(gadget: Gadget, budget: Budget) -> Table:
    """One search, which keeps the variables of the ports' chords."""
    found = Table({}, {})
    outline, model = whole_model(gadget.polygon, DELTA, budget)
    if outline.is_too_thin:
        return found
    network = Network(Joiner(budget), tuple(chain(*port_chords(gadget, model))))
    load(network, model, "count")
    optima = network.minimise()
    for drawn, half_cuts in optima.costs.items():
        by_port = zip(drawn[::2], drawn[1::2], strict=True)
        state = "".join("H" if level else "V" if upright else "N" for level, upright in by_port)
        # The picture pays for the whole of each chord, of which the neighbour owes half.
        found.costs[state] = half_cuts - sum(drawn)
        found.cuts[state] = frozenset(model.cuts(optima.solution(drawn)))
    return found


def _between_nodes(gadget: Gadget, budget: Budget) -> Table:
    """One search for each state, since each has a region of its own."""
    found, joiner = Table({}, {}), Joiner(budget)
    for state in gadget.all_states():
        outline, model = whole_model(gadget.region(state), DELTA, budget)
        if outline.is_too_thin:
            continue
        network = Network(joiner, ())
        load(network, model, "count")
        optima = network.minimise()
        if optima.costs:
            found.costs[state] = 0
            found.cuts[state] = frozenset(model.cuts(optima.solution(())))
    return found


def port_chords(gadget: Gadget, model: RayModel) -> list[tuple[int, int]]:
    """For each port, the variables that draw its horizontal and its vertical chord.

    In the gadget's own picture such a chord is a ray that runs right across the port.
    """
    drawn_by = {
        cut.extents[-1]: cut.variables[-1] for cuts in model.cuts_at.values() for cut in cuts
    }
    chords = map(gadget.style.deciding, gadget.ports)
    return [(drawn_by[level], drawn_by[upright]) for level, upright in chords]
