"""A campaign's log: JSON Lines, a line of settings and then one line for each case.

Lines are only ever appended, each in one write. One that a kill cut short is dropped on resuming.
"""

import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import IO, Any, Literal, get_args

from rectpart.errors import InputError, located
from rectpart.formats.exact_json import loads
from rectpart.formats.files import PathLike, check_writable, decode
from rectpart.sat.formula import Clause

VERSION = 1

Status = Literal["agree", "disagree", "unknown", "bad input"]


@dataclass(frozen=True)
class CaseResult:
    case: str
    """A file's name, or the command that generates the formula."""
    status: Status
    satisfiable: bool | None = None
    th: bool | None = None
    vertices: int | None = None
    seconds: float = 0
    reason: str | None = None
    shrunk: tuple[Clause, ...] | None = None
    """For a disagreement, a smaller formula that disagrees too."""


class OtherSettings(InputError):
    """The log is sound, but belongs to another campaign."""


@contextmanager
def open_log(
    path: PathLike, settings: dict[str, object]
) -> Iterator[tuple[dict[str, CaseResult], Callable[[CaseResult], None]]]:
    """The results so far by case, and a function that adds one. The settings must be the same."""
    check_writable(path)
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    header = {"format": "rectpart campaign", "format_version": VERSION, **settings}
    with Path(path).open("a+b", buffering=0) as file:
        with located(path):
            _lock(file)
            file.seek(0)
            results, whole = _read(file.read(), header)
        file.truncate(len(whole))
        if not whole.strip():
            file.write(_line(header))
        elif not whole.endswith(b"\n"):
            file.write(b"\n")

        def add(result: CaseResult) -> None:
            file.write(_line(asdict(result)))
            os.fsync(file.fileno())
            results[result.case] = result

        yield results, add


def _line(record: dict[str, Any]) -> bytes:
    return json.dumps(record).encode() + b"\n"


def _lock(file: IO[bytes]) -> None:
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError("another campaign is writing to this log") from None


def _read(data: bytes, header: dict[str, Any]) -> tuple[dict[str, CaseResult], bytes]:
    """The results, and the bytes without a last line that was cut short."""
    if b"\0" in data[:4]:
        raise InputError("a log can be continued only in UTF-8; save it so")
    whole, _, last = data.rpartition(b"\n")
    starts_as_ours = (
        b'{"case": "'.startswith(last[:10]) if whole else _line(header).startswith(last)
    )
    if starts_as_ours and not last.rstrip().endswith(b"}"):
        data = data[: len(data) - len(last)]
    lines = [(n, line) for n, line in enumerate(decode(data).split("\n"), 1) if line.strip()]
    results = {}
    for number, line in lines:
        record = loads(line, number=float, line=number)
        with located(f"line {number}"):
            if number == lines[0][0]:
                _check_header(record, header)
            else:
                result = _result(record)
                results[result.case] = result
    return results, data


def _check_header(record: Any, header: dict[str, Any]) -> None:
    if not isinstance(record, dict) or record.get("format") != header["format"]:
        raise InputError("this is not the log of a campaign")
    for key in (*header, "as_in_paper"):
        if record.get(key) != (value := header.get(key)):
            raise OtherSettings(
                f"the log's {key} is {record.get(key)!r}, not {value!r}; use a new log"
            )


def _result(record: Any) -> CaseResult:
    try:
        known = {field.name: record[field.name] for field in fields(CaseResult)}
        if known["status"] not in get_args(Status) or not isinstance(known["case"], str):
            raise ValueError
        if known["shrunk"] is not None:
            known["shrunk"] = tuple(tuple(map(int, clause)) for clause in known["shrunk"])
        return CaseResult(**known)
    except (KeyError, TypeError, ValueError):
        raise InputError("this is not the result of a case") from None
