"""From placed gadgets to one polygon."""

from collections import defaultdict
from collections.abc import Sequence

from rectpart.budget import UNLIMITED, Budget
from rectpart.errors import InputError
from rectpart.geometry.numbers import Point
from rectpart.geometry.polygon import Polygon, polygons_of
from rectpart.progress import track
from rectpart.reduction.assembly.placement import Part
from rectpart.reduction.kit.kit import Kit


class MalformedPolygon(Exception):
    """The gadgets do not make the polygon that the proof needs. The fault is ours, or the kit's."""


def unite(parts: Sequence[Part], kit: Kit, budget: Budget = UNLIMITED) -> Polygon:
    """The polygon that the parts make, once it is certain that they meet at their ports alone.

    An overlap fails the tracing. Any other contact would shorten the outline or pinch it.
    """
    corners: defaultdict[Point, int] = defaultdict(int)
    open_ports: dict[Point, tuple[int, int]] = {}
    reach, perimeter = kit.style.reach, 0
    outlines = {g: g.polygon.perimeter for gadget in kit.gadgets for g in gadget.variants}
    for placement, _, _ in budget.paced(track(parts, "joining gadgets")):
        for corner, weight in placement.corners():
            corners[corner] += weight
        perimeter += int(outlines[placement.gadget]) + 2 * placement.extra
        for index in range(len(placement.gadget.ports)):
            (x, y), heading = placement.port(index)
            if (other := open_ports.pop((x, y), None)) is None:
                open_ports[x, y] = heading
            elif kit.style.mates(heading, other):
                perimeter -= 8 * reach
                for dx, dy in (1, 1), (-1, -1), (1, -1), (-1, 1):
                    corners[x + dx * reach, y + dy * reach] -= dx * dy
            else:
                raise MalformedPolygon(f"two gadgets do not fit at the port {(x, y)}")
    if open_ports:
        raise MalformedPolygon(f"the port at {min(open_ports)} is open")
    try:
        polygons = polygons_of(corners)
    except InputError as error:
        raise MalformedPolygon(str(error)) from None
    if len(polygons) != 1:
        raise MalformedPolygon(f"the gadgets make {len(polygons)} polygons")
    if polygons[0].perimeter != perimeter or any(abs(weight) > 1 for weight in corners.values()):
        raise MalformedPolygon("gadgets touch outside their ports")
    return polygons[0]
