"""Images are written here byte by byte, so that Pillow is not on both sides."""

import contextlib
import io
import random
import struct
import warnings
import zlib
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from rectpart.api.partition import partition
from rectpart.errors import InputError, InputWarning
from rectpart.formats.reading import read_instance, read_polygons

pytestmark = pytest.mark.filterwarnings("error")

CASES = Path(__file__).parents[3] / "cases"
MASK = np.random.default_rng(0).random((11, 13)) < 0.55
CLASSES = np.random.default_rng(1).integers(0, 4, MASK.shape)
PASSES = "0088 4088 0448 2044 0224 1022 0112".split()  # noqa: SIM905


def pixels(polygons, shape=MASK.shape):
    """By counting the crossings of a ray from the centre of each pixel."""
    crossings = np.zeros(shape, int)
    for ring in (ring for polygon in polygons for ring in polygon.rings):
        for (x, y), (_, next_y) in zip(ring, ring[1:] + ring[:1], strict=True):
            crossings[min(y, next_y) : max(y, next_y), x:] += 1
    return crossings % 2 == 1


def packed(row, depth, order=">"):
    if depth >= 8:
        return row.astype(f"{order}u{depth // 8}").tobytes()
    return np.packbits(row.reshape(-1, 1) >> np.arange(depth)[::-1] & 1).tobytes()


def chunk(name, content=b""):
    return struct.pack(
        f">I4s{len(content)}sI", len(content), name, content, zlib.crc32(name + content)
    )


def png(samples, depth, kind, extras=b"", interlaced=False, short=0):
    samples = np.atleast_3d(samples).astype(int)
    step, lines = max(depth * samples.shape[2] // 8, 1), []
    for x, y, across, down in (map(int, each) for each in (PASSES if interlaced else ["0011"])):
        for row in samples[y::down, x::across]:
            line = np.frombuffer(packed(row, depth), np.uint8)
            left = np.concatenate([np.zeros(step, np.uint8), line])[: len(line)]
            lines += [b"\1" + (line - left).tobytes()] * bool(len(line))
    header = struct.pack(">IIBBBBB", *samples.shape[1::-1], depth, kind, 0, 0, interlaced)
    data = zlib.compress(b"".join(lines[: len(lines) - short]))
    image = chunk(b"IDAT", data[:9]) + chunk(b"IDAT", data[9:])
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + extras + image + chunk(b"IEND")


def tiff(samples, depth, photometric=1, order="<", sample_format=1, orientation=1, size=None):
    rows, columns, channels = np.atleast_3d(samples).shape
    columns, rows = size or (columns, rows)
    data = b"".join(packed(row, depth, order) for row in samples)
    data += bytes(len(data) % 2)
    tags = {256: columns, 257: rows, 258: depth, 259: 1, 262: photometric, 273: 8}
    tags |= {274: orientation, 277: channels, 278: len(samples), 279: len(data), 339: sample_format}
    entries = b"".join(struct.pack(f"{order}HHIH2x", tag, 3, 1, n) for tag, n in tags.items())
    start = (b"II" if order == "<" else b"MM") + struct.pack(f"{order}HI", 42, 8 + len(data))
    return start + data + struct.pack(f"{order}H", len(tags)) + entries + bytes(4)


def bmp(samples, depth, palette=b"", top_down=False):
    lines = [packed(row, min(depth, 8)) for row in (samples if top_down else samples[::-1])]
    data = b"".join(line + bytes(-len(line) % 4) for line in lines)
    rows = -len(samples) if top_down else len(samples)
    header = struct.pack("<IiiHH16xI4x", 40, samples.shape[1], rows, 1, depth, len(palette) // 4)
    start = 54 + len(palette)
    return b"BM" + struct.pack("<I4xI", start + len(data), start) + header + palette + data


def netpbm(magic, samples, maximum=None):
    rows, columns = samples.shape[:2]
    header = f"P{magic}\n# a note\n{columns} {rows}\n" + (f"{maximum}\n" if maximum else "")
    if magic <= 3:
        return (header + "\n".join(" ".join(map(str, row.ravel())) for row in samples)).encode()
    depth = 1 if magic == 4 else 8 if maximum < 256 else 16
    return header.encode() + b"".join(packed(row, depth) for row in samples)


def by_pillow(image, kind, **options):
    image.save(content := io.BytesIO(), kind, **options)
    return content.getvalue()


def thrice(levels):
    return np.dstack([levels] * 3)


KINDS = {0: (1, 2, 4, 8, 16), 2: (8, 16), 3: (1, 2, 4, 8), 4: (8, 16), 6: (8, 16)}


@pytest.mark.parametrize("interlaced", [False, True])
@pytest.mark.parametrize(("kind", "depth"), [(k, d) for k, depths in KINDS.items() for d in depths])
def test_every_colour_type_and_depth_of_png(saved, kind, depth, interlaced):
    """The two levels are neighbours, or the extremes, and the transparent one is either."""
    most = 2**depth - 1

    def read(levels, extras=b"", alpha=None, **options):
        channels = [levels] * (3 if kind in (2, 6) else 1)
        channels += [np.full(MASK.shape, most) if alpha is None else alpha] * (kind > 3)
        greys = (
            chunk(b"PLTE", bytes(n for n in range(most + 1) for _ in "rgb")) if kind == 3 else b""
        )
        content = png(np.dstack(channels), depth, kind, greys + extras, interlaced)
        return pixels(read_polygons(saved(content), **options))

    def key(level):
        if kind == 3:
            return chunk(b"tRNS", b"\xff" * level + b"\0")
        return chunk(b"tRNS", struct.pack(">H", level) * (kind + 1))

    for low, high in (0, most), (0, 1), (most - 1, most):
        levels = np.where(MASK, high, low)
        assert (read(levels) == MASK).all()
        assert (read(levels, values=low) == ~MASK).all()
        if kind > 3:
            assert (read(levels, alpha=most // 2 + ~MASK) == ~MASK).all()
        else:
            assert (read(levels, key(low)) == MASK).all()
            assert (read(levels, key(high)) == ~MASK).all()
    if kind <= 3 and depth > 1:
        assert (read(MASK * 1, key(2)) == MASK).all()  # No pixel has the key.


@pytest.mark.parametrize("depth", [8, 16])
def test_a_key_and_a_value_take_all_three_colours(saved, depth):
    colours = np.dstack([0 * MASK + 1, 0 * MASK + 2, 3 + MASK])
    content = png(colours, depth, 2, chunk(b"tRNS", struct.pack(">3H", 1, 2, 3)))
    assert (pixels(read_polygons(saved(content))) == MASK).all()
    value = 0x010204 if depth == 8 else 0x000100020004
    assert (pixels(read_polygons(saved(png(colours, depth, 2)), values=value)) == MASK).all()


def test_a_png_that_is_narrower_than_its_passes(saved):
    for shape in (1, 1), (1, 9), (9, 1), (2, 3):
        (polygon,) = read_polygons(saved(png(np.ones(shape), 1, 0, interlaced=True)))
        assert polygon.bounds == (0, 0, *shape[::-1])


@pytest.mark.parametrize("name", ["grey2-transparent", "rgb16-dim", "long-comment"])
def test_files_that_pillow_alone_gets_wrong(name):
    (polygon,) = read_polygons(CASES / f"{name}.png")
    assert polygon.outer == ((1, 1), (4, 1), (4, 3), (1, 3))


def images_of(values):
    """Files that store these values, which are below 4, with the greater ones lighter."""
    greys = bytes(level for level in (9, 80, 160, 250) for _ in "bgr0")
    image = Image.fromarray(values.astype(np.uint8))
    yield from (netpbm(magic, values, most) for magic in (2, 5) for most in (3, 255, 1000))
    yield from (netpbm(magic, thrice(values), most) for magic in (3, 6) for most in (3, 1000))
    yield from (tiff(values, depth, order=order) for depth in (2, 4, 8, 16) for order in "<>")
    yield from (tiff(values, 32), tiff(values, 16, sample_format=2), tiff(thrice(values), 8, 2))
    yield from (by_pillow(image, "TIFF", compression=way) for way in ("tiff_lzw", "packbits"))
    yield from (by_pillow(image.convert(mode), "TIFF") for mode in ("P", "F", "LA", "RGBA"))
    yield from (bmp(values, 4, greys), bmp(values, 8, greys, True), bmp(thrice(values), 24))
    yield by_pillow(image, "BMP")


def test_every_format_gives_the_same_pixels(saved):
    ones = MASK.astype(int)
    bilevel = [netpbm(1, 1 - ones), netpbm(4, 1 - ones), tiff(ones, 1), tiff(1 - ones, 1, 0)]
    bilevel += [bmp(ones, 1, bytes(4) + b"\xff" * 4), bmp(1 - ones, 1, b"\xff" * 4 + bytes(4))]
    bilevel += [by_pillow(Image.fromarray(MASK), "TIFF", compression="group4")]
    bilevel += [tiff(1 - ones, depth, 0) for depth in (4, 8, 16)]
    bilevel += [tiff(2 * ones - 1, 8, sample_format=2), tiff(ones * 2**31, 32)]
    for content in *bilevel, *images_of(ones):
        assert (pixels(read_polygons(saved(content))) == MASK).all()
        assert (pixels(read_polygons(saved(content), invert=True)) == ~MASK).all()


def test_a_value_is_what_the_file_stores(saved):
    for content in *images_of(CLASSES), *(tiff(CLASSES, depth, 0) for depth in (2, 8, 16)):
        assert (pixels(read_polygons(saved(content), values=[1, 3])) == CLASSES % 2).all()
        assert (pixels(read_polygons(saved(content), values=2, invert=True)) ^ (CLASSES == 2)).all()
    assert (pixels(read_polygons(saved(netpbm(4, MASK * 1)), values=1)) == MASK).all()


def test_classes_are_chosen_by_value():
    for value, bounds in (1, (1, 1, 5, 5)), (2, (5, 1, 9, 5)), (3, (1, 7, 9, 11)):
        assert [p.bounds for p in read_polygons(CASES / "classes.png", values=value)] == [bounds]
    assert read_polygons(CASES / "class-and-ignore.png", values=1)[0].bounds == (1, 1, 9, 9)
    with pytest.warns(InputWarning, match="the values are 0, 1, 255, and --value chooses"):
        read_polygons(CASES / "class-and-ignore.png")
    (wall,) = read_polygons(CASES / "map.pgm", values=0)
    assert partition(wall, "count").count == 4
    with pytest.raises(InputError, match="no pixel has the value 7; the values are 0, 205, 254"):
        read_polygons(CASES / "map.pgm", values=7)
    with pytest.warns(InputWarning, match="no pixel has the value 7"):
        assert read_polygons(CASES / "map.pgm", values=[0, 7]) == [wall]


def test_colours_that_are_equally_light_are_not_merged_in_silence(saved):
    content = png(np.where(MASK[..., None], (255, 0, 0), (0, 130, 0)), 8, 2)
    with pytest.warns(InputWarning, match="equally light; the values are 0x008200, 0xff0000"):
        assert read_instance(saved(content)).polygon.area == MASK.size


@pytest.mark.parametrize("orientation", range(1, 9))
def test_pixels_are_read_as_stored_whatever_their_orientation(saved, orientation):
    exif = b"MM\0*" + struct.pack(">IHHHIH6x", 8, 1, 274, 3, 1, orientation)
    packed_tiff = by_pillow(
        Image.fromarray(MASK), "TIFF", compression="tiff_lzw", tiffinfo={274: orientation}
    )
    plain_tiff = tiff(MASK * 1, 8, orientation=orientation)
    for content in png(MASK, 8, 0, chunk(b"eXIf", exif)), plain_tiff, packed_tiff:
        warned = pytest.warns(InputWarning, match=f"EXIF orientation {orientation}")
        with warned if orientation > 1 else contextlib.nullcontext():
            assert (pixels(read_polygons(saved(content))) == MASK).all()


def test_only_the_first_of_several_images_is_read(saved):
    first, more = Image.fromarray(MASK).convert("L"), [Image.fromarray(~MASK).convert("L")]
    stacks = [by_pillow(first, kind, save_all=True, append_images=more) for kind in ("PNG", "TIFF")]
    for content in *stacks, netpbm(5, MASK * 1, 1) * 2:
        with pytest.warns(InputWarning, match="only the first is read"):
            assert (pixels(read_polygons(saved(content))) == MASK).all()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_plain_netpbm_is_text_like_any_other(saved, encoding):
    spaced, tight = netpbm(2, MASK * 1, 1).decode(), netpbm(1, 1 - MASK).decode()
    for text in spaced, tight[:20] + tight[20:].replace(" ", ""):
        content = text.replace("note", "café").replace("\n", "\r\n").encode(encoding)
        assert (pixels(read_polygons(saved(content))) == MASK).all()


@pytest.mark.parametrize("title", ["P1", "P2", "P5", "BM", "II*"])
def test_a_table_whose_title_looks_like_a_signature_stays_a_table(saved, title):
    assert read_polygons(saved(f"{title}\n1 1\n4 1\n4 3\n1 3\n"))[0].bounds == (1, 1, 4, 3)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (png(MASK, 8, 0, short=1), "too few"),
        (png(MASK, 1, 0, interlaced=True, short=1), "too few"),
        (png(MASK, 8, 0).replace(b"\r\n", b"\n", 1), "line ends have been converted"),
        (png(MASK, 8, 3), "no palette"),
        (png(thrice(MASK), 4, 2), "no colour type 2 of 4 bits"),
        (png(MASK, 8, 0, chunk(b"tRNS", b"\0")), "transparent colour has the wrong length"),
        (png(MASK, 8, 0, chunk(b"NEWS")), "knows the chunk 'NEWS'"),
        (netpbm(5, CLASSES, 3)[:-1], "PGM file is truncated"),
        (netpbm(2, CLASSES, 3)[:-1], "PGM file is truncated"),
        (netpbm(5, CLASSES, 3).replace(b"\n", b"\r\n"), "more pixels than its header says"),
        (netpbm(2, CLASSES, 2), "above its maximum of 2"),
        (netpbm(2, CLASSES, 3) + b" x", "'x' is among its pixels"),
        (b"P5\n100000 100000\n255\n", "more pixels than the limit"),
        (b"P4\n8", "header of the PBM file"),
        (bmp(CLASSES, 8, bytes(16))[:-20], "BMP file is damaged"),
        (bmp(CLASSES, 8).replace(b"\r\0\0\0", b"\0\0\0\7"), "more pixels than the limit"),
        (tiff(CLASSES, 8)[:-40], "TIFF file is damaged"),
        (tiff(CLASSES, 8, size=(60_000, 60_000)), "more pixels than the limit"),
        (tiff(CLASSES, 8, size=(13, 30)), "fewer pixels than its header says"),
        (tiff(thrice(CLASSES), 16, 2), "colours of 16 bits"),
        (by_pillow(Image.new("F", (2, 2), float("nan")), "TIFF"), "not finite"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_fault_of_an_image_is_named(saved, content, message):
    with pytest.raises(InputError, match=f"input: .*{message}"):
        read_polygons(saved(content))


def test_a_spoiled_image_is_read_or_refused(saved, rounds=500):
    warnings.simplefilter("ignore", InputWarning)
    np.save(array := io.BytesIO(), MASK)
    rng, samples, read = random.Random(0), [*images_of(MASK * 1), array.getvalue()], 0
    for _ in range(rounds):
        data = bytearray(rng.choice(samples))
        for _ in range(rng.randint(1, 3)):
            data[rng.randrange(-120, 70)] = rng.choice([0, 1, 2, 8, 16, rng.randrange(64)])
        with contextlib.suppress(InputError):
            read += bool(read_polygons(saved(bytes(data))))
    assert rounds / 10 < read < rounds
