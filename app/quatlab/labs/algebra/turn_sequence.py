"""Rotations done one after another, as a path that t can follow."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from quatlab.labs.common.sampled_path import SampledPath, sample_path
from quatlab.rotation import Quaternion
from quatlab.scene.caching import cached


class NamedTurn(NamedTuple):
    name: str
    q: Quaternion


@dataclass(frozen=True)
class Route:
    turns: tuple[NamedTurn, ...]
    moving_axes: bool = False
    start: Quaternion = Quaternion.identity()

    def pose(self, t: ArrayLike) -> Quaternion:
        """The pose at t. Turns about fixed axes multiply on the left; moving, on the right."""
        q = self.start
        for index, turn in enumerate(self.turns):
            so_far = turn.q ** np.minimum(np.maximum(np.multiply(t, len(self.turns)) - index, 0), 1)
            q = q * so_far if self.moving_axes else so_far * q
        return q

    @cached(8)
    def in_world(self, index: int) -> Quaternion:
        """One turn, in world axes. With moving axes, the turns before it have moved its axis."""
        before, turn = self.pose(index / len(self.turns)), self.turns[index].q
        return before * turn * before.conjugate() if self.moving_axes else turn

    def index_at(self, t: float) -> int:
        return min(int(t * len(self.turns)), len(self.turns) - 1)


@cached(8)
def sampled_path_of(route: Route) -> SampledPath:
    return sample_path(route.pose, len(route.turns), steps_per_leg=48)
