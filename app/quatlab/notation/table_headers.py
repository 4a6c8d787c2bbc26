"""Turns a table into labelled numbers: `w,x` above `1,0` becomes `w=1 x=0`."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, product

from quatlab.notation.generic.find_labelled_numbers import Names, split_label
from quatlab.notation.generic.find_matrices import ENTRY
from quatlab.notation.generic.find_three_numbers import ROLL_PITCH_YAW
from quatlab.notation.tokens import Number, Tokens, names_a_rotation

_SEPARATORS = ("\t", ";", r"\|", ",", r"\s+", r"[\s,;|]+")
_STARTS_A_NUMBER = re.compile(r"(?<![\w.])[-+]?\.?\d")
_NUMERIC = re.compile(r"[-+]? ?(?:[\d.,]+(?i:e[-+]?\d+)?|nan|inf)(?:f|deg|rad|[)\]}]? [ a-z]+)?")
_IN_BRACKETS = re.compile(r" ?[(\[]([^()\[\],;]{0,12})[)\]]")
_MAX_LINES = 40  # that are searched for a header
_MAX_HEADER_LENGTH = 4000


def with_headers_as_labels(text: str) -> str:
    lines = _without_pandas_index(text).split("\n")
    for at, line in enumerate(lines[:_MAX_LINES]):
        if len(line) > _MAX_HEADER_LENGTH or _STARTS_A_NUMBER.search(_IN_BRACKETS.sub("", line)):
            continue
        if rows := list(islice(_labelled_rows(line, lines[at + 1 :]), 2)):
            return "\n".join([*lines[:at], *rows])
    return "\n".join(lines)


def with_names_as_labels(tokens: Tokens) -> list[Number]:
    """Labels numbers from a list of names before them, as in `yaw-pitch-roll = (1, 2, 3)`."""
    numbers = list(tokens.numbers)
    for run in tokens.runs:
        first, count = run.numbers[0], len(run.numbers)
        names = [word for word in first.words if word not in ("and", "m", "mm", "in")][-count:]
        are_letters = count in (3, 6) and len("".join(names)) == count
        if count > 2 and len(names) == count and (are_letters or _names_a_rotation(names)):
            start = re.search(rf"(?s).*(?=\b{'.+'.join(names)})", run.before)
            lead, unit = start[0] if start else "", _unit_words(run.before)
            for number, name in zip(run.numbers, names, strict=True):
                numbers[number.index], lead = replace(number, before=f"{lead} {unit}{name}="), ""
    return numbers


def _unit_words(header: str) -> str:
    return "".join(f"{unit} " for unit in re.findall(r"\b(?:deg|rad)\w*", header, re.IGNORECASE))


def _names_a_rotation(names: list[str]) -> bool:
    words = [re.findall(r"\w+", _IN_BRACKETS.sub("", name)) or [""] for name in names]

    def families(wanted: Names) -> Iterator[tuple[list[str], str]]:
        labels = ((name[:-1], split_label(name[-1], wanted)) for name in words)
        return (([*heading, label[0]], label[1]) for heading, label in labels if label)

    return (
        any(
            {name for _, name in families(names)} == set(names)
            for names in ("xyzw", ROLL_PITCH_YAW)
        )
        or len({name for family, name in families("xyz") if names_a_rotation(family, 3)}) == 3
        or len({name for family, name in families("01234") if family[-1].endswith("q")}) == 4
        or sum(bool(ENTRY.fullmatch(name[-1].lower())) for name in words) >= 9
    )


def _labelled_rows(header: str, lines: list[str]) -> Iterator[str]:
    """Yields each row as `name=value` pairs, up to the first that does not fit the header."""
    splits = (_cells(header.lstrip("#%/ "), separator) for separator in _SEPARATORS)
    headers = list(filter(_names_a_rotation, splits))
    for line in lines if headers else ():
        if re.search(r"\d", line) and not line.lstrip().startswith("#"):
            pairs = product(headers, (_cells(line, separator) for separator in _SEPARATORS))
            if not (fit := next((pair for pair in pairs if len(pair[0]) == len(pair[1])), None)):
                return
            yield _labelled(*fit)


def _cells(line: str, separator: str) -> list[str]:
    line = re.sub(r"^[(\[{](.*)[)\]}][,;]?$", r"\1", _IN_BRACKETS.sub(r"(\1)", line).strip(" |"))
    return [cell.strip(" \"'") for cell in re.split(separator, line)]


def _labelled(names: list[str], cells: list[str]) -> str:
    """Writes a row as `name=value` pairs. Names and dates become null: their digits are no data."""
    pairs = []
    for name, cell in zip(names, cells, strict=True):
        value = cell if _NUMERIC.fullmatch(cell := cell.strip("[](){};")) else "null"
        label = re.sub(r"[^\w. ]", " ", _IN_BRACKETS.sub("", name)).strip()
        unit = _unit_words(name.replace("_", " ")) if "/" not in name else ""
        pairs.append(f"{label}={value} {unit}")
    return "; ".join(pairs)


def _without_pandas_index(text: str) -> str:
    """Removes the index column from a printed pandas Series or DataFrame.

    A Series ends in its dtype, and a DataFrame's header is one cell short of its rows.
    """
    rows = [line.split() for line in text.splitlines() if line.strip()]
    if len(rows) < 2:
        return text
    is_series = "dtype:" in rows[-1]
    header, body = ([], rows[:-1]) if is_series else (rows[0], rows[1:])
    width = 2 if is_series else len(header) + 1
    is_indexed = all(len(row) == width and row[0] == str(n) for n, row in enumerate(body))
    if not is_indexed or not (is_series or (width >= 4 and text.lstrip("\n").startswith(" "))):
        return text
    names = [name for name in header if not name.isdigit()]
    return "\n".join(map(" ".join, [names, *(row[1:] for row in body)]))
