"""Search for a gadget with a given table, or for a smaller one with the same.

Trials are independent and numbered, and the result depends on the seed alone, not on how many run
at once.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from rectpart.api.discovery.target import MAX_PORTS, Target, like, with_table
from rectpart.api.discovery.trial import ROUNDS, size, trial
from rectpart.budget import Budget
from rectpart.display import counted
from rectpart.errors import InputError, LimitReached
from rectpart.formats.reduction.kits import KitLike, read_gadgets
from rectpart.parallel import run_each
from rectpart.progress import track
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.kit import Kit
from rectpart.verify.gadgets import is_valid


def discover(
    name: str,
    kit: KitLike = "paper",
    *,
    table: str | None = None,
    shrink: bool = False,
    seed: int = 0,
    trials: int | None = None,
    rounds: int = ROUNDS,
    jobs: int | None = None,
    time_limit: float | None = None,
) -> Kit:
    """A gadget whose table is valid, as a change to the kit.

    Its table is that of the kit's gadget of this name, unless `table` gives one: "HH VV" between
    chords, "a or bc" between nodes. Ports keep their order around the gadget, but may get other
    letters; a wire stays straight, and a turn turns. The search starts from nothing and ends at the
    first success; with `shrink` it starts from the kit's gadget and gives the smallest of all
    trials. A trial has so many `rounds`, and a rare table wants few trials of many rounds. Running
    out of trials or time raises `LimitReached`.
    """
    budget, gadgets = Budget.start(time_limit), read_gadgets(kit)
    target = _target(name, gadgets, table, shrink)
    for what, number in ("trials", trials), ("rounds", rounds):
        if number is not None and number < 1:
            raise InputError(f"the number of {what} must be at least 1, not {number}")
    trials = trials or (16 if shrink else 2000)
    start = gadgets[name] if shrink else None
    run_trial = partial(trial, target, start, rounds, seed, budget)
    outcomes = run_each(run_trial, range(trials), jobs=jobs)
    found = filter(None, _in_order(track(outcomes, "trials", trials)))
    best = min([start, *found], key=size) if start else next(found, None)
    if best is None:
        effort = f"{counted(trials, 'trial')} of {counted(rounds, 'round')}"
        raise LimitReached(f"no such gadget turned up in {effort}")
    return replace(gadgets, gadgets=(best,), is_whole=False)


def _target(name: str, kit: Kit, table: str | None, shrink: bool) -> Target:
    if table is not None:
        if shrink:
            raise InputError("shrinking keeps the gadget's own table")
        return with_table(name, kit.style, table)
    gadget = kit[name]
    if shrink and not is_valid(gadget):
        raise InputError(f"the table of gadget {name} is not the intended one")
    if not shrink and len(gadget.ports) > MAX_PORTS:
        raise InputError(f"a gadget of over {MAX_PORTS} ports can be shrunk, but not found anew")
    return like(gadget)


def _in_order(outcomes: Iterable[tuple[int, Gadget | None]]) -> Iterator[Gadget | None]:
    """The results of the trials by their numbers, each as soon as those before it are in."""
    waiting, due = {}, 0
    for number, result in outcomes:
        waiting[number] = result
        while due in waiting:
            yield waiting.pop(due)
            due += 1
