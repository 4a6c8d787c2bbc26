"""Four ways to remember which way a camera points, and what the turn keys do to each.

The two that store three angles lock, and the two that compose small turns do not. Whether a
matrix or a quaternion does the work makes no difference.

The formulas are in turning.py.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, Self, TypeVar

import numpy as np

from quatlab.labs.camera import turning
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.euler import axis_indices
from quatlab.scene.transforms import AXES, Y

Order = Literal["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"]
TurnAbout = Literal["own", "world", "upright"]
Pose = TypeVar("Pose")


@dataclass(frozen=True, eq=False)
class QuaternionCamera:
    orientation: Quaternion
    about: TurnAbout

    def turned(self, turn: Array) -> Self:
        own, world = turning.about_own_axes, turning.about_world_axes
        return replace(self, orientation=_turned(self.orientation, turn, self.about, own, world))

    @property
    def control_axes(self) -> Array:
        return _incremental_axes(self.orientation.to_matrix(), self.about)


@dataclass(frozen=True, eq=False)
class MatrixCamera:
    matrix: Array
    about: TurnAbout

    def turned(self, turn: Array) -> Self:
        own, world = turning.matrix_about_own_axes, turning.matrix_about_world_axes
        m = _turned(self.matrix, turn, self.about, own, world)
        return replace(self, matrix=m @ (3 * np.eye(3) - m.T @ m) / 2)  # undoes rounding drift

    @property
    def orientation(self) -> Quaternion:
        return Quaternion.from_matrix(self.matrix)

    @property
    def control_axes(self) -> Array:
        return _incremental_axes(self.matrix, self.about)


@dataclass(frozen=True, eq=False)
class EulerCamera:
    """Stores three angles, outermost first, and multiplies them out as three matrices."""

    angles: Array
    order: Order

    def turned(self, turn: Array) -> Self:
        outermost_first = turn[axis_indices(self.order)]
        return replace(self, angles=turning.add_to_angles(self.angles, outermost_first))

    @cached_property
    def gimbals(self) -> tuple[Array, Array, Array]:
        return turning.ring_matrices(self.order, self.angles)

    @cached_property
    def orientation(self) -> Quaternion:
        return Quaternion.from_matrix(self.gimbals[-1])

    @property
    def control_axes(self) -> Array:
        """Rows 0, 1 and 2 are what the X, Y and Z keys turn about: the axles of their rings."""
        axes = np.empty((3, 3))
        for index, ring in zip(axis_indices(self.order), self.gimbals, strict=True):
            axes[index] = ring[:, index]
        return axes


class RebuiltQuaternionCamera(EulerCamera):
    """Stores the same three angles, and multiplies them out as three quaternions."""

    @cached_property
    def orientation(self) -> Quaternion:
        return turning.rebuilt_quaternion(self.order, self.angles)


AnyCamera = QuaternionCamera | MatrixCamera | EulerCamera


def _turned(
    pose: Pose,
    turn: Array,
    about: TurnAbout,
    own: Callable[[Pose, Array], Pose],
    world: Callable[[Pose, Array], Pose],
) -> Pose:
    if about == "upright":  # it yaws about the world's up
        yaw = turn * Y
        return world(own(pose, turn - yaw), yaw)
    return (own if about == "own" else world)(pose, turn)


def _incremental_axes(matrix: Array, about: TurnAbout) -> Array:
    x, y, z = AXES if about == "world" else matrix.T
    return np.array([x, Y if about == "upright" else y, z])
