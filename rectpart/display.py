"""How values show themselves, at a prompt and in a notebook.

Values live below the code that draws them, so they reach it through one hook, which the package
sets when it is imported.
"""

from collections.abc import Callable

_draw_svg: Callable[[object], str | None] | None = None


def draw_with(hook: Callable[[object], str | None]) -> None:
    global _draw_svg
    _draw_svg = hook


def counted(number: int, noun: str) -> str:
    """A number with its noun.

    >>> counted(1, "hole"), counted(1200, "hole")
    ('1 hole', '1,200 holes')
    """
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"


class Drawable:
    """A value that `rectpart.draw` has a picture for."""

    __slots__ = ()

    def _repr_svg_(self) -> str | None:
        return _draw_svg(self) if _draw_svg else None
