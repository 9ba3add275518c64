"""Run Coq on a text, against the library that the package ships.

The library is compiled once for each version of it and of Coq, and kept in the user's cache.
"""

import hashlib
import os
import re
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import NamedTuple

import psutil

from rectpart.budget import Budget
from rectpart.errors import InputError, LimitReached
from rectpart.progress import doing, say, track

LIBRARY = (
    *("Statement", "Cells", "Rounding", "Labels", "Search"),
    *("Pieces", "Cuts", "Gadgets", "Logic", "Instance"),
)
"""The files of proofs/ that a formula's theorem needs, each after those that it imports."""

_NO_AXIOMS = "Closed under the global context"


class _Run(NamedTuple):
    succeeded: bool
    output: str


def find_coq() -> str:
    if (program := shutil.which("coqc")) is None:
        raise InputError(
            "a formula's theorem is checked by Coq, and there is no coqc on the PATH: "
            "run `apt install coq`, or see https://coq.inria.fr/download (we test with 8.16)"
        )
    return program


def failed_lemma(text: str, budget: Budget) -> str | None:
    """The first lemma that Coq rejects, or None if it proves the last theorem with no axiom."""
    with TemporaryDirectory(prefix="rectpart-") as scratch:
        library = _library(Path(scratch), budget)
        doing("checking the theorem with Coq")
        (source := Path(scratch, "Claim.v")).write_text(text, "utf-8")
        run = _compile(source, library, budget)
    if run.succeeded and run.output.strip().endswith(_NO_AXIOMS):
        return None
    if place := re.search(
        r'^File ".*", line (\d+).*\nError:\s+The term "eq_refl"', run.output, re.M
    ):
        before = "\n".join(text.split("\n")[: int(place[1])])
        return str(re.findall(r"^Lemma (\w+)", before, re.M)[-1])
    raise InputError(f"Coq cannot use the library in {library}; try deleting it: {_gist(run)}")


def sources() -> Path:
    """In an installed package, or else in the checkout."""
    package = Path(__file__).parents[2]
    return package / "proofs" if (package / "proofs").is_dir() else package.parent / "proofs"


def _library(scratch: Path, budget: Budget) -> Path:
    """The folder of the compiled library. With no cache to write to, it is one in `scratch`."""
    texts = {name: (sources() / f"{name}.v").read_bytes() for name in LIBRARY}
    version = subprocess.run([find_coq(), "--version"], capture_output=True, check=False).stdout
    digest = hashlib.sha256(b"\0".join([version, *texts.values()])).hexdigest()
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "rectpart").absolute()
    if (kept := cache / f"coq-{digest[:16]}").is_dir():
        return kept

    say("compiling the Coq library, which takes about twenty seconds and is done once")
    (fresh := scratch / "library").mkdir()
    for name in track(LIBRARY, "compiling the Coq library"):
        (source := fresh / f"{name}.v").write_bytes(texts[name])
        if not (run := _compile(source, fresh, budget)).succeeded:
            raise InputError(f"this Coq cannot compile {name}.v (we test with 8.16): {_gist(run)}")
    with suppress(OSError):  # The cache is read-only, or another process was first.
        cache.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=cache) as staging:
            shutil.copytree(fresh, Path(staging, "library")).rename(kept)
    return fresh


def _compile(source: Path, library: Path, budget: Budget) -> _Run:
    command = [find_coq(), "-q", "-noglob", "-Q", str(library), "Rectpart", source.name]
    with TemporaryFile() as log:
        with subprocess.Popen(
            command, cwd=source.parent, stdin=subprocess.DEVNULL, stdout=log, stderr=log
        ) as process:
            try:
                _wait(process, budget)
            finally:
                process.kill()
        log.seek(0)
        output = log.read().decode(errors="replace")
    if process.returncode < 0 or re.search("Stack overflow|Out of memory", output):
        raise LimitReached("Coq was stopped, or ran out of memory")
    return _Run(process.returncode == 0, output)


def _wait(process: "subprocess.Popen[bytes]", budget: Budget) -> None:
    """Coq's memory counts towards the budget."""
    while process.poll() is None:
        with suppress(psutil.Error, subprocess.TimeoutExpired):
            budget.check(psutil.Process(process.pid).memory_info().rss)
            process.wait(0.1)


def _gist(run: _Run) -> str:
    return " ".join(run.output.split())[:300]
