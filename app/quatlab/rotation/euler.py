"""Euler sequences, and reading their angles off a unit quaternion.

Multiply out the three turns and the components pair up as two points in a plane: one at the angle
(first + third) / 2, the other at (first − third) / 2. Their distances from the origin give the
middle angle. Gimbal lock is one of the points reaching the origin, where it has no angle.
This is the method of Bernardes and Viollet (PLoS ONE, 2022).
"""

from itertools import product
from math import pi, tau

import numpy as np

from quatlab.rotation.arrays import Array, Real, anywhere, choose, join, length

_INTRINSIC = tuple(a + b + c for a, b, c in product("XYZ", repeat=3) if a != b != c)
SEQUENCES = _INTRINSIC + tuple(seq.lower() for seq in _INTRINSIC)

# Nearer the origin than this a point's angle is rounding noise, and dropping it costs < 1e-13 rad.
_AT_ORIGIN = 1e-14


def axis_indices(seq: str) -> list[int]:
    """The axes of a sequence as written: 0 for X, 1 for Y, 2 for Z."""
    if seq not in SEQUENCES:
        raise ValueError(
            f"{seq!r} is not an Euler sequence: use three of X, Y, Z with no axis twice in a row, "
            "all upper case (intrinsic) or all lower case (extrinsic)"
        )
    return ["xyz".index(letter) for letter in seq.lower()]


def frame_of(seq: str) -> str:
    return (
        "intrinsic: about the moving axes" if seq.isupper() else "extrinsic: about the fixed axes"
    )


def angles_from_quaternion(seq: str, x: Real, y: Real, z: Real, w: Real) -> Array:
    vector = x, y, z
    i, j, last = axis_indices(seq)
    if seq.islower():  # turns about fixed axes are turns about moving axes in reverse order
        i, last = last, i
    k = 3 - i - j
    handed = 1.0 if (j - i) % 3 == 1 else -1.0  # axis i × axis j = handed · axis k
    qi, qj, qk = vector[i], vector[j], handed * vector[k]

    if last == i:
        sum_point, difference_point = (w, qi), (qj, qk)
    else:
        sum_point, difference_point = (w + qj, qi + qk), (w - qj, qi - qk)
    sum_radius, difference_radius = length(*sum_point), length(*difference_point)
    half_sum = np.arctan2(sum_point[1], sum_point[0])
    half_difference = np.arctan2(difference_point[1], difference_point[0])

    # At the lock only one of the two is fixed. Pick the other to make the last written angle 0.
    no_sum, no_difference = sum_radius < _AT_ORIGIN, difference_radius < _AT_ORIGIN
    if anywhere(no_sum | no_difference):
        mirror = 1.0 if seq.isupper() else -1.0
        half_sum = choose(no_sum, mirror * half_difference, half_sum)
        half_difference = choose(no_difference, mirror * half_sum, half_difference)

    first, third = half_sum + half_difference, half_sum - half_difference
    middle = 2 * np.arctan2(difference_radius, sum_radius)
    if last != i:
        middle, third = pi / 2 - middle, handed * third
    if seq.islower():
        first, third = third, first
    return join(wrap(first), middle, wrap(third))


def wrap(angle: Real) -> Real:
    """The same direction, within [−π, π]."""
    return angle - tau * np.rint(angle / tau)


def other_solution(seq: str, angles: Array) -> Array:
    """The second set of angles that makes the same rotation."""
    first, middle, third = angles
    middle = -middle if seq[0] == seq[2] else pi - middle
    return join(wrap(first + pi), wrap(middle), wrap(third + pi))
