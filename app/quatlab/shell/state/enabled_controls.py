"""Which of a lab's keys and handles work just now: all of them, unless a step has a goal."""

from dataclasses import dataclass
from typing import Any

from quatlab.keys import STEP_DEGREES, Action
from quatlab.labs.common.lab import Control, Lab
from quatlab.labs.common.state import LabState
from quatlab.lessons.goal import Goal
from quatlab.lessons.lesson import Step


@dataclass(frozen=True)
class EnabledControls:
    lab: Lab[Any]
    state: LabState
    step: Step | None

    @property
    def goal(self) -> Goal | None:
        return self.step.goal if self.step else None

    @property
    def controls(self) -> list[Control]:
        """The controls that the step names."""
        return [self.lab.controls[name] for name in (self.step and self.step.controls) or ()]

    @property
    def named_keys(self) -> tuple[Action, ...]:
        keys = [key for control in self.controls for key in control.keys]
        return tuple(key for key in self.state.controller.actions if key in keys)

    @property
    def actions(self) -> tuple[Action, ...]:
        return (*self.named_keys, Action.RESET) if self.goal else self.state.controller.actions

    @property
    def turns_in_steps(self) -> bool:
        """Whether a turn key makes one step even without Shift."""
        return bool(self.goal and self.goal.step_degrees)

    @property
    def step_degrees(self) -> float:
        return (self.goal and self.goal.step_degrees) or STEP_DEGREES
