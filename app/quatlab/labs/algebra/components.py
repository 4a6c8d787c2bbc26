"""Changing one of a quaternion's four numbers, while its length stays 1."""

import numpy as np

from quatlab.rotation import Quaternion

W = 3  # its place in x, y, z, w


def with_component(q: Quaternion, index: int, value: float) -> Quaternion:
    """The other three give way in proportion. If they are all 0, w does, or for w itself, x."""
    others = q.xyzw * (np.arange(4) != index)
    if np.linalg.norm(others) < 1e-12:
        others = np.eye(4)[0 if index == W else W]
    numbers = others / np.linalg.norm(others) * np.sqrt(1 - value * value)
    numbers[index] = value
    return Quaternion.from_xyzw(numbers)
