"""From stations and links to placed gadgets.

Each station gets its tile. Tiles are then slid together, first along x and then along y, with the
links stretching to fit. A link may drift sideways, so the tiles that it joins slide as one group.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from rectpart.budget import UNLIMITED, Budget
from rectpart.reduction.assembly.compaction import Extent, Tie, compact
from rectpart.reduction.assembly.labels import label_links, need
from rectpart.reduction.assembly.links import EAST, NORTH, SOUTH, WEST, Links
from rectpart.reduction.assembly.placement import Part, vertices
from rectpart.reduction.assembly.stations import Link, Map, Station
from rectpart.reduction.assembly.tiles import Router, Terminal, Tile

_Positions = dict[Station, int]
"""Of each tile's origin, along one axis."""

_BY_ROW, _BY_COLUMN = attrgetter("row", "column"), attrgetter("column", "row")


class _Ends(NamedTuple):
    """Where a link is joined to its two tiles."""

    near: Terminal
    far: Terminal

    @property
    def is_carried(self) -> bool:
        return bool(self.near.carrier or self.far.carrier)


@dataclass(frozen=True)
class Plan:
    """Where every tile stands. The size of the polygon is known from this, before it is built."""

    shifters: Links
    tiles: dict[Station, Tile]
    links: dict[Link, _Ends]
    xs: _Positions
    ys: _Positions

    @property
    def vertex_count(self) -> int:
        laid = (self._lengths[link] for link, ends in self.links.items() if not ends.is_carried)
        shifters = sum(map(self.shifters.copies, laid))
        parts = (part for tile in self.tiles.values() for part in tile.parts)
        in_tiles = sum(vertices(part.placement.gadget) for part in parts)
        return in_tiles + shifters * vertices(self.shifters.shifter)

    def parts(self) -> Iterator[Part]:
        for station, tile in self.tiles.items():
            literal_of = {0: 0}
            for signal, side in enumerate(sorted(station.links), 1):
                literal = station.literal(side)
                literal_of[signal], literal_of[-signal] = literal, -literal
            x, y = self.xs[station], self.ys[station]
            for placement, signals, when_true in self._stretched(station, tile):
                literals = tuple([literal_of[signal] for signal in signals])
                yield Part(placement.moved(x, y), literals, when_true)
        for link, ends in self.links.items():
            if ends.is_carried:
                continue
            x, y = ends.near.centre
            start = x + self.xs[link.near], y + self.ys[link.near]
            variable, when_true = abs(link.literal), self.shifters.states(link.label)
            for placement in self.shifters.lay(link.axis, start, self._lengths[link]):
                yield Part(placement, (variable, variable), when_true)

    def _stretched(self, station: Station, tile: Tile) -> list[Part]:
        """The tile's parts, each carrier as long as its link."""
        parts = list(tile.parts)
        for side, (_, _, carrier) in tile.terminals.items():
            if carrier:
                part = parts[carrier.part]
                extra = self._lengths[station.links[side]] - self.shifters.shortest
                fixed_port = 1 if carrier.port == 0 else 0
                centre = part.placement.port(fixed_port).centre
                longer = part.placement._replace(extra=part.placement.extra + extra).with_port_at(
                    fixed_port, centre
                )
                parts[carrier.part] = part._replace(placement=longer)
        return parts

    @cached_property
    def _lengths(self) -> dict[Link, int]:
        return {
            link: _length(link, ends, self.ys if link.axis else self.xs)
            for link, ends in self.links.items()
        }


def plan(found: Map, router: Router, budget: Budget = UNLIMITED) -> Plan:
    label_links(found, router, budget)
    shifters = router.links
    by_row = budget.paced(sorted(found.stations, key=_BY_ROW))
    tiles = {station: router.tile(need(station, shifters)) for station in by_row}
    links = {link: _ends(link, tiles) for link in found.links}

    rows = {station: (station.row, station.row) for station in tiles}
    xs = _slide(0, tiles, links, shifters, rows)
    budget.check()
    widths = {s: (xs[s] + tile.box.x0, xs[s] + tile.box.x1) for s, tile in tiles.items()}
    ys = _slide(1, tiles, links, shifters, widths)
    return Plan(shifters, tiles, links, xs, ys)


def _slide(
    axis: int,
    tiles: dict[Station, Tile],
    links: dict[Link, _Ends],
    shifters: Links,
    across: dict[Station, tuple[int, int]],
) -> _Positions:
    """Every tile's position along an axis, given the room that it takes across the axis.

    The tiles of a group are those that links join across the axis. They come up one after another.
    """
    groups: list[list[Extent]] = []
    group_of: dict[Station, int] = {}
    in_group: _Positions = {}
    drift, behind = shifters.drift(1 - axis), WEST if axis else SOUTH
    for station in sorted(tiles, key=_BY_ROW if axis else _BY_COLUMN):
        start, stop = across[station]
        offset = 0
        if link := station.links.get(behind):
            near, far = links[link]
            offset = in_group[link.near] + near.centre[axis] + drift - far.centre[axis]
            (_, previous_stop), (low, high) = across[link.near], far.band
            groups[-1].insert(0, Extent(previous_stop, start, offset + low, offset + high))
        else:
            groups.append([])
        low, high = tiles[station].box.span(axis)
        groups[-1].append(Extent(start, stop, offset + low, offset + high))
        group_of[station], in_group[station] = len(groups) - 1, offset
    ties = (
        Tie(group_of[link.near], group_of[link.far], _length(link, ends, in_group))
        for link, ends in links.items()
        if link.axis == axis
    )
    position = compact(groups, ties, shifters.spans)
    return {station: position[group_of[station]] + in_group[station] for station in tiles}


def _ends(link: Link, tiles: dict[Station, Tile]) -> _Ends:
    leaves, arrives = (NORTH, SOUTH) if link.axis else (EAST, WEST)
    return _Ends(tiles[link.near].terminals[leaves], tiles[link.far].terminals[arrives])


def _length(link: Link, ends: _Ends, positions: _Positions) -> int:
    start = positions[link.near] + ends.near.centre[link.axis]
    return positions[link.far] + ends.far.centre[link.axis] - start
