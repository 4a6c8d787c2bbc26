"""What an exercise asks for, how far a lab is from it, and one attempt at it."""

from dataclasses import dataclass
from math import degrees

from quatlab.labs.common.state import LabState
from quatlab.rotation import Quaternion


@dataclass(frozen=True)
class Goal:
    """Either a pose, or a value for one of the lab's measures."""

    pose: Quaternion | None = None
    signed: bool = False  # q will do, and −q will not
    measure: str = ""
    value: float = 0.0
    within: float = 2.0
    step_degrees: float = 0.0  # if set, a turn key makes one step of this size, and cannot be held
    best: int = 0  # the fewest presses that will do, if known
    most: int = 0  # the most that are allowed, if there is a limit
    hint: str = ""

    def distance(self, state: LabState) -> float:
        """How far the state is from the goal, in degrees or in the measure's own unit."""
        if self.pose is None:
            return abs(state.model.measures[self.measure].value - self.value)
        if self.signed:
            _, angle = state.model.rotation.normalized().difference(self.pose).to_axis_angle()
            return degrees(angle)
        return degrees(state.model.rotation.angle_to(self.pose))

    def is_met(self, state: LabState) -> bool:
        return self.distance(state) <= self.within


@dataclass
class Attempt:
    goal: Goal
    presses: int = 0
    hinted: bool = False
    solved: bool = False

    @property
    def failed(self) -> bool:
        """Whether the presses have run out, short of the goal."""
        return not self.solved and 0 < self.goal.most <= self.presses

    def check(self, state: LabState) -> None:
        overspent = 0 < self.goal.most < self.presses
        self.solved = self.solved or (not overspent and self.goal.is_met(state))
