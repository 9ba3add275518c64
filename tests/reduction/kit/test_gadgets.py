import random
from dataclasses import replace

import pytest

from rectpart import (
    InputError,
    InputWarning,
    Kit,
    LimitReached,
    check,
    check_gadgets,
    discover,
    read_kit,
)
from rectpart.formats.reduction.kits import read_gadgets
from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.reduction.kit.ports import opposite
from rectpart.reduction.kit.tables import table
from rectpart.reduction.kit.text import kit_lines, parse_kit
from rectpart.verify.gadgets import report_on
from tests import naive
from tests.formulas import EXAMPLES, PAPER

WIRE = "states: HH VV\n..####\n..#bb#\n###bb#\n#aa###\n#aa#..\n####..\n"
ZIGZAG = "gadget: wire\nneeds: a or b\n...{0}#bb\n...{0}#bb\n...{0}...\naa#{0}...\naa#{0}..."


def test_the_tables_of_the_papers_kit():
    report = check_gadgets("paper")
    assert report.valid
    assert {found.gadget.name: (found.minimum, found.next_best) for found in report.gadgets} == {
        "variable": (5, 6), "wire": (2, 3), "turn": (6, 7), "split": (7, 8), "inverter": (10, 12),
        "shifter": (6, 7), "clause": (37, 38), "pair": (6, 8), "constant": (3, 4),
    }  # fmt: skip


def test_the_thickness_kit_is_valid():
    assert check_gadgets("thickness").valid


@pytest.mark.parametrize(
    "name", ["variable", "wire", "turn", "split", "inverter", "pair", "constant"]
)
def test_tables_agree_with_enumeration(name):
    gadget, least = read_kit("paper")[name], {}
    for rectangles in naive.partitions(gadget.polygon, 2):
        state = ""
        for (x, y), _ in gadget.ports:
            inside = [r for r in rectangles if r[0] < x + 2 and x - 2 < r[2]]
            inside = [r for r in inside if r[1] < y + 2 and y - 2 < r[3]]
            level = all(r[3] <= y or y <= r[1] for r in inside)
            state += "H" if level else "V" if all(r[2] <= x or x <= r[0] for r in inside) else "N"
        cuts = len(rectangles) - 1 + len(gadget.polygon.holes)
        least[state] = min(2 * cuts - len(state) + state.count("N"), least.get(state, 99))
    assert table(gadget).costs == least


@pytest.mark.parametrize("kit", ["paper", "thickness"])
def test_turning_a_picture_swaps_h_and_v(kit):
    for gadget in read_kit(kit).gadgets:
        for symmetry in SYMMETRIES[1::3]:
            cells = {symmetry(*cell): mark for cell, mark in gadget.cells.items()}
            xs, ys = (range(min(c), max(c) + 1) for c in zip(*cells, strict=True))
            rows = tuple("".join(cells.get((x, y), ".") for x in xs) for y in reversed(ys))
            expected = {
                opposite(s) if symmetry.swap else s: c for s, c in table(gadget).costs.items()
            }
            assert table(replace(gadget, rows=rows, stretch=None)).costs == expected


def test_the_shifter_has_the_same_table_at_any_length():
    shifter = read_kit("paper")["shifter"]
    for extra in 1, 2, 3, 50:
        rows = tuple(row[:4] + row[4] * extra + row[4:] for row in shifter.rows)
        assert table(replace(shifter, rows=rows)).costs == table(shifter).costs


@pytest.mark.parametrize(("name", "row"), [("inverter", 4), ("clause", 6), ("clause", 13)])
def test_a_gadget_with_its_hole_filled_is_caught(name, row):
    gadget = read_kit("paper")[name]
    rows = list(gadget.rows)
    rows[row] = rows[row].replace("#...#", "#####").replace("#.#", "###")
    assert not report_on(replace(gadget, rows=tuple(rows))).valid


def test_the_gates_of_the_examples_are_valid():
    report = check_gadgets(EXAMPLES / "gates.txt")
    assert report.valid
    assert [gadget.polygon.vertex_count for gadget in report.kit.gadgets] == [26, 20]


def test_the_leaky_split_is_caught():
    (found,) = check_gadgets(EXAMPLES / "leaky_split.txt").gadgets
    assert [fault.state for fault in found.faults] == ["HHV", "HVV"]
    assert all(fault.partition for fault in found.faults)


def test_a_wire_between_nodes_leaks_at_width_four():
    wires = [parse_kit(ZIGZAG.format("#" * width)) for width in (2, 3, 4)]
    assert [check_gadgets(wire).valid for wire in wires] == [True, True, False]
    # Only a cut from no vertex shows it.
    assert table(wires[2]["wire"]).cheapest == wires[2]["wire"].intended


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (WIRE.replace("#aa###", "#aa##"), "line 5: this row has 5 cells, and the first 6"),
        ("states: H\n\n####\n####\n", "line 3: the picture has no ports"),
        (WIRE.replace("#aa#..", "#a##.."), "line 5: column 3: port a must be one block"),
        ("states: H\n#aa#\n#aa#\n", "line 2: column 3: port a must be the centre of a 4 by 4"),
        (WIRE.replace("..#bb#", "..#bb?"), "line 3: '?' is not '#', '.' or the letter of a port"),
        (WIRE + "......\n#.....\n", "line 9: column 1: the picture is not in one piece"),
        (WIRE.replace("HH VV", "HHH"), "line 1: a state needs one H or V for each of a, b"),
        (WIRE.replace("HH VV", "HN"), "line 1: 'hn' is not a state"),
        (WIRE.replace("states", "stats"), "line 1: 'stats' is none of"),
        (WIRE.partition("\n")[2], "line 1: say what the gadget should allow"),
        ("version: 2\n" + WIRE, "line 1: this is format version 2"),
        ("kit: other\n" + WIRE, "line 1: the kit is paper or thickness"),
        ("states: H\n" + "#" * 101, "line 2: a picture may have at most 100 rows and columns"),
        ("", "line 1: there is no gadget"),
    ],
    ids=lambda text: text[-24:],
)
def test_a_bad_picture_gets_its_line(tmp_path, text, message):
    (path := tmp_path / "g.txt").write_text(text)
    with pytest.raises(InputError) as caught:
        check_gadgets(path)
    assert str(caught.value).startswith(f"{path}: {message}")


def test_spoiled_pictures_are_judged_or_refused():
    rng, outcomes = random.Random(0), set()
    sources = [WIRE, "needs: a or b\n...#####\n...#####\n...##.##\naa###.bb\naa###.bb\n...+....\n"]
    for _ in range(1500):
        text = list(rng.choice(sources))
        for _ in range(rng.randint(1, 3)):
            text[rng.randrange(len(text))] = rng.choice([*"##..ab^+:;\n HVé", ""])
        try:
            outcomes.add(check_gadgets(parse_kit("".join(text))).valid)
        except InputError as error:
            outcomes.add(str(error)[:5])
    assert outcomes == {True, False, "line "}


@pytest.mark.parametrize("kit", ["paper", "thickness", EXAMPLES / "leaky_split.txt"])
def test_a_kit_is_written_as_it_is_read(kit):
    assert parse_kit("".join(kit_lines(read_gadgets(kit)))) == read_gadgets(kit)


def test_a_gadget_must_suit_its_role():
    with pytest.raises(InputError, match="gadget split: it must have 3 ports"):
        read_kit(parse_kit("gadget: split\n" + WIRE))
    with pytest.raises(InputError, match="a turn cannot have HH"):
        read_kit(parse_kit("gadget: turn\n" + WIRE.replace(" VV", "")))
    with pytest.warns(InputWarning, match="the table of gadget split is not the intended one"):
        check(PAPER, EXAMPLES / "leaky_split.txt")


@pytest.mark.filterwarnings("ignore:the table of gadget")
def test_a_users_wire_is_really_used():
    sound, leaky = ZIGZAG.format("##"), "gadget: wire\nneeds: a or b\naa##bb\naa##bb"
    assert [check([(1,), (-1,)], parse_kit(text)).agree for text in (sound, leaky)] == [True, False]


@pytest.mark.filterwarnings("ignore:the table of gadget")
def test_a_users_inverter_is_really_used():
    filled = replace(
        inverter := read_kit("paper")["inverter"],
        rows=tuple(row.replace("#.#", "###") for row in inverter.rows),
    )
    assert not check([(1,), (-1,)], Kit("paper", filled.style, (filled,), is_whole=False)).agree


@pytest.mark.parametrize(("name", "kit"), [("constant", "paper"), ("split", "thickness")])
def test_a_gadget_found_from_nothing_can_stand_in_for_ours(name, kit):
    found = discover(name, kit, jobs=1)
    assert check_gadgets(found).valid
    for formula, answer in ([(1, 2), (-1, 2), (1, -2)], True), ([(1, 2), (-1, 2), (-2,)], False):
        result = check(formula, found)
        assert (result.faults, result.th) == ((), answer)


def test_shrinking_does_not_depend_on_the_number_of_jobs():
    bulky = parse_kit(ZIGZAG.format("##"))
    alone, together = (discover("wire", bulky, shrink=True, trials=2, jobs=n) for n in (1, 2))
    assert alone == together
    assert alone["wire"].polygon.vertex_count < bulky["wire"].polygon.vertex_count


def test_a_shrunk_shifter_still_stretches():
    assert check(PAPER, discover("shifter", "thickness", shrink=True, trials=1, jobs=1)).agree


def test_a_search_that_finds_nothing_says_unknown():
    with pytest.raises(LimitReached):
        discover("odd", table="HHH HVV VHV VVH", time_limit=0.2, jobs=1)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("# my wire\n" + WIRE, 1),
        ("# note: mine\n" + WIRE, 1),
        ("# ------\n" + WIRE, 1),
        (WIRE.replace("HH VV", "HH VV # both"), 1),
        (WIRE.replace("#aa#..", "#aa#..  # the left port"), 6),
        (WIRE + "## The end ##\n", 8),
    ],
)
def test_a_hash_comment_is_named(text, line):
    with pytest.raises(InputError, match=f"line {line}: a comment starts with ';'"):
        parse_kit(text)


def test_spaces_in_a_row_do_not_make_a_comment():
    assert parse_kit(WIRE.replace("#aa###", "#a a# ##")) == parse_kit(WIRE)


@pytest.mark.parametrize(
    ("turned", "message"),
    [
        (lambda rows: rows, "line 8: column 3: .* runs up from the upper right corner"),
        (lambda rows: rows[::-1], "line 3: column 3: .* runs down from the lower right corner"),
        (lambda rows: zip(*rows, strict=True), "line 4: column 7: .* left from the lower left"),
    ],
)
def test_a_third_ray_is_traced_to_its_corner(turned, message):
    rows = "..####", "..#bb#", "###bb#", "######", "####..", "####..", "...#..", "...#.."
    with pytest.raises(InputError, match=message):
        parse_kit("\n".join(["states: H", *map("".join, turned(rows))]))


def test_kits_and_reports_have_short_reprs_and_pictures():
    report, leaky = check_gadgets("paper"), check_gadgets(EXAMPLES / "leaky_split.txt")
    (broken,) = leaky.gadgets
    assert [repr(value) for value in (report, leaky, leaky.kit, broken, broken.gadget)] == [
        "<KitReport 'paper': valid>",
        "<KitReport 'paper': faults in split>",
        "<Kit of changes to 'paper': split>",
        "<GadgetReport 'split': faults at HHV HVV>",
        "<Gadget 'split': 12×12 cells, ports a b c>",
    ]
    assert len(repr(report.kit)) < 100
    assert "<svg" in leaky._repr_svg_() and "<svg" in leaky.kit._repr_svg_()
