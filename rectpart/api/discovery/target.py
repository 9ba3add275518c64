"""What the search is for, and how far a table is from it."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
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
        readings = _readings(self.style, _ranks(ports))
        as_read = excess[readings]
        errors = np.where(self._is_wanted, as_read, as_read == 0).sum(axis=1)
        best, every = errors.argmin(), settings(self.style, self.port_count)
        return int(errors[best]), frozenset(every[i] for i in readings[best, self._is_wanted])

    @cached_property
    def _is_wanted(self) -> NDArray[np.bool_]:
        return np.array([each in self.wanted for each in settings(self.style, self.port_count)])


def kind_of(excess: Numbers, style: PortStyle, ports: tuple[Port, ...]) -> bytes:
    """The same for two tables exactly when they differ only in how they are read."""
    as_read = excess.astype(np.uint8)[_readings(style, _ranks(ports))]
    return min(map(bytes, as_read))


@lru_cache(maxsize=4096)
def _ranks(ports: tuple[Port, ...]) -> tuple[int, ...]:
    """The place of each port, going once around the middle of them all."""
    xs, ys = zip(*(port.centre for port in ports), strict=True)
    count = len(ports)
    angles = [atan2(count * y - sum(ys), count * x - sum(xs)) for x, y in zip(xs, ys, strict=True)]
    around = sorted(range(count), key=angles.__getitem__)
    return tuple(map(around.index, range(count)))


@cache
def _readings(style: PortStyle, ranks: tuple[int, ...]) -> Numbers:
    """The ways to read a table: from each port onwards, either way round, H and V swapped or not.

    Each is a row that gives, for each setting as it is read, the number of the shape's own setting.
    """
    count = len(ranks)
    every = settings(style, count)
    number_of = {setting: number for number, setting in enumerate(every)}
    readings = []
    for first, way in product(range(count), (1, -1)):
        order = [(first + way * rank) % count for rank in ranks]
        reordered = ["".join(setting[port] for port in order) for setting in every]
        readings.append([number_of[setting] for setting in reordered])
        readings.append([number_of[opposite(setting)] for setting in reordered])
    return np.array(readings)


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
