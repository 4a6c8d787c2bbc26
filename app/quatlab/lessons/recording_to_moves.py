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
from quatlab.lessons.state_diff import CLOSE_ENOUGH, differences, numbers_in, plain
from quatlab.lessons.toml_editing import Table
from quatlab.rotation.arrays import Array

_BENDS = (0.1, 0.3, 1.0)  # how far a drag may stray from straight moves: each is tried in turn
_SHORTEST_WAIT, _LONGEST_WAIT = 0.25, 1.0  # while nothing moves; thinking time is cut short
_FASTEST_TURN = 120  # degrees a second, so that a key's instant step can be watched
_QUICKEST_DRAG = 0.4  # seconds


def script(recorder: Recorder) -> list[Table]:
    for bend in _BENDS:
        moves = list(_moves(recorder, bend))
        if len(moves) < MAX_MOVES:
            break
    # Each move is tried out, and one last move makes up whatever has been lost on the way.
    kept, rehearsal = [], recorder.start.copy()
    for move in moves[: MAX_MOVES - 1]:
        try:
            read_motion([move], rehearsal, [])
        except InputError:  # rounding has taken a value past its limit
            continue
        kept.append(move)
    rehearsal.controller.settle()
    if rest := differences(rehearsal, recorder.state, tolerance=CLOSE_ENOUGH):
        seconds = 2 if len(moves) >= MAX_MOVES else 0
        kept.append({"to": {n: plain(value) for n, value in rest.items()}, "seconds": seconds})
    return kept


def _moves(recorder: Recorder, bend: float) -> Iterator[Table]:
    clock = 0.0
    for gesture in recorder.gestures:
        yield from _waits(gesture.began - clock, gesture.ran_before)
        clock, seconds = gesture.ended, gesture.ended - gesture.began
        if gesture.key:
            yield {"press": gesture.key}
        elif gesture.axis is not None:
            seconds = max(seconds, abs(gesture.degrees) / _FASTEST_TURN)
            degrees = _short(gesture.degrees, 5)
            yield {"turn": "XYZ"[gesture.axis], "degrees": degrees, "seconds": _seconds(seconds)}
        elif gesture.glides:
            yield from _drag(gesture, max(seconds, _QUICKEST_DRAG), bend)
        else:
            yield {"to": _values(gesture, 0, -1), "seconds": 0}
    yield from _waits(recorder.ran, recorder.ran)


def _waits(seconds: float, running: float) -> Iterator[Table]:
    """Time in which the lab moved by itself is kept in full."""
    idle = min(seconds - running, _LONGEST_WAIT)
    left = running + (round(idle, 1) if idle >= _SHORTEST_WAIT else 0)
    while left > 0.001:
        yield {"wait": _short(min(left, MAX_SECONDS), 3)}
        left -= MAX_SECONDS


def _drag(gesture: Gesture, seconds: float, bend: float) -> Iterator[Table]:
    path = np.array([_place(state, sorted(gesture.names)) for state in gesture.states])
    for start, end in pairwise(_corners(path, bend)):
        share = (end - start) / (len(path) - 1)
        yield {"to": _values(gesture, start, end), "seconds": _seconds(seconds * share)}


def _place(state: LabState, names: list[str]) -> list[float]:
    return [
        radians(number) if "degrees" in name else number
        for name in names
        for number in numbers_in(state.values[name])
    ]


def _corners(path: Array, bend: float) -> list[int]:
    """The points to keep, by Ramer, Douglas and Peucker: split at the worst, until none is bad."""
    chord, offsets = path[-1] - path[0], path - path[0]
    along = np.clip(offsets @ chord / max(chord @ chord, 1e-12), 0, 1)
    strays = np.linalg.norm(offsets - np.outer(along, chord), axis=1)
    worst = int(strays.argmax())
    if strays[worst] <= bend:
        return [0, len(path) - 1]
    later = [worst + index for index in _corners(path[worst:], bend)]
    return [*_corners(path[: worst + 1], bend)[:-1], *later]


def _values(gesture: Gesture, start: int, end: int) -> Table:
    changed = differences(gesture.states[start], gesture.states[end], sorted(gesture.names))
    return {name: plain(value, rounded=True) for name, value in changed.items()}


def _seconds(seconds: float) -> Any:
    return _short(min(max(seconds, 0.1), MAX_SECONDS), 1)


def _short(number: float, decimals: int) -> Any:
    """90, and not 90.0."""
    rounded = round(number, decimals)
    return int(rounded) if rounded == int(rounded) else rounded
