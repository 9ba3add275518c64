"""Small polygons, and the comparisons that both the tests and the long sweep make on them."""

from fractions import Fraction
from itertools import cycle, islice, product

from rectpart import progress
from rectpart.api.partition import partition
from rectpart.budget import UNLIMITED
from rectpart.geometry import families
from rectpart.geometry.partition import Instance
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.solver.attempt import measured
from rectpart.solver.holefree import COSTS, cubic
from rectpart.solver.holefree.tracks import Tracks
from rectpart.solver.holes import few, milp
from rectpart.solver.rays.search import search
from rectpart.verify.checker import verify_partition
from tests import naive
from tests.shapes import from_cells, random_polygon, symmetries
from tests.solver import sixths

SPACINGS = [
    ((0, 1, 2, 3, 4), (0, 1, 2, 3, 4)),
    ((0, 3, 4, 6, 9), (0, 2, 5, 6, 10)),
    ((0, 1, 5, 6, 8), (0, 4, 7, 8, 9)),
    ((0, 7, 9, 12, 17), (0, 5, 6, 14, 20)),
]


MOST_TILINGS = 2000


def polyominoes():
    """Every hole-free polyomino that fits in a 4×4 box, once for all its eight images."""
    box = list(product(range(4), repeat=2))
    seen = set()
    for bits in range(1, 2**16):
        cells = frozenset(cell for i, cell in enumerate(box) if bits >> i & 1)
        if cells not in seen and cells == _in_the_corner(cells):
            for _ in range(4):
                cells = _in_the_corner({(-y, x) for x, y in cells})
                seen |= {cells, frozenset((y, x) for x, y in cells)}
            parts = [piece for polygon in from_cells(cells) for piece in pieces(polygon)]
            if len(parts) == 1 and not parts[0].holes:
                yield cells


def _in_the_corner(cells):
    x0, y0 = map(min, zip(*cells, strict=True))
    return frozenset((x - x0, y - y0) for x, y in cells)


def blocks(rng, count=5, span=8, least=2):
    """A union of fat rectangles. It has small steps and yet wide partitions."""
    cells = set()
    for _ in range(count):
        x, y, w, h = (rng.randrange(n) for n in (span, span, 2 * least, 2 * least))
        cells |= set(product(range(x, x + least + w), range(y, y + least + h)))
    return max(from_cells(cells), key=lambda polygon: polygon.vertex_count)


def jogged(rng, jogs):
    """A cross or an L with arms 8 wide, and steps of 1 near their ends that must be cut across.

    Two steps that nearly face each other need a cut between them, which only a vertex can give.
    """
    cells = set(product(range(8), repeat=2))
    for _ in range(4):
        cells = {(7 - y, x) for x, y in cells}
        if rng.random() < 0.7:
            end = rng.randint(15, 17)
            low, high = rng.choice([(0, 8), (-4, 4), (4, 12)])
            cells |= set(product(range(4, end), range(low, high)))
            for y in low - 1, high:
                if rng.random() < jogs:
                    cells |= {(x, y) for x in range(end - rng.randint(4, 5), end)}
    return max(from_cells(cells), key=lambda polygon: polygon.vertex_count)


def hole_free(rng):
    """An endless supply of pieces with many collinear edges, some of them pinched."""
    while True:
        for polygon in (
            blocks(rng, rng.randint(3, 7), rng.randint(5, 10), rng.randint(2, 4)),
            blocks(rng, rng.randint(4, 8), 12, 4),
            jogged(rng, 0.9),
            random_polygon(rng, 5, 5, 0.75, 4),
            families.random(rng.randint(8, 28), rng.randrange(2**32)),
        ):
            yield from (p for p in pieces(polygon) if not p.holes and p.vertex_count >= 8)


def check_against_search(piece, solver=cubic, images=symmetries):
    """The recurrence agrees with the exhaustive search, on each image. Returns the width."""
    tracks = Tracks.of(piece.outer, UNLIMITED)
    width = solver.widest(tracks, UNLIMITED) * tracks.unit
    questions = [*product({1, width}, COSTS), (width + 1, "count")]
    expected = [measured(search(piece, delta, objective=m), piece, m) for delta, m in questions]
    assert [value < float("inf") for value in expected] == [d <= width for d, _ in questions], piece
    for turned in images(piece):
        (image,) = pieces(turned)
        tracks = Tracks.of(image.outer, UNLIMITED)
        assert solver.widest(tracks, UNLIMITED) * tracks.unit == width, image
        for (delta, measure), value in zip(questions, expected, strict=True):
            found = solver.cheapest(tracks, tracks.in_units(delta), *COSTS[measure], UNLIMITED)
            assert measured(found, image, measure) == value, (image, delta, measure)
            assert found is None or verify_partition(Instance(image, delta), found), image
    return width


def check_against_sixths(polygon: Polygon):
    """The thick partition by anchored cuts is the best on the lattice of sixths."""
    solution = partition(polygon, "thick", cuts="anchored")
    assert solution.optimal
    assert sixths.exists(polygon, solution.width, solution.count), polygon
    assert not sixths.exists(polygon, solution.width, solution.count - 1), polygon
    assert not sixths.exists(polygon, solution.width + Fraction(1, 6)), polygon
    return solution


def check_with_holes(polygon):
    """Matching, and branch and bound, agree with the exhaustive search."""
    for objective, min_side in [*product(("ink", "count"), (0, 2)), ("ink", 3), ("thick", 0)]:
        answers = {
            (s.optimal, s.bound, objective == "thick" and s.count)
            for algorithm in ("auto", "milp", "search")
            for s in [partition(polygon, objective, min_side=min_side, algorithm=algorithm)]
        }
        assert [optimal for optimal, _, _ in answers] == [True], (polygon, objective, min_side)


def small_with_and_without_holes(rng):
    """Polygons whose tilings can all be listed. Every second one has a free-standing hole."""
    for has_holes in cycle((False, True)):
        while True:
            columns, rows = rng.choice([(4, 3), (4, 4), (5, 3), (5, 4)])
            polygon = rng.choice([random_polygon(rng, columns, rows, 0.8, 4), blocks(rng, 4, 6)])
            holes = any(piece.holes for piece in pieces(polygon))
            if polygon.vertex_count >= 10 and holes == bool(polygon.holes) == has_holes:
                tilings = naive.tilings(*naive.grid(polygon), cuts="vertex")
                if next(islice(tilings, MOST_TILINGS, None), None) is None:
                    yield polygon
                    break


def check_slivers(polygon, rng):
    """Each solver has the fewest slivers, and then rectangles, of any partition in the list.

    Returns whether that ever took more than the fewest rectangles.
    """
    widths = [
        [min(x1 - x0, y1 - y0) for x0, y0, x1, y1 in rectangles]
        for rectangles in naive.partitions(polygon)
    ]
    traded = False
    others = ["milp"] if polygon.holes else ["milp", "cubic", "lingas"]
    for sliver, min_side in (2, 0), (rng.randint(3, 4), 0), (Fraction(rng.randint(5, 13), 2), 2):
        allowed = [each for each in widths if min(each) >= min_side]
        scores = [(sum(width < sliver for width in each), len(each)) for each in allowed]
        best = min(scores, default=(None, None))
        for algorithm in "auto", rng.choice(others):
            got = partition(
                polygon, "slivers", sliver=sliver, min_side=min_side, algorithm=algorithm
            )
            assert (got.slivers, got.count) == best, (polygon.rings, sliver, min_side, algorithm)
            assert got.optimal and got.bound == best[0]
        traded |= any(len(each) < best[1] for each in allowed)
    return traded


def check_trees(piece, measure):
    """The solver for a few holes ends at the optimum of `milp`, and overstates no bound on the way.

    Returns whether it had to branch.
    """
    *_, listed = milp.improving(piece, 0, measure, UNLIMITED)
    least, bound, attempts = float("inf"), 0, few.improving(piece, measure, UNLIMITED)
    while bound < least:
        attempt = next(attempts)
        assert attempt.partition is None or verify_partition(piece, attempt.partition), piece.rings
        least = min(least, measured(attempt.partition, piece, measure))
        bound = max(bound, attempt.bound)
    assert bound == least == listed.bound, (piece.rings, measure)
    return progress.activity().stage == "branching and bounding"


def pierced(rng, size, holes):
    """A diamond or a polyomino of about so many vertices, less some small boxes."""
    outline = rng.choice([families.diamond, families.random])(size, rng.randrange(2**32))
    xs, ys, inside = naive.grid(outline)
    deep = [(i, j) for i, j in sorted(inside) if _neighbourhood(i, j) <= inside]
    cells = inside - set(rng.sample(deep, min(holes, len(deep))))
    return [p for polygon in from_cells(cells, xs, ys) for p in pieces(polygon) if p.holes]


def _neighbourhood(i, j):
    return set(product(range(i - 1, i + 2), range(j - 1, j + 2)))
