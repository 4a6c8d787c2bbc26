"""Reads a lesson file, whole or not at all. Every error names the file, and the step or line."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Literal

from msgspec import Meta

from quatlab.errors import InputError
from quatlab.files import decode
from quatlab.keys import TURN_DEGREES_PER_SECOND, look_up
from quatlab.labs.registry import LABS
from quatlab.labs.state import LabState
from quatlab.lessons import syntax
from quatlab.lessons.lesson import FORMAT, MOST_BYTES, MOST_LETTERS, Lesson, Step
from quatlab.lessons.motion import Change, Motion, Move, Press, Turn
from quatlab.lessons.values import field_types, read_table
from quatlab.resources import resource

TOUR = resource("assets", "lessons", "tour.toml")
MOST_MOVES = 50
CHANGE_SECONDS = 2.0

_Words = Annotated[str, Meta(max_length=MOST_LETTERS)]
_Seconds = Annotated[float, Meta(ge=0, le=120)]
_LESSON = {"format": int, "title": _Words, "step": Any}
_STEP = {
    "lab": Literal[tuple(LABS)],
    **dict.fromkeys(("title", "text", "question", "answer"), _Words),
    "state": Any,
    "motion": Any,
}
_MOVES: dict[str, dict[str, Any]] = {
    "turn": {
        "turn": Literal["X", "Y", "Z"],
        "degrees": Annotated[float, Meta(ge=-3600, le=3600)],
        "seconds": _Seconds,
    },
    "to": {"to": Any, "seconds": _Seconds},
    "press": {"press": Literal["C", "B", "G", "F", "N", "R", "Space"]},
    "wait": {"wait": _Seconds},
}


def load(path: Path) -> Lesson:
    return read_lesson(read_text(path)[0], path)


def read_text(path: Path) -> tuple[str, str]:
    """The text and its encoding."""
    with _within(str(path)):
        try:
            if path.exists() and not path.is_file():  # a pipe would wait for ever
                raise InputError("it is not a file. Name a lesson, such as lesson.toml")
            with path.open("rb") as file:
                data = file.read(MOST_BYTES + 1)
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or error
            raise InputError(f"cannot read it: {cause}. Check the name and folder") from None
        if len(data) > MOST_BYTES:
            raise InputError("it is over 1 MB, which is too large for a lesson")
        return decode(data)


def read_lesson(text: str, path: Path) -> Lesson:
    with _within(str(path)):
        document = syntax.parse(text)
        _check_format(document)
        values = read_table(document, "a lesson", _LESSON, [])
        tables = values.get("step")
        if not (tables and isinstance(tables, list)):
            raise InputError("it has no steps. Begin each with [[step]], in double brackets")
        syntax.refuse_too_many(tables)
        steps = []
        for number, table in enumerate(tables, 1):
            with _within(f"step {number}"):
                steps.append(_read_step(table))
        return Lesson(values.get("title", path.stem), tuple(steps))


def _check_format(document: dict[str, Any]) -> None:
    """Comes first, because a newer format may have names that would look like typos."""
    formats = {name: value for name, value in document.items() if name.lower() == "format"}
    if not formats:
        read_table(document, "a lesson", _LESSON, [])  # it may be there, misspelt
        raise InputError(f"a lesson must begin with format = {FORMAT}")
    version = read_table(formats, "a lesson", _LESSON, [])["format"]
    if FORMAT < version < 10**9:
        raise InputError(
            f"it is in format {version}, and this Quatlab reads format {FORMAT}. "
            "Install a newer Quatlab"
        )
    if version != FORMAT:
        raise InputError(f"there is no such format. Write format = {FORMAT}")


def _read_step(table: Any) -> Step:
    doubts: list[str] = []
    values = read_table(table, "a step", _STEP, doubts)
    if "lab" not in values:
        raise InputError(f"it needs a lab. Choose from {', '.join(LABS)}")
    state = LABS[values["lab"]].state()
    values["state"] = state = state.with_values(_read_state(values.get("state", {}), state, doubts))
    values["motion"] = _read_motion(values.get("motion", []), replace(state), doubts)
    return Step(**values, doubts=tuple(doubts))


def _read_state(table: Any, state: LabState, doubts: list[str]) -> dict[str, Any]:
    return read_table(table, "the state", field_types(type(state)), doubts)


def _read_motion(tables: Any, rehearsal: LabState, doubts: list[str]) -> tuple[Move, ...]:
    """Each move is tried out now, so that a bad one cannot fail in front of the room."""
    if not isinstance(tables, list) or len(tables) > MOST_MOVES:
        raise InputError(
            f"motion must be a list of up to {MOST_MOVES} moves, like [{{ wait = 1 }}]"
        )
    moves = []
    for number, table in enumerate(tables, 1):
        with _within(f"move {number}"):
            moves.append(move := _read_move(table, rehearsal, doubts))
            Motion(rehearsal, [move]).advance(move.seconds)
    return tuple(moves)


def _read_move(table: Any, state: LabState, doubts: list[str]) -> Move:
    every_name = {name: hint for types in _MOVES.values() for name, hint in types.items()}
    named = [name for name in read_table(table, "a move", every_name, []) if name in _MOVES]
    if len(named) != 1:
        raise InputError(f"a move needs exactly one of {', '.join(_MOVES)}")
    values = read_table(table, f"a {named[0]} move", _MOVES[named[0]], doubts)
    if "wait" in values:
        return Move(values["wait"])
    if "to" in values:
        changed = _read_state(values["to"], state, doubts)
        return Change(values.get("seconds", CHANGE_SECONDS), changed)
    if "press" in values:
        found = look_up(values["press"])
        if not found or found[0] not in state.actions:
            raise InputError(f"{values['press']} does nothing in this lab at that point")
        return Press(0.0, found[0])
    if "degrees" not in values:
        raise InputError('a turn needs degrees, as in { turn = "Y", degrees = 90 }')
    seconds = values.get("seconds", abs(values["degrees"]) / TURN_DEGREES_PER_SECOND)
    return Turn(seconds, "XYZ".index(values["turn"]), values["degrees"])


@contextmanager
def _within(place: str) -> Iterator[None]:
    try:
        yield
    except (InputError, ValueError) as error:  # a state refuses values that do not go together
        raise InputError(f"{place}: {error}") from None
