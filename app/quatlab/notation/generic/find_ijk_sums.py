"""Finds quaternions written with i, j and k, such as 0.8 + 0.6i, or cos(35°) + k sin(35°)."""

import ast
import re
from collections.abc import Iterator
from itertools import pairwise
from math import isfinite

from quatlab.notation.arithmetic import MAX_TOKENS, evaluate
from quatlab.notation.candidate import Candidate, is_unit
from quatlab.notation.results import ReadError
from quatlab.notation.tokens import Number, Tokens
from quatlab.rotation.quaternion import Quaternion

_UNIT = r"(?<![A-Za-z_.])[ijkIJK]m?(?![\w.]| ?[=:])"
_SUM = re.compile(rf"(?:[-+*/(), \t#]|{_UNIT})+")
_TOKEN = re.compile(rf" *(?:[-+*/(),#]|{_UNIT})")
_UNITS = {"i": (1, 0, 0, 0), "j": (0, 1, 0, 0), "k": (0, 0, 1, 0)}
_LABELS = re.compile(r"(?:^|# )[ijk] #|\b[rsw] # i\b", re.IGNORECASE)  # as in i 0.1 j 0.2


def find_sums(tokens: Tokens) -> Iterator[Candidate]:
    for span in _SUM.finditer(tokens.skeleton) if re.search(_UNIT, tokens.skeleton) else ():
        lexemes = _trimmed(_TOKEN.findall(span[0][: 10 * MAX_TOKENS].replace("\t", " ")))
        kinds = [lexeme.strip().lower()[0] for lexeme in lexemes]
        if not _UNITS.keys() & set(kinds):
            continue
        numbers = tokens.numbers_in(span)
        is_alone = re.fullmatch(r"\s*(?:\w+ ?=)?\s*", tokens.skeleton.replace(span[0], "", 1))
        is_one_term = len(numbers) + sum(k in _UNITS for k in kinds) <= 2 and not {*"+-"} & {*kinds}
        if (is_one_term and not is_alone) or _are_labels(span, numbers):
            continue
        if len(lexemes) > MAX_TOKENS:
            raise ReadError(f"its arithmetic is over {MAX_TOKENS} signs long")
        if found := _evaluate_sum(lexemes, kinds, numbers):
            yield found


def _are_labels(span: re.Match[str], numbers: list[Number]) -> bool:
    lead = span.string[max(span.start() - 2, 0) : span.start()]
    unsigned = any(not (n.expression or n.written[0] in "+-") for n in numbers[1:] or numbers)
    match = _LABELS.search(lead.strip() + span[0] if lead.strip() else span[0].strip())
    return bool(match and (unsigned or match[0][0] in "rswRSW"))


def _trimmed(lexemes: list[str]) -> list[str]:
    """Strips stray punctuation and unmatched brackets from both ends."""

    def unclosed() -> int:
        return sum(lexeme.count("(") - lexeme.count(")") for lexeme in lexemes)

    while lexemes and (lexemes[0][-1] in ",*/)" or (lexemes[0][-1] == "(" and unclosed() > 0)):
        lexemes = lexemes[1:]
    while lexemes and (lexemes[-1][-1] in ",*/(+-" or (lexemes[-1][-1] == ")" and unclosed() < 0)):
        lexemes = lexemes[:-1]
    return lexemes


def _evaluate_sum(lexemes: list[str], kinds: list[str], numbers: list[Number]) -> Candidate | None:
    names = {name: Quaternion.from_xyzw(xyzw) for name, xyzw in _UNITS.items()}
    names |= {f"n{number.index}": _real(number) for number in numbers}
    source, queue, is_guess = "", iter(numbers), False
    for (last, kind), lexeme in zip(pairwise(["(", *kinds]), lexemes, strict=True):
        number = next(queue) if kind == "#" else None
        if last in "#ijk)" and kind in "#ijk(,":  # with no sign between them
            operator, is_clear = _implied_operator(last, lexeme, number)
            source, is_guess = source + operator, is_guess or not is_clear
        source += f"n{number.index}" if number else kind.strip(",")
    try:
        q = evaluate(ast.parse(source, mode="eval").body, names)
    except SyntaxError:
        return None
    except ValueError:
        raise ReadError("its arithmetic divides by zero, or is too large") from None
    order = "xyzw" if re.match(r"[-+(]*(?:n\d+\)?\*)?[ijk]", source) else "wxyz"
    parts = [Number(getattr(q, name)) for name in order]
    found = Candidate(order, parts, "from its i, j and k terms", source=numbers)
    # 0.8 +0.6i is how some tools print, but 42 -0.6i may be a counter and a quaternion.
    signed = (n for n in numbers[1:] if n.before.endswith(" ") and re.match(r"[-+]\S", n.written))
    is_guess |= bool(re.search(r"# [-+][ijk]", "".join(lexemes)))
    if is_guess or (any(signed) and not is_unit(parts, within=2e-3)):
        return found.assuming("Numbers that only stand side by side were taken as one sum.")
    return found


def _real(number: Number) -> Quaternion:
    if not isfinite(number.value):
        message = number.expression and number.expression.error
        raise ReadError(message or "the quaternion contains NaN or infinity, so it is no rotation")
    return Quaternion(x=0.0, y=0.0, z=0.0, w=number.value)


def _implied_operator(last: str, lexeme: str, number: Number | None) -> tuple[str, bool]:
    """The operator that is implied before a token, and whether it is certain."""
    if not number:
        return ("+", False) if "," in lexeme else ("*", lexeme != " (")
    if number.written[0] in "+-":
        return "+", True
    return ("*", True) if last in "ijk" and number.expression else ("+", False)
