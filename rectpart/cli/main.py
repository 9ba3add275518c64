"""The entry point: finds the command, and turns its exceptions into exit codes."""

import atexit
import gc
import io
import os
import sys
import traceback
import warnings
from importlib import import_module
from inspect import signature
from typing import Annotated

import typer

import rectpart
from rectpart.cli.console import (
    BAD_INPUT,
    INTERRUPTED,
    OUR_FAULT,
    UNKNOWN,
    outlive_readers,
    show,
    tell,
)
from rectpart.cli.watcher import Watcher
from rectpart.errors import InputError, LimitReached
from rectpart.progress import listening

COMMANDS = (
    *("check", "reduce", "decide", "partition", "verify", "gadgets", "discover"),
    *("certify", "recheck", "generate", "suite", "campaign", "draw"),
)

_LIMITS = {
    "campaign": "--count limits the cases, and --time-limit each of them",
    "suite": "--up-to and --family limit the instances",
    "partition": "--time-limit limits each polygon",
}


atexit.register(gc.freeze)  # A last collection would go through all of numba and numpy.


def _show_version(wanted: bool) -> None:
    if wanted:
        show(f"rectpart {rectpart.__version__}")
        raise typer.Exit


def _options(
    context: typer.Context,
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version and exit.")
    ] = False,
) -> None:
    context.obj.limit = _limit_of(context.invoked_subcommand)


def _limit_of(name: str | None) -> str:
    if name in _LIMITS:
        return _LIMITS[name]
    command = import_module(f"rectpart.cli.{name}").command
    return "--time-limit limits this" if "time_limit" in signature(command).parameters else ""


def _app(arguments: list[str]) -> typer.Typer:
    """With only the command that is asked for, since setting all of them up takes a while."""
    app = typer.Typer(
        help="Cut rectilinear polygons into rectangles, and prove when that is hard.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    app.callback()(_options)
    for name in [name for name in arguments[:1] if name in COMMANDS] or COMMANDS:
        app.command(name)(import_module(f"rectpart.cli.{name}").command)
    return app


def main(arguments: list[str] | None = None) -> int:
    """Run a command and return its exit code."""
    # Millions of small tuples and hardly a cycle: at its usual pace the collector doubles the time.
    gc.set_threshold(200_000, 20, 50)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its idle threads spin at the start.
    arguments = sys.argv[1:] if arguments is None else arguments
    outlive_readers()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        with Watcher() as watcher, listening(watcher), warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: tell(f"warning: {message}")
            _app(arguments)(arguments, prog_name="rectpart", obj=watcher)
    except SystemExit as exit_:
        return int(exit_.code or 0)
    except InputError as error:
        tell(error)
        return BAD_INPUT
    except (LimitReached, MemoryError) as error:
        tell(f"unknown: {str(error) or 'memory ran out'}")
        return UNKNOWN
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        tell(f"{error.filename or 'input or output failed'}: {error.strerror or error}")
        return BAD_INPUT
    except Exception:
        traceback.print_exc()
        tell("this is a fault in rectpart, which is worth reporting")
        return OUR_FAULT
    return 0
