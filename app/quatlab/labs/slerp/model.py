"""Two orientations, and which ways between them are on show."""

from dataclasses import dataclass
from math import cos, pi, sin
from typing import Literal

import numpy as np

from quatlab.labs.common.model import LabModel, Measure, UnitInterval, about
from quatlab.labs.common.pose_on_arm import ARM, marker_that_moves
from quatlab.labs.common.sampled_path import Marker, track
from quatlab.labs.slerp.methods import METHODS, Name, matrix_at, sampled_path_of
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.figures import GLOBE

PaneName = Literal[
    "travel", "circle", "race", "chord", "formula", "speed", "numbers", "ends", "code"
]
Mode = Literal["naive", "shortest"]
End = Literal["a", "b"]


@dataclass
class SlerpModel(LabModel):
    t: UnitInterval = 0.5
    mode: Mode = "naive"
    a: Quaternion = Quaternion.identity()
    b: Quaternion = about((0, 1, 0), 270)
    race: tuple[Name, ...] = ()
    marker: Marker = "Z"
    editing: End = "b"

    PANE_NAME = PaneName
    RESET_FIELDS = ("a", "b")

    @property
    def usual_panes(self) -> tuple[PaneName, ...]:
        if not self.race:
            return "travel", "circle"
        cuts_across = "nlerp" in self.race or "lerp" in self.race
        return ("chord", "race") if cuts_across and len(self.racers) <= 4 else ("race",)

    @property
    def further_panes(self) -> tuple[PaneName, ...]:
        names: tuple[PaneName, ...] = "formula", "speed", "circle", "chord", "numbers", "ends"
        usual = self.usual_panes
        return tuple(name for name in names if name not in usual)

    @property
    def racers(self) -> list[Name]:
        return [name for name in METHODS if name in self.race]

    @property
    def arm(self) -> Marker:
        """The axis of the mesh whose path is drawn."""
        return marker_that_moves(self.marker, self.a, self.b)

    def track(self, name: Name) -> Array:
        """The path of the end of the arm, under this method."""
        return track(sampled_path_of(name, self.a, self.b), self.arm, ARM)

    def lane_track(self, name: Name) -> Array:
        """Where a racer takes the marked point: inside the globe, if it shrinks the mesh."""
        matrices = matrix_at(name, self.a, self.b, sampled_path_of(name, self.a, self.b).t)
        return matrices[:, :, "XYZ".index(self.arm)] * GLOBE

    @property
    def chord(self) -> Array:
        """The two ends of the short way, on a unit circle, with their midpoint straight up."""
        half = abs(self.sweep("shortest")) / 2
        return np.array([(-sin(half), cos(half), 0), (sin(half), cos(half), 0)])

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
    def measures(self) -> dict[str, Measure]:
        travel = float(np.degrees(sampled_path_of(self.mode, self.a, self.b).total))
        return {
            "travel": Measure(travel, "°", 2),
            "dot": Measure(float(self.a.dot(self.b)), "", 0.02),
        }

    def negates(self, mode: Mode) -> bool:
        return mode == "shortest" and self.a.dot(self.b) < 0

    def sweep(self, mode: Mode) -> float:
        """The angle that a slerp goes through on the great circle, drawn flat with a at 0.

        Its sign is that of the turn's axis, so that negating b swaps b and −b in the drawing.
        """
        axis, angle = self.a.difference(self.b).to_axis_angle()
        return float(largest_sign(axis) * (angle / 2 - pi * self.negates(mode)))

    def place(self, q: Quaternion) -> None:
        setattr(self, self.editing, q)

    def choose(self, mode: Mode) -> None:
        """Switches slerp. In a race that lacks it, it takes the other's lane, or a new one."""
        if self.race and mode not in self.race:
            self.race = (*(name for name in self.race if name != self.mode), mode)
        self.mode = mode

    def enter(self, name: Name, racing: bool) -> None:
        """Adds or removes a racer. A race begins with the slerp in use, and ends at that alone."""
        entrants = {*(self.race or [self.mode]), name} if racing else set(self.race) - {name}
        over = entrants == {self.mode}
        self.race = () if over else tuple(name for name in METHODS if name in entrants)


def largest_sign(axis: Array) -> float:
    """The sign of a vector's largest component."""
    return float(np.sign(axis[np.abs(axis).round(9).argmax()]))
