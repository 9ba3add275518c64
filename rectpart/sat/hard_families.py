"""Formulas that are known to be hard for resolution, or for search, as they grow."""

from collections import defaultdict
from itertools import combinations, count, product
from random import Random

from rectpart.errors import InputError
from rectpart.sat.formula import Clause, Formula
from rectpart.sat.solver import solve_formula

THRESHOLD = 4.26
"""Clauses a variable at which random 3-SAT turns from satisfiable to unsatisfiable."""


def parity(side: int, rng: Random, satisfiable: bool) -> Formula:
    """Tseitin's formula on a side × side grid: a variable for each edge, a parity at each vertex.

    It is satisfiable exactly when the parities add up to even, and planar as it stands. One
    vertex takes its parity from a unit clause, so the two answers are one literal apart.
    """
    fresh = count(1)
    around: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
    for dx, dy, entering in (1, 0, False), (0, 1, False), (1, 0, True), (0, 1, True):
        for x, y in product(range(side - dx), range(side - dy)):
            if entering:  # Each vertex lists east, north, west, south: the order around it.
                around[x + dx, y + dy].append(around[x, y][0 if dx or x == side - 1 else 1])
            else:
                around[x, y].append(next(fresh))
    around[0, 0].append(loose := next(fresh))
    clauses: list[Clause] = []
    odd = False
    for first, *edges in around.values():
        if rng.random() < 0.5:
            first, odd = -first, not odd
        while len(edges) > 2:
            clauses += _exclusive_or(first, edges.pop(0), first := next(fresh), fresh)
        if len(edges) == 2:
            clauses += _exclusive_or(first, edges[0], edges[1], fresh)
        else:
            clauses += [(-first, *edges), *((first, -edge) for edge in edges)]
    return Formula([*clauses, (loose if odd == satisfiable else -loose,)])


def _exclusive_or(x: int, y: int, z: int, fresh: "count[int]") -> list[Clause]:
    """z = x ⊕ y, planar with all three on the outside."""
    not_both, only_x, only_y = next(fresh), next(fresh), next(fresh)
    clauses: list[Clause] = [(-not_both, -x, -y), (-z, only_x, only_y)]
    for one, only in (x, only_x), (y, only_y):
        clauses += (not_both, one), (-only, one), (-only, not_both), (-one, -not_both, only)
        clauses.append((-only, z))
    return clauses


def pigeonhole(holes: int, satisfiable: bool) -> Formula:
    """Every pigeon has a hole, and none shares one. One pigeon too many makes that impossible."""
    pigeons = range(holes + (not satisfiable))
    sits = [[pigeon * holes + hole + 1 for hole in range(holes)] for pigeon in pigeons]
    apart = ((-a, -b) for hole in zip(*sits, strict=True) for a, b in combinations(hole, 2))
    return Formula([*sits, *apart])


def threshold(variables: int, rng: Random, satisfiable: bool | None) -> Formula:
    """Uniform random 3-SAT. To get a wanted answer, it is drawn again until CaDiCaL gives that."""
    if variables < 3:
        raise InputError("random 3-SAT takes at least 3 variables")
    while True:
        formula = Formula(
            [v * rng.choice((1, -1)) for v in rng.sample(range(1, variables + 1), 3)]
            for _ in range(round(THRESHOLD * variables))
        )
        if satisfiable is None or satisfiable == (solve_formula(formula) is not None):
            return formula
