"""Kits as text: `key: value` lines and pictures. The kits that we ship are such texts."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.resources import files

from rectpart.errors import InputError, located
from rectpart.reduction.kit.gadget import MAX_SIDE, Gadget, PictureError
from rectpart.reduction.kit.kit import Kit
from rectpart.reduction.kit.ports import CHORDS, NODES, PortStyle, State

BUILT_IN = "paper", "thickness"
VERSION = 1

_STYLES = {style.name: style for style in (CHORDS, NODES)}
_KEYS = "version", "kit", "ports", "gadget", "states", "needs"


@dataclass
class _Draft:
    """A gadget as it was written, each part with its line."""

    line: int
    name: str = "gadget"
    rows: list[tuple[int, str]] = field(default_factory=list)
    claim: tuple[int, str, str] | None = None


@cache
def built_in(name: str) -> Kit:
    return parse_kit((files(__package__) / f"{name}.txt").read_text("utf-8"))


def parse_kit(text: str) -> Kit:
    """A whole kit if the text says what its ports are, and otherwise changes to one of ours."""
    head: dict[str, tuple[int, str]] = {}
    drafts: list[_Draft] = []
    for number, line in enumerate(text.split("\n"), 1):
        if not (line := line.partition(";")[0].strip()):
            continue
        key, colon, value = (part.strip() for part in line.lower().partition(":"))
        if colon and key not in _KEYS:
            raise InputError(f"line {number}: {key[:40]!r} is none of {', '.join(_KEYS)}")
        if colon and key in _KEYS[:3]:
            head[key] = number, value
            continue
        if (colon and key == "gadget") or not drafts:
            drafts.append(_Draft(number))
        if not colon:
            drafts[-1].rows.append((number, "".join(line.lower().split())))
        elif key == "gadget":
            drafts[-1].name = value
        elif drafts[-1].claim is None:
            drafts[-1].claim = number, key, value
        else:
            raise InputError(f"line {number}: the gadget's states are given twice")
    name, style = _identity(head, any(d.claim and d.claim[1] == "needs" for d in drafts))
    if not drafts:
        raise InputError("line 1: there is no gadget")
    gadgets: dict[str, Gadget] = {}
    for draft in drafts:
        if draft.name in gadgets:
            raise InputError(f"line {draft.line}: there is already a gadget named {draft.name}")
        gadgets[draft.name] = _gadget(draft, style)
    return Kit(name, style, tuple(gadgets.values()), "ports" in head)


def completed(changes: Kit) -> Kit:
    """One of our kits, with these gadgets in place of its own."""
    if changes.is_whole:
        return changes
    gadgets = {g.name: g for g in (*built_in(changes.name).gadgets, *changes.gadgets)}
    return replace(changes, gadgets=tuple(gadgets.values()), is_whole=True)


def _identity(head: dict[str, tuple[int, str]], has_needs: bool) -> tuple[str, PortStyle]:
    line, version = head.get("version", (0, "1"))
    if version != str(VERSION):
        raise InputError(f"line {line}: this is format version {version[:20]}; we read {VERSION}")
    line, name = head.get("kit", (0, "thickness" if has_needs else "paper"))
    if "ports" in head:
        line, style = head["ports"]
        if style not in _STYLES:
            raise InputError(f"line {line}: ports are {' or '.join(_STYLES)}, not {style[:40]!r}")
        return name, _STYLES[style]
    if name not in BUILT_IN:
        raise InputError(f"line {line}: the kit is {' or '.join(BUILT_IN)}, not {name[:40]!r}")
    return name, built_in(name).style


def _gadget(draft: _Draft, style: PortStyle) -> Gadget:
    if not draft.rows:
        raise InputError(f"line {draft.line}: gadget {draft.name} has no picture")
    lines, rows = zip(*draft.rows, strict=True)
    stretch = None
    if mark := re.fullmatch(r"\.*([+^])\.*", rows[-1]):
        stretch = mark.start(1), mark[1]
    for index, (line, row) in enumerate(draft.rows):
        with located(f"line {line}"):
            if max(index + 1, len(row)) > MAX_SIDE:
                raise InputError(f"a picture may have at most {MAX_SIDE} rows and columns")
            if (stray := re.search(r"[^a-z#.]", row)) and not (stretch and line == lines[-1]):
                raise InputError(f"{stray[0]!r} is not '#', '.' or the letter of a port")
            if len(row) != len(rows[0]):
                raise InputError(f"this row has {len(row)} cells, and the first {len(rows[0])}")
    gadget = Gadget(draft.name, style, rows[:-1] if stretch else rows, stretch=stretch)
    try:
        gadget.validate()
    except PictureError as error:
        raise InputError(f"line {lines[max(error.row, 0)]}: {error}") from None
    if draft.claim is None:
        raise InputError(f"line {draft.line}: say what the gadget should allow, as 'states: HH VV'")
    with located(f"line {draft.claim[0]}"):
        return replace(gadget, intended=_intended(gadget, *draft.claim[1:]))


def _intended(gadget: Gadget, key: str, value: str) -> tuple[State, ...]:
    if key == "states":
        if len((states := parse_states(value))[0]) != len(gadget.ports):
            raise InputError(f"a state needs one H or V for each of {', '.join(gadget.letters)}")
        return gadget.allowing(states)
    if gadget.style.counts:
        raise InputError("'needs' is for ports that are nodes; write 'states: HH VV'")
    by_need = {gadget.granted(state): state for state in gadget.all_states()}
    if unknown := [need for need in parse_needs(value) if need not in by_need]:
        raise InputError(f"{unknown[0][:40]!r} is not a set of the gadget's ports")
    return gadget.allowing(by_need[need] for need in parse_needs(value))


def parse_states(text: str) -> list[State]:
    """Read "HH VV"."""
    states = [word.upper() for word in _alternatives(text, "[hv]+", "a state, such as HV")]
    if len(set(map(len, states))) > 1:
        raise InputError("the states differ in length")
    return states


def parse_needs(text: str) -> list[str]:
    """Read "c or ab", "c or a and b" or "nothing", as sets of letters in order."""
    words = _alternatives(text, "[a-z]+", "a set of ports, such as ab")
    return ["" if word == "nothing" else "".join(sorted(set(word))) for word in words]


def _alternatives(text: str, pattern: str, what: str) -> list[str]:
    words = " ".join(text.lower().replace(",", " ").split()).replace(" and ", "").split()
    for word in (words := [word for word in words if word != "or"]) or [""]:
        if not re.fullmatch(pattern, word):
            raise InputError(f"{word[:40]!r} is not {what}")
    return words


def kit_lines(kit: Kit) -> Iterator[str]:
    """The text that `parse_kit` reads back."""
    yield f"version: {VERSION}\nkit: {kit.name}\n"
    if kit.is_whole:
        yield f"ports: {kit.style.name}\n"
    for gadget in kit.gadgets:
        yield f"\ngadget: {gadget.name}\n{claim(gadget, gadget.intended)}\n"
        rows = list(gadget.rows)
        if gadget.stretch:
            rows.append(("." * gadget.stretch[0] + gadget.stretch[1]).ljust(len(rows[0]), "."))
        yield from (" ".join(row) + "\n" for row in rows)


def claim(gadget: Gadget, states: Iterable[State]) -> str:
    """The line that declares these states."""
    if gadget.style.counts:
        return f"states: {' '.join(states)}"
    sets = [gadget.granted(state) for state in states]
    least = [need for need in sets if not any(set(other) < set(need) for other in sets)]
    return f"needs: {' or '.join(sorted(need or 'nothing' for need in least))}"
