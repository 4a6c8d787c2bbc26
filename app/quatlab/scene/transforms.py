"""4×4 matrices for column vectors: clip = P · V · M · v, and M = T · R · S.

pyrr builds its matrices for row vectors, so each one is transposed here and nowhere else.
"""

from inspect import unwrap
from math import degrees

import numpy as np
from pyrr import matrix44

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.caching import cached

IDENTITY = np.eye(4)
X, Y, Z = AXES = np.eye(3)
ORIGIN = np.zeros(3)
# pyrr's wrapper inspects the signature on every call, which costs more than the matrix does.
_translation_for_rows = unwrap(matrix44.create_from_translation)
_NEXT, _PREVIOUS = np.array([1, 2, 0]), np.array([2, 0, 1])


def translation(offset: Numbers) -> Array:
    return _translation_for_rows(np.asarray(offset, float), dtype=float).T


def scaling(factors: Numbers) -> Array:
    x, y, z = (factors,) * 3 if isinstance(factors, float | int) else factors
    return _scaling(x, y, z)


@cached(64)
def _scaling(x: float, y: float, z: float) -> Array:
    return matrix44.create_from_scale([x, y, z], dtype=float).T


def from_basis(columns: Array) -> Array:
    """A 3×3 matrix as a 4×4."""
    matrix = IDENTITY.copy()
    matrix[:3, :3] = columns
    return matrix


def rotation(q: Quaternion) -> Array:
    return from_basis(q.to_matrix())


def model_matrix(q: Quaternion, position: Numbers = ORIGIN, scale: Numbers = 1.0) -> Array:
    """M = T · R · S: scale, then turn, then move."""
    t, s = translation(position), scaling(scale)
    return t @ rotation(q) @ s


def view_matrix(orientation: Quaternion, position: Numbers) -> Array:
    """The inverse of the camera's pose T · R."""
    move_back = translation(np.negative(position))
    turn_back = rotation(orientation).T
    return turn_back @ move_back


def perspective(vertical_fov: float, aspect: float, near: float, far: float) -> Array:
    """With f = 1 / tan(fov / 2), P takes (x, y, z, 1) to (f·x / aspect, f·y, A·z + B, −z), where
    A = (far + near) / (near − far) and B = 2·far·near / (near − far). Dividing by that last
    number, the distance ahead, makes far things small.
    """
    fov = degrees(vertical_fov)
    return matrix44.create_perspective_projection(fov, aspect, near, far, dtype=float).T


def orthographic(half_width: float, half_height: float, near: float, far: float) -> Array:
    """P takes (x, y, z, 1) to (x / half width, y / half height, A·z + B, 1), where
    A = 2 / (near − far) and B = (far + near) / (near − far). Nothing shrinks with distance.
    """
    sides = -half_width, half_width, -half_height, half_height
    return matrix44.create_orthogonal_projection(*sides, near, far, dtype=float).T


def transformed(matrix: Array, points: Numbers) -> Array:
    """The (x, y, z, w) that the matrix makes of each point (x, y, z, 1)."""
    return np.asarray(points, float) @ matrix[:, :3].T + matrix[:, 3]


def cross(a: Array, b: Array) -> Array:
    """The cross product, as `np.cross`, which is slow for a few vectors."""
    return a.take(_NEXT, -1) * b.take(_PREVIOUS, -1) - a.take(_PREVIOUS, -1) * b.take(_NEXT, -1)


def gl_order(matrix: Array) -> Array:
    """The 16 numbers as OpenGL receives them: column after column."""
    return matrix.ravel(order="F")
