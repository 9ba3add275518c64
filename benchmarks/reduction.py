"""The size and speed of the reduction, and of the search on its polygons.

    python -m benchmarks.reduction scale           reduce from 200 to 10,000 clauses
    python -m benchmarks.reduction check           check at 3, 100 and 1,000 clauses
    python -m benchmarks.reduction dense           random 3-SAT with 20 variables and 91 clauses
    python -m benchmarks.reduction rivals          the search beside five other solvers
    python -m benchmarks.reduction wide            check random 3-SAT with 50 variables
    python -m benchmarks.reduction memory          parity 14 and pigeonhole 8 in 2 GB
    python -m benchmarks.reduction round           decide round polygons at the fewest rectangles
    python -m benchmarks.reduction files F.cnf...  check each file, also --against a checkout

Times are processor seconds.
"""

import argparse
import json
import tempfile
from contextlib import chdir
from math import inf
from pathlib import Path
from random import Random
from statistics import median

import rectpart
from benchmarks.measure import run
from benchmarks.rivals import RIVALS, seconds
from rectpart.budget import UNLIMITED
from rectpart.sat.hard_families import THRESHOLD, threshold
from rectpart.sat.solver import solve_formula
from rectpart.solver import holefree

MEMORY_LIMIT = 2048
"""Megabytes."""
SATLIB_CLAUSES = {20: 91, 50: 218, 75: 325}
"""By the number of variables, as in its uniform random formulas."""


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


def rivals(sizes: list[int], cap: float, repeats: int) -> None:
    """Every run is a fresh process. The ratio is that of the best rival to the search."""
    names = "search", *RIVALS
    print(f"{'clauses answer vertices':24}", *(f"{name:>10}" for name in names), "ratio")
    for size in sizes:
        for family, answer in ("planted", True), ("unsatisfiable", False):
            instance = rectpart.reduce(rectpart.generate(family, size, three=True)).instance
            own, *theirs = median_seconds(names, instance, answer, cap, repeats)
            cells = [f"> {cap:g}" if time is None else f"{time:.3f}" for time in (own, *theirs)]
            best = min(time or cap for time in theirs)
            print(
                f"{size:7} {'yes' if answer else 'no':6}{instance.polygon.vertex_count:10,}",
                *(f"{cell:>10}" for cell in cells),
                f"{'' if any(theirs) else '> '}{best / own:.1f}",
                flush=True,
            )


def median_seconds(
    names: tuple[str, ...], instance: rectpart.Instance, answer: bool, cap: float, repeats: int
) -> list[float | None]:
    """The solvers take turns. One that passes the cap gets None, and is not run again."""
    runs: dict[str, list[float | None]] = {name: [] for name in names}
    for _ in range(repeats):
        for name, times in runs.items():
            if None not in times:
                times.append(seconds(name, instance, answer, cap))
    return [None if None in times else median(times) for times in runs.values()]


def wide(folder: Path, variables: int, seeds: list[int], kit: str, engines: list[str]) -> None:
    """An even seed gives a satisfiable formula, and an odd one an unsatisfiable one."""
    ratio = SATLIB_CLAUSES.get(variables, THRESHOLD * variables) / variables
    for seed in seeds:
        satisfiable = seed % 2 == 0
        path = folder / f"random-{variables}-{seed}.cnf"
        rectpart.write_formula(path, threshold(variables, Random(seed), satisfiable, ratio))
        for engine in engines:
            print(checked(path, "--kit", kit, "--engine", engine)[1], kit, engine, flush=True)


def memory(folder: Path) -> None:
    """By `decide`, since `check` would wait for CaDiCaL, which does not refute that parity."""
    for family, size in ("pigeonhole", 8), ("parity", 14):
        instance = rectpart.reduce(rectpart.generate(family, size, satisfiable=False)).instance
        rectpart.write_instance(path := folder / "instance.json", instance)
        cost = run("decide", path, "--json", "--memory-limit", MEMORY_LIMIT)
        if json.loads(cost.output)["th"]:
            raise AssertionError(f"{family} {size} got a yes")
        print(
            f"{family} {size}: no, {instance.polygon.vertex_count:,} vertices, "
            f"{cost.seconds:.1f} s, {cost.megabytes:.0f} MB",
            flush=True,
        )


def round_polygons() -> None:
    """Every ray crosses half of the others. The cubic solver says where yes turns to no."""
    for size in 200, 400, 600:
        polygon = rectpart.generate_polygon("diamond", size)
        fewest = holefree.fewest(polygon, 2, UNLIMITED).count
        for k, answer in (fewest, True), (fewest - 1, False):
            spent = seconds("search", rectpart.Instance(polygon, 2, k), answer, cap=120)
            print(f"diamond {size}, {'yes' if answer else 'no'}: {spent or inf:.1f} s", flush=True)


def checked(path: Path, *options: object) -> tuple[float, str]:
    """The time of `rectpart check`, and a line about it. Anything but agreement raises."""
    cost = run("check", path, "--json", *options)
    found = json.loads(cost.output)
    return cost.seconds, (
        f"{path.name:34}{'yes' if found['th'] else 'no':4}{found['vertices']:10,} vertices"
        f"{cost.seconds:7.1f} s{cost.megabytes:6.0f} MB"
    )


def dense(folder: Path) -> None:
    formula = threshold(20, Random(0), satisfiable=True)
    rectpart.write_formula(folder / "dense.cnf", formula)
    cost = run("reduce", folder / "dense.cnf", "-o", folder / "i.json", "--json")
    print(f"{cost.output.strip()}: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB")
    witness = rectpart.reduce(formula).partition_from(solve_formula(formula))
    rectpart.write_partition(folder / "p.json", witness)
    verified = run("verify", folder / "i.json", folder / "p.json")
    print(
        f"{verified.output.strip()}: {verified.seconds / cost.seconds:.1f} times as long to verify"
    )


def files(paths: list[Path], kit: str, engines: list[str], against: Path | None) -> None:
    for path in map(Path.resolve, paths):
        for engine in engines:
            options = "--kit", kit, "--engine", engine
            own, line = checked(path, *options, "--memory-limit", MEMORY_LIMIT)
            if against:
                with chdir(against):
                    other, _ = checked(path, *options)
                line += f"{other:7.1f} s there, {other / own:.1f} times as long"
            print(line, engine, flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    plain = {section.__name__: section for section in (scale, check, dense, memory)}
    parser.add_argument("section", choices=[*plain, "rivals", "round", "wide", "files"])
    parser.add_argument("paths", nargs="*", type=Path)
    parser.add_argument("--kit", default="paper", help="for wide and files")
    parser.add_argument("--engines", nargs="+", help="for wide (both) and files (search)")
    parser.add_argument("--against", type=Path, help="for files: another checkout of rectpart")
    parser.add_argument("--variables", type=int, default=50, help="for wide")
    parser.add_argument("--seeds", type=int, nargs="+", default=range(10), help="for wide")
    parser.add_argument("--clauses", type=int, nargs="+", default=(20, 100), help="for rivals")
    parser.add_argument("--cap", type=float, default=20, help="for rivals: seconds a run")
    parser.add_argument("--repeats", type=int, default=9, help="for rivals: the median counts")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if options.section == "rivals":
            rivals(options.clauses, options.cap, options.repeats)
        elif options.section == "round":
            round_polygons()
        elif options.section == "wide":
            engines = options.engines or ["search", "sat"]
            wide(Path(folder), options.variables, options.seeds, options.kit, engines)
        elif options.section == "files":
            files(options.paths, options.kit, options.engines or ["search"], options.against)
        else:
            plain[options.section](Path(folder))


if __name__ == "__main__":
    main()
