import csv
import hashlib
import shlex

import pytest

import rectpart as library
from rectpart.api.suite import GRADES, LADDERS
from tests.formulas import EXAMPLES


def manifest(folder):
    with (folder / "manifest.csv").open() as file:
        return list(csv.DictReader(file))


def test_the_manifest_tells_the_truth(rectpart, tmp_path):
    assert rectpart("suite", "-o", tmp_path, "--up-to", "easy", "--jobs", 1).code == 0
    rows = manifest(tmp_path)
    assert [row["answer"] for row in rows] == ["yes", "no"] * (len(rows) // 2)
    assert {row["grade"] for row in rows} == {"trivial", "easy"}
    for row in rows:
        instance = library.read_instance(path := tmp_path / row["file"])
        assert (instance.polygon.vertex_count, instance.k) == (int(row["vertices"]), int(row["k"]))
        assert library.decide(instance).th == (row["answer"] == "yes")
        assert hashlib.sha256(path.read_bytes()).hexdigest() == row["sha256"]


@pytest.mark.parametrize(
    ("kind", "suffix"),
    [("instance", ".json"), ("dimacs", ".cnf"), ("wcnf", ".wcnf"), ("mps", ".mps")],
)
def test_each_file_can_be_made_again(rectpart, tmp_path, kind, suffix):
    written = library.suite(tmp_path, kind, families="twins", up_to="trivial", seed=5)
    for entry in written.entries:
        assert entry.file.endswith(suffix)
        again = rectpart(*shlex.split(entry.command)[1:]).out
        assert again == (tmp_path / entry.file).read_text() and entry.known_by in again


def test_each_ladder_climbs():
    for ladder in LADDERS.values():
        steps = [(size, GRADES.index(grade)) for size, grade in ladder.items()]
        assert steps == sorted(steps) == sorted(steps, key=lambda step: step[1])


@pytest.mark.filterwarnings("ignore:the table of gadget split")
def test_refusals_write_nothing(tmp_path):
    for options, cause in (
        ({"families": "comb"}, "no family 'comb'"),
        ({"up_to": "harder"}, "no grade"),
        ({"kit": EXAMPLES / "leaky_split.txt"}, "would not be known"),
    ):
        with pytest.raises(library.InputError, match=cause):
            library.suite(tmp_path, **options)
    assert not list(tmp_path.iterdir())
