"""Time and memory limits, which long work polls."""

import math
import os
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Self, TypeVar

import psutil

from rectpart.errors import InputError, LimitReached

T = TypeVar("T")

MEGABYTE = 2**20

_next_check = 0.0
"""Shared by all loops, so that many short ones cost no more than one long one."""


@cache
def _default_memory() -> float:
    return 0.8 * psutil.virtual_memory().total


@cache
def _process(pid: int) -> psutil.Process:
    return psutil.Process(pid)


def _resident() -> int:
    return int(_process(os.getpid()).memory_info().rss)


@dataclass(frozen=True, slots=True)
class Budget:
    """A deadline on the monotonic clock, and a ceiling in bytes on this process's memory."""

    deadline: float = math.inf
    memory: float | None = None
    """None stands for four fifths of the machine's memory."""

    @classmethod
    def start(cls, time_limit: float | None = None, memory_limit: float | None = None) -> Self:
        """Start the clock. The limits are in seconds and in megabytes."""
        for name, limit in ("time", time_limit), ("memory", memory_limit):
            if limit is not None and not limit > 0:
                raise InputError(f"the {name} limit must be positive, not {limit}")
        return cls(
            math.inf if time_limit is None else time.monotonic() + time_limit,
            None if memory_limit is None else memory_limit * MEGABYTE,
        )

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.deadline - time.monotonic())

    def check(self, about_to_allocate: float = 0) -> None:
        """Raise `LimitReached` if a limit is passed, or would be by so many more bytes.

        A call costs some tens of microseconds.
        """
        if time.monotonic() >= self.deadline:
            raise LimitReached("the time limit was reached")
        ceiling = _default_memory() if self.memory is None else self.memory
        if (needed := _resident() + about_to_allocate) > ceiling:
            raise LimitReached(
                f"about {needed / MEGABYTE:,.0f} MB of memory are needed, "
                f"and the limit is {ceiling / MEGABYTE:,.0f} MB"
            )

    def paced(self, steps: Iterable[T]) -> Iterator[T]:
        """The same steps, with a `check` every few hundredths of a second."""
        global _next_check
        for step in steps:
            if (now := time.monotonic()) >= _next_check or now >= self.deadline:
                _next_check = now + 0.02
                self.check()
            yield step


UNLIMITED = Budget()
