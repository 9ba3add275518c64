"""Small polygons for tests."""

from collections import defaultdict
from itertools import accumulate

from rectpart.geometry.polygon import Polygon, polygons_of


def from_cells(cells, xs=None, ys=None):
    """The polygons made of these unit cells, with the grid lines moved to xs and ys."""
    corners = defaultdict(int)
    for i, j in cells:
        for di, dj, weight in (0, 0, 1), (1, 1, 1), (0, 1, -1), (1, 0, -1):
            corners[xs[i + di] if xs else i + di, ys[j + dj] if ys else j + dj] += weight
    return polygons_of(corners)


def picture(text):
    """The polygon drawn with # in a text picture."""
    rows = text.split()[::-1]
    (polygon,) = from_cells(
        (x, y) for y, row in enumerate(rows) for x, cell in enumerate(row) if cell == "#"
    )
    return polygon


def random_polygon(rng, columns=5, rows=5, density=0.8, longest=3):
    """The largest part of a random bitmap on an uneven grid: holes, pinches, collinear edges."""
    xs, ys = (
        list(accumulate((rng.randint(1, longest) for _ in range(n)), initial=0))
        for n in (columns, rows)
    )
    cells = [(i, j) for i in range(columns) for j in range(rows) if rng.random() < density]
    return max(from_cells(cells or [(0, 0)], xs, ys), key=lambda polygon: polygon.vertex_count)


def symmetries(polygon):
    """The polygon's eight images under rotation and reflection."""
    for swap in False, True:
        for sx, sy in (1, 1), (1, -1), (-1, 1), (-1, -1):
            outer, *holes = (
                [(sy * y, sx * x) if swap else (sx * x, sy * y) for x, y in ring]
                for ring in polygon.rings
            )
            yield Polygon(outer, holes)
