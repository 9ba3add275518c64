"""From a grid drawing to what each of its points needs: which links, carrying what.

A link is labelled with the state that it has when its variable is true. A clause wants certain
labels, and a change of label costs an inverter, or between nodes is not to be had at all. The
stations of one variable form a tree, so the cheapest labels follow by dynamic programming.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise, product

from rectpart.budget import Budget
from rectpart.progress import track
from rectpart.reduction.assembly.grid import GridDrawing
from rectpart.reduction.assembly.links import EAST, NORTH, SOUTH, WEST, Side
from rectpart.reduction.assembly.tiles import Need, Router
from rectpart.reduction.kit.ports import State, opposite


@dataclass(eq=False, slots=True)
class Station:
    """A point of the drawing where a bar meets a leg."""

    node: int
    row: int
    column: int
    role: str = "wire"
    links: dict[Side, "Link"] = field(default_factory=dict)

    def literal(self, side: Side) -> int:
        """The signal on this side, as the station's tile sees it."""
        literal = self.links[side].literal
        return literal if self.role == "clause" else abs(literal)


@dataclass(eq=False, slots=True)
class Link:
    axis: int
    near: Station
    far: Station
    literal: int
    """With the sign that it has in the clause, if the link leads straight to one."""
    label: State = ""
    """The state at the near end when the variable is true."""


def stations(
    drawing: GridDrawing, router: Router, budget: Budget
) -> tuple[list[Station], list[Link]]:
    """The stations, by rows, and the links between them, labelled."""
    bars = {
        node: {column: Station(node, drawing.rows[node], column) for column in columns}
        for node, columns in drawing.bars().items()
    }
    links = []

    def join(axis: int, near: Station, far: Station, literal: int) -> None:
        links.append(link := Link(axis, near, far, literal))
        near.links[NORTH if axis else EAST] = far.links[SOUTH if axis else WEST] = link

    signs = defaultdict(set)
    for leg in drawing.legs:
        low, high = drawing.ends(leg)
        join(1, bars[low][leg.column], bars[high][leg.column], leg.literal)
        signs[abs(leg.literal)].add(leg.literal)
    for node, bar in bars.items():
        row = list(bar.values())
        if node > 0:
            for left, right in pairwise(row):
                join(0, left, right, node)
            # Between nodes, a variable with both signs is a wire or a split: a cap would feed both.
            if router.kit.style.counts or len(signs[node]) == 1:
                row[-1].role = "variable"
        else:
            core = row[len(row) // 2 if len(row) > 2 else 0]
            core.role = "clause"
            for left, right in pairwise(row):
                (upright,) = (right if left is core else left).links.values()
                join(0, left, right, upright.literal)

    labeller = _Labeller(router)
    for node, bar in budget.paced(track(bars.items(), "choosing inverters")):
        if node > 0:
            labeller.label_tree(next(iter(bar.values())))
    found = [station for bar in bars.values() for station in bar.values()]
    return sorted(found, key=lambda station: (station.row, station.column)), links


def need(station: Station, router: Router) -> Need:
    """What a station's tile must do. A link with no label yet has the empty state."""
    ends = []
    for side, link in sorted(station.links.items()):
        state = link.label if side.is_far else router.links.arrival(link.label)
        ends.append((side, state if station.literal(side) > 0 else opposite(state)))
    return Need(station.role, tuple(ends))


class _Labeller:
    def __init__(self, router: Router) -> None:
        self.router = router
        self.estimate = cache(self._estimate)

    def _estimate(self, wanted: Need) -> float:
        """The cheapest tile, whatever labels the links get that have none yet."""
        ends = ([(side, s) for s in state or "HV"] for side, state in wanted.links)
        return min(self.router.estimate(Need(wanted.role, links)) for links in product(*ends))

    def label_tree(self, root: Station) -> None:
        tree: list[tuple[Station, Link | None, list[Link]]] = []
        waiting: list[tuple[Station, Link | None]] = [(root, None)]
        while waiting:
            station, stem = waiting.pop()
            branches = [link for link in station.links.values() if link is not stem]
            tree.append((station, stem, branches := [] if station.role == "clause" else branches))
            waiting += [
                (link.far if link.near is station else link.near, link) for link in branches
            ]

        best: dict[tuple[Link | None, State], tuple[float, tuple[State, ...]]] = {}
        for station, stem, branches in reversed(tree):
            for label in "HV" if stem else [""]:
                options = []
                for labels in product("HV", repeat=len(branches)):
                    _relabel([stem, *branches], (label, *labels))
                    beyond = sum(best[pair][0] for pair in zip(branches, labels, strict=True))
                    options.append((self.estimate(need(station, self.router)) + beyond, labels))
                best[stem, label] = min(options)
        for _, stem, branches in tree:
            _relabel([*branches], best[stem, stem.label if stem else ""][1])


def _relabel(links: list[Link | None], labels: tuple[State, ...]) -> None:
    for link, label in zip(links, labels, strict=True):
        if link:
            link.label = label
