"""Making millions of small objects at once."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def in_bulk() -> Iterator[None]:
    """Pause the collector of reference cycles. This serves as a decorator too.

    Points and rectangles form no cycles, but the collector would go through all of them again and
    again as their number grows. Whatever is in no cycle is still freed at once.
    """
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
