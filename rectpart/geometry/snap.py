"""Moving coordinates onto a grid, or back to where they were before floats blurred them.

A decimal of up to 15 digits survives a trip through a double, so it is taken as meant. Noise is a
longer one that is the print of a double, and that all but equals a much shorter decimal or
another coordinate. Nothing else moves unless a grid is set.
"""

import warnings
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise, product
from math import floor

from rectpart.errors import InputError, InputWarning
from rectpart.geometry.numbers import Number, Point, divide, exact, spell

# In decimal places below the leading digit of the largest coordinate:
MEANT, BLUR = 14, 13
SHORT = (6, 10), (9, 13)
"""The places of a short decimal, and of the error that is still noise around one."""


def snap(rings: list[Sequence[Point]], grid: Number | float | None) -> list[Sequence[Point]]:
    """The same lists of points, without noise or on the grid. Warns if anything moves."""
    if grid is None:
        if not any(_is_long_double(c) for ring in rings for point in ring for c in point):
            return rings
    elif (grid := checked_grid(grid)) == 0:
        return rings
    axes = [{point[axis] for ring in rings for point in ring} for axis in (0, 1)]
    if grid is None:
        largest = max(max(-min(values), max(values)) for values in axes)
        unit = Fraction(10) ** (Decimal(largest.numerator) / largest.denominator).adjusted()
        xs, ys = (_denoised(values, unit) for values in axes)
    else:
        xs, ys = ({value: _nearest(value, grid) for value in values} for values in axes)
    moves = [(max(a - b, b - a), a, b) for axis in (xs, ys) for a, b in axis.items() if a != b]
    if not moves:
        return rings
    _, old, new = max(moves)
    what = "float noise" if grid is None else f"to the grid of {spell(grid)}"
    message = f"snapped {what}; the longest move is from {spell(old)} to {spell(new)}"
    warnings.warn(message, InputWarning, stacklevel=4)
    return [[(xs.get(x, x), ys.get(y, y)) for x, y in ring] for ring in rings]


def checked_grid(grid: Number | float) -> Number:
    if (step := exact(grid)) < 0:
        raise InputError(f"the grid must not be negative, and it is {spell(step)}")
    return step


def _nearest(value: Number, step: Number) -> Number:
    """Halves go up, so that a shape snaps alike wherever it lies on the grid."""
    return divide(floor(Fraction(value, step) + Fraction(1, 2)) * step, 1)


def _denoised(values: set[Number], unit: Fraction) -> dict[Number, Number]:
    """Where each noisy value belongs."""
    blur = unit / 10**BLUR
    moves = {v: v for v in values if _is_long_double(v) and v % (unit / 10**MEANT)}
    if not moves:
        return moves
    for value, (places, error) in product(moves, SHORT):
        short = _nearest(value, unit / 10**places)
        if abs(Fraction(short - value)) <= unit / 10**error:
            moves[value] = short
    # Noise that found no short decimal, as near a third, joins its neighbours.
    ordered = sorted(values)
    clusters = [ordered[:1]]
    for low, high in pairwise(ordered):
        if high - low > blur:
            clusters.append([])
        clusters[-1].append(high)
    for cluster in clusters:
        home = min((moves.get(v, v) for v in cluster), key=lambda v: (len(spell(v)), v))
        moves.update((value, home) for value in cluster if value in moves)
    return moves


def _is_long_double(value: Number) -> bool:
    """Is this a double, printed to many digits?"""
    if value.denominator == 1 or (10**5 % value.denominator == 0 and abs(value.numerator) < 10**8):
        return False
    if not -(2**53) < value < 2**53 or "/" in (text := spell(value)):
        return False
    places = len(text.partition(".")[2])
    digits = len(text.replace(".", "").lstrip("-0"))
    return digits >= MEANT and round(Fraction(float(value)), places) == value
