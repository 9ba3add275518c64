"""What certificates refute: formulas that are built from a shape, by no solver.

Each is satisfiable if the claim is false. So a refutation of it proves the claim.
"""

from rectpart.geometry.partition import Instance
from rectpart.reduction.kit.gadget import Gadget
from rectpart.reduction.kit.ports import DELTA
from rectpart.reduction.kit.tables import port_chords
from rectpart.sat.counting import Encoding, Group, refutation
from rectpart.solver.lattice import cover
from rectpart.solver.rays.cnf import encode
from rectpart.solver.rays.model import whole_model


def gadget_is_sound(gadget: Gadget, minimum: int) -> Encoding:
    """No state does better than the intended ones, and no other state does as well."""
    return _nothing_cheaper(gadget, minimum) if gadget.style.counts else _nothing_else(gadget)


def _nothing_cheaper(gadget: Gadget, minimum: int) -> Encoding:
    """A partition that costs at most `minimum`, after a surcharge of 1 if its state is intended."""
    _, model = whole_model(gadget.polygon, DELTA)
    encoding, costly, floor = encode(model)
    chords = port_chords(gadget, model)
    # The picture pays 2 for a port's chord, of which the neighbour owes 1; at N it owes nothing.
    for horizontal, vertical in chords:
        costly.append(neither := encoding.fresh())
        encoding.clauses.append((horizontal, vertical, neither))
    costly.append(intended := encoding.fresh())
    for state in gadget.intended:
        drawn = (pair[s == "V"] for pair, s in zip(chords, state, strict=True))
        encoding.clauses.append((*(-chord for chord in drawn), intended))
    encoding.at_most(costly, minimum - floor + len(chords))
    return encoding


def _nothing_else(gadget: Gadget) -> Encoding:
    """A partition by any cuts, of the gadget with a set of its nodes that is not intended."""
    encoding = Encoding(0)
    granted = {letter: encoding.fresh() for letter in gadget.letters}
    nodes = {cell: granted[mark] for cell, mark in gadget.cells.items() if mark in granted}
    cover(encoding, gadget.cells, DELTA, nodes)
    for own in map(gadget.granted, gadget.intended):
        encoding.clauses.append(tuple(-v if letter in own else v for letter, v in granted.items()))
    return encoding


def answer_is_no(instance: Instance, groups: list[Group]) -> Encoding:
    """TH is false. The groups only make the proof short: no choice of them can make it wrong."""
    outline, model = whole_model(instance.polygon, instance.delta)
    if instance.k is None:
        return Encoding(model.variable_count, model.clauses)
    encoding, costly, floor = encode(model)
    refutation(encoding, costly, outline.half_cuts(instance.k) - floor, groups)
    return encoding
