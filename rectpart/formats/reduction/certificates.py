"""The folder of a certificate: the names of its files, and its JSON records."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeGuard

from rectpart.errors import InputError, located
from rectpart.formats.exact_json import dumps, loads
from rectpart.formats.files import PathLike, read_text, write_text
from rectpart.reduction.kit.gadget import Gadget

VERSION = 1
MANIFEST, KIT, INSTANCE, NO = "certificate.json", "kit.txt", "instance.json", "no"
CLAIMS = "gadgets", "no", "formula"

Files = dict[str, Iterable[str]]
"""The text of each file, by its name."""


def file_stem(index: int, gadget: Gadget) -> str:
    return f"{index + 1}-{re.sub('[^a-z0-9]+', '-', gadget.name)[:40]}"


def write_certificate(folder: PathLike, files: Files, manifest: dict[str, object]) -> None:
    """The manifest comes last, so a folder that has one is whole."""
    record = dumps({"format_version": VERSION} | manifest)
    for name, text in (files | {MANIFEST: (record, "\n")}).items():
        write_text(Path(folder, name), text)


def read_manifest(folder: Path) -> dict[str, Any]:
    manifest = read_record(folder / MANIFEST)
    if manifest.get("format_version") != VERSION or manifest.get("claim") not in CLAIMS:
        raise InputError(f"{folder / MANIFEST}: this is not a certificate of version {VERSION}")
    return manifest


def read_record(path: Path) -> dict[str, Any]:
    text = read_text(path)
    with located(path):
        if not isinstance(record := loads(text), dict):
            raise InputError("a JSON object is expected")
    return record


def is_table(rows: Any) -> TypeGuard[list[list[int]]]:
    return isinstance(rows, list) and all(
        isinstance(row, list) and all(type(number) is int for number in row) for row in rows
    )
