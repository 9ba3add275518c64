"""The clauses that stand where two wires of a formula's drawing cross.

Wire a runs from a1 to a2 and wire b from b1 to b2, and the four lie around the crossing in the
order a1, b1, a2, b2. A crossover is planar with them on its outside, and can be satisfied whenever
a1 = a2 and b1 = b2. In turn it forces that; but of a one-way wire, only that the second literal
implies the first. That is enough where the clauses beyond it use the variable with one sign.
"""

from collections.abc import Callable
from functools import cache
from itertools import product
from typing import NamedTuple

from rectpart.sat.formula import Clause, Formula
from rectpart.sat.rewriting import Definitions


class Passage(NamedTuple):
    """A wire through a crossing, as the literals on either side."""

    first: int
    second: int
    is_one_way: bool = False


class Crossover(NamedTuple):
    clauses: Callable[[Passage, Passage, Definitions], list[Clause]]
    spots_one_way_wires: bool
    fewest_literals: int


def crossover(a1: int, b1: int, a2: int, b2: int, new: Definitions) -> list[Clause]:
    """Lichtenstein's, of 18 clauses.

    One variable stands for each value of (a, b). Some one holds, and no two neighbours do.
    """
    quadrants = (a2, b2), (a2, -b1), (-a1, -b1), (-a1, b2)
    cases = [new.add((quadrant,)) for quadrant in quadrants]
    half = new.add(((b2,),))
    clauses: list[Clause] = [(cases[3], cases[0], -half), (cases[1], cases[2], half)]
    for i, (case, (a, b)) in enumerate(zip(cases, quadrants, strict=True)):
        clauses += (-case, a), (-case, b), (case, -a, -b), (-case, -cases[i - 1])
    return clauses


def _lichtenstein(a: Passage, b: Passage, new: Definitions) -> list[Clause]:
    return crossover(a.first, b.first, a.second, b.second, new)


# fmt: off
_LEAN = (
    Formula([
        (-1, -2, 5), (-1, 4, 7), (2, 3, -8), (-2, 5, 6), (2, 6, -8), (3, -4, 9), (4, -6, 7),
        (-4, -6, 9), (1, -5), (1, -7), (-3, 8), (-3, -9), (-5, -6), (6, -7), (-6, 8), (6, -9),
    ]),
    Formula([
        (1, 5, -7), (-2, -3, 6), (-3, 4, 9), (5, 6, -8), (-7, 8, 9), (-1, -5), (-1, 7), (2, -5),
        (2, -6), (3, -6), (3, -9), (-4, 7), (-4, -9), (-5, -6), (7, -9),
    ]),
    Formula([
        (5, 6, -8), (7, 8, -9), (1, -5), (1, -7), (2, -5), (2, -6), (-3, -6), (-3, 9), (-4, -7),
        (-4, 9),
    ]),
)
"""For no one-way wire, for b alone, and for both. Variables 1 to 4 are a1, b1, a2 and b2.

A SAT solver found them, by putting clauses on the faces and edges of every triangulation of a
square with up to five inner variables. Of those that it offered, these made the smallest
polygons.
"""
# fmt: on


def _lean(a: Passage, b: Passage, new: Definitions) -> list[Clause]:
    if a.is_one_way and not b.is_one_way:
        a, b = b, a
    template = _LEAN[a.is_one_way + b.is_one_way]
    literals = [a.first, b.first, a.second, b.second]
    for cases in _cases(template):
        literals.append(new.add(tuple((x * a.first, y * b.first) for x, y in cases)))
    return [
        tuple(literals[x - 1] if x > 0 else -literals[-x - 1] for x in clause)
        for clause in template.clauses
    ]


@cache
def _cases(template: Formula) -> list[list[tuple[int, int]]]:
    """For each inner variable, the signs of a and b under which it is made true."""
    inner = range(5, template.variable_count + 1)
    models = {}
    for x, y in product((1, -1), repeat=2):
        outer = x, 2 * y, 3 * x, 4 * y
        choices = product(*((-variable, variable) for variable in inner))
        models[x, y] = next(model for model in choices if template.satisfied_by(outer + model))
    return [[case for case, model in models.items() if variable in model] for variable in inner]


CROSSOVERS = {
    "lichtenstein": Crossover(_lichtenstein, spots_one_way_wires=False, fewest_literals=42),
    "lean": Crossover(_lean, spots_one_way_wires=True, fewest_literals=22),
}
