"""Campaigns: many cross-checks, in parallel, logged as they finish so that a rerun resumes."""

import hashlib
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from random import Random
from typing import NamedTuple

from rectpart.api.check import kit_to_use
from rectpart.budget import Budget
from rectpart.display import counted
from rectpart.errors import InputError, LimitReached
from rectpart.formats.files import PathLike, suffix_of
from rectpart.formats.reduction.campaign_log import CaseResult, OtherSettings, Status, open_log
from rectpart.formats.reduction.dimacs import read_formula, write_formula
from rectpart.formats.reduction.kits import KitLike
from rectpart.parallel import run_each
from rectpart.progress import listening, say, track
from rectpart.reduction.assembly.one_sense import with_one_sense
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.text import kit_lines
from rectpart.sat.families import FAMILIES, Recipe
from rectpart.sat.formula import Clause, Formula
from rectpart.sat.planarity import minimal
from rectpart.solver.decision import Engine
from rectpart.verify.crosscheck import CrossCheck, reduce_and_check

Case = tuple[str, Recipe | Formula | InputError]
"""A name, and what to check. Files are read at home, since a worker may be on another machine."""

_MIXED = "unsatisfiable", "random", "twins", "planted", "unsatisfiable", "random"


DEFAULT_LOG = "campaign.jsonl"


@dataclass(frozen=True, repr=False)
class Campaign:
    """The results of a campaign."""

    results: tuple[CaseResult, ...]
    """One for each case asked for, in order, whether from this run or an earlier one."""
    files: tuple[Path, ...] = ()
    """The smallest disagreement, as a formula and as a picture."""
    log: Path | None = None
    """Where the results are kept."""

    def __repr__(self) -> str:
        statuses = ", ".join(f"{count:,} {status}" for status, count in self.tally.most_common())
        return f"<Campaign of {counted(len(self.results), 'case')}: {statuses}>"

    @property
    def tally(self) -> Counter[Status]:
        return Counter(result.status for result in self.results)

    @property
    def agree(self) -> bool:
        """Whether every case was answered, and agreed."""
        return self.tally["agree"] == len(self.results)


class _Trial(NamedTuple):
    """How each formula is cross-checked."""

    kit: Kit
    engine: Engine
    as_in_paper: bool
    time_limit: float | None
    memory_limit: float | None

    def start(self) -> Budget:
        return Budget.start(self.time_limit, self.memory_limit)

    def check(self, formula: Formula, budget: Budget) -> CrossCheck:
        return reduce_and_check(
            formula, self.kit, self.engine, as_in_paper=self.as_in_paper, budget=budget
        )


def campaign(
    source: PathLike = "mixed",
    log: PathLike = DEFAULT_LOG,
    *,
    count: int = 100,
    size: int | None = None,
    seed: int = 0,
    kit: KitLike = "paper",
    engine: Engine = "search",
    as_in_paper: bool = False,
    time_limit: float | None = 60,
    memory_limit: float | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Campaign:
    """Cross-check `count` formulas of a family, or every DIMACS file in a folder.

    "mixed" draws on the random planar families, with up to `size` clauses; at least a third of its
    formulas are unsatisfiable. The limits hold for each case. Those in the log are skipped.
    Where the default log belongs to another kit or engine, one named after these is used.
    """
    Budget.start(time_limit, memory_limit)
    gadgets, cases = kit_to_use(kit), dict(_cases(source, count, size, seed))
    digest = hashlib.sha256("".join(kit_lines(gadgets)).encode()).hexdigest()[:12]
    trial = _Trial(gadgets, engine, as_in_paper, time_limit, memory_limit)
    settings: dict[str, object] = {"kit": f"{gadgets.name} {digest}", "engine": engine}
    if as_in_paper:
        with_one_sense(gadgets)  # A kit that cannot is refused once, and not for each case.
        settings["as_in_paper"] = True
    with ExitStack() as stack:
        try:
            results, add = stack.enter_context(open_log(log := Path(log), settings))
        except OtherSettings:
            if log != Path(DEFAULT_LOG):
                raise
            log = Path(f"campaign-{digest[:8]}-{engine}{'-as-in-paper' * as_in_paper}.jsonl")
            say(f"{DEFAULT_LOG} is another campaign's, so this one's log is {log}")
            results, add = stack.enter_context(open_log(log, settings))
        if waiting := [case for case in cases.items() if case[0] not in results]:
            work = partial(_run, trial)
            finished = run_each(work, waiting, jobs=jobs, scheduler=scheduler, patience=time_limit)
            for _, result in track(finished, "cross-checking", len(waiting)):
                add(result)
    ordered = tuple(results[name] for name in cases)
    shrunk = [result.shrunk for result in ordered if result.shrunk is not None]
    if not shrunk:
        return Campaign(ordered, (), log)
    smallest = min(shrunk, key=len)
    return Campaign(ordered, _exhibit(Formula(smallest), trial, log), log)


def _cases(source: PathLike, count: int, size: int | None, seed: int) -> Iterator[Case]:
    if source == "mixed" or source in FAMILIES:
        if count < 1:
            raise InputError(f"the number of cases must be at least 1, not {count}")
        for number in range(seed, seed + count):
            yield (recipe := _recipe(str(source), size, number)).command, recipe
        return
    if not Path(source).is_dir():
        raise InputError(f"{source}: this is no folder, nor one of mixed, {', '.join(FAMILIES)}")
    files = [path for path in Path(source).rglob("*") if suffix_of(path) in (".cnf", ".dimacs")]
    if not files:
        raise InputError(f"{source}: there is no .cnf file in it")
    for path in sorted(files):
        name = path.relative_to(source).as_posix()
        try:
            formula = read_formula(path)
        except InputError as error:
            yield name, error
        else:  # A file that has changed is a new case.
            digest = hashlib.sha256(repr(formula.clauses).encode()).hexdigest()[:8]
            yield f"{name} {digest}", formula


def mixed_recipe(most_clauses: int, number: int) -> Recipe:
    rng, family = Random(str(number)), _MIXED[number % len(_MIXED)]
    size = rng.randint(3, max(most_clauses, 3))
    answer = number % 4 == 0 if family == "twins" else None
    return Recipe(family, size, number, answer, three=size >= 8 and rng.random() < 0.5)


def _recipe(family: str, size: int | None, number: int) -> Recipe:
    if family == "mixed":
        return mixed_recipe(12 if size is None else size, number)
    answers = FAMILIES[family].answers
    answer = answers[number % len(answers)] if answers[1:] else None
    return Recipe(family, FAMILIES[family].usual if size is None else size, number, answer)


def _run(trial: _Trial, case: Case) -> CaseResult:
    began = time.monotonic()
    with listening(None):
        result = _judge(trial, *case)
    return replace(result, seconds=round(time.monotonic() - began, 3))


def _judge(trial: _Trial, name: str, given: Recipe | Formula | InputError) -> CaseResult:
    def disagrees(clauses: list[Clause]) -> bool:
        try:
            return not trial.check(Formula(clauses), trial.start()).agree
        except LimitReached:
            return False

    try:
        if isinstance(given, InputError):
            raise given
        budget = trial.start()
        formula = given.formula(budget) if isinstance(given, Recipe) else given
        found = trial.check(formula, budget)
    except InputError as error:
        return CaseResult(name, "bad input", reason=str(error))
    except (LimitReached, MemoryError) as error:
        return CaseResult(name, "unknown", reason=str(error) or "memory ran out")
    vertices = found.reduction.instance.polygon.vertex_count if found.reduction else None
    result = CaseResult(name, "agree", found.satisfiable, found.th, vertices)
    if found.agree:
        return result
    shrunk = tuple(minimal(formula.clauses, disagrees))
    return replace(result, status="disagree", reason=str(found.faults[0]), shrunk=shrunk)


def _exhibit(formula: Formula, trial: _Trial, log: Path) -> tuple[Path, ...]:
    """Write a disagreement beside the log, and draw it if it has a polygon."""
    from rectpart.api.draw import draw

    found = trial.check(formula, Budget())
    text, picture = (log.with_name(f"{log.stem}-disagreement{end}") for end in (".cnf", ".svg"))
    write_formula(text, Formula(formula.clauses, comments=map(str, found.faults)))
    if found.reduction is None:
        return (text,)
    draw(found, picture)
    return text, picture
