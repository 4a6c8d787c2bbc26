"""Decides whether a reading is certain, by naming whatever it has not accounted for.

What may stand round the numbers depends on the evidence for them. Labels allow any other fields.
A tool's form allows no further argument or unknown call. Their order alone, with `--from`, allows
only a plain name and a position. In a phrase that a person typed, every word counts.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import tau

from quatlab.notation.candidate import Candidate, is_unit
from quatlab.notation.generic.find_three_numbers import by_name
from quatlab.notation.results import MATRICES, QUATERNIONS
from quatlab.notation.tokens import UNITS, Number, Tokens, subwords, words_in
from quatlab.notation.tool_format import Tool
from quatlab.rotation.euler import SEQUENCES

PARTIAL_EXPRESSION = "It is part of a longer expression, and the rest was not worked out."
_IN_A_PHRASE = re.compile(
    r"a|an|the|by|of|in|is|or|with|about|around|ax[ie]s|angles?|theta|rotat(?:e|ed|ion)|turn(?:ed)?|"
    r"positive|(?:anti|counter)(?:clockwise)?|clockwise|ccw|right|hand(?:ed)?|world|global|"
    r"euler|order|sequence|intrinsic|extrinsic|moving|rotating|fixed|static|"
    r"rotvec|rvec|vector|rodrigues|(?:r|rot|rotate|rotation)?_?[xyz]",
    re.IGNORECASE,
)
_PLAIN_NAME = (
    r"\d+|[dfmr]|the|in|is|my|rot|rotation|orient(?:ation)?|attitude|pose|transform|local|world|"
    r"current|values?|data|result|out(?:put)?|ans|order|const|var|let|auto|dtype|device|true|false"
)
_NAMES_OF_FORMS = {
    QUATERNIONS: r"q|d?quat(?:ernion)?[dfh]?|qpos|scalar|first|last",
    MATRICES: r"t|mat|matrix|basis|xform|op",
    SEQUENCES: r"eul|euler|angles?|axes",
    ("rotvec",): r"rotvec|rvec|vec|vector|rodrigues",
    ("axis-angle",): r"axis|angle|theta|about|around",
}
_OWNER = re.compile(r"\b[a-z]\w*\.(?=\w)|\b(?![w-z]{3})[a-z]+_?(?=(?i:rot|quat|orient)\w*+(?!\())")
_CALL = re.compile(r"(?<![\w.:])(?!(?<=\w )\w\()([\w.:]{0,80}[.:])?(\w+)\(")
_FLAG = r"(?:(?:degrees|scalar_first|normalize) ?= ?)?(?:True|False)|dtype=[\w.]+"
_PASS_THROUGH = re.compile(
    r"\b(?:print\w*|log|set|get|as|to|cast|move\w?|instantiate|spawn|normali[sz]ed?|append|"
    r"(?:transform|pose|basis|matrix|quat(?:ernion)?|rotation|euler|vec(?:tor)?)[ \ddf]*$)"
)
_CHANGES_THE_MEANING = re.compile(
    r"\b(?:inv(?:erse|ersed|ert|erted)?|conj(?:ugated?)?|opposite|transposed?|revers(?:e|ed)|"
    r"undo|negated?|not|twice|half|passive|mirror(?:ed)?|times|squared|s?lerp|mul(?:tiply)?)\b"
)
_MULTIPLIED_BEFORE = re.compile(r"(?:^|[\w)\]]) ?[*@]=? ?(?:new )?[\w.:]{0,40} ?[(\[]{1,3}$")
_MULTIPLIED_AFTER = re.compile(r"""[^\n#]{0,40}?[)\]] ?(?:[*@] ?(?:[\w(\[]|$)|\^|\*\*)""")


def assumptions_in(
    found: Candidate, tokens: Tokens, tool: Tool | None, claimed: set[int]
) -> Iterator[str]:
    """Yields each reason to doubt a candidate. `claimed` indexes every candidate's numbers."""
    rounding = 0.1 if all(round(value, 1) == value for value in found.values) else 0.02
    if (is_a_quaternion := found.form in QUATERNIONS) and not is_unit(found.numbers, rounding):
        yield "Its length is far from 1, so it may not be a rotation's quaternion."
    if not (used := found.used):
        return
    for number in used:
        yield from _doubts(number, is_in_a_sum=is_a_quaternion and found.numbers[0].index < 0)
    before = used[0].before[-200:].rpartition("\n")[2]
    after = used[-1].after[:200].partition("\n")[0]
    if _MULTIPLIED_BEFORE.search(before) or _MULTIPLIED_AFTER.match(after):
        yield PARTIAL_EXPRESSION
    unused = _CHANGES_THE_MEANING.findall(" ".join(subwords(f"{before} {after}")))
    if unused := list(dict.fromkeys([*_unused_words(found, tokens, tool), *unused])):
        listed = ", ".join(f"“{word[-32:]}”" for word in unused[:5])
        yield f"Not understood: {listed}{', and more' if len(unused) > 5 else ''}."
    if left_out := _unused_numbers(found, tokens, claimed):
        first = " ".join([*left_out[0].words[-1:], left_out[0].written])[-40:]
        yield f"The text has further rows or other numbers, from “{first}”, which were left out."
    if is_a_quaternion and found.evidence != "labels" and tokens.run_of(used[0]).shape == [3, 1]:
        yield "Three numbers and then one may be an axis and an angle."
    angles = [abs(number.value) for number in found.numbers if not number.unit]
    if tool and found.evidence != "form" and found.unit == "radians" and max([0, *angles]) > tau:
        yield f"{tool.name} takes radians, but an angle is over 2π."


def _doubts(number: Number, is_in_a_sum: bool) -> Iterator[str]:
    if number.expression and number.expression.assumption:
        yield number.expression.assumption
    if number.before.endswith(("?", "\ufffd")):
        yield f"The mark before {number.written} may be a minus sign that was lost."
    operator_before = re.search(r"[\w)] ?[*/^] ?$", number.before[-4:])
    operator_after = re.match(r" ?[*/^] ?[\w(]| [-+] [A-Za-z]", number.after)
    if not is_in_a_sum and (operator_before or operator_after):
        yield f"The arithmetic round {number.written} has a name in it, and was not worked out."
    is_whole = number.written.lstrip("-").isdigit()
    if number.after == "," and number.words and is_whole and "=" in number.before[-2:]:
        yield f"The comma after {number.written} may be a decimal point."


def _unused_words(found: Candidate, tokens: Tokens, tool: Tool | None) -> list[str]:
    if found.evidence == "labels":  # but angles may have their sequence beside them
        sequences = re.findall(r"\b[XYZ]{3}\b", found.used[0].before + found.used[-1].after)
        own = [found.form.upper(), found.form[::-1].upper()]
        return [word for word in sequences if found.form in SEQUENCES and word not in own]
    if found.evidence == "phrase":
        words = [word for gap in tokens.gaps for word in words_in(gap)]
        axes = list(dict.fromkeys(word.lower() for word in words if word.lower() in tuple("xyz")))
        unknown = [w for w in words if not (_IN_A_PHRASE.fullmatch(w) or w in SEQUENCES)]
        return unknown + (axes[1:] if len(tokens.numbers) == 1 else [])
    used, gaps = found.used, tokens.skeleton.split("#")
    lead = gaps[tokens.run_of(used[0]).numbers[0].index][-300:]
    after, line_ends, _ = gaps[used[-1].index + 1].partition("\n")
    calls = _CALL.findall(f"{lead.rpartition(chr(10))[2]} {after[:200]}")
    if match := found.match:
        sequence = rf"""(?:\w+ ?= ?)?(?i:["'][sr]?|EULER_ORDER_)(?i:{found.form})\b"""
        unused = words_in(re.sub(f"{sequence}|{_FLAG}", "", _further_arguments(match)))
        others = (name for _, name in calls if not name.endswith((*re.findall(r"\w+", match[0]),)))
        unused += [name for name in others if not _PASS_THROUGH.search(" ".join(subwords(name)))]
        return unused + _unexpected_words(match.groupdict().get("skipped") or "", found.form)
    is_last = line_ends or used[-1].index + 1 == len(tokens.numbers)  # or it labels the next number
    lead = re.split(r"(?=\b[Qq]uat\w*\()", lead)[-1]  # what a quaternion is called does not matter
    around = " ".join([lead, *(number.before for number in used[1:]), after if is_last else ""])
    by_axes = by_name(used, "xyz")
    unused = [number.words[-1] for number in used[1:] if number.words and not by_axes]
    if tool:  # of calls, only its own constructor, and a sequence is not the tool's word
        own = [word[:4] for w in tool.formats if w.bare for word in words_in(w.example.lower())]
        unused += [a + b for a, b in calls if a or b.lower().lstrip("d")[:4] not in own]
    enabled = [*("xyz" if by_axes else ""), found.form if by_axes or not tool else ""]
    return unused + _unexpected_words(_OWNER.sub("", around), found.form, enabled)


def _further_arguments(match: re.Match[str]) -> str:
    after = match.string[match.end() :][:120]
    steps = ((letter == "(") - (letter == ")") for letter in after)
    depths = accumulate(steps, initial=match[0].count("(") - match[0].count(")"))
    return after[: next((at for at, depth in enumerate(depths) if depth <= 0), None)]


def _unexpected_words(text: str, form: str, enabled: Sequence[str] = ()) -> list[str]:
    """The words that say more than that this is a rotation of that form."""
    names = next(names for forms, names in _NAMES_OF_FORMS.items() if form in forms)
    plain = re.compile("|".join([_PLAIN_NAME, names, *UNITS, *enabled])).fullmatch
    words = (word for word in words_in(text) if word not in enabled)
    return [word for word in words if word in SEQUENCES or not all(map(plain, subwords(word)))]


def _unused_numbers(found: Candidate, tokens: Tokens, claimed: set[int]) -> list[Number]:
    used = found.used
    others = [number for number in tokens.numbers if number not in used]
    if found.evidence == "phrase" or (found.match and "#" in _further_arguments(found.match)):
        return others
    others = [number for number in others if not tokens.run_of(number).is_non_rotation]
    if found.evidence != "order":  # a label that comes again begins a further row
        labels = {number.label for number in used[1:]} - {"", "x", "y", "z"}
        return [number for number in others if number.label in labels]
    run = tokens.run_of(used[0])
    pose = run.numbers if run.shape != [3, 3] else []  # which may be two rows of angles
    return [number for number in others if number.index not in claimed and number not in pose]
