"""A set of tiles, as placed gadgets, and its file.

The file names gadgets and holds no picture, so the pictures always come from the kit.
"""

import json
from pathlib import Path
from typing import NamedTuple

from rectpart.geometry.symmetry import Symmetry
from rectpart.reduction.assembly.placement import Placement
from rectpart.reduction.kit.kit import Kit

OPEN_SIDES = {
    "Positive": ("North", "East"),
    "Negative": ("West", "North"),
    "Cap": ("South",),
    "Start": ("East",),
    "Finish": ("West",),
    "Cross": ("West", "South", "East", "North"),
    "Tap": ("West", "South", "East", "North"),
}
"""The kinds of tile, as in Tiles.v."""

PITCH = 1000
"""The side of a tile."""

_WEST, _SOUTH = (3, PITCH // 2), (PITCH // 2, 3)
DOORS = {
    "West": _WEST,
    "South": _SOUTH,
    "East": (_WEST[0] + PITCH, _WEST[1]),
    "North": (_SOUTH[0], _SOUTH[1] + PITCH),
}
"""The centres of the ports that tiles share."""

Layout = dict[str, list[Placement]]


class _Row(NamedTuple):
    gadget: str
    symmetry: tuple[bool, int, int]
    x: int
    y: int
    extra: int


def _path(kit: Kit) -> Path:
    return Path(__file__).with_name(f"{kit.name}.json")


def write_layout(kit: Kit, layout: Layout) -> None:
    tiles = []
    for kind, placements in layout.items():
        rows = [json.dumps(_Row(p.gadget.name, p.symmetry, p.x, p.y, p.extra)) for p in placements]
        tiles.append(f'"{kind}": [\n' + ",\n".join(rows) + "]")
    _path(kit).write_text("{" + ",\n".join(tiles) + "}\n", "utf-8")


def read_layout(kit: Kit) -> Layout:
    named = {variant.name: variant for gadget in kit.gadgets for variant in gadget.variants}
    return {
        kind: [
            Placement(named[row.gadget], Symmetry(*row.symmetry), row.x, row.y, row.extra)
            for row in map(_Row._make, rows)
        ]
        for kind, rows in json.loads(_path(kit).read_text("utf-8")).items()
    }
