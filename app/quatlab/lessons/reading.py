"""Reads a lesson file, whole or not at all. Every error names the file, and the step or line."""

from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from quatlab.errors import InputError
from quatlab.files import decode
from quatlab.labs.registry import LABS
from quatlab.lessons import format_1, step_schema, toml_parsing
from quatlab.lessons.lesson import FORMAT, MAX_BYTES, Lesson, Step
from quatlab.lessons.move_schema import read_motion
from quatlab.lessons.validation import Words, read_state, read_table, within
from quatlab.resources import resource

BUILT_IN = {name: resource("assets", "lessons", f"{name}.toml") for name in ("tour", "practice")}
TOUR, PRACTICE = BUILT_IN.values()

_LESSON = {"format": int, "title": Words, "step": Any}
_STEP = {
    "lab": Literal[tuple(LABS)],
    **dict.fromkeys(("title", "text", "question", "answer"), Words),
    "state": Any,
    "motion": Any,
}


def load(path: Path) -> Lesson:
    data = read_bytes(path)
    with within(str(path)):
        text, _ = decode(data)
    return read_lesson(text, path)


def read_bytes(path: Path) -> bytes:
    with within(str(path)):
        try:
            if path.exists() and not path.is_file():  # a pipe would wait for ever
                raise InputError("it is not a file. Name a lesson, such as lesson.toml")
            with path.open("rb") as file:
                data = file.read(MAX_BYTES + 1)
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or error
            raise InputError(f"cannot read it: {cause}. Check the name and folder") from None
        if len(data) > MAX_BYTES:
            raise InputError("it is over 1 MB, which is too large for a lesson")
        return data


def read_lesson(text: str, path: Path) -> Lesson:
    with within(str(path)):
        document = toml_parsing.parse(text)
        version = _read_format(document)
        values = read_table(document, "a lesson", _LESSON, [])
        tables = values.get("step")
        if not (tables and isinstance(tables, list)):
            raise InputError("it has no steps. Begin each with [[step]], in double brackets")
        toml_parsing.refuse_too_many(tables)
        steps = []
        for number, table in enumerate(tables, 1):
            with within(f"step {number}"):
                steps.append(read_step(table, version))
        return Lesson(values.get("title", path.stem), tuple(steps))


def _read_format(document: dict[str, Any]) -> int:
    """Reads the version first, as a newer format may have names that would look like typos."""
    formats = {name: value for name, value in document.items() if name.lower() == "format"}
    if not formats:
        read_table(document, "a lesson", _LESSON, [])  # it may be there, misspelt
        raise InputError(f"a lesson must begin with format = {FORMAT}")
    version = read_table(formats, "a lesson", _LESSON, [])["format"]
    if FORMAT < version < 10**9:
        raise InputError(
            f"it is in format {version}, and this Quatlab reads up to format {FORMAT}. "
            "Install a newer Quatlab"
        )
    if not 1 <= version <= FORMAT:
        raise InputError(f"there is no such format. Write format = {FORMAT}")
    return version


def read_step(table: Any, version: int) -> Step:
    guesses: list[str] = []
    values = read_table(table, "a step", _STEP | step_schema.FIELDS, guesses)
    if version == 1 and (newer := [name for name in values if name in step_schema.FIELDS]):
        raise InputError(f"{newer[0]} came with format 2. Begin the file with format = 2")
    if "lab" not in values:
        raise InputError(f"it needs a lab. Choose from {', '.join(LABS)}")
    state = LABS[values["lab"]].state.from_values()
    given = read_state(values.get("state", {}), state, guesses)
    values["state"] = state.with_values(given)
    step_schema.read_fields(values, guesses)
    end = values["state"].copy()
    values["motion"] = read_motion(values.get("motion", []), end, guesses)
    step = Step(**values, guesses=tuple(guesses))
    if version > 1:
        end.controller.settle()
        step_schema.check(step, end)
    elif step.has_words and not given.keys() & format_1.PANE_FIELDS:
        step = replace(step, state=format_1.with_implied_panes(step.lab, step.state))
    return step
