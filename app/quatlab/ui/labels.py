"""Puts a view's labels beside their points.

The rule: a label stays inside the view, and never lies on a solid or on another label. It keeps
off bold lines too, unless no place in reach is free of them. One that has had to go far from its
point is joined to it by a leader line, and one with no place at all is left out.
"""

from math import atan2, hypot, inf
from typing import NamedTuple

import numpy as np
from imgui_bundle import imgui

from quatlab.rotation.arrays import Array
from quatlab.scene.elements import Label, Rect, View
from quatlab.scene.palette import faded
from quatlab.scene.text import Span, parts_of
from quatlab.ui import text_layout, theme
from quatlab.ui.label_obstacles import Obstacles
from quatlab.ui.projection import ScreenProjection

_PADDING = (4, 1)  # pixels round the words
_FIRST_TRIES = 10  # most labels find a free place among these, so the rest are tried only at need
_MIN_LEADER_DISTANCE = 34  # pixels; a label further than this from what it names gets a line
_GAPS, _ANGLES = (
    grid.ravel()
    for grid in np.meshgrid(
        (7, 14, 22, 32, 46, 64, 88, 120),
        np.radians([0, 20, -20, 45, -45, 70, -70, 95, -95, 135, -135, 180]),
    )
)
# The places to try, best first: a quarter turn round the point is as bad as 25 pixels further off.
_BEST_FIRST = np.argsort(_GAPS + 16 * np.abs(_ANGLES), kind="stable")
_GAPS, _ANGLES = _GAPS[_BEST_FIRST], _ANGLES[_BEST_FIRST]


class LabelRequest(NamedTuple):
    x: float
    y: float
    direction: float  # the one that it should lie in, if there is room
    radius: float  # of what it names
    width: float
    height: float


class PlacedLabel(NamedTuple):
    box: Rect
    words: text_layout.LaidOut
    label: Label
    leader: tuple[tuple[float, float], tuple[float, float]] | None


def draw_labels(
    view: View, screen_projection: ScreenProjection, sizes: tuple[float, float]
) -> None:
    draw_list, palette = imgui.get_window_draw_list(), theme.palette()
    backing = theme.packed(faded(palette.background, 0.6))
    for box, words, label, leader in place_labels(view, screen_projection, sizes):
        if leader:
            first = parts_of(label.text)[0]
            colour = (isinstance(first, Span) and first.colour) or palette.text
            draw_list.add_line(*leader, theme.packed(faded(colour, 0.7)), 1.2)
        draw_list.add_rect_filled((box.x, box.y), (box.right, box.bottom), backing, 5)
        words.draw(box.x + _PADDING[0], box.y + _PADDING[1])


def place_labels(
    view: View, screen_projection: ScreenProjection, sizes: tuple[float, float]
) -> list[PlacedLabel]:
    """Finds a place for each label that can have one: large labels first, then in order.

    `sizes` are those of an ordinary label and of a large one.
    """
    if not (wanted := _requests(view, screen_projection, sizes)):
        return []
    requests, obstacles = (
        np.array([request for request, *_ in wanted]),
        Obstacles(view, screen_projection),
    )
    nearby = _candidates(requests, _FIRST_TRIES, screen_projection.area, obstacles)
    placed: list[PlacedLabel] = []
    for index, (request, words, label) in enumerate(wanted):
        taken = [other.box for other in placed]
        box, cost = _cheapest(request, nearby[index][: 1 if label.pinned else None], taken)
        if cost and not label.pinned:
            (anywhere,) = _candidates(
                requests[[index]], len(_GAPS), screen_projection.area, obstacles
            )
            box, cost = _cheapest(request, anywhere, taken)
        if box:
            placed.append(PlacedLabel(box, words, label, _leader(request, box)))
    return placed


def _cheapest(
    request: LabelRequest, places: list[list[float]], taken: list[Rect]
) -> tuple[Rect | None, float]:
    """The first of the cheapest places that is clear of other labels, and its cost."""
    best, least = None, inf
    for left, top, cost in places:
        if cost < least:
            box = Rect(left, top, request.width, request.height)
            if not any(map(box.overlaps, taken)):
                best, least = box, cost
    return best, least


def _requests(
    view: View, screen_projection: ScreenProjection, sizes: tuple[float, float]
) -> list[tuple[LabelRequest, text_layout.LaidOut, Label]]:
    """A request for each label whose point is in sight, and whose text fits the view."""
    labels = [item for item in view.items if isinstance(item, Label)]
    if not labels:
        return []
    labels.sort(key=lambda label: not label.large)
    area = screen_projection.area
    near_enough = area.inset(-0.05 * area.width, -0.05 * area.height)
    ends = [point for label in labels for point in (label.point, label.away_from)]
    pixels, scales = (part.tolist() for part in screen_projection.project(ends))
    wanted = []
    for label, (x, y), (from_x, from_y), scale in zip(
        labels, pixels[::2], pixels[1::2], scales[::2], strict=True
    ):
        words = text_layout.lay_out(label.text, sizes[label.large], area.width - 2 * _PADDING[0])
        size = words.width + 2 * _PADDING[0], words.height + 2 * _PADDING[1]
        if scale and near_enough.overlaps(Rect(x, y, 0, 0)) and size[1] <= area.height:
            direction = atan2(y - from_y, x - from_x)
            wanted.append(
                (LabelRequest(x, y, direction, label.radius * scale, *size), words, label)
            )
    return wanted


def _candidates(
    requests: Array, count: int, area: Rect, obstacles: Obstacles
) -> list[list[list[float]]]:
    """For each request, the left, the top and the cost of its best `count` places."""
    angles = requests[:, 2:3] + _ANGLES[:count]
    directions = np.stack([np.cos(angles), np.sin(angles)], axis=-1)
    halves = requests[:, np.newaxis, 4:].repeat(count, axis=1) / 2
    distances = (requests[:, 3:4] + _GAPS[:count])[..., np.newaxis]
    to_edge = halves / np.abs(directions).max(axis=-1, keepdims=True)
    centres = requests[:, np.newaxis, :2] + directions * (distances + to_edge)
    centres = np.minimum(centres, np.array([area.right, area.bottom]) - halves)
    centres = np.maximum(centres, np.array([area.x, area.y]) + halves)
    costs = obstacles.cost(centres.reshape(-1, 2), halves.reshape(-1, 2)).reshape(-1, count, 1)
    return np.concatenate([centres - halves, costs], axis=-1).tolist()


def _leader(
    request: LabelRequest, box: Rect
) -> tuple[tuple[float, float], tuple[float, float]] | None:
    x, y = min(max(request.x, box.x), box.right), min(max(request.y, box.y), box.bottom)
    distance = hypot(x - request.x, y - request.y)
    if distance - request.radius < _MIN_LEADER_DISTANCE:
        return None
    fraction = (request.radius + 4) / distance
    return (request.x + (x - request.x) * fraction, request.y + (y - request.y) * fraction), (x, y)
