"""Pictures of a reduction's polygon: coloured by gadget, or cut up and coloured by signal."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import sqrt
from typing import NamedTuple

from matplotlib.figure import Figure

from rectpart.display import counted
from rectpart.drawing.canvas import Canvas, around, panels
from rectpart.drawing.labels import by_rank, clause_lines, outline, spots, subjects
from rectpart.drawing.palette import CUT, FAULT, FAULT_FILL, INK, NOTE, ROLE_COLOURS, role_colour
from rectpart.drawing.partitions import draw_partition
from rectpart.drawing.signals import owners, sense, tone, tone_colour, values
from rectpart.geometry.numbers import Number, spell
from rectpart.geometry.partition import Partition
from rectpart.reduction.assembly.placement import Placement
from rectpart.reduction.explanation import Explanation, explain_partition
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.reduce import Reduction
from rectpart.reduction.states import GadgetState, state_of
from rectpart.reduction.witness import signal_reader
from rectpart.sat.formula import Assignment
from rectpart.verify.checker import verify_partition

_MOST_LABELS = 150
"""Past this many, only the gadgets at fault are labelled."""
_MOST_SPELLED, _LONGEST_TITLE = 20, 90
"""A formula with more clauses or characters is not written out."""


class _Label(NamedTuple):
    placement: Placement
    lines: list[str]
    is_fault: bool = False


@dataclass(frozen=True)
class _Sheet:
    """The size at which a polygon is drawn."""

    inches: float
    unit: float
    """A unit of the polygon, in typographic points."""

    @property
    def line(self) -> float:
        return min(1.1, max(0.08, self.unit / 4.5))

    @property
    def font(self) -> float:
        return min(11, max(3.0, 5 * sqrt(self.unit)))


def draw_reduction(reduction: Reduction, partition: Partition | None = None) -> Figure:
    """The polygon coloured by gadget; or, with a partition, by the signal that each carries."""
    if partition is None:
        return draw_by_gadget(reduction)
    verdict = verify_partition(replace(reduction.instance, k=None), partition)
    if not verdict:
        remark = f"not a valid partition: {verdict.reason}"
        return draw_partition(partition, reduction.instance.polygon, remark)
    return draw_explanation(explain_partition(reduction, partition))


def draw_yes(reduction: Reduction, partition: Partition, assignment: Assignment) -> Figure:
    """A partition that is known to meet the bound, so that no gadget need be charged."""
    read = signal_reader(partition)
    states = tuple(state_of(part, read(part)) for part in reduction.parts)
    return draw_explanation(Explanation(reduction, assignment, states, partition))


def draw_by_gadget(reduction: Reduction, answer: str = "") -> Figure:
    figure, canvas, sheet = _begin(reduction, _labels(reduction, ()))
    # Gadgets overlap in their ports, where the more telling one should be on top.
    placements = [reduction.parts[i].placement for i in reversed(by_rank(reduction.parts))]
    roles = [placement.gadget.name for placement in placements]
    canvas.polygons(map(outline, placements), list(map(role_colour, roles)), "none")
    canvas.polygons([reduction.instance.polygon], "none", INK, sheet.line)
    canvas.title(_title(reduction, answer), 11)
    used = {"clause" if role in CLAUSES else role for role in roles}
    key = {role: colour for role, colour in ROLE_COLOURS.items() if role in used}
    canvas.legend(key, _on_rewriting(reduction))
    return figure


def draw_explanation(explanation: Explanation) -> Figure:
    """Each rectangle in the colour of its signal, with the gadgets at fault marked."""
    reduction, rectangles = explanation.reduction, explanation.partition.rectangles
    figure, canvas, sheet = _begin(reduction, _labels(reduction, explanation.states))
    starved = [outline(one.part.placement) for one in explanation.culprits if one.starved]
    canvas.polygons(starved, FAULT_FILL, FAULT, 0, hatch="////")
    tones = [
        tone(state, rectangle, reduction.as_in_paper)
        for state, rectangle in zip(owners(explanation.states, rectangles), rectangles, strict=True)
    ]
    canvas.rectangles(rectangles, list(map(tone_colour, tones)), CUT, 0.65 * sheet.line)
    canvas.polygons([reduction.instance.polygon], "none", INK, sheet.line)
    culprits = [outline(one.part.placement) for one in explanation.culprits]
    canvas.polygons(culprits, "none", FAULT, max(0.8, 1.8 * sheet.line))

    canvas.title(_title(reduction, _answer(explanation)), 11)
    key = {name: tone_colour(name) for name in ("true", "false", "clause")}
    if "constant" in tones:
        key["constant"] = tone_colour("constant")
    notes = [sense(reduction), _on_rewriting(reduction)]
    if not reduction.kit.style.counts and None in _values(explanation.states).values():
        notes.insert(
            1, "A true literal may fade on the way to its clause, but no false one turns true."
        )
    if culprits:
        key["cannot be cut" if starved else "overpays"] = FAULT_FILL
        notes.insert(0, explanation.sentence)
    canvas.legend(key, "\n".join(note for note in notes if note))
    return figure


def fault_note(state: GadgetState) -> str:
    """What is wrong with a gadget, in two or three words."""
    if state.starved:
        return "cannot be cut"
    return f"+{in_cuts(state.overpayment)}" if state.overpayment else ""


def in_cuts(count: Number) -> str:
    """A whole or half number of cuts."""
    whole, half = divmod(2 * count, 2)
    figure = f"{spell(whole) if whole else ''}½" if half else spell(whole)
    return f"{figure} cuts" if count > 1 else f"{figure} cut"


def _begin(reduction: Reduction, labels: Sequence[_Label]) -> tuple[Figure, Canvas, _Sheet]:
    """A figure with room for the polygon, and the labels written around it."""
    polygon = reduction.instance.polygon
    x0, y0, x1, y1 = polygon.bounds
    side = float(max(x1 - x0, y1 - y0))
    inches = min(max(side / 9, 4), 9 if side < 300 else 16)
    sheet = _Sheet(inches, 72 * inches / side)
    wanted = ((label.placement, label.lines) for label in labels)
    found = spots(polygon, wanted, sheet.font / sheet.unit)
    placed = [(label, spot) for label, spot in zip(labels, found, strict=True) if spot]

    x0, y0, x1, y1 = around([polygon.bounds, *(spot.box for _, spot in placed)])
    widened = inches * float(max(x1 - x0, y1 - y0)) / side
    figure, (canvas,) = panels([(x0, y0, x1, y1)], inches=widened)
    canvas.lines((spot.leader for _, spot in placed), NOTE, 0.6 * sheet.line)
    for label, spot in placed:
        colour = FAULT if label.is_fault else INK
        canvas.text((spot.x, spot.y), "\n".join(label.lines), 0.95 * sheet.font, color=colour)
    return figure, canvas, sheet


def _labels(reduction: Reduction, states: Sequence[GadgetState]) -> list[_Label]:
    """Clauses, variables with their values, and faults. The faults come first, to get room."""
    value = _values(states)
    faults = {index: note for index, state in enumerate(states) if (note := fault_note(state))}
    lines: dict[int, list[str]] = {index: [] for index in list(faults)[:_MOST_LABELS]}
    named = subjects(reduction)
    for index, number, variable in named:
        if len(named) > _MOST_LABELS and index not in lines:
            continue
        if number:
            lines[index] = clause_lines(number, reduction.formula.clauses[number - 1])
        else:
            name = reduction.normal.spell(variable)
            if (is_true := value.get(variable)) is not None:
                name += " = true" if is_true else " = false"
            lines[index] = [name]
    return [
        _Label(reduction.parts[index].placement, [*text, faults[index]], is_fault=True)
        if index in faults
        else _Label(reduction.parts[index].placement, text)
        for index, text in lines.items()
    ]


def _values(states: Sequence[GadgetState]) -> Mapping[int, bool | None]:
    """Each variable's value, or None unless it is the same along all its wires."""
    seen = defaultdict(set)
    for state in states:
        for literal, value in zip(state.part.literals, values(state, False), strict=True):
            seen[abs(literal)].add(value)
    return {
        variable: found.pop() if len(found) == 1 else None
        for variable, found in seen.items()
        if variable
    }


def _title(reduction: Reduction, answer: str) -> str:
    instance, clauses = reduction.instance, reduction.formula.clauses
    formula = str(reduction.formula) if len(clauses) < _MOST_SPELLED else ""
    if not 0 < len(formula) <= _LONGEST_TITLE:
        formula = counted(len(clauses), "clause")
    bound = "no bound on the count" if instance.k is None else f"k = {instance.k:,}"
    question = f"{instance.polygon.vertex_count:,} vertices, δ = {instance.delta}, {bound}"
    return "\n".join(line for line in (formula, question, answer) if line)


def _answer(explanation: Explanation) -> str:
    count = counted(explanation.partition.count, "rectangle")
    if not explanation.culprits:
        return f"yes: {count}"
    if explanation.excess is None:
        if explanation.is_nearest:
            return "no: every partition has a side shorter than δ"
        return "this assignment gives no partition"
    if explanation.is_nearest:
        return f"no: it takes at least {count}"
    return f"{count}, {explanation.excess:,} too many"


def _on_rewriting(reduction: Reduction) -> str:
    normal = reduction.normal
    if all(map(normal.clause_number, normal.formula.clauses)):
        return ""
    return "Clauses without a number were added so that the formula can be drawn."
