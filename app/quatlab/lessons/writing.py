"""Saves a lab's state as a step: in a new lesson, or at the end of one."""

from dataclasses import fields
from pathlib import Path
from typing import Any

import tomli_w

from quatlab.errors import InputError
from quatlab.files import replacing
from quatlab.lessons.format_1 import PANE_FIELDS
from quatlab.lessons.lesson import FORMAT, MOST_BYTES, Step
from quatlab.lessons.reading import read_lesson, read_text
from quatlab.rotation import Quaternion
from quatlab.rotation.text.printing import exact


def save(path: Path, step: Step) -> int:
    """In the oldest format that will do, so that more releases can open it."""
    heading = tomli_w.dumps(
        {"format": FORMAT if _names_panes(step) else 1, "title": step.title or path.stem}
    )
    return _write(path, f"{heading}\n{_as_toml(step)}", "utf-8")


def append(path: Path, step: Step) -> int:
    """Adds text to the end, so that comments and layout stay. Returns the new step's number."""
    text, encoding = read_text(path)
    read_lesson(text, path)
    addition = ("\n" if text.endswith("\n") else "\n\n") + _as_toml(step)
    if "\r\n" in text:
        addition = addition.replace("\n", "\r\n")
    return _write(path, text + addition, encoding)


def _write(path: Path, text: str, encoding: str) -> int:
    """Only what will open again is written."""
    try:
        data = text.encode(encoding)
    except UnicodeEncodeError:  # Windows-1252 lacks most letters
        data = text.encode("utf-8-sig", "replace")
    if len(data) > MOST_BYTES:
        raise InputError(f"{path} would be over 1 MB. Save to a new file")
    try:
        count = len(read_lesson(text, path).steps)
    except InputError as error:
        raise InputError(f"the file would not open again. {error}") from None
    with replacing(path) as scratch:
        scratch.write_bytes(data)
    return count


def _as_toml(step: Step) -> str:
    """Every field is written, so that a scene does not depend on the opening values."""
    words = tomli_w.dumps({"lab": step.lab, "title": step.title, "text": step.text})
    state = {field.name: _plain(getattr(step.state, field.name)) for field in fields(step.state)}
    if not _names_panes(step):
        state = {name: value for name, value in state.items() if name not in PANE_FIELDS}
    return f"[[step]]\n{words}\n[step.state]\n{tomli_w.dumps(state)}"


def _names_panes(step: Step) -> bool:
    """With words it must, even if they are the usual ones, or it would get those of format 1."""
    return step.has_words or any(getattr(step.state, name) for name in PANE_FIELDS)


def _plain(value: Any) -> Any:
    if isinstance(value, Quaternion):
        return exact(value)
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return float(value) if isinstance(value, float) else value  # numpy's floats are floats too
