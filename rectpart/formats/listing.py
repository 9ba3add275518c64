"""Each outcome as the words that the text formats are made of.

Outcomes that are kept in arrays list themselves, without becoming objects.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from rectpart.formats.exact_json import dumps
from rectpart.formats.layout import Layer
from rectpart.geometry.numbers import Number
from rectpart.geometry.snap import Move

_MEASURES = "count", "ink", "width", "optimal", "objective", "bound", "factor", "algorithm"


class Wanted(NamedTuple):
    """What a format needs of each shape, beside its rectangles."""

    spell: Callable[[Number], str]
    measures: bool = False
    polygon: bool = False


class Listing(NamedTuple):
    name: str
    cell: str | None
    layer: Layer | None
    status: str
    rectangles: Sequence[str]
    """The x0, y0, x1 and y1 of one after another."""
    measures: str
    """As members of a JSON object."""
    rings: Sequence[Sequence[str]]
    """The x and y of one vertex after another."""
    points: Sequence[str] = ()
    snapped: Move | None = None


def measure_keys(sliver: Number | None) -> tuple[str, ...]:
    """The attributes of a `Solution` that a record has."""
    return (*_MEASURES, "slivers") if sliver else _MEASURES


def members(record: Mapping[str, object]) -> str:
    """A JSON object without its braces."""
    return dumps(record)[1:-1]
