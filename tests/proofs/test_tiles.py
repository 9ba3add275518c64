"""The tiles of the theorems for every formula: they are our kits', and their checks can fail."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from rectpart import Formula, decide, read_instance, write_formula
from rectpart.verify.theorem.coqc import LIBRARY

PROOFS = Path(__file__).parents[2] / "proofs"
KITS = "paper", "thickness"

needs_build = pytest.mark.skipif(
    not (shutil.which("coqc") and (PROOFS / "Theorems.vo").exists()),
    reason="this needs Coq, and `make -C proofs`",
)


def script(name, *arguments):
    subprocess.run([sys.executable, "-B", PROOFS / "tiles" / name, *arguments], check=True)


def coqc(folder, name):
    load = ["-Q", PROOFS, "Rectpart"]
    return subprocess.run(["coqc", *load, name], cwd=folder, capture_output=True, text=True)


def geometry(folder, kit):
    """Pictures, tables and places. The hints may differ, since solvers break ties as they like."""
    text = "".join((folder / f"{kit.title()}{part}.v").read_text() for part in ("Gadgets", "Tiles"))
    found = re.findall(r": (?:gadget|assembly|tileset) :=.*?(?=\n  \[\[?[B\]]|\.\n)", text, re.S)
    assert len(found) > 20
    return found


@pytest.mark.parametrize("kit", KITS)
def test_the_pictures_are_not_stale(kit, tmp_path):
    script("generate.py", kit, tmp_path)
    assert geometry(tmp_path, kit) == geometry(PROOFS / "kits", kit), "run `make -C proofs tiles`"


@pytest.fixture(scope="module")
def with_a_hole_filled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("filled")
    text = (PROOFS.parent / "rectpart/reduction/kit/paper.txt").read_text()
    (folder / "kit.txt").write_text(text.replace("# # . # # . # # .", "# # # # # . # # ."))
    script("generate.py", folder / "kit.txt", folder)
    return folder


def test_a_changed_picture_is_stale(with_a_hole_filled):
    assert geometry(with_a_hole_filled, "paper") != geometry(PROOFS / "kits", "paper")


@needs_build
def test_the_build_fails_at_a_clause_with_a_hole_filled(with_a_hole_filled):
    run = coqc(with_a_hole_filled, "PaperGadgets.v")
    assert run.returncode and re.search(r"check true clause_\d+ = true", run.stderr)


@needs_build
def test_each_check_of_the_tiles_can_fail(tmp_path):
    (tmp_path / "Faults.v").write_text("""
        From Rectpart Require Import Tiles PaperTiles.
        Definition all t := Tileset (pitch tiles) (west_door tiles) (south_door tiles) (fun _ => t).
        Definition two_caps := tile_of (cap_gadgets ++ finish_gadgets) [] [].
        Goal check_demands (all tap) Cross || check_settings (all cross) Tap ||
             check_connected (all two_caps) Cap || check_seams (all cap) ||
             check_size (Tileset 10 (0, 0) (0, 0) (tile_for tiles)) = false.
        Proof. vm_cast_no_check (eq_refl false). Qed.""")
    run = coqc(tmp_path, "Faults.v")
    assert not run.returncode, run.stderr


@needs_build
@pytest.mark.parametrize("kit", KITS)
@pytest.mark.parametrize(("clauses", "answer"), [([(1,)], True), ([(1,), (-1,)], False)])
def test_the_polygon_that_coq_computes_has_the_formulas_answer(kit, clauses, answer, tmp_path):
    write_formula(tmp_path / "f.cnf", Formula(clauses))
    script("export.py", kit, tmp_path / "f.cnf", tmp_path / "f.json")
    instance = read_instance(tmp_path / "f.json")
    assert (instance.k is None) == (kit == "thickness")
    assert bool(decide(instance)) is answer


def test_the_shipped_library_holds_all_that_it_imports():
    for index, name in enumerate(LIBRARY):
        text = (PROOFS / f"{name}.v").read_text()
        imported = " ".join(re.findall(r"From Rectpart Require \w+ (.*)\.", text)).split()
        assert set(imported) <= set(LIBRARY[:index])
