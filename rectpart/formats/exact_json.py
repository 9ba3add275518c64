"""JSON whose numbers are exact."""

import json
from collections.abc import Mapping
from fractions import Fraction

from rectpart.geometry.numbers import spell


def dumps(value: object) -> str:
    """One line of JSON. A number with no finite decimal becomes a string.

    >>> dumps({"widths": (Fraction(3, 2), Fraction(7, 3))})
    '{"widths": [1.5, "7/3"]}'
    """
    try:
        return json.dumps(value)
    except TypeError:
        if isinstance(value, Fraction):
            return f'"{text}"' if "/" in (text := spell(value)) else text
        if isinstance(value, Mapping):
            return "{" + ", ".join(f"{dumps(k)}: {dumps(v)}" for k, v in value.items()) + "}"
        if isinstance(value, list | tuple):
            return "[" + ", ".join(map(dumps, value)) + "]"
        raise
