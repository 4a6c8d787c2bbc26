"""Rectangles of real pixels."""

from collections.abc import Iterable, Iterator
from typing import Any

from numpy.typing import NDArray

Box = tuple[int, int, int, int]  # OpenGL's x, y, width, height, from the bottom left


def overlap(a: Box, b: Box) -> Box | None:
    (x, y, width, height), (left, bottom, across, up) = a, b
    right, top = min(x + width, left + across), min(y + height, bottom + up)
    left, bottom = max(x, left), max(y, bottom)
    return (left, bottom, right - left, top - bottom) if left < right and bottom < top else None


def overlaps(boxes: Iterable[Box], other: Box) -> list[Box]:
    """The parts of some boxes that lie inside another."""
    left, bottom, across, up = other
    near = [b for b in boxes if -b[2] < b[0] - left < across and -b[3] < b[1] - bottom < up]
    return [part for box in near if (part := overlap(box, other))]


def bounding_union(*boxes: Box | None) -> Box | None:
    """The smallest box that holds all the boxes, or None if there are none."""
    whole = None
    for box in filter(None, boxes):
        if whole:
            (x, y, width, height), (left, bottom, across, up) = whole, box
            right, top = max(x + width, left + across), max(y + height, bottom + up)
            left, bottom = min(x, left), min(y, bottom)
            whole = left, bottom, right - left, top - bottom
        else:
            whole = box
    return whole


def min_and_max(numbers: NDArray[Any]) -> tuple[float, float]:
    """The smallest and largest number. NumPy's `min` and `max` are slower for small arrays."""
    return numbers.item(numbers.argmin()), numbers.item(numbers.argmax())


def grown(box: Box, margin: int) -> Box:
    x, y, width, height = box
    return x - margin, y - margin, width + 2 * margin, height + 2 * margin


def outside(box: Box, hole: Box) -> Iterator[Box]:
    """The parts of a box outside a hole: below it, above it, and to each side."""
    if not (shared := overlap(box, hole)):
        yield box
        return
    (x, y, width, height), (left, bottom, across, up) = box, shared
    for part in (
        (x, y, width, bottom - y),
        (x, bottom + up, width, y + height - bottom - up),
        (x, bottom, left - x, up),
        (left + across, bottom, x + width - left - across, up),
    ):
        if part[2] and part[3]:
            yield part
