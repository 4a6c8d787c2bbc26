"""Finds one turn about one axis: an axis and an angle, or a rotation vector."""

import re
from collections.abc import Iterator
from math import hypot, isfinite

import numpy as np

from quatlab.rotation.quaternion import Quaternion
from quatlab.rotation.text.angles import ROTVEC_WORD, Unit, in_order, triples, unit_of
from quatlab.rotation.text.outcome import ReadError, Reading
from quatlab.rotation.text.runs import Run

_LETTER_AXIS = re.compile(
    r"\b(?:about|around|axis\W{0,3})(?: the)? ?([-+]?) ?([xyz])\b(?! ?[=:])", re.IGNORECASE
)
_AXIS_IN_NAME = re.compile(  # rotateY(…), Ry(…), from_rotation_y(…) and from_euler("y", …)
    r"""(?:rot(?:ate|ation)?_?|\br_?|from_euler\(["'])()([xyz])(?:["'],| ?[(=])""", re.IGNORECASE
)
_AXIS_WORD = re.compile(r"about|around|axis", re.IGNORECASE)
_ANGLE_FIRST = re.compile(r"angle.?axis|glRotate", re.IGNORECASE)
_AXIS_ANGLE_NAME = re.compile(
    r"(?:angle.?axis|axis.?angle|axang|rotate3d|glRotate)(?![\s\S]*quat)", re.IGNORECASE
)


def is_axis_and_angle(run: Run) -> bool:
    """By name, or as in `Quaternion((0, 1, 0), 1.57)`: a unit vector, and then one more."""
    if len(run.values) != 4:
        return False
    if "SCNVector4" in run.before:  # SceneKit prints its quaternions under this name too
        return abs(hypot(*run.values) - 1) > 1e-3
    unit_then_angle = abs(hypot(*run.values[:3]) - 1) < 0.01 and abs(run.values[3]) > 0.3
    return bool(_AXIS_ANGLE_NAME.search(run.before)) or (run.shape == [3, 1] and unit_then_angle)


def find_axis_angle(
    text: str, runs: list[Run], form: str | None, radians: bool
) -> Iterator[Reading]:
    typed = bool(form or re.search(r"\b(?:about|around)\b", text, re.IGNORECASE))
    letter = _LETTER_AXIS.search(text) or _AXIS_IN_NAME.search(text)
    if not (form or letter or _AXIS_WORD.search(text) or any(map(is_axis_and_angle, runs))):
        return
    singles = [run for run in runs if len(run.values) == 1]
    if letter and len(runs) == len(singles) == 1:
        axis = [float(f"{letter[1]}1") * (name == letter[2].lower()) for name in "xyz"]
        in_code = letter.re is _AXIS_IN_NAME
        unit = unit_of(singles, radians or "from_euler" in text, typed=not in_code)
        yield _turn(axis, singles[0], Unit("degrees") if "xformOp" in text else unit)
    elif len(runs) == 1 and len(runs[0].values) == 4:
        run = runs[0]
        angle_first = _ANGLE_FIRST.search(run.before) or run.shape == [1, 3]
        axis_run, angle = (
            (run.part(1, 4), run.part(0, 1)) if angle_first else (run.part(0, 3), run.part(3, 4))
        )
        unit = Unit("degrees") if "glRotate" in run.before else unit_of([angle], radians, typed)
        yield _turn(axis_run.values, angle, unit)
    else:
        for triple in triples(runs):
            others = [run for run in singles if all(run is not part for part in triple)]
            named = [run for run in others if run.unit or run.label in ("angle", "theta")]
            if len(angles := named or others) == 1 and (
                form or _AXIS_WORD.search(triple[0].before)
            ):
                yield _turn(in_order(triple, "xyz"), angles[0], unit_of(angles, radians, typed))
                return


def _turn(axis: list[float], angle: Run, unit: Unit) -> Reading:
    (turn,) = unit.radians(angle.values)
    if not all(map(isfinite, axis)):
        raise ReadError("the axis is NaN or infinity, so this is no rotation")
    if turn and not any(axis):
        raise ReadError("a zero axis has no direction to turn about")
    q = Quaternion.from_axis_angle(np.divide(axis, max(map(abs, axis)) or 1), turn)
    listed = ", ".join(f"{value:zg}" for value in axis)
    note = f"Read as a turn of {angle.values[0]:zg} about the axis ({listed}), {unit}."
    return Reading(q, "axis-angle", unit.assumed, (note,))


def find_rotvec(runs: list[Run], form: str | None, radians: bool) -> Iterator[Reading]:
    for triple in triples(runs):
        if form or ROTVEC_WORD.search(triple[0].before):
            unit = unit_of(triple, radians, typed=False)
            vector = unit.radians(in_order(triple, "xyz"))
            q = Quaternion.from_axis_angle(vector, hypot(*vector))
            yield Reading(q, "rotvec", unit.assumed, (f"Read as a rotation vector, {unit}.",))
