"""The outcomes for the shapes of a GDSII or OASIS file, kept in arrays like the shapes."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import get_args

import numpy as np

from rectpart.errors import InputError
from rectpart.formats.layout import Layer
from rectpart.formats.layouts.layers import PackedShapes, in_user_units
from rectpart.formats.listing import Listing, Wanted, measure_keys, members
from rectpart.formats.results import (
    Answer,
    BulkOutcomes,
    Outcome,
    Status,
    Totals,
    listings_of,
    status_of,
)
from rectpart.geometry.arrays import NO_CHAINS, Integers, batches, sort_order, starts_of
from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.packed import Measures, Tilings
from rectpart.geometry.partition import Partition
from rectpart.geometry.snap import Move
from rectpart.solver.bulk import NAME, proven
from rectpart.solver.solution import Objective, Solution

NO_FORM = -1
"""The form of a bad shape."""

_BATCH = 2**17
_STATUSES: tuple[Status, ...] = get_args(Status)


@dataclass(frozen=True, eq=False, repr=False)
class PackedOutcomes(BulkOutcomes):
    shapes: PackedShapes
    tilings: Tilings
    """For each shape, where it lies."""
    finer: int
    """The rectangles are in steps that are so many times finer than those of the shapes."""
    forms: Integers
    """For each shape."""
    originals: Integers
    """For each form, the first sound shape that has it, counting only those."""
    measures: Measures
    """For each form."""
    answers: Mapping[int, Answer]
    """For the forms that were not solved in bulk, in the steps of the shapes."""
    objective: Objective
    sliver: Number | None
    snapped: Move | None

    @cached_property
    def step(self) -> Number:
        """Of the rectangles, in user units."""
        return divide(self.shapes.step, self.finer)

    def __len__(self) -> int:
        return len(self.shapes)

    def make(self, row: int) -> Outcome:
        shape, form = self.shapes.make(row), int(self.forms[row])
        if shape.polygon is None:
            return Outcome(shape, None, self._faults[row])
        scale = in_user_units(self.step)
        boxes = sorted(self.tilings[row].tolist())
        found = Partition(map(scale, box) for box in boxes) if boxes else None
        answer = self.answers.get(form)
        if answer is None:
            measures = Measures(*(column[form] for column in self.measures))
            answer = proven(shape.polygon, found, self.objective, self.sliver, measures, self.step)
        elif isinstance(answer, Solution):
            bound = self._bound_of(answer)
            answer = replace(
                answer, polygon=shape.polygon, partition=found, bound=bound, sliver=self.sliver
            )
        if self.snapped and isinstance(answer, Solution):
            answer = replace(answer, snapped=self.snapped)
        return Outcome.of(shape, answer, int(self.originals[form]))

    def _bound_of(self, solution: Solution) -> Number | None:
        """In user units, if it is a length."""
        if solution.bound is None or self.objective not in ("ink", "thick"):
            return solution.bound
        return divide(solution.bound * self.shapes.step, 1)

    @cached_property
    def _faults(self) -> dict[int, InputError]:
        return {row: InputError(fault) for row, fault in self.shapes.faults.items()}

    @cached_property
    def _statuses(self) -> Integers:
        """For each shape, an index into `_STATUSES`."""
        code = _STATUSES.index
        by_form = np.where(self.measures.rectangles > 0, code("optimal"), code("too thin"))
        for form, answer in self.answers.items():
            by_form[form] = code(status_of(answer))
        statuses: Integers = np.append(by_form, code("bad"))[self.forms]  # `NO_FORM` is the last.
        return statuses

    def tally(self) -> Counter[Status]:
        return _tally(self._statuses)

    def rectangle_count(self) -> int:
        return len(self.tilings.boxes)

    def failures(self) -> Iterator[Outcome]:
        failed = np.isin(self._statuses, [_STATUSES.index("bad"), _STATUSES.index("unknown")])
        return map(self.make, np.flatnonzero(failed).tolist())

    def by_layer(self) -> dict[Layer | None, Totals]:
        layers = sorted({sheet.layer for sheet in self.shapes.sheets})
        numbers = {layer: number for number, layer in enumerate(layers)}
        by_sheet = np.array([numbers[sheet.layer] for sheet in self.shapes.sheets], np.int64)
        layer_of = by_sheet[self.shapes.sheet_of]
        groups = np.split(sort_order(layer_of), starts_of(np.bincount(layer_of))[1:-1])
        pairs = zip(layers, groups, strict=False)
        return {layer: self._totals(rows) for layer, rows in pairs if len(rows)}

    def _totals(self, rows: Integers) -> Totals:
        forms = self.forms[rows[self.tilings.starts[rows + 1] > self.tilings.starts[rows]]]
        rectangles, ink, width, slivers = (column[forms] for column in self.measures)
        scale = in_user_units(self.step)
        return Totals(
            tally=_tally(self._statuses[rows]),
            rectangles=int(rectangles.sum()),
            ink=scale(sum(ink.tolist())),
            width=scale(int(width.min())) if len(forms) else None,
            slivers=int(slivers.sum()) if len(forms) and self.sliver else None,
        )

    def listings(self, wanted: Wanted) -> Iterator[Listing]:
        shapes, measures_of = self.shapes, lru_cache(_BATCH)(self._measures_text)
        for first, last in batches(shapes.polygons.vertices.starts, _BATCH):
            tilings = self.tilings.between(first, last)
            order = np.lexsort((tilings.boxes[:, 1], tilings.boxes[:, 0], tilings.owners))
            rectangles = _words(tilings.boxes[order], tilings.starts, self.step, wanted)
            polygons = shapes.polygons.between(first, last)
            chains = polygons.rings if wanted.polygon else NO_CHAINS
            rings = _words(chains.points, chains.starts, shapes.step, wanted)
            ring_ranges = pairwise(polygons.starts.tolist())
            for row, own, (start, end) in zip(
                range(first, last), rectangles, ring_ranges, strict=True
            ):
                if not own:
                    yield from listings_of([self.make(row)], wanted, self.snapped, self.sliver)
                    continue
                cell, layer, _ = shapes.sheets[shapes.sheet_of[row]]
                status = _STATUSES[self._statuses[row]]
                measures = measures_of(self.forms[row]) if wanted.measures else ""
                name, own_rings = shapes.name(row), rings[start:end]
                yield Listing(name, cell, layer, status, own, measures, own_rings, (), self.snapped)

    def _measures_text(self, form: int) -> str:
        """For a form that has a partition."""
        scale = in_user_units(self.step)
        count, ink, width, slivers = (int(column[form]) for column in self.measures)
        values: dict[str, object] = {"count": count, "ink": scale(ink), "width": scale(width)}
        values |= {"slivers": slivers, "objective": self.objective}
        if isinstance(alone := self.answers.get(form), Solution):
            values |= {key: getattr(alone, key) for key in ("optimal", "factor", "algorithm")}
            values["bound"] = self._bound_of(alone)
        else:
            values |= {"optimal": True, "factor": 1, "algorithm": NAME}
            values["bound"] = values["width" if self.objective == "thick" else self.objective]
        return members({key: values[key] for key in measure_keys(self.sliver)})


def _words(rows: Integers, starts: Integers, step: Number, wanted: Wanted) -> list[list[str]]:
    """The numbers of each list of rows, in user units. Each different one is spelled once."""
    values, which = np.unique(rows.ravel(), return_inverse=True)
    spelled = [wanted.spell(value) for value in map(in_user_units(step), values.tolist())]
    words = np.array(spelled, object)[which].tolist()
    return [words[start:end] for start, end in pairwise((starts * rows.shape[1]).tolist())]


def _tally(statuses: Integers) -> Counter[Status]:
    counts = zip(_STATUSES, np.bincount(statuses).tolist(), strict=False)
    return Counter({status: count for status, count in counts if count})
