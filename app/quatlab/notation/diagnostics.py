"""Builds the errors that say why a text cannot be read as a rotation."""

import re
from math import isfinite

from quatlab.notation.results import MATRICES, QUATERNIONS, ReadError
from quatlab.notation.tokens import MAX_NUMBERS, Tokens, names_a_rotation
from quatlab.notation.tool_format import Tool

_INVERSE_WORD = r"(?:inv(?:erse|ert|ersed|erted)?|conj(?:ugated?)?)"
_INVERTED = re.compile(
    rf"(?:#[ )\]]{{1,8}}|=(?:True|False)\))(\.{_INVERSE_WORD}\b|\^ ?\(?-)"
    rf"|\b({_INVERSE_WORD})(?=\((?:[\w.: ]{{0,30}}[(\[] ?){{0,4}}#| of #)",
    re.IGNORECASE,
)
_TRANSPOSED = re.compile(  # a transposed quaternion is the same rotation
    r"#[ )\]]{1,8}(\.T\b|\.transpose|\^ ?T\b|(?<=\])T\b)"
    r"|\b(transpose)(?=\((?:[\w.:]{0,30}[(\[] ?){0,4}#)|\A[^']*# ?\](')"
)
_NEGATED = re.compile(r"(?<![\w-])-[\[(]{1,3}#")
_IN_ANGLES = {
    r"(?<!anti.)(?<!counter.)\b(?:clockwise|cw|left.hand(?:ed)?)\b": (
        "is not read. Give a signed angle: positive is anticlockwise, seen from the axis's tip"
    ),
    r"(?<=# )(?:turns?|rev(?:olution)?s?|grad(?:ian)?s?|gons?|mrad|milliradians?|arc ?\w+)\b": (
        "is not a unit that can be read. Use deg or rad"
    ),
    r"\b(?:about|around)(?: the)? -?[xyz](?:.axis)?,? ?(?:and then|and|then|[-+]) ?[xyz]\b": (
        "names two axes. Give one, as in 90 deg about 1 1 0, or a sequence, as in XYZ 90 90 0"
    ),
}
_COUNTS = dict.fromkeys((*QUATERNIONS, "axis-angle"), (4,)) | dict.fromkeys(MATRICES, (9, 12, 16))
_NAME = r"-?([A-Za-z_][\w.]{0,40})"
_IN_PLACE_OF_A_NUMBER = re.compile(
    rf"[(\[,] ?{_NAME}(?: ?[*/] ?#)?, ?#|#, ?{_NAME}(?:, ?#|\(#|\))|# ?[*/] ?{_NAME}"
)
_BLANK = re.compile(r"[,;] ?[,;]|\b(?:null|None|nil|(?i:n/a)|NA|undefined)\b")


def refuse_operations(tokens: Tokens, form: str, is_phrase: bool) -> None:
    """Raises ReadError for what would change the rotation but is not applied, such as `.inv()`."""
    text, is_matrix = tokens.skeleton, form in MATRICES
    if match := _INVERTED.search(text) or (is_matrix and _TRANSPOSED.search(text)):
        raise ReadError(
            f"{match[match.lastindex or 0]!r} makes it the inverse, and that is not worked out "
            "from text. Take it away, and use --inverse, or Inverse in the Convert lab"
        )
    if form not in QUATERNIONS and _NEGATED.search(text):
        raise ReadError("the minus sign before the bracket is not worked out. Negate each number")
    for pattern, why in _IN_ANGLES.items() if is_phrase else ():
        if match := re.search(pattern, text, re.IGNORECASE):
            raise ReadError(f"{match[0]!r} {why}")


def diagnose(tokens: Tokens, form: str | None, tool: Tool | None) -> ReadError:
    """Builds the error for a text in which no candidate was found."""
    numbers, total, count = tokens.numbers, len(tokens.numbers), _count(tokens)
    for number in numbers:
        if not isfinite(number.value):
            message = number.expression and number.expression.error
            return ReadError(message or "the text contains NaN or infinity, so it is no rotation")
    has_w = any(number.label in ("w", "qw") for number in numbers)
    if (numbers and _BLANK.search(tokens.text)) or (has_w and total == 3 and not form):
        return ReadError(f"a value is missing: found {count} and an empty place")
    if aim := re.search(r"(?i)\w*look(?:ing)?_?(?:at|to|rotation)\w*", tokens.text[:2000]):
        return ReadError(f"{aim[0]!r} aims at a point or direction, and that is not worked out")
    if glued := re.search(r"(?<![\w.])\d+\.\d+[A-Za-z]\w*", tokens.skeleton):
        return ReadError(f"{glued[0][:30]!r} is not a number, with or without deg or rad")
    if symbol := _IN_PLACE_OF_A_NUMBER.search(tokens.skeleton):
        return ReadError(f"{symbol[symbol.lastindex or 0]!r} stands where a number should be")
    if tool:
        examples = " or ".join(fmt.example for fmt in tool.formats[:2])
        return ReadError(f"{tool.name} has no rotation of {count} like these. It writes {examples}")
    wanted = _COUNTS.get(form, (3, 6)) if form else (4, 9, 12, 16)
    if total in wanted and (apart := [n for n in numbers[1:] if n.words]):
        return ReadError(
            f"the word {apart[0].words[-1][:30]!r} comes between the {count}, and they are not "
            "labelled in a way that is known. Give the numbers alone"
        )
    if form:
        needs = " or ".join(map(str, wanted)).replace("3 or 6", "3")
        longest = max(
            (len(run.numbers) for run in tokens.runs if not run.is_non_rotation), default=0
        )
        has = count if longest == total else f"{count}, with at most {longest} together"
        return ReadError(f"{form} needs {needs} numbers together, but the text has {has}")
    return _diagnose_unhinted(tokens, count)


def _diagnose_unhinted(tokens: Tokens, count: str) -> ReadError:
    words = [word for number in tokens.numbers for word in number.words]
    text, total = tokens.text.lower(), len(tokens.numbers)
    if total == 3 and names_a_rotation(words, 3) is False:
        return ReadError("these three numbers are named as a position or the like, not a rotation")
    if total and re.search(r"\b(?:about|around)\b", text) and not re.search("euler|yaw", text):
        examples = "90 deg about y, or 120 deg about 1 1 1"
        return ReadError(f"found {count}, but a turn needs one angle and one axis: {examples}")
    if total == 3 and "quat" in text and "euler" not in text:
        return ReadError("found 3 numbers, but a quaternion has 4")
    three = "three numbers" if total == 3 else f"found {count}, and the angles among them"
    return ReadError(
        f"{three} are ambiguous: they could be a rotation vector, or Euler angles in any of 24 "
        "sequences. Which is meant?",
        choices=("XYZ", "xyz", "rotvec", "ZYX"),
    )


def wrong_count(tokens: Tokens) -> ReadError:
    return ReadError(
        f"found {_count(tokens)}, and no rotation among them. A quaternion has 4 "
        "and a matrix 9, 12 or 16; or write, for example, 90 deg about y, or XYZ 10 20 30"
    )


def _count(tokens: Tokens) -> str:
    total = len(tokens.numbers)
    more = " or more" if total == MAX_NUMBERS else ""
    return "1 number" if total == 1 else f"{total}{more} numbers"
