"""Cut rectilinear polygons into rectangles, and prove when that is hard.

`__init__.pyi` lists the whole public interface. Each name is imported on first use, so that
importing the package is quick.
"""

import lazy_loader

from rectpart import display

__version__ = "0.2.0"

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)


def _svg(subject: object) -> str | None:
    from rectpart.api.draw import svg

    return svg(subject)


display.draw_with(_svg)
