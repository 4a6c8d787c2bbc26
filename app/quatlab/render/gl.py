"""Shaders, the drawing surface, and conversion from NumPy to OpenGL's float32."""

import ctypes
from collections.abc import Callable
from typing import Any, NamedTuple

import moderngl
import numpy as np

from quatlab.render.pixel_boxes import Box
from quatlab.resources import resource
from quatlab.rotation.arrays import Array, Numbers
from quatlab.scene.elements import Rect
from quatlab.scene.transforms import gl_order

_BIAS = 1e-6  # so that neighbours round an edge alike, when it falls on half a pixel


def floats(array: Numbers) -> Any:
    return np.ascontiguousarray(array, dtype=np.float32)


def packed(matrix: Array) -> bytes:
    return gl_order(matrix.astype(np.float32)).tobytes()


class Shader:
    """The program in shaders/NAME.vert and shaders/NAME.frag."""

    def __init__(self, ctx: moderngl.Context, name: str) -> None:
        vertex, fragment = (
            resource("shaders", f"{name}.{stage}").read_text("utf-8") for stage in ("vert", "frag")
        )
        self.program: Any = ctx.program(vertex_shader=vertex, fragment_shader=fragment)
        self._last_values: dict[str, Any] = {}
        self._uniforms: dict[str, Any] = {name: self.program[name] for name in self.program}

    def set(self, **uniforms: Any) -> None:
        """Sets the uniforms whose values have changed. Give a matrix as `packed` makes it."""
        for name, value in uniforms.items():
            if self._last_values.get(name) != value:
                self._last_values[name] = value
                if isinstance(value, bytes):
                    self._uniforms[name].write(value)
                else:
                    self._uniforms[name].value = value


class Surface(NamedTuple):
    """What a frame is drawn on."""

    target: moderngl.Framebuffer
    size: tuple[int, int]
    scale: float  # real pixels to each pixel of the layout

    @property
    def whole(self) -> Box:
        return 0, 0, *self.size

    def box(self, rect: Rect) -> Box:
        (x, y, width, height), scale = rect, self.scale
        left, top = round(x * scale + _BIAS), round(y * scale + _BIAS)
        right, bottom = (round((x + width) * scale + _BIAS), round((y + height) * scale + _BIAS))
        return left, self.size[1] - bottom, max(right - left, 0), max(bottom - top, 0)


def flusher(load: Callable[[str], int]) -> Callable[[], None]:
    """Returns glFlush, which moderngl leaves out. `load` finds an OpenGL function by name."""
    return ctypes.CFUNCTYPE(None)(load("glFlush"))
