"""The exhaustive vertex-cut search: variable elimination on the ray model, room by room.

Each kind of room is first reduced to a table over its doors. What is left is a small network of
such tables, which is eliminated in turn. The search is complete on any polygon, calls no SAT solver
and knows nothing of gadgets.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from math import inf
from typing import Literal, NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition, off_lattice
from rectpart.geometry.polygon import Polygon, on_lattice
from rectpart.geometry.rays import Segment, cut_up
from rectpart.geometry.symmetry import SYMMETRIES
from rectpart.progress import listening, track
from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.model import RayModel, ray_model
from rectpart.solver.rays.outline import Sketch, survey
from rectpart.solver.rays.relations import Joiner, Relation, Row
from rectpart.solver.rays.rooms import rescaled, rooms, squeezed, turned

Charge = Literal["count", "ink"] | None

_MOST_DOORS, _MOST_VERTICES = 8, 100
"""A larger room is unlikely to recur, and goes into the network as it is."""


def search(
    polygon: Polygon,
    delta: Number = 0,
    *,
    objective: Charge = "count",
    k: int | None = None,
    budget: Budget = UNLIMITED,
) -> Partition | None:
    """The best vertex-cut partition of width ≥ δ, or None if there is none.

    With no objective any such partition will do. With `k`, the objective is the count, and only
    partitions with at most k rectangles are of interest, which can save much time.
    """
    polygon, factor = on_lattice(polygon, delta)
    delta = int(delta * factor)
    outline = survey(polygon, delta, budget)
    if outline.is_too_thin:
        return None
    bound = inf if k is None else outline.half_cuts(k)
    searcher = _Searcher(delta, objective if k is None else "count", bound, budget)
    readers = [
        searcher.enter(room)
        for room in track(rooms(outline.sketch, delta, budget), "solving rooms")
    ]
    optima = searcher.network.minimise()
    if not optima.costs:
        return None
    true = optima.solution()
    cuts = (cut for read in readers for cut in read(true))
    return off_lattice(cut_up(outline.rings, budget.paced(cuts)), factor)


def load(network: Network, model: RayModel, objective: Charge, name: Callable[[int], int]) -> None:
    """Put a model's clauses and costs into a network, with its variables renamed."""
    for clause in network.budget.paced(model.clauses):
        network.add_clause([name(x) if x > 0 else -name(-x) for x in clause])
    for charge in network.budget.paced(_charges(model, objective)):
        network.add_charge({name(variable): cost for variable, cost in charge.items()})


def _charges(model: RayModel, objective: Charge) -> Iterator[dict[int, int]]:
    """Half-cuts or half-lengths. Each vertex pays for its own cuts, and for half of a chord."""
    for cuts in model.cuts_at.values() if objective else ():
        if objective == "count":
            yield {cut.variables[0]: cut.half_cuts for cut in cuts}
            continue
        for cut in cuts:
            lengths = [0, *(int(extent.high - extent.low) for extent in cut.extents)]
            for i, variable in enumerate(cut.variables):
                yield {variable: cut.half_cuts * (lengths[i + 1] - lengths[i])}


class _Solved(NamedTuple):
    """A room's least cost for each state of its doors, and the cuts that reach it."""

    relation: Relation
    least: int
    cuts: Callable[[Row], Iterable[Segment]]


class _Searcher:
    def __init__(self, delta: int, objective: Charge, bound: float, budget: Budget) -> None:
        self.delta, self.objective, self.bound, self.budget = delta, objective, bound, budget
        self.longest = None if objective == "ink" else max(delta, 1)
        """Beyond this a distance cannot matter."""
        self.joiner = Joiner(budget)
        self.network = Network(self.joiner, bound=bound)
        self.variables: dict[object, int] = {}
        self.oriented, self.solved = cache(self._oriented), cache(self._solved)

    def enter(self, room: Sketch) -> Callable[[set[int]], Iterable[Segment]]:
        """Add a room to the network. The result reads the room's cuts from a solution."""
        doors = tuple([self._variable(door) for door in room.doors])
        if len(doors) <= _MOST_DOORS and len(room.vertices) <= _MOST_VERTICES:
            form, back = squeezed(room, self.longest)
            relation, least, cuts = self.oriented(form)
            self.network.add_table(relation, doors, least)
            return lambda true: (
                rescaled(cut, back) for cut in cuts(tuple([door in true for door in doors]))
            )
        model = ray_model(room, self.delta, self.budget)
        inner = range(len(doors), model.variable_count)
        names = (0, *doors, *(self._variable((room.vertices[0], i)) for i in inner))
        load(self.network, model, self.objective, names.__getitem__)
        return lambda true: model.cuts({i for i, name in enumerate(names) if name in true})

    def _variable(self, key: object) -> int:
        return self.variables.setdefault(key, len(self.variables) + 1)

    def _oriented(self, room: Sketch) -> _Solved:
        """Solve the least of a room's eight images, and turn the answer back."""
        images = ((*squeezed(turned(room, s), self.longest), s) for s in SYMMETRIES)
        form, back, symmetry = min(images, key=lambda image: image[0])
        relation, least, cuts = self.solved(form)

        def restored(segment: Segment) -> Segment:
            return symmetry.inverse.segment(rescaled(segment, back))

        theirs = [restored(door) for door in form.doors]
        row_for = {
            tuple(row[theirs.index(door)] for door in room.doors): row for row in relation.rows
        }
        costs = {own: relation.rows[row] for own, row in row_for.items()}
        return _Solved(
            self.joiner.relation(costs),
            least,
            cache(lambda row: list(map(restored, cuts(row_for[row])))),
        )

    def _solved(self, room: Sketch) -> _Solved:
        with listening(None):
            model = ray_model(room, self.delta, self.budget)
            network = Network(self.joiner, tuple(range(1, len(room.doors) + 1)), self.bound)
            load(network, model, self.objective, int)
            optima = network.minimise()
        least = min(optima.costs.values(), default=0)
        relation = Relation({row: cost - least for row, cost in optima.costs.items()})
        return _Solved(relation, least, lambda row: model.cuts(optima.solution(row)))
