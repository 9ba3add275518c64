"""All that the page shows, worked out beforehand.

Gadgets that differ only in their place and their variables are of one *kind*. A kind has a finished
drawing for each combination of values at its ports, so the script has only to look one up.
Shapes are SVG paths, in which y points down.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from itertools import pairwise, product
from typing import Any

from rectpart.display import counted
from rectpart.drawing.canvas import Box, around, printable
from rectpart.drawing.gadgets import letter_place, table_rows, undecided_note
from rectpart.drawing.grid import diagram
from rectpart.drawing.labels import Subject, by_rank, clause_lines, homes, outline, spots, subjects
from rectpart.drawing.reductions import fault_note
from rectpart.drawing.signals import sense, tone, tone_colour
from rectpart.geometry.numbers import Point
from rectpart.geometry.rings import Ring
from rectpart.reduction.assembly.placement import Part, Placement
from rectpart.reduction.kit.kit import CLAUSES
from rectpart.reduction.kit.ports import Cell
from rectpart.reduction.reduce import Reduction
from rectpart.reduction.states import state_of
from rectpart.sat.formula import holds
from rectpart.verify.gadgets import report_on

Json = dict[str, Any]

_PURPOSES = {
    "variable": "It can be cut in two ways, which stand for true and false.",
    "wire": "It passes a value on.",
    "shifter": "It passes a value on, over the distance that is needed.",
    "turn": "It takes a value round a corner.",
    "split": "It copies a value to two wires.",
    "inverter": "It swaps horizontal and vertical cuts.",
    "clause": "Its one forbidden state has all three inputs false.",
    "pair": "A clause of two literals: its one forbidden state has both false.",
    "constant": "It feeds false to a spare input of a clause.",
}
_EDGES_A_STRETCH = 150
_MOST_COMMENTS, _LONGEST_COMMENT = 5, 300
_WIDEST_VERDICT = " ✗ +1 cut"
"""What may follow the number in a clause's label."""


def page_data(reduction: Reduction, assignment: Iterable[int]) -> Json:
    formula, normal, instance = reduction.formula, reduction.normal, reduction.instance
    named = subjects(reduction)
    originals = {v: abs(normal.original(v)) for v in normal.formula.variables}
    roles = [reduction.parts[index].placement.gadget.name for index in by_rank(reduction.parts)]
    tones = {"true", "false", "fault", "clause", *roles}
    return {
        "clauses": formula.clauses,
        "variables": formula.variables,
        "assignment": [literal for literal in assignment if literal > 0],
        "comments": [printable(c[:_LONGEST_COMMENT]) for c in formula.comments[:_MOST_COMMENTS]],
        "added": {"first": normal.definitions.original + 1, "terms": normal.definitions.terms},
        "names": {variable: normal.spell(variable) for variable in normal.formula.variables},
        "originals": {v: x for v, x in originals.items() if x <= formula.variable_count},
        "k": instance.k,
        "facts": _facts(reduction),
        "captions": _captions(reduction),
        "colours": {name: tone_colour(name) for name in sorted(tones)},
        "roles": list(dict.fromkeys(roles)),
        "grid": _grid(reduction),
        "outline": _stretches(instance.polygon.rings),
        **_gadgets(reduction, named),
        **_labels(reduction, named),
    }


def _facts(reduction: Reduction) -> str:
    instance, formula = reduction.instance, reduction.formula
    facts = (
        counted(len(formula.variables), "variable"),
        counted(len(formula.clauses), "clause"),
        f"{instance.polygon.vertex_count:,} vertices",
        f"kit {printable(reduction.kit.name)}",
    )
    return " · ".join(facts)


def _captions(reduction: Reduction) -> dict[str, str]:
    normal, instance = reduction.normal, reduction.instance
    grid = "A line joins each clause to each of its variables, and no two lines cross."
    if added := sum(not normal.clause_number(clause) for clause in normal.formula.clauses):
        purpose = f", for {counted(normal.crossovers, 'crossover')}" if normal.crossovers else ""
        grid += (
            f" The formula was rewritten with {counted(added, 'more clause')}{purpose}."
            " Added variables follow yours, so that no added clause is ever false."
        )
    aim = f"No rectangle may have a side under {instance.delta}"
    aim += "." if instance.k is None else f", and there may be at most k = {instance.k:,}."
    return {
        "formula": "Every clause needs a true literal. Click a literal to flip its variable.",
        "grid": f"{grid} A dashed line is a negated literal, and a heavy one is true.",
        "polygon": "Gadgets take the place of the boxes and lines. Click one to see its table.",
        "partition": f"{aim} {sense(reduction)}",
    }


def _grid(reduction: Reduction) -> Json:
    shown = diagram(reduction.drawing, reduction.normal)
    return {
        "box": _view_box(shown.box),
        "edges": [(f"M{x0} {-y0}L{x1} {-y1}", x) for ((x0, y0), (x1, y1)), x in shown.edges],
        "nodes": [
            {
                "shape": _rectangles([node.box]),
                "variable": node.variable,
                "literals": node.literals,
                "writings": [(x, -y, round(size, 2), text) for x, y, size, text in node.writings],
            }
            for node in shown.nodes
        ],
    }


def _gadgets(reduction: Reduction, named: Sequence[Subject]) -> Json:
    """The tables, the kinds, and each part as (kind, x, y, hops, clause number, *literals)."""
    tables: dict[Hashable, tuple[int, Json]] = {}
    kinds: dict[Hashable, tuple[int, Json]] = {}
    hops = _hops(reduction.parts)
    numbers = {subject.part: subject.clause for subject in named}
    parts = []
    for index, part in enumerate(reduction.parts):
        placement, model = part.placement, _model(part)
        if (orientation := (placement.gadget, placement.symmetry.swap)) not in tables:
            tables[orientation] = len(tables), _table(placement)
        if model not in kinds:
            table, _ = tables[orientation]
            kinds[model] = len(kinds), _kind(model, reduction.as_in_paper) | {"table": table}
        kind, _ = kinds[model]
        place = placement.x, -placement.y
        parts.append((kind, *place, hops.get(index, 0), numbers.get(index, 0), *part.literals))
    return {
        "tables": [table for _, table in tables.values()],
        "kinds": [kind for _, kind in kinds.values()],
        "parts": parts,
    }


def _model(part: Part) -> Part:
    """The part moved to the origin, with its variables numbered from 1 as they come."""
    numbers = {0: 0}
    for literal in part.literals:
        numbers.setdefault(abs(literal), len(numbers))
    literals = tuple(numbers[x] if x > 0 else -numbers[-x] for x in part.literals)
    return part._replace(placement=part.placement._replace(x=0, y=0), literals=literals)


def _kind(model: Part, as_in_paper: bool) -> Json:
    """Each state goes by a number, which has a bit set for each port that is true."""
    placement, literals = model.placement, model.literals
    variables, states = range(1, max(map(abs, literals)) + 1), {}
    for chosen in product((False, True), repeat=len(variables)):
        true = {variable for variable, value in zip(variables, chosen, strict=True) if value}
        signals = [literal != 0 and holds(literal, true) for literal in literals]
        state, by_tone = state_of(model, signals), defaultdict(list)
        for rectangle in state.rectangles:
            by_tone[tone(state, rectangle, as_in_paper)].append(rectangle)
        shapes = {name: _rectangles(boxes) for name, boxes in by_tone.items()}
        if state.starved:
            region = placement.gadget.region(placement.state(state.state))
            shapes["uncut"] = _path(outline(placement, region).rings)
        key = sum(signal << port for port, signal in enumerate(signals))
        states[key] = {
            "state": state.state,
            "count": len(state.rectangles),
            "shapes": shapes,
            "fault": fault_note(state),
        }
    shape, style = outline(placement), placement.gadget.style
    letters = (letter_place(style, placement.port(index)) for index in range(len(literals)))
    return {
        "role": placement.gadget.name,
        "outline": _path(shape.rings),
        "box": _view_box(shape.bounds),
        "letters": [(x, -y) for x, y in letters],
        "states": states,
    }


def _table(placement: Placement) -> Json:
    """A gadget's table, with H and V as they lie in the polygon."""
    gadget, report = placement.gadget, report_on(placement.gadget)
    rows = []
    for row in table_rows(report):
        state = placement.state(row.state)
        name = state if gadget.style.counts else row.name
        rows.append({"state": state, "name": name, "cost": row.cost, "forbidden": row.is_forbidden})
    if gadget.style.counts:
        rows.sort(key=lambda row: str(row["state"]))
        key = "A state gives the cut across each port: H horizontal, V vertical."
    else:
        key = "Each port is a square that is granted to one of its two gadgets."
    return {
        "purpose": _PURPOSES.get(gadget.name, ""),
        "isClause": gadget.name in CLAUSES,
        "letters": gadget.letters,
        "rows": rows,
        "note": f"{key} {undecided_note(report)}".strip(),
    }


def _hops(parts: Sequence[Part]) -> dict[int, int]:
    """How many gadgets a signal passes on its way from its variable's home to each gadget."""
    sharing: defaultdict[Cell, list[int]] = defaultdict(list)
    centres = [[p.placement.port(i).centre for i in range(len(p.literals))] for p in parts]
    for index, own in enumerate(centres):
        for centre in own:
            sharing[centre].append(index)
    reached = list(homes(parts).values())
    hops = dict.fromkeys(reached, 0)
    for index in reached:
        if parts[index].placement.gadget.name in CLAUSES:
            continue
        for neighbour in (other for centre in centres[index] for other in sharing[centre]):
            if neighbour not in hops:
                hops[neighbour] = hops[index] + 1
                reached.append(neighbour)
    return hops


def _labels(reduction: Reduction, named: Sequence[Subject]) -> Json:
    """The labels that find room, each as wide as its widest text, and a box around everything."""
    polygon = reduction.instance.polygon
    x0, y0, x1, y1 = polygon.bounds
    font = round(min(max(1.5, float(max(x1 - x0, y1 - y0)) / 48), 4.0), 1)
    wanted = []
    for index, number, variable in named:
        if number:
            name, *rest = clause_lines(number, reduction.formula.clauses[number - 1])
            lines = [name + _WIDEST_VERDICT, *(f" {line} " for line in rest)]  # room for bold type
        else:
            lines = [f"{reduction.normal.spell(variable)} = false"]
        wanted.append((reduction.parts[index].placement, lines))
    labels, boxes = [], [polygon.bounds]
    for subject, (_, lines), spot in zip(named, wanted, spots(polygon, wanted, font), strict=True):
        if spot:
            boxes.append(spot.box)
            leader = "L".join(f"{x - spot.x:.1f} {spot.y - y:.1f}" for x, y in spot.leader)
            place = [round(c, 1) for c in (spot.x, -spot.y, spot.width, spot.height)]
            extras = {"place": place, "leader": f"M{leader}", "lines": len(lines)}
            labels.append(subject._asdict() | extras)
    return {"font": font, "labels": labels, "box": _view_box(around(boxes))}


def _view_box(box: Box) -> list[int]:
    x0, y0, x1, y1 = map(int, box)
    return [x0, -y1, x1 - x0, y1 - y0]


def _rectangles(boxes: Iterable[Box]) -> str:
    return _path(((x0, y0), (x1, y0), (x1, y1), (x0, y1)) for x0, y0, x1, y1 in boxes)


def _path(rings: Iterable[Ring]) -> str:
    """In relative steps from the origin, so that a move before it puts it anywhere."""
    steps = []
    start: Point = 0, 0
    for ring in rings:
        steps.append(f"{_chain(start, ring)}z")
        start = ring[0]
    return "".join(steps)


def _stretches(rings: Iterable[Ring]) -> list[str]:
    """The boundary as short open paths, of which a browser redraws only those near a change."""
    return [
        _chain((0, 0), closed[first : first + _EDGES_A_STRETCH + 1])
        for closed in ((*ring, ring[0]) for ring in rings)
        for first in range(0, len(closed) - 1, _EDGES_A_STRETCH)
    ]


def _chain(pen: Point, points: Sequence[Point]) -> str:
    """Move the pen to the first point, and draw through the others."""
    (pen_x, pen_y), (x, y) = pen, points[0]
    edges = (
        f"h{x1 - x0}" if y0 == y1 else f"v{y0 - y1}" for (x0, y0), (x1, y1) in pairwise(points)
    )
    return f"m{x - pen_x} {pen_y - y}{''.join(edges)}"
