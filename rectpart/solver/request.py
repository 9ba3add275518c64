"""What can be asked of the solvers. Whatever none of them can answer exactly is refused."""

from collections.abc import Sequence
from dataclasses import dataclass

from rectpart.budget import Budget
from rectpart.errors import InputError, check_choice
from rectpart.geometry.numbers import Number, spell
from rectpart.geometry.polygon import Polygon
from rectpart.solver.solution import Algorithm, Cuts, Objective

_ABILITIES = {
    "cubic": {"ink", "thick", "count", "slivers", "a least side", "anchored cuts"},
    "lingas": {"ink", "count", "slivers", "a least side"},
    "orourke-tewari": {"thick", "count", "slivers", "a least side", "anchored cuts"},
    "matching": {"count", "holes"},
    "milp": {"ink", "thick", "count", "slivers", "a least side", "holes", "point holes"},
    "search": {"ink", "thick", "count", "a least side", "holes"},
    "staircase": {"ink", "point holes"},
    "guillotine": {"ink", "point holes"},
}


@dataclass(frozen=True)
class Request:
    """The options of `partition`, with exact lengths. Bad ones raise `InputError` at once."""

    objective: Objective = "ink"
    cuts: Cuts = "vertex"
    min_side: Number = 0
    sliver: Number | None = None
    algorithm: Algorithm = "auto"
    time_limit: float | None = None
    memory_limit: float | None = None

    def __post_init__(self) -> None:
        Budget.start(self.time_limit, self.memory_limit)
        check_choice(self.objective, Objective)
        check_choice(self.cuts, Cuts)
        check_choice(self.algorithm, Algorithm)
        if self.min_side < 0:
            side = spell(self.min_side)
            raise InputError(f"the least side must not be negative, and it is {side}")
        if self.sliver is not None and self.sliver <= 0:
            raise InputError(f"the sliver size must be positive, and it is {spell(self.sliver)}")
        if self.objective == "slivers" and self.sliver is None:
            raise InputError(
                "the objective slivers needs the length below which a side makes a sliver: "
                "--sliver D, or sliver=D in Python"
            )
        if self.objective == "slivers" and self.cuts == "anchored":
            raise InputError("the fewest slivers are solved for vertex cuts only")

    def check_solvable(self, parts: Sequence[Polygon]) -> None:
        """Refuse what no solver can do with these pieces, or what the chosen one cannot."""
        holes = any(piece.holes for piece in parts)
        points = any(piece.points for piece in parts)
        anchored = self.cuts == "anchored"
        # With no bound on the width, the best partition by vertex cuts is the best of all.
        anchors_matter = anchored and (self.objective == "thick" or self.min_side > 0)
        if points and (self.objective != "ink" or self.min_side or anchored):
            raise InputError(
                "with point holes the only objective is ink, with no least side or anchors"
            )
        if anchors_matter and holes:
            raise InputError(
                "anchored cuts are solved only without holes; vertex cuts are, with them"
            )
        if anchors_matter and self.objective == "ink":
            raise InputError("the least ink with a least side is solved for vertex cuts only")
        if self.algorithm == "auto":
            return
        needs = {
            self.objective: True,
            "a least side": self.min_side > 0,
            "anchored cuts": anchors_matter,
            "holes": holes,
            "point holes": points,
        }
        for need, is_needed in needs.items():
            if is_needed and need not in _ABILITIES[self.algorithm]:
                raise InputError(f"the algorithm {self.algorithm} does not do {need}")
        if self.algorithm in ("staircase", "guillotine") and not points:
            raise InputError(f"the algorithm {self.algorithm} is for a rectangle with point holes")
