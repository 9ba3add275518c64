"""Every public value has a short repr, and a picture in a notebook where it has one."""

import pytest

import rectpart
from tests.formulas import EXAMPLES


@pytest.fixture(scope="module")
def values(tmp_path_factory):
    folder = tmp_path_factory.mktemp("values")
    checked = rectpart.check(rectpart.generate("planted", 12), "compact")
    instance, layout = checked.reduction.instance, rectpart.read_layout(EXAMPLES / "chip.gds")
    rectpart.certify("thickness", folder / "proof")
    made = [
        *(checked, checked.reduction, checked.reduction.formula, checked.reduction.kit),
        *(checked.partition, checked.partition.rectangles[0], instance, instance.polygon),
        *(layout, rectpart.partition_layout(layout), rectpart.decide(instance)),
        rectpart.partition(instance.polygon, "count"),
        rectpart.explain(checked.reduction, checked.assignment),
        rectpart.verify_partition(instance, checked.partition),
        rectpart.check_gadgets("thickness"),
        rectpart.recheck(folder / "proof"),
        rectpart.campaign("planted", folder / "log", count=5, size=1, jobs=1),
        rectpart.suite(folder / "suite", families="twins", up_to="trivial"),
    ]
    return {type(value).__name__: value for value in made}


CLASSES = [
    name
    for name in rectpart.__all__
    if isinstance(public := getattr(rectpart, name), type) and not issubclass(public, Exception)
]
WITHOUT_PICTURE = "Campaign", "Formula", "Recheck", "Rectangle", "Suite", "Verdict"


@pytest.mark.parametrize("name", CLASSES)
def test_a_short_repr_and_a_picture(values, name):
    assert name in repr(values[name]) and len(repr(values[name])) < 200
    if name not in WITHOUT_PICTURE:
        assert "<svg" in values[name]._repr_svg_()
