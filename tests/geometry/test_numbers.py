from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rectpart.errors import InputError
from rectpart.geometry.numbers import exact, parse_number, spell


@given(st.fractions(max_denominator=10**30))
def test_spelling_and_parsing_are_inverse(value):
    assert parse_number(spell(value)) == value


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_every_double_is_taken_and_comes_back(value):
    assert float(exact(value)) == value
    assert parse_number(repr(value)) == Fraction(repr(value))


@pytest.mark.parametrize(
    ("given_", "value"),
    [
        (np.int8(-3), -3),
        (np.uint64(2**63), 2**63),
        (np.float32(0.1), Fraction(1, 10)),
        (np.float32(2**30 + 128), 2**30 + 128),
        (np.float64(2.0), 2),
        (2.0**70, 2**70),
        (Decimal("1.50"), Fraction(3, 2)),
        (Fraction(4, 2), 2),
        (" −.5 ", Fraction(-1, 2)),
        ("+5.", 5),
        ("1E3", 1000),
    ],
)
def test_numbers_of_every_kind_become_ints_and_fractions(given_, value):
    assert exact(given_) == value
    assert type(exact(given_)) is type(value)


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        *((v, "not a number") for v in (True, None, "", ".", "1_0", "1,5", "0x10", [1], 1j)),
        *((v, "not a finite") for v in (float("nan"), np.inf, Decimal("NaN"), "-Infinity")),
        *((v, "more digits") for v in ("1e999999999", "1e-999999999", "1e" + "9" * 5000)),
        (Decimal("1e999999999"), "more digits"),
        (Fraction(10**500), "more digits"),
        ("1/0", "divides by zero"),
        ("1" * 100_000 + "x", "not a number"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_no_number_is_refused_briefly(value, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        exact(value)
    assert len(str(refusal.value)) < 100
