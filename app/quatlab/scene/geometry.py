"""Points on circles, and directions at right angles."""

from math import cos, sin, tau

import numpy as np

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import NOISE, Array
from quatlab.scene.caching import cached
from quatlab.scene.transforms import X, Z, cross


def arc(u: Array, v: Array, start: float = 0, end: float = tau) -> Array:
    """Points on u·cos θ + v·sin θ, close enough together to look round."""
    return _unit_arc(float(start), float(end)) @ np.array([u, v])


@cached(32)
def _unit_arc(start: float, end: float) -> Array:
    angles = evenly(start, end, 3 + int(abs(end - start) * 10))
    return np.array([np.cos(angles), np.sin(angles)]).T


def evenly(start: float, end: float, count: int) -> Array:
    """Evenly spaced numbers, as from `np.linspace`, which is slow for so few."""
    return start + np.arange(count, dtype=float) * ((end - start) / max(count - 1, 1))


def on_circle(angle: float) -> Array:
    return np.array([cos(angle), sin(angle), 0])


def perpendicular_basis(axis: Array) -> tuple[Array, Array]:
    """Two perpendicular unit vectors with u × v = axis, continuous except at axis = −Y."""
    x, y, z = axis.tolist()
    if y < -0.999999:
        return X, Z
    k = 1 / (1 + y)
    return np.array([-x * z * k, -z, 1 - z * z * k]), np.array([1 - x * x * k, -x, -x * z * k])


def unit(vector: Array, fallback: Array = X) -> Array:
    size = float(np.sqrt(vector @ vector))
    return vector / size if size > NOISE else fallback


def rotation_between(start: Array, end: Array) -> Quaternion:
    """The smallest turn that takes one direction to another."""
    start, end = unit(start), unit(end)
    normal = cross(start, end)
    angle = np.arctan2(np.sqrt(normal @ normal), start @ end)
    return Quaternion.from_axis_angle(unit(normal, perpendicular_basis(start)[0]), angle)
