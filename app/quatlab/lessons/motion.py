"""Scripted motion: moves made one after another, with the same result at any frame rate."""

from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from math import radians
from typing import Any

from quatlab.keys import Action
from quatlab.labs.common.state import LabState
from quatlab.rotation import Quaternion, slerp
from quatlab.scene.transforms import AXES


@dataclass(frozen=True)
class Move:
    """One timed part of a motion. This base class does nothing, and so is a wait."""

    seconds: float

    def apply(self, state: LabState, start: LabState, before: float, after: float) -> None:
        """Advances from fraction `before` to `after`. `start` is the state as the move began."""


@dataclass(frozen=True)
class Turn(Move):
    axis: int
    degrees: float

    def apply(self, state: LabState, start: LabState, before: float, after: float) -> None:
        state.controller.turn(AXES[self.axis] * radians(self.degrees) * (after - before))


@dataclass(frozen=True)
class Press(Move):
    action: Action

    def apply(self, state: LabState, start: LabState, before: float, after: float) -> None:
        if self.action in state.controller.actions:
            state.controller.perform(self.action)


@dataclass(frozen=True)
class Change(Move):
    values: dict[str, Any]

    def apply(self, state: LabState, start: LabState, before: float, after: float) -> None:
        first, last = start.values, start.with_values(self.values).values
        blend = {
            name: _interpolate(first[name], value, after)
            for name, value in last.items()
            if value != first[name]
        }
        with suppress(ValueError):  # an axis may pass through zero on its way: skip that instant
            state.update(**blend)


def _interpolate(start: Any, end: Any, t: float) -> Any:
    """Lerps floats and slerps rotations. Anything else switches at once."""
    if t == 1:
        return end
    if isinstance(end, Quaternion):
        return slerp(start, end, t)
    if isinstance(end, float):
        return start + (end - start) * t
    if isinstance(end, tuple) and len(start) == len(end):
        return tuple(_interpolate(a, b, t) for a, b in zip(start, end, strict=True))
    return end


class Motion:
    def __init__(self, state: LabState, moves: Iterable[Move]) -> None:
        self._state, self._moves = state, deque(moves)
        self._start, self._elapsed = state.copy(), 0.0

    @property
    def under_way(self) -> bool:
        return bool(self._moves)

    def stop(self) -> None:
        self._moves.clear()

    def advance(self, seconds: float) -> None:
        """Plays the moves, and advances the lab in step with them so that its timing is exact."""
        while self._moves:
            move, before = self._moves[0], self._elapsed
            after = min(before + seconds, move.seconds)
            fractions = (before / move.seconds, after / move.seconds) if move.seconds else (0, 1)
            self._state.controller.advance(after - before)
            move.apply(self._state, self._start, *fractions)
            if after < move.seconds:
                self._elapsed = after
                return
            seconds = max(seconds - (after - before), 0.0)
            self._moves.popleft()
            self._start, self._elapsed = self._state.copy(), 0.0
        self._state.controller.advance(seconds)
