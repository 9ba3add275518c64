"""JSON whose numbers are exact, and whose size and depth are bounded before it is parsed."""

import json
import re
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from fractions import Fraction
from typing import Any

from rectpart.bulk import in_bulk
from rectpart.errors import InputError, located
from rectpart.formats import limits
from rectpart.geometry.numbers import MAX_DIGITS, exact, parse_number, quote, spell

FORMAT_VERSION = 1
"""Stored under ``format_version`` in the files that we write."""

_SHORT = 16
_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_TOKEN = re.compile(rf"{_STRING}|[\[\]{{}}]|-?(?:\d[\d.eE+-]*|NaN|Infinity)")
_AS_SQUARE = bytes.maketrans(b"{}", b"[]")
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))


def dumps(value: object) -> str:
    """One line of JSON. A number with no finite decimal becomes a string.

    >>> dumps({"widths": (Fraction(3, 2), Fraction(7, 3))})
    '{"widths": [1.5, "7/3"]}'
    """
    if type(value) is Fraction:
        text = spell(value)
        return f'"{text}"' if "/" in text else text
    if type(value) is int:
        return str(value)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{dumps(str(k))}: {dumps(v)}" for k, v in value.items()) + "}"
    if not isinstance(value, list | tuple):
        return json.dumps(value)
    if len(value) > _SHORT:
        with suppress(TypeError):  # Far faster, unless there is a fraction somewhere.
            return json.dumps(value)
    return "[" + ", ".join(map(dumps, value)) + "]"


def loads(text: str, *, number: Callable[[str], object] = parse_number, line: int = 1) -> Any:
    """Parse JSON. A message names the line, counting from `line`, and the column.

    `number` gets the text of each number that is not a plain integer.

    >>> loads('{"delta": 0.1}')
    {'delta': Fraction(1, 10)}
    >>> loads('[1, 1e9999]')
    Traceback (most recent call last):
    rectpart.errors.InputError: line 1, column 5: '1e9999' has more digits than the limit of 400
    """
    if _is_too_deep(text):
        _find_fault(text, str, line)
    try:
        with in_bulk():
            return json.loads(
                text, parse_float=number, parse_constant=number, object_pairs_hook=_object
            )
    except json.JSONDecodeError as error:
        if not text.strip():
            raise InputError("the file is empty") from None
        truncated = not text[error.pos :].strip() or error.msg.startswith("Unterminated")
        cause = "the JSON is truncated" if truncated else f"this is not JSON: {_lower(error.msg)}"
        raise InputError(f"{place_in(text, error.pos, line)}: {cause}") from None
    except ValueError:
        _find_fault(text, number, line)
        raise


def check_version(version: object) -> None:
    """Refuse a file from a later rectpart. None is a file that someone else wrote."""
    with located("format_version"):
        if version is not None and (number := exact(version)) > FORMAT_VERSION:
            raise InputError(
                f"the file has version {spell(number)}, and this rectpart reads up to "
                f"{FORMAT_VERSION}; upgrade it"
            )


def place_in(text: str, offset: int, first_line: int = 1) -> str:
    line = first_line + text.count("\n", 0, offset)
    column = offset - text.rfind("\n", 0, offset)
    return f"line {line}, column {column}"


def _lower(message: str) -> str:
    return message[0].lower() + message[1:].removesuffix(" at")


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    if len(members := dict(pairs)) < len(pairs):
        ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
        raise InputError(f"the key {quote(key)} occurs twice in one object")
    return members


def _is_too_deep(text: str) -> bool:
    """Peel the innermost brackets off, a level at a time. Errs towards yes on broken text."""
    bare = re.sub(_STRING, "", text).encode("ascii", "ignore")
    brackets = bare.translate(_AS_SQUARE, _NOT_BRACKETS)
    limits.VERTICES.check(brackets.count(b"[]"))
    for level in range(limits.NESTING.most):
        if b"[]" not in brackets:
            return level + brackets.count(b"[") > limits.NESTING.most
        brackets = brackets.replace(b"[]", b"")
    return bool(brackets)


def _find_fault(text: str, number: Callable[[str], object], line: int) -> None:
    """Go through the text slowly, to say where it passes a limit."""
    depth = 0
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token in "[{":
            depth += 1
        elif token in "]}":
            depth -= 1
        try:
            limits.NESTING.check(depth)
            if token[0] not in '"[]{}':
                parse = parse_number if len(token) > MAX_DIGITS else number
                parse(token)
        except InputError as error:
            raise InputError(f"{place_in(text, match.start(), line)}: {error}") from None
