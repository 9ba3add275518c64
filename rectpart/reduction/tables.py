"""A gadget's table: its least cost in every state of its ports, by exhaustive search.

Cost is counted in half-cuts. A cut counts 2 for the gadget that owns its reflex vertex, and a port's
chord counts 1 for each of the two gadgets that it joins. Between nodes nothing is counted, and the
table says only whether a state can be partitioned at all.
"""

from dataclasses import dataclass
from functools import lru_cache

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.rays import HORIZONTAL, VERTICAL, Segment
from rectpart.reduction.gadget import Gadget
from rectpart.reduction.ports import DELTA, State
from rectpart.solver.elimination import minimise
from rectpart.solver.model import RayModel, ray_model
from rectpart.solver.search import half_cuts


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
    found = Table({}, {})
    if gadget.style.counts:
        model = ray_model(gadget.polygon, DELTA, budget)
        free = tuple(chord for pair in port_chords(gadget, model) for chord in pair)
        optima = minimise(model.clauses, half_cuts(model), free=free, budget=budget)
        for row, cost in optima.costs.items():
            state = "".join("NHV"[h + 2 * v] for h, v in zip(row[::2], row[1::2], strict=True))
            found.costs[state] = cost - sum(row)
            found.cuts[state] = frozenset(model.cuts(optima.solution(row)))
        return found
    for state in gadget.all_states():
        model = ray_model(gadget.region(state), DELTA, budget)
        if (optima := minimise(model.clauses, half_cuts(model), budget=budget)).costs:
            found.costs[state] = 0
            found.cuts[state] = frozenset(model.cuts(optima.solution()))
    return found


def port_chords(gadget: Gadget, model: RayModel) -> list[tuple[int, int]]:
    """For each port, the variables that draw its horizontal and its vertical chord.

    In the gadget's own picture such a chord is a ray that runs right across the port.
    """
    drawn_by = {
        cut.extents[-1]: cut.variables[-1] for cuts in model.cuts_at.values() for cut in cuts
    }
    return [
        (
            drawn_by[Segment(HORIZONTAL, y, x - 2, x + 2)],
            drawn_by[Segment(VERTICAL, x, y - 2, y + 2)],
        )
        for (x, y), _ in gadget.ports
    ]
