"""Rings with slanted edges, and the polygons that they merge into.

A slanted ring spoils whatever it merges with, unless its slanted edges vanish in the union, as
where two triangles make a rectangle. shapely finds that union. Its vertices need not be whole, so
it only serves to name a bad shape: what is written out again is the rings that went into it.
"""

from typing import Any, NamedTuple

import numpy as np
import shapely

from rectpart.errors import InputError
from rectpart.formats.layouts.flatten import Artwork
from rectpart.geometry.arrays import Chains, Integers, owners
from rectpart.geometry.numbers import Number, spell_point
from rectpart.geometry.packed import Polygons, bounds_of
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import Ring


class Joined(NamedTuple):
    polygons: Polygons
    sheet_of: Integers
    faults: dict[int, str]
    spoiled_rings: Integers
    """The slanted rings that are part of a bad shape."""
    spoiled_parts: Integers
    """The rectilinear polygons that are."""


def joined_with_slanted(
    parts: Polygons, part_sheets: Integers, slanted: Artwork, step: Number
) -> Joined:
    """The parts that no slanted ring touches and the union of all the rest, in their order."""
    regions = _regions(Polygons(slanted.rings, np.arange(len(slanted.rings) + 1)))
    ring_boxes, part_boxes = _boxes(slanted.rings), _boxes(parts.vertices)
    untouched = np.ones(len(parts), bool)
    pieces, piece_sheets, piece_faults = [], [], []
    spoiled_rings, spoiled_parts = [], []
    for sheet in np.unique(slanted.sheet_of).tolist():
        rings = np.arange(*np.searchsorted(slanted.sheet_of, [sheet, sheet + 1]))
        rows = np.arange(*np.searchsorted(part_sheets, [sheet, sheet + 1]))
        near = rows[_meeting(part_boxes[rows], ring_boxes[rings], None)]
        near_regions = _regions(parts.take(near))
        hit = _meeting(near_regions, regions[rings], "intersects")
        touched, touched_regions = near[hit], near_regions[hit]
        untouched[touched] = False

        sound = []
        for piece in _pieces(np.concatenate([regions[rings], touched_regions])):
            piece_rings, fault = _judged(piece, step)
            pieces.append(piece_rings)
            piece_sheets.append(sheet)
            piece_faults.append(fault)
            if not fault:
                sound.append(piece)
        spoiled_rings.append(np.delete(rings, _meeting(regions[rings], sound, "covers")))
        spoiled_parts.append(np.delete(touched, _meeting(touched_regions, sound, "covers")))

    kept = np.flatnonzero(untouched)
    polygons = Polygons.joined([Polygons.of(pieces), parts.take(kept)])
    sheet_of = np.concatenate([np.array(piece_sheets, np.int64), part_sheets[kept]])
    x, y = polygons.rings.points[polygons.vertices.starts[:-1]].T
    order = np.lexsort((y, x, sheet_of))
    rows = np.argsort(order)[: len(pieces)].tolist()
    faults = {row: fault for row, fault in zip(rows, piece_faults, strict=True) if fault}
    spoiled = np.concatenate(spoiled_rings), np.concatenate(spoiled_parts)
    return Joined(polygons.take(order), sheet_of[order], faults, *spoiled)


def _boxes(chains: Chains) -> Any:
    return shapely.box(*bounds_of(chains).T)


def _regions(polygons: Polygons) -> Any:
    if not len(polygons):
        return np.zeros(0, object)
    rings: Any = shapely.linearrings(polygons.rings.points, indices=owners(polygons.rings.starts))
    return _wound_round(shapely.polygons(rings, indices=owners(polygons.starts)))


def _wound_round(polygons: Any) -> Any:
    """Valid regions. Where a ring laps over itself is inside, which `make_valid` alone denies."""
    invalid = ~shapely.is_valid(polygons)
    odd, lapped = shapely.make_valid(polygons[invalid]), shapely.buffer(polygons[invalid], 0)
    polygons[invalid] = shapely.union(shapely.buffer(odd, 0), lapped)
    return polygons


def _meeting(these: Any, others: Any, predicate: Any) -> Integers:
    """Which of these some other intersects or covers. With no predicate, their boxes meet."""
    found: Integers = shapely.STRtree(these).query(np.array(others, object), predicate)[1]
    return np.unique(found)


def _pieces(regions: Any) -> list[Any]:
    """The connected parts of the union. Regions that meet no other need no uniting."""
    first, second = shapely.STRtree(regions).query(regions)
    crowded = np.zeros(len(regions), bool)
    crowded[first[first != second]] = True
    united = [*regions[~crowded], shapely.union_all(regions[crowded])]
    return [piece for piece in shapely.get_parts(shapely.get_parts(united)) if piece.area]


def _judged(piece: Any, step: Number) -> tuple[list[Ring], str | None]:
    """The rings of a piece in whole steps, and why it is no polygon of ours, if it is not."""
    closed = [shapely.get_coordinates(ring) for ring in shapely.get_rings(piece)]
    rings = [_from_least(np.rint(points[:-1]).astype(np.int64)) for points in closed]
    for points in closed:
        if (is_slanted := np.diff(points, axis=0).all(axis=1)).any():
            edge = np.rint(points[is_slanted.argmax() :][:2]).astype(np.int64)
            return rings, _slant(edge.tolist(), step)
    try:
        return list(Polygon(rings[0], rings[1:], grid=0).rings), None
    except InputError:
        return rings, "it has corners between database units"


def _slant(edge: list[list[int]], step: Number) -> str:
    (x0, y0), (x1, y1) = edge
    short, long = sorted((abs(x1 - x0), abs(y1 - y0)))
    hint = "; if that is rounding, set a grid to snap to" if 1000 * short < long else ""
    start, end = (spell_point((x * step, y * step)) for x, y in edge)
    return f"the edge from {start} to {end} is slanted{hint}"


def _from_least(points: Integers) -> Ring:
    ring = [(x, y) for x, y in points.tolist()]
    start = ring.index(min(ring))
    return (*ring[start:], *ring[:start])
