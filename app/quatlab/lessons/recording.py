"""Watches a lab being driven, and notes each thing that is done to it."""

from dataclasses import dataclass, field
from math import degrees

from quatlab.keys import Action, key_for
from quatlab.labs.common.state import LabState
from quatlab.lessons.move_schema import MAX_DEGREES, PRESSES
from quatlab.lessons.state_diff import can_interpolate, differing
from quatlab.rotation.arrays import NOISE
from quatlab.scene.transforms import AXES

_GESTURE_GAP = 0.4  # seconds of rest that end a drag, or a run of taps on one key
_TICK = 0.05


@dataclass
class Gesture:
    """A key press, a turn, a drag or, if it is none of those, an instant switch of values."""

    began: float
    ended: float
    states: list[LabState]  # before it, and after each frame of it
    ran_before: float  # seconds for which the lab moved by itself, since the gesture before
    names: set[str] = field(default_factory=set)  # the fields that it changed
    key: str = ""
    axis: int | None = None
    degrees: float = 0.0
    is_drag: bool = False

    def merges_with(self, later: "Gesture") -> bool:
        if self.key or later.key or later.began - self.ended > _GESTURE_GAP:
            return False
        if self.axis is not None or later.axis is not None:
            same_way = self.axis == later.axis and self.degrees * later.degrees > 0
            return same_way and abs(self.degrees + later.degrees) < MAX_DEGREES
        return self.is_drag == later.is_drag and bool(self.names & later.names)


class Recorder:
    def __init__(self, state: LabState) -> None:
        state.controller.settle()
        self.state, self.start = state, state.copy()
        self.gestures: list[Gesture] = []
        self.seconds = 0.0
        self.ran = 0.0  # seconds for which the lab has moved by itself, since the last gesture
        self._seen, self._frame_began = self.start, 0.0

    def time_passed(self, seconds: float) -> None:
        self._frame_began, self.seconds = self.seconds, self.seconds + seconds
        if self.state.values != self._seen.values:
            self.ran += seconds
            self._seen = self.state.copy()

    def record_input(self, pressed: Action | None) -> None:
        key = key_for(pressed) if pressed else ""
        if self.state.values == self._seen.values and key not in PRESSES:
            return
        before, after = self._seen, self.state.copy()
        names = set(differing(before, after))
        new = Gesture(self._frame_began, self.seconds, [before, after], self.ran, names)
        if key in PRESSES and pressed in before.controller.actions:
            new.key, new.began = key, self.seconds
        elif "t" not in names and (turn := _turn_between(before, after)):
            new.axis, new.degrees = turn
        else:
            new.is_drag = all(can_interpolate(before.values[n], after.values[n]) for n in names)
        self._seen, self.ran = after, 0.0
        if self.gestures and (last := self.gestures[-1]).merges_with(new):
            last.ended, last.degrees = new.ended, last.degrees + new.degrees
            last.states.append(after)
            last.names |= names
        else:
            self.gestures.append(new)

    def finish(self) -> None:
        """Pauses the lab, and lets a glide arrive, so that the recording has an end."""
        if self.state.model.playing and Action.PLAY in self.state.controller.actions:
            self.state.controller.perform(Action.PLAY)
            self.record_input(Action.PLAY)
        self.state.model.playing = False
        while self.state.controller.moving:
            self.state.controller.advance(_TICK)
            self.time_passed(_TICK)


def _turn_between(before: LabState, after: LabState) -> tuple[int, float] | None:
    """The axis and degrees, if one turn key would have done all that was done."""
    angle = float(before.model.edited.angle_to(after.model.edited))
    for axis in range(3) if angle > NOISE else ():
        for signed in (angle, -angle):
            trial = before.copy()
            trial.controller.turn(AXES[axis] * signed)
            if not differing(trial, after, tolerance=1e-9):
                return axis, degrees(signed)
    return None
