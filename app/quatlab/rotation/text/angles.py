"""Finds rotations that are given by angles: axis and angle, rotation vector, and Euler angles."""

import re
from collections.abc import Iterator
from math import hypot, isfinite, pi, tau
from typing import NamedTuple

import numpy as np

from quatlab.rotation.euler import SEQUENCES, frame_of
from quatlab.rotation.quaternion import Quaternion
from quatlab.rotation.text.outcome import ReadError, Reading
from quatlab.rotation.text.runs import Run, stated_unit

_LETTER_AXIS = re.compile(
    r"\b(?:about|around|axis\W{0,3})(?: the)? ?([-+]?) ?([xyz])\b(?! ?[=:])", re.IGNORECASE
)
_AXIS_WORD = re.compile(r"about|around|axis", re.IGNORECASE)
_ROTVEC_WORD = re.compile(r"rotvec|rvec|rotation.vector|rodrigues|scaled.axis", re.IGNORECASE)
_TOOLS_ORDER = re.compile(
    r"""(?:order\W{1,4}|\bEuler\(.{0,120}["']|\d, ?["'](?=...["'] ?\]))([XYZ]{3})\b"""
)
_AXIS_ANGLE_NAME = re.compile(
    r"(?:angle.?axis|axis.?angle|axang|rotate3d)(?![\s\S]*quat)", re.IGNORECASE
)
_FLIGHT_ANGLES = ("roll", "pitch", "yaw")
_AS_IN_AEROSPACE = (
    "Roll, pitch and yaw were assumed to be about X, Y and Z, as in aerospace and ROS. "
    "Unreal and Unity differ."
)
_LARGEST_ANGLE = 1e9  # beyond this, rounding has eaten the fraction of a turn that is left


class Unit(NamedTuple):
    name: str
    assumed: bool = False

    def radians(self, values: list[float]) -> list[float]:
        if not all(map(isfinite, values)):
            raise ReadError("an angle or the axis is NaN or infinity, so this is no rotation")
        if max(map(abs, values)) > _LARGEST_ANGLE:
            raise ReadError("an angle is too large to mean anything: the limit is a billion")
        return [value * (1 if self.name == "radians" else pi / 180) for value in values]

    def __str__(self) -> str:
        return f"assuming {self.name}: add deg or rad to say" if self.assumed else f"in {self.name}"


def _unit(runs: list[Run], radians: bool, typed: bool) -> Unit:
    """People type degrees. Programs print either, and small numbers are then likely radians."""
    stated = {run.unit for run in runs if run.unit}
    if len(stated) > 1:
        raise ReadError("the angles mix degrees and radians. Use one unit")
    said = stated.pop() if stated else stated_unit(runs[0].before) or stated_unit(runs[-1].after)
    if said or radians:
        return Unit(said or "radians")
    values = [value for run in runs for value in run.values]
    small = max(map(abs, values)) <= tau
    if typed:  # but few people type a small angle to three decimals, unless it is in radians
        return Unit("degrees", assumed=small and any(round(value, 2) != value for value in values))
    return Unit("radians" if small else "degrees", assumed=any(values))


def _triples(runs: list[Run]) -> Iterator[list[Run]]:
    """Three numbers together, or three labelled x, y and z, unless they are a position."""
    for index, run in enumerate(runs):
        three = runs[index : index + 3]
        if run.about_rotation is False:
            continue
        if len(run.values) == 3:
            yield [run]
        elif [len(r.values) for r in three] == [1] * 3 and {
            r.label.lstrip("_") for r in three
        } == set("xyz"):
            yield three


def _by_axis(triple: list[Run], letters: str) -> list[float]:
    if len(triple) == 1:
        return triple[0].values
    labelled = {run.label.lstrip("_"): run.values[0] for run in triple}
    if len(set(letters)) < 3:
        raise ReadError(f"{letters} repeats an axis, so give its angles in order, without labels")
    return [labelled[letter] for letter in letters.lower()]


def is_axis_and_angle(run: Run) -> bool:
    """By name, or as in `Quaternion((0, 1, 0), 1.57)`: a unit vector, and then one more."""
    if len(run.values) != 4:
        return False
    unit_then_angle = abs(hypot(*run.values[:3]) - 1) < 0.01 and abs(run.values[3]) > 0.3
    return bool(_AXIS_ANGLE_NAME.search(run.before)) or (run.shape == [3, 1] and unit_then_angle)


def find_axis_angle(
    text: str, runs: list[Run], form: str | None, radians: bool
) -> Iterator[Reading]:
    typed = bool(form or re.search(r"\b(?:about|around)\b", text, re.IGNORECASE))
    if not (form or _AXIS_WORD.search(text) or any(map(is_axis_and_angle, runs))):
        return
    singles = [run for run in runs if len(run.values) == 1]
    if (letter := _LETTER_AXIS.search(text)) and len(runs) == len(singles) == 1:
        axis = [float(f"{letter[1]}1") * (name == letter[2].lower()) for name in "xyz"]
        yield _turn(axis, singles[0], _unit(singles, radians, True))
    elif len(runs) == 1 and len(runs[0].values) == 4:
        run = runs[0]
        angle_first = re.search(r"angle.?axis", run.before, re.IGNORECASE) or run.shape == [1, 3]
        axis_run, angle = (
            (run.part(1, 4), run.part(0, 1)) if angle_first else (run.part(0, 3), run.part(3, 4))
        )
        yield _turn(axis_run.values, angle, _unit([angle], radians, typed))
    else:
        for triple in _triples(runs):
            others = [run for run in singles if all(run is not part for part in triple)]
            named = [run for run in others if run.unit or run.label in ("angle", "theta")]
            if len(angles := named or others) == 1 and (
                form or _AXIS_WORD.search(triple[0].before)
            ):
                yield _turn(_by_axis(triple, "xyz"), angles[0], _unit(angles, radians, typed))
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
    for triple in _triples(runs):
        if form or _ROTVEC_WORD.search(triple[0].before):
            unit = _unit(triple, radians, typed=False)
            vector = unit.radians(_by_axis(triple, "xyz"))
            q = Quaternion.from_axis_angle(vector, hypot(*vector))
            yield Reading(q, "rotvec", unit.assumed, (f"Read as a rotation vector, {unit}.",))


def find_euler(text: str, runs: list[Run], form: str | None, radians: bool) -> Iterator[Reading]:
    flight = [] if form else list(_flight_angles(runs, radians))
    yield from flight
    ordered = _TOOLS_ORDER.search(text)
    for triple in [] if flight else _triples(runs):
        nearby = f"{triple[0].before} {triple[-1].after}"
        named = [word for word in re.findall(r"\w+", nearby) if word in SEQUENCES]
        if not (seq := form or (ordered and ordered[1]) or (named and named[0])):
            continue
        if seq not in SEQUENCES:
            raise ReadError(f"{seq} is not an Euler sequence: no axis may follow itself")
        if ordered and not form and ("Euler" in text or ordered[0][0].isdigit()):
            yield _tools_euler(text, triple, seq)
            continue
        if not form and (frame := re.search(r"\b(in|ex)trinsic\b", nearby, re.IGNORECASE)):
            seq = seq.upper() if frame[1].lower() == "in" else seq.lower()
        from_scipy = bool(re.search("(?:from|as)_euler", nearby))
        unit = _unit(triple, radians or from_scipy, typed=not re.search(f"[\"']{seq}", nearby))
        said = "rotvec" if _ROTVEC_WORD.search(nearby) else named[0] if named else seq
        overruled = (
            f"The text says {said}, but {seq} was asked for." if form and said != seq else ""
        )
        yield _euler(seq, _by_axis(triple, seq), unit, overruled)


def _tools_euler(text: str, triple: list[Run], order: str) -> Reading:
    """Both list radians as x, y, z. three.js turns about moving axes, Blender about fixed."""
    three_js = "_order" in text or "THREE" in text or "Euler" not in text
    seq = order if three_js else order.lower()
    by_axis = dict(zip("xyz", _by_axis(triple, "xyz"), strict=True))
    values = [by_axis[letter] for letter in order.lower()]
    tool = "three.js" if three_js else "Blender"
    return _euler(
        seq,
        values,
        Unit("radians"),
        f"That is what {order} means in {tool}.",
        "<Euler" not in text and not three_js,
    )


def _flight_angles(runs: list[Run], radians: bool) -> Iterator[Reading]:
    for index, run in enumerate(runs):
        three = runs[index : index + 3]
        named = {r.label: r.values[0] for r in three if len(r.values) == 1}
        initials = re.findall(r"(?:\b|_|set|get)(rpy|ypr)\b", " ".join(run.words).lower())
        if set(named) == set(_FLIGHT_ANGLES):
            values, unit = [named[name] for name in _FLIGHT_ANGLES], _unit(three, radians, False)
        elif initials and len(run.values) == 3:
            values = run.values if initials[-1] == "rpy" else run.values[::-1]
            unit = _unit([run], radians, False)
        else:
            continue
        yield _euler("xyz", values, unit, _AS_IN_AEROSPACE, assumed=True)


def _euler(
    seq: str, values: list[float], unit: Unit, note: str = "", assumed: bool = False
) -> Reading:
    q = Quaternion.from_euler(seq, unit.radians(values))
    notes = (f"Read as Euler angles {seq} ({frame_of(seq)}), {unit}.", *filter(None, [note]))
    return Reading(q, seq, assumed or unit.assumed, notes)
