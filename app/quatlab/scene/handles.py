"""Draggable handles in a view, and the maths that turns a drag into a rotation or a fraction."""

from enum import Enum
from math import sqrt
from typing import NamedTuple

import numpy as np

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.geometry import rotation_between
from quatlab.scene.transforms import ORIGIN

_TRIAL_ANGLES = np.radians(np.linspace(-90, 90, 361))  # how far one drag event may turn a thing


class Handle(NamedTuple):
    """A draggable ball round one point, or line through many. It shows only when hovered."""

    kind: Enum  # each lab has its own
    points: Numbers
    radius: float = 0.0
    number: int = 0  # tells apart handles of one kind, such as keyframes
    pivot: Array = ORIGIN  # what it turns round


class HandleDrag(NamedTuple):
    """One frame of a drag on a handle. Its points are measured from the handle's pivot."""

    kind: Enum
    number: int
    point: Array  # the point that is held, where it is now
    aim: Array  # where it is dragged to: a point under the pointer
    sight: Array  # the direction of the line of sight through `aim`
    right: float = 0.0  # pixels that the pointer has just moved
    down: float = 0.0

    def swing(self) -> Quaternion:
        """The smallest turn that brings the point under the pointer, or as near as it can come."""
        closest = self.aim - (self.aim @ self.sight) * self.sight
        depth = sqrt(max(float(self.point @ self.point - closest @ closest), 0))
        behind = self.point @ self.sight > 0.02 * np.linalg.norm(self.point)
        return rotation_between(self.point, closest + (depth if behind else -depth) * self.sight)

    def turn_about(self, axis: Array) -> float:
        """The angle about this axis that brings the point nearest to the pointer."""
        circle = Quaternion.from_axis_angle(axis, _TRIAL_ANGLES).rotate(self.point)
        return float(_TRIAL_ANGLES[0] + self.fraction_along(circle, 0.5) * np.ptp(_TRIAL_ANGLES))

    def fraction_along(self, path: Array, now: float) -> float:
        """The fraction of the way along a path that is nearest to the pointer."""
        offsets = path - self.aim
        on_screen = offsets - np.outer(offsets @ self.sight, self.sight)
        starts, steps = on_screen[:-1], np.diff(on_screen, axis=0)
        lengths = np.maximum((steps * steps).sum(axis=1), 1e-18)
        within = np.clip(-(starts * steps).sum(axis=1) / lengths, 0, 1)
        distances = np.linalg.norm(starts + within[:, np.newaxis] * steps, axis=1)
        fractions = (np.arange(len(steps)) + within) / len(steps)
        # Where the path passes the pointer twice, stay on the part that the point is on now.
        padded = np.pad(distances, 1, constant_values=np.inf)
        local_minima = (distances <= padded[:-2]) & (distances <= padded[2:])
        cost = distances + 0.5 * np.abs(path).max() * np.abs(fractions - now)
        return float(fractions[np.where(local_minima, cost, np.inf).argmin()])
