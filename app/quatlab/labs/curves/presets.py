"""Sets of keyframes that each show one idea."""

from typing import NamedTuple

import numpy as np

from quatlab.labs.common.model import about
from quatlab.rotation import Quaternion


class Preset(NamedTuple):
    tip: str
    keys: tuple[Quaternion, ...]
    loop: bool


def _poses(*yaw_pitch_roll: tuple[float, float, float]) -> tuple[Quaternion, ...]:
    return tuple(Quaternion.from_euler("YXZ", np.radians(angles)) for angles in yaw_pitch_roll)


ARCH = _poses((-22, 20, 0), (-44, -24, 0), (52, -58, 0), (70, 20, 0))
# Steep sides put the control points far from the direct slerp, so each slerp is easy to see.
TALL_ARCH = _poses((-18, 48, 0), (-12, -36, 0), (40, -44, 0), (52, 38, 0))
PRESETS = {
    "An arch": Preset("Unequal gaps, and sharp corners.", TALL_ARCH, False),
    "A closed circuit": Preset(
        "Catmull-Rom and squad have no seam.",
        _poses((-30, 15, 0), (-35, -45, 20), (70, -55, 0), (50, 5, -20)),
        True,
    ),
    "0° → 120° → 240°": Preset(
        "With Align signs off, one slerp goes the long way. Aligned, the loop returns as −q.",
        tuple(about((0, 1, 0), degrees) for degrees in (0, 120, 240)),
        True,
    ),
    "One keyframe negated": Preset(
        "The same poses. Turn off aligning to see the detour.",
        (*ARCH[:2], -ARCH[2], *ARCH[3:]),
        False,
    ),
}
