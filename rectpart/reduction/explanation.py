"""Why a partition has the count that it has: which gadgets pay more than their minimum.

The bound k is what all gadgets cost at their minima, and every further cut makes one more
rectangle. So the gadgets' overpayments add up to the excess over k. Between nodes nothing is
counted, and a gadget in a wrong state is starved instead: it cannot be cut at all.
"""

from dataclasses import dataclass
from functools import cached_property
from math import inf

from rectpart.bulk import in_bulk
from rectpart.display import Drawable
from rectpart.errors import InputError
from rectpart.geometry.numbers import Number, quote, spell
from rectpart.geometry.partition import Partition
from rectpart.progress import track
from rectpart.reduction.assignments import AssignmentLike, true_in
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.reduce import Reduction
from rectpart.reduction.states import GadgetState, state_in
from rectpart.reduction.witness import cut_by_tables, states_under, wall_finder
from rectpart.sat.formula import Assignment, spell_clause

_MOST_NAMED = 6
"""Gadgets in the sentence."""

_LONGEST_SPELLED = 6
"""Literals of a clause that is named by more than its number."""


@dataclass(frozen=True, repr=False)
class Explanation(Drawable):
    """A reduction's polygon cut to width δ, with the state of every gadget and what it pays."""

    reduction: Reduction
    assignment: Assignment
    """The one that was given; or, for an engine's partition, what reaches the clauses."""
    states: tuple[GadgetState, ...]
    """One for each of the reduction's parts."""
    partition: Partition
    """Where a gadget is starved it has a gap."""
    is_nearest: bool = False
    """Whether it is proven that no partition of width δ has fewer rectangles.

    With no bound on the count: that no assignment starves fewer gadgets.
    """

    def __repr__(self) -> str:
        return f"<Explanation: {self.sentence}>"

    def __str__(self) -> str:
        return self.sentence

    @cached_property
    def culprits(self) -> tuple[GadgetState, ...]:
        """The gadgets that overpay or are starved. The formula's clauses come first, in order."""
        found = (state for state in self.states if state.overpayment or state.starved)
        return tuple(sorted(found, key=lambda state: self._clause_number(state) or inf))

    @property
    def excess(self) -> int | None:
        """The rectangles beyond k. None if there is no k, or if a gadget is starved."""
        k = self.reduction.instance.k
        if k is None or any(culprit.starved for culprit in self.culprits):
            return None
        return self.partition.count - k

    @property
    def sentence(self) -> str:
        """Which gadgets are at fault, and by how much."""
        if starved := [culprit for culprit in self.culprits if culprit.starved]:
            return self._of_starving(starved)
        count, k = self.partition.count, self.reduction.instance.k
        if k is None:
            return f"Every gadget has the nodes that it needs, which makes {count:,} rectangles."
        if not self.culprits:
            return f"No gadget overpays, so there are exactly k = {k:,} rectangles."
        named, others = self.culprits[:_MOST_NAMED], self.culprits[_MOST_NAMED:]
        debts = [f"{self.name(one)} overpays by {_cuts(one.overpayment)}" for one in named]
        if others:
            total = sum(other.overpayment for other in others)
            debts.append(f"the other {len(others):,} by {_cuts(total)} in all")
        subject = "The nearest partition" if self.is_nearest else "This partition"
        return (
            f"{subject} has {count:,} rectangles, {count - k:,} more than k = {k:,}: "
            f"{_listed(debts)}."
        )

    def name(self, state: GadgetState) -> str:
        """A gadget in the formula's terms, such as "clause 2 (x1 ∨ ¬x3)" or "a turn of x2"."""
        normal, role = self.reduction.normal, state.part.placement.gadget.name
        literals = [literal for literal in state.part.literals if literal]
        if role not in CLAUSES:
            article = "an" if role[0] in "aeiou" else "a"
            owner = f" of {normal.spell(abs(literals[0]))}" if literals else ""
            return f"{article} {role}{owner}"
        if (number := self._clause_number(state)) is None:
            spelled = map(normal.spell, sorted(literals, key=abs))
            return f"the added clause ({' ∨ '.join(spelled)})"
        clause = self.reduction.formula.clauses[number - 1]
        if len(clause) > _LONGEST_SPELLED:
            return f"clause {number}"
        return f"clause {number} {spell_clause(clause)}"

    def _clause_number(self, state: GadgetState) -> int | None:
        if state.part.placement.gadget.name not in CLAUSES:
            return None
        return self.reduction.normal.clause_number(state.part.literals)

    def _of_starving(self, starved: list[GadgetState]) -> str:
        names = list(map(self.name, starved[:_MOST_NAMED]))
        if len(starved) > _MOST_NAMED:
            names.append(f"{len(starved) - _MOST_NAMED:,} more")
        subject = "Even the best assignment" if self.is_nearest else "This assignment"
        width = f"no partition of width {self.reduction.instance.delta}"
        if self.reduction.kit.style.counts:
            return f"{subject} leaves {_listed(names)} with {width}."
        needs = "it needs" if len(starved) == 1 else "they need"
        return f"{subject} leaves {_listed(names)} without the nodes that {needs}, so with {width}."


@in_bulk()
def explain(reduction: Reduction, assignment: AssignmentLike) -> Explanation:
    """Cut the polygon as an assignment says, whether it satisfies the formula or not.

    The assignment is given as for `Reduction.partition_from`.

    >>> from rectpart import reduce
    >>> explanation = explain(reduce([(1, 2), (-1,)]), [1, 2])
    >>> explanation.excess, [explanation.name(gadget) for gadget in explanation.culprits]
    (1, ['clause 2 (¬x1)'])
    """
    if not isinstance(reduction, Reduction):
        raise InputError(f"{quote(reduction)} is not what `reduce` returns")
    true = true_in(assignment, reduction.formula.variable_count)
    states = states_under(reduction.parts, reduction.normal.definitions.extend(true))
    return Explanation(reduction, reduction.formula.assignment(true), states, cut_by_tables(states))


@in_bulk()
def explain_partition(reduction: Reduction, partition: Partition) -> Explanation:
    """Charge each gadget for its share of a valid partition of width δ, with any count."""
    is_drawn = wall_finder(partition)
    states = tuple(state_in(part, is_drawn) for part in track(reduction.parts, "charging gadgets"))
    return Explanation(reduction, reduction.assignment_from(partition), states, partition)


def _cuts(count: Number) -> str:
    if 2 * count == 1:
        return "half a cut"
    return f"{spell(count)} cut{'' if count == 1 else 's'}"


def _listed(items: list[str]) -> str:
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last
