"""Tables as clauses, for a SAT solver."""

from collections.abc import Collection, Iterator
from functools import cache
from typing import NamedTuple

from rectpart.budget import Budget
from rectpart.sat.counting import Encoding
from rectpart.solver.rays.elimination import Factor
from rectpart.solver.rays.relations import Relation, Row, row_of

Cube = tuple[tuple[int, int], ...]
"""Some columns, each with a value."""


class TableClauses(NamedTuple):
    encoding: Encoding
    costly: list[int]
    """The rows that a solution picks force one of these true for each unit that they cost."""
    numbers: dict[int, int]
    """The encoding's variable for each of the tables'."""


def table_clauses(tables: Collection[Factor], budget: Budget) -> TableClauses:
    variables = sorted({variable for table in tables for variable in table.scope})
    numbers = {variable: number for number, variable in enumerate(variables, 1)}
    encoding, costly = Encoding(len(numbers)), []

    @cache
    def dearer_than(cost: int, relation: Relation) -> list[Cube]:
        cheap = [row for row, its_cost in relation.rows.items() if its_cost <= cost]
        return list(_outside(cheap, relation.width))

    for table in budget.paced(tables):
        own = [numbers[variable] for variable in table.scope]
        for cost in range(table.relation.spread + 1):
            # No row is dearer than the spread, so the last clauses have no way out.
            way_out = [encoding.fresh()] if cost < table.relation.spread else []
            costly += way_out
            for cube in dearer_than(cost, table.relation):
                differs = (-own[column] if value else own[column] for column, value in cube)
                encoding.clauses.append((*differs, *way_out))
    return TableClauses(encoding, costly, numbers)


def _outside(rows: list[Row], width: int) -> Iterator[Cube]:
    """Cubes that cover just the other rows, each with as few columns as will do.

    >>> list(_outside([0b00, 0b11], 2))
    [((0, 1), (1, 0)), ((0, 0), (1, 1))]
    """
    # Sets of rows are bit masks: having[column][value] is that of the rows with this value.
    everything = (1 << len(rows)) - 1
    ones = [row_of([row >> column & 1 for row in rows]) for column in range(width)]
    having = [(everything & ~mask, mask) for mask in ones]

    def is_empty(cube: Cube) -> bool:
        inside = everything
        for column, value in cube:
            inside &= having[column][value]
        return not inside

    seen = set()
    waiting: list[tuple[Cube, int]] = [((), everything)]
    while waiting:
        cube, inside = waiting.pop()
        if not inside:
            for entry in cube:
                shorter = tuple(other for other in cube if other != entry)
                cube = shorter if is_empty(shorter) else cube
            if cube not in seen:
                seen.add(cube)
                yield cube
        elif (column := len(cube)) < width:
            waiting += [
                ((*cube, (column, value)), inside & having[column][value]) for value in (0, 1)
            ]
