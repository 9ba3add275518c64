"""Gadgets in files."""

from pathlib import Path

from rectpart.errors import InputError, located
from rectpart.formats.files import PathLike, read_text, source_name, write_text
from rectpart.reduction.assembly.tiles import router
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.text import BUILT_IN, built_in, completed, kit_lines, parse_kit

KitLike = Kit | PathLike
"""A kit, the name of one of ours, or a file."""


def read_gadgets(kit: KitLike) -> Kit:
    """One of our kits by name, or just the gadgets that a file holds."""
    if isinstance(kit, Kit):
        return kit
    if kit in BUILT_IN:
        return built_in(kit)
    if str(kit) != "-" and not Path(kit).exists():
        raise InputError(f"{kit}: there is no such file, and our kits are {', '.join(BUILT_IN)}")
    text = read_text(kit)
    with located(source_name(kit)):
        return parse_kit(text)


def read_kit(kit: KitLike) -> Kit:
    """A whole kit. The gadgets in a file replace those of the kit that the file names."""
    found = completed(read_gadgets(kit))
    with located(f"kit {found.name}" if isinstance(kit, Kit) else source_name(kit)):
        router(found)
    return found


def write_kit(path: PathLike, kit: Kit) -> None:
    """Write a kit, or the gadgets that change one, as text pictures."""
    write_text(path, kit_lines(kit))
