"""Tasks on a Dask cluster, whose failures become "unknown" or "bad input" and never an answer.

A task travels as bytes inside a function that needs nothing of ours. So the scheduler can do
without rectpart, and a worker that lacks it, or has another one, can say so.
"""

import logging
import pickle
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager
from typing import Any, NamedTuple

from rectpart.errors import InputError, LimitReached, WorkerDied
from rectpart.progress import say

PATIENCE = 60
"""Seconds for which a cluster may have no worker, if there is no time limit. It may be starting."""
TIMEOUT = 10
"""Seconds for which a scheduler may be silent."""


class Workers(NamedTuple):
    """A pool of processes, here or elsewhere."""

    size: Callable[[], int]
    submit: Callable[[Callable[[Any], Any], Any], Future[Any]]
    result: Callable[[Future[Any]], Any]


@contextmanager
def cluster(address: str, patience: float | None) -> Iterator[Workers]:
    try:
        import distributed
    except ImportError:
        raise InputError("a scheduler needs Dask: install rectpart with its [dask] extra") from None
    try:
        client = distributed.Client(address, timeout=f"{TIMEOUT}s", set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"{address}: no Dask scheduler answers there ({error})") from None
    with _without_logs(), client:
        yield _Connection(client, address, patience or PATIENCE).workers()


@contextmanager
def _without_logs() -> Iterator[None]:
    """The client logs tracebacks for the failures that we report in a line."""
    logger = logging.getLogger("distributed.client")
    was_disabled, logger.disabled = logger.disabled, True
    try:
        yield
    finally:
        logger.disabled = was_disabled


class _Connection:
    def __init__(self, client: Any, address: str, patience: float) -> None:
        self._client, self._address, self._patience = client, address, patience
        self._executor = client.get_executor(pure=False)
        self._edition, self._run = _portable_functions()
        self._threads = -1
        self._looked, self._staffed = 0.0, time.monotonic()

    def workers(self) -> Workers:
        return Workers(self._size, self._submit, self._result)

    def _size(self) -> int:
        """Asked at least once a second. Tasks are queued even for none, so that some may start."""
        if (now := time.monotonic()) - self._looked >= 1:
            with self._connected():
                threads = sum(self._client.nthreads(callback_timeout=TIMEOUT).values())
            if threads:
                self._staffed = now
            elif now - self._staffed >= self._patience:
                cause = f"the cluster has had no worker for {self._patience:g} s"
                raise LimitReached(f"{self._address}: {cause}")
            elif self._threads:
                say(f"{self._address} has no worker; waiting up to {self._patience:g} s for one")
            self._threads, self._looked = threads, now
        return max(self._threads, 2)

    def _submit(self, function: Callable[[Any], Any], item: Any) -> Future[Any]:
        task = pickle.dumps((function, item))
        with self._connected():
            future: Future[Any] = self._executor.submit(self._run, self._edition, task)
        return future

    def _result(self, future: Future[Any]) -> Any:
        from distributed import KilledWorker

        try:
            with self._connected():
                mismatch, answer = future.result()
        except KilledWorker:
            raise WorkerDied from None
        if mismatch:
            cause = f"a worker has {mismatch}, and needs the same as here: {self._edition}"
            raise InputError(f"{self._address}: {cause}")
        is_raised, value = pickle.loads(answer)
        if is_raised:
            raise value
        return value

    @contextmanager
    def _connected(self) -> Iterator[None]:
        """A task's own exceptions come back as values, so these are the cluster's."""
        lost = LimitReached(f"{self._address}: the cluster was closed, or cannot be reached")
        if self._client.status != "running":
            raise lost
        try:
            yield
        except Exception as error:  # Which one a closed client raises depends on its version.
            if isinstance(error, CancelledError | OSError) or self._client.status != "running":
                raise lost from None
            raise


def _portable_functions() -> tuple[str, Callable[[str, bytes], tuple[str, bytes]]]:
    """Which rectpart is here, and what a worker runs. Local functions are pickled by value."""

    def edition() -> str:
        import hashlib
        from importlib import import_module
        from pathlib import Path

        try:
            package = vars(import_module("rectpart"))
            version, folder = package["__version__"], Path(package["__file__"]).parent
        except (ImportError, KeyError):
            return "no rectpart"
        if "_source_digest" not in package:
            files = sorted([*folder.rglob("*.py"), *folder.rglob("*.txt")], key=Path.as_posix)
            source = "".join(path.read_text("utf-8") for path in files)
            package["_source_digest"] = hashlib.sha256(source.encode()).hexdigest()[:8]
        return f"rectpart {version} ({package['_source_digest']})"

    def run(wanted: str, task: bytes) -> tuple[str, bytes]:
        if (found := edition()) != wanted:
            return found, b""
        function, item = pickle.loads(task)
        try:
            return "", pickle.dumps((False, function(item)))
        except Exception as error:
            return "", pickle.dumps((True, error))

    return edition(), run
