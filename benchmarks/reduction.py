"""The size and speed of the reduction, and of the search on its polygons.

    python -m benchmarks.reduction scale           reduce from 200 to 10,000 clauses
    python -m benchmarks.reduction check           check at 3, 100 and 1,000 clauses
    python -m benchmarks.reduction rc2             the search beside RC2, on the same ray model
    python -m benchmarks.reduction dense           random 3-SAT with 20 variables and 91 clauses
    python -m benchmarks.reduction files F.cnf...  each file through both kits

Times are processor seconds.
"""

import argparse
import gc
import json
import tempfile
import threading
import time
from pathlib import Path
from random import Random

from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

import rectpart
from benchmarks.measure import run
from rectpart.sat.hard_families import threshold
from rectpart.sat.solver import solve_formula
from rectpart.solver.rays.model import whole_model
from rectpart.solver.rays.search import search

RC2_CAP = 20


def formula_file(folder: Path, family: str, size: int) -> Path:
    path = folder / f"{family}-{size}.cnf"
    rectpart.write_formula(path, rectpart.generate(family, size, three=True))
    return path


def scale(folder: Path) -> None:
    print("kit        clauses   vertices  a clause  seconds     MB  time a clause, of the first")
    for kit, sizes in ("paper", (200, 2000, 5000, 10_000)), ("thickness", (20, 200)):
        baseline = None
        for size in sizes:
            path = formula_file(folder, "random", size)
            cost = run("reduce", path, "-o", folder / "i.json", "--kit", kit, "--json")
            vertices, baseline = (
                json.loads(cost.output)["vertices"],
                baseline or cost.seconds / size,
            )
            print(
                f"{kit:10}{size:8,}{vertices:11,}{vertices / size:10.0f}{cost.seconds:9.1f}"
                f"{cost.megabytes:7.0f}{cost.seconds / size / baseline:8.2f}"
            )


def check(folder: Path) -> None:
    paper = Path(__file__).parent.parent / "examples" / "paper.cnf"
    baseline = run("check", paper, "--out", folder / "out")
    print(
        f"the paper's formula, with pictures: {baseline.seconds:.1f} s, {baseline.megabytes:.0f} MB"
    )
    for size in 100, 1000:
        for family in "planted", "unsatisfiable":
            cost = run("check", formula_file(folder, family, size))
            print(
                f"{family} {size}: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB, "
                f"{cost.seconds / baseline.seconds:.1f} times the first"
            )


def rc2_seconds(instance: rectpart.Instance, *, by_place: bool) -> float | None:
    """RC2's time depends much on the order of its soft clauses: by place, or the chords first."""
    start = time.process_time()
    _, model = whole_model(instance.polygon, instance.delta)
    problem = WCNF()
    problem.extend(map(list, model.clauses))
    for variable in model.cut_variables() if by_place else sorted(model.cut_variables()):
        problem.append([-variable], weight=1)
    with RC2(problem) as solver:
        (timer := threading.Timer(RC2_CAP, solver.interrupt)).start()
        found = solver.compute(expect_interrupt=True)
        timer.cancel()
    return None if found is None else time.process_time() - start


def rc2(_: Path) -> None:
    print("family         clauses  vertices  search   RC2 by place   RC2, chords first")
    gc.disable()  # Collections would fall on whoever happens to be running.
    for size in 20, 50, 100:
        for family in "planted", "unsatisfiable":
            instance = rectpart.reduce(rectpart.generate(family, size, three=True)).instance
            start = time.process_time()
            search(instance.polygon, instance.delta, k=instance.k)
            own = time.process_time() - start
            cells = []
            for by_place in (True, False) if size == 20 else (True,):
                start = time.process_time()
                seconds = rc2_seconds(instance, by_place=by_place)
                more, seconds = "" if seconds else "> ", seconds or time.process_time() - start
                cells.append(f"{more}{seconds:.2f} s, {more}{seconds / own:.1f} times")
            print(
                f"{family:15}{size:7}{instance.polygon.vertex_count:10,}{own:8.2f}  ",
                *cells,
                sep="   ",
            )


def dense(folder: Path) -> None:
    formula = threshold(20, Random(0), satisfiable=True)
    rectpart.write_formula(folder / "dense.cnf", formula)
    cost = run("reduce", folder / "dense.cnf", "-o", folder / "i.json", "--json")
    print(f"{cost.output.strip()}: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB")
    witness = rectpart.reduce(formula).partition_from(solve_formula(formula))
    rectpart.write_partition(folder / "p.json", witness)
    checked = run("verify", folder / "i.json", folder / "p.json")
    print(f"{checked.output.strip()}: {checked.seconds / cost.seconds:.1f} times as long to verify")


def files(paths: list[Path]) -> None:
    for path in paths:
        cells = []
        for kit, engine in ("paper", "search"), ("thickness", "sat"):
            cost = run(
                "check", path, "--json", "--kit", kit, "--engine", engine, "--time-limit", 600
            )
            found = json.loads(cost.output)
            cells.append(f"{kit} {found['th']!s:5} {found['vertices']:9,} v {cost.seconds:6.1f} s")
        print(f"{path.name:30}{found['crossovers']:3} crossovers", *cells, sep="   ", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    sections = {section.__name__: section for section in (scale, check, rc2, dense)}
    parser.add_argument("section", choices=[*sections, "files"])
    parser.add_argument("paths", nargs="*", type=Path)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        files(options.paths) if options.section == "files" else sections[options.section](
            Path(folder)
        )


if __name__ == "__main__":
    main()
