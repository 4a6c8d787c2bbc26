"""A steady turn that passes close to the lock, and what the Euler angles must do to follow it."""

from math import pi, radians
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from quatlab.labs.camera.cameras import Order
from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import Array
from quatlab.rotation.euler import axis_indices
from quatlab.scene.caching import cached
from quatlab.scene.transforms import AXES

SECONDS = 6.0
SPEED = radians(20)  # a second


class Passage(NamedTuple):
    seconds: Array
    angles: Array  # a column for each angle, outermost first
    rates: Array
    true_speed: Array


def pose(order: Order, miss: float, t: ArrayLike) -> Quaternion:
    """The pose at t, as the inner axle swings past the outer one, `miss` radians away."""
    outer, middle, _ = AXES[axis_indices(order)]
    swing = (np.asarray(t) - 0.5) * SECONDS * SPEED
    tipped = Quaternion.from_axis_angle(middle, pi / 2 - miss)
    return tipped * Quaternion.from_axis_angle(outer, swing)


@cached(4)
def passage(order: Order, miss: float) -> Passage:
    t = 0.5 + 0.5 * np.sinh(np.linspace(-5, 5, 161)) / np.sinh(5)  # densest near the lock
    dt = 1e-7
    before, after = pose(order, miss, t - dt), pose(order, miss, t + dt)
    elapsed = 2 * dt * SECONDS
    rates = (after.to_euler(order) - before.to_euler(order)) / elapsed
    angles = pose(order, miss, t).to_euler(order)
    return Passage(t * SECONDS, angles, rates, before.angle_to(after) / elapsed)
