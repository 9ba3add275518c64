"""OASIS written record by record, from the standard and with none of the package's code."""

import struct
import zlib

MAGIC = b"%SEMI-OASIS\r\n"


def unsigned(*values):
    found = bytearray()
    for value in values:
        while value > 127:
            found.append(value % 128 + 128)
            value //= 128
        found.append(value)
    return bytes(found)


def signed(*values):
    return unsigned(*(2 * abs(value) + (value < 0) for value in values))


def string(text):
    data = text.encode() if isinstance(text, str) else text
    return unsigned(len(data)) + data


def block(records):
    packed = zlib.compress(records, wbits=-15)
    return unsigned(34, 0, len(records), len(packed)) + packed


def library(*records, unit=b"\0\xe8\7", offsets_at_end=False, validation=0):
    offsets = bytes(12)
    data = MAGIC + b"\1" + string("1.0") + unit + unsigned(offsets_at_end)
    data += offsets * (not offsets_at_end) + b"".join(records) + b"\2" + offsets * offsets_at_end
    data += string(bytes(252 - 12 * offsets_at_end - 4 * bool(validation))) + unsigned(validation)
    signature = zlib.crc32(data) if validation == 1 else sum(data)
    return data + struct.pack("<I", signature) * bool(validation)


def cell(name):
    return b"\x0e" + string(name)


def rectangle(w, h, x, y, repetition=b""):
    bits = 0x7B | 4 * bool(repetition)
    return unsigned(20, bits, 1, 0, w, h) + signed(x, y) + repetition


class RandomFile:
    """Fields are left to their modal variables whenever that is allowed, and now and then when it
    is not. A `tame` file has nothing slanted, round or rounded."""

    def __init__(self, rng, tame):
        self.rng, self.tame = rng, tame
        self.given = set()
        self.numbered = rng.random() < 0.6
        self.names = {
            "cell": [*rng.sample(["A", "BB", "Cell_3", "d$4"], rng.randint(1, 4)), "ABSENT"],
            "text": ["VDD", "in", "a b"],
            "property": ["net", "kind", "size"],
            "value": ["x", "y z"],
        }

    def bytes(self):
        rng = self.rng
        parts = [self.cell(number) for number in range(len(self.names["cell"]) - 1)]
        parts += [self.table("cell", 3), self.table("property", 7), self.table("value", 9)]
        intervals = [unsigned(0), unsigned(1, 5), unsigned(2, 5), unsigned(3, 5), unsigned(4, 5, 9)]
        for kind in 11, 12:
            parts.append(unsigned(kind) + string("M") + b"".join(rng.choices(intervals, k=2)))
        if self.chance(0.1):
            parts.append(unsigned(31, 1) + string("x") + unsigned(4))
        rng.shuffle(parts)
        # KLayout misreads texts if their table stands between two cells that use it.
        parts.insert(rng.choice([0, len(parts)]), self.table("text", 5))
        return library(
            *(block(part) if self.chance(0.2) and part else part for part in parts),
            unit=self.real(rng.choice([1000, 4000, 100])),
            offsets_at_end=self.chance(0.5),
            validation=rng.randrange(3),
        )

    def chance(self, share):
        return self.rng.random() < share

    def table(self, kind, record):
        names = list(enumerate(self.names[kind])) * self.numbered
        if self.chance(0.5):
            return b"".join(unsigned(record) + string(name) for _, name in names)
        self.rng.shuffle(names)
        return b"".join(unsigned(record + 1) + string(name) + unsigned(n) for n, name in names)

    def name(self, kind, number):
        """Whether it is given by number, and its bytes."""
        # KLayout goes on using a text's number after a later text has been spelt out.
        if self.numbered and (kind in ("cell", "text") or self.chance(0.7)):
            return True, unsigned(number)
        return False, string(self.names[kind][number])

    def cell(self, number):
        self.given = set()
        by_number, name = self.name("cell", number)
        makers = [self.rectangle, self.polygon, self.path, self.trapezoid, self.ctrapezoid] * 2
        makers += [self.text, self.other, *[self.circle] * (not self.tame)]
        makers += [lambda: self.placement(number)] * 5 * bool(number)
        records = [unsigned(13 if by_number else 14) + name + self.properties()]
        for _ in range(self.rng.randrange(12)):
            records.append(self.rng.choice(makers)())
        return b"".join(records)

    def fields(self, *fields):
        """The bits and the bytes of some fields, each given as its variable, bit and bytes."""
        bits, data = 0, b""
        for variable, bit, content in fields:
            if self.chance(0.5 if variable in self.given else 0.9995):
                bits, data = bits | bit, data + content
                self.given.add(variable)
        return bits, data

    def element(self, kind, *fields, bits=0, tail=b"", shift=0):
        field_bits, data = self.fields(*fields)
        data += tail
        for bit in 0x10, 0x08:
            if self.chance(0.7):
                bits, data = bits | bit << shift, data + signed(self.rng.randint(-90, 90))
        if self.chance(0.3):
            bits, data = bits | 4 << shift, data + self.repetition()
        return bytes([kind, bits | field_bits]) + data + self.properties()

    def layer(self, prefix=""):
        number = self.rng.choice([unsigned(1), b"\x81\x80\0", unsigned(0), unsigned(70_000)])
        datatype = unsigned(self.rng.choice([0, 0, 0, 300]))
        return (f"{prefix}layer", 1, number), (f"{prefix}datatype", 2, datatype)

    def length(self, variable, bit):
        return variable, bit, unsigned(self.rng.choice([0, 1, 4, 9, 20, 20, 33, 140]))

    def real(self, value):
        numerator, denominator = abs(value).as_integer_ratio() if value else (0, 1)
        ways = [
            unsigned(4 + (value < 0), numerator, denominator),
            b"\6" + struct.pack("<f", value),
            b"\7" + struct.pack("<d", value),
        ]
        ways += [unsigned(0 + (value < 0), numerator)] * (denominator == 1)
        ways += [unsigned(2 + (value < 0), denominator)] * (numerator == 1)
        return self.rng.choice(ways)

    def step(self, dx, dy):
        if abs(dx) == abs(dy) or not dx * dy:
            way = direction(dx, dy)
            if self.chance(0.5):
                return unsigned(16 * max(abs(dx), abs(dy)) + 2 * way)
        return unsigned(4 * abs(dx) + 2 * (dx < 0) + 1) + signed(dy)

    def repetition(self):
        rng = self.rng
        kind = rng.randint(0 if "repetition" in self.given else 1, 11)
        self.given.add("repetition")
        extra, spaces = rng.randrange(3), [rng.randrange(70) for _ in range(3)]
        steps = [self.step(rng.randint(-50, 50), rng.choice([0, 41, -17])) for _ in range(3)]
        grid = unsigned(rng.randint(1, 4)) if kind in (5, 7, 11) else b""
        match kind:
            case 0:
                return unsigned(0)
            case 1:
                return unsigned(1, extra, 1, *spaces[:2])
            case 2 | 3:
                return unsigned(kind, extra, spaces[0])
            case 4 | 5 | 6 | 7:
                return unsigned(kind, extra) + grid + unsigned(*spaces[: extra + 1])
            case 8:
                return unsigned(8, extra, 0) + steps[0] + steps[1]
            case 9:
                return unsigned(9, extra) + steps[0]
        return unsigned(kind, extra) + grid + b"".join(steps[: extra + 1])

    def point_list(self, closed):
        rng = self.rng
        kind, count = rng.randrange(6), rng.randrange(1 + closed, 8) * self.chance(0.997)
        slanted = kind > 2 and not self.tame and self.chance(0.5)
        lengths = [0, 9, 20, 31, 200] + [1, 2] * (not slanted)
        sizes = [rng.choice(lengths) * rng.choice([1, -1]) for _ in range(count)]
        if kind < 2:
            sizes = sizes[: count - count % 2 * closed]
            return unsigned(kind, len(sizes)) + signed(*sizes)
        ways = [(1, 0), (0, 1)] + [(1, 1), (1, -1), *[(2, 1)] * (kind > 3)] * slanted
        steps = [(dx * size, dy * size) for size in sizes for dx, dy in [rng.choice(ways)]]
        steps += [(-sum(dx for dx, _ in steps), 0)] * closed
        if kind == 5:
            pairs = zip(steps, [(0, 0), *steps], strict=False)
            steps = [(x - x0, y - y0) for (x, y), (x0, y0) in pairs]
        if kind > 3:
            return unsigned(kind, len(steps)) + b"".join(self.step(*step) for step in steps)
        codes = [(max(map(abs, step)) << kind) + direction(*step) for step in steps]
        return unsigned(kind, len(steps), *codes)

    def rectangle(self):
        width, height = self.length("width", 0x40), self.length("height", 0x20)
        if self.chance(0.7):
            return self.element(20, *self.layer(), width, height)
        self.given.add("height")
        return self.element(20, *self.layer(), width, bits=0x80)

    def polygon(self):
        return self.element(21, *self.layer(), ("polygon", 0x20, self.point_list(closed=True)))

    def path(self):
        rng = self.rng
        start, end = (rng.randint(0 if "ends" in self.given else 1, 3) for _ in range(2))
        stated = [rng.randint(-4, 12) for scheme in (start, end) if scheme == 3]
        return self.element(
            22,
            *self.layer(),
            ("half-width", 0x40, unsigned(rng.choice([0, 1, 2, 5, 12]))),
            ("ends", 0x80, unsigned(4 * start + end) + signed(*stated)),
            ("path", 0x20, self.point_list(closed=False)),
        )

    def trapezoid(self):
        kind = self.rng.choice([23, 24, 25])
        leans = [0 if self.tame else self.rng.randint(-9, 9) for _ in range(1 + (kind == 23))]
        sides = self.length("width", 0x40), self.length("height", 0x20)
        upright = self.rng.choice([0, 0x80])
        return self.element(kind, *self.layer(), *sides, bits=upright, tail=signed(*leans))

    def ctrapezoid(self):
        if "type" in self.given and self.chance(0.3):
            bits, kind = 0, b""
        else:
            self.type = self.rng.randint(24 if self.tame or self.chance(0.2) else 0, 25)
            bits, kind = 0x80, unsigned(self.type)
        self.given.add("type")
        sides = [self.length("width", 0x40)] * (self.type not in (20, 21))
        sides += [self.length("height", 0x20)] * (self.type < 16 or self.type in (20, 21, 24))
        layer_bits, layer = self.fields(*self.layer())
        side_bits, sizes = self.fields(*sides)
        if self.type < 16 and self.chance(0.95):  # Else it may well be too short for its slopes.
            side_bits, sizes = 0x60, unsigned(*((50, 20) if self.type < 8 else (20, 50)))
        self.given |= {"width", "height"}
        return self.element(26, bits=bits | layer_bits | side_bits, tail=layer + kind + sizes)

    def circle(self):
        return self.element(27, *self.layer(), self.length("radius", 0x20))

    def text(self):
        by_number, name = self.name("text", self.rng.randrange(3))
        return self.element(19, ("text", 0x40 | 0x20 * by_number, name), *self.layer("text "))

    def placement(self, holder):
        rng = self.rng
        by_number, name = self.name("cell", rng.randrange(holder))
        if self.chance(0.03):
            by_number, name = self.name("cell", len(self.names["cell"]) - 1)
        placed = "placed", 0x80 | 0x40 * by_number, name
        if self.chance(0.5):
            return self.element(17, placed, bits=rng.randrange(8), shift=1)
        bits = rng.randrange(8)
        scale = self.real(rng.choice([1.0, 2.0, 3.0] + [0.5, 1.25] * (not self.tame)))
        angle = self.real(rng.choice([0.0, 90.0, 180.0, -90.0, 450.0] + [30.0] * (not self.tame)))
        tail = scale * bool(bits & 4) + angle * bool(bits & 2)
        return self.element(18, placed, bits=bits, tail=tail, shift=1)

    def properties(self):
        if not self.chance(0.2):
            return b""
        if "values" in self.given and self.chance(0.3):
            return unsigned(29)
        by_number, name = self.name("property", self.rng.randrange(3))
        bits, data = self.fields(("property", 4 | 2 * by_number, name))
        if "values" in self.given and self.chance(0.3):
            return bytes([28, bits | 8]) + data
        self.given.add("values")
        count = self.rng.choice([1, 1, 1, 2, 16])
        values = unsigned(count) * (count > 14) + b"".join(self.value() for _ in range(count))
        return bytes([28, bits | min(count, 15) << 4]) + data + values

    def value(self):
        by_number, text = self.name("value", self.rng.randrange(2))
        kind = self.rng.choice([10, 11]) + 3 * by_number
        numbers = unsigned(8, 300), b"\x09" + signed(-7), self.real(0.25)
        return self.rng.choice([*numbers, unsigned(kind) + text])

    def other(self):
        if self.chance(0.02):
            return unsigned(33, 3, 1, 1, 0) + string("shape")
        extension = unsigned(32, 1) + string("x")
        return self.rng.choice([b"\0\0", unsigned(15), unsigned(16), unsigned(16), extension])


def direction(dx, dy):
    signs = (dx > 0) - (dx < 0), (dy > 0) - (dy < 0)
    ways = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)]
    return ways.index(signs) if dx or dy else 0
