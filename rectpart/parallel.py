"""Independent tasks on all cores, or on a Dask cluster, behind one function."""

import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from itertools import islice
from multiprocessing import active_children, get_context, parent_process
from typing import Any, TypeVar

from rectpart.cluster import Workers, cluster
from rectpart.errors import InputError, WorkerDied
from rectpart.progress import listening

T = TypeVar("T")
R = TypeVar("R")

TASKS_AHEAD = 4
"""Tasks queued for each worker: enough to keep it busy, few enough to keep memory flat."""


def run_each(
    function: Callable[[T], R],
    items: Iterable[T],
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    patience: float | None = None,
) -> Iterator[tuple[T, R]]:
    """Yield each item with its result, once, in the order in which they finish.

    `jobs` is the number of processes, by default one for each core; with 1 the work stays in this
    process. `scheduler` is the address of a Dask scheduler to use instead, which may be without
    workers for `patience` seconds. A task that kills its worker raises `WorkerDied`.
    """
    if jobs is not None and jobs < 1:
        raise InputError(f"the number of jobs must be at least 1, not {jobs}")
    remaining = iter(items)
    if jobs == 1 and scheduler is None:
        for item in remaining:
            with listening(None):
                result = function(item)
            yield item, result
        return
    with cluster(scheduler, patience) if scheduler else _processes(jobs or cores()) as workers:
        running: dict[Future[Any], T] = {}
        while True:
            room = max(TASKS_AHEAD * workers.size() - len(running), 0)
            for item in islice(remaining, room):
                running[workers.submit(function, item)] = item
            if not running:
                return
            for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
                yield running.pop(future), workers.result(future)


def cores() -> int:
    """How many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def _processes(jobs: int) -> Iterator[Workers]:
    others = set(active_children())
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), initializer=_follow_parent)
    try:
        yield Workers(lambda: jobs, pool.submit, Future.result)
    except BrokenProcessPool:
        raise WorkerDied from None
    finally:
        for worker in set(active_children()) - others:
            worker.kill()
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent process, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def exit_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=exit_with_parent, daemon=True).start()
