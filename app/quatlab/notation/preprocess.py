"""Cleans a text for the tokeniser: normalises characters, and strips comments and stray digits."""

import re
import unicodedata

from quatlab.notation.arithmetic import NUMBER, normalise_maths_names
from quatlab.notation.results import ReadError
from quatlab.notation.table_headers import with_headers_as_labels, with_names_as_labels
from quatlab.notation.tokens import Tokens, scan_numbers
from quatlab.notation.tools import TOOLS

_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒―﹣－", "-")
    | dict.fromkeys("°º˚", " deg ")
    | dict.fromkeys("\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u202a\u202c", "")
    | {"∞": " inf ", "·": "*", "⋅": "*", "\u2028": "\n", "⁄": "/", "∕": "/", "÷": "/"}
)
_SUPERSCRIPT = re.compile(r"[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FRACTION = re.compile(r"(\d{0,9})([¼-¾⅐-⅞])")
_COMMENT = re.compile(
    r"(?<![^\s;,)\]}])(?:#(?![\d#])|//|% |-- (?=[A-Za-z])).*"
    r"|/\*+[^*]{0,2000}+\*+/|<!--[\s\S]{0,2000}?-->"
)
_POWER_OF_TEN = re.compile(
    r"(?<=[\d.])(?: ?[×x*] ?10(?:\^|\*\*)|\*\^)(?:\(([-+]?\d{1,3})\)|([-+]?\d{1,3}))"
)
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
    | (?<![\w.])[1-4](?:[x×]|\ [x×]\ )(?:[1-4]|9|16)(?![\w.])  # sizes
    | <(?:double|float)(?:,\ ?-?\d{1,2}){1,5}>          # C++ template arguments
    | (?<=\ )\#\d{1,9}\b                                # a counter
    | (?<=\d)_?f(?:32|64)\b                             # Rust's suffixes
    """,
    re.VERBOSE | re.MULTILINE | re.IGNORECASE | re.ASCII,
)
_SPREADSHEET_ERROR = re.compile(r"#(?:DIV/0!|N/A|VALUE!|REF!|NUM!|NULL!|NAME\?)")
_LEDGER_NEGATIVE = re.compile(  # a whole cell that reads (0.5) or 0.5-
    r"""(?<![^\s,;"])(?:\(\d{1,9}(?:[.,]\d{1,20})?\)|\d{1,9}(?:[.,]\d{1,20})?-)(?=["\t,;]| ?$)""",
    re.MULTILINE,
)
_MINUS_WORD = re.compile(r"\b(?:minus|negative) (?=\.?\d|[xyz]\b(?! ?[=:]))", re.IGNORECASE)
_WRAPPED_NUMBER = re.compile(r"\b(?:np\.)?(?:float|int)\d{0,3}\(([-+.\w]{1,40})\)")
_BULLETS = re.compile(r"^[ \t]{0,40}(?:- ){1,3}(?=[-+\[]?\.?\d)", re.MULTILINE)
_COMMA_RUN = re.compile(r"(?<![\w,])\d+(?:,-?\d+)+", re.ASCII)
_AXIS_THEN_ANGLE = re.compile(r"[01],[01],-?[01],\d+")
_COMMA_PAIRS = re.compile(r"[01],\d+(?:,-?[01],\d+)+")
_SUBSCRIPTS = re.compile(r"(?<=[A-Za-z])(?<!\bOut)(?<!\bIn)\[(\d)\](?:\[(\d)\])?")
_DASH_BEFORE_ORIGIN = re.compile(rf"(?<![\d.])((?:(?>{NUMBER}), -?){{8}}(?>{NUMBER})) - (?=\S+, )")
_ITEMS = rf"(?:-?(?>{NUMBER})f?[, ]{{0,2}}){{3,4}}+"
_VECTOR = rf"(?:np\.array\(\[{_ITEMS}\]\)|\[{_ITEMS}\]|(?:glm::vec|Vector)3\({_ITEMS}\))"
_TERM = rf"(?:π|(?>{NUMBER})|(?:radians|sqrt)\((?>{NUMBER})\))"
_SCALED_VECTOR = re.compile(
    rf"(?:radians\((?P<degrees>{_VECTOR})\)|(?<![^(,= ])(?P<left>-?(?:{_TERM} ?[*/] ?){{1,4}})?"
    rf"(?P<vector>{_VECTOR})(?P<right>(?: ?[*/] ?{_TERM}){{0,4}}))(?=[,);]|$)"
)


def tokenise(text: str, keep_comments: bool = False) -> tuple[Tokens, list[str]]:
    """Cleans and tokenises a text, with notes on anything that could be read another way."""
    text = _normalise_unicode(text)
    _refuse_spreadsheet_cells(text)
    text = _SUBSCRIPTS.sub(r"\1\2", text)
    text = with_headers_as_labels(text)  # before comments go, since a header is often one
    comments = [] if keep_comments else _COMMENT.findall(text)
    text = text if keep_comments else _COMMENT.sub("", text)
    text = _NOT_DATA.sub(_blank, _POWER_OF_TEN.sub(r"e\1\2", text))
    text = _WRAPPED_NUMBER.sub(r"\1", text)
    text = _MINUS_WORD.sub("-", text).replace("×", "*")
    if re.search(r"\de[-+]?\d{1,3} ?\* *\n", text):
        raise ReadError("the numbers share a factor printed above them. Print them in full")
    if len(_BULLETS.findall(text)) >= 3:  # a YAML list, whose dashes are not minus signs
        text = _BULLETS.sub("", text)
    notes = []
    if _has_decimal_commas(text):
        text = _COMMA_RUN.sub(lambda run: re.sub(r"(\d+),(\d+)", r"\1.\2", run[0]), text)
        notes.append("Commas between digits were read as decimal points.")
    text = _DASH_BEFORE_ORIGIN.sub(r"\1 origin ", text)  # Godot 3's, which is not a minus
    text = _SCALED_VECTOR.sub(_distribute, normalise_maths_names(_with_axes_as_numbers(text)))
    return Tokens(text, with_names_as_labels(Tokens(text, scan_numbers(text))), comments), notes


def _with_axes_as_numbers(text: str) -> str:
    names = (pair for tool in TOOLS.values() for pair in tool.axes.items())
    for name, axis in names if "Vector" in text else ():
        for sign, vector in (("-", tuple(-n for n in axis)), ("", axis)):
            text = re.sub(rf"{sign}(?:Eigen::)?{name}(?!\w)", str(vector), text)
    return text


def _distribute(match: re.Match[str]) -> str:
    """Distributes over a vector: π/2 * [0, 0, 1] is [π/2*0, π/2*0, π/2*1]; radians() too."""
    each = "radians({})" if match["degrees"] else f"{match['left'] or ''}{{}}{match['right']}"
    items = re.findall(rf"(?<!\w)-?{NUMBER}", match["degrees"] or match["vector"])
    return match[0] if each == "{}" else f"([{', '.join(map(each.format, items))}])"


def _blank(match: re.Match[str]) -> str:
    return "" if match.string.startswith(".to_", match.end()) else " "


def _normalise_unicode(text: str) -> str:
    """Normalises Unicode. Powers and fractions go first, or 2² would be 22 and 1½ be 11/2."""
    text = _SUPERSCRIPT.sub(r"^(\g<0>)", text.replace("âˆ’", "-").replace("Â°", "°"))
    text = _FRACTION.sub(lambda match: f"({match[1] or 0}+{match[2]})", text)
    text = unicodedata.normalize("NFKC", text.translate(_PLAIN)).translate(_PLAIN)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return re.sub(r"1\.#(?:QNAN|SNAN|IND|INF)\d*", "nan", text)


def _refuse_spreadsheet_cells(text: str) -> None:
    if match := _SPREADSHEET_ERROR.search(text):
        raise ReadError(f"one cell holds the spreadsheet error {match[0]} in place of a number")
    has_signs = re.search(r"-\.?\d|[*/^]|\([^)]{0,80}[, ]\s?\d\.", text)
    if (match := _LEDGER_NEGATIVE.search(text)) and not has_signs:
        advice = "Put the minus sign in front, or take the mark away"
        raise ReadError(
            f"{match[0]} may be a spreadsheet's way to write a negative number. {advice}"
        )


def _has_decimal_commas(text: str) -> bool:
    """Whether commas are decimal points, as in `0,5 0,5` or `0,707,0,707`, but not `0,0,0,1`."""
    runs = _COMMA_RUN.findall(text)
    if not runs or re.search(r"\d\.\d", text) or _AXIS_THEN_ANGLE.fullmatch(" ".join(runs)):
        return False
    return all(
        re.fullmatch(r"\d+,\d+", run) or (_COMMA_PAIRS.fullmatch(run) and re.search(r"\d{3}", run))
        for run in runs
    )
