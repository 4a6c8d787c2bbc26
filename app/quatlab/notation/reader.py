"""Reads a rotation from whatever a tool printed or a person typed, and says how it read it.

1. preprocess.py cleans the text. tokens.py splits it into numbers and words, doing any arithmetic.
2. The formats in tools.py claim the numbers that they match. generic/ looks among the rest.
3. assumptions.py checks the likeliest candidate for anything that it has not accounted for.
4. to_rotation.py converts it. If there is no candidate, diagnostics.py says why.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from quatlab.notation import diagnostics
from quatlab.notation.assumptions import PARTIAL_EXPRESSION, assumptions_in
from quatlab.notation.candidate import Candidate, is_unit
from quatlab.notation.find_tool_formats import find_bare_numbers, find_by_tools
from quatlab.notation.generic import (
    find_axis_angle,
    find_four_numbers,
    find_ijk_sums,
    find_labelled_numbers,
    find_matrices,
    find_three_numbers,
)
from quatlab.notation.parse_products import product_of
from quatlab.notation.preprocess import tokenise
from quatlab.notation.results import FORMS, MATRICES, QUATERNIONS, ReadError, Reading
from quatlab.notation.to_rotation import to_reading
from quatlab.notation.tokens import Tokens
from quatlab.notation.tool_format import Tool, tool_key
from quatlab.notation.tools import TOOLS
from quatlab.rotation.euler import SEQUENCES

MAX_BYTES = 64 * 1024
_MAX_CANDIDATES = 12  # of each kind: enough to tell whether the text holds a second rotation
_SAME_ROTATION = 0.02  # radians; the same one, printed twice with few decimals
_SAME_ROW = 1e-6  # rows of a log are often closer than that
_FURTHER_ROWS = "The text holds more than one rotation or row, and only this was read."


def read_rotation(text: str, hint: str | None = None, radians: bool = False) -> Reading:
    """Parses a rotation. `hint` names a form or a tool; `radians` is for angles with no unit."""
    tool = TOOLS.get(tool_key(hint)) if hint else None
    if hint is not None and not tool and hint not in FORMS:
        known = f"{', '.join(FORMS[:6])}, a sequence like XYZ, or one of {', '.join(TOOLS)}"
        raise ReadError(f"{hint!r} is not a form or a tool. Use {known}")
    if len(text.encode("utf-8", "replace")) > MAX_BYTES:
        raise ReadError("the text is too long: over 64 KB. Give just the one rotation")
    form = None if tool else hint
    tokens, notes = tokenise(text)
    candidates = _find(tokens, form, tool)
    if not candidates and tokens.comments:
        with suppress(ReadError):
            whole, notes = tokenise(text, keep_comments=True)
            candidates = [
                f.assuming("It was read from a comment.") for f in _find(whole, form, tool)
            ]
            tokens = whole if candidates else tokens
    if not candidates:
        error = diagnostics.diagnose(tokens, form, tool)
        choices = _readable_forms(error.choices, tokens, radians)
        if error.choices and not choices:
            raise diagnostics.wrong_count(tokens)
        raise ReadError(str(error), choices)
    reading = _read(candidates, tokens, radians, tool)
    with suppress(ReadError):
        reading = _check_hint(reading, tokens, radians) if hint else reading
    if form and form != reading.read_as:
        notes.append(f"The text names its own order, so {form} was not used.")
    alternatives = _readable_forms(reading.alternatives, tokens, radians)
    return replace(reading, notes=(*reading.notes, *notes), alternatives=alternatives)


def _find(tokens: Tokens, form: str | None, tool: Tool | None) -> list[Candidate]:
    """Collects the candidates, likeliest first. No number belongs to two of them."""
    candidates: list[Candidate] = []
    claimed: set[int] = set()
    for finder in _finders(tokens, form, tool):
        for found in islice(finder, _MAX_CANDIDATES):
            indices = {number.index for number in found.used}
            if not indices & claimed:
                candidates.append(found)
                claimed |= indices
    return sorted(candidates, key=_ambiguity)


def _finders(tokens: Tokens, form: str | None, tool: Tool | None) -> Iterator[Iterable[Candidate]]:
    """Yields the finders by priority: formats and labels, then bare numbers, then guesses."""
    quaternions, matrices = form in (None, *QUATERNIONS), form in (None, *MATRICES)
    yield find_ijk_sums.find_sums(tokens) if quaternions else ()
    yield from find_by_tools(tokens, form, tool)
    yield find_labelled_numbers.find_labelled(tokens) if quaternions else ()
    yield find_matrices.find_named(tokens, form) if matrices else ()
    yield find_bare_numbers(tokens, tool) if tool else ()
    yield find_matrices.find_plain(tokens, form, has_hint=bool(form or tool)) if matrices else ()
    if not tool:
        yield find_four_numbers.find_lists(tokens, form) if quaternions else ()
        yield find_axis_angle.find_axis_angles(tokens, form) if form in (None, "axis-angle") else ()
        yield (
            find_three_numbers.find_triples(tokens, form)
            if form in (None, "rotvec", *SEQUENCES)
            else ()
        )


def _ambiguity(found: Candidate) -> int:
    """A sort key that puts the least ambiguous form first, for a text that gives several."""
    if found.form not in QUATERNIONS:
        return 1 if found.form in MATRICES else 3
    if found.assumptions and not is_unit(found.numbers):
        return 4
    is_named = not found.alternatives or find_four_numbers.is_called_a_quaternion(found.used[0])
    return 0 if is_named else 2


def _read(
    candidates: list[Candidate], tokens: Tokens, radians: bool, tool: Tool | None = None
) -> Reading:
    claimed = {number.index for found in candidates for number in found.used}

    def checked(found: Candidate, *more: str, ignoring: str = "") -> Reading:
        doubts = (*found.assumptions, *assumptions_in(found, tokens, tool, claimed), *more)
        remaining = tuple(doubt for doubt in doubts if doubt != ignoring)
        return to_reading(replace(found, assumptions=remaining), tokens, radians)

    found = candidates[0]
    diagnostics.refuse_operations(tokens, found.form, found.evidence == "phrase")
    if product := product_of(
        candidates, tokens, lambda factor: checked(factor, ignoring=PARTIAL_EXPRESSION)
    ):
        return product
    first = to_reading(found, tokens, radians)
    rows = [other for other in candidates if (other.form, other.how) == (found.form, found.how)]
    for other in candidates[1:]:
        with suppress(ReadError):
            second = to_reading(other, tokens, radians)
            apart = second.rotation.angle_to(first.rotation)
            differs = apart > _SAME_ROTATION and (first.assumed or not second.assumed)
            if differs or (other in rows and (apart > _SAME_ROW or len(rows) > 2)):
                return checked(found, _FURTHER_ROWS)
    return checked(found)


def _check_hint(hinted: Reading, tokens: Tokens, radians: bool) -> Reading:
    """Checks a hinted reading against the unhinted one, if that is certain.

    If they agree the result is certain, and if they differ it is marked as assumed.
    """
    candidates = _find(tokens, None, None)
    if not candidates or (unhinted := _read(candidates, tokens, radians)).assumed:
        return hinted
    if unhinted.rotation.angle_to(hinted.rotation) < _SAME_ROW:
        return replace(hinted, assumed=False, notes=unhinted.notes) if hinted.assumed else hinted
    if unhinted.read_as in MATRICES and not candidates[0].how:  # a plain grid can be either way
        return hinted
    first = f"{hinted.notes[0]} By itself, the text is r{unhinted.notes[0][1:]}"
    return replace(hinted, assumed=True, notes=(first, *hinted.notes[1:]))


def _readable_forms(forms: tuple[str, ...], tokens: Tokens, radians: bool) -> tuple[str, ...]:
    """Filters forms to those that the text can be read as, so that every suggestion works."""

    def works(form: str) -> bool:
        with suppress(ReadError):
            candidates = _find(tokens, form, None)
            return bool(candidates) and _read(candidates, tokens, radians).read_as == form
        return False

    return tuple(filter(works, dict.fromkeys(forms)))
