"""A polygon falls into rooms, which affect each other only through a few chords.

Two walls interact if they cross or run within δ of each other. A chord that interacts with nothing,
or only crosses one other such chord, is a door: what may happen at its ends depends on nothing but
which chords of the door are drawn whole. A room is what stays connected when the doors are shut.

Real polygons repeat themselves, so rooms have a normal form. Rooms of one form are solved once.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain, pairwise

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.rays import Segment, crossings, side_by_side
from rectpart.geometry.symmetry import Symmetry
from rectpart.solver.rays.outline import Sketch

Rulers = tuple[Mapping[Number, Number], Mapping[Number, Number]]
"""A map of the x coordinates, and one of the y coordinates."""


def rooms(whole: Sketch, delta: Number, budget: Budget) -> Iterator[Sketch]:
    rays = whole.chords + whole.rays
    walls = rays + whole.edges
    partners: list[list[int]] = [[] for _ in walls]
    for i, j in budget.paced(chain(crossings(rays), side_by_side(walls, delta))):
        partners[i].append(j)
        partners[j].append(i)
    lone = [i < len(whole.chords) and len(partners[i]) < 2 for i in range(len(walls))]
    is_door = [
        lone[i] and all(lone[j] and rays[j].axis != ray.axis for j in partners[i])
        for i, ray in enumerate(rays)
    ]
    unvisited = set(whole.vertices)
    ends: list[list[Point]] = [[] for _ in walls]
    rays_at = defaultdict(list)
    for i, ray in enumerate(rays):
        for end in ray.at(ray.low), ray.at(ray.high):
            if end in unvisited:
                ends[i].append(end)
                rays_at[end].append(i)

    for start in budget.paced(whole.vertices):
        if start not in unvisited:
            continue
        unvisited.remove(start)
        own, inside = [start], set[int]()
        for vertex in own:
            for i in rays_at[vertex]:
                inside.update(near := (i, *partners[i]))
                for other in () if is_door[i] else (end for j in near for end in ends[j]):
                    if other in unvisited:
                        unvisited.remove(other)
                        own.append(other)
        are_own = set(own).issuperset
        doors, chords, plain, edges = kinds = tuple(list[Segment]() for _ in range(4))
        for i in sorted(inside):
            if i >= len(whole.chords):
                (plain if i < len(rays) else edges).append(walls[i])
            elif are_own(ends[i]) and all(are_own(ends[j]) for j in partners[i]):
                chords.append(walls[i])
            else:
                doors.append(walls[i])
        yield Sketch(tuple(sorted(own)), *map(tuple, kinds))


def squeezed(room: Sketch, longest: Number | None) -> tuple[Sketch, Rulers]:
    """The room at the origin, with no gap between coordinates above `longest`; and the way back."""
    used: tuple[set[Number], set[Number]] = set(), set()
    for axis, line, low, high in chain(*room[1:]):
        used[axis].add(line)
        used[1 - axis].update((low, high))
    xs, ys = rulers = _ruler(used[0], longest), _ruler(used[1], longest)
    segments = (tuple([rescaled(wall, rulers) for wall in walls]) for walls in room[1:])
    back = {new: old for old, new in xs.items()}, {new: old for old, new in ys.items()}
    return Sketch(tuple([(xs[x], ys[y]) for x, y in room.vertices]), *segments), back


def _ruler(coordinates: set[Number], longest: Number | None) -> dict[Number, Number]:
    ordered = sorted(coordinates)
    ruler: dict[Number, Number] = {ordered[0]: 0}
    for before, after in pairwise(ordered):
        ruler[after] = ruler[before] + min(after - before, longest or after - before)
    return ruler


def rescaled(segment: Segment, rulers: Rulers) -> Segment:
    axis, line, low, high = segment
    along = rulers[1 - axis]
    return Segment(axis, rulers[axis][line], along[low], along[high])


def turned(room: Sketch, symmetry: Symmetry) -> Sketch:
    segments = (tuple(sorted(map(symmetry.segment, walls))) for walls in room[1:])
    return Sketch(tuple(sorted(symmetry(*vertex) for vertex in room.vertices)), *segments)
