"""From a polygon to the few tables that are left when elimination stops paying.

A small polygon goes into the network clause by clause. A large one is split into rooms first, and
each kind of room is reduced to a table over its doors.
"""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number
from rectpart.geometry.partition import Partition, off_lattice
from rectpart.geometry.polygon import Polygon, on_lattice
from rectpart.geometry.rays import cut_up
from rectpart.progress import doing
from rectpart.solver.rays.costs import Criterion, load
from rectpart.solver.rays.elimination import Network
from rectpart.solver.rays.model import whole_model
from rectpart.solver.rays.outline import Boundary, boundary_of
from rectpart.solver.rays.relations import Joiner
from rectpart.solver.rays.tuning import Tuning

_Reader = Callable[[set[int]], Partition]


class Condensed(NamedTuple):
    network: Network
    partition: _Reader
    """The partition of a solution, given its true variables, the eliminated ones too."""


def condense(
    polygon: Polygon,
    delta: Number,
    criterion: Criterion,
    k: int | None,
    budget: Budget,
    tuning: Tuning,
) -> Condensed:
    """The network of the vertex-cut partitions of width ≥ δ, with at most k rectangles if given."""
    polygon, factor = on_lattice(polygon, delta)
    boundary = boundary_of(polygon)
    network = Network(Joiner(budget), bound=inf if k is None else boundary.half_cuts(k))
    if polygon.vertex_count <= tuning.one_room:
        read = _load_whole(network, polygon, int(delta * factor), criterion)
    else:
        read = _load_rooms(network, boundary, int(delta * factor), criterion, tuning)
    network.eliminate(tuning.small_join)

    def partition(true: set[int]) -> Partition:
        doing("cutting the polygon")
        return off_lattice(read(true), factor)

    return Condensed(network, partition)


def _load_whole(network: Network, polygon: Polygon, delta: int, criterion: Criterion) -> _Reader:
    outline, model = whole_model(polygon, delta, network.budget)
    load(network, model, criterion)
    return lambda true: cut_up(outline.rings, model.cuts(true))


def _load_rooms(
    network: Network, boundary: Boundary, delta: int, criterion: Criterion, tuning: Tuning
) -> _Reader:
    from rectpart.solver.rays.rooms.house import House
    from rectpart.solver.rays.rooms.walls import find_walls

    doing("finding the rooms")
    walls = find_walls(boundary.rings, delta, network.budget)
    if walls is None:
        network.add_clause(())
        return lambda _: Partition(())
    return House(network, walls, delta, criterion, tuning).partition
