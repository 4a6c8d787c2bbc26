"""Converts a candidate's numbers to the rotation that they stand for."""

from dataclasses import replace
from math import hypot, isfinite

import numpy as np

from quatlab.notation.angle_units import angles_of
from quatlab.notation.candidate import Candidate
from quatlab.notation.matrix_to_rotation import matrix_rotation
from quatlab.notation.results import MATRICES, QUATERNIONS, ReadError, Reading
from quatlab.notation.tokens import Tokens
from quatlab.rotation.euler import frame_of
from quatlab.rotation.quaternion import Quaternion

_FAR_FROM_UNIT = 0.1


def to_reading(found: Candidate, tokens: Tokens, radians: bool) -> Reading:
    for number in found.used:
        if number.expression and number.expression.error:
            raise ReadError(number.expression.error)
    if found.form in QUATERNIONS:
        q, what, found = _from_components(found)
    elif found.form in MATRICES:
        q, what, found = matrix_rotation(found)
    else:
        q, what, found = _from_angles(found, tokens, radians)
    how = f", {found.how}" if found.how else ""
    first = " ".join([f"Read as {what}{how}.", *found.assumptions])
    notes = (first, *found.notes)
    return Reading(q, found.form, bool(found.assumptions), notes, found.alternatives)


def _from_components(found: Candidate) -> tuple[Quaternion, str, Candidate]:
    values = found.values
    if not all(map(isfinite, values)):
        raise ReadError("the quaternion contains NaN or infinity, so it is no rotation")
    if not any(values):
        raise ReadError("the zero quaternion is no rotation: it has no length to normalise")
    q, length = Quaternion(**dict(zip(found.form, values, strict=True))), hypot(*values)
    if abs(length - 1) > 1e-14:  # a unit one is left alone, so that a saved scene reopens exactly
        q = Quaternion.from_xyzw(q.xyzw / max(map(abs, values))).normalized()
        shown = f"{length:.{12 if abs(length - 1) < 1e-5 else 6}g}"
        found = replace(found, notes=(f"Its length was {shown}; it was normalised.", *found.notes))
    if found.alternatives and abs(length - 1) > _FAR_FROM_UNIT:
        found = replace(found, alternatives=(*found.alternatives, "axis-angle"))
    return q, "a quaternion", found


def _from_angles(
    found: Candidate, tokens: Tokens, radians: bool
) -> tuple[Quaternion, str, Candidate]:
    angles, unit, assumption = angles_of(found, tokens, radians)
    if found.form == "axis-angle":
        *axis, angle = found.values
        q, listed = _from_axis_angle(axis, angles[0]), ", ".join(f"{value:zg}" for value in axis)
        what = f"a turn of {angle:zg} about the axis ({listed})"
    elif found.form == "rotvec":
        q, what = _from_axis_angle(angles, hypot(*angles)), "a rotation vector"
    else:
        q = Quaternion.from_euler(found.form, angles)
        what = f"Euler angles {found.form} ({frame_of(found.form)})"
    return q, f"{what}, in {unit}", found.assuming(assumption) if assumption else found


def _from_axis_angle(axis: list[float], angle: float) -> Quaternion:
    if not all(map(isfinite, axis)):
        raise ReadError("the axis is NaN or infinity, so this is no rotation")
    if angle and not any(axis):
        raise ReadError("a zero axis has no direction to turn about")
    return Quaternion.from_axis_angle(np.divide(axis, max(map(abs, axis)) or 1), angle)
