"""A formula as a plane graph in which at most three edges meet: a variable is a row of splits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rectpart.sat.formula import Clause
from rectpart.sat.planarity import embed, incidences

Dart = int
"""An edge as it leaves one of its ends. It stands also for the corner just before it there."""


@dataclass
class PlaneGraph:
    nodes: list[int] = field(default_factory=list)
    """By point, what it is part of: a variable, or ~i for the i-th clause."""
    darts: list[Sequence[Dart]] = field(default_factory=list)
    """By point, clockwise."""
    twin: list[Dart] = field(default_factory=list)
    """By dart, like the rest."""
    literal: list[int] = field(default_factory=list)
    point: list[int] = field(default_factory=list)
    clockwise: list[Dart] = field(default_factory=list)

    def add_edge(self, literal: int) -> tuple[Dart, Dart]:
        """Its darts are loose until `add_point` takes them."""
        one, other = len(self.twin), len(self.twin) + 1
        self.twin += other, one
        self.literal += literal, literal
        self.point += -1, -1
        self.clockwise += one, other
        return one, other

    def add_point(self, node: int, darts: Sequence[Dart]) -> None:
        for index, dart in enumerate(darts):
            self.point[dart] = len(self.nodes)
            self.clockwise[darts[index - 1]] = dart
        self.nodes.append(node)
        self.darts.append(darts)

    def subdivide(self, dart: Dart) -> tuple[Dart, Dart]:
        """Put a point on an edge, and return its darts: the one that leads back, and the onward."""
        far, literal = self.twin[dart], self.literal[dart]
        back, onward = self.add_edge(literal)
        self.twin[dart], self.twin[back] = back, dart
        self.twin[far], self.twin[onward] = onward, far
        self.add_point(abs(literal), (back, onward))
        return back, onward

    def faces(self) -> Iterator[list[Dart]]:
        """Each as the darts that have it on their left, in order."""
        seen = [False] * len(self.twin)
        for dart in range(len(seen)):
            face = []
            while not seen[dart]:
                seen[dart] = True
                face.append(dart)
                dart = self.clockwise[self.twin[dart]]
            if face:
                yield face

    def numbered_faces(self) -> tuple[list[int], list[int]]:
        """The face of each dart, and the number of corners of each face."""
        face_of, corners = [0] * len(self.twin), []
        for number, face in enumerate(self.faces()):
            corners.append(len(face))
            for dart in face:
                face_of[dart] = number
        return face_of, corners


def graph_of(clauses: Sequence[Clause]) -> PlaneGraph:
    """The formula must be connected and planar, with one to three variables in a clause."""
    embedding = embed(incidences(clauses))
    assert embedding is not None, "the formula must be planar by now"
    graph, dart_of = PlaneGraph(), {}
    for index, clause in enumerate(clauses):
        for literal in clause:
            variable = abs(literal)
            dart_of[~index, variable], dart_of[variable, ~index] = graph.add_edge(literal)
    rings = {node: [dart_of[node, other] for other in ring] for node, ring in embedding.items()}
    for ring in rings.values():
        for index, dart in enumerate(ring):
            graph.clockwise[ring[index - 1]] = dart
    face_of, corners = graph.numbered_faces()
    for node, ring in rings.items():
        if len(ring) <= 3:
            graph.add_point(node, ring)
            continue
        # The splits stand in a row with one face all along it. The largest can best take that.
        faces = [face_of[dart] for dart in ring]
        start = faces.index(max(faces, key=corners.__getitem__))
        _add_splits(graph, node, ring[start:] + ring[:start])
        corners[faces[start]] += len(ring) - 3
        for face in faces:
            corners[face] += 1
    return graph


def _add_splits(graph: PlaneGraph, variable: int, ring: list[Dart]) -> None:
    trunk = ring[0]
    for branch in ring[1:-2]:
        onward, arriving = graph.add_edge(variable)
        graph.add_point(variable, (trunk, branch, onward))
        trunk = arriving
    graph.add_point(variable, (trunk, *ring[-2:]))
