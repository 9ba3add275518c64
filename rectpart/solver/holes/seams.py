"""What the cubic solver can tell about the ink of a polygon with holes, before the exact search.

Join each hole to something further west, and the rest has no holes: that gives a partition. Fill
the holes instead, and any partition extends to the filled polygon: that gives a bound.
"""

from collections.abc import Iterator

from rectpart import progress
from rectpart.budget import Budget
from rectpart.geometry.numbers import Number
from rectpart.geometry.polygon import Polygon, pieces, polygons_of
from rectpart.geometry.rays import HORIZONTAL, rays
from rectpart.geometry.rings import corners_of
from rectpart.solver import holefree
from rectpart.solver.arrangement import faces
from rectpart.solver.attempt import Attempt
from rectpart.solver.greedy import shorter_rays


def estimates(piece: Polygon, delta: Number, budget: Budget) -> Iterator[Attempt]:
    """For one of `pieces`, with whole coordinates."""
    westmost = {min(hole) for hole in piece.holes}
    seams = [r for r in rays(piece.rings) if r.axis == HORIZONTAL and r.at(r.high) in westmost]
    progress.doing("joining the holes to the outline")
    (walk,) = faces(piece.rings, seams)
    yield Attempt("cubic", holefree.cheapest(walk, delta, "ink", budget), 0)

    filled = holefree.cheapest(piece.outer, 0, "ink", budget)
    assert filled
    holes = polygons_of(corners_of(hole[::-1] for hole in piece.holes))
    plugs = [r for hole in holes for part in pieces(hole) for r in shorter_rays(part).rectangles]
    # Ink is the rectangles' half perimeters, less half the perimeter of the polygon.
    plugged = sum(x1 - x0 + y1 - y0 for x0, y0, x1, y1 in plugs)
    yield Attempt("cubic", None, filled.ink(piece) - plugged)
