"""The one place where files are opened: unpacked and decoded on the way in, atomic on the way out.

The path ``-`` is standard input or standard output.
"""

import codecs
import io
import os
import secrets
import shutil
import sys
import tempfile
import warnings
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import IO

from rectpart.errors import InputError, InputWarning, located
from rectpart.formats import limits

PathLike = str | os.PathLike[str]

_PACKERS = {b"\x1f\x8b": "gzip", b"\xfd7zXZ\x00": "lzma", b"BZh": "bz2"}
_PACKED_SUFFIXES = {".gz": "gzip", ".xz": "lzma", ".bz2": "bz2"}
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_ZERO_BYTES = {"x0x0": "utf-16-le", "0x0x": "utf-16-be", "x000": "utf-32-le", "000x": "utf-32-be"}
_FOREIGN = {
    b"PK\x03\x04": "a zip archive or a workbook; unpack it, or save it as CSV",
    b"\xd0\xcf\x11\xe0": "an Office file; save it as CSV",
    b"\xff\xd8\xff": "a JPEG image, whose pixels are blurred; save the mask as PNG",
    b"%PDF-": "a PDF document",
    b"\x28\xb5\x2f\xfd": "packed with zstd; unpack it first",
}


def source_name(path: PathLike) -> str:
    """What messages call an input."""
    return "standard input" if str(path) == "-" else os.fspath(path)


def suffix_of(path: PathLike) -> str:
    """The suffix that tells the format, in lower case: ``.gds`` for ``chip.GDS.gz``."""
    name = Path(Path(path).name.lower())
    return Path(name.stem).suffix if name.suffix in _PACKED_SUFFIXES else name.suffix


def read_bytes(path: PathLike) -> bytes:
    """The content of a file, unpacked if it is gzip, xz or bzip2."""
    with located(source_name(path)):
        try:
            if str(path) == "-":
                return _unpacked(_remembered(sys.stdin.buffer))
            with Path(path).open("rb") as file:
                limits.FILE_SIZE.check(os.fstat(file.fileno()).st_size)
                return _unpacked(_read_all(file, limits.FILE_SIZE))
        except OSError as error:
            raise InputError(f"cannot read it: {_cause(error)}") from None


def read_text(path: PathLike) -> str:
    """The text of a file in any usual encoding, with every line end as a line feed."""
    data = read_bytes(path)
    with located(source_name(path)):
        return decode(data)


def decode(data: bytes, *, warn: bool = False) -> str:
    """UTF-8, -16 or -32, with or without a byte-order mark; failing that, Latin-1.

    Latin-1 is a guess, which is worth a warning where the text holds names.
    """
    for magic, kind in _FOREIGN.items():
        if data.startswith(magic):
            raise InputError(f"this is {kind}")
    encoding = _wide_encoding(data)
    try:
        text = data.decode(encoding) if encoding else decode_narrow(data, warn=warn)
    except UnicodeDecodeError as error:
        raise InputError(
            f"byte {error.start}: the {encoding} text is truncated or damaged"
        ) from None
    # Files that were joined have marks inside, and DOS ended a file with Ctrl-Z.
    text = text.replace("\ufeff", "").removesuffix("\x1a")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if (at := text.find("\0")) >= 0:
        line = text.count("\n", 0, at) + 1
        raise InputError(f"line {line}: there is a zero byte, so this is not text")
    return text


def decode_narrow(data: bytes, *, warn: bool = False) -> str:
    """UTF-8 if it is that, and else the Latin-1 of Windows. It cannot fail."""
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        if warn:
            line = data.count(b"\n", 0, error.start) + 1
            message = f"line {line} is not UTF-8, so names are read as Latin-1"
            warnings.warn(message, InputWarning, stacklevel=2)
    with suppress(UnicodeDecodeError):
        return data.decode("cp1252")
    return data.decode("latin-1")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # Digits, spaces and line ends have their zero bytes in telling places.
    head = data[:4096]
    return _ZERO_BYTES.get("".join("x0"[12 * head[i::4].count(0) > len(head)] for i in range(4)))


@lru_cache(maxsize=1)
def _remembered(stream: IO[bytes]) -> bytes:
    """Standard input can be read again, as a file can."""
    return _read_all(stream, limits.FILE_SIZE)


def _read_all(stream: IO[bytes], limit: limits.Limit) -> bytes:
    content = io.BytesIO()
    while chunk := stream.read(2**22):
        content.write(chunk)
        limit.check(content.tell())
    return content.getvalue()


def _unpacked(data: bytes) -> bytes:
    for magic, name in _PACKERS.items():
        if data.startswith(magic):
            packer = import_module(name)
            try:
                with packer.open(io.BytesIO(data)) as stream:
                    return _read_all(stream, limits.UNPACKED_SIZE)
            except EOFError:
                raise InputError(f"the {name} data is truncated") from None
            except (OSError, zlib.error, getattr(packer, "LZMAError", OSError)) as error:
                raise InputError(f"the {name} data is damaged ({error})") from None
    return data


def check_writable(path: PathLike, source: PathLike = "-") -> None:
    """Refuse, before any work is done, a target that cannot be written or that is the input."""
    if str(path) == "-":
        return
    target = Path(path)
    with _writing(path):
        nearest = next(place for place in (target, *target.absolute().parents) if place.exists())
        if target.is_dir():
            raise OSError("it is a folder")
        if nearest != target and not nearest.is_dir():
            raise OSError("a part of its path is not a folder")
        if not os.access(nearest, os.W_OK):
            raise OSError("permission denied")
        if target.is_file() and Path(source).is_file() and target.samefile(source):
            raise OSError("it is the input")


@contextmanager
def _writing(path: PathLike) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if isinstance(error, BrokenPipeError) and str(path) == "-":
            raise
        raise InputError(f"{path}: cannot write it: {_cause(error)}") from None


@contextmanager
def atomic_write(path: PathLike) -> Iterator[Path]:
    """A temporary path, whose content replaces the target if the block succeeds.

    Missing folders are made, a link is followed, and a file that is replaced keeps its
    permissions. A name that ends in ``.gz``, ``.xz`` or ``.bz2`` gets packed content.
    """
    check_writable(path)
    with _writing(path):
        target = Path(path)
        if str(path) == "-" or (target.exists() and not target.is_file()):
            with tempfile.TemporaryDirectory() as folder:
                yield (draft := Path(folder, "draft"))
                _pour(draft, path)
            return
        target = Path(os.path.realpath(target))
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".rectpart-{secrets.token_hex(6)}{suffix_of(path)[:16]}")
        try:
            draft.touch(exist_ok=False)
            yield draft
            if packer := _PACKED_SUFFIXES.get(Path(path).suffix.lower()):
                timeless = {"mtime": 0} if packer == "gzip" else {}
                draft.write_bytes(import_module(packer).compress(draft.read_bytes(), **timeless))
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()


def _pour(draft: Path, path: PathLike) -> None:
    """Standard output, a pipe or a device cannot be replaced, only written to."""
    if str(path) == "-":
        sys.stdout.flush()
        sys.stdout.buffer.write(draft.read_bytes())
        sys.stdout.buffer.flush()
    else:
        Path(path).write_bytes(draft.read_bytes())


def write_text(path: PathLike, text: str | Iterable[str]) -> None:
    """Write text, whole or in pieces, as UTF-8 with line feeds."""
    with (
        atomic_write(path) as draft,
        draft.open("w", encoding="utf-8", errors="backslashreplace", newline="") as file,
    ):
        file.writelines([text] if isinstance(text, str) else text)


def _cause(error: OSError) -> str:
    return (error.strerror or str(error)).lower()
