"""A lesson's text, cut into steps and changed in place, so that comments and layout stay."""

import json
import re
from collections import Counter
from contextlib import suppress
from typing import Any

from quatlab.errors import InputError
from quatlab.lessons import toml_parsing

Table = dict[str, Any]
_STEP_HEADER = re.compile(r"\s*\[\[[^.]*\]\]")
# In any other table, a name may be part of a rotation.
_TABLES_OF_NAMES = ("state", "goal", "choices", "motion", "to")


def split(text: str) -> list[str]:
    """Splits a lesson into its head, each step with the comments above it, and its tail."""
    lines, outline = text.split("\n"), toml_parsing.outline(text).split("\n")
    starts, depth = [], 0
    for number, line in enumerate(outline):
        if depth == 0 and _STEP_HEADER.match(line):
            starts.append(_start_of_its_comments(outline, number))
        depth += line.count("[") - line.count("]")
    if not starts:
        return _with_steps_unpacked(text)
    last = max(n for n, line in enumerate(outline) if line.strip(" \t#"))
    end = next((n for n in range(last, len(lines)) if not lines[n].strip()), len(lines))
    pieces = zip([0, *starts], [*starts, end], strict=True)
    return [
        *("".join(f"{line}\n" for line in lines[a:b]) for a, b in pieces),
        "\n".join(lines[end:]),
    ]


def _start_of_its_comments(outline: list[str], header: int) -> int:
    """The line where a step's comments begin, skipping any that touch the step before."""
    first = header
    while first and not outline[first - 1].strip(" \t#"):
        first -= 1
    return next((n for n in range(first, header) if not outline[n].strip()), first)


def separate_notes(text: str) -> tuple[str, str]:
    """Cuts a step's text into the comments that a blank line parts from it, and the step itself."""
    lines = text.split("\n")
    header = next(n for n, line in enumerate(lines) if line.strip()[:1] not in ("", "#"))
    last_blank = max((n for n in range(header) if not lines[n].strip()), default=0)
    notes = "".join(f"{line}\n" for line in lines[:last_blank])
    return (notes, text.removeprefix(notes)) if notes.strip() else ("", text)


def after_blank_line(text: str) -> str:
    """Starts the text with a blank line, so that it cannot claim the comments above it."""
    return f"\n{text}" if text.partition("\n")[0].strip() else text


def _with_steps_unpacked(text: str) -> list[str]:
    """Splits a file whose steps are in one list, as step = [{ … }, { … }], by rewriting them."""
    head = _in_lower_case(toml_parsing.parse(text))
    steps = ["\n" + write_step(_in_lower_case(table)) for table in head.pop("step")]
    return [_with_comments_of(text, write_values(head)), *steps, ""]


def read_values(text: str) -> Table:
    """Parses one step's text, or the lesson's head, into a table with lower-case names."""
    values = _in_lower_case(toml_parsing.parse(text))
    return _in_lower_case(values["step"][0]) if "step" in values else values


def _in_lower_case(value: Any) -> Any:
    if isinstance(value, list):
        return [_in_lower_case(item) for item in value]
    return {
        name.lower(): _in_lower_case(item) if name.lower() in _TABLES_OF_NAMES else item
        for name, item in value.items()
    }


def rewritten(text: str, values: Table) -> str:
    """The same text, but for the values that differ. No comment is lost."""
    notes, body = separate_notes(text) if "lab" in values else ("", text)
    return notes + _rewritten(body, values)


def _rewritten(text: str, values: Table) -> str:
    import tomlkit  # only editing needs it, so it does not slow the launch

    is_step = "lab" in values
    with suppress(tomlkit.exceptions.TOMLKitError, InputError, LookupError):
        document = tomlkit.parse(text)
        table = document[_as_spelt("step", document)] if is_step else [document]
        _update(table[0], read_values(text), values)
        edited = document.as_string().rstrip("\n") + "\n"
        if read_values(edited) == values:
            return _with_comments_of(text, edited)
    # tomlkit cannot change every layout that TOML allows.
    return _with_comments_of(text, "\n" + write_step(values) if is_step else write_values(values))


def _update(table: Any, old: Table, new: Table) -> None:
    for name in old.keys() - new.keys():
        del table[_as_spelt(name, table)]
    for name, value in new.items():
        key, before = _as_spelt(name, table), old.get(name)
        if name in ("choices", "motion") and before and len(before) == len(value):
            for index, (was, entry) in enumerate(zip(before, value, strict=True)):
                _set(table[key], index, was, entry)
        else:
            _set(table, key, before, value)


def _set(parent: Any, key: str | int, before: Any, value: Any) -> None:
    import tomlkit

    if value == before:
        return
    are_tables = isinstance(value, dict) and isinstance(before, dict)
    # tomlkit spaces an inline table badly when it gains or loses a name.
    is_inline = are_tables and isinstance(parent[key], tomlkit.items.InlineTable)
    if are_tables and not (is_inline and value.keys() != before.keys()):
        _update(parent[key], before, value)
    else:
        parent[key] = tomlkit.value(literal(value))


def _as_spelt(name: str, table: Any) -> str:
    return next((key for key in table if key.lower() == name), name)


def _with_comments_of(old: str, new: str) -> str:
    """Returns `new`, with any comments of `old` that it has lost put at the top."""
    lost = Counter(toml_parsing.comments(old)) - Counter(toml_parsing.comments(new))
    body = new.lstrip("\n")
    return new.removesuffix(body) + "".join(f"{line}\n" for line in lost.elements()) + body


def write_step(table: Table) -> str:
    words = write_values({name: value for name, value in table.items() if name != "state"})
    state = f"\n[step.state]\n{write_values(table['state'])}" if table.get("state") else ""
    return f"[[step]]\n{words}{state}"


def write_values(table: Table) -> str:
    return "".join(f"{name} = {literal(value)}\n" for name, value in table.items())


def literal(value: Any, one_line: bool = False) -> str:
    """A value laid out as the manual has them: a line to each move, choice or line of text."""
    if isinstance(value, dict):
        pairs = (f"{_name(name)} = {literal(item, True)}" for name, item in value.items())
        return f"{{ {', '.join(pairs)} }}"
    if isinstance(value, list):
        items = [literal(item, True) for item in value]
        if value and isinstance(value[0], dict) and not one_line:
            return "[\n" + "".join(f"    {item},\n" for item in items) + "]"
        return f"[{', '.join(items)}]"
    if isinstance(value, str) and "\n" in value and not one_line:
        return '"""\n' + "\n".join(literal(line)[1:-1] for line in value.split("\n")) + '"""'
    return json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f")  # JSON's are TOML's


def _name(name: str) -> str:
    return name if re.fullmatch(r"[\w-]+", name, re.ASCII) else literal(name, True)
