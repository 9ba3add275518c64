"""Kits as text: `key: value` lines and pictures. The kits that we ship are such texts."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from rectpart.errors import InputError, located
from rectpart.reduction.kit.gadget import MAX_SIDE, Gadget, PictureError, Stretch
from rectpart.reduction.kit.kit import LAYOUTS, Kit
from rectpart.reduction.kit.ports import CHORDS, NODES, PortStyle, State
from rectpart.sat.crossover_clauses import CROSSOVERS

BUILT_IN = "paper", "thickness", "compact"
VERSION = 1

_STYLES = {style.name: style for style in (CHORDS, NODES)}
_HEAD_KEYS = "version", "kit", "ports", "layout", "crossover"
_KEYS = *_HEAD_KEYS, "gadget", "states", "needs"


class _Line(NamedTuple):
    number: int
    key: str
    """Empty for a row of a picture."""
    value: str

    def error(self, cause: str) -> InputError:
        return InputError(f"line {self.number}: {cause}")


@dataclass
class _Draft:
    """A gadget as it was written."""

    first: _Line
    rows: list[_Line] = field(default_factory=list)
    claim: _Line | None = None

    @property
    def name(self) -> str:
        return self.first.value if self.first.key == "gadget" else "gadget"


@cache
def built_in(name: str) -> Kit:
    return parse_kit((files(__package__) / f"{name}.txt").read_text("utf-8"))


def parse_kit(text: str) -> Kit:
    """A whole kit if the text says what its ports are, and otherwise changes to one of ours."""
    lines = list(_lines(text))
    head = {line.key: line for line in lines if line.key in _HEAD_KEYS}
    drafts = _drafts(line for line in lines if line.key not in _HEAD_KEYS)
    kit = _empty_kit(head, has_needs=any(line.key == "needs" for line in lines))
    if not drafts:
        raise InputError("line 1: there is no gadget")
    gadgets: list[Gadget] = []
    for draft in drafts:
        if not kit.is_tight and any(gadget.name == draft.name for gadget in gadgets):
            raise draft.first.error(f"there is already a gadget named {draft.name}")
        gadgets.append(_gadget(draft, kit.style))
    return replace(kit, gadgets=tuple(gadgets))


def completed(changes: Kit) -> Kit:
    """One of our kits, with these gadgets in place of all its own that have their names."""
    if changes.is_whole:
        return changes
    ours = built_in(changes.name)
    names = dict.fromkeys(gadget.name for gadget in (*ours.gadgets, *changes.gadgets))
    gadgets = (gadget for name in names for gadget in changes.playing(name) or ours.playing(name))
    return replace(changes, gadgets=tuple(gadgets), is_whole=True)


def _lines(text: str) -> Iterator[_Line]:
    """The lines that say something, in lower case and without their comments."""
    for number, written in enumerate(text.lower().split("\n"), 1):
        content = written.partition(";")[0].strip()
        key, colon, value = (part.strip() for part in content.partition(":"))
        line = _Line(number, key, value) if colon else _Line(number, "", "".join(content.split()))
        if _has_hash_comment(content, line):
            raise line.error("a comment starts with ';', since '#' is a cell of a picture")
        if colon and key not in _KEYS:
            raise line.error(f"{key[:40]!r} is none of {', '.join(_KEYS)}")
        if content:
            yield line


def _has_hash_comment(content: str, line: _Line) -> bool:
    """Whether a '#' stands where no picture can, or before words that no row can hold."""
    if line.key in ("gadget", "kit"):  # A name may hold anything.
        return False
    if line.key:
        return "#" in content
    could_be_a_row = re.fullmatch(r"([#.]|([a-z])\2)*", line.value)
    words = re.findall(r"\w+|[-=*]{3,}", content.partition("#")[2])
    return not could_be_a_row and any(len(set(word)) > 2 or word[0] in "-=*" for word in words)


def _drafts(lines: Iterable[_Line]) -> list[_Draft]:
    drafts: list[_Draft] = []
    for line in lines:
        if line.key == "gadget" or not drafts:
            drafts.append(_Draft(line))
        if not line.key:
            drafts[-1].rows.append(line)
        elif line.key != "gadget":
            if drafts[-1].claim is not None:
                raise line.error("the gadget's states are given twice")
            drafts[-1].claim = line
    return drafts


def _empty_kit(head: dict[str, _Line], has_needs: bool) -> Kit:
    """The kit that the head of a text describes, still without gadgets."""
    if (version := head.get("version")) and version.value != str(VERSION):
        raise version.error(f"this is format version {version.value[:20]}; we read {VERSION}")
    name = head.get("kit", _Line(1, "kit", "thickness" if has_needs else "paper"))
    if "ports" in head:
        kit = Kit(name.value, _STYLES[_one_of(head["ports"], _STYLES, "ports are")], ())
    else:
        kit = replace(built_in(_one_of(name, BUILT_IN, "the kit is")), gadgets=(), is_whole=False)
    if "layout" in head:
        kit = replace(kit, layout=_one_of(head["layout"], LAYOUTS, "the layout is"))
        if kit.is_tight and not kit.style.counts:
            raise head["layout"].error("a tight layout is for ports that are chords")
    if "crossover" in head:
        kit = replace(kit, crossover=_one_of(head["crossover"], CROSSOVERS, "the crossover is"))
    return kit


def _one_of(line: _Line, choices: Collection[str], subject: str) -> str:
    if line.value not in choices:
        raise line.error(f"{subject} {' or '.join(choices)}, not {line.value[:40]!r}")
    return line.value


def _gadget(draft: _Draft, style: PortStyle) -> Gadget:
    if not draft.rows:
        raise draft.first.error(f"gadget {draft.name} has no picture")
    mark = re.fullmatch(r"\.*([+^])\.*", draft.rows[-1].value)
    picture = draft.rows[:-1] if mark else draft.rows
    width = len(draft.rows[0].value)
    for count, row in enumerate(draft.rows, 1):
        if max(count, len(row.value)) > MAX_SIDE:
            raise row.error(f"a picture may have at most {MAX_SIDE} rows and columns")
        if count <= len(picture) and (stray := re.search(r"[^a-z#.]", row.value)):
            raise row.error(f"{stray[0]!r} is not '#', '.' or the letter of a port")
        if len(row.value) != width:
            raise row.error(f"this row has {len(row.value)} cells, and the first {width}")
    stretch = Stretch(mark.start(1), mark[1]) if mark else None
    gadget = Gadget(draft.name, style, tuple(row.value for row in picture), stretch=stretch)
    try:
        gadget.validate()
    except PictureError as error:
        raise draft.rows[max(error.row, 0)].error(str(error)) from None
    if draft.claim is None:
        raise draft.first.error("say what the gadget should allow, as 'states: HH VV'")
    with located(f"line {draft.claim.number}"):
        return replace(gadget, intended=_intended(gadget, draft.claim))


def _intended(gadget: Gadget, line: _Line) -> tuple[State, ...]:
    if line.key == "states":
        states = parse_states(line.value)
        if len(states[0]) != len(gadget.ports):
            raise InputError(f"a state needs one H or V for each of {', '.join(gadget.letters)}")
        return gadget.allowing(states)
    if gadget.style.counts:
        raise InputError("'needs' is for ports that are nodes; write 'states: HH VV'")
    state_granting = {gadget.granted(state): state for state in gadget.all_states()}
    needs = parse_needs(line.value)
    for need in needs:
        if need not in state_granting:
            raise InputError(f"{need[:40]!r} is not a set of the gadget's ports")
    return gadget.allowing(state_granting[need] for need in needs)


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
    spaced = " ".join(text.lower().replace(",", " ").split())
    words = [word for word in spaced.replace(" and ", "").split() if word != "or"]
    for word in words or [""]:
        if not re.fullmatch(pattern, word):
            raise InputError(f"{word[:40]!r} is not {what}")
    return words


def kit_lines(kit: Kit) -> Iterator[str]:
    """The text that `parse_kit` reads back."""
    yield f"version: {VERSION}\nkit: {kit.name}\n"
    if kit.is_whole:
        yield f"ports: {kit.style.name}\n"
    usual = Kit(kit.name, kit.style, ()) if kit.is_whole else built_in(kit.name)
    if kit.layout != usual.layout:
        yield f"layout: {kit.layout}\n"
    if kit.crossover != usual.crossover:
        yield f"crossover: {kit.crossover}\n"
    for gadget in kit.gadgets:
        yield f"\ngadget: {gadget.name}\n{claim(gadget, gadget.intended)}\n"
        rows = list(gadget.rows)
        if gadget.stretch:
            column, mark = gadget.stretch
            rows.append(("." * column + mark).ljust(len(rows[0]), "."))
        yield from (" ".join(row) + "\n" for row in rows)


def claim(gadget: Gadget, states: Iterable[State]) -> str:
    """The line that declares these states."""
    if gadget.style.counts:
        return f"states: {' '.join(states)}"
    sets = [gadget.granted(state) for state in states]
    least = [need for need in sets if not any(set(other) < set(need) for other in sets)]
    return f"needs: {' or '.join(sorted(need or 'nothing' for need in least))}"
