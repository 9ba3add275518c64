"""The two ways to end without an answer, and the one way to warn."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import get_args

_WARNINGS_SHOWN = 3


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


@contextmanager
def warnings_at(place: str) -> Iterator[None]:
    """Prefix a place to the warnings within, and pass on only the first few of many."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        yield
    messages = [(str(warning.message), warning.category) for warning in caught]
    if (more := len(messages) - _WARNINGS_SHOWN) > 1:
        messages[_WARNINGS_SHOWN:] = [(f"and {more:,} more warnings", InputWarning)]
    for message, category in messages:
        warnings.warn(f"{place}: {message}".removeprefix(": "), category, stacklevel=6)
