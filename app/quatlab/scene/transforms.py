"""4×4 matrices for column vectors: clip = P · V · M · v, and M = T · R · S.

pyrr builds its matrices for row vectors, so each one is transposed here and nowhere else.
"""

from collections.abc import Callable
from functools import lru_cache
from math import degrees

import numpy as np
from pyrr import matrix44

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array, Numbers

IDENTITY = np.eye(4)
X, Y, Z = AXES = np.eye(3)
ORIGIN = np.zeros(3)


def translation(offset: Numbers) -> Array:
    return _made_by(matrix44.create_from_translation, *np.asarray(offset, float).tolist())


def scaling(factors: Numbers) -> Array:
    x, y, z = (factors,) * 3 if isinstance(factors, float | int) else factors
    return _made_by(matrix44.create_from_scale, x, y, z)


@lru_cache(maxsize=64)
def _made_by(create: Callable[..., Array], x: float, y: float, z: float) -> Array:
    """pyrr inspects its own signature on every call, which costs more than the matrix does."""
    matrix = create([x, y, z], dtype=float).T
    matrix.flags.writeable = False
    return matrix


def from_basis(columns: Array) -> Array:
    """A 3×3 matrix as a 4×4."""
    matrix = IDENTITY.copy()
    matrix[:3, :3] = columns
    return matrix


def rotation(q: Quaternion) -> Array:
    return from_basis(q.to_matrix())


def model_matrix(q: Quaternion, position: Numbers = ORIGIN, scale: Numbers = 1.0) -> Array:
    return translation(position) @ rotation(q) @ scaling(scale)


def view_matrix(orientation: Quaternion, position: Numbers) -> Array:
    """The inverse of the camera's pose T · R."""
    return rotation(orientation).T @ translation(np.negative(position))


def perspective(vertical_fov: float, aspect: float, near: float, far: float) -> Array:
    fov = degrees(vertical_fov)
    return matrix44.create_perspective_projection(fov, aspect, near, far, dtype=float).T


def orthographic(half_width: float, half_height: float, near: float, far: float) -> Array:
    sides = -half_width, half_width, -half_height, half_height
    return matrix44.create_orthogonal_projection(*sides, near, far, dtype=float).T


def transformed(matrix: Array, points: Numbers) -> Array:
    """The (x, y, z, w) that the matrix makes of each point (x, y, z, 1)."""
    return np.asarray(points, float) @ matrix[:, :3].T + matrix[:, 3]


def cross(a: Array, b: Array) -> Array:
    """As `np.cross`, which is slow over a few vectors."""
    after, before = [1, 2, 0], [2, 0, 1]
    return a.take(after, -1) * b.take(before, -1) - a.take(before, -1) * b.take(after, -1)


def gl_order(matrix: Array) -> Array:
    """The 16 numbers as OpenGL receives them: column after column."""
    return matrix.ravel(order="F")
