"""Sparse cost tables over Boolean columns, and the one operation on them: join, then minimise.

A relation does not name its variables. The same piece of polygon therefore has the same relation
wherever it stands, and a `Joiner` works each one out once.
"""

from array import array
from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import chain, islice
from math import inf, log2
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget

Row = int
"""Bit i is the value of column i."""

Columns = tuple[int, ...]

Cube = tuple[Row, Row]
"""The rows that agree in some columns: a mask of those, and their values."""

FALSE = -1
"""In a tie or a renaming, a column that is always false."""

_SMALL = 512
"""Rows. Larger relations hardly recur, and are not kept for reuse."""

_MOST_KEPT = 300_000
"""Rows. When the relations kept for reuse pass this, all are forgotten."""

_ROW_BYTES = 400
"""What a join needs for each row at its peak, with room to spare."""


class Tie(NamedTuple):
    """A column that is the same as another in every row, or the opposite in every row."""

    column: int
    other: int
    opposite: bool


class Relation:
    """The possible rows, each with its cost above the cheapest. Equal only to itself."""

    __slots__ = "density", "idle", "rows", "spread", "ties", "width"

    def __init__(self, width: int, rows: dict[Row, int]) -> None:
        self.width, self.rows = width, rows
        self.spread = max(rows.values(), default=0)
        self.density = log2(len(rows)) - width if rows else 0.0
        """The logarithm of the share of all rows that are possible."""
        self.ties = _ties(width, rows) if self.density <= -1 else ()
        self.idle = () if len(rows) % 2 else _idle(width, rows)
        """The columns that matter neither to what is possible nor to what it costs."""


class Joined(NamedTuple):
    relation: Relation
    cost: int
    """Of the cheapest row, which the relation counts as 0."""
    winners: Sequence[Row]
    """Each row of the relation, with the values of the dropped columns that give its cost."""


class Joiner:
    """Makes relations, and remembers the small ones."""

    def __init__(self, budget: Budget = UNLIMITED) -> None:
        self.budget = budget
        self.work = 0
        """The rows handled so far: a clock that reads the same on every run."""
        self._relations: dict[object, Relation] = {}
        self._results: dict[object, Joined] = {}
        self._placements: dict[tuple[Relation, Columns], dict[Row, int]] = {}
        self._rows_kept = 0

    def relation(self, width: int, rows: dict[Row, int]) -> Relation:
        if len(rows) > _SMALL:
            return Relation(width, rows)
        key = width, frozenset(rows.items())
        if key not in self._relations:
            self._make_room(len(rows))
            self._relations[key] = Relation(width, rows)
        return self._relations[key]

    def all_but(self, width: int, cubes: tuple[Cube, ...]) -> Relation:
        """The relation of some clauses, given the rows that falsify each."""
        key = "all but", width, cubes
        if key not in self._relations:
            rows: Sequence[Row] = range(1 << width)
            for columns, values in cubes:
                rows = [row for row in rows if row & columns != values]
            self._relations[key] = self.relation(width, dict.fromkeys(rows, 0))
        return self._relations[key]

    def linear(self, weights: tuple[int, ...]) -> Relation:
        """The relation that allows every row, given the cost of each column being true."""
        key = "linear", weights
        if key not in self._relations:
            self._relations[key] = self.relation(len(weights), dict(enumerate(_sums(weights))))
        return self._relations[key]

    def within(self, relation: Relation, slack: float) -> Relation:
        """Without the rows that cost more than `slack`."""
        if relation.spread <= slack:
            return relation
        rows = {row: cost for row, cost in relation.rows.items() if cost <= slack}
        return self.relation(relation.width, rows)

    def renamed(self, relation: Relation, columns: Columns, negated: Row = 0) -> Joined:
        """Negate some columns, then make column i the new `columns[i]`, or `FALSE`.

        Where two columns become one, only the rows in which they agree are left.
        """
        key = relation, columns, negated
        if (known := self._results.get(key)) is not None:
            return known
        sources = [0] * (max(columns) + 1)
        for old, new in enumerate(columns):
            if new != FALSE:
                sources[new] |= 1 << old
        old_rows = [row ^ negated for row in relation.rows]
        new_rows = _mapped(old_rows, tuple([0 if new == FALSE else 1 << new for new in columns]))
        both_ways = zip(old_rows, new_rows, _mapped(new_rows, tuple(sources)), strict=True)
        rows = {
            new: cost
            for (old, new, back), cost in zip(both_ways, relation.rows.values(), strict=True)
            if old == back
        }
        self.work += len(old_rows)
        renamed = self._minimised(rows, len(sources), 0)
        return self._remember(key, renamed, len(old_rows))

    def join(
        self,
        parts: tuple[tuple[Relation, Columns], ...],
        kept: int,
        dropped: int,
        most: float = inf,
    ) -> Joined | None:
        """Add up relations. The first `kept` columns stay; the minimum is taken over the rest.

        Each part is a relation, with the columns of the join that are its own. The result is None
        if it would take more than `most` rows on the way.
        """
        key = parts, kept, dropped
        if (known := self._results.get(key)) is not None:
            return known
        rows = self._sum(parts, most)
        if rows is None:
            return None
        largest = max(len(relation.rows) for relation, _ in parts)
        return self._remember(key, self._minimised(rows, kept, dropped), max(largest, len(rows)))

    def _sum(self, parts: Sequence[tuple[Relation, Columns]], most: float) -> dict[Row, int] | None:
        """Start from the widest part, and take next whichever should add the fewest rows."""
        waiting = [(_mask(columns), relation, columns) for relation, columns in parts]
        waiting.sort(key=lambda part: part[1].width)
        have, relation, columns = waiting.pop()
        rows = self._placed(relation, columns)
        while waiting:
            growth = [(mask & ~have).bit_count() + part.density for mask, part, _ in waiting]
            mask, relation, columns = waiting.pop(growth.index(min(growth)))
            shared = mask & have
            have |= mask
            others = self._placed(relation, columns)
            self.work += len(rows) + len(others)
            if shared == mask:
                rows = {
                    row: cost + others[row & mask]
                    for row, cost in rows.items()
                    if row & mask in others
                }
                continue
            matches = defaultdict(list)
            for other in others.items():
                matches[other[0] & shared].append(other)
            if len(rows) * len(others) > min(most, _SMALL):
                size = sum([len(matches[row & shared]) for row in rows])
                if size > most:
                    return None
                if size > 8 * _SMALL:
                    self.budget.check(about_to_allocate=size * _ROW_BYTES)
            rows = {
                row | other: cost + extra
                for row, cost in rows.items()
                for other, extra in matches[row & shared]
            }
        return rows

    def _placed(self, relation: Relation, columns: Columns) -> dict[Row, int]:
        """The rows of a relation, with each bit moved to its column in a join."""
        key = relation, columns
        if (rows := self._placements.get(key)) is None:
            moved = _mapped(relation.rows, tuple([1 << column for column in columns]))
            rows = dict(zip(moved, relation.rows.values(), strict=True))
            if len(rows) <= _SMALL:
                self._make_room(len(rows))
                self._placements[key] = rows
        return rows

    def _minimised(self, rows: dict[Row, int], kept: int, dropped: int) -> Joined:
        self.work += len(rows)
        mask = (1 << kept) - 1
        costs: dict[Row, int] = {}
        winners: dict[Row, Row] = {}
        # Among equals the earliest row wins, which tends to have the fewest cuts.
        for row, cost in rows.items():
            if (short := row & mask) not in costs or cost < costs[short]:
                costs[short], winners[short] = cost, row
        if least := min(costs.values(), default=0):
            costs = {short: cost - least for short, cost in costs.items()}
        packed = array("Q", winners.values()) if kept + dropped <= 64 else list(winners.values())
        return Joined(self.relation(kept, costs), least, packed)

    def _remember(self, key: object, result: Joined, size: int) -> Joined:
        if size <= _SMALL:
            self._make_room(size)
            self._results[key] = result
        return result

    def _make_room(self, size: int) -> None:
        self._rows_kept += size + 4
        if self._rows_kept > _MOST_KEPT:
            self._rows_kept = 0
            for memory in self._relations, self._results, self._placements:
                memory.clear()


def row_of(values: Sequence[int]) -> Row:
    """
    >>> row_of([1, 0, 0, 1]), values_of(9, 4)
    (9, (1, 0, 0, 1))
    """
    row = 0
    for value in reversed(values):
        row = 2 * row + value
    return row


def values_of(row: Row, width: int) -> tuple[int, ...]:
    return tuple([row >> column & 1 for column in range(width)])


def sample(rows: Collection[Row], size: int) -> list[Row]:
    """About so many rows, from all over."""
    odd_stride = len(rows) // size | 1
    return list(islice(rows, 0, None, odd_stride))


def _mask(columns: Columns) -> Row:
    mask = 0
    for column in columns:
        mask |= 1 << column
    return mask


def _sums(weights: Sequence[int]) -> list[int]:
    """For each row in turn, the weight of its true columns."""
    sums = [0]
    for weight in weights:
        sums += [total + weight for total in sums]
    return sums


def _mapped(rows: Collection[Row], images: tuple[Row, ...]) -> list[Row]:
    """Replace each true column by its image. Several go at once, through a look-up table."""
    at_once = min(max(len(rows).bit_length(), 4), 11)
    mask = (1 << at_once) - 1
    unions = _unions(images[:at_once])
    mapped = [unions[row & mask] for row in rows]
    for first in range(at_once, len(images), at_once):
        unions = _unions(images[first : first + at_once])
        mapped = [
            done | unions[row >> first & mask] for done, row in zip(mapped, rows, strict=True)
        ]
    return mapped


@lru_cache(maxsize=256)
def _unions(images: tuple[Row, ...]) -> list[Row]:
    """For each row in turn, the union of the images of its true columns."""
    unions = [0]
    for image in images:
        unions += [union | image for union in unions]
    return unions


def _ties(width: int, rows: Collection[Row]) -> tuple[Tie, ...]:
    """Split the columns into classes, by where each row differs from the first."""
    first = next(iter(rows))
    false = 1 << width
    classes = [2 * false - 1]
    for row in chain(sample(rows, 32), rows) if len(rows) > 64 else rows:
        differs = row ^ first
        for members in classes:
            if 0 != members & differs != members:
                halves = [half for old in classes for half in (old & differs, old & ~differs)]
                classes = [half for half in halves if half.bit_count() > 1]
                break
        if not classes:
            return ()
    ties = []
    for members in classes:
        leader = members.bit_length() - 1
        for column in range(leader):
            if members >> column & 1:
                opposite = first >> column & 1 != first >> leader & 1
                ties.append(Tie(column, FALSE if leader == width else leader, opposite))
    return tuple(ties)


def _idle(width: int, rows: dict[Row, int]) -> Columns:
    idle = []
    for column in range(width):
        bit = 1 << column
        for row, cost in rows.items():
            if rows.get(row ^ bit) != cost:
                break
        else:
            idle.append(column)
    return tuple(idle)
