"""What the search is for, and how far a table is from it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import permutations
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

    def nearest(self, excess: Numbers) -> tuple[int, frozenset[Setting]]:
        """The fewest errors that a table has under any reading, and that reading.

        A wanted setting counts by how much it costs over the least, and any other counts 1 if it
        costs the least too.
        """
        errors = np.where(self._is_wanted, excess, excess == 0).sum(axis=1)
        best = errors.argmin()
        return int(errors[best]), self._readings[best]

    @cached_property
    def _readings(self) -> list[frozenset[Setting]]:
        """The wanted settings under each order of the ports, and with the picture transposed."""
        readings: list[frozenset[Setting]] = []
        for order in permutations(range(self.port_count)):
            reordered = ["".join(setting[port] for port in order) for setting in self.wanted]
            readings += frozenset(reordered), frozenset(map(opposite, reordered))
        return list(dict.fromkeys(readings))

    @cached_property
    def _is_wanted(self) -> NDArray[np.bool_]:
        every = settings(self.style, self.port_count)
        return np.array([[setting in reading for setting in every] for reading in self._readings])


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
    return Target(
        gadget.name,
        gadget.style,
        frozenset(setting_of(gadget, state) for state in gadget.intended),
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
