"""Decides whether angles are in degrees or radians. A stated unit always wins."""

import re
from collections.abc import Sequence
from math import isfinite, pi, tau

from quatlab.notation.candidate import Candidate
from quatlab.notation.results import ReadError
from quatlab.notation.tokens import UNITS, Number, Tokens, subwords

_MAX_ANGLE = 1e9  # beyond this, rounding has eaten the fraction of a turn that is left
_IN_RADIANS = {"radians": 1.0, "degrees": pi / 180}


def angles_of(found: Candidate, tokens: Tokens, radians: bool) -> tuple[list[float], str, str]:
    """The angles in radians, the unit that they were in, and any assumption behind that."""
    numbers, default = (
        found.numbers[3:] if found.form == "axis-angle" else found.numbers,
        found.unit,
    )
    if not all(isfinite(number.value) for number in numbers):
        raise ReadError("an angle is NaN or infinity, so this is no rotation")
    if max(abs(number.value) for number in numbers) > _MAX_ANGLE:
        raise ReadError("an angle is too large to mean anything: the limit is a billion")
    stated = {number.unit for number in numbers if number.unit}
    if lengths := stated - _IN_RADIANS.keys():
        raise ReadError(f"{lengths.pop()} is a unit of length, so that is a position, not an angle")
    if len(stated) > 1 and any(number.value and not number.unit for number in numbers):
        raise ReadError("the angles mix degrees and radians, and one has no unit. Give it one")
    unit, assumption = (min(stated), "") if stated else _unstated(numbers, default, tokens, radians)
    values = [number.value * _IN_RADIANS[number.unit or unit] for number in numbers]
    return (values, " and ".join(sorted(stated)) or unit, assumption if any(values) else "")


def _unstated(
    numbers: Sequence[Number], default: str, tokens: Tokens, radians: bool
) -> tuple[str, str]:
    indices = [number.index for number in numbers if number.index >= 0]
    lead = tokens.run_of(tokens.numbers[min(indices)]).before
    rest_of_line, line_ends, _ = tokens.gaps[max(indices) + 1].partition("\n")
    is_about_these = line_ends or max(indices) + 1 == len(tokens.numbers)  # and not about the next
    near = _units_in(lead)[-1:] + (_units_in(rest_of_line) if is_about_these else [])
    unit, assumption = _implied(numbers, default, radians)
    if near:
        disagree = len({*near, *{default} & _IN_RADIANS.keys()}) > 1
        return near[0], "The text suggests both degrees and radians." if disagree else ""
    in_comments = {name for comment in tokens.comments for name in _units_in(comment)}
    if in_comments - {unit} and default not in _IN_RADIANS:
        return (in_comments - {unit}).pop(), "The unit was taken from a comment."
    return unit, assumption


def _implied(numbers: Sequence[Number], default: str, radians: bool) -> tuple[str, str]:
    if default in _IN_RADIANS or radians:
        return default if default in _IN_RADIANS else "radians", ""
    guess = "The unit is a guess: add deg or rad to say."
    small = all(abs(n.value) <= tau for n in numbers if not (n.expression and n.expression.unit))
    if hints := {
        number.expression.unit for number in numbers if number.expression and number.expression.unit
    }:
        is_doubtful = len(hints) > 1 or ("radians" in hints and not small)
        return max(hints), guess if is_doubtful else ""
    if default == "printed":  # programs print either, and small numbers are then likely radians
        return "radians" if small else "degrees", guess
    # People type degrees, but seldom a small angle to three decimals.
    is_doubtful = small and any(round(n.value, 2) != n.value for n in numbers)
    return "degrees", guess if is_doubtful else ""


def _units_in(text: str) -> list[str]:
    """The angle units that a text mentions, as in `(radian)` or `degrees=True`."""
    text = re.sub(r"(?i)degrees ?= ?.?false", "radians", text)
    return [UNITS[word] for word in subwords(re.sub(r"[A-Za-z]{1,9}/s", "", text)) if word in UNITS]
