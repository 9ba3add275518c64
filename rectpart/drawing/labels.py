"""What is written beside a reduction's gadgets, and where, so that no label overprints anything."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import product
from math import ceil, floor, hypot
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from rectpart.drawing.palette import ROLE_COLOURS
from rectpart.geometry.polygon import Polygon
from rectpart.reduction.assembly.placement import Part, Placement
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.reduce import Reduction
from rectpart.sat.formula import Clause, spell_literal

LONGEST_SPELLED = 5
"""Literals of a clause that is labelled by more than its number."""

_CHARACTER, _LINE, _PADDING, _GAP = 0.66, 1.25, 0.2, 0.45
"""In font sizes: a character's width, a line's height, and the room within and around a label."""
_REACH, _STEP, _BATCH = 30, 0.4, 150
"""A label is tried up to so many steps from its gadget, each in font sizes, so many at a time."""


class Subject(NamedTuple):
    """A gadget that gets a label."""

    part: int
    """Its index among the reduction's parts."""
    clause: int = 0
    """The number of the given clause that it stands for."""
    variable: int = 0
    """Or the variable of the normal form that it carries."""


class Spot(NamedTuple):
    """The middle of a label, its size, and a line to its gadget."""

    x: float
    y: float
    width: float
    height: float
    leader: list[tuple[float, float]]

    @property
    def box(self) -> tuple[int, int, int, int]:
        """Rounded outwards."""
        x, y, width, height, _ = self
        return (
            floor(x - width / 2),
            floor(y - height / 2),
            ceil(x + width / 2),
            ceil(y + height / 2),
        )


def subjects(reduction: Reduction) -> list[Subject]:
    """Each clause and each variable of the given formula, at the gadget that stands for it."""
    clauses = [
        Subject(index, clause=number)
        for index, (placement, literals, _) in enumerate(reduction.parts)
        if placement.gadget.name in CLAUSES and (number := reduction.normal.clause_number(literals))
    ]
    variables: dict[int, Subject] = {}
    for variable, index in homes(reduction.parts).items():
        original = reduction.normal.original(variable)
        if 0 < original <= reduction.formula.variable_count:
            variables.setdefault(original, Subject(index, variable=variable))
    return [*clauses, *variables.values()]


def homes(parts: Sequence[Part]) -> dict[int, int]:
    """For each variable of the normal form, the index of its most telling gadget."""
    found: dict[int, int] = {}
    for index in by_rank(parts):
        placement, (literal, *_), _ = parts[index]
        if literal and placement.gadget.name not in CLAUSES:
            found.setdefault(abs(literal), index)
    return found


def by_rank(parts: Sequence[Part]) -> list[int]:
    """The indices of the parts, from the most telling gadget to the least."""
    rank = {role: place for place, role in enumerate(ROLE_COLOURS)}
    return sorted(range(len(parts)), key=lambda i: rank.get(parts[i].placement.gadget.name, 0))


def clause_lines(number: int, clause: Clause) -> list[str]:
    if not 0 < len(clause) <= LONGEST_SPELLED:
        return [f"C{number}"]
    return [f"C{number}", "∨".join(map(spell_literal, clause))]


def outline(placement: Placement, region: Polygon | None = None) -> Polygon:
    """A gadget, or a region of its picture, as it lies in the polygon."""
    region = region or placement.gadget.polygon
    symmetry = placement.symmetry
    is_mirrored = (symmetry.sx * symmetry.sy < 0) != symmetry.swap
    rings = [tuple(map(placement.point, ring)) for ring in region.rings]
    return Polygon._traced([ring[::-1] for ring in rings] if is_mirrored else rings)


def spots(
    polygon: Polygon, labels: Iterable[tuple[Placement, Sequence[str]]], font: float
) -> Iterator[Spot | None]:
    """For the lines of each label, the nearest place that is clear of the polygon and the others.

    `font` is the size of the text in units of the polygon. Where there is no room, None.
    """
    ground = shapely.Polygon(polygon.outer, polygon.holes)
    shapely.prepare(ground)
    taken = np.empty((0, 4))
    for placement, lines in labels:
        gadget = shapely.Polygon(outline(placement).outer)
        width = font * (_CHARACTER * max(map(len, lines)) + 2 * _PADDING)
        height = font * (_LINE * len(lines) + 2 * _PADDING)
        gap = _GAP * font
        box = _nearest_clear(gadget, width + 2 * gap, height + 2 * gap, font, ground, taken)
        if box is None:
            yield None
            continue
        x0, y0, x1, y1 = map(float, np.add(box, (gap, gap, -gap, -gap)))
        leader = shapely.shortest_line(shapely.box(x0, y0, x1, y1), gadget)
        taken = np.vstack([taken, (x0, y0, x1, y1), leader.bounds])
        ends = [(x, y) for x, y in leader.coords]
        yield Spot((x0 + x1) / 2, (y0 + y1) / 2, width, height, ends)


def _nearest_clear(
    gadget: shapely.Polygon,
    width: float,
    height: float,
    font: float,
    ground: shapely.Polygon,
    taken: NDArray[np.float64],
) -> NDArray[np.float64] | None:
    x, y = (_steps() * max(1, _STEP * font) + gadget.centroid.coords[0]).T
    boxes = np.column_stack([x - width / 2, y - height / 2, x + width / 2, y + height / 2])
    for first in range(0, len(boxes), _BATCH):
        batch = boxes[first : first + _BATCH]
        batch = batch[_apart(batch, taken)]
        batch = batch[~shapely.intersects(ground, shapely.box(*batch.T))]
        leaders = np.asarray(shapely.shortest_line(shapely.box(*batch.T), gadget))
        is_clear = _apart(shapely.bounds(leaders), taken)
        if is_clear.any():
            return np.asarray(batch[is_clear][shapely.length(leaders[is_clear]).argmin()])
    return None


def _apart(boxes: NDArray[np.float64], others: NDArray[np.float64]) -> NDArray[np.bool_]:
    """For each box, whether it overlaps none of the others."""
    lows, highs = boxes[:, None, :2], boxes[:, None, 2:]
    along_each_axis: NDArray[np.bool_] = (lows < others[:, 2:]) & (others[:, :2] < highs)
    return np.asarray(~np.any(np.all(along_each_axis, axis=2), axis=1))


@cache
def _steps() -> NDArray[np.float64]:
    """The lattice points around the origin, from the nearest outwards."""
    square = product(range(-_REACH, _REACH + 1), repeat=2)
    return np.array(sorted(square, key=lambda step: hypot(*step)), np.float64)
