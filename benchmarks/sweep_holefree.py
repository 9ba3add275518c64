"""Long comparisons of the solvers with independent ones. The tests run a slice of each.

    python -m benchmarks.sweep_holefree polyominoes
    python -m benchmarks.sweep_holefree random --count 20000
    python -m benchmarks.sweep_holefree anchored --count 200
    python -m benchmarks.sweep_holefree holes --count 2000
    python -m benchmarks.sweep_holefree slivers --count 3000
    python -m benchmarks.sweep_holefree trees --count 150

The first disagreement stops the sweep, and its polygon is shown.
"""

import argparse
import time
from collections import Counter
from collections.abc import Iterator
from itertools import islice, product
from random import Random

from rectpart.api.partition import partition
from rectpart.geometry.polygon import Polygon, pieces
from rectpart.solver.attempt import Slivers
from tests.shapes import from_cells, random_polygon
from tests.solver import agreement


def polyominoes(_rng: Random) -> Iterator[str]:
    for cells in agreement.polyominoes():
        for xs, ys in agreement.SPACINGS:
            (piece,) = pieces(*from_cells(cells, xs, ys))
            yield f"width {agreement.check_against_search(piece)}"


def random(rng: Random) -> Iterator[str]:
    for piece in agreement.hole_free(rng):
        yield f"width {agreement.check_against_search(piece)}"


def anchored(rng: Random) -> Iterator[str]:
    """Anchors seldom help, so most of the polygons where they seem not to are passed over."""
    while True:
        for piece in pieces(agreement.blocks(rng, rng.randint(2, 4), 4)):
            if not piece.holes and piece.vertex_count >= 8:
                both = [partition(piece, "thick", cuts=cuts) for cuts in ("vertex", "anchored")]
                helps = len({(solution.width, solution.count) for solution in both}) > 1
                if helps or rng.random() < 0.05:
                    agreement.check_against_sixths(piece)
                    yield "anchors help" if helps else "vertex cuts suffice"


def holes(rng: Random) -> Iterator[str]:
    while True:
        for polygon in random_polygon(rng, 6, 6, 0.85, 3), agreement.blocks(rng, 10, 12):
            if polygon.holes:
                agreement.check_with_holes(polygon)
                yield f"{len(polygon.holes)} holes"


def slivers(rng: Random) -> Iterator[str]:
    """Against the list of every tiling, for polygons with holes and without in turn."""
    for polygon in agreement.small_with_and_without_holes(rng):
        traded = agreement.check_slivers(polygon, rng)
        kind = "with holes" if polygon.holes else "without holes"
        yield f"{kind}, where fewer slivers take more rectangles" if traded else kind


def trees(rng: Random) -> Iterator[str]:
    """The solver for a few holes, against branch and bound over all the rectangles."""
    while True:
        large = agreement.pierced(rng, rng.randint(24, 60), rng.randint(1, 8))
        small = pieces(random_polygon(rng, 7, 7, 0.85, 4))
        for piece in *large, *small, *pieces(_pricked_disc(rng)):
            if piece.holes:
                measures = "ink", Slivers.of(piece, rng.randint(2, 8))
                sieved = [agreement.check_trees(piece, measure) for measure in measures]
                yield "through the sieve" if any(sieved) else "by trees alone"


def _pricked_disc(rng: Random) -> Polygon:
    radius = rng.randint(6, 12)
    pixels = product(range(-radius, radius + 1), repeat=2)
    disc = [(x, y) for x, y in pixels if x * x + y * y <= radius * radius]
    polygons = from_cells(set(disc) - set(rng.sample(disc, rng.randint(1, 8))))
    return max(polygons, key=lambda polygon: polygon.vertex_count)


def main() -> None:
    sweeps = {
        sweep.__name__: sweep for sweep in (polyominoes, random, anchored, holes, slivers, trees)
    }
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("sweep", choices=sweeps)
    parser.add_argument("--count", type=int, default=20_000)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    kinds = Counter(islice(sweeps[options.sweep](Random(options.seed)), options.count))
    print(f"{kinds.total():,} polygons agree, in {time.process_time():.0f} s of processor time")
    print(", ".join(f"{kind}: {count:,}" for kind, count in kinds.most_common()))


if __name__ == "__main__":
    main()
