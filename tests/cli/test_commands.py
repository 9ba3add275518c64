import io
import json
import shlex
import signal
import subprocess
import sys
import time
from xml.etree import ElementTree

import highspy
import pytest
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

import rectpart as library
from rectpart.cli.main import COMMANDS
from rectpart.sat.solver import solve_formula
from tests.formulas import ALL_EIGHT, EXAMPLES

PAPER = EXAMPLES / "paper.cnf"
ELL = {"outer": [[0, 0], [5, 0], [5, 2], [3, 2], [3, 4], [0, 4]]}


@pytest.fixture(autouse=True)
def in_a_fresh_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ell.json").write_text(json.dumps(ELL))
    library.write_formula("no.cnf", library.Formula([(1,), (-1,)]))
    library.write_formula("dense.cnf", library.Formula([*ALL_EIGHT[:4], (1, 2, 3, 4)]))


def texts(path):
    return {element.text for element in ElementTree.parse(path).iter() if element.text}


def test_the_papers_formula_from_end_to_end(rectpart, tmp_path):
    run = rectpart("check", PAPER, "--out", "out", "--json")
    assert (run.code, run.err) == (0, "")
    assert [run.json[key] for key in ("satisfiable", "th", "agree", "delta")] == [True] * 3 + [2]
    assert library.read_formula(PAPER).satisfied_by(run.json["assignment"])
    assert {"variable", "clause", "turn", "split", "inverter", "shifter"} <= texts(
        "out/polygon.svg"
    )
    assert {"true", "false", "x1∨x2∨x4"} <= texts("out/partition.svg")
    assert {"x4", "C3"} <= texts("out/grid.svg")

    files, k = ("out/instance.json", "out/partition.json"), run.json["k"]
    assert rectpart("verify", *files, "--json").json == {"valid": True, "reason": None}
    assert rectpart("verify", *files, "--k", k - 1).code == 1
    assert len(rectpart("decide", files[0], "--json").json["rectangles"]) == k
    assert rectpart("decide", files[0], "--k", k - 1, "--json").json["rectangles"] is None

    run = rectpart("check", "no.cnf", "--out", "out", "--json", "--pictures", "none")
    assert (run.code, run.json["th"], run.json["assignment"]) == (0, False, None)
    assert not list((tmp_path / "out").glob("partition.*"))


def test_a_moved_rectangle_is_caught(rectpart, tmp_path):
    rectpart("decide", "ell.json", "-o", "p.json")
    assert rectpart("verify", "ell.json", "p.json").code == 0
    first, (x0, y0, x1, y1) = library.read_partition("p.json").rectangles
    (tmp_path / "p.json").write_text(json.dumps({"rectangles": [first, [x0 + 1, y0, x1 + 1, y1]]}))
    run = rectpart("verify", "ell.json", "p.json")
    assert run.code == 1 and f"north-east of ({x0}, {y0})" in run.out


def test_any_cnf_is_made_planar_unless_that_is_refused(rectpart):
    run = rectpart("check", "dense.cnf", "--json")
    assert run.json["agree"] and len(run.json["assignment"]) == 4
    assert "not planar: added" in run.err and "split 1 clause of" in run.err
    assert "dense.cnf: clause 5" in rectpart("check", "dense.cnf", "--strict").err


def test_standard_input_and_output(rectpart, monkeypatch):
    def piped(text, *arguments):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        return rectpart(*arguments)

    formula = rectpart("generate", "planted", "--size", 3).out
    instance = piped(formula, "reduce", "-", "-o", "-", "--kit", "thickness").out
    assert json.loads(instance)["k"] is None
    assert piped(instance, "decide", "-", "--json").json["th"]
    for text in formula, instance:
        assert piped(text, "draw", "-", "-o", "piped.svg").code == 0


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        ("check missing.cnf", 2, "missing.cnf: cannot read it"),
        ("check ell.json", 2, "ell.json: line 1: expected the header"),
        ("check no.cnf --kit papr", 2, "papr: there is no such file, and our kits are"),
        ("check no.cnf --time-limit 0", 2, "the time limit must be positive"),
        ("check no.cnf --time-limit 1e-9", 3, "unknown: the time limit was reached"),
        ("check no.cnf --out ell.json", 2, "cannot write it"),
        ("reduce no.cnf -o no.cnf", 2, "it is the input"),
        ("reduce no.cnf -o i.json --max-vertices 10", 2, "and the limit is 10"),
        ("decide ell.json --delta wide", 2, "--delta"),
        ("decide ell.json --k -1", 2, "k must not be negative"),
        ("decide ell.json --cuts any --k 2", 2, "with no k"),
        ("decide ell.json --memory-limit 1 --engine sat --time-limit 1e-9", 3, "unknown"),
        ("generate nothing --size 3", 2, "there is no family 'nothing'"),
        ("generate planted --size 3 --answer no", 2, "cannot be chosen"),
        ("generate unsatisfiable --size 7 --three", 2, "at least 8 clauses"),
        ("generate diamond --size 99999999999", 2, "size"),
        ("campaign nowhere", 2, "nowhere: this is no folder"),
        ("recheck .", 2, "certificate.json: cannot read it"),
        ("discover nothing", 2, "no gadget named nothing"),
        ("draw no.cnf -o p.txt", 2, "must end in .svg, .png or .pdf"),
    ],
)
def test_one_message_and_the_right_code(rectpart, arguments, code, message):
    run = rectpart(*arguments.split())
    assert (run.code, run.out, run.err.count("\n")) == (code, "", 1)
    assert message in run.err


@pytest.mark.parametrize(
    ("outer", "holes", "place"),
    [
        ([[0, 0], [4, 0], [4, 4], [1, 5]], [], "(4, 4)"),
        ([[0, 0], [4, 0], [4, 4], [0, 4]], [[[2, 1], [6, 1], [6, 2], [2, 2]]], "(4, 1)"),
    ],
)
def test_slanted_edges_and_crossing_rings_are_placed(rectpart, tmp_path, outer, holes, place):
    (tmp_path / "bad.json").write_text(json.dumps({"outer": outer, "holes": holes}))
    run = rectpart("decide", "bad.json")
    assert run.code == 2 and "bad.json" in run.err and place in run.err


def test_the_workbench(rectpart, tmp_path):
    assert rectpart("gadgets", "thickness", "--json").json["valid"]
    run = rectpart("gadgets", EXAMPLES / "leaky_split.txt", "-o", "leak.svg")
    assert run.code == 1 and "fault at HHV" in run.out and "┌───────┐" in run.out
    assert "HVV" in texts("leak.svg")
    (tmp_path / "mine.txt").write_text(rectpart("gadgets", "--source").out)
    assert rectpart("check", PAPER, "--kit", "mine.txt").code == 0


def test_certificates(rectpart, tmp_path):
    assert rectpart("certify", "thickness", "-o", "kit").code == 0
    assert rectpart("decide", "ell.json", "--k", 1, "--certificate", "no").code == 0
    assert rectpart("recheck", "kit").code == rectpart("recheck", "no").code == 0
    (tmp_path / "kit" / "2-wire.drat").write_text("")
    run = rectpart("recheck", "kit", "--json")
    assert (run.code, run.json["valid"]) == (1, False)


@pytest.mark.parametrize("kit", ["paper", "thickness"])
@pytest.mark.parametrize("answer", ["yes", "no"])
def test_exports_keep_the_answer_and_record_their_command(rectpart, tmp_path, answer, kit):
    text = {}
    for kind in "formula", "instance", "dimacs", "wcnf", "mps":
        options = "--size", 3, "--answer", answer, "--kit", kit, "--as", kind
        rectpart("generate", "twins", *options, "-o", f"f.{kind}")
        text[kind] = (tmp_path / f"f.{kind}").read_text()
        line = json.loads(text[kind])["command"] if kind == "instance" else text[kind][2:]
        assert rectpart(*shlex.split(line.splitlines()[0])[1:]).out == text[kind]

    def within(optimum, kind):
        words = text[kind].splitlines()[2].split()
        return optimum is not None and (words[-1] == "solution" or optimum <= int(words[-1]))

    with RC2(WCNF(from_file="f.wcnf")) as maxsat:
        cost = None if maxsat.compute() is None else maxsat.cost
    (highs := highspy.Highs()).silent()
    highs.readModel("f.mps")
    highs.run()
    is_solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    assert cost == (round(highs.getObjectiveValue()) if is_solved else None)
    assert {
        solve_formula(library.read_formula("f.dimacs")) is not None,
        library.decide(library.read_instance("f.instance")).th,
        within(cost, "wcnf"),
        within(cost, "mps"),
    } == {answer == "yes"}


@pytest.mark.parametrize(
    "arguments",
    [
        "ell.json",
        "ell.json --objectives",
        "ell.json --partition p.json",
        "p.json",
        "thickness",
        "no.cnf --view grid",
        "no.cnf --kit thickness",
    ],
)
def test_anything_can_be_drawn(rectpart, tmp_path, arguments):
    rectpart("decide", "ell.json", "-o", "p.json")
    for name, start in ("a.png", b"\x89PNG"), ("a.pdf", b"%PDF"):
        assert rectpart("draw", *arguments.split(), "-o", name).code == 0
        assert (tmp_path / name).read_bytes().startswith(start)


def test_a_gadgets_name_stays_text(rectpart, tmp_path):
    name = "$x_1$ <b> [red]"
    (tmp_path / "g.txt").write_text(f"gadget: {name}\nneeds: a\naa#\naa#\n")
    assert name in rectpart("gadgets", "g.txt", "-o", "g.svg").out
    assert name in texts("g.svg")


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(rectpart, command):
    assert f"Usage: rectpart {command}" in rectpart(command, "--help").out


def test_every_public_name_is_there_and_documented():
    assert all(getattr(library, name).__doc__ for name in library.__all__)


def test_output_does_not_depend_on_the_hash_seed(monkeypatch):
    outputs = set()
    for seed in "1", "2":
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        command = [sys.executable, "-m", "rectpart", "check", "dense.cnf", "--json"]
        outputs.add(subprocess.run(command, capture_output=True, check=True).stdout)
    assert len(outputs) == 1


def test_ctrl_c_in_the_sat_solver_leaves_nothing(tmp_path):
    """Fourteen pigeons stand in for a long check, which prints a line as it starts."""
    script = (
        "import sys, rectpart.api.check, rectpart.cli.main as cli, rectpart.sat.solver as sat;"
        "from rectpart.sat.hard_families import pigeonhole; hard = pigeonhole(13, False);"
        "rectpart.api.check.check = lambda *_, **__: print(flush=True) or sat.solve_formula(hard);"
        "sys.exit(cli.main(['check', 'no.cnf', '--out', 'out']))"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as process:
        process.stdout.readline()
        time.sleep(1)
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read().strip()) == (130, b"")
    assert not (tmp_path / "out").exists()
