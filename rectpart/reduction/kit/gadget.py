"""A gadget is its text picture, and the states that it is meant to allow.

`#` and letters are inside and `.` is outside. Each letter is a port, written as the 2×2 block at
its centre. Under the picture, `^` marks a column that may be repeated at will, and `+` one that may
be doubled.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import NamedTuple, Self

from rectpart.errors import InputError
from rectpart.geometry.numbers import Point
from rectpart.geometry.polygon import Polygon, pieces, polygons_of
from rectpart.geometry.rays import VERTICAL, Segment, rays, reflex_vertices
from rectpart.reduction.kit.ports import DELTA, Cell, Port, PortStyle, State, centre_block

MAX_PORTS = 6
MAX_SIDE = 100


class PictureError(InputError):
    """A fault in a picture, with the row that it is in, counted from 0 at the top."""

    def __init__(self, cause: str, row: int = 0) -> None:
        super().__init__(cause)
        self.row = row


class Stretch(NamedTuple):
    column: int
    mark: str

    @property
    def is_free(self) -> bool:
        """Whether the column may be repeated at will, rather than only doubled."""
        return self.mark == "^"


@dataclass(frozen=True, repr=False)
class Gadget:
    name: str
    style: PortStyle
    rows: tuple[str, ...]
    intended: tuple[State, ...] = ()
    stretch: Stretch | None = None

    def __repr__(self) -> str:
        size = f"{len(self.rows[0])}×{len(self.rows)} cells"
        return f"<Gadget {self.name!r:.40}: {size}, ports {' '.join(self.letters)}>"

    def __hash__(self) -> int:
        return hash(self.rows)

    @cached_property
    def cells(self) -> dict[Cell, str]:
        rows = enumerate(reversed(self.rows))
        return {(x, y): mark for y, row in rows for x, mark in enumerate(row) if mark != "."}

    @cached_property
    def letters(self) -> list[str]:
        return sorted(set(self.cells.values()) - {"#"})

    @cached_property
    def ports(self) -> tuple[Port, ...]:
        """In the order of their letters."""
        return tuple(map(self._port, self.letters))

    @cached_property
    def polygon(self) -> Polygon:
        parts = [piece for part in _polygons(self.cells) for piece in pieces(part)]
        vertices = [vertex for part in parts for ring in part.rings for vertex in ring]
        if len(set(vertices)) < len(vertices):
            x, y = next(vertex for vertex in vertices if vertices.count(vertex) > 1)
            raise self._error("two cells touch at a corner only", (int(x), int(y)))
        if len(parts) > 1:
            x, y = min(parts, key=lambda part: part.area).outer[0]
            raise self._error("the picture is not in one piece", (int(x), int(y)))
        return parts[0]

    def all_states(self) -> list[State]:
        return list(map("".join, product(self.style.states, repeat=len(self.ports))))

    def granted(self, state: State) -> str:
        """The letters of the nodes that belong to the gadget in this state."""
        return "".join(
            letter
            for letter, port, port_state in zip(self.letters, self.ports, state, strict=True)
            if port_state == self.style.granted(port)
        )

    def allowing(self, states: Iterable[State]) -> tuple[State, ...]:
        """These states and those that follow from them: a node that is not needed does no harm."""
        if self.style.counts:
            return tuple(sorted(set(states)))
        needs = [set(self.granted(state)) for state in states]
        return tuple(
            state
            for state in self.all_states()
            if any(need.issubset(self.granted(state)) for need in needs)
        )

    def region(self, state: State) -> Polygon:
        """What the gadget has to cut into rectangles in this state."""
        if self.style.counts:
            return self.polygon
        own = "#" + self.granted(state)
        parts = _polygons(cell for cell, mark in self.cells.items() if mark in own)
        return parts[0]

    @cached_property
    def variants(self) -> tuple[Self, ...]:
        """The pictures whose tables must hold.

        Repeating a `^` column moves no wall nearer than δ to another and adds no ray, so it leaves
        the ray model, and with it the table, as it is.
        """
        if self.stretch is None or self.stretch.is_free:
            return (self,)
        column = self.stretch.column
        rows = tuple(row[: column + 1] + row[column:] for row in self.rows)
        return self, replace(self, name=f"wide {self.name}", rows=rows, stretch=None)

    @cached_property
    def seam(self) -> int:
        """The x between the marked column and its twin, where the gadget is pulled apart."""
        assert self.stretch is not None
        marked = self.stretch.column
        columns = list(zip(*self.rows, strict=True))
        if set(columns[marked]) <= set("#."):
            for x in marked + 1, marked:
                if 0 < x < len(columns) and columns[x - 1] == columns[x]:
                    return x
        raise self._mark_error(f"the marked column must be one of {DELTA} alike")

    def validate(self) -> None:
        """Raise `PictureError` unless the picture can be joined to others."""
        if not 0 < len(self.letters) <= MAX_PORTS:
            count = len(self.letters) or "no"
            raise PictureError(f"the picture has {count} ports, and needs 1 to {MAX_PORTS}")
        all_rays = rays(self.polygon.rings)
        ports = dict(zip(self.letters, self.ports, strict=True))
        if self.style.counts:
            for (letter, port), ray in product(ports.items(), all_rays):
                if _runs_beside_a_chord(ray, port):
                    raise self._third_ray_error(ray, letter)
        if self.stretch is not None:
            if any(abs(x - self.seam) < self.style.reach for (x, _), _ in self.ports):
                raise self._mark_error("the marked column is in a port")
            if self.stretch.is_free and not self.style.counts:
                raise self._mark_error(
                    "between nodes a column can be doubled (+), but not repeated at will (^)"
                )

    def _port(self, letter: str) -> Port:
        block = {cell for cell, mark in self.cells.items() if mark == letter}
        centre = max(block)
        if block != centre_block(centre):
            raise self._error(f"port {letter} must be one block of 2 by 2 letters", centre)
        marks_around = {self.cells.get(cell) for cell in self.style.square(centre, 1) - block}
        if self.style.counts or marks_around <= {"#", None}:  # Two nodes must not touch.
            for heading in self.style.headings:
                if self.style.suits(port := Port(centre, heading), self.cells.keys()):
                    return port
        shape = (
            "the centre of a 4 by 4 square that joins the rest at one corner, as a wire does"
            if self.style.counts
            else "the end of a straight arm of width 2"
        )
        raise self._error(f"port {letter} must be {shape}", centre)

    def _third_ray_error(self, ray: Segment, letter: str) -> PictureError:
        """It points at the outside cell from whose corner the ray starts."""
        reflex = reflex_vertices(self.polygon.rings)
        x, y = start = next(end for end in (ray.at(ray.low), ray.at(ray.high)) if end in reflex)
        is_right, is_upper = (way > 0 for way in reflex[start])
        side = "right" if is_right else "left"
        corner = f"{'upper' if is_upper else 'lower'} {side}"
        way = ("up" if is_upper else "down") if ray.axis == VERTICAL else side
        return self._error(
            f"a third ray enters port {letter}: it runs {way} from the {corner} corner of this '.'",
            (int(x) - is_right, int(y) - is_upper),
        )

    def _mark_error(self, cause: str) -> PictureError:
        """The mark stands in a row of its own, under the picture."""
        assert self.stretch is not None
        return self._error(cause, (self.stretch.column, -1))

    def _error(self, cause: str, cell: Cell) -> PictureError:
        return PictureError(f"column {cell[0] + 1}: {cause}", len(self.rows) - 1 - cell[1])


def _runs_beside_a_chord(ray: Segment, port: Port) -> bool:
    across, along = port.centre[ray.axis], port.centre[1 - ray.axis]
    return abs(ray.line - across) == 1 and ray.low < along < ray.high


def _polygons(cells: Iterable[Cell]) -> list[Polygon]:
    corners: defaultdict[Point, int] = defaultdict(int)
    for (x, y), dx, dy in product(cells, (0, 1), (0, 1)):
        corners[x + dx, y + dy] += 1 if dx == dy else -1
    return polygons_of(corners)
