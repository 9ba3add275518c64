import subprocess
import sys
from collections import defaultdict
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import pytest
import shapely
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_hex

import rectpart
from rectpart import InputError, Partition, check, draw, explain, nearest_miss, read_kit, reduce
from rectpart.api import draw as front_door
from rectpart.drawing import palette
from rectpart.drawing.canvas import render
from rectpart.drawing.signals import owners, tone
from rectpart.reduction.kit.text import BUILT_IN
from tests.formulas import EXAMPLES, PAPER
from tests.shapes import picture

NO = [(1, 2), (-1, 2), (1, -2), (-1, -2)]
FRAME = picture("### #.# ###")


def texts(figure):
    root = ElementTree.fromstring(render(figure, "svg"))
    return [element.text for element in root.iter("{http://www.w3.org/2000/svg}text")]


def rectangle_fills(figure):
    (rectangles,) = (c for c in figure.axes[0].collections if isinstance(c, PolyCollection))
    return list(map(to_hex, rectangles.get_facecolor()))


def test_a_figure_shows_itself_without_pyplot():
    script = """
import sys, rectpart, matplotlib.figure
figure = rectpart.draw([(0, 0), (1, 0), (1, 1), (0, 1)])
assert isinstance(figure, matplotlib.figure.Figure) and "<svg" in figure._repr_svg_()
assert "matplotlib.pyplot" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_every_value_with_a_picture_shows_it_in_a_notebook():
    result, instance = check([(1,)]), rectpart.Instance(FRAME, 1)
    laid_out, report = rectpart.partition_layout([FRAME]), EXAMPLES / "leaky_split.txt"
    values = [
        *(FRAME, instance, rectpart.decide(instance), rectpart.partition(FRAME)),
        *(result, result.partition, result.reduction, explain(result.reduction, [])),
        *(laid_out, laid_out.layout, read_kit("thickness"), rectpart.check_gadgets(report)),
    ]
    assert all("<svg" in value._repr_svg_() for value in values)
    public = (getattr(rectpart, name) for name in rectpart.__all__)
    assert {kind for kind in public if hasattr(kind, "_repr_svg_")} == set(map(type, values))


def test_a_notebook_leaves_a_large_value_undrawn(monkeypatch):
    monkeypatch.setattr(front_door, "MOST_SHOWN", 7)
    assert FRAME._repr_svg_() is None


def test_no_two_meanings_share_a_colour():
    roles = {role: c for role, c in palette.ROLE_COLOURS.items() if role not in ("pair", "shifter")}
    others = [value for name, value in vars(palette).items() if name.isupper() and value != roles]
    colours = [*roles.values(), *(value for value in others if isinstance(value, str))]
    assert len(set(colours)) == len(colours) > 12


@pytest.mark.parametrize("kit", BUILT_IN)
def test_a_no_says_so_and_marks_its_clause(kit):
    nearest = nearest_miss(result := check(NO, kit))
    assert any(text.startswith("no: ") for text in texts(draw(result)))
    shown = texts(draw(result, view="partition"))
    assert any(text.startswith("no: ") for text in shown)
    assert nearest.sentence in " ".join(shown)
    assert ("+1 cut" if result.reduction.instance.k else "cannot be cut") in shown


@pytest.mark.parametrize("kit", BUILT_IN)
def test_each_rectangle_has_the_one_colour_of_its_variable(kit):
    explanation = explain(reduce(PAPER, kit), [1, -2, -3, 4])
    rectangles = explanation.partition.rectangles
    fills = rectangle_fills(draw(explanation))
    fill_of, seen = dict(zip(rectangles, fills, strict=True)), defaultdict(set)
    for state in explanation.states:
        if state.part.placement.gadget.name != "clause":
            seen[abs(state.part.literals[0])] |= {fill_of[box] for box in state.rectangles}
    true, false = {palette.TRUE}, {palette.FALSE}
    assert seen == {1: true, 2: false, 3: false, 4: true}


@pytest.mark.parametrize("kit", BUILT_IN)
def test_a_yes_looks_the_same_whether_or_not_its_gadgets_are_charged(kit):
    result = check(PAPER, kit)
    charged = draw(result.reduction, partition=result.partition)
    assert render(draw(result), "svg") == render(charged, "svg")


def test_as_in_the_paper_a_wire_has_the_colour_of_its_cuts():
    explanation = explain(reduce(PAPER, as_in_paper=True), [1, -2, -3, 4])
    rectangles = explanation.partition.rectangles
    tones = defaultdict(set)
    for state, box in zip(owners(explanation.states, rectangles), rectangles, strict=True):
        if state.part.placement.gadget.name in ("shifter", "inverter"):
            tones[state.state].add(tone(state, box, as_in_paper=True))
    both = {"true", "false"}
    assert tones == {"VV": {"true"}, "HH": {"false"}, "HV": both, "VH": both}


def test_a_picture_says_how_to_read_its_cuts():
    for as_in_paper, words in (False, "its own sense"), (True, "Vertical cuts mean true"):
        reduction = reduce([(1, -2)], as_in_paper=as_in_paper)
        assert words in " ".join(texts(draw(reduction, assignment=[1])))


@pytest.mark.parametrize("kit", BUILT_IN)
def test_no_label_overprints_another_or_the_polygon(kit):
    reduction = reduce(rectpart.generate("random", 12, seed=3), kit)
    figure = draw(reduction, assignment=[])
    FigureCanvasAgg(figure).draw()
    (axes,) = figure.axes
    labels = [shapely.box(*text.get_window_extent().extents) for text in axes.texts]
    assert len(labels) > 12
    assert not any(one.intersects(other) for one, other in combinations(labels, 2))
    (rectangles,) = (c for c in axes.collections if isinstance(c, PolyCollection))
    drawn = [shapely.Polygon(axes.transData.transform(p.vertices)) for p in rectangles.get_paths()]
    assert shapely.STRtree(drawn).query(labels, predicate="intersects").size == 0


@pytest.mark.parametrize("kit", BUILT_IN)
def test_the_grid_numbers_clauses_as_they_were_given(kit):
    shown = texts(draw(reduce([(1, -1), (1, 2), (1, 2), (-2, 3)], kit), view="grid"))
    assert shown[shown.index("C2") + 1] == "x1∨x2"
    assert shown[shown.index("C4") + 1] == "¬x2∨x3"
    assert "C1" not in shown


def test_one_gadget_has_every_state_in_order_with_its_cost():
    captions = [axes.get_title() for axes in draw(read_kit("paper"), gadget="pair").axes[:-1]]
    assert captions == [
        "HH\n6 half-cuts",
        "HV: forbidden\n8 half-cuts (+2)",
        "VH\n6 half-cuts",
        "VV\n6 half-cuts",
    ]
    captions = [axes.get_title() for axes in draw(read_kit("thickness"), gadget="wire").axes[:-1]]
    assert captions[:2] == ["granted none: forbidden\nno partition", "granted a\ncan be cut"]


def test_gadgets_of_one_name_are_numbered():
    wire, turn = read_kit("paper").playing("wire", "turn")
    kit = replace(read_kit("paper"), gadgets=(wire, replace(turn, name="wire")))
    assert {"wire", "wire 2"} <= set(texts(draw(kit)))
    assert "6 half-cuts" in texts(draw(kit, gadget="wire 2"))
    assert "2 half-cuts" in texts(draw(kit, gadget="wire"))


def test_no_title():
    for subject, options, title in (
        (reduce([(1,)]), {}, "(x1)"),
        (read_kit("paper"), {"gadget": "wire"}, "the wire"),
        (rectpart.partition(FRAME), {}, "least ink"),
    ):
        assert title in texts(draw(subject, **options))
        assert title not in texts(draw(subject, title=False, **options))


def test_a_layouts_scale_is_true():
    result = rectpart.partition_layout(rectpart.read_layout(EXAMPLES / "chip.gds"))
    assert "1 µm" in texts(draw(result))
    (axes,) = draw(rectpart.partition_layout([[(0, 0), (90, 0), (90, 5), (0, 5)]])).axes
    (bar,) = axes.artists
    assert bar.txt_label.get_text() == "20"
    assert bar.size_bar.get_children()[0].get_width() == pytest.approx(20 / 90)


def test_slivers_are_marked_and_counted():
    figure = draw(rectpart.partition(picture("#.. ### ###"), "slivers", sliver=2))
    assert "fewest slivers: 1 sliver under 2" in texts(figure)
    marked = [
        collection
        for collection in figure.axes[0].collections
        if palette.FAULT_FILL in map(to_hex, collection.get_facecolor())
    ]
    assert [len(collection.get_paths()) for collection in marked] == [1]


def test_a_faulty_partition_is_not_coloured_as_if_it_spelled_something():
    shown = texts(draw(reduce([(1,)]), partition=Partition([(0, 0, 1, 1)])))
    assert shown[0].startswith("not a valid partition") and "true" not in shown


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"view": "grid"}, "a view is for what `reduce`"),
        ({"view": "top"}, "top"),
        ({"assignment": [1]}, "an assignment is for"),
        ({"gadget": "wire"}, "is for a kit"),
        ({"path": "a.html"}, "a page is for"),
    ],
)
def test_an_option_that_does_not_suit_the_subject_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        draw(FRAME, **options)
