"""The recurrence, in a polygon with holes: trees of rectangles, and the best at given prices.

Rectangles meet in pairs at the crossings of tracks. Where both tracks come from one ring, they cut
the polygon in two, so the rectangles that are linked at such crossings form trees, and the best
tree is found as it is without holes. Only the crossings between two rings close circles. Each of
those is a bridge, and gets an equation: as many rectangles turn from x onto y there as from y onto
x. Each ring gets one more, that its first vertex is a corner once.

A link with no hole on one side has a best subpolygon there that no price can change. Those are
settled once, and that is most of the polygon.
"""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from rectpart.budget import Budget
from rectpart.compiled import compiled
from rectpart.geometry.arrays import Flags, Integers
from rectpart.geometry.partition import Partition
from rectpart.solver.holefree.tracks import Indices, Tracks
from rectpart.solver.holes import candidates
from rectpart.solver.holes.candidates import Array
from rectpart.solver.holes.few import kernel
from rectpart.solver.holes.few.kernel import FINITE, INFINITY, Nodes, Subtrees, Tariff
from rectpart.solver.holes.few.master import Pool

FINEST = 2**20
"""Prices are rounded to this fraction of the unit of cost, where 64 bits leave room for that."""

BYTES_PER_STRIP = 250
STRIPS_PER_SLICE = 2**16
COVERS_PER_RING = 24


class Pricing(NamedTuple):
    """The best trees at some prices. Everything is multiplied by the precision."""

    values: Subtrees
    reduced: Integers
    """For each bridge and open link, the least reduced cost of a tree that has it."""
    bound: int
    """No partition costs less. −INFINITY if the sweeps were stopped before they had settled."""


class Rectangles(NamedTuple):
    """Each as the nodes where its sides b and c cross a, and where c crosses d."""

    ab: Array
    ac: Array
    dc: Array


class Trees:
    """A rectangle costs the least that any of the tariffs asks."""

    def __init__(self, tracks: Tracks, tariffs: Sequence[Tariff], budget: Budget) -> None:
        budget.check(candidates.BYTES_PER_POINT * len(tracks.crosser) // 2)  # two nodes a point
        self.tracks, self._budget = tracks, budget
        self.precision = fine = precision_for(tracks, tariffs)
        self._tariffs = [Tariff(least, alpha * fine, beta * fine) for least, alpha, beta in tariffs]
        crosser, mirror = tracks.crosser, tracks.mirror
        self._owner = owner = crosser[mirror]
        following = np.array(tracks.following)
        self._ring = ring = np.cumsum(np.argsort(following) > np.arange(len(tracks))) - 1
        self.rings = int(ring[-1]) + 1
        self._nodes, wall = _nodes_and_walls(tracks)
        self._is_bridge = ring[owner] != ring[crosser]
        is_step_back = following[crosser] == owner
        self._is_vertex = (following[owner] == crosser) | is_step_back

        strips = self._strips(wall)
        self._settled = self._subpolygons(strips[~self._joins_rings(strips)])
        self._is_settled = self._settled.beyond < FINITE
        self._is_open = ~self._is_settled & ~self._is_settled[mirror]
        self._open_strips = _reaching(strips, self._is_open)

        # The equations: one for each ring, and then one for each bridge.
        self._bridges = np.flatnonzero(self._is_bridge & (owner < crosser))
        self._row = ring[owner]
        numbers = self.rings + np.arange(len(self._bridges))
        self._row[self._bridges] = self._row[mirror[self._bridges]] = numbers
        holds_first_vertex = self._is_settled & (owner > crosser + 1)
        steps_back_there = is_step_back & (owner < crosser)
        self._sign = holds_first_vertex.astype(np.int64) - steps_back_there
        self._sign[self._bridges], self._sign[mirror[self._bridges]] = 1, -1
        self.targets = np.repeat([1, 0], [self.rings, len(self._bridges)])
        """The right side of each equation."""

    def covers(self) -> Array:
        """Sums of equations which say, of vertices around each ring, that they are corners once.

        Take the edges of a ring up to some vertex. The sides of a tree's rectangles enter and leave
        that set equally often: at bridges, at that vertex, and at the ring's first.
        """
        x, y = self._owner[self._bridges], self.tracks.crosser[self._bridges]
        sums = []
        for ring in range(self.rings):
            first, *_, last = np.flatnonzero(self._ring == ring)
            for edge in range(first, last, -((first - last) // COVERS_PER_RING)):
                enters, leaves = ((first <= side) & (side <= edge) for side in (y, x))
                sums.append([*np.eye(self.rings)[ring], *(enters.astype(int) - leaves)])
        return np.array(sums)

    def priced(self, prices: Array, passes: int | None = None) -> Pricing:
        """Find the best trees, exactly or in so many passes."""
        dearest = _price_limit(self.tracks)
        fine = np.nan_to_num(prices * self.precision)
        whole = np.clip(fine, -dearest, dearest).round().astype(np.int64)
        is_link = self._is_open & ~self._is_bridge
        beyond = np.where(self._is_settled, self._settled.beyond, 0) - self._sign * whole[self._row]
        beyond[~self._is_settled & ~self._is_bridge] = INFINITY
        best = np.where(self._is_open, INFINITY, -INFINITY)
        choice = self._settled.choice.copy()
        values = Subtrees(beyond, beyond[self.tracks.mirror], best, choice, is_link)
        has_settled = self._relax(values, self._open_strips, passes)

        is_found = self._is_open & (best < FINITE) & (values.mirrored < FINITE)
        reduced = np.where(is_found, best + values.mirrored, INFINITY)
        if not has_settled or best[self._is_open].min() < -FINITE // 4:
            return Pricing(values, reduced, -INFINITY)
        negative = reduced[self._is_bridge & (reduced < 0)]
        return Pricing(values, reduced, sum(whole[: self.rings].tolist()) + sum(negative.tolist()))

    def columns(self, pricing: Pricing, below: float) -> Pool:
        """The best tree at each bridge, where its reduced cost is below this."""
        limit = min(below * self.precision, FINITE)
        roots = np.flatnonzero(self._is_bridge & (pricing.reduced < limit))
        choice, is_link = pricing.values.choice, pricing.values.is_link
        costs = np.zeros(len(roots), np.int64)
        owners, ends = [np.arange(len(roots))], [self.tracks.mirror[roots]]
        for tree, rectangles in self._descend(roots, choice, is_link):
            np.add.at(costs, tree, self._costs(rectangles))
            for corner in self._far_corners(rectangles):
                owners.append(tree[~is_link[corner]])
                ends.append(corner[~is_link[corner]])
        tree, end = np.concatenate(owners), np.concatenate(ends)
        np.add.at(costs, tree, np.where(self._is_settled[end], self._settled.beyond[end], 0))
        sources = [(root, choice) for root in roots.tolist()]
        return Pool.of(costs // self.precision, tree, self._row[end], self._sign[end], sources)

    def partition(self, sources: Sequence[tuple[int, Indices]]) -> Partition:
        """The rectangles of some of the `columns`."""
        has_more = ~self._is_bridge & ~self._is_vertex
        return self._placed(
            [
                rectangles
                for root, choice in sources
                for _, rectangles in self._descend(np.array([root]), choice, has_more)
            ]
        )

    def sieve(self, pricing: Pricing, gap: int) -> Partition:
        """The rectangles of all the trees with a reduced cost of at most `gap`. They overlap."""
        beyond, mirrored, _, choice, _ = pricing.values
        ahead, is_live = self._nodes.ahead, pricing.reduced <= gap
        kept = []
        for first, last, offset, side in self._budget.paced(
            _reaching(self._open_strips, is_live).tolist()
        ):
            step = 1 if last > first else -1
            k = np.arange(first, last + step, step)
            may_be_c, may_be_b = (
                (ahead[k] != kernel.quadrant(way, side))
                & (ahead[k + offset] != kernel.quadrant(way, -side))
                for way in (step, -step)
            )
            ac = k[may_be_c & (beyond[k] < FINITE) & (mirrored[k + offset] < FINITE)]
            ab = k[may_be_b & is_live[k] & (beyond[k + offset] < FINITE)]
            b, c = np.nonzero(step * np.subtract.outer(ab, ac) > 0)
            found = Rectangles(ab[b], ac[c], ac[c] + offset)
            around = mirrored[found.ab] + sum(beyond[corner] for corner in self._far_corners(found))
            kept.append(np.array(found)[:, self._costs(found) + around <= gap])
        core = Rectangles(*np.concatenate([np.empty((3, 0), int), *kept], axis=1))

        has_more = self._is_settled & ~self._is_vertex
        corners = np.unique(self._far_corners(core))
        rest = self._descend(corners[has_more[corners]], choice, has_more)
        return self._placed([core, *(rectangles for _, rectangles in rest)])

    def _strips(self, wall: Indices) -> Indices:
        """Every strip from both its sides, as `kernel.sweep` takes them, in a good order.

        Any order is right. This one settles a polygon without holes in two passes: it is that of
        the recurrence, with the strips between two rings both before and after the others of a.
        """
        tracks = self.tracks
        find = compiled(kernel.find_strips, *kernel.HELPERS, name="the search for strips")
        arrays = tracks.begin, tracks.end, tracks.crosser, tracks.mirror, wall
        number = find(*arrays, np.empty((0, 3), np.int32))
        self._budget.check(BYTES_PER_STRIP * number)
        find(*arrays, found := np.empty((number, 3), np.int32))

        lower, higher, steps = found.T
        on_a, on_d = np.concatenate([lower, higher]), np.concatenate([higher, lower])
        side = np.repeat(np.array([1, -1], np.int32), number)
        a, d = self._owner[on_a], self._owner[on_d]
        forwards = np.where(a % 2, side, -side) > 0  # so that a, c, d, b run counterclockwise
        ends = on_a, on_a + np.tile(steps, 2)
        first, last = np.where(forwards, ends, ends[::-1])
        strips = np.stack([first, last, on_d - on_a, side], axis=1)

        joining = self._joins_rings(strips)
        turn = np.where(joining, -1, (d - a) % len(tracks))
        again = np.flatnonzero(joining)
        rows = np.concatenate([np.arange(len(strips)), again])
        turn = np.concatenate([turn, np.full(len(again), len(tracks))])
        ordered: Indices = strips[rows[np.lexsort((turn, -a[rows]))]]
        return ordered

    def _joins_rings(self, strips: Indices) -> Flags:
        first, _, offset, _ = strips.T
        ring = self._ring[self._owner]
        joins: Flags = ring[first] != ring[first + offset]
        return joins

    def _subpolygons(self, strips: Indices) -> Subtrees:
        """The best trees that have no bridge. Those are the subpolygons without holes."""
        is_link = ~self._is_bridge & ~self._is_vertex
        beyond = np.where(self._is_vertex, 0, INFINITY)
        best = np.where(is_link, INFINITY, -INFINITY)
        choice = np.full((len(beyond), 2), -1, np.int32)
        values = Subtrees(beyond, beyond.copy(), best, choice, is_link)
        self._relax(values, strips, None)
        return values

    def _relax(self, values: Subtrees, strips: Indices, passes: int | None) -> bool:
        """Sweep until no link improves, or so many times. Returns whether none does."""
        sweep = compiled(kernel.sweep, *kernel.HELPERS, name="the solver for holes")
        for _ in count() if passes is None else range(passes):
            improved = False
            for start in self._budget.paced(range(0, len(strips), STRIPS_PER_SLICE)):
                for tariff in self._tariffs:
                    some = strips[start : start + STRIPS_PER_SLICE]
                    improved |= sweep(self._nodes, values, some, tariff)
            if not improved:
                return True
        return False

    def _descend(
        self, roots: Array, choice: Indices, through: Flags
    ) -> Iterator[tuple[Array, Rectangles]]:
        """The best trees beyond these corners, level by level, with the index of each root."""
        tree, corners = np.arange(len(roots)), roots
        while len(corners):
            rectangles = Rectangles(corners, *choice[corners].T)
            yield tree, rectangles
            tree, corners = np.tile(tree, 3), np.concatenate(self._far_corners(rectangles))
            tree, corners = tree[through[corners]], corners[through[corners]]

    def _far_corners(self, rectangles: Rectangles) -> tuple[Array, Array, Array]:
        """The nodes for the turns from a onto c, from c onto d, and from d onto b."""
        ab, ac, dc = rectangles
        return ac, self.tracks.mirror[dc], ab + dc - ac

    def _costs(self, rectangles: Rectangles) -> Integers:
        ab, ac, dc = rectangles
        at, mirror = self._nodes.at, self._nodes.mirror
        w, h = abs(at[ab] - at[ac]), abs(at[mirror[ac]] - at[mirror[dc]])
        width = np.minimum(w, h)
        asked = [
            np.where(width >= least, alpha * (w + h) + beta, INFINITY)
            for least, alpha, beta in self._tariffs
        ]
        return np.where(width > 0, np.min(asked, axis=0), 0)

    def _placed(self, batches: Sequence[Rectangles]) -> Partition:
        ab, ac, dc = np.unique(np.concatenate(batches, axis=1), axis=1)
        owner, crosser = self._owner, self.tracks.crosser
        quads = np.stack([owner[ab], crosser[ac], owner[dc], crosser[ab]], axis=1)
        return self.tracks.partition(quads.tolist())


def precision_for(tracks: Tracks, tariffs: Sequence[Tariff]) -> int:
    """How finely to divide the unit of cost. 0 if the costs are too large even when whole."""
    dearest = max(2 * alpha * max(tracks.at) + beta for _, alpha, beta in tariffs)
    dearest_partition = len(tracks) * dearest  # No useful price is greater.
    return min(FINEST, _price_limit(tracks) // dearest_partition)


def _price_limit(tracks: Tracks) -> int:
    """If no price or cost is greater, all those of a partition add up to less than `FINITE`."""
    return FINITE // (64 * len(tracks))


def _nodes_and_walls(tracks: Tracks) -> tuple[Nodes, Indices]:
    """The nodes, and the `wall` of `kernel.find_strips`."""
    crosser, mirror = tracks.crosser, tracks.mirror
    owner, rank = crosser[mirror], np.array(tracks.rank)
    start, end = rank[np.argsort(tracks.following)], rank[tracks.following]
    low, high, place = np.minimum(start, end)[owner], np.maximum(start, end)[owner], rank[crosser]
    ray = (place > high).astype(np.int8) - (place < low)
    ahead = np.where(ray * ray[mirror], 3 * ray + ray[mirror], 0).astype(np.int8)

    # The interior is on an edge's left: above one that runs east, and below one that runs north.
    interior = np.sign(end - start) * np.where(np.arange(len(tracks)) % 2, -1, 1)
    wall = np.where((low <= place) & (place < high), interior[owner], 0).astype(np.int32)
    wall[tracks.end - 1] = -1
    return Nodes(np.array(tracks.at, np.int64)[crosser], mirror, ahead), wall


def _reaching(strips: Indices, wanted: Flags) -> Indices:
    """The strips that have a wanted node on a, each cut short after the last of them."""
    nodes = np.arange(len(wanted), dtype=np.int32)
    latest = np.maximum.accumulate(np.where(wanted, nodes, -1))
    next_one = np.minimum.accumulate(np.where(wanted, nodes, len(nodes))[::-1])[::-1]
    first, last, offset, side = strips.T
    new_last = np.where(last > first, latest[last], next_one[last])
    reaches = np.sign(new_last - first) == np.sign(last - first)
    shortened: Indices = np.stack([first, new_last, offset, side], axis=1)[reaches]
    return shortened
