"""A dial that goes round twice, and which picture of it is on show."""

from dataclasses import dataclass
from math import hypot, tau
from typing import Annotated, Literal

import numpy as np
from msgspec import Meta

from quatlab.labs.common.model import LabModel, UnitInterval
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.scene.transforms import Z

PaneName = Literal[
    "turn", "circle", "twins", "dial", "projection", "belts", "loops", "numbers", "code"
]
Picture = Literal["dial", "projection", "belt"]
Coordinate = Annotated[float, Meta(ge=-1, le=1)]

_USUAL_PANES: dict[Picture, tuple[PaneName, ...]] = {
    "dial": ("turn", "circle"),
    "projection": ("projection", "turn", "circle"),
    "belt": ("belts", "loops"),
}


@dataclass
class CoverModel(LabModel):
    t: UnitInterval = 0.5  # of two full turns
    picture: Picture = "dial"
    axis: tuple[Coordinate, Coordinate, Coordinate] = (0.0, 1.0, 0.0)
    untwist: UnitInterval = 0.0

    PANE_NAME = PaneName
    RESET_FIELDS = ("axis", "untwist")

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

    def place(self, q: Quaternion) -> None:
        """Sets the axis and angle from q, and stays on the same lap of the dial.

        Every q is on both laps, about opposite axes.
        """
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
