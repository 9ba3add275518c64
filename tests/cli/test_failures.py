"""Failures keep their meaning, and lose nothing."""

import json
import os
import subprocess
import sys
import time

import highspy
import pytest
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

import rectpart as library
from rectpart import progress
from rectpart.sat.solver import solve_formula
from tests.formulas import EXAMPLES


@pytest.fixture(autouse=True)
def in_a_fresh_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def into_a_closed_pipe(*arguments):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        command = [sys.executable, "-m", "rectpart", *map(str, arguments)]
        return subprocess.run(command, stdout=pipe, stderr=pipe).returncode


def test_a_closed_pipe_changes_neither_the_files_nor_the_exit_code(tmp_path):
    assert into_a_closed_pipe("gadgets", "thickness", "-o", "x.png") == 0
    assert (tmp_path / "x.png").read_bytes().startswith(b"\x89PNG")
    assert into_a_closed_pipe("gadgets", EXAMPLES / "leaky_split.txt") == 1
    assert into_a_closed_pipe("generate", "planted", "--size", 900) == 0
    assert into_a_closed_pipe("check", "missing.cnf") == 2
    assert into_a_closed_pipe("--help") == 0


def test_a_fault_of_ours_is_no_failed_check(rectpart, monkeypatch):
    monkeypatch.setattr("rectpart.api.recheck.recheck", lambda *_, **__: 1 / 0)
    run = rectpart("recheck", ".")
    assert run.code == 70 and "ZeroDivisionError" in run.err


def test_ctrl_c_works_again_after_one_in_the_sat_solver():
    script = """
import os, signal, subprocess, time
from rectpart.sat.hard_families import pigeonhole
from rectpart.sat.solver import solve_formula
hard = pigeonhole(13, False)
solve_formula(pigeonhole(2, False))
for work in [lambda: solve_formula(hard)] * 2 + [lambda: time.sleep(30)]:
    try:
        subprocess.Popen(["sh", "-c", f"sleep 0.5; kill -INT {os.getpid()}"])
        work()
    except KeyboardInterrupt:
        print("interrupted")
"""
    output = subprocess.check_output([sys.executable, "-c", script], text=True, timeout=120)
    assert output.split() == ["interrupted"] * 3


@pytest.mark.parametrize(("delta", "k"), [(2, None), (2, 1), (1, 0), (1, 1), (1, None)])
def test_exports_of_trivial_instances_keep_their_answers(tmp_path, delta, k):
    instance = library.Instance(library.Polygon([(0, 0), (3, 0), (3, 1), (0, 1)]), delta, k)
    for name in "a.mps", "a.wcnf", "a.cnf":
        library.export(name, instance)
    (highs := highspy.Highs()).silent()
    highs.readModel("a.mps")
    highs.run()
    status = (
        highspy.HighsModelStatus.kInfeasible if delta == 2 else highspy.HighsModelStatus.kOptimal
    )
    assert highs.getModelStatus() == status
    with RC2(WCNF(from_file="a.wcnf")) as maxsat:
        assert (maxsat.compute() is None) == (delta == 2)
    assert (solve_formula(library.read_formula("a.cnf")) is not None) == (delta == 1 and k != 0)


def test_each_campaign_finds_a_log_of_its_own(rectpart, tmp_path):
    def log(*options):
        run = rectpart("campaign", "planted", "--size", 1, "--count", 1, "--jobs", 1, *options)
        assert run.code == 0
        return run.out.split()[-1]

    (tmp_path / "mine.txt").write_text("kit: thickness\ngadget: constant\nneeds: a\n#aa\n#aa\n")
    variants = [], ["--kit", "thickness"], ["--kit", "mine.txt"], ["--engine", "sat"]
    logs = [log(*options) for options in variants]
    assert logs[0] == "campaign.jsonl" and len(set(logs)) == 4
    assert [log(*options) for options in variants] == logs
    assert all(len((tmp_path / name).read_text().splitlines()) == 2 for name in logs)


def test_a_hopeless_size_is_refused_from_the_estimate(rectpart):
    run = rectpart("generate", "random", "--size", 70000, "--three", "-o", "big.json")
    assert run.code == 2 and "an estimated 10," in run.err


def test_a_long_job_says_what_it_is_doing(rectpart, monkeypatch, capsys):
    def recheck(*_, **__):
        for step in progress.track(range(3), "checking proofs"):
            progress.bound("ink 7")
            while step == 2 and "2 of 3" not in (line := capsys.readouterr().err):
                time.sleep(0.01)
        raise library.LimitReached(line)

    monkeypatch.setattr("rectpart.api.recheck.recheck", recheck)
    monkeypatch.setattr("rectpart.cli.watcher.FIRST_LINE", 0.05)
    said = rectpart("recheck", ".").err
    assert "s: checking proofs, 2 of 3; so far ink 7; --time-limit limits this" in said


@pytest.mark.parametrize("kind", ["formula", "instance", "dimacs", "wcnf", "mps"])
def test_a_known_answer_is_recorded_with_its_reason(rectpart, kind):
    text = rectpart("generate", "parity", "--size", 2, "--as", kind).out
    assert "construction: the parities add up to odd" in text
    assert {"formula": "c unsatisfiable", "instance": '"answer": "no"'}.get(
        kind, "answer: no"
    ) in text
    assert "known" not in rectpart("generate", "random", "--size", 2, "--as", kind).out


def test_no_engine_reads_a_recorded_answer(rectpart, tmp_path):
    record = rectpart("generate", "twins", "--size", 3, "--as", "instance").json
    (tmp_path / "lie.json").write_text(json.dumps(record | {"answer": "yes"}))
    for engine in "search", "sat":
        assert not rectpart("decide", "lie.json", "--engine", engine, "--json").json["th"]


def test_a_broken_kit_records_no_answer(rectpart):
    options = "--size", 3, "--as", "instance", "--kit", EXAMPLES / "leaky_split.txt"
    assert "answer" not in rectpart("generate", "twins", *options).json
