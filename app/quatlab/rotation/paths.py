"""Ways from one orientation to another. t runs from 0 at a to 1 at b, and may be an array."""

from numpy.typing import ArrayLike

from quatlab.rotation.arrays import finite
from quatlab.rotation.quaternion import Quaternion


def slerp_naive(a: Quaternion, b: Quaternion, t: ArrayLike) -> Quaternion:
    """a(a⁻¹b)ᵗ: steady motion to b as signed, which is the long way round when a·b < 0.

    This power form never divides by sin Ω, so it needs no fallback for tiny turns.
    From q to −q every axis would do; the path is a full turn about a's own X.
    """
    a, b = a.normalized(), b.normalized()
    return a * (a.conjugate() * b) ** t


def slerp(a: Quaternion, b: Quaternion, t: ArrayLike) -> Quaternion:
    """Steady motion along the shortest path: to −b when that is nearer."""
    return slerp_naive(a, b.aligned_with(a), t)


def lerp(a: Quaternion, b: Quaternion, t: ArrayLike) -> Quaternion:
    """The straight chord from a to b. It cuts inside the sphere, so it is not of unit length."""
    t = finite(t, "t")
    return a * (1 - t) + b * t


def nlerp(a: Quaternion, b: Quaternion, t: ArrayLike) -> Quaternion:
    """The chord pushed back onto the sphere: the path of `slerp`, but faster in the middle."""
    return lerp(a.normalized(), b.aligned_with(a).normalized(), t).normalized()
