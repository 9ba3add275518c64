"""Exact numbers: integers, and fractions where an integer will not do."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from math import lcm

Number = int | Fraction
Point = tuple[Number, Number]


def divide(value: Number, by: Number) -> Number:
    """The exact quotient, as an `int` if it is whole."""
    quotient = Fraction(value, by)
    return quotient.numerator if quotient.denominator == 1 else quotient


def common_denominator(values: Iterable[Number]) -> int:
    """The least factor that scales all the values to integers."""
    return lcm(*{value.denominator for value in values})


def spell(value: Number) -> str:
    """A decimal if there is a finite one, else a fraction.

    >>> spell(7), spell(Fraction(-3, 40)), spell(Fraction(7, 3))
    ('7', '-0.075', '7/3')
    """
    denominator = value.denominator
    places = denominator.bit_length()
    if denominator == 1 or pow(10, places, denominator):
        return str(value)
    digits = value.numerator * 10**places // denominator
    return f"{Decimal(f'{digits}e-{places}'):f}".rstrip("0")


def spell_point(point: Point) -> str:
    return f"({spell(point[0])}, {spell(point[1])})"
