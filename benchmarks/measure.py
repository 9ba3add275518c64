"""Time and memory of one ``rectpart`` command, start-up included."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from typing import NamedTuple

import psutil


class Cost(NamedTuple):
    seconds: float
    """Of the processor, over the process and its children."""
    megabytes: float
    """At the peak, of the process and its children together."""
    output: str


def run(*arguments: object) -> Cost:
    before, peak = os.times(), 0
    command = [sys.executable, "-m", "rectpart", *map(str, arguments)]
    with tempfile.TemporaryFile("w+") as output:
        child = psutil.Popen(command, stdout=output, stderr=subprocess.DEVNULL)
        while child.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(p.memory_info().rss for p in [child, *child.children(True)]))
            time.sleep(0.05)
        if child.returncode:
            raise subprocess.CalledProcessError(child.returncode, command)
        output.seek(0)
        return Cost(sum(os.times()[2:4]) - sum(before[2:4]), peak / 2**20, output.read())
