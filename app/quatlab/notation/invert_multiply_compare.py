"""Inverts, multiplies, compares and changes the axes of rotations that have been read."""

from itertools import permutations
from math import degrees
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from quatlab.rotation.axes import change_axes, is_left_handed, letters_of
from quatlab.rotation.quaternion import Quaternion

Change = tuple[str, str]  # the old axes and the new
_SAME_NUMBER = 2e-3  # components that were rounded to three decimals
_FROM_BLENDER = {
    "unreal": "Unreal's importer differs: it matches --axes FLU:unreal.",
    "unity": "Unity's importer differs: it matches --axes LBU:unity.",
    "godot": "A camera exported to Godot differs: it matches --world-axes blender:godot.",
}


class Operation(NamedTuple):
    description: str
    result: Quaternion


def parse_axis_change(text: str) -> Change | None:
    """Parses a change of axes such as `unity:ros`. Raises ValueError, saying what is wrong."""
    if not text.strip():
        return None
    old, colon, new = (part.strip() for part in text.partition(":"))
    if not colon:
        raise ValueError(f"{text[:30]!r} needs the old axes and the new, as in unity:ros")
    letters_of(old), letters_of(new)
    return old, new


def apply_operations(
    q: Quaternion,
    inverse: bool = False,
    times: Quaternion | None = None,
    world: Change | None = None,
    body: Change | None = None,
) -> list[Operation]:
    """Inverts, multiplies and changes axes, in that order. Raises ValueError for a mirror."""
    steps = []
    if inverse:
        steps.append(Operation("Took the inverse.", q := q.conjugate()))
    if times is not None:
        steps.append(Operation("Multiplied it by the second, which acts first.", q := q * times))
    if world or body:
        each = {"world's": world, "body's": body}
        changes = {"world's and the body's": world} if world == body else each
        sentences = [
            f"Changed the {whose} axes from {_describe(change[0])} to {_describe(change[1])}."
            for whose, change in changes.items()
            if change
        ]
        if world and world == body and world[0].lower() == "blender":
            sentences += filter(None, [_FROM_BLENDER.get(world[1].lower())])
        steps.append(Operation(" ".join(sentences), change_axes(q, world, body)))
    return steps


def _describe(axes: str) -> str:
    letters = letters_of(axes)
    details = [letters] if letters != axes.upper() else []
    if is_left_handed(axes):
        details.append("left-handed")
    return f"{axes} ({', '.join(details)})" if details else axes


class Comparison(NamedTuple):
    turn: Quaternion  # about the world's axes, from the first to the second, the short way
    relations: dict[str, str]  # each as a key for programs, and a sentence

    @property
    def degrees(self) -> float:
        return degrees(self.turn.to_axis_angle()[1])


def compare(a: Quaternion, b: Quaternion) -> Comparison:
    """Looks for the usual reasons why two quaternions that should agree do not."""

    def alike(ours: ArrayLike, theirs: ArrayLike) -> bool:
        return bool(np.allclose(ours, theirs, rtol=0, atol=_SAME_NUMBER))

    def either_sign(ours: ArrayLike) -> bool:
        return alike(ours, b.xyzw) or alike(ours, -b.xyzw)

    relations = {}
    if alike(a.xyzw, b.xyzw):
        relations["same"] = "They are the same, to within rounding."
    elif alike(a.xyzw, -b.xyzw):
        relations["negated"] = "They are q and −q: one rotation, with the signs flipped."
    else:
        if either_sign(a.conjugate().xyzw):
            relations["inverse"] = "They are inverses: each undoes the other."
        if either_sign(a.wxyz) or either_sign(np.roll(a.xyzw, -1)):
            relations["reordered"] = "They are the same numbers in another order: xyzw and wxyz."
        elif not relations and any(map(either_sign, permutations(a.xyzw))):
            relations["reordered"] = "They are the same numbers in another order."
    return Comparison((b * a.conjugate()).aligned_with(Quaternion.identity()), relations)
