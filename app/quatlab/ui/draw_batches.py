"""imgui's triangles, and where on screen they differ from the last frame's."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil, floor

import numpy as np
from imgui_bundle import imgui
from numpy.typing import NDArray

from quatlab.render.gl import Surface
from quatlab.render.pixel_boxes import Box, min_and_max, overlap

_FLOATS = imgui.VERTEX_SIZE // 4  # x, y, u, v, and a colour that takes the room of one
_TRIANGLE = 3 * imgui.VERTEX_SIZE  # bytes


@dataclass(frozen=True)
class Batch:
    """Triangles that are drawn with one call."""

    surface: Surface
    clip: Box
    texture: int
    triangles: bytes

    @cached_property
    def bounds(self) -> Box | None:
        return self.bounding_box(self.triangles)

    def bounding_box(self, triangles: bytes) -> Box | None:
        """The bounding box of these triangles, in real pixels, cut to the clip box."""
        numbers = np.frombuffer(triangles, np.float32)
        (left, right), (top, bottom) = (min_and_max(numbers[i::_FLOATS]) for i in (0, 1))
        scale = self.surface.scale
        left, right = floor(left * scale), ceil(right * scale)
        top, bottom = floor(top * scale), ceil(bottom * scale)
        return overlap(self.clip, (left, self.surface.size[1] - bottom, right - left, bottom - top))


def changes(before: Sequence[Batch], now: Sequence[Batch], whole: Box) -> list[Box]:
    """The dirty boxes: outside them, the two frames' pixels are the same."""
    if len(before) != len(now):
        return [whole]
    boxes = []
    for old, new in zip(before, now, strict=True):
        if old is new:
            continue
        if (old.clip, old.texture) != (new.clip, new.texture):
            boxes += [old.bounds, new.bounds]
        elif old.triangles != new.triangles:
            boxes.append(new.bounding_box(_differing(old.triangles, new.triangles)))
    return [box for box in boxes if box]


def _differing(old: bytes, new: bytes) -> bytes:
    """The triangles of both, without those that they both begin with or both end with."""
    a, b = np.frombuffer(old, np.uint8), np.frombuffer(new, np.uint8)
    shared = min(len(a), len(b))
    head = _matching_bytes(a[:shared], b[:shared])
    tail = _matching_bytes(a[len(a) - shared + head :], b[len(b) - shared + head :], from_end=True)
    return old[head : len(old) - tail] + new[head : len(new) - tail]


def _matching_bytes(a: NDArray[np.uint8], b: NDArray[np.uint8], from_end: bool = False) -> int:
    """How many bytes, in whole triangles, come before the first difference."""
    differs = (a != b).tobytes()
    if (index := differs.rfind(1) if from_end else differs.find(1)) < 0:
        return len(a)
    return (len(a) - 1 - index if from_end else index) // _TRIANGLE * _TRIANGLE
