"""The families of formulas, by name. The same seed gives the same formula."""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from rectpart.errors import InputError
from rectpart.sat import hard_families, planar_families
from rectpart.sat.crossovers import planarised
from rectpart.sat.formula import Formula
from rectpart.sat.planarity import embed, incidences
from rectpart.sat.rewriting import Definitions, exactly_three, shortened, tidied


class Family(NamedTuple):
    make: Callable[[int, Random, bool, bool | None], Formula]
    """From the size, a source of chance, whether clauses have exactly three, and the answer."""
    answers: tuple[bool | None, ...]
    """Those that can be asked for, the default first. None leaves the answer to chance."""
    largest: int


FAMILIES = {
    "random": Family(
        lambda size, rng, three, _: planar_families.random_formula(size, rng, three), (None,), 10**6
    ),
    "planted": Family(
        lambda size, rng, three, _: planar_families.planted(size, rng, three), (True,), 10**6
    ),
    "unsatisfiable": Family(
        lambda size, rng, three, _: planar_families.chain(size, rng, three, False), (False,), 10**6
    ),
    "twins": Family(
        lambda size, rng, three, yes: planar_families.chain(size, rng, three, bool(yes)),
        (False, True),
        10**6,
    ),
    "parity": Family(
        lambda size, rng, _, yes: hard_families.parity(size, rng, bool(yes)), (False, True), 200
    ),
    "pigeonhole": Family(
        lambda size, _, __, yes: _planar(hard_families.pigeonhole(size, bool(yes))),
        (False, True),
        12,
    ),
    "threshold": Family(
        lambda size, rng, _, yes: _planar(hard_families.threshold(size, rng, yes)),
        (None, False, True),
        100,
    ),
}


def generate(
    family: str,
    size: int,
    seed: int = 0,
    *,
    satisfiable: bool | None = None,
    three: bool = False,
) -> Formula:
    """A planar formula, whose comments give its answer and the command that makes it again.

    `size` counts clauses, but for `parity` the side of the grid, for `pigeonhole` the holes and for
    `threshold` the variables. With `three`, every clause has exactly three distinct variables.
    """
    if family not in FAMILIES:
        raise InputError(f"there is no family {family!r}; choose from {', '.join(FAMILIES)}")
    make, answers, largest = FAMILIES[family]
    answer = answers[0] if satisfiable is None else satisfiable
    if answer not in answers:
        raise InputError(f"the answer of the family {family} cannot be chosen")
    if not 1 <= size <= largest:
        raise InputError(f"the size of the family {family} goes from 1 to {largest:,}, not {size}")
    formula = make(size, Random(str(seed)), three, answer)
    command = f"rectpart generate {family} --size {size} --seed {seed}"
    if satisfiable is not None:
        command += f" --answer {'yes' if satisfiable else 'no'}"
    if three:
        formula, command = exactly_three(formula), f"{command} --three"
    known = [] if answer is None else ["satisfiable" if answer else "unsatisfiable"]
    return Formula(formula.clauses, formula.variable_count, [command, *known])


def _planar(formula: Formula) -> Formula:
    new = Definitions(formula.variable_count)
    clauses = tidied(formula.clauses, new)
    if embed(incidences(clauses)) is None:
        clauses, _ = planarised(clauses, new)
    return Formula(shortened(clauses, new))
