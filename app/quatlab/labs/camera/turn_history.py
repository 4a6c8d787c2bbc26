"""The last few turns that a camera has made, for drawing its trail."""

from dataclasses import dataclass, field
from math import ceil, radians

import numpy as np

from quatlab.labs.camera.cameras import AnyCamera
from quatlab.labs.camera.lock_roll_pitch import roll
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import NOISE, Array

MAX_LEGS = 3
_SPACING = radians(5)
_LEVEL = radians(0.25)
_MAX_POSES = 66  # nearly a lap, so that a long turn does not hide its own start

Keys = tuple[float, ...]  # −1, 0 or 1 for each of X, Y and Z; empty for the mouse


@dataclass
class Leg:
    """One unbroken turn, made with the same keys."""

    keys: Keys
    poses: list[Quaternion]

    @property
    def axis(self) -> int | None:
        """The axis of the key that made it, if there was just one."""
        held = [index for index, key in enumerate(self.keys) if key]
        return held[0] if len(held) == 1 else None


@dataclass
class TurnHistory:
    _legs: list[Leg] = field(default_factory=list)
    avoided_z: bool = False  # whether no turn has been about Z since the camera was last level

    def leading_to(self, pose: Quaternion) -> list[Leg]:
        """The legs that end at this pose, oldest first: none if the camera has since jumped."""
        return self._legs if self._legs and self._legs[-1].poses[-1].angle_to(pose) < NOISE else []

    def record(self, rig: AnyCamera, turn: Array, keys: Keys) -> None:
        """Adds a turn to the history. `rig` is the camera as it was before the turn."""
        legs = self.leading_to(rig.orientation)
        was_level = abs(roll(rig.orientation) or 0) < _LEVEL
        self.avoided_z = not turn[2] and (was_level or (self.avoided_z and bool(legs)))
        if not legs or legs[-1].keys != keys:
            legs = [*legs, Leg(keys, [rig.orientation])][-MAX_LEGS:]
        poses, steps = legs[-1].poses, ceil(np.linalg.norm(turn) / _SPACING)
        for step in range(max(steps - _MAX_POSES, 0) + 1, steps + 1):
            pose = rig.turned(turn * step / steps).orientation
            if len(poses) > 1 and poses[-2].angle_to(pose) < _SPACING:
                poses.pop()
            poses.append(pose)
        del poses[:-_MAX_POSES]
        self._legs = legs
