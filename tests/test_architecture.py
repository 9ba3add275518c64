"""Every part keeps its place, and the two sides of a cross-check stay independent.

All imports count, those inside functions and under TYPE_CHECKING too.
"""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import rectpart

PACKAGE = Path(rectpart.__file__).parent
SHARED = ["errors", "budget", "progress", "bulk", "compiled", "display", "cluster", "parallel"]
PARTS = ["geometry", "sat", "solver", "reduction", "verify", "formats", "drawing", "api"]
ORDER = [*SHARED, *PARTS, "__init__", "cli", "__main__"]
"""Each may import only from those before it."""


def module_name(path):
    return ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__")


SOURCES = {module_name(path): path.read_text("utf-8") for path in PACKAGE.rglob("*.py")}


def imported_by(source):
    """The modules of ours that a text imports, without the package's name."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "imports are absolute"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            continue
        for package, _, inner in (name.partition(".") for name in names):
            if package == "rectpart":
                yield inner if inner in SOURCES else inner.rpartition(".")[0] or "__init__"


IMPORTS = {module: set(imported_by(source)) for module, source in SOURCES.items()}


def rank(module):
    return ORDER.index(module.partition(".")[0])


def upward(module, imports):
    return {other for other in imports if rank(other) > rank(module)}


def imports_of(prefix):
    found = [IMPORTS[module] for module in IMPORTS if f"{module}.".startswith(f"{prefix}.")]
    assert found, f"there is no {prefix}"
    return set().union(*found)


@pytest.mark.parametrize("part", ORDER)
def test_each_part_imports_only_those_before_it(part):
    assert upward(part, imports_of(part)) == set()


def test_every_module_is_in_a_part():
    assert {module.partition(".")[0] for module in SOURCES} == set(ORDER)


@pytest.mark.parametrize(
    "source",
    [
        "def show():\n    from rectpart.drawing.canvas import save",
        "if TYPE_CHECKING:\n    from rectpart.api import layouts",
        "import rectpart.formats.files",
        "from rectpart import draw",
    ],
)
def test_a_hidden_import_is_seen(source):
    assert upward("verify.checker", imported_by(source))


def test_no_modules_import_each_other_in_a_circle():
    assert set(TopologicalSorter(IMPORTS).static_order()) == set(SOURCES)


def test_the_checker_shares_only_plain_values_with_the_solvers():
    plain = {"geometry.numbers", "geometry.partition", "geometry.polygon"}
    assert imports_of("verify.checker") <= {*SHARED, *plain}


def test_geometry_and_formulas_know_nothing_of_each_other():
    assert not any(module.startswith("geometry") for module in imports_of("sat"))


def test_the_reduction_never_solves_the_formula():
    assert not {"sat.solver", "solver.rays.cnf", "solver.decision"} & imports_of("reduction")


def test_the_search_calls_no_sat_solver():
    reached, waiting = set(), ["solver.rays.search"]
    while waiting:
        new = IMPORTS[waiting.pop()] - reached
        reached |= new
        waiting += new
    assert "solver.rays.model" in reached and "sat.solver" not in reached
