"""A dial that goes round twice, and which picture of it is on show."""

from dataclasses import dataclass
from math import atan2, hypot, tau
from typing import Annotated, Literal

import numpy as np
from msgspec import Meta

from quatlab.keys import Action
from quatlab.labs.common.state import LabState, Share, Viewpoint
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.euler import wrap
from quatlab.scene.handles import HandleDrag
from quatlab.scene.transforms import Z

PaneName = Literal[
    "turn", "circle", "twins", "dial", "projection", "belts", "loops", "numbers", "code"
]
Picture = Literal["dial", "projection", "belt"]
Coordinate = Annotated[float, Meta(ge=-1, le=1)]
UNTWIST_SECONDS = 5.0

_USUAL_PANES: dict[Picture, tuple[PaneName, ...]] = {
    "dial": ("turn", "circle"),
    "projection": ("projection", "turn", "circle"),
    "belt": ("belts", "loops"),
}


@dataclass
class CoverState(LabState):
    t: Share = 0.5  # of two full turns
    view_degrees: Viewpoint = (30.0, 20.0)
    panes: tuple[PaneName, ...] = ()
    unfolded: tuple[PaneName, ...] = ()
    alone: Literal["", PaneName] = ""
    picture: Picture = "dial"
    axis: tuple[Coordinate, Coordinate, Coordinate] = (0.0, 1.0, 0.0)
    untwist: Share = 0.0

    POSE = ("axis", "untwist")

    def __post_init__(self) -> None:
        if not any(self.axis):
            raise ValueError("axis must not be zero: it has no direction to turn about")

    @property
    def usual_panes(self) -> tuple[PaneName, ...]:
        return _USUAL_PANES[self.picture]

    @property
    def further_panes(self) -> tuple[PaneName, ...]:
        return ("dial", "numbers") if self.picture == "belt" else ("twins", "dial", "numbers")

    @property
    def angle(self) -> float:
        return self.t * 2 * tau

    @property
    def direction(self) -> Array:
        """The unit axis. The belt lies along Z, so there the dial turns about Z."""
        return Z if self.picture == "belt" else np.divide(self.axis, hypot(*self.axis))

    @property
    def untwisted(self) -> float:
        return self.untwist if self.t == 1 else 0.0

    @property
    def rotation(self) -> Quaternion:
        return Quaternion.from_axis_angle(self.direction, self.angle)

    @property
    def edited(self) -> Quaternion:
        return self.rotation

    @property
    def actions(self) -> tuple[Action, ...]:
        return (
            (Action.PLAY, Action.SCRUB, Action.RESET) if self.picture == "belt" else super().actions
        )

    @property
    def duration(self) -> float:
        return 8.0

    def place(self, q: Quaternion) -> None:
        """Every q is on both laps of the dial, about opposite axes. Stay on the same lap."""
        axis, angle = q.to_axis_angle()
        if self.t > 0.5:
            axis, angle = -axis, 2 * tau - angle
        if self.picture == "belt":
            self.picture = "dial"
        self.axis = tuple(np.clip(axis, -1, 1).tolist())
        self.scrub_to(float(angle) / (2 * tau))

    def scrub_to(self, t: float) -> None:
        super().scrub_to(t)
        self.untwist = self.untwisted

    def perform(self, action: Action) -> None:
        if action is Action.PLAY and self._can_untwist():
            self.playing = not self.playing
        else:
            super().perform(action)
            self.untwist = self.untwisted

    def advance(self, seconds: float) -> None:
        """With the belt, playing goes on from 720° into the untwisting."""
        if self.playing and self._can_untwist():
            self.untwist = min(self.untwist + seconds / UNTWIST_SECONDS, 1.0)
            self.playing = self.untwist < 1
        elif self.playing:
            super().advance(seconds)
            self.playing = self.playing or self._can_untwist()

    def drag_handle(self, drag: HandleDrag) -> None:
        if drag.name == "axis":
            self.axis = tuple(np.clip(drag.swing().rotate(self.direction), -1, 1).tolist())
            return
        if drag.name == "turn":
            change = drag.turn_about(self.direction)
        else:  # a flat dial, or the circle, which goes round at half the speed
            gearing = 1 if drag.name == "dial" else 2
            change = gearing * float(wrap(atan2(drag.aim[1], drag.aim[0]) - self.angle / gearing))
        self.scrub_to(round(np.degrees(self.angle + change)) / 720)

    def _can_untwist(self) -> bool:
        return self.picture == "belt" and self.t == 1 and self.untwist < 1
