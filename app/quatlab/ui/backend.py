"""Draws imgui with moderngl. The adapter in moderngl-window predates imgui's growing font atlas."""

import ctypes
from typing import Any

import moderngl
from imgui_bundle import imgui

from quatlab.render.buffers import refill
from quatlab.render.gl import Shader, Surface
from quatlab.scene.stage import Rect


class ImguiBackend:
    def __init__(self, ctx: moderngl.Context) -> None:
        self._ctx = ctx
        self._shader = Shader(ctx, "imgui")
        self._vertices = ctx.buffer(reserve=4, dynamic=True)
        self._indices = ctx.buffer(reserve=4, dynamic=True)
        layout = [(self._vertices, "2f 2f 4f1", "position", "uv", "paint")]
        self._array = ctx.vertex_array(
            self._shader.program, layout, self._indices, imgui.INDEX_SIZE
        )
        self._textures: dict[int, moderngl.Texture] = {}
        imgui.get_io().backend_flags |= imgui.BackendFlags_.renderer_has_textures.value
        platform = imgui.get_platform_io()
        largest = ctx.info["GL_MAX_TEXTURE_SIZE"]
        platform.renderer_texture_max_width = platform.renderer_texture_max_height = largest

    def draw(self, surface: Surface) -> None:
        target, size, scale = surface
        for texture in imgui.get_platform_io().textures:
            self._serve(texture)
        self._ctx.enable_only(moderngl.BLEND)
        target.viewport = (0, 0, *size)
        self._shader.set(display_size=(size[0] / scale, size[1] / scale))
        for draw_list in imgui.get_draw_data().cmd_lists:
            if draw_list.idx_buffer.empty():
                continue
            refill(self._vertices, _memory(draw_list.vtx_buffer, imgui.VERTEX_SIZE))
            refill(self._indices, _memory(draw_list.idx_buffer, imgui.INDEX_SIZE))
            for command in draw_list.cmd_buffer:
                clip = command.clip_rect
                box = surface.box(Rect(clip.x, clip.y, clip.z - clip.x, clip.w - clip.y))
                if command.elem_count and box[2] and box[3]:
                    target.scissor = box
                    self._textures[command.get_tex_id()].use()
                    self._array.render(moderngl.TRIANGLES, command.elem_count, command.idx_offset)
        target.scissor = (0, 0, *size)

    def _serve(self, wanted: imgui.ImTextureData) -> None:
        status = imgui.ImTextureStatus
        if wanted.status == status.want_create:
            texture = self._ctx.texture((wanted.width, wanted.height), 4, wanted.get_pixels_array())
            texture.repeat_x = texture.repeat_y = False
            self._textures[texture.glo] = texture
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


def _memory(vector: Any, item_size: int) -> memoryview:
    block = ctypes.c_byte * (vector.size() * item_size)
    return memoryview(block.from_address(vector.data_address()))
