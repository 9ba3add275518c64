"""A released kit gives each formula the polygon that it has always given."""

import hashlib

import pytest

from rectpart import generate, reduce
from tests.formulas import ALL_EIGHT, PAPER

FORMULAS = {
    "paper": lambda: PAPER,
    "all eight": lambda: ALL_EIGHT,
    "odd": lambda: [(1, 2, 3, 4, 5), (-1,), (6, -7), (), (8, 8, -8), (-2, -3)],
    "random": lambda: generate("random", 40, 1),
    "parity": lambda: generate("parity", 4, 0),
    "pigeonhole": lambda: generate("pigeonhole", 3, 0),
}

# Taken from the version that first had each kit. Never compute them again.
DIGESTS = {
    ("paper", "paper"): "14c26ff7f70cf163",
    ("paper", "all eight"): "67a3dff463fe5cdb",
    ("paper", "odd"): "6d4d1b1c7be789fd",
    ("paper", "random"): "fa06c5f5fbbf61f3",
    ("paper", "parity"): "84ac5c4175fd3fdb",
    ("paper", "pigeonhole"): "be0a7132d36306cb",
    ("thickness", "paper"): "e06ad0b9131e6e15",
    ("thickness", "all eight"): "1a1943bbe84fc76d",
    ("thickness", "odd"): "d8568f083da42811",
    ("thickness", "random"): "b4a0fff0ff326b1f",
    ("thickness", "pigeonhole"): "f6e81b15f3224bc4",
    ("compact", "paper"): "8c65cbf296dc164f",
    ("compact", "all eight"): "f1b58773e9492535",
    ("compact", "odd"): "69f2513f96b87da5",
    ("compact", "random"): "61c8b77472a8ed5b",
    ("compact", "parity"): "66bd850470773e53",
    ("compact", "pigeonhole"): "13eb5b0b873c081b",
}


@pytest.mark.parametrize(("kit", "name"), DIGESTS)
def test_the_polygon_is_as_released(kit, name):
    instance = reduce(FORMULAS[name](), kit).instance
    text = repr((instance.polygon.rings, instance.delta, instance.k))
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == DIGESTS[kit, name]
