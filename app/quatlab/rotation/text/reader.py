"""Reads a rotation from whatever a tool printed or a person typed, and says how it read it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from math import isfinite

from quatlab.rotation.euler import SEQUENCES
from quatlab.rotation.text import axis_angles, euler_angles, matrices, quaternions
from quatlab.rotation.text.outcome import FORMS, ReadError, Reading
from quatlab.rotation.text.qualifiers import refuse_qualifiers
from quatlab.rotation.text.runs import Run, split_runs
from quatlab.rotation.text.tidy import tidy

MOST_BYTES = 64 * 1024
_COUNTS = {
    "xyzw": "4",
    "wxyz": "4",
    "axis-angle": "4",
    "rows": "9, 12 or 16",
    "columns": "9, 12 or 16",
}
_NOT_A_QUATERNION = re.compile(r"about|around|axis|angle|euler|rpy|rotvec", re.IGNORECASE)

_BLANK = re.compile(r"[,;] ?[,;]|\b(?:null|None|nil|N/?A|undefined)\b")


def read_rotation(text: str, form: str | None = None, radians: bool = False) -> Reading:
    """`form` settles what the text leaves open, and `radians` applies to angles with no unit."""
    if form is not None and form not in FORMS:
        raise ReadError(
            f"{form!r} is not a form. Use {', '.join(FORMS[:6])}, or a sequence like XYZ"
        )
    if len(text.encode("utf-8", "replace")) > MOST_BYTES:
        raise ReadError("the text is too long: over 64 KB. Give just the one rotation")
    text, notes = tidy(text)
    runs = _label_from_headers(split_runs(text))
    if len(runs) == 1 and runs[0].about_rotation is False:
        runs[0].words = []  # a name such as p or offset only serves to choose among several
    for readings in _finders(text, runs, form, radians):
        if (reading := next(readings, None)) is not None:
            refuse_qualifiers(text, reading.read_as)
            if form and form != reading.read_as:
                notes.append(f"The text names its own order, so {form} was not used.")
            if _holds_another(reading, readings):
                notes.append("The text holds more than one rotation, and this is the first.")
                reading = replace(reading, assumed=True)
            return replace(reading, notes=(*reading.notes, *notes))
    raise _why_not(text, runs, form)


def _finders(
    text: str, runs: list[Run], form: str | None, radians: bool
) -> Iterator[Iterator[Reading]]:
    """Where a text gives one rotation in several forms, the least ambiguous form comes first."""
    if form in (None, "xyzw", "wxyz"):
        yield quaternions.find_sums(text)
        yield quaternions.find_labelled(runs)
        yield quaternions.find_scalar_and_vector(runs)
    if form in (None, "rows", "columns") and (form or not any(map(_is_called_quaternion, runs))):
        yield matrices.find_matrices(runs, form)
    if form in (None, "xyzw", "wxyz"):
        yield quaternions.find_bare([run for run in runs if form or not _is_angles(run)], form)
    if form in (None, "axis-angle"):
        yield axis_angles.find_axis_angle(text, runs, form, radians)
    if form in (None, "rotvec"):
        yield axis_angles.find_rotvec(runs, form, radians)
    if form in (None, *SEQUENCES):
        yield euler_angles.find_euler(text, runs, form, radians)
    if form in (None, "xyzw", "wxyz") and (merged := _oddly_labelled(runs)):
        yield quaternions.find_bare([merged], form)


def _is_called_quaternion(run: Run) -> bool:
    return len(run.values) == 4 and bool(re.search("quat|xyzw|wxyz", run.before, re.IGNORECASE))


def _is_angles(run: Run) -> bool:
    if axis_angles.is_axis_and_angle(run):
        return True
    if _is_called_quaternion(run):
        return False
    announced = any(word in SEQUENCES or _NOT_A_QUATERNION.search(word) for word in run.words[-3:])
    return announced or run.unit is not None


def _label_from_headers(runs: list[Run]) -> list[Run]:
    """Turns `w, x, y, z` above four numbers, as in a table, into four labelled numbers."""
    labelled = []
    for run in runs:
        count = len(run.values)
        names = run.words[-count:]
        known = [
            n for n in names if quaternions.component(n) or n.lower() in ("roll", "pitch", "yaw")
        ]
        whole = len(known) >= 4 or {name.lower() for name in known} == {"roll", "pitch", "yaw"}
        if len(names) == count and whole:
            labelled += [replace(run.part(i, i + 1), words=[name]) for i, name in enumerate(names)]
        else:
            labelled.append(run)
    return labelled


def _oddly_labelled(runs: list[Run]) -> Run | None:
    """Four numbers under labels that do not settle the order, such as q0 to q3."""
    context = "".join(run.before for run in runs)
    if len(runs) > 4:
        runs = [run for run in runs if re.fullmatch(r"q_?\d", run.label)]
    if len(runs) != 4 or not all(
        re.fullmatch(r"[a-d]|\w+\d", r.label) and len(r.values) == 1 for r in runs
    ):
        return None
    ordered = sorted(runs, key=lambda run: run.label)
    values = [run.values[0] for run in ordered]
    return replace(ordered[0], before=context, values=values, groups=[0] * 4)


def _holds_another(first: Reading, others: Iterator[Reading]) -> bool:
    try:
        return any(other.rotation.angle_to(first.rotation) > 0.02 for other in islice(others, 8))
    except ReadError:
        return True


def _why_not(text: str, runs: list[Run], form: str | None) -> ReadError:
    values = [value for run in runs for value in run.values]
    count = f"{len(values)} number{'' if len(values) == 1 else 's'}"
    if any(not isfinite(value) for value in values):
        return ReadError("the text contains NaN or infinity, so it is no rotation")
    has_w = re.search(r"\bq?w\b", text, re.IGNORECASE)
    if (values and _BLANK.search(text)) or (has_w and len(values) == 3):
        return ReadError(f"a value is missing: found {count} and an empty place")
    if form:
        return ReadError(
            f"{form} needs {_COUNTS.get(form, '3')} numbers together, but the text has {count}"
        )
    lead = " ".join(run.before for run in runs).lower()
    if len(values) == 3 and (
        re.search("euler|yaw", lead) or not re.search("about|around|quat", lead)
    ):
        return ReadError(
            "three numbers are ambiguous: they could be a rotation vector, or Euler angles in any "
            "of 24 sequences. Which is meant?",
            choices=("XYZ", "xyz", "rotvec", "ZYX"),
        )
    apart = (
        ", but not together, and not labelled x, y, z and w"
        if len(values) in (4, 9, 12, 16)
        else ""
    )
    return ReadError(
        f"found {count}{apart}. A quaternion has 4 and a matrix 9, 12 or 16; "
        "or write, for example, 90 deg about y, or XYZ 10 20 30"
    )
