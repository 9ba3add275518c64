import bz2
import gzip
import lzma
import random
from pathlib import Path

import pytest

from rectpart import Formula, InputError, InputWarning, read_formula, write_formula
from rectpart.sat.dimacs import parse_dimacs
from rectpart.sat.solver import solve_formula

CLEAN = "c café\np cnf 4 3\n1 2 4 0\n-1 -2 -3 0\n1 2 3 0\n"
FORMULA = Formula([(1, 2, 4), (-1, -2, -3), (1, 2, 3)])


@pytest.mark.parametrize(
    "data",
    [
        (CLEAN + "%\n0\n\n").encode(),
        (CLEAN + "0\n").encode(),
        b"p cnf 4 3\n1 2\n4 0 -1 -2 -3 0 1\nc between\n2 3 0",
        b"p cnf 4 3\n1 2 4 0\n-1 -2 -3 0\n1 2 3",
        b"  P\tCNF  4\t3 \n\n+1\t2\t4\t0\n-1 -2 -3 0\n1 2 3 0\n\x1a",
        CLEAN.replace("-", "\N{MINUS SIGN}").encode(),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        *(CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-be", "latin-1")),
        *(packer.compress(CLEAN.encode()) for packer in (lzma, bz2)),
        gzip.compress(CLEAN.encode(), mtime=0),
    ],
    ids=lambda data: str(len(data)),
)
def test_files_as_people_have_them(tmp_path, data):
    (path := tmp_path / "f.cnf").write_bytes(data)
    assert read_formula(path) == FORMULA


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p cnf 2 1\n1 two 0\n", "line 2: 'two' is not a literal"),
        ("p cnf 2 1\n1 1_0 0\n", "line 2: '1_0' is not a literal"),
        ("p cnf 2 2\n1\ncat 0\n2 0\n", "line 3: 'cat' is not a literal"),
        ("p cnf 2 3\n1 2 0\n-1 0\n", "line 3: the formula ends after 2 of the 3 clauses"),
        ("p cnf 2 1\n1 0\n2 0\n", "line 3: more clauses than the 1 in the header"),
        ("p cnf 2 1\n1 3 0\n", "line 2: variable 3 is beyond the 2 in the header"),
        ("p cnf 1 99999999999999\n1 0\n", "line 2: the formula ends after 1 of"),
        (f"p cnf 1 1\n{'9' * 9999} 0\n", "line 2: a literal has more than 18 digits"),
        ("p wcnf 2 1\n", "line 1: expected the header"),
        ("p cnf -2 1\n", "line 1: the header has a negative count"),
        ("", "line 1: there is no header"),
    ],
    ids=lambda text: text[:20],
)
def test_faults_name_the_file_and_the_line(tmp_path, text, message):
    (path := tmp_path / "f.cnf").write_text(text)
    with pytest.raises(InputError) as caught:
        read_formula(path)
    assert str(caught.value).startswith(f"{path}: {message}")


def test_a_zero_within_the_declared_clauses_is_the_empty_clause():
    assert parse_dimacs("p cnf 1 2\n1 0\n0\n").clauses == ((1,), ())


def test_a_huge_header_allocates_nothing():
    assert solve_formula(parse_dimacs(f"p cnf {10**17} 1\n{10**16} 0\n")) == (10**16,)


def test_writing_and_reading_again(tmp_path):
    formula = Formula([(), (1, -7)], 9, ["one\np cnf 1 1"])
    write_formula(path := tmp_path / "f.cnf.gz", formula)
    assert read_formula(path) == formula


@pytest.mark.filterwarnings("ignore:there is no header")
def test_spoiled_text_is_read_or_refused():
    rng, outcomes = random.Random(0), set()
    for _ in range(3000):
        text = list(CLEAN)
        for _ in range(rng.randint(1, 4)):
            text[rng.randrange(len(text))] = rng.choice([*"0123456789-+ \n%cp.é٣", "", "99"])
        try:
            outcomes.add(type(parse_dimacs("".join(text))))
        except InputError as error:
            outcomes.add(str(error)[:5])
    assert outcomes == {Formula, "line "}


def test_a_formula_without_a_header_is_read_unless_that_takes_a_guess():
    cases = Path(__file__).parents[1] / "cases"
    with pytest.warns(InputWarning, match=r"no-header\.cnf: there is no header"):
        assert read_formula(cases / "no-header.cnf") == Formula([(1, -2), (2, 3)])
    for text, cause in ("1 2 0\n3", "line 2: .* does not end with 0"), ("1 0\n0\n", "a lone 0"):
        with pytest.raises(InputError, match=cause):
            parse_dimacs(text)
    with pytest.raises(InputError, match="line 2: this is an XOR clause"):
        read_formula(cases / "xor-line.cnf")


@pytest.mark.parametrize("clauses", [[1, 2], [[True, False]], [[1.5]], ["12"], [{1: False}], 7])
def test_what_is_no_list_of_clauses_is_refused(clauses):
    with pytest.raises(InputError, match="is not a list of"):
        Formula(clauses)
