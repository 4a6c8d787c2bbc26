"""`Tool` and `Format`, which describe how a tool writes a rotation, and the matching of one.

A pattern is matched against the text's skeleton, in which every number is a #.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from quatlab.notation.candidate import Candidate
from quatlab.notation.generic.find_axis_angle import unit_axis
from quatlab.notation.generic.find_labelled_numbers import labelled_sets, split_label
from quatlab.notation.generic.find_three_numbers import by_axis
from quatlab.notation.results import FORMS, MATRICES, ReadError
from quatlab.notation.tokens import Number, Tokens

_PUNCTUATION = r"[^\w#]{0,60}"
Resolver = Callable[[str, str], str]  # finds a sequence or a unit, in the call or the whole text


@dataclass(frozen=True)
class Format:
    example: str
    pattern: str  # empty if its labels are enough, wherever they stand
    form: str | Resolver  # one of FORMS, or up to three axes to turn about
    # What each number is, if not in the form's order: an axis or w, `a` for the angle about an
    # axis, `_` to pass over, and a minus to negate. As label:axis, they may come in any order.
    slots: str = ""
    unit: str | Resolver = ""  # if not the tool's. After a ? comes any assumption behind it
    sure: bool = True  # False if other tools write the same thing, and mean something else
    fits: Callable[[Sequence[Number]], bool] = lambda numbers: True
    bare: bool = False  # whether --from takes plain numbers this way, if there are as many
    needs_hint: bool = False  # too plain to be taken for this tool's without --from
    note: str = ""


@dataclass(frozen=True)
class Tool:
    name: str
    keywords: str  # its patterns are slow to compile, so are tried only if one of these is there
    formats: tuple[Format, ...]
    prints: str = ""  # a line of code, with {x}, {y}, {z} and {w}, or else {0}, {1} and {2}
    prints_as: str = ""  # the form of those three
    axes: Mapping[str, tuple[int, ...]] = field(default_factory=dict)  # unit vectors, by pattern
    unit: str = "radians"  # of its angles, or `printed` if it has no rule
    rpy: str = "xyz"  # the axes of roll, pitch and yaw; in capitals if its manuals differ


def tool_key(name: str) -> str:
    """The name by which --from and --to know a tool."""
    return name.lower().replace(".", "").replace(" ", "")


def call(lead: str, *counts: int) -> str:
    """A pattern for `lead`, and then that many numbers with only punctuation between them."""
    numbers = "|".join(f"(?:{_PUNCTUATION}#){{{count}}}" for count in counts)
    return rf"""(?:{lead})(?:{numbers})(?=[ \]]*\)|["'](?!,)|(?!{_PUNCTUATION}#))"""


def near(lead: str, *counts: int) -> str:
    """A pattern like `call`'s that allows any words after `lead`."""
    any_words, another_row = r"(?:\B\w+)?+(?P<skipped>[^#]{0,200})", f"(?:{_PUNCTUATION}#){{4}}"
    return call(f"(?:{lead}){any_words}(?=#)", *counts) + f"(?!{another_row})"


def labelled(labels: str, lead: str = "", least: int = 3) -> str:
    """A pattern for `lead`, and then numbers with these labels, in any order."""
    one = rf"(?<![A-Za-z])(?:{labels})\b[^\w#]{{0,12}}#"
    return rf"{lead}(?:{_PUNCTUATION}{one}){{{least},{labels.count('|') + 1}}}"


def find_format(tool: Tool, fmt: Format, tokens: Tokens, has_hint: bool) -> Iterator[Candidate]:
    for match in re.finditer(fmt.pattern, tokens.skeleton) if fmt.pattern else ():
        context = match[0] + re.split(r"\)\n|;", tokens.skeleton[match.end() :][:120])[0]
        if found := interpret(tool, fmt, tokens.numbers_in(match), context, tokens):
            yield replace(found, evidence="form", match=match)
    names = tuple(re.findall(r"(\w+):", fmt.slots))
    if names and "x" not in names and (has_hint or not fmt.pattern):
        sets = labelled_sets(tokens, names)
        yield from filter(None, (interpret(tool, fmt, [*s.values()], "", tokens) for s in sets))


def interpret(
    tool: Tool, fmt: Format, numbers: list[Number], context: str, tokens: Tokens
) -> Candidate | None:
    """Builds a candidate from the numbers that a format matched. None if they do not fit it."""
    form = fmt.form(context, tokens.skeleton) if callable(fmt.form) else fmt.form
    unit = fmt.unit(context, tokens.skeleton) if callable(fmt.unit) else fmt.unit
    ordered = _in_order(numbers, fmt.slots, form, tokens.skeleton) if form else None
    if not ordered or not fmt.fits(ordered):
        return None
    if len(form) == 1:
        form, ordered = "axis-angle", [*unit_axis(form), *ordered]
    elif len(form) == 2:  # a sequence whose last angle is 0
        form, ordered = form + form[0], [*ordered, Number(0.0)]
    if form not in FORMS:
        rule = "no axis may follow itself, and all must be fixed or all moving"
        raise ReadError(f"{form} is not an Euler sequence that can be read: {rule}")
    unit, _, guessed = (unit or tool.unit).partition("?")
    notes = [fmt.note] if fmt.note else []
    if negated := " and ".join(sorted(re.findall(r"-(\w)", fmt.slots.upper()))):
        notes.append(f"Its angles about {negated} turn the other way, so they were negated.")
    how = f"as {tool.name} writes it"
    found = Candidate(form, ordered, how, unit=unit, notes=tuple(notes), source=numbers)
    return found.assuming(guessed) if guessed and not any(n.unit for n in ordered) else found


def _in_order(numbers: list[Number], slots: str, form: str, skeleton: str) -> list[Number] | None:
    if form in MATRICES and all(number.words for number in numbers):
        numbers = sorted(numbers, key=lambda number: number.label)  # M11, M12 and so on
    wanted = {"axis-angle": "xyza", "rotvec": "xyz"}.get(form, form)
    counts = (9, 12, 16) if form in MATRICES else (len(wanted),)
    if not slots:
        return numbers if len(numbers) in counts else None
    if ":" in slots:
        meanings = dict(slot.split(":") for slot in slots.split())
        labels = [split_label(number.words[-1], tuple(meanings)) for number in numbers]
        given = {label[1]: number for label, number in zip(labels, numbers, strict=True) if label}
        missing = meanings.keys() - given.keys()
        if len(given) < len(numbers) or any(
            re.search(rf"(?i)\b{m}\W*#", skeleton) for m in missing
        ):
            return None
        pairs = [(axis, given.get(label, Number(0.0))) for label, axis in meanings.items()]
    elif len(slots.split()) == len(numbers):
        pairs = list(zip(slots.split(), numbers, strict=True))
    else:
        return None
    signed = [replace(n, value=-n.value) if s[0] == "-" else n for s, n in pairs if s != "_"]
    if len(signed) not in counts:
        return None
    axes = [slot[-1] for slot, _ in pairs if slot != "_"]
    return signed if form in MATRICES else by_axis(signed, axes, wanted)
