"""What every command shares: results on standard output, and messages on standard error."""

import io
import sys
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest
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
    from rich.cells import cell_len, set_cell_size

    lines = [list(header), *([plain(cell) for cell in row] for row in rows)]
    widths = [max(map(cell_len, column)) for column in zip_longest(*lines, fillvalue="")]
    for line in lines:
        print("  ".join(map(set_cell_size, line, widths)).rstrip())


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
