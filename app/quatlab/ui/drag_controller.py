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

_REACH = 15  # pixels within which even the smallest handle can be taken


class ViewDrag(NamedTuple):
    """A drag that began on no handle."""

    view: str
    right: float
    down: float


class _HeldHandle(NamedTuple):
    kind: Enum
    number: int
    place: int  # which of the handle's points
    offset: Array  # from the pointer to that point, so that it does not jump when taken


class DragController:
    """Tracks the handle that the mouse holds, from one frame to the next."""

    def __init__(self) -> None:
        self._held: _HeldHandle | None = None
        self._held_place: tuple[Rect, Rect] | None = None  # the tile's, and its picture's

    def steadied(self, button: str, tile: Rect, picture: Rect) -> Rect:
        """Keeps a picture still while it is dragged, even if its caption gains or loses a line."""
        active = imgui.internal.get_active_id()
        if not active:
            self._held_place = None
        if active != imgui.get_id(button):
            return picture
        if not self._held_place or self._held_place[0] != tile:
            self._held_place = tile, picture
        return self._held_place[1]

    def follow(
        self, view: View, screen_projection: ScreenProjection
    ) -> HandleDrag | ViewDrag | None:
        """Returns this frame's drag on the view, if any. Call it right after the view's button."""
        active = imgui.is_item_active()
        if not (active or imgui.is_item_hovered()) or not imgui.is_mouse_pos_valid():
            return None
        io, pressed = imgui.get_io(), imgui.is_item_activated()
        mouse, (right, down) = np.array([*io.mouse_pos]), (0.0, 0.0) if pressed else io.mouse_delta
        handles = {(h.kind, h.number): h for h in view.items if isinstance(h, Handle)}
        jumped = False
        if pressed or not active:
            self._held = _nearest(list(handles.values()), screen_projection, mouse)
            default = view.default_handle
            if self._held is None and default and (default, 0) in handles:
                self._held, jumped = _HeldHandle(default, 0, 0, np.zeros(2)), True
        if self._held is None:
            return ViewDrag(view.name, right, down) if active and (right or down) else None
        if (handle := handles.get((self._held.kind, self._held.number))) is None:
            return None
        _highlight(handle, screen_projection)
        if not (active and (right or down or jumped)):
            return None
        points = np.reshape(handle.points, (-1, 3))
        point = points[min(self._held.place, len(points) - 1)]
        aim, sight = screen_projection.unproject(mouse + self._held.offset, point)
        pivot = handle.pivot
        return HandleDrag(
            handle.kind, handle.number, point - pivot, aim - pivot, sight, right, down
        )


def _nearest(
    handles: list[Handle], screen_projection: ScreenProjection, mouse: Array
) -> _HeldHandle | None:
    """Of the handles in reach, the one whose point is nearest. The earlier one wins a tie."""
    found = []
    for handle in handles:
        pixels, scales = screen_projection.project(handle.points)
        misses = np.linalg.norm(pixels - mouse, axis=1)
        place = int(misses.argmin())
        if misses[place] <= max(handle.radius * scales[place], _REACH):
            hold = _HeldHandle(handle.kind, handle.number, place, pixels[place] - mouse)
            found.append((len(pixels) > 1, round(misses[place]), hold))
    return min(found, key=lambda entry: entry[:2])[2] if found else None


def _highlight(handle: Handle, screen_projection: ScreenProjection) -> None:
    imgui.set_mouse_cursor(imgui.MouseCursor_.hand)
    canvas, ink = imgui.get_window_draw_list(), theme.palette().text
    pixels, scales = screen_projection.project(handle.points)
    if len(pixels) > 1:
        width = max(2 * handle.radius * float(scales.mean()), 8)
        canvas.add_polyline([*map(tuple, pixels.tolist())], theme.packed(faded(ink, 0.4)), width, 0)
        return
    centre, radius = tuple(pixels[0].tolist()), max(handle.radius * float(scales[0]), _REACH + 3)
    canvas.add_circle_filled(centre, radius, theme.packed(faded(ink, 0.12)))
    canvas.add_circle(centre, radius, theme.packed(ink), 0, 2.5)
