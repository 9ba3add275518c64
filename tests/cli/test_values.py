"""`partition --value`, on masks and grids of tiles."""

import json
from pathlib import Path

import pytest

CASES = Path(__file__).parents[1] / "cases"


def rectangles(run):
    assert (run.code, "warning" in run.err) == (0, False)
    return sorted(box for line in run.out.splitlines() for box in json.loads(line)["rectangles"])


def test_values_may_be_repeated(rectpart):
    run = rectpart("partition", CASES / "classes.png", "--value", 1, "--value", "0x3", "--json")
    assert rectangles(run) == [[1, 1, 5, 5], [1, 7, 9, 11]]


@pytest.mark.parametrize(
    ("arguments", "count"),
    [("tiles.csv", 4), ("tiles.json", 4), ("tiles.txt", 2), ("map.pgm --value 0", 4)],
)
def test_grids_and_maps_are_partitioned(rectpart, arguments, count):
    name, *options = arguments.split()
    run = rectpart("partition", CASES / name, *options, "--objective", "count", "--json")
    assert len(rectangles(run)) == count


def test_without_a_value_the_warning_names_the_option(rectpart):
    run = rectpart("partition", CASES / "class-and-ignore.png")
    assert run.code == 0
    assert "the values are 0, 1, 255, and --value chooses" in " ".join(run.err.split())


def test_a_value_is_a_whole_number(rectpart):
    run = rectpart("partition", CASES / "classes.png", "--value", "red")
    assert (run.code, "--value: 'red' is not a whole number" in run.err) == (2, True)
