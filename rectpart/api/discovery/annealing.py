"""One trial of the search: simulated annealing on a shape.

A shape's energy is the errors of its estimated table, plus a little for its size. Trials differ in
how much size counts: a high price finds the smallest gadgets, and a low one the intricate.
"""

from collections.abc import Iterator
from dataclasses import replace
from math import inf, log
from random import Random

from rectpart.api.discovery import cells as sets
from rectpart.api.discovery.estimates import Setting, estimated_costs
from rectpart.api.discovery.shapes import Shape, changed, random_shape, settled, shape_of
from rectpart.api.discovery.target import Target, setting_of
from rectpart.budget import Budget
from rectpart.errors import InputError
from rectpart.reduction.assembly.links import Links
from rectpart.reduction.kit.gadget import Gadget, Stretch
from rectpart.verify.gadgets import is_valid

STEPS = 6_000
_VERTEX_PRICES = 0.2, 0.1, 0.15, 0.05
_CELLS_A_VERTEX = 25
"""So many cells are as bad as one vertex."""

_FIRST_HEAT, _LAST_HEAT = 0.35, 0.1


def size(gadget: Gadget) -> tuple[int, int]:
    return gadget.polygon.vertex_count, len(gadget.cells)


def trial(
    target: Target, start: Gadget | None, seed: int, budget: Budget, number: int
) -> Gadget | None:
    """The smallest valid gadget that turns up on the way from `start`, or from a random box."""
    rng = Random(f"{seed}/{number}")
    vertex_price = _VERTEX_PRICES[number % len(_VERTEX_PRICES)]
    judge = _Judge(target)
    shape = shape_of(start) if start else _first_shape(target, rng)
    energy = inf
    for step in budget.paced(range(STEPS)):
        # The most energy that will be accepted is drawn first, since size alone often exceeds it.
        heat = _FIRST_HEAT + (_LAST_HEAT - _FIRST_HEAT) * step / STEPS
        allowed = energy - heat * log(1 - rng.random())
        rough = changed(shape, target.style, rng) if step else shape
        if (step and rough == shape) or not target.suits(rough.ports):
            continue
        if candidate := settled(rough, target.style):
            bulk = vertex_price * (candidate.vertex_count + candidate.area / _CELLS_A_VERTEX)
            if bulk <= allowed and (its_energy := bulk + judge.errors(candidate)) <= allowed:
                shape, energy = candidate, its_energy
    return judge.best


def _first_shape(target: Target, rng: Random) -> Shape:
    while True:
        shape = settled(random_shape(target.style, target.port_count, rng), target.style)
        if shape and target.suits(shape.ports):
            return shape


class _Judge:
    """Counts the errors of shapes, and keeps the smallest that passes the exact check."""

    def __init__(self, target: Target) -> None:
        self.target = target
        self.best: Gadget | None = None
        self._errors: dict[Shape, int] = {}

    def errors(self, shape: Shape) -> int:
        if shape not in self._errors:
            self._errors[shape] = self._judged(shape)
        return self._errors[shape]

    def _judged(self, shape: Shape) -> int:
        errors, reading = self.target.nearest(estimated_costs(shape, self.target.style))
        if self.target.mark and not _stretchable_columns(shape, self.target):
            return errors + 2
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
