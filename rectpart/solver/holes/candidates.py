"""Every rectangle that a partition may use, as four indices into a list of grid points.

The sides lie on tracks: edges, with the rays that continue them. Where two rays cross and neither
is a chord, no rectangle has a corner in the quadrant ahead of both, for both would have to pass
through. In general position that rule is all there is to vertex incidence.

Point holes have tracks in both directions, and their partitions are free of any incidence rule.
"""

from bisect import bisect_left, bisect_right, insort
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.partition import Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import VERTICAL, Segment, crossings, rays, reflex_vertices, segment
from rectpart.geometry.rings import edges
from rectpart.progress import track
from rectpart.solver.arrangement import joined, meetings

SW, NE, SE, NW = range(4)
INWARDS = (1, 1), (-1, -1), (-1, 1), (1, -1)
"""The way from each of these corners into its rectangle."""

BYTES_PER_POINT = 600
BYTES_PER_RECTANGLE = 100
"""With what the relaxation will need for them."""

Array = NDArray[Any]


class Candidates(NamedTuple):
    points: list[Point]
    """Where tracks meet, sorted."""
    corners: Array
    """The rows are SW, NE, SE and NW, and there is a column for each rectangle."""

    @classmethod
    def of(cls, rectangles: Iterable[Rectangle], piece: Polygon) -> "Candidates":
        """Just these rectangles."""
        distinct = sorted(set(rectangles))
        corners = [((x0, y0), (x1, y1), (x1, y0), (x0, y1)) for x0, y0, x1, y1 in distinct]
        points = sorted({point for each in (*corners, *piece.rings) for point in each})
        index = {point: i for i, point in enumerate(points)}
        return cls(points, np.array([[index[p] for p in four] for four in corners], np.int32).T)

    def rectangle(self, column: int) -> Rectangle:
        south_west, north_east = self.corners[[SW, NE], column]
        return Rectangle(*self.points[south_west], *self.points[north_east])


class _Grid(NamedTuple):
    """An entry for each grid point. Coordinates are ranks, and less than the number of points."""

    upright: Array
    level: Array
    """The vertical and the horizontal track that it lies on."""
    x: Array
    y: Array
    least_x: Array
    least_y: Array
    """The first coordinates that are δ further."""
    room: Array
    """How far east the polygon goes, just north of the point."""
    hole: Array
    """The first point hole due east."""
    allowed: Array
    """For each kind of corner, whether a rectangle may have it here."""


def candidates(piece: Polygon, delta: Number, budget: Budget) -> Candidates:
    """Those of width ≥ delta, for one of `pieces` or a rectangle with point holes."""
    points, grid = _grid(piece, delta, budget)
    n = len(points)
    # A key is a track and a rank along it, as one number. Points are in the order of column keys.
    by_row = np.lexsort((grid.x, grid.level))
    row_keys, column_keys = (grid.level * n + grid.x)[by_row], grid.upright * n + grid.y
    found, total = [], 0
    columns = np.split(np.arange(n), np.flatnonzero(np.diff(grid.upright)) + 1)
    for column in budget.paced(track(columns, "listing rectangles")):
        sw, nw, farthest = _west_sides(grid, column, budget)
        # The south-east corners for each west side are a run of its bottom row.
        first = np.searchsorted(row_keys, grid.level[sw] * n + grid.least_x[sw])
        stop = np.searchsorted(row_keys, grid.level[sw] * n + farthest + 1)
        sizes = np.maximum(stop - first, 0)
        if (more := int(sizes.sum())) > 2**16:
            budget.check(BYTES_PER_RECTANGLE * (total + more))
        se = by_row[_runs(first, sizes)]
        sw, nw = np.repeat(sw, sizes), np.repeat(nw, sizes)
        # The north-east corner is above that, if the track reaches so far.
        wanted = grid.upright[se] * n + grid.y[nw]
        ne = np.minimum(np.searchsorted(column_keys, wanted), n - 1)
        keep = (column_keys[ne] == wanted) & grid.allowed[NE, ne] & grid.allowed[SE, se]
        found.append(np.array([sw, ne, se, nw], np.int32)[:, keep])
        total += int(keep.sum())
    budget.check(BYTES_PER_RECTANGLE * total)
    return Candidates(points, np.concatenate(found, axis=1))


def _runs(firsts: Array, sizes: Array) -> Array:
    """So many consecutive numbers from each first, one run after another."""
    places = sizes.cumsum() - sizes
    runs: Array = np.arange(sizes.sum()) + np.repeat(firsts - places, sizes)
    return runs


def _west_sides(grid: _Grid, column: Array, budget: Budget) -> tuple[Array, Array, Array]:
    """The pairs of points of a vertical track, and how far east a rectangle on each could reach."""
    if len(column) > 2**8:
        budget.check(BYTES_PER_RECTANGLE * len(column) ** 2)
    far = len(grid.x) - 1
    steps_up = column - column[:, np.newaxis]  # from each south end, to each point
    # What stops a rectangle in the last step below each point, and then in any step.
    wall = np.where(steps_up > 0, grid.room[column - 1], far)
    point_hole = np.where(steps_up > 1, grid.hole[column - 1], far)
    farthest = np.minimum.accumulate(np.minimum(wall, point_hole), axis=1)
    south, north = np.nonzero(
        (grid.y[column] >= grid.least_y[column, np.newaxis])
        & grid.allowed[NW, column]
        & grid.allowed[SW, column, np.newaxis]
    )
    return column[south], column[north], farthest[south, north]


def _grid(piece: Polygon, delta: Number, budget: Budget) -> tuple[list[Point], _Grid]:
    walls = [segment(*edge) for ring in piece.rings for edge in edges(ring)]
    shot = rays(piece.rings)
    west, south, east, north = piece.bounds
    through = [segment((x, south), (x, north)) for x, _ in piece.points]
    through += [segment((west, y), (east, y)) for _, y in piece.points]
    tracks = joined(walls + shot + through)
    pairs = sorted(budget.paced(meetings(tracks)))
    budget.check(BYTES_PER_POINT * len(pairs))
    points = [(tracks[v].line, tracks[h].line) for v, h in pairs]
    lines = [sorted({t.line for t in tracks if t.axis == axis}) for axis in (0, 1)]

    def ranks(axis: int, coordinates: Iterable[Number]) -> Array:
        return np.array([bisect_left(lines[axis], c) for c in budget.paced(coordinates)])

    x, y = (ranks(axis, (point[axis] for point in points)) for axis in (0, 1))
    east_of, north_of = (
        ranks(axis, (line + max(delta, 1) for line in lines[axis])) for axis in (0, 1)
    )
    upright, level = np.array(pairs).T
    room, hole = ranks(0, _room(points, walls)), ranks(0, _next_hole(points, piece.points, east))
    allowed = _allowed(points, piece, shot, budget)
    return points, _Grid(upright, level, x, y, east_of[x], north_of[y], room, hole, allowed)


def _room(points: list[Point], walls: list[Segment]) -> list[Number]:
    """The `room` of each point, by a sweep from south to north."""
    wall_ends, wall_starts, point = range(3)  # the order of events at one height
    events = [(y, point, x, index) for index, (x, y) in enumerate(points)]
    for axis, x, low, high in walls:
        if axis == VERTICAL:
            events += (low, wall_starts, x, 0), (high, wall_ends, x, 0)
    across: list[Number] = []
    room = [x for x, _ in points]
    for _, event, x, index in sorted(events):
        if event == wall_ends:
            across.pop(bisect_left(across, x))
        elif event == wall_starts:
            insort(across, x)
        elif (passed := bisect_right(across, x)) % 2:  # so the polygon lies to the east
            room[index] = across[passed]
    return room


def _next_hole(points: list[Point], holes: Sequence[Point], far: Number) -> Iterator[Number]:
    in_row = defaultdict(list)
    for x, y in sorted(holes):
        in_row[y].append(x)
    for x, y in points:
        row = in_row.get(y, [])
        passed = bisect_right(row, x)
        yield row[passed] if passed < len(row) else far


def _allowed(points: list[Point], piece: Polygon, shot: list[Segment], budget: Budget) -> Array:
    allowed = np.ones((4, len(points)), bool)
    reflex = reflex_vertices(piece.rings)
    # The way that each ray runs from its vertex: 1, −1, or 0 for a chord.
    ways = [(ray.at(ray.low) in reflex) - (ray.at(ray.high) in reflex) for ray in shot]
    for v, h in budget.paced(crossings(shot)):
        if ways[v] and ways[h]:
            point = bisect_left(points, (shot[v].line, shot[h].line))
            allowed[INWARDS.index((ways[h], ways[v])), point] = False
    return allowed
