"""The front door to pictures: one function that draws any value of the library."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from rectpart.drawing import partitions
from rectpart.drawing.canvas import render, save
from rectpart.drawing.gadgets import draw_gadgets
from rectpart.drawing.reductions import draw_grid, draw_reduction
from rectpart.errors import InputError
from rectpart.formats.files import PathLike
from rectpart.formats.interop import as_polygon
from rectpart.formats.layout import Layout
from rectpart.formats.results import LayoutResult
from rectpart.geometry.partition import Instance, Partition
from rectpart.reduction.assembly.grid import GridDrawing
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.reduce import Reduction
from rectpart.solver.decision import Decision
from rectpart.solver.solution import Solution
from rectpart.verify.crosscheck import CrossCheck
from rectpart.verify.gadgets import KitReport, report_on_kit


def draw(
    subject: object, path: PathLike | None = None, *, partition: Partition | None = None
) -> Figure:
    """Draw a value as a matplotlib figure, and save it as SVG, PNG or PDF if a path is given.

    The subject is a polygon, an instance, a partition, a decision, a solution or a list of them, a
    layout's result, a reduction or its grid drawing, a cross-check, a kit or its report.
    `partition` is laid over a polygon, an instance or a reduction.
    """
    figure = _figure(subject, partition)
    if path is not None:
        save(figure, path)
    return figure


def svg(subject: object) -> str:
    """How a notebook shows a value."""
    return render(draw(subject), "svg").decode()


def _figure(subject: object, partition: Partition | None) -> Figure:
    match subject:
        case CrossCheck(reduction=None):
            raise InputError("the polygon is malformed, so there is nothing to draw")
        case CrossCheck(reduction=Reduction() as reduction):
            return draw_reduction(reduction, subject.partition)
        case Reduction():
            return draw_reduction(subject, partition)
        case GridDrawing():
            return draw_grid(subject)
        case Kit():
            return draw_gadgets(report_on_kit(subject))
        case KitReport():
            return draw_gadgets(subject)
        case Layout() | LayoutResult():
            return partitions.draw_layout(subject)
        case Solution():
            return partitions.draw_solutions([subject])
        case Sequence() if subject and all(isinstance(item, Solution) for item in subject):
            return partitions.draw_solutions(subject)
        case Partition():
            return partitions.draw_partition(subject)
        case Decision(instance=instance, partition=found):
            subject, partition = instance, found
    polygon = subject.polygon if isinstance(subject, Instance) else as_polygon(subject)
    if partition is None:
        return partitions.draw_polygon(polygon)
    return partitions.draw_partition(partition, polygon)
