"""Finds matrices: as a grid of numbers, as named rows or columns, or entry by entry."""

import re
from collections.abc import Iterator
from dataclasses import replace

from quatlab.notation.candidate import Candidate
from quatlab.notation.matrix_to_rotation import NO_LAYOUT
from quatlab.notation.tokens import NumberRun, Tokens

_SIZES = (9, 12, 16)
_VECTOR_NAMES = {
    "columns": re.compile(r"([xyzwo])(?:_?axis|rigin)?|c(?:ol|olumn)?_?(\d)"),
    "rows": re.compile(r"r(?:ow)?_?(\d)"),
}
ENTRY = re.compile(r"_?(?:[a-z]|mat|matrix|rot|dcm)?_?(\d)_?(\d)")
_IN_CODE = re.compile(r"(?:\w\(|= ?\{(?!\s*\{))[\s(\[]*$|\( \($")  # each may be a column
_BY_ROWS = re.compile(r"(?:array|tensor|[Mm]atrix|rotm2\w+|Tensor)\([\s(\[]*$")
_BY_COLUMNS = re.compile(r"\bcol(?:umn)?.major|\bby columns", re.IGNORECASE)


def find_named(tokens: Tokens, form: str | None) -> Iterator[Candidate]:
    for at in range(len(tokens.runs)):
        if found := _named_vectors(tokens.runs[at : at + 4]) or _entries(tokens.runs[at : at + 16]):
            yield found.resolved(NO_LAYOUT, form, "as asked") if form else found


def find_plain(tokens: Tokens, form: str | None, has_hint: bool) -> Iterator[Candidate]:
    for found in filter(None, (_plain(run, tokens) for run in tokens.runs)):
        found = replace(found, evidence="order") if has_hint else found
        yield found.resolved(NO_LAYOUT, form, "as asked") if form else found


def _named_vectors(runs: list[NumberRun]) -> Candidate | None:
    """Parses named columns or rows, as in `X: (…), Y: (…), Z: (…)` or `row0 = …`."""
    size = len(runs[0].numbers)
    for order, pattern in _VECTOR_NAMES.items() if size in (3, 4) else ():
        matches = [len(r.numbers) == size and pattern.fullmatch(r.numbers[0].label) for r in runs]
        names = "".join(match[match.lastindex or 0] if match else "?" for match in matches)
        count = 4 if names[3:] in ("w", "o", "3", "4") else 3
        fits = (size, count) != ((4, 3) if order == "columns" else (3, 4))
        if names.startswith(("xyz", "012", "123")) and fits:
            numbers = [number for run in runs[:count] for number in run.numbers]
            return Candidate(order, numbers, "from their names")
    return None


def _entries(runs: list[NumberRun]) -> Candidate | None:
    """Parses entries such as `m00 = …`, assuming by rows: libraries disagree on the order."""
    entries = {}
    for run in runs:
        if not (len(run.numbers) == 1 and (match := ENTRY.fullmatch(run.numbers[0].label))):
            break
        entries[match.groups()] = run.numbers[0]
    found = Candidate(
        "rows", [entries[place] for place in sorted(entries)], assumptions=(NO_LAYOUT,)
    )
    return found if len(entries) in _SIZES else None


def _plain(run: NumberRun, tokens: Tokens) -> Candidate | None:
    groups = run.groups
    assumptions: tuple[str, ...] = ()
    if len(run.numbers) not in _SIZES:  # a counter on a line of its own, perhaps
        groups = [group for group in groups if len(group) > 1]
        assumptions = ("A number beside it was left out.",)
    numbers, shape = [number for group in groups for number in group], list(map(len, groups))
    if run.is_non_rotation or len(numbers) not in _SIZES:
        return None
    if any(map(_BY_COLUMNS.search, [run.before, *tokens.comments])):
        mention = "The text mentions columns, but that may be only how it is stored."
        return Candidate("columns", numbers, assumptions=assumptions).assuming(mention, "rows")
    if shape in ([3] * 3, [4] * 3, [4] * 4):
        is_unknown_code = _IN_CODE.search(run.before) and not _BY_ROWS.search(run.before)
        doubts = (NO_LAYOUT,) if is_unknown_code else ()
        return Candidate("rows", numbers, assumptions=(*assumptions, *doubts))
    # Sixteen in a line have most likely come from OpenGL, and nine or twelve from numpy or a file.
    by_columns = len(numbers) == 16 or shape == [3] * 4
    return Candidate(
        "columns" if by_columns else "rows", numbers, assumptions=(*assumptions, NO_LAYOUT)
    )
