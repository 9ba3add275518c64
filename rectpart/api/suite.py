"""A graded benchmark set: for each family, yes and no twins from trivial to out of reach."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from rectpart.api.generate import NamedKit, named_kit, write_instance_of
from rectpart.budget import Budget
from rectpart.display import counted
from rectpart.errors import InputError, check_choice
from rectpart.formats.files import PathLike, check_writable
from rectpart.formats.reduction.kits import KitLike
from rectpart.formats.reduction.manifest import MANIFEST, SuiteEntry, write_manifest
from rectpart.formats.reduction.models import SUFFIXES, ModelFormat
from rectpart.parallel import run_each
from rectpart.progress import track
from rectpart.sat.families import Recipe

GRADES = "trivial", "easy", "medium", "hard", "open"
"""docs/benchmarks.md says which solvers decide each grade, and benchmarks/suite.py measures it."""

LADDERS = {
    "twins": {3: "trivial", 10: "trivial", 30: "easy", 300: "medium", 3000: "medium"},
    "parity": {2: "easy", 4: "medium", 8: "medium"},
    "dominoes": {
        **{2: "trivial", 3: "easy", 5: "easy", 6: "medium", 7: "medium", 8: "hard"},
        **dict.fromkeys((12, 16, 24, 32, 48), "open"),
    },
}
"""For each family, its sizes and their grades."""


@dataclass(frozen=True, repr=False)
class Suite:
    """The files that `suite` wrote, from the easiest to the hardest."""

    folder: Path
    entries: tuple[SuiteEntry, ...]

    @property
    def manifest(self) -> Path:
        return self.folder / MANIFEST

    def __repr__(self) -> str:
        return f"<Suite of {counted(len(self.entries), 'instance')} in {str(self.folder)!r}>"


def suite(
    folder: PathLike,
    kind: ModelFormat = "instance",
    *,
    kit: KitLike = "compact",
    seed: int = 0,
    families: str | Iterable[str] = (),
    up_to: str = "open",
    jobs: int | None = 1,
) -> Suite:
    """Write graded instances, each as a yes and as a no, and ``manifest.csv``.

    `families` chooses among them, and `up_to` is the hardest grade to write. The same arguments
    give the same bytes. `jobs` is the number of processes, or None for all cores.
    """
    check_choice(kind, ModelFormat)
    check_writable(Path(folder, MANIFEST))
    recipes = _recipes([families] if isinstance(families, str) else list(families), up_to, seed)
    if not (named := named_kit(kit)).is_sound:
        raise InputError(f"{named.name}: a gadget is not valid, so the answers would not be known")
    write = partial(_write, Path(folder), kind, named)
    hardest_first = run_each(write, reversed(recipes), jobs=jobs)
    entries = dict(track(hardest_first, "writing instances", len(recipes)))
    written = Suite(Path(folder), tuple(entries[recipe] for recipe in recipes))
    write_manifest(written.manifest, written.entries)
    return written


def _recipes(families: list[str], up_to: str, seed: int) -> list[Recipe]:
    if up_to not in GRADES:
        raise InputError(f"there is no grade {up_to!r}; there are {', '.join(GRADES)}")
    if unknown := [family for family in families if family not in LADDERS]:
        raise InputError(f"the suite has no family {unknown[0]!r}; it has {', '.join(LADDERS)}")
    recipes = [
        Recipe(family, size, seed, answer)
        for wanted in GRADES[: GRADES.index(up_to) + 1]
        for family, ladder in LADDERS.items()
        if family in families or not families
        for size, grade in ladder.items()
        if grade == wanted
        for answer in (True, False)
    ]
    if not recipes:
        raise InputError(f"those families have no instance of a grade up to {up_to}")
    return recipes


def _write(folder: Path, kind: ModelFormat, kit: NamedKit, recipe: Recipe) -> SuiteEntry:
    answer = "yes" if recipe.satisfiable else "no"
    suffix = next((suffix for suffix in SUFFIXES if SUFFIXES[suffix] == kind), ".json")
    path = folder / f"{recipe.family}-{recipe.size:04}-{answer}{suffix}"
    instance, command = write_instance_of(path, recipe, kind, kit, Budget())
    assert recipe.known
    return SuiteEntry(
        file=path.name,
        family=recipe.family,
        size=recipe.size,
        answer=answer,
        vertices=instance.polygon.vertex_count,
        holes=len(instance.polygon.holes),
        k=instance.k,
        grade=LADDERS[recipe.family][recipe.size],
        known_by=recipe.known.reason,
        command=command,
        sha256=hashlib.sha256(path.read_bytes()).hexdigest(),
    )
