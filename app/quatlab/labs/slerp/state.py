"""Two orientations, and which ways between them are on show."""

from dataclasses import dataclass
from math import atan2, pi
from typing import Literal

import numpy as np

from quatlab.keys import Action
from quatlab.labs.journey import Marker
from quatlab.labs.slerp.methods import METHODS, Name
from quatlab.labs.state import LabState, Share, Viewpoint, about
from quatlab.rotation import Quaternion
from quatlab.rotation.euler import wrap

Mode = Literal["naive", "shortest"]
End = Literal["a", "b"]


@dataclass
class SlerpState(LabState):
    view_degrees: Viewpoint = (20.0, 34.0)
    t: Share = 0.5
    mode: Mode = "naive"
    a: Quaternion = Quaternion.identity()
    b: Quaternion = about((0, 1, 0), 270)
    race: tuple[Name, ...] = ()
    marker: Marker = "Z"
    editing: End = "b"

    POSE = ("a", "b")

    @property
    def shown(self) -> list[Name]:
        return [name for name in METHODS if name in self.race] or [self.mode]

    @property
    def other_mode(self) -> Mode:
        return "shortest" if self.mode == "naive" else "naive"

    @property
    def rotation(self) -> Quaternion:
        return METHODS[self.mode].path(self.a, self.b, self.t)

    @property
    def edited(self) -> Quaternion:
        return getattr(self, self.editing)

    @property
    def actions(self) -> tuple[Action, ...]:
        return (Action.SWITCH_PATH, *super().actions)

    def negates(self, mode: Mode) -> bool:
        return mode == "shortest" and self.a.dot(self.b) < 0

    def sweep(self, mode: Mode) -> float:
        """The angle that a slerp goes through on the great circle, drawn flat with a at 0.

        Its sign is that of the turn's axis, so that negating b swaps b and −b in the drawing.
        """
        axis, angle = self.a.difference(self.b).to_axis_angle()
        return float(np.sign(axis[np.abs(axis).argmax()]) * (angle / 2 - pi * self.negates(mode)))

    def point_at(self, view: str, right: float, up: float) -> None:
        if view == "circle" and abs(sweep := self.sweep(self.mode)) > 1e-9:
            self.scrub_to(0.5 + float(wrap(atan2(up, right) - sweep / 2)) / sweep)

    def place(self, q: Quaternion) -> None:
        setattr(self, self.editing, q)

    def choose(self, mode: Mode) -> None:
        """In a race that holds only the other slerp, the chosen one takes its lane."""
        if self.mode in self.race and mode not in self.race:
            self.race = tuple(mode if name == self.mode else name for name in self.race)
        self.mode = mode

    def enter(self, name: Name, racing: bool) -> None:
        """The first to enter a race runs against the slerp that was on show."""
        entrants = {*self.shown, name} if racing else set(self.race) - {name}
        self.race = tuple(name for name in METHODS if name in entrants)

    def perform(self, action: Action) -> None:
        if action is Action.SWITCH_PATH:
            self.choose(self.other_mode)
        else:
            super().perform(action)

    def drag(self, view: str, right: float, down: float) -> None:
        if view in ("a", "b"):
            self.editing = "a" if view == "a" else "b"
            self.place(self.dragged(self.edited, right, down))
        elif view != "circle":
            super().drag(view, right, down)
