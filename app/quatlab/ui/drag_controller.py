"""The mouse on a view: highlights the handle under it, and reports drags."""

from enum import Enum
from typing import NamedTuple

import numpy as np
from imgui_bundle import imgui

from quatlab.rotation.arrays import Array
from quatlab.scene.elements import Rect, View
from quatlab.scene.handles import Handle, HandleDrag
from quatlab.scene.palette import faded
from quatlab.ui import theme
from quatlab.ui.projection import ScreenProjection

_PICK_RADIUS = 15  # pixels within which even the smallest handle can be picked


class ViewDrag(NamedTuple):
    """A drag that began on no handle."""

    view: str
    right: float
    down: float


class _HeldHandle(NamedTuple):
    kind: Enum
    number: int
    point_index: int  # which of the handle's points
    offset: Array  # from the pointer to that point, so that it does not jump when picked


class DragController:
    """Tracks the handle that the mouse holds, from one frame to the next."""

    def __init__(self) -> None:
        self._held: _HeldHandle | None = None
        self._frozen_rects: tuple[Rect, Rect] | None = None  # the tile's, and its picture's

    def frozen_while_dragged(self, button: str, tile: Rect, picture: Rect) -> Rect:
        """Keeps a picture still while it is dragged, even if its caption gains or loses a line."""
        active = imgui.internal.get_active_id()
        if not active:
            self._frozen_rects = None
        if active != imgui.get_id(button):
            return picture
        if not self._frozen_rects or self._frozen_rects[0] != tile:
            self._frozen_rects = tile, picture
        return self._frozen_rects[1]

    def follow(self, view: View, projection: ScreenProjection) -> HandleDrag | ViewDrag | None:
        """Returns this frame's drag on the view, if any. Call it right after the view's button."""
        active = imgui.is_item_active()
        if not (active or imgui.is_item_hovered()) or not imgui.is_mouse_pos_valid():
            return None
        io, pressed = imgui.get_io(), imgui.is_item_activated()
        mouse, (right, down) = np.array([*io.mouse_pos]), (0.0, 0.0) if pressed else io.mouse_delta
        handles = {(h.kind, h.number): h for h in view.items if isinstance(h, Handle)}
        jumped = False
        if pressed or not active:
            self._held = _pick(list(handles.values()), projection, mouse)
            default = view.default_handle
            if self._held is None and default and (default, 0) in handles:
                self._held, jumped = _HeldHandle(default, 0, 0, np.zeros(2)), True
        if self._held is None:
            return ViewDrag(view.name, right, down) if active and (right or down) else None
        if (handle := handles.get((self._held.kind, self._held.number))) is None:
            return None
        _highlight(handle, projection)
        if not (active and (right or down or jumped)):
            return None
        points = np.reshape(handle.points, (-1, 3))
        point = points[min(self._held.point_index, len(points) - 1)]
        aim, sight = projection.unproject(mouse + self._held.offset, point)
        point, aim = point - handle.pivot, aim - handle.pivot
        return HandleDrag(handle.kind, handle.number, point, aim, sight, right, down)


def _pick(handles: list[Handle], projection: ScreenProjection, mouse: Array) -> _HeldHandle | None:
    """The nearest handle in range. A ball beats a line, and the earlier one wins a tie."""
    found = []
    for handle in handles:
        pixels, scales = projection.project(handle.points)
        distances = np.linalg.norm(pixels - mouse, axis=1)
        index = int(distances.argmin())
        if distances[index] <= max(handle.radius * scales[index], _PICK_RADIUS):
            held = _HeldHandle(handle.kind, handle.number, index, pixels[index] - mouse)
            found.append((len(pixels) > 1, round(distances[index]), held))
    return min(found, key=lambda entry: entry[:2])[2] if found else None


def _highlight(handle: Handle, projection: ScreenProjection) -> None:
    imgui.set_mouse_cursor(imgui.MouseCursor_.hand)
    canvas, colour = imgui.get_window_draw_list(), theme.palette().text
    pixels, scales = projection.project(handle.points)
    if len(pixels) > 1:
        width = max(2 * handle.radius * float(scales.mean()), 8)
        packed = theme.packed(faded(colour, 0.4))
        canvas.add_polyline([*map(tuple, pixels.tolist())], packed, width, 0)
        return
    centre = tuple(pixels[0].tolist())
    radius = max(handle.radius * float(scales[0]), _PICK_RADIUS + 3)
    canvas.add_circle_filled(centre, radius, theme.packed(faded(colour, 0.12)))
    canvas.add_circle(centre, radius, theme.packed(colour), 0, 2.5)
