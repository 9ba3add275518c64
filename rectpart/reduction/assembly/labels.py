"""The sense of each link, and so what each station's tile must do.

A link is labelled with the state that it has when its variable is true. A clause wants certain
labels, and a change of label costs an inverter, or between nodes is not to be had at all. The
stations of one variable form a tree, so the cheapest labels follow by dynamic programming.
"""

from collections.abc import Iterable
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

_LABELS = "HV"


def need(station: Station, shifters: Links) -> Need:
    """What a station's tile must do. A link with no label yet has the empty state."""
    is_clause = station.role == "clause"
    ends = []
    for side, link in station.links.items():
        state = link.label if side.is_far else shifters.arrival(link.label)
        ends.append((side, opposite(state) if is_clause and link.literal < 0 else state))
    return Need(station.role, tuple(sorted(ends)))


def label_links(found: Map, router: Router, budget: Budget) -> None:
    if router.as_in_paper:
        for link in found.links:
            link.label = "V"
        return
    roots: dict[int, Station] = {}
    for station in found.stations:
        if station.node > 0:
            roots.setdefault(station.node, station)
    labeller = _Labeller(router)
    for root in budget.paced(track(roots.values(), "choosing inverters")):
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
    labels: dict[State, tuple[State, ...]]
    """The best for the branches, by the label of the stem."""


class _Labeller:
    def __init__(self, router: Router) -> None:
        self.router = router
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
        for (station, stem, branches), choice in zip(forks, reversed(choices), strict=True):
            if branches:
                labels = choice.labels[station.links[stem].label if stem else ""]
                for side, label in zip(branches, labels, strict=True):
                    station.links[side].label = label

    def _at_clause(self, station: Station, stem: Link) -> _Costs:
        """Its other links belong to other variables, which may have been labelled already."""
        costs = []
        for label in _LABELS:
            stem.label = label
            costs.append(self.estimate(need(station, self.router.links)))
        return _relative(costs)

    def _choose(
        self, role: str, stem: Side | None, branches: tuple[Side, ...], beyond: tuple[_Costs, ...]
    ) -> _Choice:
        costs, best = [], {}
        for own in _LABELS if stem else [""]:
            options = []
            for labels in product(_LABELS, repeat=len(branches)):
                ends = dict(zip(branches, labels, strict=True))
                if stem:
                    ends[stem] = own
                onward = zip(beyond, map(_LABELS.index, labels), strict=True)
                cost = self._tile_cost(role, ends) + sum(branch[i] for branch, i in onward)
                options.append((cost, labels))
            cost, best[own] = min(options)
            costs.append(cost)
        return _Choice(_relative(costs), best)

    def _tile_cost(self, role: str, labels: dict[Side, State]) -> float:
        arrival = self.router.links.arrival
        ends = ((side, label if side.is_far else arrival(label)) for side, label in labels.items())
        return self.estimate(Need(role, tuple(sorted(ends))))

    def _estimate(self, wanted: Need) -> float:
        """The cheapest tile, whatever labels the links get that have none yet."""
        ends = ([(side, s) for s in state or _LABELS] for side, state in wanted.links)
        return min(self.router.estimate(Need(wanted.role, links)) for links in product(*ends))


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
