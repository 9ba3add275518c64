"""From a polygon's rooms to one network, and from a solution of that back to rectangles."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from rectpart.geometry.arrays import Flags
from rectpart.geometry.partition import Partition
from rectpart.progress import listening, track
from rectpart.solver.rays.costs import Criterion, load
from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.model import RayModel, ray_model
from rectpart.solver.rays.rooms.contraction import MOST_COLUMNS, Round, Tables, contract
from rectpart.solver.rays.rooms.cutting import cut_up
from rectpart.solver.rays.rooms.forms import RoomSolver, Solved
from rectpart.solver.rays.rooms.split import Copies, split
from rectpart.solver.rays.rooms.sweeps import Segments
from rectpart.solver.rays.rooms.walls import Walls
from rectpart.solver.rays.tuning import Tuning

_MOST_VERTICES = 100
"""A larger room that does not recur goes into the network as it is."""


class _Unsolved(NamedTuple):
    """A room that went into the network clause by clause."""

    model: RayModel
    names: Sequence[int]
    """The network's variable for each of the model's."""
    copies: Copies
    which: int


class House:
    """A polygon whose rooms have been put into a network."""

    def __init__(
        self, network: Network, walls: Walls, delta: int, criterion: Criterion, tuning: Tuning
    ) -> None:
        self._cut_up = partial(cut_up, walls.corners, walls.coordinates, walls.x_count)
        self._variable_count = walls.ray_count
        self._is_pinned = np.zeros(walls.ray_count + 1, bool)
        self._solved: list[tuple[Copies, Solved]] = []
        self._unsolved: list[_Unsolved] = []
        self._rounds: list[Round] = []

        solver = RoomSolver(delta, criterion, network.joiner, tuning.room_join)
        longest = None if criterion == "ink" else max(delta, 1)  # No longer distance can matter.
        rooms = split(walls, longest, network.budget)
        for copies in network.budget.paced(track(rooms, "solving rooms")):
            with listening(None):
                solved = solver.solve(copies.sketch) if _is_worth_a_table(copies) else None
            if solved:
                self._solved.append((copies, solved))
            else:
                model = ray_model(copies.sketch, delta, network.budget)
                self._load_each(network, copies, model, criterion)
        tables = [Tables(room.relation, room.least, copies.doors) for copies, room in self._solved]
        if tables:
            self._rounds = contract(network, tables, self._is_pinned, tuning.fewest_pairs)

    def _load_each(
        self, network: Network, copies: Copies, model: RayModel, criterion: Criterion
    ) -> None:
        self._is_pinned[copies.doors] = True
        for which, doors in enumerate(copies.doors.tolist()):
            first = self._variable_count + 1
            self._variable_count += model.variable_count - len(doors)
            names = (0, *doors, *range(first, self._variable_count + 1))
            load(network, model, criterion, names.__getitem__)
            self._unsolved.append(_Unsolved(model, names, copies, which))

    def partition(self, true: set[int]) -> Partition:
        """The partition that a solution of the network draws."""
        return self._cut_up(self._cuts(true))

    def _cuts(self, true: set[int]) -> Iterator[Segments]:
        """A door may come more than once."""
        for model, names, copies, which in self._unsolved:
            own = {variable for variable, name in enumerate(names) if name in true}
            yield copies.placed(model.cuts(own), np.array([which]))
        is_drawn = self._doors_drawn(true)
        for copies, solved in self._solved:
            rows = is_drawn[copies.doors] @ (1 << np.arange(solved.relation.width))
            for row in set(rows.tolist()):
                yield copies.placed(solved.cuts(row), np.flatnonzero(rows == row))

    def _doors_drawn(self, true: set[int]) -> Flags:
        is_true = np.zeros(self._variable_count + 1, bool)
        is_true[list(true)] = True
        for done in reversed(self._rounds):
            done.retrace(is_true)
        return is_true


def _is_worth_a_table(copies: Copies) -> bool:
    room = copies.sketch
    recurs = len(copies.doors) > 1
    return 0 < len(room.doors) <= MOST_COLUMNS and (recurs or len(room.vertices) <= _MOST_VERTICES)
