"""Measures a camera: how near it is to gimbal lock, and how far it has rolled and pitched."""

from dataclasses import dataclass
from math import atan2, hypot

from quatlab.rotation import Quaternion
from quatlab.rotation.arrays import NOISE, Array
from quatlab.scene.transforms import cross

NEAR = 0.26  # within 15° of the lock, so that the last exact step before it already warns
LOCKED = 0.005  # the meter reads 0.00
IN_LINE = 0.96  # the dot product of two axes that are 16° apart
_STRAIGHT_UP = 1e-6  # radians from the vertical within which there is no level to roll from


@dataclass(frozen=True)
class Freedom:
    """How independent three control axes are, and which direction they turn about least."""

    volume: float  # 1 when they are at right angles, 0 when they lie in one plane
    pair: tuple[int, int]  # the two that are most nearly in line
    alignment: float  # their dot product
    lost: Array  # the direction that is hardest to turn about

    @property
    def near_lock(self) -> bool:
        return self.volume < NEAR

    @property
    def locked(self) -> bool:
        return self.volume < LOCKED

    @property
    def twin_keys(self) -> list[tuple[int, int]]:
        """The axis and direction of two keys that make nearly the same turn, if any do."""
        if not self.near_lock or abs(self.alignment) < IN_LINE:
            return []
        return [(self.pair[0], 1), (self.pair[1], 1 if self.alignment > 0 else -1)]


def freedom(axes: Array) -> Freedom:
    dots = (axes @ axes.T).tolist()
    pair = max([(0, 1), (0, 2), (1, 2)], key=lambda pair: abs(dots[pair[0]][pair[1]]))
    # The axes nearly share a plane near the lock. Their best-spread pair gives its normal.
    normals = cross(axes, axes.take((1, 2, 0), axis=0))
    lengths = [hypot(*normal) for normal in normals.tolist()]
    best = next(index for index, size in enumerate(lengths) if size > max(lengths) - NOISE)
    volume = abs(float(normals[0] @ axes[2]))
    return Freedom(volume, pair, dots[pair[0]][pair[1]], normals[best] / lengths[best])


def roll(orientation: Quaternion) -> float | None:
    """The camera's turn about its Z, from level. None when it looks straight up or down."""
    right, up, _ = orientation.to_matrix()[1].tolist()  # the world's up, as it sees it
    return atan2(right, up) if hypot(right, up) > _STRAIGHT_UP else None


def pitch(orientation: Quaternion) -> float:
    """How far above the horizon the camera looks."""
    right, up, back = orientation.to_matrix()[1].tolist()  # the world's up, as it sees it
    return atan2(-back, hypot(right, up))
