"""A formula drawn in the plane with crossings, in which a clause can be lifted and put back.

A variable is a tree of wires rather than a point, so a clause may tap it anywhere. That takes far
fewer crossings than drawing the incidence graph.
"""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from random import Random

from rectpart.sat.planarity import Embedding


class Node(Enum):
    CLAUSE = auto()
    JUNCTION = auto()
    CROSSING = auto()


class End:
    """One end of a wire. It stands also for the corner just before it, and that corner's face."""

    __slots__ = "after", "before", "node", "twin", "variable"

    def __init__(self, variable: int, node: Node) -> None:
        self.variable, self.node = variable, node
        self.twin = self.before = self.after = self

    def around(self) -> list["End"]:
        """The ends at this node, clockwise."""
        ends = [self]
        while ends[-1].after is not self:
            ends.append(ends[-1].after)
        return ends

    def join(self, other: "End") -> None:
        self.twin, other.twin = other, self

    def put_before(self, other: "End") -> None:
        self.before, self.after = other.before, other
        other.before.after = self
        other.before = self

    def take_out(self) -> None:
        self.before.after, self.after.before = self.after, self.before
        self.before = self.after = self


class PlanarMap:
    """The map stays connected: a clause that holds it together must not be lifted."""

    def __init__(self, embedding: Embedding) -> None:
        self.clauses: dict[int, list[End]] = {}
        """By node of the incidence graph."""
        self.crossings = 0
        ends = {}
        for node, neighbours in embedding.items():
            kind = Node.CLAUSE if node < 0 else Node.JUNCTION
            for other in neighbours:
                ends[node, other] = end = End(max(node, other), kind)
                if other != neighbours[0]:
                    end.put_before(ends[node, neighbours[0]])
                end.join(ends.get((other, node), end))
            if node < 0:
                self.clauses[node] = [ends[node, other] for other in neighbours]
        for node, neighbours in embedding.items():
            if node > 0:
                _smooth(ends[node, neighbours[0]])

    def ends(self) -> list[End]:
        return [end for face in self._faces() for end in face]

    def _faces(self) -> Iterator[list[End]]:
        return _flood(next(iter(self.clauses.values())))

    def lift(self, clause: int) -> None:
        """Remove a clause, and the wires that serve it alone."""
        for end in self.clauses.pop(clause):
            end.take_out()
            while (far := end.twin).node is Node.CROSSING:
                _, side, end, _ = far.around()
                far.take_out()
                end.take_out()
                _smooth(side)
                self.crossings -= 1
            if far.node is Node.CLAUSE:
                end.node = Node.JUNCTION
            else:
                rest = far.after
                far.take_out()
                _smooth(rest)

    def place(self, clause: int, variables: Iterable[int], rng: Random) -> None:
        """Put a clause in a face from which its variables are reached with the fewest crossings."""
        faces = list(self._faces())
        face_of = {end: number for number, face in enumerate(faces) for end in face}
        beside: dict[int, list[int]] = {variable: [] for variable in variables}
        for end, number in face_of.items():
            if end.variable in beside:
                beside[end.variable].append(number)
        neighbours = [[face_of[end.twin] for end in face] for face in faces]
        drawn = [variable for variable in beside if beside[variable]]
        by_variable = [_distances(neighbours, beside[variable]) for variable in drawn]
        distances = list(map(sum, zip(*by_variable, strict=True))) or [0] * len(faces)
        nearest = min(distances)
        start = rng.choice([end for end, face in face_of.items() if distances[face] == nearest])

        own = self.clauses[clause] = []
        for variable in drawn:
            end = End(variable, Node.CLAUSE)
            corner = self._lead(end, own or [start])
            if own:
                end.put_before(corner)
            own.append(end)
        for variable in beside:
            if not beside[variable]:  # It is new, and starts as a stub.
                end = End(variable, Node.CLAUSE)
                end.join(End(variable, Node.JUNCTION))
                end.put_before(own[0])
                own.append(end)

    def _lead(self, loose: End, corners: list[End]) -> End:
        """Wire an end to its variable from the best of these corners, and return that corner."""
        entered_by: dict[End, End] = {}
        for face in _flood(corners):
            entered_by |= dict.fromkeys(face, face[0])
            if reached := [end for end in face if end.variable == loose.variable]:
                break
        path = [last := reached[0]]
        while (entry := entered_by[path[-1]]) not in corners:
            path.append(entry.twin)
        for wire in reversed(path):
            node = Node.JUNCTION if wire is last else Node.CROSSING
            onward, back = End(wire.variable, node), End(wire.variable, node)
            onward.join(wire.twin)
            back.join(wire)
            back.put_before(onward)
            (arriving := End(loose.variable, node)).put_before(onward)
            arriving.join(loose)
            if node is Node.CROSSING:
                (loose := End(loose.variable, node)).put_before(back)
                self.crossings += 1
        return entry


def _smooth(end: End) -> None:
    """Forget a node where just two wires meet."""
    if end.after is not end and end.after.after is end:
        end.twin.join(end.after.twin)


def _flood(corners: Iterable[End]) -> Iterator[list[End]]:
    """Every face, those first that are fewest crossings away. Each starts with the way into it."""
    seen: set[End] = set()
    entries = list(corners)
    for entry in entries:
        if entry not in seen:
            face, end = [entry], entry.twin.after
            while end is not entry:
                face.append(end)
                end = end.twin.after
            seen.update(face)
            entries += [end.twin for end in face]
            yield face


def _distances(neighbours: list[list[int]], sources: list[int]) -> list[int]:
    """For each face, the fewest crossings that lead to it from one of these."""
    distances = [-1] * len(neighbours)
    for face in sources:
        distances[face] = 0
    reached = list(dict.fromkeys(sources))
    for face in reached:
        for other in neighbours[face]:
            if distances[other] < 0:
                distances[other] = distances[face] + 1
                reached.append(other)
    return distances
