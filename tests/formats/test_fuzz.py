"""Spoiled files must be read or refused, and nothing else.

A longer sweep: ``python -m tests.formats.test_fuzz SEED ROUNDS``.
"""

import random
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import gdstk

from rectpart.errors import InputError, InputWarning
from rectpart.formats.reading import read_drawable, read_instance, read_layout, read_partition
from tests.formats.polygons.test_text_formats import SAMPLES

EXAMPLES = Path(__file__).parents[2] / "examples"
TEXTS = [
    *SAMPLES.values(),
    '{"format_version": 1, "delta": "7/3", "k": 2, "outer": [[0,0],[1,0],[1,1],[0,1]], '
    '"points": [[0.5, 0.30000000000000004]], "name": "a"}\n{"rectangles": [[0, 0, 1, 1]]}',
    '{"rectangles": [[0, 0, 1.5, 1], [0, 1, 2, 2]]}',
    "name,x0,y0,x1,y1\n'=a,0,0,1,1\nb,1,0,2,1\n",
]
PIECES = [
    *(piece.encode() for piece in '[]{}(),;:"\\\n\r\t #-./e0é\ufeff\u2028'),
    *b"null true NaN 1e400 1e-399 [] {} EMPTY POLYGON( x y ring name 1/0 \xff \0 99999999".split(),
    *(f'"{key}":{value},'.encode() for key in ("holes", "points", "geometry", "name", "k", "type",
      "features", "coordinates", "properties", "format_version") for value in (0, "[[]]", "{}")),
]  # fmt: skip


def spoiled(data, rng, keep_size):
    data = bytearray(data)
    for _ in range(rng.choice([1, 1, 2, 5])):
        at, other = (rng.randrange(len(data) + 1) for _ in range(2))
        if keep_size:
            data[at % max(len(data) - 256 * (data[0] == ord("%")), 1)] = rng.randrange(256)
        else:
            patch = rng.choice([b"", rng.choice(PIECES), data[other : other + rng.randrange(30)]])
            data[at : at + rng.choice([0, 0, 1, 1, 8, 10**6][: rng.randint(5, 6)])] = patch
    return data


def sweep(samples, readers, seed, rounds, folder, keep_size=False):
    """How often a reader accepted and refused."""
    rng, tally, path = random.Random(seed), Counter(), folder / "spoiled"
    for _ in range(rounds):
        path.write_bytes(data := spoiled(rng.choice(samples), rng, keep_size))
        for read in readers:
            try:
                with warnings.catch_warnings(action="ignore", category=InputWarning):
                    read(path)
                tally["read"] += 1
            except InputError as error:
                assert str(error).startswith(str(path))
                tally["refused"] += 1
            except Exception as error:
                error.add_note(f"{read.__name__} on {bytes(data)!r}")
                raise
    return tally


def test_text(tmp_path, seed=0, rounds=1000):
    samples = [text.encode() for text in TEXTS]
    readers = read_layout, read_instance, read_partition, read_drawable
    tally = sweep(samples, readers, seed, rounds, tmp_path)
    assert min(tally["read"], tally["refused"]) > rounds / 4


def test_masks(tmp_path, seed=0, rounds=300):
    samples = [(EXAMPLES / "key.png").read_bytes()]
    assert sweep(samples, [read_layout], seed, rounds, tmp_path)["refused"] > rounds / 2


def test_libraries(tmp_path, seed=0, rounds=12):
    gdstk.read_gds(EXAMPLES / "chip.gds").write_oas(tmp_path / "chip.oas", compression_level=0)
    samples = [path.read_bytes() for path in (EXAMPLES / "chip.gds", tmp_path / "chip.oas")]
    assert sweep(samples, [read_layout], seed, rounds, tmp_path, keep_size=True)["refused"]


if __name__ == "__main__":
    seed, rounds = map(int, sys.argv[1:])
    with tempfile.TemporaryDirectory() as folder:
        for test, share in (test_text, 1), (test_masks, 10), (test_libraries, 200):
            test(Path(folder), seed, rounds // share)
            print(f"{test.__name__}: {rounds // share:,} spoiled files, no traceback")
