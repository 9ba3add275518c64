"""Search for a gadget with a given table, or for a smaller one with the same.

A trial is simulated annealing on a picture: fill or clear a small block, or move a port, and keep
the change if the table comes nearer to the wanted one. Trials are independent and numbered, and the
result depends on the seed alone, not on how many run at once.
"""

from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import permutations, product
from math import exp, inf
from random import Random
from string import ascii_lowercase
from typing import NamedTuple

from rectpart.budget import Budget
from rectpart.errors import InputError, LimitReached
from rectpart.formats.reduction.kits import KitLike, read_gadgets
from rectpart.parallel import run_each
from rectpart.progress import track
from rectpart.reduction.assembly.links import Links
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.ports import Cell, Port, PortStyle, State, opposite
from rectpart.reduction.kit.tables import compute_table
from rectpart.reduction.kit.text import parse_needs, parse_states
from rectpart.verify.gadgets import is_valid

_STEPS = 1500
_WORST = 3
"""Half-cuts beyond which a state is no more wrong."""


class _Shape(NamedTuple):
    body: frozenset[Cell]
    ports: tuple[Port, ...]
    column: int | None = None
    """The one that is marked for stretching."""


@dataclass(frozen=True)
class _Target:
    """`wanted` holds H/V states between chords, and sets of granted letters between nodes."""

    name: str
    style: PortStyle
    port_count: int
    wanted: frozenset[str]
    start: Gadget | None = None
    """The gadget to shrink."""


def discover(
    name: str,
    kit: KitLike = "paper",
    *,
    table: str | None = None,
    shrink: bool = False,
    seed: int = 0,
    trials: int | None = None,
    jobs: int | None = None,
    time_limit: float | None = None,
) -> Kit:
    """A gadget whose table is valid, as a change to the kit.

    Its table is that of the kit's gadget of this name, unless `table` gives one: "HH VV" between
    chords, "a or bc" between nodes. Ports may come out in another order. The search starts from
    nothing and ends at the first success; with `shrink` it starts from the kit's gadget and gives
    the smallest of all trials. Running out of trials or time raises `LimitReached`.
    """
    budget, gadgets = Budget.start(time_limit), read_gadgets(kit)
    target = _target(name, gadgets, table, shrink)
    if trials is not None and trials < 1:
        raise InputError(f"the number of trials must be at least 1, not {trials}")
    trials = trials or (16 if shrink else 2000)
    results: dict[int, Gadget | None] = {}
    best, judged = target.start, 0
    outcomes = run_each(partial(_trial, target, seed, budget), range(trials), jobs=jobs)
    for number, result in track(outcomes, "trials", trials):
        results[number] = result
        while judged in results and (shrink or best is None):
            best = min(filter(None, (best, results.pop(judged))), key=_size, default=None)
            judged += 1
        if best and not shrink:
            break
    if best is None:
        raise LimitReached(f"no such gadget turned up in {trials} trials")
    return replace(gadgets, gadgets=(best,), is_whole=False)


def _target(name: str, kit: Kit, table: str | None, shrink: bool) -> _Target:
    style = kit.style
    if table is None:
        gadget = kit[name]
        if shrink and not is_valid(gadget):
            raise InputError(f"the table of gadget {name} is not the intended one")
        if gadget.stretch and not shrink:
            raise InputError("a gadget that stretches can be shrunk, but not found from nothing")
        states = gadget.intended if style.counts else map(gadget.granted, gadget.intended)
        return _Target(
            name, style, len(gadget.ports), frozenset(states), gadget if shrink else None
        )
    if shrink:
        raise InputError("shrinking keeps the gadget's own table")
    wanted = parse_states(table) if style.counts else parse_needs(table)
    letters = ascii_lowercase.index(max("a" + "".join(wanted))) + 1
    port_count = len(wanted[0]) if style.counts else letters
    if port_count > 4:
        raise InputError("the search is for gadgets of at most 4 ports")
    if not style.counts:
        sets = map("".join, product(*(("", letter) for letter in ascii_lowercase[:letters])))
        wanted = [granted for granted in sets if any(set(n) <= set(granted) for n in wanted)]
    return _Target(name, style, port_count, frozenset(wanted))


def _size(gadget: Gadget) -> tuple[int, int]:
    return gadget.polygon.vertex_count, len(gadget.cells)


def _trial(target: _Target, seed: int, budget: Budget, number: int) -> Gadget | None:
    rng = Random(f"{seed}/{number}")
    shape = _shape_of(target.start) if target.start else _random_shape(target, rng)
    grain = 1 if target.start else rng.choice((1, 2))
    energy, best = inf, None
    seen: dict[tuple[str, ...], float] = {}
    for step in budget.paced(range(_STEPS)):
        changed = shape if step == 0 else _mutated(shape, target.style, grain, rng)
        if (gadget := _gadget(changed, target)) is None:
            if energy == inf and not target.start:
                shape = _random_shape(target, rng)
            continue
        if gadget.rows not in seen:
            errors, gadget = _judged(gadget, target, budget)
            vertices, area = _size(gadget)
            seen[gadget.rows] = errors + vertices / 8 + area / 100
            is_better = not errors and (best is None or _size(gadget) < _size(best))
            if is_better and _is_usable(gadget):
                best = gadget
        heat = 0.5 * (1 - step / _STEPS) + 0.05
        if seen[gadget.rows] <= energy or rng.random() < exp((energy - seen[gadget.rows]) / heat):
            shape, energy = changed, seen[gadget.rows]
    return best


def _is_usable(gadget: Gadget) -> bool:
    try:
        if gadget.stretch and gadget.name == "shifter":
            Links(gadget)
    except InputError:
        return False
    return is_valid(gadget)


def _judged(gadget: Gadget, target: _Target, budget: Budget) -> tuple[int, Gadget]:
    """How far the table is from the wanted one at best, and the gadget with those states."""
    table = compute_table(gadget, budget)
    excess = {s: min(table.costs.get(s, inf) - table.minimum, _WORST) for s in gadget.all_states()}
    errors, intended = min(
        (sum(int(e) if state in states else e == 0 for state, e in excess.items()), states)
        for states in _readings(gadget, target)
    )
    return errors, replace(gadget, intended=intended)


def _readings(gadget: Gadget, target: _Target) -> Iterator[tuple[State, ...]]:
    """The wanted states under each order of the ports, and with the picture transposed."""
    for order in permutations(range(target.port_count)):
        if target.style.counts:
            states = ["".join(state[i] for i in order) for state in target.wanted]
            yield from (tuple(sorted(states)), tuple(sorted(map(opposite, states))))
        else:
            renaming = {
                ord(gadget.letters[i]): letter
                for i, letter in zip(order, ascii_lowercase, strict=False)
            }
            yield tuple(
                state
                for state in gadget.all_states()
                if "".join(sorted(gadget.granted(state).translate(renaming))) in target.wanted
            )


def _shape_of(gadget: Gadget) -> _Shape:
    return _Shape(frozenset(gadget.cells), gadget.ports, gadget.stretch and gadget.stretch[0])


def _random_shape(target: _Target, rng: Random) -> _Shape:
    """A box, with ports on its rim that face away from it."""
    reach, arm = target.style.reach, 0 if target.style.counts else 2
    width, height = (reach * rng.randint(2, 8 // reach) for _ in range(2))
    ports = []
    for dx, dy in rng.sample(target.style.headings, target.port_count):
        x, y = (
            {-1: -arm, 0: rng.randint(1, side - 1), 1: side + arm}[way]
            for way, side in ((dx, width), (dy, height))
        )
        ports.append(Port((x, y), (dx, dy)))
    return _Shape(frozenset(product(range(width), range(height))), tuple(ports))


def _mutated(shape: _Shape, style: PortStyle, grain: int, rng: Random) -> _Shape:
    chance, (x, y) = rng.random(), rng.choice(sorted(shape.body))
    if chance < 0.2:
        index = rng.randrange(len(shape.ports))
        (cx, cy), (dx, dy) = shape.ports[index]
        centre = cx + grain * rng.randint(-1, 1), cy + grain * rng.randint(-1, 1)
        if chance < 0.08:
            dx, dy = rng.choice(style.headings)
            centre = (x + 2 * dx + 1) // grain * grain, (y + 2 * dy + 1) // grain * grain
        ports = *shape.ports[:index], Port(centre, (dx, dy)), *shape.ports[index + 1 :]
        return shape._replace(ports=ports)
    if chance < 0.3:
        return _spliced(shape, (x, y), rng.randrange(2), grain * rng.choice((-1, -1, 1)))
    x, y = ((c + rng.randint(-2, 1)) // grain * grain for c in (x, y))
    width, height = (grain * rng.randint(1, 3 if grain == 1 else 2) for _ in range(2))
    block = set(product(range(x, x + width), range(y, y + height)))
    body = shape.body | block if rng.random() < 0.5 else shape.body - block
    return shape._replace(body=body or shape.body)


def _spliced(shape: _Shape, at: Cell, axis: int, change: int) -> _Shape:
    """Take out some rows or columns, or repeat them."""

    def moved(cell: Cell) -> Cell:
        shift = change * (cell[axis] > at[axis])
        return (cell[0], cell[1] + shift) if axis else (cell[0] + shift, cell[1])

    kept = {cell for cell in shape.body if at[axis] < cell[axis] <= at[axis] + change}
    return _Shape(
        frozenset(map(moved, shape.body)) | kept,
        tuple(Port(moved(centre), heading) for centre, heading in shape.ports),
        shape.column and moved((shape.column, at[1]))[0],
    )


def _gadget(shape: _Shape, target: _Target) -> Gadget | None:
    """The picture of a shape, once its ports have room; None if that is no gadget."""
    style = target.style
    cells = dict.fromkeys(shape.body.difference(*(style.square(c, 1) for c, _ in shape.ports)), "#")
    for port in shape.ports:
        cells |= dict.fromkeys(style.surroundings(port) - (style.corner(port) - shape.body), "#")
    for letter, ((x, y), _) in zip(ascii_lowercase, shape.ports, strict=False):
        cells |= dict.fromkeys(product((x - 1, x), (y - 1, y)), letter)
    cells = {cell: cells[cell] for cell in _connected(cells, shape.ports[0].centre)}
    xs, ys = (range(min(values), max(values) + 1) for values in zip(*cells, strict=True))
    rows = tuple("".join(cells.get((x, y), ".") for x in xs) for y in reversed(ys))
    stretch = None
    if shape.column is not None and target.start and target.start.stretch:
        if shape.column not in xs:
            return None
        stretch = shape.column - xs[0], target.start.stretch[1]
    gadget = Gadget(target.name, style, rows, stretch=stretch)
    try:
        gadget.validate()
    except InputError:
        return None
    return gadget if len(gadget.ports) == target.port_count else None


def _connected(cells: Container[Cell], start: Cell) -> set[Cell]:
    found, waiting = {start}, [start]
    for x, y in waiting:
        for cell in (x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1):
            if cell in cells and cell not in found:
                found.add(cell)
                waiting.append(cell)
    return found
