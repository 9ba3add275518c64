"""What every command shares: options, results on standard output, progress on standard error."""

import sys
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import TypeVar

from rich.console import Console
from rich.progress import Progress, TimeElapsedColumn
from rich.table import Table
from rich.text import Text

T = TypeVar("T")

CHECK_FAILED, BAD_INPUT, UNKNOWN, INTERRUPTED = 1, 2, 3, 130


def plain(text: object) -> str:
    """Users' text, with anything that could steer a terminal spelled out."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in str(text))


def show(*lines: object) -> None:
    """Print results for people."""
    for line in lines:
        print(plain(line))


def show_json(record: Mapping[str, object]) -> None:
    """Print one result as one line of JSON, with exact numbers."""
    from rectpart.formats.exact_json import dumps

    print(dumps(record))


def show_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    table = Table(*header, box=None, pad_edge=False)
    for column in table.columns:
        column.overflow = "fold"
    for row in rows:
        table.add_row(*(Text(plain(cell)) for cell in row))
    Console(width=None if sys.stdout.isatty() else 10_000).print(table)


def tell(message: object) -> None:
    """Print a warning, a note or an error."""
    print(f"rectpart: {plain(message)}", file=sys.stderr)


class Bars:
    """Shows a progress bar on a terminal, for work that has already taken a second."""

    def __init__(self) -> None:
        self._busy = False

    def say(self, message: str) -> None:
        tell(message)

    def track(self, steps: Iterable[T], doing: str, total: int | None) -> Iterable[T]:
        return steps if self._busy or not sys.stderr.isatty() else self._track(steps, doing, total)

    def _track(self, steps: Iterable[T], doing: str, total: int | None) -> Iterator[T]:
        patience = time.monotonic() + 1
        remaining = iter(steps)
        for done, step in enumerate(remaining):
            if time.monotonic() < patience or self._busy:
                yield step
                continue
            columns = *Progress.get_default_columns(), TimeElapsedColumn()
            self._busy = True
            try:
                with Progress(
                    *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
                ) as bar:
                    yield from bar.track(
                        chain([step], remaining), total, completed=done, description=doing
                    )
            finally:
                self._busy = False
