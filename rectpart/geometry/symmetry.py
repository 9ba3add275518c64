"""The eight symmetries of the square."""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple, TypeVar

from rectpart.geometry.numbers import Number, Point

N = TypeVar("N", int, Number)


class Symmetry(NamedTuple):
    """Swap x and y or not, then multiply by the signs."""

    swap: bool = False
    sx: int = 1
    sy: int = 1

    def __call__(self, x: N, y: N) -> tuple[N, N]:
        return (self.sx * y, self.sy * x) if self.swap else (self.sx * x, self.sy * y)

    def points(self, points: Iterable[Point]) -> list[Point]:
        swap, sx, sy = self
        return [(sx * y, sy * x) if swap else (sx * x, sy * y) for x, y in points]

    @property
    def inverse(self) -> "Symmetry":
        return Symmetry(True, self.sy, self.sx) if self.swap else self


SYMMETRIES = tuple(Symmetry(*fields) for fields in product((False, True), (1, -1), (1, -1)))
IDENTITY = Symmetry()
QUARTER_TURN = Symmetry(swap=True, sx=-1)
