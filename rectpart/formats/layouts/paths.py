"""The outlines of paths, for all the paths of a file at once.

An outline runs along the left of the spine to its end, and then along the left of the reversed
spine back to the start. The formats leave open what happens at odd widths, sharp bends and round
ends. There we give the same points as KLayout, and the tests hold us to that:

- A side lies half the width from the spine, rounded so that sides along the axes and the
  diagonals stay on the grid. A path of odd width is therefore one unit wider.
- A bend is mitred. If the tip would lie more than half the width past the vertex, it is cut off
  there, and so a path that doubles back ends square.
- A path of a single point runs from west to east.

Two outlines, both slanted, may differ from KLayout's by a unit: it drops a vertex that lies within
half a unit of a straight line, and does not widen a disc of odd width.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rectpart.formats.layouts.library import Paths, keeping, rounded
from rectpart.geometry.arrays import Chains, Flags, Integers, spans

Reals = NDArray[np.float64]

_TOLERANCE = 1e-10
"""For directions that are not along an axis. Those that are, are computed exactly."""
_POINTS_A_QUARTER = 8
"""A round end is half of a polygon with 32 sides, drawn round its ellipse."""


class _Piece(NamedTuple):
    """The points that some vertices of the sides give to the outlines."""

    vertices: Integers
    offsets: list[Reals]
    """For each point in turn, where it lies from each of the vertices."""


def outlines(paths: Paths) -> Chains:
    """A ring for each path. Every spine has at least one point."""
    sides = _there_and_back(_without_idle_points(paths.spines))
    first, last = sides.starts[:-1], sides.starts[1:] - 1
    steps = np.diff(sides.points, axis=0).astype(np.float64)
    standing = np.flatnonzero(~steps[first].any(axis=1))
    steps[first[standing], 0] = np.where(standing % 2, -1, 1)

    half_widths = np.repeat(paths.widths / 2, 2)
    round_ends = np.repeat(paths.round_ends, 2)
    before, after = paths.extensions.ravel(), paths.extensions[:, ::-1].ravel()
    inner = spans(first + 1, sides.sizes - 2)
    pieces = [
        *_ends(first, _unit(steps[first]), half_widths, -before, round_ends, leaving=True),
        *_ends(last, _unit(steps[last - 1]), half_widths, after, round_ends, leaving=False),
        *_bends(inner, steps[inner - 1], steps[inner], np.repeat(half_widths, sides.sizes - 2)),
    ]

    counts = np.zeros(len(sides.points), np.int64)
    for piece in pieces:
        counts[piece.vertices] = len(piece.offsets)
    by_vertex = Chains.of_sizes(np.repeat(sides.points, counts, axis=0), counts)
    for piece in pieces:
        for number, offsets in enumerate(piece.offsets):
            by_vertex.points[by_vertex.starts[piece.vertices] + number] += rounded(offsets)
    return Chains(by_vertex.points, by_vertex.starts[sides.starts[::2]])


def _without_idle_points(spines: Chains) -> Chains:
    """Without the points that repeat, and those where the spine goes straight on."""
    moved = np.ones(len(spines.points), np.bool_)
    moved[1:] = np.diff(spines.points, axis=0).any(axis=1)
    moved[spines.starts[:-1]] = True
    spines = keeping(spines, moved)

    steps = np.diff(spines.points, axis=0).astype(np.float64)
    turns = np.ones(len(spines.points), np.bool_)
    turns[1:-1] = (_cross(steps[:-1], steps[1:]) != 0) | (_dot(steps[:-1], steps[1:]) < 0)
    turns[spines.starts[:-1]] = turns[spines.starts[1:] - 1] = True
    return keeping(spines, turns)


def _there_and_back(spines: Chains) -> Chains:
    """Each spine, and after it its reverse. A single point is taken twice."""
    sizes = np.repeat(np.maximum(spines.sizes, 2), 2)
    side = np.repeat(np.arange(len(sizes)), sizes)
    along = spans(np.zeros_like(sizes), sizes)
    first, last = spines.starts[side // 2], spines.starts[side // 2 + 1] - 1
    chosen = np.where(side % 2, last - along, first + along).clip(first, last)
    return Chains.of_sizes(spines.points.take(chosen, axis=0), sizes)


def _ends(
    vertices: Integers,
    ahead: Reals,
    half_widths: Reals,
    reach: Integers,
    is_round: Flags,
    *,
    leaving: bool,
) -> list[_Piece]:
    """The first or the last vertex of each side. `reach` is how far ahead of it the path ends."""
    aside = _on_grid(_left_of(ahead), half_widths)
    corners = aside + _on_grid(ahead, reach.astype(np.float64))

    half_step = np.pi / 4 / _POINTS_A_QUARTER
    angles = half_step * np.arange(1, 2 * _POINTS_A_QUARTER, 2)
    tip, flank = ahead[is_round] * reach[is_round, None], aside[is_round]
    arc = [(tip * np.cos(angle) + flank * np.sin(angle)) / np.cos(half_step) for angle in angles]
    return [
        _Piece(vertices[~is_round], [corners[~is_round]]),
        _Piece(vertices[is_round], arc if leaving else arc[::-1]),
    ]


def _bends(vertices: Integers, step_in: Reals, step_out: Reals, half_widths: Reals) -> list[_Piece]:
    """Where the side that comes in meets the side that goes out."""
    way_in, way_out = _unit(step_in), _unit(step_out)
    aside_in = _on_grid(_left_of(way_in), half_widths)
    aside_out = _on_grid(_left_of(way_out), half_widths)
    room_in, room_out = np.hypot(*aside_in.T), np.hypot(*aside_out.T)

    # The two sides cross this far past the end of the one, and before the start of the other.
    sine = _cross(way_in, way_out)
    parallel = np.abs(sine) <= _TOLERANCE
    sine[parallel] = 1
    past = _cross(aside_out - aside_in, way_out) / sine
    early = _cross(aside_in - aside_out, way_in) / sine

    doubles_back = parallel & (_dot(way_in, way_out) < 0)
    too_short = (past < -np.hypot(*step_in.T) - room_in - _TOLERANCE) | (
        early < -np.hypot(*step_out.T) - room_out - _TOLERANCE
    )
    blunt = (past < room_in + _TOLERANCE) & (early < room_out + _TOLERANCE)

    tip_in = aside_in + way_in * np.minimum(past, room_in)[:, None]
    tip_out = aside_out - way_out * np.minimum(early, room_out)[:, None]
    overshoot = _on_grid(way_in, half_widths)
    joints = [  # The first that applies is taken.
        (doubles_back, [aside_in + overshoot, aside_out + overshoot]),
        (parallel, [aside_in, aside_out]),
        (too_short, [aside_in, np.zeros_like(aside_in), aside_out]),
        (blunt, [tip_in]),
        (~blunt, [tip_in, tip_out]),
    ]
    taken = np.argmax([applies for applies, _ in joints], axis=0)
    return [
        _Piece(vertices[taken == number], [offset[taken == number] for offset in offsets])
        for number, (_, offsets) in enumerate(joints)
    ]


def _on_grid(directions: Reals, lengths: Reals) -> Reals:
    """Vectors of about these lengths, which are whole if they follow an axis or a diagonal."""
    across, up = np.abs(directions).T
    regular = (np.minimum(across, up) < _TOLERANCE) | (np.abs(across - up) < _TOLERANCE)
    vectors = directions * lengths[:, None]
    return np.where(regular[:, None], rounded(vectors), vectors)


def _unit(vectors: Reals) -> Reals:
    lengths: Reals = np.hypot(*vectors.T)
    return vectors / lengths[:, None]


def _left_of(directions: Reals) -> Reals:
    return np.column_stack([-directions[:, 1], directions[:, 0]])


def _cross(a: Reals, b: Reals) -> Reals:
    return a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]


def _dot(a: Reals, b: Reals) -> Reals:
    return a[:, 0] * b[:, 0] + a[:, 1] * b[:, 1]
