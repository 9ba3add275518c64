"""Formulas for tests."""

from itertools import product
from pathlib import Path

from hypothesis import strategies as st

EXAMPLES = Path(__file__).parent.parent / "examples"
PAPER = [(1, 2, 4), (-1, -2, -3), (1, 2, 3)]
ALL_EIGHT = list(product((1, -1), (2, -2), (3, -3)))
"""Unsatisfiable, and not planar."""


def clause_lists(variables, *, most=10, longest=3, tidy=False):
    """Unless `tidy`, with repeated literals and tautologies."""
    literals = st.integers(-variables, variables).filter(bool)
    clause = st.lists(literals, min_size=1, max_size=longest, unique_by=abs if tidy else None)
    return st.lists(clause.map(tuple), max_size=most)


def truth_table(formula):
    """Every satisfying assignment."""
    every = product(*((-v, v) for v in range(1, formula.variable_count + 1)))
    return [a for a in every if all(any(x in a for x in clause) for clause in formula.clauses)]
