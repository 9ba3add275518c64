"""Thick partitions: first the largest width, then the fewest rectangles at that width.

The two steps cannot be one, as they are in the paper, because a part may spend rectangles on a
width that the whole cannot use. Where the recurrence does not give the width outright, it is found
by bisection. It is the distance between two edges or, with anchored cuts, a half or a third of one.
"""

from bisect import bisect_left
from collections.abc import Sequence
from math import ceil, inf

from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.polygon import Polygon
from rectpart.solver.attempt import Attempt
from rectpart.solver.greedy import neck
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
        for axis in 0, 1:
            lines = sorted({vertex[axis] for ring in piece.rings for vertex in ring})
            for k in range(1, shares + 1):
                reach = ceil(k * width)
                ends = [(line, bisect_left(lines, line + reach)) for line in lines]
                below.append(divide(max(lines[i - 1] - line for line, i in ends), k))
                if beyond := [lines[i] - line for line, i in ends if i < len(lines)]:
                    above.append(divide(min(beyond), k))
    return max(below), min(above)
