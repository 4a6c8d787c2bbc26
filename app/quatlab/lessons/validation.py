"""Checks what a file says against a type, and says in plain words what is wrong with it."""

import json
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from difflib import get_close_matches
from functools import cache
from typing import Annotated, Any

import msgspec
from msgspec import inspect as kinds

from quatlab.errors import InputError
from quatlab.labs.common.state import LabState
from quatlab.lessons.lesson import MAX_LETTERS
from quatlab.lessons.saved_rotation import read_saved_rotation
from quatlab.notation.results import ReadError
from quatlab.rotation import Quaternion
from quatlab.rotation.euler import SEQUENCES

Words = Annotated[str, msgspec.Meta(max_length=MAX_LETTERS)]
_kind_of = cache(kinds.type_info)
_MAX_STATED_LIMIT = 1e6  # a larger limit is there only to keep absurd numbers out


@contextmanager
def within(place: str) -> Iterator[None]:
    """Adds the place to any error."""
    try:
        yield
    except (InputError, ValueError) as error:  # a state refuses values that do not go together
        raise InputError(f"{place}: {error}") from None


def read_state(table: Any, state: LabState, guesses: list[str]) -> dict[str, Any]:
    return read_table(table, "the state", state.field_types(), guesses)


def read_table(
    table: Any, what: str, types: Mapping[str, Any], guesses: list[str]
) -> dict[str, Any]:
    """Checks and converts a table, with names in any case. Adds rotation guesses to `guesses`."""
    if not isinstance(table, dict):
        raise InputError(f"{what} must be a table of names and values, not {_quoted(table)}")
    values = {}
    for written, value in table.items():
        name = written.lower()
        if name not in types:
            raise InputError(
                f"{what} has nothing called {_quoted(written)}. {_nearest(name, types)}"
            )
        if name in values:
            raise InputError(f"{what} gives {name} twice")
        values[name] = read_value(name, value, types[name], guesses)
    return values


def read_value(name: str, value: Any, hint: Any, guesses: list[str]) -> Any:
    def rotation(_type: type, written: Any) -> Quaternion:
        return _read_rotation(name, written, guesses)

    kind = _kind_of(hint)
    try:
        return msgspec.convert(_respelled(name, value, kind), hint, dec_hook=rotation)
    except (msgspec.ValidationError, OverflowError):
        raise InputError(f"{name} must be {describe(hint)}, not {_quoted(value)}") from None


def describe(hint: Any) -> str:
    return _describe(_kind_of(hint))


def _describe(kind: kinds.Type) -> str:
    match kind:
        case kinds.BoolType():
            return "true or false"
        case kinds.IntType() | kinds.FloatType():
            noun = "a whole number" if isinstance(kind, kinds.IntType) else "a number"
            bounded = kind.le is not None and kind.le < _MAX_STATED_LIMIT
            return f"{noun} from {kind.ge:g} to {kind.le:g}" if bounded else noun
        case kinds.StrType():
            limit = f", up to {kind.max_length} letters" if kind.max_length else ""
            return f"text in quotes{limit}"
        case kinds.LiteralType():
            return " or ".join(map(_quoted, kind.values))
        case kinds.TupleType():
            parts = list(map(_describe, kind.item_types))
            alike = len(set(parts)) == 1
            return f"a list of {len(parts)}, each {parts[0]}" if alike else f"[{', '.join(parts)}]"
        case kinds.VarTupleType():
            count = f" of {kind.min_length} to {kind.max_length}" if kind.max_length else ""
            return f"a list{count}, each {_describe(kind.item_type)}"
    return "a rotation"


def _read_rotation(name: str, written: Any, guesses: list[str]) -> Quaternion:
    text = written if isinstance(written, str) else _as_text(written)
    if (saved := read_saved_rotation(text)) is not None:
        return saved
    from quatlab.notation.reader import read_rotation  # slow to load, so not at launch

    try:
        reading = read_rotation(text)
    except ReadError as error:
        cure = " Write its name first, as in XYZ 10 20 30" if error.choices else ""
        raise InputError(f"{name} = {_quoted(written)}: {error}{cure}") from None
    if reading.assumed:
        guesses.append(f"{name}: {reading.notes[0]}")
    return reading.rotation


def _respelled(name: str, value: Any, kind: kinds.Type) -> Any:
    """Corrects the letter case of a choice, except an Euler sequence, whose case has meaning."""
    if isinstance(kind, kinds.VarTupleType) and isinstance(value, list):
        return [_respelled(name, item, kind.item_type) for item in value]
    if not (isinstance(kind, kinds.LiteralType) and isinstance(value, str)) or value in kind.values:
        return value
    choices = [str(choice) for choice in kind.values]
    for choice in choices:
        if choice.lower() == value.strip().lower() and choice not in SEQUENCES:
            return choice
    raise InputError(f"{name} cannot be {_quoted(value)}. {_nearest(value, choices)}")


def _nearest(word: str, names: Collection[str]) -> str:
    by_lower_case = {name.lower(): name for name in names}
    close = get_close_matches(word[:80].lower(), by_lower_case, n=1, cutoff=0.55)
    if close:
        return f"Did you mean {_quoted(by_lower_case[close[0]])}?"
    return f"Choose from {', '.join(names)}"


def _as_text(value: Any) -> str:
    try:
        return json.dumps(value, ensure_ascii=False, default=str)
    except ValueError:  # Python will not print a number with thousands of digits
        return "a huge number"


def _quoted(value: Any) -> str:
    text = _as_text(value)
    return text if len(text) <= 50 else text[:47] + "…"
