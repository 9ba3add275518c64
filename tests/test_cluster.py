"""A Dask cluster's failures are "unknown" or "bad input", and never wait in silence."""

import json
import os
from contextlib import ExitStack

import pytest

from rectpart import InputError, LimitReached
from rectpart.errors import WorkerDied
from rectpart.parallel import run_each
from tests.api.test_campaigns import running, wait_for

pytest.importorskip("distributed")

LOCAL = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"


class Cluster:
    def __init__(self, stack, folder):
        self.stack, self.folder = stack, folder
        contact = folder / "scheduler.json"
        options = "--port", 0, "--scheduler-file", contact
        self.scheduler = stack.enter_context(running("dask", "scheduler", *LOCAL, *options))
        wait_for(lambda: contact.exists() and contact.read_text().rstrip().endswith("}"))
        self.address = json.loads(contact.read_text())["address"]

    def add_worker(self, preload="pass"):
        (script := self.folder / "preload.py").write_text(preload)
        options = "--nthreads", 1, "--no-nanny", "--preload", script
        options += "--local-directory", self.folder
        self.stack.enter_context(running("dask", "worker", self.address, *LOCAL, *options))

    def run(self, function, items, patience=120):
        return run_each(function, items, scheduler=self.address, patience=patience)


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    monkeypatch.setenv("DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES", "0")
    with ExitStack() as stack:
        yield Cluster(stack, tmp_path)


def test_no_worker_is_unknown(cluster, rectpart, tmp_path):
    options = "--scheduler", cluster.address, "--time-limit", 1, "--log", tmp_path / "log"
    run = rectpart("campaign", "--count", 2, *options)
    assert run.code == 3 and "waiting up to 1 s" in run.err and "no worker for 1 s" in run.err


@pytest.mark.parametrize(
    ("preload", "message"),
    [
        ("import sys; sys.modules['rectpart'] = None", "a worker has no rectpart"),
        ("import rectpart; rectpart.__version__ = '0.0.1'", "a worker has rectpart 0.0.1"),
    ],
)
def test_a_worker_needs_the_same_rectpart(cluster, preload, message):
    cluster.add_worker(preload)
    with pytest.raises(InputError, match=message):
        list(cluster.run(abs, [1]))


def test_a_tasks_own_exception_comes_back_and_a_killed_worker_is_unknown(cluster):
    cluster.add_worker()
    with pytest.raises(FileNotFoundError):
        list(cluster.run(os.stat, [cluster.folder / "missing"]))
    with pytest.raises(WorkerDied):
        list(cluster.run(os._exit, [1]))


def test_a_closed_cluster_is_unknown(cluster):
    cluster.add_worker()
    results = cluster.run(abs, range(1000))
    next(results)
    cluster.scheduler.kill()
    with pytest.raises(LimitReached, match="the cluster was closed"):
        list(results)
