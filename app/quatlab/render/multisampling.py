"""Multisample anti-aliasing (MSAA): nearly free on a GPU, and several times slower without."""

from typing import Any

import moderngl

from quatlab.render.gl import Shader

SAMPLES = 4
_SOFTWARE_RENDERERS = (
    "llvmpipe", "softpipe", "swrast", "lavapipe", "swiftshader", "software", "basic render",
    "gdi generic",
)  # fmt: skip


def is_gpu(renderer: str) -> bool:
    """Whether OpenGL's GL_RENDERER string names a GPU, and not a software renderer."""
    return not any(name in renderer.lower() for name in _SOFTWARE_RENDERERS)


class MultisampledBuffer:
    """An offscreen framebuffer with colour and depth, and several samples to a pixel."""

    def __init__(
        self, ctx: moderngl.Context, size: tuple[int, int], samples: int = SAMPLES
    ) -> None:
        samples = min(samples, ctx.max_samples)
        self._colours = ctx.renderbuffer(size, samples=samples)
        self._depths = ctx.depth_renderbuffer(size, samples=samples)
        self.framebuffer = ctx.framebuffer(self._colours, self._depths)

    def release(self) -> None:
        for part in (self.framebuffer, self._colours, self._depths):
            part.release()


class Multisampler:
    """Multisamples the window offscreen, as its own samples are fixed before its GPU is known."""

    def __init__(self, ctx: moderngl.Context) -> None:
        self._ctx = ctx
        self._copy = ctx.vertex_array(Shader(ctx, "copy").program, [])
        self._size = (0, 0)
        self._resources: list[Any] = []

    def target(self, size: tuple[int, int]) -> moderngl.Framebuffer:
        if size != self._size:
            for resource in self._resources:
                resource.release()
            self._sampled = MultisampledBuffer(self._ctx, size)
            self._texture = self._ctx.texture(size, 4)
            self._resolved = self._ctx.framebuffer(self._texture)
            self._resources, self._size = [self._sampled, self._resolved, self._texture], size
        return self._sampled.framebuffer

    def show(self, window: moderngl.Framebuffer) -> None:
        """Copies the frame to the window through a texture: some drivers refuse a direct blit."""
        self._ctx.copy_framebuffer(self._resolved, self._sampled.framebuffer)
        window.use()
        window.viewport = window.scissor = 0, 0, *self._size
        self._ctx.enable_only(moderngl.NOTHING)
        self._texture.use()
        self._copy.render(moderngl.TRIANGLES, 3)
