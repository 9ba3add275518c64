"""A polygon falls into rooms, which affect each other only through a few chords.

Two walls interact if they cross or run within δ of each other. A chord that interacts with nothing,
or only crosses one other such chord, is a door: what may happen at its ends depends on nothing but
which chords of the door are drawn whole. A room is what stays connected when the doors are shut.

Real polygons repeat themselves. So each room is moved to the origin and squeezed, until no gap
between its coordinates is longer than can matter, and those then equal are listed together.
"""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from rectpart.budget import Budget
from rectpart.geometry.arrays import (
    Flags,
    Integers,
    batches,
    ranked,
    run_heads,
    sort_order,
    starts_of,
)
from rectpart.geometry.numbers import Number
from rectpart.geometry.rays import HORIZONTAL, VERTICAL, Segment
from rectpart.solver.rays.outline import Sketch
from rectpart.solver.rays.rooms.sweeps import Pairs, Segments, components
from rectpart.solver.rays.rooms.walls import Coordinates, Walls

_BATCH = 2**17
"""Vertices and walls that are squeezed at a time, which bounds the memory."""


class Copies(NamedTuple):
    """Rooms that are equal when squeezed."""

    sketch: Sketch
    marks: dict[tuple[int, Number], int]
    """A number for each coordinate of the sketch, by its axis and value."""
    ranks: Integers
    """For each room, a row with the rank in the polygon of each mark."""
    doors: Integers
    """For each room, a row with its doors. A door's number is that of its ray, counted from 1."""

    def placed(self, cuts: Iterable[Segment], rooms: Integers) -> Segments:
        """Cuts of the sketch, as they lie in each of these rooms."""
        marks = [
            (self.marks[axis, line], self.marks[1 - axis, low], self.marks[1 - axis, high])
            for axis, line, low, high in cuts
        ]
        ranks = self.ranks[rooms][:, np.array(marks, np.int64).ravel()]
        return Segments(*ranks.reshape(-1, 3).T)


class _Role(IntEnum):
    """What an item is to a room, in the order of a sketch's fields."""

    VERTEX = 0
    DOOR = 1
    CHORD = 2
    RAY = 3
    EDGE = 4


class _Items(NamedTuple):
    """The vertices and walls of all rooms, room by room. A vertex is a segment of no length."""

    room: Integers
    number: Integers
    role: Integers
    segments: Segments

    def between(self, first: int, last: int) -> "_Items":
        """Some whole rooms, numbered from 0 again."""
        part = slice(first, last)
        room = self.room[part] - self.room[first]
        return _Items(room, self.number[part], self.role[part], self.segments.take(part))


class _Marks(NamedTuple):
    """The coordinates that the rooms use, room by room, and x before y."""

    starts: Integers
    axis: Integers
    rank: Integers
    squeezed: Coordinates


def split(walls: Walls, longest: int | None, budget: Budget) -> list[Copies]:
    """Every room of the polygon, once, with no gap above `longest`."""
    items = _items(walls)
    starts = starts_of(np.bincount(items.room))
    alike: dict[Sketch, list[Copies]] = {}
    for first, last in budget.paced(batches(starts, _BATCH)):
        for copies in _copies(walls, items.between(starts[first], starts[last]), longest):
            alike.setdefault(copies.sketch, []).append(copies)
    return [
        parts[0]._replace(
            ranks=np.concatenate([part.ranks for part in parts]),
            doors=np.concatenate([part.doors for part in parts]),
        )
        for parts in alike.values()
    ]


def _copies(walls: Walls, items: _Items, longest: int | None) -> Iterator[Copies]:
    marks, (line, low, high) = _marks(walls, items, longest)
    squeezed = marks.squeezed
    columns = items.role, marks.axis[line], squeezed[line], squeezed[low], squeezed[high]
    rows = np.stack(columns, axis=1)
    starts = starts_of(np.bincount(items.room))

    for rooms in _equal_slices(rows, starts):
        first = rooms[0]
        own = slice(starts[first], starts[first + 1])
        own_marks = slice(marks.starts[first], marks.starts[first + 1])
        names = zip(marks.axis[own_marks].tolist(), squeezed[own_marks].tolist(), strict=True)
        numbers = {name: number for number, name in enumerate(names)}
        ranks = marks.rank[marks.starts[rooms, None] + np.arange(len(numbers))]
        doors = items.number[starts[rooms, None] + np.flatnonzero(items.role[own] == _Role.DOOR)]
        yield Copies(_sketch(rows[own].tolist()), numbers, ranks, doors + 1)


def _items(walls: Walls) -> _Items:
    is_door = _doors(walls)
    room_of = _rooms_of_vertices(walls, is_door)
    room_of_wall, wall = _members(walls, room_of)
    x, y = walls.vertices.T
    room = np.concatenate([room_of, room_of_wall])
    number = np.concatenate([np.arange(len(x)), wall])
    role = np.concatenate([np.full(len(x), _Role.VERTEX), _roles(walls, room_of, is_door)[wall]])
    segments = Segments(x, y, y).followed_by(walls.segments.take(wall))
    order = sort_order(room)
    return _Items(room[order], number[order], role[order], segments.take(order))


def _doors(walls: Walls) -> Flags:
    """For each ray, whether it is a door."""
    ray, partner = walls.partners
    is_lone = np.zeros(len(walls.segments.line), bool)
    is_lone[: walls.ray_count] = walls.ends.one != walls.ends.other
    is_lone &= np.bincount(ray, minlength=len(is_lone)) < 2
    is_vertical = walls.is_vertical
    crosses_a_lone_chord = is_lone[partner] & (is_vertical[ray] != is_vertical[partner])
    is_door = is_lone[: walls.ray_count].copy()
    is_door[ray[~crosses_a_lone_chord]] = False
    return is_door


def _rooms_of_vertices(walls: Walls, is_door: Flags) -> Integers:
    """Rooms are numbered in the order of their first vertices."""
    ray, partner = walls.partners.take(walls.partners.other < walls.ray_count)
    of_partners = Pairs(walls.ends.one[ray], walls.ends.one[partner]).take(~is_door[ray])
    joined = Pairs.joined([walls.ends.take(~is_door), of_partners])
    room_of, _ = ranked(components(len(walls.vertices), joined))
    return room_of


def _members(walls: Walls, room_of: Integers) -> Pairs:
    """Each room with each of its walls, sorted: the rays of its vertices, and their partners."""
    every_ray = np.arange(walls.ray_count)
    ray, wall = Pairs.joined([Pairs(every_ray, every_ray), walls.partners])
    members = Pairs.joined([Pairs(room_of[end[ray]], wall) for end in walls.ends])
    _, distinct = ranked(members.other, groups=members.one)
    return Pairs(members.one[distinct], members.other[distinct])


def _roles(walls: Walls, room_of: Integers, is_door: Flags) -> Integers:
    """For each wall, its role. A door with one room all around it is a chord like any other."""
    here, there = room_of[walls.ends.one], room_of[walls.ends.other]
    ray, partner = walls.partners.take(is_door[walls.partners.one])
    leads_out = here != there
    leads_out[ray] |= (here[ray] != here[partner]) | (here[ray] != there[partner])
    roles = np.full(len(walls.segments.line), _Role.EDGE.value)
    of_rays = roles[: walls.ray_count]
    of_rays[:] = np.where(walls.ends.one == walls.ends.other, _Role.RAY, _Role.CHORD)
    of_rays[leads_out] = _Role.DOOR
    return roles


def _marks(walls: Walls, items: _Items, longest: int | None) -> tuple[_Marks, Segments]:
    """The marks, and the items' segments in terms of them."""
    ranks, rooms = np.concatenate(items.segments), np.tile(items.room, 3)
    mark_of, examples = ranked(ranks, groups=rooms)
    room, rank = rooms[examples], ranks[examples]
    axis = np.where(rank < walls.x_count, VERTICAL, HORIZONTAL)
    true = walls.coordinates[rank]

    gaps = np.diff(true, prepend=true[:1])
    travelled = np.cumsum(gaps if longest is None else gaps.clip(0, longest))
    starts_ruler = run_heads(axis)
    squeezed = travelled - travelled[starts_ruler][np.cumsum(starts_ruler) - 1]
    marks = _Marks(starts_of(np.bincount(room)), axis, rank, squeezed)
    return marks, Segments(*mark_of.reshape(3, -1))


def _equal_slices(rows: Coordinates, starts: Integers) -> Iterable[list[int]]:
    """The numbers of the slices between `starts`, in lists of those with equal rows."""
    if rows.dtype == object:
        rows = np.unique(rows, return_inverse=True)[1].reshape(rows.shape)
    narrow = rows.astype(np.min_scalar_type(rows.max(initial=0)))
    data = narrow.tobytes()
    bounds = (starts * rows.shape[1] * narrow.itemsize).tolist()
    like: dict[bytes, list[int]] = {}
    for number, part in enumerate(map(slice, bounds, bounds[1:])):
        like.setdefault(data[part], []).append(number)
    return like.values()


def _sketch(rows: list[list[int]]) -> Sketch:
    by_role: list[list[Segment]] = [[] for _ in _Role]
    for role, *segment in rows:
        by_role[role].append(Segment(*segment))
    vertices, *walls = by_role
    return Sketch(tuple(vertex.at(vertex.low) for vertex in vertices), *map(tuple, walls))
