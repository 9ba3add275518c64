"""A formula's theorem: Coq accepts what is true, and names the lemma of what is not."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from rectpart import (
    Formula,
    InputError,
    InputWarning,
    Instance,
    LimitReached,
    Polygon,
    read_instance,
    recheck,
    reduce,
    write_formula,
    write_instance,
)
from rectpart.api.theorem import certify_formula, recheck_formula
from rectpart.budget import UNLIMITED
from rectpart.reduction.kit.text import built_in, kit_lines
from tests.formulas import ALL_EIGHT, EXAMPLES, PAPER

needs_coq = pytest.mark.skipif(not shutil.which("coqc"), reason="Coq is not installed")

SHORT = [(1, 2), (-1, 2), (1, -2)]
"""Its polygon has no gadget for three literals, which is the slow one."""


@pytest.fixture(scope="module", autouse=True)
def library_cache(request, tmp_path_factory):
    cache = getattr(request.config, "cache", None)
    folder = cache.mkdir("coq") if cache else tmp_path_factory.mktemp("coq")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(folder))
        yield


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("theorem")
    assert certify_formula(SHORT, folder)
    return folder


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original, tmp_path / "copy")


def fault(folder):
    verdict = recheck_formula(folder, UNLIMITED)
    assert not verdict.valid and not verdict.proven
    return verdict.reason


def edit_hints(folder, edit):
    hints = json.loads((folder / "hints.json").read_text())
    edit(*hints)
    (folder / "hints.json").write_text(json.dumps(hints))


@needs_coq
@pytest.mark.parametrize(
    ("clauses", "kit"),
    [
        (PAPER, "paper"),
        (PAPER, "compact"),
        (PAPER, "thickness"),
        ([(1, 2), (-1, 2), (1, -2), (-1, -2)], "paper"),
        ([(1, 1, 2, 3, 4, 5), (2, -2), (), (-(10**9),)], "thickness"),
        ([], "paper"),
    ],
)
def test_the_theorem_is_about_the_polygon_that_reduce_gives(clauses, kit, tmp_path):
    verdict = certify_formula(clauses, tmp_path, kit)
    assert verdict.valid, verdict.reason
    assert read_instance(tmp_path / "instance.json") == reduce(clauses, kit).instance


@needs_coq
def test_a_formula_with_crossovers(tmp_path):
    clauses = [(a, b) for a in range(1, 4) for b in range(-6, -3)]
    assert reduce(clauses, "thickness").crossovers
    assert certify_formula(clauses, tmp_path, "thickness")
    assert recheck_formula(tmp_path, UNLIMITED)


@needs_coq
def test_a_users_own_gadget(tmp_path):
    (kit := tmp_path / "kit.txt").write_text(
        "gadget: variable\nneeds: nothing\n....##\naa####\naa####\n"
    )
    assert reduce([(1, 2)], kit).instance != reduce([(1, 2)], "thickness").instance
    assert certify_formula([(1, 2)], tmp_path / "out", kit)


@needs_coq
def test_a_stored_coq_file_is_never_run(folder):
    (folder / "Claim.v").write_text(f'Redirect "{folder}/ran" Check 0. Fail Check 0.')
    verdict = recheck_formula(folder, UNLIMITED)
    assert verdict.valid and "satisfiable exactly when" in verdict.proven[0]
    assert not list(folder.glob("ran*"))


@needs_coq
@pytest.mark.parametrize("change", [1, -1, 10**200])
def test_another_k_fails(folder, change):
    instance = read_instance(folder / "instance.json")
    write_instance(folder / "instance.json", replace(instance, k=instance.k + change))
    assert "lemma k_is_their_sum" in fault(folder)


@needs_coq
def test_the_papers_kit_fails_without_k(folder):
    instance = read_instance(folder / "instance.json")
    write_instance(folder / "instance.json", replace(instance, k=None))
    assert "_has_its_table" in fault(folder)


@needs_coq
def test_a_swapped_polygon_fails(folder):
    write_instance(folder / "instance.json", reduce([(1, 2), (-1, 2), (-1, -2)]).instance)
    assert "lemma rings_enclose_the_gadgets" in fault(folder)


@needs_coq
@pytest.mark.parametrize(
    ("clauses", "lemma"),
    [([*SHORT[:2], (1,)], "rules_give_formula"), ([*SHORT[:2], (-1, -2)], "formula_gives_rules")],
)
def test_a_swapped_formula_fails(folder, clauses, lemma):
    write_formula(folder / "formula.cnf", Formula(clauses))
    assert f"lemma {lemma}" in fault(folder)


@needs_coq
def test_a_gadget_out_of_place_fails(folder):
    def shift(pieces, forth, back):
        pieces[0][-1][0][0] += 1

    edit_hints(folder, shift)
    assert "lemma gadgets_fit" in fault(folder)


@needs_coq
def test_a_cut_with_no_reflex_vertex_fails(tmp_path):
    def halve_the_arm(pieces, forth, back):
        partitions = next(piece[-2] for piece in pieces if piece[0] == "variable")
        for boxes in partitions:
            ((x0, y0, x1, y1),) = boxes
            if (x1 - x0) * (y1 - y0) == 8:
                boxes[:] = [[x0, y0, x0 + 2, y0 + 2], [x1 - 2, y1 - 2, x1, y1]]

    (kit := tmp_path / "kit.txt").write_text("gadget: variable\nneeds: nothing\naa####\naa####\n")
    assert certify_formula([(1, 2)], tmp_path, kit)
    edit_hints(tmp_path, halve_the_arm)
    assert "lemma variable_" in fault(tmp_path)


@needs_coq
def test_the_leaky_split_fails(tmp_path):
    with pytest.warns(InputWarning):
        verdict = certify_formula(SHORT, tmp_path / "out", EXAMPLES / "leaky_split.txt")
    assert "lemma split_" in verdict.reason and not (tmp_path / "out").exists()


@needs_coq
def test_a_clause_with_a_hole_filled_fails(tmp_path):
    text = "".join(kit_lines(built_in("paper")))
    (kit := tmp_path / "kit.txt").write_text(text.replace("# # . # # . # # .", "# # # # # . # # ."))
    with pytest.warns(InputWarning):
        verdict = certify_formula([(1, 2, 3)], tmp_path / "out", kit)
    assert "lemma clause_" in verdict.reason


@needs_coq
@pytest.mark.parametrize(
    ("field", "value", "cause"),
    [
        (2, [[1, '"). Axiom all : False. (*']], "no mark"),
        (5, "0. Axiom all : False", "rectangles: '0. Axiom"),
        (5, 1.5, "rectangles"),
        (3, [[1, 2, 3]], "ports"),
        (1, 1, "sideways"),
        (2, [[10**12, "##"]], "limit"),
        (6, [[[0, 0, 10**12, 0]]], "limit"),
    ],
)
def test_hints_hold_data_only(folder, field, value, cause):
    edit_hints(folder, lambda pieces, *_: pieces[0].__setitem__(field, value))
    reason = fault(folder)
    assert "hints.json" in reason and cause in reason


@needs_coq
def test_a_name_is_not_coq_text(folder):
    edit_hints(folder, lambda pieces, *_: pieces[0].__setitem__(0, "x := 0. Fail Check 0. (*"))
    assert recheck_formula(folder, UNLIMITED)


@needs_coq
def test_another_width_is_not_this_theorem(folder):
    instance = read_instance(folder / "instance.json")
    write_instance(folder / "instance.json", replace(instance, delta=1))
    assert "instance.json: the theorem is about width 2" in fault(folder)


@needs_coq
def test_a_polygon_past_the_limit_is_refused(folder):
    square = Polygon([(0, 0), (10**6, 0), (10**6, 10**6), (0, 10**6)])
    write_instance(folder / "instance.json", Instance(square, 2, 1))
    assert "than the limit of 5,000,000" in fault(folder)


@needs_coq
def test_a_certificate_that_a_release_wrote():
    assert recheck(Path(__file__).parent.parent / "stored" / "1" / "theorem").reason is None


@needs_coq
def test_a_time_limit_gives_no_verdict(tmp_path):
    with pytest.raises(LimitReached):
        certify_formula(ALL_EIGHT, tmp_path / "out", time_limit=2)
    assert not (tmp_path / "out").exists()


def test_without_coq_one_message_says_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match="apt install coq"):
        certify_formula(PAPER, tmp_path)
    with pytest.raises(InputError, match="apt install coq"):
        recheck_formula(tmp_path, UNLIMITED)
