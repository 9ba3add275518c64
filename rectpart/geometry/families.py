"""Seeded families of polygons, for tests, benchmarks and pictures.

Each takes a size and a seed. The size is the number of vertices, rounded up to the next that the
family has, or the number of point holes.
"""

from collections import Counter
from collections.abc import Callable
from itertools import accumulate, cycle, islice, pairwise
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
    tops = []
    for is_gap in islice(cycle((False, True)), 2 * teeth - 1):
        above_spine = rng.choice((0, 3, 7)) if is_gap else rng.randint(10, 5 * LONGEST_STEP)
        tops.append(LONGEST_STEP + above_spine)
    ring = [(xs[-1], 0), (xs[0], 0), *_outline(xs, tops)]
    return Polygon(ring, name=f"comb-{size}-{seed}")


def spiral(size: int, seed: int = 0) -> Polygon:
    """A corridor of uneven width that winds outwards. Few rays cross."""
    legs = (_checked(size) - 1) // 2
    rng = Random(seed)
    # Legs lie east, north, west and south of the centre in turn.
    distances = [_spaced(rng, legs // 2 + 5)[1:] for _ in range(4)]

    def wall(is_outer: bool) -> list[Point]:
        lines = []
        for leg in range(legs + 2):
            lap, side = divmod(leg, 4)
            is_end = leg in (0, legs + 1)  # where the two walls meet
            distance = distances[side][2 * lap + (1 if is_outer and not is_end else 0)]
            lines.append(distance if side < 2 else -distance)
        return [(b, a) if i % 2 else (a, b) for i, (a, b) in enumerate(pairwise(lines))]

    return Polygon(wall(is_outer=True) + wall(is_outer=False)[::-1], name=f"spiral-{size}-{seed}")


def random(size: int, seed: int = 0) -> Polygon:
    """A polyomino without holes, grown cell by cell on an uneven grid. Many edges are collinear."""
    size = _checked(size)
    rng = Random(seed)
    cells: set[tuple[int, int]] = set()
    corners: Counter[tuple[int, int]] = Counter()
    frontier, vertices = [(0, 0)], 0
    sides = (1, 0), (0, 1), (-1, 0), (0, -1)
    circuit = (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)
    while vertices < size:
        i = rng.randrange(len(frontier))
        frontier[i], frontier[-1] = frontier[-1], frontier[i]
        x, y = frontier.pop()
        around = [(x + dx, y + dy) in cells for dx, dy in circuit]
        if (x, y) in cells or sum(a != b for a, b in pairwise(around)) > 2:
            continue  # it would close a hole or make a pinch
        cells.add((x, y))
        frontier += [(x + dx, y + dy) for dx, dy in sides]
        for dx, dy, weight in (0, 0, 1), (1, 1, 1), (0, 1, -1), (1, 0, -1):
            corners[x + dx, y + dy] += weight
            vertices += 1 if corners[x + dx, y + dy] else -1
    columns, rows = (sorted(set(lines)) for lines in zip(*corners, strict=True))
    xs = dict(zip(columns, _spaced(rng, len(columns), 5), strict=True))
    ys = dict(zip(rows, _spaced(rng, len(rows), 5), strict=True))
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
