import shlex

import pytest

from rectpart import Formula, write_formula
from tests.formulas import PAPER


@pytest.fixture(autouse=True)
def in_a_fresh_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_formula("no.cnf", Formula([(1,), (-1,)]))
    write_formula("paper.cnf", Formula(PAPER))


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        ("no.cnf --view partition -o p.svg", "no: it takes at least"),
        ("no.cnf --view partition --kit thickness -o p.svg", "cannot be cut"),
        ("paper.cnf --assignment '-1, ¬x2 x4' -o p.svg", "x4 = true"),
        ("paper.cnf --assignment '' --as-in-paper -o p.svg", "2 too many"),
        ("paper --gadget inverter --no-title -o p.svg", "HH: forbidden"),
        ("paper.cnf --assignment 3 -o p.html", '"assignment":[3]'),
    ],
)
def test_what_is_drawn(rectpart, tmp_path, arguments, shown):
    assert rectpart("draw", *shlex.split(arguments)).code == 0
    (written,) = tmp_path.glob("p.*")
    assert shown in written.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("paper.cnf --assignment 1,yes -o p.svg", "'yes' is not a literal"),
        ("paper.cnf --assignment 9 -o p.svg", "there is no x9"),
        ("paper.cnf --gadget wire -o p.svg", "--gadget is for a kit"),
        ("paper.cnf --view grid -o p.html", "a page holds every view"),
        ("paper --gadget knot -o p.svg", "no gadget named 'knot', only variable, wire"),
        ("paper -o p.html", "paper: a page is for a formula"),
        ("paper --as-in-paper -o p.svg", "--as-in-paper is for a formula"),
    ],
)
def test_what_is_refused(rectpart, tmp_path, arguments, message):
    run = rectpart("draw", *arguments.split())
    assert (run.code, run.err.count("\n")) == (2, 1) and message in run.err
    assert not list(tmp_path.glob("p.*"))
