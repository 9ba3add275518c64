"""The front door to pictures: one function that draws any value of the library."""

from collections.abc import Mapping, Sequence
from typing import Literal

from matplotlib.figure import Figure

from rectpart.api.nearest import nearest_miss
from rectpart.budget import UNLIMITED
from rectpart.drawing.canvas import drop_title, picture_kind, render, save
from rectpart.drawing.gadgets import by_name, draw_gadget, draw_gadgets
from rectpart.drawing.grid import draw_grid
from rectpart.drawing.layouts import draw_layout
from rectpart.drawing.page.document import html, refuse_if_large
from rectpart.drawing.partitions import brief, draw_partition, draw_polygon, draw_solutions
from rectpart.drawing.reductions import draw_by_gadget, draw_explanation, draw_reduction, draw_yes
from rectpart.errors import InputError, check_choice
from rectpart.formats.files import PathLike, write_text
from rectpart.formats.interop import as_polygon
from rectpart.formats.layout import Layout
from rectpart.formats.results import LayoutResult
from rectpart.geometry.numbers import quote
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.polygon import Polygon
from rectpart.reduction.assembly.grid import GridDrawing
from rectpart.reduction.assembly.orthogonal.drawing import OrthogonalDrawing
from rectpart.reduction.assignments import AssignmentLike
from rectpart.reduction.explanation import Explanation, explain
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.reduce import Reduction
from rectpart.sat.solver import solve_formula
from rectpart.solver.decision import Decision
from rectpart.solver.solution import Solution
from rectpart.verify.crosscheck import CrossCheck
from rectpart.verify.gadgets import GadgetReport, KitReport, report_on, report_on_kit

View = Literal["polygon", "grid", "partition"]

MOST_SHOWN = 100_000
"""Vertices or rectangles of a value that a notebook draws unasked."""


def draw(
    subject: object,
    path: PathLike | None = None,
    *,
    partition: Partition | None = None,
    view: View | None = None,
    assignment: AssignmentLike | None = None,
    gadget: str | None = None,
    title: bool = True,
) -> Figure:
    """Draw a value as a matplotlib figure, and save it as SVG, PNG or PDF if a path is given.

    The subject is a polygon, an instance, a partition, a decision, a solution or a list of them, a
    layout or its result, a reduction or its grid drawing, a cross-check, an explanation, a gadget,
    a kit, or the report on either.

    - A path that ends in .html gets the interactive page of a reduction instead.
    - `partition` is laid over a polygon, an instance or a reduction.
    - `view` picks a stage of a reduction. Its "partition" is the nearest miss if the answer is no.
    - `assignment` cuts a reduction's polygon, whether it satisfies the formula or not.
    - `gadget` picks one of a kit by name, and shows all its states with their costs.
    """
    is_page = path is not None and picture_kind(path, or_page=True) == "html"
    if view is not None:
        check_choice(view, View)
    if partition is not None and assignment is not None:
        raise InputError("give a partition or an assignment, but not both")
    if is_page and (view is not None or partition is not None):
        raise InputError("a page holds every view and makes its own partitions, so give neither")
    if gadget is not None:
        subject = _named(subject, gadget)
    if assignment is not None:
        subject = explain(_reduction_of(subject, "an assignment"), assignment)
    if path is not None and is_page:
        _write_page(subject, path)
    figure = _stage(subject, view, partition) if view else _figure(subject, partition)
    if not title:
        drop_title(figure)
    if path is not None and not is_page:
        save(figure, path)
    return figure


def svg(subject: object) -> str | None:
    """How a notebook shows a value. One with nothing to draw, or too much, shows its repr alone."""
    if _size(subject) > MOST_SHOWN:
        return None
    try:
        return render(draw(subject), "svg").decode()
    except InputError:
        return None


def _figure(subject: object, partition: Partition | None) -> Figure:
    match subject:
        case Explanation():
            return draw_explanation(subject)
        case CrossCheck(nearest=Explanation() as nearest):
            return draw_explanation(nearest)
        case CrossCheck(th=False):
            return draw_by_gadget(_reduction_of(subject), "no: there is no such partition")
        case CrossCheck(
            agree=True, partition=Partition() as checked, assignment=tuple() as spelled
        ):
            return draw_yes(_reduction_of(subject), checked, spelled)
        case CrossCheck():
            return draw_reduction(_reduction_of(subject), subject.partition)
        case Reduction():
            return draw_reduction(subject, partition)
        case GridDrawing() | OrthogonalDrawing():
            return draw_grid(subject)
        case Kit():
            return draw_gadgets(report_on_kit(subject))
        case KitReport():
            return draw_gadgets(subject)
        case Gadget():
            return draw_gadget(report_on(subject))
        case GadgetReport():
            return draw_gadget(subject)
        case Layout() | LayoutResult():
            return draw_layout(subject)
        case Solution():
            return draw_solutions([subject])
        case Sequence() if subject and all(isinstance(item, Solution) for item in subject):
            return draw_solutions(subject)
        case Partition():
            return draw_partition(subject)
        case Decision(instance=instance, partition=None):
            return draw_polygon(instance.polygon, f"no {_question(instance)}")
        case Decision(instance=instance, partition=Partition() as found):
            return draw_partition(found, instance.polygon, f"a {_question(instance)}")
    polygon = subject.polygon if isinstance(subject, Instance) else as_polygon(subject)
    return draw_polygon(polygon) if partition is None else draw_partition(partition, polygon)


def _stage(subject: object, view: View, partition: Partition | None) -> Figure:
    reduction = _reduction_of(subject, "a view")
    if view == "grid":
        return draw_grid(reduction.drawing, reduction.normal)
    if view == "polygon" or partition is not None:
        return draw_reduction(reduction, partition)
    if isinstance(subject, Reduction) or (isinstance(subject, CrossCheck) and not subject.th):
        subject = nearest_miss(subject)
    return _figure(subject, None)


def _write_page(subject: object, path: PathLike) -> None:
    """It opens at the subject's assignment, or else at a satisfying one if there is one."""
    reduction = _reduction_of(subject, "a page")
    refuse_if_large(reduction)
    assignment = subject.assignment if isinstance(subject, CrossCheck | Explanation) else None
    if assignment is None:
        assignment = solve_formula(reduction.formula, UNLIMITED)
    write_text(path, html(reduction, assignment or ()))


def _reduction_of(subject: object, option: str = "") -> Reduction:
    if isinstance(subject, Reduction):
        return subject
    if not isinstance(subject, CrossCheck | Explanation):
        raise InputError(f"{option} is for what `reduce`, `check` or `explain` returns")
    if subject.reduction is None:
        raise InputError("the polygon is malformed, so there is nothing to draw")
    return subject.reduction


def _named(subject: object, name: str) -> Gadget | GadgetReport:
    choices: Mapping[str, Gadget | GadgetReport]
    if isinstance(subject, KitReport):
        choices = by_name(subject.gadgets, [report.gadget for report in subject.gadgets])
    elif isinstance(subject, Kit):
        choices = by_name(subject.gadgets, subject.gadgets)
    else:
        raise InputError("a gadget's name is for a kit or its report")
    if name not in choices:
        raise InputError(f"there is no gadget named {quote(name)}, only {', '.join(choices)}")
    return choices[name]


def _question(instance: Instance) -> str:
    text = "partition by vertex cuts"
    if instance.delta:
        text += f", of width ≥ {brief(instance.delta)}"
    return text if instance.k is None else f"{text}, with count ≤ {instance.k:,}"


def _size(subject: object) -> int:
    """About how many vertices or rectangles a picture would hold."""
    match subject:
        case Polygon():
            return subject.vertex_count
        case Partition():
            return subject.count
        case Layout():
            return 4 * len(subject.shapes)
        case LayoutResult():
            return _size(subject.layout)
        case Instance() | Solution():
            return _size(subject.polygon)
        case Decision() | Reduction():
            return _size(subject.instance)
        case CrossCheck() | Explanation():
            return _size(subject.reduction)
    return 0
