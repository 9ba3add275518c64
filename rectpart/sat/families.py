"""The families of formulas, by name. The same seed gives the same formula."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.errors import InputError
from rectpart.progress import doing
from rectpart.sat import hard_families, planar_families
from rectpart.sat.crossovers import planarised
from rectpart.sat.formula import Formula
from rectpart.sat.planarity import embed, incidences
from rectpart.sat.rewriting import Definitions, exactly_three, shortened, tidied


class Family(NamedTuple):
    answers: tuple[bool | None, ...]
    """Those that can be asked for, the default first. None leaves the answer to chance."""
    usual: int
    largest: int
    clauses_at: Callable[[int], int] | None = None
    """About how many clauses a size gives, where no crossover adds to them."""


class Known(NamedTuple):
    """The answer of a generated formula, and how it is known."""

    satisfiable: bool
    reason: str


FAMILIES = {
    "random": Family((None,), 10, 10**6, lambda clauses: clauses),
    "planted": Family((True,), 10, 10**6, lambda clauses: clauses),
    "unsatisfiable": Family((False,), 10, 10**6, lambda clauses: clauses),
    "twins": Family((False, True), 10, 10**6, lambda clauses: clauses),
    "parity": Family((False, True), 2, 200, lambda side: 24 * (side - 1) ** 2),
    "dominoes": Family((False, True), 2, 200, lambda height: 8 * height**2),
    "pigeonhole": Family((False, True), 2, 10),
    "threshold": Family((None, False, True), 5, 100),
}

_PLANTED = "construction: a planted assignment satisfies every clause"
_DENIED = "construction: one clause denies what a chain of implications forces"
_DRAWN = "CaDiCaL, on the random formula before it was made planar"
_REASONS = {
    ("planted", True): _PLANTED,
    ("unsatisfiable", False): _DENIED,
    ("twins", True): _PLANTED,
    ("twins", False): _DENIED,
    ("parity", True): "construction: the parities add up to even",
    ("parity", False): "construction: the parities add up to odd",
    ("dominoes", True): "construction: dominoes can follow a tour of the board",
    ("dominoes", False): "construction: there are more black squares than white ones",
    ("pigeonhole", True): "construction: there are as many holes as pigeons",
    ("pigeonhole", False): "construction: there are more pigeons than holes",
    ("threshold", True): _DRAWN,
    ("threshold", False): _DRAWN,
}


@dataclass(frozen=True)
class Recipe:
    """The arguments of `generate`, checked."""

    family: str
    size: int
    seed: int = 0
    satisfiable: bool | None = None
    three: bool = False

    def __post_init__(self) -> None:
        if (family := FAMILIES.get(self.family)) is None:
            raise InputError(f"there is no family {self.family!r}; there are {', '.join(FAMILIES)}")
        if self.satisfiable not in (None, *family.answers):
            raise InputError(f"the answer of the family {self.family} cannot be chosen")
        if not 1 <= self.size <= family.largest:
            raise InputError(f"the size must be from 1 to {family.largest:,}, not {self.size}")

    @property
    def command(self) -> str:
        answer = {None: "", True: " --answer yes", False: " --answer no"}[self.satisfiable]
        options = f"--size {self.size} --seed {self.seed}{answer}{' --three' * self.three}"
        return f"rectpart generate {self.family} {options}"

    @property
    def known(self) -> Known | None:
        """None where the answer is left to chance."""
        answer = FAMILIES[self.family].answers[0] if self.satisfiable is None else self.satisfiable
        return None if answer is None else Known(answer, _REASONS[self.family, answer])

    def formula(self, budget: Budget = UNLIMITED) -> Formula:
        doing("generating the formula")
        size, rng = self.size, Random(str(self.seed))
        answer = self.known.satisfiable if self.known else None
        match self.family:
            case "random":
                formula = planar_families.random_formula(size, rng, self.three, budget)
            case "planted":
                formula = planar_families.planted(size, rng, self.three, budget)
            case "parity":
                formula = hard_families.parity(size, rng, bool(answer))
            case "dominoes":
                formula = hard_families.dominoes(size, rng, bool(answer))
            case "pigeonhole":
                formula = _planar(hard_families.pigeonhole(size, bool(answer)), budget)
            case "threshold":
                formula = _planar(hard_families.threshold(size, rng, answer), budget)
            case _:
                formula = planar_families.chain(size, rng, self.three, bool(answer), budget)
        formula = exactly_three(formula) if self.three else formula
        known = [] if answer is None else ["satisfiable" if answer else "unsatisfiable"]
        return Formula(formula.clauses, formula.variable_count, [self.command, *known])


def generate(
    family: str, size: int, seed: int = 0, *, satisfiable: bool | None = None, three: bool = False
) -> Formula:
    """A planar formula, whose comments give the command that makes it again, and its answer.

    `size` counts clauses, but for `parity` the side of the grid, for `dominoes` the height of the
    board, for `pigeonhole` the holes and for `threshold` the variables. With `three`, every clause
    has exactly three distinct variables.

    >>> generate("twins", 20, seed=1, satisfiable=True).comments
    ('rectpart generate twins --size 20 --seed 1 --answer yes', 'satisfiable')
    """
    return Recipe(family, size, seed, satisfiable, three).formula()


def _planar(formula: Formula, budget: Budget) -> Formula:
    new = Definitions(formula.variable_count)
    clauses = tidied(formula.clauses, new)
    if embed(incidences(clauses)) is None:
        clauses, _ = planarised(clauses, new, budget=budget)
    return Formula(shortened(clauses, new))
