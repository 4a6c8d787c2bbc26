"""Writes and strictly reads `x=… y=… z=… w=…`, the spelling of a rotation that we save.

It does not go through Convert's reader, so that no change to that can move a saved scene.
"""

import re
from math import hypot, inf

from quatlab.rotation import Quaternion

_NUMBER = r"(-?[0-9]{1,30}\.[0-9]{1,30}(?:e[-+][0-9]{1,3})?|-?[0-9]e[-+][0-9]{1,3})"
_SPELLING = re.compile(" ".join(f"{name}={_NUMBER}" for name in "xyzw"))
_UNIT_TOLERANCE = 1e-14


def write_rotation(q: Quaternion) -> str:
    return f"x={q.x:z} y={q.y:z} z={q.z:z} w={q.w:z}"


def read_saved_rotation(text: str) -> Quaternion | None:
    """The rotation, or None if the text is not one as we write it."""
    if not (found := _SPELLING.fullmatch(text)):
        return None
    xyzw = [float(number) for number in found.groups()]
    if not 0 < (length := hypot(*xyzw)) < inf:
        return None
    if abs(length - 1) <= _UNIT_TOLERANCE:  # left alone, so that a scene reopens exactly
        return Quaternion.from_xyzw(xyzw)
    largest = max(map(abs, xyzw))
    return Quaternion.from_xyzw([number / largest for number in xyzw]).normalized()
