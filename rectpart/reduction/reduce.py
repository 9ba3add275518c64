"""The reduction: an instance of TH from a formula, with a witness map in each direction.

Nothing here solves the formula. The bound k comes from the gadgets' tables alone.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from rectpart.budget import UNLIMITED, Budget
from rectpart.errors import InputError
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.rays import cut_up
from rectpart.reduction.assembly.grid import GridDrawing, draw_on_grid
from rectpart.reduction.assembly.placement import Part
from rectpart.reduction.assembly.plan import plan
from rectpart.reduction.assembly.union import unite
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.ports import DELTA
from rectpart.reduction.kit.tables import table
from rectpart.reduction.normal_form import NormalForm, normal_form
from rectpart.reduction.witness import cuts_for, true_variables
from rectpart.sat.formula import Assignment, Formula

MAX_VERTICES = 10_000_000

_VERTICES_A_LITERAL = 35
_LITERALS_A_CROSSOVER = 42
"""For a low estimate of the size, before there is a plan."""


@dataclass(frozen=True, repr=False)
class Reduction:
    """A formula, its instance, and every stage between them."""

    formula: Formula
    kit: Kit
    instance: Instance
    drawing: GridDrawing
    _normal: NormalForm = field(compare=False)
    _parts: tuple[Part, ...] = field(compare=False)

    @property
    def crossovers(self) -> int:
        """How many were needed to make the formula planar."""
        return self._normal.crossovers

    @property
    def split_clauses(self) -> int:
        """How many clauses had more than three literals."""
        return self._normal.split_clauses

    def partition_from(self, assignment: Iterable[int]) -> Partition:
        """The partition that spells a satisfying assignment. It has exactly k rectangles."""
        true = self._normal.definitions.extend(assignment)
        if not self.formula.satisfied_by(self.formula.assignment(true)):
            raise InputError("the assignment does not satisfy the formula")
        return cut_up(self.instance.polygon.rings, cuts_for(self._parts, true))

    def assignment_from(self, partition: Partition) -> Assignment:
        """The assignment that a valid partition spells, read from its geometry."""
        return self.formula.assignment(true_variables(self._parts, partition))


def build(
    formula: Formula,
    kit: Kit,
    *,
    strict: bool = False,
    max_vertices: int | None = None,
    budget: Budget = UNLIMITED,
) -> Reduction:
    limit = MAX_VERTICES if max_vertices is None else max_vertices

    def refusal(figure: str) -> InputError:
        return InputError(f"the polygon would have {figure}, and the limit is {limit:,}")

    def watch(crossovers: int) -> None:
        estimate = (literals + crossovers * _LITERALS_A_CROSSOVER) * _VERTICES_A_LITERAL
        if estimate > max(limit, MAX_VERTICES // 10):  # Below that, the exact figure comes quickly.
            raise refusal(f"an estimated {estimate:,} vertices or more")

    literals = sum(map(len, set(formula.clauses)))
    watch(0)
    normal = normal_form(
        formula, rings=not kit.style.counts, strict=strict, watch=watch, budget=budget
    )
    drawing = draw_on_grid(normal.formula.clauses)
    planned = plan(drawing, kit, budget)
    if (vertices := planned.vertex_count) > limit:
        raise refusal(f"{vertices:,} vertices")
    parts = tuple(budget.paced(planned.parts()))
    polygon = unite(parts, kit, budget)
    k = None
    if kit.style.counts:
        uses = Counter(part.placement.gadget for part in parts)
        half_cuts = sum(count * table(gadget).minimum for gadget, count in uses.items())
        k = half_cuts // 2 + 1 - len(polygon.holes)
    return Reduction(formula, kit, Instance(polygon, DELTA, k), drawing, normal, parts)
