"""What the finders of angles share: their unit, and numbers that come in threes."""

import re
from collections.abc import Iterator
from math import isfinite, pi, tau
from typing import NamedTuple

from quatlab.rotation.text.outcome import ReadError
from quatlab.rotation.text.runs import Run, stated_unit

ROTVEC_WORD = re.compile(r"rotvec|rvec|rotation.vector|rodrigues|scaled.axis", re.IGNORECASE)
_LARGEST_ANGLE = 1e9  # beyond this, rounding has eaten the fraction of a turn that is left


class Unit(NamedTuple):
    name: str
    assumed: bool = False

    def radians(self, values: list[float]) -> list[float]:
        if not all(map(isfinite, values)):
            raise ReadError("an angle or the axis is NaN or infinity, so this is no rotation")
        if max(map(abs, values)) > _LARGEST_ANGLE:
            raise ReadError("an angle is too large to mean anything: the limit is a billion")
        return [value * (1 if self.name == "radians" else pi / 180) for value in values]

    def __str__(self) -> str:
        return f"assuming {self.name}: add deg or rad to say" if self.assumed else f"in {self.name}"


def unit_of(runs: list[Run], radians: bool, typed: bool) -> Unit:
    """People type degrees. Programs print either, and small numbers are then likely radians."""
    stated = {run.unit for run in runs if run.unit}
    if len(stated) > 1:
        raise ReadError("the angles mix degrees and radians. Use one unit")
    said = stated.pop() if stated else stated_unit(runs[0].before) or stated_unit(runs[-1].after)
    if said or radians:
        return Unit(said or "radians")
    values = [value for run in runs for value in run.values]
    small = max(map(abs, values)) <= tau
    if typed:  # but few people type a small angle to three decimals, unless it is in radians
        return Unit("degrees", assumed=small and any(round(value, 2) != value for value in values))
    return Unit("radians" if small else "degrees", assumed=any(values))


def triples(runs: list[Run]) -> Iterator[list[Run]]:
    """Three numbers together, or three labelled x, y and z, unless they are a position."""
    for index, run in enumerate(runs):
        three = runs[index : index + 3]
        if run.about_rotation is False:
            continue
        if len(run.values) == 3:
            yield [run]
        elif [len(r.values) for r in three] == [1] * 3 and {
            r.label.lstrip("_") for r in three
        } == set("xyz"):
            yield three


def in_order(triple: list[Run], letters: str) -> list[float]:
    if len(triple) == 1:
        return triple[0].values
    labelled = {run.label.lstrip("_"): run.values[0] for run in triple}
    if len(set(letters)) < 3:
        raise ReadError(f"{letters} repeats an axis, so give its angles in order, without labels")
    return [labelled[letter] for letter in letters.lower()]
