"""Rectangles of real pixels."""

from collections.abc import Iterator

Box = tuple[int, int, int, int]  # OpenGL's x, y, width, height, from the bottom left


def overlap(a: Box, b: Box) -> Box | None:
    (x, y, width, height), (left, bottom, across, up) = a, b
    if not (-width < x - left < across and -height < y - bottom < up):
        return None
    right, top = min(x + width, left + across), min(y + height, bottom + up)
    left, bottom = max(x, left), max(y, bottom)
    return (left, bottom, right - left, top - bottom) if left < right and bottom < top else None


def hull(*boxes: Box | None) -> Box | None:
    """The least box that holds them all."""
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


def grown(box: Box, margin: int) -> Box:
    x, y, width, height = box
    return x - margin, y - margin, width + 2 * margin, height + 2 * margin


def outside(box: Box, hole: Box) -> Iterator[Box]:
    """What is left of a box: below the hole, above it, and to each side."""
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
