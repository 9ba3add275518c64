"""One trial of the search: grow a catalogue that holds the smallest shape for each table.

This is MAP-Elites (Mouret and Clune). A round picks a shape from the catalogue, more likely a small
one whose table is nearly right, and tries changes to it. Any new table earns a place, however wrong
or large, since the way to a rare table leads through such. Annealing seldom takes that way.
Tables that differ only in how they are read share one place, and a shape that is picked often
tires, so that a long trial keeps moving on.
"""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations
from math import log2
from random import Random

from rectpart.api.discovery import cells as sets
from rectpart.api.discovery.estimates import Setting, estimated_costs
from rectpart.api.discovery.shapes import Shape, changed, random_shape, settled, shape_of
from rectpart.api.discovery.target import Target, excess_of, kind_of, setting_of
from rectpart.api.discovery.tilings import Numbers
from rectpart.budget import Budget
from rectpart.errors import InputError
from rectpart.reduction.assembly.links import Links
from rectpart.reduction.kit.gadget import Gadget, Stretch
from rectpart.reduction.kit.ports import alignment
from rectpart.verify.gadgets import is_valid

ROUNDS = 250
"""Of a trial, by default. That takes about a second."""

_CHANGES_A_ROUND = 40

_VERTICES_AN_ERROR = 8
"""In picking a shape, so many vertices are as bad as one error."""

_DRIFT, _GROWTH = 0.15, 0.02
"""How often a round goes on from a changed shape: one with no more vertices, and one with more."""


def size(gadget: Gadget) -> tuple[int, int]:
    return gadget.polygon.vertex_count, len(gadget.cells)


def trial(
    target: Target, start: Gadget | None, rounds: int, seed: int, budget: Budget, number: int
) -> Gadget | None:
    """The smallest valid gadget that turns up on the way from `start`, or from a random box."""
    rng = Random(f"{seed}/{number}")
    shape = shape_of(start) if start else _first_shape(target, rng)
    # Few vertices are quick, and many find more. Long trials allow more, and all take turns.
    leeway = 4 * (1 + number % 3) + 2 * int(log2(max(rounds // ROUNDS, 1)))
    most_vertices = max(shape.vertex_count, 8 + 4 * target.port_count) + leeway
    catalogue = _Catalogue(target)
    catalogue.offer(shape)
    for _ in range(rounds):
        shape = catalogue.pick(rng)
        for _ in budget.paced(range(_CHANGES_A_ROUND)):
            rough = changed(shape, target.style, rng)
            if rough == shape or not target.suits(rough.ports):
                continue
            candidate = settled(rough, target.style)
            if candidate and candidate.vertex_count <= most_vertices:
                catalogue.offer(candidate)
                has_grown = candidate.vertex_count > shape.vertex_count
                if rng.random() < (_GROWTH if has_grown else _DRIFT):
                    shape = candidate
    return catalogue.best


def _first_shape(target: Target, rng: Random) -> Shape:
    while True:
        shape = settled(random_shape(target.style, target.port_count, rng), target.style)
        if shape and target.suits(shape.ports):
            return shape


@dataclass(slots=True)
class _Entry:
    shape: Shape
    size: tuple[int, int]
    errors: int
    picks: int = 0
    """How often its place has been picked since a shape with fewer vertices took it."""


class _Catalogue:
    def __init__(self, target: Target) -> None:
        self.target = target
        self.best: Gadget | None = None
        """The smallest that has passed the exact check."""
        self._entries: list[_Entry] = []
        self._place_of: dict[Hashable, int] = {}
        self._seen: set[int] = set()
        """Fingerprints, since the shapes of a long trial would fill gigabytes."""

    def pick(self, rng: Random) -> Shape:
        def badness(entry: _Entry) -> float:
            vertices, _ = entry.size
            weariness = log2(1 + entry.picks)
            return entry.errors + vertices / _VERTICES_AN_ERROR + weariness + rng.random()

        picked = min(rng.choices(self._entries, k=rng.choice((1, 4, 16, 64))), key=badness)
        picked.picks += 1
        return picked.shape

    def offer(self, shape: Shape) -> None:
        if (mark := shape.fingerprint) in self._seen:
            return
        self._seen.add(mark)
        excess = excess_of(estimated_costs(shape, self.target.style))
        entry = _Entry(shape, (shape.vertex_count, shape.area), self._errors(shape, excess))
        angles = (alignment(a.heading, b.heading) for a, b in combinations(shape.ports, 2))
        kind = kind_of(excess, self.target.style, shape.ports), entry.errors, *sorted(angles)
        place = self._place_of.setdefault(kind, len(self._entries))
        if place == len(self._entries):
            self._entries.append(entry)
        elif entry.size <= (old := self._entries[place]).size:
            entry.picks = old.picks if shape.vertex_count == old.shape.vertex_count else 0
            self._entries[place] = entry

    def _errors(self, shape: Shape, excess: Numbers) -> int:
        """A shape that seems right, and would be the smallest yet, is checked exactly."""
        errors, reading = self.target.nearest(excess, shape.ports)
        if self.target.mark and not _stretchable_columns(shape, self.target):
            return errors + 1
        if errors or (self.best and size(self.best) <= (shape.vertex_count, shape.area)):
            return errors
        usable = next(filter(_is_usable, self._gadgets(shape, reading)), None)
        self.best = usable or self.best
        return 0 if usable else 1

    def _gadgets(self, shape: Shape, reading: frozenset[Setting]) -> Iterator[Gadget]:
        """The shape as a gadget; if it is to stretch, once for each column that might."""
        gadget = Gadget(self.target.name, self.target.style, shape.rows())
        try:
            gadget.validate()
        except InputError:
            return
        intended = (state for state in gadget.all_states() if setting_of(gadget, state) in reading)
        gadget = replace(gadget, intended=tuple(sorted(intended)))
        if self.target.mark is None:
            yield gadget
            return
        for column in _stretchable_columns(shape, self.target):
            yield replace(gadget, stretch=Stretch(column, self.target.mark))


def _stretchable_columns(shape: Shape, target: Target) -> list[int]:
    """The picture's columns that are like the next one, and lie between the ports."""
    west, *_ = sets.bounds(shape.cells)
    corner_xs = {x for x, _ in sets.members(sets.vertices(shape.cells))}
    port_xs, reach = [x for (x, _), _ in shape.ports], target.style.reach
    seams = range(min(port_xs) + reach, max(port_xs) - reach + 1)
    return [seam - 1 - west for seam in seams if seam not in corner_xs]


def _is_usable(gadget: Gadget) -> bool:
    try:
        gadget.validate()
        if gadget.stretch and gadget.name == "shifter":
            Links(gadget)
    except InputError:
        return False
    return is_valid(gadget)
