"""Finds axis-angle rotations, as in `90 deg about y`, `Rx(30)` or `axis 0 1 0 angle 90`."""

import re
from collections.abc import Iterator
from dataclasses import replace

from quatlab.notation.candidate import Candidate, is_unit
from quatlab.notation.generic.find_three_numbers import by_name, triples
from quatlab.notation.tokens import Number, NumberRun, Tokens

_AXIS_AFTER_A_WORD = re.compile(
    r"(?i)\b(?:about|around|axis\W{0,3})(?: (?:the|its|own|positive|world|global|local|fixed))*"
    r" ?([-+]?) ?([xyz])\b(?! ?[=:]|(?: -?[\d.]+)?,? y\b)"
)
_NAMED_AXIS = re.compile(r"(?<![\w-])([-+]?)([xyz]).axis\b", re.IGNORECASE)
_AXIS_IN_NAME = re.compile(r"(?:rot(?:ate|ation)?_?|\br_?)()([xyz]) ?[(=]", re.IGNORECASE)
_AXIS_WORD = re.compile(r"about|around|axis", re.IGNORECASE)
_AXIS_ANGLE_NAME = re.compile(r"(?:angle.?axis|axis.?angle)(?![\s\S]*quat)", re.IGNORECASE)
_MIN_ANGLE = 0.3  # a smaller fourth number could be the w of a rounded quaternion


def is_axis_and_angle(run: NumberRun) -> bool:
    """Whether four numbers are named as axis-angle, or are a bracketed unit vector and one more."""
    if len(run.numbers) != 4:
        return False
    unit_then_angle = is_unit(run.numbers[:3], 0.01) and abs(run.numbers[3].value) > _MIN_ANGLE
    return bool(_AXIS_ANGLE_NAME.search(run.before)) or (run.shape == [3, 1] and unit_then_angle)


def unit_axis(letter: str, sign: str = "") -> list[Number]:
    return [Number(float(f"{sign}1" if name == letter.lower() else f"{sign}0")) for name in "xyz"]


def find_axis_angles(tokens: Tokens, form: str | None) -> Iterator[Candidate]:
    is_typed = form or re.search(r"\b(?:about|around)\b", tokens.text, re.IGNORECASE)
    turn = Candidate("axis-angle", [], unit="typed" if is_typed else "printed", evidence="phrase")
    letters = (p.search(tokens.text) for p in (_AXIS_AFTER_A_WORD, _NAMED_AXIS, _AXIS_IN_NAME))
    singles = [run.numbers[0] for run in tokens.runs if len(run.numbers) == 1]
    angle = _find_angle(tokens.numbers) or _find_angle(singles)
    if angle and (letter := next(filter(None, letters), None)):
        unit = "printed" if letter.re is _AXIS_IN_NAME else "typed"
        yield replace(turn, numbers=[*unit_axis(letter[2], letter[1]), angle], unit=unit)
        return
    for run in (run for run in tokens.runs if len(run.numbers) == 4):
        if form or is_axis_and_angle(run) or _AXIS_WORD.search(run.before):
            yield _from_four(run, replace(turn, evidence="order") if form else turn)
    for three in triples(tokens) if form or _AXIS_WORD.search(tokens.text) else ():
        angle = _find_angle([n for n in singles if n not in three])
        if angle and (form or _AXIS_WORD.search(three[0].before[-300:])):
            yield replace(turn, numbers=[*(by_name(three, "xyz") or three), angle])
            return


def _find_angle(singles: list[Number]) -> Number | None:
    for number in singles:
        is_named = number.unit in ("degrees", "radians") or number.label in ("angle", "theta")
        if is_named or len(singles) == 1 or number.after.lstrip().startswith(("about", "around")):
            return number
    return None


def _from_four(run: NumberRun, turn: Candidate) -> Candidate:
    numbers = run.numbers
    named_first = re.search(r"angle.?axis", run.before, re.IGNORECASE)
    angle_first = named_first or run.shape == [1, 3] or bool(numbers[0].unit)
    found = replace(turn, numbers=[*numbers[1:], numbers[0]] if angle_first else numbers)
    if turn.evidence == "phrase" and not found.numbers[3].unit:
        return found.assuming(f"The {'first' if angle_first else 'last'} was taken as the angle.")
    return found
