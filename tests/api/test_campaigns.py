import json
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager

import psutil
import pytest

from rectpart import Formula, InputError, campaign, check, read_formula, write_formula
from tests.formulas import EXAMPLES, PAPER

LEAKY = EXAMPLES / "leaky_split.txt"


def logged(log):
    return [json.loads(line)["case"] for line in log.read_text().splitlines()[1:]]


def wait_for(condition):
    for _ in range(2400):
        if condition():
            return
        time.sleep(0.05)
    raise TimeoutError


def has_lines(log, count):
    return lambda: log.exists() and log.read_bytes().count(b"\n") > count


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


@contextmanager
def running(module, *arguments):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.mark.parametrize("kit", ["paper", "thickness"])
def test_a_slice_of_the_mixed_campaign(tmp_path, kit):
    found = campaign("mixed", tmp_path / "log.jsonl", count=24, kit=kit, jobs=1)
    assert found.agree
    assert 8 <= sum(not result.satisfiable for result in found.results) < 24


@pytest.mark.filterwarnings("ignore:the table of gadget split")
def test_a_leaky_gadget_is_found_out_and_the_formula_shrunk(tmp_path):
    found = campaign("unsatisfiable", tmp_path / "log.jsonl", count=4, kit=LEAKY, jobs=1)
    assert any(
        result.reason.startswith("no became yes") for result in found.results if result.reason
    )
    text, picture = found.files
    clauses = read_formula(text).clauses
    assert len(clauses) < 10 and not check(clauses, LEAKY).agree
    assert all(check(clauses[:i] + clauses[i + 1 :], LEAKY).agree for i in range(len(clauses)))
    assert "<svg" in picture.read_text()


def test_a_folder_with_a_bad_file_and_a_time_limit(tmp_path):
    write_formula(tmp_path / "in" / "good.cnf.gz", Formula(PAPER))
    (tmp_path / "in" / "bad.cnf").write_text("p cnf 1 1\nx 0\n")
    bad, good = campaign(tmp_path / "in", tmp_path / "a.jsonl", jobs=1).results
    assert (bad.status, good.status) == ("bad input", "agree") and "line 2" in bad.reason
    _, late = campaign(tmp_path / "in", tmp_path / "b.jsonl", jobs=1, time_limit=1e-6).results
    assert (late.status, late.th) == ("unknown", None)


def test_a_line_cut_short_is_done_again(tmp_path):
    first = campaign("planted", log := tmp_path / "log.jsonl", count=3, size=2, jobs=1)
    log.write_bytes(log.read_bytes()[:-20])
    second = campaign("planted", log, count=4, size=2, jobs=1)
    assert second.results[:2] == first.results[:2]
    assert logged(log) == [result.case for result in second.results]


@pytest.mark.parametrize("content", ["my notes", '{"outer": []}\n', "a\nb"])
def test_another_file_is_not_taken_for_a_log(tmp_path, content):
    (log := tmp_path / "log.jsonl").write_text(content)
    with pytest.raises(InputError, match="line 1"):
        campaign("planted", log, count=1, jobs=1)
    assert log.read_text() == content


def test_a_log_is_for_one_kit_and_engine(tmp_path):
    campaign("planted", log := tmp_path / "log.jsonl", count=1, size=1, jobs=1)
    with pytest.raises(InputError, match="the log's engine is 'search', not 'sat'"):
        campaign("planted", log, count=1, size=1, engine="sat")


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGINT])
def test_a_campaign_killed_midway_resumes(tmp_path, how):
    log = tmp_path / "log.jsonl"
    with running("rectpart", "campaign", "--log", log, "--count", 30, "--jobs", 2) as process:
        wait_for(has_lines(log, 3))
        workers = psutil.Process(process.pid).children()
        process.send_signal(how)
        assert process.wait(60) == (130 if how == signal.SIGINT else -how)
    wait_for(lambda: not any(map(is_alive, workers)))
    assert len(logged(log)) < 30
    found = campaign("mixed", log, count=30, jobs=1)
    assert found.agree and sorted(logged(log)) == sorted({r.case for r in found.results})


def test_a_campaign_survives_the_loss_of_a_dask_worker(tmp_path):
    distributed = pytest.importorskip("distributed")
    log, contact = tmp_path / "log.jsonl", tmp_path / "scheduler.json"
    local = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"
    with ExitStack() as stack:

        def start(module, *arguments):
            return stack.enter_context(running(module, *arguments))

        start("dask", "scheduler", *local, "--port", 0, "--scheduler-file", contact)
        wait_for(lambda: contact.exists() and contact.read_text().rstrip().endswith("}"))
        address = json.loads(contact.read_text())["address"]
        options = *local, "--nthreads", 1, "--no-nanny", "--local-directory", tmp_path
        workers = [start("dask", "worker", address, *options) for _ in range(2)]
        with distributed.Client(address) as client:
            client.wait_for_workers(2, timeout=120)
        process = start("rectpart", "campaign", "--log", log, "--count", 40, "--scheduler", address)
        wait_for(has_lines(log, 4))
        workers[0].kill()
        assert len(logged(log)) < 40
        assert process.wait(240) == 0
    assert len(logged(log)) == len(set(logged(log))) == 40


def test_a_campaign_as_in_the_paper_has_a_log_of_its_own(tmp_path):
    log = tmp_path / "log.jsonl"
    assert campaign("mixed", log, count=6, size=5, as_in_paper=True, jobs=1).agree
    with pytest.raises(InputError, match="the log's as_in_paper is True"):
        campaign("mixed", log, count=6, size=5, jobs=1)
