"""Generated files: each says how to make it again and, where that is known, what its answer is."""

import shlex
from dataclasses import replace
from pathlib import Path
from typing import Literal, NamedTuple

from rectpart.api.check import assembling, kit_to_use
from rectpart.budget import Budget
from rectpart.errors import InputError
from rectpart.formats.files import PathLike, suffix_of
from rectpart.formats.reduction.dimacs import write_formula
from rectpart.formats.reduction.kits import KitLike
from rectpart.formats.reduction.models import ModelFormat, export, kind_of
from rectpart.geometry.families import generate_polygon
from rectpart.geometry.partition import Instance
from rectpart.progress import doing
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.text import BUILT_IN
from rectpart.reduction.reduce import MAX_VERTICES, build
from rectpart.sat.families import FAMILIES, Recipe
from rectpart.sat.formula import Formula
from rectpart.verify.gadgets import is_valid

FileKind = Literal["formula", ModelFormat]

_PILOT_CLAUSES = 1000
_PILOT_MARGIN = 0.97
"""A pilot's vertices a clause are within a percent or two of those of a larger formula."""


def write_shape(path: PathLike, family: str, size: int, seed: int) -> None:
    command = f"rectpart generate {family} --size {size} --seed {seed}"
    export(path, Instance(generate_polygon(family, size, seed)), "instance", command=command)


def kind_to_write(path: PathLike) -> FileKind:
    return kind_of(path) if suffix_of(path) in (".json", ".wcnf", ".mps") else "formula"


class NamedKit(NamedTuple):
    gadgets: Kit
    name: str
    """What a recorded command calls it."""
    is_sound: bool
    """The polygon has the formula's answer only if every gadget has its intended table."""


def named_kit(kit: KitLike) -> NamedKit:
    gadgets = kit_to_use(kit)
    name = kit.name if isinstance(kit, Kit) else Path(kit).name
    return NamedKit(gadgets, name, kit in BUILT_IN or all(map(is_valid, gadgets.gadgets)))


def write_generated(
    path: PathLike, recipe: Recipe, kind: FileKind, kit: KitLike, budget: Budget
) -> None:
    if kind != "formula":
        write_instance_of(path, recipe, kind, named_kit(kit), budget)
        return
    formula = recipe.formula(budget)
    reasons = [f"known by {recipe.known.reason}"] if recipe.known else []
    comments = *formula.comments, *reasons
    write_formula(path, Formula(formula.clauses, formula.variable_count, comments))


def write_instance_of(
    path: PathLike, recipe: Recipe, kind: ModelFormat, kit: NamedKit, budget: Budget
) -> tuple[Instance, str]:
    """The instance that was written, and the command that writes it again."""
    _refuse_if_too_large(recipe, kit.gadgets, budget)
    instance = _instance(recipe, kit.gadgets, budget)
    command = f"{recipe.command} --kit {shlex.quote(kit.name)} --as {kind}"
    doing("writing the file")
    export(path, instance, kind, command=command, known=recipe.known if kit.is_sound else None)
    return instance, command


def _instance(recipe: Recipe, kit: Kit, budget: Budget) -> Instance:
    with assembling():
        return build(recipe.formula(budget), kit, budget=budget).instance


def _refuse_if_too_large(recipe: Recipe, kit: Kit, budget: Budget) -> None:
    """Scale up a small formula of the family. The vertices a clause only grow with the size."""
    clauses_at = FAMILIES[recipe.family].clauses_at
    if clauses_at is None or clauses_at(recipe.size) < 10 * _PILOT_CLAUSES:
        return
    small = next(size for size in range(1, recipe.size) if clauses_at(size) >= _PILOT_CLAUSES)
    pilot = _instance(replace(recipe, size=small), kit, budget).polygon.vertex_count
    estimate = pilot * clauses_at(recipe.size) // clauses_at(small)
    if estimate * _PILOT_MARGIN > MAX_VERTICES:
        raise InputError(
            f"the polygon would have an estimated {round(estimate, -4):,} vertices, "
            f"and the limit is {MAX_VERTICES:,}"
        )
