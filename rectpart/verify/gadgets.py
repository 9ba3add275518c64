"""Does a gadget's table say what its author intends?

Between chords, the least cost must be reached on the intended states and on no other, N included.
Between nodes, the intended states must have a partition by vertex cuts, and the others none by any
cuts at all.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from textwrap import shorten

from rectpart.budget import UNLIMITED, Budget
from rectpart.display import Drawable
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.rays import cut_up
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import Kit, listed
from rectpart.reduction.kit.ports import DELTA, State
from rectpart.reduction.kit.tables import Table, compute_table
from rectpart.solver.lattice import tile
from rectpart.verify.checker import verify_partition


@dataclass(frozen=True, repr=False)
class GadgetFault:
    state: State
    reason: str
    partition: Partition | None
    """The partition that breaks the gadget, unless the fault is that there is none."""

    def __repr__(self) -> str:
        return f"<GadgetFault at {self.state}: {self.reason}>"


@dataclass(frozen=True, repr=False)
class GadgetReport:
    gadget: Gadget
    costs: dict[State, int]
    """In half-cuts, for each state that has a partition; between nodes, 0."""
    partitions: dict[State, Partition]
    faults: tuple[GadgetFault, ...]

    def __repr__(self) -> str:
        states = shorten(" ".join(fault.state for fault in self.faults), 50, placeholder=" …")
        verdict = "valid" if self.valid else f"faults at {states}"
        return f"<GadgetReport {self.gadget.name!r:.40}: {verdict}>"

    @property
    def valid(self) -> bool:
        return not self.faults

    @property
    def minimum(self) -> int | None:
        return min(self.costs.values(), default=None)

    @property
    def next_best(self) -> int | None:
        return min(set(self.costs.values()) - {self.minimum}, default=None)


@dataclass(frozen=True, repr=False)
class KitReport(Drawable):
    """The table of each gadget, with its faults."""

    kit: Kit
    gadgets: tuple[GadgetReport, ...]

    def __repr__(self) -> str:
        broken = [report.gadget for report in self.gadgets if not report.valid]
        verdict = f"faults in {listed(broken)}" if broken else "valid"
        return f"<KitReport {self.kit.name!r:.40}: {verdict}>"

    @property
    def valid(self) -> bool:
        return all(report.valid for report in self.gadgets)

    def __bool__(self) -> bool:
        return self.valid


def report_on_kit(kit: Kit, budget: Budget = UNLIMITED) -> KitReport:
    variants = (variant for gadget in kit.gadgets for variant in gadget.variants)
    return KitReport(kit, tuple(report_on(gadget, budget) for gadget in variants))


def report_on(gadget: Gadget, budget: Budget = UNLIMITED) -> GadgetReport:
    table = compute_table(gadget, budget)
    partitions = {}
    for state, cuts in table.cuts.items():
        region = gadget.region(state)
        partitions[state] = partition = cut_up(region.rings, cuts)
        verdict = verify_partition(Instance(region, DELTA), partition)
        if not verdict or cost_of(gadget, state, partition) != table.costs[state]:
            raise AssertionError(
                f"the table of {gadget.name} is wrong at {state}: {verdict.reason}"
            )
    faults = tuple(_faults(gadget, table, partitions, budget))
    return GadgetReport(gadget, table.costs, partitions, faults)


@lru_cache(maxsize=256)
def is_valid(gadget: Gadget) -> bool:
    return all(report_on(variant).valid for variant in gadget.variants)


def cost_of(gadget: Gadget, state: State, partition: Partition) -> int:
    """The half-cuts of a partition of the gadget, from its rectangles."""
    if not gadget.style.counts:
        return 0
    cuts = partition.count - 1 + len(gadget.polygon.holes)
    shared_chords = len(state) - state.count("N")
    return 2 * cuts - shared_chords


def _faults(
    gadget: Gadget, table: Table, partitions: dict[State, Partition], budget: Budget
) -> Iterator[GadgetFault]:
    intended_costs = (cost for state, cost in table.costs.items() if state in gadget.intended)
    aim = min(intended_costs, default=table.minimum)
    for state in gadget.all_states():
        cost, found = table.costs.get(state), partitions.get(state)
        if state in gadget.intended:
            if cost is None:
                yield GadgetFault(state, "it is intended, but has no partition", None)
            elif cost > aim:
                yield GadgetFault(state, f"it is intended, but costs {cost}, not {aim}", found)
        elif gadget.style.counts:
            if cost is not None and cost <= aim:
                reason = f"it is not intended, but costs {cost}, and the intended ones {aim}"
                yield GadgetFault(state, reason, found)
        elif found := found or tile(gadget.region(state), DELTA, budget):
            yield GadgetFault(state, "it is not intended, but has a partition", found)
