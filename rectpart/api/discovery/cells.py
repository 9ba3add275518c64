"""Sets of cells as the bits of one integer, so that a whole picture moves by one shift.

Cell (x, y) is bit x·STRIDE + y. The same bit stands for the cell's south-west corner, its west side
or its south side, in sets of those. A set must keep clear of row 0 and column 0.
"""

from collections.abc import Iterable, Iterator
from functools import cache

from rectpart.reduction.kit.ports import Cell

Cells = int

STRIDE = 128
EAST, NORTH = STRIDE, 1
"""The shifts that move a set by one cell."""


def cells_of(cells: Iterable[Cell]) -> Cells:
    return sum(1 << (x * EAST + y * NORTH) for x, y in cells)


def members(cells: Cells) -> Iterator[Cell]:
    while cells:
        lowest = cells & -cells
        yield divmod(lowest.bit_length() - 1, STRIDE)
        cells ^= lowest


@cache
def box(west: int, south: int, east: int, north: int) -> Cells:
    column = (1 << north) - (1 << south)
    return sum(column << (x * EAST) for x in range(west, east))


def bounds(cells: Cells) -> tuple[int, int, int, int]:
    """The west, south, east and north of the least box that holds the cells."""
    rows, shift = cells, EAST
    while shift < cells.bit_length():  # Fold all columns onto the first.
        rows |= rows >> shift
        shift *= 2
    rows &= box(0, 0, 1, STRIDE)
    west, east = _lowest_bit(cells) // STRIDE, (cells.bit_length() - 1) // STRIDE + 1
    return west, _lowest_bit(rows), east, rows.bit_length()


def moved(cells: Cells, dx: int, dy: int) -> Cells:
    shift = dx * EAST + dy * NORTH
    return cells << shift if shift >= 0 else cells >> -shift


def spread(seed: Cells, within: Cells, *steps: int) -> Cells:
    """All that is reached from the seed by these steps, forth or back, without leaving `within`."""
    reached, before = seed & within, 0
    while reached != before:
        before = reached
        for step in steps:
            reached |= (reached << step | reached >> step) & within
    return reached


def thick_part(cells: Cells) -> Cells:
    """The cells that lie in some 2×2 block of cells."""
    pairs = cells & cells >> NORTH
    blocks = pairs & pairs >> EAST
    pairs = blocks | blocks << EAST
    return pairs | pairs << NORTH


def vertices(cells: Cells) -> Cells:
    """The points with one or three cells around them."""
    west_sides = cells ^ cells << EAST
    return west_sides ^ west_sides << NORTH


def pinches(cells: Cells) -> Cells:
    """The points where two cells touch at a corner only."""
    west_sides, south_sides = cells ^ cells << EAST, cells ^ cells << NORTH
    return west_sides & west_sides << NORTH & south_sides


def ray_sides(cells: Cells, along: int) -> Cells:
    """The sides of cells that lie on rays: west sides along NORTH, and south sides along EAST."""
    across = EAST + NORTH - along
    inner_sides, corners = cells & cells << across, vertices(cells)
    return spread(corners | corners >> along, inner_sides, along)


def wall_sides(cells: Cells, along: int) -> Cells:
    """Those that lie on rays or on edges."""
    across = EAST + NORTH - along
    return ray_sides(cells, along) | (cells ^ cells << across)


def _lowest_bit(bits: int) -> int:
    return (bits & -bits).bit_length() - 1
