import bz2
import gzip
import io
import lzma
import os
import sys

import pytest

from rectpart.errors import InputError
from rectpart.formats import limits
from rectpart.formats.files import atomic_write, read_bytes, read_text, write_text

TEXT = "c café €\np cnf 1 1\n1 0\n"
PACKERS = [gzip, lzma, bz2]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "cp1252", *(f"utf-{n}{e}" for n in (16, 32) for e in ("", "le", "be"))],
)
def test_text_reads_alike_in_every_encoding(saved, encoding, line_end):
    assert read_text(saved(TEXT.replace("\n", line_end).encode(encoding))) == TEXT


@pytest.mark.parametrize("packer", PACKERS)
def test_packed_files_are_told_by_content_and_must_be_whole(saved, packer, monkeypatch):
    packed = packer.compress(TEXT.encode() * 100)
    assert read_text(saved(packed)) == TEXT * 100
    with pytest.raises(InputError, match=r"input: the \w+ data is truncated"):
        read_text(saved(packed[:-9]))
    with pytest.raises(InputError, match="damaged"):
        read_text(saved(packed[:20] + bytes(8) + packed[28:]))
    monkeypatch.setattr(limits, "UNPACKED_SIZE", limits.UNPACKED_SIZE._replace(most=1000))
    with pytest.raises(InputError, match="unpacked"):
        read_bytes(saved(packed))


def test_a_file_past_the_limit_is_refused_unread(saved):
    os.truncate(path := saved(b""), limits.FILE_SIZE.most + 1)
    with pytest.raises(InputError, match="more bytes in the file than the limit"):
        read_bytes(path)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"PK\x03\x04", "zip archive"),
        (b"a long line\nwith\0", "line 2: there is a zero byte"),
        ("text".encode("utf-16")[:-1], "truncated"),
    ],
)
def test_what_is_not_text_is_named(saved, content, cause):
    with pytest.raises(InputError, match=cause):
        read_text(saved(content))


def test_unreadable_paths_are_named(tmp_path):
    for path in tmp_path, tmp_path / "missing":
        with pytest.raises(InputError, match=f"{path.name}: cannot read it"):
            read_text(path)


def test_a_dash_is_standard_input_and_output(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(TEXT.encode()))))
    write_text("-", read_text("-"))
    assert capsys.readouterr().out == TEXT == read_text("-")


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(saved, tmp_path):
    path = saved("old")
    with pytest.raises(KeyboardInterrupt), atomic_write(path) as draft:
        draft.write_text("new")
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_text() == "old"


def test_writing_keeps_permissions_and_links_and_makes_folders(saved, tmp_path):
    path = saved("old")
    write_text(fresh := tmp_path / "a" / "b" / "c", "new")
    assert fresh.stat().st_mode == path.stat().st_mode
    path.chmod(0o640)
    (link := tmp_path / "link").symlink_to(path)
    write_text(link, "new")
    assert (link.is_symlink(), path.read_text(), path.stat().st_mode & 0o777) == (1, "new", 0o640)


def test_the_name_asks_for_packing(tmp_path):
    for packer, suffix in zip(PACKERS, ["gz", "xz", "bz2"], strict=True):
        write_text(path := tmp_path / f"out.json.{suffix}", TEXT)
        assert packer.decompress(path.read_bytes()).decode() == TEXT


def test_unwritable_targets_are_refused(saved, tmp_path):
    for path in tmp_path, saved("a file") / "below", tmp_path / ("long" * 100):
        with pytest.raises(InputError, match="cannot write it"):
            write_text(path, "")
