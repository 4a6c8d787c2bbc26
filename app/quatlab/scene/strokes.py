"""Lines, arrows and dots. Points are in space; widths are in pixels."""

from dataclasses import dataclass
from enum import IntEnum
from math import dist

import numpy as np

from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.geometry import evenly
from quatlab.scene.palette import Colour


class Shape(IntEnum):  # shaders/stroke.vert knows these numbers, and those of Depth
    ROUND = 0
    BUTT = 1  # for translucent curves, whose pieces must not overlap
    CONE = 2
    HEAD = 3  # an arrowhead that faces the viewer, and so never shrinks to a blob


class Depth(IntEnum):
    SOLID = 0  # hidden by whatever is in front
    ON_TOP = 1
    GLOBE = 2  # also fainter on the far side of the origin, so that a sphere reads as one


@dataclass(frozen=True, eq=False)
class Strokes:
    """Line segments, one to a row: start (3), end (3), colour (4), width, shape and depth."""

    rows: Array

    def __add__(self, other: "Strokes") -> "Strokes":
        return Strokes(np.concatenate([self.rows, other.rows]))


NO_STROKES = Strokes(np.empty((0, 13)))
ALPHA, WIDTH, SHAPE = 9, 10, 11  # columns


def segments(
    starts: Numbers,
    ends: Numbers,
    colour: Numbers,
    width: Numbers = 2,
    depth: Depth = Depth.SOLID,
    shape: Shape = Shape.ROUND,
) -> Strokes:
    ends = np.asarray(ends, float).reshape(-1, 3)
    rows = np.empty((len(ends), 13))
    rows[:, 0:3], rows[:, 3:6] = starts, ends
    if isinstance(colour, tuple) and isinstance(width, float | int):
        rows[:, 6:] = *colour, width, int(shape), int(depth)
    else:  # one for each piece
        rows[:, 6:10], rows[:, 10], rows[:, 11:] = colour, width, (int(shape), int(depth))
    return Strokes(rows)


def dots(points: Numbers, colour: Colour, size: float = 9, depth: Depth = Depth.SOLID) -> Strokes:
    return segments(points, points, colour, size, depth)


def curve(points: Array, colour: Colour, width: float = 2, depth: Depth = Depth.SOLID) -> Strokes:
    shape = Shape.ROUND if colour[3] == 1 else Shape.BUTT
    return segments(points[:-1], points[1:], colour, width, depth, shape)


def fading(
    points: Array, colour: Colour, width: float, faintest: float, depth: Depth = Depth.SOLID
) -> Strokes:
    """A curve whose opacity grows from `faintest` times the colour's, at its start, to full."""
    strokes = segments(points[:-1], points[1:], colour, width, depth, Shape.BUTT)
    strokes.rows[:, ALPHA] *= evenly(faintest, 1, len(points))[1:]
    return strokes


def dashed(
    points: Numbers,
    colour: Colour,
    width: float = 2,
    depth: Depth = Depth.SOLID,
    dash: float = 0.1,
) -> Strokes:
    points = np.asarray(points, float)
    along = _distances(points)
    count = min(int(along[-1] / dash / 2) + 1, 400)
    marks = _points_at(evenly(0, along[-1], 2 * count), points, along)
    return segments(marks[0::2], marks[1::2], colour, width, depth)


def arrow(
    start: Numbers,
    tip: Numbers,
    colour: Colour,
    width: float = 3,
    depth: Depth = Depth.SOLID,
    head: float = 0.2,
) -> Strokes:
    tail, point = np.asarray(start).tolist(), np.asarray(tip).tolist()
    fraction = head / max(dist(tail, point), 2 * head)
    neck = [to - (to - at) * fraction for at, to in zip(tail, point, strict=True)]
    shaft = [*tail, *neck, *colour, width, int(Shape.ROUND), int(depth)]
    cone = [*neck, *point, *colour, width, int(Shape.CONE), int(depth)]
    return Strokes(np.array([shaft, cone], float))


def curved_arrow(
    points: Array, colour: Colour, width: float = 3, depth: Depth = Depth.SOLID, head: float = 0.2
) -> Strokes:
    along = _distances(points)
    neck_at = max(along[-1] - head, 0.0)
    shaft = points[: along.searchsorted(neck_at)]
    neck = _points_at([neck_at], points, along)
    strokes = curve(np.concatenate([shaft, neck, points[-1:]]), colour, width, depth)
    strokes.rows[-1, SHAPE] = Shape.HEAD.value
    return strokes


def trimmed(points: Array, start: float, end: float) -> Array:
    """A curve with these lengths taken off its ends, but never more than a third off either."""
    along = _distances(points)
    first, last = min(start, along[-1] / 3), along[-1] - min(end, along[-1] / 3)
    return _points_at([first, *along[(first < along) & (along < last)], last], points, along)


def _distances(points: Array) -> Array:
    steps, along = points[1:] - points[:-1], np.zeros(len(points))
    np.sqrt(np.vecdot(steps, steps)).cumsum(out=along[1:])
    return along


def _points_at(distances: Numbers, points: Array, along: Array) -> Array:
    wanted = np.asarray(distances)
    return np.array([np.interp(wanted, along, column) for column in points.T]).T
