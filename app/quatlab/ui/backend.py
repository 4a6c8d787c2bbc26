"""Draws imgui with moderngl. The adapter in moderngl-window predates imgui's growing font atlas."""

import ctypes
from collections.abc import Iterator
from typing import Any, NamedTuple

import moderngl
import numpy as np
from imgui_bundle import imgui

from quatlab.render.buffers import refill
from quatlab.render.canvas import Canvas
from quatlab.render.gl import Shader, Surface
from quatlab.render.pixel_boxes import Box, overlaps
from quatlab.scene.elements import Rect
from quatlab.ui.draw_batches import Batch, changes

_VERTEX, _INDEX = np.dtype(f"V{imgui.VERTEX_SIZE}"), np.dtype(f"u{imgui.INDEX_SIZE}")


class _DrawList(NamedTuple):
    """A copy of what imgui has drawn in one of its windows."""

    surface: Surface
    vertices: bytes
    indices: bytes
    commands: list[Any]  # each one's clip, texture, first index and count


class ImguiBackend:
    def __init__(self, ctx: moderngl.Context) -> None:
        self._ctx = ctx
        self._shader = Shader(ctx, "imgui")
        self._vertices = ctx.buffer(reserve=4, dynamic=True)
        layout = [(self._vertices, "2f 2f 4f1", "position", "uv", "paint")]
        self._array = ctx.vertex_array(self._shader.program, layout)
        self._batches: list[Batch] = []
        self._windows: list[tuple[_DrawList, list[Batch]]] = []
        self._textures: dict[int, moderngl.Texture] = {}
        imgui.get_io().backend_flags |= imgui.BackendFlags_.renderer_has_textures.value
        platform = imgui.get_platform_io()
        largest = ctx.info["GL_MAX_TEXTURE_SIZE"]
        platform.renderer_texture_max_width = platform.renderer_texture_max_height = largest

    def draw(self, surface: Surface, canvas: Canvas) -> None:
        """Draws imgui's frame over the canvas's 3D views."""
        target, size, scale = surface
        for texture in imgui.get_platform_io().textures:
            self._update_texture(texture)
        plan = self._changed_batches if canvas.compares_frames else self._all_batches
        to_draw = plan(surface, canvas)
        self._ctx.enable_only(moderngl.BLEND)
        target.viewport = surface.whole
        self._shader.set(display_size=(size[0] / scale, size[1] / scale))
        for batch, boxes in to_draw:
            if boxes:
                self._draw_batch(target, batch, boxes)
        target.scissor = surface.whole

    def _all_batches(self, surface: Surface, canvas: Canvas) -> list[tuple[Batch, list[Box]]]:
        """Every batch, with its clip box. Nothing is compared, or cached for the next frame."""
        self._batches, self._windows = [], []
        cleared = canvas.clear_changed([])
        batches = (batch for contents in _draw_lists(surface) for batch in _batches(contents))
        return [(batch, overlaps(cleared, batch.clip)) for batch in batches]

    def _changed_batches(self, surface: Surface, canvas: Canvas) -> list[tuple[Batch, list[Box]]]:
        """Clears what has changed, and returns each batch with the boxes to redraw it in."""
        before, now = self._batches, self._current_batches(surface)
        if len(before) == len(now):  # an old batch has its bounds cached
            now = [old if old == new else new for old, new in zip(before, now, strict=True)]
        self._batches = now
        cleared = canvas.clear_changed(changes(before, now, surface.whole))
        return [(batch, overlaps(cleared, batch.bounds)) for batch in now if batch.bounds]

    def _current_batches(self, surface: Surface) -> list[Batch]:
        """This frame's batches, reusing those of each imgui window that has not changed."""
        before, self._windows = iter(self._windows), []
        for contents in _draw_lists(surface):
            old, batches = next(before, (None, []))
            self._windows.append((contents, batches if contents == old else _batches(contents)))
        return [batch for _, batches in self._windows for batch in batches]

    def _draw_batch(self, target: moderngl.Framebuffer, batch: Batch, boxes: list[Box]) -> None:
        refill(self._vertices, memoryview(batch.triangles))
        self._textures[batch.texture].use()
        for box in boxes:
            target.scissor = box
            self._array.render(moderngl.TRIANGLES, len(batch.triangles) // imgui.VERTEX_SIZE)

    def _update_texture(self, data: imgui.ImTextureData) -> None:
        status = imgui.ImTextureStatus
        if data.status == status.want_create:
            texture = self._ctx.texture((data.width, data.height), 4, data.get_pixels_array())
            texture.repeat_x = texture.repeat_y = False
            self._textures[texture.glo] = texture
            self._batches = []  # the same vertices may now show other letters
            data.set_tex_id(texture.glo)
            data.set_status(status.ok)
        elif data.status == status.want_updates:
            pixels = data.get_pixels_array().reshape(data.height, data.width, 4)
            part = data.update_rect
            patch = pixels[part.y : part.y + part.h, part.x : part.x + part.w].tobytes()
            self._textures[data.get_tex_id()].write(patch, (part.x, part.y, part.w, part.h))
            data.set_status(status.ok)
        elif data.status == status.want_destroy and data.unused_frames > 0:
            self._textures.pop(data.get_tex_id()).release()
            data.set_tex_id(0)
            data.set_status(status.destroyed)


def _draw_lists(surface: Surface) -> Iterator[_DrawList]:
    for draw_list in imgui.get_draw_data().cmd_lists:
        if not draw_list.idx_buffer.empty():
            yield _copy_draw_list(draw_list, surface)


def _copy_draw_list(draw_list: imgui.ImDrawList, surface: Surface) -> _DrawList:
    vertices, indices = draw_list.vtx_buffer, draw_list.idx_buffer
    commands = []
    for command in draw_list.cmd_buffer:
        if count := command.elem_count:
            clip = command.clip_rect
            sides = clip.x, clip.y, clip.z, clip.w
            commands.append((sides, command.get_tex_id(), command.idx_offset, count))
    return _DrawList(
        surface,
        ctypes.string_at(vertices.data_address(), vertices.size() * imgui.VERTEX_SIZE),
        ctypes.string_at(indices.data_address(), indices.size() * imgui.INDEX_SIZE),
        commands,
    )


def _batches(contents: _DrawList) -> list[Batch]:
    surface, vertices, indices, commands = contents
    corners = np.frombuffer(vertices, _VERTEX).take(np.frombuffer(indices, _INDEX))
    return [
        Batch(
            surface,
            surface.box(Rect(left, top, right - left, bottom - top)),
            texture,
            corners[first : first + count].tobytes(),
        )
        for (left, top, right, bottom), texture, first, count in commands
    ]
