"""Many shapes at once, in arrays: small ones by the bulk solver, and all of them checked.

`layouts` comes here with the shapes of a GDSII or OASIS file, or with many distinct polygons.
"""

from collections.abc import Callable, Iterable
from fractions import Fraction
from math import ceil

import numpy as np

from rectpart.formats.layouts.layers import PackedShapes
from rectpart.formats.layouts.outcomes import NO_FORM, PackedOutcomes
from rectpart.formats.results import Answer
from rectpart.geometry.arrays import Integers, starts_of
from rectpart.geometry.copies import Copies
from rectpart.geometry.numbers import Number, common_denominator, divide
from rectpart.geometry.packed import Measures, Polygons, Tilings
from rectpart.geometry.partition import Partition
from rectpart.geometry.polygon import Polygon, on_lattice
from rectpart.geometry.snap import Move
from rectpart.progress import doing
from rectpart.solver.bulk import LONGEST, MOST_VERTICES, Goal, Solved, proven, solve_all
from rectpart.solver.request import Request
from rectpart.solver.solution import Solution
from rectpart.verify.bulk import verify_all

Numbered = list[tuple[int, Polygon]]


def fits_arrays(shapes: PackedShapes, request: Request) -> bool:
    """Anchored cuts lie at halves and thirds, or at multiples of a least side of any kind."""
    if not _needs_anchors(request):
        return True
    finest = 6 * Fraction(request.min_side, shapes.step).denominator
    return finest * int(np.abs(shapes.polygons.rings.points).max(initial=1)) < 2**60


def packed_outcomes(
    shapes: PackedShapes,
    request: Request,
    solve_each: Callable[[Numbered], Iterable[tuple[int, Answer]]],
    snapped: Move | None,
) -> PackedOutcomes:
    """`solve_each` answers the polygons that the bulk solver leaves, in the steps of the shapes."""
    doing("finding equal shapes")
    sound = np.delete(np.arange(len(shapes)), list(shapes.faults))
    polygons = shapes.polygons.take(sound) if shapes.faults else shapes.polygons
    copies = Copies.among(polygons)
    all_differ = len(copies.originals) == len(polygons)
    distinct = polygons if all_differ else polygons.take(copies.originals)

    taken, tilings = _solved_and_checked(distinct, request, shapes.step)
    left = np.flatnonzero(~taken).tolist()
    answers = dict(solve_each([(form, Polygon._traced(distinct.rings_of(form))) for form in left]))
    tilings, finer = _with_answers(tilings, answers)

    doing("placing the rectangles")
    placed = tilings if all_differ else _placed_and_checked(polygons, copies, tilings, finer)
    forms, counts = np.full(len(shapes), NO_FORM), np.zeros(len(shapes), np.int64)
    forms[sound], counts[sound] = copies.forms, placed.counts
    sliver = _goal(request, divide(shapes.step, finer)).sliver
    return PackedOutcomes(
        shapes=shapes,
        tilings=Tilings(placed.boxes, starts_of(counts)),
        finer=finer,
        forms=forms,
        originals=copies.originals,
        measures=Measures.of(distinct, tilings, sliver, finer),
        answers=answers,
        objective=request.objective,
        sliver=request.sliver,
        snapped=snapped,
    )


def small_solutions(work: Numbered, request: Request) -> dict[int, Solution]:
    """The solutions for those of some polygons that the bulk solver takes."""
    small = [(i, p) for i, p in work if len(p.outer) <= MOST_VERTICES and not (p.holes or p.points)]
    scale = common_denominator(c for _, p in small for point in p.outer for c in point)
    step = divide(1, scale)
    chosen, outlines = [], []
    for index, polygon in small:
        whole, _ = on_lattice(polygon, step)
        if max(abs(int(c)) for c in whole.bounds) <= LONGEST // 2:
            chosen.append((index, polygon))
            outlines.append(whole.rings)

    packed = Polygons.of(outlines)
    taken, tilings = _solved_and_checked(packed, request, step)
    measures = Measures.of(packed, tilings, _goal(request, step).sliver)
    solutions = {}
    for row in np.flatnonzero(taken).tolist():
        (index, polygon), boxes = chosen[row], sorted(tilings[row].tolist())
        found = Partition((divide(c, scale) for c in box) for box in boxes) if boxes else None
        own = Measures(*(column[row] for column in measures))
        solutions[index] = proven(polygon, found, request.objective, request.sliver, own, step)
    return solutions


def _needs_anchors(request: Request) -> bool:
    """With no bound on the width, the best partition by vertex cuts is the best of all."""
    return request.cuts == "anchored" and (request.objective == "thick" or request.min_side > 0)


def _goal(request: Request, step: Number) -> Goal:
    """A whole side is as long as some length exactly when it reaches the next whole number."""
    min_side, sliver = (Fraction(size or 0, step) for size in (request.min_side, request.sliver))
    return Goal(request.objective, ceil(min_side), ceil(sliver))


def _solved_and_checked(polygons: Polygons, request: Request, step: Number) -> Solved:
    if request.algorithm != "auto" or _needs_anchors(request):
        return Solved(np.zeros(len(polygons), bool), Tilings.gathered([], len(polygons)))
    goal = _goal(request, step)
    taken, tilings = solved = solve_all(polygons, goal)
    doing("checking the rectangles")
    claimed = np.flatnonzero(tilings.counts if goal.min_side else taken)
    _check(polygons, tilings, claimed, goal.min_side, vertex_cuts=True)
    return solved


def _with_answers(tilings: Tilings, answers: dict[int, Answer]) -> tuple[Tilings, int]:
    """All the tilings in one array, and how many times finer its steps had to be."""
    found = {form: a.rectangles for form, a in answers.items() if isinstance(a, Solution)}
    if not found:
        return tilings, 1
    values = [c for rectangles in found.values() for rectangle in rectangles for c in rectangle]
    finer = common_denominator(values)
    boxes = np.array([int(c * finer) for c in values], np.int64).reshape(-1, 4)
    owners = np.repeat(list(found), [len(rectangles) for rectangles in found.values()])
    parts = [(tilings.boxes * finer, tilings.owners), (boxes, owners)]
    return Tilings.gathered(parts, len(tilings)), finer


def _placed_and_checked(
    polygons: Polygons, copies: Copies, tilings: Tilings, finer: int
) -> Tilings:
    """Turning a partition keeps its widths and its cuts, so a copy need only be seen to fit."""
    placed = copies.placed(tilings, finer)
    is_copy = copies.originals[copies.forms] != np.arange(len(polygons))
    moved = np.flatnonzero(is_copy & (placed.counts > 0))
    _check(polygons.scaled(finer), placed, moved, 0, vertex_cuts=False)
    return placed


def _check(
    polygons: Polygons, tilings: Tilings, rows: Integers, min_side: int, *, vertex_cuts: bool
) -> None:
    if len(rows) < len(polygons):
        polygons, tilings = polygons.take(rows), tilings.take(rows)
    valid = verify_all(polygons, tilings, min_side, vertex_cuts=vertex_cuts)
    if not valid.all():
        outline = polygons.rings_of(int(valid.argmin()))[0]
        raise AssertionError(f"an invalid partition was made in bulk, of {outline}")
