"""Figures without pyplot, and canvases that take exact coordinates.

A canvas moves and scales what it draws into the unit square before anything becomes a float, so
a small shape far from the origin looks the same as one beside it. Text is never markup, and the
same figure is always saved as the same bytes.
"""

import io
import textwrap
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.path import Path
from matplotlib.typing import ColorType
from numpy.typing import NDArray

from rectpart.drawing.palette import INK, NOTE, PAPER
from rectpart.errors import InputError
from rectpart.formats.files import PathLike, atomic_write, suffix_of
from rectpart.geometry.numbers import Number
from rectpart.geometry.polygon import Polygon

Box = tuple[Number, Number, Number, Number]
Place = tuple[Number | float, Number | float]
Colours = ColorType | Sequence[ColorType]
"""One colour for all, or one for each."""

LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False}
"""Options that keep matplotlib from reading text as mathematics."""

_MARGIN = 0.02
_TITLE_INCHES, _GAP_INCHES, _NARROWEST_INCHES = 0.6, 0.15, 3.2
"""Above a panel, beside it, and the width that its title needs."""
_MOST_PIXELS = 10_000
_UNDATED: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": "rectpart"},
    "png": {"Software": "rectpart"},
    "pdf": {"CreationDate": None, "Creator": "rectpart", "Producer": None},
}
_SETTINGS: Any = {"svg.hashsalt": "rectpart", "svg.fonttype": "none", "pdf.fonttype": 42}


class Picture(Figure):
    """A figure that shows itself in a notebook, whether or not pyplot has been imported."""

    def _repr_svg_(self) -> str:
        return render(self, "svg").decode()


def new_figure(width: float, height: float) -> Figure:
    """An empty figure of so many inches."""
    return Picture((width, height), facecolor="white")


def printable(text: object) -> str:
    """Users' text, with the characters that no picture can hold spelled out."""
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in str(text))


@dataclass(frozen=True)
class Canvas:
    """Axes that show a box of the plane. Further options of each method go to matplotlib."""

    axes: Axes
    box: Box

    def __post_init__(self) -> None:
        _, _, x1, y1 = self.box
        ((right, top),) = self.place([(x1, y1)])
        self.axes.set(xlim=(-_MARGIN, right + _MARGIN), ylim=(-_MARGIN, top + _MARGIN), aspect=1)
        self.axes.set_axis_off()

    def place(self, points: Iterable[Place]) -> NDArray[np.float64]:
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
        shapes = [[(*ring, ring[0]) for ring in polygon.rings] for polygon in polygons]
        points = self.place(point for rings in shapes for ring in rings for point in ring)
        codes = np.full(len(points), Path.LINETO)
        paths, end = [], 0
        for rings in shapes:
            start = end
            for ring in rings:
                codes[end] = Path.MOVETO
                end += len(ring)
                codes[end - 1] = Path.CLOSEPOLY
            paths.append(Path(points[start:end], codes[start:end]))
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
        diagonals = self.place(end for x0, y0, x1, y1 in boxes for end in ((x0, y0), (x1, y1)))
        x0, y0, x1, y1 = diagonals.reshape(-1, 4).T
        corners: Any = np.stack([x0, y0, x1, y0, x1, y1, x0, y1], axis=1).reshape(-1, 4, 2)
        self._add(PolyCollection(corners, **options), fill, edge, linewidth)

    def lines(
        self,
        chains: Iterable[Iterable[Place]],
        colour: Colours = INK,
        linewidth: float = 1.0,
        **options: Any,
    ) -> None:
        """Draw open chains of segments, as one collection."""
        lines = LineCollection([self.place(chain) for chain in chains], **options)
        self._add(lines, "none", colour, linewidth)

    def dots(
        self, points: Iterable[Place], colour: Colours = INK, size: float = 4, **options: Any
    ) -> None:
        """Draw discs whose diameter is `size` typographic points."""
        xs, ys = self.place(points).T
        options = {"linewidths": 0, "zorder": 3} | options
        self.axes.scatter(xs, ys, size**2, color=colour, **options)

    def text(self, at: Place, text: object, size: float = 8, **options: Any) -> None:
        """Write plain text, centred on a point."""
        ((x, y),) = self.place([at])
        options = {"ha": "center", "va": "center", "color": INK} | options | LITERAL
        self.axes.text(x, y, printable(text), fontsize=size, **options)

    def title(self, text: object, size: float = 9) -> None:
        self.axes.set_title(printable(text), fontsize=size, color=INK, **LITERAL)

    def legend(self, swatches: Mapping[str, str], note: str = "") -> None:
        """Put a row of named colours under the canvas, and a remark under that."""
        above: Any = self.axes
        if swatches:
            above = self.axes.legend(
                [Patch(fc=colour, ec=INK, lw=0.6) for colour in swatches.values()],
                list(map(printable, swatches)),
                loc="upper center",
                bbox_to_anchor=(0.5, 0),
                ncols=len(swatches) if len(swatches) < 8 else 5,
                frameon=False,
                fontsize=10,
                handlelength=1.1,
                handletextpad=0.5,
                columnspacing=1.3,
            )
            for text in above.get_texts():
                text.set(color=INK, **LITERAL)
        if note:
            self.axes.annotate(
                self.wrapped(printable(note), 9),
                (0.5, 0),
                xycoords=above,
                xytext=(0, -4),
                textcoords="offset points",
                ha="center",
                va="top",
                fontsize=9,
                color=NOTE,
                annotation_clip=False,
                **LITERAL,
            )

    def wrapped(self, text: str, size: float) -> str:
        """Text broken into lines that are about as wide as the figure, in a font of this size."""
        points = 72 * self.axes.figure.bbox.width / self.axes.figure.dpi
        characters = max(50, int(points / (0.55 * size)))
        return "\n".join(textwrap.fill(line, characters) for line in text.splitlines())

    def _add(self, collection: Any, fill: Colours, edge: Colours, linewidth: float) -> None:
        collection.set(facecolor=fill, edgecolor=edge, linewidth=linewidth, joinstyle="miter")
        self.axes.add_collection(collection, autolim=False)


def _rescaling(start: Number, size: Number) -> Callable[[Number | float], float]:
    """The map to (value − start) / size, rounded once, and without the cost of fractions."""
    origin, unit = Fraction(start), Fraction(size)
    # Over a common denominator, the map is (value · factor − shift) / divisor.
    factor = int(origin.denominator * unit.denominator)
    shift = int(origin.numerator * unit.denominator)
    divisor = int(origin.denominator * unit.numerator)

    def rescaled(value: Number | float) -> float:
        if not isinstance(value, int | Fraction):
            value = Fraction(float(value))
        above = value.numerator * factor - value.denominator * shift
        return above / (value.denominator * divisor)

    return rescaled


def around(boxes: Iterable[Box]) -> Box:
    """The least box that holds these boxes."""
    x0, y0, x1, y1 = zip(*list(boxes) or [(0, 0, 1, 1)], strict=True)
    return min(x0 + x1), min(y0 + y1), max(x0 + x1), max(y0 + y1)


def panels(
    boxes: Sequence[Box], *, columns: int | None = None, inches: float = 6.0, footer: float = 0
) -> tuple[Figure, list[Canvas]]:
    """A figure with a canvas for each box, in rows, whose longer side is so many inches.

    `footer` is the room to leave under each, in inches.
    """
    columns = columns or len(boxes)
    rows = ceil(len(boxes) / columns)
    width = height = inches / 10
    for x0, y0, x1, y1 in boxes:
        across, up = x1 - x0 or 1, y1 - y0 or 1
        width = max(width, inches * float(across / max(across, up)))
        height = max(height, inches * float(up / max(across, up)))
    width = max(width, min(inches, _NARROWEST_INCHES))
    between_rows = _TITLE_INCHES + footer
    figure = new_figure(columns * (width + _GAP_INCHES), rows * (height + between_rows))
    grid = figure.add_gridspec(
        rows, columns, left=0, right=1, bottom=0, top=1,
        wspace=_GAP_INCHES / width, hspace=between_rows / height,
    )  # fmt: skip
    return figure, [Canvas(figure.add_subplot(grid[i]), box) for i, box in enumerate(boxes)]


def drop_title(figure: Figure) -> None:
    """Take away the title. Where there are several panels, each keeps its own caption."""
    for text in list(figure.texts):
        text.set_text("")
    if len(figure.axes) == 1:
        figure.axes[0].set_title("")


def render(figure: Figure, kind: str, dpi: float = 200) -> bytes:
    """The figure as "svg", "png" or "pdf", cropped to what is drawn."""
    content = io.BytesIO()
    dpi = min(dpi, _MOST_PIXELS / max(figure.get_size_inches()))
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


def picture_kind(path: PathLike, *, or_page: bool = False) -> str:
    """The format that a name ends in. Standard output gets SVG."""
    kind = "svg" if str(path) == "-" else suffix_of(path)[1:]
    if or_page and kind in ("html", "htm"):
        return "html"
    if kind not in _UNDATED:
        page = ", and that of a page in .html" if or_page else ""
        raise InputError(f"{path}: the name of a picture must end in .svg, .png or .pdf{page}")
    return kind


def save(figure: Figure, path: PathLike, dpi: float = 200) -> None:
    content = render(figure, picture_kind(path), dpi)
    with atomic_write(path) as draft:
        draft.write_bytes(content)
