"""Reduces printed text to plain characters, and takes out digits that are not data."""

import re
import unicodedata

from quatlab.rotation.text.outcome import ReadError, never_evaluated

_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒―﹣－", "-")
    | dict.fromkeys("°º˚", " deg ")
    | dict.fromkeys("\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u202a\u202c", "")
    | {"∞": " inf ", "·": "*", "⋅": "*", "\u2028": "\n"}
)
_POWER_OF_TEN = re.compile(r"(?<=[\d.])(?: ?[×x*] ?10(?:\^|\*\*|(?=-))\(?|\*\^)([-+]?\d{1,3})\)?")
_NOT_DATA = re.compile(
    r"""
      \x1b\[[\d;]{0,20}m                                # terminal colours
    | \b\d{4}[-/]\d\d[-/]\d\dT? | (?<!\d)\d\d?:\d\d:\d\d(?:[.,]\d{1,9})?Z?    # dates and times
    | \[\d{6,12}\.\d{1,9}\]                              # seconds since 1970, in a log
    | \b0x[0-9a-f]{6,16}\b                              # addresses
    | \b(?:shape|size)\ ?[=:]\ ?[(\[][\d, ]{0,12}[)\]] | \bcuda:\d
    | \b(?:Out|In\ ?)\[\d{1,6}\] | \$\d{1,6}\ =         # notebook and debugger prompts
    | \[\d{1,2},\] | \[,\d{1,2}\] | ^\[\d{1,2}\](?=\ +[-\d])  # R's row and column numbers
    | \[\d{1,2}\](?=\ ?[=:]) | "\d{1,2}"(?=:) | (?<![^\s{,])\d{1,2}(?=:\s)  # indices as keys
    | \(\d{1,2}\)(?=\ \[) | (?<=SOneTo)\(\d\) | \b\d{1,2}-element
    | \bColumns?\ \d{1,2}(?:\ (?:through|and)\ \d{1,2})?(?=:?\ *$)     # MATLAB's page headings
    | (?<![\w.])[1-4]\ ?[x×]\ ?(?:[1-4]|9|16)(?![\w.])  # sizes
    | <(?:double|float)(?:,\ ?-?\d{1,2}){1,5}>          # C++ template arguments
    | (?<=\d)_?f(?:32|64)\b                             # Rust's suffixes
    """,
    re.VERBOSE | re.MULTILINE | re.IGNORECASE | re.ASCII,
)
_ARITHMETIC = re.compile(
    r"[π√⁄]|(?<![a-z])pi\b(?![@/][a-z])|\d ?[/*^] ?[-+(]?\.?\d"
    r"|\b(?:sqrt|sin|cos|deg2rad|degToRad)f? ?\(|(?:\.|::)radians\(",
    re.IGNORECASE,
)
_SPREADSHEET_ERROR = re.compile(r"#(?:DIV/0!|N/A|VALUE!|REF!|NUM!|NULL!|NAME\?)")
_LEDGER_NEGATIVE = re.compile(  # a whole cell that reads (0.5) or 0.5-
    r"""(?<![^\s,;"])(?:\(\d{1,9}(?:[.,]\d{1,20})?\)|\d{1,9}(?:[.,]\d{1,20})?-)(?=["\t,;]| ?$)""",
    re.MULTILINE,
)
_MINUS_WORD = re.compile(r"\b(?:minus|negative) (?=\.?\d|[xyz]\b(?! ?[=:]))", re.IGNORECASE)
_SCENEKIT_LABELS = re.compile(r"(?<=SCNVector4\()[^()]{1,200}")  # its w may be an angle
_WRAPPED_NUMBER = re.compile(r"\b(?:np\.)?(?:float|int)\d{0,3}\(([-+.\w]{1,40})\)")
_BULLETS = re.compile(r"^[ \t]{0,40}(?:- ){1,3}(?=[-+\[]?\.?\d)", re.MULTILINE)
_COMMA_RUN = re.compile(r"(?<![\w,])\d+(?:,-?\d+)+", re.ASCII)
_AXIS_THEN_ANGLE = re.compile(r"[01],[01],-?[01],\d+")
_COMMA_PAIRS = re.compile(r"[01],\d+(?:,-?[01],\d+)+")


def tidy(text: str) -> tuple[str, list[str]]:
    """The plain text, and notes on anything in it that could have been read another way."""
    text = unicodedata.normalize("NFKC", text.translate(_PLAIN)).translate(_PLAIN)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = re.sub(r"1\.#(?:QNAN|SNAN|IND|INF)\d*", "nan", text)
    _refuse_spreadsheet_cells(text)
    text = _without_pandas_index(text)
    text = _NOT_DATA.sub(" ", _POWER_OF_TEN.sub(r"e\1", text))
    text = _WRAPPED_NUMBER.sub(r"\1", text)
    text = _MINUS_WORD.sub("-", text)
    text = _SCENEKIT_LABELS.sub(lambda inside: re.sub("[xyzw]:", "", inside[0]), text)
    if found := _ARITHMETIC.search(text):
        raise never_evaluated(found[0])
    if re.search(r"\de[-+]?\d{1,3} ?\* *\n", text):
        raise ReadError("the numbers share a factor printed above them. Print them in full")
    if len(_BULLETS.findall(text)) >= 3:  # a YAML list, whose dashes are not minus signs
        text = _BULLETS.sub("", text)
    if _has_decimal_commas(text):
        pointed = _COMMA_RUN.sub(lambda run: re.sub(r"(\d+),(\d+)", r"\1.\2", run[0]), text)
        return pointed, ["Commas between digits were read as decimal points."]
    return text, []


def _without_pandas_index(text: str) -> str:
    """A Series ends in its dtype, and a DataFrame's header is one cell short of its rows."""
    rows = [line.split() for line in text.splitlines() if line.strip()]
    if len(rows) < 2:
        return text
    is_series = "dtype:" in rows[-1]
    header, body = ([], rows[:-1]) if is_series else (rows[0], rows[1:])
    width = 2 if is_series else len(header) + 1
    if not all(len(row) == width and row[0] == str(n) for n, row in enumerate(body)):
        return text
    if not is_series and (width < 4 or not text.lstrip("\n").startswith(" ")):
        return text
    names = [name for name in header if not name.isdigit()]
    return "\n".join(map(" ".join, [names, *(row[1:] for row in body)]))


def _refuse_spreadsheet_cells(text: str) -> None:
    if found := _SPREADSHEET_ERROR.search(text):
        raise ReadError(f"one cell holds the spreadsheet error {found[0]} in place of a number")
    if (found := _LEDGER_NEGATIVE.search(text)) and not re.search(
        r"-\.?\d|\([^)]{0,80}[, ]\s?\d\.", text
    ):
        raise ReadError(
            f"{found[0]} may be a spreadsheet's way to write a negative number. "
            "Put the minus sign in front, or take the mark away"
        )


def _has_decimal_commas(text: str) -> bool:
    """True of `0,5 0,5`, and of `0,707,0,707`; not of `0,0,0,1`, nor where a point is used."""
    runs = _COMMA_RUN.findall(text)
    if not runs or re.search(r"\d\.\d", text) or _AXIS_THEN_ANGLE.fullmatch(" ".join(runs)):
        return False
    return all(
        re.fullmatch(r"\d+,\d+", run) or (_COMMA_PAIRS.fullmatch(run) and re.search(r"\d{3}", run))
        for run in runs
    )
