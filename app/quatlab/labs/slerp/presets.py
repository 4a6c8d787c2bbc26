"""Pairs of orientations that each show one idea."""

from typing import NamedTuple

import numpy as np

from quatlab.labs.common.model import about
from quatlab.labs.common.sampled_path import Marker
from quatlab.labs.common.view_settings import Viewpoint
from quatlab.labs.slerp.methods import Name
from quatlab.rotation import Quaternion


class Preset(NamedTuple):
    tip: str
    a: Quaternion
    b: Quaternion
    race: tuple[Name, ...]
    marker: Marker = "Z"
    view_degrees: Viewpoint | None = None  # given where the point shows only from some sides


_ONE = Quaternion.identity()
BLEND_THE_MATRICES = "Why not blend the matrices?"
PRESETS = {
    "The long way round": Preset("270° one way is 90° the other.", _ONE, about((0, 1, 0), 270), ()),
    # About one of the cube's own axes it would only get thinner, and keep its right angles.
    BLEND_THE_MATRICES: Preset(
        "The blend of two rotation matrices is no rotation: the cube shrinks and shears.",
        about((1, 1, 0), -60),
        about((1, 1, 0), 60),
        ("shortest", "matrix"),
        "X",
        (14.0, 18.0),
    ),
    "A tiny turn": Preset(
        "Over 5° every method looks alike.",
        _ONE,
        about((0, 1, 0), 5),
        ("shortest", "nlerp", "lerp"),
    ),
    "A half turn": Preset(
        "Where the chord is furthest from the arc.",
        _ONE,
        about((0, 1, 0), 180),
        ("shortest", "nlerp", "lerp"),
    ),
    "From q to −q": Preset(
        "One pose at both ends.", about((0, 1, 0), 60), -about((0, 1, 0), 60), ("naive", "shortest")
    ),
    "Euler lerp swings wide": Preset(
        "The angles differ by far more than the poses do.",
        Quaternion.from_euler("XYZ", np.radians([-80, 45, -80])),
        Quaternion.from_euler("XYZ", np.radians([80, 45, 80])),
        ("shortest", "euler"),
        "Y",
    ),
}
