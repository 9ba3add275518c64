"""The eight symmetries of the square."""

from itertools import product
from typing import NamedTuple, TypeVar

from rectpart.geometry.numbers import Number
from rectpart.geometry.rays import Segment

N = TypeVar("N", int, Number)


class Symmetry(NamedTuple):
    """Swap x and y or not, then multiply by the signs."""

    swap: bool = False
    sx: int = 1
    sy: int = 1

    def __call__(self, x: N, y: N) -> tuple[N, N]:
        return (self.sx * y, self.sy * x) if self.swap else (self.sx * x, self.sy * y)

    def segment(self, segment: Segment) -> Segment:
        axis, line, low, high = segment
        across, along = (self.sy, self.sx) if axis != self.swap else (self.sx, self.sy)
        return Segment(
            axis ^ self.swap, across * line, *((low, high) if along > 0 else (-high, -low))
        )

    @property
    def inverse(self) -> "Symmetry":
        return Symmetry(True, self.sy, self.sx) if self.swap else self


SYMMETRIES = tuple(Symmetry(*s) for s in product((False, True), (1, -1), (1, -1)))
IDENTITY, QUARTER_TURN = Symmetry(), Symmetry(True, -1, 1)
