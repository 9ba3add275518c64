"""Formulas in files."""

import os
import re
from collections.abc import Iterable

from rectpart.errors import located, warnings_at
from rectpart.formats.files import PathLike, read_text, source_name, suffix_of, write_text
from rectpart.sat.dimacs import dimacs_lines, parse_dimacs
from rectpart.sat.formula import Formula

FormulaLike = Formula | PathLike | Iterable[Iterable[int]]


_HEADER = re.compile(r"^\s*p\s+cnf\s", re.IGNORECASE | re.MULTILINE)


def is_formula(path: PathLike, text: str) -> bool:
    """For commands that take other files as well."""
    return suffix_of(path) in (".cnf", ".dimacs") or bool(_HEADER.search(text))


def read_formula(path: PathLike) -> Formula:
    """Read DIMACS CNF, in any usual encoding and packed or not."""
    text = read_text(path)
    with located(source_name(path)), warnings_at(source_name(path)):
        return parse_dimacs(text)


def write_formula(path: PathLike, formula: Formula) -> None:
    """Write DIMACS CNF, with the formula's comments."""
    write_text(path, dimacs_lines(formula.clauses, formula.variable_count, formula.comments))


def as_formula(formula: FormulaLike) -> Formula:
    if isinstance(formula, str | os.PathLike):
        return read_formula(formula)
    return formula if isinstance(formula, Formula) else Formula(formula)
