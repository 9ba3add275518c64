"""Where the records of an OASIS file are written down, until all of it has been read."""

from array import array
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from rectpart.formats.layouts.library import Repetition
from rectpart.formats.layouts.oasis.stream import Damage, Stream
from rectpart.geometry.arrays import Integers

_PAIRS = "origin", "layer", "extensions"

Name = bytes | int
"""A name, or its number."""


class StringNumber(NamedTuple):
    number: int


Values = tuple[int | float | bytes | StringNumber, ...]


class RawProperty(NamedTuple):
    name: Name
    values: Values
    standard: bool


class Table:
    """The elements of one kind. A row has its cell, its origin, and the columns of the kind."""

    def __init__(self, *columns: str) -> None:
        names = "holder", "origin", *columns
        self._columns = [(name, (2,) if name in _PAIRS else ()) for name in names]
        self.numbers = array("q")
        """The rows, end to end."""
        self.count = 0
        self.repetitions: dict[int, Repetition] = {}
        self.properties: defaultdict[int, list[RawProperty]] = defaultdict(list)
        self.x = self.y = 0
        """Modal, for placements and for texts. All shapes share those of the polygons."""

    def by_column(self) -> dict[str, Integers]:
        rows = np.frombuffer(
            self.numbers, [(name, np.int64, shape) for name, shape in self._columns]
        )
        return {name: rows[name] for name, _ in self._columns}


class Names:
    """One kind of name record. They are numbered either all in turn, or all explicitly."""

    def __init__(self, record: str) -> None:
        self.record = record
        self.by_number: dict[int, bytes] = {}
        self._explicit: bool | None = None

    def read(self, stream: Stream, explicit: bool) -> int:
        if self._explicit not in (None, explicit):
            raise Damage(f"some {self.record} records have a number, and some have none")
        self._explicit = explicit
        name = stream.string()
        number = stream.unsigned() if explicit else len(self.by_number)
        if self.by_number.setdefault(number, name) != name:
            raise Damage(f"two {self.record} records have the number {number}")
        return number

    def __getitem__(self, name: Name) -> bytes:
        if isinstance(name, bytes):
            return name
        if name not in self.by_number:
            raise Damage(f"no {self.record} record has the number {name}")
        return self.by_number[name]
