"""Moving numbers onto a grid, or back to where they were before floats blurred them.

A decimal of up to 15 digits survives a trip through a double, so it is taken as meant, and so is a
fraction. Noise is a longer decimal that is the print of a double, and that all but equals a much
shorter decimal or another coordinate. Nothing else moves unless a grid is set.
"""

import warnings
from bisect import bisect_left
from collections.abc import Iterable, Sequence, Set
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from math import floor
from numbers import Rational
from typing import NamedTuple

from rectpart.errors import InputError, InputWarning
from rectpart.geometry.numbers import Number, Point, divide, exact, spell

Grid = Number | float | None
"""A step to snap everything to; None to snap float noise only, and 0 to snap nothing."""

# In decimal places below the leading digit of the largest coordinate:
MEANT, BLUR, NOISE = 14, 13, 10
SHORT = (9, BLUR), (6, NOISE)
"""The places of a short decimal, and of the error that is still noise around one."""


class Move(NamedTuple):
    """A number as it was given, and as it is used."""

    old: Number
    new: Number

    @property
    def length(self) -> Number:
        return max(self.new - self.old, self.old - self.new)

    def __str__(self) -> str:
        return f"from {spell(self.old)} to {spell(self.new)}"


class Snapped(NamedTuple):
    rings: list[Sequence[Point]]
    move: Move | None
    """The longest, if anything moved."""


def longest(moves: Iterable[Move | None]) -> Move | None:
    real = (move for move in moves if move and move.length)
    return max(real, key=lambda move: (move.length, move), default=None)


def snapped_key(move: Move | None) -> dict[str, object]:
    """What a JSON result says of a move: nothing if there was none."""
    return {"snapped": {"from": move.old, "to": move.new}} if move else {}


def is_fraction(given: object) -> bool:
    """Whether a number was given as a ratio of integers, which no float arithmetic leaves."""
    return given.denominator != 1 if isinstance(given, Rational) else "/" in str(given)


def may_be_noise(given: object, value: Number) -> bool:
    """Whether the value is a double printed to many digits, and was not given as a fraction.

    >>> [may_be_noise(given, exact(given)) for given in (0.3, 3 * 0.1, exact(3 * 0.1))]
    [False, True, False]
    """
    return is_long_double(value) and not is_fraction(given)


def is_long_double(value: Number) -> bool:
    if value.denominator == 1 or (10**5 % value.denominator == 0 and abs(value.numerator) < 10**8):
        return False
    if not -(2**53) < value < 2**53 or "/" in (text := spell(value)):
        return False
    places = len(text.partition(".")[2])
    digits = len(text.replace(".", "").lstrip("-0"))
    return digits >= MEANT and round(Fraction(float(value)), places) == value


def snapped(
    rings: list[Sequence[Point]], grid: Grid, doubles: Set[Number] = frozenset()
) -> Snapped:
    """The same lists of points, on the grid or without noise. Warns if anything moves.

    `doubles` are the coordinates that `may_be_noise`. With no grid, no other moves.
    """
    step = None if grid is None else checked_grid(grid)
    if step == 0 or (step is None and not doubles):
        return Snapped(rings, None)
    axes = _coordinates(rings)
    if step is None:
        xs, ys = (_denoised(values, doubles, _unit(axes)) for values in axes)
    else:
        xs, ys = ({value: _nearest(value, step) for value in values} for values in axes)
    if not (move := longest(Move(*pair) for axis in (xs, ys) for pair in axis.items())):
        return Snapped(rings, None)
    what = "float noise" if step is None else f"to the grid of {spell(step)}"
    warnings.warn(f"snapped {what}; the longest move is {move}", InputWarning, stacklevel=4)
    return Snapped([[(xs.get(x, x), ys.get(y, y)) for x, y in ring] for ring in rings], move)


def denoised_length(length: Number, is_noisy: bool, shapes: Iterable[Snapped]) -> Number:
    """A least side, as it was meant beside these shapes.

    If it is noisy it goes to its short decimal. Then it comes down to any distance between two
    coordinates that falls short of it by no more than its own noise and theirs. So a side that was
    long enough before the noise was snapped is still long enough.
    """
    meant = _shortened(length, _unit([{length}])) if is_noisy else length
    for rings, move in shapes:
        axes = _coordinates(rings)
        unit = _unit(axes)
        slack = unit / 10**BLUR if is_noisy else 0
        if move and move.length <= unit / 10**NOISE:  # A longer move was to a grid.
            slack += 2 * move.length
        for values in map(sorted, axes):
            for index, low in enumerate(values):
                above = bisect_left(values, low + length - slack, index + 1)
                if above < len(values):
                    meant = min(meant, values[above] - low)
    return divide(meant, 1)


def checked_grid(grid: Number | float) -> Number:
    if (step := exact(grid)) < 0:
        raise InputError(f"the grid must not be negative, and it is {spell(step)}")
    return step


def _coordinates(rings: list[Sequence[Point]]) -> list[set[Number]]:
    """Every x, and every y."""
    return [{point[axis] for ring in rings for point in ring} for axis in (0, 1)]


def _unit(axes: list[set[Number]]) -> Fraction:
    """The power of ten of the largest value's leading digit."""
    largest = max(max(-min(values), max(values)) for values in axes)
    return Fraction(10) ** (Decimal(largest.numerator) / largest.denominator).adjusted()


def _nearest(value: Number, step: Number) -> Number:
    """Halves go up, so that a shape snaps alike wherever it lies on the grid."""
    return divide(floor(Fraction(value, step) + Fraction(1, 2)) * step, 1)


def _shortened(value: Number, unit: Fraction) -> Number:
    """The short decimal that the value is noise around, or else the value."""
    for places, error in SHORT:
        short = _nearest(value, unit / 10**places)
        if Move(value, short).length <= unit / 10**error:
            return short
    return value


def _denoised(values: set[Number], doubles: Set[Number], unit: Fraction) -> dict[Number, Number]:
    """Where each noisy value belongs."""
    noisy = (value for value in values & doubles if value % (unit / 10**MEANT))
    if not (moves := {value: _shortened(value, unit) for value in noisy}):
        return moves
    # Noise that found no short decimal, as near a third, joins its neighbours.
    ordered = sorted(values)
    clusters = [ordered[:1]]
    for low, high in pairwise(ordered):
        if high - low > unit / 10**BLUR:
            clusters.append([])
        clusters[-1].append(high)
    for cluster in clusters:
        home = min((moves.get(v, v) for v in cluster), key=lambda v: (len(spell(v)), v))
        moves.update((value, home) for value in cluster if value in moves)
    return moves
