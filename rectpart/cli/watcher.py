"""Long work on standard error: a bar on a terminal, and now and then a line, even when piped."""

import sys
import threading
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Self, TypeVar

from rectpart import progress
from rectpart.cli.console import tell

T = TypeVar("T")

FIRST_BAR, FIRST_LINE, LONGEST_SILENCE = 1, 10.0, 300
"""In seconds. After the first line, each silence is as long as all the work before it."""


@dataclass
class _Loop:
    doing: str
    total: int | None
    done: int = 0

    def __str__(self) -> str:
        return f"{self.doing}, {self.done:,}" + (f" of {self.total:,}" if self.total else " done")


class Watcher:
    """Listens to one command's progress, for as long as it is used as a context."""

    def __init__(self) -> None:
        self.limit = ""
        """A sentence on the option that limits the work."""
        self._loop: _Loop | None = None
        self._finished = threading.Event()

    def __enter__(self) -> Self:
        progress.doing("starting")
        progress.bound(None)
        threading.Thread(target=self._report_now_and_then, daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()

    def say(self, message: str) -> None:
        tell(message)

    def track(self, steps: Iterable[T], doing: str, total: int | None) -> Iterable[T]:
        """Only the outermost loop is counted."""
        progress.doing(doing)
        return steps if self._loop else self._counted(steps, _Loop(doing, total))

    def _counted(self, steps: Iterable[T], loop: _Loop) -> Iterator[T]:
        if self._loop:  # Another has started since this one was made.
            yield from steps
            return
        self._loop = loop
        try:
            for step in _with_bar(steps, loop) if sys.stderr.isatty() else steps:
                yield step
                loop.done += 1
        finally:
            self._loop = None

    def _report_now_and_then(self) -> None:
        began, silence = time.monotonic(), FIRST_LINE
        while not self._finished.wait(silence):
            elapsed = time.monotonic() - began
            tell(f"after {elapsed:.0f} s: {'; '.join(self._status())}")
            silence = min(elapsed, LONGEST_SILENCE)

    def _status(self) -> Iterator[str]:
        loop, (stage, bound) = self._loop, progress.activity()
        if loop:
            yield str(loop)
        if not loop or loop.doing != stage:
            yield stage
        if bound:
            yield f"so far {bound}"
        if self.limit:
            yield self.limit


def _with_bar(steps: Iterable[T], loop: _Loop) -> Iterator[T]:
    patience, remaining = time.monotonic() + FIRST_BAR, iter(steps)
    for step in remaining:
        if time.monotonic() < patience:
            yield step
            continue
        from rich.console import Console
        from rich.progress import Progress, TimeElapsedColumn

        columns = *Progress.get_default_columns(), TimeElapsedColumn()
        console = Console(stderr=True)
        with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
            rest = chain([step], remaining)
            yield from bar.track(rest, loop.total, completed=loop.done, description=loop.doing)
