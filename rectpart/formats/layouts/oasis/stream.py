"""The values that OASIS records are made of: integers, reals, strings, steps and repetitions."""

import re
import struct
from functools import lru_cache
from itertools import accumulate

import numpy as np

from rectpart.errors import InputError
from rectpart.formats.layouts.library import FARTHEST, Lattice, Repetition, Scatter, Vector

DIRECTIONS = (1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)
"""In the order in which a step numbers them."""
FIRST_GENERAL_LIST, LAST_LIST = 4, 5
"""The types of point list whose steps may go anywhere, and then take two integers."""

_LONGEST_INTEGER = 7 * 20
"""In bits. Past them there may only be padding, as KLayout writes to fill its END record."""
_PADDING = re.compile(rb"\x80+\0")
_MOST_IN_A_ROW = 2**31
_INTEGER = rb"[\x80-\xff]*[\0-\x7f]"
_ODD_BYTE = b"[%s]" % re.escape(bytes(range(1, 256, 2)))
_EVEN_BYTE = b"[%s]" % re.escape(bytes(range(0, 256, 2)))
_GENERAL_STEP = b"(?=%s)%s|(?=%s)%s%s" % (_EVEN_BYTE, _INTEGER, _ODD_BYTE, _INTEGER, _INTEGER)
_AT_ONCE = 512
"""How many steps one regular expression skips."""


class Damage(Exception):
    """The bytes break a rule of the format. Whoever catches this knows where."""


def too_far() -> InputError:
    return InputError("a coordinate is beyond the limit of 2^50 database units")


class Stream:
    """Bytes, and a place in them. Reading past their end raises `IndexError`."""

    __slots__ = ("at", "data")

    def __init__(self, data: bytes, at: int = 0) -> None:
        self.data, self.at = data, at

    def byte(self) -> int:
        self.at += 1
        return self.data[self.at - 1]

    def take(self, size: int) -> bytes:
        self.at += size
        if self.at > len(self.data):
            raise IndexError
        return self.data[self.at - size : self.at]

    def unsigned(self) -> int:
        """Seven bits to a byte, the lowest first. The top bit says that another byte follows."""
        data, at = self.data, self.at
        value = byte = data[at]
        shift = 0
        while byte > 127:
            at += 1
            shift += 7
            byte = data[at]
            value += byte - 1 << shift  # Less the top bit of the byte before.
            if shift > _LONGEST_INTEGER and byte > 127:
                if not (padding := _PADDING.match(data, at)):
                    raise Damage("an integer is too large")
                self.at = padding.end()
                return value - (byte << shift)
        self.at = at + 1
        return value

    def signed(self) -> int:
        value = self.unsigned()
        return -(value >> 1) if value & 1 else value >> 1

    def string(self) -> bytes:
        return self.take(self.unsigned())

    def real(self, kind: int | None = None) -> float:
        kind = self.unsigned() if kind is None else kind
        sign = -1 if kind % 2 else 1
        match kind:
            case 0 | 1:
                return float(sign * self.unsigned())
            case 2 | 3 | 4 | 5:
                numerator = self.unsigned() if kind >= 4 else 1
                if not (denominator := self.unsigned()):
                    raise Damage("a number is divided by zero")
                return sign * numerator / denominator
            case 6:
                return float(*struct.unpack("<f", self.take(4)))
            case 7:
                return float(*struct.unpack("<d", self.take(8)))
        raise Damage(f"there is no type {kind} of real number")

    def step(self) -> Vector:
        """What the standard calls a g-delta."""
        value = self.unsigned()
        if value & 1:
            return -(value >> 2) if value & 2 else value >> 2, self.signed()
        across, up = DIRECTIONS[value >> 1 & 7]
        return across * (value >> 4), up * (value >> 4)

    def interval(self) -> tuple[int, int | None]:
        match kind := self.unsigned():
            case 0:
                return 0, None
            case 1:
                return 0, self.unsigned()
            case 2:
                return self.unsigned(), None
            case 3:
                return (only := self.unsigned()), only
            case 4:
                return self.unsigned(), self.unsigned()
        raise Damage(f"there is no type {kind} of interval")

    def point_list(self) -> tuple[int, bytes]:
        """Its type and its steps. They are only skipped here, and decoded in bulk later."""
        kind, count = self.unsigned(), self.unsigned()
        if kind > LAST_LIST:
            raise Damage(f"there is no type {kind} of point list")
        start = self.at
        while count > 0:
            steps = _steps(count if count < _AT_ONCE else _AT_ONCE, kind >= FIRST_GENERAL_LIST)
            if not (match := steps.match(self.data, self.at)):
                raise IndexError
            self.at = match.end()
            count -= _AT_ONCE
        return kind, self.data[start : self.at]

    def repetition(self) -> Repetition | None:
        """None stands for the repetition before."""
        if not (kind := self.unsigned()):
            return None
        if kind > 11:
            raise Damage(f"there is no type {kind} of repetition")
        count = self.unsigned() + 2
        match kind:
            case 1:
                rows = self.unsigned() + 2
                return _lattice(count, rows, (self.unsigned(), 0), (0, self.unsigned()))
            case 2:
                return _lattice(count, 1, (self.unsigned(), 0), (0, 0))
            case 3:
                return _lattice(1, count, (0, 0), (0, self.unsigned()))
            case 8:
                return _lattice(count, self.unsigned() + 2, self.step(), self.step())
            case 9:
                return _lattice(count, 1, self.step(), (0, 0))
        grid = self.unsigned() if kind in (5, 7, 11) else 1
        if count - 1 > len(self.data) - self.at:
            raise IndexError
        if kind in (4, 5):
            steps = [(self.unsigned(), 0) for _ in range(count - 1)]
        elif kind in (6, 7):
            steps = [(0, self.unsigned()) for _ in range(count - 1)]
        else:
            steps = [self.step() for _ in range(count - 1)]
        return _scatter(steps, grid)


@lru_cache(maxsize=2 * _AT_ONCE)
def _steps(count: int, general: bool) -> re.Pattern[bytes]:
    return re.compile(b"(?:%s){%d}" % (_GENERAL_STEP if general else _INTEGER, count))


def _lattice(columns: int, rows: int, column_step: Vector, row_step: Vector) -> Lattice:
    if max(columns, rows) >= _MOST_IN_A_ROW:
        raise InputError("a repetition has more copies in a row than the limit of 2^31")
    lattice = Lattice(columns, rows, column_step, row_step)
    if max(map(abs, lattice.bounds)) >= FARTHEST:
        raise too_far()
    return lattice


def _scatter(steps: list[Vector], grid: int) -> Scatter:
    xs, ys = (list(accumulate(along, initial=0)) for along in zip(*steps, strict=True))
    if max(grid, 1) * max(1, max(xs), -min(xs), max(ys), -min(ys)) >= FARTHEST:
        raise too_far()
    return Scatter(grid * np.array([xs, ys], np.int64).T)
