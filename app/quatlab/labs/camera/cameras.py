"""Four ways to remember which way a camera points, and what the turn keys do to each.

The two that store three angles lock, and the two that compose small turns do not. Whether a
matrix or a quaternion does the work makes no difference.

A `turn` is the radians asked for about X, Y and Z during one frame.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, Self

import numpy as np

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.euler import axis_indices
from quatlab.scene.transforms import AXES, Y

Order = Literal["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"]
TurnAbout = Literal["own", "world", "upright"]


@dataclass(frozen=True, eq=False)
class QuaternionCamera:
    orientation: Quaternion
    about: TurnAbout

    def turned(self, turn: Array) -> Self:
        in_world, in_own = _split(turn, self.about)
        q = Quaternion.from_rotvec(in_world) * self.orientation * Quaternion.from_rotvec(in_own)
        return replace(self, orientation=q.normalized())

    @property
    def control_axes(self) -> Array:
        return _incremental_axes(self.orientation.to_matrix(), self.about)


@dataclass(frozen=True, eq=False)
class MatrixCamera:
    matrix: Array
    about: TurnAbout

    def turned(self, turn: Array) -> Self:
        in_world, in_own = _split(turn, self.about)
        m = _rodrigues(in_world) @ self.matrix @ _rodrigues(in_own)
        return replace(self, matrix=m @ (3 * np.eye(3) - m.T @ m) / 2)  # undoes rounding drift

    @property
    def orientation(self) -> Quaternion:
        return Quaternion.from_matrix(self.matrix)

    @property
    def control_axes(self) -> Array:
        return _incremental_axes(self.matrix, self.about)


@dataclass(frozen=True, eq=False)
class EulerCamera:
    """Three angles, outermost first, multiplied out afresh as three matrices."""

    angles: Array
    order: Order

    def turned(self, turn: Array) -> Self:
        return replace(self, angles=self.angles + turn[axis_indices(self.order)])

    @cached_property
    def gimbals(self) -> list[Array]:
        """The rotation of each ring: its own turn, carried by the rings outside it."""
        turns = AXES[axis_indices(self.order)] * self.angles[:, np.newaxis]
        outer, middle, inner = map(_rodrigues, turns)
        return [outer, outer @ middle, outer @ middle @ inner]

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
    """The same three angles, multiplied out as three quaternions."""

    @cached_property
    def orientation(self) -> Quaternion:
        return Quaternion.from_euler(self.order, self.angles)


AnyCamera = QuaternionCamera | MatrixCamera | EulerCamera

# Which of the X, Y and Z keys turn about the world's axis, and not the camera's own.
_IN_WORLD: dict[TurnAbout, Array] = {"own": np.zeros(3), "world": np.ones(3), "upright": Y}


def _split(turn: Array, about: TurnAbout) -> tuple[Array, Array]:
    in_world = turn * _IN_WORLD[about]
    return in_world, turn - in_world


def _incremental_axes(matrix: Array, about: TurnAbout) -> Array:
    return np.where(_IN_WORLD[about][:, np.newaxis], AXES, matrix.T)


def _rodrigues(rotvec: Array) -> Array:
    """The matrix of a turn, with no quaternion involved: I + sin θ·K + (1 − cos θ)·K²."""
    angle = float(np.sqrt(rotvec @ rotvec))
    x, y, z = (rotvec / (angle or 1)).tolist()
    k = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    return AXES + np.sin(angle) * k + (1 - np.cos(angle)) * k @ k
