"""The answer that a caller of the solvers gets, and the words that it is put in."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from rectpart.display import Drawable, counted
from rectpart.geometry import convert
from rectpart.geometry.numbers import Number, divide, spell
from rectpart.geometry.partition import Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.snap import Move
from rectpart.solver.attempt import slivers_in

if TYPE_CHECKING:
    import shapely
    from numpy.typing import NDArray

Objective = Literal["ink", "thick", "count", "slivers"]

Cuts = Literal["vertex", "anchored"]

Algorithm = Literal[
    "auto", "cubic", "lingas", "orourke-tewari", "matching", "milp", "search", "staircase",
    "guillotine",
]  # fmt: skip


@dataclass(frozen=True, repr=False)
class Solution(Drawable):
    """A partition that has passed the checker, and what is proven about it."""

    polygon: Polygon
    objective: Objective
    partition: Partition | None
    """None exactly when it is proven that no partition has the least side asked for."""
    optimal: bool
    """Proven so. For thick and for slivers, that covers the count as well."""
    bound: Number | None
    """No partition has less ink, fewer rectangles, fewer slivers or a greater width than this."""
    algorithm: str
    """What found the partition: an `Algorithm`, or "greedy" where a limit cut the others short."""
    sliver: Number | None = None
    """A rectangle with a side shorter than this is a sliver."""
    snapped: Move | None = field(default=None, compare=False)
    """The longest move of a coordinate or of a length that was asked for, if any moved."""

    def __repr__(self) -> str:
        if self.partition is None:
            return "<Solution: no partition has the least side asked for>"
        figures = [counted(self.partition.count, "rectangle")]
        if self.slivers is not None:
            figures.append(counted(self.slivers, "sliver"))
        figures.append(f"ink {spell(self.partition.ink(self.polygon))}")
        figures.append(f"width {spell(self.partition.width)}")
        verdict = "optimal" if self.optimal else "not proven optimal"
        return f"<Solution: {', '.join(figures)}; {verdict} for {self.objective}>"

    @property
    def rectangles(self) -> tuple[Rectangle, ...]:
        return () if self.partition is None else self.partition.rectangles

    @property
    def count(self) -> int | None:
        return None if self.partition is None else self.partition.count

    @property
    def ink(self) -> Number | None:
        return None if self.partition is None else self.partition.ink(self.polygon)

    @property
    def width(self) -> Number | None:
        return None if self.partition is None else self.partition.width

    @property
    def slivers(self) -> int | None:
        """How many rectangles have a side shorter than `sliver`, if that was given."""
        if self.partition is None or self.sliver is None:
            return None
        return slivers_in(self.partition, self.sliver)

    @property
    def factor(self) -> Number | None:
        """The ink, count, slivers or width is proven to be within this factor of the optimum.

        There is none if some slivers are left and the bound on them is 0.
        """
        value = getattr(self, "width" if self.objective == "thick" else self.objective)
        if value is None or self.bound is None:
            return None
        low, high = sorted((value, self.bound))
        if low == high:
            return 1
        return divide(high, low) if low else None

    def to_shapely(self) -> "shapely.Geometry":
        """The rectangles as a collection of boxes."""
        return convert.to_shapely(Partition(self.rectangles))

    def to_numpy(self) -> "NDArray[Any]":
        """A row x0, y0, x1, y1 for each rectangle."""
        return convert.to_numpy(Partition(self.rectangles))
