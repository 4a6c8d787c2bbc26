"""Finds Euler angles, by their sequence or by the tool that printed them."""

import re
from collections.abc import Iterator

from quatlab.rotation.euler import SEQUENCES, frame_of
from quatlab.rotation.quaternion import Quaternion
from quatlab.rotation.text.angles import ROTVEC_WORD, Unit, in_order, triples, unit_of
from quatlab.rotation.text.outcome import ReadError, Reading
from quatlab.rotation.text.runs import Run

_TOOLS_ORDER = re.compile(
    r"""(?:order\W{1,4}|\bEuler\(.{0,120}["']|\d, ?["'](?=...["'] ?\]))([XYZ]{3})\b"""
)
_USD_ORDER = re.compile(r"xformOp:rotate(XYZ|XZY|YXZ|YZX|ZXY|ZYX)\b")
_FLIGHT_ANGLES = ("roll", "pitch", "yaw")
_AS_IN_AEROSPACE = (
    "Roll, pitch and yaw were assumed to be about X, Y and Z, as in aerospace and ROS. "
    "Unreal and Unity differ."
)


def find_euler(text: str, runs: list[Run], form: str | None, radians: bool) -> Iterator[Reading]:
    flight = [] if form else list(_flight_angles(runs, radians))
    yield from flight
    ordered = _TOOLS_ORDER.search(text)
    for triple in [] if flight else triples(runs):
        if not form and (usd := _USD_ORDER.search(triple[0].before)):
            yield _usd_euler(triple, usd[1])
            continue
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
        unit = unit_of(triple, radians or from_scipy, typed=not re.search(f"[\"']{seq}", nearby))
        said = "rotvec" if ROTVEC_WORD.search(nearby) else named[0] if named else seq
        overruled = (
            f"The text says {said}, but {seq} was asked for." if form and said != seq else ""
        )
        yield _euler(seq, in_order(triple, seq), unit, overruled)


def _usd_euler(triple: list[Run], order: str) -> Reading:
    """USD lists degrees as x, y, z, and turns about fixed axes."""
    values = _in_turning_order(triple, order)
    return _euler(order.lower(), values, Unit("degrees"), f"That is what {order} means in USD.")


def _in_turning_order(triple: list[Run], order: str) -> list[float]:
    by_axis = dict(zip("xyz", in_order(triple, "xyz"), strict=True))
    return [by_axis[letter] for letter in order.lower()]


def _tools_euler(text: str, triple: list[Run], order: str) -> Reading:
    """Both list radians as x, y, z. three.js turns about moving axes, Blender about fixed."""
    three_js = "_order" in text or "THREE" in text or "Euler" not in text
    seq = order if three_js else order.lower()
    values = _in_turning_order(triple, order)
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
            values, unit = [named[name] for name in _FLIGHT_ANGLES], unit_of(three, radians, False)
        elif initials and len(run.values) == 3:
            values = run.values if initials[-1] == "rpy" else run.values[::-1]
            unit = unit_of([run], radians, False)
        elif "<pose" in run.before and len(run.values) == 6:  # SDF, with the position first
            values = run.values[3:]
            unit = Unit("degrees" if re.search("degrees=.true", run.before) else "radians")
        else:
            continue
        yield _euler("xyz", values, unit, _AS_IN_AEROSPACE, assumed=True)


def _euler(
    seq: str, values: list[float], unit: Unit, note: str = "", assumed: bool = False
) -> Reading:
    q = Quaternion.from_euler(seq, unit.radians(values))
    notes = (f"Read as Euler angles {seq} ({frame_of(seq)}), {unit}.", *filter(None, [note]))
    return Reading(q, seq, assumed or unit.assumed, notes)
