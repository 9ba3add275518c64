"""Join neighbouring tables wherever the result is no wider than they are, many pairs at a time.

Most rooms of a large polygon lie along corridors, and eliminating their doors one by one would take
most of the time. Here each round pairs off a good share of the tables, as in Miller and Reif's tree
contraction. Pairs that meet in the same way share one join, and the rest is arithmetic on arrays.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rectpart.geometry.arrays import Flags, Integers, ranked, sort_order
from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.relations import Joined, Joiner, Relation
from rectpart.solver.rays.rooms.sweeps import Pairs

MOST_COLUMNS = 12
"""How two such tables meet can still be told by one machine word."""

_MOST_ROOMS_AT_A_DOOR = 4
"""One at each end of the chord, and one at each end of the chord that crosses it."""


class Tables(NamedTuple):
    """Tables with one relation."""

    relation: Relation
    cost: int
    """Of the cheapest row of each."""
    scopes: Integers
    """A row of variables for each."""


class Round(NamedTuple):
    """How to choose the variables that one round dropped, once the others are known."""

    variables: Integers
    """For each pair a row: the kept variables, then the dropped ones, then zeros."""
    join_of: Integers
    joins: list[Joined]

    def retrace(self, true: Flags) -> None:
        columns = np.arange(self.variables.shape[1])
        states = true[self.variables] @ (1 << columns)  # The dropped ones are still false.
        case_of, examples = ranked(states, groups=self.join_of)
        winners = []
        for join, state in zip(
            self.join_of[examples].tolist(), states[examples].tolist(), strict=True
        ):
            relation, _, rows = self.joins[join]
            mask = (1 << relation.width) - 1
            winners.append(next(row for row in rows if row & mask == state))
        chosen = np.array(winners)[case_of]
        true[self.variables] = chosen[:, None] >> columns & 1


def contract(network: Network, given: Sequence[Tables], pinned: Flags, fewest: int) -> list[Round]:
    """Add the tables to the network, after as many rounds as join at least `fewest` pairs.

    `pinned` says of each variable whether the network needs it for its other tables.
    """
    network.least += sum(tables.cost * len(tables.scopes) for tables in given)
    heap, rounds = _Heap(given, pinned), []
    for _ in network.budget.paced(iter(lambda: network.is_hopeless, True)):
        heap.relations = [network.joiner.within(old, network.slack) for old in heap.relations]
        pairs = heap.matching()
        if len(pairs.one) < fewest:
            break
        rounds.append(done := heap.join(pairs, network.joiner))
        counts = np.bincount(done.join_of).tolist()
        network.least += sum(join.cost * n for join, n in zip(done.joins, counts, strict=True))
    for relation, scope in network.budget.paced(heap.tables()):
        network.add_table(relation, scope)
    return rounds


class _Heap:
    """Table i has the relation `relations[kinds[i]]`, and `scopes[i]` up to its first zero."""

    def __init__(self, given: Sequence[Tables], pinned: Flags) -> None:
        self.pinned = pinned
        self.relations = list(dict.fromkeys(tables.relation for tables in given))
        kind_of = {relation: kind for kind, relation in enumerate(self.relations)}
        counts = [len(tables.scopes) for tables in given]
        self.kinds = np.repeat([kind_of[tables.relation] for tables in given], counts)
        self.width = max(relation.width for relation in self.relations)
        self.scopes = np.zeros((sum(counts), self.width), np.int64)
        done = 0
        for tables, count in zip(given, counts, strict=True):
            self.scopes[done : done + count, : tables.relation.width] = tables.scopes
            done += count

    def tables(self) -> Iterator[tuple[Relation, tuple[int, ...]]]:
        for kind, scope in zip(self.kinds.tolist(), self.scopes.tolist(), strict=True):
            relation = self.relations[kind]
            yield relation, tuple(scope[: relation.width])

    def matching(self) -> Pairs:
        """Disjoint pairs of tables that are worth joining, the wider of each first."""
        widths = np.array([relation.width for relation in self.relations])[self.kinds]
        neighbours, saved = self._neighbours()
        one, other = neighbours
        joined_width = widths[one] + widths[other] - saved
        pays = joined_width <= np.maximum(widths[one], widths[other])
        one, other = _disjoint(neighbours.take(pays), joined_width[pays], len(widths))
        swap = widths[one] < widths[other]
        return Pairs(np.where(swap, other, one), np.where(swap, one, other))

    def _is_private(self) -> Flags:
        """For each variable, whether it can be dropped when two tables that have it are joined."""
        degrees = np.bincount(self.scopes.ravel(), minlength=len(self.pinned))
        return (degrees == 2) & ~self.pinned  # type: ignore[no-any-return]

    def _neighbours(self) -> tuple[Pairs, Integers]:
        """Each two tables that share a variable, and how many columns their join saves."""
        entries = np.flatnonzero(self.scopes)
        entries = entries[sort_order(self.scopes.ravel()[entries])]
        variable, table = self.scopes.ravel()[entries], entries // self.width
        meetings = []
        for apart in range(1, _MOST_ROOMS_AT_A_DOOR):
            first = np.flatnonzero(variable[:-apart] == variable[apart:])
            meetings.append(Pairs(first, first + apart))
        first, second = Pairs.joined(meetings)
        pair_of, examples = ranked(table[second], groups=table[first])
        dropping = pair_of[self._is_private()[variable[first]]]
        saved = np.bincount(np.concatenate([pair_of, dropping]))
        return Pairs(table[first[examples]], table[second[examples]]), saved

    def join(self, pairs: Pairs, joiner: Joiner) -> Round:
        """Put the join of each pair in the place of its tables."""
        ones, others = self.scopes[pairs.one], self.scopes[pairs.other]
        fates = self._fates(ones, others)
        ways = fates @ (32 ** np.arange(self.width))
        kinds = self.kinds[pairs.one] * len(self.relations) + self.kinds[pairs.other]
        join_of, examples = ranked(ways, groups=kinds)

        joins, sources = [], []
        for kind, fate in zip(kinds[examples].tolist(), fates[examples].tolist(), strict=True):
            one, other = divmod(kind, len(self.relations))
            joined, source = self._join(self.relations[one], self.relations[other], fate, joiner)
            joins.append(joined)
            sources.append(source)
        both = np.concatenate([ones, others, np.zeros((len(ones), 1), np.int64)], axis=1)
        variables = np.take_along_axis(both, np.array(sources)[join_of], axis=1)

        kept = np.array([joined.relation.width for joined in joins])[join_of]
        is_kept = np.arange(self.width) < kept[:, None]
        self.scopes[pairs.one] = variables[:, : self.width] * is_kept
        self.kinds[pairs.one] = self._kinds_of([joined.relation for joined in joins])[join_of]
        self.scopes = np.delete(self.scopes, pairs.other, axis=0)
        self.kinds = np.delete(self.kinds, pairs.other)
        return Round(variables, join_of, joins)

    def _fates(self, ones: Integers, others: Integers) -> Integers:
        """For each column of the other table: 0 if the one lacks its variable, and else twice the
        one's column for it, counted from 1, plus 1 if the variable is dropped."""
        same = (others[:, :, None] == ones[:, None, :]) & (others != 0)[:, :, None]
        twin: Integers = same @ np.arange(1, self.width + 1)
        return 2 * twin + ((twin > 0) & self._is_private()[others])

    def _join(
        self, one: Relation, other: Relation, fates: list[int], joiner: Joiner
    ) -> tuple[Joined, list[int]]:
        """The join, and for each of its columns the place in the two scopes laid end to end."""
        of_one = list(range(one.width))
        of_other, dropped = [], []
        for column, fate in enumerate(fates[: other.width]):
            twin, is_dropped = divmod(fate, 2)
            of_other.append(twin - 1 if twin else self.width + column)
            if is_dropped:
                dropped.append(twin - 1)
        kept = [place for place in dict.fromkeys(of_one + of_other) if place not in dropped]
        places = kept + dropped
        parts = (one, tuple(map(places.index, of_one))), (other, tuple(map(places.index, of_other)))
        joined = joiner.join(parts, len(kept), len(dropped))
        assert joined
        padding = [2 * self.width] * (2 * self.width - len(places))
        return joined, places + padding

    def _kinds_of(self, relations: list[Relation]) -> Integers:
        kind_of = {relation: kind for kind, relation in enumerate(self.relations)}
        for relation in relations:
            if relation not in kind_of:
                kind_of[relation] = len(self.relations)
                self.relations.append(relation)
        return np.array([kind_of[relation] for relation in relations])


def _disjoint(pairs: Pairs, ranks: Integers, count: int) -> Pairs:
    """A maximal matching, by taking again and again each pair that is the best at both its ends.

    Lower ranks are better. Ties are broken in a scrambled order, for in a sorted one a path would
    yield one pair at a time.
    """
    scrambled = np.arange(len(ranks)) * 2654435761 % 2**32
    priority = (ranks << 32) + scrambled
    is_taken, found = np.zeros(count, bool), []
    while len(priority):
        best = np.full(count, np.iinfo(np.int64).max)
        for end in pairs:
            np.minimum.at(best, end, priority)
        chosen = pairs.take((best[pairs.one] == priority) & (best[pairs.other] == priority))
        found.append(chosen)
        is_taken[chosen.one] = is_taken[chosen.other] = True
        is_open = ~(is_taken[pairs.one] | is_taken[pairs.other])
        pairs, priority = pairs.take(is_open), priority[is_open]
    return Pairs.joined(found)
