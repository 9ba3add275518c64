"""From a drawing with crossings to a planar formula.

The crossings cut a variable's tree of wires into pieces. One piece is the variable itself, the
others get copies of it, and a crossover ties together the four pieces around each crossing.
"""

from collections import defaultdict
from typing import NamedTuple

from rectpart.sat.crossover_clauses import Crossover, Passage
from rectpart.sat.formula import Clause
from rectpart.sat.rewriting import Definitions


class Piece(NamedTuple):
    variable: int
    number: int


class Pieces(NamedTuple):
    """The pieces around each clause and each crossing, clockwise."""

    at_clauses: list[list[Piece]]
    at_crossings: list[list[Piece]]

    @property
    def crossings(self) -> int:
        return len(self.at_crossings)


class _Feed(NamedTuple):
    """How a piece is served, when it and all beyond it are used with one sign."""

    source: Piece
    sign: int


def with_crossovers(
    clauses: list[Clause], drawing: Pieces, crossover: Crossover, new: Definitions
) -> list[Clause]:
    feeds = _feeds(clauses, drawing) if crossover.spots_one_way_wires else {}
    copy = _copies(drawing, feeds, new)

    def passage(one: Piece, other: Piece) -> Passage:
        for source, fed in (one, other), (other, one):
            if fed in feeds and feeds[fed].source == source:
                sign = feeds[fed].sign
                return Passage(sign * copy[source], sign * copy[fed], is_one_way=True)
        return Passage(copy[one], copy[other])

    planar = []
    for clause, around in zip(clauses, drawing.at_clauses, strict=True):
        nearby = {piece.variable: copy[piece] for piece in around}
        planar.append(tuple(nearby[x] if x > 0 else -nearby[-x] for x in clause))
    for a1, b1, a2, b2 in drawing.at_crossings:
        planar += crossover.clauses(passage(a1, a2), passage(b1, b2), new)
    return planar


def _copies(drawing: Pieces, feeds: dict[Piece, _Feed], new: Definitions) -> dict[Piece, int]:
    """The variable of each piece. The first piece that no one-way wire feeds keeps the original."""
    copy, kept = {}, set()
    for around in *drawing.at_clauses, *drawing.at_crossings:
        for piece in around:
            if piece in copy:
                continue
            if piece.variable in kept or piece in feeds:
                copy[piece] = new.add(((piece.variable,),))
            else:
                copy[piece] = piece.variable
                kept.add(piece.variable)
    return copy


def _feeds(clauses: list[Clause], drawing: Pieces) -> dict[Piece, _Feed]:
    """Peel each variable's tree from its leaves, for as long as a leaf serves only one sign."""
    signs: defaultdict[Piece, set[int]] = defaultdict(set)
    for clause, around in zip(clauses, drawing.at_clauses, strict=True):
        for piece in around:
            signs[piece].add(1 if piece.variable in clause else -1)
    neighbours: defaultdict[Piece, list[Piece]] = defaultdict(list)
    for around in drawing.at_crossings:
        for index, piece in enumerate(around):
            neighbours[piece].append(around[index - 2])

    feeds, waiting = {}, list(neighbours)
    for piece in waiting:
        if len(neighbours[piece]) == 1 and len(signs[piece]) == 1:
            source, (sign,) = neighbours[piece].pop(), signs[piece]
            feeds[piece] = _Feed(source, sign)
            neighbours[source].remove(piece)
            signs[source].add(sign)
            waiting.append(source)
    return feeds
