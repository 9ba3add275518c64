"""From a grid drawing to placed gadgets.

Each station gets its tile. Tiles are then slid together, first along x and then along y, with the
links stretching to fit. A link may drift sideways, so the tiles that it joins slide as one group.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from rectpart.budget import UNLIMITED, Budget
from rectpart.reduction.assembly.compaction import Extent, Tie, compact
from rectpart.reduction.assembly.grid import GridDrawing
from rectpart.reduction.assembly.links import Links, Side
from rectpart.reduction.assembly.placement import Part
from rectpart.reduction.assembly.stations import Link, Station, need, stations
from rectpart.reduction.assembly.tiles import Terminal, Tile, router, vertices
from rectpart.reduction.kit.kit import Kit


@dataclass(frozen=True)
class Plan:
    """Where every tile stands. The size of the polygon is known from this, before it is built."""

    shifters: Links
    tiles: dict[Station, Tile]
    links: list[Link]
    position: tuple[dict[Station, int], dict[Station, int]]

    @property
    def vertex_count(self) -> int:
        shifters = sum(self.shifters.copies(self._length(link)) for link in self.links)
        parts = (part for tile in self.tiles.values() for part in tile.parts)
        return shifters * vertices(self.shifters.shifter) + sum(
            vertices(part.placement.gadget) for part in parts
        )

    def parts(self) -> Iterator[Part]:
        xs, ys = self.position
        for station, tile in self.tiles.items():
            literal_of = (0, *map(station.literal, sorted(station.links)))
            for placement, signals, when_true in tile.parts:
                literals = tuple(literal_of[signal] for signal in signals)
                yield Part(placement.moved(xs[station], ys[station]), literals, when_true)
        for link in self.links:
            x, y = _terminals(self.tiles, link)[0].centre
            start = x + xs[link.near], y + ys[link.near]
            states = link.label + self.shifters.arrival(link.label)
            literals, when_true = (abs(link.literal),) * 2, states[:: 1 - 2 * self.shifters.start]
            for placement in self.shifters.lay(link.axis, start, self._length(link)):
                yield Part(placement, literals, when_true)

    def _length(self, link: Link) -> int:
        near, far = (end.centre[link.axis] for end in _terminals(self.tiles, link))
        return self.position[link.axis][link.far] + far - self.position[link.axis][link.near] - near


def plan(drawing: GridDrawing, kit: Kit, budget: Budget = UNLIMITED) -> Plan:
    routes = router(kit)
    points, links = stations(drawing, routes, budget)
    tiles = {station: routes.tile(need(station, routes)) for station in budget.paced(points)}
    rows = {station: (station.row, station.row) for station in points}
    xs = _slide(0, tiles, links, routes.links, rows)
    budget.check()
    widths = {s: (xs[s] + tile.box[0], xs[s] + tile.box[2]) for s, tile in tiles.items()}
    return Plan(routes.links, tiles, links, (xs, _slide(1, tiles, links, routes.links, widths)))


def _slide(
    axis: int,
    tiles: dict[Station, Tile],
    links: list[Link],
    shifters: Links,
    across: dict[Station, tuple[int, int]],
) -> dict[Station, int]:
    """Every tile's position along an axis, given the room that it takes across the axis."""
    groups: list[list[Extent]] = []
    group_of, offset = dict[Station, int](), dict[Station, int]()
    drift = shifters.drift(1 - axis)
    for station in sorted(tiles, key=lambda s: (s.row, s.column) if axis else (s.column, s.row)):
        if link := station.links.get(Side(1 - axis, is_far=False)):
            near, far = _terminals(tiles, link)
            group_of[station] = group_of[link.near]
            offset[station] = offset[link.near] + near.centre[axis] + drift - far.centre[axis]
            band = (offset[station] + side for side in far.band)
            groups[-1].insert(0, Extent(across[link.near][1], across[station][0], *band))
        else:
            group_of[station], offset[station] = len(groups), 0
            groups.append([])
        box = tiles[station].box
        groups[-1].append(Extent(*across[station], *(offset[station] + c for c in box[axis::2])))
    ties = []
    for link in links:
        if link.axis == axis:
            near, far = _terminals(tiles, link)
            slack = offset[link.far] + far.centre[axis] - offset[link.near] - near.centre[axis]
            ties.append(Tie(group_of[link.near], group_of[link.far], slack))
    position = compact(groups, ties, shifters.spans)
    return {station: position[group_of[station]] + offset[station] for station in tiles}


def _terminals(tiles: dict[Station, Tile], link: Link) -> tuple[Terminal, Terminal]:
    near, far = tiles[link.near].terminals, tiles[link.far].terminals
    return near[Side(link.axis, is_far=True)], far[Side(link.axis, is_far=False)]
