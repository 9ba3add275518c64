from dataclasses import replace
from random import Random

import pytest

from rectpart import (
    Formula,
    InputError,
    certify,
    check,
    check_gadgets,
    generate,
    read_kit,
    recheck,
    reduce,
)
from rectpart.formats.reduction.kits import read_gadgets
from rectpart.reduction.kit.tables import table
from rectpart.reduction.kit.text import kit_lines, parse_kit
from tests.formulas import ALL_EIGHT, EXAMPLES, PAPER, truth_table

WIRE = "gadget: wire\nstates: HH VV\n..####\n..#bb#\n###bb#\n#aa###\n#aa#..\n####..\n"


def test_its_gadgets_are_valid_and_certified(tmp_path):
    assert check_gadgets("compact").valid
    assert certify("compact", tmp_path)
    assert recheck(tmp_path).valid


def test_a_stretched_gadget_keeps_its_table():
    stretching = [gadget for gadget in read_kit("compact").gadgets if gadget.stretch]
    assert {gadget.name for gadget in stretching} >= {"split", "clause", "pair", "turn"}
    for gadget in stretching:
        column = gadget.stretch.column
        for extra in 1, 2, 40:
            rows = tuple(row[:column] + row[column] * extra + row[column:] for row in gadget.rows)
            assert table(replace(gadget, rows=rows)).costs == table(gadget).costs


def test_a_clause_takes_under_65_vertices():
    assert (
        reduce(generate("random", 200, three=True), "compact").instance.polygon.vertex_count
        < 13_000
    )


def test_crossovers_take_under_half_of_the_papers():
    ours, papers = (reduce(ALL_EIGHT, kit).instance.polygon for kit in ("compact", "paper"))
    assert ours.vertex_count < papers.vertex_count / 2


def test_formulas_that_are_not_planar_keep_their_answers():
    rng, seen = Random(0), set()
    for _ in range(12):
        formula = Formula(
            [v * rng.choice((1, -1)) for v in rng.sample(range(1, 6), rng.choice((2, 2, 3, 4)))]
            for _ in range(16)
        )
        result = check(formula, "compact")
        assert (result.faults, result.th) == ((), bool(truth_table(formula)))
        seen.add((result.th, result.reduction.crossovers > 0))
    assert seen >= {(True, True), (False, True)}


@pytest.mark.parametrize(
    "head", ["kit: compact\n", "layout: tight\n", "kit: compact\nlayout: bars\ncrossover: lean\n"]
)
def test_layout_and_crossover_are_data(head):
    changes = parse_kit(head + WIRE)
    assert parse_kit("".join(kit_lines(changes))) == changes
    assert check(ALL_EIGHT[1:], changes).agree


def test_the_whole_kit_is_written_as_it_is_read():
    assert parse_kit("".join(kit_lines(read_gadgets("compact")))) == read_gadgets("compact")


def test_a_files_gadget_replaces_all_of_that_name():
    papers = read_kit("paper")["clause"]
    changed = read_kit(replace(read_kit("compact"), gadgets=(papers,), is_whole=False))
    assert changed.playing("clause") == [papers]
    assert check(PAPER, changed).agree


@pytest.mark.filterwarnings("ignore:the table of gadget")
def test_a_leaky_split_is_found_out_in_a_tight_layout():
    leaky = read_gadgets(EXAMPLES / "leaky_split.txt").gadgets
    changes = replace(read_kit("compact"), gadgets=leaky, is_whole=False)
    formulas = (generate("unsatisfiable", 10, seed) for seed in range(10))
    assert any(not check(formula, changes).agree for formula in formulas)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("layout: loose\n" + WIRE, "line 1: the layout is bars or tight, not 'loose'"),
        ("crossover: none\n" + WIRE, "line 1: the crossover is lichtenstein or lean, not 'none'"),
        ("kit: thickness\nlayout: tight\n", "line 2: a tight layout is for ports that are chords"),
        (WIRE + WIRE, "line 9: there is already a gadget named wire"),
    ],
)
def test_a_bad_head_gets_its_line(text, message):
    with pytest.raises(InputError, match=message):
        parse_kit(text)
