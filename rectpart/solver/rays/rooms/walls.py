"""The rays and edges of a polygon, and which of them have a say in each other.

This is `outline.survey` on arrays. Coordinates of any size are replaced by their ranks.
"""

from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.budget import Budget
from rectpart.geometry.arrays import Chains, Flags, Integers, ranked
from rectpart.geometry.rings import Ring
from rectpart.solver.rays.rooms.sweeps import (
    Pairs,
    Segments,
    crossings,
    key_of,
    ranks_of,
    shoot,
    side_by_side,
)

Coordinates = NDArray[Any]
"""Machine integers, or Python's where those are too short."""

_LARGEST = 2**61


class Corners(NamedTuple):
    """Every vertex of a polygon, sorted."""

    keys: Integers
    is_reflex: Flags
    headings: Integers
    """The diagonal that points from it into the polygon. Rays run these two ways."""


class Walls(NamedTuple):
    coordinates: Coordinates
    """By rank: every x in order, then every y."""
    x_count: int
    corners: Corners
    vertices: Integers
    """The reflex ones, sorted, as rows of two ranks."""
    segments: Segments
    """The rays, sorted, then the edges, sorted."""
    ends: Pairs
    """The vertex at each end of each ray. It is the same one twice, unless the ray is a chord."""
    partners: Pairs
    """A ray, and a wall that crosses it or runs within δ of it. Two rays are here both ways."""

    @property
    def ray_count(self) -> int:
        return len(self.ends.one)

    @property
    def is_vertical(self) -> Flags:
        return self.segments.line < self.x_count


def find_walls(rings: Sequence[Ring], delta: int, budget: Budget) -> Walls | None:
    """None if two edges face each other across less than δ. The coordinates must be whole."""
    xs, ys, points = _ranked_points(rings, delta)
    following = Chains.of_sizes(points, np.array([len(ring) for ring in rings])).following
    leaving = np.sign(points[following] - points)
    edges, faces_up = _edges(points, points[following], leaving)
    corners = _corners(points, following, leaving)
    vertices = np.stack(ranks_of(corners.keys[corners.is_reflex]), axis=1)
    rays, ends = _rays(vertices, corners.headings[corners.is_reflex], edges, budget)

    segments, ray_count = rays.followed_by(edges), len(rays.line)
    reach = np.concatenate([xs.searchsorted(xs + delta), len(xs) + ys.searchsorted(ys + delta)])
    meeting = [crossings(rays, int(rays.line.searchsorted(len(xs))), budget)]
    for near in budget.paced(side_by_side(segments, reach)):
        are_edges = np.minimum(near.one, near.other) >= ray_count
        if faces_up[near.one[are_edges] - ray_count].any():
            return None
        meeting.append(near.take(~are_edges))
    both_ways = Pairs.joined([*meeting, *(Pairs(other, one) for one, other in meeting)])
    partners = both_ways.take(both_ways.one < ray_count)
    return Walls(np.concatenate([xs, ys]), len(xs), corners, vertices, segments, ends, partners)


def _ranked_points(rings: Sequence[Ring], delta: int) -> tuple[Coordinates, Coordinates, Integers]:
    flat = list(chain.from_iterable(chain.from_iterable(rings)))
    fits = max(max(flat), -min(flat), delta) < _LARGEST
    points = np.array(flat, np.int64 if fits else object).reshape(-1, 2)
    xs, x_ranks = np.unique(points[:, 0], return_inverse=True)
    ys, y_ranks = np.unique(points[:, 1], return_inverse=True)
    return xs, ys, np.stack([x_ranks, len(xs) + y_ranks], axis=1)


def _edges(starts: Integers, ends: Integers, heading: Integers) -> tuple[Segments, Flags]:
    """The edges, sorted, and whether the polygon lies on the side of their higher coordinates."""
    east, north = heading.T
    is_vertical = east == 0
    line = np.where(is_vertical, starts[:, 0], starts[:, 1])
    start = np.where(is_vertical, starts[:, 1], starts[:, 0])
    end = np.where(is_vertical, ends[:, 1], ends[:, 0])
    edges = Segments(line, np.minimum(start, end), np.maximum(start, end))
    order = key_of(line, edges.low).argsort()
    return edges.take(order), ((east > 0) | (north < 0))[order]


def _corners(points: Integers, following: Integers, leaving: Integers) -> Corners:
    """The reflex vertices are the right turns."""
    arriving = np.empty_like(leaving)
    arriving[following] = leaving
    turn = arriving[:, 0] * leaving[:, 1] - arriving[:, 1] * leaving[:, 0]
    keys = key_of(points[:, 0], points[:, 1])
    order = keys.argsort(kind="stable")
    return Corners(keys[order], turn[order] < 0, ((leaving - arriving) * turn[:, None])[order])


def _rays(
    vertices: Integers, headings: Integers, edges: Segments, budget: Budget
) -> tuple[Segments, Pairs]:
    """Every ray, sorted, and its vertices. A chord is shot from both ends, and kept once."""
    x, y = vertices.T
    line, start = np.concatenate([x, y]), np.concatenate([y, x])
    way = np.concatenate([headings[:, 1], headings[:, 0]])
    hit = shoot(line, start, way, edges, budget)
    shots = Segments(line, np.minimum(start, hit), np.maximum(start, hit))
    ray_of_shot, first_shot = ranked(shots.low, groups=line)
    shooter = np.tile(np.arange(len(vertices)), 2)
    last_shooter = np.zeros(len(first_shot), np.int64)
    np.maximum.at(last_shooter, ray_of_shot, shooter)
    return shots.take(first_shot), Pairs(shooter[first_shot], last_shooter)
