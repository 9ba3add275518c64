"""The oracle for anchored cuts: every way to draw walls on the lattice of sixths, by SAT.

It is written from the definitions, and knows nothing of tracks or of which lines are worth trying.
A unit step is a pair (start, way). Drawn, it belongs to a cut that runs that way from its anchor.
"""

from itertools import product

from pysat.card import CardEnc
from pysat.formula import IDPool
from pysat.solvers import Solver

from tests import naive

WAYS = (1, 0), (0, 1), (-1, 0), (0, -1)


def exists(polygon, delta, k=None):
    """Is there an anchored partition of width ≥ delta with at most k rectangles?"""
    x0, y0, x1, y1 = polygon.bounds
    lines = [
        [low + i / 6 for i in range(6 * (high - low) + 1)] for low, high in ((x0, x1), (y0, y1))
    ]
    _, _, inside = naive.grid(polygon, *lines)
    pool = IDPool()
    always = pool.id("true")
    clauses = [[always]]

    def moved(point, way, by=1):
        return point[0] + by * way[0], point[1] + by * way[1]

    def wall(point, way):
        x, y = min(point, moved(point, way))
        beside = ((x, y) in inside) + ((x - abs(way[1]), y - abs(way[0])) in inside)
        return pool.id((x, y, abs(way[0]))) if beside == 2 else always

    for x, y in product(*(range(len(axis)) for axis in lines)):
        here = x, y
        around = sum((x - i, y - j) in inside for i, j in product((0, 1), repeat=2))
        for way in WAYS:
            back, left, right = (-way[0], -way[1]), (-way[1], way[0]), (way[1], -way[0])
            if wall(here, way) == always:
                continue
            drawn = pool.id((here, way))
            clauses += [[-drawn, wall(here, way)]]
            clauses += [[-wall(here, way), drawn, pool.id((moved(here, way), back))]]
            if around == 4:
                clauses += [[-drawn, pool.id((moved(here, back), way))]]  # anchored further back
                clauses += [[-drawn, -pool.id((here, left))]]  # cuts do not cross
                clauses += [
                    [-wall(here, way), wall(here, back), wall(here, s)] for s in (left, right)
                ]
        if around == 3:
            clauses += [[wall(here, way) for way in WAYS if wall(here, way) != always]]

    for cell in inside:
        for way, along in WAYS[:2], WAYS[1::-1]:
            for step in range(1, int(6 * delta)):
                clauses += [[-wall(cell, along), -wall(moved(cell, way, step), along)]]
        clauses += [[-wall(cell, WAYS[0]), -wall(cell, WAYS[1]), pool.id(cell)]]
    if k is not None:
        corners = [pool.id(cell) for cell in sorted(inside)]
        clauses += CardEnc.atmost(corners, k, vpool=pool).clauses
    with Solver("cadical195", bootstrap_with=clauses) as solver:
        return solver.solve()
