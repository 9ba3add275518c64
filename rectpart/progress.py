"""Long work reports its progress here. Nobody listens, unless the command line does."""

from collections.abc import Iterable, Iterator, Sized
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, Protocol, TypeVar

T = TypeVar("T")


class Listener(Protocol):
    def track(self, steps: Iterable[T], doing: str, total: int | None) -> Iterable[T]: ...

    def say(self, message: str) -> None: ...


_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


class Activity(NamedTuple):
    """What this process last said that it was doing, for a watcher on another thread."""

    stage: str = "working"
    bound: str | None = None


_activity = Activity()


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    """Send progress to `listener` within the block; None silences it."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def track(steps: Iterable[T], doing: str, total: int | None = None) -> Iterable[T]:
    """The same steps, with a progress bar if they turn out to take long."""
    if (listener := _listener.get()) is None:
        return steps
    return listener.track(steps, doing, len(steps) if isinstance(steps, Sized) else total)


def say(message: str) -> None:
    """Tell the user one line about the work in hand."""
    if listener := _listener.get():
        listener.say(message)


def doing(stage: str) -> None:
    """Name a stage that has no steps to count. The user hears of it only if the job is long."""
    global _activity
    _activity = _activity._replace(stage=stage)


def bound(known: str | None) -> None:
    """State what is proven so far, such as "ink 131, and at least 120". None withdraws it."""
    global _activity
    _activity = _activity._replace(bound=known)


def activity() -> Activity:
    return _activity
