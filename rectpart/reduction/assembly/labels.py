"""The sense of each link, and so what each station's tile must do.

A link is labelled with the state that it has when its variable is true. A clause wants certain
labels, and a change of label costs an inverter, or between nodes is not to be had at all. The
stations of one variable form a tree, so the cheapest labels follow by dynamic programming.

In a tight layout a label also says which end owns the link, since only one of them can carry it.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import product
from math import inf
from operator import add
from typing import NamedTuple

from rectpart.budget import Budget
from rectpart.progress import track
from rectpart.reduction.assembly.links import Links, Side
from rectpart.reduction.assembly.stations import Link, Map, Station
from rectpart.reduction.assembly.tiles import Need, Router
from rectpart.reduction.kit.ports import State, opposite


class _Label(NamedTuple):
    state: State
    is_owned_far: bool | None
    """Whether its far end owns the link, rather than its near end; None if neither does."""

    def at(self, side: Side, is_negated: bool = False) -> "_Input":
        """A link with this label, on this side of a tile."""
        tile_is_far_end = not side.is_far
        return _Input(side, is_negated, self.state, self.is_owned_far == tile_is_far_end)

    def put_on(self, link: Link) -> None:
        link.label = self.state
        if self.is_owned_far is not None:
            link.owner = link.far if self.is_owned_far else link.near


class _Input(NamedTuple):
    """A link, with all that a tile's need depends on."""

    side: Side
    is_negated: bool
    label: State
    is_own: bool


def need(station: Station, shifters: Links) -> Need:
    """What a station's tile must do."""
    return _need(station.role, _inputs(station), shifters)


def _inputs(station: Station) -> list[_Input]:
    is_clause = station.role == "clause"
    return [
        _Input(side, is_clause and link.literal < 0, link.label, link.owner is station)
        for side, link in station.links.items()
    ]


def _need(role: str, inputs: Iterable[_Input], shifters: Links) -> Need:
    """A link with no label yet has the empty state."""
    ends, own = [], []
    for side, is_negated, label, is_own in sorted(inputs):
        state = label if side.is_far else shifters.arrival(label)
        ends.append((side, opposite(state) if is_negated else state))
        if is_own:
            own.append(side)
    return Need(role, tuple(ends), tuple(own))


def label_links(found: Map, router: Router, budget: Budget) -> None:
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
    """Only their difference matters, so the least is 0. Then the same few cases keep coming up."""
    labels: dict[_Label | None, tuple[_Label, ...]]
    """The best for the branches, by the label of the stem."""


class _Labeller:
    def __init__(self, router: Router) -> None:
        self.router = router
        self.states = "V" if router.as_in_paper else "HV"
        owners = (False, True) if router.kit.is_tight else (None,)
        self.labels = [_Label(state, owner) for state in self.states for owner in owners]
        self.estimate, self.choose = cache(self._estimate), cache(self._choose)
        self.at_clause, self.tile_costs = cache(self._at_clause), cache(self._tile_costs)

    def label_tree(self, root: Station) -> None:
        forks = _tree(root)
        beyond: dict[Link, _Costs] = {}
        choices = []
        for station, stem, branches in reversed(forks):
            if station.role == "clause" and stem:
                choice = self.at_clause(stem, *_inputs(station))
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

    def _at_clause(self, stem: Side, *inputs: _Input) -> _Choice:
        """The other inputs belong to other variables, which may have been labelled already."""
        costs = []
        for label in self.labels:
            trial = [label.at(stem, one.is_negated) if one.side == stem else one for one in inputs]
            costs.append(self.estimate(_need("clause", trial, self.router.links)))
        return _Choice(_relative(costs), {})

    def _choose(
        self, role: str, stem: Side | None, branches: tuple[Side, ...], beyond: tuple[_Costs, ...]
    ) -> _Choice:
        costs, best = [], {}
        choices = list(product(self.labels, repeat=len(branches)))
        costs_beyond = list(map(sum, product(*beyond)))
        for stem_label, tile_costs in self.tile_costs(role, stem, branches).items():
            totals = map(add, tile_costs, costs_beyond)
            cost, best[stem_label] = min(zip(totals, choices, strict=True))
            costs.append(cost)
        return _Choice(_relative(costs), best)

    def _tile_costs(
        self, role: str, stem: Side | None, branches: tuple[Side, ...]
    ) -> dict[_Label | None, list[float]]:
        """By the label of the stem, the cost for each choice of labels for the branches."""
        sides = (stem, *branches) if stem else branches
        costs = defaultdict(list)
        for labels in product(self.labels, repeat=len(sides)):
            inputs = map(_Label.at, labels, sides)
            cost = self.estimate(_need(role, inputs, self.router.links))
            costs[labels[0] if stem else None].append(cost)
        return dict(costs)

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
