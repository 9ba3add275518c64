"""The angles of a drawing with the fewest bends, as a flow of quarter turns.

Every corner is at least a right angle, so a point with d edges has 4 − d quarter turns to spare. A
face with k corners closes only if it gets k − 4 of them, or k + 4 if it is the outer one. A bend
hands a quarter turn from the face on its inside to that on its outside, and that alone costs.
"""

from rectpart.budget import Budget
from rectpart.reduction.assembly.orthogonal.flow import Arc, cheapest_flow
from rectpart.reduction.assembly.orthogonal.graph import PlaneGraph


def bend(graph: PlaneGraph, budget: Budget) -> list[int]:
    """Add a point at each bend, and return the angle of every corner, in quarter turns."""
    face_of, corners = graph.numbered_faces()
    darts, first_point = range(len(face_of)), len(corners)
    supplies = [4 - count for count in corners] + [4 - len(ring) for ring in graph.darts]
    supplies[corners.index(max(corners))] -= 8
    widenings = [Arc(first_point + graph.point[dart], face_of[dart], 0) for dart in darts]
    left_bends = [Arc(face_of[dart], face_of[graph.twin[dart]], 1) for dart in darts]
    flow = cheapest_flow(supplies, widenings + left_bends, budget)

    angles = [1 + spare for spare in flow[: len(darts)]]
    for dart, count in enumerate(flow[len(darts) :]):
        for _ in range(count):
            graph.subdivide(dart)
            angles += 3, 1  # before the dart that leads back, and before the onward one
    return angles
