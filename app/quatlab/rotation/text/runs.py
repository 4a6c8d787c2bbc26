"""Cuts tidied text into runs: numbers with no word between them, and the words that lead up."""

import re
from dataclasses import dataclass, field
from itertools import groupby

NUMBER = r"(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+|f-?\d+)?"
_TOKEN = re.compile(
    rf"""
      (?P<number>(?:[-+]\ ?)?(?:(?>{NUMBER})|(?i:nan|inf(?:inity)?)\b))
      (?P<glued>(?![xyzwXYZW]\ ?[=:])[A-Za-z_.][\w.]*)?
    | (?P<word>[A-Za-z_]\w*)
    | (?P<gap>[\n;<>()\[\]{{}}])
    """,
    re.VERBOSE | re.ASCII,
)
_UNITS = dict.fromkeys(("deg", "degs", "degree", "degrees"), "degrees") | dict.fromkeys(
    ("rad", "rads", "radian", "radians"), "radians"
)
_SUFFIXES = {"f", "d", "l", "m", "_", ".", *_UNITS}
# Words that wrap numbers without saying anything about them.
_WRAPPER = re.compile(
    r"np|numpy|torch|eigen|gf|tensor|array|list|new|std|double|float\d*|int\d*|[fi]\d\d|simd\d|"
    r"d?vec(?:tor)?\d[adf]?|float\d+array",
    re.IGNORECASE,
)
_PLACE = re.compile(
    r"pos(?:ition)?$|translat|location|origin|offset|scale|linear|angular|veloc|accel|covar|"
    r"colou?r|stamp|^time"
)
_TURN = re.compile(r"quat|orient|rot|attitude|basis|matrix|euler|rpy|^q$|^r$|^pose$")


@dataclass
class Run:
    words: list[str]
    before: str = ""  # the text from the last run up to this one
    after: str = ""  # the rest of the line that it ends on
    values: list[float] = field(default_factory=list)
    groups: list[int] = field(default_factory=list)  # numbers in one bracket or line share a group
    unit: str | None = None
    on_one_line: bool = True

    @property
    def label(self) -> str:
        return self.words[-1].lower() if self.words else ""

    @property
    def shape(self) -> list[int]:
        """How many numbers each bracket or line holds."""
        return [len(list(members)) for _, members in groupby(self.groups)]

    @property
    def about_rotation(self) -> bool | None:
        """Whether the nearest telling word announces a rotation, or a position or the like."""
        for word in map(str.lower, reversed(self.words)):
            if _TURN.search(word):
                return True
            # A lone t or p is a time or a point, but with more numbers a transform or a pose.
            if _PLACE.search(word) or (word in ("t", "p") and len(self.values) <= 4):
                return False
        return None

    def part(self, start: int, stop: int) -> "Run":
        values, groups = self.values[start:stop], self.groups[start:stop]
        return Run(self.words, self.before, self.after, values, groups, self.unit)


def split_runs(text: str) -> list[Run]:
    runs: list[Run] = []
    words: list[str] = []
    unit, group, end = None, 0, 0
    semicolons_end_rows = text.count(";") <= 4  # with more, they are a spreadsheet's commas
    for token in _TOKEN.finditer(text):
        glued = (token["glued"] or "").lower().rstrip(".")
        word = token["word"] or (token[0] if glued and glued not in _SUFFIXES else "")
        if token["gap"]:
            group += token["gap"] != ";" or semicolons_end_rows
        elif word.lower() in _UNITS:
            if runs and not words and text[end : token.start()].strip(" )]") == "":
                runs[-1].unit = _UNITS[word.lower()]
            else:
                unit = _UNITS[word.lower()]
        elif word:
            if not _WRAPPER.fullmatch(word):
                words.append(word)
        else:
            if words or not runs:
                runs.append(
                    Run(words, text[max(end, token.start() - 300) : token.start()], unit=unit)
                )
                words, unit = [], None
            run = runs[-1]
            if run.values and "\n" in text[end : token.start()]:
                run.on_one_line = False
            end = token.end()
            run.values.append(to_float(token["number"]))
            run.groups.append(group)
            run.unit = _UNITS.get(glued, run.unit)
            run.after = text[end : end + 120].partition("\n")[0]
    return runs


def to_float(number: str) -> float:
    """Fortran writes an exponent with D, and Julia with f."""
    return float(re.sub(r"(?<=[\d.])[dDf]", "e", number).replace(" ", ""))


def stated_unit(text: str) -> str | None:
    """The unit that a stretch of text names, as in `(radian)` or `degrees=True`."""
    if re.search(r"degrees ?= ?False", text):
        return "radians"
    units = [_UNITS[word] for word in re.findall(r"[a-z]+", text.lower()) if word in _UNITS]
    return units[-1] if units else None
