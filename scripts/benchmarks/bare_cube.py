"""The baseline: the least that moderngl-window can do to spin a cube in a window."""

import sys

import glm
import moderngl
import moderngl_window
from moderngl_window import geometry
from moderngl_window.context.glfw.window import Window

from scripts.benchmarks.timing import SIZE, announce_first_frame, report_frames

VERTEX = """#version 330 core
uniform mat4 mvp; in vec3 in_position; in vec3 in_normal; out vec3 colour;
void main() { gl_Position = mvp * vec4(in_position, 1); colour = in_normal * 0.5 + 0.5; }"""
FRAGMENT = """#version 330 core
in vec3 colour; out vec4 pixel;
void main() { pixel = vec4(colour, 1); }"""

window = Window(size=SIZE, gl_version=(3, 3), vsync=False)
moderngl_window.activate_context(window)
program = window.ctx.program(vertex_shader=VERTEX, fragment_shader=FRAGMENT)
cube = geometry.cube(size=(2, 2, 2))
camera = glm.perspective(0.8, SIZE[0] / SIZE[1], 0.1, 50) * glm.translate(glm.vec3(0, 0, -8))


def frame(index: int) -> None:
    window.use()
    window.ctx.enable_only(moderngl.DEPTH_TEST | moderngl.CULL_FACE)
    window.clear(0.06, 0.08, 0.1)
    program["mvp"].write(camera * glm.rotate(index / 60, glm.vec3(1, 1, 0)))
    cube.render(program)
    window.swap_buffers()
    window.ctx.finish()


if sys.argv[1] == "launch":
    frame(0)
    announce_first_frame()
else:
    report_frames(frame)
