"""A cross-check is worth only as much as its two sides are independent."""

import ast
from pathlib import Path

import pytest

import rectpart

PACKAGE = Path(rectpart.__file__).parent
SHARED = "rectpart.errors", "rectpart.budget", "rectpart.progress"


def imports(pattern):
    for path in PACKAGE.glob(pattern):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("rectpart"):
                yield node.module


@pytest.mark.parametrize(
    ("files", "allowed"),
    [
        ("geometry/*.py", ["geometry"]),
        ("sat/*.py", ["sat"]),
        ("solver/**/*.py", ["geometry", "sat", "solver"]),
        ("reduction/*.py", ["geometry", "sat", "solver", "reduction"]),
        ("verify/checker.py", ["geometry.numbers", "geometry.partition", "geometry.polygon"]),
    ],
)
def test_each_part_imports_only_those_below_it(files, allowed):
    prefixes = *SHARED, *(f"rectpart.{name}" for name in allowed)
    found = set(imports(files))
    assert found and {module for module in found if not module.startswith(prefixes)} == set()


def test_the_reduction_never_solves_the_formula():
    assert not {"rectpart.sat.solver", "rectpart.solver.cnf"} & set(imports("reduction/*.py"))
