"""An integer programme with one variable for each rectangle of the canonical grid."""

from collections import defaultdict
from itertools import combinations, product

import highspy

from rectpart.budget import Budget
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.partition import Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.rings import corners_of
from rectpart.verify.checker import verify_partition


def cheapest(
    polygon: Polygon, delta: Number, objective: str, budget: Budget, strictly: bool = False
) -> Partition | None:
    """The vertex-cut partition of width ≥ delta with the least ink or the fewest rectangles."""
    corners = corners_of(polygon.rings)
    xs, ys = (sorted({point[axis] for point in corners}) for axis in (0, 1))
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("mip_rel_gap", 0.0)
    chosen = {}
    rows: defaultdict[Point, list[highspy.highs_linear_expression]] = defaultdict(list)
    for (x0, x1), (y0, y1) in product(combinations(xs, 2), combinations(ys, 2)):
        r = Rectangle(x0, y0, x1, y1)
        if r.width > delta or (r.width == delta and not strictly):
            chosen[r] = model.addBinary(float(x1 - x0 + y1 - y0) if objective == "ink" else 1)
            for point, sign in ((x0, y0), 1), ((x1, y1), 1), ((x0, y1), -1), ((x1, y0), -1):
                rows[point].append(sign * chosen[r])
    if any(weight and point not in rows for point, weight in corners.items()):
        return None
    for point, terms in rows.items():
        model.addConstr(model.qsum(terms) == corners[point])
    while True:
        budget.check()
        model.run()
        if model.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            return None
        found = Partition(r for r, x in chosen.items() if model.val(x) > 0.5)
        if verify_partition(polygon, found):
            return found
        model.addConstr(model.qsum(chosen[r] for r in found.rectangles) <= found.count - 1)
