"""The hints of a formula's theorem as JSON: nested lists, in the order of the fields of `Hints`."""

import json
from functools import cache
from typing import Any, cast, get_args, get_origin, get_type_hints

from rectpart.errors import InputError, located
from rectpart.formats.exact_json import loads
from rectpart.formats.files import PathLike, read_text
from rectpart.verify.theorem.hints import Hints

_LARGEST = 10**18


def hints_text(hints: Hints) -> str:
    return json.dumps(hints, separators=(",", ":")) + "\n"


def read_hints(path: PathLike) -> Hints:
    """Only the shape of the data is checked here. Whether it proves anything is for Coq to say."""
    text = read_text(path)
    with located(path):
        return cast(Hints, _as(Hints, loads(text), "the hints"))


@cache
def _fields(kind: Any) -> tuple[tuple[str | None, Any], ...]:
    """Of a tuple, with their names if they have any."""
    if get_origin(kind) is tuple:
        return tuple((None, field) for field in get_args(kind))
    return tuple(get_type_hints(kind).items())


def _as(kind: Any, value: object, name: str) -> object:
    """The value as one of this type. The recursion is as deep as the type."""
    if kind in (bool, int, str):
        if type(value) is kind and not (isinstance(value, int) and abs(value) > _LARGEST):
            return value
    elif get_origin(kind) is list:
        if isinstance(value, list):
            return [_as(get_args(kind)[0], item, name) for item in value]
    elif isinstance(value, list) and len(value) == len(fields := _fields(kind)):
        pairs = zip(fields, value, strict=True)
        items = [_as(field, item, label or name) for (label, field), item in pairs]
        return tuple(items) if get_origin(kind) is tuple else kind(*items)
    raise InputError(f"{name}: {value!r:.40} is not of the form that certify writes")
