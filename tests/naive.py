"""The oracle: list every tiling of a small polygon, and judge each by the definitions.

Nothing here uses the package's solvers or its checker.
"""

from itertools import pairwise, product


def grid(polygon, xs=None, ys=None):
    """The grid lines (by default the canonical grid's), and the cells inside the polygon."""
    xs = xs or sorted({x for ring in polygon.rings for x, _ in ring})
    ys = ys or sorted({y for ring in polygon.rings for _, y in ring})
    walls = [
        (a[0], *sorted((a[1], b[1])))
        for ring in polygon.rings
        for a, b in pairwise(ring + ring[:1])
        if a[0] == b[0]
    ]
    inside = {
        (i, j)
        for i, x in enumerate(xs[:-1])
        for j, y in enumerate(ys[:-1])
        if sum(wx <= x and low <= y < high for wx, low, high in walls) % 2
    }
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
            in_line = all((a in cells) == (b in cells) for a, b in hopeless)
            options[i0, j0] += [(cells, (i0, j0, i + 1, j + 1))] * in_line
    stack = [(frozenset(inside), ())]
    while stack:
        free, placed = stack.pop()
        if not free:
            yield placed
            continue
        stack += [(free - cells, (*placed, r)) for cells, r in options[min(free)] if cells <= free]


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
    owner = {c: r for r in tiling for c in product(range(r[0], r[2]), range(r[1], r[3]))}

    def around(i, j):
        return [owner.get(c) for c in product((i - 1, i), (j - 1, j))]

    def anchors(point):
        outside = around(*point).count(None)
        return outside == 1 if cuts == "vertex" else outside > 0

    steps = {
        ((i, j), (0, 1)) for i, j in inside if owner.get((i - 1, j), owner[i, j]) != owner[i, j]
    }
    steps |= {
        ((i, j), (1, 0)) for i, j in inside if owner.get((i, j - 1), owner[i, j]) != owner[i, j]
    }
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
    return {
        (
            (2 * sum(x1 - x0 + y1 - y0 for x0, y0, x1, y1 in rectangles) - polygon.perimeter) // 2,
            min(min(x1 - x0, y1 - y0) for x0, y0, x1, y1 in rectangles),
            len(rectangles),
        )
        for rectangles in partitions(polygon, **options)
    }
