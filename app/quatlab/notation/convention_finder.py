"""Finds the conventions under which three angles and a quaternion or matrix are one rotation."""

from itertools import product
from math import isfinite, pi, radians
from typing import NamedTuple

import numpy as np

from quatlab.notation.preprocess import tokenise
from quatlab.notation.reader import read_rotation
from quatlab.notation.results import ReadError
from quatlab.rotation.euler import SEQUENCES, axis_indices
from quatlab.rotation.quaternion import Quaternion

TOLERANCE = radians(1)  # enough for components rounded to two decimals


class Convention(NamedTuple):
    error: float
    seq: str
    unit: str
    listed_as_xyz: bool  # the angles are listed as x, y, z, whatever order they act in
    read_as: str
    inverse: bool  # for a matrix, transposed


def find_conventions(angles_text: str, target_text: str) -> list[Convention]:
    """Lists the conventions under which the angles give the target, best and simplest first."""
    angles = [number.value for number in tokenise(angles_text[:500])[0].numbers]
    if len(angles) != 3 or not all(isfinite(angle) and abs(angle) < 1e9 for angle in angles):
        raise ReadError(f"three finite angles are needed, but there are {len(angles)} numbers")
    reading = read_rotation(target_text)
    targets = {reading.read_as: reading.rotation}
    for form in {"xyzw", "wxyz"}.intersection(reading.alternatives):
        targets[form] = read_rotation(target_text, form).rotation

    found = []
    for seq, unit, as_xyz in product(SEQUENCES, ("degrees", "radians"), (False, True)):
        if as_xyz and (seq[0] == seq[2] or seq.lower() == "xyz"):
            continue
        ordered = np.array(angles)[axis_indices(seq)] if as_xyz else np.array(angles)
        q = Quaternion.from_euler(seq, ordered * (pi / 180 if unit == "degrees" else 1))
        for (read_as, target), inverse in product(targets.items(), (False, True)):
            error = float(q.angle_to(target.conjugate() if inverse else target))
            if error < TOLERANCE:
                found.append(Convention(error, seq, unit, as_xyz, read_as, inverse))
    return sorted(found, key=lambda c: (round(c.error, 3), c.inverse, c.listed_as_xyz))
