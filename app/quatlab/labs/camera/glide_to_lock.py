"""The glide into gimbal lock: both cameras go there, and the orbit camera to a clear view."""

from dataclasses import dataclass
from itertools import product
from math import floor, hypot
from typing import Self

import numpy as np

from quatlab.labs.camera.cameras import EulerCamera, QuaternionCamera
from quatlab.labs.camera.model import CameraModel
from quatlab.labs.common.view_settings import ViewSettings
from quatlab.rotation import Quaternion, slerp
from quatlab.rotation.arrays import Array
from quatlab.scene.transforms import AXES, cross

SECONDS = 1.5
_CLEAR_ENOUGH = 0.3  # the area on screen between two unit axes: 0 if one hides the other
_ROUND_ENOUGH = 0.48  # the width of an arc round the locked axle, over its height


def nearest_lock(middle_degrees: float) -> float:
    """The middle angle at which the stored angles lock, in degrees."""
    return 90.0 + 180 * floor(middle_degrees / 180 + 1e-9)


@dataclass
class Glide:
    middle_degrees: float  # where the Euler camera is going
    pose: Quaternion  # where the other camera is going
    orbit_degrees: tuple[float, ...]  # how far the orbit camera goes round, and up
    seconds_left: float = SECONDS

    @classmethod
    def to_nearest_lock(cls, model: CameraModel, view: ViewSettings, moves_view: bool) -> Self:
        first, middle, third = model.euler_degrees
        lock = nearest_lock(middle)
        locked = EulerCamera(np.radians([first, lock, third]), model.order)
        free = QuaternionCamera(locked.orientation, model.turn_about)
        orbit = _orbit_to_a_clear_view(view.degrees, locked, free) if moves_view else np.zeros(2)
        return cls(lock, locked.orientation, tuple(orbit.tolist()))

    def advance(self, model: CameraModel, view: ViewSettings, seconds: float) -> None:
        before = _smoothstep(self.seconds_left / SECONDS)
        self.seconds_left = max(self.seconds_left - seconds, 0.0)
        after = _smoothstep(self.seconds_left / SECONDS)
        left, lock = after / before, self.middle_degrees  # `left` is a fraction of the way
        first, middle, third = model.euler_degrees
        model.euler_degrees = first, lock + (middle - lock) * left, third
        model.orientation = slerp(model.orientation, self.pose, 1 - left)
        around, above = (view.degrees + np.multiply(self.orbit_degrees, before - after)).tolist()
        view.degrees = around, min(max(above, -90.0), 90.0)


def _orbit_to_a_clear_view(
    view_degrees: tuple[float, float], locked: EulerCamera, free: QuaternionCamera
) -> Array:
    """The fewest degrees round and up to where no axis hides another, and no arc is edge on."""
    normals = np.vstack([cross(r.control_axes, r.control_axes[[1, 2, 0]]) for r in (locked, free)])
    normals = normals[np.linalg.norm(normals, axis=1) > 0.5]  # locked axes do lie on one another
    candidates = product(range(-90, 91, 5), (0, 6, 12))
    orbits = np.array(sorted(candidates, key=lambda orbit: hypot(*orbit)))
    around, above = np.radians(view_degrees + orbits).T
    sights = np.array(
        [np.sin(around) * np.cos(above), np.sin(above), np.cos(around) * np.cos(above)]
    )
    facing = np.abs(AXES["XYZ".index(locked.order[0])] @ sights) * _CLEAR_ENOUGH / _ROUND_ENOUGH
    clearness = np.minimum(np.abs(normals @ sights).min(axis=0), facing)
    return orbits[np.minimum(clearness, _CLEAR_ENOUGH).argmax()]


def _smoothstep(t: float) -> float:
    return t * t * (3 - 2 * t)
