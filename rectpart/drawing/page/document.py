"""The page as one HTML document."""

import json
from base64 import b64encode
from collections.abc import Iterable
from hashlib import sha256
from importlib.resources import files
from string import Template

from rectpart.drawing import palette
from rectpart.drawing.page.data import page_data
from rectpart.errors import InputError
from rectpart.reduction.reduce import Reduction

MOST_VERTICES = 250_000
"""A browser takes seconds over each click on a larger polygon."""

_COLOURS = "INK", "NOTE", "PAPER", "CUT", "TRUE", "FALSE", "FAULT", "FAULT_FILL"


def refuse_if_large(reduction: Reduction) -> None:
    if (vertices := reduction.instance.polygon.vertex_count) > MOST_VERTICES:
        raise InputError(
            f"the polygon has {vertices:,} vertices, and the limit for a page is {MOST_VERTICES:,}"
        )


def html(reduction: Reduction, assignment: Iterable[int]) -> str:
    """The page of a reduction, which opens at this assignment.

    Its content security policy lets its own script and style run, and nothing else.
    """
    colours = "".join(f"--{name.lower()}:{getattr(palette, name)};" for name in _COLOURS)
    style = f":root{{{colours}}}\n{_source('style.css')}"
    script = _source("viewport.js") + _source("script.js")
    data = json.dumps(page_data(reduction, assignment), separators=(",", ":"))
    return Template(_source("template.html")).substitute(
        style=style,
        style_hash=_hash(style),
        script=script,
        script_hash=_hash(script),
        data=data.replace("<", "\\u003c"),  # so that no text of the user's can end the element
    )


def _source(name: str) -> str:
    return files("rectpart.drawing.page").joinpath(name).read_text(encoding="utf-8")


def _hash(text: str) -> str:
    return "sha256-" + b64encode(sha256(text.encode()).digest()).decode()
