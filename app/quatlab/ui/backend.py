"""Draws imgui with moderngl. The adapter in moderngl-window predates imgui's growing font atlas."""

import ctypes
from collections.abc import Callable, Iterator
from typing import Any

import moderngl
import numpy as np
from imgui_bundle import imgui
from numpy.typing import NDArray

from quatlab.render.boxes import Box, overlap
from quatlab.render.buffers import refill
from quatlab.render.gl import Shader, Surface
from quatlab.scene.stage import Rect
from quatlab.ui.batches import Batch, changes


class ImguiBackend:
    def __init__(self, ctx: moderngl.Context) -> None:
        self._ctx = ctx
        self._shader = Shader(ctx, "imgui")
        self._vertices = ctx.buffer(reserve=4, dynamic=True)
        layout = [(self._vertices, "2f 2f 4f1", "position", "uv", "paint")]
        self._array = ctx.vertex_array(self._shader.program, layout)
        self._batches: list[Batch] = []
        self._textures: dict[int, moderngl.Texture] = {}
        imgui.get_io().backend_flags |= imgui.BackendFlags_.renderer_has_textures.value
        platform = imgui.get_platform_io()
        largest = ctx.info["GL_MAX_TEXTURE_SIZE"]
        platform.renderer_texture_max_width = platform.renderer_texture_max_height = largest

    def draw(self, surface: Surface, wipe: Callable[[list[Box]], list[Box]]) -> None:
        """`wipe` is told where something has changed, and returns where there is need to draw."""
        target, size, scale = surface
        for texture in imgui.get_platform_io().textures:
            self._serve(texture)
        before, now = self._batches, list(_batches(surface))
        if len(before) == len(now):  # an old one already knows its reach
            now = [old if old == new else new for old, new in zip(before, now, strict=True)]
        self._batches = now
        wiped = wipe(changes(before, now, surface.whole))
        self._ctx.enable_only(moderngl.BLEND)
        target.viewport = surface.whole
        self._shader.set(display_size=(size[0] / scale, size[1] / scale))
        for batch in now:
            if batch.reach:
                self._fill(target, batch, [overlap(part, batch.reach) for part in wiped])
        target.scissor = surface.whole

    def _fill(self, target: moderngl.Framebuffer, batch: Batch, boxes: list[Box | None]) -> None:
        if any(boxes):
            refill(self._vertices, memoryview(batch.triangles))
            self._textures[batch.texture].use()
        for box in filter(None, boxes):
            target.scissor = box
            self._array.render(moderngl.TRIANGLES, len(batch.triangles) // imgui.VERTEX_SIZE)

    def _serve(self, wanted: imgui.ImTextureData) -> None:
        status = imgui.ImTextureStatus
        if wanted.status == status.want_create:
            texture = self._ctx.texture((wanted.width, wanted.height), 4, wanted.get_pixels_array())
            texture.repeat_x = texture.repeat_y = False
            self._textures[texture.glo] = texture
            self._batches = []  # the same vertices may now show other letters
            wanted.set_tex_id(texture.glo)
            wanted.set_status(status.ok)
        elif wanted.status == status.want_updates:
            pixels = wanted.get_pixels_array().reshape(wanted.height, wanted.width, 4)
            part = wanted.update_rect
            patch = pixels[part.y : part.y + part.h, part.x : part.x + part.w].tobytes()
            self._textures[wanted.get_tex_id()].write(patch, (part.x, part.y, part.w, part.h))
            wanted.set_status(status.ok)
        elif wanted.status == status.want_destroy and wanted.unused_frames > 0:
            self._textures.pop(wanted.get_tex_id()).release()
            wanted.set_tex_id(0)
            wanted.set_status(status.destroyed)


def _batches(surface: Surface) -> Iterator[Batch]:
    for draw_list in imgui.get_draw_data().cmd_lists:
        if draw_list.idx_buffer.empty():
            continue
        vertices = _array(draw_list.vtx_buffer, f"V{imgui.VERTEX_SIZE}")
        corners = vertices.take(_array(draw_list.idx_buffer, f"u{imgui.INDEX_SIZE}"))
        for command in draw_list.cmd_buffer:
            if count := command.elem_count:
                clip, first = command.clip_rect, command.idx_offset
                box = surface.box(Rect(clip.x, clip.y, clip.z - clip.x, clip.w - clip.y))
                triangles = corners[first : first + count].tobytes()
                yield Batch(surface, box, command.get_tex_id(), triangles)


def _array(vector: Any, kind: str) -> NDArray[Any]:
    """A view of one of imgui's vectors, which is good until the next frame."""
    dtype = np.dtype(kind)
    block = ctypes.c_byte * (vector.size() * dtype.itemsize)
    return np.frombuffer(block.from_address(vector.data_address()), dtype)
