"""Puts a view's labels beside their points, inside the view and clear of every label and point."""

from collections.abc import Iterator
from functools import lru_cache
from math import atan2, cos, pi, sin
from typing import NamedTuple

import numpy as np
from imgui_bundle import imgui

from quatlab.scene.palette import faded
from quatlab.scene.stage import Label, Rect, View
from quatlab.scene.transforms import transformed
from quatlab.ui import theme, typeset

_SWINGS = [step * pi / 4 for step in (0, 1, -1, 2, -2, 3, -3, 4)]
_GAPS = (7, 20, 38, 60)


class _Wish(NamedTuple):
    x: float
    y: float
    away: float  # the direction that it would like to lie in
    width: float
    height: float


def draw_labels(view: View, area: Rect) -> None:
    canvas, backing = imgui.get_window_draw_list(), theme.packed(faded(theme.palette().stage, 0.8))
    for box, setting in arrange(view, area):
        canvas.add_rect_filled((box.x, box.y), (box.right, box.bottom), backing, 4)
        setting.draw(box.x + 4, box.y + 1)


def arrange(view: View, area: Rect) -> list[tuple[Rect, typeset.Setting]]:
    """Earlier labels get the better places. One with no free place, or out of view, is left out."""
    labels = [item for item in view.items if isinstance(item, Label)]
    if not labels:
        return []
    to_clip = view.camera.lens.projection(area.width / area.height) @ view.camera.view
    points = np.ones((len(labels), 2, 4))
    points[..., :3] = [(label.point, label.away_from) for label in labels]
    size = theme.BODY if min(area.width, area.height) > 200 else theme.SMALL
    settings, wishes = [], []
    for label, (point, origin) in zip(labels, (points @ to_clip.T).tolist(), strict=True):
        if max(abs(point[0]), abs(point[1])) < 1.1 * point[3]:
            (x, y), (x0, y0) = _pixel(point, area), _pixel(origin, area)
            settings.append(text := typeset.fit_line(label.text, size, area.width - 8))
            wishes.append(_Wish(x, y, atan2(y - y0, x - x0), text.width + 8, text.height + 2))
    spared = [point for label in labels for point in label.spares]
    clips = transformed(to_clip, spared).tolist() if spared else []
    boxes = _grant(tuple(wishes), tuple(_pixel(clip, area) for clip in clips), area)
    return [(box, setting) for box, setting in zip(boxes, settings, strict=True) if box]


def _pixel(clip: list[float], area: Rect) -> tuple[float, float]:
    x, y, w = clip[0], clip[1], max(clip[3], 1e-9)
    return area.x + (1 + x / w) / 2 * area.width, area.y + (1 - y / w) / 2 * area.height


@lru_cache(maxsize=32)
def _grant(
    wishes: tuple[_Wish, ...], spared: tuple[tuple[float, float], ...], area: Rect
) -> list[Rect | None]:
    taken = [Rect(x - 4, y - 4, 8, 8) for x, y, *_ in (*wishes, *spared)]
    boxes = []
    for wish in wishes:
        free = (box for box in _places(wish, area) if not any(map(box.overlaps, taken)))
        boxes.append(box := next(free, None))
        taken += [box] if box else []
    return boxes


def _places(wish: _Wish, area: Rect) -> Iterator[Rect]:
    x, y, away, width, height = wish
    for gap in _GAPS:
        for swing in _SWINGS:
            dx, dy = cos(away + swing), sin(away + swing)
            edge = max(abs(dx), abs(dy))
            left = x + dx * gap + (dx / edge - 1) * width / 2
            top = y + dy * gap + (dy / edge - 1) * height / 2
            left = max(min(left, area.right - width), area.x)
            yield Rect(left, max(min(top, area.bottom - height), area.y), width, height)
