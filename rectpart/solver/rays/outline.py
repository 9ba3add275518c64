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

    vertices: tuple[Point, ...]
    doors: tuple[Segment, ...]
    """Chords that the rest of the polygon has a say in. They need not end at these vertices."""
    chords: tuple[Segment, ...]
    rays: tuple[Segment, ...]
    """Those that end on an edge."""
    edges: tuple[Segment, ...]


@dataclass(frozen=True)
class Outline:
    rings: tuple[Ring, ...]
    sketch: Sketch
    surplus: int
    """Rectangles minus cuts, which is the same in every partition."""
    is_too_thin: bool
    """Whether two edges face each other across less than δ, whatever the cuts."""

    def half_cuts(self, k: int) -> int:
        """The half-cuts in a partition with k rectangles."""
        return 2 * (k - self.surplus)


def survey(polygon: Polygon, delta: Number, budget: Budget) -> Outline:
    """Of the edges, the sketch keeps those that run within δ of a ray."""
    parts = pieces(polygon)
    rings = tuple(ring for part in parts for ring in part.rings)
    reflex = reflex_vertices(rings)
    faces_up = {}
    for start, end in budget.paced(edge for ring in rings for edge in edges(ring)):
        edge = segment(start, end)
        faces_up[edge] = (start < end) != (edge.axis == VERTICAL)
    chords, plain = list[Segment](), list[Segment]()
    for ray in shoot(reflex, faces_up, budget.paced):
        (chords if ray.at(ray.low) in reflex and ray.at(ray.high) in reflex else plain).append(ray)

    walls = [*faces_up, *chords, *plain]
    near, is_too_thin = set[Segment](), False
    for lower, upper in budget.paced(side_by_side(walls, delta)):
        if max(lower, upper) >= len(faces_up):
            near.update(walls[i] for i in (lower, upper) if i < len(faces_up))
        elif is_too_thin := faces_up[walls[lower]]:
            break
    sketch = Sketch(tuple(sorted(reflex)), (), tuple(chords), tuple(plain), tuple(sorted(near)))
    if is_too_thin:
        sketch = Sketch((), (), (), (), ())
    return Outline(rings, sketch, sum(1 - len(part.holes) for part in parts), is_too_thin)
