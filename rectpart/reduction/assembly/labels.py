"""The sense of each link, and so what each station's tile must do.

A link is labelled with the state that it has when its variable is true. A clause wants certain
labels, and a change of label costs an inverter, or between nodes is not to be had at all. The
stations of one variable form a tree, so the cheapest labels follow by dynamic programming.

In a tight layout a label also says which end owns the link, since only one of them can carry it.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import product
from math import inf
from typing import NamedTuple

from rectpart.budget import Budget
from rectpart.progress import track
from rectpart.reduction.assembly.links import Links, Side
from rectpart.reduction.assembly.stations import Link, Map, Station
from rectpart.reduction.assembly.tiles import Need, Router
from rectpart.reduction.kit.ports import State, opposite

_TIGHT_ROUNDS = 2
"""A variable is labelled to suit the other inputs of its clauses, so a second round gains."""


class _Label(NamedTuple):
    state: State
    is_owned_far: bool | None
    """Whether its far end owns the link, rather than its near end; None if neither does."""

    def put_on(self, link: Link) -> None:
        link.label = self.state
        if self.is_owned_far is not None:
            link.owner = link.far if self.is_owned_far else link.near


def need(station: Station, shifters: Links) -> Need:
    """What a station's tile must do. A link with no label yet has the empty state."""
    is_clause = station.role == "clause"
    ends = []
    for side, link in station.links.items():
        state = link.label if side.is_far else shifters.arrival(link.label)
        ends.append((side, opposite(state) if is_clause and link.literal < 0 else state))
    own = [side for side, link in station.links.items() if link.owner is station]
    return Need(station.role, tuple(sorted(ends)), tuple(sorted(own)))


def label_links(found: Map, router: Router, budget: Budget) -> None:
    roots: dict[int, Station] = {}
    for station in found.stations:
        if station.node > 0:
            roots.setdefault(station.node, station)
    labeller = _Labeller(router)
    rounds = _TIGHT_ROUNDS if router.kit.is_tight else 1
    for root in budget.paced(track(list(roots.values()) * rounds, "choosing inverters")):
        labeller.label_tree(root)


class _Fork(NamedTuple):
    """A station in its variable's tree."""

    station: Station
    stem: Side | None
    """Towards the root."""
    branches: tuple[Side, ...]


_Costs = tuple[float, ...]
"""Of all that lies beyond a link, for each label that it may get."""


class _Choice(NamedTuple):
    costs: _Costs
    """Only their difference matters, so the lesser is 0. Then the same few cases keep coming up."""
    labels: dict[_Label | None, tuple[_Label, ...]]
    """The best for the branches, by the label of the stem."""


class _Labeller:
    def __init__(self, router: Router) -> None:
        self.router = router
        self.states = "V" if router.as_in_paper else "HV"
        owners = (False, True) if router.kit.is_tight else (None,)
        self.labels = [_Label(state, owner) for state in self.states for owner in owners]
        self.estimate, self.choose = cache(self._estimate), cache(self._choose)

    def label_tree(self, root: Station) -> None:
        forks = _tree(root)
        beyond: dict[Link, _Costs] = {}
        choices = []
        for station, stem, branches in reversed(forks):
            if station.role == "clause" and stem:
                choice = _Choice(self._at_clause(station, station.links[stem]), {})
            else:
                costs = tuple([beyond[station.links[side]] for side in branches])
                choice = self.choose(station.role, stem, branches, costs)
            if stem:
                beyond[station.links[stem]] = choice.costs
            choices.append(choice)
        chosen: dict[Link, _Label] = {}
        for (station, stem, branches), choice in zip(forks, reversed(choices), strict=True):
            if branches:
                labels = choice.labels[chosen[station.links[stem]] if stem else None]
                for side, label in zip(branches, labels, strict=True):
                    chosen[station.links[side]] = label
                    label.put_on(station.links[side])

    def _at_clause(self, station: Station, stem: Link) -> _Costs:
        """Its other links belong to other variables, which may have been labelled already."""
        costs = []
        for label in self.labels:
            label.put_on(stem)
            costs.append(self.estimate(need(station, self.router.links)))
        return _relative(costs)

    def _choose(
        self, role: str, stem: Side | None, branches: tuple[Side, ...], beyond: tuple[_Costs, ...]
    ) -> _Choice:
        costs, best = [], {}
        stem_labels: Sequence[_Label | None] = self.labels if stem else [None]
        for stem_label in stem_labels:
            options = []
            for labels in product(self.labels, repeat=len(branches)):
                ends = dict(zip(branches, labels, strict=True))
                if stem and stem_label:
                    ends[stem] = stem_label
                onward = zip(beyond, map(self.labels.index, labels), strict=True)
                cost = self._tile_cost(role, ends) + sum(branch[i] for branch, i in onward)
                options.append((cost, labels))
            cost, best[stem_label] = min(options)
            costs.append(cost)
        return _Choice(_relative(costs), best)

    def _tile_cost(self, role: str, labels: dict[Side, _Label]) -> float:
        ends, own = [], []
        for side, (state, is_owned_far) in sorted(labels.items()):
            is_far_end = not side.is_far
            ends.append((side, self.router.links.arrival(state) if is_far_end else state))
            if is_owned_far == is_far_end:
                own.append(side)
        return self.estimate(Need(role, tuple(ends), tuple(own)))

    def _estimate(self, wanted: Need) -> float:
        """The cheapest tile, whatever labels the links get that have none yet."""
        ends = ([(side, s) for s in state or self.states] for side, state in wanted.links)
        return min(self.router.estimate(wanted._replace(links=links)) for links in product(*ends))


def _tree(root: Station) -> list[_Fork]:
    """From the root outwards. It ends at the clauses."""
    forks = [_Fork(root, None, tuple(root.links))]
    for station, _, branches in forks:
        for side in branches:
            link, stem = station.links[side], side.facing
            other = link.far if side.is_far else link.near
            onward = () if other.role == "clause" else tuple([s for s in other.links if s != stem])
            forks.append(_Fork(other, stem, onward))
    return forks


def _relative(costs: Iterable[float]) -> _Costs:
    costs = tuple(costs)
    least = min(costs)
    return costs if least == inf else tuple([cost - least for cost in costs])
