"""A candidate parse: some of a text's numbers, and the form of rotation they are taken to be."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import hypot
from re import Match
from typing import Literal, Self

from quatlab.notation.tokens import Number

_NEARLY_UNIT = 0.02  # two decimals move a quaternion's length by less than this


@dataclass(frozen=True)
class Candidate:
    form: str
    numbers: Sequence[Number]  # in the form's order. An axis comes before its angle
    how: str = ""  # how the form is known, as in "from its labels"
    assumptions: tuple[str, ...] = ()  # any makes the reading assumed
    alternatives: tuple[str, ...] = ()
    unit: str = "printed"  # of angles that state none: degrees, radians, or a guess from units.py
    notes: tuple[str, ...] = ()
    source: Sequence[Number] = ()  # the numbers that it accounts for, if those are others
    evidence: Literal["labels", "form", "order", "phrase"] = "labels"  # see assumptions.py
    match: Match[str] | None = None  # of a tool's form, in the text's skeleton

    @property
    def values(self) -> list[float]:
        return [number.value for number in self.numbers]

    @property
    def used(self) -> list[Number]:
        """The numbers that it takes from the text, in the order that they are written."""
        written = (number for number in self.source or self.numbers if number.index >= 0)
        return sorted(written, key=lambda number: number.index)

    def assuming(self, assumption: str, *alternatives: str) -> Self:
        offered = (*self.alternatives, *alternatives)
        return replace(self, assumptions=(*self.assumptions, assumption), alternatives=offered)

    def resolved(self, assumption: str, form: str, how: str) -> Self:
        """A copy with the given form, and without that assumption."""
        others = tuple(other for other in self.assumptions if other != assumption)
        return replace(self, form=form, how=how, assumptions=others)


def is_unit(numbers: Sequence[Number], within: float = _NEARLY_UNIT) -> bool:
    return abs(hypot(*(number.value for number in numbers)) - 1) < within
