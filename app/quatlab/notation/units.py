"""Whether angles are in degrees or radians. A stated unit always wins."""

import re
from collections.abc import Sequence
from math import isfinite, pi, tau

from quatlab.notation.found import Found
from quatlab.notation.outcome import ReadError
from quatlab.notation.page import UNITS, Number, Page, parts_of

_LARGEST_ANGLE = 1e9  # beyond this, rounding has eaten the fraction of a turn that is left
_IN_RADIANS = {"radians": 1.0, "degrees": pi / 180}


def angles_of(found: Found, page: Page, radians: bool) -> tuple[list[float], str, str]:
    """The angles in radians, the unit that they were in, and any assumption behind that."""
    numbers, usual = found.numbers[3:] if found.form == "axis-angle" else found.numbers, found.unit
    if not all(isfinite(number.value) for number in numbers):
        raise ReadError("an angle is NaN or infinity, so this is no rotation")
    if max(abs(number.value) for number in numbers) > _LARGEST_ANGLE:
        raise ReadError("an angle is too large to mean anything: the limit is a billion")
    stated = {number.unit for number in numbers if number.unit}
    if lengths := stated - _IN_RADIANS.keys():
        raise ReadError(f"{lengths.pop()} is a unit of length, so that is a position, not an angle")
    if len(stated) > 1 and any(number.value and not number.unit for number in numbers):
        raise ReadError("the angles mix degrees and radians, and one has no unit. Give it one")
    unit, assumption = (min(stated), "") if stated else _unstated(numbers, usual, page, radians)
    values = [number.value * _IN_RADIANS[number.unit or unit] for number in numbers]
    return (values, " and ".join(sorted(stated)) or unit, assumption * any(values))


def _unstated(numbers: Sequence[Number], usual: str, page: Page, radians: bool) -> tuple[str, str]:
    places = [number.index for number in numbers if number.index >= 0]
    lead = page.run_of(page.numbers[min(places)]).before
    rest_of_line, line_ends, _ = page.gaps[max(places) + 1].partition("\n")
    is_about_these = line_ends or max(places) + 1 == len(page.numbers)  # and not about the next
    near = _named_in(lead)[-1:] + _named_in(rest_of_line) * bool(is_about_these)
    unit, assumption = _implied(numbers, usual, radians)
    if near:
        disagree = len({*near, *{usual} & _IN_RADIANS.keys()}) > 1
        return near[0], "The text suggests both degrees and radians." * disagree
    remarks = {name for comment in page.comments for name in _named_in(comment)}
    if remarks - {unit} and usual not in _IN_RADIANS:
        return (remarks - {unit}).pop(), "The unit was taken from a comment."
    return unit, assumption


def _implied(numbers: Sequence[Number], usual: str, radians: bool) -> tuple[str, str]:
    if usual in _IN_RADIANS or radians:
        return usual if usual in _IN_RADIANS else "radians", ""
    guess = "The unit is a guess: add deg or rad to say."
    small = all(abs(n.value) <= tau for n in numbers if not (n.worked and n.worked.unit))
    if hints := {number.worked.unit for number in numbers if number.worked and number.worked.unit}:
        return max(hints), guess * (len(hints) > 1 or ("radians" in hints and not small))
    if usual == "printed":  # programs print either, and small numbers are then likely radians
        return "radians" if small else "degrees", guess
    # People type degrees, but seldom a small angle to three decimals.
    return "degrees", guess * (small and any(round(n.value, 2) != n.value for n in numbers))


def _named_in(text: str) -> list[str]:
    """As in `(radian)` or `degrees=True`."""
    text = re.sub(r"(?i)degrees ?= ?.?false", "radians", text)
    return [UNITS[word] for word in parts_of(re.sub(r"[A-Za-z]{1,9}/s", "", text)) if word in UNITS]
