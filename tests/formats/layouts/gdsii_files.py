"""GDSII written record by record, from the standard and with none of the package's code."""

import math
import struct

NUMBERS = {
    name: number
    for number, name in enumerate(
        """HEADER BGNLIB LIBNAME UNITS ENDLIB BGNSTR STRNAME ENDSTR BOUNDARY PATH SREF AREF TEXT
        LAYER DATATYPE WIDTH XY ENDEL SNAME COLROW TEXTNODE NODE TEXTTYPE PRESENTATION SPACING
        STRING STRANS MAG ANGLE UINTEGER USTRING REFLIBS FONTS PATHTYPE GENERATIONS ATTRTABLE
        STYPTABLE STRTYPE ELFLAGS ELKEY LINKTYPE LINKKEYS NODETYPE PROPATTR PROPVALUE BOX BOXTYPE
        PLEX BGNEXTN ENDEXTN TAPENUM TAPECODE STRCLASS RESERVED FORMAT MASK ENDMASKS LIBDIRSIZE
        SRFNAME LIBSECUR""".split()  # noqa: SIM905
    )
}
BITS = {"STRANS", "PRESENTATION", "ELFLAGS", "STRCLASS"}
LONG = {"XY", "WIDTH", "BGNEXTN", "ENDEXTN", "PLEX"}
REAL = {"UNITS", "MAG", "ANGLE"}


def real(value):
    size, power = abs(value), 64
    while size >= 1:
        size, power = size / 16, power + 1
    while 0 < size < 1 / 16:
        size, power = size * 16, power - 1
    return bytes([power + 128 * (value < 0)]) + math.floor(size * 2**56).to_bytes(7)


def record(name, *values):
    if not values:
        kind, data = 0, b""
    elif isinstance(values[0], str):
        kind, data = 6, values[0].encode() + b"\0" * (len(values[0].encode()) % 2)
    elif name in REAL:
        kind, data = 5, b"".join(map(real, values))
    elif name in LONG:
        kind, data = 3, struct.pack(f">{len(values)}i", *values)
    else:
        kind, data = 1 if name in BITS else 2, struct.pack(f">{len(values)}H", *values)
    return struct.pack(">HBB", len(data) + 4, NUMBERS[name], kind) + data


def xy(*points):
    return record("XY", *(coordinate for point in points for coordinate in point))


def element(name, *records):
    return record(name) + b"".join(records) + record("ENDEL")


def cell(name, *records):
    opening = record("BGNSTR", *[1] * 12) + record("STRNAME", name)
    return opening + b"".join(records) + record("ENDSTR")


def library(*cells, header=b"", units=(1e-3, 1e-9)):
    opening = record("HEADER", 600) + record("BGNLIB", *[1] * 12) + record("LIBNAME", "LIB")
    return opening + header + record("UNITS", *units) + b"".join(cells) + record("ENDLIB")


ON_LAYER = record("LAYER", 1) + record("DATATYPE", 0)
SQUARE = element("BOUNDARY", ON_LAYER, xy((0, 0), (9, 0), (9, 9), (0, 9), (0, 0)))


class RandomFile:
    """Every optional record comes and goes. A `tame` file has nothing slanted, round or rounded."""

    def __init__(self, rng, tame):
        self.rng, self.tame = rng, tame

    def bytes(self):
        rng = self.rng
        names = rng.sample(["A", "BB", "Cell_3", "d$4", "µ5"], rng.randint(1, 4))
        cells = [self.cell(name, names[:number]) for number, name in enumerate(names)]
        rng.shuffle(cells)
        header = [
            record("REFLIBS", "R" * 88),
            record("FONTS", "F" * 176),
            record("ATTRTABLE", "table"),
            record("GENERATIONS", 3),
            record("FORMAT", 1) + record("MASK", "1 2 ; 0") + record("ENDMASKS"),
        ]
        units = rng.choice([(1e-3, 1e-9), (2.5e-4, 2.5e-10), (1.0, 1e-9), (1e-2, 1e-8)])
        whole = library(*cells, header=b"".join(map(self.maybe, header)), units=units)
        return whole + self.maybe(bytes(-len(whole) % 2048))

    def maybe(self, records, chance=0.4):
        return records if self.rng.random() < chance else b""

    def cell(self, name, below):
        makers = [self.boundary, self.boundary, self.path, self.path, self.box, self.text]
        makers += [self.node, *[lambda: self.reference(below)] * 3 * bool(below)]
        elements = [self.rng.choice(makers)() for _ in range(self.rng.randrange(8))]
        return cell(name, *elements)

    def element(self, name, *records):
        flags = self.maybe(record("ELFLAGS", 1), 0.1) + self.maybe(record("PLEX", 7), 0.1)
        properties = [
            self.maybe(record("PROPATTR", number) + record("PROPVALUE", "v" * number), 0.15)
            for number in (1, 2)
        ]
        return element(name, flags, *records, *properties)

    def layer(self, datatype="DATATYPE"):
        number = self.rng.choice([0, 1, 1, 1, 40_000])
        return record("LAYER", number) + record(datatype, self.rng.choice([0, 0, 0, 65_535]))

    def point(self):
        return self.rng.randint(-60, 60), self.rng.randint(-60, 60)

    def walk(self, steps):
        """It may stand still, go straight on, double back and cross itself."""
        ways = [(1, 0), (0, 1)]
        if not self.tame and self.rng.random() < 0.3:
            ways += [(1, 1), (1, -1), (2, 1)]
        points = [self.point()]
        for _ in range(steps):
            (x, y), (dx, dy) = points[-1], self.rng.choice(ways)
            length = self.rng.choice([0, 1, 2, 9, 20, 31] if len(ways) == 2 else [0, 9, 20, 31])
            length *= self.rng.choice([1, -1])
            points.append((x + dx * length, y + dy * length))
        return points

    def boundary(self):
        points = self.walk(self.rng.randrange(9))
        points.append((points[0][0], points[-1][1]))
        if self.rng.random() < 0.02:  # So many that they fill two records.
            points = [points[0]] * 8189 + points
        points += [points[0]] * (self.rng.random() < 0.9)
        return self.element(
            "BOUNDARY", self.layer(), xy(*points[:8191]), xy(*points[8191:]) * (len(points) > 8191)
        )

    def box(self):
        (x0, y0), (x1, y1) = self.point(), self.point()
        corners = (x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)
        return self.element("BOX", self.layer("BOXTYPE"), xy(*corners))

    def path(self):
        rng = self.rng
        kind = rng.choice([None, 0, 2, 4] + [1] * (not self.tame))
        kind = 3 if rng.random() < 0.004 else kind
        width = rng.choice([0, 2, 4, 10, 24] + [3, 7] * (not self.tame and kind != 1))
        width *= -1 if rng.random() < 0.03 and kind not in (1, 2) else 1
        return self.element(
            "PATH",
            self.layer(),
            b"" if kind is None else record("PATHTYPE", kind),
            self.maybe(record("WIDTH", width), 0.85),
            *(
                self.maybe(record(end, rng.randint(-4, 12)), 0.7 if kind == 4 else 0.05)
                for end in ("BGNEXTN", "ENDEXTN")
            ),
            xy(*self.walk(rng.randrange(6))),
        )

    def transformation(self, absolute):
        rng = self.rng
        flags = rng.choice([0, 0x8000]) | (rng.choice([2, 4]) if rng.random() < absolute else 0)
        scale = rng.choice([1.0, 2.0, 3.0] + [0.5, 1.25] * (not self.tame))
        angle = rng.choice([0.0, 90.0, 180.0, 270.0, -90.0, 450.0] + [30.0] * (not self.tame))
        given = self.maybe(record("MAG", scale)) + self.maybe(record("ANGLE", angle))
        return self.maybe(record("STRANS", flags) + given, 0.7)

    def reference(self, below):
        rng = self.rng
        name = record("SNAME", "ABSENT" if rng.random() < 0.03 else rng.choice(below))
        start, (x, y) = name + self.transformation(absolute=0.01), self.point()
        if rng.random() < 0.6:
            return self.element("SREF", start, xy((x, y)))
        counts, ends = [rng.randint(1, 3), rng.randint(1, 3)], []
        for count in counts:
            dx, dy = self.point()
            ends.append((x + count * dx, y + count * dy * rng.randrange(2)))
        if not self.tame and rng.random() < 0.2:  # The steps are not whole.
            ends[0] = ends[0][0] + 1, ends[0][1]
        return self.element("AREF", start, record("COLROW", *counts), xy((x, y), *ends))

    def text(self):
        return self.element(
            "TEXT",
            self.layer("TEXTTYPE"),
            self.maybe(record("PRESENTATION", 5)),
            self.maybe(record("PATHTYPE", 1)),
            self.maybe(record("WIDTH", 50)),
            self.transformation(absolute=0.3),
            xy(self.point()),
            record("STRING", self.rng.choice(["VDD", "in", "a b"])),
        )

    def node(self):
        return self.element("NODE", self.layer("NODETYPE"), xy(*self.walk(3)))
