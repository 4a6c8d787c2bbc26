"""Six ways to get from a to b, and what each one's journey looks like."""

from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from quatlab.labs.journey import Journey, journey
from quatlab.rotation import Quaternion, nlerp, slerp, slerp_naive
from quatlab.rotation.paths import lerp
from quatlab.scene.caching import kept
from quatlab.scene.palette import Colour, Palette

Name = Literal["naive", "shortest", "nlerp", "lerp", "euler", "axis-angle"]


def short_lerp(a: Quaternion, b: Quaternion, t: ArrayLike) -> Quaternion:
    """nlerp with the normalising left out."""
    return lerp(a, b.aligned_with(a), t)


def euler_lerp(a: Quaternion, b: Quaternion, t: ArrayLike) -> Quaternion:
    """Each of the three angles goes straight from a's to b's."""
    start, end = a.to_euler("XYZ"), b.to_euler("XYZ")
    angles = start + np.multiply.outer(t, end - start)
    return Quaternion.from_euler("XYZ", angles)


def axis_angle_lerp(a: Quaternion, b: Quaternion, t: ArrayLike) -> Quaternion:
    """A straight line between the two vectors axis × angle, each angle being from 0 to 360°."""
    return lerp(a.log(), b.log(), t).exp().normalized()


class Method(NamedTuple):
    title: str
    tip: str
    path: Callable[[Quaternion, Quaternion, ArrayLike], Quaternion]


METHODS: dict[Name, Method] = {
    "naive": Method(
        "Naive slerp",
        "Always heads for b, which is the long way when a·b is negative.",
        slerp_naive,
    ),
    "shortest": Method("Shortest slerp", "Heads for −b instead, when a·b is negative.", slerp),
    "nlerp": Method("Nlerp", "The shorter chord, normalised: right path, uneven speed.", nlerp),
    "lerp": Method("Plain lerp", "The same chord, not normalised: q v q* shrinks.", short_lerp),
    "euler": Method("Euler lerp", "Blends the three XYZ angles, each by itself.", euler_lerp),
    "axis-angle": Method("Axis-angle lerp", "Blends the vectors axis × angle.", axis_angle_lerp),
}


def colour_of(name: Name, palette: Palette) -> Colour:
    colours = (palette.alert, palette.q, palette.axis, palette.text, *palette.extras)
    return colours[list(METHODS).index(name)]


@kept(16)
def journey_of(name: Name, a: Quaternion, b: Quaternion) -> Journey:
    return journey(lambda t: METHODS[name].path(a, b, t), legs=1, steps_a_leg=120)
