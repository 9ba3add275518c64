"""The eight symmetries of the square."""

from itertools import product
from typing import NamedTuple, TypeVar

from rectpart.geometry.numbers import Number
from rectpart.geometry.rays import VERTICAL, Segment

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
        if self.swap:
            axis = 1 - axis
        across, along = (self.sx, self.sy) if axis == VERTICAL else (self.sy, self.sx)
        if along < 0:
            low, high = -high, -low
        return Segment(axis, across * line, low, high)

    @property
    def inverse(self) -> "Symmetry":
        return Symmetry(True, self.sy, self.sx) if self.swap else self


SYMMETRIES = tuple(Symmetry(*fields) for fields in product((False, True), (1, -1), (1, -1)))
IDENTITY = Symmetry()
QUARTER_TURN = Symmetry(swap=True, sx=-1)
