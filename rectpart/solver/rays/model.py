"""The ray model: the vertex-cut partitions of width ≥ δ, as clauses.

A partition is a choice of how far each ray is drawn, such that

1. every reflex vertex has a cut,
2. no two cuts cross or overlap,
3. every cut ends on the boundary, or on a cut that passes by, and
4. no two parallel walls, cuts or edges, face each other across less than δ.

The other rays divide a ray into stretches, and each stretch has a variable: "the cut from this
vertex covers it". One more variable says that a chord is drawn whole, as a single cut. Every rule
is local, so a thin polygon has a model of linear size and small treewidth.

Rule 4 need not ask what lies between the two walls. If they do not see each other, the cut among
them sees an edge that is nearer still.

Stored certificates depend on the order of the variables and of the clauses.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, pairwise, product
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import Segment, crossings, side_by_side
from rectpart.progress import track
from rectpart.sat.formula import Clause
from rectpart.solver.rays.outline import Outline, Sketch, survey


class Cut(NamedTuple):
    """A way to start a cut at a reflex vertex: variable i says that it reaches `extents[i]`."""

    variables: range
    extents: tuple[Segment, ...]
    is_chord: bool = False

    @property
    def axis(self) -> int:
        return self.extents[0].axis

    @property
    def half_cuts(self) -> int:
        """What it costs the vertex. A chord is charged half to each end."""
        return 1 if self.is_chord else 2


@dataclass
class RayModel:
    cuts_at: dict[Point, list[Cut]]
    variable_count: int = 0
    """The first variables draw the sketch's doors, in order."""
    clauses: list[Clause] = field(default_factory=list)

    def cuts(self, true: Container[int]) -> set[Segment]:
        """The cuts that a solution draws."""
        drawn = set()
        for cuts in self.cuts_at.values():
            for cut in cuts:
                if cut.variables[0] in true:
                    reached = sum(variable in true for variable in cut.variables)
                    drawn.add(cut.extents[reached - 1])
        return drawn

    def cut_variables(self) -> list[int]:
        """One for each possible cut, from west to east. RC2 is far slower in other orders."""
        firsts = (cut.variables[0] for cuts in self.cuts_at.values() for cut in cuts)
        return list(dict.fromkeys(firsts))

    def fresh(self, count: int) -> range:
        self.variable_count += count
        return range(self.variable_count - count + 1, self.variable_count + 1)


class _Wall:
    """A ray, or an edge, divided at its stops."""

    __slots__ = "drawn_by", "ending", "passing", "segment", "stops"

    def __init__(self, segment: Segment, stops: Sequence[Number] = ()) -> None:
        self.segment, self.stops = segment, (segment.low, *stops, segment.high)
        self.drawn_by: list[list[int]] = [[] for _ in self.stops[1:]]
        """By stretch, the variables that draw it. An edge has none, and is always there."""
        self.passing: list[list[int]] = [[] for _ in self.stops]
        """By stop, the variables that draw a cut through it."""
        self.ending: list[list[Clause]] = [[] for _ in self.stops]
        """By stop, the negation of each way for a cut to end there."""


_Junction = tuple[int, int, int, int]
"""A vertical ray and the number of its stop, then the same of a horizontal ray across it."""


def whole_model(
    polygon: Polygon, delta: Number, budget: Budget = UNLIMITED
) -> tuple[Outline, RayModel]:
    outline = survey(polygon, delta, budget)
    model = ray_model(outline.sketch, delta, budget)
    if outline.is_too_thin:
        model.clauses.append(())
    return outline, model


def ray_model(sketch: Sketch, delta: Number, budget: Budget = UNLIMITED) -> RayModel:
    model = RayModel({vertex: [] for vertex in sketch.vertices})
    rays = *sketch.doors, *sketch.chords, *sketch.rays
    walls, junctions = _divided(rays, budget)
    chords = model.fresh(len(sketch.doors) + len(sketch.chords))
    for index, wall in enumerate(budget.paced(track(walls, "following rays"))):
        _follow(model, wall, chords[index : index + 1])

    clauses = model.clauses
    for cuts in model.cuts_at.values():  # rule 1
        clauses.append(tuple(cut.variables[0] for cut in cuts))
    for vertical, its_stop, horizontal, other_stop in budget.paced(junctions):
        up, across = walls[vertical].passing[its_stop], walls[horizontal].passing[other_stop]
        clauses += [(-a, -b) for a in up for b in across]  # rule 2
        clauses += [(*unless, *across) for unless in walls[vertical].ending[its_stop]]  # rule 3
        clauses += [(*unless, *up) for unless in walls[horizontal].ending[other_stop]]

    walls += map(_Wall, sketch.edges)
    too_near: dict[Clause, None] = {}  # rule 4
    for lower, upper in budget.paced(side_by_side((*rays, *sketch.edges), delta)):
        if min(lower, upper) < len(rays):
            too_near.update(dict.fromkeys(_not_both(walls[lower], walls[upper])))
    clauses += too_near
    return model


def _divided(rays: Sequence[Segment], budget: Budget) -> tuple[list[_Wall], list[_Junction]]:
    """The rays with a stop wherever another crosses, and those crossings."""
    stops: list[list[Number]] = [[] for _ in rays]
    junctions = []
    for vertical, horizontal in budget.paced(crossings(rays)):
        stops[vertical].append(rays[horizontal].line)
        stops[horizontal].append(rays[vertical].line)
        junctions.append((vertical, len(stops[vertical]), horizontal, len(stops[horizontal])))
    return list(map(_Wall, rays, stops)), junctions


def _follow(model: RayModel, wall: _Wall, chord: range) -> None:
    """Give a ray its variables. `chord` holds the one that draws it whole, if it is a chord."""
    ray = wall.segment
    for variables in *wall.drawn_by, *wall.passing:
        variables += chord
    for start in ray.low, ray.high:
        cuts = model.cuts_at.get(ray.at(start))
        if cuts is None:
            continue
        if chord:
            cuts.append(Cut(chord, (ray,), is_chord=True))
        # The last stretch of a chord can only be reached by drawing it whole.
        if own := model.fresh(len(wall.drawn_by) - len(chord)):
            cuts.append(_cut_along(wall, own, model.clauses, upwards=start == ray.low))
    for rivals in wall.drawn_by:  # rule 2
        model.clauses += [(-a, -b) for a, b in combinations(rivals, 2)]


def _cut_along(wall: _Wall, own: range, clauses: list[Clause], *, upwards: bool) -> Cut:
    """The cut from one end of a ray, with a variable for each stretch that it may cover."""
    axis, line, low, high = wall.segment
    extents = []
    for covered, variable in enumerate(own, 1):
        if upwards:
            stretch, stop = covered - 1, covered
            extents.append(Segment(axis, line, low, wall.stops[stop]))
        else:
            stretch = stop = len(wall.drawn_by) - covered
            extents.append(Segment(axis, line, wall.stops[stop], high))
        wall.drawn_by[stretch].append(variable)
        further = variable + 1
        if further in own:
            clauses.append((variable, -further))
            wall.passing[stop].append(further)
            wall.ending[stop].append((-variable, further))
        else:
            wall.ending[stop].append((-variable,))
    return Cut(own, tuple(extents))


def _not_both(one: _Wall, other: _Wall) -> Iterator[Clause]:
    """Wherever two walls run side by side, at most one of them is drawn."""
    for own, (low, high) in zip(one.drawn_by, pairwise(one.stops), strict=True):
        first = max(bisect_right(other.stops, low) - 1, 0)
        for facing in other.drawn_by[first : bisect_left(other.stops, high)]:
            # An edge has no variables, so beside an edge a ray's variable is ruled out alone.
            sides = [variables for variables in (own, facing) if variables]
            for both in product(*sides):
                yield tuple(-variable for variable in both)
