"""What the ray model needs to know of a polygon, or of a part of one."""

from dataclasses import dataclass
from typing import NamedTuple

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.geometry.rays import VERTICAL, Segment, reflex_vertices, segment, shoot, side_by_side
from rectpart.geometry.rings import Ring, edges


class Sketch(NamedTuple):
    """Reflex vertices with their rays, and the edges that may be too near those. All are sorted."""

    vertices: tuple[Point, ...] = ()
    doors: tuple[Segment, ...] = ()
    """Chords that the rest of the polygon has a say in. They need not end at these vertices."""
    chords: tuple[Segment, ...] = ()
    rays: tuple[Segment, ...] = ()
    """Those that end on an edge."""
    edges: tuple[Segment, ...] = ()

    @property
    def walls(self) -> tuple[tuple[Segment, ...], ...]:
        return self.doors, self.chords, self.rays, self.edges


@dataclass(frozen=True)
class Boundary:
    rings: tuple[Ring, ...]
    """Those of the polygon's pieces."""
    surplus: int
    """Rectangles minus cuts, which is the same in every partition."""

    def half_cuts(self, k: int) -> int:
        """The half-cuts in a partition with k rectangles."""
        return 2 * (k - self.surplus)


@dataclass(frozen=True)
class Outline(Boundary):
    sketch: Sketch
    is_too_thin: bool
    """Whether two edges face each other across less than δ, whatever the cuts."""


def boundary_of(polygon: Polygon) -> Boundary:
    parts = pieces(polygon)
    rings = tuple(ring for part in parts for ring in part.rings)
    return Boundary(rings, surplus=sum(1 - len(part.holes) for part in parts))


def survey(polygon: Polygon, delta: Number, budget: Budget) -> Outline:
    """Of the edges, the sketch keeps those that run within δ of a ray."""
    boundary = boundary_of(polygon)
    reflex = reflex_vertices(boundary.rings)
    faces_up = _faces_up(boundary.rings, budget)
    chords, rays = list[Segment](), list[Segment]()
    for ray in shoot(reflex, faces_up, budget.paced):
        is_chord = ray.at(ray.low) in reflex and ray.at(ray.high) in reflex
        (chords if is_chord else rays).append(ray)

    walls, edge_count = [*faces_up, *chords, *rays], len(faces_up)
    near = set[Segment]()
    for lower, upper in budget.paced(side_by_side(walls, delta)):
        if max(lower, upper) >= edge_count:
            near.update(walls[i] for i in (lower, upper) if i < edge_count)
        elif faces_up[walls[lower]]:
            return Outline(boundary.rings, boundary.surplus, Sketch(), is_too_thin=True)
    sketch = Sketch(tuple(sorted(reflex)), (), tuple(chords), tuple(rays), tuple(sorted(near)))
    return Outline(boundary.rings, boundary.surplus, sketch, is_too_thin=False)


def _faces_up(rings: tuple[Ring, ...], budget: Budget) -> dict[Segment, bool]:
    """For each edge, whether the polygon lies on the side of its higher coordinates."""
    faces_up = {}
    for start, end in budget.paced(edge for ring in rings for edge in edges(ring)):
        edge = segment(start, end)
        faces_up[edge] = start > end if edge.axis == VERTICAL else start < end
    return faces_up
