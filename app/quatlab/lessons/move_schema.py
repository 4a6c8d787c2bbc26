"""Reads a step's motion. Each move is tried out now, so that a bad one cannot fail in the room."""

from typing import Annotated, Any, Literal

from msgspec import Meta

from quatlab.errors import InputError
from quatlab.keys import TURN_DEGREES_PER_SECOND, look_up
from quatlab.labs.common.state import LabState
from quatlab.lessons.motion import Change, Motion, Move, Press, Turn
from quatlab.lessons.validation import read_state, read_table, within

MAX_MOVES = 50
MAX_SECONDS, MAX_DEGREES = 120, 3600
CHANGE_SECONDS = 2.0
PRESSES = ("C", "B", "G", "U", "F", "N", "R", "Space")

_Seconds = Annotated[float, Meta(ge=0, le=MAX_SECONDS)]
_MOVES: dict[str, dict[str, Any]] = {
    "turn": {
        "turn": Literal["X", "Y", "Z"],
        "degrees": Annotated[float, Meta(ge=-MAX_DEGREES, le=MAX_DEGREES)],
        "seconds": _Seconds,
    },
    "to": {"to": Any, "seconds": _Seconds},
    "press": {"press": Literal[PRESSES]},
    "wait": {"wait": _Seconds},
}


def read_motion(tables: Any, trial: LabState, guesses: list[str]) -> tuple[Move, ...]:
    """Reads a list of moves, and plays each on `trial`, which is left as they leave it."""
    if not isinstance(tables, list) or len(tables) > MAX_MOVES:
        raise InputError(f"motion must be a list of up to {MAX_MOVES} moves, like [{{ wait = 1 }}]")
    moves = []
    for number, table in enumerate(tables, 1):
        with within(f"move {number}"):
            moves.append(move := _read_move(table, trial, guesses))
            Motion(trial, [move]).advance(move.seconds)
    return tuple(moves)


def _read_move(table: Any, state: LabState, guesses: list[str]) -> Move:
    every_name = {name: hint for types in _MOVES.values() for name, hint in types.items()}
    named = [name for name in read_table(table, "a move", every_name, []) if name in _MOVES]
    if len(named) != 1:
        raise InputError(f"a move needs exactly one of {', '.join(_MOVES)}")
    values = read_table(table, f"a {named[0]} move", _MOVES[named[0]], guesses)
    if "wait" in values:
        return Move(values["wait"])
    if "to" in values:
        changed = read_state(values["to"], state, guesses)
        return Change(seconds_of(values), changed)
    if "press" in values:
        found = look_up(values["press"])
        if not found or found[0] not in state.controller.actions:
            raise InputError(f"{values['press']} does nothing in this lab at that point")
        return Press(0.0, found[0])
    if "degrees" not in values:
        raise InputError('a turn needs degrees, as in { turn = "Y", degrees = 90 }')
    return Turn(seconds_of(values), "XYZ".index(values["turn"]), values["degrees"])


def seconds_of(move: dict[str, Any]) -> float:
    """How long a move takes, whether it says so or not."""
    if "turn" in move:
        return move.get("seconds", abs(move["degrees"]) / TURN_DEGREES_PER_SECOND)
    return move.get("seconds", CHANGE_SECONDS) if "to" in move else move.get("wait", 0.0)
