"""Judging the partitions in a gadget's certificate. `claims` and `drat` judge the rest."""

from dataclasses import dataclass

from rectpart.display import counted
from rectpart.errors import InputError
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.rays import HORIZONTAL, VERTICAL, Segment
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import DELTA, State
from rectpart.reduction.witness import wall_finder
from rectpart.verify.checker import Verdict, verify_partition
from rectpart.verify.gadgets import cost_of


@dataclass(frozen=True, repr=False)
class Recheck(Verdict):
    """The verdict on a certificate, and what has been established, a sentence each."""

    proven: tuple[str, ...] = ()

    def __repr__(self) -> str:
        verdict = "valid" if self.valid else f"invalid: {self.reason}"
        return f"<Recheck: {counted(len(self.proven), 'claim')} proven, {verdict}>"


def check_state(gadget: Gadget, state: State, partition: Partition, minimum: int) -> None:
    """Raise `InputError` unless the partition puts the gadget in this state, at this cost."""
    if not (verdict := verify_partition(Instance(gadget.region(state), DELTA), partition)):
        raise InputError(str(verdict.reason))
    if (cost := cost_of(gadget, state, partition)) != minimum:
        raise InputError(f"its partition costs {cost}, not {minimum}")
    if not gadget.style.counts:
        return  # The state of a node is in the region already.
    is_drawn = wall_finder(partition)
    for port, wanted in zip(gadget.ports, state, strict=True):
        x, y = port.centre
        chords = {
            "H": Segment(HORIZONTAL, y, x - 2, x + 2),
            "V": Segment(VERTICAL, x, y - 2, y + 2),
        }
        if [name for name, chord in chords.items() if is_drawn(chord)] != [wanted]:
            raise InputError(f"the port at {(x, y)} is not in state {wanted}")
