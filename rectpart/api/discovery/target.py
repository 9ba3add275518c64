"""What the search is for, and how far a table is from it."""

from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product
from math import atan2
from string import ascii_lowercase

import numpy as np
from numpy.typing import NDArray

from rectpart.api.discovery.estimates import GRANTED, WITHHELD, Setting, settings
from rectpart.api.discovery.tilings import NONE, Numbers
from rectpart.errors import InputError
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import Port, PortStyle, State, alignment, opposite
from rectpart.reduction.kit.text import parse_needs, parse_states

MAX_PORTS = 4

_WORST = 3
"""Half-cuts beyond which a state is no more wrong."""


@dataclass(frozen=True)
class Target:
    name: str
    style: PortStyle
    wanted: frozenset[Setting]
    """With the ports in their order around the gadget. A crossing depends on that."""
    alignment: int | None = None
    """That of the two ports, if it is the gadget's point: a turn must turn."""
    mark: str | None = None
    """For a gadget that stretches, the mark that one of its columns must bear."""

    @cached_property
    def port_count(self) -> int:
        return len(min(self.wanted))

    def suits(self, ports: tuple[Port, ...]) -> bool:
        if self.alignment is None:
            return True
        one, other = ports
        return alignment(one.heading, other.heading) == self.alignment

    def nearest(self, excess: Numbers, ports: tuple[Port, ...]) -> tuple[int, frozenset[Setting]]:
        """The fewest errors that a table has under any reading, and that reading.

        A wanted setting counts by how much it costs over the least, and any other counts 1 if it
        costs the least too.
        """
        readings, is_wanted = _readings(self, _ranks(ports))
        errors = np.where(is_wanted, excess, excess == 0).sum(axis=1)
        best = errors.argmin()
        return int(errors[best]), readings[best]


def _ranks(ports: tuple[Port, ...]) -> tuple[int, ...]:
    """The place of each port, going once around the middle of them all."""
    xs, ys = zip(*(port.centre for port in ports), strict=True)
    count = len(ports)
    angles = [atan2(count * y - sum(ys), count * x - sum(xs)) for x, y in zip(xs, ys, strict=True)]
    around = sorted(range(count), key=angles.__getitem__)
    return tuple(map(around.index, range(count)))


@cache
def _readings(
    target: Target, ranks: tuple[int, ...]
) -> tuple[list[frozenset[Setting]], NDArray[np.bool_]]:
    """The wanted settings from each port onwards, either way round, and with H and V swapped.

    They come as sets, and as a row each that tells which of all settings are in the set.
    """
    count = target.port_count
    readings: list[frozenset[Setting]] = []
    for first, way in product(range(count), (1, -1)):
        order = [(first + way * rank) % count for rank in ranks]
        reordered = ["".join(setting[port] for port in order) for setting in target.wanted]
        readings += frozenset(reordered), frozenset(map(opposite, reordered))
    readings = list(dict.fromkeys(readings))
    every = settings(target.style, count)
    return readings, np.array([[setting in reading for setting in every] for reading in readings])


def excess_of(costs: Numbers) -> Numbers:
    """How much each setting costs over the least, as far as that matters."""
    least = min(costs.min(), NONE // 2)
    excess: Numbers = np.minimum(costs - least, _WORST)
    return excess


def setting_of(gadget: Gadget, state: State) -> Setting:
    if gadget.style.counts:
        return state
    granted = gadget.granted(state)
    return "".join(GRANTED if letter in granted else WITHHELD for letter in gadget.letters)


def like(gadget: Gadget) -> Target:
    """The same table, in a gadget that can take this one's place."""
    headings = [port.heading for port in gadget.ports]
    keeps_angle = gadget.style.counts and gadget.name in ("wire", "turn") and len(headings) == 2
    ranks = _ranks(gadget.ports)
    around = sorted(range(len(ranks)), key=ranks.__getitem__)
    wanted = (setting_of(gadget, state) for state in gadget.intended)
    return Target(
        gadget.name,
        gadget.style,
        frozenset("".join(setting[port] for port in around) for setting in wanted),
        alignment(*headings) if keeps_angle else None,
        gadget.stretch.mark if gadget.stretch else None,
    )


def with_table(name: str, style: PortStyle, table: str) -> Target:
    """`table` is as in a kit's text: "HH VV" between chords, "a or bc" between nodes."""
    if style.counts:
        states = parse_states(table)
        _check_port_count(len(states[0]))
        return Target(name, style, frozenset(states))
    needs = [[ascii_lowercase.index(letter) for letter in need] for need in parse_needs(table)]
    port_count = 1 + max((port for need in needs for port in need), default=0)
    _check_port_count(port_count)
    wanted = (
        setting
        for setting in settings(style, port_count)
        if any(all(setting[port] == GRANTED for port in need) for need in needs)
    )
    return Target(name, style, frozenset(wanted))


def _check_port_count(count: int) -> None:
    if count > MAX_PORTS:
        raise InputError(f"the search is for gadgets of at most {MAX_PORTS} ports")
