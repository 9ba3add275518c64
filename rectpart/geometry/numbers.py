"""Exact numbers: integers, and fractions where an integer will not do."""

import re
import reprlib
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from math import lcm
from numbers import Rational, Real

from rectpart.errors import InputError

Number = int | Fraction
Point = tuple[Number, Number]

MAX_DIGITS = 400
"""In a number written out in full, on either side of the point. Every double has fewer."""
TOO_LARGE = 10**MAX_DIGITS

_NUMERAL = re.compile(
    r"([+-]?)(?:(\d++)/(\d++)|(?=\.?\d)(\d*+)\.?(\d*+)(?:[eE]([+-]?\d++))?)", re.ASCII
)
_NOT_FINITE = re.compile(r"[+-]?(s?nan|inf|infinity)", re.IGNORECASE)


@lru_cache(maxsize=2**12)  # Each coordinate of a rectilinear ring comes at least twice.
def parse_number(text: str) -> Number:
    """An integer, a decimal or a fraction.

    >>> parse_number("12"), parse_number("-2.5e-1"), parse_number("7/3")
    (12, Fraction(-1, 4), Fraction(7, 3))
    """
    text = text.strip().replace("−", "-")
    if not (match := _NUMERAL.fullmatch(text)):
        kind = "a finite number" if _NOT_FINITE.fullmatch(text) else "a number"
        raise InputError(f"{quote(text)} is not {kind}")
    sign, above, below, whole, decimals, exponent = match.groups("")
    shift = int(exponent or 0) if len(exponent) < 10 else TOO_LARGE
    longest = max(len(above), len(below), len(whole) + abs(shift), len(decimals) - shift)
    if longest > MAX_DIGITS:
        raise InputError(f"{quote(text)} has more digits than the limit of {MAX_DIGITS}")
    if below:
        if not int(below):
            raise InputError(f"{quote(text)} divides by zero")
        return divide(int(sign + above), int(below))
    digits, places = int(sign + whole + decimals), len(decimals) - shift
    return divide(digits, 10**places) if places > 0 else digits * int(10**-places)


def exact(value: object) -> Number:
    """Any kind of number, or its text. A float that is not whole stands for what it prints as.

    >>> exact(0.1), exact(Decimal("2.0")), exact("1/3")
    (Fraction(1, 10), 2, Fraction(1, 3))
    """
    if isinstance(value, str):
        return parse_number(value)
    if isinstance(value, bool) or not isinstance(value, Decimal | Real):
        raise InputError(f"{quote(value)} is not a number")
    if not isinstance(value, Rational):
        number = parse_number(str(value))
        return int(value) if number.denominator == 1 else number  # type: ignore[arg-type]
    above, below = int(value.numerator), int(value.denominator)
    if abs(above) >= TOO_LARGE * below or below > TOO_LARGE:
        raise InputError(f"a number has more digits than the limit of {MAX_DIGITS}")
    return value if type(value) is Fraction and below > 1 else divide(above, below)


def quote(value: object) -> str:
    """Enough of a user's value to know it by."""
    return reprlib.repr(value)


def divide(value: Number, by: Number) -> Number:
    """The exact quotient, as an `int` if it is whole."""
    quotient = value if by == 1 else Fraction(value, by)
    return quotient.numerator if quotient.denominator == 1 else quotient


def common_denominator(values: Iterable[Number]) -> int:
    """The least factor that scales all the values to integers."""
    return lcm(*{value.denominator for value in values})


def spell(value: Number) -> str:
    """A decimal if there is a finite one, else a fraction.

    >>> spell(7), spell(Fraction(-3, 40)), spell(Fraction(7, 3))
    ('7', '-0.075', '7/3')
    """
    numerator, denominator = value.numerator, value.denominator
    places = denominator.bit_length()
    if denominator == 1 or pow(10, places, denominator):
        return str(value)
    digits = str(abs(numerator) * 10**places // denominator).zfill(places + 1)
    return f"{'-' * (numerator < 0)}{digits[:-places]}.{digits[-places:]}".rstrip("0")


def spell_point(point: Point) -> str:
    return f"({spell(point[0])}, {spell(point[1])})"
