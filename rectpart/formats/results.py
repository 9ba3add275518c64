"""What became of each shape of a layout."""

from abc import abstractmethod
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from rectpart.display import Drawable, counted
from rectpart.errors import InputError, LimitReached
from rectpart.formats.layout import Layer, Layout, OnRequest, Shape
from rectpart.formats.listing import Listing, Wanted, measure_keys, members
from rectpart.geometry.numbers import Number
from rectpart.geometry.snap import Move, longest
from rectpart.solver.solution import Solution

Status = Literal["optimal", "unproven", "too thin", "bad", "unknown"]
Failure = InputError | LimitReached
Answer = Solution | Failure


def status_of(answer: Answer | None) -> Status:
    """The status "too thin" is a proof that no partition has the least side asked for."""
    if not isinstance(answer, Solution):
        return "unknown" if isinstance(answer, LimitReached) else "bad"
    if answer.partition is None:
        return "too thin"
    return "optimal" if answer.optimal else "unproven"


@dataclass(frozen=True, slots=True, repr=False)
class Outcome:
    """What became of one shape: a solution, or the error that stood in its way."""

    shape: Shape
    solution: Solution | None
    error: Failure | None = None
    form: int | None = None
    """Equal for equal shapes."""

    @classmethod
    def of(cls, shape: Shape, answer: Answer, form: int | None) -> "Outcome":
        if isinstance(answer, Solution):
            return cls(shape, answer, None, form)
        return cls(shape, None, answer, form)

    @property
    def status(self) -> Status:
        return status_of(self.solution or self.error)

    def __repr__(self) -> str:
        count = self.solution.count if self.solution else None
        detail = f", {counted(count, 'rectangle')}" if count else ""
        return f"<Outcome for {self.shape.name or self.shape.place}: {self.status}{detail}>"


class Totals(NamedTuple):
    """What the shapes of one layer come to. The measures are of those that have a partition."""

    tally: Counter[Status]
    rectangles: int
    ink: Number
    width: Number | None
    """The least."""
    slivers: int | None
    """None unless a size of sliver was given."""


class BulkOutcomes(OnRequest[Outcome]):
    """Outcomes that can be counted and listed without being made."""

    @abstractmethod
    def tally(self) -> Counter[Status]: ...

    @abstractmethod
    def rectangle_count(self) -> int: ...

    @abstractmethod
    def by_layer(self) -> dict[Layer | None, Totals]: ...

    @abstractmethod
    def failures(self) -> Iterator[Outcome]: ...

    @abstractmethod
    def listings(self, wanted: Wanted) -> Iterator[Listing]: ...


@dataclass(frozen=True, repr=False)
class LayoutResult(Drawable):
    """An outcome for each shape of a layout, in its order."""

    layout: Layout
    outcomes: Sequence[Outcome]
    distinct: int
    """How many different polygons had to be solved."""
    snapped: Move | None = None
    """The longest move that concerns all the shapes: of a length asked for, or to a grid."""
    sliver: Number | None = None
    """A rectangle with a side shorter than this is a sliver."""

    @property
    def solutions(self) -> list[Solution]:
        """The solutions that have a partition."""
        return list(self._solutions)

    @cached_property
    def _solutions(self) -> list[Solution]:
        return [o.solution for o in self.outcomes if o.solution and o.solution.partition]

    @property
    def tally(self) -> Counter[Status]:
        if isinstance(self.outcomes, BulkOutcomes):
            return self.outcomes.tally()
        return Counter(outcome.status for outcome in self.outcomes)

    @property
    def partitioned(self) -> int:
        """How many shapes have a partition."""
        tally = self.tally
        return tally["optimal"] + tally["unproven"]

    @property
    def rectangle_count(self) -> int:
        if isinstance(self.outcomes, BulkOutcomes):
            return self.outcomes.rectangle_count()
        return sum(len(solution.rectangles) for solution in self._solutions)

    def failures(self) -> Iterator[Outcome]:
        """The outcomes that have an error."""
        if isinstance(self.outcomes, BulkOutcomes):
            return self.outcomes.failures()
        return (outcome for outcome in self.outcomes if outcome.error)

    def by_layer(self) -> dict[Layer | None, Totals]:
        """The totals of each layer, over all cells. Shapes that have no layer are under None."""
        if isinstance(self.outcomes, BulkOutcomes):
            return self.outcomes.by_layer()
        layers: defaultdict[Layer | None, list[Outcome]] = defaultdict(list)
        for outcome in self.outcomes:
            layers[outcome.shape.layer].append(outcome)
        return {layer: _totals(outcomes) for layer, outcomes in layers.items()}

    def listings(self, wanted: Wanted) -> Iterator[Listing]:
        """The outcomes as text, for the writers."""
        if isinstance(self.outcomes, BulkOutcomes):
            return self.outcomes.listings(wanted)
        return listings_of(self.outcomes, wanted, self.snapped, self.sliver)

    def summary(self) -> str:
        statuses = ", ".join(f"{count:,} {status}" for status, count in self.tally.most_common())
        text = f"{counted(len(self.outcomes), 'shape')}, {self.distinct:,} distinct: {statuses}"
        if rectangles := self.rectangle_count:
            text += f"; {counted(rectangles, 'rectangle')} in all"
        return text

    def __repr__(self) -> str:
        return f"<LayoutResult: {self.summary()}>"


def _totals(outcomes: list[Outcome]) -> Totals:
    solutions = [o.solution for o in outcomes if o.solution and o.solution.partition]
    slivers = [solution.slivers for solution in solutions if solution.slivers is not None]
    return Totals(
        tally=Counter(outcome.status for outcome in outcomes),
        rectangles=sum(len(solution.rectangles) for solution in solutions),
        ink=sum(solution.ink or 0 for solution in solutions),
        width=min((solution.width or 0 for solution in solutions), default=None),
        slivers=sum(slivers) if slivers else None,
    )


def listings_of(
    outcomes: Iterable[Outcome], wanted: Wanted, snapped: Move | None, sliver: Number | None
) -> Iterator[Listing]:
    def words(rows: Iterable[Iterable[Number]]) -> list[str]:
        return [wanted.spell(value) for row in rows for value in row]

    keys = measure_keys(sliver)
    by_form: dict[int | None, str] = {}  # Equal shapes have the same measures.
    for outcome in outcomes:
        shape, solution = outcome.shape, outcome.solution
        measures = by_form.get(outcome.form, "")
        if wanted.measures and solution is None:
            error = f"{shape.place}: {outcome.error}".removeprefix(": ")
            measures = members(dict.fromkeys(keys) | {"optimal": False, "error": error})
        elif wanted.measures and (outcome.form is None or not measures):
            measures = members({key: getattr(solution, key) for key in keys})
            by_form[outcome.form] = measures
        polygon = shape.polygon if wanted.polygon else None
        own_move = shape.polygon.snapped if shape.polygon else None
        yield Listing(
            name=shape.name or (polygon.name if polygon else ""),
            cell=shape.cell,
            layer=shape.layer,
            status=outcome.status,
            rectangles=words(solution.rectangles) if solution else (),
            measures=measures,
            rings=[words(ring) for ring in polygon.rings] if polygon else (),
            points=words(polygon.points) if polygon else (),
            snapped=longest([own_move, snapped]) if own_move else snapped,
        )
