"""The paper's corollary: join the point holes to the boundary, and solve what is left exactly.

The paper takes its staircases from Gonzalez and Zheng, and does not give them. Ours follow a
minimum spanning tree, with one step for each edge. The tree is no longer than the optimum, and
costs at most the optimum again to square off, which gives the factor 3. docs/proofs.md has the
details, among them why ties are broken as they are.
"""

from typing import NamedTuple

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rays import segment
from rectpart.solver import holefree
from rectpart.solver.arrangement import faces


class Link(NamedTuple):
    """An edge of the tree, from a point hole to another or to the boundary."""

    weight: Number
    """Its length, or twice that to the boundary. The tree's weight is a bound on the ink."""
    height: Number
    start: Point
    end: Point


def spanning_tree(box: Polygon, budget: Budget) -> list[Link]:
    """Prim's algorithm, from the boundary inwards, in O(m²) time."""
    west, south, east, north = box.bounds

    def link(start: Point, end: Point, times: int = 1) -> Link:
        width, height = (max(a - b, b - a) for a, b in zip(start, end, strict=True))
        return Link(times * (width + height), times * height, start, end)

    waiting = [
        min(link((x, y), end, 2) for end in ((west, y), (east, y), (x, south), (x, north)))
        for x, y in box.points
    ]
    tree = []
    for _ in budget.paced(box.points):
        tree.append(new := min(waiting))
        waiting = [min(old, link(old.start, new.start)) for old in waiting if old is not new]
    return tree


def along(tree: list[Link], box: Polygon, budget: Budget) -> Partition:
    """The least ink among the partitions that have a staircase along each link."""
    slits = []
    for link in tree:
        low, high = sorted((link.start, link.end), key=lambda point: point[1])
        bend = low[0], high[1]
        slits += [segment(end, bend) for end in (low, high) if end != bend]
    parts = [holefree.cheapest(walk, 0, "ink", budget) for walk in faces(box.outer, slits)]
    return Partition(rectangle for part in parts if part for rectangle in part.rectangles)
