"""Finds quaternions written as four plain numbers, and decides their component order."""

import re
from collections.abc import Iterator
from dataclasses import replace

from quatlab.notation.candidate import Candidate, is_unit
from quatlab.notation.generic.find_axis_angle import is_axis_and_angle
from quatlab.notation.generic.find_labelled_numbers import labelled_sets
from quatlab.notation.tokens import Number, NumberRun, Tokens
from quatlab.rotation.euler import SEQUENCES

_ORDER = re.compile(
    r"(?<![a-z])(?:(?P<wxyz>q?w[ ,_]{0,2}q?x[ ,_]{0,2}q?y[ ,_]{0,2}q?z|scalar.first(?! ?= ?false))"
    r"|q?x[ ,_]{0,2}q?y[ ,_]{0,2}q?z[ ,_]{0,2}q?w|scalar.last|scalar.first)(?![a-z])",
    re.IGNORECASE,
)
# Words that leave it a statement, and not just a mention.
_BESIDE_AN_ORDER = re.compile(r"(?i)q|quat\w*|from|as|order|format|in|the|is|r|(?:rot|orient)ation")
_ANNOUNCES_ANGLES = re.compile(r"about|around|axis|angle|euler|rpy|rotvec", re.IGNORECASE)
_ONLY_A_MENTION = "The text mentions that order, but may not mean it of these numbers."
_OTHER = {"xyzw": "wxyz", "wxyz": "xyzw"}


def find_lists(tokens: Tokens, form: str | None) -> Iterator[Candidate]:
    for run in tokens.runs:
        if (
            not run.is_non_rotation
            and (form or not _is_angles(run))
            and (found := _quaternion_in(run))
        ):
            usual = "wxyz" if run.shape == [1, 3] else "xyzw"
            yield resolve_order(replace(found, evidence="order"), tokens, form, usual)
    for names in ("0123", "1234", "abcd"):  # labels that give an order, but not which is w
        for labelled in labelled_sets(tokens, names):
            four = [labelled[name] for name in names]
            is_q = re.fullmatch(r"(?:\w*_)?q(?:uat\w*)?_?\d", four[0].label)
            if is_q or len(tokens.numbers) == 4:
                usual = "wxyz" if four[0].label in ("q0", "q_0", "e0", "a") else "xyzw"
                yield resolve_order(Candidate("", four), tokens, form, usual)


def is_called_a_quaternion(number: Number) -> bool:
    return bool(re.search("quat|xyzw|wxyz", number.before[-300:], re.IGNORECASE))


def _is_angles(run: NumberRun) -> bool:
    if is_axis_and_angle(run) or (len(run.numbers) == 4 and is_called_a_quaternion(run.numbers[0])):
        return is_axis_and_angle(run)
    words = run.numbers[0].words[-3:] + run.numbers[-1].after.split()[:1]
    announced = any(word in SEQUENCES or _ANNOUNCES_ANGLES.search(word) for word in words)
    return announced or any(number.unit for number in run.numbers)


def _quaternion_in(run: NumberRun) -> Candidate | None:
    """Picks a quaternion from a run: in a longer one, a bracket of four or four of length 1."""
    numbers, count = run.numbers, len(run.numbers)
    if count == 4:
        return Candidate("", numbers)
    is_a_grid = sum(size > 1 for size in run.shape) > 2
    if count < 4 or count in (6, 9, 12, 16) or is_a_grid:  # a pose with angles, or a matrix
        return None
    units = [numbers[at : at + 4] for at in range(count - 3) if is_unit(numbers[at : at + 4])]
    brackets = [group for group in run.groups if len(group) == 4 and group in units]
    is_pose = count in (7, 8) and run.shape not in ([4, 3], [4, 4])
    if is_pose and (run.shape[-2:] == [3, 4] or numbers[-4:] in units):
        found = Candidate("", numbers[-4:], notes=("The position beside it was left out.",))
        if units == [numbers[-4:]] or run.shape[-2:] == [3, 4]:
            return found
    elif brackets or run.shape == [4, 3]:
        found = Candidate("", (brackets or run.groups)[0])
    elif len(exact := [four for four in units if is_unit(four, within=2e-3)]) == 1:
        found = Candidate("", exact[0])
    else:
        return None
    first = numbers.index(found.numbers[0]) + 1
    return found.assuming(f"Of the {count} numbers, numbers {first} to {first + 3} were taken.")


def resolve_order(found: Candidate, tokens: Tokens, form: str | None, usual: str) -> Candidate:
    """Chooses xyzw or wxyz: as the text states, else `form`, else a tool's, else `usual`."""
    lead = tokens.run_of(found.used[0]).before
    places = [lead, found.used[-1].after.partition("\n")[0], *tokens.comments]
    mentions = [(place, orders) for place in places if (orders := _orders_in(place))]
    for place, orders in mentions[:1]:
        order = orders[-1] if place is lead else orders[0]
        stated = replace(
            found, form=order, how=f"in the order {', '.join(order)}, as the text says"
        )
        if found.form == order and not form:
            return found
        if _is_a_statement(place, is_lead=place is lead) and found.form in ("", order):
            return replace(stated, evidence="labels") if stated.evidence == "order" else stated
        if not form:
            return stated.assuming(_ONLY_A_MENTION, _OTHER[order])
        found = found if order == form else found.assuming(f"The text mentions {order}.")
    if form:
        how = f"in the order {', '.join(form)}, as asked"
        return found if found.form == form else replace(found, form=form, how=how)
    if found.form:
        return found
    how = f"assuming the order {', '.join(usual)}{found.how}"
    found = replace(found, form=usual, how=how, evidence="labels")  # one doubt is enough to name
    return found.assuming("The text does not say which number is w.", _OTHER[usual])


def _orders_in(text: str) -> list[str]:
    return ["wxyz" if match["wxyz"] else "xyzw" for match in _ORDER.finditer(text)]


def _is_a_statement(text: str, is_lead: bool) -> bool:
    if is_lead:  # only what has come since the last line, key or log prefix
        text = re.split(r"""\n(?=.*\w)|, (?=["'])|\]:? (?=\w)""", text)[-1]
    others = re.findall(r"[A-Za-z]+|\?", re.sub(r"np\b|array", "", _ORDER.sub(" ", text)))
    return len(_orders_in(text)) == 1 and all(map(_BESIDE_AN_ORDER.fullmatch, others))
