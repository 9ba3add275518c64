"""The oracle: list every tiling of a small polygon, and judge each by the definitions.

Nothing here uses the package's solvers or its checker.
"""

from itertools import pairwise, product


def grid(polygon, xs=None, ys=None):
    """The grid lines (by default the canonical grid's), and the cells inside the polygon."""
    xs = xs or sorted({x for ring in polygon.rings for x, _ in ring})
    ys = ys or sorted({y for ring in polygon.rings for _, y in ring})
    upright = [
        (x0, min(y0, y1), max(y0, y1))
        for ring in polygon.rings
        for (x0, y0), (x1, y1) in pairwise(ring + ring[:1])
        if x0 == x1
    ]

    def is_inside(x, y):
        edges_to_the_west = sum(line <= x and low <= y < high for line, low, high in upright)
        return edges_to_the_west % 2 == 1

    columns, rows = range(len(xs) - 1), range(len(ys) - 1)
    inside = {(i, j) for i in columns for j in rows if is_inside(xs[i], ys[j])}
    return xs, ys, inside


def tilings(xs, ys, inside, delta=0, cuts="any"):
    """Every tiling of the cells by rectangles of width ≥ delta, in grid indices.

    For vertex cuts, a rectangle is skipped if part of its outline leads to no reflex vertex.
    """
    hopeless = _out_of_line(inside) if cuts == "vertex" else set()
    options = {cell: [] for cell in inside}
    for (i0, j0), (i, j) in product(inside, inside):
        cells = set(product(range(i0, i + 1), range(j0, j + 1)))
        if cells and cells <= inside and min(xs[i + 1] - xs[i0], ys[j + 1] - ys[j0]) >= delta:
            parts_a_pair = any((a in cells) != (b in cells) for a, b in hopeless)
            if not parts_a_pair:
                options[i0, j0].append((cells, (i0, j0, i + 1, j + 1)))
    stack = [(frozenset(inside), ())]
    while stack:
        free, placed = stack.pop()
        if not free:
            yield placed
            continue
        for cells, rectangle in options[min(free)]:
            if cells <= free:
                stack.append((free - cells, (*placed, rectangle)))


def _out_of_line(inside):
    """The pairs of neighbouring cells whose common side leads to no reflex vertex."""
    pairs = set()
    for (i, j), (di, dj) in product(inside, [(1, 0), (0, 1)]):
        ends = []
        for way in 1, -1:
            x, y = i, j
            while (x, y) in inside and (x + di, y + dj) in inside:
                x, y = x + way * dj, y + way * di
            ends.append((x, y) in inside or (x + di, y + dj) in inside)
        if (i + di, j + dj) in inside and not any(ends):
            pairs.add(((i, j), (i + di, j + dj)))
    return pairs


def obeys(tiling, inside, cuts="vertex"):
    """Is there a way to read the crossings so that every cut has an anchor?"""
    if cuts == "any":
        return True
    owner = {
        cell: number
        for number, (i0, j0, i1, j1) in enumerate(tiling)
        for cell in product(range(i0, i1), range(j0, j1))
    }

    def around(i, j):
        return [owner.get(c) for c in product((i - 1, i), (j - 1, j))]

    def anchors(point):
        outside = around(*point).count(None)
        return outside == 1 if cuts == "vertex" else outside > 0

    steps = set()  # The unit pieces of the cuts, each as its start and its way.
    for i, j in inside:
        for neighbour, way in ((i - 1, j), (0, 1)), ((i, j - 1), (1, 0)):
            if neighbour in owner and owner[neighbour] != owner[i, j]:
                steps.add(((i, j), way))
    crossings = [p for p in inside if len(set(around(*p)) - {None}) == 4]

    def anchored(start, way, broken):
        before = (start[0] - way[0], start[1] - way[1])
        if (before, way) in steps and (start, way) not in broken:
            return True  # not where a cut starts
        end = (start[0] + way[0], start[1] + way[1])
        while (end, way) in steps and (end, way) not in broken:
            end = (end[0] + way[0], end[1] + way[1])
        return anchors(start) or anchors(end)

    if not all(anchored(*step, ()) for step in steps):
        return False
    return any(
        all(anchored(*step, set(zip(crossings, ways, strict=True))) for step in steps)
        for ways in product([(0, 1), (1, 0)], repeat=len(crossings))
    )


def partitions(polygon, delta=0, cuts="vertex", xs=None, ys=None):
    """Every partition of width ≥ delta with its cuts on the grid, as lists of rectangles."""
    xs, ys, inside = grid(polygon, xs, ys)
    for tiling in tilings(xs, ys, inside, delta, cuts):
        if obeys(tiling, inside, cuts):
            yield [(xs[i0], ys[j0], xs[i1], ys[j1]) for i0, j0, i1, j1 in tiling]


def measures(polygon, **options):
    """The (ink, width, count) of every partition."""
    found = set()
    for rectangles in partitions(polygon, **options):
        sides = [side for x0, y0, x1, y1 in rectangles for side in (x1 - x0, y1 - y0)]
        ink = (2 * sum(sides) - polygon.perimeter) // 2
        found.add((ink, min(sides), len(rectangles)))
    return found
