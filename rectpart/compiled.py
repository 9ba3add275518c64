"""Turn loops over flat arrays into machine code, with numba, and keep that code between runs.

A kernel is an ordinary Python function, so it also runs as it is: on inputs too small to repay
loading numba, which takes about half a second, and on numbers beyond 64 bits.

numba trusts its cache. A cut-off file stops it with a traceback, a changed byte may be run as
machine code, and a change to a helper in another file goes unnoticed. So each entry is sealed here
with a digest of its bytes and of the sources, and whatever does not match is compiled again.
"""

import hashlib
import inspect
import pickle
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

from rectpart.progress import say

Function = Callable[..., Any]
Kernel = TypeVar("Kernel", bound=Function)


def compiled(kernel: Kernel, *helpers: Function, name: str = "the solver") -> Kernel:
    """`kernel` in machine code. `helpers` are all the plain functions that it calls, at any depth.

    It is compiled at its first call with each combination of types, unless the cache has it, and
    the user is then told that `name` is being compiled. Machine code does not check indices, and
    hears neither Ctrl-C nor a `Budget`, so call it on slices of long work.
    """
    return cast(Kernel, _dispatcher(kernel, helpers, name))


def is_loaded() -> bool:
    """Whether this process has paid for loading numba, so that even small inputs gain by it."""
    return _dispatcher.cache_info().currsize > 0


@cache
def _dispatcher(kernel: Function, helpers: tuple[Function, ...], name: str) -> Any:
    import numba

    for helper in helpers:
        _register(helper)
    dispatcher: Any = numba.njit(kernel)
    with suppress(RuntimeError, OSError):  # no directory can be written to, or there is no source
        dispatcher._cache = _sealed_cache(kernel, _sources(kernel, *helpers))
    _announce(dispatcher, f"compiling {name}, which takes a few seconds and is done once")
    return dispatcher


@cache
def _register(helper: Function) -> None:
    from numba.extending import register_jitable

    register_jitable(helper)


def _sources(*functions: Function) -> bytes:
    files = sorted({inspect.getfile(function) for function in functions})
    return b"".join(Path(file).read_bytes() for file in files)


def _sealed_cache(kernel: Function, sources: bytes) -> Any:
    from numba.core import caching, serialize
    from numba.core.runtime.nrt import rtsys

    numbas: Any = caching
    dumps: Callable[[object], bytes] = serialize.dumps

    def seal(code: bytes) -> bytes:
        return hashlib.sha256(sources + code).digest()

    class SealedEntries(numbas.CompileResultCacheImpl):  # type: ignore[misc]
        def reduce(self, result: Any) -> tuple[bytes, bytes]:
            code = dumps(super().reduce(result))
            return seal(code), code

        def rebuild(self, context: Any, entry: tuple[bytes, bytes]) -> Any:
            digest, code = entry
            return super().rebuild(context, pickle.loads(code)) if digest == seal(code) else None

    class SealedCache(numbas.FunctionCache):  # type: ignore[misc]
        _impl_class = SealedEntries

        def load_overload(self, signature: Any, context: Any) -> Any:
            # numba would first register all that it can compile, which takes a third of a second.
            # Finished code needs only the runtime, and compiling registers the rest by itself.
            rtsys.initialize(context)
            try:
                return self._load_overload(signature, context)
            except Exception:  # a damaged pickle can raise anything
                with suppress(OSError):
                    self.flush()
                return None

        def save_overload(self, signature: Any, result: Any) -> None:
            with suppress(Exception):  # a full disk, or a damaged index that cannot be replaced
                super().save_overload(signature, result)

    return SealedCache(kernel)


def _announce(dispatcher: Any, message: str) -> None:
    from numba.core import event

    class Announcer(event.Listener):
        def on_start(self, compiling: Any) -> None:
            if compiling.data["dispatcher"] is dispatcher:
                say(message)

        def on_end(self, compiling: Any) -> None:
            pass

    event.register("numba:compile", Announcer())  # type: ignore[no-untyped-call]
