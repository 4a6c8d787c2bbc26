"""Refuses words and operators that make a text mean another rotation than its numbers do.

The finders skip what they do not know, which is right for a log's prefix and wrong for these.
"""

import re

from quatlab.rotation.text.outcome import ReadError, never_evaluated

_UNDO = r"(?:inv(?:erse|ert|ersed|erted)?|conj(?:ugated?)?)"
_LAST_NUMBER = r"[\d.f][ )\]]{1,8}"
_CALLED_ON_NUMBERS = r"\((?:[\w.:]{0,30}[(\[] ?){0,4}[-+]?\.?\d"
_OPERATION = re.compile(
    rf"(?:{_LAST_NUMBER}|=(?:True|False)\))(?P<after>\.{_UNDO})\b"
    rf"|\b(?P<before>{_UNDO})(?={_CALLED_ON_NUMBERS}| of [-+]?\.?\d)",
    re.IGNORECASE,
)
_MATRIX_OPERATION = re.compile(  # a transposed or negated quaternion is the same rotation
    rf"{_LAST_NUMBER}(?P<after>\.T\b|\.transpose|\^ ?T\b|(?<=\])T\b)"
    rf"|\b(?P<before>transpose)(?={_CALLED_ON_NUMBERS})"
    r"|\A[^']*\d ?\](?P<prime>')|(?<![\w-])(?P<minus>-)(?=\[|np\.)"
)
_IN_ANGLES = {
    r"(?<!anti.)(?<!counter.)\b(?:clockwise|cw|left.hand(?:ed)?)\b": (
        "is not read. Give a signed angle: positive is anticlockwise, seen from the axis's tip"
    ),
    r"(?<=\d )(?:turns?|rev(?:olution)?s?|grad(?:ian)?s?|gons?|mrad|milliradians?|arc ?\w+)\b": (
        "is not a unit that can be read. Use deg or rad"
    ),
    r"\b(?:about|around)(?: the)? -?[xyz](?:.axis)?,? ?(?:and then|and|then|[-+]) ?[xyz]\b": (
        "names two axes. Give one, as in 90 deg about 1 1 0, or a sequence, as in XYZ 90 90 0"
    ),
}


def refuse_qualifiers(text: str, read_as: str) -> None:
    is_matrix = read_as in ("rows", "columns")
    if found := _OPERATION.search(text) or (is_matrix and _MATRIX_OPERATION.search(text)):
        raise never_evaluated(found[found.lastindex or 0])
    if is_matrix or read_as in ("xyzw", "wxyz"):
        return
    for pattern, why in _IN_ANGLES.items():
        if found := re.search(pattern, text, re.IGNORECASE):
            raise ReadError(f"{found[0]!r} {why}")
