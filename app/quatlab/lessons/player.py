"""Where we are in a lesson, the live state of that step, and how the exercises have gone."""

from typing import Any, NamedTuple

from quatlab.labs.common.state import LabState
from quatlab.lessons.goal import Attempt
from quatlab.lessons.lesson import Lesson, Step
from quatlab.lessons.motion import Motion


class LessonPosition(NamedTuple):
    """A place in a lesson: a step, before or after its answer is revealed."""

    number: int  # of the step, counted from 1
    revealed: bool = False


class Player:
    def __init__(self, lesson: Lesson) -> None:
        self.revise(lesson)
        self.go_to(self.positions[0])

    def revise(self, lesson: Lesson) -> None:
        """Takes an edited lesson, and leaves the live state alone."""
        self.lesson = lesson
        self.positions = [
            LessonPosition(number, revealed)
            for number, step in enumerate(lesson.steps, 1)
            for revealed in ((False, True) if step.has_reveal else (False,))
        ]
        self.solved: dict[int, int] = {}  # for each exercise's number, the fewest presses it took
        self.shown: set[int] = set()  # the exercises whose solution has been watched
        self.picked = -1

    @property
    def step(self) -> Step:
        return self.lesson.steps[self.position.number - 1]

    @property
    def moving(self) -> bool:
        return self._motion.under_way

    @property
    def answering(self) -> bool:
        """Whether to show the answer: once the goal is met, or the revealing motion has ended."""
        return self.attempt.solved if self.attempt else self.position.revealed and not self.moving

    def go_to(self, position: LessonPosition, play: bool = True) -> None:
        """Restarts at a position from the step as written, whatever has been tried since."""
        self.position, self.picked = position, -1
        step = self.step
        self.state = step.state.copy()
        self.attempt = Attempt(step.goal) if step.goal and not position.revealed else None
        if position.revealed:
            self.state.controller.add_panes(self.step.answer_panes)
            self.shown |= {position.number} if step.goal else set()
        held_back = (step.has_reveal or step.goal) and not position.revealed
        self._motion = Motion(self.state, step.motion if play and not held_back else ())
        self._last_pose = _pose(self.state)
        self._untouched = True
        self._animated: dict[str, Any] = {}  # each field that the step has moved, and to what

    def continue_from(self, state: LabState, motion_led_here: bool = False) -> None:
        """Goes on from this state, with no motion."""
        self.state, self._motion, self._last_pose = state, Motion(state, ()), _pose(state)
        self._untouched = False
        if motion_led_here:
            self._animated = _changed_values(self.step.state.values, state)

    def rewound_state(self) -> LabState:
        """The live state with what the step has played taken back, and the user's changes kept."""
        live, start = self.state.values, self.step.state.values
        undone = {name: start[name] for name, left in self._animated.items() if live[name] == left}
        if self.position.revealed and self.step.answer_panes:
            undone["panes"] = start["panes"]
        try:
            return self.state.replace(**undone)
        except ValueError:  # the user's changes make sense only with the motion's
            return self.state.copy()

    def neighbour(self, direction: int) -> LessonPosition | None:
        """The next position for 1, or the previous for −1. It skips exercises' solutions."""
        ahead = [
            position
            for position in self.positions[::direction]
            if (position > self.position if direction > 0 else position < self.position)
            and not (position.revealed and self.lesson.steps[position.number - 1].goal)
        ]
        return ahead[0] if ahead else None

    def advance(self, seconds: float) -> None:
        moving = self.moving or self.state.controller.moving
        playing = self._untouched and not self.attempt and moving
        if playing and _pose(self.state) != self._last_pose:
            self._motion.stop()  # someone has taken the controls
            playing = self._untouched = False
        before = self.state.values
        self._motion.advance(seconds)
        if playing:
            self._last_pose = _pose(self.state)
            self._animated |= _changed_values(before, self.state)

    def check_goal(self) -> None:
        """Checks the goal, and counts any change since the last call as one press.

        Call it only while input is idle, so that sweeping past the goal does not meet it.
        """
        if not (attempt := self.attempt) or attempt.solved:
            return
        before, self._last_pose = self._last_pose, _pose(self.state)
        if before != self._last_pose:
            attempt.presses += 1
        attempt.check(self.state)
        if attempt.solved:
            number = self.position.number
            self.solved[number] = min(self.solved.get(number, attempt.presses), attempt.presses)
            self.state.controller.add_panes(self.step.answer_panes)


def _changed_values(before: dict[str, Any], state: LabState) -> dict[str, Any]:
    return {name: value for name, value in state.values.items() if value != before[name]}


def _pose(state: LabState) -> LabState:
    """The state, less what only changes how it is looked at."""
    looks = {"view_degrees": (0, 0), "zoom": 1, "model": "cube"}
    return state.with_values(looks | {"panes": (), "unfolded": (), "alone": ""})
