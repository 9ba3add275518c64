"""Counting true literals in CNF: totalizers, and a core-guided search for the least count.

The search is OLL (Andres et al., 2012), as in RC2. Assume every costly literal false. If some group
of them cannot all be, one unit of cost is certain; count that group with a totalizer, let one of it
be true, and go on. More than `bound` such groups prove that no solution costs `bound` or less.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rectpart.budget import Budget
from rectpart.errors import InputError
from rectpart.progress import track
from rectpart.sat.formula import Clause
from rectpart.sat.solver import sat_solver

Group = tuple[int, ...]


@dataclass
class Encoding:
    """Clauses under construction."""

    variable_count: int
    clauses: list[Clause] = field(default_factory=list)

    def fresh(self) -> int:
        self.variable_count += 1
        return self.variable_count

    def count(self, literals: Sequence[int], up_to: int) -> list[int]:
        """A totalizer: output i is forced true when more than i of the literals are."""
        level = [[literal] for literal in literals]
        while len(level) > 1:
            pairs = zip(level[::2], level[1::2], strict=False)
            unpaired = level[-1:] if len(level) % 2 else []
            level = [self._add(a, b, up_to) for a, b in pairs] + unpaired
        return level[0][:up_to] if level else []

    def at_most(self, literals: Sequence[int], bound: int) -> None:
        if bound < 0:
            self.clauses.append(())
        elif bound < len(literals):
            self.clauses.append((-self.count(literals, bound + 1)[bound],))

    def _add(self, a: list[int], b: list[int], up_to: int) -> list[int]:
        """The sum of two counts: i of the one and j of the other make i + j."""
        total = [self.fresh() for _ in range(min(len(a) + len(b), up_to))]
        for i in range(len(a) + 1):
            for j in range(min(len(b), len(total) - i) + 1):
                if i + j:
                    fewer_in_a = [-a[i - 1]] if i else []
                    fewer_in_b = [-b[j - 1]] if j else []
                    self.clauses.append((*fewer_in_a, *fewer_in_b, total[i + j - 1]))
        return total


def within(
    encoding: Encoding, costly: Iterable[int], bound: int, budget: Budget
) -> set[int] | list[Group]:
    """A solution with at most `bound` costly literals true, or the groups that rule it out."""
    return _core_guided(encoding, list(costly), budget, enough=bound, bound=bound)


def cheapest(encoding: Encoding, costly: Sequence[int], budget: Budget) -> set[int] | None:
    """A solution with the fewest costly literals true, or None if there is no solution."""
    found = _core_guided(encoding, costly, budget, enough=0, bound=len(costly))
    return found if isinstance(found, set) else None


def _core_guided(
    encoding: Encoding, costly: Sequence[int], budget: Budget, *, enough: int, bound: int
) -> set[int] | list[Group]:
    """Stop at a solution that is cheapest or costs at most `enough`, or at `bound` + 1 groups."""
    totalizers = Encoding(encoding.variable_count)
    assumed_false = dict.fromkeys(costly)
    groups: list[Group] = []
    uncounted: list[Group] = []
    with sat_solver(encoding.clauses, budget) as solver:
        for _ in track(range(min(bound, len(costly)) + 1), "raising the lower bound"):
            while solver.solve([-literal for literal in assumed_false]):
                true = solver.true()
                if not uncounted or sum(literal in true for literal in costly) <= enough:
                    return true
                # Totalizers wait until no more disjoint groups turn up, which keeps groups small.
                for group in uncounted:
                    _, *beyond_one = totalizers.count(group, len(group))
                    assumed_false.update(dict.fromkeys(beyond_one))
                solver.add(totalizers.clauses)
                totalizers.clauses.clear()
                uncounted.clear()
            group = tuple(sorted(-literal for literal in solver.core()))
            groups.append(group)
            if not group:
                break
            uncounted.append(group)
            for literal in group:
                del assumed_false[literal]
    return groups


def refutation(encoding: Encoding, costly: Iterable[int], bound: int, groups: list[Group]) -> None:
    """Add clauses that any solution of cost ≤ `bound` can satisfy, whatever the groups are.

    A group gives up its literals for the outputs of a totalizer, which leaves the cost as it was.
    So no more than `bound` groups can have a true literal, and the last clause says so.
    """
    waiting, firsts = set(costly), []
    for group in groups:
        if len(set(group) & waiting) < len(group):
            raise InputError(
                f"the group {list(group)} counts a literal that is not costly, or twice"
            )
        outputs = encoding.count(group, len(group))
        waiting = waiting.difference(group).union(outputs[1:])
        firsts.append(outputs[:1])
    if len(groups) > bound and all(firsts):
        encoding.clauses.append(tuple(-first for (first,) in firsts))
