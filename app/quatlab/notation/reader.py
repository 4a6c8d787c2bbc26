"""Reads a rotation from whatever a tool printed or a person typed, and says how it read it.

1. tidy.py makes a page of the text: its numbers, with any arithmetic done, and the words between.
2. The table in tools.py claims the numbers that it knows. generic/ looks among the rest.
3. assumptions.py checks the likeliest find for anything that it has not accounted for.
4. meaning.py makes a rotation of it. If nothing was found, refusals.py says why.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from quatlab.notation import refusals
from quatlab.notation.assumptions import PART_OF_MORE, assumptions_in
from quatlab.notation.formats import Tool, key_of
from quatlab.notation.found import Found, is_unit
from quatlab.notation.generic import grids, labels, lists, sums, triples, turns
from quatlab.notation.matching import find_as_told, find_by_tools
from quatlab.notation.meaning import reading_of
from quatlab.notation.outcome import FORMS, MATRICES, QUATERNIONS, ReadError, Reading
from quatlab.notation.page import Page
from quatlab.notation.products import product_of
from quatlab.notation.tidy import page_of
from quatlab.notation.tools import TOOLS
from quatlab.rotation.euler import SEQUENCES

MAX_BYTES = 64 * 1024
_MAX_FINDS = 12  # of each kind: enough to tell whether the text holds a second rotation
_SAME_ROTATION = 0.02  # radians; the same one, printed twice with few decimals
_SAME_ROW = 1e-6  # rows of a log are often closer than that
_FURTHER_ROWS = "The text holds more than one rotation or row, and only this was read."


def read_rotation(text: str, told: str | None = None, radians: bool = False) -> Reading:
    """`told` is a form or a tool, and `radians` applies to angles with no unit."""
    tool = TOOLS.get(key_of(told)) if told else None
    if told is not None and not tool and told not in FORMS:
        known = f"{', '.join(FORMS[:6])}, a sequence like XYZ, or one of {', '.join(TOOLS)}"
        raise ReadError(f"{told!r} is not a form or a tool. Use {known}")
    if len(text.encode("utf-8", "replace")) > MAX_BYTES:
        raise ReadError("the text is too long: over 64 KB. Give just the one rotation")
    form = None if tool else told
    page, notes = page_of(text)
    finds = _find(page, form, tool)
    if not finds and page.comments:
        with suppress(ReadError):
            whole, notes = page_of(text, keep_comments=True)
            finds = [f.assuming("It was read from a comment.") for f in _find(whole, form, tool)]
            page = whole if finds else page
    if not finds:
        error = refusals.why_not(page, form, tool)
        cures = _those_that_work(error.choices, page, radians)
        if error.choices and not cures:
            raise refusals.wrong_count(page)
        raise ReadError(str(error), cures)
    reading = _read(finds, page, radians, tool)
    with suppress(ReadError):
        reading = _against_the_text(reading, page, radians) if told else reading
    if form and form != reading.read_as:
        notes.append(f"The text names its own order, so {form} was not used.")
    alternatives = _those_that_work(reading.alternatives, page, radians)
    return replace(reading, notes=(*reading.notes, *notes), alternatives=alternatives)


def _find(page: Page, form: str | None, tool: Tool | None) -> list[Found]:
    """The likeliest first. No number belongs to two of them."""
    finds: list[Found] = []
    claimed: set[int] = set()
    for finder in _finders(page, form, tool):
        for found in islice(finder, _MAX_FINDS):
            places = {number.index for number in found.used}
            if not places & claimed:
                finds.append(found)
                claimed |= places
    return sorted(finds, key=_ambiguity)


def _finders(page: Page, form: str | None, tool: Tool | None) -> Iterator[Iterable[Found]]:
    """Labels come before a tool's bare numbers, and those before a guess."""
    quaternions, matrices = form in (None, *QUATERNIONS), form in (None, *MATRICES)
    yield sums.find_sums(page) if quaternions else ()
    yield from find_by_tools(page, form, tool)
    yield labels.find_labelled(page) if quaternions else ()
    yield grids.find_named(page, form) if matrices else ()
    yield find_as_told(page, tool) if tool else ()
    yield grids.find_plain(page, form, is_told=bool(form or tool)) if matrices else ()
    if not tool:
        yield lists.find_lists(page, form) if quaternions else ()
        yield turns.find_turns(page, form) if form in (None, "axis-angle") else ()
        yield triples.find_triples(page, form) if form in (None, "rotvec", *SEQUENCES) else ()


def _ambiguity(found: Found) -> int:
    """Where a text gives one rotation in several forms, the plainest is read."""
    if found.form not in QUATERNIONS:
        return 1 if found.form in MATRICES else 3
    if found.assumptions and not is_unit(found.numbers):
        return 4
    is_named = not found.alternatives or lists.is_called_a_quaternion(found.used[0])
    return 0 if is_named else 2


def _read(finds: list[Found], page: Page, radians: bool, tool: Tool | None = None) -> Reading:
    seen = {number.index for found in finds for number in found.used}

    def checked(found: Found, *more: str, but: str = "") -> Reading:
        doubts = (*found.assumptions, *assumptions_in(found, page, tool, seen), *more)
        kept = tuple(doubt for doubt in doubts if doubt != but)
        return reading_of(replace(found, assumptions=kept), page, radians)

    found = finds[0]
    refusals.refuse_operations(page, found.form, found.evidence == "phrase")
    if product := product_of(finds, page, lambda factor: checked(factor, but=PART_OF_MORE)):
        return product
    first = reading_of(found, page, radians)
    rows = [other for other in finds if (other.form, other.how) == (found.form, found.how)]
    for other in finds[1:]:
        with suppress(ReadError):
            second = reading_of(other, page, radians)
            apart = second.rotation.angle_to(first.rotation)
            differs = apart > _SAME_ROTATION and (first.assumed or not second.assumed)
            if differs or (other in rows and (apart > _SAME_ROW or len(rows) > 2)):
                return checked(found, _FURTHER_ROWS)
    return checked(found)


def _against_the_text(told: Reading, page: Page, radians: bool) -> Reading:
    """`--from` settles only what is open: it adds no doubt to a certain text, nor outranks one."""
    if not (finds := _find(page, None, None)) or (own := _read(finds, page, radians)).assumed:
        return told
    if own.rotation.angle_to(told.rotation) < _SAME_ROW:
        return replace(told, assumed=False, notes=own.notes) if told.assumed else told
    if own.read_as in MATRICES and not finds[0].how:  # a plain grid can be either way
        return told
    first = f"{told.notes[0]} By itself, the text is r{own.notes[0][1:]}"
    return replace(told, assumed=True, notes=(first, *told.notes[1:]))


def _those_that_work(forms: tuple[str, ...], page: Page, radians: bool) -> tuple[str, ...]:
    """Whatever is offered as a cure has been tried."""

    def works(form: str) -> bool:
        with suppress(ReadError):
            finds = _find(page, form, None)
            return bool(finds) and _read(finds, page, radians).read_as == form
        return False

    return tuple(filter(works, dict.fromkeys(forms)))
