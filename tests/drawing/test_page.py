"""The page in a browser. What it shows is read back, and judged by the partition checker."""

import re
from dataclasses import replace
from itertools import pairwise, product

import pytest
import shapely

from rectpart import Formula, InputError, Partition, draw, read_kit, reduce, verify_partition
from rectpart.drawing.labels import outline
from rectpart.drawing.page import document
from rectpart.geometry.rings import edges
from rectpart.reduction.kit.text import BUILT_IN
from tests.drawing.browser import CHROMIUM, chromium, opened, rings_shown
from tests.formulas import ALL_EIGHT, PAPER

ON_SCREEN = """([x, y]) => {
    const p = new DOMPoint(x, y).matrixTransform(document.querySelector("#view").getScreenCTM());
    return [p.x, p.y];
}"""


@pytest.fixture(scope="module")
def browser():
    pytest.importorskip("playwright")
    if CHROMIUM is None:
        pytest.skip("there is no chromium on PATH")
    with chromium() as running:
        yield running


@pytest.fixture
def page_of(browser, tmp_path):
    def open_page(reduction, assignment=(), **options):
        draw(reduction, path := tmp_path / "proof.html", assignment=assignment)
        return opened(browser, path, **{"reduced_motion": "reduce"} | options)

    return open_page


def inside(polygon):
    return (
        shapely.Polygon(polygon.outer, polygon.holes).buffer(-0.9).representative_point().coords[0]
    )


def rectangles_shown(page):
    boxes = []
    for ring in rings_shown(page, "#pieces path:not(.uncut)"):
        (x0, y0), (x1, y1) = min(ring), max(ring)
        assert sorted(ring) == list(product((x0, x1), (y0, y1)))
        boxes.append((x0, y0, x1, y1))
    return boxes


def assert_shows(page, reduction, true):
    """The page is right for the assignment with these variables true."""
    instance, boxes = reduction.instance, rectangles_shown(page)
    holding = [[x for x in c if (abs(x) in true) == (x > 0)] for c in reduction.formula.clauses]
    falsified = {
        frozenset(c) for c, xs in zip(reduction.formula.clauses, holding, strict=True) if not xs
    }
    assert page.inner_text("#count") == f"{len(boxes):,}"
    assert ("✓" in page.inner_text("#verdict")) == (not falsified)
    assert page.locator("#marks path").count() == len(falsified)
    assert page.locator("#formula .falsified").count() == holding.count([])
    lit = "items => items.map(li => [...li.querySelectorAll('.true')].map(b => +b.dataset.literal))"
    assert page.locator("#formula li").evaluate_all(lit) == holding

    uncut = [shapely.Polygon(ring) for ring in rings_shown(page, "#pieces .uncut")]
    if instance.k is None and falsified:
        pieces = [*uncut, *(shapely.box(*box) for box in boxes)]
        whole = shapely.Polygon(instance.polygon.outer, instance.polygon.holes)
        assert len(uncut) == len(falsified)
        assert shapely.union_all(pieces).equals(whole)
        assert sum(piece.area for piece in pieces) == whole.area
        assert Partition(boxes).width >= instance.delta
    else:
        assert not uncut
        assert verify_partition(replace(instance, k=None), Partition(boxes))
        assert instance.k is None or (len(boxes) == instance.k) == (not falsified)


def walk(page, reduction):
    """Go through every assignment by one click at a time, as a Gray code does."""
    true, variables = set(), reduction.formula.variables
    assert_shows(page, reduction, true)
    for step in range(1, 2 ** len(variables)):
        variable = variables[(step & -step).bit_length() - 1]
        page.locator(f"#variables [data-variable='{variable}']").dispatch_event("click")
        true ^= {variable}
        assert_shows(page, reduction, true)


@pytest.mark.parametrize(
    ("kit", "as_in_paper"), [*((kit, False) for kit in BUILT_IN), ("paper", True)]
)
def test_all_sixteen_assignments(page_of, kit, as_in_paper):
    reduction = reduce(PAPER, kit, as_in_paper=as_in_paper)
    with page_of(reduction) as page:
        boundary = [edge for chain in rings_shown(page, "#outline *") for edge in pairwise(chain)]
        assert boundary == [e for ring in reduction.instance.polygon.rings for e in edges(ring)]
        walk(page, reduction)


@pytest.mark.parametrize("kit", BUILT_IN)
def test_a_formula_that_is_rewritten(page_of, kit):
    clauses = [(1, 2, -3, 4), (-1, -1), (2, -2), (-1,), (1, -4), (), (3,), (-3, 4)]
    reduction = reduce(clauses, kit)
    with page_of(reduction) as page:
        walk(page, reduction)


@pytest.mark.parametrize("clauses", [[], [(-(10**9),)]])
def test_the_least_formulas(page_of, clauses):
    reduction = reduce(clauses)
    with page_of(reduction) as page:
        walk(page, reduction)


@pytest.mark.parametrize("kit", ["paper", "compact"])
def test_a_formula_with_a_crossover(page_of, kit):
    reduction = reduce(ALL_EIGHT[:3] + ALL_EIGHT[-2:], kit)
    assert reduction.crossovers
    with page_of(reduction) as page:
        walk(page, reduction)


def test_a_wrong_page_is_noticed(page_of):
    reduction = reduce(PAPER)
    with page_of(reduction, [1]) as page:
        assert_shows(page, reduction, {1})
        page.evaluate(
            "document.querySelector('#pieces g').setAttribute('transform', 'translate(2)')"
        )
        with pytest.raises(AssertionError):
            assert_shows(page, reduction, {1})
    with pytest.raises(AssertionError, match="trouble"), page_of(reduction) as page:
        page.evaluate("console.error('trouble')")


def test_by_mouse(page_of):
    reduction = reduce(PAPER, as_in_paper=True)
    with page_of(reduction, reduced_motion="no-preference") as page:
        page.locator("#labels .variable", has_text="x4").click()
        page.locator("#formula [data-literal='-3']").click()
        page.locator("#ghosts g").last.wait_for(state="detached")
        assert_shows(page, reduction, {3, 4})

        page.locator("#labels g", has_text="C2").click()
        assert page.inner_text("#details h3") == "clause C2"
        assert page.locator("#details tr").count() == 8
        assert "HHH" in page.inner_text("#details .forbidden")
        for variable in 1, 2:
            assert page.locator("#details .forbidden[aria-current]").count() == 0
            page.get_by_role("button", name=f"Flip x{variable}").click()
        assert page.locator("#details .forbidden[aria-current]").count() == 1
        assert page.inner_text("#formula .falsified .cost") == "✗ +1 cut"

        # A click on the polygon selects the gadget there, and flips it if it is a variable.
        flipped = set()
        for role in "clause", "variable", "variable":
            part = next(part for part in reduction.parts if part.placement.gadget.name == role)
            x, y = inside(outline(part.placement))
            page.mouse.click(*page.evaluate(ON_SCREEN, [x, -y]))
            assert page.inner_text("#details h3").startswith(role)
            flipped ^= {part.literals[0]} if role == "variable" else set()
            assert_shows(page, reduction, {1, 2, 3, 4} - flipped)

        # A drag that starts on a variable pans, and flips nothing.
        label = page.locator("#labels .variable").first
        before = label.bounding_box()
        x, y = before["x"] + before["width"] / 2, before["y"] + before["height"] / 2
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x + 60, y + 30, steps=3)
        page.mouse.up()
        assert label.bounding_box()["x"] == pytest.approx(before["x"] + 60, abs=2)
        assert_shows(page, reduction, {1, 2, 3, 4})
        page.click("#zoom-in")
        assert label.bounding_box()["width"] == pytest.approx(1.5 * before["width"], rel=0.05)


def test_by_keyboard_on_a_phone(page_of):
    reduction = reduce(PAPER, "thickness")
    with page_of(reduction, width=340, height=700) as page:
        page.keyboard.press("Tab")
        for step, layer in ("formula", "formula"), ("grid", "grid"), ("polygon", "roles"):
            page.keyboard.press("ArrowRight")
            assert page.get_attribute("body", "data-step") == step
            assert page.is_visible(f"#{layer}") and not page.is_visible("#pieces")
            assert page.evaluate("document.documentElement.scrollWidth") <= 340
        page.keyboard.press("ArrowRight")
        page.keyboard.press("Tab")
        views = [page.get_attribute("#view", "viewBox")]
        for key in "+", "ArrowLeft", "0":
            page.keyboard.press(key)
            views.append(page.get_attribute("#view", "viewBox"))
        assert len(set(views)) == 3 and views[0] == views[-1]
        page.keyboard.press("n")
        assert page.locator("#details tr[aria-current]").count() == 1
        for key in ["Tab"] * 5 + ["Enter"]:  # past three zoom buttons and C1, to its first literal
            page.keyboard.press(key)
        assert_shows(page, reduction, {1})


def test_users_text_stays_text(page_of):
    text = "</script><b id=bold>$data & <!-- ü"
    kit = replace(read_kit("paper"), name=text)
    with page_of(reduce(Formula(PAPER, comments=[text]), kit)) as page:
        assert page.text_content("#comments") == text
        assert page.text_content("#facts").endswith(text)
        assert page.locator("#bold").count() == 0


def test_the_page_names_no_other_file_and_is_always_the_same(tmp_path):
    for name in "ab":
        draw(reduce(PAPER), tmp_path / f"{name}.html")
    text = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert text == (tmp_path / "b.html").read_text(encoding="utf-8")
    assert re.findall(r'(?:src|href)="([^"]*)"|://', text) == ["data:,"]


def test_too_large_a_polygon_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(document, "MOST_VERTICES", 400)
    with pytest.raises(InputError, match="466 vertices, and the limit for a page is 400"):
        draw(reduce(PAPER), tmp_path / "a.html")
    assert not list(tmp_path.iterdir())
