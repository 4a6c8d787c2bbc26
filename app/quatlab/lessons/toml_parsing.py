"""Parses a lesson's text as TOML, having first refused input that would stall the parser."""

import re
import tomllib
from typing import Any

from quatlab.errors import InputError
from quatlab.lessons.lesson import MAX_STEPS

MAX_DEPTH = 12
# Closing quotes are optional, so that an unclosed string is scanned once and not over and over.
_STRING_OR_COMMENT = re.compile(
    r'"{3}(?:\\[\s\S]|[^\\"]|"(?!""))*+"{0,5}'
    r"|'{3}(?:[^']|'(?!''))*+'{0,5}"
    r'|"(?:\\.|[^\\"\n])*+"?'
    r"|'[^'\n]*+'?|#.*"
)
_STEP_HEADER = re.compile(r"^[ \t]*+\[\[?[ \t]*+step\b[\w. \t]*+\]", re.IGNORECASE | re.MULTILINE)
_LONG_DOTTED_NAME = re.compile(rf"(?:\.[^.,=\n]*+){{{MAX_DEPTH}}}")
_TOO_MANY = f"it has over {MAX_STEPS} steps. Split it into several lessons"


def parse(text: str) -> dict[str, Any]:
    text = re.sub(r"\r\n?", "\n", text)
    masked = _STRING_OR_COMMENT.sub(lambda found: re.sub(".", "_", found[0]), text)
    _refuse_deep_nesting(masked)
    headers = {found.start() for found in _STEP_HEADER.finditer(masked) if found[0].isascii()}
    steps = sum("[[" in found and "." not in found for found in _STEP_HEADER.findall(masked))
    if steps > MAX_STEPS:
        raise InputError(_TOO_MANY)
    # To TOML, [[Step]] and [[step]] are two lists, and the order of their steps would be lost.
    text = _STEP_HEADER.sub(lambda at: at[0].lower() if at.start() in headers else at[0], text)
    try:
        return tomllib.loads(text)
    except ValueError as error:
        raise InputError(_explain(str(error), text, masked)) from None


def outline(text: str) -> str:
    """The same lines, with each letter of a string made _ and each of a comment made #."""
    return _STRING_OR_COMMENT.sub(
        lambda found: re.sub(".", "#" if found[0][0] == "#" else "_", found[0]), text
    )


def comments(text: str) -> list[str]:
    return [found for found in _STRING_OR_COMMENT.findall(text) if found[0] == "#"]


def refuse_too_many(steps: list[Any]) -> None:
    if len(steps) > MAX_STEPS:
        raise InputError(_TOO_MANY)


def _refuse_deep_nesting(masked: str) -> None:
    depth, too_deep = 0, _LONG_DOTTED_NAME.search(masked)
    for bracket in re.finditer(r"[][{}]", masked):
        depth = depth + 1 if bracket[0] in "[{" else max(depth - 1, 0)
        if depth > MAX_DEPTH:
            too_deep = bracket
            break
    if too_deep:
        line = masked.count("\n", 0, too_deep.start()) + 1
        cause = f"it is nested over {MAX_DEPTH} deep, and no lesson needs that"
        raise InputError(f"line {line}: {cause}")


def _explain(message: str, text: str, masked: str) -> str:
    lines = text.rstrip("\n").split("\n")
    place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)$", message)
    if not place:
        return "a number in it has too many digits"
    number = min(int(place[1] or len(lines)), len(lines))
    line, outside_strings = lines[number - 1].strip(), masked.split("\n")[number - 1]
    cause = message[0].lower() + message[1 : place.start()]
    if re.search("[“”„‘’«»]", outside_strings if "illegal" not in cause else line):
        cause = 'curly quotes. TOML needs straight ones, "like these"'
    elif "\u00a0" in outside_strings:
        cause = "a no-break space. Type an ordinary space in its place"
    elif "−" in outside_strings or "–" in outside_strings:
        cause = "a dash in a number. Type a plain - in its place"
    elif re.search(r"=\s*(?:True|False|TRUE|FALSE)\b", outside_strings):
        cause = "true and false are written in lower case"
    elif re.search(r"=\s*-?\d+,\d+\s*_*$", outside_strings):
        cause = "a decimal comma. TOML needs a point, as in 0.5"
    elif cause == "invalid value":
        cause = 'not a TOML value. Text goes in quotes, "like these"'
    elif "\\" in line and ("escape" in cause or "hex" in cause):
        cause = "a backslash. Double it, or put the text in single quotes"
    elif "overwrite" in cause or "twice" in cause:
        cause = "it is given twice. Each step must begin with [[step]]"
    return f"line {number}, {line[:60]!r}: {cause}"
