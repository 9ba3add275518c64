"""What can be asked of the solvers, and the answer that a caller gets."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from rectpart.display import Drawable
from rectpart.geometry import convert
from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.partition import Partition, Rectangle
from rectpart.geometry.polygon import Polygon

if TYPE_CHECKING:
    import shapely
    from numpy.typing import NDArray

Objective = Literal["ink", "thick", "count"]

Cuts = Literal["vertex", "anchored"]

Algorithm = Literal[
    "auto", "cubic", "lingas", "orourke-tewari", "matching", "milp", "search", "staircase",
    "guillotine",
]  # fmt: skip


@dataclass(frozen=True)
class Solution(Drawable):
    """A partition that has passed the checker, and what is proven about it."""

    polygon: Polygon
    objective: Objective
    partition: Partition | None
    """None exactly when it is proven that no partition has the least side asked for."""
    optimal: bool
    """Proven so. For thick, that covers both the width and the count at that width."""
    bound: Number | None
    """No partition has less ink, fewer rectangles or, for thick, a greater width than this."""
    algorithm: str
    """What found the partition: an `Algorithm`, or "greedy" where a limit cut the others short."""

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
    def factor(self) -> Number | None:
        """The ink, count or width is proven to be within this factor of the optimum."""
        value = getattr(self, "width" if self.objective == "thick" else self.objective)
        if value is None or self.bound is None:
            return None
        return 1 if value == self.bound else divide(max(value, self.bound), min(value, self.bound))

    def to_shapely(self) -> "shapely.Geometry":
        """The rectangles as a collection of boxes."""
        return convert.to_shapely(Partition(self.rectangles))

    def to_numpy(self) -> "NDArray[Any]":
        """A row x0, y0, x1, y1 for each rectangle."""
        return convert.to_numpy(Partition(self.rectangles))
