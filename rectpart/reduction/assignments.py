"""An assignment as people write it: literals, a boolean for each variable, or a dictionary."""

from collections.abc import Iterable, Mapping, Set
from numbers import Integral

from rectpart.errors import InputError, located
from rectpart.geometry.numbers import quote

AssignmentLike = Iterable[int] | Iterable[bool] | Mapping[int, bool]


def true_in(assignment: AssignmentLike, variable_count: int) -> set[int]:
    """The variables that an assignment makes true. One that it does not mention is false.

    >>> true_in([-1, 2], 3), true_in([False, True, False], 3), true_in({1: False, 2: True}, 3)
    ({2}, {2}, {2})
    """
    with located("the assignment"):
        literals = set(_literals(assignment, variable_count))
        for literal in sorted(literals, key=abs):
            if abs(literal) > variable_count:
                known = f"ends at x{variable_count}" if variable_count else "has no variables"
                raise InputError(f"there is no x{abs(literal)}, for the formula {known}")
            if -literal in literals:
                raise InputError(f"x{abs(literal)} is both true and false")
    return {literal for literal in literals if literal > 0}


def _literals(assignment: object, variable_count: int) -> list[int]:
    if hasattr(assignment, "items"):  # a mapping, or a series of pandas
        return [_literal(variable, value) for variable, value in assignment.items()]
    if isinstance(assignment, str | bytes) or not isinstance(assignment, Iterable):
        raise InputError(
            f"{quote(assignment)} is neither a list of literals or of booleans, nor a dictionary"
        )
    entries = list(map(_plain, assignment))
    if any(isinstance(entry, bool) for entry in entries):
        if isinstance(assignment, Set):
            raise InputError("booleans must come in the variables' order, and a set has none")
        return _from_booleans(entries, variable_count)
    return _from_numbers(entries)


def _plain(entry: object) -> object:
    """Python's own boolean or integer for one of numpy's."""
    return entry.item() if getattr(entry, "shape", None) == () and hasattr(entry, "item") else entry


def _literal(variable: object, value: object) -> int:
    variable, value = _plain(variable), _plain(value)
    if isinstance(variable, bool) or not isinstance(variable, Integral) or int(variable) < 1:
        raise InputError(f"the key {quote(variable)} is not a variable, numbered from 1")
    if not isinstance(value, Integral) or value not in (0, 1):
        raise InputError(f"x{variable} is {quote(value)}, which is neither True nor False")
    return int(variable) if value else -int(variable)


def _from_booleans(entries: list[object], variable_count: int) -> list[int]:
    for entry in entries:
        if not isinstance(entry, bool):
            raise InputError(f"{quote(entry)} stands among booleans")
    if len(entries) != variable_count:
        raise InputError(
            f"it must have a boolean for each variable, {variable_count} in all, not {len(entries)}"
        )
    return [variable if value else -variable for variable, value in enumerate(entries, 1)]


def _from_numbers(entries: list[object]) -> list[int]:
    literals = []
    for entry in entries:
        if not isinstance(entry, Integral):
            raise InputError(f"{quote(entry)} is not a literal")
        literals.append(int(entry))
    if literals[-1:] == [0]:  # as a solver ends its model
        literals.pop()
    if (len(literals) > 1 and set(literals) <= {0, 1}) or literals == [0]:
        raise InputError("0 and 1 would be read as literals, so write False and True")
    if 0 in literals:
        raise InputError("0 is not a literal")
    return literals
