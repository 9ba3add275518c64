"""Seeded families of polygons, for tests, benchmarks and pictures.

Each takes a size and a seed. The size is the number of vertices, rounded up to the next that the
family has, or the number of point holes.
"""

from collections import Counter
from collections.abc import Callable
from itertools import accumulate, pairwise
from random import Random

from rectpart.errors import InputError
from rectpart.geometry.numbers import Point
from rectpart.geometry.polygon import Polygon, polygons_of

LONGEST_STEP = 20
LARGEST = 10**6


def diamond(size: int, seed: int = 0) -> Polygon:
    """Four staircases with no two edges collinear. Half of all pairs of rays cross.

    >>> diamond(100).vertex_count
    100
    """
    columns = max(1, (_checked(size) + 3) // 4)
    rng = Random(seed)
    # The upper and the lower outline take turns to step, and the two halves of each to choose a y.
    xs, ys = _spaced(rng, 2 * columns), _spaced(rng, 2 * columns)
    rising = [*range(0, columns, 2), *reversed(range(1, columns, 2))]
    lower = _outline([xs[0], *xs[1:-1:2], xs[-1]], [ys[columns - 1 - i] for i in rising])
    upper = _outline([xs[0], *xs[2:-1:2], xs[-1]], [ys[columns + i] for i in rising])
    return Polygon(lower + upper[::-1], name=f"diamond-{size}-{seed}")


def comb(size: int, seed: int = 0) -> Polygon:
    """Teeth of many lengths on one spine. The gaps between them end at only three heights."""
    teeth = max(1, (_checked(size) + 3) // 4)
    rng = Random(seed)
    xs = _spaced(rng, 2 * teeth)
    tops = [
        LONGEST_STEP + (rng.choice((0, 3, 7)) if i % 2 else rng.randint(10, 5 * LONGEST_STEP))
        for i in range(2 * teeth - 1)
    ]
    ring = [(xs[-1], 0), (xs[0], 0), *_outline(xs, tops)]
    return Polygon(ring, name=f"comb-{size}-{seed}")


def spiral(size: int, seed: int = 0) -> Polygon:
    """A corridor of uneven width that winds outwards. Few rays cross."""
    legs = (_checked(size) - 1) // 2
    rng = Random(seed)
    distances = [_spaced(rng, legs // 2 + 5)[1:] for _ in range(4)]
    walls: list[list[Point]] = []
    for outer in 0, 1:
        # Legs lie east, north, west and south of the centre in turn.
        lines = [
            distances[leg % 4][leg // 4 * 2 + outer * (0 < leg <= legs)] * (1 - (leg & 2))
            for leg in range(legs + 2)
        ]
        walls.append([(b, a) if i % 2 else (a, b) for i, (a, b) in enumerate(pairwise(lines))])
    return Polygon(walls[1] + walls[0][::-1], name=f"spiral-{size}-{seed}")


def random(size: int, seed: int = 0) -> Polygon:
    """A polyomino without holes, grown cell by cell on an uneven grid. Many edges are collinear."""
    size = _checked(size)
    rng = Random(seed)
    cells: set[tuple[int, int]] = set()
    corners: Counter[tuple[int, int]] = Counter()
    frontier, vertices = [(0, 0)], 0
    ring = (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)
    while vertices < size:
        i = rng.randrange(len(frontier))
        frontier[i], frontier[-1] = frontier[-1], frontier[i]
        x, y = frontier.pop()
        around = [(x + dx, y + dy) in cells for dx, dy in ring]
        if (x, y) in cells or sum(a != b for a, b in pairwise(around)) > 2:
            continue  # it would close a hole or make a pinch
        cells.add((x, y))
        frontier += [(x + dx, y + dy) for dx, dy in ring[:-1:2]]
        for dx, dy, weight in (0, 0, 1), (1, 1, 1), (0, 1, -1), (1, 0, -1):
            corners[x + dx, y + dy] += weight
            vertices += 1 if corners[x + dx, y + dy] else -1
    xs, ys = (
        dict(zip(lines, _spaced(rng, len(lines), 5), strict=True))
        for lines in (sorted({corner[axis] for corner in corners}) for axis in (0, 1))
    )
    (polygon,) = polygons_of({(xs[x], ys[y]): weight for (x, y), weight in corners.items()})
    return Polygon(polygon.outer, name=f"random-{size}-{seed}")


def points(size: int, seed: int = 0) -> Polygon:
    """A square with point holes at random."""
    side = 10 * LONGEST_STEP * _checked(size, least=1)
    rng = Random(seed)
    holes = zip(rng.sample(range(1, side), size), rng.sample(range(1, side), size), strict=True)
    square = [(0, 0), (side, 0), (side, side), (0, side)]
    return Polygon(square, points=sorted(holes), name=f"points-{size}-{seed}")


FAMILIES: dict[str, Callable[[int, int], Polygon]] = {
    "diamond": diamond, "comb": comb, "spiral": spiral, "random-polygon": random, "points": points,
}  # fmt: skip


def generate_polygon(family: str, size: int, seed: int = 0) -> Polygon:
    """A diamond, comb, spiral or random-polygon of about `size` vertices, or so many points."""
    if family not in FAMILIES:
        raise InputError(f"there is no family {family!r}; there are {', '.join(FAMILIES)}")
    return FAMILIES[family](size, seed)


def _checked(size: int, least: int = 4) -> int:
    if not least <= size <= LARGEST:
        raise InputError(f"the size must be from {least} to {LARGEST:,}, not {size}")
    return size


def _spaced(rng: Random, count: int, longest: int = LONGEST_STEP) -> list[int]:
    """So many increasing coordinates, from 0."""
    return list(accumulate((rng.randint(1, longest) for _ in range(count - 1)), initial=0))


def _outline(xs: list[int], heights: list[int]) -> list[Point]:
    """A chain from west to east that has one height between each two xs."""
    return [(x, y) for ends, y in zip(pairwise(xs), heights, strict=True) for x in ends]
