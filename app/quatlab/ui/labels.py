"""Puts a view's labels beside their points, inside the view and clear of every label and point."""

from collections.abc import Iterator
from math import atan2, cos, pi, sin

import numpy as np
from imgui_bundle import imgui

from quatlab.scene.palette import faded
from quatlab.scene.stage import Label, Rect, View
from quatlab.scene.transforms import transformed
from quatlab.ui import theme, typeset

_SWINGS = [step * pi / 4 for step in (0, 1, -1, 2, -2, 3, -3, 4)]
_GAPS = (7, 20, 38)


def draw_labels(view: View, area: Rect) -> None:
    canvas, backing = imgui.get_window_draw_list(), theme.packed(faded(theme.palette().stage, 0.8))
    for box, setting in arrange(view, area):
        canvas.add_rect_filled((box.x, box.y), (box.right, box.bottom), backing, 4)
        setting.draw_centred(box)


def arrange(view: View, area: Rect) -> list[tuple[Rect, typeset.Setting]]:
    """Earlier labels get the better places. One with no free place, or out of view, is left out."""
    labels = [item for item in view.items if isinstance(item, Label)]
    if not labels:
        return []
    to_clip = view.camera.lens.projection(area.width / area.height) @ view.camera.view
    clip = transformed(to_clip, np.array([(label.point, label.away_from) for label in labels]))
    ndc = clip[..., :2] / np.maximum(clip[..., 3:], 1e-9)
    pixels = (area.x, area.y) + (ndc * (1, -1) + 1) / 2 * (area.width, area.height)
    seen = (np.abs(ndc[:, 0]).max(axis=1) <= 1.1) & (clip[:, 0, 3] > 0)
    size = theme.BODY if min(area.width, area.height) > 200 else theme.SMALL

    points = [Rect(x - 4, y - 4, 8, 8) for x, y in pixels[seen, 0].tolist()]
    placed: list[tuple[Rect, typeset.Setting]] = []
    for label, ((x, y), (x0, y0)), shown in zip(labels, pixels.tolist(), seen, strict=True):
        if shown:
            setting = typeset.fit_line(label.text, size, area.width - 8)
            taken = [box for box, _ in placed] + points
            for box in _places(x, y, atan2(y - y0, x - x0), setting, area):
                if not any(map(box.overlaps, taken)):
                    placed.append((box, setting))
                    break
    return placed


def _places(x: float, y: float, away: float, text: typeset.Setting, area: Rect) -> Iterator[Rect]:
    width, height = text.width + 8, text.height + 2
    for gap in _GAPS:
        for swing in _SWINGS:
            dx, dy = cos(away + swing), sin(away + swing)
            edge = max(abs(dx), abs(dy))
            left = x + dx * gap + (dx / edge - 1) * width / 2
            top = y + dy * gap + (dy / edge - 1) * height / 2
            left = max(min(left, area.right - width), area.x)
            yield Rect(left, max(min(top, area.bottom - height), area.y), width, height)
