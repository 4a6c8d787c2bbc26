"""Where we are in a lesson, and the live state of that step."""

from dataclasses import replace
from typing import NamedTuple

from quatlab.labs.state import LabState
from quatlab.lessons.lesson import Lesson, Step
from quatlab.lessons.motion import Motion


class Stop(NamedTuple):
    """What one click arrives at."""

    number: int  # of the step, counted from 1
    revealed: bool = False


class Player:
    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.stops = [
            Stop(number, revealed)
            for number, step in enumerate(lesson.steps, 1)
            for revealed in ((False, True) if step.has_reveal else (False,))
        ]
        self.go_to(self.stops[0])

    @property
    def step(self) -> Step:
        return self.lesson.steps[self.stop.number - 1]

    @property
    def moving(self) -> bool:
        return self._motion.under_way

    @property
    def answering(self) -> bool:
        """The answer's words wait until the motion has made them true."""
        return self.stop.revealed and not self.moving

    def go_to(self, stop: Stop) -> None:
        """Starts from the step as written, whatever has been tried since."""
        self.stop = stop
        self.state = replace(self.step.state)
        held_back = self.step.has_reveal and not stop.revealed
        self._motion = Motion(self.state, () if held_back else self.step.motion)
        self._as_left = _pose(self.state)

    def neighbour(self, clicks: int) -> Stop | None:
        place = self.stops.index(self.stop) + clicks
        return self.stops[place] if 0 <= place < len(self.stops) else None

    def advance(self, seconds: float) -> None:
        if self.moving and _pose(self.state) != self._as_left:
            self._motion.stop()  # someone has taken the controls
        self._motion.advance(seconds)
        if self.moving:
            self._as_left = _pose(self.state)


def _pose(state: LabState) -> LabState:
    """The state, less what only changes how it is looked at."""
    return replace(state, view_degrees=(0, 0), zoom=1, model="cube", unfolded=(), alone="")
