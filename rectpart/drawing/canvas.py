"""Figures without pyplot, and canvases that take exact coordinates.

A canvas moves and scales what it draws into the unit square before anything becomes a float, so
a small shape far from the origin looks the same as one beside it. Text is never markup, and the
same figure is always saved as the same bytes.
"""

import io
import warnings
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.typing import ColorType
from numpy.typing import NDArray

from rectpart.errors import InputError
from rectpart.formats.files import PathLike, atomic_write, suffix_of
from rectpart.geometry.numbers import Number, Point
from rectpart.geometry.polygon import Polygon

Box = tuple[Number, Number, Number, Number]
Colours = ColorType | Sequence[ColorType]
"""One colour for all, or one for each."""

INK, PAPER = "#1f2933", "#e4e9ef"
LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False}
"""Options that keep matplotlib from reading text as mathematics."""

_MARGIN = 0.02
_TITLE_INCHES = 0.6
_UNDATED: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": "rectpart"},
    "png": {"Software": "rectpart"},
    "pdf": {"CreationDate": None, "Creator": "rectpart", "Producer": None},
}
_SETTINGS: Any = {"svg.hashsalt": "rectpart", "svg.fonttype": "none", "pdf.fonttype": 42}


def new_figure(width: float, height: float) -> Figure:
    """An empty figure of so many inches."""
    return Figure((width, height), facecolor="white")


def printable(text: object) -> str:
    """Users' text, with the characters that no picture can hold spelled out."""
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in str(text))


@dataclass(frozen=True)
class Canvas:
    """Axes that show a box of the plane. Further options of each method go to matplotlib."""

    axes: Axes
    box: Box

    def __post_init__(self) -> None:
        ((right, top),) = self.place([self.box[2:]])
        self.axes.set(xlim=(-_MARGIN, right + _MARGIN), ylim=(-_MARGIN, top + _MARGIN), aspect=1)
        self.axes.set_axis_off()

    def place(self, points: Iterable[Point]) -> NDArray[np.float64]:
        """Points in the coordinates of the axes, where the longer side of the box is 1."""
        x0, y0, x1, y1 = self.box
        size = max(x1 - x0, y1 - y0) or 1
        across, up = _rescaling(x0, size), _rescaling(y0, size)
        flat = (c for x, y in points for c in (across(x), up(y)))
        return np.fromiter(flat, np.float64).reshape(-1, 2)

    def polygons(
        self,
        polygons: Iterable[Polygon],
        fill: Colours = PAPER,
        edge: Colours = INK,
        linewidth: float = 1.0,
        **options: Any,
    ) -> None:
        """Draw polygons with their holes, as one collection."""
        paths = [
            Path.make_compound_path(
                *(Path(self.place((*ring, ring[0])), closed=True) for ring in polygon.rings)
            )
            for polygon in polygons
        ]
        self._add(PathCollection(paths, **options), fill, edge, linewidth)

    def rectangles(
        self,
        boxes: Iterable[Box],
        fill: Colours = PAPER,
        edge: Colours = INK,
        linewidth: float = 0.5,
        **options: Any,
    ) -> None:
        """Draw rectangles (x0, y0, x1, y1), as one collection."""
        sides = self.place(p for box in boxes for p in (box[:2], box[2:])).reshape(-1, 4)
        corners: Any = sides[:, [[0, 1], [2, 1], [2, 3], [0, 3]]]
        self._add(PolyCollection(corners, **options), fill, edge, linewidth)

    def lines(
        self,
        chains: Iterable[Iterable[Point]],
        colour: Colours = INK,
        linewidth: float = 1.0,
        **options: Any,
    ) -> None:
        """Draw open chains of segments, as one collection."""
        lines = LineCollection([self.place(chain) for chain in chains], **options)
        self._add(lines, "none", colour, linewidth)

    def dots(
        self, points: Iterable[Point], colour: Colours = INK, size: float = 4, **options: Any
    ) -> None:
        """Draw discs whose diameter is `size` typographic points."""
        xs, ys = self.place(points).T
        options = {"linewidths": 0, "zorder": 3} | options
        self.axes.scatter(xs, ys, size**2, color=colour, **options)

    def text(self, at: Point, text: object, size: float = 8, **options: Any) -> None:
        """Write plain text, centred on a point."""
        ((x, y),) = self.place([at])
        options = {"ha": "center", "va": "center", "color": INK} | options | LITERAL
        self.axes.text(x, y, printable(text), fontsize=size, **options)

    def title(self, text: object, size: float = 9) -> None:
        self.axes.set_title(printable(text), fontsize=size, color=INK, **LITERAL)

    def _add(self, collection: Any, fill: Colours, edge: Colours, linewidth: float) -> None:
        collection.set(facecolor=fill, edgecolor=edge, linewidth=linewidth, joinstyle="miter")
        self.axes.add_collection(collection, autolim=False)


def _rescaling(start: Number, size: Number) -> Callable[[Number], float]:
    """The map to (value − start) / size, rounded once, and without the cost of fractions."""
    (a, b), (c, d) = Fraction(start).as_integer_ratio(), Fraction(size).as_integer_ratio()
    factor, shift, divisor = int(b * d), int(a * d), int(b * c)

    def rescaled(value: Number | float) -> float:
        if not isinstance(value, int | Fraction):
            value = Fraction(float(value))
        return (value.numerator * factor - value.denominator * shift) / (
            value.denominator * divisor
        )

    return rescaled


def panels(
    boxes: Sequence[Box], *, columns: int | None = None, inches: float = 6.0
) -> tuple[Figure, list[Canvas]]:
    """A figure with a canvas for each box, in rows, whose longer side is so many inches."""
    columns = columns or len(boxes)
    rows = ceil(len(boxes) / columns)
    sizes = [(x1 - x0 or 1, y1 - y0 or 1) for x0, y0, x1, y1 in boxes]
    width, height = (
        inches * max(0.1, *(float(size[axis] / max(size)) for size in sizes)) for axis in (0, 1)
    )
    width = max(width, min(inches, 3.2))  # room for a title
    figure = new_figure(columns * (width + 0.15), rows * (height + _TITLE_INCHES))
    grid = figure.add_gridspec(
        rows, columns, left=0, right=1, bottom=0, top=1,
        wspace=0.15 / width, hspace=_TITLE_INCHES / height,
    )  # fmt: skip
    return figure, [Canvas(figure.add_subplot(grid[i]), box) for i, box in enumerate(boxes)]


def render(figure: Figure, kind: str, dpi: float = 200) -> bytes:
    """The figure as "svg", "png" or "pdf", cropped to what is drawn."""
    content = io.BytesIO()
    dpi = min(dpi, 10_000 / max(figure.get_size_inches()))
    with matplotlib.rc_context(_SETTINGS), warnings.catch_warnings():
        if kind == "svg":  # The viewer's fonts draw the text, not ours.
            warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(
            content,
            format=kind,
            dpi=dpi,
            metadata=_UNDATED[kind],
            bbox_inches="tight",
            pad_inches=0.05,
        )
    return content.getvalue()


def picture_kind(path: PathLike) -> str:
    """The format that a name ends in. Standard output gets SVG."""
    kind = "svg" if str(path) == "-" else suffix_of(path)[1:]
    if kind not in _UNDATED:
        raise InputError(f"{path}: the name of a picture must end in .svg, .png or .pdf")
    return kind


def save(figure: Figure, path: PathLike, dpi: float = 200) -> None:
    content = render(figure, picture_kind(path), dpi)
    with atomic_write(path) as draft:
        draft.write_bytes(content)
