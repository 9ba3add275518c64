"""What each rectangle of a reduction's partition stands for, which decides its one colour."""

from collections.abc import Sequence
from functools import cache
from math import hypot

import numpy as np
import shapely
from numpy.typing import NDArray

from rectpart.drawing.canvas import Box
from rectpart.drawing.labels import outline
from rectpart.drawing.palette import FALSE, FAULT_FILL, TRUE, role_colour
from rectpart.reduction.assembly.placement import Placement
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.reduce import Reduction
from rectpart.reduction.states import GadgetState

_TONES = {"true": TRUE, "false": FALSE, "fault": FAULT_FILL}


def sense(reduction: Reduction) -> str:
    """How to read the cuts, in a sentence."""
    if not reduction.kit.style.counts:
        return "A wire carries its value in which arm takes in each corner."
    if reduction.as_in_paper:
        return "Vertical cuts mean true on every wire, and an inverter turns x into ¬x."
    return "Each wire has its own sense: vertical cuts mean true on some, and false on others."


def values(state: GadgetState, as_in_paper: bool) -> list[bool | None]:
    """At each port, the value of its variable; as in the paper, that of its literal."""
    return [
        signal if signal is None or as_in_paper else signal == (literal >= 0)
        for signal, literal in zip(state.signals, state.part.literals, strict=True)
    ]


def tone(state: GadgetState, rectangle: Box, as_in_paper: bool) -> str:
    """A rectangle of this gadget is "true", "false", at "fault", or just part of its role."""
    placement, literals, _ = state.part
    if state.overpayment or state.starved:
        return "fault"
    if placement.gadget.name in CLAUSES or not any(literals):
        return placement.gadget.name
    at_ports = values(state, as_in_paper)
    nearest = 0
    if len(set(at_ports)) > 1:
        x0, y0, x1, y1 = rectangle
        centres = (placement.port(index).centre for index in range(len(literals)))
        distances = [hypot(x0 + x1 - 2 * x, y0 + y1 - 2 * y) for x, y in centres]
        nearest = distances.index(min(distances))
    return "true" if at_ports[nearest] else "false"


def tone_colour(name: str) -> str:
    return _TONES.get(name) or role_colour(name)


def _shapes(placements: Sequence[Placement]) -> NDArray[np.object_]:
    """The gadgets without their holes. Those that differ only in place are traced once."""
    at_origin = cache(lambda placement: np.array(outline(placement).outer, np.float64))
    rings = [at_origin(one._replace(x=0, y=0)) + np.array((one.x, one.y)) for one in placements]
    ring_of_point = np.repeat(np.arange(len(rings)), list(map(len, rings)))
    boundaries = shapely.linearrings(np.concatenate(rings), indices=ring_of_point)
    return np.asarray(shapely.polygons(boundaries))


def owners(states: Sequence[GadgetState], rectangles: Sequence[Box]) -> list[GadgetState]:
    """The gadget that holds each rectangle of a valid partition, or else holds its middle.

    A rectangle within a port lies in two gadgets, and then goes to the one that is no clause.
    """
    clauses_first = sorted(states, key=lambda s: s.part.placement.gadget.name not in CLAUSES)
    gadgets = _shapes([state.part.placement for state in clauses_first])
    x0, y0, x1, y1 = np.array(rectangles, np.float64).reshape(-1, 4).T
    boxes = np.asarray(shapely.box(x0, y0, x1, y1))
    owner = np.full(len(boxes), -1)
    holder, held = shapely.STRtree(boxes).query(gadgets, predicate="covers")
    np.maximum.at(owner, held, holder)
    astride = np.flatnonzero(owner < 0)
    middles = shapely.centroid(boxes[astride])
    found, holder = shapely.STRtree(gadgets).query_nearest(middles, all_matches=False)
    owner[astride[found]] = holder
    return [clauses_first[index] for index in owner]
