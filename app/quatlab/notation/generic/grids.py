"""Matrices: as a grid of numbers, as named rows or columns, or entry by entry."""

import re
from collections.abc import Iterator
from dataclasses import replace

from quatlab.notation.found import Found
from quatlab.notation.matrices import UNSTATED
from quatlab.notation.page import Page, Run

_SIZES = (9, 12, 16)
_VECTOR_NAMES = {
    "columns": re.compile(r"([xyzwo])(?:_?axis|rigin)?|c(?:ol|olumn)?_?(\d)"),
    "rows": re.compile(r"r(?:ow)?_?(\d)"),
}
ENTRY = re.compile(r"_?(?:[a-z]|mat|matrix|rot|dcm)?_?(\d)_?(\d)")
_IN_CODE = re.compile(r"(?:\w\(|= ?\{(?!\s*\{))[\s(\[]*$|\( \($")  # each may be a column
_BY_ROWS = re.compile(r"(?:array|tensor|[Mm]atrix|rotm2\w+|Tensor)\([\s(\[]*$")
_BY_COLUMNS = re.compile(r"\bcol(?:umn)?.major|\bby columns", re.IGNORECASE)


def find_named(page: Page, form: str | None) -> Iterator[Found]:
    for at in range(len(page.runs)):
        if found := _named_vectors(page.runs[at : at + 4]) or _entries(page.runs[at : at + 16]):
            yield found.settled(UNSTATED, form, "as asked") if form else found


def find_plain(page: Page, form: str | None, is_told: bool) -> Iterator[Found]:
    for found in filter(None, (_plain(run, page) for run in page.runs)):
        found = replace(found, evidence="order") if is_told else found
        yield found.settled(UNSTATED, form, "as asked") if form else found


def _named_vectors(runs: list[Run]) -> Found | None:
    """`X: (…), Y: (…), Z: (…)`, or `row0 = …`."""
    size = len(runs[0].numbers)
    for order, pattern in _VECTOR_NAMES.items() if size in (3, 4) else ():
        matches = [len(r.numbers) == size and pattern.fullmatch(r.numbers[0].label) for r in runs]
        names = "".join(match[match.lastindex or 0] if match else "?" for match in matches)
        count = 4 if names[3:] in ("w", "o", "3", "4") else 3
        fits = (size, count) != ((4, 3) if order == "columns" else (3, 4))
        if names.startswith(("xyz", "012", "123")) and fits:
            numbers = [number for run in runs[:count] for number in run.numbers]
            return Found(order, numbers, "from their names")
    return None


def _entries(runs: list[Run]) -> Found | None:
    """`m00 = …`. Libraries disagree on which index is the row, and on which side vectors go."""
    entries = {}
    for run in runs:
        if not (len(run.numbers) == 1 and (match := ENTRY.fullmatch(run.numbers[0].label))):
            break
        entries[match.groups()] = run.numbers[0]
    found = Found("rows", [entries[place] for place in sorted(entries)], assumptions=(UNSTATED,))
    return found if len(entries) in _SIZES else None


def _plain(run: Run, page: Page) -> Found | None:
    groups = run.groups
    assumptions: tuple[str, ...] = ()
    if len(run.numbers) not in _SIZES:  # a counter on a line of its own, perhaps
        groups = [group for group in groups if len(group) > 1]
        assumptions = ("A number beside it was left out.",)
    numbers, shape = [number for group in groups for number in group], list(map(len, groups))
    if run.is_a_place or len(numbers) not in _SIZES:
        return None
    if any(map(_BY_COLUMNS.search, [run.before, *page.comments])):
        mention = "The text mentions columns, but that may be only how it is stored."
        return Found("columns", numbers, assumptions=assumptions).assuming(mention, "rows")
    if shape in ([3] * 3, [4] * 3, [4] * 4):
        is_unknown_code = _IN_CODE.search(run.before) and not _BY_ROWS.search(run.before)
        doubts = (UNSTATED,) if is_unknown_code else ()
        return Found("rows", numbers, assumptions=(*assumptions, *doubts))
    # Sixteen in a line have most likely come from OpenGL, and nine or twelve from numpy or a file.
    by_columns = len(numbers) == 16 or shape == [3] * 4
    return Found("columns" if by_columns else "rows", numbers, assumptions=(*assumptions, UNSTATED))
