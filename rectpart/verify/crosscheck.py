"""The cross-check: a SAT solver on the formula, against an engine on the bare polygon.

The two sides share no answer. The engine gets the polygon, δ and k; the solver gets the formula as
it was given. Then each witness is carried across the reduction and judged on the other side.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Literal, NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.bulk import in_bulk
from rectpart.display import Drawable
from rectpart.errors import InputError
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.progress import doing
from rectpart.reduction.assembly.union import MalformedPolygon
from rectpart.reduction.explanation import Explanation
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.reduce import Reduction, build
from rectpart.sat.formula import Assignment, Formula, spell_clause
from rectpart.sat.solver import solve_formula
from rectpart.solver.decision import Engine, run_engine
from rectpart.verify.checker import verify_partition

FaultKind = Literal[
    "malformed polygon", "yes became no", "no became yes", "forward witness", "backward witness",
    "invalid partition",
]  # fmt: skip


class Fault(NamedTuple):
    kind: FaultKind
    detail: str

    def __str__(self) -> str:
        return f"{self.kind}: {self.detail}"


@dataclass(frozen=True, repr=False)
class CrossCheck(Drawable):
    """The two answers for one formula, and whatever broke."""

    satisfiable: bool
    """What the SAT solver says of the formula."""
    th: bool | None
    """What the engine says of the polygon; None if the polygon is malformed."""
    faults: tuple[Fault, ...]
    reduction: Reduction | None = None
    partition: Partition | None = None
    """The engine's."""
    assignment: Assignment | None = None
    """Read off that partition, in the formula's own variables."""
    nearest: Explanation | None = None
    """After a no, the nearest miss, if it was asked for."""

    def __repr__(self) -> str:
        formula = "satisfiable" if self.satisfiable else "unsatisfiable"
        polygon = {True: "yes", False: "no", None: "malformed"}[self.th]
        kinds = ", ".join(fault.kind for fault in self.faults)
        outcome = "they agree" if self.agree else f"FAILED: {kinds}"
        return f"<CrossCheck: formula {formula}, polygon {polygon}; {outcome}>"

    @property
    def agree(self) -> bool:
        """Whether the answers are the same, and every other check has passed as well."""
        return not self.faults

    @property
    def excess(self) -> int | None:
        """The fewest rectangles less k: 0 for a yes, and for a no that of the nearest miss.

        None if there is no k, or if the nearest miss is not known.
        """
        if self.nearest:
            return self.nearest.excess
        k = self.reduction.instance.k if self.reduction else None
        return self.partition.count - k if self.partition and k is not None else None

    def _repr_svg_(self) -> str | None:
        return super()._repr_svg_() if self.reduction else None


def reduce_and_check(
    formula: Formula,
    kit: Kit,
    engine: Engine = "search",
    *,
    as_in_paper: bool = False,
    strict: bool = False,
    max_vertices: int | None = None,
    budget: Budget = UNLIMITED,
) -> CrossCheck:
    try:
        reduction = build(
            formula, kit, as_in_paper=as_in_paper, strict=strict, max_vertices=max_vertices,
            budget=budget,
        )  # fmt: skip
    except MalformedPolygon as error:
        fault = Fault("malformed polygon", str(error))
        return CrossCheck(solve_formula(formula, budget) is not None, None, (fault,))
    return cross_check(reduction, engine, budget)


@in_bulk()
def cross_check(
    reduction: Reduction, engine: Engine = "search", budget: Budget = UNLIMITED
) -> CrossCheck:
    formula, instance = reduction.formula, reduction.instance
    doing("solving the formula")
    model = solve_formula(formula, budget)
    if flaw := _flaw(instance.polygon):
        return CrossCheck(model is not None, None, (Fault("malformed polygon", flaw),), reduction)
    doing("deciding the polygon")
    partition = run_engine(instance, engine, budget)

    doing("checking the witnesses")
    faults, assignment = [], None
    if partition is None:
        if model is not None:
            faults.append(Fault("yes became no", "the formula is satisfiable, but TH is false"))
    elif not (verdict := verify_partition(instance, partition)):
        faults.append(Fault("invalid partition", f"from {engine}: {verdict.reason}"))
    elif model is None:
        faults.append(Fault("no became yes", "the formula is unsatisfiable, but TH is true"))
    else:
        assignment = reduction.assignment_from(partition)
        faults += _backward_faults(formula, assignment)
    if model is not None:
        budget.check()
        faults += _forward_faults(reduction, model)
    return CrossCheck(
        model is not None, partition is not None, tuple(faults), reduction, partition, assignment
    )


def _flaw(polygon: Polygon) -> str | None:
    """GEOS judges the polygon, since it shares nothing with the code that traced it."""
    import numpy as np
    import shapely

    coordinates = chain.from_iterable(chain.from_iterable(polygon.rings))
    points = np.fromiter(coordinates, float).reshape(-1, 2)
    ring_of_point = np.repeat(np.arange(len(polygon.rings)), list(map(len, polygon.rings)))
    outer, *holes = np.asarray(shapely.linearrings(points, indices=ring_of_point))
    reason = shapely.is_valid_reason(shapely.polygons(outer, holes or None))
    return None if reason == "Valid Geometry" else str(reason)


def _backward_faults(formula: Formula, assignment: Assignment) -> Iterator[Fault]:
    literals = set(assignment)
    for clause in formula.clauses:
        if literals.isdisjoint(clause):
            detail = f"the assignment read off a partition falsifies {spell_clause(clause)}"
            yield Fault("backward witness", detail)
            return


def _forward_faults(reduction: Reduction, model: Assignment) -> Iterator[Fault]:
    k = reduction.instance.k
    try:
        partition = reduction.partition_from(model)
    except InputError as error:
        yield Fault("forward witness", str(error))
        return
    if not (verdict := verify_partition(reduction.instance, partition)):
        yield Fault("forward witness", str(verdict.reason))
    elif k not in (None, partition.count):
        yield Fault("forward witness", f"it has {partition.count} rectangles, and k is {k}")
    else:
        yield from _backward_faults(reduction.formula, reduction.assignment_from(partition))
