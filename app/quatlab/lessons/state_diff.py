"""What has to be written down to get from one state of a lab to another."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from quatlab.labs.common.state import LabState
from quatlab.lessons.saved_rotation import write_rotation
from quatlab.rotation import Quaternion

DECIMALS = 6  # in a recorded move
CLOSE_ENOUGH = 2e-5  # what that rounding can add up to


def differences(
    start: LabState, end: LabState, names: Iterable[str] | None = None, tolerance: float = 0.0
) -> dict[str, Any]:
    """The fields to set, and any that must be pinned because they would follow from those."""
    given, wanted = start.values, end.values
    values = {
        name: wanted[name]
        for name in (differing(start, end, tolerance) if names is None else names)
    }
    while followed := [
        name
        for name, value in start.with_values(values).values.items()
        if name not in values
        and value != given[name]
        and not _is_close(value, wanted[name], tolerance)
    ]:
        values |= {name: wanted[name] for name in followed}
    return values


def differing(a: LabState, b: LabState, tolerance: float = 0.0) -> list[str]:
    theirs = b.values
    return [
        name for name, value in a.values.items() if not _is_close(value, theirs[name], tolerance)
    ]


def is_alike(a: LabState, b: LabState) -> bool:
    return type(a) is type(b) and not differing(a, b, CLOSE_ENOUGH)


def _is_close(a: Any, b: Any, tolerance: float) -> bool:
    if a == b:
        return True
    if not (tolerance and can_interpolate(a, b)):
        return False
    return bool(np.abs(np.subtract(numbers_in(a), numbers_in(b))).max() <= tolerance)


def can_interpolate(a: Any, b: Any) -> bool:
    return len(numbers_in(a)) == len(numbers_in(b)) > 0


def numbers_in(value: Any) -> list[float]:
    if isinstance(value, tuple):
        return [number for item in value for number in numbers_in(item)]
    if isinstance(value, Quaternion):
        return value.xyzw.tolist()
    return [value] if isinstance(value, float) else []


def to_toml_value(value: Any, rounded: bool = False) -> Any:
    """A field's value as a file holds it."""
    if isinstance(value, Quaternion):
        q = Quaternion.from_xyzw(value.xyzw.round(DECIMALS)) if rounded else value
        return write_rotation(q)
    if isinstance(value, tuple):
        return [to_toml_value(item, rounded) for item in value]
    if isinstance(value, float):  # numpy's floats are floats too
        return round(float(value), DECIMALS) + 0.0 if rounded else float(value)
    return value
