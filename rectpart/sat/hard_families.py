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


def dominoes(height: int, rng: Random, satisfiable: bool) -> Formula:
    """The mutilated chessboard, rolled into a cylinder that is twice as long around as it is high.

    There is a variable for each place of a domino. Every black square is covered, and no white one
    twice. One white square is missing, so that is impossible, unless a unit clause excuses one
    black square: then the dominoes can follow a tour of the board, as in Gomory's theorem.

    It is a planar pigeonhole formula. To halve it, a cut must cross 2 × height places.
    """
    if height < 2:
        raise InputError("the cylinder must be at least 2 squares high")
    around, fresh = 2 * height, count(1)
    squares = list(product(range(around), range(height)))
    black = [square for square in squares if sum(square) % 2 == 0]
    white = [square for square in squares if sum(square) % 2 == 1]
    white.remove(rng.choice(white))
    excused = rng.choice([(x, y) for x, y in black if y == 0])
    board = {*black, *white}
    places: defaultdict[frozenset[tuple[int, int]], int] = defaultdict(lambda: next(fresh))

    def covering(x: int, y: int) -> list[int]:
        """In their order around the square, which keeps the formula planar."""
        beside = ((x + 1) % around, y), (x, y + 1), ((x - 1) % around, y), (x, y - 1)
        return [places[frozenset([(x, y), other])] for other in beside if other in board]

    excuse = next(fresh)
    clauses: list[Clause] = []
    for square in black:
        clauses += _at_least_one(covering(*square) + [excuse] * (square == excused), fresh)
    for square in white:
        clauses += _at_most_one(covering(*square), fresh)
    return Formula([*clauses, (excuse if satisfiable else -excuse,)])


def _at_least_one(variables: list[int], fresh: "count[int]") -> list[Clause]:
    if len(variables) < 4:
        return [tuple(variables)]
    a, b, c, d = variables
    c_or_d = next(fresh)
    return [(a, b, c_or_d), (-c_or_d, c, d)]


def _at_most_one(variables: list[int], fresh: "count[int]") -> list[Clause]:
    if len(variables) < 4:
        return [(-a, -b) for a, b in combinations(variables, 2)]
    a, b, c, d = variables
    c_or_d = next(fresh)
    return [(-a, -b), (-a, -c_or_d), (-b, -c_or_d), (-c, -d), (-c, c_or_d), (-d, c_or_d)]


def pigeonhole(holes: int, satisfiable: bool) -> Formula:
    """Every pigeon has a hole, and none shares one. One pigeon too many makes that impossible."""
    pigeons = range(holes + (not satisfiable))
    sits = [[pigeon * holes + hole + 1 for hole in range(holes)] for pigeon in pigeons]
    apart = ((-a, -b) for hole in zip(*sits, strict=True) for a, b in combinations(hole, 2))
    return Formula([*sits, *apart])


def threshold(
    variables: int, rng: Random, satisfiable: bool | None, ratio: float = THRESHOLD
) -> Formula:
    """Uniform random 3-SAT. To get a wanted answer, it is drawn again until CaDiCaL gives that."""
    if variables < 3:
        raise InputError("random 3-SAT takes at least 3 variables")
    while True:
        formula = Formula(
            [v * rng.choice((1, -1)) for v in rng.sample(range(1, variables + 1), 3)]
            for _ in range(round(ratio * variables))
        )
        if satisfiable is None or satisfiable == (solve_formula(formula) is not None):
            return formula
