"""The entry point: finds the command, and turns its exceptions into exit codes."""

import gc
import io
import os
import sys
import warnings
from importlib import import_module
from typing import Annotated

import typer

import rectpart
from rectpart.cli.console import BAD_INPUT, INTERRUPTED, UNKNOWN, Bars, show, tell
from rectpart.errors import InputError, LimitReached
from rectpart.progress import listening

COMMANDS = (
    *("check", "reduce", "decide", "partition", "verify", "gadgets", "discover"),
    *("certify", "recheck", "generate", "campaign", "draw"),
)

app = typer.Typer(
    help="Cut rectilinear polygons into rectangles, and prove when that is hard.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _show_version(wanted: bool) -> None:
    if wanted:
        show(f"rectpart {rectpart.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


for name in COMMANDS:
    app.command(name)(import_module(f"rectpart.cli.{name}").command)


def main(arguments: list[str] | None = None) -> int:
    """Run a command and return its exit code."""
    # Millions of small tuples and hardly a cycle: at its usual pace the collector doubles the time.
    gc.set_threshold(200_000, 20, 50)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        with listening(Bars()), warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: tell(f"warning: {message}")
            app(arguments, prog_name="rectpart")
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
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
