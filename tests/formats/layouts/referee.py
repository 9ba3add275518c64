"""Our reading of a file, held against KLayout's."""

import random
import re
import warnings
from collections import defaultdict

import klayout.db as db
import pytest

from rectpart.errors import InputError, InputWarning
from rectpart.formats.layouts.gdsii import read_gdsii
from rectpart.formats.layouts.oasis import read_oasis
from rectpart.formats.reading import read_layout
from tests.formats.layouts import gdsii_files, oasis_files

FORMATS = {"gds": (gdsii_files, read_gdsii), "oas": (oasis_files, read_oasis)}


def klayout_reading(path):
    layout, options = db.Layout(), db.LoadLayoutOptions()
    options.warn_level = 0
    layout.read(str(path), options)
    return layout


def outline(points):
    """The same for rings that differ in their start, their direction or their idle points."""
    ring = db.Polygon([db.Point(*point) for point in points])
    return str(sorted(map(str, db.EdgeProcessor().simple_merge_p2p([ring], False, True))))


def plain(properties):
    def value(given):
        if isinstance(given, list | tuple):
            return value(given[0]) if len(given) == 1 else [value(each) for each in given]
        return given.decode() if isinstance(given, bytes) else given

    return str(sorted((str(name), str(value(values))) for name, values in properties))


def placed(name, transformation):
    return name, str(transformation)


def their_contents(layout):
    """For each cell, the set of its shapes, labels and placements, with every copy listed."""
    found = defaultdict(set)
    for cell in layout.each_cell():
        for index in layout.layer_indexes():
            layer = layout.get_info(index).layer, layout.get_info(index).datatype
            for shape in cell.shapes(index).each():
                if shape.is_text():
                    form = shape.text_string, (shape.text_pos.x, shape.text_pos.y)
                elif shape.polygon is not None:
                    form = outline((p.x, p.y) for p in shape.polygon.each_point_hull())
                found[cell.name].add((layer, form, plain(shape.properties().items())))
        for instance in cell.each_inst():
            for each in instance.cell_inst.each_cplx_trans():
                properties = plain(instance.properties().items())
                found[cell.name].add((*placed(instance.cell.name, each), properties))
    return without_empty_shapes(found)


def our_contents(library):
    def copies(repetition):
        return repetition.offsets.tolist() if repetition else [(0, 0)]

    def named(properties):
        return plain((each.name, each.values) for each in properties)

    found = defaultdict(set)
    for cell in library.cells:
        shapes, references = cell.shapes, cell.references
        for row, layer in enumerate(shapes.layers.tolist()):
            for offset in copies(shapes.repetitions.get(row)):
                form = outline((shapes.rings[row] + offset).tolist())
                found[cell.name].add((tuple(layer), form, named(shapes.properties.get(row, ()))))
        for label in cell.labels:
            for dx, dy in copies(label.repetition):
                form = label.text.decode(), (label.origin[0] + dx, label.origin[1] + dy)
                found[cell.name].add((tuple(label.layer), form, named(label.properties)))
        for row, number in enumerate(references.cells):
            turn = references.magnifications[row], references.angles[row]
            for offset in copies(references.repetitions.get(row)):
                origin = db.Vector(*(references.origins[row] + offset).tolist())
                each = db.ICplxTrans(*map(float, turn), bool(references.mirrored[row]), origin)
                properties = named(references.properties.get(row, ()))
                found[cell.name].add((*placed(library.cells[number].name, each), properties))
    return without_empty_shapes(found)


def without_empty_shapes(contents):
    return {(name, *item) for name, items in contents.items() for item in items if item[1] != "[]"}


def assert_same(library, layout):
    assert library.precision == pytest.approx(layout.dbu * 1e-6, rel=1e-9, abs=0)
    ours, theirs = our_contents(library), their_contents(layout)
    assert ours == theirs, f"only ours: {ours - theirs}\nonly KLayout's: {theirs - ours}"


def assert_same_once_flattened(path, layout):
    """The polygons that a user gets, on each layer of each top cell that has no bad shape."""
    theirs = {}
    for cell in layout.top_cells():
        for index in layout.layer_indexes():
            if (region := db.Region(cell.begin_shapes_rec(index)).merged()).area():
                info = layout.get_info(index)
                theirs[cell.name, (info.layer, info.datatype)] = region
    try:
        found = read_layout(path)
    except InputError as error:
        assert "there is no polygon" in str(error) and not theirs, error
        return None
    ours, spoiled = defaultdict(db.Region), set()
    for shape in found.shapes:
        if shape.fault:
            spoiled.add((shape.cell, shape.layer))
            continue
        outer, *holes = (
            [db.Point(*(int(c / found.units.step) for c in point)) for point in ring]
            for ring in shape.polygon.rings
        )
        region = db.Region(db.Polygon(outer))
        for hole in holes:
            region -= db.Region(db.Polygon(hole))
        ours[shape.cell, shape.layer].insert(region)
    for key in (ours.keys() | theirs.keys()) - spoiled:
        difference = ours[key] ^ theirs.get(key, db.Region())
        assert difference.is_empty(), f"{key}: {difference}"
    return spoiled


def judge(seed, folder):
    """Write the file of this seed, and say how it went. A difference raises."""
    suffix, tame = ["gds", "oas"][seed % 2], seed % 4 < 2
    writer, read = FORMATS[suffix]
    data = writer.RandomFile(random.Random(seed), tame).bytes()
    (path := folder / f"random.{suffix}").write_bytes(data)
    try:
        layout = klayout_reading(path)
    except RuntimeError as error:
        layout, complaint = None, str(error)
    with warnings.catch_warnings(action="ignore", category=InputWarning):
        try:
            library = read(data)
        except InputError as error:
            cause = re.sub(r"(?<=byte )\d+|(?<=cell )'.*?'", "…", str(error))
            cause = re.sub(r"^byte …: |at byte … of this compressed block, ", "", cause)
            return f"{suffix}: refused {'by us alone' if layout else 'by both'}: {cause}"
        if not layout:
            assert "Invalid point list: length is zero" in complaint, complaint
            return f"{suffix}: refused by KLayout alone: a list of no steps, which is one point"
        assert_same(library, layout)
        spoiled = assert_same_once_flattened(path, layout)
        assert not (tame and spoiled)
    return f"{suffix}: the same"
