"""Does a gadget's table say what its author intends?

Between chords, the least cost must be reached on the intended states and on no other, N included.
Between nodes, the intended states must have a partition by vertex cuts, and the others none by any
cuts at all.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.rays import cut_up
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.ports import DELTA, State
from rectpart.reduction.kit.tables import Table, compute_table
from rectpart.solver.lattice import tile
from rectpart.verify.checker import verify_partition


@dataclass(frozen=True)
class GadgetFault:
    state: State
    reason: str
    partition: Partition | None
    """The partition that breaks the gadget, unless the fault is that there is none."""


@dataclass(frozen=True)
class GadgetReport:
    gadget: Gadget
    costs: dict[State, int]
    """In half-cuts, for each state that has a partition; between nodes, 0."""
    partitions: dict[State, Partition]
    faults: tuple[GadgetFault, ...]

    @property
    def valid(self) -> bool:
        return not self.faults

    @property
    def minimum(self) -> int | None:
        return min(self.costs.values(), default=None)

    @property
    def next_best(self) -> int | None:
        return min(set(self.costs.values()) - {self.minimum}, default=None)


@dataclass(frozen=True)
class KitReport:
    """The table of each gadget, with its faults."""

    kit: Kit
    gadgets: tuple[GadgetReport, ...]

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
    return GadgetReport(
        gadget, table.costs, partitions, tuple(_faults(gadget, table, partitions, budget))
    )


def is_valid(gadget: Gadget) -> bool:
    return all(report_on(variant).valid for variant in gadget.variants)


def cost_of(gadget: Gadget, state: State, partition: Partition) -> int:
    """The half-cuts of a partition of the gadget, from its rectangles."""
    if not gadget.style.counts:
        return 0
    cuts = partition.count - 1 + len(gadget.polygon.holes)
    return 2 * cuts - len(state.replace("N", ""))


def _faults(
    gadget: Gadget, table: Table, partitions: dict[State, Partition], budget: Budget
) -> Iterator[GadgetFault]:
    aim = min((table.costs[s] for s in gadget.intended if s in table.costs), default=table.minimum)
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
