"""For each solver, the smallest generated instance that it does not decide in a minute.

    python -m benchmarks.thresholds [SOLVER...] [--kit KIT] [--family FAMILY]...

Each family's no-instances are climbed until one takes a tenth of the cap. The family that gets
there in the fewest vertices is then climbed on with the whole cap. A family is given up once it is
larger than the best so far. Times are processor seconds.
"""

import argparse
from functools import cache

import rectpart
from benchmarks.rivals import SOLVERS, seconds

SIZES = {
    "twins": (10, 14, 20, 28, 40, 56, 80, 110, 160, 220, 320, 450, 640, 900, 1280, 2500, 5000),
    "dominoes": tuple(range(2, 17)),
    "parity": (*range(2, 14), *range(14, 42, 2)),
    "pigeonhole": tuple(range(2, 11)),
    "threshold": (3, 4, 5, 6, 8, 10, 14, 20, 28, 40, 50, 75, 100),
}


MOST_VERTICES = 10**7


@cache
def instance_of(family: str, size: int, kit: str) -> rectpart.Instance:
    return rectpart.reduce(rectpart.generate(family, size, satisfiable=False), kit).instance


def first_undecided(
    solver: str, family: str, kit: str, cap: float, *, smallest: int = 0, most_vertices: float
) -> int | None:
    """The first size from `smallest` on that passes the cap, if it has few enough vertices."""
    for size in SIZES[family]:
        if size < smallest:
            continue
        instance = instance_of(family, size, kit)
        vertices = instance.polygon.vertex_count
        if vertices > most_vertices:
            return None
        spent = seconds(solver, instance, answer=False, cap=cap)
        shown = f"> {cap:g}" if spent is None else f"{spent:.1f}"
        print(f"  {solver}, {family} {size}: {vertices:,} vertices, {shown} s", flush=True)
        if spent is None:
            return size
    return None


def threshold(solver: str, families: list[str], kit: str, cap: float, smallest: int) -> str:
    hardest, fewest_vertices = (families[0], smallest), MOST_VERTICES
    for family in families if len(families) > 1 else ():
        size = first_undecided(solver, family, kit, cap / 10, most_vertices=fewest_vertices)
        if size is not None:
            hardest = family, size
            fewest_vertices = instance_of(family, size, kit).polygon.vertex_count
    family, smallest = hardest
    size = first_undecided(solver, family, kit, cap, smallest=smallest, most_vertices=MOST_VERTICES)
    if size is None:
        return f"{solver}: decides every size of {family}"
    vertices = instance_of(family, size, kit).polygon.vertex_count
    return f"{solver}: {family} {size} under the kit {kit}, {vertices:,} vertices"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("solvers", nargs="*", metavar="SOLVER", help=", ".join(SOLVERS))
    parser.add_argument("--kit", default="paper")
    parser.add_argument("--family", action="append", choices=SIZES)
    parser.add_argument("--from", dest="smallest", type=int, default=0, help="with one family")
    parser.add_argument("--cap", type=float, default=60)
    options = parser.parse_args()
    families = options.family or list(SIZES)
    for solver in options.solvers or SOLVERS:
        print(threshold(solver, families, options.kit, options.cap, options.smallest), flush=True)


if __name__ == "__main__":
    main()
