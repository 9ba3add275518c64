"""How much input is too much. Each limit is checked before the work that it guards."""

from typing import NamedTuple

from rectpart.errors import InputError


class Limit(NamedTuple):
    most: int
    of: str

    def check(self, amount: int) -> None:
        if amount > self.most:
            raise InputError(f"there are more {self.of} than the limit of {self.most:,}")


FILE_SIZE = Limit(2**30, "bytes in the file")
UNPACKED_SIZE = Limit(2**30, "bytes, once unpacked,")
NESTING = Limit(100, "levels of nesting")
VERTICES = Limit(30_000_000, "vertices")
SHAPES = Limit(5_000_000, "shapes")
LINES = Limit(10_000_000, "lines")
PIXELS = Limit(2**28, "pixels")
