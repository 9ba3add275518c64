"""What every command shares: results on standard output, and messages on standard error."""

import io
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

CHECK_FAILED, BAD_INPUT, UNKNOWN, OUR_FAULT, INTERRUPTED = 1, 2, 3, 70, 130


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
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(*header, box=None, pad_edge=False)
    for column in table.columns:
        column.overflow = "fold"
    for row in rows:
        table.add_row(*(Text(plain(cell)) for cell in row))
    Console(width=None if sys.stdout.isatty() else 10_000).print(table)


def tell(message: object) -> None:
    """Print a warning, a note or an error."""
    print(f"rectpart: {plain(message)}", file=sys.stderr)


class _Pipe(io.FileIO):
    """Once its reader has left, what is written to it goes nowhere."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            return len(data)


def outlive_readers() -> None:
    """Let a command finish, with its files and its own exit code, after ``| head`` has left."""
    for name, original in ("stdout", sys.__stdout__), ("stderr", sys.__stderr__):
        if original and getattr(sys, name) is original and not original.isatty():
            original.flush()
            pipe = io.BufferedWriter(_Pipe(original.fileno(), "w", closefd=False))
            is_prompt = name == "stderr" or original.write_through
            text = io.TextIOWrapper(pipe, original.encoding, original.errors, None, is_prompt)
            setattr(sys, name, text)
