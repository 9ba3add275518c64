"""The two ways to end without an answer, and the one way to warn."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import get_args


class InputError(ValueError):
    """Bad input. The message reads ``file: place: cause``."""


class LimitReached(Exception):
    """Time or memory ran out. The answer is unknown, which is not "no"."""


class WorkerDied(LimitReached):
    """A task took its process with it. The other tasks may still be done."""

    def __str__(self) -> str:
        return "a worker process died, perhaps for want of memory"


class InputWarning(UserWarning):
    """The input was usable, but had to be mended or guessed at."""


def check_choice(value: object, choices: object) -> None:
    """Raise `InputError` unless the value is one of those that a `Literal` type allows."""
    if value not in get_args(choices):
        raise InputError(f"{value!r:.60} is not one of {', '.join(get_args(choices))}")


@contextmanager
def located(place: object) -> Iterator[None]:
    """Prefix a file or a place in it to any `InputError` raised within.

    >>> with located("f.cnf"), located("line 3"):
    ...     raise InputError("'x' is not a literal")
    Traceback (most recent call last):
    rectpart.errors.InputError: f.cnf: line 3: 'x' is not a literal
    """
    try:
        yield
    except InputError as error:
        error.args = (f"{place}: {error}",)
        raise
