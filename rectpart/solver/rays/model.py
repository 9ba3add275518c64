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
        return {
            cut.extents[sum(variable in true for variable in cut.variables) - 1]
            for cuts in self.cuts_at.values()
            for cut in cuts
            if cut.variables[0] in true
        }

    def cut_variables(self) -> list[int]:
        """One for each possible cut, from west to east. RC2 is far slower in other orders."""
        return list({cut.variables[0]: None for cuts in self.cuts_at.values() for cut in cuts})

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
    stops: list[list[Number]] = [[] for _ in rays]
    junctions = []
    for v, h in budget.paced(crossings(rays)):
        stops[v].append(rays[h].line)
        stops[h].append(rays[v].line)
        junctions.append((v, len(stops[v]), h, len(stops[h])))

    walls = list(map(_Wall, rays, stops))
    chords = model.fresh(len(sketch.doors) + len(sketch.chords))
    for index, wall in enumerate(budget.paced(track(walls, "following rays"))):
        _follow(model, wall, chords[index : index + 1])
    clauses = model.clauses
    clauses += [tuple(cut.variables[0] for cut in cuts) for cuts in model.cuts_at.values()]
    for v, i, h, j in budget.paced(junctions):
        clauses += [(-a, -b) for a in walls[v].passing[i] for b in walls[h].passing[j]]
        clauses += [(*unless, *walls[h].passing[j]) for unless in walls[v].ending[i]]
        clauses += [(*unless, *walls[v].passing[i]) for unless in walls[h].ending[j]]

    walls += map(_Wall, sketch.edges)
    pairs = budget.paced(side_by_side((*rays, *sketch.edges), delta))
    clauses += dict.fromkeys(
        clause
        for i, j in pairs
        if min(i, j) < len(rays)
        for clause in _not_both(walls[i], walls[j])
    )
    return model


def _follow(model: RayModel, wall: _Wall, chord: range) -> None:
    """Give a ray its variables. `chord` holds the one that draws it whole, if it is a chord."""
    ray, stretches = wall.segment, range(len(wall.drawn_by))
    for variables in *wall.drawn_by, *wall.passing:
        variables += chord
    for start, order in (ray.low, stretches), (ray.high, stretches[::-1]):
        if (cuts := model.cuts_at.get(ray.at(start))) is None:
            continue
        if chord:
            cuts.append(Cut(chord, (ray,), is_chord=True))
        own, extents = model.fresh(len(order) - len(chord)), []
        for variable, stretch in zip(own, order, strict=False):
            stop = stretch + (start == ray.low)
            wall.drawn_by[stretch].append(variable)
            extents.append(Segment(ray.axis, ray.line, *sorted((start, wall.stops[stop]))))
            if variable + 1 in own:
                model.clauses.append((variable, -variable - 1))
                wall.passing[stop].append(variable + 1)
                wall.ending[stop].append((-variable, variable + 1))
            else:
                wall.ending[stop].append((-variable,))
        if own:
            cuts.append(Cut(own, tuple(extents)))
    model.clauses += [(-a, -b) for rivals in wall.drawn_by for a, b in combinations(rivals, 2)]


def _not_both(one: _Wall, other: _Wall) -> Iterator[Clause]:
    """Wherever two walls run side by side, at most one of them is drawn."""
    for i, (low, high) in enumerate(pairwise(one.stops)):
        first = max(bisect_right(other.stops, low) - 1, 0)
        for j in range(first, min(bisect_left(other.stops, high), len(other.drawn_by))):
            for variables in product(*filter(None, (one.drawn_by[i], other.drawn_by[j]))):
                yield tuple(-variable for variable in variables)
