"""DIMACS CNF, as people really have it."""

import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rectpart.display import counted
from rectpart.errors import InputError, InputWarning, located
from rectpart.sat.formula import Formula

DIGITS = 18
"""The most that a literal or a count may have."""

_INTEGER = re.compile(r"[+-]?[0-9]+")
_XOR = re.compile(r"\s*[xX]\s*-?[1-9]")
_LOOKALIKES = str.maketrans({"\N{MINUS SIGN}": "-", "\x1a": " ", "\ufeff": " "})


class _Header(NamedTuple):
    variables: int
    clauses: int


_NO_HEADER = _Header(10**DIGITS, 10**DIGITS)


def parse_dimacs(text: str) -> Formula:
    """Read a formula. Line breaks do not matter, and `%` or a stray `0` may end it.

    >>> parse_dimacs("c example\\np cnf 3 2\\n1 -2 0 2\\n3 0\\n%\\n0\\n").clauses
    ((1, -2), (2, 3))
    """
    header: _Header | None = None
    comments, clauses = list[str](), list[list[int]]()
    clause: list[int] = []
    last = 1
    for number, line in enumerate(text.translate(_LOOKALIKES).split("\n"), 1):
        words = line.split()
        if not words:
            continue
        # Inside a clause, a word that merely starts with a c is a fault and not a comment.
        if words[0][0] in "cC" and not (clause and words[0][1:2].isalpha()):
            comments.append(line.strip()[1:].strip())
            continue
        if words[0][0] == "%" and header:
            break
        last = number
        with located(f"line {number}"):
            if _XOR.match(line):
                raise InputError("this is an XOR clause, and only plain CNF is read")
            if header is None and not _INTEGER.fullmatch(words[0]):
                header = _header(words)
                continue
            header = header or _NO_HEADER
            for word in words:
                literal = _integer(word, "a literal")
                if len(clauses) == header.clauses:
                    if literal:
                        raise InputError(f"more clauses than the {header.clauses} in the header")
                elif abs(literal) > header.variables:
                    raise InputError(
                        f"variable {abs(literal)} is beyond the {header.variables} in the header"
                    )
                elif literal:
                    clause.append(literal)
                else:
                    clauses.append(clause)
                    clause = []
    if header is None:
        raise InputError("line 1: there is no header 'p cnf VARIABLES CLAUSES'")
    if header is _NO_HEADER:
        with located(f"line {last}"):
            return Formula(_without_header(clauses, clause), comments=comments)
    if clause:
        clauses.append(clause)
    if len(clauses) < header.clauses:
        raise InputError(
            f"line {last}: the formula ends after {len(clauses)} of the {header.clauses} clauses "
            "that the header declares"
        )
    return Formula(clauses, header.variables, comments)


def _without_header(clauses: list[list[int]], unfinished: list[int]) -> list[list[int]]:
    """With no count to go by, nothing is guessed that could change the answer."""
    if unfinished:
        raise InputError("there is no header, and the last clause does not end with 0")
    if not all(clauses):
        raise InputError("there is no header to tell whether a lone 0 is an empty clause")
    message = f"there is no header 'p cnf'; read {counted(len(clauses), 'clause')}"
    warnings.warn(message, InputWarning, stacklevel=4)
    return clauses


def _header(words: list[str]) -> _Header:
    if len(words) != 4 or [word.lower() for word in words[:2]] != ["p", "cnf"]:
        found = " ".join(words[:6])[:40]
        raise InputError(f"expected the header 'p cnf VARIABLES CLAUSES', found {found!r}")
    variable_count, clause_count = (_integer(word, "a count") for word in words[2:])
    if min(variable_count, clause_count) < 0:
        raise InputError("the header has a negative count")
    return _Header(variable_count, clause_count)


def _integer(word: str, what: str) -> int:
    if not _INTEGER.fullmatch(word):
        raise InputError(f"{word[:40]!r} is not {what}")
    if len(word.lstrip("+-")) > DIGITS:
        raise InputError(f"{what} has more than {DIGITS} digits")
    return int(word)


def dimacs_lines(
    clauses: Sequence[Sequence[int]], variable_count: int, comments: Iterable[str] = ()
) -> Iterator[str]:
    yield from comment_lines(comments)
    yield f"p cnf {variable_count} {len(clauses)}\n"
    yield from map(clause_line, clauses)


def comment_lines(comments: Iterable[str], mark: str = "c") -> Iterator[str]:
    return (f"{mark} {line}\n" for comment in comments for line in comment.splitlines())


def clause_line(clause: Sequence[int]) -> str:
    return " ".join(map(str, (*clause, "0\n")))
