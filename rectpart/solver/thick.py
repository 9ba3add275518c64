"""Thick partitions: first the largest width, then the fewest rectangles at that width.

The two steps cannot be one, as they are in the paper, because a part may spend rectangles on a
width that the whole cannot use. Where the recurrence does not give the width outright, it is found
by bisection. It is the distance between two edges or, with anchored cuts, a half or a third of one.
"""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import product
from math import ceil, inf

from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.polygon import Polygon
from rectpart.solver.attempt import Attempt
from rectpart.solver.greedy import grid_lines, neck
from rectpart.solver.portfolio import Portfolio


def thickest(
    portfolio: Portfolio, parts: Sequence[Polygon], min_side: Number
) -> tuple[Attempt, Number]:
    """The attempt for the count at the best width found, and a bound on the width."""
    widths = [portfolio.widest(piece) for piece in parts]
    high = min(width or neck(piece) for width, piece in zip(widths, parts, strict=True))
    if high < min_side:
        return Attempt("cubic" if all(widths) else "greedy", None, inf), high
    best = portfolio.cheapest(parts, high if all(widths) else min_side, "count")
    if all(widths) and not best.partition:  # time ran out
        best = portfolio.cheapest(parts, min_side, "count")

    middle = high  # the narrowest neck is often the answer, so it goes first
    while best.partition and best.partition.width < high:
        below, delta = _around(parts, middle, 3 if portfolio.anchored else 1)
        attempt = portfolio.cheapest(parts, delta, "count")
        if attempt.partition:
            best = attempt
        elif attempt.bound == inf:
            high = below
        else:
            break
        assert best.partition
        middle = divide(best.partition.width + high, 2)
    return best, high


def _around(parts: Sequence[Polygon], width: Number, shares: int) -> tuple[Number, Number]:
    """Of the distances between edges, each in up to so many equal shares: the two nearest.

    The first is less than the width, and the second is not.
    """
    below: list[Number] = []
    above: list[Number] = []
    for piece in parts:
        for lines, divisor in product(grid_lines(piece), range(1, shares + 1)):
            reach = ceil(divisor * width)
            first_beyond = [(line, bisect_left(lines, line + reach)) for line in lines]
            shorter = [lines[i - 1] - line for line, i in first_beyond]
            longer = [lines[i] - line for line, i in first_beyond if i < len(lines)]
            below.append(divide(max(shorter), divisor))
            if longer:
                above.append(divide(min(longer), divisor))
    return max(below), min(above)
