"""A suite's manifest: CSV, with a row for each instance."""

import csv
import io
from collections.abc import Iterable
from typing import NamedTuple

from rectpart.formats.files import PathLike, write_text

MANIFEST = "manifest.csv"


class SuiteEntry(NamedTuple):
    file: str
    family: str
    size: int
    answer: str
    vertices: int
    holes: int
    k: int | None
    grade: str
    known_by: str
    command: str
    """It makes the same file again."""
    sha256: str


def write_manifest(path: PathLike, entries: Iterable[SuiteEntry]) -> None:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([SuiteEntry._fields, *entries])
    write_text(path, text.getvalue())
