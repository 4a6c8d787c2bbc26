"""The tokeniser: splits a text into its numbers and the words between them."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from quatlab.notation.arithmetic import NUMBER, Expression, parse_expression, to_float

_SPELLINGS = {"degrees": "deg degs degree degrees", "radians": "rad rads radian radians"}
UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
_TOKEN = re.compile(
    rf"""
      (?P<number>(?:[-+]\ ?)?(?:(?>{NUMBER})|(?i:nan|inf(?:inity)?)\b))
      (?P<suffix>(?![xyzwXYZW]\ ?[=:])[A-Za-z_.][\w.]*)?
    | (?P<arithmetic>(?:[-+]\ ?)?(?:π|(?<![\w>])\(|(?:sqrt|a?sin|a?cos|a?tan|radians|degrees)\ ?\())
    | [A-Za-z_]\w*
    """,
    re.VERBOSE | re.ASCII,
)
_MAY_BE_ARITHMETIC = re.compile(r"[π*/^+]|\) ?- | - |(?:sqrt|sin|cos|tan|radians|degrees) ?\(")
_TYPE_SUFFIXES = ("f", "d", "l", "_", "")
_OTHER_SUFFIXES = ("m", "mm", "cm", "i", "j", "k", "im", "jm", "km", *UNITS)
_UNIT_AFTER = re.compile(r"(?P<closing>[ )\]]*)(?P<unit>[A-Za-z]+)\b(?! ?[=/(])")
MAX_NUMBERS = 1000  # of a long log, only the start is read
_LENGTHS = ("m", "mm", "cm")
# Words that wrap numbers without saying anything about them.
_WRAPPER = re.compile(
    r"np|numpy|torch|eigen|gf|glm|three|tensor|array|list|new|std|double|float\d*|int\d*|[fi]\d\d|"
    r"simd\d|[df]?vec(?:tor)?\d[adf]?|float\d+array|fvector|normali[sz]ed?",
    re.IGNORECASE,
)
_WRAPPED_VECTOR = re.compile(
    r"(?<![\w.:])(?:new )?(?:\w{1,12}(?:::|\.))?"
    r"(?:[dF]?[Vv]ec(?:tor)?3[adf]?|FVector|Vector(?=\()|(?:as)?array|tensor|normali[sz]ed?)(?:::new)?\b"
)
_NON_ROTATION_WORD = re.compile(
    r"pos(?:ition)?$|translat|location|origin|offset|scale|linear|angular|veloc|accel|covar|"
    r"colou?r|stamp|^time|^gyro|^point$|from_xyz$"
)
_RATE_WORD = re.compile(r"veloc|speed|(?:^|_|roll|pitch|yaw)(?:rates?|vel)(?![a-z])")
_ROTATION_WORD = re.compile(
    r"quat|orient|rot|attitude|basis|matrix|euler|\bangle|rpy|^q$|^r$|^pose$"
)


@dataclass(frozen=True)
class Number:
    value: float
    index: int = -1  # among the text's numbers; −1 for one that is only implied
    before: str = ""  # the text since the last number
    after: str = ""  # the text up to the next
    written: str = ""
    unit: str = ""  # as stated right after it
    expression: Expression | None = None  # if it was arithmetic

    @cached_property
    def words(self) -> list[str]:
        """The words between the previous number and this one."""
        return words_in(self.before)

    @property
    def label(self) -> str:
        return self.words[-1].lower() if self.words else ""


def words_in(text: str) -> list[str]:
    found = (word for word in re.findall(r"\w+", text) if word.strip("_"))
    return [word for word in found if not (_WRAPPER.fullmatch(word) or word.lower() in UNITS)]


def subwords(text: str) -> list[str]:
    """Splits names into lower-case words: `m_localRotation2` has m, local, rotation and 2."""
    return [part.lower() for part in re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+", text)]


def names_a_rotation(words: Sequence[str], count: int) -> bool | None:
    """Whether the nearest keyword names a rotation, not a position or rate. None if none does."""
    for word in map(str.lower, reversed(words)):
        if _ROTATION_WORD.search(word) or _RATE_WORD.search(word):
            return not _RATE_WORD.search(word)
        # A lone t or p is a time or a point, but with more numbers a transform or a pose.
        if _NON_ROTATION_WORD.search(word) or (word in ("t", "p") and count <= 4):
            return False
    return None


@dataclass(frozen=True)
class NumberRun:
    """Consecutive numbers with no word between them."""

    numbers: list[Number]
    is_non_rotation: bool  # they are a position, a velocity or the like
    groups: list[list[Number]]  # one for each bracket or line

    @property
    def before(self) -> str:
        return self.numbers[0].before[-300:]

    @property
    def shape(self) -> list[int]:
        return [len(group) for group in self.groups]


class Tokens:
    def __init__(self, text: str, numbers: list[Number], comments: Sequence[str] = ()) -> None:
        self.text, self.numbers, self.comments = text, numbers, comments
        self.gaps = [*(number.before for number in numbers), numbers[-1].after if numbers else text]

    @cached_property
    def skeleton(self) -> str:
        """The text with # for each number, and without wrappers such as `new Vector3`."""
        return _WRAPPED_VECTOR.sub("", "#".join(gap.replace("#", " ") for gap in self.gaps))

    def numbers_in(self, match: re.Match[str]) -> list[Number]:
        """The numbers that a match in the skeleton covers."""
        first = match.string.count("#", 0, match.start())
        return self.numbers[first : first + match[0].count("#")]

    def run_of(self, number: Number) -> NumberRun:
        return self.runs[bisect_left(self.runs, number.index, key=lambda r: r.numbers[-1].index)]

    @cached_property
    def runs(self) -> list[NumberRun]:
        # With many semicolons they are a spreadsheet's commas, and do not end rows.
        ends = re.compile(r"[\n<>()\[\]{};]" if self.text.count(";") <= 4 else r"[\n<>()\[\]{}]")
        runs = _split(self.numbers, lambda number: number.words)
        return [
            NumberRun(run, is_non_rotation, _split(run, lambda number: ends.search(number.before)))
            for run, is_non_rotation in zip(runs, _non_rotation_flags(runs), strict=True)
        ]


def _split(numbers: list[Number], begins_one: Callable[[Number], object]) -> list[list[Number]]:
    starts = [at for at, number in enumerate(numbers) if not at or begins_one(number)]
    return [numbers[start:end] for start, end in pairwise([*starts, len(numbers)])]


def _non_rotation_flags(runs: list[list[Number]]) -> Iterator[bool]:
    """Yields whether each run is a position, rate or the like. A heading covers three labels."""
    covered = 0
    for run in runs:
        if len(run) < 3 and re.fullmatch(r"_?[xyzwpr]|roll|pitch|yaw", run[0].label):
            is_rotation = names_a_rotation(run[0].words[:-1], 1)
            applies = run[0].label[-1] in "xyz" or _RATE_WORD.search(run[0].before[-300:].lower())
            covered = (
                covered - 1 if is_rotation is None else 3 if applies and not is_rotation else 0
            )
            yield covered > 0
        else:
            covered, words = 0, run[0].words[-1:] if len(run) == 1 else run[0].words
            is_an_arm = bool(re.search(r"joint|movej", run[0].label)) and len(run) == 6
            # A name such as p or offset only serves to choose among several.
            yield is_an_arm or (len(runs) > 1 and names_a_rotation(words, len(run)) is False)


def scan_numbers(text: str) -> list[Number]:
    found: list[Number] = []
    at, gap_from, gap_start = 0, 0, ""
    while len(found) < MAX_NUMBERS and (token := _TOKEN.search(text, at)):
        start, at = token.span()
        if not (token["number"] or token["arithmetic"]):
            continue
        may_be_more = _MAY_BE_ARITHMETIC.search(text, start, start + 200)
        expression = parse_expression(text, start) if may_be_more else None
        suffix = (token["suffix"] or "").lower().rstrip(".")
        if expression:
            value, at = expression.value, expression.end
        elif token["number"] and suffix in (*_TYPE_SUFFIXES, *_OTHER_SUFFIXES):
            value = to_float(token["number"])
            at = at if suffix in _TYPE_SUFFIXES else token.end("number")
        else:
            continue
        before, gap_start = gap_start + text[gap_from:start], ""
        number = Number(value, len(found), before, written=text[start:at], expression=expression)
        unit = _UNIT_AFTER.match(text, at)
        if unit and (name := unit["unit"].lower()) in (*UNITS, *_LENGTHS):
            number = replace(number, unit=UNITS.get(name, name))
            at, gap_start = unit.end(), unit["closing"]
        found.append(number)
        gap_from = at
    afters = [*(number.before for number in found[1:]), gap_start + text[gap_from:][:2000]]
    return [replace(number, after=after) for number, after in zip(found, afters, strict=False)]
