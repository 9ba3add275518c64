"""The ray model: the vertex-cut partitions of width ≥ δ, as clauses.

A partition is a choice of how far each ray is drawn, such that

1. every reflex vertex has a cut,
2. no two cuts cross or overlap,
3. every cut ends on the boundary, or on a cut that passes by, and
4. no two parallel walls, cuts or edges, face each other across less than δ.

The other rays divide a ray into stretches, and each stretch has a variable: "the cut from this
vertex covers it". One more variable says that a chord is drawn whole, as a single cut. Every rule
is local, so a thin polygon has a model of linear size and small treewidth.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise, product
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.geometry.rays import VERTICAL, Segment, crossings, cut_up, rays, reflex_vertices
from rectpart.geometry.rays import segment as segment_of
from rectpart.geometry.rings import Ring, edges
from rectpart.progress import track
from rectpart.sat.formula import Clause


class Cut(NamedTuple):
    """A way to start a cut at a reflex vertex: variable i says that it reaches `extents[i]`."""

    variables: range
    extents: tuple[Segment, ...]
    is_chord: bool = False


@dataclass(frozen=True)
class RayModel:
    rings: tuple[Ring, ...]
    variable_count: int
    clauses: list[Clause]
    cuts_at: dict[Point, list[Cut]]
    """A chord is listed at both its ends."""
    surplus: int
    """Rectangles minus cuts, which is the same in every partition."""

    def half_cuts(self, k: int) -> int:
        """The half-cuts in a partition with k rectangles."""
        return 2 * (k - self.surplus)

    def cuts(self, true: set[int]) -> set[Segment]:
        """The cuts that a solution draws."""
        return {
            cut.extents[sum(variable in true for variable in cut.variables) - 1]
            for cuts in self.cuts_at.values()
            for cut in cuts
            if cut.variables[0] in true
        }

    def partition(self, true: set[int]) -> Partition:
        return cut_up(self.rings, self.cuts(true))


class _Wall(NamedTuple):
    """An edge or a ray, divided at `stops`, with the variables that may draw each stretch."""

    segment: Segment
    stops: Sequence[Number]
    drawn_by: Sequence[Sequence[int]]
    """Empty for an edge, which is always there."""
    faces_up: bool = True
    """Whether the interior lies on the side of the greater coordinates."""


def ray_model(polygon: Polygon, delta: Number, budget: Budget = UNLIMITED) -> RayModel:
    parts = pieces(polygon)
    rings = tuple(ring for part in parts for ring in part.rings)
    cuts_at: dict[Point, list[Cut]] = {vertex: [] for vertex in sorted(reflex_vertices(rings))}
    tracks = rays(rings)
    stops: list[list[Number]] = [[track.low] for track in tracks]
    junctions = []
    for vertical, horizontal in budget.paced(crossings(tracks)):
        junctions.append((vertical, len(stops[vertical]), horizontal, len(stops[horizontal])))
        stops[vertical].append(tracks[horizontal].line)
        stops[horizontal].append(tracks[vertical].line)

    count = 0
    clauses: list[Clause] = []
    walls = []
    passing: list[list[list[int]]] = []  # by ray and stop: the cuts that may pass through it
    ending: list[list[list[Clause]]] = []  # and the negation of each way to end there
    for ray, at in budget.paced(track(list(zip(tracks, stops, strict=True)), "following rays")):
        at.append(ray.high)
        stretches = range(len(at) - 1)
        drawn_by: list[list[int]] = [[] for _ in stretches]
        passing.append([[] for _ in at])
        ending.append([[] for _ in at])
        starts = [end for end in (ray.low, ray.high) if ray.at(end) in cuts_at]
        if len(starts) == 2:
            count += 1
            for end in starts:
                cuts_at[ray.at(end)].append(Cut(range(count, count + 1), (ray,), is_chord=True))
            for variables in *drawn_by, *passing[-1]:
                variables.append(count)
        for start in starts:
            forward = start == ray.low
            order = (stretches if forward else stretches[::-1])[: len(at) - len(starts)]
            if not order:
                continue
            own = range(count + 1, count + 1 + len(order))
            count += len(order)
            extents = []
            for variable, stretch in zip(own, order, strict=True):
                stop = stretch + forward
                drawn_by[stretch].append(variable)
                extents.append(Segment(ray.axis, ray.line, *sorted((start, at[stop]))))
                if variable + 1 in own:
                    clauses.append((variable, -variable - 1))
                    passing[-1][stop].append(variable + 1)
                    ending[-1][stop].append((-variable, variable + 1))
                else:
                    ending[-1][stop].append((-variable,))
            cuts_at[ray.at(start)].append(Cut(own, tuple(extents)))
        clauses += [(-a, -b) for rivals in drawn_by for a, b in combinations(rivals, 2)]
        walls.append(_Wall(ray, at, drawn_by))

    clauses += [tuple(cut.variables[0] for cut in cuts) for cuts in cuts_at.values()]
    for v, i, h, j in budget.paced(junctions):
        clauses += [(-a, -b) for a in passing[v][i] for b in passing[h][j]]
        clauses += [(*unless, *passing[h][j]) for unless in ending[v][i]]
        clauses += [(*unless, *passing[v][i]) for unless in ending[h][j]]
    clauses += dict.fromkeys(_width_clauses([*walls, *_edge_walls(rings)], delta, budget))
    surplus = sum(1 - len(part.holes) for part in parts)
    return RayModel(rings, count, clauses, cuts_at, surplus)


def _edge_walls(rings: Sequence[Ring]) -> Iterator[_Wall]:
    for ring in rings:
        for start, end in edges(ring):
            edge = segment_of(start, end)
            yield _Wall(edge, edge[2:], (), faces_up=(start < end) != (edge.axis == VERTICAL))


def _width_clauses(walls: list[_Wall], delta: Number, budget: Budget) -> Iterator[Clause]:
    """Forbid a wall within δ above another that faces up.

    What lies between them does not matter: if they do not see each other, the lower wall sees an
    edge that is nearer still.
    """
    for axis in 0, 1:
        on_line: defaultdict[Number, list[_Wall]] = defaultdict(list)
        for wall in sorted(wall for wall in walls if wall.segment.axis == axis):
            on_line[wall.segment.line].append(wall)
        lines = list(on_line)
        highs = {line: [wall.segment.high for wall in on_line[line]] for line in lines}
        for index, line in enumerate(lines):
            for near in lines[index + 1 : bisect_left(lines, line + delta)]:
                row = on_line[near]
                for lower in budget.paced(wall for wall in on_line[line] if wall.faces_up):
                    k = bisect_right(highs[near], lower.segment.low)
                    while k < len(row) and row[k].segment.low < lower.segment.high:
                        yield from _not_both(lower, row[k])
                        k += 1


def _not_both(one: _Wall, other: _Wall) -> Iterator[Clause]:
    """Wherever two walls run side by side, at most one of them is drawn."""
    for i, (low, high) in enumerate(pairwise(one.stops)):
        first = max(bisect_right(other.stops, low) - 1, 0)
        for j in range(first, min(bisect_left(other.stops, high), len(other.stops) - 1)):
            choices = [wall.drawn_by[k] for wall, k in ((one, i), (other, j)) if wall.drawn_by]
            for variables in product(*choices):
                yield tuple(-variable for variable in variables)
