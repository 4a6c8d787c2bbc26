"""Seven ways to get from a to b, and the colour, path and progress of each."""

from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from quatlab.labs.common.sampled_path import SampledPath, sample_path
from quatlab.rotation import Quaternion, nlerp, slerp, slerp_naive
from quatlab.rotation.arrays import Array
from quatlab.rotation.paths import lerp
from quatlab.scene import text
from quatlab.scene.caching import cached
from quatlab.scene.palette import Colour, Palette

Name = Literal["naive", "shortest", "nlerp", "lerp", "euler", "axis-angle", "matrix"]
TICKS = 8  # equal steps of t that are dotted on a path
_NO_VOLUME = 1e-12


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


def matrix_lerp(a: Quaternion, b: Quaternion, t: ArrayLike) -> Array:
    """Each entry goes straight from A's to B's. In between, the matrix is not a rotation."""
    start, end = a.to_matrix(), b.to_matrix()
    return start + np.multiply.outer(t, end - start)


def matrix_lerp_rotation(a: Quaternion, b: Quaternion, t: ArrayLike) -> Quaternion:
    """The rotation nearest to `matrix_lerp`: what is left when its shrinking is taken out.

    Across the axis of the turn from a to b, the blend multiplies by (1 − t) + t·e^(iθ).
    """
    axis, angle = a.difference(b.aligned_with(a)).to_axis_angle()
    factor = 1 + np.multiply(t, np.exp(1j * angle) - 1)
    return a * Quaternion.from_axis_angle(axis, np.abs(np.angle(factor)))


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
    "matrix": Method(
        "Matrix lerp",
        "Blends the matrices entry by entry, which squashes the model. "
        "Its angle and speed are those of the nearest rotation.",
        matrix_lerp_rotation,
    ),
}


def colour_of(name: Name, palette: Palette) -> Colour:
    """A method's colour. Two share one, as there are too few free hues."""
    orchid, coral = palette.extras
    colours = palette.alert, palette.q, orchid, palette.text, coral, palette.muted, coral
    return colours[list(METHODS).index(name)]


def matrix_at(name: Name, a: Quaternion, b: Quaternion, t: ArrayLike) -> Array:
    """The matrix that a method applies to the mesh at t, shrinking included."""
    if name == "matrix":
        return matrix_lerp(a, b, t)
    q = METHODS[name].path(a, b, t)
    return q.to_matrix() * np.expand_dims(q.dot(q), (-2, -1))  # q v q* scales by |q|²


def progress(name: Name, a: Quaternion, b: Quaternion, t: float) -> str:
    """The angle turned so far, and in all."""
    path = sampled_path_of(name, a, b)
    so_far = path.travelled_by(t)
    if name == "matrix":  # near a half turn it swings round between two of the path's samples
        if np.linalg.det(matrix_lerp(a, b, t)) < _NO_VOLUME:
            return "collapsed"
        so_far = float(a.angle_to(matrix_lerp_rotation(a, b, t)))
    return f"{text.angle(so_far, 0)} of {text.angle(path.total, 0)}"


@cached(16)
def sampled_path_of(name: Name, a: Quaternion, b: Quaternion) -> SampledPath:
    return sample_path(lambda t: METHODS[name].path(a, b, t), legs=1, steps_per_leg=120)
