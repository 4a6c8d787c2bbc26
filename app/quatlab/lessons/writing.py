"""Writes lesson files, and a lab's state as a step: in a new lesson, or at the end of one."""

from pathlib import Path

from quatlab.errors import InputError
from quatlab.files import replacing
from quatlab.lessons import toml_editing
from quatlab.lessons.draft import Draft
from quatlab.lessons.format_1 import PANE_FIELDS
from quatlab.lessons.lesson import FORMAT, MAX_BYTES, Step
from quatlab.lessons.reading import read_lesson, read_text
from quatlab.lessons.state_diff import plain


def save(path: Path, step: Step) -> int:
    """In the oldest format that will do, so that more releases can open it."""
    heading = {"format": FORMAT if _names_panes(step) else 1, "title": step.title or path.stem}
    write_lesson(path, f"{toml_editing.write_values(heading)}\n{_as_toml(step)}", "utf-8")
    return 1


def append(path: Path, step: Step) -> int:
    """Adds text to the end, so that comments and layout stay. Returns the new step's number."""
    text, encoding = read_text(path)
    draft = Draft.read(text, path)  # which unpacks step = [{ … }], as that cannot be added to
    longer = draft.text + ("\n" if draft.text.endswith("\n") else "\n\n") + _as_toml(step)
    write_lesson(path, longer.replace("\n", "\r\n") if "\r\n" in text else longer, encoding)
    return len(draft.sources) + 1


def write_lesson(path: Path, text: str, encoding: str) -> bytes:
    """Only what will open again is written. Returns the file's bytes."""
    try:
        data = text.encode(encoding)
    except UnicodeEncodeError:  # Windows-1252 lacks most letters
        data = text.encode("utf-8-sig", "replace")
    if len(data) > MAX_BYTES:
        raise InputError(f"{path} would be over 1 MB. Split it into several lessons")
    try:
        read_lesson(text, path)
    except InputError as error:
        raise InputError(f"the file would not open again. {error}") from None
    with replacing(path) as scratch:
        scratch.write_bytes(data)
    return data


def _as_toml(step: Step) -> str:
    """Every field is written, so that a scene does not depend on the opening values."""
    state = {
        n: plain(value)
        for n, value in step.state.values.items()
        if value or n not in step.state.model.OPTIONAL_FIELDS
    }
    if not _names_panes(step):
        state = {name: value for name, value in state.items() if name not in PANE_FIELDS}
    table = {"lab": step.lab, "title": step.title, "text": step.text, "state": state}
    return toml_editing.write_step(table)


def _names_panes(step: Step) -> bool:
    """With words it must, even if they are the usual ones, or it would get those of format 1."""
    return step.has_words or any(step.state.values[name] for name in PANE_FIELDS)
