"""A room as a table over its doors. Rooms that are images of each other are solved once."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple

from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.rays import Segment
from rectpart.geometry.symmetry import SYMMETRIES, Symmetry
from rectpart.solver.rays.costs import Criterion, load
from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.model import ray_model
from rectpart.solver.rays.outline import Sketch
from rectpart.solver.rays.relations import Joiner, Relation, Row, row_of, values_of


class Solved(NamedTuple):
    """A room's least cost for each state of its doors, and the cuts that reach it."""

    relation: Relation
    least: int
    cuts: Callable[[Row], Iterable[Segment]]


class _Motion(NamedTuple):
    """Turn, then move by x and y."""

    symmetry: Symmetry
    x: Number
    y: Number

    def segments(self, segments: Iterable[Segment]) -> list[Segment]:
        (swap, sx, sy), x, y = self
        signs, shifts = (sx, sy), (x, y)
        moved = []
        for old_axis, line, low, high in segments:
            axis = 1 - old_axis if swap else old_axis
            if signs[1 - axis] < 0:
                low, high = -high, -low
            along = shifts[1 - axis]
            moved.append(
                Segment(axis, signs[axis] * line + shifts[axis], low + along, high + along)
            )
        return moved

    @property
    def inverse(self) -> "_Motion":
        back = self.symmetry.inverse
        return _Motion(back, *back(-self.x, -self.y))


class RoomSolver:
    """Solves rooms, unless they need a join of more than 2**limit rows."""

    def __init__(self, delta: int, criterion: Criterion, joiner: Joiner, limit: float) -> None:
        self._delta, self._criterion, self._joiner, self._limit = delta, criterion, joiner, limit
        self._known: dict[Sketch, Solved | None] = {}

    def solve(self, room: Sketch) -> Solved | None:
        """Solve the least of a room's eight images, and turn the answer back."""
        form, motion = _least_image(room)
        if form not in self._known:
            self._known[form] = self._solve_as_it_is(form)
        solved = self._known[form]
        if solved is None:
            return None
        back = motion.inverse.segments
        own_columns = tuple(map(room.doors.index, back(form.doors)))

        def cuts(row: Row) -> Iterable[Segment]:
            return back(solved.cuts(row_of([row >> column & 1 for column in own_columns])))

        return Solved(
            self._joiner.renamed(solved.relation, own_columns).relation, solved.least, cuts
        )

    def _solve_as_it_is(self, room: Sketch) -> Solved | None:
        width = len(room.doors)
        model = ray_model(room, self._delta, self._joiner.budget)
        network = Network(self._joiner, free=tuple(range(1, width + 1)))
        load(network, model, self._criterion)
        network.eliminate(self._limit)
        if not network.is_finished():
            return None
        optima = network.optima()
        least = min(optima.costs.values(), default=0)
        rows = {row_of(state): cost - least for state, cost in optima.costs.items()}

        def cuts(row: Row) -> Iterable[Segment]:
            return model.cuts(optima.solution(values_of(row, width)))

        return Solved(Relation(width, rows), least, cache(cuts))


def _least_image(room: Sketch) -> tuple[Sketch, _Motion]:
    """The vertices mostly settle which image is least, and the walls then need one turn only."""
    patterns = [_pattern(room.vertices, symmetry) for symmetry in SYMMETRIES]
    vertices, _ = min(patterns)
    motions = [motion for pattern, motion in patterns if pattern == vertices]
    least_walls = []
    for walls in room.walls:
        images = [tuple(sorted(motion.segments(walls))) for motion in motions]
        least_walls.append(least := min(images))
        motions = [motion for motion, image in zip(motions, images, strict=True) if image == least]
    return Sketch(vertices, *least_walls), min(motions)


def _pattern(vertices: Sequence[Point], symmetry: Symmetry) -> tuple[tuple[Point, ...], _Motion]:
    """The vertices turned, and moved so that the first is at the origin."""
    turned = sorted(symmetry.points(vertices))
    x0, y0 = turned[0]
    return tuple([(x - x0, y - y0) for x, y in turned]), _Motion(symmetry, -x0, -y0)
