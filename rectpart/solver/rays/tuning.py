"""Where the engines change from one method to the next. No setting changes an answer."""

from typing import NamedTuple


class Tuning(NamedTuple):
    """A join is measured by the logarithm of its rows, to the base 2."""

    one_room: int = 200
    """Vertices. A polygon with no more is not worth splitting into rooms."""
    plain: int = 5000
    """Vertices. With no more, the `sat` engine takes the plain encoding even under a count."""
    fewest_pairs: int = 100
    """A round of contraction that would join fewer is not worth its arrays."""
    room_join: float = 12
    """A room that needs a larger join is not solved apart."""
    small_join: float = 7
    """Elimination pays up to here."""
    large_join: float = 17
    """The most that a search tries while it may still branch."""
    frontier_join: float = 21
    """The most that the search tries at all, which bounds its memory."""


USUAL = Tuning()
