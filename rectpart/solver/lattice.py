"""Partitions of width ≥ δ by any cuts at all, with no bound on the count, as clauses.

Let the polygon and δ be integral. Rounding every coordinate down turns any partition of width ≥ δ
into one on the unit lattice, and any rectangle of that splits into some whose sides are below 2δ.
So one exists exactly when the unit cells can be covered, once each, by such small rectangles.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import combinations, product

from rectpart.budget import UNLIMITED, Budget
from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, divide, spell
from rectpart.geometry.partition import Partition, Rectangle, off_lattice
from rectpart.geometry.polygon import Polygon, on_lattice
from rectpart.geometry.rings import edges
from rectpart.sat.counting import Encoding
from rectpart.sat.solver import sat_solver

Cell = tuple[int, int]

MAX_WORK = 10**9
"""The area times δ to the eighth, which bounds the number of clauses but for a small factor."""


def cover(
    encoding: Encoding,
    cells: Iterable[Cell],
    delta: int,
    optional: Mapping[Cell, int] = {},
    budget: Budget = UNLIMITED,
) -> dict[int, Rectangle]:
    """Add the clauses, and return the rectangle of each new variable.

    A cell in `optional` belongs to the region exactly when its literal is true.
    """
    covering: dict[Cell, list[int]] = {cell: [] for cell in sorted(cells)}
    rectangles = {}
    sides = range(delta, 2 * delta)
    for (x, y), width, height in budget.paced(product(covering, sides, sides)):
        inside = list(product(range(x, x + width), range(y, y + height)))
        if all(cell in covering for cell in inside):
            variable = encoding.fresh()
            rectangles[variable] = Rectangle(x, y, x + width, y + height)
            for cell in inside:
                covering[cell].append(variable)
    clauses: dict[tuple[int, ...], None] = {}
    for cell, variables in budget.paced(covering.items()):
        if belongs := optional.get(cell):
            clauses |= dict.fromkeys((-variable, belongs) for variable in variables)
            clauses[-belongs, *variables] = None
        else:
            clauses[tuple(variables)] = None
        clauses |= dict.fromkeys((-a, -b) for a, b in combinations(variables, 2))
    encoding.clauses += clauses
    return rectangles


def tile(polygon: Polygon, delta: Number, budget: Budget = UNLIMITED) -> Partition | None:
    """Some partition of width ≥ δ, its cuts anchored or not; None if there is none."""
    polygon, factor = on_lattice(polygon, delta)
    side = max(int(delta * factor), 1)
    _refuse_too_many(polygon.area, side, cell=divide(1, factor))
    encoding = Encoding(0)
    rectangles = cover(encoding, _cells(polygon), side, budget=budget)
    with sat_solver(encoding.clauses, budget) as solver:
        if not solver.solve():
            return None
        return off_lattice(Partition(rectangles[v] for v in solver.true()), factor)


def _refuse_too_many(cells: Number, side: int, cell: Number) -> None:
    most = MAX_WORK // side**8
    if cells > most:
        raise InputError(
            f"arbitrary cuts are searched cell by cell, and {int(cells):,} cells of side "
            f"{spell(cell)} are too many: the limit is cells × width⁸ ≤ {MAX_WORK:,}, which at a "
            f"width of {side:,} cells allows {most:,}. No option raises it, but vertex cuts have "
            "no such limit"
        )


def _cells(polygon: Polygon) -> Iterable[Cell]:
    """Along each row, the vertical edges enter and leave the polygon by turns."""
    edges_across = defaultdict(list)
    for ring in polygon.rings:
        for (x, y0), (_, y1) in edges(ring):
            for y in range(int(min(y0, y1)), int(max(y0, y1))):
                edges_across[y].append(int(x))
    for y, xs in edges_across.items():
        xs.sort()
        for left, right in zip(xs[::2], xs[1::2], strict=True):
            yield from ((x, y) for x in range(left, right))
