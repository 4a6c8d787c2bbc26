"""The crossing from numpy to OpenGL: the only place where numbers become float32."""

from typing import Any

import moderngl
import numpy as np

from quatlab.resources import resource
from quatlab.rotation.arrays import Array
from quatlab.scene.stage import Rect
from quatlab.scene.transforms import gl_order

Box = tuple[int, int, int, int]  # OpenGL's x, y, width, height, from the bottom left


def floats(array: Array) -> Any:
    return np.ascontiguousarray(array, dtype=np.float32)


class Shader:
    """The program in shaders/NAME.vert and shaders/NAME.frag."""

    def __init__(self, ctx: moderngl.Context, name: str) -> None:
        vertex, fragment = (
            resource("shaders", f"{name}.{stage}").read_text("utf-8") for stage in ("vert", "frag")
        )
        self.program: Any = ctx.program(vertex_shader=vertex, fragment_shader=fragment)

    def set(self, **uniforms: Any) -> None:
        for name, value in uniforms.items():
            if isinstance(value, np.ndarray):
                self.program[name].write(floats(gl_order(value)))
            else:
                self.program[name].value = value


def pixel_box(rect: Rect, scale: float, frame_height: int) -> Box:
    left, top = round(rect.x * scale), round(rect.y * scale)
    right, bottom = round(rect.right * scale), round(rect.bottom * scale)
    return left, frame_height - bottom, max(right - left, 0), max(bottom - top, 0)


def confine(target: Any, box: Box) -> None:
    target.viewport = target.scissor = box
