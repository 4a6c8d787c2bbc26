"""The glide into gimbal lock: both cameras go there, and the onlooker to where it can be seen."""

from itertools import product
from math import floor, hypot

import numpy as np

from quatlab.labs.camera.cameras import EulerCamera, QuaternionCamera
from quatlab.labs.camera.pair import CameraPair
from quatlab.rotation import slerp
from quatlab.rotation.arrays import Array
from quatlab.scene.transforms import AXES, cross

SECONDS = 1.5
_CLEAR_ENOUGH = 0.3  # the area on screen between two unit axes: 0 if one hides the other
_ROUND_ENOUGH = 0.48  # the width of an arc round the locked axle, over its height


def nearest_lock(middle_degrees: float) -> float:
    """The middle angle at which the stored angles lock, in degrees."""
    return 90.0 + 180 * floor(middle_degrees / 180 + 1e-9)


class Glide:
    def __init__(self, cameras: CameraPair, walks_round: bool) -> None:
        self._cameras, self.seconds_left = cameras, SECONDS
        first, middle, third = cameras.euler_degrees
        self._lock = nearest_lock(middle)
        locked = EulerCamera(np.radians([first, self._lock, third]), cameras.order)
        self._pose = locked.orientation
        free = QuaternionCamera(self._pose, cameras.turn_about)
        self._walk = np.zeros(2)
        if walks_round:
            self._walk = _walk_to_a_clear_view(cameras.view_degrees, locked, free)

    def advance(self, seconds: float) -> None:
        before = _eased(self.seconds_left / SECONDS)
        self.seconds_left = max(self.seconds_left - seconds, 0.0)
        after = _eased(self.seconds_left / SECONDS)
        cameras, kept = self._cameras, after / before  # of the way still to go
        first, middle, third = cameras.euler_degrees
        cameras.euler_degrees = first, self._lock + (middle - self._lock) * kept, third
        cameras.orientation = slerp(cameras.orientation, self._pose, 1 - kept)
        around, above = (cameras.view_degrees + self._walk * (before - after)).tolist()
        cameras.view_degrees = around, min(max(above, -90.0), 90.0)


def _walk_to_a_clear_view(
    view_degrees: tuple[float, float], locked: EulerCamera, free: QuaternionCamera
) -> Array:
    """The fewest degrees round and up to where no axis hides another, and no arc is edge on."""
    normals = np.vstack([cross(r.control_axes, r.control_axes[[1, 2, 0]]) for r in (locked, free)])
    normals = normals[np.linalg.norm(normals, axis=1) > 0.5]  # locked axes do lie on one another
    walks = np.array(sorted(product(range(-90, 91, 5), (0, 6, 12)), key=lambda walk: hypot(*walk)))
    around, above = np.radians(view_degrees + walks).T
    sights = np.array(
        [np.sin(around) * np.cos(above), np.sin(above), np.cos(around) * np.cos(above)]
    )
    facing = np.abs(AXES["XYZ".index(locked.order[0])] @ sights) * _CLEAR_ENOUGH / _ROUND_ENOUGH
    clearness = np.minimum(np.abs(normals @ sights).min(axis=0), facing)
    return walks[np.minimum(clearness, _CLEAR_ENOUGH).argmax()]


def _eased(share: float) -> float:
    return share * share * (3 - 2 * share)
