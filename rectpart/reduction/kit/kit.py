"""A kit: one gadget for each role that the assembly calls on."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from itertools import product
from textwrap import shorten

from rectpart.display import Drawable
from rectpart.errors import InputError, located
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import PortStyle, State, opposite

CONNECTORS = "wire", "turn", "inverter"
CLAUSES = "clause", "pair"
PORT_COUNTS = {
    "variable": 1,
    "constant": 1,
    "shifter": 2,
    "split": 3,
    "clause": 3,
    "pair": 2,
    "wire": 2,
    "turn": 2,
    "inverter": 2,
}
"""The roles. A gadget's name is its role."""

LAYOUTS = "bars", "tight"
"""How gadgets are put together. In a tight layout the drawing has the fewest bends, a role may have
several gadgets, and any gadget with a `^` column may stretch to take the place of a shifter."""


@dataclass(frozen=True, repr=False)
class Kit(Drawable):
    """Gadgets with one style of port. Index it by role."""

    name: str
    style: PortStyle
    gadgets: tuple[Gadget, ...]
    is_whole: bool = True
    """If not, these gadgets are changes to the built-in kit of this name."""
    layout: str = "bars"
    """One of `LAYOUTS`."""
    crossover: str = "lichtenstein"
    """One of `sat.crossovers.CROSSOVERS`."""

    def __repr__(self) -> str:
        what = f"{self.name!r:.40}" if self.is_whole else f"of changes to {self.name!r:.40}"
        return f"<Kit {what}: {listed(self.gadgets)}>"

    @property
    def is_tight(self) -> bool:
        return self.layout == "tight"

    def playing(self, *roles: str) -> list[Gadget]:
        return [gadget for gadget in self.gadgets if gadget.name in roles]

    def __getitem__(self, role: str) -> Gadget:
        if not (found := self.playing(role)):
            raise InputError(f"the kit has no gadget named {role}")
        return found[0]

    def validate(self) -> None:
        """Raise `InputError` unless each gadget's intended states suit its role."""
        for gadget in self.gadgets:
            with located(f"gadget {gadget.name}"):
                if gadget.name not in PORT_COUNTS:
                    raise InputError(f"to be used it needs a role: {', '.join(PORT_COUNTS)}")
                if len(gadget.ports) != PORT_COUNTS[gadget.name]:
                    raise InputError(f"it must have {PORT_COUNTS[gadget.name]} ports")
                if not senses(gadget):
                    raise InputError(f"a {gadget.name} cannot have {' '.join(gadget.intended)}")
        for role in "variable", "wire", "split", "shifter", "clause", "constant":
            self[role]


def listed(gadgets: Iterable[Gadget]) -> str:
    """Their names, in one short line."""
    return shorten(
        ", ".join(dict.fromkeys(gadget.name for gadget in gadgets)), 90, placeholder=" …"
    )


@cache
def senses(gadget: Gadget) -> tuple[State, ...]:
    """The ways to read a gadget: in each, the state of every port whose signal is true.

    A clause allows all states but the one with every signal false, and a constant only that one.
    Any other gadget carries one signal, so it allows it to be true or false at all ports at once.
    """
    states = ("".join(state) for state in product("HV", repeat=len(gadget.ports)))
    return tuple(state for state in states if _can_mean_true(gadget, state))


def _can_mean_true(gadget: Gadget, true: State) -> bool:
    false = opposite(true)
    if gadget.name in CLAUSES:
        states = {state for state in gadget.all_states() if "N" not in state}
        return set(gadget.intended) == states - {false}
    if gadget.name == "constant":
        return gadget.intended == (false,)
    if gadget.intended != gadget.allowing((true, false)):
        return False
    # A signal through nodes runs one way, so it must come in at one port or leave by one.
    return gadget.style.counts or any(len(gadget.granted(state)) == 1 for state in (true, false))
