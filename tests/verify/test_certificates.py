import json
import shutil
import subprocess
import sys
from dataclasses import replace
from itertools import product

import pytest

from rectpart import Formula, InputError, certify, certify_no, read_kit, recheck, reduce
from rectpart.formats.reduction.kits import read_gadgets
from rectpart.reduction.kit.tables import table
from rectpart.sat.solver import solve_formula
from rectpart.verify.claims import gadget_is_sound
from tests.formulas import EXAMPLES


@pytest.fixture(scope="module", params=["paper", "thickness"])
def original(request, tmp_path_factory):
    certify(request.param, folder := tmp_path_factory.mktemp(request.param))
    certify_no(reduce(list(product((1, -1), (2, -2))), request.param).instance, folder / "no")
    return folder


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original, tmp_path / "copy")


def edit(path, change):
    before = path.read_text()
    assert change(before) != before
    path.write_text(change(before))


def edit_json(path, change):
    change(record := json.loads(path.read_text()))
    path.write_text(json.dumps(record))


def test_certificates_check_again_with_no_solver(original):
    script = (
        "import sys; sys.modules['pysat'] = sys.modules['pysolvers'] = None; import rectpart;"
        "print(*(rectpart.recheck(folder).proven[-1] for folder in sys.argv[1:]), sep='\\n')"
    )
    command = [sys.executable, "-c", script, original, original / "no"]
    kit, no = subprocess.check_output(command, text=True).splitlines()
    assert kit.endswith("all of them and unchanged")
    assert "has no vertex-cut partition of width 2" in no


def test_a_truncated_proof_is_rejected(folder):
    for proof in next(folder.glob("*-clause.drat")), folder / "no" / "no.drat":
        edit(proof, lambda text: "".join(text.splitlines(True)[: text.count("\n") // 10]))
        assert f"{proof.name}: the proof fails" in recheck(proof.parent).reason


def test_a_proof_that_just_claims_the_empty_clause_is_rejected(folder):
    (folder / "no" / "no.drat").write_text("0\n")
    assert "the proof fails" in recheck(folder / "no").reason


def test_a_changed_picture_is_rejected(folder):
    edit(folder / "kit.txt", lambda text: text.replace("# # . # #", "# # # # #", 1))
    assert not recheck(folder)


def test_a_missing_state_is_rejected(folder):
    edit_json(next(folder.glob("*-split.json")), lambda record: record["partitions"].popitem())
    assert "its partition is missing" in recheck(folder).reason


def test_a_partition_under_the_wrong_state_is_rejected(folder):
    def swap(record):
        states = record["partitions"]
        record["partitions"] = dict(zip(states, reversed(states.values()), strict=True))

    edit_json(next(folder.glob("*-split.json")), swap)
    assert "split.json: state" in recheck(folder).reason


def test_a_swapped_formula_and_proof_are_rejected(folder):
    for suffix in "cnf", "drat":
        shutil.copy(*(next(folder.glob(f"*-{name}.{suffix}")) for name in ("wire", "split")))
    assert "this is not the formula that the shape gives" in recheck(folder).reason


def test_a_missing_file_or_gadget_is_rejected(folder):
    edit(folder / "kit.txt", lambda text: text.partition("gadget: constant")[0])
    assert "no gadget named constant" in recheck(folder).reason
    next(folder.glob("*-wire.drat")).unlink()
    assert "wire.drat" in recheck(folder).reason


def test_a_proof_does_not_carry_over_to_an_easier_instance(folder):
    def ease(record):
        record.update({"delta": 1} if record["k"] is None else {"k": record["k"] + 1})

    edit_json(folder / "no" / "instance.json", ease)
    assert "this is not the formula that the shape gives" in recheck(folder / "no").reason


def test_groups_cannot_count_a_literal_twice(tmp_path):
    certify_no(reduce([(1,), (-1,)]).instance, tmp_path)
    edit_json(tmp_path / "certificate.json", lambda r: r["groups"].append(r["groups"][0]))
    assert "not costly, or twice" in recheck(tmp_path).reason


def test_false_claims_have_satisfiable_formulas():
    def is_false(gadget, minimum):
        return solve_formula(Formula(gadget_is_sound(gadget, minimum).clauses)) is not None

    leaky = read_gadgets(EXAMPLES / "leaky_split.txt")["split"]
    assert is_false(leaky, table(leaky).minimum)
    for gadget in *read_kit("paper").gadgets, *read_kit("thickness").gadgets:
        assert not is_false(gadget, minimum := table(gadget).minimum)
        assert is_false(replace(gadget, intended=gadget.intended[1:]), minimum)
        assert is_false(gadget, minimum + 1) == gadget.style.counts


def test_nothing_is_written_for_a_false_claim(tmp_path):
    assert not certify(EXAMPLES / "leaky_split.txt", tmp_path)
    with pytest.raises(InputError, match="there is a partition"):
        certify_no(reduce([(1, 2)]).instance, tmp_path)
    assert not list(tmp_path.iterdir())
