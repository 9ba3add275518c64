"""The reduction: an instance of TH from a formula, with a witness map in each direction.

Nothing here solves the formula. The bound k comes from the gadgets' tables alone.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from rectpart.budget import UNLIMITED, Budget
from rectpart.bulk import in_bulk
from rectpart.display import Drawable, counted
from rectpart.errors import InputError
from rectpart.geometry.partition import Instance, Partition, partition_of
from rectpart.geometry.polygon import Polygon
from rectpart.progress import doing
from rectpart.reduction.assembly.grid import GridDrawing, draw_on_grid
from rectpart.reduction.assembly.one_sense import with_one_sense
from rectpart.reduction.assembly.orthogonal.drawing import OrthogonalDrawing, draw_orthogonally
from rectpart.reduction.assembly.placement import Part
from rectpart.reduction.assembly.plan import plan
from rectpart.reduction.assembly.stations import Map, map_of, map_of_orthogonal
from rectpart.reduction.assembly.tiles import router
from rectpart.reduction.assembly.union import unite
from rectpart.reduction.assignments import AssignmentLike, true_in
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.ports import DELTA
from rectpart.reduction.kit.tables import table
from rectpart.reduction.normal_form import NormalForm, normal_form
from rectpart.reduction.witness import cut_by_tables, states_under, true_variables
from rectpart.sat.crossover_clauses import CROSSOVERS
from rectpart.sat.formula import Assignment, Formula, holds

MAX_VERTICES = 10_000_000

_VERTICES_A_LITERAL = {"bars": 35, "tight": 15}
"""For a low estimate of the size, before there is a plan."""


@dataclass(frozen=True, repr=False)
class Reduction(Drawable):
    """A formula, its instance, and every stage between them."""

    formula: Formula
    kit: Kit
    instance: Instance
    drawing: GridDrawing | OrthogonalDrawing
    _normal: NormalForm = field(compare=False)
    _parts: tuple[Part, ...] = field(compare=False)
    as_in_paper: bool = False
    """Whether vertical cuts mean true on every wire. If not, each wire has its own sense."""

    def __repr__(self) -> str:
        return f"<Reduction of {counted(len(self.formula.clauses), 'clause')}: {self.summary}>"

    @property
    def summary(self) -> str:
        """The size of the instance, in one line."""
        polygon, k = self.instance.polygon, self.instance.k
        holes = counted(len(polygon.holes), "hole")
        bound = "no bound on the count" if k is None else f"k = {k:,}"
        return f"{polygon.vertex_count:,} vertices, {holes}, δ = {self.instance.delta}, {bound}"

    @property
    def normal(self) -> NormalForm:
        """The planar formula that was drawn. The parts carry its literals."""
        return self._normal

    @property
    def parts(self) -> tuple[Part, ...]:
        """The gadgets, each in its place."""
        return self._parts

    @property
    def crossovers(self) -> int:
        """How many were needed to make the formula planar."""
        return self._normal.crossovers

    @property
    def split_clauses(self) -> int:
        """How many clauses had more than three literals."""
        return self._normal.split_clauses

    @in_bulk()
    def partition_from(self, assignment: AssignmentLike) -> Partition:
        """The partition that spells a satisfying assignment. It has exactly k rectangles.

        Give literals, as in [-1, 2]; or a boolean for each variable, as in [False, True]; or a
        dictionary, as in {1: False, 2: True}. A variable that is left out is false. For an
        assignment that need not satisfy the formula, see `rectpart.explain`.
        """
        true = true_in(assignment, self.formula.variable_count)
        for number, clause in enumerate(self.formula.clauses, 1):
            if not any(holds(literal, true) for literal in clause):
                raise InputError(f"the assignment does not satisfy the formula, at clause {number}")
        states = states_under(self._parts, self._normal.definitions.extend(true))
        if starved := next((state.part.placement for state in states if state.starved), None):
            place = starved.port(0).centre
            raise InputError(f"the {starved.gadget.name} at {place} has no partition")
        return cut_by_tables(states)

    @in_bulk()
    def assignment_from(self, partition: Partition | Iterable[Iterable[float]]) -> Assignment:
        """The assignment that a valid partition spells, read from its geometry.

        It may be given as rows x0, y0, x1, y1.
        """
        if not isinstance(partition, Partition):
            partition = partition_of(partition)
        return self.formula.assignment(true_variables(self._parts, partition))


@in_bulk()
def build(
    formula: Formula,
    kit: Kit,
    *,
    as_in_paper: bool = False,
    strict: bool = False,
    max_vertices: int | None = None,
    budget: Budget = UNLIMITED,
) -> Reduction:
    if as_in_paper:
        kit = with_one_sense(kit)
    literals = sum(map(len, set(formula.clauses)))
    limit = _SizeLimit(MAX_VERTICES if max_vertices is None else max_vertices, literals, kit)
    limit.forecast(crossovers=0)
    counts = kit.style.counts
    normal = normal_form(
        formula,
        rings=not counts,
        crossover=kit.crossover,
        strict=strict,
        watch=limit.forecast,
        budget=budget,
    )
    doing("laying out the gadgets")
    drawing, stations = _drawn(normal.formula, kit, budget)
    planned = plan(stations, router(kit, as_in_paper), budget)
    limit.check(planned.vertex_count)
    parts = tuple(budget.paced(planned.parts()))
    doing("joining the gadgets")
    polygon = unite(parts, kit, budget)
    instance = Instance(polygon, DELTA, _bound(parts, polygon) if counts else None)
    return Reduction(formula, kit, instance, drawing, normal, parts, as_in_paper)


def _drawn(
    formula: Formula, kit: Kit, budget: Budget
) -> tuple[GridDrawing | OrthogonalDrawing, Map]:
    if kit.is_tight:
        orthogonal = draw_orthogonally(formula.clauses, budget)
        return orthogonal, map_of_orthogonal(orthogonal)
    bars = draw_on_grid(formula.clauses)
    return bars, map_of(bars, cap_every_variable=kit.style.counts)


def _bound(parts: tuple[Part, ...], polygon: Polygon) -> int:
    """The count when every gadget is at its minimum: rectangles = cuts + 1 − holes."""
    uses = Counter(part.placement.gadget for part in parts)
    half_cuts = sum(count * table(gadget).minimum for gadget, count in uses.items())
    return half_cuts // 2 + 1 - len(polygon.holes)


@dataclass(frozen=True)
class _SizeLimit:
    """Refuses a polygon that is too large, before it is built."""

    vertices: int
    literals: int
    """In the formula as it was given."""
    kit: Kit

    def forecast(self, crossovers: int) -> None:
        literals = self.literals + crossovers * CROSSOVERS[self.kit.crossover].fewest_literals
        estimate = literals * _VERTICES_A_LITERAL[self.kit.layout]
        exact_figure_is_quick = estimate <= MAX_VERTICES // 10
        if estimate > self.vertices and not exact_figure_is_quick:
            raise self._refusal(f"an estimated {estimate:,} vertices or more")

    def check(self, vertices: int) -> None:
        if vertices > self.vertices:
            raise self._refusal(f"{vertices:,} vertices")

    def _refusal(self, figure: str) -> InputError:
        return InputError(f"the polygon would have {figure}, and the limit is {self.vertices:,}")
