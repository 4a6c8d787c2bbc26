"""Changing one of a quaternion's four numbers, while its length stays 1."""

import numpy as np

from quatlab.rotation.arrays import Array
from quatlab.rotation.quaternion import Quaternion

W = 3  # its index in x, y, z, w
_TOLERANCE = 0.03  # squares that sum to within this of 1, as 0.7² + 0.7² do, are meant to make 1
_MIN_LENGTH = 1e-12


def with_component(xyzw: Array, index: int, value: float) -> Quaternion:
    """Sets one component, and scales the other three so that the length is 1.

    If they are all 0, w takes up the rest, or x does when w is being set.
    """
    others = xyzw * (np.arange(4) != index)
    if np.linalg.norm(others) < _MIN_LENGTH:
        others = np.eye(4)[0 if index == W else W]
    numbers = others / np.linalg.norm(others) * np.sqrt(1 - value * value)
    numbers[index] = value
    return Quaternion.from_xyzw(numbers)


class ComponentEntry:
    """Holds the components typed so far fixed, so that all four can be typed in any order."""

    def __init__(self) -> None:
        self._typed: dict[int, float] = {}  # oldest first
        self._result: Quaternion | None = None

    def enter(self, q: Quaternion, index: int, value: float) -> Quaternion:
        earlier = self._typed if q is self._result else {}
        typed = {i: v for i, v in earlier.items() if i != index} | {index: value}
        while (remainder := 1 - sum(v * v for v in typed.values())) < -_TOLERANCE:
            del typed[next(iter(typed))]
        if len(typed) > 1:
            is_free = np.array([i not in typed for i in range(4)])
            numbers = np.array([typed.get(i, 0.0) for i in range(4)])
            if remainder > _TOLERANCE and is_free.any():
                free = q.xyzw * is_free
                if np.linalg.norm(free) < _MIN_LENGTH:
                    free = np.eye(4)[W if is_free[W] else is_free.argmax()]
                numbers += free / np.linalg.norm(free) * np.sqrt(remainder)
        else:
            numbers = q.xyzw
        self._typed = typed
        self._result = with_component(numbers, index, value)
        return self._result
