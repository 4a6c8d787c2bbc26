"""Turns a recording into a few moves that can be read, and that end where it did."""

from collections.abc import Iterator
from itertools import pairwise
from math import radians
from typing import Any

import numpy as np

from quatlab.errors import InputError
from quatlab.labs.common.state import LabState
from quatlab.lessons.move_schema import MAX_MOVES, MAX_SECONDS, read_motion
from quatlab.lessons.recording import Gesture, Recorder
from quatlab.lessons.state_diff import CLOSE_ENOUGH, differences, numbers_in, to_toml_value
from quatlab.lessons.toml_editing import Table
from quatlab.rotation.arrays import Array

_TOLERANCES = (0.1, 0.3, 1.0)  # how far a drag may stray from straight moves; tried in turn
_MIN_WAIT, _MAX_WAIT = 0.25, 1.0  # while nothing moves; thinking time is cut short
_MAX_TURN_SPEED = 120  # degrees a second, so that a key's instant step can be watched
_MIN_DRAG_SECONDS = 0.4


def to_moves(recorder: Recorder) -> list[Table]:
    for tolerance in _TOLERANCES:
        moves = list(_moves(recorder, tolerance))
        if len(moves) < MAX_MOVES:
            break
    # Each move is tried out, and one last move makes up whatever has been lost on the way.
    valid, trial = [], recorder.start.copy()
    for move in moves[: MAX_MOVES - 1]:
        try:
            read_motion([move], trial, [])
        except InputError:  # rounding has taken a value past its limit
            continue
        valid.append(move)
    trial.controller.settle()
    if rest := differences(trial, recorder.state, tolerance=CLOSE_ENOUGH):
        seconds = 2 if len(moves) >= MAX_MOVES else 0
        valid.append(
            {"to": {n: to_toml_value(value) for n, value in rest.items()}, "seconds": seconds}
        )
    return valid


def _moves(recorder: Recorder, tolerance: float) -> Iterator[Table]:
    clock = 0.0
    for gesture in recorder.gestures:
        yield from _waits(gesture.began - clock, gesture.ran_before)
        clock, seconds = gesture.ended, gesture.ended - gesture.began
        if gesture.key:
            yield {"press": gesture.key}
        elif gesture.axis is not None:
            seconds = max(seconds, abs(gesture.degrees) / _MAX_TURN_SPEED)
            degrees = _rounded(gesture.degrees, 5)
            yield {"turn": "XYZ"[gesture.axis], "degrees": degrees, "seconds": _seconds(seconds)}
        elif gesture.is_drag:
            yield from _drag(gesture, max(seconds, _MIN_DRAG_SECONDS), tolerance)
        else:
            yield {"to": _values(gesture, 0, -1), "seconds": 0}
    yield from _waits(recorder.ran, recorder.ran)


def _waits(seconds: float, running: float) -> Iterator[Table]:
    """Wait moves for a pause. Idle time is capped, but time in which the lab moved is not."""
    idle = min(seconds - running, _MAX_WAIT)
    left = running + (round(idle, 1) if idle >= _MIN_WAIT else 0)
    while left > 0.001:
        yield {"wait": _rounded(min(left, MAX_SECONDS), 3)}
        left -= MAX_SECONDS


def _drag(gesture: Gesture, seconds: float, tolerance: float) -> Iterator[Table]:
    path = np.array([_coordinates(state, sorted(gesture.names)) for state in gesture.states])
    for start, end in pairwise(_simplify(path, tolerance)):
        fraction = (end - start) / (len(path) - 1)
        yield {"to": _values(gesture, start, end), "seconds": _seconds(seconds * fraction)}


def _coordinates(state: LabState, names: list[str]) -> list[float]:
    return [
        radians(number) if "degrees" in name else number
        for name in names
        for number in numbers_in(state.values[name])
    ]


def _simplify(path: Array, tolerance: float) -> list[int]:
    """The indices of the points to keep, by the Ramer–Douglas–Peucker algorithm."""
    chord, offsets = path[-1] - path[0], path - path[0]
    along = np.clip(offsets @ chord / max(chord @ chord, 1e-12), 0, 1)
    distances = np.linalg.norm(offsets - np.outer(along, chord), axis=1)
    worst = int(distances.argmax())
    if distances[worst] <= tolerance:
        return [0, len(path) - 1]
    later = [worst + index for index in _simplify(path[worst:], tolerance)]
    return [*_simplify(path[: worst + 1], tolerance)[:-1], *later]


def _values(gesture: Gesture, start: int, end: int) -> Table:
    changed = differences(gesture.states[start], gesture.states[end], sorted(gesture.names))
    return {name: to_toml_value(value, rounded=True) for name, value in changed.items()}


def _seconds(seconds: float) -> Any:
    return _rounded(min(max(seconds, 0.1), MAX_SECONDS), 1)


def _rounded(number: float, decimals: int) -> Any:
    """Rounds a number, to an int if it is whole: 90, and not 90.0."""
    rounded = round(number, decimals)
    return int(rounded) if rounded == int(rounded) else rounded
