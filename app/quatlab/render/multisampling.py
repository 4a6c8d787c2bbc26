"""Multisampling for the window. It is nearly free on a GPU, and several times slower without."""

from typing import Any

import moderngl

from quatlab.render.gl import Shader

SAMPLES = 4
_SOFTWARE_RENDERERS = (
    "llvmpipe", "softpipe", "swrast", "lavapipe", "swiftshader", "software", "basic render",
    "gdi generic",
)  # fmt: skip


def is_gpu(renderer: str) -> bool:
    """`renderer` is what OpenGL reports as GL_RENDERER."""
    return not any(name in renderer.lower() for name in _SOFTWARE_RENDERERS)


class Multisampler:
    """A frame of our own: a window's samples are fixed before its renderer can be asked for."""

    def __init__(self, ctx: moderngl.Context) -> None:
        self._ctx = ctx
        self._copy = ctx.vertex_array(Shader(ctx, "copy").program, [])
        self._size = (0, 0)
        self._held: list[Any] = []

    def target(self, size: tuple[int, int]) -> moderngl.Framebuffer:
        if size != self._size:
            for resource in self._held:
                resource.release()
            ctx, samples = self._ctx, min(SAMPLES, self._ctx.max_samples)
            colours = ctx.renderbuffer(size, samples=samples)
            depths = ctx.depth_renderbuffer(size, samples=samples)
            self._texture = ctx.texture(size, 4)
            self._sampled = ctx.framebuffer(colours, depths)
            self._averaged = ctx.framebuffer(self._texture)
            self._held = [self._sampled, self._averaged, colours, depths, self._texture]
            self._size = size
        return self._sampled

    def show(self, window: moderngl.Framebuffer) -> None:
        """By way of a texture, since some drivers refuse to blit samples to another format."""
        self._ctx.copy_framebuffer(self._averaged, self._sampled)
        window.use()
        window.viewport = window.scissor = 0, 0, *self._size
        self._ctx.enable_only(moderngl.NOTHING)
        self._texture.use()
        self._copy.render(moderngl.TRIANGLES, 3)
