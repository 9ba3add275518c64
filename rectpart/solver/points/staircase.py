"""The paper's corollary: join the point holes to the boundary, and solve what is left exactly.

The paper takes its staircases from Gonzalez and Zheng, and does not give them. Ours follow a
minimum spanning tree, with one step for each edge. The tree is no longer than the optimum, and
costs at most the optimum again to square off, which gives the factor 3. docs/proofs.md has the
details, among them why ties are broken as they are.
"""

from typing import NamedTuple

import numpy as np

from rectpart.budget import Budget
from rectpart.geometry.numbers import Point
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import segment
from rectpart.solver import holefree
from rectpart.solver.arrangement import faces


class Stair(NamedTuple):
    """An edge of the tree, from a point hole to another or to the boundary."""

    weight: int
    """Its length, or twice that to the boundary. The tree's weight is a bound on the ink."""
    start: Point
    end: Point

    @property
    def ends(self) -> tuple[Point, Point]:
        return self.start, self.end

    @property
    def bend(self) -> Point:
        """The staircase runs level with the higher end, and then down to the lower."""
        (x0, y0), (x1, y1) = self.ends
        return (x0, y1) if y0 <= y1 else (x1, y0)


def spanning_tree(box: Polygon, budget: Budget) -> list[Stair]:
    """Prim's algorithm from the boundary, in O(m²) time. Of equal links, the flatter is lighter."""
    west, south, east, north = map(int, box.bounds)
    fine = 2 * (east - west + north - south)  # A link's key is its weight × fine + its height.
    number = np.int64 if fine * fine < 2**62 else object
    x, y = np.array([(x - west, y - south) for x, y in box.points], number).T
    gaps = np.array([x, east - west - x, y, north - south - y])
    keys = 2 * gaps.min(axis=0) * fine
    ends: list[Point] = [
        ((west, y), (east, y), (x, south), (x, north))[side]
        for (x, y), side in zip(box.points, gaps.argmin(axis=0), strict=True)
    ]
    tree, waiting = [], np.arange(len(ends))
    for _ in budget.paced(box.points):
        new = waiting[keys[waiting].argmin()]
        tree.append(Stair(int(keys[new]) // fine, box.points[new], ends[new]))
        waiting = waiting[waiting != new]
        offers = abs(x - x[new]) * fine + abs(y - y[new]) * (fine + 1)
        for i in waiting[offers[waiting] < keys[waiting]]:
            keys[i], ends[i] = offers[i], box.points[new]
    return tree


def along(tree: list[Stair], box: Polygon, budget: Budget) -> Partition:
    """The least ink among the partitions that have a staircase along each link."""
    slits = [segment(end, link.bend) for link in tree for end in link.ends if end != link.bend]
    parts = [holefree.cheapest(walk, 0, "ink", budget) for walk in faces(box.rings, slits)]
    return Partition(rectangle for part in parts if part for rectangle in part.rectangles)
