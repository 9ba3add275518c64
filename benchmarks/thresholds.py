"""For each solver, the smallest generated instance that it does not decide in a minute.

    python -m benchmarks.thresholds [SOLVER...] [--kit KIT]... [--family FAMILY]...

The no-instances of all families and kits are tried together, from the fewest vertices up, until one
passes the cap. Times are processor seconds.
"""

import argparse
from collections.abc import Iterator
from functools import cache
from heapq import merge
from itertools import product
from typing import NamedTuple

import rectpart
from benchmarks.rivals import SOLVERS, seconds

SIZES = {
    "twins": (10, 14, 20, 28, 40, 56, 80, 110, 160, 220, 320, 450, 640, 900, 1280, 2500, 5000),
    "dominoes": tuple(range(2, 17)),
    "parity": (*range(2, 14), *range(14, 42, 2)),
    "pigeonhole": tuple(range(2, 11)),
    "threshold": (3, 4, 5, 6, 8, 10, 14, 20, 28, 40, 50, 75, 100),
}


class Rung(NamedTuple):
    vertices: int
    family: str
    size: int
    kit: str

    def __str__(self) -> str:
        return f"{self.family} {self.size}, {self.kit}: {self.vertices:,} vertices"


@cache
def instance_of(family: str, size: int, kit: str) -> rectpart.Instance:
    return rectpart.reduce(rectpart.generate(family, size, satisfiable=False), kit).instance


def ladder(family: str, kit: str) -> Iterator[Rung]:
    for size in SIZES[family]:
        yield Rung(instance_of(family, size, kit).polygon.vertex_count, family, size, kit)


def first_undecided(solver: str, families: list[str], kits: list[str], cap: float) -> Rung | None:
    for rung in merge(*(ladder(family, kit) for family, kit in product(families, kits))):
        instance = instance_of(rung.family, rung.size, rung.kit)
        spent = seconds(solver, instance, answer=False, cap=cap)
        if spent is None:
            return rung
        print(f"  {rung}, {spent:.1f} s", flush=True)
    return None


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("solvers", nargs="*", metavar="SOLVER", help=", ".join(SOLVERS))
    parser.add_argument("--kit", action="append", help="[default: paper and compact]")
    parser.add_argument("--family", action="append", choices=SIZES)
    parser.add_argument("--cap", type=float, default=60)
    options = parser.parse_args()
    families, kits = options.family or list(SIZES), options.kit or ["paper", "compact"]
    for solver in options.solvers or SOLVERS:
        rung = first_undecided(solver, families, kits, options.cap)
        print(f"{solver} does not decide {rung}" if rung else f"{solver} decides all", flush=True)


if __name__ == "__main__":
    main()
