"""Headless Chromium, to open the page that we wrote, and to read back what it shows."""

import os
import re
import shutil
from contextlib import contextmanager

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")

_QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
_PATHS = """selector => [...document.querySelectorAll(selector)]
    .filter(path => path.checkVisibility())
    .map(path => {
        const place = path.ownerSVGElement.getScreenCTM().inverse().multiply(path.getScreenCTM());
        return [path.getAttribute("d"), Math.round(place.e), Math.round(place.f)];
    })"""


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # where its sandbox cannot start
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=CHROMIUM, args=_QUIET, chromium_sandbox=not is_root
        )
        yield browser
        browser.close()


@contextmanager
def opened(browser, path, width=1280, height=800, **options):
    """The page, which must make no request and log nothing for as long as it is open."""
    context = browser.new_context(viewport={"width": width, "height": height}, **options)
    context.set_offline(True)
    page, troubles = context.new_page(), []
    page.set_default_timeout(120_000)
    page.on("request", lambda request: request.url == path.as_uri() or troubles.append(request.url))
    page.on("console", lambda message: troubles.append(message.text))
    page.on("pageerror", lambda error: troubles.append(str(error)))
    try:
        page.goto(path.as_uri())
        yield page
        page.evaluate("0")  # lets the last events arrive
    finally:
        context.close()
    assert not troubles, troubles


def rings_shown(page, selector):
    """The corners of each ring or chain in the visible paths, in place, with y upwards."""
    rings = []
    for path, left, top in page.evaluate(_PATHS, selector):
        x = y = 0
        for command, first, second in re.findall(r"([Mmhvz])(-?\d+)? ?(-?\d+)?", path):
            match command:
                case "M":
                    x, y = int(first), int(second)
                case "m":
                    x, y = start = x + int(first), y + int(second)
                    rings.append([])
                case "h":
                    x += int(first)
                case "v":
                    y += int(first)
                case "z":
                    x, y = start
            if command in "mhv":
                rings[-1].append((left + x, -(top + y)))
    return rings
