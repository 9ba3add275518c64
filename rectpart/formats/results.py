"""What became of each shape of a layout."""

from collections import Counter
from dataclasses import dataclass
from typing import Literal

from rectpart.errors import InputError, LimitReached
from rectpart.formats.layout import Layout, Shape
from rectpart.solver.solution import Solution

Status = Literal["optimal", "unproven", "too thin", "bad", "unknown"]


@dataclass(frozen=True, slots=True)
class Outcome:
    """What became of one shape: a solution, or the error that stood in its way."""

    shape: Shape
    solution: Solution | None
    error: InputError | LimitReached | None = None
    form: int | None = None
    """Equal for equal shapes."""

    @property
    def status(self) -> Status:
        """The status "too thin" is a proof that no partition has the least side asked for."""
        if self.solution is None:
            return "unknown" if isinstance(self.error, LimitReached) else "bad"
        if self.solution.partition is None:
            return "too thin"
        return "optimal" if self.solution.optimal else "unproven"


@dataclass(frozen=True)
class LayoutResult:
    """An outcome for each shape of a layout, in its order."""

    layout: Layout
    outcomes: tuple[Outcome, ...]
    distinct: int
    """How many different polygons had to be solved."""

    @property
    def solutions(self) -> list[Solution]:
        """The solutions that have a partition."""
        return [o.solution for o in self.outcomes if o.solution and o.solution.partition]

    @property
    def tally(self) -> Counter[Status]:
        return Counter(outcome.status for outcome in self.outcomes)

    def summary(self) -> str:
        statuses = ", ".join(f"{count:,} {status}" for status, count in self.tally.most_common())
        text = f"{len(self.outcomes):,} shapes, {self.distinct:,} distinct: {statuses}"
        if solutions := self.solutions:
            count = sum(len(solution.rectangles) for solution in solutions)
            text += f"; {count:,} rectangles in all"
        return text
